"""Products and squares of earlier terms, or their sum, with something simple added."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from seqfit.algebra.expression import Expr, add, div, mul, power, sub
from seqfit.algebra.rationals import (
    MAX_VALUE_BITS,
    NoTermError,
    Terms,
    Value,
    exact,
    magnitude,
    present,
    ratio,
    size,
    too_long,
)
from seqfit.display.diagram import Cell, Row
from seqfit.families.explicit.polynomial import NOTHING, PolynomialPattern, is_constant
from seqfit.patterns.closed_form import formula_of
from seqfit.patterns.costs import BIT, list_cost
from seqfit.patterns.diagram_rows import part_rows, with_step, worked_rows
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues
from seqfit.patterns.worked_arithmetic import with_numbers

Window = tuple[Value, list[Value]] | None  # a term and those before it; None across a gap


@dataclass(frozen=True)
class Form:
    """A function of x, the term before, y, the one before that, and z, as far as its order goes."""

    order: int
    bits: int
    value: Callable[..., Value]
    written: Callable[..., Expr]
    depth: int = 0  # how far inside other rules it is tried
    is_linear: bool = False


_WEIGHTED_SUMS = (
    Form(2, 10, lambda x, y: 2 * x + y, lambda x, y: add(mul(2, x), y), is_linear=True),
    Form(2, 10, lambda x, y: x + 2 * y, lambda x, y: add(x, mul(2, y)), is_linear=True),
)
_FORMS = (
    Form(2, 6, lambda x, y: x + y, add, is_linear=True),
    *_WEIGHTED_SUMS,
    Form(1, 6, lambda x: x * x, lambda x: power(x, 2), depth=1),
    Form(1, 8, lambda x: x * x + x, lambda x: add(power(x, 2), x)),
    Form(1, 8, lambda x: x * x - x, lambda x: sub(power(x, 2), x)),
    Form(1, 10, lambda x: x * x + 2 * x, lambda x: add(power(x, 2), mul(2, x))),
    Form(1, 10, lambda x: x * x - 2 * x, lambda x: sub(power(x, 2), mul(2, x))),
    Form(1, 10, lambda x: 2 * x * x, lambda x: mul(2, power(x, 2))),
    Form(1, 10, lambda x: ratio(x * x + x, 2), lambda x: div(mul(x, add(x, 1)), 2)),
    Form(1, 9, lambda x: x * x * x, lambda x: power(x, 3)),
    Form(2, 6, lambda x, y: x * y, mul, depth=1),
    Form(2, 8, lambda x, y: ratio(y, x), lambda x, y: div(y, x)),
    Form(2, 9, lambda x, y: ratio(x, y), div),
    Form(2, 10, lambda x, y: 2 * x * y, lambda x, y: mul(2, x, y)),
    Form(2, 9, lambda x, y: ratio(x * y, 2), lambda x, y: div(mul(x, y), 2)),
    Form(2, 9, lambda x, y: x * y + x, lambda x, y: mul(x, add(y, 1))),
    Form(2, 9, lambda x, y: x * y + y, lambda x, y: mul(y, add(x, 1))),
    Form(2, 10, lambda x, y: x * y - x, lambda x, y: mul(x, add(y, -1))),
    Form(2, 10, lambda x, y: x * y - y, lambda x, y: mul(y, add(x, -1))),
    Form(2, 10, lambda x, y: x * y + x + y, lambda x, y: add(mul(x, y), x, y)),
    Form(2, 9, lambda x, y: x * x + y, lambda x, y: add(power(x, 2), y)),
    Form(2, 9, lambda x, y: x * x - y, lambda x, y: sub(power(x, 2), y)),
    Form(2, 9, lambda x, y: x + y * y, lambda x, y: add(x, power(y, 2))),
    Form(2, 10, lambda x, y: y * y - x, lambda x, y: sub(power(y, 2), x)),
    Form(2, 9, lambda x, y: x * x + y * y, lambda x, y: add(power(x, 2), power(y, 2))),
    Form(2, 10, lambda x, y: x * x - y * y, lambda x, y: sub(power(x, 2), power(y, 2))),
    Form(2, 10, lambda x, y: (x + y) ** 2, lambda x, y: power(add(x, y), 2)),
    Form(2, 10, lambda x, y: (x - y) ** 2, lambda x, y: power(sub(x, y), 2)),
)


def _with_multiples(core: Form, near: int, far: int) -> Form:
    return Form(
        2,
        core.bits + 5,
        lambda x, y: core.value(x, y) + near * x + far * y,
        lambda x, y: add(core.written(x, y), mul(near, x), mul(far, y)),
    )


def _shifted_product(by: int) -> Form:
    return Form(
        2, 10 + abs(by), lambda x, y: (x + by) * (y + by), lambda x, y: mul(add(x, by), add(y, by))
    )


_CORES = (
    Form(2, 7, lambda x, y: x * x, lambda x, y: power(x, 2)),
    Form(2, 8, lambda x, y: y * y, lambda x, y: power(y, 2)),
    Form(2, 7, lambda x, y: x * y, mul),
)
_MULTIPLES = (
    *((0, far) for far in (2, -2, 3, -3)),
    *((near, 0) for near in (2, -2, 3, -3)),
    *product((1, -1), repeat=2),
)
_RARER_FORMS = (
    *(_with_multiples(core, *multiples) for core in _CORES for multiples in _MULTIPLES),
    *map(_shifted_product, (1, -1, 2, -2, -3)),
    Form(2, 11, lambda x, y: (x * y) ** 2, lambda x, y: power(mul(x, y), 2)),
    Form(2, 11, lambda x, y: 3 * x * y, lambda x, y: mul(3, x, y)),
    Form(2, 11, lambda x, y: y * y - x * x, lambda x, y: sub(power(y, 2), power(x, 2))),
    Form(2, 11, lambda x, y: x * x * y, lambda x, y: mul(power(x, 2), y)),
    Form(2, 11, lambda x, y: ratio(x * x, y), lambda x, y: div(power(x, 2), y)),
    Form(2, 11, lambda x, y: ratio(x * y, 3), lambda x, y: div(mul(x, y), 3)),
    Form(2, 13, lambda x, y: x - y * y, lambda x, y: sub(x, power(y, 2))),
    Form(2, 12, lambda x, y: y - x * x, lambda x, y: sub(y, power(x, 2))),
    Form(2, 11, lambda x, y: x * (x + y), lambda x, y: mul(x, add(x, y))),
    Form(2, 11, lambda x, y: x * (x - y), lambda x, y: mul(x, sub(x, y))),
    Form(2, 12, lambda x, y: y * (x + y), lambda x, y: mul(y, add(x, y))),
    Form(2, 12, lambda x, y: y * (x - y), lambda x, y: mul(y, sub(x, y))),
    Form(3, 10, lambda x, y, z: x * y * z, mul),
    Form(3, 11, lambda x, y, z: y * z, lambda x, y, z: mul(y, z)),
    Form(3, 13, lambda x, y, z: y * z + x, lambda x, y, z: add(mul(y, z), x)),
    Form(3, 13, lambda x, y, z: y * z - x, lambda x, y, z: sub(mul(y, z), x)),
    Form(3, 13, lambda x, y, z: x * y + z, lambda x, y, z: add(mul(x, y), z)),
    Form(3, 13, lambda x, y, z: x * y - z, lambda x, y, z: sub(mul(x, y), z)),
    Form(3, 14, lambda x, y, z: x * z + y, lambda x, y, z: add(mul(x, z), y)),
    Form(3, 14, lambda x, y, z: x * (y + z), lambda x, y, z: mul(x, add(y, z))),
    Form(3, 12, lambda x, y, z: (x + y + z) ** 2, lambda x, y, z: power(add(x, y, z), 2)),
)


@dataclass(frozen=True)
class Nonlinear(Pattern):
    seeds: tuple[Value, ...]
    form: Form
    addends: Pattern

    title = "Recurrence"
    hint = "Try adding, multiplying or squaring the terms just before."

    @property
    def kind(self) -> str:
        return "linear-recurrence" if self.form.is_linear else "nonlinear-recurrence"

    @property
    def needs(self) -> int:
        return len(self.seeds) + (0 if self.addends == NOTHING else self.addends.needs)

    @property
    def order(self) -> int | None:
        return self.addends.order and self.addends.order + 2 if self.form.is_linear else None

    def terms(self) -> Iterator[Value]:
        yield from self.seeds
        recent = self.seeds[::-1]
        for addend in self.addends.terms():
            if size(recent[0]) > MAX_VALUE_BITS:
                raise too_long()
            recent = (self.form.value(*recent) + addend, *recent[:-1])
            yield recent[0]

    def compute_cost(self) -> int:
        addends = 0 if self.addends == NOTHING else self.addends.cost
        return self.form.bits * BIT + list_cost(self.seeds) + addends

    def earlier(self) -> "Nonlinear | None":
        """Where the term two back can be solved for as the unknown of a linear equation."""
        if self.form.order != 2 or (addends := self.addends.earlier()) is None:
            return None
        near, made = self.seeds[0], self.seeds[1] - next(addends.terms())
        one, two = self.form.value(near, 1), self.form.value(near, 2)
        far = 1 + ratio(made - one, two - one)
        if self.form.value(near, far) != made:
            return None
        return Nonlinear((far, near), self.form, addends)

    def recurrence(self, frame: Frame) -> Expr | None:
        addend = formula_of(self.addends, frame.moved(len(self.seeds)))
        return None if addend is None else add(self._core(frame), addend)

    def describe(self, frame: Frame) -> str:
        if (recurrence := self.recurrence(frame)) is not None:
            return frame.following(recurrence, recursive=True)
        extras = self.addends.describe(frame.part("the extras"))
        return f"{frame.following(self._core(frame), recursive=True)} plus an extra, and {extras}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        if is_constant(self.addends):
            return worked_rows(self, cells, frame)
        return part_rows("extra", self.addends, cells[len(self.seeds) :], frame)

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        if position < len(self.seeds):
            return None
        core = with_numbers(self._core(frame), position, terms, frame)
        added = first_terms(self.addends, position + 1 - len(self.seeds))[-1]
        return with_step(core, "+", added, frame) if core and added else core

    def _core(self, frame: Frame) -> Expr:
        return self.form.written(*map(frame.earlier, range(1, self.form.order + 1)))


def find(clues: Clues) -> Iterator[Nonlinear]:
    for form, seeds, addends in _leaving_little(_FORMS, clues, is_steady=False):
        if any(addends):
            for found in clues.explain(addends, form.bits * BIT + list_cost(seeds), deeper=3):
                # With a constant, any but the plain sum is for `small_weights`.
                if not (form in _WEIGHTED_SUMS and is_constant(found)):
                    yield Nonlinear(seeds, form, found)
        elif not form.is_linear:
            yield Nonlinear(seeds, form, NOTHING)


def find_rarer(clues: Clues) -> Iterator[Nonlinear]:
    """These are so many that they may leave only a constant over."""
    for form, seeds, addends in _leaving_little(_RARER_FORMS, clues, is_steady=True):
        constant = next((exact(addend) for addend in addends if addend is not None), 0)
        yield Nonlinear(seeds, form, PolynomialPattern((constant,)))


def _leaving_little(
    forms: Sequence[Form], clues: Clues, is_steady: bool
) -> Iterator[tuple[Form, tuple[Value, ...], list[Value | None]]]:
    """Each form that might do, with its seeds and what it leaves of each later term."""
    windows: dict[int, list[Window]] = {}
    for form in forms:
        order = form.order
        if clues.depth > form.depth or clues.positions[order - 1] >= order:
            continue
        # Across a gap, the terms after it are a test.
        if clues.complete and len(clues.terms) < order + 2:
            continue
        if order not in windows:
            windows[order] = _windows(clues.terms, order)
        if (addends := _left_over(form, windows[order], is_steady)) is not None:
            yield form, tuple(clues.values[:order]), addends


def _windows(terms: Terms, order: int) -> list[Window]:
    """Each term with those that it comes from, latest first throughout."""
    runs = (present(terms[at - order : at + 1]) for at in reversed(range(order, len(terms))))
    return [(run[-1], run[-2::-1]) if len(run) > order else None for run in runs]


def _left_over(form: Form, windows: Sequence[Window], is_steady: bool) -> list[Value | None] | None:
    """What the form leaves of each term, unless that is no small part of the latest one."""
    left, latest = list[Value | None](), None
    for window in windows:
        if window is None:
            left.append(None)
            continue
        term, sources = window
        try:
            rest = term - form.value(*sources)
        except NoTermError:
            return None
        if latest is None:
            if 4 * magnitude(rest) > magnitude(term) + 8:
                return None
            latest = rest
        elif is_steady and rest != latest:
            return None
        left.append(rest)
    return left[::-1]
