"""What the shape of a formula proves about every one of its terms."""

from fractions import Fraction

from seqfit.algebra.expression import ONE, ZERO, Call, Expr, N, Power, Product, Quotient, Sum
from seqfit.problem.quantities import OF_THE_SEQUENCE, children, rewritten, walk
from seqfit.symbolic.exact import divided, expr_of, raised, substituted, symbols_in, value_of, whole

_MAX_PARTS = 40
# A sum of parts like nᵈ·bⁿ, as the highest d for each b.
_Parts = dict[Expr, int]


def is_rational(formula: Expr) -> bool:
    """Whether N is only added, multiplied, divided and raised to whole powers."""
    match formula:
        case Call():
            return N not in symbols_in(formula)
        case Power(base, exponent) if N in symbols_in(formula):
            fixed = not symbols_in(exponent) and whole(value_of(exponent)) is not None
            return fixed and is_rational(base)
    return all(map(is_rational, children(formula)))


def order_of_formula(formula: Expr) -> int | None:
    """The order of a linear recurrence that it obeys, if it is made of parts like nᵈ·bⁿ.

    >>> from seqfit.algebra.expression import add, mul, power
    >>> order_of_formula(add(mul(N, power(2, N)), 1))
    3
    """
    parts = _parts(formula)
    return None if parts is None else sum(degree + 1 for degree in parts.values())


def order_of_recurrence(formula: Expr, depth: int) -> int | None:
    """The same, if it adds fixed multiples of the last `depth` terms to such a formula."""
    if not _is_linear(formula):
        return None
    rest = order_of_formula(rewritten(formula, lambda part: ZERO if _is_term(part) else None))
    return None if rest is None else depth + rest


def steps_back(part: Expr) -> int | None:
    """The k of a term a(N − k)."""
    if not isinstance(part, Call) or part.name != "a" or not is_rational(part.arguments[0]):
        return None
    return (
        None if uses_terms(part.arguments[0]) else whole(value_of(N) - value_of(part.arguments[0]))
    )


def uses_terms(expr: Expr) -> bool:
    return any(map(_is_term, walk(expr)))


def _is_term(part: Expr) -> bool:
    return isinstance(part, Call) and part.name in OF_THE_SEQUENCE


def _is_linear(expr: Expr) -> bool:
    if not uses_terms(expr):
        return True
    match expr:
        case Sum(terms):
            return all(map(_is_linear, terms))
        case Product(factors):
            varying = [part for part in factors if uses_terms(part) or N in symbols_in(part)]
            return len(varying) == 1 and _is_linear(varying[0])
        case Quotient(top, bottom):
            return not uses_terms(bottom) and N not in symbols_in(bottom) and _is_linear(top)
    return steps_back(expr) is not None


def _parts(expr: Expr) -> _Parts | None:
    if N not in symbols_in(expr):
        return {ONE: 0}
    match expr:
        case Sum(terms):
            total: _Parts = {}
            for parts in map(_parts, terms):
                if parts is None:
                    return None
                total |= {base: max(degree, total.get(base, 0)) for base, degree in parts.items()}
            return total
        case Product(factors):
            return _product([_parts(factor) for factor in factors])
        case Quotient(top, bottom):
            return _product([_parts(top), _reciprocal(_parts(bottom))])
        case Power(base, exponent):
            return _power(base, exponent)
    return {ONE: 1} if expr == N else None


def _power(base: Expr, exponent: Expr) -> _Parts | None:
    if N not in symbols_in(exponent):
        times = whole(value_of(exponent))
        if times is None or abs(times) > _MAX_PARTS:
            return None
        return _product([_parts(base) if times > 0 else _reciprocal(_parts(base))] * abs(times))
    if N in symbols_in(base) or _parts(exponent) != {ONE: 1} or not value_of(base):
        return None
    at_0, at_1 = (value_of(substituted(exponent, {N: index})) for index in (ZERO, ONE))
    return {expr_of(raised(value_of(base), at_1 - at_0)): 0}


def _reciprocal(parts: _Parts | None) -> _Parts | None:
    if parts is None or list(parts.values()) != [0]:
        return None
    return {expr_of(divided(Fraction(1), value_of(base))): 0 for base in parts}


def _product(factors: list[_Parts | None]) -> _Parts | None:
    total: _Parts = {ONE: 0}
    for parts in factors:
        if parts is None or len(total) * len(parts) > _MAX_PARTS:
            return None
        before, total = total, {}
        for left, left_degree in before.items():
            for right, right_degree in parts.items():
                base = expr_of(value_of(Product((left, right))))
                total[base] = max(left_degree + right_degree, total.get(base, 0))
    return total
