"""Formulas as students write them, read by recursive descent. No text is ever run as code.

    sum     = product { ("+" | "-") product }
    product = signed { ("×" | "/" | "mod") signed | power }
    signed  = { "+" | "-" } power
    power   = atom { "!" } [ "^" signed ]
    atom    = number | letter | bracketed sum | function and its arguments

Products run from left to right, so 1/2n is half of n.
"""

from dataclasses import dataclass
from fractions import Fraction

from seqfit.algebra.evaluation import evaluate
from seqfit.algebra.expression import (
    Call,
    Expr,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    split_sign,
)
from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.limits import MAX_NESTING
from seqfit.parsing.formula.tokenizer import FUNCTIONS, formula_tokens
from seqfit.parsing.regexes import regex

_CLOSERS = {"(": ")", "[": "]", "{": "}", "⌊": "⌋", "⌈": "⌉", "|": "|"}
_BRACKET_FUNCTIONS = {"⌊": "floor", "⌈": "ceiling", "|": "Abs"}
_TIMES = regex(r"(?<=[\w)] )x(?= [\w(])")  # as in 3 x n
_LETTER_N = regex(r"(?<![A-Za-z])n\b")
_EARLIER_TERM = regex(r"(?<![A-Za-z\\])[aftuAFTU]_?[({\[]n ?[-−] ?\d")
_MINUS_ONE = Number(Fraction(-1))


@dataclass(frozen=True)
class Formula:
    tree: Expr
    letter: str | None  # None if it has no letter in it

    def at(self, index: Fraction) -> Fraction:
        """Raises NoValueError, an InputError."""
        return evaluate(self.tree, index)


def parse_formula(text: str) -> Formula:
    """
    >>> parse_formula("3x² − 2x + 1").at(Fraction(4))
    Fraction(41, 1)
    """
    if _EARLIER_TERM.search(text):
        raise InputError(
            f"{quote(text)} uses an earlier term. I can check only a formula in the position, "
            "such as `2^n`."
        )
    spelled = _TIMES.sub("×", text) if _LETTER_N.search(text) else text
    reader = _Reader(formula_tokens(spelled), quote(text))
    tree = reader.sum()
    if reader.ahead:
        raise reader.unexpected()
    return Formula(tree, reader.letter)


class _Reader:
    def __init__(self, tokens: list[str], quoted: str) -> None:
        self._tokens, self._quoted = tokens[::-1], quoted
        self._depth = 0
        self._open: list[str] = []
        self.letter: str | None = None

    @property
    def ahead(self) -> str:
        return self._tokens[-1] if self._tokens else ""

    def unexpected(self) -> InputError:
        if self.ahead:
            return InputError(f"I didn't expect {quote(self.ahead)} in {self._quoted}.")
        return InputError(f"The formula {self._quoted} stops too soon.")

    def sum(self) -> Expr:
        terms = [self._product()]
        while sign := self._take("+", "-"):
            term = self._product()
            terms.append(term if sign == "+" else negated(term))
        return Sum(tuple(terms)) if terms[1:] else terms[0]

    def _product(self) -> Expr:
        factors, depth = [self._signed()], self._depth
        while True:
            if sign := self._take("/", "mod", "%", "choose", "C"):
                self._descend()
                left, right = _product_of(factors), self._signed()
                name = "Mod" if sign in ("mod", "%") else "binomial"
                factors = [Quotient(left, right) if sign == "/" else Call(name, (left, right))]
            elif self._take("×"):
                factors.append(self._signed())
            elif self._starts_a_factor(factors[-1]):
                factors.append(self._power())
            else:
                self._depth = depth
                return _product_of(factors)

    def _starts_a_factor(self, before: Expr) -> bool:
        """Whether multiplying is meant with no sign, as in 2n and n(n + 1)."""
        token = self.ahead
        if token[:1].isdigit() or token[:1] == "." != token:
            if isinstance(before, Symbol):
                raise InputError(
                    f"I can't tell what {quote(before.name + token)} means: "
                    "write a power as `n^2`, and a multiple as `2n`."
                )
            return False
        if token == "|":
            return self._open[-1:] != ["|"]
        return token.isalpha() or token in _CLOSERS or token in FUNCTIONS

    def _signed(self) -> Expr:
        negative = False
        while sign := self._take("+", "-"):
            negative ^= sign == "-"
        return negated(self._power()) if negative else self._power()

    def _power(self) -> Expr:
        depth, base = self._depth, self._atom()
        while sign := self._take("!", "!!"):
            self._descend()
            base = Call("factorial" if sign == "!" else "factorial2", (base,))
        if self._take("^"):
            self._descend()
            base = Power(base, self._signed())
        self._depth = depth
        return base

    def _atom(self) -> Expr:
        token = self.ahead
        if token in _CLOSERS:
            (inside,) = self._bracketed(1)
            name = _BRACKET_FUNCTIONS.get(token)
            return Call(name, (inside,)) if name else inside
        if not (token.isalpha() or token in FUNCTIONS or token[-1:].isdecimal()):
            raise self.unexpected()
        self._tokens.pop()
        if token[-1].isdecimal():
            return Number(Fraction(token))
        if token == "frac" or (token == "binom" and self.ahead == "{"):
            (top,), (bottom,) = self._bracketed(1), self._bracketed(1)
            return Quotient(top, bottom) if token == "frac" else Call("binomial", (top, bottom))
        name = "binomial" if (token, self.ahead) == ("C", "(") else FUNCTIONS.get(token.lower())
        return self._function(name) if name else self._symbol(token)

    def _function(self, name: str) -> Expr:
        if name == "sqrt" and self.ahead not in _CLOSERS:
            self._descend()
            return Call(name, (self._atom(),))
        return Call(name, self._bracketed(2 if name in ("binomial", "Mod") else 1))

    def _symbol(self, word: str) -> Expr:
        if len(word) == 2 and word[1] == "C":  # nC2
            self._tokens.append("C")
        elif len(word) > 1 or word == "π":
            raise InputError(
                f"I don't know {quote(word)}: a formula may have one letter, numbers, "
                "`+ - * / ^ !`, `sqrt`, `floor`, `ceil`, `abs`, `mod` and `C(n, k)`."
            )
        letter = word[0].lower()
        if self.letter not in (None, letter):
            raise InputError(
                f"{self._quoted} has both {quote(self.letter or '')} and {quote(letter)}: "
                "use one letter, for the term's position."
            )
        self.letter = letter
        return Symbol(letter)

    def _bracketed(self, count: int) -> tuple[Expr, ...]:
        if not (opener := self._take(*_CLOSERS)):
            raise self.unexpected()
        self._descend()
        self._open.append(opener)
        parts = [self.sum()]
        while len(parts) < count:
            if not self._take(",", ";"):
                raise InputError(f"A function in {self._quoted} needs two numbers, like `C(n, 2)`.")
            parts.append(self.sum())
        if not self._take(_CLOSERS[opener]):
            if self.ahead:
                raise self.unexpected()
            raise InputError(f"A {quote(opener)} in {self._quoted} is never closed.")
        self._open.pop()
        self._depth -= 1
        return tuple(parts)

    def _take(self, *wanted: str) -> str:
        return self._tokens.pop() if self.ahead in wanted else ""

    def _descend(self) -> None:
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise InputError(f"That formula is nested too deeply: the limit is {MAX_NESTING}.")


def _product_of(factors: list[Expr]) -> Expr:
    return Product(tuple(factors)) if factors[1:] else factors[0]


def negated(expr: Expr) -> Expr:
    """With the minus where the printers look for it."""
    match expr:
        case Number(value):
            return Number(-value)
        case Product((Number(value), *rest)) if not split_sign(expr)[0] and value != 1:
            return Product((Number(-value), *rest))
    return Product((_MINUS_ONE, expr))
