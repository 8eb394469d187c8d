import random

import pytest

from seqfit.parsing import parse
from seqfit_bot.commands.run import draft_for
from seqfit_bot.oeis import build
from seqfit_bot.oeis.lookup import entries_with
from seqfit_bot.replies.model import Request
from tests.bot.oeis.conftest import write_sources


def found(text, index):
    return [(e.id, *e.missing, *e.next) for e in entries_with(parse(text).terms, index, 2)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3 17 8 41 29", [("A900002", "106", "77"), ("A900003", "500", "501"), ("A900005",)]),
        ("17 8 41 29 106", [("A900002", "77", "250")]),
        ("3 ? 8 41 29 106", [("A900002", "17", "77", "250")]),
        ("-13 7 -88 0", [("A900004", "61", "-5")]),
        ("97 12 55 31", [("A900007", str(10**40))]),
        ("13 7 -88 0", []),
        ("6 28 97 12", []),
        ("9 17 8 41 29", []),
        ("3 17 8", []),
        ("3/2 17 8 41 29", []),
    ],
)
def test_entries_that_contain_the_terms(index, text, expected):
    assert found(text, index) == expected


def test_it_agrees_with_a_plain_search_across_batches(tmp_path, monkeypatch):
    chance = random.Random(5)
    lists = {f"A9{at:05}": [chance.randrange(4) for _ in range(12)] for at in range(300)}
    monkeypatch.setattr(build, "_BATCH", 7)
    sources = write_sources(tmp_path / "many", {key: ("x", terms) for key, terms in lists.items()})
    build.build_index(sources, tmp_path, lambda *_: None)
    for terms in list(lists.values())[:40]:
        text = " ".join(map(str, terms[3:8]))
        expected = {key for key, each in lists.items() if text in " ".join(map(str, each))}
        assert {each[0] for each in found(text, tmp_path / "oeis.index")} == expected


@pytest.mark.parametrize("kept", [0, 10, 60, -9])
def test_a_damaged_index_costs_only_the_names(index, kept):
    index.write_bytes(index.read_bytes()[:kept].replace(b"A9", b"\xff\n"))
    assert draft_for(Request("fit", "17 8 41 29 106", oeis_index=index)).data()["oeis"] == []


def test_a_name_leads_where_we_would_guess(index):
    draft = draft_for(Request("fit", "3 17 8 41 29", oeis_index=index))
    assert "[A900002](<https://oeis.org/A900002>) `Ways to seat guests.`" in draft.lines[0]
    assert "next `106, 77, 250, 191`" in draft.lines[0]
    assert "`A later **start** '＠everyone'.`" in draft.lines[1]
    assert "CC BY-SA 4.0" in draft.lines[2]
    assert draft.data()["oeis"][0] == {
        "id": "A900002",
        "name": "Ways to seat guests.",
        "next": ["106", "77", "250", "191"],
    }


def test_a_name_never_outranks_a_rule_that_convinces(index):
    plain = draft_for(Request("fit", "1 4 9 16 25"))
    named = draft_for(Request("fit", "1 4 9 16 25", oeis_index=index))
    assert named.lines[:-1] == plain.lines
    assert "A900001" in named.lines[-1]
    assert "CC BY-SA 4.0" in named.lines[-1]
    assert named.data() | {"oeis": []} == plain.data()


def test_an_entry_with_the_very_terms_leads_a_trend_unless_one_was_asked_for(index):
    text = "102 197 305 398 503 599"
    assert "A900009" in draft_for(Request("fit", text, oeis_index=index)).lines[0]
    assert "A900009" in draft_for(Request("fit", f"{text} degree=1", oeis_index=index)).lines[-1]


@pytest.mark.parametrize(
    ("text", "start", "named"),
    [
        ("1 1 2 3 5 8", "In the OEIS", "A000045"),
        ("7 14 21 28", "In the OEIS", "A900099"),
        ("7 14 21 28 35 42 49 56 63 70", "In the OEIS", "A900099"),
        ("5 10 15 20", "An OEIS entry has these terms, but goes on another way", "A900100"),
        ("1 4 9 15 25 36 49", "As typed", "A900101"),
    ],
)
def test_the_entry_named_is_the_rules_own_or_is_said_not_to_be(tmp_path, text, start, named):
    fibonacci = [1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144]
    lists = {"A000044": [*fibonacci, 232], "A000045": [0, *fibonacci, 233]}
    lists |= {f"A9000{at}": [7, 14, 21, 28, 35, at + 50] for at in range(10, 60)}
    lists |= {"A900099": range(7, 85, 7), "A900100": [5, 10, 15, 20, 25, 31]}
    lists |= {"A900101": [1, 4, 9, 15, 25, 36, 49, 2]}
    sources = write_sources(tmp_path / "many", {key: ("x", terms) for key, terms in lists.items()})
    build.build_index(sources, tmp_path, lambda *_: None)
    line = draft_for(Request("fit", text, oeis_index=tmp_path / "oeis.index")).lines[-1]
    assert line.startswith(start)
    assert named in line
