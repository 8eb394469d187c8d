"""What was chosen, as the answer that the asker sees."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice

from seqfit.algebra.generating_function import GeneratingFunction
from seqfit.algebra.polynomial import Polynomial
from seqfit.display.school_forms import polynomial_description, polynomial_title
from seqfit.errors import InputError
from seqfit.question import Point, Question
from seqfit.result import Fit, Rule, Trend, Verdict, verdict_for
from seqfit.solving.explain_pattern import Explainer
from seqfit.solving.grid import Grid
from seqfit.solving.ranking import Candidate
from seqfit.solving.slips import SlipCandidate
from seqfit.solving.verdicts import verdict_of

_ALTERNATIVES = 2
# Past this nobody reads the formula once, let alone twice.
_MAX_RECOUNTED_DEGREE = 24


@dataclass(frozen=True)
class Choice:
    question: Question
    polynomial: Polynomial
    grid: Grid | None = None  # None if there was no search
    best: Candidate | None = None  # None if the polynomial leads
    verdict: Verdict | None = None  # on what leads; None if its spare terms decide
    lead: int = 0  # as in `Fit`
    rivals: Sequence[Candidate] = ()
    slip: SlipCandidate | None = None
    cost: int | None = None  # of what leads; None if the search found no rule
    trend: Trend | None = None


def explain(choice: Choice) -> Fit:
    question, polynomial, grid = choice.question, choice.polynomial, choice.grid
    best = polynomial_rule = _polynomial_rule(polynomial, question)
    value_at, notes = polynomial.value_at, question.notes
    if grid and choice.best:
        explainer = Explainer(choice.best.pattern, question, grid)
        best = explainer.full_rule(choice.verdict or "guess", choice.best.spare)
        value_at, notes = explainer.value_at, notes + explainer.notes
    elif choice.verdict:
        best = polynomial_rule = replace(best, verdict=choice.verdict)
    values = tuple(_values(value_at, choice))
    fit = Fit(question, best, polynomial, polynomial_rule, values, notes=notes, trend=choice.trend)
    fit = replace(fit, found_no_rule=not best.spare and choice.cost is None)
    if grid is None:
        return fit
    alternatives = tuple(islice(_alternatives(fit, choice.rivals, grid), _ALTERNATIVES))
    slip = choice.slip.explained(question, grid) if choice.slip else None
    notes += (slip.note,) if slip else ()
    return replace(fit, alternatives=alternatives, notes=notes, suspect=slip, lead=choice.lead)


def _values(value_at: Callable[[Fraction], Fraction], choice: Choice) -> Iterator[Point]:
    """The terms asked for by index. A rule that does not lead the reply may leave some out."""
    for index in choice.question.at:
        try:
            yield index, value_at(index)
        except InputError:
            if choice.trend is None and choice.slip is None:
                raise


def _alternatives(fit: Fit, rivals: Sequence[Candidate], grid: Grid) -> Iterator[Rule]:
    """The rivals, one of a kind, whose answers differ from the best and from each other."""
    answers, kinds = {fit.best.answer, ()}, set[str]()
    for rival in rivals:
        # No rival is surer than the rule that beat it.
        verdict = "guess" if fit.best.verdict == "guess" else verdict_of(rival)
        if rival.is_polynomial:
            rule = replace(fit.polynomial_rule, verdict=verdict)
        else:
            explainer = Explainer(rival.pattern, fit.question, grid)
            rule = explainer.rule(verdict, rival.spare)
        if rule.answer not in answers and rule.kind not in kinds:
            answers.add(rule.answer)
            kinds.add(rule.kind)
            yield rule


def _polynomial_rule(polynomial: Polynomial, question: Question) -> Rule:
    """Straight from the indices, as it has a term at any index and of any degree."""
    degree, first = polynomial.degree, question.indices[0]
    spare = len(question.points) - degree - 1
    recount = question.start_is_open and 0 < degree <= _MAX_RECOUNTED_DEGREE
    shift = 1 if first == 1 else -1
    return Rule(
        kind="polynomial",
        title=polynomial_title(polynomial, first, question.step),
        description=polynomial_description(polynomial, spare, question.step, question.decimal),
        verdict=verdict_for(spare),
        spare=spare,
        next=tuple(map(polynomial, question.next_indices)),
        missing=tuple(map(polynomial, question.gaps)),
        formula=polynomial.expanded(),
        recounted=polynomial.substituted(shift).expanded() if recount else None,
        generating_function=GeneratingFunction.of(
            lambda at: polynomial(first + at), degree + 1 if spare else None, first, question.step
        ),
    )
