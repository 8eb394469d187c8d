"""Closed forms in real numbers: powers, Binet's form, sines and cosines, and factorials."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from math import factorial, lcm, prod

from flint import fmpq_mat, fmpz

from seqfit.algebra.expression import (
    PI,
    Expr,
    Quotient,
    Sum,
    add,
    call,
    div,
    mul,
    power,
    split_sign,
    sub,
)
from seqfit.algebra.polynomial import Polynomial, from_flint, to_flint
from seqfit.algebra.rationals import Value, magnitude, raised, size
from seqfit.patterns.floor_form import floor_form
from seqfit.patterns.frame import Frame, shortest, written_length
from seqfit.patterns.linear_recurrence import LinearRecurrence, linear_form
from seqfit.patterns.pattern import Pattern

_MAX_ORDER = 12
_MAX_BITS = 64
_MAX_SHIFT = 12
# In characters. A longer form with roots or angles in it says less than the recurrence.
_READABLE = 64
_READABLE_FLOORS = 40
# The angle of a complex root of x² − sx + p, in half turns, by s²/p when s ≥ 0.
_ANGLES = {0: Fraction(1, 2), 1: Fraction(1, 3), 2: Fraction(1, 4), 3: Fraction(1, 6)}


def formula_of(pattern: Pattern, frame: Frame) -> Expr | None:
    """Its own, or else the one that its constant-coefficient recurrence gives."""
    if (formula := pattern.formula(frame)) is not None:
        return formula
    form = linear_form(pattern)
    if form is None:
        return None
    # A floor is plainer than the sines or signs that would say the same.
    floors = floor_form(form, frame)
    if floors is not None and written_length(floors) <= _READABLE_FLOORS:
        return floors
    return closed_form(form, frame)


def exponential(weight: Polynomial, base: Value, frame: Frame) -> Expr:
    """weight(position)·base^position, with the exponent shifted to where it reads best."""
    if base == 1 or not weight:
        return frame.written(weight)
    shifts = [0]
    aligned = frame.origin / frame.step
    if base.denominator == 1 == aligned.denominator and abs(aligned) <= _MAX_SHIFT:
        shifts.insert(0, aligned.numerator)
    if magnitude(base) != 1 and size(base) <= _MAX_BITS:
        leading = abs(weight.coefficients[-1])
        # 2^(n + 1) reads better than 2·2^n, but (1/3)^(n − 5) worse than 81·(1/3)^(n − 1).
        nearby = range(-_MAX_SHIFT if base.denominator == 1 else 0, _MAX_SHIFT + 1)
        growth, wanted = to_flint(magnitude(base)), to_flint(leading)
        shifts = [shift for shift in nearby if growth**shift == wanted] or shifts
    forms = [
        (weight * raised(base, -shift), power(base, frame.position(shift))) for shift in shifts
    ]
    # A fraction is harder to read than its length suggests.
    whole = [form for form in forms if frame.in_index(form[0]).flint.denom() == 1]
    return shortest(scaled_by(frame.written(factor), rest) for factor, rest in whole or forms)


def closed_form(form: LinearRecurrence, frame: Frame) -> Expr | None:
    """The sum of one part for each factor of the characteristic polynomial, if all are readable."""
    characteristic = form.characteristic
    if not 0 < characteristic.degree <= _MAX_ORDER or not characteristic.coefficients[0]:
        return None
    factors = [
        (Polynomial(factor / factor.leading_coefficient()), times)
        for factor, times in characteristic.flint.factor()[1]
    ]
    if any(factor.degree > 2 or (factor.degree == 2 and times > 1) for factor, times in factors):
        return None
    factors.sort(key=lambda pair: (-pair[0].degree, _growth_order(-pair[0].coefficients[0])))
    weights = _weights(factors, form.seeds)
    total = _sum_of_parts(factors, weights, frame)
    if total is None or any(factor.degree == 2 for factor, _ in factors):
        return total if total and written_length(total) <= _READABLE else None
    common = lcm(*(weight.denominator for weight in weights))
    above = _sum_of_parts(factors, [weight * common for weight in weights], frame)
    if isinstance(above, Sum) and written_length(above) <= written_length(total) + 2:
        return div(above, common)
    return total


def _sum_of_parts(
    factors: list[tuple[Polynomial, int]], all_weights: list[Fraction], frame: Frame
) -> Expr | None:
    weights, parts = iter(all_weights), []
    for factor, times in factors:
        own = [next(weights) for _ in range(factor.degree * times)]
        if factor.degree == 1:
            parts.append(exponential(Polynomial(own), -factor.coefficients[0], frame))
        elif (pair := _conjugate_pair(factor, own[0], own[1], frame)) is not None:
            parts.append(pair)
        else:
            return None
    return add(*sorted(parts, key=lambda part: split_sign(part)[0] and len(parts) == 2))


def factorial_form(first: Value, top: Polynomial, bottom: Polynomial, frame: Frame) -> Expr | None:
    """The terms whose ratio from position k to k + 1 is top(k)/bottom(k), in factorials."""
    if not top or max(top.bits, bottom.bits) > _MAX_BITS:
        return None
    base = top.coefficients[-1] / bottom.coefficients[-1]
    powers: Counter[tuple[int, int]] = Counter()  # of (times·k + plus)!, by (times, plus)
    for polynomial, side in ((top, 1), (bottom, -1)):
        for factor, times in polynomial.flint.factor()[1]:
            start = from_flint(factor[0] / factor[1]) if factor.degree() == 1 else Fraction(0)
            if not 0 < start <= 100 or start.denominator > 2:
                return None
            if start.denominator == 1:
                powers[1, int(start) - 1] += side * times
            else:
                powers[2, 2 * int(start)] += side * times
                powers[1, int(start)] -= side * times
                base /= Fraction(4) ** (side * times)
    scale = first / prod(
        (Fraction(factorial(plus)) ** times for (_, plus), times in powers.items()),
        start=Fraction(1),
    )

    def side_of(sign: int) -> Iterator[Expr]:
        for (times, plus), count in sorted(powers.items(), reverse=True):
            if count * sign > 0:
                yield power(call("factorial", frame.position(plus, times)), count * sign)

    if base.numerator == 1:
        above: Expr = mul(scale.numerator)
        below = exponential(Polynomial([scale.denominator]), base.denominator, frame)
    else:
        above, below = exponential(Polynomial([scale]), base, frame), mul(1)
    return div(mul(above, *side_of(1)), mul(below, *side_of(-1)))


def scaled_by(left: Expr, right: Expr) -> Expr:
    """The product, over one line if either side is a fraction."""
    tops = [side.numerator if isinstance(side, Quotient) else side for side in (left, right)]
    bottoms = [side.denominator for side in (left, right) if isinstance(side, Quotient)]
    return div(mul(*tops), mul(*bottoms))


def _growth_order(root: Fraction) -> tuple[bool, Fraction, bool]:
    """Powers from the fastest down, then the polynomial, then the alternating part."""
    return abs(root) == 1, -abs(root), root < 0


def _weights(factors: list[tuple[Polynomial, int]], seeds: tuple[Value, ...]) -> list[Fraction]:
    """For a root, the coefficients of its polynomial; for a pair of roots, its first two terms."""
    count, basis = len(seeds), []
    for factor, times in factors:
        constant, linear = factor.coefficients[:2]
        if factor.degree == 1:
            basis += [[at**j * (-constant) ** at for at in range(count)] for j in range(times)]
            continue
        for column in ([Fraction(1), Fraction(0)], [Fraction(0), Fraction(1)]):
            while len(column) < count:
                column.append(-linear * column[-1] - constant * column[-2])
            basis.append(column)
    matrix = fmpq_mat([[to_flint(entry) for entry in column] for column in basis]).transpose()
    solution = matrix.solve(fmpq_mat([[to_flint(seed)] for seed in seeds]))
    return [from_flint(solution[at, 0]) for at in range(count)]


def _conjugate_pair(
    factor: Polynomial, first: Fraction, second: Fraction, frame: Frame
) -> Expr | None:
    """The solution of a(k + 2) = total·a(k + 1) − product·a(k) that starts first, second."""
    product, total = factor.coefficients[0], -factor.coefficients[1]
    discriminant = total**2 - 4 * product
    if factor.bits > _MAX_BITS // 4 or (discriminant > 0 and not total):
        return None
    if discriminant < 0 and total**2 / product not in _ANGLES:
        return None
    write = _binet if discriminant > 0 else _waves
    forms = []
    # Counted from a term further back, one half of the solution often vanishes.
    for shift in range(_MAX_SHIFT):
        odd = 2 * second - total * first
        if shift < 2 or not first or not odd:
            forms.append(write(total, product, first, odd, frame.moved(-shift)))
        first, second = (total * first - second) / product, first
    return shortest(forms)


def _binet(total: Fraction, product: Fraction, even: Fraction, odd: Fraction, frame: Frame) -> Expr:
    """even·(r^k + s^k)/2 + odd·(r^k − s^k)/(2(r − s)) for the roots r and s."""
    width, radicand = _square_root(total**2 - 4 * product)
    surd = call("sqrt", radicand)
    high, low = (
        power(_surd_sum(total / 2, sign * width / 2, surd), frame.position()) for sign in (1, -1)
    )
    weight = odd / (2 * width)
    if not even:
        return div(mul(weight.numerator, sub(high, low)), mul(weight.denominator, surd))
    if not odd:
        return mul(even / 2, add(high, low))
    return add(
        mul(_surd_sum(even / 2, weight / radicand, surd), high),
        mul(_surd_sum(even / 2, -weight / radicand, surd), low),
    )


def _waves(total: Fraction, product: Fraction, even: Fraction, odd: Fraction, frame: Frame) -> Expr:
    turn = _ANGLES[int(total**2 / product)]
    turn = 1 - turn if total < 0 else turn
    angle = div(mul(turn.numerator, PI, frame.position()), turn.denominator)
    width, radicand = _square_root(4 * product - total**2)
    sine = mul(odd / (width * radicand), _surd(radicand), call("sin", angle))
    radius, inside = _square_root(product)
    growth = power(mul(radius, _surd(inside)), frame.position())
    return mul(growth, add(mul(even, call("cos", angle)), sine))


def _surd(radicand: int) -> Expr:
    return mul(1) if radicand == 1 else call("sqrt", radicand)


def _surd_sum(rational: Fraction, weight: Fraction, surd: Expr) -> Expr:
    """rational + weight·surd over one denominator, the rational part first."""
    common = lcm(rational.denominator, weight.denominator)
    return div(Sum((mul(rational * common), mul(weight * common, surd))), common)


def _square_root(value: Fraction) -> tuple[Fraction, int]:
    """The w and squarefree d with √value = w√d."""
    factors = fmpz(value.numerator * value.denominator).factor()
    outside = prod(int(prime) ** (times // 2) for prime, times in factors)
    return Fraction(outside, value.denominator), prod(int(p) for p, times in factors if times % 2)
