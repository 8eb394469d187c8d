"""The quantities of a sequence, as leaves and calls in an ordinary formula tree.

"The 7th term exceeds the 5th by 12" relates `nth(7)` to `add(nth(5), 12)`. A Symbol of one letter
is an unknown of the asker's. The names here are longer, so the two never clash.
"""

from collections.abc import Callable, Iterator

from seqfit.algebra.expression import (
    Call,
    Expr,
    Operand,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    call,
)

DIFFERENCE = Symbol("common difference")
RATIO = Symbol("common ratio")
SECOND_DIFFERENCE = Symbol("second difference")
COUNT = Symbol("number of terms")
INFINITY = Symbol("infinity")  # only as the upper end of a sum


def term(index: Operand) -> Expr:
    """The term with this subscript: `u_5` is `term(5)`, wherever counting starts."""
    return call("a", index)


def nth(place: Operand) -> Expr:
    """The term in this place: "the 5th term" is `nth(5)`, which is `term(4)` if there is a u_0."""
    return call("nth", place)


def from_end(place: Operand) -> Expr:
    """The 9th term from the end is `from_end(9)`, and the last term is `from_end(1)`."""
    return call("from_end", place)


def sum_first(count: Operand) -> Expr:
    """`S_10` is `sum_first(10)`. The count may be COUNT (all the terms) or INFINITY."""
    return call("S", count)


def sigma(body: Operand, letter: Symbol, low: Operand, high: Operand) -> Expr:
    """The sum of `body` as `letter` runs from low to high, which may be INFINITY.

    The body may hold terms: "the sum of the 5th to the 9th terms" is `sigma(nth(k), k, 5, 9)`.
    """
    return call("sigma", body, letter, low, high)


FIRST = nth(1)
LAST = from_end(1)
TOTAL = sum_first(COUNT)
SUM_TO_INFINITY = sum_first(INFINITY)
# The calls above that need a sequence to have a value.
OF_THE_SEQUENCE = ("a", "nth", "from_end", "S")


def children(expr: Expr) -> tuple[Expr, ...]:
    match expr:
        case Sum(parts) | Product(parts) | Call(_, parts):
            return parts
        case Quotient(left, right) | Power(left, right):
            return left, right
    return ()


def walk(expr: Expr) -> Iterator[Expr]:
    """The expression and everything in it, outside first."""
    yield expr
    for child in children(expr):
        yield from walk(child)


def rewritten(expr: Expr, change: Callable[[Expr], Expr | None]) -> Expr:
    """The expression with each outermost part for which `change` gives something replaced."""
    if (changed := change(expr)) is not None:
        return changed
    parts = tuple(rewritten(child, change) for child in children(expr))
    match expr:
        case Sum() | Product():
            return type(expr)(parts)
        case Quotient() | Power():
            return type(expr)(*parts)
        case Call(name):
            return Call(name, parts)
    return expr


def letters_in(expr: Expr) -> set[str]:
    """The asker's letters in the expression, but for those that a sigma runs over."""
    if isinstance(expr, Symbol):
        return {expr.name} if len(expr.name) == 1 else set()
    if isinstance(expr, Call) and expr.name == "sigma":
        body, letter, low, high = map(letters_in, expr.arguments)
        return (body - letter) | low | high
    return {letter for child in children(expr) for letter in letters_in(child)}


def needs_sequence(expr: Expr) -> bool:
    """Whether the expression holds a term, a sum of terms, d, r or the count."""
    return any(
        part in (DIFFERENCE, RATIO, SECOND_DIFFERENCE, COUNT)
        or (isinstance(part, Call) and part.name in OF_THE_SEQUENCE)
        for part in walk(expr)
    )


def calls_in(expr: Expr, name: str) -> list[Call]:
    return [part for part in walk(expr) if isinstance(part, Call) and part.name == name]
