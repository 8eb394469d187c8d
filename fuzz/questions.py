"""Fuzz the reader of whole questions with atheris. Anything but an InputError is a find.

python fuzz/questions.py (question | claim | fit) -max_total_time=300 -timeout=2 [CORPUS]
"""

import sys
from contextlib import suppress

import atheris
from parsers import as_text

with atheris.instrument_imports(include=["seqfit"]):
    from seqfit import InputError
    from seqfit.parsing.problems import question_for_fit, read_claim, read_problems
    from seqfit.parsing.problems.grammar.matching import RULES
    from seqfit.problem import Ask, Given

# Random letters seldom spell a word, so most bytes stand for a rule's example or a piece of one.
_EXAMPLES = [rule.example for rules in RULES.values() for rule in rules]
_PIECES = [*_EXAMPLES, *sorted({word for example in _EXAMPLES for word in example.split()})]
_PIECES += ["3, 7, 11", "1 + 2 + ... + 9", "0", "(a)", "(b)", "un+1 = 2un", "\\sum_{k=1}^", "."] * 9
_RAW = 32


def as_question(data: bytes) -> str:
    pairs = zip(data[::2], data[1::2], strict=False)
    return "".join(
        as_text(bytes([low])) if high < _RAW else f" {_PIECES[(high * 256 + low) % len(_PIECES)]} "
        for high, low in pairs
    )


def question(text: str) -> None:
    for problem in read_problems(text):
        if not problem.asks or not all(isinstance(ask, Ask) for ask in problem.asks):
            raise AssertionError("a Problem must ask for something")
        if not all(isinstance(given, Given) for given in problem.givens):
            raise AssertionError("a given was left unsettled")


def fit(text: str) -> None:
    question_for_fit(text, 1, 5)


if __name__ == "__main__":
    read = {"question": question, "claim": read_claim, "fit": fit}[sys.argv.pop(1)]

    def target(data: bytes) -> None:
        with suppress(InputError):
            read(as_question(data))

    atheris.Setup(sys.argv, target)
    atheris.Fuzz()
