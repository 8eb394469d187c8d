"""Where a sequence's terms equal a number, or stand above or below it."""

from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from math import floor, lcm

from seqfit.display.prose import counted
from seqfit.errors import InputError
from seqfit.givens.closed_formula import as_exponential
from seqfit.givens.progressions import Arithmetic, as_progression
from seqfit.givens.sequence import Sequence
from seqfit.symbolic.base import Exact, UndefinedError
from seqfit.symbolic.exact import approximate, charged, divided, holds, same
from seqfit.symbolic.roots import rough_logarithm, sign_changes
from seqfit.symbolic.work import TooLargeError, limited_work

_SEARCH_WORK = 400_000
# A search ends once this many terms in a row have moved away from the number.
_RECEDING = 200
# If the work runs out first, this many will do.
_FEWEST_RECEDING = 8
_LONGEST_PERIOD = 24
_MAX_DEGREE = 24


@dataclass(frozen=True)
class Run:
    first: int
    last: int | None  # None if it never ends
    stride: int = 1


@dataclass(frozen=True)
class Matches:
    runs: tuple[Run, ...]
    searched: int | None = None  # how many terms were tried, unless that settles them all

    @property
    def first(self) -> int | None:
        return min((run.first for run in self.runs), default=None)

    @property
    def last(self) -> int | None:
        """Of those that end."""
        return max((run.last for run in self.runs if run.last is not None), default=None)

    @property
    def is_endless(self) -> bool:
        return any(run.last is None for run in self.runs)

    @property
    def count(self) -> int:
        """Of those that end."""
        ended = [(run.last - run.first, run.stride) for run in self.runs if run.last is not None]
        return sum(span // stride + 1 for span, stride in ended)

    def __and__(self, other: "Matches") -> "Matches":
        runs = (_overlap(one, two) for one in self.runs for two in other.runs)
        return Matches(tuple(filter(None, runs)), self.searched or other.searched)

    def earliest(self, most: int) -> list[int]:
        return sorted(
            index
            for run in self.runs
            for index in range(run.first, run.first + most * run.stride, run.stride)
            if run.last is None or index <= run.last
        )[:most]


def _overlap(one: Run, other: Run) -> Run | None:
    stride, low = lcm(one.stride, other.stride), max(one.first, other.first)
    high = min((run.last for run in (one, other) if run.last is not None), default=None)
    for first in range(low, low + stride if high is None else min(low + stride, high + 1)):
        if not any((first - run.first) % run.stride for run in (one, other)):
            return Run(first, None if high is None else high - (high - first) % stride, stride)
    return None


def matches(
    sequence: Sequence, relation: str, target: Exact, end: int | None = None, one: bool = False
) -> Matches:
    """The subscripts up to `end` whose terms are in that relation to the target.

    With `one`, only the first is wanted.
    """
    test = _Test(sequence, relation, target)
    if (marks := _crossings(sequence, target)) is not None:
        near = {mark + offset for mark in marks for offset in range(-2, 3)}
        return test.between({sequence.start, *(at for at in near if at > sequence.start)}, 2, end)
    if (period := _period(sequence)) is not None:
        return test.between(_strand_crossings(sequence, period, target), period, end)
    return test.one_by_one(end, one)


@dataclass(frozen=True)
class _Test:
    sequence: Sequence
    relation: str
    target: Exact

    def passes(self, term: Exact) -> bool:
        if self.relation == "=":
            return same(term, self.target)
        if (passed := holds(term, self.relation, self.target)) is None:
            raise _depends_on_letters()
        return passed

    def between(self, marks: set[int], stride: int, end: int | None) -> Matches:
        """From each mark to the next, terms that are `stride` apart pass or fail together."""
        edges = sorted(mark for mark in marks if end is None or mark <= end)
        runs = []
        for low, high in zip(edges, [*edges[1:], None if end is None else end + 1], strict=False):
            for first in range(low, low + stride if high is None else min(low + stride, high)):
                with suppress(UndefinedError):
                    if self.passes(self.sequence.term(first)):
                        last = None if high is None else high - 1 - (high - 1 - first) % stride
                        runs.append(Run(first, last, stride))
        return Matches(tuple(runs))

    def one_by_one(self, end: int | None, one: bool) -> Matches:
        runs: list[Run] = []
        terms: list[Exact] = []
        gaps, receding = [Fraction(0)] * 2, 0
        with suppress(TooLargeError), limited_work(_SEARCH_WORK):
            for index, term in enumerate(self.sequence.terms(), self.sequence.start):
                if (gap := approximate(charged(term - self.target))) is None:
                    raise _depends_on_letters()
                terms.append(term)
                if passed := self.passes(term):
                    runs.append(Run(index, index))
                if index == end or (one and passed):
                    return Matches(tuple(runs))
                if self._stays_above(terms):
                    return Matches((*runs, *[Run(index + 1, end)] * passed))
                receding = receding + 1 if abs(gap) > gaps[-2] else 0
                gaps = [gaps[-1], abs(gap)]
                if receding >= _RECEDING:
                    break
        if receding < _FEWEST_RECEDING and not (runs and self.relation == "="):
            tried = counted(len(terms), "term")
            raise TooLargeError(f"I tried {tried} one by one, and that was too few to settle it.")
        # Terms that still pass at the end of the search presumably go on passing.
        after = self.sequence.start + len(terms)
        recent = [run.first + 2 for run in runs[-2:] if run.first >= after - 2]
        runs += [Run(first, end, 2) for first in recent if self.relation != "="]
        return Matches(tuple(runs), len(terms))

    def _stays_above(self, terms: list[Exact]) -> bool:
        """Whether that is proved, as for Fibonacci numbers once two have passed the target."""
        if (form := self.sequence.linear) is None or not (depth := len(form.seeds)):
            return False
        weights = [-value for value in form.characteristic.coefficients[:-1]]
        if len(terms) < depth or min(weights) < 0 or sum(weights) < 1:
            return False
        return all(holds(t, ">", low) for t in terms[-depth:] for low in (self.target, Fraction(0)))


def _crossings(sequence: Sequence, target: Exact) -> list[int] | None:
    """Subscripts near every place where the odd or the even terms pass the target, if known."""
    if (line := as_progression(sequence, [Arithmetic])) is not None:
        if same(line.constant, 0):
            return _numbers_only(line.first - target)
        steps = approximate(divided(target - line.first, line.constant))
        if steps is None:
            raise _depends_on_letters()
        return [sequence.start + round(steps)]
    if (form := as_exponential(sequence)) is not None:
        _numbers_only(form.ratio, wanted := divided(target - form.level, form.scale))
        power = rough_logarithm(wanted, form.ratio)
        return [] if power is None else [sequence.start + power]
    if sequence.rational is None or max(part.degree for part in sequence.rational) > _MAX_DEGREE:
        return None
    if (close := approximate(target)) is None:
        raise _depends_on_letters()
    top, bottom = sequence.rational
    return [
        at for part in (top - bottom * close, bottom) for at in sign_changes(part, sequence.start)
    ]


def _period(sequence: Sequence) -> int | None:
    """The least p for which the terms p apart are arithmetic, as in a cycle or 1, −2, 3, −4."""
    if sequence.linear is None:
        return None
    order = len(sequence.linear.seeds)
    with suppress(TooLargeError):
        terms = sequence.opening(2 * _LONGEST_PERIOD + order)
        for p in range(1, _LONGEST_PERIOD + 1):
            if all(terms[at] + terms[at + 2 * p] == terms[at + p] * 2 for at in range(order)):
                return p
    return None


def _strand_crossings(sequence: Sequence, period: int, target: Exact) -> set[int]:
    """The start, and the terms on either side of where each strand passes the target."""
    marks = {sequence.start}
    for first in range(sequence.start, sequence.start + period):
        term = sequence.term(first)
        if slope := sequence.term(first + period) - term:
            if (steps := approximate(divided(target - term, slope))) is None:
                raise _depends_on_letters()
            marks |= {first + period * max(floor(steps) + more, 0) for more in (0, 1)}
    return marks


def _numbers_only(*values: Exact) -> list[int]:
    if None in map(approximate, values):
        raise _depends_on_letters()
    return []


def _depends_on_letters() -> InputError:
    return InputError("That depends on a value that the question does not fix.")
