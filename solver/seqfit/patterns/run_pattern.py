"""Running a pattern forwards and backwards, within limits on size and on work."""

from collections.abc import Iterator
from itertools import islice

from seqfit.algebra.rationals import MAX_VALUE_BITS, NoTermError, Terms, Value, size, too_long
from seqfit.patterns.pattern import Pattern

# A small term is one unit of work; a long one is more.
MAX_WALK = 100_000


def walk(pattern: Pattern) -> Iterator[Value]:
    """The pattern's terms, until one is too long or the work is used up."""
    work = 0
    for term in pattern.terms():
        length = size(term)
        if length > MAX_VALUE_BITS:
            raise too_long()
        # Multiplying long numbers, and above all reducing fractions, is slower than linear.
        work += 1 if length < 2048 else 1 + length // 2048 + (length // 8192) ** 2
        if term.denominator > 1:
            work += 4 + (length // 1024) ** 2
        if work > MAX_WALK:
            raise NoTermError(
                f"it needs every term before it, and the limit is {MAX_WALK:,} short terms "
                "or fewer long ones"
            )
        yield term


def first_terms(pattern: Pattern, count: int) -> list[Value]:
    """The first `count` terms, or as many as there are."""
    terms: list[Value] = []
    try:
        for term in islice(walk(pattern), count):
            terms.append(term)
    except NoTermError:
        pass
    return terms


def fits(pattern: Pattern, terms: Terms) -> bool:
    """Whether the pattern gives every known term, and something for every gap."""
    # Only across gaps can a wrong pattern grow unchecked.
    produced = walk(pattern) if None in terms else pattern.terms()
    try:
        for given, term in zip(terms, produced, strict=False):
            if given != term and given is not None:
                return False
    except NoTermError:
        return False
    return True


def begun_earlier(pattern: Pattern, positions: int) -> Pattern | None:
    """The same rule begun that many positions sooner, if it goes back so far."""
    work = 0
    try:
        for _ in range(positions):
            if (sooner := pattern.earlier()) is None:
                return None
            pattern = sooner
            work += 32 + (size(next(pattern.terms())) // 512) ** 2
            if work > MAX_WALK:
                return None
    except NoTermError:
        return None
    return pattern
