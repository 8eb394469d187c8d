"""Naming the OEIS entries that contain the terms, where the host has built the index."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from seqfit.display.number_text import number_text
from seqfit.display.prose import quote
from seqfit.result import Fit
from seqfit_bot.oeis.lookup import Entry, entries_with
from seqfit_bot.replies.model import Draft

_CREDIT = "OEIS, [CC BY-SA 4.0](<https://creativecommons.org/licenses/by-sa/4.0/>)"
_NAMED, _IN_JSON = 2, 10
_NAME_LENGTH = 90
_LONGEST_TERMS = 80


def with_oeis_names(draft: Draft, fit: Fit, index: Path | None) -> Draft:
    """A name follows a rule that convinces, and leads where we would only guess."""
    question = fit.question
    entries = entries_with(question.terms, index, question.count) if index and question.step else []
    listed = [{"id": each.id, "name": each.name, "next": [*each.next]} for each in entries]
    named = replace(draft, data=lambda: draft.data() | {"oeis": listed[:_IN_JSON]})
    if not (index and entries):
        return named
    if fit.best.verdict != "guess" or fit.suspect or question.degree is not None:
        return replace(
            named, lines=(*draft.lines, f"{_last_line(fit, entries, index)} ({_CREDIT})")
        )
    return replace(named, lines=(*_leading_lines(entries), *draft.lines))


def _last_line(fit: Fit, entries: list[Entry], index: Path) -> str:
    """An entry that goes on as the rule does is the rule's name. Any other must not seem to be."""
    if fit.suspect or fit.trend:
        return f"As typed, the terms are in the OEIS: {_line(entries[0])}"
    ahead = tuple(map(number_text, fit.best.next))
    # Searched for afresh: short runs are in more entries than a search reads.
    longer = entries_with((*fit.question.terms, *fit.best.next), index, 0)
    agreeing = [replace(each, next=ahead) for each in longer] or [
        each for each in entries if each.next == ahead[: len(each.next)]
    ]
    if not agreeing:
        return f"An OEIS entry has these terms, but goes on another way: {_line(entries[0])}"
    entry = next((each for each in agreeing if each.id == fit.best.oeis), agreeing[0])
    return f"In the OEIS: {_line(entry)}"


def _leading_lines(entries: list[Entry]) -> Iterator[str]:
    yield f"**These terms are in the OEIS.** {_line(entries[0])}"
    yield from (f"Or {_line(entry)}" for entry in entries[1:_NAMED])
    others = " Other entries have them too." if entries[_NAMED:] else ""
    yield f"A match is not a proof.{others} Names: {_CREDIT}. From the terms alone:"


def _line(entry: Entry) -> str:
    link = f"[{entry.id}](<https://oeis.org/{entry.id}>)"
    parts = [f"{link} {quote(entry.name, _NAME_LENGTH)}" if entry.name else link]
    for label, terms in (("missing", entry.missing), ("next", entry.next)):
        if terms:
            parts.append(f"{label} {quote(_that_fit(terms), _LONGEST_TERMS)}")
    return ", ".join(parts)


def _that_fit(terms: tuple[str, ...]) -> str:
    """As many whole terms as there is room for, and always the first."""
    choices = (", ".join(terms[:kept]) for kept in range(len(terms), 1, -1))
    return next((text for text in choices if len(text) <= _LONGEST_TERMS), terms[0])
