"""What is recorded of a well-known sequence, and the ways of defining one."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import count, islice
from typing import SupportsInt

from flint import fmpz

from seqfit.algebra.expression import Expr
from seqfit.algebra.rationals import NoTermError

Source = Callable[[], Iterator[int]]

# In bits: how much it takes to name a sequence that every pupil, or only an enthusiast, knows.
SCHOOL, CLUB, RARE = 8, 12, 17
_TERMS_MATCHED = 10


@dataclass(frozen=True, eq=False)
class Known:
    oeis: str
    title: str
    meaning: str  # completes "the terms are …"
    source: Source
    fame: int = RARE
    reach: int = 20_000  # terms that can be worked out within a second
    starts: int = 4  # how many of its first terms a question may start from
    first_m: int | None = None  # where `m` starts, if the meaning speaks of one
    by_ratios: bool = False  # a row of ratios shows how it grows
    formula: Callable[[Expr], Expr] | None = None  # in the position

    def terms(self) -> Iterator[int]:
        yield from islice(self.source(), self.reach)
        raise self._out_of_reach()

    def term(self, place: int) -> int:
        if place >= self.reach:
            raise self._out_of_reach()
        return next(islice(self.source(), place, None))

    def _out_of_reach(self) -> NoTermError:
        return NoTermError(f"the limit for this sequence is its first {self.reach:,} terms")

    @cached_property
    def opening(self) -> tuple[int, ...]:
        return tuple(islice(self.source(), self.starts + _TERMS_MATCHED))


def values_of(function: Callable[[int], SupportsInt], first: int = 1) -> Source:
    return lambda: map(int, map(function, count(first)))


def numbers_with(test: Callable[[int], object], first: int = 1) -> Source:
    return lambda: filter(test, count(first))


def every(step: int, source: Source, first: int) -> Source:
    return lambda: islice(source(), first, None, step)


@lru_cache(maxsize=1024)
def factors(number: int) -> tuple[tuple[int, int], ...]:
    """Each prime that divides the number, smallest first, with how often it does.

    >>> factors(40)
    ((2, 3), (5, 1))
    """
    return tuple(sorted((int(prime), times) for prime, times in fmpz(number).factor()))


def is_prime(number: int) -> bool:
    return bool(fmpz(number).is_prime())
