"""Making a puzzle that has one fair answer. Runs in a worker."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import islice
from random import Random

from seqfit.algebra.differences import differences_with_gaps
from seqfit.display.formula_text import as_text, is_easy_to_type
from seqfit.display.number_text import list_text
from seqfit.question import Question
from seqfit.result import Fit, Rule
from seqfit.solving.best_rule import solve
from seqfit_bot.club.puzzles.recipes import RECIPES
from seqfit_bot.storage.records import Riddle, Task

# Every rival with another answer must be this many bits, or 256 times, less likely.
CLEAR_LEAD = 8
_ATTEMPTS = 200
_LONGEST_FORMULA = 20
_TASKS: tuple[Task, ...] = ("next", "next", "missing", "formula")


def generate(level: str, seed: int, start: int = 1) -> Riddle:
    random = Random(seed)
    for _ in range(_ATTEMPTS):
        recipe, length = random.choice(list(RECIPES[level].items()))
        terms = list(islice(recipe(random), length + 1))
        if riddle := _fair_riddle(terms, random.choice(_TASKS), level, start, random):
            return riddle
    raise RuntimeError(f"no fair {level} puzzle in {_ATTEMPTS} attempts")


def hints_for(terms: Sequence[Fraction | None], rule: Rule | None) -> tuple[str, ...]:
    """The next row of the table, then the kind of rule if the solver knows it."""
    row = f"The differences between neighbours are `{list_text(differences_with_gaps(terms))}`."
    return (row,) if rule is None else (row, f"The kind of rule is: {rule.title}.")


def _fair_riddle(
    terms: list[int], task: Task, level: str, start: int, random: Random
) -> Riddle | None:
    hidden = random.randrange(2, len(terms) - 2) if task == "missing" else len(terms) - 1
    shown = [*terms[:hidden], None, *terms[hidden + 1 :]] if task == "missing" else terms[:-1]
    fit = solve(Question.of(shown, start), every_rival=True)
    found = fit.best.missing or fit.best.next
    if fit.best.verdict == "guess" or fit.lead < CLEAR_LEAD or found[0] != terms[hidden]:
        return None
    answer = _short_formula(fit) if task == "formula" else str(terms[hidden])
    if answer is None:
        return None
    known = fit.question.terms
    return Riddle(task, level, list_text(known), start, answer, hints_for(known, fit.best))


def _short_formula(fit: Fit) -> str | None:
    formula = fit.best.formula
    text = as_text(formula) if formula and is_easy_to_type(formula) else ""
    return text if 0 < len(text) <= _LONGEST_FORMULA else None
