"""The rule of a list whose terms are all written alike, as 1×2, 2×3, 3×4 are."""

from collections.abc import Sequence

from seqfit.algebra.expression import Call, Expr, Number, Power, Product, Quotient, Sum
from seqfit.givens.progressions import Arithmetic, Geometric
from seqfit.problem.quantities import children


def formula_of_shape(terms: Sequence[Expr], start: int, ending: Sequence[Expr] = ()) -> Expr | None:
    """If the numbers in each slot make a progression. A third term tests one, or a last does.

    >>> from seqfit.algebra.expression import as_expr
    >>> from seqfit.display.formula_text import as_text
    >>> terms = [Product((as_expr(n), as_expr(n + 2))) for n in (1, 3, 5)]
    >>> as_text(formula_of_shape(terms, 1))
    '(2n − 1)(2n + 1)'
    """
    is_tested = terms[2:] or (terms[1:] and ending and _outline(ending[0]) == _outline(terms[0]))
    return _slots(terms, start) if is_tested and children(terms[0]) else None


def _slots(terms: Sequence[Expr], start: int) -> Expr | None:
    first = terms[0]
    if all(term == first for term in terms):
        return first
    numbers = [term.value for term in terms if isinstance(term, Number)]
    if len(numbers) == len(terms):
        found = Arithmetic.through(numbers, start) or Geometric.through(numbers, start)
        return None if found is None else found.formula
    if len({_outline(term) for term in terms}) > 1:
        return None
    columns = zip(*map(children, terms), strict=True)
    filled = [_slots(column, start) for column in columns]
    parts = tuple(part for part in filled if part is not None)
    if not parts or len(parts) < len(filled):
        return None
    match first:
        case Sum() | Product():
            return type(first)(parts)
        case Quotient() | Power():
            return type(first)(*parts)
        case Call(name):
            return Call(name, parts)
    return None


def _outline(term: Expr) -> tuple[type, str, int]:
    return type(term), term.name if isinstance(term, Call) else "", len(children(term))
