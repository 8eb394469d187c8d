"""Deciding whether a comma, space or dot lies inside a number or between two.

The form of the whole list usually settles it. Where it does not, the more regular reading is
taken, and a note says so.
"""

import re
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.limits import MAX_TERMS
from seqfit.parsing.clean.unicode import MIXED
from seqfit.parsing.regexes import regex
from seqfit.parsing.size_checks import check_length, check_text
from seqfit.parsing.terms.runs import BAR, COMMA, LINE, SEMICOLON, SPACE, TIGHT_COMMA, Run, joined
from seqfit.parsing.tokens.number_literals import value_of
from seqfit.parsing.tokens.tokenizer import GAP, Token


class Style(NamedTuple):
    """A way of writing one number in several pieces."""

    regex: re.Pattern[str]
    respelling: dict[int, str]


_COMMA_GROUPS = regex(r"[-+]?[1-9](?:\d{0,2}(?:,\d{3})++|\d?(?:,\d\d(?=,))++,\d{3})(?:[./]\d+)?")
_COMMA_POINT = regex(r"[-+]?(?:\d++|[1-9]\d{0,2}(?:[.']\d{3})++),\d++(?:[eE][-+]?\d+)?")
_SPACE_GROUPS = regex(r"[-+]?[1-9]\d{0,2}(?: \d{3})++(?:\.\d+)?")
_WHOLE_AND_PART = regex(r"[-+]?[1-9]\d*+ \d++/\d++")
THOUSANDS = Style(_COMMA_GROUPS, {ord(","): ""})
_DECIMAL_COMMA = Style(_COMMA_POINT, {ord("."): "", ord(","): "."})
_SPACED_THOUSANDS = Style(_SPACE_GROUPS, {ord(" "): ""})
_MIXED_NUMBER = Style(_WHOLE_AND_PART, {ord(" "): MIXED})
_DOTTED_THOUSANDS = regex(r"[-+]?[1-9]\d{0,2}(?:\.\d{3})++")
_PADDED = regex(r"0\d+(?:\.\d+)?")
_PADDED_GROUP = regex(r"0\d\d(?:\.\d+)?")
_HUNDREDS = regex(r"-?\d{3}")
# Readings are compared on this many terms, and a few before the first that they differ in.
COMPARED, _EARLIER = 12, 3
_MOST_PIECES = 4 * COMPARED


def grouped(run: Run, notes: list[str]) -> list[Token]:
    """One token for each number or blank."""
    run = _by_spaces(_by_commas(run, notes), notes)
    check_length(len(run.items), 2 * MAX_TERMS)
    return _by_dots(list(run.items), notes)


def one_each(cells: list[Run], notes: list[str]) -> list[Token] | None:
    """The numbers in these cells, or None if a cell holds more than one."""
    own_notes: list[str] = []
    items = grouped(joined([*cells, Run((GAP,))]), own_notes)[:-1]
    if len(items) != len(cells):
        return None
    notes += own_notes
    return items


def surprise(items: Sequence[Token]) -> int:
    """The bits needed to correct the best simple forecast of each number from those before."""
    values = [value_of(item.text) for item in items if item.kind == "n"]
    total = 0
    for place, value in enumerate(values):
        a, b, c = [Fraction(0), Fraction(0), Fraction(0), *values[:place]][-3:]
        forecasts = [c, 2 * c - b, 3 * c - 3 * b + a][: max(place, 1)] + ([c * c / b] if b else [])
        errors = (value - forecast for forecast in forecasts)
        total += min(e.numerator.bit_length() + e.denominator.bit_length() - 1 for e in errors)
    return total


def merged(chunk: Run, style: Style) -> Token | None:
    """The chunk as one number, if it is written in that style."""
    if not chunk.joints:
        return chunk.items[0]
    if not style.regex.fullmatch(chunk.text) or any(item.unit for item in chunk.items[:-1]):
        return None
    return chunk.items[-1]._replace(text=chunk.text.translate(style.respelling))


def as_one_column(lines: list[Run]) -> list[Token]:
    """The number on each line, if the comma in each can be part of one."""
    return _all_merged(lines, THOUSANDS) or _all_merged(lines, _DECIMAL_COMMA)


def _all_merged(chunks: list[Run], style: Style) -> list[Token]:
    items = [item for chunk in chunks if (item := merged(chunk, style))]
    return items if len(items) == len(chunks) else []


def is_padded(chunk: Run) -> bool:
    """Whether a piece such as 000 cannot be a term of its own."""
    return any(_PADDED.fullmatch(item.text) for item in chunk.items[1:])


def _by_commas(run: Run, notes: list[str]) -> Run:
    if TIGHT_COMMA not in run.joints:
        return run
    if set(run.joints) == {TIGHT_COMMA}:
        return _by_padding(run, THOUSANDS)
    has_point = any("." in cell.text for cell in _chunks(run, TIGHT_COMMA) if not cell.joints)
    styles = [THOUSANDS] if has_point else [THOUSANDS, _DECIMAL_COMMA]
    # Between semicolons, bars or lines, a comma is hardly a separator as well.
    firm = not {COMMA, SPACE} & set(run.joints) or bool({BAR, SEMICOLON} & set(run.joints))
    return _chosen(run, TIGHT_COMMA, styles, firm, notes)


def _by_spaces(run: Run, notes: list[str]) -> Run:
    if SPACE not in run.joints:
        return run
    if set(run.joints) != {SPACE}:
        chunks = _chunks(run, SPACE)
        mixed = all(not chunk.joints or _is_mixed(*chunk.items[-2:]) for chunk in chunks)
        firm = mixed or not {COMMA, TIGHT_COMMA, LINE} & set(run.joints)
        return _chosen(run, SPACE, [_MIXED_NUMBER if mixed else _SPACED_THOUSANDS], firm, notes)
    run = _by_padding(run, _SPACED_THOUSANDS)
    pairs = pairwise(run.items)
    marked = Run(run.items, tuple(SPACE if _is_mixed(*pair) else COMMA for pair in pairs))
    lone = [chunk.text for chunk in _chunks(marked, SPACE)[1:] if not chunk.joints]
    if SPACE not in marked.joints or any("/" in text for text in lone):
        return run
    return _chosen(marked, SPACE, [_MIXED_NUMBER], False, notes)


def _is_mixed(whole: Token, part: Token) -> bool:
    if not _WHOLE_AND_PART.fullmatch(f"{whole.text} {part.text}"):
        return False
    top, bottom = part.text.split("/")
    return (len(top), top) < (len(bottom), bottom)


def _chunks(run: Run, joint: str) -> list[Run]:
    return run.split(*set(run.joints) - {joint})


def _chosen(run: Run, joint: str, styles: list[Style], firm: bool, notes: list[str]) -> Run:
    """The run with the joint read in one of the styles, or left as a separator."""
    chunks = _chunks(run, joint)
    merges = [items for style in styles if (items := _all_merged(chunks, style))]
    padded = next(filter(is_padded, chunks), None)
    if not merges:
        if padded and not _PADDED.fullmatch(padded.items[0].text):
            raise _unclear(padded)
        return run
    readings = [[Run((item,)) for item in items] for items in merges]
    if not firm and not padded:
        readings.append(chunks)
    first = next(place for place, chunk in enumerate(chunks) if chunk.joints)
    window = slice(max(first - _EARLIER, 0), first + COMPARED)
    best = readings[0]
    if len(readings) > 1:
        # Three digits after every comma make thousands far likelier than decimals.
        if len(merges) == 2:
            del readings[1]
        best = min(readings, key=lambda way: surprise(joined(way[window]).items[:_MOST_PIECES]))
        if not padded:
            notes.append(_choice_note(chunks[first], best[first]))
    if best is chunks:
        return run
    return Run(joined(best).items, tuple(each for each in run.joints if each != joint))


def _choice_note(typed: Run, read: Run) -> str:
    if read.joints:
        how = "use `;` between terms"
        if typed.joints[0] == TIGHT_COMMA:
            how = "write it without the comma (decimals take a point)"
        return f"Read {quote(typed.text)} as separate terms. If it is one number, {how}."
    number = quote(read.text.replace(MIXED, " + "))
    return f"Read {quote(typed.text)} as the one number {number}. If not, put `;` between terms."


def _by_padding(run: Run, style: Style) -> Run:
    """With one kind of joint throughout, only a piece like 000 shows that digits are grouped."""
    if not any(_PADDED_GROUP.fullmatch(item.text) for item in run.items[1:]):
        return run
    if _PADDED.fullmatch(run.items[0].text) or len({len(item.text) for item in run.items}) == 1:
        return run  # a list of fixed width, such as 001 010 011
    if whole := merged(run, style):
        return Run((whole,))
    joints = [run.joints[0] if _PADDED.fullmatch(item.text) else COMMA for item in run.items[1:]]
    chunks = Run(run.items, tuple(joints)).split(COMMA)
    items = _all_merged(chunks, style)
    could_join = any(
        style.regex.fullmatch(joined([left, right], run.joints[0]).text) and not right.joints
        for left, right in pairwise(chunks)
        if len(left.items[0].text.lstrip("-")) < 3
    )
    if not items or could_join:
        raise _unclear(run)
    return Run(tuple(items), (COMMA,) * (len(items) - 1))


def _unclear(run: Run) -> InputError:
    return InputError(
        f"I can't tell where each number ends in {quote(run.text)}: "
        "write them without thousands separators.",
        "500, 1000, 1500, 2000",
    )


def _by_dots(items: list[Token], notes: list[str]) -> list[Token]:
    """A dot is a decimal point, unless the list only makes sense with 1.000 as a thousand."""
    dotted = [place for place, item in enumerate(items) if "." in item.text]
    if not dotted or not all(_DOTTED_THOUSANDS.fullmatch(items[place].text) for place in dotted):
        return items
    whole = [item._replace(text=item.text.replace(".", "")) for item in items]
    typed, window = items[dotted[0]].text, slice(max(dotted[0] - _EARLIER, 0), dotted[0] + COMPARED)
    if any(item.text.count(".") > 1 for item in items):
        check_text(" ".join(item.text for item in whole))
        return whole
    hundreds = any(_HUNDREDS.fullmatch(item.text) for item in items)
    if hundreds and surprise(whole[window]) < surprise(items[window]):
        read = quote(whole[dotted[0]].text)
        notes.append(f"Read {quote(typed)} as {read}. For a decimal, write {quote(typed + '0')}.")
        return whole
    if hundreds or all(items[place].text.endswith("00") for place in dotted):
        notes.append(f"Read {quote(typed)} as a decimal. For thousands, leave out the dot.")
    return items
