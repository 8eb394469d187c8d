"""The value of a quantity: a term, a sum, d or r, the number of terms, or an unknown."""

from dataclasses import replace
from fractions import Fraction

from seqfit.algebra.expression import Call, Expr, Number, Symbol
from seqfit.asks.answer import Answer
from seqfit.asks.asking import Asking, short_ordinal
from seqfit.asks.value_working import tidy, value_working
from seqfit.asks.writer import Writer, magnitude, rounded
from seqfit.display.formula_text import as_text
from seqfit.display.prose import counted
from seqfit.givens.case import NotFixedError
from seqfit.givens.facts import is_quantity
from seqfit.problem import Value
from seqfit.problem.quantities import (
    COUNT,
    DIFFERENCE,
    INFINITY,
    LAST,
    RATIO,
    SECOND_DIFFERENCE,
    calls_in,
    letters_in,
    nth,
    sum_first,
    term,
    walk,
)
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import approximate, expr_of, letters_of, symbols_in

_MAX_PLACES = 30


def answer(ask: Value, asking: Asking) -> list[Answer]:
    quantity, writer = ask.quantity, asking.writer
    if (places := _middle_places(quantity, asking)) is not None:
        answers = (found for place in places for found in answer(Value(nth(place)), asking))
        return [
            replace(each, title=f"Middle term, the {each.title.removesuffix(' term')}")
            for each in answers
        ]
    value = asking.value(quantity)
    quantity = _with_its_place(quantity, asking)
    if letters_of(value) and not any(map(is_quantity, walk(quantity))):
        unknown = " and ".join(f"`{name}`" for name in sorted(letters_of(value)))
        raise NotFixedError(f"The question does not fix {unknown}. I need one more fact.")
    name, title = named(quantity, writer, asking.case.count)
    subject = _with_count(quantity, asking)
    shown = tidy(value)
    said = writer.text(shown) if letters_of(value) else writer.sized_up(value)
    reason, working, marked = value_working(asking, quantity, value)
    found = Answer(
        name, title, ((shown,),), (said,), (writer.line(subject, shown),), reason, working,
        marked=marked, of_sums=name.startswith("sum"),
    )  # fmt: skip
    return [_rounded(found, value, asking)]


def named(quantity: Expr, writer: Writer, count: int | None = None) -> tuple[str, str]:
    """Its name for JSON, and its title."""
    match quantity:
        case Call("S", (end,)) | Call("sigma", (_, _, _, end)) if end == INFINITY:
            return "sum-to-infinity", "Sum to infinity"
        case Call("S", (Number(terms),)) if terms.denominator == 1 and 1 < terms < 10**12:
            return "sum", f"Sum of the first {counted(int(terms), 'term')}"
        case Call("S", (end,)) if end == COUNT and count is not None and count < 10**12:
            return "sum", f"Sum of all {counted(count, 'term')}"
        case Call("S" | "sigma"):
            return "sum", "Sum"
        case Call("from_end") if quantity == LAST:
            return "term", "Last term"
        case Call("nth" | "from_end" | "a" as name, (Number(at),)) if _is_place(at) and (
            name != "a" or writer.problem.start == 1
        ):
            return "term", f"{short_ordinal(int(at))} term{' from the end' * (name == 'from_end')}"
        case Call("a" | "nth" | "from_end"):
            return "term", f"Term {writer.text(quantity)}"
        case Symbol(name) if quantity in (COUNT, DIFFERENCE, RATIO, SECOND_DIFFERENCE):
            return name.replace(" ", "-"), name.capitalize()
    plain = not symbols_in(quantity) and not any(map(is_quantity, walk(quantity)))
    return "value", "Value" if plain or calls_in(
        quantity, "sigma"
    ) else f"Value of {writer.text(quantity)}"


def _middle_places(quantity: Expr, asking: Asking) -> list[int] | None:
    """An even number of terms has two in the middle."""
    count = asking.case.count
    match quantity:
        case Call("nth", (place,)) if count is not None and not isinstance(place, Number):
            if COUNT in symbols_in(place) and asking.case.value(place) == Fraction(count + 1, 2):
                return sorted({(count + 1) // 2, count // 2 + 1})
    return None


def _with_its_place(quantity: Expr, asking: Asking) -> Expr:
    """The 11th term, for "the (p + 1)th" once p is known."""
    match quantity:
        case Call("nth", (place,)) if letters_in(place):
            return nth(expr_of(asking.case.value(place)))
    return quantity


def _is_place(at: Fraction) -> bool:
    return at.denominator == 1 and 0 < at < 10**12


def _with_count(quantity: Expr, asking: Asking) -> Expr:
    """S₃₄ for the sum of all the terms, and a₂₇ for one counted from the end."""
    count = asking.case.count
    if count is not None and isinstance(quantity, Call) and quantity.name == "from_end":
        return term(expr_of(asking.case.value(asking.case.subscript(quantity))))
    return sum_first(count) if quantity == sum_first(COUNT) and count is not None else quantity


def _rounded(found: Answer, value: Exact, asking: Asking) -> Answer:
    """As the asker wants it, with the exact value in a note."""
    places, figures = asking.problem.places, asking.problem.figures
    if (places is None and figures is None) or not (close := approximate(value)):
        return found
    kept = places if places is not None else (figures or 1) - 1 - magnitude(close)
    near = rounded(close, min(kept, _MAX_PLACES))
    text = as_text(Number(near), decimal=True)
    if near == value:
        return replace(found, said=(text,))
    how = (
        counted(figures or 1, "significant figure")
        if places is None
        else counted(places, "decimal place")
    )
    note = f"That is rounded to {how}. Exactly, it is {asking.writer.span(value)}."
    return replace(found, solutions=((Number(near),),), said=(f"≈ {text}",), notes=(note,))
