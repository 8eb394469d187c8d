"""How large a question may be. Each limit is checked before the work that it guards."""

MAX_TERMS = 1_000
MAX_UNEVEN_POINTS = 200
MAX_DIGITS = 1_000
MAX_NEXT = 100
MAX_FILE_BYTES = 2**20
MAX_NESTING = 50
# One computed number, such as a far term.
MAX_VALUE_DIGITS = 100_000
# All the coefficients of one polynomial together.
MAX_POLYNOMIAL_DIGITS = 20_000_000


def bits_for(digits: int) -> int:
    """Enough bits for any number with this many decimal digits."""
    return digits * 3322 // 1000 + 1
