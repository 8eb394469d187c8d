from random import Random

import pytest

from seqfit.parsing import parse
from seqfit.solving.best_rule import solve
from seqfit_bot.club.puzzles import generator
from seqfit_bot.club.puzzles.judge import judge
from seqfit_bot.club.puzzles.recipes import RECIPES
from seqfit_bot.club.puzzles.solution import agreeing_fit


@pytest.mark.parametrize("level", RECIPES)
def test_puzzles_are_varied_fair_and_accept_their_own_answers(level):
    riddles = [generator.generate(level, seed, start=seed % 2) for seed in range(30)]
    assert len({riddle.terms for riddle in riddles}) >= 24
    assert {riddle.task for riddle in riddles} == {"next", "missing", "formula"}
    for riddle in riddles:
        assert solve(parse(riddle.terms, riddle.start)).lead >= generator.CLEAR_LEAD
        assert agreeing_fit(riddle)
        assert judge(riddle, riddle.answer)[0]
        assert not judge(riddle, f"({riddle.answer}) + 1")[0]


@pytest.mark.parametrize(
    ("level", "recipe"), [(level, recipe) for level in RECIPES for recipe in RECIPES[level]]
)
def test_every_recipe_can_make_a_fair_puzzle(level, recipe, monkeypatch):
    monkeypatch.setattr(generator, "RECIPES", {level: {recipe: RECIPES[level][recipe]}})
    assert generator.generate(level, seed=1).level == level


def test_an_ambiguous_sequence_is_not_posed():
    assert generator._fair_riddle([1, 2, 4, 8], "next", "easy", 1, Random(0)) is None
