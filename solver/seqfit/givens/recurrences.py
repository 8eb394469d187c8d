"""Sequences given by a recurrence and its starting terms."""

from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction
from functools import cached_property

from seqfit.algebra.expression import ZERO, Call, Expr, N, add
from seqfit.algebra.rationals import size
from seqfit.givens.formula_shape import order_of_recurrence, steps_back, uses_terms
from seqfit.givens.sequence import MAX_ORDER, Sequence
from seqfit.problem import Recurrence
from seqfit.problem.quantities import OF_THE_SEQUENCE, rewritten, term, walk
from seqfit.symbolic.base import Exact, UndefinedError
from seqfit.symbolic.exact import charged, substituted, symbols_in, value_of, whole

# Up to here it is as quick to work out every term.
_NEAR = 100
_MAX_CYCLING_BITS = 200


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
        return order_of_recurrence(self.recurrence, len(self.seeds)) or self._terms_until_a_repeat()

    def term(self, index: int) -> Exact:
        place = index - self.start
        if place < 0 or place > len(self._known) + _NEAR:
            if (far := self.far_term(index)) is not None:
                return far
            if place < 0:
                raise UndefinedError(f"the sequence starts at term {self.start}")
        while len(self._known) <= place:
            self._known.append(self._following())
        return self._known[place]

    def _terms_until_a_repeat(self) -> int | None:
        """A rule that looks only at the last few terms goes round for ever once they come again."""
        bare = rewritten(self.recurrence, lambda part: ZERO if steps_back(part) else None)
        if N in symbols_in(bare) or uses_terms(bare):
            return None
        depth, seen = len(self.seeds), set[tuple[Exact, ...]]()
        with suppress(UndefinedError):
            for place in range(MAX_ORDER + 1):
                state = tuple(self.term(self.start + place + at) for at in range(depth))
                if state in seen:
                    return place
                if not all(isinstance(t, Fraction) and size(t) <= _MAX_CYCLING_BITS for t in state):
                    break
                seen.add(state)
        return None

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
