"""The search through the families, bounded by depth, by the best cost so far and by work."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from seqfit.algebra.rationals import Terms, Value, longest_run, scaled_to_whole, size
from seqfit.patterns.costs import BIT
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import begun_earlier, fits

# One unit is about one short term offered to one family.
MAX_WORK = 120_000
_SPARE_TO_SETTLE = 3
_CHEAPEST_PATTERN = 3 * BIT
# A rule for a part may fit its known terms and still fail across a gap, so a few are kept.
_KEPT_WITH_GAPS = 3
_MARGIN_WITH_GAPS = 8 * BIT
_MARGIN_IN_A_RUN = 12 * BIT


@dataclass(frozen=True)
class Family:
    """`find` may propose freely: the search checks each proposal against every term."""

    find: Callable[["Clues"], Iterable[Pattern]]
    depth: int  # how far inside other rules it is tried; 0 is only on the terms as given
    fewest: int  # known terms that it takes to be worth trying
    gaps: bool = True  # whether it copes with gaps
    contrived: bool = False  # whether it is left out once a short, well-tested rule is found


class Clues:
    """Terms to be explained, the first and last of them known, in the forms that families need."""

    def __init__(self, terms: Terms, search: "Search", depth: int, ceiling: int) -> None:
        self.terms = terms
        self.search = search
        self.depth = depth
        self.ceiling = ceiling  # a pattern that costs this much is of no use
        self.is_settled = False
        self.values = [term for term in terms if term is not None]
        self.complete = len(self.values) == len(terms)
        self.positions = list(range(len(terms)))
        if not self.complete:
            self.positions = [at for at in self.positions if terms[at] is not None]
        self.scaled, self.denominator = scaled_to_whole(self.values)
        # The values if all of them are whole, and otherwise empty.
        self.integers = self.scaled if self.denominator == 1 else []

    def explain(self, terms: Iterable[Value | None], spent: int, deeper: int = 1) -> list[Pattern]:
        """The cheapest patterns for derived terms, when a cost of `spent` goes on deriving them."""
        return self.search.cheapest(tuple(terms), self.depth + deeper, self.ceiling - spent)

    def spread(self, values: Iterable[Value | None]) -> Terms:
        """One value for each known term, with the gaps put back."""
        supply = iter(values)
        return tuple([None if term is None else next(supply) for term in self.terms])


class Search:
    def __init__(self, families: Sequence[Family], work: int = MAX_WORK) -> None:
        self.families = families
        self.work = work
        self._at_depth: dict[int, list[Family]] = {}
        self._seen: dict[tuple[Terms, int], tuple[int, list[Pattern]]] = {}

    def afford(self, work: int) -> bool:
        """Take this much from the work that is left, if so much is left."""
        if work > self.work:
            return False
        self.work -= work
        return True

    def cheapest(self, terms: Terms, depth: int, ceiling: int) -> list[Pattern]:
        if ceiling <= _CHEAPEST_PATTERN:
            return []
        searched, found = self._seen.get((terms, depth), (0, []))
        if not found and searched < ceiling:
            gaps = None in terms
            found = self.patterns(terms, depth, ceiling, margin=_MARGIN_WITH_GAPS if gaps else 0)
            found = found[: _KEPT_WITH_GAPS if gaps else 1]
            self._seen[terms, depth] = ceiling, found
        return [pattern for pattern in found if pattern.cost < ceiling]

    def patterns(self, terms: Terms, depth: int, ceiling: int, margin: int) -> list[Pattern]:
        """Those that fit, cheapest first, down to a cost of `margin` behind the best."""
        start, stop = 0, len(terms)
        while start < stop and terms[start] is None:
            start += 1
        while start < stop and terms[stop - 1] is None:
            stop -= 1
        if start == stop:
            return []
        clues = Clues(terms[start:stop], self, depth, ceiling)
        found = []
        for proposed in self._proposals(clues):
            if not fits(proposed, clues.terms):
                continue
            pattern = begun_earlier(proposed, start)
            if pattern is not None and pattern.cost < clues.ceiling:
                found.append(pattern)
                if pattern.needs < len(clues.values) or depth:
                    clues.ceiling = min(clues.ceiling, pattern.cost + margin)
                if not depth and len(clues.values) - pattern.needs >= _SPARE_TO_SETTLE:
                    clues.is_settled |= 2 * pattern.cost <= ceiling
        return sorted(found, key=lambda pattern: pattern.cost)

    def _proposals(self, clues: Clues) -> Iterator[Pattern]:
        count = len(clues.values)
        longest = max(size(clues.values[0]), size(clues.values[-1]), size(clues.denominator) // 4)
        work = len(clues.terms) * (1 + longest // 256) * (1 if clues.integers else 3)
        depth, complete = clues.depth, clues.complete
        if depth not in self._at_depth:
            self._at_depth[depth] = [each for each in self.families if depth <= each.depth]
        for family in self._at_depth[depth]:
            if family.contrived and clues.is_settled:
                continue
            if count >= family.fewest and (complete or family.gaps) and work <= self.work:
                self.work -= work
                yield from family.find(clues)
        if not complete and not depth:
            yield from self._from_longest_run(clues)

    def _from_longest_run(self, clues: Clues) -> Iterator[Pattern]:
        """Rules of the longest stretch without a gap, which even a family with no gaps can see."""
        run = longest_run(clues.terms)
        for pattern in self.patterns(clues.terms[run], 0, clues.ceiling, margin=_MARGIN_IN_A_RUN):
            if (extended := begun_earlier(pattern, run.start)) is not None:
                yield extended
