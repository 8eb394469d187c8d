"""Sequences given by a recurrence and its starting terms."""

from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property

from seqfit.algebra.expression import Call, Expr, N, add
from seqfit.givens.formula_shape import order_of_recurrence, steps_back
from seqfit.givens.sequence import Sequence
from seqfit.problem import Recurrence
from seqfit.problem.quantities import OF_THE_SEQUENCE, rewritten, term, walk
from seqfit.symbolic.base import Exact, UndefinedError
from seqfit.symbolic.exact import charged, substituted, symbols_in, value_of, whole

# Up to here it is as quick to work out every term.
_NEAR = 100
_LONGEST_CYCLE = 60


def for_term_n(given: Recurrence) -> Expr:
    """The right side when the left is term N: u(n+1) = 2u(n) + n gives 2a(n − 1) + n − 1."""
    moved = substituted(given.formula, {N: add(N, -given.ahead)}) if given.ahead else given.formula
    return rewritten(
        moved, lambda part: None if (back := steps_back(part)) is None else term(add(N, -back))
    )


def depth_of(formula: Expr) -> int:
    """How many starting terms it needs."""
    return max(1, *(steps_back(part) or 1 for part in walk(formula)))


class ByRecurrence(Sequence):
    def __init__(self, given: Recurrence, seeds: Iterable[Exact], start: int) -> None:
        self.given, self.seeds, self.start = given, tuple(seeds), start
        self._known = list(self.seeds)

    @cached_property
    def recurrence(self) -> Expr:
        return for_term_n(self.given)

    @cached_property
    def order(self) -> int | None:
        if any(back is not None and back < 1 for back in map(steps_back, walk(self.recurrence))):
            return None
        return order_of_recurrence(self.recurrence, len(self.seeds))

    def term(self, index: int) -> Exact:
        place = index - self.start
        if place < 0 or place > len(self._known) + _NEAR:
            if (far := self.far_term(index)) is not None:
                return far
            if place < 0:
                raise UndefinedError(f"the sequence starts at term {self.start}")
            if self._cycle is not None:
                place = _NEAR + (place - _NEAR) % self._cycle
        while len(self._known) <= place:
            self._known.append(self._following())
        return self._known[place]

    @cached_property
    def _cycle(self) -> int | None:
        """The period, if the rule looks only at the last few terms and they come round again."""
        bare = rewritten(self.recurrence, lambda part: add(0) if steps_back(part) else None)
        if N in symbols_in(bare):
            return None
        depth, terms = len(self.seeds), self.opening(_NEAR + len(self.seeds))
        periods = range(1, _LONGEST_CYCLE + 1)
        return next((p for p in periods if terms[_NEAR - p :][:depth] == terms[_NEAR:]), None)

    def _following(self) -> Exact:
        index = self.start + len(self._known)

        def lookup(part: Expr) -> Exact | None:
            if not isinstance(part, Call) or part.name not in OF_THE_SEQUENCE:
                return Fraction(index) if part == N else None
            at = whole(value_of(part.arguments[0], lookup))
            place = None if at is None else at - (self.start if part.name == "a" else 1)
            if place is None or part.name == "from_end" or not 0 <= place < len(self._known):
                raise UndefinedError("the rule needs a term that is not known yet")
            if part.name != "S":
                return self._known[place]
            total: Exact = Fraction(0)
            for earlier in self._known[: place + 1]:
                total = charged(total + earlier)
            return total

        try:
            return charged(value_of(self.recurrence, lookup))
        except UndefinedError as error:
            raise UndefinedError(f"at term {index}, {error.reason}") from None
