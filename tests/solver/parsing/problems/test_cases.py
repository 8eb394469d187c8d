"""Each line of cases.txt is a question, then ⟹, then what is read from it. ⏎ is a new line.

A Problem is written as its kind and givens, `?`, its asks, and then whatever else it holds.
"""

import subprocess
import sys
from dataclasses import fields, is_dataclass
from fractions import Fraction
from pathlib import Path

import pytest

from seqfit import InputError
from seqfit.algebra.expression import Call, Number, Power, Product, Quotient, Sum, Symbol
from seqfit.parsing.problems import question_for_fit, read_claim, read_problems
from seqfit.problem import Choice, Claim, Fact, Listed, Value
from seqfit.problem.numbers import numbers_in

LINES = Path(__file__).with_name("cases.txt").read_text("utf-8").splitlines()
CASES = [line.split(" ⟹ ") for line in LINES if " ⟹ " in line]
SHORT = {"common difference": "D", "common ratio": "R", "number of terms": "COUNT"}
SIGNS = {Sum: "+", Product: "*", Quotient: "/", Power: "^"}


def shown(item):
    if type(item) in SIGNS:
        parts = [getattr(item, field.name) for field in fields(item)]
        return f"({SIGNS[type(item)].join(map(shown, parts if parts[1:] else parts[0]))})"
    match item:
        case Number(value) | Value(value):
            return shown(value)
        case Symbol(name):
            return SHORT.get(name, name)
        case Call(name, arguments):
            return f"{name}({','.join(map(shown, arguments))})"
        case Fact(left, relation, right):
            return shown(left) + relation + shown(right)
        case Listed(terms, ending, series, endless):
            return "+" * series + shown(terms) + (f"…{shown(ending)}" if ending else "…" * endless)
        case Choice(label, _, values):
            return label + shown(values)
        case tuple():
            return f"[{','.join(map(shown, item))}]"
    return shown_record(item) if is_dataclass(item) else str(item).replace("None", "_")


def shown_record(record):
    own = [(getattr(record, field.name), field.default) for field in fields(record)]
    values = [value for value, default in own[isinstance(record, Claim) :] if value != default]
    return f"{type(record).__name__}({','.join(map(shown, values))})"


def described(problem):
    words = [problem.kind, *map(shown, problem.givens), "?", *map(shown, problem.asks)]
    extras = {
        f"{name} {shown(getattr(problem, name))}": getattr(problem, name)
        for name in ("label", "choices", "claim", "unread", "notes", "places", "figures")
    }
    extras[f"start {problem.start}"] = problem.start != 1
    return " | ".join([" ".join(filter(None, words)), *filter(extras.get, extras)])


def read(text):
    try:
        return " ‖ ".join(map(described, read_problems(text.replace("⏎", "\n"))))
    except InputError as error:
        return f"refused: {error}" + (f" [{error.example}]" if "story" in str(error) else "")


@pytest.mark.parametrize(("text", "expected"), CASES)
def test_a_question_is_read(text, expected):
    assert read(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("820", "Claim([820])"),
        ("r = ±2", "Claim([2,-2])"),
        ("15, 19, 23", "Claim([15,19,23])"),
        ("yes, the 25th", "Claim([25],True)"),
        ("no", "Claim(False)"),
        ("3+(n-1)4", "Claim([TermFormula((3+((n+-1)*4)))])"),
        ("3(2)^n-1", "Claim([TermFormula(((3*(2^n))+-1))])"),
        ("y = 3x", "Claim([TermFormula((3*n))])"),
        ("C(n, 2)", "Claim([TermFormula(binomial(n,2))])"),
        ("un+1 = 2un, u1 = 3", "Claim([Recurrence(1,(2*a(n))),a(1)=3])"),
        ("add 4", "Claim([Recurrence(0,(a((n+-1))+4))])"),
    ],
)
def test_a_claim_is_read(text, expected):
    assert shown(read_claim(text)) == expected


def test_a_broken_claim_names_its_fault():
    with pytest.raises(InputError, match="never closed"):
        read_claim("(3n + 1")


def test_the_askers_letters_are_kept():
    (problem,) = read_problems("T(k) = 2k + 1, find T(4)")
    assert shown(problem.letters) == "Letters(T,k,True)"


def test_the_numbers_of_a_problem():
    (problem,) = read_problems("AP 2, ?, 8, ..., 50 with S_3 = 15 and d > 0, find d")
    assert sorted(numbers_in(problem)) == [2, 8, 15, 50]


@pytest.mark.parametrize(
    "text",
    [
        "10th term of the geometric sequence 3, 6",
        "10th term of the AP 1, 2, 4",
        "a_1=2, a_2=5, a_n=a_{n-1}+a_{n-2}",
        "AP with a_3 = 11 and S_10 = 210",
    ],
)
def test_fit_refuses_what_a_rule_for_the_numbers_would_get_wrong(text):
    with pytest.raises(InputError, match="`ask`"):
        question_for_fit(text, 1, 5)


def test_fit_notes_a_sum_and_gives_no_term_for_it():
    question = question_for_fit("sum of 3, 7, 11 up to the 20th term", 1, 5)
    assert question.at == ()
    assert "only the rule" in question.notes[0]


def test_fit_takes_a_kind_that_the_terms_show():
    question = question_for_fit("9th term of the GP 3, 6, 12", 1, 5)
    assert (question.at, question.notes) == ((Fraction(9),), ())


@pytest.mark.parametrize(
    "piece", ["(", "twice ", "2^", "1st and ", "a=1 and ", "x plus ", "\\frac{"]
)
@pytest.mark.parametrize("times", [190, 20_000])
def test_hostile_text_is_refused(piece, times):
    with pytest.raises(InputError):
        read_problems("find the median of " + piece * times)


def test_a_plain_list_does_not_load_the_grammar():
    program = "import sys, seqfit; seqfit.ask('3 7 11'); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    )
    assert "seqfit.parsing.problems" in loaded.stdout.split()
    assert "problems.grammar" not in loaded.stdout
