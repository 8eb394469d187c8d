"""What the digits of some whole numbers have in common, in base ten or another."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial
from itertools import groupby, product, takewhile
from math import log2

from seqfit.families.costly.number_property import Measure, Property, any_of, either_way, size_bits

# With the bits to name each.
_BASES = {10: 0, 2: 1, 3: 3, 4: 4, 5: 4, 6: 5, 7: 5, 8: 4, 9: 5}
_PIECES = ["".join(bits) for length in (2, 3) for bits in product("01", repeat=length)]


def shared_digits(numbers: Sequence[int]) -> Iterator[Property]:
    for base, bits in _BASES.items():
        written = partial(_written, base)
        where = "" if base == 10 else f" in base {base}"
        found = [each for measure in _measures(base) for each in measure.shared(numbers)]
        found += _of_whole(base, written, numbers)
        for each in found:
            shown = each.shown if base == 10 else (f"base {base}", written)
            yield replace(each, bits=each.bits + bits, text=each.text + where, shown=shown)


@lru_cache(maxsize=512)
def _written(base: int, number: int) -> str:
    return (_written(base, number // base) if number >= base else "") + str(number % base)


def _count(base: int, digit: str, number: int) -> int:
    return _written(base, number).count(digit)


def _contains(piece: str, number: int) -> bool:
    return piece in f"{number:b}"


@cache
def _measures(base: int) -> list[Measure]:
    def runs(number: int) -> int:
        return len(list(groupby(_written(base, number))))

    return [
        Measure(9, "run{s} of equal digits", runs, usual=2),
        *(
            Measure(5 + log2(base), f"digit{{s}} `{digit}`", partial(_count, base, str(digit)))
            for digit in range(base)
        ),
    ]


def _of_whole(
    base: int, written: Callable[[int], str], numbers: Sequence[int]
) -> Iterator[Property]:
    """The properties that are not a count."""

    def total(number: int) -> int:
        return sum(map(int, written(number)))

    texts, totals = list(map(written, numbers)), set(map(total, numbers))
    if len(used := set("".join(texts))) < base - 1:
        text = f"have no digit but {any_of(set(map(int, used)))}"
        yield Property(4 + base, text, lambda k: used.issuperset(written(k)))
    alike = takewhile(lambda digits: len(set(digits)) == 1, zip(*texts, strict=False))
    start = "".join(digits[0] for digits in alike)
    if len(start) > (base == 2):
        bits = 7 + len(start) * log2(base)
        yield Property(bits, f"start with `{start}`", lambda k: written(k).startswith(start))
    if len(totals) == 1:
        text = f"have a digit sum of {min(totals)}"
        yield Property(6 + size_bits(*totals), text, lambda k: total(k) in totals, ("sum", total))
    elif len(parity := {each % 2 for each in totals}) == 1 and base % 2 == 0:
        text = f"have an {'odd' if 1 in parity else 'even'} digit sum"
        yield Property(8, text, lambda k: total(k) % 2 in parity, ("sum", total))
    for piece in _PIECES if base == 2 else ():
        ways = either_way(6 + len(piece), "contain", f"`{piece}`", partial(_contains, piece))
        yield from (way for way in ways if all(map(way.holds, numbers)))
