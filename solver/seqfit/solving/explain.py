"""What was chosen, as the answer that the asker sees."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from seqfit.algebra.polynomial import Polynomial
from seqfit.display.prose import counted, ordinal
from seqfit.question import Question
from seqfit.result import Fit, Rule, Verdict, verdict_for
from seqfit.solving.explain_pattern import Explainer
from seqfit.solving.grid import Grid
from seqfit.solving.ranking import Candidate
from seqfit.solving.slips import SlipCandidate

_ALTERNATIVES = 2
# Past this nobody reads the formula once, let alone twice.
_MAX_RECOUNTED_DEGREE = 24
_TITLES = ("Constant", "Linear", "Quadratic", "Cubic", "Quartic", "Quintic")


@dataclass(frozen=True)
class Choice:
    question: Question
    polynomial: Polynomial
    grid: Grid | None = None  # None if there was no search
    best: Candidate | None = None  # None if the polynomial leads
    verdict: Verdict = "guess"  # on `best`
    lead: int = 0  # as in `Fit`
    rivals: Sequence[Candidate] = ()
    slip: SlipCandidate | None = None


def explain(choice: Choice) -> Fit:
    question, polynomial, grid = choice.question, choice.polynomial, choice.grid
    best = polynomial_rule = _polynomial_rule(polynomial, question)
    value_at, notes = polynomial.value_at, question.notes
    if grid and choice.best:
        explainer = Explainer(choice.best.pattern, question, grid)
        best = explainer.full_rule(choice.verdict, choice.best.spare)
        value_at, notes = explainer.value_at, notes + explainer.notes
    values = tuple((index, value_at(index)) for index in question.at)
    fit = Fit(question, best, polynomial, polynomial_rule, values, notes=notes)
    if grid is None:
        return fit
    alternatives = tuple(islice(_alternatives(fit, choice.rivals, grid), _ALTERNATIVES))
    slip = choice.slip.explained(question, grid) if choice.slip else None
    notes += (slip.note,) if slip else ()
    return replace(fit, alternatives=alternatives, notes=notes, suspect=slip, lead=choice.lead)


def _alternatives(fit: Fit, rivals: Sequence[Candidate], grid: Grid) -> Iterator[Rule]:
    """The rivals, one of a kind, whose answers differ from the best and from each other."""
    answers, kinds = {fit.best.answer, ()}, set[str]()
    for rival in rivals:
        if rival.is_polynomial:
            rule = fit.polynomial_rule
        else:
            explainer = Explainer(rival.pattern, fit.question, grid)
            rule = explainer.rule(rival.verdict(lead=0), rival.spare)
        if rule.answer not in answers and rule.kind not in kinds:
            answers.add(rule.answer)
            kinds.add(rule.kind)
            yield rule


def _polynomial_rule(polynomial: Polynomial, question: Question) -> Rule:
    """Straight from the indices, as it has a term at any index and of any degree."""
    degree = polynomial.degree
    spare = len(question.points) - degree - 1
    recount = question.start_is_open and 0 < degree <= _MAX_RECOUNTED_DEGREE
    shift = 1 if question.indices[0] == 1 else -1
    return Rule(
        kind="polynomial",
        title=_TITLES[degree] if degree < len(_TITLES) else f"Degree {degree}",
        description=_description(degree, spare, even=question.step is not None),
        verdict=verdict_for(spare),
        spare=spare,
        next=tuple(map(polynomial, question.next_indices)),
        missing=tuple(map(polynomial, question.gaps)),
        formula=polynomial.expanded(),
        recounted=polynomial.substituted(shift).expanded() if recount else None,
    )


def _description(degree: int, spare: int, even: bool) -> str:
    if not degree:
        return "Every term is the same." if spare else "One number alone fits any rule."
    if not spare:
        return f"Any {counted(degree + 1, 'number')} fit a polynomial of degree {degree}."
    differences = "differences" if even else "divided differences"
    return f"{ordinal(degree).capitalize()} {differences} are constant."
