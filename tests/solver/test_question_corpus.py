"""A floor under the question benchmark, on the corpus that lies beside it."""

from collections import Counter

from benchmarks.questions import CORPUS, outcome_of, result_of, rows_in


def test_nearly_all_are_right_and_none_is_wrong_with_no_warning():
    outcomes = Counter(outcome_of(row, result_of(row["text"])) for row in rows_in(CORPUS))
    assert outcomes["wrong"] == 0
    assert outcomes["right"] >= 0.98 * outcomes.total()


def test_an_answer_is_right_only_with_the_wanted_values_in_order():
    result = {"answers": [{"values": ["yes", "1/2"]}, {"values": ["2*n + 2"]}], "unanswered": []}
    assert outcome_of({"answers": ["0.5"], "formula": "2*(n+1)"}, result) == "right"
    assert outcome_of({"answers": ["2*n+2", "1/2"]}, result) == "wrong"
    assert outcome_of({"answer": "3"}, result | {"unanswered": ["mod 5"]}) == "declined"
    assert outcome_of({"refused": True}, result) == "wrong"


def test_every_third_line_is_held_back():
    rows = rows_in(CORPUS)
    assert rows_in(CORPUS, "held-back") == rows[2::3]
    assert len(rows_in(CORPUS, "tuning")) == len(rows) - len(rows[2::3])
