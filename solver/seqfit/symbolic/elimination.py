"""Every real solution of polynomial equations: factor, eliminate by resultants, substitute back."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from flint import fmpq_mpoly

from seqfit.algebra.polynomial import from_flint
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import raised, same
from seqfit.symbolic.poly_fraction import MAX_DEGREE, PolyFraction, letters_in, weight
from seqfit.symbolic.roots import UnsolvedError, real_roots
from seqfit.symbolic.work import spend

Values = dict[str, Exact]


@dataclass
class Eliminator:
    """An unknown that the equations leave free is missing from a solution, and others use it."""

    unknowns: Sequence[str]  # the earlier ones are found in terms of the later
    constants: Mapping[str, Exact]  # letters that stand for surds
    nonzero: Sequence[fmpq_mpoly] = ()
    whole: frozenset[str] = frozenset()
    rough: list[tuple[str, float]] = field(default_factory=list)  # roots with no exact form

    def solutions(self, polynomials: Sequence[fmpq_mpoly]) -> Iterator[Values]:
        """For all the polynomials to be zero. A solution may come more than once."""
        open_ones = []
        for polynomial in polynomials:
            if not letters_in(polynomial) <= self.constants.keys():
                open_ones.append(polynomial)
            elif not same(self._coefficients(polynomial, "", {})[0], 0):
                return
        if not open_ones:
            yield {}
            return
        name, pivot = self._pivot(open_ones)
        others = [polynomial for polynomial in open_ones if polynomial is not pivot]
        spend(50 + weight(pivot) * int(pivot.total_degree()) ** 2 // 8)
        for factor, _ in pivot.factor()[1]:
            if any((excluded % factor).is_zero() for excluded in self.nonzero):
                continue
            if name in letters_in(factor):
                yield from self._eliminating(name, factor, others)
            else:
                yield from self.solutions([factor, *others])

    def _pivot(self, polynomials: Sequence[fmpq_mpoly]) -> tuple[str, fmpq_mpoly]:
        """The first unknown that is left, and the simplest equation that has it."""
        name = next(
            name for name in self.unknowns if any(name in letters_in(p) for p in polynomials)
        )
        having = [polynomial for polynomial in polynomials if name in letters_in(polynomial)]
        return name, min(having, key=lambda p: (_degree(p, name), p.total_degree(), len(p)))

    def _eliminating(
        self, name: str, pivot: fmpq_mpoly, others: Sequence[fmpq_mpoly]
    ) -> Iterator[Values]:
        having = [pivot, *(other for other in others if name in letters_in(other))]
        rest = [without(name, pivot, other) for other in others]
        for values in self.solutions(rest):
            rows = [self._coefficients(polynomial, name, values) for polynomial in having]
            rows = sorted((row for row in rows if len(row) > 1 or not same(row[0], 0)), key=len)
            if not rows:
                yield values
                continue
            roots = real_roots(rows[0], whole_only=name in self.whole)
            if len(rows) == 1:
                self.rough += [(name, rough) for rough in roots.rough]
            elif roots.rough and not roots.exact:
                raise UnsolvedError
            for found in roots.exact:
                if all(same(_at(row, found), 0) for row in rows[1:]):
                    yield values | {name: found}

    def _coefficients(self, polynomial: fmpq_mpoly, name: str, values: Values) -> list[Exact]:
        """As a polynomial in `name`, from the constant up, with no zero at the top."""
        known = {**self.constants, **values}
        row: list[Exact] = [Fraction(0)] * (_degree(polynomial, name) + 1)
        for powers, coefficient in polynomial.terms():
            by_letter = dict(zip(polynomial.context().names(), map(int, powers), strict=True))
            at = by_letter.pop(name, 0)
            product: Exact = from_flint(coefficient)
            for letter, times in by_letter.items():
                if times:
                    value = known[letter] if letter in known else PolyFraction.letter(letter)
                    product *= raised(value, times)
            row[at] += product
        while len(row) > 1 and same(row[-1], 0):
            row.pop()
        return row


def without(name: str, pivot: fmpq_mpoly, other: fmpq_mpoly) -> fmpq_mpoly:
    """What must be zero, in the other letters, for both to be zero."""
    if name not in letters_in(other):
        return other
    own, others = _degree(pivot, name), _degree(other, name)
    degree = own * int(other.total_degree()) + others * int(pivot.total_degree()) - own * others
    letters = len(letters_in(pivot) | letters_in(other))
    if degree > MAX_DEGREE:
        raise UnsolvedError
    growth = 1 if own == others == 1 else (own + others) ** 2 * degree ** max(letters - 2, 0)
    spend(20 + weight(pivot) * weight(other) * growth // 8)
    return pivot.resultant(other, name)


def _degree(polynomial: fmpq_mpoly, name: str) -> int:
    degrees = dict(zip(polynomial.context().names(), polynomial.degrees(), strict=True))
    return max(int(degrees.get(name, 0)), 0)


def _at(row: Sequence[Exact], value: Exact) -> Exact:
    total: Exact = Fraction(0)
    for coefficient in reversed(row):
        total = total * value + coefficient
    return total
