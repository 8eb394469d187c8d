"""Cutting a long formula down, and up."""

from collections.abc import Iterator
from dataclasses import dataclass

from seqfit.algebra.expression import Expr, Number, Product, Quotient, Sum, Symbol, split_sign
from seqfit.display.diagram import DOTS


@dataclass(frozen=True)
class FormulaPart:
    """A piece of a formula, with the signs and brackets round it. A line may break before it."""

    before: str
    expr: Expr
    after: str = ""


def ends_of(expr: Expr, most: int) -> Expr:
    """The expression with dots for the middle of any sum or product of more than `most` pieces."""

    def kept(pieces: tuple[Expr, ...]) -> tuple[Expr, ...]:
        if len(pieces) > most:
            pieces = (*pieces[: most - 2], Symbol(DOTS), pieces[-1])
        return tuple(ends_of(piece, most) for piece in pieces)

    match expr:
        case Sum(terms):
            return Sum(kept(terms))
        case Product(factors):
            return Product(kept(factors))
        case Quotient(numerator, denominator):
            return Quotient(ends_of(numerator, most), ends_of(denominator, most))
    return expr


def split(part: FormulaPart) -> list[FormulaPart]:
    """The part as smaller ones that read the same in a row; itself if it cannot be broken."""
    negative, size = split_sign(part.expr)
    parts = list(_pieces(size))
    if len(parts) < 2:
        return [part]
    if negative and isinstance(size, Sum):
        parts = _wrapped("(", parts, ")")
    return _wrapped(part.before + ("−" if negative else ""), parts, part.after)


def _pieces(expr: Expr) -> Iterator[FormulaPart]:
    match expr:
        case Sum((first, *rest)):
            yield _operand("", first) if isinstance(first, Sum) else FormulaPart("", first)
            for negative, size in map(split_sign, rest):
                yield _operand(" − " if negative else " + ", size)
        case Product(factors):
            for at, factor in enumerate(factors):
                yield _operand("" if not at or isinstance(factor, Sum) else " · ", factor)
        case Quotient(numerator, denominator):
            yield _operand("", numerator)
            whole = isinstance(denominator, Number) and denominator.value.denominator == 1
            yield _operand(" / ", denominator) if whole else FormulaPart(" / (", denominator, ")")


def _operand(sign: str, expr: Expr) -> FormulaPart:
    loose = isinstance(expr, Sum) or split_sign(expr)[0]
    return FormulaPart(f"{sign}(", expr, ")") if loose else FormulaPart(sign, expr)


def _wrapped(before: str, parts: list[FormulaPart], after: str) -> list[FormulaPart]:
    first, *middle, last = parts
    return [
        FormulaPart(before + first.before, first.expr, first.after),
        *middle,
        FormulaPart(last.before, last.expr, last.after + after),
    ]
