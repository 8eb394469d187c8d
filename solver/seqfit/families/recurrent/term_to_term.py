"""A rule for the steps from term to term: differences, ratios, or operations taken in turn."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle, pairwise, product
from math import gcd, lcm
from operator import add, mul, sub

from seqfit.algebra import expression
from seqfit.algebra.differences import differences_with_gaps
from seqfit.algebra.expression import Expr
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Terms, Value, present, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.families.explicit.geometric import Geometric
from seqfit.families.explicit.periodic import Periodic
from seqfit.families.explicit.polynomial import PolynomialPattern, is_constant
from seqfit.patterns.closed_form import factorial_form
from seqfit.patterns.costs import BIT, log2, number_cost
from seqfit.patterns.diagram_rows import (
    between,
    delta_rows,
    labelled,
    operations,
    step_text,
    with_step,
)
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

_ADDING_COST, _SCALING_COST = 3 * BIT, 4 * BIT
_CYCLE_COST, _CYCLE_SIGN_COST = BIT, 2 * BIT
_HALVES_SAVING = 7 * BIT  # ×1, ×1.5, ×2, ×2.5 is a favourite of exams

_HALVES = ((ratio(1, 2),), (ratio(-1, 2),))
_APPLY: dict[str, Callable[[Value, Value], Value]] = {"+": add, "−": sub, "×": mul, "÷": ratio}
_INVERSE = {"+": "−", "−": "+", "×": "÷", "÷": "×"}
_VERBS = {"+": "add", "−": "subtract", "×": "multiply", "÷": "divide"}
_NAMES = {"+": "differences", "−": "drops", "×": "ratios", "÷": "divisors"}
_LONGEST_CYCLE = 4
# Ratios with larger denominators than these are an accident, or belong to the term-ratio family.
_MAX_DENOMINATOR = 10
_MAX_DENOMINATOR_IN_CYCLE = 2


@dataclass(frozen=True)
class TermToTerm(Pattern):
    first: Value
    signs: str  # the operations, taken in turn
    operands: Pattern

    hint = "Write down the step from each term to the next."

    @property
    def kind(self) -> str:
        if self.takes_turns:
            return "operation-cycle"
        return "differences" if self.signs in "+−" else "ratios"

    @property
    def takes_turns(self) -> bool:
        return len(self.signs) > 1 or bool(self._period)

    @property
    def title(self) -> str:
        if self._period:
            return "Repeating steps"
        return "Alternating steps" if len(self.signs) > 1 else f"Pattern in the {self.kind}"

    @property
    def needs(self) -> int:
        return 1 + max(self.operands.needs, len(self.signs))

    @property
    def order(self) -> int | None:
        if self._period:
            return 2 * self._period
        inner = self.operands.order
        return len(self.signs) * inner + 1 if inner and not self.signs.strip("+−") else None

    @property
    def _period(self) -> int | None:
        """After how many steps they repeat, numbers and all."""
        if isinstance(self.operands, Periodic):
            return lcm(len(self.signs), len(self.operands.block))
        return len(self.signs) if is_constant(self.operands) else None

    def terms(self) -> Iterator[Value]:
        term = self.first
        yield term
        for apply, operand in zip(cycle([_APPLY[s] for s in self.signs]), self.operands.terms()):
            term = apply(term, operand)
            yield term

    def compute_cost(self) -> int:
        # A block of operands as long as the cycle need not say its length again.
        shared = isinstance(self.operands, Periodic) and self._period == len(self.signs)
        saving = 2 * log2(len(self.signs)) if shared else 0
        if self.signs == "×" and isinstance(self.operands, PolynomialPattern):
            saving += _HALVES_SAVING if self.operands.edge[1:] in _HALVES else 0
        return _signs_cost(self.signs) + number_cost(self.first) + self.operands.cost - saving

    def earlier(self) -> "TermToTerm | None":
        if (operands := self.operands.earlier()) is None:
            return None
        first = _APPLY[_INVERSE[self.signs[-1]]](self.first, next(operands.terms()))
        return TermToTerm(first, self.signs[-1] + self.signs[:-1], operands)

    def formula(self, frame: Frame) -> Expr | None:
        if self.signs not in ("×", "÷"):
            return None
        if isinstance(self.operands, PolynomialPattern):
            sides = self.operands.polynomial, Polynomial([1])
            top, bottom = sides if self.signs == "×" else sides[::-1]
            return factorial_form(self.first, top, bottom, frame)
        if isinstance(self.operands, Geometric):
            half = ratio(1, 2)
            growth = expression.mul(
                expression.power(self.operands.first, frame.position()),
                expression.power(self.operands.factor, frame.written(Polynomial([0, -half, half]))),
            )
            return (expression.mul if self.signs == "×" else expression.div)(self.first, growth)
        return None

    def recurrence(self, frame: Frame) -> Expr | None:
        operand = self.operands.formula(frame.moved(1))
        if self.takes_turns or operand is None:
            return None
        if self.signs == "×":
            return expression.mul(operand, frame.earlier(1))
        if self.signs == "+":
            return expression.add(frame.earlier(1), operand)
        return (expression.sub if self.signs == "−" else expression.div)(frame.earlier(1), operand)

    def describe(self, frame: Frame) -> str:
        whose = "the steps" if frame.is_outermost else f"the steps between {frame.subject}"
        if self._period:
            return f"{whose} repeat `{self._step_list(self._period, frame)}`"
        if len(self.signs) == 1:
            return self.operands.describe(frame.part(f"the {_NAMES[self.signs]}"))
        *others, last = (_VERBS[sign] for sign in self.signs)
        numbers = self.operands.describe(frame.part("the numbers used"))
        steps = self._step_list(max(4, len(self.signs) + 1), frame)
        return f"{whose} `{steps}, …` {', '.join(others)} and {last} in turn, and {numbers}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        own = between(cells, first_terms(self.operands, len(cells) - 1))
        below = self.operands.rows(own, frame.part("the steps"))
        if self.signs == "+" and not self._period:
            return delta_rows(own, below)
        return labelled("step", operations(own, cycle(self.signs), frame), below)

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        if not position:
            return None
        sign = self.signs[(position - 1) % len(self.signs)]
        operand = first_terms(self.operands, position)[-1]
        return with_step(frame.operand(terms[position - 1]), sign, operand, frame)

    def _step_list(self, count: int, frame: Frame) -> str:
        pairs = zip(cycle(self.signs), first_terms(self.operands, count))
        return ", ".join(step_text(sign, operand, frame) for sign, operand in pairs)


def _signs_cost(signs: str) -> int:
    if len(signs) == 1:
        return _ADDING_COST if signs in "+−" else _SCALING_COST
    return _CYCLE_COST + len(signs) * _CYCLE_SIGN_COST


def find_single(clues: Clues) -> Iterator[TermToTerm]:
    """The same operation at every step."""
    yield from _explained(clues, *_additive(differences_with_gaps(clues.terms)), deeper=1)
    if scaling := _multiplicative(list(pairwise(clues.terms)), _MAX_DENOMINATOR):
        yield from _explained(clues, *scaling, deeper=1)


def find_cycles(clues: Clues) -> Iterator[TermToTerm]:
    pairs, changes = list(pairwise(clues.terms)), differences_with_gaps(clues.terms)
    for period in range(2, min(_LONGEST_CYCLE, len(pairs) - 1) + 1):
        choices = []
        for slot in range(period):
            scaling = _multiplicative(pairs[slot::period], _MAX_DENOMINATOR_IN_CYCLE)
            adding = _additive(changes[slot::period])
            # Standing still is +0, not ×1.
            choices.append([adding, scaling] if scaling and any(adding[1]) else [adding])
        for choice in product(*choices):
            signs = "".join(sign for sign, _ in choice)
            if signs in (signs * 2)[1:-1] or (period > 2 and not signs.strip("+−")):
                continue  # a shorter cycle, or plain differences
            operands = tuple(choice[at % period][1][at // period] for at in range(len(pairs)))
            yield from _explained(clues, signs, operands, deeper=1 if period == 2 else 3)


def _explained(clues: Clues, signs: str, operands: Terms, deeper: int) -> Iterator[TermToTerm]:
    first = clues.values[0]
    spent = _signs_cost(signs) + number_cost(first) - 2 * log2(len(signs))
    spent -= _HALVES_SAVING if signs == "×" else 0
    for pattern in clues.explain(operands, spent, deeper):
        # Plain polynomials and geometric sequences have families of their own.
        plain = isinstance(pattern, PolynomialPattern) and (signs in "+−" or not pattern.degree)
        if len(signs) > 1 or not plain:
            yield TermToTerm(first, signs, pattern)


def _additive(changes: Terms) -> tuple[str, Terms]:
    known = present(changes)
    if known and max(known) <= 0 and any(known):
        return "−", tuple(None if change is None else -change for change in changes)
    return "+", changes


def _denominator(top: Value, bottom: Value) -> int:
    """Of their ratio, without the cost of a Fraction where both are whole."""
    if type(top) is int and type(bottom) is int:
        return abs(bottom) // gcd(top, bottom)
    return ratio(top, bottom).denominator


def _multiplicative(
    pairs: Sequence[tuple[Value | None, Value | None]], denominator: int
) -> tuple[str, Terms] | None:
    """The ratios or the divisors, whichever are simple."""
    for sign in "×÷":
        operands: list[Value | None] = []
        for left, right in pairs:
            if left is None or right is None:
                operands.append(None)
                continue
            top, bottom = (right, left) if sign == "×" else (left, right)
            if not top or not bottom or _denominator(top, bottom) > denominator:
                break
            operands.append(ratio(top, bottom))
        else:
            if sign == "÷" or any(abs(factor.numerator) > 1 for factor in present(operands)):
                return sign, tuple(operands)
    return None
