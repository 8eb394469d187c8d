"""Where a command's terms come from when its own text has none."""

import re
from dataclasses import replace

from seqfit import InputError
from seqfit.parsing.clean.options import split_options
from seqfit_bot.commands.registry import option_names
from seqfit_bot.replies.model import Request

# What stands between a formula and the terms that it is checked against.
CHECK_DIVIDER = re.compile(r"\b(?:for|against|with|on|vs|gives)\b\.?:?", re.IGNORECASE)


def brings_terms(command: str, text: str) -> bool:
    """
    >>> brings_terms("fit", "1 2 3"), brings_terms("fit", "next=3"), brings_terms("check", "2n")
    (True, False, False)
    >>> brings_terms("fit", "A C F J"), brings_terms("fit", "what comes next")
    (True, False)
    """
    if command == "check":
        return bool(CHECK_DIVIDER.search(text) or "\n" in text.strip())
    try:
        rest, options = split_options(text, option_names(command))
    except InputError:
        return True  # so that the mistake is reported
    if "order" in options or any(character.isnumeric() for character in rest):
        return True
    from seqfit.exams.letters.reading import letter_run  # a plain list never loads it

    return letter_run(rest) is not None


def needs_no_command(text: str) -> bool:
    """Whether words sent straight to the bot are for `fit`, and no greeting."""
    from seqfit.exams.letters.reading import letter_run

    return any(map(str.isdigit, text)) or bool((run := letter_run(text)) and not run.may_be_words)


def with_quoted_terms(request: Request) -> Request:
    if not request.quoted:
        return request
    if request.command == "check":
        return replace(request, text=f"{request.text} for {request.quoted}", quoted="")
    return replace(request, text=f"{request.quoted}\n{request.text}", quoted="")
