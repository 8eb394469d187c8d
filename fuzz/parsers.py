"""Fuzz a parser with atheris, which must be installed first. Anything but an InputError is a find.

python fuzz/parsers.py (terms | file | formula) -max_total_time=300 -timeout=2 [CORPUS]
"""

import sys
from contextlib import suppress
from fractions import Fraction

import atheris

with atheris.instrument_imports(include=["seqfit"]):
    from seqfit import InputError
    from seqfit.parsing import parse, read_question, write_question
    from seqfit.parsing.formula.parser import parse_formula

# Regular expressions hide their branches from the fuzzer, so high bytes stand for whole words.
_WORDS = (
    *("\\frac", "\\ldots", "...", "…", "½", "²", "−", "×", "√", "→", "->", "||", "**", "```", "₁"),
    *("start=", "step=", "next=", "at=", "then=", "method=", "next ", " terms", "th term", " and "),
    *("f(", "a_", "x:", "y:", "<@1>", "1,000", "1/2", "1e9", "0.", "10^", " mod ", "sqrt", "C("),
    *(", ", "; ", "\n", "\t", "(1,2)", "２", "٣", "⌊", "⌋", "Q1.", "___", "sep=", "floor(", "n!"),
)


def as_text(data: bytes) -> str:
    return "".join(chr(byte) if byte < 128 else _WORDS[byte % len(_WORDS)] for byte in data)


def terms(data: bytes) -> None:
    try:
        question = parse(as_text(data))
    except InputError:
        return
    again = parse(write_question(question))
    if (again.terms, again.indices) != (question.terms, question.indices):
        raise AssertionError("a button would ask another question")


def file(data: bytes) -> None:
    for content in (data, as_text(data).encode()):
        with suppress(InputError):
            read_question("", content, 1)


def formula(data: bytes) -> None:
    with suppress(InputError):
        parse_formula(as_text(data)).at(Fraction(3))


if __name__ == "__main__":
    target = {"terms": terms, "file": file, "formula": formula}[sys.argv.pop(1)]
    atheris.Setup(sys.argv, target)
    atheris.Fuzz()
