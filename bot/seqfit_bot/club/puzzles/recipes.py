"""The kinds of sequence that puzzles are made from, by level.

Easy takes one glance: a single step, repeated. Medium takes one idea, such as looking at the
differences or at every other term. Hard takes two ideas together.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, count, cycle
from random import Random

Terms = Iterator[int]
Recipe = Callable[[Random], Terms]
Operation = Callable[[int], int]


def _stepping(first: int, *operations: Operation) -> Terms:
    return accumulate(cycle(operations), lambda term, apply: apply(term), initial=first)


def _plus(amount: int) -> Operation:
    return lambda term: term + amount


def _times(factor: int, plus: int = 0) -> Operation:
    return lambda term: term * factor + plus


def _recurrence(first: Sequence[int], weights: Sequence[int], plus: int = 0) -> Terms:
    window = list(first)
    while True:
        yield window[0]
        total = sum(weight * term for weight, term in zip(weights, window, strict=True))
        window = [*window[1:], total + plus]


def _woven(*strands: Terms) -> Terms:
    return (next(strand) for strand in cycle(strands))


def _primes() -> Terms:
    return (number for number in count(2) if all(number % low for low in range(2, number)))


def _signed(random: Random, low: int, high: int) -> int:
    return random.choice((-1, 1)) * random.randint(low, high)


def counting_up(random: Random) -> Terms:
    return count(random.randint(1, 30), random.randint(3, 13))


def counting_down(random: Random) -> Terms:
    step = random.randint(3, 12)
    return count(8 * step + random.randint(0, 30), -step)


def multiplying(random: Random) -> Terms:
    return _stepping(random.randint(1, 9), _times(random.choice((2, 2, 3))))


def halving(random: Random) -> Terms:
    return _stepping(random.choice((1, 3, 5, 7)) * 2**6, lambda term: term // 2)


def squares(random: Random) -> Terms:
    return (n * n for n in count(random.randint(1, 7)))


def one_more_each_time(random: Random) -> Terms:
    return accumulate(count(random.randint(1, 3)), initial=random.randint(1, 20))


def growing_steps(random: Random) -> Terms:
    steps = count(random.randint(1, 9), random.randint(3, 7))
    return accumulate(steps, initial=random.randint(1, 20))


def multiply_and_add(random: Random) -> Terms:
    return _stepping(random.randint(4, 9), _times(random.choice((2, 2, 3)), _signed(random, 1, 3)))


def sum_of_last_two(random: Random) -> Terms:
    return _recurrence((random.randint(1, 9), random.randint(3, 12)), (1, 1))


def two_counts_woven(random: Random) -> Terms:
    return _woven(counting_up(random), counting_down(random))


def add_then_multiply(random: Random) -> Terms:
    return _stepping(
        random.randint(1, 9), _plus(random.randint(2, 7)), _times(random.randint(2, 3))
    )


def cubes_shifted(random: Random) -> Terms:
    shift = _signed(random, 1, 3)
    return (n**3 + shift for n in count(random.randint(2, 3)))


def doubling_steps(random: Random) -> Terms:
    steps = _stepping(random.randint(1, 5), _times(2))
    return accumulate(steps, initial=random.randint(6, 30))


def growing_multiplier(random: Random) -> Terms:
    weight, plus = random.choice(((1, 0), (-1, 0), (0, 1), (0, 2), (0, -1), (2, 0)))
    return accumulate(
        count(1), lambda term, n: term * n + weight * n + plus, initial=random.randint(4, 9)
    )


def sum_of_last_three(random: Random) -> Terms:
    return _recurrence([random.randint(1, 9) for _ in range(3)], (1, 1, 1))


def weighted_last_two(random: Random) -> Terms:
    weights, plus = random.choice(
        (((1, 2), 0), ((2, 1), 0), ((-1, 3), 0), ((1, 1), 2), ((3, 1), 0))
    )
    return _recurrence((random.randint(1, 4), random.randint(4, 9)), weights, plus)


def power_and_polynomial(random: Random) -> Terms:
    base, degree, sign = random.randint(2, 3), random.randint(1, 2), random.choice((-1, 1))
    shift = random.randint(0, 5)
    return (base**n + sign * n**degree + shift for n in count(1))


def prime_steps(random: Random) -> Terms:
    scale = random.randint(1, 3)
    return accumulate((scale * prime for prime in _primes()), initial=random.randint(1, 40))


def zigzag_powers(random: Random) -> Terms:
    degree = random.randint(2, 3)
    steps = ((-1) ** n * n**degree for n in count(random.randint(1, 3)))
    return accumulate(steps, initial=random.randint(30, 99) * (degree - 1) ** 3)


def unlike_strands_woven(random: Random) -> Terms:
    return _woven(multiplying(random), squares(random))


def three_operations(random: Random) -> Terms:
    steps = [
        _plus(random.randint(3, 9)),
        _times(random.randint(2, 3)),
        _plus(-random.randint(1, 4)),
    ]
    return _stepping(random.randint(2, 9), *random.sample(steps, 3))


def adding_own_digits(random: Random) -> Terms:
    return _stepping(random.randint(11, 79), lambda term: term + sum(map(int, str(term))))


# Each recipe with the number of terms that a person needs to see it.
RECIPES: dict[str, dict[Recipe, int]] = {
    "easy": {
        counting_up: 5,
        counting_down: 5,
        multiplying: 5,
        halving: 5,
        squares: 5,
        one_more_each_time: 6,
    },
    "medium": {
        growing_steps: 6,
        multiply_and_add: 6,
        sum_of_last_two: 7,
        two_counts_woven: 8,
        add_then_multiply: 8,
        cubes_shifted: 6,
        doubling_steps: 6,
    },
    "hard": {
        growing_multiplier: 7,
        sum_of_last_three: 9,
        weighted_last_two: 7,
        power_and_polynomial: 8,
        prime_steps: 8,
        zigzag_powers: 8,
        unlike_strands_woven: 10,
        three_operations: 10,
        adding_own_digits: 8,
    },
}
