"""What `steps` offers, and how it writes its arithmetic."""

import pytest

from seqfit import InputError
from seqfit.methods import METHODS
from seqfit.methods.working import Step
from seqfit_bot.commands.run import draft_for
from seqfit_bot.commands.steps import STEPS
from seqfit_bot.commands.steps.writer import write_step
from seqfit_bot.images.to_text import as_text
from seqfit_bot.replies.model import Request


def steps(text, page=None):
    return draft_for(Request("steps", text, page=page))


def test_the_menu_lists_the_rule_and_then_each_method_that_suits():
    menu = [each for each in steps("1 2 4 8 16 method=split", 0).actions if each.style == "choice"]
    assert [(each.text.rpartition("=")[2], each.label, each.hint) for each in menu[:9]] == [
        ("formula", "By formula", "State it, put in the numbers, simplify"),
        ("rule", "The simplest rule", "Why the best rule fits"),
        ("peel", "Subtract the leading term", "The way schools teach"),
        ("divided", "Divided differences", "Takes any spacing, and gaps"),
        ("gregory", "Gregory-Newton", "One table and one formula"),
        ("split", "Split difference", "A pattern triangle, from term 0"),
        ("split-first", "Split difference, first term", "A pattern triangle, from term 1"),
        ("zero-point", "Zero-point tables", "A chain of shrinking tables"),
        ("system", "Simultaneous equations", "One equation for each term"),
    ]
    assert [each.label for each in menu if each.current] == ["Split difference"]


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("newton", "did you mean `gregory`"),
        ("lagrang", "did you mean `divided`"),
        ("rules", "did you mean `rule`"),
        ("qqq", "choose from `peel`, `divided`, `gregory`, "),
    ],
)
def test_an_unknown_method_gets_advice(typed, advice):
    with pytest.raises(InputError, match=advice):
        steps(f"1 4 9 method={typed}")


@pytest.mark.parametrize(
    ("text", "method"),
    [
        ("1 2 4 8 16", "formula"),
        ("3 7 11", "formula"),
        ("3 7 11 method=peel", "peel"),
        ("3 7 11 step=2", "peel"),
        ("1 2 4 8 16 method=rule", "rule"),
        ("1 1 2 3 5 8", "rule"),
        ("1 4 9 16 method=rule", "peel"),
        ("1 4 9 16 method=ZERO_POINT", "zero-point"),
        ("1 2 4 8 16 then=32", "peel"),
        ("1 2 4 8 16 then=k", "peel"),
    ],
)
def test_the_method_shown(text, method):
    assert steps(text).data()["method"] == method


def test_a_method_that_does_not_suit_gives_way_to_the_others_or_to_the_answer():
    gapped = steps("1 4 ? 16 25 method=peel")
    assert "they have a gap" in gapped.data()["declined"]
    assert [action.label for action in gapped.actions][:1] == ["Divided differences"]
    (only,) = steps("1 1e40 7 method=peel").actions
    assert (only.command, "method" in only.text) == ("fit", False)


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("2 9 22 41 66", "a(5) = 3 × 5² − 2 × 5 + 1 = 66"),
        ("1 3 6 10", "a(4) = 4²/2 + 4/2 = 10"),
        ("0.5 2 4.5 8", "a(4) = 0.5 × 4² = 8"),
        ("-1 -4 -9 -16", "(−2) ÷ 2 = −1"),
        ("1/3 4/3 3 16/3", "(2/3) ÷ 2 = 1/3"),
        ("(-2,-3) (1,8) (5,21)", "(8 − (−3)) ÷ (1 − (−2)) = 11/3"),
        ("(1/2,1) (1,8) (5,21)", "(8 − 1) ÷ (1 − 1/2) = 14"),
        ("1 4 9 16 start=10 step=5", "b(v) = v² − 2v + 1"),
        ("1 4 9 16 start=10 step=5", "a(n) = (n/5)² − 2(n/5) + 1"),
        ("2 9 22 41 method=system", "3 × 3 + B = 7"),
    ],
)
def test_arithmetic_is_written_out_before_it_is_done(text, written):
    assert written in as_text(steps(text).picture, None)


def test_a_phone_gets_fewer_terms_but_enough_for_a_constant_row():
    def used(scale):
        first = steps(" ".join(str(scale * n * n) for n in range(1, 21)), page=0).picture.blocks[0]
        return int(first.text.split()[5])

    assert (used(1), used(10**20)) == (8, 4)


def test_every_kind_of_step_has_its_own_writing():
    kinds = Step.__subclasses__()
    kinds += [narrower for kind in kinds for narrower in kind.__subclasses__()]
    assert set(kinds) == set(write_step.registry) - {object}


def test_help_and_slash_commands_name_every_method_with_the_fallback_last():
    choices = STEPS.options[0].kind
    assert (set(choices), choices[-1]) == ({"formula", *METHODS}, "divided")
    assert "Methods: `formula`, `peel`, `gregory`, `split`, " in STEPS.help


@pytest.mark.parametrize(
    ("text", "method"),
    [("3 7 11 15", "peel"), ("3 6 12 24", "rule"), ("3 7 11 15 method=formula", "formula")],
)
def test_a_program_gets_the_formula_method_only_by_name(text, method):
    assert draft_for(Request("steps", text, for_json=True)).data()["method"] == method
