"""Every rule of the grammar reads its own example, with nothing that matters left over."""

import re
from pathlib import Path

import pytest

from seqfit.parsing.problems import grammar
from seqfit.parsing.problems.grammar.matching import RULES, Search
from seqfit.parsing.problems.scanning.cleaning import cleaned
from seqfit.parsing.problems.scanning.context import in_context
from seqfit.parsing.problems.scanning.lists import with_lists
from seqfit.parsing.problems.scanning.tokens import STOP, scan
from seqfit.parsing.problems.scanning.vocabulary import MATHEMATICAL, PASSED_OVER, WORDS

EVERY_RULE = [
    pytest.param(each, id=f"{name}: {each.example}") for name in RULES for each in RULES[name]
]


def tokens_of(example):
    text = cleaned(example)
    return in_context(with_lists(scan(text).tokens, text, []), text)


@pytest.mark.parametrize("rule", EVERY_RULE)
def test_a_rule_reads_its_example(rule):
    tokens = tokens_of(rule.example)
    needed = [
        at
        for at, token in enumerate(tokens)
        if token.word in MATHEMATICAL or (token.kind and token.word not in {*PASSED_OVER, STOP})
    ]
    search = Search(tokens)
    assert any(
        rule.build(*values) is not None and used and all(used >> at & 1 for at in needed)
        for start in range(len(tokens))
        for _, values, used in search.run(rule.elements, start)
    )


def test_the_grammar_loads_every_file_that_has_rules():
    """The doctest run imports them all, which would hide one that the grammar does not."""
    files = Path(grammar.__file__).parent.glob("*.py")
    with_rules = {
        file.stem
        for file in files
        if re.search(r"^@?(rule|means)\(", file.read_text("utf-8"), re.M)
    }
    assert with_rules == set(grammar.RULE_FILES.split())


def words_in(elements):
    for element in elements:
        yield from element.words
        for run in element.runs:
            yield from words_in(run)


def test_no_rule_names_a_spelling_that_the_scanner_replaces():
    named = {word for rules in RULES.values() for rule in rules for word in words_in(rule.elements)}
    replaced = {phrase[0] for phrase in WORDS if len(phrase) == 1} - set(WORDS.values())
    assert named & replaced == set()
