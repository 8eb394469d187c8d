"""Making a new puzzle that has one fair answer. Runs in a worker."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import islice
from random import Random
from typing import NamedTuple, get_args

from seqfit.algebra.expression import Sum
from seqfit.display.formula_text import as_text, is_easy_to_type
from seqfit.display.number_text import list_text, operand_text
from seqfit.display.prose import ordinal
from seqfit.question import Question
from seqfit.result import Fit
from seqfit.solving.best_rule import solve
from seqfit_bot.club.puzzles.common_lists import blocks_a_common_list
from seqfit_bot.club.puzzles.hints import hints_for
from seqfit_bot.club.puzzles.judge import completed
from seqfit_bot.club.puzzles.recipes import KINDS, Kind, long_steps
from seqfit_bot.storage.records import Riddle, Task

# Every rival with another answer must be this many bits, or 256 times, less likely.
CLEAR_LEAD = 8
TASKS: tuple[Task, ...] = get_args(Task)
_WEIGHTS = {"next": 2, "missing": 1.5}
_ATTEMPTS = 1_000
_LONGEST_FORMULA = 20
_TERMS_MADE = 40
_RUN = 4  # two puzzles with this many terms in a row alike are the same puzzle


class _Plan(NamedTuple):
    """A puzzle as its recipe has it, before the solver has agreed."""

    shown: list[int | None]
    answer: int
    ahead: int = 1  # how many later terms the answer rests on
    asked: int = 0
    explanation: str = ""


def generate(
    level: str,
    seed: int,
    start: int = 1,
    used: Iterable[Riddle] = (),
    tasks: tuple[Task, ...] = TASKS,
) -> Riddle:
    """A puzzle unlike those `used`, and unlike any list that students commonly ask about."""
    random = Random(seed)
    taken = {run for riddle in used for run in _runs(completed(riddle))}
    offered = {task: [kind for kind in KINDS[level] if task in kind.tasks] for task in tasks}
    # The task first, or those that few kinds suit would seldom be asked.
    weights = [_WEIGHTS.get(task, 1) * bool(offered[task]) for task in tasks]
    for task in random.choices(tasks, weights, k=_ATTEMPTS):
        kind = random.choice(offered[task])
        terms = list(islice(kind.recipe(random), _TERMS_MADE))
        if taken.isdisjoint(_runs(terms[: kind.length + 1])) and (
            riddle := _fair_riddle(terms, kind, task, level, start, random)
        ):
            return riddle
    raise RuntimeError(f"no fair {level} puzzle in {_ATTEMPTS} attempts")


def _runs(terms: Sequence[Fraction | int | None]) -> set[tuple[Fraction | int | None, ...]]:
    """Backwards too, as halving is doubling read from the other end."""
    rows = (terms, terms[::-1])
    return {tuple(row[at : at + _RUN]) for row in rows for at in range(len(row) - _RUN + 1)}


def _fair_riddle(
    terms: list[int], kind: Kind, task: Task, level: str, start: int, random: Random
) -> Riddle | None:
    plan = _plan(terms, kind, task, random)
    if plan is None or blocks_a_common_list(list_text(plan.shown)):
        return None
    shown = Question.of(plan.shown, start)
    sound = [None if task == "wrong" and at == plan.asked else t for at, t in enumerate(plan.shown)]
    fit = solve(replace(Question.of(sound, start), count=plan.ahead), every_rival=True)
    wanted = [terms[sound.index(None)]] if None in sound else terms[len(sound) :][: plan.ahead]
    found = list(fit.best.missing or fit.best.next)
    if fit.best.verdict == "guess" or fit.lead < CLEAR_LEAD or found != wanted:
        return None
    if task == "wrong" and not _is_the_only_slip(shown, plan):
        return None
    answer = _short_formula(fit, level) if task == "formula" else str(plan.answer)
    if answer is None:
        return None
    hints, text = hints_for(shown.terms, kind.hint, fit.best), list_text(plan.shown)
    return Riddle(task, level, text, start, answer, hints, plan.explanation, asked=plan.asked)


def _plan(terms: list[int], kind: Kind, task: Task, random: Random) -> _Plan | None:
    length = kind.length
    if task in ("missing", "wrong"):
        return _with_one_changed(terms[: length + 1], task, random)
    shown: list[int | None] = list(terms[:length])
    # Equal steps are no puzzle at their level unless the term is too far away to count to.
    far = kind.recipe is long_steps
    if task == "sum":
        count = random.choice((15, 20, 25, 30)) if far else length + random.randint(1, 2)
        parts = [operand_text(term) for term in terms[:count]]
        written = " + ".join([*parts[:3], "…", parts[-1]] if far else parts)
        total = sum(terms[:count])
        return _Plan(shown, total, count - length, count, f"`{written} = {total}`")
    if task == "position":
        place = random.randint(20, _TERMS_MADE) if far else length + random.randint(3, 12)
        term = terms[place - 1]
        said = f"`{term}` is the {ordinal(place)} term."
        return _Plan(shown, place, place - length, term, said) if terms.count(term) == 1 else None
    return _Plan(shown, terms[length])


def _with_one_changed(terms: list[int], task: Task, random: Random) -> _Plan | None:
    at = random.randrange(2, len(terms) - 2)
    right, shown = terms[at], list[int | None](terms)
    if task == "missing":
        shown[at] = None
        return _Plan(shown, right)
    shown[at] = wrong = right + random.choice((-3, -2, -1, 1, 2, 3))
    if right in shown or wrong in terms:
        return None
    return _Plan(shown, right, asked=at, explanation=f"`{wrong}` should be `{right}`.")


def _is_the_only_slip(shown: Question, plan: _Plan) -> bool:
    slip = solve(shown).suspect
    place = shown.indices[plan.asked]
    return slip is not None and slip.index == place and slip.expected == plan.answer


def _short_formula(fit: Fit, level: str) -> str | None:
    """With no fractions in it: those are hard to find, and harder to type."""
    formula = fit.best.formula
    text = as_text(formula) if formula and is_easy_to_type(formula) else ""
    parts = len(formula.terms) if isinstance(formula, Sum) else 1
    is_short = 0 < len(text) <= _LONGEST_FORMULA and parts <= (3 if level == "hard" else 2)
    return text if is_short and "/" not in text else None
