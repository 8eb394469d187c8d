"""The arguments of `seqfit`, and its answers in a terminal."""

import argparse
import json
import os
import re
import shutil
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from io import TextIOWrapper
from pathlib import Path

from seqfit import InputError
from seqfit.limits import MAX_FILE_BYTES
from seqfit_bot import faults
from seqfit_bot.commands.refusal import refusal
from seqfit_bot.commands.registry import SOLVING_COMMANDS, command_named, option_names
from seqfit_bot.commands.run import draft_for
from seqfit_bot.commands.sources import brings_terms
from seqfit_bot.images.to_text import as_text
from seqfit_bot.replies.markup import without_markup
from seqfit_bot.replies.model import Draft, Request

_SERVICES = {
    "chat": "Talk to the bot here, with no token",
    "bot": "Connect to Discord with DISCORD_TOKEN",
    "health": "Exit 0 if the running bot is well",
}
_BAD_INPUT, _FAULT, _INTERRUPTED = 2, 1, 130


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    words = list(sys.argv[1:] if argv is None else argv) or ["--help"]
    solving = words[0] in SOLVING_COMMANDS
    # Describing a command imports it, so the one that is run is described alone.
    parser = _parser(words[:1] if solving else SOLVING_COMMANDS)
    arguments = parser.parse_args(_shielded(words) if solving else words)
    try:
        status = _answer(arguments) if arguments.command in SOLVING_COMMANDS else _serve(arguments)
        sys.stdout.flush()
    except InputError as error:
        text = refusal(error, arguments.command, "seqfit ", shell=True)
        print(without_markup(text), file=sys.stderr)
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


def _parser(solving: Iterable[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="seqfit",
        description="Find the rule of a sequence, exactly.",
        epilog="Try: seqfit fit 5 4 5 14 37 --image table.png",
    )
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name in solving:
        command = command_named(name)
        options = "; ".join(f"{each.name}=… {each.description.lower()}" for each in command.options)
        sub = commands.add_parser(
            name, help=command.summary, description=command.summary, epilog=f"Options: {options}."
        )
        sub.add_argument("text", nargs="*", help=f"such as {command.example}; else standard input")
        sub.add_argument("--file", metavar="PATH", help="read the terms from a file")
        sub.add_argument("--image", metavar="PATH", help="write the picture as a PNG file")
        sub.add_argument("--theme", choices=("dark", "light"), default="dark", help="the picture's")
        sub.add_argument("--json", action="store_true", help="print the answer as JSON")
    for name, summary in _SERVICES.items():
        sub = commands.add_parser(name, help=summary, description=summary)
        sub.add_argument("--config", type=Path, metavar="PATH", help="a TOML file of settings")
    return parser


def _shielded(argv: Sequence[str]) -> list[str]:
    """Flags first, then the text after "--", so that -4 and -1/2 are terms wherever they stand."""
    flags, text, words = list[str](), list[str](), iter(argv[1:])
    for word in words:
        name, equals, _ = word.removeprefix("--").partition("=")
        if word == "--":
            text += words
        elif word.startswith("--") and name in option_names(argv[0]):
            text.append(word[2:] if equals else f"{name}={next(words, '')}")
        elif word in ("--file", "--image", "--theme"):
            flags += [word, next(words, "--json")]
        elif re.match(r"--[a-z]|-h$", word):
            flags.append(word)
        else:
            text.append(word)
    return [argv[0], *flags, *(["--", *text] if text else [])]


def _answer(arguments: argparse.Namespace) -> int:
    command, text = arguments.command, " ".join(word for word in arguments.text if word != "-")
    path = arguments.file
    if path is None and not brings_terms(command, text) and sys.stdin and not sys.stdin.isatty():
        path = "-"
    file = None if path is None else _read(path)
    if path == "-" and not file:
        file = None
    draft = draft_for(Request(command, text, file, page=None, prefix="seqfit "))
    if arguments.image:
        _write_image(draft, arguments)
    if arguments.json:
        print(json.dumps(draft.data(), ensure_ascii=False))
        return 0
    print(without_markup("\n".join(draft.lines)))
    if draft.picture:
        columns = shutil.get_terminal_size((100, 24)).columns
        width = columns if command_named(command).fits_terminal else None
        print(f"\n{as_text(draft.picture, width)}")
    if arguments.image:
        print(f"\nWrote {arguments.image}")
    return 0


def _read(path: str) -> bytes:
    """One byte past the limit is enough for the parser to refuse it."""
    if path == "-":
        return sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
    try:
        with open(path, "rb") as file:
            return file.read(MAX_FILE_BYTES + 1)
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
    # Imported late, as each costs more than a whole text answer.
    from seqfit_bot.settings import SettingsError, load_settings

    try:
        settings = load_settings(arguments.config)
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
