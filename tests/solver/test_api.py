import json
import pickle
from dataclasses import FrozenInstanceError
from fractions import Fraction

import pytest

import seqfit


def test_the_example():
    answer = seqfit.fit("5 4 5 14 37").to_dict()
    formula = "n**3 - 5*n**2 + 7*n + 2"
    assert answer["terms"] == ["5", "4", "5", "14", "37"]
    assert answer["indices"] == ["1", "2", "3", "4", "5"]
    assert answer["next"] == ["80", "149", "250", "389", "572"]
    assert (answer["missing"], answer["values"], answer["notes"]) == ([], {}, [])
    assert answer["alternatives"] == []
    best = {key: answer["best"][key] for key in ("kind", "formula", "verdict", "spare")}
    assert best == {"kind": "polynomial", "formula": formula, "verdict": "likely", "spare": 1}
    assert answer["polynomial"] == {
        "degree": 3,
        "coefficients": ["2", "7", "-5", "1"],
        "formula": formula,
        "spare": 1,
    }
    assert json.loads(json.dumps(answer)) == answer


@pytest.mark.parametrize(
    ("terms", "verdict", "spare"),
    [
        ([7], "guess", 0),
        ([1, 4, 9], "guess", 0),
        ([1, 4, 9, 16], "likely", 1),
        ([1, 4, 9, 16, 25], "strong", 2),
        ([0, 0, 0, 0], "strong", 3),
    ],
)
def test_the_verdict_counts_spare_terms(terms, verdict, spare):
    best = seqfit.poly(terms).to_dict()["best"]
    assert (best["verdict"], best["spare"]) == (verdict, spare)


def test_start_count_step_and_far_terms():
    answer = seqfit.poly("5 4 5 14 37 at=50", start=0, count=2).to_dict()
    assert (answer["next"], answer["values"]) == (["80", "149"], {"50": "120005"})
    stepped = seqfit.poly("1 9 25 49 start=1 step=2").to_dict()
    assert (stepped["best"]["formula"], stepped["next"][0]) == ("n**2", "81")


def test_numbers_of_any_kind_are_exact():
    answer = seqfit.fit([0.1, Fraction(1, 5), "3/10", None, 0.5], count=1).to_dict()
    assert (answer["missing"], answer["next"]) == (["2/5"], ["3/5"])


def test_poly_stays_polynomial():
    assert seqfit.fit([1, 2, 4, 8, 16]).to_dict()["next"][0] == "32"
    assert seqfit.poly([1, 2, 4, 8, 16]).to_dict()["next"][0] == "31"


def test_a_thousand_terms():
    answer = seqfit.poly([(-1) ** n for n in range(1000)], count=1).to_dict()
    assert answer["polynomial"]["degree"] == 999
    assert answer["next"] == [str(1 - 2**1000)]


def test_numbers_past_pythons_digit_limit_are_written():
    [value] = seqfit.poly("1 32 243 1024 3125 7776 at=1e999").to_dict()["values"].values()
    assert value == "1" + "0" * 4995


def test_a_far_term_past_the_limit_is_refused():
    with pytest.raises(seqfit.InputError, match="100,000 digits"):
        seqfit.poly(" ".join(str(n % 3) for n in range(200)) + " at=1e999")


def test_results_are_frozen_values():
    result = seqfit.poly([1, 4, 9])
    assert pickle.loads(pickle.dumps(result)) == result == seqfit.poly("1, 4, 9")
    with pytest.raises(FrozenInstanceError):
        result.notes = ()


@pytest.mark.parametrize("bad", ["", "hello", [], [float("nan")], None, 5])
def test_bad_input_raises_input_error(bad):
    with pytest.raises(seqfit.InputError):
        seqfit.fit(bad)


@pytest.mark.parametrize("options", [{"count": 101}, {"count": -1}, {"start": "x"}])
def test_bad_arguments_raise_input_error(options):
    with pytest.raises(seqfit.InputError):
        seqfit.fit("1 2 3", **options)
