from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from seqfit import InputError
from seqfit.parsing import parse, read_question, write_question
from seqfit.parsing.formula.parser import parse_formula
from seqfit.question import Question

fractions = st.fractions(-(10**7), 10**7, max_denominator=999)
hundredths = st.integers(-(10**9), 10**9).map(lambda cents: Fraction(cents, 100))
separators = st.sampled_from([", ", "; ", " ; ", " | ", "\n", " → ", "、"])
frames = st.sampled_from(["{}", "[{}]", "`{}`", "||{}||", "Q2. What comes after {}, ...?"])
PIECES = [*"0123456789 ,;.-/^()[]{}?_=\n|n$!½²e", "...", "\\frac", "th", "at=", "f(", "next "]
noise = st.text() | st.lists(st.sampled_from(PIECES), max_size=30).map("".join)


def mixed(value):
    whole, part = divmod(abs(value), 1)
    return f"{'-' * (value < 0)}{whole} {part}" if whole and part else str(value)


def decimal(value, point=".", thousands=""):
    whole, cents = divmod(int(abs(value) * 100), 100)
    return f"{'-' * (value < 0)}{f'{whole:,}'.replace(',', thousands)}{point}{cents:02}"


FRACTION_STYLES = [
    str,
    mixed,
    lambda value: str(value).replace("-", "−"),
    lambda value: str(value).translate(str.maketrans("0123456789", "０１２３４５６７８９")),
    lambda value: rf"\frac{{{value.numerator}}}{{{value.denominator}}}",
]
DECIMAL_STYLES = [
    decimal,
    lambda value: decimal(value, thousands=","),
    lambda value: decimal(value, point=","),
    lambda value: decimal(value, point=",", thousands="."),
    lambda value: f"{value * 100}e-2",
]


@settings(max_examples=300)
@given(st.lists(fractions, min_size=3, max_size=9), st.sampled_from(FRACTION_STYLES), st.data())
def test_fractions_come_back(terms, style, data):
    # In these, `1 1/2` may as well be two numbers: a row of a table, or the ends of two pairs.
    unclear = ("\n", " → ") if style is mixed else ()
    separator = data.draw(separators.filter(lambda mark: mark not in unclear))
    text = data.draw(frames).format(separator.join(map(style, terms)))
    assert parse(text).terms == tuple(terms)


@settings(max_examples=200)
@given(st.lists(hundredths, min_size=3, max_size=9), st.sampled_from(DECIMAL_STYLES), frames)
def test_decimals_come_back(terms, style, frame):
    assert parse(frame.format("; ".join(map(style, terms)))).terms == tuple(terms)


@given(st.lists(st.none() | fractions, max_size=8), fractions, st.integers(-5, 5), st.booleans())
def test_a_written_question_reads_back(opening, last, start, start_given):
    question = replace(Question.of([*opening, last], start), start_given=start_given, count=7)
    again = parse(write_question(question))
    assert (again.terms, again.indices, again.count) == (question.terms, question.indices, 7)


@settings(max_examples=500)
@given(noise)
def test_any_text_gives_a_question_or_an_input_error(text):
    for read in (lambda: parse(text), lambda: read_question("", text.encode(errors="replace"), 1)):
        with suppress(InputError):
            question = read()
            assert question.terms[-1] is not None
            assert list(question.indices) == sorted(set(question.indices))


@settings(max_examples=500)
@given(noise)
def test_any_formula_gives_a_fraction_or_an_input_error(text):
    with suppress(InputError):
        assert isinstance(parse_formula(text).at(Fraction(3)), Fraction)
