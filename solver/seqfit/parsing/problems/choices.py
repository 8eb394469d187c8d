"""Telling answer choices from the parts of a question, which are labelled in the same ways."""

import re
from collections.abc import Iterable, Sequence
from itertools import takewhile

from seqfit.algebra.expression import Expr
from seqfit.display.formula_text import as_text
from seqfit.parsing.problems.accounting import Reading, reading_of
from seqfit.parsing.problems.accounting.own_working import is_whole_sequence
from seqfit.parsing.problems.scanning.tokens import LINE, STOP, Token
from seqfit.parsing.problems.scanning.vocabulary import ASKING, words_in
from seqfit.problem import Choice, Classify, Listed
from seqfit.problem.quantities import letters_in, needs_sequence

Tokens = Sequence[Token]
_NO_VALUE = words_in("neither not undefined converge diverge infinity both all yes")
_STEPS = words_in("add subtract multiply divide twice half")
_LIST_MARKS = re.compile(r"[,;] |\.\.|\+ ?\d+ ?\+")  # 3, 7, … and 3 + 7 + 11
_JOINTS = ("and", "or", ",")


def choices_after(
    stem: Reading, labels: Sequence[str], parts: Sequence[Tokens], text: str
) -> tuple[tuple[Choice, ...], Tokens]:
    """The choices, if that is what the parts are, and whatever follows the last of them."""
    read = [_choice(label, part, text) for label, part in zip(labels, parts, strict=True)]
    found = [each for each in read if each]
    asks_nothing = not any(token.word in ASKING for part in parts[:-1] for token in part)
    is_unclear = len(found) < len(parts) or any(
        token.kind for _, rest in found[:-1] for token in rest
    )
    is_unclear |= any(token.kind == "KIND" for part in parts for token in part) and any(
        isinstance(each.ask, Classify) for each in stem.asks
    )
    if (
        is_unclear
        and labels[0] == "A"
        and stem.givens
        and stem.asks
        and asks_nothing
        and all(parts)
    ):
        # Capitals after a whole question are choices, whatever they say.
        own = zip(labels, parts, read, strict=True)
        return tuple(
            each[0]
            if each and not each[1]
            else Choice(label, text[part[0].start : part[-1].end].strip())
            for label, part, each in own
        ), ()
    if len(found) < len(parts) or any(token.kind for _, rest in found[:-1] for token in rest):
        return (), ()
    choices = tuple(choice for choice, _ in found)
    kinds = {token.kind for part in parts for token in part}
    are_numbers = "LIST" not in kinds and not any(
        letters_in(value) for each in choices for value in each.values
    )
    has_numbers = any(token.kind == "MATH" for token in stem.tokens)
    has_givens = stem.givens or (stem.asks and has_numbers and are_numbers)  # such as a sigma
    # "Find the (a) 10th (b) 20th term" leaves its ask to the parts.
    is_open = not stem.asks and "ORDINAL" in kinds
    # In "the 5th term if it is (a) arithmetic (b) geometric", each part is a premise.
    is_open |= "KIND" in kinds and not all(isinstance(each.ask, Classify) for each in stem.asks)
    return (choices, found[-1][1]) if has_givens and not is_open else ((), ())


def listed_choices(tokens: Tokens, text: str) -> tuple[tuple[Choice, ...], Tokens]:
    """The choices of `Options: 20, 22, 24`, and the tokens without them."""
    for at, token in enumerate(tokens):
        after = [each for each in tokens[at + 1 : at + 4] if each.word not in (":", "is", LINE)]
        if token.word == "options" and after and isinstance(listed := after[0].value, Listed):
            choices = _numbered(filter(None, listed.terms))
            return choices, [*tokens[:at], *tokens[tokens.index(after[0]) + 1 :]]
    return _bare_choices(tokens, text)


def _bare_choices(tokens: Tokens, text: str) -> tuple[tuple[Choice, ...], Tokens]:
    """The values in a row after a question that is whole without them, as a quiz is pasted."""
    breaks = (LINE, STOP)
    last = max((at for at, token in enumerate(tokens) if token.word not in breaks), default=0)
    cut = max((at for at, token in enumerate(tokens[:last]) if token.word in breaks), default=0)
    stem, rest = tokens[:cut], [token.value for token in tokens[cut + 1 : last + 1]]
    offered = rest[0].terms if len(rest) == 1 and isinstance(rest[0], Listed) else rest
    values = [each for each in offered if isinstance(each, Expr)]
    if len(offered) != len(values) or len(values) not in (4, 5):
        return (), tokens
    is_spaced = not _LIST_MARKS.search(text, tokens[cut + 1].start, tokens[last].end)
    reading = reading_of(stem, text) if is_spaced else Reading(stem)
    is_whole = len(reading.givens) > 1 or any(map(is_whole_sequence, reading.givens))
    is_open = any(token.word in ("following", "these") for token in stem[-4:])
    return (_numbered(values), stem) if is_whole and reading.asks and not is_open else ((), tokens)


def _numbered(values: Iterable[Expr]) -> tuple[Choice, ...]:
    return tuple(Choice(str(at), as_text(each), (each,)) for at, each in enumerate(values, 1))


def _choice(label: str, tokens: Tokens, text: str) -> tuple[Choice, Tokens] | None:
    """The choice that the tokens begin with, and the tokens after it."""
    if _is_in_words(tokens):
        own = list(takewhile(lambda token: token.word not in (LINE, STOP), tokens))
        values: list[Expr] = []
    else:
        own, values = _values(tokens)
    if not own:
        return None
    return Choice(label, text[own[0].start : own[-1].end], tuple(values)), tokens[len(own) :]


def _is_in_words(tokens: Tokens) -> bool:
    """As "none of these", "yes", "add 5" and "geometric" are."""
    if tokens and tokens[0].word in _STEPS:
        return True
    if not tokens or any(token.kind in ("MATH", "LIST") for token in tokens[:6]):
        return False
    return tokens[0].word in _NO_VALUE or tokens[0].kind == "KIND"


def _values(tokens: Tokens) -> tuple[list[Token], list[Expr]]:
    """Of `12`, `25th term`, `3, 7, 11`, `a = 2, d = 3` or `a_n = 3n + 2`."""
    own: list[Token] = []
    values: list[Expr] = []
    for at, token in enumerate(tokens):
        is_name = token.kind == "MATH" and any(each.word == "=" for each in tokens[at + 1 : at + 2])
        if is_name or token.word in (*_JOINTS, "="):
            continue
        if isinstance(token.value, Listed) and not token.value.ending:
            values += filter(None, token.value.terms)
        elif isinstance(token.value, Expr) and (at > 1 or not needs_sequence(token.value)):
            values.append(token.value)
        elif token.word != "term" or not values:
            break
        own = list(tokens[: at + 1])
    return own, values
