"""Terms in pairs, threes or fours, where one in each group is made from the others."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from operator import add, mul, sub

from seqfit.algebra.digits import reversed_digits
from seqfit.algebra.rationals import NoTermError, Terms, Value, magnitude, present, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.families.composite.respelled import short_whole
from seqfit.families.explicit.polynomial import NOTHING, is_constant
from seqfit.patterns.costs import BIT, list_cost
from seqfit.patterns.diagram_rows import worked_rows
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

_COST = 6 * BIT  # and the `bits` of the grouping and the link
_CHANGING_COST = 2 * BIT  # if the amount differs from group to group

_MAX_DENOMINATOR = 2
_MOST_IN_THREES = 14
_CHEAPEST_FREE = 7 * BIT


@dataclass(frozen=True)
class Grouping:
    """Which terms are made, and from which. The others are free."""

    size: int
    made: int  # its place in the group
    bits: int = 0
    shared: int = 0  # how many terms a group has in common with the one before
    mirrored: int = 0  # the length of a list whose terms pair off from the two ends

    def group(self, position: int) -> list[int] | None:
        """The positions of the group in which this one is made, if it is."""
        if self.mirrored:
            if position >= self.mirrored:
                raise NoTermError("the terms pair off from the two ends, so the list ends there")
            pair = sorted({position, self.mirrored - 1 - position})
            return pair if len(pair) == 2 and pair[self.made] == position else None
        start = position - self.made
        is_made = start >= 0 and start % (self.size - self.shared) == 0
        return list(range(start, start + self.size)) if is_made else None

    def sources(self, position: int) -> list[int]:
        return [other for other in self.group(position) or () if other != position]


@dataclass(frozen=True)
class Link:
    """made = core(sources), then `way` with an amount."""

    written: str  # the core, with {} for each source
    core: Callable[..., Value]
    way: str  # a key of _WAYS
    bits: int
    then: int = 0  # 1 or −1 to add or take away the first source at the end

    def made(self, sources: Sequence[Value], amount: Value) -> Value:
        return _WAYS[self.way][1](self.core(*sources), amount) + self.then * sources[0]

    def amount(self, sources: Sequence[Value], made: Value) -> Value:
        return _WAYS[self.way][2](made - self.then * sources[0], self.core(*sources))


# How the made term is written and worked out from the core and the amount, and the reverse.
_Operation = Callable[[Value, Value], Value]
_WAYS: dict[str, tuple[str, _Operation, _Operation]] = {
    "plus": ("{core} + {amount}", add, sub),
    "times": ("{core} × {amount}", mul, ratio),
    "over": ("{core} ÷ {amount}", ratio, lambda made, core: ratio(core, made)),
    "from": ("{amount} − {core}", lambda core, amount: amount - core, add),
    "into": ("{amount} ÷ {core}", lambda core, amount: ratio(amount, core), mul),
}
_LINKS = {
    2: (
        *(Link("{}", lambda x: x, way, 2) for way in _WAYS),
        Link("{}²", lambda x: x * x, "plus", 3),
        Link("{}³", lambda x: x**3, "plus", 4),
        Link("{} backwards", lambda x: reversed_digits(short_whole(x)), "plus", 4),
    ),
    3: (
        Link("{} + {}", add, "plus", 2),
        Link("{} × {}", mul, "plus", 2),
        Link("{} − {}", sub, "plus", 2),
        Link("{1} − {0}", lambda x, y: y - x, "plus", 3),
        Link("{} ÷ {}", ratio, "plus", 3),
        Link("{1} ÷ {0}", lambda x, y: ratio(y, x), "plus", 3),
        Link("({} + {})", add, "from", 3),
        Link("({} + {})", add, "times", 3),
        Link("({} + {})", add, "over", 4),
        Link("({} − {})", sub, "times", 4),
        Link("({1} − {0})", lambda x, y: y - x, "times", 4),
        Link("{1}", lambda x, y: y, "times", 4, then=1),
        Link("{1}", lambda x, y: y, "times", 5, then=-1),
        Link("{} × {}", mul, "times", 4),
        Link("{} × {}", mul, "over", 4),
        Link("{}² + {}²", lambda x, y: x * x + y * y, "plus", 5),
        Link("({} + {})²", lambda x, y: (x + y) ** 2, "plus", 5),
        Link("({} − {})²", lambda x, y: (x - y) ** 2, "plus", 5),
        Link("{}² + {}", lambda x, y: x * x + y, "plus", 5),
        Link("{}² − {}", lambda x, y: x * x - y, "plus", 5),
        Link("({} − 1) × {}", lambda x, y: (x - 1) * y, "plus", 5),
        Link("({} + 1) × {}", lambda x, y: (x + 1) * y, "plus", 5),
    ),
    4: (
        Link("{} + {} + {}", lambda x, y, z: x + y + z, "plus", 2),
        Link("({} + {} + {})", lambda x, y, z: x + y + z, "from", 3),
        Link("{} + {} − {}", lambda x, y, z: x + y - z, "plus", 3),
        Link("{} − {} + {}", lambda x, y, z: x - y + z, "plus", 3),
        Link("{} − {} − {}", lambda x, y, z: x - y - z, "plus", 3),
        Link("{1} + {2} − {0}", lambda x, y, z: y + z - x, "plus", 3),
        Link("{} × {} × {}", lambda x, y, z: x * y * z, "plus", 3),
        Link("{} × {} ÷ {}", lambda x, y, z: ratio(x * y, z), "plus", 4),
        Link("{} ÷ {} × {}", lambda x, y, z: ratio(x * z, y), "plus", 4),
        Link("{} ÷ {} ÷ {}", lambda x, y, z: ratio(x, y * z), "plus", 4),
        Link("{1} × {2} ÷ {0}", lambda x, y, z: ratio(y * z, x), "plus", 4),
    ),
}


@dataclass(frozen=True)
class Linked(Pattern):
    grouping: Grouping
    link: Link
    amounts: Pattern  # one for each group
    free: Pattern | tuple[Value, ...]  # the terms that are not made: their rule, or just a list

    kind = "grouped"
    title = "In groups"
    hint = "Split the terms into groups, and see how the numbers in a group make each other."

    @property
    def needs(self) -> int:
        free = len(self.free) if isinstance(self.free, tuple) else self.free.needs
        return free + (0 if self._is_bare else self.amounts.needs)

    @property
    def _is_bare(self) -> bool:
        return self.link.way == "plus" and self.amounts == NOTHING

    def terms(self) -> Iterator[Value]:
        free = iter(self.free) if isinstance(self.free, tuple) else self.free.terms()
        places = (at for at in count() if not self.grouping.sources(at))
        known, amounts = dict[int, Value](), self.amounts.terms()
        for position in count():
            sources = self.grouping.sources(position)
            while not known.keys() >= set(sources or [position]):
                if (value := next(free, None)) is None:
                    raise NoTermError("nothing fixes the numbers that the next group is made from")
                known[next(places)] = value
            if sources:
                known[position] = self.link.made([known[at] for at in sources], next(amounts))
            yield known[position]
            known.pop(position - 3 * (self.grouping.mirrored + 1), None)

    def compute_cost(self) -> int:
        free = list_cost(self.free) if isinstance(self.free, tuple) else self.free.cost
        changing = 0 if is_constant(self.amounts) else _CHANGING_COST
        amounts = 0 if self._is_bare else self.amounts.cost + changing
        return _COST + (self.grouping.bits + self.link.bits) * BIT + amounts + free

    def describe(self, frame: Frame) -> str:
        grouping, terms = self.grouping, first_terms(self, max(self.grouping.mirrored, 9))
        groups = [group for at in range(len(terms)) if (group := grouping.group(at))]
        shown = " | ".join(
            ", ".join(frame.number(terms[at]) for at in group)
            for group in sorted(groups)[:3]
            if group[-1] < len(terms)
        )
        letters = list("xyzw"[: grouping.size])
        heading, made = ", ".join(letters), letters.pop(grouping.made)
        amount = next(self.amounts.terms()) if is_constant(self.amounts) else None
        how = "pair from the two ends" if grouping.mirrored else "group"
        law = f"{made} = {self._written(letters, amount, frame)}"
        clauses = [f"in each {how} `{heading}` (`{shown}`), `{law}`"]
        if amount is None:
            clauses.append(self.amounts.describe(frame.named("the values of `k`")))
        if not isinstance(self.free, tuple):
            clauses.append(self.free.describe(frame.named("the other terms")))
        return "; ".join(clauses)

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return worked_rows(self, cells, frame)

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        sources = self.grouping.sources(position)
        if not sources or max(sources) >= len(terms):
            return None
        groups = sum(bool(self.grouping.sources(at)) for at in range(position + 1))
        amount = first_terms(self.amounts, groups)[-1]
        return self._written([frame.operand(terms[at]) for at in sources], amount, frame)

    def _written(self, sources: Sequence[str], amount: Value | None, frame: Frame) -> str:
        core, template = self.link.written.format(*sources), _WAYS[self.link.way][0]
        if self.link.way == "plus" and amount is not None and amount <= 0:
            return f"{core} − {frame.operand(magnitude(amount))}" if amount else core
        then = {0: "", 1: f" + {sources[0]}", -1: f" − {sources[0]}"}[self.link.then]
        written = "k" if amount is None else frame.operand(amount)
        return template.format(core=core, amount=written) + then


def find(clues: Clues) -> Iterator[Linked]:
    for grouping in _groupings(clues.terms):
        yield from _linked(grouping, clues)


def _groupings(terms: Terms) -> Iterator[Grouping]:
    """Those in which the gap, or else the next term, is a made one."""
    wanted = terms.index(None) if None in terms else len(terms)
    yield Grouping(4, wanted % 4, bits=2)
    if len(terms) > _MOST_IN_THREES:
        return
    yield Grouping(2, wanted % 2)
    yield Grouping(3, wanted % 3)
    if wanted % 3 != 2:
        yield Grouping(3, 2)
    if wanted % 2 == 0:
        yield Grouping(3, 2, bits=2, shared=1)
    if wanted == len(terms) and wanted % 2 == 0:
        yield Grouping(2, 0)
        yield Grouping(2, 1)
    yield Grouping(3, 2, shared=2)
    length = max(wanted + 1, len(terms))
    yield Grouping(2, int(2 * wanted >= length), bits=2, mirrored=length)


def _linked(grouping: Grouping, clues: Clues) -> Iterator[Linked]:
    terms = clues.terms
    sources = [grouping.sources(at) for at in range(len(terms))]
    free = tuple(term for term, own in zip(terms, sources, strict=True) if not own)
    groups = [
        present(terms[at] for at in (made, *own) if at < len(terms))
        for made, own in enumerate(sources)
        if own
    ]
    if sum(len(group) == grouping.size for group in groups) < 2:
        return
    # Two free terms have no rule, and more have none that is very cheap.
    least = list_cost(present(free)) if len(free) < 3 else _CHEAPEST_FREE
    for link in _LINKS[grouping.size]:
        spent = _COST + (grouping.bits + link.bits) * BIT
        if spent + least >= clues.ceiling:
            continue
        if (amounts := _amounts(link, groups, grouping.size)) is None:
            continue
        changes = len(set(present(amounts))) > 1
        if grouping.shared == 2 and not changes:
            continue  # a plain recurrence
        fewest = 3 if grouping.size == 2 or grouping.shared == 2 else 4
        if changes and len(present(amounts)) < fewest:
            continue  # so few groups fit some changing amount too easily
        # A bare link pays nothing for its amounts.
        others = least + changes * _CHANGING_COST if any(amounts) else 0
        for found in clues.explain(amounts, spent + others, deeper=3):
            if found.needs < len(present(amounts)):
                for rule in clues.explain(free, spent):
                    if rule.needs < len(present(free)):
                        yield Linked(grouping, link, found, rule)
                if None not in free:
                    yield Linked(grouping, link, found, tuple(present(free)))


def _amounts(link: Link, groups: Sequence[Sequence[Value]], size: int) -> Terms | None:
    """What the link needs in each group, unless one is awkward. A group has its made term first."""
    amounts: list[Value | None] = []
    for group in groups:
        try:
            amount = link.amount(group[1:], group[0]) if len(group) == size else None
        except NoTermError:
            return None
        if amount is not None and amount.denominator > _MAX_DENOMINATOR:
            return None
        amounts.append(amount)
    return tuple(amounts)
