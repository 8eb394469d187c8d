"""The largest or smallest of the terms, or of their sums."""

from fractions import Fraction
from functools import reduce

from seqfit.algebra.polynomial import Polynomial
from seqfit.asks.answer import Answer, Step
from seqfit.asks.asking import Asking
from seqfit.asks.position_working import spans, value_lines
from seqfit.display.prose import counted
from seqfit.errors import InputError
from seqfit.givens.sequence import Sequence
from seqfit.problem import Extremum
from seqfit.symbolic.exact import approximate, expr_of, holds, letters_of, same
from seqfit.symbolic.roots import sign_changes

_TURNS = "Find where the terms turn round, and compare them there."
_TURNS_WITH_THE_SIGN = "The sums turn round where the terms change sign, so compare them there."
_MOST_COMPARED = 1_000
_MAX_DEGREE = 12


def answer(ask: Extremum, asking: Asking) -> list[Answer]:
    sequence = asking.case.totals if ask.of_sums else asking.sequence
    end = asking.case.count if ask.of_sums else asking.end
    name = f"{ask.which} {'sum' if ask.of_sums else 'term'}"
    beats = ">" if ask.which == "largest" else "<"
    values = {at: asking.fixed(sequence.term(at)) for at in _candidates(sequence, end, name)}
    if any(map(letters_of, values.values())):
        raise InputError("That depends on a value that the question does not fix.")
    best = reduce(lambda kept, other: other if holds(other, beats, kept) else kept, values.values())
    if end is None and _tail_beats(sequence, beats, approximate(best) or Fraction(0)):
        raise InputError(f"There is no {name}: whichever you pick, a later one beats it.")
    ties = [at for at, value in values.items() if same(value, best)][:2]
    around = sorted(
        {max(ties[0] - 1, sequence.start), *ties, min(ties[-1] + 1, end or ties[-1] + 1)}
    )
    lines, size = value_lines(asking, sequence, around), asking.writer.sized_up(best)
    places = " or ".join(counted(at, "term") if ask.of_sums else asking.place(at) for at in ties)
    said = f"{size}, {'from ' * ask.of_sums}{places}"
    if ask.wants == "position":
        kind = "terms-for-sum" if ask.of_sums else "position"
        solution = tuple(map(expr_of, ties))
    else:
        kind = "sum" if ask.of_sums else "term"
        solution = (expr_of(best),)
    progression = asking.case.progression
    opening = asking.introducing(progression) if progression else asking.opening
    hint = _TURNS_WITH_THE_SIGN if ask.of_sums else _TURNS
    working, result = (*opening, Step(hint, lines, hint)), value_lines(asking, sequence, ties[:1])
    return [
        Answer(
            kind, name.capitalize(), (solution,), (said,), result, spans(asking, lines), working,
            marked=tuple(ties), of_sums=ask.of_sums,
        )
    ]  # fmt: skip


def _candidates(sequence: Sequence, end: int | None, name: str) -> list[int]:
    """The ends, and every subscript at which the terms might turn."""
    if sequence.rational is not None and max(p.degree for p in sequence.rational) <= _MAX_DEGREE:
        top, bottom = sequence.rational
        rise = top.substituted(1) * bottom - top * bottom.substituted(1)
        marks = [at for part in (rise, bottom) if part for at in sign_changes(part, sequence.start)]
        near = {mark + step for mark in marks for step in range(-2, 3)} | {sequence.start, end or 0}
        return sorted(at for at in near if sequence.start <= at <= (at if end is None else end))
    if end is not None and end - sequence.start < _MOST_COMPARED:
        return list(range(sequence.start, end + 1))
    raise InputError(f"I can't find the {name} of that sequence, unless you say where it ends.")


def _tail_beats(sequence: Sequence, beats: str, best: Fraction) -> bool:
    """Whether every term that is far enough on does."""
    top, bottom = sequence.rational or (Polynomial([0]), Polynomial([1]))
    gap = (top - bottom * best) * bottom
    return bool(gap) and bool(holds(gap.coefficients[-1], beats, Fraction(0)))
