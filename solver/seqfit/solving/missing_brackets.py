"""What a formula would be with one more pair of brackets."""

from collections.abc import Iterator

from seqfit.algebra.expression import Expr, Number, Power, Product, Quotient, Sum


def with_more_brackets(expr: Expr) -> Iterator[tuple[Expr, str]]:
    """Each such formula, and what the brackets go round.

    >>> from seqfit.algebra.expression import N, add, power
    >>> from seqfit.display.formula_text import as_text
    >>> [(as_text(form), part) for form, part in with_more_brackets(add(power(2, N), -1))]
    [('2^(n−1)', 'the whole exponent')]
    """
    match expr:
        case Sum(terms):
            for at in range(len(terms) - 1):
                for joined, part in _joined(terms[at], terms[at + 1]):
                    rest = (*terms[:at], joined, *terms[at + 2 :])
                    yield Sum(rest) if rest[1:] else joined, part
            for at, term in enumerate(terms):
                for changed, part in with_more_brackets(term):
                    yield Sum((*terms[:at], changed, *terms[at + 1 :])), part
        case Product((*front, Number(sign), Power(Number(base), exponent))) if sign == -1:
            yield Product((*front, Power(Number(-base), exponent))), "the negative number"
        case Product((*front, Power(base, exponent), last)):
            whole = Power(base, Product((exponent, last)))
            yield Product((*front, whole)), "the whole exponent"
        case Product((*front, last)) if front:
            for changed, part in with_more_brackets(last):
                yield Product((*front, changed)), part
        case Quotient(top, Power(bottom, exponent)):
            yield Power(Quotient(top, bottom), exponent), "the whole fraction"


def _joined(left: Expr, right: Expr) -> Iterator[tuple[Expr, str]]:
    """Two neighbours in a sum, with the sign between them pulled inside one."""
    match left:
        case Power(base, exponent):
            yield Power(base, Sum((exponent, right))), "the whole exponent"
        case Quotient(top, bottom):
            yield Quotient(top, Sum((bottom, right))), "the whole bottom of the fraction"
        case Product((*front, last)):
            yield Product((*front, Sum((last, right)))), "all that is multiplied"
    # In 3·2^n − 1, the sign may belong to the last factor.
    match left:
        case Product((*front, last)):
            yield from ((Product((*front, new)), part) for new, part in _joined(last, right))
        case Quotient(top, bottom):
            yield from ((Quotient(top, new), part) for new, part in _joined(bottom, right))
    match right:
        case Quotient(top, bottom):
            yield Quotient(Sum((left, top)), bottom), "the whole top of the fraction"
        case Product((first, *rest)):
            yield Product((Sum((left, first)), *rest)), "all that is multiplied"
