"""The wrong number in a list that is said to have one.

Every story is priced in the same bits: a term that should be another, a term that should not be
there, and a property that one term breaks.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from seqfit.algebra.rationals import Terms, Value, magnitude, present
from seqfit.display.diagram import Cell, Diagram, Mark, Row
from seqfit.display.number_text import list_text, number_text
from seqfit.errors import InputError
from seqfit.exams.choices import labels_by_number
from seqfit.exams.finding import Answered, ExamQuestion, Finding
from seqfit.exams.shared_property import OddOne, odd_ones
from seqfit.families.catalogue import FAMILIES
from seqfit.families.explicit.polynomial import through
from seqfit.patterns.costs import BIT, number_cost, patternless_cost
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import MAX_WORK, Search
from seqfit.question import Question
from seqfit.result import Verdict
from seqfit.solving.best_rule import solve
from seqfit.solving.explain_pattern import Explainer
from seqfit.solving.grid import Grid, grid_of
from seqfit.solving.ranking import Candidate
from seqfit.solving.slips import SlipCandidate

_FIRST_TERM_COST = 3 * BIT  # setters seldom spoil the term that the others are made from
_EXTRA_TERM_COST = 3 * BIT
_PROPERTY_SAVING = {False: 2 * BIT, True: 4 * BIT}  # by whether the words are "odd one out"
_NO_CHOICE_COST = 12 * BIT
_MOST_WASTED = 8 * BIT
_MARGIN = 4 * BIT
# The evidence that a story needs, and its lead over any that blames another term.
_LIKELY, _STRONG = (2 * BIT, BIT), (14 * BIT, 8 * BIT)

_FEWEST = 4
# Past this many terms, one half is sure to be right and is long enough to show the rule.
_MOST_TRIED_IN_TURN = 14
_LONGEST_HALF = 20
_MOST_DRAWN = 16


@dataclass(frozen=True)
class Story:
    position: int
    cost: int
    told: Callable[[], Finding]  # with the verdict and the choice still to be filled in
    corrects: bool = False  # it says what the term should be


def wrong_number(asked: ExamQuestion, question: Question) -> Finding:
    grid = grid_of(question)
    if grid is None or len(question.points) < _FEWEST:
        raise InputError(
            f"To tell which number is wrong I need at least {_FEWEST}.", "wrong number: 3 6 9 13 15"
        )
    question = replace(question, count=asked.count)
    baseline = patternless_cost(present(grid.terms))
    labels = labels_by_number(asked.choices)
    offered = any(term in labels for term in question.terms)

    def price(story: Story) -> int:
        is_choice = question.terms[story.position] in labels
        return story.cost + (_NO_CHOICE_COST if offered and not is_choice else 0)

    stories = [*_by_rule(question, grid, baseline), *_by_property(asked, question, baseline)]
    best = min(stories, key=price, default=None)
    verdict: Verdict = "guess"
    if best is not None:
        rivals = (price(story) for story in stories if story.position != best.position)
        measures = baseline - best.cost, min(rivals, default=2 * baseline) - price(best)
        for name, bars in (("likely", _LIKELY), ("strong", _STRONG)):
            if all(measure >= bar for measure, bar in zip(measures, bars, strict=True)):
                verdict = "strong" if name == "strong" else "likely"
    is_believed = verdict == "strong" or (asked.is_odd_one_out and verdict == "likely")
    if not is_believed and (whole := solve(question).best).verdict == "strong":
        raise InputError(f"No term looks wrong: they all fit one rule. {whole.description}")
    if best is None:
        raise InputError(
            "I found no rule that all but one of those numbers follow. Check them as typed."
        )
    # To hear what the term should be is worth a slightly longer story.
    longest = min(best.cost + _STRONG[1], baseline)
    fuller = (s for s in stories if s.corrects and s.position == best.position and s.cost < longest)
    finding = min(fuller, key=price, default=best).told()
    given, *expected = (Fraction(value) for value in finding.answered[0].values)
    label = labels.get(given) if offered or not expected else labels.get(expected[0])
    return replace(finding, verdict=verdict, choice=label)


def _by_rule(question: Question, grid: Grid, baseline: int) -> Iterator[Story]:
    terms, search = grid.terms, Search(FAMILIES, 2 * MAX_WORK)
    ceiling = baseline + _MOST_WASTED
    for trial in _with_gaps(terms):
        for pattern in _rules(trial, search, ceiling):
            made = first_terms(pattern, len(terms))
            pairs = enumerate(zip(terms, made, strict=False))
            wrong = [(at, t) for at, (t, value) in pairs if t is not None and t != value]
            if len(wrong) == 1 and len(made) == len(terms):
                [(at, given)] = wrong
                cost = pattern.cost + _mistake_cost(given, made[at]) + (not at) * _FIRST_TERM_COST
                ceiling = min(ceiling, cost + _STRONG[1])
                yield Story(
                    at, cost, partial(_changed, question, grid, pattern, at, made[at]), True
                )
    for at in range(1, len(terms) - 1) if _FEWEST < len(terms) <= _MOST_TRIED_IN_TURN else ():
        extra, before = terms[at], terms[at - 1]
        if extra is not None and before is not None:
            spent = _EXTRA_TERM_COST + number_cost(magnitude(extra - before))
            for pattern in _rules((*terms[:at], *terms[at + 1 :]), search, ceiling - spent)[:1]:
                yield Story(at, pattern.cost + spent, partial(_left_out, question, pattern, at))


def _with_gaps(terms: Terms) -> Iterator[Terms]:
    if len(terms) <= _MOST_TRIED_IN_TURN:
        known = (at for at, term in enumerate(terms) if term is not None)
        yield from ((*terms[:at], None, *terms[at + 1 :]) for at in known)
    else:
        half = min((len(terms) + 1) // 2, _LONGEST_HALF)
        yield terms[:half]
        yield (None,) * half + terms[half : 2 * half]


def _rules(terms: Terms, search: Search, ceiling: int) -> list[Pattern]:
    """Those that have a term to spare."""
    known = present(terms)
    found = search.patterns(terms, 0, ceiling, _MARGIN)
    positions = [at for at, term in enumerate(terms) if term is not None]
    # The search gives up on a long polynomial, however well it is tested.
    if known and (polynomial := through(positions, known, len(known) - 3)):
        found.append(polynomial)
    return [pattern for pattern in found if pattern.needs < len(known)]


def _mistake_cost(given: Value, expected: Value) -> int:
    """A wrong term is mostly near the right one, and no more of a fraction than it is."""
    awkward = number_cost(expected.denominator) if expected.denominator > given.denominator else 0
    return number_cost(magnitude(given - expected)) + awkward


def _by_property(asked: ExamQuestion, question: Question, baseline: int) -> Iterator[Story]:
    numbers = [int(term) for term in question.terms if term is not None and term.denominator == 1]
    for odd in odd_ones(numbers) if len(numbers) == len(question.terms) else ():
        cost = baseline - odd.evidence - _PROPERTY_SAVING[asked.is_odd_one_out]
        yield Story(odd.position, cost, partial(_odd_one, question, odd))


def _changed(question: Question, grid: Grid, pattern: Pattern, at: int, expected: Value) -> Finding:
    others = (*grid.terms[:at], None, *grid.terms[at + 1 :])
    slip = SlipCandidate(at, expected, Candidate.of(pattern, others, 0), 0).explained(
        question, grid
    )
    given, right = (number_text(value, question.decimal) for value in (slip.given, slip.expected))
    answered = [
        Answered(
            "wrong-term", "Wrong term", (given, right), f"`{given}`, which should be `{right}`"
        )
    ]
    for ask, title, values in (
        ("missing-terms", "Missing", slip.rule.missing),
        ("next-terms", "Next", slip.rule.next),
    ):
        if texts := tuple(number_text(value, question.decimal) for value in values):
            answered.append(Answered(ask, title, texts, f"`{', '.join(texts)}`"))
    reason = slip.rule.description
    return _finding(question, tuple(answered), reason, slip.rule.diagram or _marked(question, at))


def _left_out(question: Question, pattern: Pattern, at: int) -> Finding:
    others = replace(question, terms=(*question.terms[:at], *question.terms[at + 1 :]))
    others = replace(others, indices=question.indices[:-1])
    grid = grid_of(others)
    description = Explainer(pattern, others, grid).rule("guess", 0).description if grid else ""
    reason = f"Without it, {description[:1].lower()}{description[1:]}"
    return _finding(question, (_odd(question, at),), reason, _marked(question, at))


def _odd_one(question: Question, odd: OddOne) -> Finding:
    answered = _odd(question, odd.position)
    reason = odd.reason.format(*answered.values)
    return _finding(question, (answered,), reason, _marked(question, odd.position))


def _odd(question: Question, at: int) -> Answered:
    text = list_text(question.terms[at : at + 1], question.decimal)
    return Answered("wrong-term", "Odd one out", (text,), f"`{text}`")


def _marked(question: Question, wrong: int) -> Diagram:
    first = max(min(wrong - _MOST_DRAWN // 2, len(question.terms) - _MOST_DRAWN), 0)
    cells = (
        Cell(2 * at, term, Mark.WRONG if first + at == wrong else Mark.GIVEN)
        for at, term in enumerate(question.terms[first : first + _MOST_DRAWN])
        if term is not None
    )
    return Diagram((Row("term", tuple(cells)),), question.decimal)


def _finding(
    question: Question, answered: tuple[Answered, ...], reason: str, diagram: Diagram
) -> Finding:
    read = f"`{list_text(question.terms, question.decimal)}`"
    return Finding(
        answered, (reason,), "guess", read, diagram, notes=question.notes, terms=question.terms
    )
