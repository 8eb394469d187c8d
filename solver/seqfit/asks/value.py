"""The value of a quantity: a term, a sum, d or r, the number of terms, or an unknown."""

from dataclasses import replace
from fractions import Fraction

from seqfit.algebra.expression import Call, Expr, Number, Symbol
from seqfit.asks.answer import Answer, Step
from seqfit.asks.asking import Asking, short_ordinal
from seqfit.asks.position_working import solving_steps
from seqfit.asks.sum_working import Working, limit_working, standard_sums, sum_working
from seqfit.asks.term_working import term_working
from seqfit.asks.writer import Writer, magnitude, rounded
from seqfit.display.formula_text import as_text
from seqfit.display.prose import counted
from seqfit.givens.case import NotFixedError
from seqfit.givens.facts import is_quantity
from seqfit.givens.progressions import FIRST_TERM
from seqfit.patterns.frame import shortest
from seqfit.problem import Value
from seqfit.problem.quantities import (
    COUNT,
    DIFFERENCE,
    INFINITY,
    LAST,
    RATIO,
    SECOND_DIFFERENCE,
    rewritten,
    sum_first,
    term,
    walk,
)
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import approximate, expr_of, letters_of, symbols_in, whole
from seqfit.symbolic.poly_fraction import PolyFraction

_MAX_PLACES = 30


def answer(ask: Value, asking: Asking) -> list[Answer]:
    quantity, writer = ask.quantity, asking.writer
    value = asking.value(quantity)
    if letters_of(value) and not any(map(is_quantity, walk(quantity))):
        unknown = " and ".join(f"`{name}`" for name in sorted(letters_of(value)))
        raise NotFixedError(f"The question does not fix {unknown}. I need one more fact.")
    name, title = named(quantity, writer, asking.case.count)
    subject = _with_count(quantity, asking)
    shown = _tidy(value)
    said = writer.text(shown) if letters_of(value) else writer.sized_up(value)
    reason, working, marked = _working(asking, quantity, value)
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
    return "value", "Value" if plain else f"Value of {writer.text(quantity)}"


def _is_place(at: Fraction) -> bool:
    return at.denominator == 1 and 0 < at < 10**12


def _with_count(quantity: Expr, asking: Asking) -> Expr:
    """S₃₄ for the sum of all the terms, and a₂₇ for one counted from the end."""
    count = asking.case.count
    if count is not None and isinstance(quantity, Call) and quantity.name == "from_end":
        return term(expr_of(asking.case.value(asking.case.subscript(quantity))))
    return sum_first(count) if quantity == sum_first(COUNT) and count is not None else quantity


def _tidy(value: Exact) -> Expr:
    """A formula in one letter, factorised if that is shorter."""
    if not isinstance(value, PolyFraction) or len(value.letters) > 1:
        return expr_of(value)
    (letter,), (top, bottom) = map(Symbol, value.letters), value.in_one_letter()
    return expr_of(value) if bottom.degree else shortest([top.factored(letter), expr_of(value)])


def _working(
    asking: Asking, quantity: Expr, value: Exact
) -> tuple[str, tuple[Step, ...], tuple[int, ...]]:
    """The reason, the steps, and the places that they are about."""
    case = asking.case
    is_term = isinstance(quantity, Call) and quantity.name in ("a", "nth", "from_end")
    if is_term and case.found is not None and asking.is_known:
        assert isinstance(quantity, Call)
        if (index := whole(case.value(case.subscript(quantity)))) is not None:
            reason, steps = _term(asking, index)
            if quantity.name == "from_end":
                text = f"There are {case.count:,} terms, so that is {asking.place(index)}."
                steps = (*_counting(asking), Step(text), *steps)
                reason = f"{text} {reason}"
            return reason, steps, (index,)
    if (summed := _sum(asking, quantity, value)) is not None:
        return summed
    if quantity == COUNT and asking.end is not None and _counting(asking):
        reason, _ = term_working(asking, [asking.end])
        return reason, _counting(asking), (asking.end,)
    return (*_in_general(asking, quantity, value), ())


def _term(asking: Asking, index: int) -> Working:
    progression = asking.case.progression
    if (
        FIRST_TERM in asking.resolved.premise.parameters
        and progression
        and index == progression.start
    ):
        return _solved_facts(asking), asking.introducing(progression)
    return term_working(asking, [index])


def _counting(asking: Asking) -> tuple[Step, ...]:
    """How the number of terms follows from the last one."""
    if asking.end is None or not asking.listed or not asking.listed.ending:
        return ()
    return solving_steps(asking, asking.sequence.term(asking.end), asking.end)


def _sum(
    asking: Asking, quantity: Expr, value: Exact
) -> tuple[str, tuple[Step, ...], tuple[int, ...]] | None:
    case = asking.case
    match quantity:
        case Call("S", (end,)) if asking.is_known:
            sequence, skipped = case.found, 0
        case Call("sigma", (_, _, _, end)) if (sequence := case.summed(quantity)) is not None:
            skipped = sequence.start - 1
        case _:
            return None
    if sequence is None:
        return None
    if end == INFINITY:
        return (*limit_working(asking, sequence, value), ())
    if (count := whole(case.value(end) - skipped)) is None:
        steps = standard_sums(asking, sequence)
        last = Step("Simplify.", (asking.writer.line(quantity, _tidy(value)),))
        return ("", (*steps, last), ()) if steps else None
    reason, steps = sum_working(asking, sequence, count, value)
    if skipped:
        steps = (
            Step(f"From {skipped + 1} to {skipped + count} there are {counted(count, 'term')}."),
            *steps,
        )
    return reason, (*(_counting(asking) if end == COUNT else ()), *steps), (count,)


def _in_general(asking: Asking, quantity: Expr, value: Exact) -> Working:
    case, writer, progression = asking.case, asking.writer, asking.case.progression
    if quantity in (DIFFERENCE, RATIO) and progression is not None and asking.is_known:
        steps = asking.introducing(progression)
        listed = asking.listed is not None and not symbols_in(*filter(None, asking.listed.terms))
        return writer.span(*steps[-1].lines[-1]) if listed else _solved_facts(asking), steps

    def filled(part: Expr) -> Expr | None:
        return (
            writer.typed(case.value(part))
            if is_quantity(part) or isinstance(part, Symbol)
            else None
        )

    line = writer.line(quantity, rewritten(quantity, filled), value)
    last = (
        () if isinstance(quantity, Symbol) and asking.opening else (Step("Work it out.", (line,)),)
    )
    if isinstance(quantity, Symbol) and progression and asking.listed and asking.is_known:
        return f"The terms are `{writer.listed(progression.opening(len(asking.listed.terms)))}`.", (
            *asking.opening,
            *last,
        )
    return _solved_facts(asking) or (writer.span(*line[:-1]) if line[2:] else ""), (
        *asking.opening,
        *last,
    )


def _solved_facts(asking: Asking) -> str:
    writer, stated = asking.writer, asking.resolved.solver.stated()
    unsolved = [(a, b) for _, (a, b) in stated if not isinstance(a, Symbol) or symbols_in(b)]
    equations = [writer.span(*pair) for pair in unsolved if symbols_in(*pair)]
    return f"Solving {' and '.join(equations)}" if 0 < len(equations) <= 3 else ""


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
