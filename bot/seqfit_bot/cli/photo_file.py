"""A picture given with --file."""

import sys
from dataclasses import replace

from seqfit import InputError
from seqfit.display.prose import quote
from seqfit_bot import photos
from seqfit_bot.commands.photo import Found, questions_meant
from seqfit_bot.photos.formats import is_picture
from seqfit_bot.replies.markup import without_markup
from seqfit_bot.replies.model import Request

_SHOWN_LENGTH = 2_000


def as_if_typed(request: Request) -> Request:
    """The text of a picture's question in place of the picture. Raises InputError."""
    if not request.file or not is_picture(request.file):
        return request
    if not photos.available():
        raise InputError(f"{photos.NO_EXTRA}\n{photos.HOW_TO_ADD}", example="")
    try:
        questions = questions_meant(photos.read_photo(request.file), request)
    except InputError as error:
        raise InputError(str(error), example="") from None
    if len(questions) > 1:
        lines = [f"{one.name}: {_shown(one)}" for one in questions]
        lines.append(f"Add the number of the one to answer, such as {questions[0].name!r}.")
        raise InputError("\n".join(["That picture has several questions.", *lines]), example="")
    [found] = questions
    # On standard error, which leaves --json's output whole.
    print(without_markup(f"From the picture: {_shown(found)}"), file=sys.stderr)
    if found.doubts and not _confirmed(found.doubts):
        raise InputError("Check that against the picture, and type the question.", example="")
    return replace(request, text=found.text, file=None)


def _shown(found: Found) -> str:
    return quote(found.text, _SHOWN_LENGTH)


def _confirmed(doubts: str) -> bool:
    print(doubts, file=sys.stderr)
    if not (sys.stdin and sys.stdin.isatty()):
        return False
    print("Did I read it right? [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")
