"""The longest formula that starts at a lexeme, by recursive descent. No text is run as code.

    sum     = product { ("+" | "-") product }
    product = signed { ("×" | "/") signed | power }
    signed  = { "+" | "-" } power
    power   = atom { "!" } [ "^" signed ]
    atom    = number | letter | name index | bracketed sum | function | sigma

Words stand all round it, so where it cannot go on it stops, and leaves the rest to the grammar.
"""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import Literal

from seqfit.algebra.expression import (
    Expr,
    Number,
    Power,
    Product,
    Sum,
    Symbol,
    call,
)
from seqfit.limits import MAX_NESTING
from seqfit.parsing.formula.parser import negated
from seqfit.parsing.problems.scanning.atoms import AtomReader, quotient
from seqfit.parsing.problems.scanning.lexemes import Lexeme
from seqfit.problem.quantities import letters_in

DOTS = Symbol("dots")  # among the terms of a Sum
_RELATIONS = ("=", "<", ">", "<=", ">=", "!=", "is")
_POWER_WORDS = {"squared": 2, "cubed": 3}
# The 3.2 of 3.2^n, which some books write for 3 × 2^n
_DOTTED = re.compile(r"[2-9]\.[2-9]")


class ExpressionReader(AtomReader):
    """`whole_powers` says on which bases `^n-1` is `^(n-1)`."""

    def __init__(
        self,
        lexemes: Sequence[Lexeme],
        sums: str,
        whole_powers: Literal["never", "bracketed", "always"],
    ) -> None:
        super().__init__(lexemes, sums)
        self._whole_powers = whole_powers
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
                factors = [quotient(_product_of(factors), divisor)]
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
                not first.spaced or self._peek(1).text in ("^", "}")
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


def _product_of(factors: list[Expr]) -> Expr:
    return Product(tuple(factors)) if factors[1:] else factors[0]
