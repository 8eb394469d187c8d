"""The arguments of `seqfit`."""

import argparse
import re
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from pathlib import Path

from seqfit_bot.commands.registry import SOLVING_COMMANDS, command_named, option_names

_SERVICES = {
    "chat": "Talk to the bot here, with no token",
    "bot": "Connect to Discord with DISCORD_TOKEN",
    "health": "Exit 0 if the running bot is well",
    "oeis": "Download the OEIS, so that replies can name its entries",
}
_COMMANDS = (*SOLVING_COMMANDS, *_SERVICES, "help")
_FLAG = re.compile(r"--[a-z]|-h$")  # --json, but not -4 or -x+1
_LONE_WORD = re.compile(r"[A-Za-z][a-z]+")  # chekc, but not 3n or A,C,E


def parse_arguments(argv: Sequence[str]) -> argparse.Namespace:
    """Prints and exits for help, for the version and for a wrong flag."""
    words = _with_command(list(argv))
    if words[0] in ("--version", "-V"):
        from importlib.metadata import version  # slow to import

        print(f"seqfit {version('seqfit')}")
        raise SystemExit(0)
    if words[0] not in SOLVING_COMMANDS:
        return _parser(SOLVING_COMMANDS).parse_args(words)
    # Describing a command imports it, so the one that is run is described alone.
    return _parser(words[:1]).parse_args(_shielded(words))


def _with_command(words: list[str]) -> list[str]:
    """`help steps` is `steps --help`, and a question with no command is for `fit`."""
    if words[:1] in ([], ["help"]):
        return [*(word for word in words[1:2] if word in _COMMANDS[:-1]), "--help"]
    first = words[0]
    if first in (*_COMMANDS, "-h", "--help", "--version", "-V"):
        return words
    if first.lower() in _COMMANDS:
        return _with_command([first.lower(), *words[1:]])
    is_mistyped = len(words) == 1 or get_close_matches(first, _COMMANDS, cutoff=0.75)
    return words if _LONE_WORD.fullmatch(first) and is_mistyped else ["fit", *words]


def _parser(solving: Iterable[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="seqfit",
        description="Answer a question about a sequence, exactly. With no command, it is fit.",
        epilog="Try: seqfit 5 4 5 14 37 --image table.png",
    )
    parser.add_argument("-V", "--version", action="store_true", help="show the version and exit")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name in solving:
        command = command_named(name)
        options = "; ".join(f"{each.name}=… {each.description.lower()}" for each in command.options)
        epilog = f"Options: {options}." if options else None
        sub = commands.add_parser(
            name, help=command.summary, description=command.summary, epilog=epilog
        )
        sub.add_argument("text", nargs="*", help=f"such as {command.example}; else standard input")
        sub.add_argument("--file", metavar="PATH", help="read the question from a file or a photo")
        sub.add_argument("--image", metavar="PATH", help="write the picture as a PNG file")
        sub.add_argument("--theme", choices=("dark", "light"), default="dark", help="the picture's")
        sub.add_argument("--json", action="store_true", help="print the answer as JSON")
    for name, summary in _SERVICES.items():
        sub = commands.add_parser(name, help=summary, description=summary)
        sub.add_argument("--config", type=Path, metavar="PATH", help="a TOML file of settings")
    commands.choices["oeis"].add_argument(
        "--from",
        dest="copies",
        type=Path,
        metavar="FOLDER",
        help="use the stripped.gz and names.gz in this folder, and download nothing",
    )
    commands.add_parser("help", help="Show this, or one command's options: seqfit help steps")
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
        elif _FLAG.match(word):
            flags.append(word)
        else:
            text.append(word)
    return [argv[0], *flags, *(["--", *text] if text else [])]
