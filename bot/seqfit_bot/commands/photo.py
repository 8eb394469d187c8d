"""What was read from a picture, as questions to answer, to confirm or to choose from."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from seqfit.display.prose import quote
from seqfit_bot.commands.record import Field, Form
from seqfit_bot.commands.sources import brings_terms, with_quoted_terms
from seqfit_bot.photos import Photo
from seqfit_bot.photos.vocabulary import gives_sequence, is_on_topic
from seqfit_bot.replies.model import Action, Reply, Request

# Any solving command has these two variants: fit-read answers its text and shows it, and
# fit-doubted, whose first line is the doubts, asks first.
READ, DOUBTED = "read", "doubted"
CORRECTION = Form(
    title=lambda text: "Correct the text",
    fields=(Field("The question", "5, 4, 5, 14, 37"),),
    advice="Type the question instead.",
    edits=True,
)

_SHOWN_LENGTH = 700
_MENU_LENGTH = 25
_HINT_LENGTH = 100
# A question's number, or the word that stands in for a slash command's terms: Q3, 3(b), file.
_POINTER = re.compile(
    r"\s*(?:file|photo|picture|image|(?:q|question|no\.?|number|#)?\s*(\d{1,3}\s?\(?[a-z]?\)?))"
    r"\.?(?=\s*$|\s+\w+=)",
    re.IGNORECASE,
)
# The same, inside a sentence: help with question 3b please
_MENTION = re.compile(
    r"(?:\b(?:q|question|problem|no|number)\.?|#)\s*(\d{1,3}(?:[a-z]\b|\s?\([a-z]\))?)"
    r"(?![\w(]|[,.]?\s*-?\d|\s+in\b)",
    re.IGNORECASE,
)
_OPTION = re.compile(r"\b[a-z]{2,}=\S+")  # next=2
_CARDINAL = re.compile(r"\d+(?!\d|st|nd|rd|th)")  # 20, but not 20th
_NAME_PARTS = re.compile(r"\d+|[a-z]+")  # the 3 and the b of 3(b)


class Found(NamedTuple):
    name: str  # its number on the page
    text: str  # with what was typed beside the picture
    doubts: str


def leaves_terms_to_picture(command: str, text: str) -> bool:
    """
    >>> [leaves_terms_to_picture("fit", text) for text in ("", "Q3 next=2", "3(b)", "3 4", "3n+1")]
    [True, True, True, False, False]
    """
    typed = _split_pointer(command, text)[1]
    if not brings_terms(command, typed):
        return True
    # "Find the 50th term" and "is 99 a term?" have a number, but no sequence.
    words = _OPTION.sub("", typed)
    is_short = len(_CARDINAL.findall(words)) < 2 and " " in words.strip()
    return command != "check" and is_short and not gives_sequence(words)


def questions_meant(photo: Photo, request: Request) -> list[Found]:
    """Those with the number that was typed, or else all."""
    wanted, typed = _split_pointer(request.command, request.text)
    names = [question.label or "" for question in photo.questions]
    if not all(names) or len(set(names)) < len(names):
        names = [str(at) for at, _ in enumerate(names, 1)]
    found = [
        Found(
            name,
            with_quoted_terms(replace(request, text=typed, quoted=question.text)).text.strip(),
            " ".join(question.doubts),
        )
        for name, question in zip(names, photo.questions, strict=True)
    ]
    parts = _NAME_PARTS.findall(wanted.lower())
    named = [one for one in found if _NAME_PARTS.findall(one.name.lower())[: len(parts)] == parts]
    return named or found


def follow_up(command: str, found: Found) -> tuple[str, str]:
    """The command and text that deal with one question."""
    if found.doubts:
        return f"{command}-{DOUBTED}", f"{found.doubts}\n{found.text}"
    return f"{command}-{READ}", found.text


def menu(command: str, questions: Sequence[Found]) -> Reply:
    text = f"I found {len(questions)} questions in that picture. Which one shall I answer?"
    if len(questions) > _MENU_LENGTH:
        text += f"\nThe menu has the first {_MENU_LENGTH}. For another, crop the picture to it."
    picks = (
        Action(
            f"Question {one.name}", *follow_up(command, one), style="pick", hint=_ending(one.text)
        )
        for one in questions[:_MENU_LENGTH]
    )
    return Reply(text, actions=tuple(picks))


def confirmation(command: str, doubts_and_text: str) -> Reply:
    doubts, _, text = doubts_and_text.partition("\n")
    yes = Action("Yes, answer it", f"{command}-{READ}", text, style="swap")
    return Reply(
        f"**Did I read this right?**\n{_shown(text)}\n{doubts}",
        actions=(yes, _correct(command, text)),
    )


def with_text_read(answer: Reply, command: str, text: str) -> Reply:
    return replace(
        answer,
        text=f"**From the picture:** {_shown(text)}\n{answer.text}",
        actions=(*answer.actions, _correct(command, text)),
    )


def _split_pointer(command: str, text: str) -> tuple[str, str]:
    """The number of the question meant, if any, and the rest. The 2n of `check` is a formula."""
    if command == "check":
        return "", text
    if pointer := _POINTER.match(text):
        return pointer[1] or "", text[pointer.end() :]
    if not (mention := _MENTION.search(text)):
        return "", text
    rest = text[: mention.start()] + text[mention.end() :]
    if not (is_on_topic(rest) or brings_terms(command, rest)):
        return mention[1], " ".join(_OPTION.findall(rest))  # the other words only ask for help
    # "The sum for Q3" names a question, and "term number 50" does not.
    return (mention[1], rest) if mention[0][0] in "Qq" else ("", text)


def _correct(command: str, text: str) -> Action:
    return Action("Correct the text", f"{command}-{READ}", text, style="form")


def _shown(text: str) -> str:
    cut = text if len(text) <= _SHOWN_LENGTH else f"{text[:_SHOWN_LENGTH]}…"
    return "\n".join(quote(line, _SHOWN_LENGTH + 1) for line in cut.split("\n") if line.strip())


def _ending(text: str) -> str:
    """Questions on a page start with the same instruction, and differ in their last line."""
    last = next((line for line in reversed(text.split("\n")) if "=" not in line), text)
    return " ".join(last.split())[:_HINT_LENGTH]
