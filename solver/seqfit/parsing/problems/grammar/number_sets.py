"""Sequences given by name: "multiples of 7", "the odd numbers between 0 and 50"."""

from dataclasses import dataclass, replace
from math import gcd

from seqfit.algebra.expression import Expr, N, add, as_expr, div, mul, power
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.words import BE, whole_number
from seqfit.problem import Given, Listed, TermFormula

_MOST_DIGITS = 50
Bounds = tuple[int, int]


@dataclass(frozen=True)
class Residues:
    """The positive whole numbers that leave `remainder` when divided by `step`."""

    step: int = 1
    remainder: int = 0

    def first_from(self, low: int) -> int:
        return low + (self.remainder - low) % self.step

    @property
    def formula(self) -> Expr:
        return add(mul(self.step, N), self.first_from(1) - self.step)


rule("integer", "<MATH>", "-4")(whole_number)
_NUMBERS = "positive? natural? positive? number|integer"
_ANY = Residues()  # just "numbers", which says nothing without a range or a divisor
means("numbers", "number", "numbers", _ANY)
means("numbers", f"consecutive? {_NUMBERS}", "natural numbers", Residues())
means("numbers", f"consecutive? positive? odd {_NUMBERS}", "odd numbers", Residues(2, 1))
means("numbers", f"consecutive? positive? even {_NUMBERS}", "even numbers", Residues(2))


@rule("numbers", "positive? integer? multiple <whole>", "multiples of 7")
def _multiples(step: int) -> Residues | None:
    return Residues(step) if step else None


@rule(
    "property",
    f",? that|which? {BE}? (divisible by)|multiple both? <whole> (and by? <whole>)?",
    "which are divisible by 9",
)
def _divisible(one: int, other: int | None) -> Residues | None:
    return _multiples(one if other is None else one and other and one * other // gcd(one, other))


@rule(
    "property",
    ",? that|which? leave|leaves|leaving|find|with remainder <whole> if? divided_by <whole>",
    "which leave remainder 2 when divided by 5",
)
def _remainder(remainder: int, step: int) -> Residues | None:
    return Residues(step, remainder) if remainder < step else None


@rule(
    "property",
    ",? that|which? ,? if divided_by <whole> ,? leave|leaves|find|yield remainder <whole>",
    "which when divided by 5 leave remainder 2",
)
def _remainder_last(step: int, remainder: int) -> Residues | None:
    return _remainder(remainder, step)


@rule(
    "bounds", "that|which? is? occur|lying? between <integer> and <integer>", "between 20 and 320"
)
def _between(low: int, high: int) -> Bounds:
    return low + 1, high - 1


@rule("bounds", "between <integer> and <integer> ,? inclusive", "between 1 and 50 inclusive")
@rule("bounds", "from? <integer> to <integer> ,? inclusive?", "from 1 to 100")
def _from_to(low: int, high: int) -> Bounds:
    return low, high


rule("bounds", "that|which? is? less_than <whole>", "below 100")(lambda high: (1, high - 1))
rule("bounds", "to|at_most <whole>", "up to 100")(lambda high: (1, high))


@rule("digits", "<whole> -? digit", "three-digit")
def _digits(digits: int) -> Bounds | None:
    return (10 ** (digits - 1), 10**digits - 1) if 0 < digits <= _MOST_DIGITS else None


@rule(
    "number_set",
    "<digits>? <numbers> <property>? (is there)? <bounds>? <property>?",
    "odd numbers below 50",
)
def _set(
    digits: Bounds | None,
    numbers: Residues,
    early: Residues | None,
    bounds: Bounds | None,
    late: Residues | None,
) -> Given | None:
    divisor = early or late
    if (early and late) or (digits and bounds) or (divisor and numbers != Residues()):
        return None
    numbers, bounds = divisor or numbers, digits or bounds
    if bounds is None:
        return None if numbers is _ANY else TermFormula(numbers.formula)
    values = range(numbers.first_from(bounds[0]), bounds[1] + 1, numbers.step)
    if not values:
        return None
    head = Listed(tuple(map(as_expr, values[:4])))
    return (
        replace(head, terms=head.terms[:3], ending=(as_expr(values[-1]),)) if values[4:] else head
    )


@rule("number_set", "<bounds>", "from 1 to 100")
def _bare_range(bounds: Bounds) -> Given | None:
    return _set(None, Residues(), None, bounds, None)


means("number_set", "square number?", "square numbers", TermFormula(power(N, 2)))
means("number_set", "cube number?", "cube numbers", TermFormula(power(N, 3)))
means(
    "number_set",
    "triangular|triangle number",
    "triangular numbers",
    TermFormula(div(mul(N, add(N, 1)), 2)),
)
