"""Working that runs over several pages, with nothing lost to dots."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from seqfit.algebra.expression import Sum, Symbol
from seqfit.display.diagram import DOTS, Diagram
from seqfit.display.prose import plain
from seqfit_bot.images.paging import fits, paginate
from seqfit_bot.images.picture import Block, Equation, Sentence, Sheet
from seqfit_bot.replies.model import Action

Group = Sequence[Block]

_ALT_LENGTH = 900
_CONTINUED = Sentence("The same table, continued to the right:")


@dataclass(frozen=True)
class Page:
    blocks: tuple[Block, ...]
    number: int = 0
    count: int = 1

    @property
    def place(self) -> str:
        return f" · page {self.number + 1} of {self.count}" if self.count > 1 else ""

    def sheet(self, title: str) -> Sheet:
        sentences = (block.text for block in self.blocks if isinstance(block, Sentence))
        alt = plain(" ".join([f"{title}{self.place}.", *sentences]))
        return Sheet(self.blocks, alt[:_ALT_LENGTH])

    def turners(self, command: str, text: str) -> tuple[Action, ...]:
        """Back and Next, if there is more than one page."""
        if self.count == 1:
            return ()
        targets = {"Back": max(self.number - 1, 0), "Next": min(self.number + 1, self.count - 1)}
        return tuple(
            Action(label, command, text, target, "swap", current=target == self.number)
            for label, target in targets.items()
        )


def page_of(groups: Iterable[Group], number: int | None) -> Page:
    """That page, or the nearest there is. None asks for everything, and measures nothing."""
    if number is None:
        return Page(tuple(block for group in groups for block in group))
    pages = paginate([piece for group in groups for piece in _in_pieces(group)])
    number = min(max(number, 0), len(pages) - 1)
    return Page(tuple(pages[number]), number, len(pages))


def _in_pieces(group: Group) -> list[list[Block]]:
    """The group with its oversize blocks cut up. A page may end at any cut."""
    pieces: list[list[Block]] = [[]]
    for block in group:
        if isinstance(block, Sentence) or fits(block):
            pieces[-1].append(block)
        elif isinstance(block, Diagram):
            first, *rest = _bands(block)
            pieces[-1].append(first)
            pieces += [[_CONTINUED, band] for band in rest]
        else:
            opening, *others = _stretches(block)
            pieces[-1].append(opening)
            pieces += [[stretch] for stretch in others]
    return pieces


def _bands(diagram: Diagram) -> Iterator[Diagram]:
    """The diagram in as few upright strips of even width as fit."""
    columns = sorted({cell.column for row in diagram.rows for cell in row.cells})
    for count in range(2, len(columns) + 2):
        size = -(-len(columns) // count)
        bands = [_band(diagram, columns[at : at + size]) for at in range(0, len(columns), size)]
        if all(map(fits, bands)):
            break
    return iter(bands)


def _band(diagram: Diagram, columns: Sequence[int]) -> Diagram:
    rows = (
        replace(row, cells=tuple(cell for cell in row.cells if cell.column in columns))
        for row in diagram.rows
    )
    return replace(diagram, rows=tuple(row for row in rows if row.cells))


def _stretches(equation: Equation) -> Iterator[Equation]:
    """The equation a side at a time, and a long sum in halves that dots join."""
    *heads, last = equation.sides
    if fits(equation):
        yield equation
    elif len(heads) > 1:
        for side in equation.sides[1:]:
            yield from _stretches(replace(equation, sides=(heads[0], side)))
    elif isinstance(last, Sum) and len(last.terms) > 3:
        half, dots = len(last.terms) // 2, Symbol(DOTS)
        yield from _stretches(replace(equation, sides=(*heads, Sum((*last.terms[:half], dots)))))
        yield from _stretches(replace(equation, sides=(Sum((dots, *last.terms[half:])),)))
    else:
        yield equation
