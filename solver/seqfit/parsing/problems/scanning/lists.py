"""Gathering formulas into lists."""

import re
from collections.abc import Sequence

from seqfit.algebra.expression import Expr, Number, Sum, Symbol
from seqfit.parsing.from_text import parse
from seqfit.parsing.problems.scanning.expressions import DOTS
from seqfit.parsing.problems.scanning.series import as_series, as_terms
from seqfit.parsing.problems.scanning.tokens import IN_WORDS, LINE, STOP, Token
from seqfit.problem import Listed
from seqfit.problem.quantities import letters_in, needs_sequence

_SEPARATORS = (",", "→", "|", LINE)
_RELATIONS = ("=", "<", ">", "<=", ">=", "!=")
# A number after one of these is its own: the 10 of "term 10 3, 7, 11".
_TAKES_A_NUMBER = ("term", "first", "next", "is", "=", "position", "number", "to")
_BEFORE_A_STRAY = (
    "quick",
    "next",
    "one",
    "last",
    "hw",
    "homework",
    "dumb",
    "easy",
    "hard",
    "math",
    "maths",
)
# 243,729 and 1,5 and 2 1/4, which only the rest of the list can settle
_DOUBTFUL_DIGITS = re.compile(r"\d[,.]\d{3}|\d,\d.*[; ]|; ?-?\d+,\d|\d \d+/|\d \d{3}.*[,;]")


def with_lists(tokens: Sequence[Token], text: str, notes: list[str]) -> list[Token]:
    """The tokens, with each list or series as one LIST."""
    gathered: list[Token] = []
    at = 0
    while at < len(tokens):
        run = _run(tokens, at)
        items = [tokens[place] for place in run]
        if listed := _listed(items, text, notes):
            token, at = Token("LIST", items[0].start, items[-1].end, "LIST", listed), run[-1] + 1
        elif _names_the_terms(items):
            token, at = Token("sequence", items[0].start, items[-1].end), run[-1] + 1
        else:
            token, at = as_series(tokens[at]), at + 1
        gathered.append(token)
    return _without_commas_round_lists(gathered)


def _word_at(tokens: Sequence[Token], at: int) -> str:
    return tokens[at].word if 0 <= at < len(tokens) else STOP


def _is_item(tokens: Sequence[Token], at: int) -> bool:
    if at >= len(tokens):
        return False
    token, following = tokens[at], _word_at(tokens, at + 1)
    if token.word == "?":
        return (
            _word_at(tokens, at - 1) in _SEPARATORS
            or following == ","
            or (
                0 < at < len(tokens) - 1
                and tokens[at - 1].kind == tokens[at + 1].kind == "MATH"
                and tokens[at - 1].end < token.start
            )
        )
    if token.kind != "MATH":
        return token.word in ("□", "...")
    is_count = following == "term" and _word_at(tokens, at + 2) not in ("number", "to")
    is_count &= at + 2 >= len(tokens) or tokens[at + 2].kind != "MATH"
    return following not in _RELATIONS and not is_count and not _has_dots(token)


def _is_number(tokens: Sequence[Token], at: int) -> bool:
    return _is_item(tokens, at) and isinstance(tokens[at].value, Number)


def _has_dots(token: Token) -> bool:
    return isinstance(token.value, Sum) and DOTS in token.value.terms


def _run(tokens: Sequence[Token], at: int) -> list[int]:
    """The places of the items that follow one another from here."""
    if not _is_item(tokens, at):
        return []
    run, joints = [at], []
    while True:
        place = run[-1] + 1
        while _word_at(tokens, place) in _SEPARATORS:
            place += 1
        joint = _word_at(tokens, run[-1] + 1) if place > run[-1] + 1 else " "
        if _word_at(tokens, place) in ("and", "to") and len(run) > 1:
            after_dots = tokens[run[-1]].word == "..."
            if after_dots or (tokens[place].word == "and" and "and" not in joints):
                joint, place = "and", place + 1
        if not _is_item(tokens, place) or not _goes_on(tokens, run, place, joint):
            break
        if joint == "and" and _word_at(tokens, place + 1) == "," and _is_number(tokens, place + 2):
            break  # "2, 4, 6 and 3, 6, 9" is two lists
        run.append(place)
        joints.append(joint)
    if _is_asked_for(tokens, run, joints):
        return []
    after_word = _word_at(tokens, at - 1) in _TAKES_A_NUMBER
    if after_word and joints[:1] in ([" "], [LINE]) and joints[1:3] == [",", ","]:
        return []
    if {LINE, "|"} & set(joints) and " " in joints:
        return []  # a table
    too_few = len(run) < 3 and (
        joints != [","] or _word_at(tokens, at - 1) in (*_RELATIONS, "is", "by")
    )
    return [] if too_few else run


def _is_asked_for(tokens: Sequence[Token], run: list[int], joints: list[str]) -> bool:
    """Whether the run only seems to begin with the r of "find r 81 27 9", or "quick q"."""
    first, *rest = (tokens[place] for place in run)
    if not isinstance(first.value, Symbol) or not joints:
        return False
    is_repeated = any(
        each.kind == "MATH" and first.value.name in letters_in(_expr(each)) for each in rest
    )
    before = [_word_at(tokens, run[0] - back) for back in (2, 1)]
    is_wanted = before[1] in ("find", "what", "is", "the") or before == ["value", "of"]
    has_twin = any(each.value == first.value for each in rest)
    is_elsewhere = sum(each.value == first.value for each in tokens) > 1
    if not (is_elsewhere or is_repeated) and before[1] in _BEFORE_A_STRAY:
        return True
    return joints[0] in (" ", LINE) or (
        is_wanted and (has_twin or (first.value.name in "drn" and not is_repeated))
    )


def _goes_on(tokens: Sequence[Token], run: list[int], place: int, joint: str) -> bool:
    last, token = tokens[run[-1]], tokens[place]
    if token.kind != "MATH":
        return True
    if _speaks_of_terms(token) != _speaks_of_terms(tokens[run[0]]):
        return False
    if joint == " " and token.word == IN_WORDS != last.word:
        return False  # "5p − 3 three consecutive terms"
    if joint in (" ", LINE) and token.word in ("d", "r", "n"):
        return False
    is_number = not letters_in(_expr(token))
    if _word_at(tokens, place + 1) == "is" and (joint != "," or not is_number):
        # "3, 7, 11 and x is positive", but not "which term of 6 11 16 is 246"
        return (is_number and joint == " " and last.word != "...") or (
            joint in (",", "and") and _all_are(tokens, place)
        )
    if joint in (" ", LINE) and not is_number:
        # "3 7 11 n" ends at 11, but "3 x 11" does not end at 3.
        return _is_item(tokens, place + 1) and len(letters_in(_expr(token)) - {"n"}) == 1
    return joint != LINE or last.word != "..."


def _all_are(tokens: Sequence[Token], place: int) -> bool:
    """Whether "is" here begins "are in AP" or "are the first three terms"."""
    following = [token.word for token in tokens[place + 2 : place + 7]]
    named = any(token.kind in ("KIND", "ORDINAL") for token in tokens[place + 2 : place + 5])
    return named or "term" in following or "consecutive" in following


def _expr(token: Token) -> Expr:
    assert isinstance(token.value, Expr)
    return token.value


def _speaks_of_terms(token: Token) -> bool:
    return token.kind == "MATH" and needs_sequence(_expr(token))


def _names_the_terms(items: list[Token]) -> bool:
    """As `a_1, a_2, a_3, …` does."""
    return bool(items) and _speaks_of_terms(items[0]) and any(each.word == "..." for each in items)


def _listed(items: list[Token], text: str, notes: list[str]) -> Listed | None:
    values = [_expr(item) for item in items if item.kind == "MATH"]
    if not values or any(map(needs_sequence, values)) or all(isinstance(v, Symbol) for v in values):
        return None
    endless = items[-1].word == "..."
    while items[-1].word == "...":
        items = items[:-1]
    cuts = [place for place, item in enumerate(items) if item.word == "..."]
    if len(cuts) != 1 or cuts[0] < 2:
        # Dots that cannot stand for a stretch stand for one term each: `…, 8, …, 18`.
        return Listed(_terms(items, text, notes), endless=endless)
    ending = _terms(items[cuts[0] + 1 :], text, notes)
    known = tuple(each for each in ending if each is not None)
    if len(known) < len(ending):
        return None
    return Listed(_terms(items[: cuts[0]], text, notes), known, endless=endless)


def _terms(items: list[Token], text: str, notes: list[str]) -> tuple[Expr | None, ...]:
    values = iter(as_terms([_expr(item) for item in items if item.kind == "MATH"]))
    terms = tuple(next(values) if item.kind == "MATH" else None for item in items)
    typed = text[items[0].start : items[-1].end]
    if (
        all(isinstance(each, Number | None) for each in terms)
        and _DOUBTFUL_DIGITS.search(typed)
        and "\\" not in typed
    ):
        question = parse(typed)
        notes += question.notes
        return tuple(None if each is None else Number(each) for each in question.terms)
    return terms


def _without_commas_round_lists(tokens: list[Token]) -> list[Token]:
    """So that "which term of the AP, 3, 8, …, is 78" reads on."""
    return [
        token
        for at, token in enumerate(tokens)
        if token.word not in (",", "-")
        or "LIST" not in (_word_at(tokens, at - 1), _word_at(tokens, at + 1))
    ]
