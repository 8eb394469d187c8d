"""Products and squares of earlier terms, or their sum, with something simple added."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from seqfit.algebra.expression import Expr, add, div, mul, power, sub
from seqfit.algebra.rationals import (
    MAX_VALUE_BITS,
    NoTermError,
    Value,
    magnitude,
    ratio,
    size,
    too_long,
)
from seqfit.display.diagram import Cell, Row
from seqfit.families.explicit.polynomial import NOTHING, is_constant
from seqfit.patterns.closed_form import formula_of
from seqfit.patterns.costs import BIT, list_cost
from seqfit.patterns.diagram_rows import part_rows, with_step, worked_rows
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues
from seqfit.patterns.worked_arithmetic import with_numbers


@dataclass(frozen=True)
class Form:
    """A function of x, the term before, and y, the one before that."""

    order: int
    bits: int
    value: Callable[[Value, Value], Value]
    written: Callable[[Expr, Expr], Expr]
    depth: int = 0  # how far inside other rules it is tried


_SUM = Form(2, 6, lambda x, y: x + y, add)
_FORMS = (
    _SUM,
    Form(1, 6, lambda x, y: x * x, lambda x, y: power(x, 2), depth=1),
    Form(1, 8, lambda x, y: x * x + x, lambda x, y: add(power(x, 2), x)),
    Form(1, 8, lambda x, y: x * x - x, lambda x, y: sub(power(x, 2), x)),
    Form(1, 10, lambda x, y: x * x + 2 * x, lambda x, y: add(power(x, 2), mul(2, x))),
    Form(1, 10, lambda x, y: x * x - 2 * x, lambda x, y: sub(power(x, 2), mul(2, x))),
    Form(1, 10, lambda x, y: 2 * x * x, lambda x, y: mul(2, power(x, 2))),
    Form(1, 10, lambda x, y: ratio(x * x + x, 2), lambda x, y: div(mul(x, add(x, 1)), 2)),
    Form(1, 9, lambda x, y: x * x * x, lambda x, y: power(x, 3)),
    Form(2, 6, lambda x, y: x * y, mul, depth=1),
    Form(2, 8, lambda x, y: ratio(y, x), lambda x, y: div(y, x)),
    Form(2, 9, lambda x, y: ratio(x, y), div),
    Form(2, 10, lambda x, y: 2 * x * y, lambda x, y: mul(2, x, y)),
    Form(2, 10, lambda x, y: ratio(x * y, 2), lambda x, y: div(mul(x, y), 2)),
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


_CORES = (
    Form(2, 7, lambda x, y: x * x, lambda x, y: power(x, 2)),
    Form(2, 8, lambda x, y: y * y, lambda x, y: power(y, 2)),
    Form(2, 7, lambda x, y: x * y, mul),
)
_MULTIPLES = ((0, 2), (0, -2), (0, 3), (2, 0), (-2, 0), (3, 0), (-1, -1), (1, -1), (-1, 1), (1, 1))
_RARER_FORMS = (
    *(_with_multiples(core, *multiples) for core in _CORES for multiples in _MULTIPLES),
    Form(2, 12, lambda x, y: (x * y) ** 2, lambda x, y: power(mul(x, y), 2)),
    Form(2, 11, lambda x, y: 3 * x * y, lambda x, y: mul(3, x, y)),
    Form(2, 11, lambda x, y: y * y - x * x, lambda x, y: sub(power(y, 2), power(x, 2))),
    Form(2, 11, lambda x, y: x * x * y, lambda x, y: mul(power(x, 2), y)),
    Form(2, 11, lambda x, y: ratio(x * x, y), lambda x, y: div(power(x, 2), y)),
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
        return "linear-recurrence" if self.form is _SUM else "nonlinear-recurrence"

    @property
    def needs(self) -> int:
        return len(self.seeds) + (0 if self.addends == NOTHING else self.addends.needs)

    @property
    def order(self) -> int | None:
        return self.addends.order and self.addends.order + 2 if self.form is _SUM else None

    def terms(self) -> Iterator[Value]:
        yield from self.seeds
        near, far = self.seeds[-1], self.seeds[0]
        for addend in self.addends.terms():
            if size(near) > MAX_VALUE_BITS:
                raise too_long()
            near, far = self.form.value(near, far) + addend, near
            yield near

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
        return self.form.written(frame.earlier(1), frame.earlier(2))


def find(clues: Clues) -> Iterator[Nonlinear]:
    return _taking(_FORMS, clues)


def find_rarer(clues: Clues) -> Iterator[Nonlinear]:
    return (found for found in _taking(_RARER_FORMS, clues) if is_constant(found.addends))


def _taking(forms: Sequence[Form], clues: Clues) -> Iterator[Nonlinear]:
    for form in forms:
        if clues.depth > form.depth or clues.positions[form.order - 1] >= form.order:
            continue
        seeds = tuple(clues.values[: form.order])
        addends = _left_over(form, clues)
        # Across a gap, the terms after it are a test.
        if addends is None or (clues.complete and len(addends) < 2):
            continue
        if not any(addends):
            if form is not _SUM:
                yield Nonlinear(seeds, form, NOTHING)
            continue
        for found in clues.explain(addends, form.bits * BIT + list_cost(seeds), deeper=3):
            yield Nonlinear(seeds, form, found)


def _left_over(form: Form, clues: Clues) -> list[Value | None] | None:
    """What the form leaves of each term, unless that is no small part of the latest one."""
    terms, left = clues.terms, list[Value | None]()
    latest = True
    for at in reversed(range(form.order, len(terms))):
        term, near, far = terms[at], terms[at - 1], terms[at - form.order]
        if term is None or near is None or far is None:
            left.append(None)
            continue
        try:
            rest = term - form.value(near, far)
        except NoTermError:
            return None
        if latest and 4 * magnitude(rest) > magnitude(term) + 8:
            return None
        latest = False
        left.append(rest)
    return left[::-1]
