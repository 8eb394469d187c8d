"""Well-known sequences, each computed from its definition."""

from seqfit.families.known import counting, digits, divisors, primes, sets
from seqfit.families.known.entry import Known
from seqfit.families.known.primes import PRIMES

KNOWN = (*primes.KNOWN, *divisors.KNOWN, *sets.KNOWN, *counting.KNOWN, *digits.KNOWN)

__all__ = ["KNOWN", "PRIMES", "Known"]
