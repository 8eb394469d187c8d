"""Sequences that count things, and famous recurrences."""

from collections.abc import Callable, Iterator
from itertools import accumulate, count
from math import comb, factorial
from operator import mul as times

from flint import fmpz

from seqfit.algebra.expression import add, call, div, mul
from seqfit.families.known.entry import CLUB, SCHOOL, Known, Source, every, values_of


def _from_earlier(seeds: list[int], following: Callable[[list[int], int], int]) -> Source:
    """`following` gets the terms so far and their number."""

    def terms() -> Iterator[int]:
        known = list(seeds)
        for at in count():
            if at == len(known):
                known.append(following(known, at))
            yield known[at]

    return terms


def _triangle(entry: Callable[[int, int], int], first: int = 0) -> Source:
    return lambda: (entry(row, place) for row in count(first) for place in range(first, row + 1))


def _distinct_parts(known: list[int], total: int) -> int:
    """Euler's pentagonal numbers give the recurrence."""
    result = 0
    for step in range(1, total + 1):
        sign = 1 if step % 2 else -1
        if step * (3 * step - 1) // 2 > total:
            break
        for back in (step * (3 * step - 1) // 2, step * (3 * step + 1) // 2):
            result += sign * known[total - back] if back <= total else 0
            result -= sign if 2 * back == total else 0
    return result


def _zigzags() -> Iterator[int]:
    row = [1]
    while True:
        yield row[-1]
        row = list(accumulate(reversed(row), initial=0))


def _up_and_down(oeis: str, title: str, last: str, first: int, step: int) -> Known:
    """Every zigzag number, or every other one."""
    meaning = f"the ways to order `1` to `{last}` going up and down in turn"
    source = every(step, _zigzags, first)
    return Known(oeis, title, meaning, source, reach=600 // step, first_m=first)


def _rooted_trees(known: list[int], nodes: int) -> int:
    pairs = ((size, used) for size in range(1, nodes) for used in range(size, nodes, size))
    return sum(size * known[size] * known[nodes - used] for size, used in pairs) // (nodes - 1)


def _recaman() -> Iterator[int]:
    term, seen = 0, set()
    for step in count(1):
        yield term
        seen.add(term)
        term += -step if term > step and term - step not in seen else step


def _kolakoski() -> Iterator[int]:
    known = [1, 2, 2]
    yield from known[:2]
    for at in count(2):
        yield known[at]
        known += [1 + at % 2] * known[at]


KNOWN = (
    Known(
        "A000142",
        "Factorials",
        "the factorials, such as `4! = 1 × 2 × 3 × 4`",
        lambda: accumulate(count(1), times, initial=1),
        SCHOOL,
        starts=6,
        by_ratios=True,
        formula=lambda m: call("factorial", m),
    ),
    Known(
        "A000108",
        "Catalan numbers",
        "the Catalan numbers, which count the ways to nest pairs of brackets",
        lambda: accumulate(count(), lambda c, m: c * (4 * m + 2) // (m + 2), initial=1),
        SCHOOL + 2,
        by_ratios=True,
        formula=lambda m: div(call("binomial", mul(2, m), m), add(m, 1)),
    ),
    Known(
        "A000127",
        "Regions of a circle",
        "the most regions that the chords between `m` points cut a circle into",
        values_of(lambda m: comb(m, 4) + comb(m, 2) + 1),
        starts=1,
        first_m=1,
    ),
    Known(
        "A000984",
        "Central binomials",
        "the middle entries of every other row of Pascal's triangle",
        lambda: accumulate(count(), lambda c, m: c * (4 * m + 2) // (m + 1), initial=1),
        SCHOOL + 2,
        by_ratios=True,
        formula=lambda m: call("binomial", mul(2, m), m),
    ),
    Known(
        "A000045",
        "Fibonacci numbers",
        "the Fibonacci numbers, each the sum of the two before",
        _from_earlier([0, 1], lambda known, _: known[-1] + known[-2]),
        CLUB,
        starts=10,
        formula=lambda m: call("fibonacci", m),
    ),
    Known(
        "A000166",
        "Derangements",
        "the ways to shuffle `m` things so that none stays in place",
        _from_earlier([1], lambda known, m: m * known[-1] + (-1 if m % 2 else 1)),
        CLUB,
        reach=2_000,
        first_m=0,
    ),
    Known(
        "A000041",
        "Partitions",
        "the ways to write `m` as a sum, in any order",
        values_of(lambda m: fmpz(m).partitions_p(), first=0),
        CLUB,
        reach=3_000,
        first_m=0,
    ),
    Known(
        "A000009",
        "Partitions into different parts",
        "the ways to write `m` as a sum of different numbers",
        _from_earlier([1], _distinct_parts),
        reach=3_000,
        first_m=0,
    ),
    Known(
        "A000110",
        "Bell numbers",
        "the ways to split `m` things into groups",
        values_of(fmpz.bell_number, first=0),
        CLUB,
        reach=400,
        first_m=0,
    ),
    Known(
        "A000670",
        "Ordered Bell numbers",
        "the ways for `m` runners to finish, ties allowed",
        _from_earlier([1], lambda known, m: sum(comb(m, k) * known[k] for k in range(m))),
        reach=250,
        first_m=0,
    ),
    _up_and_down("A000111", "Zigzag numbers", "m", first=0, step=1),
    _up_and_down("A000364", "Euler numbers", "2m", first=0, step=2),
    _up_and_down("A000182", "Tangent numbers", "2m − 1", first=1, step=2),
    Known(
        "A000081",
        "Rooted trees",
        "the shapes of tree with a root and `m` nodes",
        _from_earlier([0, 1], _rooted_trees),
        reach=300,
        first_m=0,
    ),
    Known(
        "A000178",
        "Superfactorials",
        "the products of the first factorials",
        lambda: accumulate(map(factorial, count()), times),
        reach=250,
        starts=2,
        by_ratios=True,
    ),
    Known(
        "A007318",
        "Pascal's triangle",
        "Pascal's triangle, read row by row",
        _triangle(comb),
        CLUB,
    ),
    Known(
        "A008277",
        "Stirling's triangle",
        "the ways to split `m` things into `1` to `m` groups, a row for each `m`",
        _triangle(lambda m, groups: int(fmpz.stirling_s2(m, groups)), first=1),
        reach=3_000,
    ),
    Known(
        "A003991",
        "Times table",
        "the times table, read along its diagonals",
        _triangle(lambda row, place: place * (row + 1 - place), first=1),
    ),
    Known(
        "A005132",
        "Recamán's sequence",
        "steps of 1, 2, 3, …, each taken down if that lands on a new number above 0, otherwise up",
        _recaman,
        CLUB,
    ),
    Known(
        "A000002",
        "Kolakoski sequence",
        "the 1s and 2s that spell out the lengths of their own runs",
        _kolakoski,
        starts=1,
    ),
    Known(
        "A001462",
        "Golomb's sequence",
        "the rising list whose `m`th term says how many times `m` appears",
        _from_earlier([1], lambda known, m: 1 + known[m - known[known[-1] - 1]]),
        starts=1,
    ),
    Known(
        "A002487",
        "Stern's sequence",
        "Stern's sequence: `s(2m) = s(m)` and `s(2m + 1) = s(m) + s(m + 1)`",
        _from_earlier([0, 1], lambda known, m: sum(known[m // 2 : m // 2 + 1 + m % 2])),
    ),
)
