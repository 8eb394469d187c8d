"""Terms whose exponential generating function is a function of a plainer one, such as e^B."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from operator import mul

from seqfit.algebra.linear_relations import has_relation, times_powers
from seqfit.algebra.power_series import (
    Series,
    factorials,
    outgrows_powers,
    series_of,
    terms_of,
    whole_coefficients,
)
from seqfit.algebra.rationals import NoTermError, Value, size
from seqfit.display.diagram import Cell, Row
from seqfit.display.number_text import superscript
from seqfit.families.composite.late_start import LateStart
from seqfit.families.costly.series_equation import series_text
from seqfit.patterns.composed import Composed
from seqfit.patterns.costs import BIT
from seqfit.patterns.diagram_rows import labelled, part_rows, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

_COST = 14 * BIT
_CHOICE_COST = 3 * BIT  # for a substitution, and for using every other power
_DEAREST_PLAINER = 56 * BIT

_LENGTHS = (24, 48, 100, 200)
_LONGEST_BITS = 2_000
_MOST_TERMS = 16
_MOST_EXPLAINED = 3
_FEWEST_SPARE = 4


@dataclass(frozen=True)
class Step:
    """One way to make a series from another, and the way back."""

    text: str
    forward: Callable[[Series], Series]
    back: Callable[[Series], Series]


def _x(like: Series) -> Series:
    return series_of([0, 1], like.prec)


def _over_x(series: Series) -> Series:
    return series_of(terms_of(series)[1:], series.prec - 1)


def _times_x(series: Series) -> Series:
    return series_of([0, *terms_of(series)], series.prec + 1)


def _raised(text: str, top: int, bottom: int = 1) -> Step:
    """(1 + B)^(top/bottom), or with 1 − B for a negative power."""
    sign = 1 if top > 0 else -1
    return Step(
        text,
        lambda b: ((1 + sign * b).log() * top / bottom).exp(),
        lambda a: sign * ((a.log() * bottom / top).exp() - 1),
    )


def _tree(times: int) -> Step:
    """A = e^(B·A^times), which Lambert's function solves."""
    factor = f"A{superscript(abs(times)) if abs(times) > 1 else ''}"
    return Step(
        f"e^({{}}{'·' if times > 0 else '/'}{factor})",
        lambda b: (_x(b) * (-times * _x(b)).exp()).reversion()(b).exp(),
        lambda a: (logarithm := a.log()) * (-times * logarithm).exp(),
    )


# From B, which starts with 0, to A, which starts with 1.
_OUTER = (
    Step("1 + {}", lambda b: 1 + b, lambda a: a - 1),
    Step("1/(1 − {})", lambda b: 1 / (1 - b), lambda a: 1 - 1 / a),
    Step("e^{}", lambda b: b.exp(), lambda a: a.log()),
    Step("1 − ln(1 − {})", lambda b: 1 - (1 - b).log(), lambda a: 1 - (1 - a).exp()),
    _raised("1/(1 − {})²", -2),
    _raised("1/√(1 − {})", -1, 2),
    _raised("√(1 + {})", 1, 2),
    *map(_tree, (1, 2, -1, -2)),
)
# What is put for x in B. The plain ones of `_OUTER` are enough after one of these.
_INNER = (
    Step("x", lambda g: g, lambda a: a),
    Step("e^x − 1", lambda g: g(_x(g).exp() - 1), lambda a: a((1 + _x(a)).log())),
    Step("ln(1 + x)", lambda g: g((1 + _x(g)).log()), lambda a: a(_x(a).exp() - 1)),
    Step("−ln(1 − x)", lambda g: g(-(1 - _x(g)).log()), lambda a: a(1 - (-_x(a)).exp())),
    Step(
        "xA",
        lambda g: _over_x(_times_x(1 / g).reversion()),
        lambda a: 1 / _over_x(_times_x(a).reversion()),
    ),
)
_INVERSE = Step("1 + y`, where `{} = x", lambda b: 1 + b.reversion(), lambda a: (a - 1).reversion())
_OUTER_AFTER_INNER = 7


@dataclass(frozen=True)
class SeriesTransform(Composed):
    plainer: Pattern  # the coefficients of B from x on, each times its factorial
    outer: Step
    inner: Step
    first: int  # the power of x that the first term belongs to
    stride: int

    kind = "generating-function"
    title = "Function of a plainer series"
    hint = "Divide the terms by factorials, and make them the coefficients of a power series."
    own_needs = 2

    def terms(self) -> Iterator[Value]:
        done = 0
        for length in _LENGTHS:
            plainer = [0, *first_terms(self.plainer, length - 1)]
            if max(map(size, plainer)) > _LONGEST_BITS:
                break
            series = self.outer.forward(series_of(plainer, len(plainer), exponential=True))
            terms = terms_of(self.inner.forward(series), exponential=True)
            terms = terms[self.first :: self.stride]
            yield from terms[done:]
            done = len(terms)
        raise NoTermError(f"the limit for this rule is its first {done:,} terms")

    def compute_cost(self) -> int:
        choices = (self.inner is not _INNER[0]) + (self.stride > 1)
        return _COST + choices * _CHOICE_COST + self.plainer.cost

    def describe(self, frame: Frame) -> str:
        argument = "y" if self.outer is _INVERSE else self.inner.text
        law = f"`A = {self.outer.text.format(f'B({argument})')}`"
        places = ", ".join(str(self.first + at * self.stride) for at in range(3))
        series = series_text("B(x)", [0, *first_terms(self.plainer, 8)], True, frame)
        return (
            f"{frame.subject} are the coefficients of `x^m/m!`, for `m = {places}, …`, in {law}. "
            f"Here {series}, and {self.plainer.describe(frame.named('its coefficients'))}"
        )

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        powers = under(cells, range(self.first, self.stride * len(cells) + 1, self.stride))
        if self.stride == 1:
            below = part_rows("B", self.plainer, cells[1 - self.first :], frame)
            return [Row("m", tuple(powers)), *below]
        plainer = [0, *first_terms(self.plainer, 2 * len(cells))][self.first :: self.stride]
        return [Row("m", tuple(powers)), *labelled("B", under(cells, plainer))]


def find(clues: Clues) -> Iterator[Pattern]:
    terms = clues.integers[:_MOST_TERMS]
    if not terms or not outgrows_powers(terms) or not clues.search.afford(_work(terms)):
        return
    layouts = [(0, 0, 1), (0, 0, 2)] if terms[0] == 1 else [(1, 1, 1)]
    for late, first, stride in (*layouts, (0, 1, 1), (0, 1, 2)):
        spread = [0] * (first + stride * (len(terms) - late - 1) + 1)
        spread[0], spread[first::stride] = 1, terms[late:]
        series = series_of(spread, min(len(spread), 3 * _MOST_TERMS // 2), exponential=True)
        for outer, inner, plainer in islice(_promising(series, stride), _MOST_EXPLAINED):
            coefficients = tuple(terms_of(plainer, exponential=True)[1:])
            ceiling = min(clues.ceiling - _COST, _DEAREST_PLAINER)
            for found in clues.search.cheapest(coefficients, 0, ceiling):
                if found.needs + _FEWEST_SPARE > len(coefficients):
                    continue
                pattern = SeriesTransform(found, outer, inner, first, stride)
                yield LateStart(tuple(terms[:late]), pattern) if late else pattern


def _work(terms: Sequence[int]) -> int:
    return 8 * len(terms) * max(map(size, terms))


def _promising(series: Series, stride: int) -> Iterator[tuple[Step, Step, Series]]:
    if series[1] and _obeys_recurrence(inverse := _INVERSE.back(series)):
        yield _INVERSE, _INNER[0], inverse
    for inner in _INNER if stride == 1 else _INNER[:1]:
        composed = inner.back(series)
        for outer in _OUTER[1:] if inner is _INNER[0] else _OUTER[:_OUTER_AFTER_INNER]:
            if _obeys_recurrence(plainer := outer.back(composed)):
                yield outer, inner, plainer


def _obeys_recurrence(series: Series) -> bool:
    """A quick test that the coefficients have some rule, perhaps after the first."""
    terms = list(map(mul, whole_coefficients(series), factorials()))[2:]
    order = (len(terms) - 1) // 2
    if has_relation([terms[at : at + len(terms) - order] for at in range(order + 1)]):
        return True
    near = [terms[at : at + len(terms) - 2] for at in range(3)]
    return has_relation(times_powers(near, range(len(terms) - 2), 2)[: len(terms) - 2])
