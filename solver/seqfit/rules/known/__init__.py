"""Well-known sequences, each computed from its definition."""

from seqfit.rules.known import counting, digits, divisors, primes, sets
from seqfit.rules.known.entry import Known
from seqfit.rules.known.primes import PRIMES

KNOWN = (*primes.KNOWN, *divisors.KNOWN, *sets.KNOWN, *counting.KNOWN, *digits.KNOWN)

__all__ = ["KNOWN", "PRIMES", "Known"]
