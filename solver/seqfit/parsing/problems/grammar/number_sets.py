"""Sequences given by name: "multiples of 7", "the odd numbers between 0 and 50"."""

from collections.abc import Callable
from dataclasses import dataclass
from math import lcm

from seqfit.algebra.expression import N, add, as_expr, div, earlier, mul, power
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.words import BE, whole_number
from seqfit.problem import Given, Listed, Recurrence, TermFormula

_MOST_DIGITS = 50
_SHOWN = 3
# Each remainder is a strand of a recurrence.
_LONGEST_STEP, _MOST_REMAINDERS = 1_000, 12
Givens = tuple[Given, ...]
Bounds = tuple[int, int]


@dataclass(frozen=True)
class Residues:
    """The positive whole numbers that leave one of the `remainders` when divided by `step`."""

    step: int = 1
    remainders: frozenset[int] = frozenset([0])

    def __contains__(self, number: int) -> bool:
        return number % self.step in self.remainders

    def lap_from(self, low: int) -> list[int]:
        """The first of them with each remainder."""
        return sorted(low + (each - low) % self.step for each in self.remainders)

    def joined(self, other: "Residues", both: bool) -> "Residues | None":
        step = lcm(self.step, other.step)
        if both and self.remainders == other.remainders == {0}:
            return Residues(step)
        kept = all if both else any
        return _where(step, lambda at: kept((at in self, at in other)))


def _where(step: int, test: Callable[[int], bool]) -> Residues | None:
    remainders = frozenset(filter(test, range(step))) if step <= _LONGEST_STEP else frozenset()
    return Residues(step, remainders) if 0 < len(remainders) <= _MOST_REMAINDERS else None


rule("integer", "<MATH>", "-4")(whole_number)
_NUMBERS = "positive? natural? positive? number|integer"
_ANY = Residues()  # just "numbers", which says nothing without a range or a divisor
means("numbers", "number", "numbers", _ANY)
means("numbers", f"consecutive? {_NUMBERS}", "natural numbers", Residues())
means(
    "numbers", f"consecutive? positive? odd {_NUMBERS}", "odd numbers", Residues(2, frozenset([1]))
)
means("numbers", f"consecutive? positive? even {_NUMBERS}", "even numbers", Residues(2))


@rule("numbers", "positive? integer? multiple <whole>", "multiples of 7")
def _multiples(step: int) -> Residues | None:
    return Residues(step) if step else None


_DIVISIBLE = "(divisible by)|multiple"
_LEAVES = "leave|leaves|leaving|find|gives|yield|yields|with"


@rule("divisors", "both? <whole> (and by? <whole>)?", "both 2 and 5")
def _each_of(one: int, other: int | None) -> Residues | None:
    return _multiples(lcm(one, 1 if other is None else other))


@rule("divisors", "either? <whole> or|neither by? <whole>", "2 or 5")
def _either(one: int, other: int) -> Residues | None:
    return Residues(one).joined(Residues(other), both=False) if one and other else None


rule("numbers", "multiple <divisors>", "multiples of 3 or 5")(lambda numbers: numbers)
rule("property", f",? that|which? {BE}? {_DIVISIBLE} <divisors>", "which are divisible by 9")(
    lambda numbers: numbers
)


@rule(
    "property",
    f",? that|which|but? {BE}? not|neither {_DIVISIBLE} <divisors>",
    "not divisible by 3",
)
def _not_divisible(numbers: Residues) -> Residues | None:
    return _where(numbers.step, lambda at: at not in numbers)


rule("left", f"{_LEAVES} (remainder <whole>)|(<whole> as? remainder)", "leave remainder 2")(
    lambda left: left
)


@rule(
    "property",
    ",? that|which? <left> if|on? divided_by <whole>",
    "which leave remainder 2 when divided by 5",
)
def _remainder(remainder: int, step: int) -> Residues | None:
    return Residues(step, frozenset([remainder])) if remainder < step else None


@rule(
    "property",
    ",? that|which? ,? if divided_by <whole> ,? <left>",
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
    "positive? <digits>? <numbers> <property>? (is there)? <bounds>? <property>?",
    "odd numbers below 50",
)
def _set(
    digits: Bounds | None,
    numbers: Residues,
    early: Residues | None,
    bounds: Bounds | None,
    late: Residues | None,
) -> Givens | None:
    kept: Residues | None = numbers
    for each in filter(None, (early, late)):
        kept = each if kept == Residues() else kept and kept.joined(each, both=True)
    if kept is None or (digits and bounds) or (kept is _ANY and not (digits or bounds)):
        return None
    low, high = digits or bounds or (1, None)
    lap = kept.lap_from(low)
    opening = [each + turn * kept.step for turn in range(_SHOWN + 2) for each in lap]
    shown = max(_SHOWN, len(lap))
    rule = Recurrence(0, add(earlier(len(lap)), kept.step))
    if high is None:
        first = Listed(tuple(map(as_expr, lap)), endless=True)
        return (
            (rule, first) if lap[1:] else (TermFormula(add(mul(kept.step, N), lap[0] - kept.step)),)
        )
    if opening[shown + 1] > high:
        few = [each for each in opening if each <= high]
        return (Listed(tuple(map(as_expr, few))),) if few else None
    last = kept.lap_from(high - kept.step + 1)[-1]
    listed = Listed(tuple(map(as_expr, opening[:shown])), (as_expr(last),))
    return (rule, listed) if lap[1:] else (listed,)


@rule("number_set", "<bounds>", "from 1 to 100")
def _bare_range(bounds: Bounds) -> Givens | None:
    return _set(None, Residues(), None, bounds, None)


means("number_set", "square number?", "square numbers", (TermFormula(power(N, 2)),))
means("number_set", "cube number?", "cube numbers", (TermFormula(power(N, 3)),))
means(
    "number_set",
    "triangular|triangle number",
    "triangular numbers",
    (TermFormula(div(mul(N, add(N, 1)), 2)),),
)
