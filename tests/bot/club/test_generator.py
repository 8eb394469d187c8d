import re
from dataclasses import replace
from fractions import Fraction
from functools import cache
from random import Random

import pytest

from seqfit import InputError
from seqfit.parsing import parse
from seqfit_bot.club.puzzles import generator, hints, recipes
from seqfit_bot.club.puzzles.common_lists import blocks_a_common_list
from seqfit_bot.club.puzzles.judge import completed, judge
from seqfit_bot.club.puzzles.organiser_set import read_riddle
from seqfit_bot.club.puzzles.recipes import KINDS, Kind
from seqfit_bot.club.puzzles.solution import agreeing_fit, solution
from seqfit_bot.replies.model import Request
from seqfit_bot.storage import puzzles
from seqfit_bot.storage.records import Puzzle, Riddle


@cache
def run_of(level):
    riddles = []
    for seed in range(40):
        riddles.append(generator.generate(level, seed, seed % 2, riddles))
    return riddles


def only(monkeypatch, recipe, task):
    kind = Kind(recipe, 5, hints.differences, (task,))
    monkeypatch.setattr(generator, "KINDS", {"easy": (kind,)})


@pytest.mark.parametrize("level", KINDS)
def test_puzzles_are_varied_fair_and_accept_their_own_answers(level):
    riddles = run_of(level)
    assert len({tuple(completed(riddle)[:5]) for riddle in riddles}) == len(riddles)
    assert len({riddle.task for riddle in riddles}) >= 5
    for riddle in riddles:
        assert agreeing_fit(riddle)
        assert judge(riddle, riddle.answer)[0]
        assert not judge(riddle, f"({riddle.answer}) + 1/2")[0]
        assert not blocks_a_common_list(riddle.terms)


def test_easy_is_easy():
    formulas = [riddle.answer for riddle in run_of("easy") if riddle.task == "formula"]
    assert formulas
    assert all(re.fullmatch(r"\d+n( [+−-] \d+)?", formula) for formula in formulas)
    assert all(0 <= term < 1_000 for riddle in run_of("easy") for term in completed(riddle))


@pytest.mark.parametrize(
    ("level", "kind"),
    [(level, kind) for level in KINDS for kind in KINDS[level]],
    ids=lambda value: value if isinstance(value, str) else value.recipe.__name__,
)
def test_every_recipe_can_make_a_fair_puzzle(level, kind, monkeypatch):
    monkeypatch.setattr(generator, "KINDS", {level: (kind,)})
    assert generator.generate(level, seed=1).level == level


@pytest.mark.parametrize("seed", range(3))
def test_the_answers_to_a_sum_a_position_and_a_wrong_term(monkeypatch, seed):
    made = {}
    for task in ("sum", "position", "wrong"):
        only(monkeypatch, lambda random: iter(range(147, 999, 7)), task)
        made[task] = generator.generate("easy", seed, start=0)
        assert made[task].explanation in solution(made[task], Request("fit", "", draw=False)).text
    total, position, wrong = made.values()
    assert int(total.answer) == total.asked * (287 + 7 * total.asked) // 2
    assert position.asked == 140 + 7 * int(position.answer)
    assert judge(position, f"the {position.answer}th term")[0]
    [slip] = set(parse(wrong.terms).terms) - set(range(147, 183, 7))
    assert {int(wrong.answer)} == set(range(147, 183, 7)) - set(parse(wrong.terms).terms)
    for riddle, attempt in ((wrong, str(slip)), (total, "7n + 47")):
        with pytest.raises(InputError, match="No try was used"):
            judge(riddle, attempt)


def test_a_wrong_term_is_posed_only_if_the_solver_blames_it_too(monkeypatch):
    def posed():
        terms = list(range(147, 999, 7))
        return generator._fair_riddle(terms, KINDS["easy"][0], "wrong", "easy", 1, Random(0))

    assert posed()
    solve = generator.solve
    monkeypatch.setattr(generator, "solve", lambda *a, **k: replace(solve(*a, **k), suspect=None))
    assert posed() is None


def test_an_ambiguous_sequence_is_not_posed():
    kind = Kind(recipes.one_more_each_time, 3, hints.differences)  # or its steps double
    assert generator._fair_riddle([71, 72, 74, 77], kind, "next", "easy", 1, Random(0)) is None


@pytest.mark.parametrize("used", ["161, 168, 175, 182, 189", "175, 168, 161, 154, 147"])
def test_a_shifted_or_reversed_puzzle_is_a_repeat(monkeypatch, used):
    only(monkeypatch, lambda random: iter(range(147, 999, 7)), "next")
    assert generator.generate("easy", 0).answer == "182"
    with pytest.raises(RuntimeError):
        generator.generate("easy", 0, used=[Riddle("sum", "easy", used, 1, "0", ())])


async def test_a_server_avoids_its_last_200_and_whatever_is_open_or_queued(room, monkeypatch):
    def add_closed(db):
        for first in range(201):
            riddle = Riddle("next", "easy", f"{first}, 0, 0", 1, "0", ())
            puzzles.add(db, Puzzle(1, 0, 10, "closed", 0, None, None, riddle))

    await room.say("puzzle set 7 7 7 answer=7")
    await room.say("puzzle queue 8 8 8 answer=8")
    await room.dispatcher.club.database.write(add_closed)
    seen = set()
    monkeypatch.setattr(generator, "completed", lambda riddle: seen.add(riddle.terms) or [])
    await room.say("puzzle easy")
    assert seen == {"7, 7, 7", "8, 8, 8", *(f"{first}, 0, 0" for first in range(1, 201))}


@pytest.mark.parametrize(
    ("terms", "common"),
    [
        ("4, 9, 16, 25, 36", True),
        ("2, 9, 22, ?, 66, 97", True),  # in help
        ("23, 19, 15, 11, 7", True),
        ("3, 6, 12, 24, 48", True),
        ("74, 81, 88, 95, 102", False),
        ("2, 3, 5, 9, 17", False),
    ],
)
def test_common_lists(terms, common):
    assert blocks_a_common_list(terms) is common


def test_the_first_hint_suits_the_rule(monkeypatch):
    assert "woven together" in read_riddle("1 20 3 17 5 14 7 11 answer=9", 1).hints[0]
    assert "`3/2, 3/2, 3/2, 3/2`" in read_riddle("16 24 36 54 81 answer=243/2", 1).hints[0]
    assert hints.ratios([Fraction(0), Fraction(2), None]).endswith("`?, ?`.")
    [powers] = [kind for kind in KINDS["hard"] if kind.recipe is recipes.power_and_polynomial]
    assert "`3, 9, 27" in powers.hint([])
    woven = [kind for kind in KINDS["medium"] if kind.recipe is recipes.two_counts_woven]
    monkeypatch.setattr(generator, "KINDS", {"medium": woven})
    riddle = generator.generate("medium", 0)
    assert f"`{', '.join(riddle.terms.split(', ')[::2])}` and" in riddle.hints[0]
