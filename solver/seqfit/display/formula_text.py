"""A formula as Unicode text, as LaTeX, and as a string that SymPy reads."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import ClassVar

from seqfit.algebra.expression import (
    Call,
    Expr,
    Number,
    Power,
    Product,
    Quotient,
    Symbol,
    mul,
)
from seqfit.display.number_text import superscript
from seqfit.display.printer import Printer

_GLYPHS = {
    Fraction(text): glyph
    for text, glyph in (("1/2", "½"), ("1/3", "⅓"), ("2/3", "⅔"), ("1/4", "¼"), ("3/4", "¾"))
}
_RAISED_DIGITS = superscript(1234567890)
_LOWERED = dict(zip("0123456789+−nkmpijrtx∞", "₀₁₂₃₄₅₆₇₈₉₊₋ₙₖₘₚᵢⱼᵣₜₓ∞", strict=True))
_LETTER_OR_ROOT = re.compile(r"[^\W\d⁰¹²³⁴⁵⁶⁷⁸⁹]|√")  # in 2n or 2√3, but not in 2 × 3²
# 3·2^n, 2·F(n), 81·(1/3)^n and 2·n!
_NEEDS_A_DOT = re.compile(r"\d|[A-Za-zφ]\w*\(|\(−?[\d./]+\)\^|\w!")
_LAYOUT_COMMAND = re.compile(r"\\(?:left|right|frac|times)")  # as opposed to \sqrt or \pi
_PHONE_SIGNS = set("0123456789n+−·/^() ²³½")


def as_text(expr: Expr, decimal: bool = False) -> str:
    """
    >>> from seqfit.algebra.expression import N, add, power
    >>> as_text(add(mul(3, power(N, 2)), mul(-1, power(2, add(N, -1)))))
    '3n² − 2^(n−1)'
    """
    return _Text(decimal).write(expr)


def as_latex(expr: Expr, decimal: bool = False) -> str:
    """LaTeX, within the subset that matplotlib's mathtext draws."""
    latex = _Latex(decimal).write(expr)
    return latex.replace(r"\frac", r"\dfrac", 1) if isinstance(expr, Quotient) else latex


def as_sympy(expr: Expr) -> str:
    return Printer(decimal=False).write(expr)


def typed_length(expr: Expr) -> int:
    """Keys to press: three for a fraction such as ½, and two for a power such as ²."""
    signs = as_text(expr).replace(" ", "")
    return sum(3 if s in _GLYPHS.values() else 2 if s in _RAISED_DIGITS else 1 for s in signs)


def is_easy_to_type(expr: Expr) -> bool:
    """On a phone: sums, products and powers only."""
    return set(as_text(expr)) <= _PHONE_SIGNS


# What a schoolbook calls the functions that SymPy names otherwise.
_SCHOOL_NAMES = {"fibonacci": "F", "lucas": "L", "binomial": "C", "totient": "φ"}


class _Text(Printer):
    MINUS = "−"
    PI = "π"
    CALLS: ClassVar[dict[str, str]] = {
        "sqrt": "√{tight[0]}",
        "floor": "⌊{0}⌋",
        "ceiling": "⌈{0}⌉",
        "Abs": "abs({0})",
        "factorial": "{tight[0]}!",
        "factorial2": "{tight[0]}!!",
        "Mod": "({tight[0]} mod {tight[1]})",
        "exp": "e^{tight[0]}",
        "text": "{0}",
        "sigma": "Σ({0}, {1} = {2} to {3})",
    }

    def subscript(self, letter: str, index: Expr) -> str:
        lowered = [_LOWERED.get(sign, "") for sign in self.write(index).replace(" ", "")]
        return letter + "".join(lowered) if all(lowered) else self.applied(letter, index)

    def product(self, factors: Sequence[Expr]) -> str:
        """20/2 × 82 needs no brackets, though (n/2)(a + l) does."""
        text, first = super().product(factors), self.write(factors[0])
        bare = self.is_quotient(factors[0]) and text.startswith(f"({first}) × ")
        return first + text[len(first) + 2 :] if bare else text

    def sum(self, terms: Sequence[Expr]) -> str:
        return super().sum(self.with_glyphs(terms))

    def with_glyphs(self, terms: Sequence[Expr]) -> Sequence[Expr]:
        """½n² + ½n, but only where every fraction in the sum has a glyph."""
        result = []
        for term in terms:
            factors = term.factors if isinstance(term, Product) else (term,)
            lead = factors[0]
            if not isinstance(lead, Number) or not self.is_fraction(lead.value):
                result.append(term)
            elif abs(lead.value) in _GLYPHS:
                glyph = Symbol(_GLYPHS[abs(lead.value)])
                result.append(mul(-1 if lead.value < 0 else 1, glyph, *factors[1:]))
            else:
                return terms
        return result

    def times(self, left: Expr, right: str) -> str:
        if not _LETTER_OR_ROOT.search(right):
            return " × "
        if _NEEDS_A_DOT.match(right):
            return "·"
        open_ended = (isinstance(left, Call) and left.name != "subscript") or (
            isinstance(left, Power) and not isinstance(left.exponent, Number)
        )
        return "·" if open_ended else ""

    def power(self, base: str, exponent: Expr) -> str:
        if isinstance(exponent, Number) and exponent.value.denominator == 1:
            return base + superscript(exponent.value.numerator)
        return f"{base}^{self.atom(exponent).replace(' − ', '−').replace(' + ', '+')}"

    def named(self, name: str, arguments: Sequence[str]) -> str:
        if name == "a":
            arguments = [argument.replace(" ", "") for argument in arguments]
        return super().named(_SCHOOL_NAMES.get(name, name), arguments)


class _Latex(Printer):
    PI = r"\pi "
    LOG = r"\,\mathrm{log}"
    BRACKETS = r"\left({}\right)"
    CALLS: ClassVar[dict[str, str]] = {
        "sqrt": r"\sqrt{{{0}}}",
        "floor": r"\left\lfloor {0}\right\rfloor ",
        "ceiling": r"\left\lceil {0}\right\rceil ",
        "Abs": r"\left|{0}\right|",
        "factorial": "{tight[0]}!",
        "factorial2": "{tight[0]}!!",
        "binomial": r"\binom{{{0}}}{{{1}}}",
        "Mod": r"\left({tight[0]}\ \mathrm{{mod}}\ {tight[1]}\right)",
        "totient": r"\varphi\left({0}\right)",
        "exp": "e^{{{0}}}",
        "text": r"\mathrm{{{0}}}",
        "sigma": r"\sum_{{{1}={2}}}^{{{3}}}{loose[0]}",
    }

    def subscript(self, letter: str, index: Expr) -> str:
        return f"{letter}_{{{self.write(index)}}}"

    def applied(self, letter: str, index: Expr) -> str:
        return letter + self.bracketed(index)

    def number(self, value: Fraction) -> str:
        if not self.is_fraction(value):
            return super().number(value)
        return self.quotient(Number(Fraction(value.numerator)), Number(Fraction(value.denominator)))

    def scaled(self, coefficient: Fraction, rest: Expr) -> str:
        factors = rest.factors if isinstance(rest, Product) else (rest,)
        return self.product((Number(coefficient), *factors))

    def multiplicand(self, expr: Expr) -> str:
        return self.factor(expr)

    def times(self, left: Expr, right: str) -> str:
        if not _LETTER_OR_ROOT.search(_LAYOUT_COMMAND.sub("", right)):
            return r"\times "
        return r"\cdot " if right[0].isdigit() or right.startswith(r"\frac") else ""

    def quotient(self, numerator: Expr, denominator: Expr) -> str:
        return rf"\frac{{{self.write(numerator)}}}{{{self.write(denominator)}}}"

    def power(self, base: str, exponent: Expr) -> str:
        return f"{base}^{{{self.write(exponent)}}}"

    def named(self, name: str, arguments: Sequence[str]) -> str:
        name = _SCHOOL_NAMES.get(name, name).replace("_", r"\_")
        spelled = name if len(name) == 1 else rf"\,\mathrm{{{name}}}"
        return spelled + self.BRACKETS.format(", ".join(arguments))
