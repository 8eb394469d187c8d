"""Any next term can be justified: the polynomials that go on as they are told to."""

from dataclasses import dataclass, replace
from fractions import Fraction
from math import prod

from seqfit.algebra.expression import Expr, N, Sum, Symbol, add, div, mul
from seqfit.algebra.polynomial import Polynomial, from_flint, to_flint
from seqfit.errors import InputError
from seqfit.limits import MAX_VALUE_DIGITS, bits_for
from seqfit.question import Question
from seqfit.result import Fit
from seqfit.solving.best_rule import fit_polynomial, solve


def continued(question: Question) -> Question:
    """The question with the numbers of its `then` as further terms."""
    if isinstance(question.then, str) or not question.then:
        return replace(question, then=())
    indices = replace(question, count=len(question.then)).next_indices
    terms = question.terms + question.then
    return replace(question, terms=terms, indices=question.indices + indices, then=())


def fit_as_asked(question: Question, polynomial_only: bool = False) -> Fit:
    """The best rule, but it is a polynomial that justifies a chosen next term."""
    if question.then or polynomial_only:
        return fit_polynomial(continued(question))
    return solve(question)


@dataclass(frozen=True)
class AnyNextTerm:
    """For each value of the letter, the polynomial of lowest degree with that term at `index`.

    It is the simplest polynomial plus a multiple of a product that is 0 at every given index.
    Spare terms have their factor too, or the sum would miss them.
    """

    simplest: Polynomial
    roots: tuple[Fraction, ...]
    index: Fraction
    letter: Symbol

    @property
    def expected(self) -> Fraction:
        """The letter's value for which this is the simplest polynomial."""
        return self.simplest(self.index)

    @property
    def correction(self) -> Expr:
        brackets = [add(N, -root) for root in self.roots]
        scale = self._product_at(self.index)
        surplus = add(self.letter, -self.expected)
        return div(mul(scale.denominator, surplus, *brackets), scale.numerator)

    @property
    def formula(self) -> Expr:
        # Not `add`, which would move the polynomial's constant behind the correction.
        simplest = self.simplest.expanded()
        terms = simplest.terms if isinstance(simplest, Sum) else (simplest,)
        return Sum((*terms, self.correction)) if self.simplest else self.correction

    def term(self, index: Fraction) -> Expr:
        """The term at any index, in the letter."""
        share = self._product_at(index) / self._product_at(self.index)
        return add(mul(share, self.letter), self.simplest.value_at(index) - share * self.expected)

    def _product_at(self, index: Fraction) -> Fraction:
        factors = [to_flint(index - root) for root in self.roots]
        if sum(factor.height_bits() for factor in factors) > bits_for(MAX_VALUE_DIGITS):
            raise InputError(
                f"That family needs a number too long to write: the limit is {MAX_VALUE_DIGITS:,} "
                "digits. Try fewer terms.",
                example="5 10 25 then=k",
            )
        return from_flint(prod(factors, start=to_flint(1)))


def any_next_term(question: Question, simplest: Polynomial, letter: str) -> AnyNextTerm:
    """In any letter but n. It is made small, as SymPy reads E and I as constants."""
    (index,) = replace(question, count=1).next_indices
    roots = tuple(root for root, _ in question.points)
    return AnyNextTerm(simplest, roots, index, Symbol(letter.lower()))
