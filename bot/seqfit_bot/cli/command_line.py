"""Running `seqfit`: its answers in a terminal, and its exit status."""

import argparse
import json
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from io import TextIOWrapper
from pathlib import Path

from seqfit import InputError
from seqfit_bot import faults
from seqfit_bot.cli.arguments import parse_arguments
from seqfit_bot.cli.terminal_text import Screen
from seqfit_bot.commands.refusal import refusal
from seqfit_bot.commands.registry import SOLVING_COMMANDS, command_named
from seqfit_bot.commands.run import draft_for
from seqfit_bot.commands.sources import brings_terms
from seqfit_bot.images.picture import Graph, Picture
from seqfit_bot.images.to_text import as_text
from seqfit_bot.oeis.file_format import FILE_NAME
from seqfit_bot.replies.model import Draft, Request
from seqfit_bot.settings import SettingsError, load_settings

_PIPE_COLUMNS = 100
_BAD_INPUT, _FAULT, _INTERRUPTED = 2, 1, 130


def run_command(argv: Sequence[str] | None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    arguments = parse_arguments(sys.argv[1:] if argv is None else argv)
    try:
        status = _answer(arguments) if arguments.command in SOLVING_COMMANDS else _serve(arguments)
        sys.stdout.flush()
    except InputError as error:
        text = refusal(error, arguments.command, "seqfit ", shell=True)
        print(Screen.of(sys.stderr).prose([text]), file=sys.stderr)
        return _BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # The reader, such as head, has all it wants. Python would complain when it flushes.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        print(f"seqfit failed: {faults.summary(error)}", file=sys.stderr)
        return _FAULT
    return status


def _answer(arguments: argparse.Namespace) -> int:
    command, text = arguments.command, " ".join(word for word in arguments.text if word != "-")
    path = arguments.file
    if path is None and not brings_terms(command, text) and sys.stdin and not sys.stdin.isatty():
        path = "-"
    file = None if path is None else _read(path)
    if path == "-" and not file:
        file = None
    request = Request(
        command,
        text,
        file,
        page=None,
        prefix="seqfit ",
        oeis_index=_oeis_index(),
        for_json=arguments.json,
    )
    if file:
        from seqfit_bot.cli.photo_file import as_if_typed

        request = as_if_typed(request)
    draft = draft_for(request)
    if arguments.image:
        _write_image(draft, arguments)
    if arguments.json:
        print(json.dumps(draft.data(), ensure_ascii=False))
        return 0
    screen = Screen.of(sys.stdout)
    print(screen.prose(draft.lines))
    if draft.picture:
        _print_picture(draft.picture, screen, command_named(command).fits_terminal)
    if arguments.image:
        print(f"\nWrote {arguments.image}")
    return 0


def _oeis_index() -> Path | None:
    with suppress(SettingsError):  # a wrong setting of the bot's is no reason to refuse a question
        return load_settings().data_dir / FILE_NAME
    return None


def _print_picture(picture: Picture, screen: Screen, is_cut_in_a_pipe: bool) -> None:
    width = screen.width or _PIPE_COLUMNS
    if isinstance(picture, Graph):
        from seqfit_bot.cli.text_graph import text_graph

        print(f"\n{text_graph(picture, width)}")
    text = as_text(picture, width if is_cut_in_a_pipe else None)
    if screen.width and max(map(len, text.split("\n"))) > width:
        text = as_text(picture, width)
    print(f"\n{screen.picture(text)}")


def _read(path: str) -> bytes:
    """One byte past the limit is enough for a reader to refuse it."""
    from seqfit_bot.photos.formats import MAX_BYTES

    if path == "-":
        return sys.stdin.buffer.read(MAX_BYTES + 1)
    try:
        with open(path, "rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.", example="") from None


def _write_image(draft: Draft, arguments: argparse.Namespace) -> None:
    if draft.picture is None:
        raise InputError("This answer has no picture, so leave out --image.", example="")
    with suppress(OSError):
        if arguments.file and os.path.samefile(arguments.file, arguments.image):
            raise InputError("The image would overwrite the file of terms.", example="")
    from seqfit_bot.images.to_png import render

    try:
        Path(arguments.image).write_bytes(render(draft.picture, arguments.theme))
    except OSError as error:
        raise InputError(f"Cannot write {arguments.image}: {error.strerror}.", example="") from None


def _serve(arguments: argparse.Namespace) -> int:
    # Each is imported late, as it costs more than a whole text answer.
    try:
        settings = load_settings(arguments.config)
        if arguments.command == "oeis":
            from seqfit_bot.cli.oeis_command import build

            return build(settings, arguments.copies)
        if arguments.command == "bot":
            from seqfit_bot.discord_app.run import run
        elif arguments.command == "chat":
            from seqfit_bot.cli.local_chat import run
        else:
            from seqfit_bot.cli.health_check import run
        return run(settings)
    except SettingsError as error:
        print(error, file=sys.stderr)
        return _BAD_INPUT
