"""The smallest parts of a formula: numbers, letters, terms, brackets, functions and sigmas."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from fractions import Fraction

from seqfit.algebra.expression import (
    PI,
    Call,
    Expr,
    Number,
    Quotient,
    Symbol,
    call,
)
from seqfit.errors import InputError
from seqfit.limits import MAX_NESTING
from seqfit.parsing.problems.scanning.lexemes import Lexeme
from seqfit.problem.quantities import INFINITY, sigma, sum_first, term

_CLOSERS = {"(": ")", "[": "]", "{": "}", "⌊": "⌋", "⌈": "⌉", "|": "|"}
_BRACKET_FUNCTIONS = {"⌊": "floor", "⌈": "ceiling", "|": "Abs"}
_END = Lexeme("sign", "", 0, 0, True)


class AtomReader(ABC):
    """A place among the lexemes. `sums` are the names that mean a sum of terms."""

    def __init__(self, lexemes: Sequence[Lexeme], sums: str) -> None:
        self._lexemes, self._sums = lexemes, sums
        self._at = self._depth = self._brackets = 0

    @abstractmethod
    def _sum(self, in_sigma: bool = False) -> Expr | None: ...

    @abstractmethod
    def _power(self) -> Expr | None: ...

    def _peek(self, ahead: int = 0) -> Lexeme:
        at = self._at + ahead
        return self._lexemes[at] if 0 <= at < len(self._lexemes) else _END

    def _take(self, *signs: str) -> str:
        text = self._peek().text
        self._at += text in signs
        return text if text in signs else ""

    def _after(self, skipped: int, part: Callable[[], Expr | None]) -> Expr | None:
        """The part that follows so many lexemes. If there is none, nothing is taken."""
        if self._depth >= 2 * MAX_NESTING:
            raise InputError(f"That formula is nested too deeply: the limit is {MAX_NESTING}.")
        at = self._at
        self._at, self._depth = at + skipped, self._depth + 1
        expr = part()
        self._depth -= 1
        if expr is None:
            self._at = at
        return expr

    def _atom(self) -> Expr | None:
        lexeme = self._peek()
        if lexeme.text in _CLOSERS:
            return self._after(1, lambda: self._bracketed(lexeme.text))
        if lexeme.kind == "name":
            index = self._after(1, self._script)
            named = sum_first if lexeme.text in self._sums else term
            return None if index is None else named(index)
        if lexeme.kind == "function":
            return self._after(1, lambda: self._function(lexeme.text))
        if lexeme.text.lower() in ("σ", "sum") and self._peek(1).text in ("_", "^"):
            return self._after(1, self._sigma)
        if lexeme.kind == "number":
            self._at += 1
            return self._mixed(Number(lexeme.value))
        simple = Symbol(lexeme.text) if lexeme.kind == "letter" else None
        simple = simple or {"π": PI, "∞": INFINITY}.get(lexeme.text)
        self._at += simple is not None
        return simple

    def _mixed(self, whole: Number) -> Expr:
        r"""`1\frac{1}{3}` is one number."""
        at = self._at
        part = self._after(0, self._atom) if self._peek().text == "frac" else None
        if isinstance(part, Number) and 0 < part.value < 1 and whole.value.denominator == 1:
            return Number(whole.value + part.value)
        self._at = at
        return whole

    def _bracketed(self, opener: str) -> Expr | None:
        self._brackets += 1
        inside = self._script() if self._peek(1).text == "}" else self._sum()
        self._brackets -= 1
        if inside is None or not self._take(_CLOSERS[opener]):
            return None
        return (
            Call(_BRACKET_FUNCTIONS[opener], (inside,)) if opener in _BRACKET_FUNCTIONS else inside
        )

    def _script(self) -> Expr | None:
        """An index or a limit: one number, letter or bracket."""
        lexeme = self._peek()
        if lexeme.kind == "number" or lexeme.text.lower() in ("inf", "infinity", "infty", "oo"):
            self._at += 1
            return Number(lexeme.value) if lexeme.kind == "number" else INFINITY
        return self._atom()

    def _function(self, name: str) -> Expr | None:
        digits = self._peek()
        if name == "frac" and digits.kind == "number" and len(digits.text) == 2:  # \frac12
            self._at += 1
            return quotient(*(Number(Fraction(digit)) for digit in digits.text))
        if name in ("ln", "sin", "cos"):
            argument = self._script()
            return argument and call("log" if name == "ln" else name, argument)
        if name == "log":
            base = self._script() if self._take("_") else Number(Fraction(10))
            argument = base and self._power()
            return call("log", argument, base) if base and argument else None
        if self._peek().text == "[" or (first := self._script()) is None:
            return None
        if name not in ("frac", "binomial"):
            return call(name, first)
        if (second := self._script()) is None:
            return None
        return quotient(first, second) if name == "frac" else call(name, first, second)

    def _sigma(self) -> Expr | None:
        """`_{k=1}^{40} (8k − 7)`, with the limits in either order."""
        high = self._script() if self._take("^") else None
        opener = self._take("_") and self._take("{", "(")
        letter = self._peek().text.lower()
        if len(letter) != 1 or not letter.isalpha() or self._peek(1).text != "=":
            return None
        low = self._after(2, self._sum if opener else self._script)
        if opener and not self._take(_CLOSERS[opener]):
            return None
        high = high or (self._script() if self._take("^") else None)
        self._take("of")
        body = self._sum(in_sigma=True)
        return sigma(body, Symbol(letter), low, high) if body and low and high else None


def quotient(top: Expr, bottom: Expr) -> Expr:
    if isinstance(top, Number) and isinstance(bottom, Number) and bottom.value:
        return Number(top.value / bottom.value)
    return Quotient(top, bottom)
