"""The longest formula that starts at a lexeme, by recursive descent. No text is run as code.

    sum     = product { ("+" | "-") product }
    product = signed { ("×" | "/") signed | power }
    signed  = { "+" | "-" } power
    power   = atom { "!" } [ "^" signed ]
    atom    = number | letter | name index | bracketed sum | function | sigma

Words stand all round it, so where it cannot go on it stops, and leaves the rest to the grammar.
"""

import re
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Literal

from seqfit.algebra.expression import (
    PI,
    Call,
    Expr,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    call,
)
from seqfit.errors import InputError
from seqfit.limits import MAX_NESTING
from seqfit.parsing.formula.parser import negated
from seqfit.parsing.problems.scanning.lexemes import Lexeme
from seqfit.problem.quantities import INFINITY, letters_in, sigma, sum_first, term

DOTS = Symbol("dots")  # among the terms of a Sum
_CLOSERS = {"(": ")", "[": "]", "{": "}", "⌊": "⌋", "⌈": "⌉", "|": "|"}
_BRACKET_FUNCTIONS = {"⌊": "floor", "⌈": "ceiling", "|": "Abs"}
_RELATIONS = ("=", "<", ">", "<=", ">=", "!=", "is")
_POWER_WORDS = {"squared": 2, "cubed": 3}
# The 3.2 of 3.2^n, which some books write for 3 × 2^n
_DOTTED = re.compile(r"[2-9]\.[2-9]")
_END = Lexeme("sign", "", 0, 0, True)


class ExpressionReader:
    """`sums` are the names of sums. `whole_powers` says on which bases `^n-1` is `^(n-1)`."""

    def __init__(
        self,
        lexemes: Sequence[Lexeme],
        sums: str,
        whole_powers: Literal["never", "bracketed", "always"],
    ) -> None:
        self._lexemes, self._sums, self._whole_powers = lexemes, sums, whole_powers
        self._at = self._depth = self._brackets = 0
        self._spaces_multiply, self._began_with_a_term = True, False
        self.notes: list[str] = []

    def read(self, at: int) -> tuple[Expr, int] | None:
        """The formula, and where it ends."""
        self._at, self._depth = at, 0
        # In "from 1 to 10 (2n + 1)" the bracket is no factor.
        self._spaces_multiply = self._peek(-1).text.lower() != "to"
        self._began_with_a_term = self._peek().kind == "name" and self._peek(-1).text in (
            "",
            ",",
            "\n",
            "and",
            "that",
            "by",
        )
        expr = self._sum()
        return None if expr is None else (expr, self._at)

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

    def _sum(self, in_sigma: bool = False) -> Expr | None:
        if (first := self._product()) is None:
            return None
        terms = [first]
        while True:
            sign, following = self._peek().text, self._peek(1).text
            if sign in ("+", "-") and following == "...":
                self._at += 2
                terms.append(DOTS)
            elif sign == "..." and (len(terms) > 2 or following == "+") and terms[-1] != DOTS:
                self._at += 1
                terms.append(DOTS)
            elif terms[-1] == DOTS and len(terms) > 2 and (last := self._last_addend()):
                terms.append(last)
            elif sign not in ("+", "-") or (in_sigma and following == "Σ"):
                break
            elif (addend := self._addend(terms)) is not None:
                terms.append(addend if sign == "+" else negated(addend))
            else:
                break
        return Sum(tuple(terms)) if terms[1:] else first

    def _last_addend(self) -> Expr | None:
        """The 99 of `1 + 3 + 5 ... 99`, but not the 20 of `1 + 3 + 5 ... 20 terms`."""
        is_count = self._peek(1).text.lower().startswith("term")
        return self._product() if self._peek().kind == "number" and not is_count else None

    def _addend(self, terms: list[Expr]) -> Expr | None:
        at, sign = self._at, self._peek()
        clings = sign.text == "-" and sign.spaced and not self._peek(1).spaced
        addend = self._after(1, self._product)
        following = self._peek()
        goes_on = following.text == "+" or (following.text == "-" and not following.spaced)
        # In `9 2 -5 -12` each minus starts a new term.
        in_list = clings and not self._depth and len(terms) == 1 and not goes_on
        if in_list and isinstance(addend, Number) and isinstance(terms[0], Number):
            self._at = at
            return None
        return addend

    def _product(self) -> Expr | None:
        if (first := self._signed()) is None:
            return None
        factors = [first]
        for _ in range(MAX_NESTING):
            sign = self._peek().text
            if sign == "/" and (divisor := self._after(1, self._divisor)) is not None:
                factors = [_quotient(_product_of(factors), divisor)]
            elif (
                factor := self._after(1, self._signed) if sign == "×" else self._factor()
            ) is None:
                break
            else:
                factors.append(factor)
        return _product_of(factors)

    def _divisor(self) -> Expr | None:
        """`1/2n` is half of n, but nobody means `1/n(n+1)` as (n + 1)/n."""
        divisor = self._signed()
        if divisor and letters_in(divisor) and self._peek().text == "(" and not self._peek().spaced:
            factor = self._after(0, self._power)
            return Product((divisor, factor)) if factor else divisor
        return divisor

    def _factor(self) -> Expr | None:
        """What is multiplied with no sign, as in `2n` and `n (n + 1)`, but not `a=2 r=3`."""
        at, before, first = self._at, self._peek(-1), self._peek()
        if first.kind == "number":
            is_factor = before.text in (")", "}") and (
                not first.spaced or self._peek(1).text == "^"
            )
            return self._after(0, self._power) if is_factor else None
        if first.kind in ("word", "ordinal") or first.text in ("|", "∞", "["):
            return None
        factor = self._after(0, self._power)
        if factor is None or not first.spaced or self._brackets:
            return factor
        follows_on = self._peek().text.lower() not in (*_RELATIONS, "terms", "term")
        # But a term in n before an equals sign goes on a left side: `a_{n+1} a_{n-1} = 2`.
        follows_on |= self._began_with_a_term and first.kind == "name"
        has_position = bool(letters_in(factor) & set("nk")) or first.text == "frac"
        has_position |= first.text == "(" and isinstance(factor, Power)
        if self._spaces_multiply and follows_on and has_position:
            return factor
        self._at = at
        return None

    def _signed(self) -> Expr | None:
        if (sign := self._peek().text) not in ("+", "-"):
            return self._power()
        operand = self._after(1, self._signed)
        return negated(operand) if operand is not None and sign == "-" else operand

    def _power(self) -> Expr | None:
        first = self._peek()
        if (base := self._atom()) is None:
            return None
        following = self._peek()
        if following.text == "!" and not following.spaced and self._is_factorial(base):
            self._at += 1
            base = call("factorial", base)
        if word := self._take(*_POWER_WORDS):
            return Power(base, Number(Fraction(_POWER_WORDS[word])))
        if first.text == "n" and following.text in ("2", "3") and not following.spaced:
            self._at += 1
            self.notes.append(f"Read `n{following.text}` as `n^{following.text}`.")
            return Power(base, Number(following.value))
        if following.text == "^" and _DOTTED.fullmatch(first.text):
            self.notes.append(f"Read `{first.text}` as a decimal; for a product, write `*`.")
        bracketed = first.text == "("
        if self._peek().text == "^" and (
            power := self._after(1, lambda: self._exponent(bracketed))
        ):
            return Power(base, power)
        return base

    def _is_factorial(self, base: Expr) -> bool:
        """In "the sum is 45!" it is only an exclamation."""
        in_list = "," in (self._peek(1).text, self._peek(-2).text) and any(
            self._peek(ahead).text == "!" for ahead in (-3, 3)
        )
        goes_on = self._peek(1).text in ("+", "-", "×", "/") or self._peek(-2).text in ("+", "/")
        return not isinstance(base, Number) or self._depth > 0 or in_list or goes_on

    def _exponent(self, bracketed_base: bool) -> Expr | None:
        letter, sign, one = self._peek(), self._peek(1), self._peek(2)
        tight = letter.kind == "letter" and not sign.spaced and not one.spaced and one.text == "1"
        if not tight or sign.text not in ("+", "-"):
            return self._signed()
        typed = f"^{letter.text}{sign.text}1"
        if self._whole_powers != "always" and not (
            bracketed_base and self._whole_powers == "bracketed"
        ):
            self.notes.append(f"In `{typed}` only `{letter.text}` is the power; else use brackets.")
            return self._signed()
        self._at += 3
        self.notes.append(f"Read `{typed}` as `^({typed[1:]})`.")
        return Sum((Symbol(letter.text), Number(Fraction(f"{sign.text}1"))))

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
        simple = simple or {"π": PI, "pi": PI, "∞": INFINITY}.get(lexeme.text)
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
            return _quotient(*(Number(Fraction(digit)) for digit in digits.text))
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
        return _quotient(first, second) if name == "frac" else call(name, first, second)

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


def _product_of(factors: list[Expr]) -> Expr:
    return Product(tuple(factors)) if factors[1:] else factors[0]


def _quotient(top: Expr, bottom: Expr) -> Expr:
    if isinstance(top, Number) and isinstance(bottom, Number) and bottom.value:
        return Number(top.value / bottom.value)
    return Quotient(top, bottom)
