"""`then=`: the polynomial that justifies a chosen next term, or the family for any."""

from dataclasses import replace
from fractions import Fraction

from seqfit.algebra.expression import N, add, call
from seqfit.display.diagram import Diagram, Row
from seqfit.display.formula_text import as_sympy, as_text
from seqfit.display.number_text import number_text
from seqfit.display.prose import plain
from seqfit.parsing import write_question
from seqfit.question import Question
from seqfit.result import Fit
from seqfit.solving.best_rule import fit_polynomial
from seqfit.solving.chosen_next_term import AnyNextTerm, any_next_term, continued
from seqfit_bot.images.picture import Equation, Sentence, Sheet
from seqfit_bot.replies.model import Action, Draft
from seqfit_bot.replies.phrases import counting, echo, formula_span, numbers_span, rule_sheet
from seqfit_bot.replies.predictions import lines_in_letters, prediction_lines
from seqfit_bot.replies.table_cells import cells


def answer(question: Question) -> Draft:
    if isinstance(question.then, str):
        return _any_next_term(question, question.then)
    return _chosen_next_terms(question, question.then)


def _chosen_next_terms(question: Question, chosen: tuple[Fraction, ...]) -> Draft:
    decimal, longer = question.decimal, continued(question)
    fit = fit_polynomial(longer)
    simplest = fit_polynomial(replace(question, count=len(chosen), at=()))
    if fit.polynomial == simplest.polynomial:
        comparison = "That is just how the simplest polynomial goes on."
    else:
        comparison = (
            f"The simplest polynomial, {formula_span(simplest.polynomial.expanded(), decimal)}, "
            f"goes on with {numbers_span(simplest.best.next, decimal)} instead. "
            "Any next term has a polynomial, so a formula alone proves nothing."
        )
    lines = (
        f"**To go on with** {numbers_span(chosen, decimal)}: "
        f"{formula_span(fit.polynomial.expanded(), decimal)}{counting(question)}",
        *prediction_lines(longer, fit.best, fit.values),
        comparison,
        echo(question),
        *fit.notes,
    )
    actions = (
        Action("Steps", "steps", write_question(question)),
        Action("Plot", "plot-poly", write_question(longer)),
        Action("Any next term", "poly", write_question(replace(question, then="k"))),
    )
    return Draft(lines, fit.to_dict, rule_sheet(fit), actions)


def _any_next_term(question: Question, typed: str) -> Draft:
    fit, decimal = fit_polynomial(question), question.decimal
    family = any_next_term(question, fit.polynomial, typed)
    letter, formula = family.letter.name, family.formula
    lines = (
        f"**For any next term {letter}:** {formula_span(formula, decimal)}{counting(question)}",
        *lines_in_letters(question, family.term),
        f"With `{letter} = {number_text(family.expected, decimal)}` the last part vanishes, "
        f"leaving the simplest polynomial. Any other {letter} takes degree {len(family.roots)}.",
        echo(question),
        *fit.notes,
    )
    more = {"family": as_sympy(formula), "letter": letter}
    return Draft(lines, lambda: fit.to_dict() | more, _family_sheet(family, fit))


def _family_sheet(family: AnyNextTerm, fit: Fit) -> Sheet:
    question, letter = fit.question, family.letter.name
    decimal, points = question.decimal, question.points
    surplus = as_text(add(family.letter, -family.expected), decimal)
    indices = [*(index for index, _ in points), family.index]
    terms = [term for _, term in points]
    table = Diagram(
        (
            Row("n", cells(indices), heading=True),
            Row("simplest", cells([*terms, family.expected])),
            Row("last part", cells([*(Fraction(0) for _ in points), surplus])),
            Row("a(n)", cells([*terms, letter], focus=len(terms)), ruled=True),
        ),
        decimal,
    )
    why = (
        "The last part is 0 at every given position, so it changes no given term, "
        f"and at the next position it makes the term {letter}."
    )
    blocks = Equation((call("a", N), family.formula), decimal), Sentence(why), table
    return Sheet(
        blocks, plain(f"The polynomials for any next term {letter}. {why} {echo(question)}")
    )
