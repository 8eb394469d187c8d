"""Seeded lists whose nature is known, for benchmarks/accuracy.py: noise, slips and measurements."""

from collections.abc import Callable, Iterator
from random import Random
from statistics import mean

import seqfit

Maker = Callable[[Random], list[float]]

NOISE: dict[str, Maker] = {
    "5 or 6 random numbers below 30": lambda c: [c.randrange(30) for _ in range(c.randint(5, 6))],
    "6 to 15 below 1,000": lambda c: [c.randrange(1000) for _ in range(c.randint(6, 15))],
    "4 to 10 below 10, to one place": lambda c: [
        c.randrange(100) / 10 for _ in range(c.randint(4, 10))
    ],
}
_MISTAKES = (1, 2, 3, 9, 10, 100)
_CURVES: dict[str, Callable[[float, float, int], float]] = {
    "lines": lambda a, b, n: a * n + b,
    "quadratics": lambda a, b, n: a * n * n + b,
    "exponentials": lambda a, b, n: 10 * b * (1.1 + a / 10) ** n,
}
_ERROR, _TOLERANCE = 0.01, 0.05


def noise(name: str, lists: int) -> list[seqfit.Fit]:
    chance = Random(1)
    return [seqfit.fit(NOISE[name](chance)) for _ in range(lists)]


def slips_found(degree: int, lists: int) -> Iterator[bool]:
    """For a polynomial with one wrong term among degree + 4: is it named and put right?"""
    chance = Random(degree)
    for _ in range(lists):
        weights = [*(chance.randint(-9, 9) for _ in range(degree)), chance.choice((-2, 1, 2, 3, 7))]
        terms = [sum(w * n**k for k, w in enumerate(weights)) for n in range(1, degree + 5)]
        at = chance.randrange(len(terms))
        expected = terms[at]
        terms[at] += chance.choice((-1, 1)) * chance.choice(_MISTAKES)
        slip = seqfit.fit(terms).suspect
        yield slip is not None and (slip.index, slip.expected) == (at + 1, expected)


def trends_found(name: str, places: int, lists: int) -> Iterator[bool]:
    """For 6 to 10 values with errors of 1%: is there a trend, within 5% of the true next value?"""
    chance = Random(2)
    for _ in range(lists):
        a, b, count = chance.uniform(1, 9), chance.uniform(1, 9), chance.randint(6, 10)
        scale = 1 if places else 50
        *values, following = (scale * _CURVES[name](a, b, n) for n in range(1, count + 2))
        trend = seqfit.fit([round(v * chance.gauss(1, _ERROR), places) for v in values]).trend
        yield trend is not None and abs(trend.next[0] / following - 1) < _TOLERANCE


def report(lists: int) -> None:
    for name in NOISE:
        fits = noise(name, lists)
        shares = {
            "strong": mean(fit.best.verdict == "strong" for fit in fits),
            "likely": mean(fit.best.verdict == "likely" for fit in fits),
            "a slip": mean(fit.suspect is not None for fit in fits),
            "a trend": mean(fit.trend is not None for fit in fits),
        }
        print(f"{lists} lists of {name}:", ", ".join(f"{k} {v:.2%}" for k, v in shares.items()))
    fewer = max(lists // 10, 1)
    for degree in range(1, 6):
        found = mean(slips_found(degree, fewer))
        print(f"{fewer} slips in {degree + 4} terms of degree {degree}: {found:.0%} found")
    for name in _CURVES:
        decimal, whole = (mean(trends_found(name, places, fewer)) for places in (1, 0))
        print(f"{fewer} measured {name}: {decimal:.0%} found to one place, {whole:.0%} if whole")
