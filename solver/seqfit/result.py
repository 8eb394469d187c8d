"""The answer to a question."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from seqfit.algebra.expression import Expr
from seqfit.algebra.generating_function import GeneratingFunction
from seqfit.algebra.polynomial import Polynomial
from seqfit.display.diagram import Diagram
from seqfit.display.formula_text import as_sympy
from seqfit.display.number_text import number_text, number_texts
from seqfit.display.prose import plain
from seqfit.question import Point, Question

Verdict = Literal["strong", "likely", "guess"]
TrendKind = Literal["rounded", "polynomial", "exponential"]  # the last two by least squares


def verdict_for(spare: int, plausible: bool = True, unrivalled: bool = True) -> Verdict:
    """How much the terms prove. Nobody chose the polynomial, so only its spare terms count."""
    if spare >= 2 and unrivalled:
        return "strong"
    return "likely" if spare and plausible else "guess"


@dataclass(frozen=True)
class Rule:
    """One explanation of the terms, and what it predicts."""

    kind: str
    title: str  # a word or two: "Cubic", "Geometric"
    description: str  # one sentence that a student can verify
    verdict: Verdict
    spare: int
    next: tuple[Fraction, ...]
    missing: tuple[Fraction, ...] = ()
    formula: Expr | None = None  # in n, the question's own index
    recounted: Expr | None = None  # counted from 0 instead of 1, or the reverse; see start_is_open
    recurrence: Expr | None = None  # a(n) in earlier terms
    formula_is_aside: bool = False  # the recurrence or the description is the plainer statement
    description_is_formula: bool = False  # it only quotes `stated`
    oeis: str | None = None  # the A-number of a well-known sequence that the rule rests on
    diagram: Diagram | None = None  # why it holds; None where that is the difference table
    working: tuple[str, ...] = ()  # how to see it, check it and go on; empty for the polynomial
    generating_function: GeneratingFunction | None = None  # of a linear recurrence

    @property
    def answer(self) -> tuple[Fraction, ...]:
        """What the asker most wants: the missing terms, or else the next one."""
        return self.missing or self.next[:1]

    @property
    def stated(self) -> Expr | None:
        """The right side of the equation to lead with, unless words say it better."""
        return self.recurrence if self.formula is None or self.formula_is_aside else self.formula

    def to_dict(self) -> dict[str, Any]:
        return {
            "kind": self.kind,
            "formula": None if self.formula is None else as_sympy(self.formula),
            "description": plain(self.description),
            "verdict": self.verdict,
            "spare": self.spare,
            "next": number_texts(self.next),
        }


@dataclass(frozen=True)
class Slip:
    """A given term that spoils an otherwise strong rule."""

    index: Fraction
    given: Fraction
    expected: Fraction
    rule: Rule  # what the terms would follow
    note: str

    def to_dict(self) -> dict[str, str]:
        return {
            "index": number_text(self.index),
            "given": number_text(self.given),
            "expected": number_text(self.expected),
        }


@dataclass(frozen=True)
class Trend:
    """A formula that only comes close to the terms, which were measured or rounded."""

    kind: TrendKind
    title: str  # "Straight line", "Exponential"
    description: str  # one sentence on how it was found and how close it comes
    formula: Expr  # in n; the values below are its own
    decimal: bool  # whether the formula's numbers are written as decimals
    max_error: Fraction  # its greatest distance from a term, rounded up
    # These three are rounded to about the precision of the terms.
    next: tuple[Fraction, ...]
    missing: tuple[Fraction, ...]
    values: tuple[Point, ...]
    curve: tuple[Point, ...]  # to draw, from the first term to the last of `next`

    def to_dict(self) -> dict[str, Any]:
        return {
            "formula": as_sympy(self.formula),
            "next": number_texts(self.next),
            "max_error": number_text(self.max_error),
        }


@dataclass(frozen=True)
class Fit:
    """What `fit` and `poly` return. `to_dict()` is its stable form."""

    question: Question
    best: Rule
    polynomial: Polynomial
    polynomial_rule: Rule  # `best` itself when the polynomial wins
    values: tuple[Point, ...] = ()  # the terms asked for by index
    alternatives: tuple[Rule, ...] = ()
    notes: tuple[str, ...] = ()  # from reading the question, then from solving it
    suspect: Slip | None = None  # `notes` says so too; `best` still fits the terms as given
    lead: int = 0  # bits by which `best` beats the best rival that gives another answer
    trend: Trend | None = None  # a reply leads with it; `best` still gives every term exactly
    found_no_rule: bool = False  # `best` is only the polynomial that any numbers have

    @property
    def polynomial_leads(self) -> bool:
        return self.best is self.polynomial_rule

    def to_dict(self) -> dict[str, Any]:
        """Plain data for JSON. Numbers are strings that `Fraction` reads."""
        best = self.best.to_dict()
        polynomial = best if self.polynomial_leads else self.polynomial_rule.to_dict()
        generating = self.best.generating_function
        series = None if generating is None else generating.formula()
        return {
            "terms": [None if term is None else number_text(term) for term in self.question.terms],
            "indices": number_texts(self.question.indices),
            "next": number_texts(self.best.next),
            "missing": number_texts(self.best.missing),
            "values": {number_text(index): number_text(term) for index, term in self.values},
            "notes": [plain(note) for note in self.notes],
            "suspect": None if self.suspect is None else self.suspect.to_dict(),
            "trend": None if self.trend is None else self.trend.to_dict(),
            "generating_function": None if series is None else as_sympy(series),
            "best": best,
            "alternatives": [rule.to_dict() for rule in self.alternatives],
            "polynomial": {
                "degree": self.polynomial.degree,
                "coefficients": number_texts(self.polynomial.coefficients),
                "formula": polynomial["formula"],
                "spare": polynomial["spare"],
            },
        }
