"""Each line under cases/ is an input, then ⟹, then all that is read from it.

In an input, ⏎ is a new line, ⇥ is a tab, and ⟦7 ×3⟧ is `7 ` three times.
"""

import re
from fractions import Fraction
from pathlib import Path

import pytest

from seqfit import InputError
from seqfit.display.formula_text import as_text
from seqfit.parsing import parse, parse_number, read_question, write_question
from seqfit.parsing.clean.options import ORIGIN, split_options
from seqfit.parsing.formula.parser import parse_formula
from seqfit.question import DEFAULT_COUNT


def typed(case):
    text = re.sub(r"⟦(.+?)×(\d+)⟧", lambda found: found[1] * int(found[2]), case)
    return text.replace("⏎", "\n").replace("⇥", "\t")


def listed(values):
    words = ["?" if value is None else str(value) for value in values]
    words = [word if len(word) < 30 else f"({len(word)} characters)" for word in words]
    return " ".join(words) if len(words) < 30 else f"({len(words)} ending in {words[-1]})"


def described(question):
    """The terms, then whatever differs from a plain question."""
    plain = question.indices == tuple(range(1, len(question.terms) + 1))
    parts = {
        listed(question.terms): True,
        f"indices {listed(question.indices)}": not plain,
        "start given": question.start_given,
        f"step {question.lone_step}": question.lone_step != 1,
        f"next {question.count}": question.count != DEFAULT_COUNT,
        f"at {listed(question.at)}": question.at,
        "decimal": question.decimal,
        f"method {question.method}": question.method,
        f"then {listed(question.then)}": question.then,
    }
    return " | ".join([*(part for part, shown in parts.items() if shown), *question.notes])


def described_formula(text):
    formula = parse_formula(text)
    return f"{as_text(formula.tree)[:40]} | {listed([formula.at(Fraction(4))])} at 4"


READERS = {
    "questions": lambda text: described(parse(text)),
    "files": lambda text: described(read_question("", text.encode())),
    "numbers": lambda text: listed([parse_number(text)]),
    "formulas": described_formula,
    "written": lambda text: write_question(parse(text)),
}


def reading(reader, case):
    try:
        return READERS[reader](typed(case))
    except InputError as error:
        return f"refused: {error}"


CASES = [
    pytest.param(path.stem, *line.split(" ⟹ "), id=f"{path.name}:{number}")
    for path in sorted(Path(__file__).with_name("cases").glob("*.txt"))
    for number, line in enumerate(path.read_text("utf-8").splitlines(), 1)
    if line and not line.startswith("## ")
]


@pytest.mark.parametrize(("reader", "case", "expected"), CASES)
def test_what_is_read(reader, case, expected):
    assert reading(reader, case) == expected


def test_an_option_of_another_command_is_refused_with_those_that_apply():
    with pytest.raises(InputError, match=r"`then=` does not apply here. The options are `at=`\.$"):
        split_options("3 7 then=5", ("at", ORIGIN))


def test_positions_asked_in_words_and_in_options_share_one_limit():
    most = "3 7 at=" + ";".join(map(str, range(10, 110)))
    assert len(parse(most).at) == 100
    with pytest.raises(InputError, match="asks for too many terms"):
        parse(f"the 500th term of {most}")


def test_digits_alone_can_be_too_much_text():
    with pytest.raises(InputError, match="too many terms"):
        parse_number(("9" * 1000 + " ") * 2100)
