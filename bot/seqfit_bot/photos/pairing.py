"""Share out the characters that the model read among the pieces of ink, in order.

Characters that touch are one piece, a faint one is several, and either side may have extras.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from seqfit_bot.photos.marks import Mark, joined, shared_width

# In heights of a digit.
_WIDTHS = {
    **dict.fromkeys(".,:;'!|·", 0.2),
    **dict.fromkeys("il()[]{}Ij", 0.35),
    **dict.fromkeys('1tfr/-"°*', 0.5),
    **dict.fromkeys("hnu", 0.74),
    **dict.fromkeys("+=×<>ABCDGHKNOQRUVXY", 0.9),
    **dict.fromkeys("mwM%…∞→@", 1.15),
    "W": 1.35,
}
_LOW = frozenset(".,·…-_'\"`~°^*=")
_MOST_PIECES = 4
_KEPT_WAYS = 6

# Some ink, where it starts in the strip, and the indices of its characters.
Share = tuple[Mark, int, range]


def usual_width(text: str) -> float:
    return sum(_WIDTHS.get(character, 0.68) for character in text)


def share_out(
    pieces: list[Mark], lefts: list[int], text: str, places: list[float], size: float
) -> list[Share]:
    """The cheapest sharing. `lefts` and `places` are where the pieces and characters are."""

    def cost(ink: Mark, left: int, own: range, flat: bool) -> float:
        low = ink.height < 0.45 * size
        if not own:
            return 0.4 if low else 0.9
        letters = text[own.start : own.stop]
        away = sum(max(left - places[i], places[i] - left - ink.width, 0) for i in own)
        misfit = 0 if flat else abs(ink.width / size - usual_width(letters))
        return 1.5 * away / size + misfit + 0.5 * (low != _LOW.issuperset(letters))

    # For each count of pieces, then of characters, used so far: the least cost, and the shares.
    best: list[dict[int, tuple[float, list[Share]]]] = [{} for _ in range(len(pieces) + 1)]
    best[0][0] = 0.0, []
    for index, left in enumerate(lefts):
        ways = sorted(best[index].items(), key=lambda way: way[1][0] - way[0])[:_KEPT_WAYS]
        for count, ink in _unions(pieces[index : index + _MOST_PIECES], size):
            first = bisect_left(places, left - 0.7 * size)
            last = bisect_right(places, left + ink.width + 0.7 * size)
            flat, following = ink.is_flat(size), best[index + count]
            for used, (so_far, shares) in ways:
                start = max(used, first)
                for stop in range(start, max(last, start) + 1):
                    if count > 1 and not _may_be_broken(text[start:stop], ink, size):
                        continue
                    own = range(start, stop)
                    total = so_far + 2 * (start - used) + cost(ink, left, own, flat)
                    total += 0.15 * (count - 1)
                    if stop not in following or total < following[stop][0]:
                        following[stop] = total, [*shares, (ink, left, own)]
    return min(best[-1].items(), key=lambda way: way[1][0] - 2 * way[0])[1][1]


def _unions(pieces: list[Mark], size: float) -> Iterator[tuple[int, Mark]]:
    """The first piece, then it and the next, and so on while they could be one character."""
    whole = pieces[0]
    yield 1, whole
    for count, piece in enumerate(pieces[1:], 2):
        both, shared = joined([whole, piece]), shared_width(whole, piece)
        # A point, a minus or a script beside a character must not be lost in it.
        apart = any(_is_sign(mark, both, size) for mark in (whole, piece)) or (
            both.height > max(whole.height, piece.height) + 0.12 * size
            and shared < 0.3 * min(whole.width, piece.width)
        )
        if shared < -0.17 * size or (apart and shared < 0.1 * size):
            return
        whole = both
        yield count, whole


def _is_sign(mark: Mark, word: Mark, size: float) -> bool:
    point = mark.is_small(size) and mark.top > word.bottom - 0.3 * size
    return (mark.height > 0.1 * size and point) or (mark.width > 0.3 * size and mark.is_flat(size))


def _may_be_broken(letters: str, ink: Mark, size: float) -> bool:
    spare = 0.2 if letters.isdigit() else 0.35
    readable = letters.isalnum() or letters in ("?", "%")
    return readable and ink.width < (usual_width(letters) + spare) * size
