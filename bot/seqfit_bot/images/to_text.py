"""Pictures as monospace text, for a terminal or a code block."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from math import floor, inf

from seqfit.display import formula_text
from seqfit.display.diagram import DOTS, Cell, Diagram, Mark, Row
from seqfit.display.number_text import number_text
from seqfit.display.prose import plain
from seqfit_bot.images.elision import elided
from seqfit_bot.images.equation.formula_parts import ends_of
from seqfit_bot.images.key import key_of
from seqfit_bot.images.picture import GUESS_CAVEAT, Block, Equation, Graph, Picture, Sentence
from seqfit_bot.images.table.arrangement import (
    Ruler,
    Section,
    Table,
    arrange,
    without_predictions,
)

_GIVEN = Mark.GIVEN  # looking up an enum's member is slow
_BRACKETS = {Mark.PREDICTED: "[{}]", Mark.FOCUS: "<{}>", Mark.WRONG: "!{}!"}
_POINTER = "▸"
_MAX_ROWS = 16
_EQUATION_LINES = 6
_ENOUGH_SLOTS = 4


class _CellTexts:
    """Each number is written once, however many layouts measure it."""

    def __init__(self, decimal: bool, length: int | None) -> None:
        self._decimal, self._length = decimal, length
        # By identity, since hashing a number, which may be huge, is slow.
        self._bare: dict[int, str] = {}

    def bare(self, cell: Cell) -> str:
        value = cell.value
        if (text := self._bare.get(id(value))) is None:
            text = value if isinstance(value, str) else number_text(value, self._decimal)
            if self._length:
                text = "/".join(elided(part, self._length) for part in text.split("/"))
            self._bare[id(value)] = text
        return text

    def marked(self, cell: Cell) -> str:
        text = self.bare(cell)
        return text if cell.mark is _GIVEN or text == DOTS else _BRACKETS[cell.mark].format(text)

    def width(self, cell: Cell) -> int:
        text = self.bare(cell)
        return len(text) if cell.mark is _GIVEN or text == DOTS else len(text) + 2


def as_text(picture: Picture, width: int | None) -> str:
    """The picture in lines of at most `width` characters. With None, nothing is left out."""
    blocks = _graph_blocks(picture) if isinstance(picture, Graph) else picture.blocks
    predicts = isinstance(picture, Graph) or picture.titled
    written = [_written(block, width, predicts) for block in blocks]
    paragraphs = ["\n".join(lines) for _, lines in written]
    key = key_of(block for block, _ in written)
    entries = [f"{_BRACKETS[mark].format(' ')} {meaning}" for mark, meaning in key.marks]
    entries += [f"{_POINTER} {key.highlight}"] if key.highlight else []
    entries += [key.caveat] if key.caveat else []
    paragraphs.append("\n".join(_packed(entries, "   ", width)))
    return "\n\n".join(filter(None, paragraphs))


def _graph_blocks(graph: Graph) -> tuple[Block, ...]:
    marked = [(*point, Mark.GIVEN) for point in graph.given]
    marked += [(*point, Mark.PREDICTED) for point in graph.predicted]
    marked += [(*point, Mark.WRONG) for point in graph.wrong]
    points = list(enumerate(sorted(marked, key=lambda point: point[0])))
    indices = tuple(Cell(2 * at, index, mark) for at, (index, _, mark) in points)
    terms = tuple(Cell(2 * at, term, mark) for at, (_, term, mark) in points)
    title = graph.title
    decimal = isinstance(title, Equation) and (title.decimal or title.approximate)
    rows = Row("n", indices, heading=True), Row(graph.quantity, terms)
    return title, Diagram(rows, decimal, caveat=GUESS_CAVEAT if graph.guess else "")


def _written(block: Block, width: int | None, predicts: bool) -> tuple[Block, list[str]]:
    """What is shown of the block, and its lines. A table's predictions give way first."""
    match block:
        case Sentence(text):
            return block, textwrap.wrap(plain(text), width) if width else [plain(text)]
        case Equation():
            return block, _equation_lines(block, width)
        case Diagram():
            table = _TextTable(block, width)
            if predicts and not all(section.shows_ahead for section in table.sections[:1]):
                return _written(without_predictions(block), width, predicts=False)
            return block, list(table.lines())


def _equation_lines(equation: Equation, width: int | None) -> list[str]:
    if width is None:
        return [
            equation.sign.join(
                formula_text.as_text(side, equation.decimal) for side in equation.sides
            )
        ]
    for terms in (24, 8, 3):
        sides = [ends_of(side, terms) for side in equation.sides]
        text = equation.sign.join(formula_text.as_text(side, equation.decimal) for side in sides)
        text = re.sub(r"\d+", lambda digits: elided(digits[0], max(width // 2 - 4, 5)), text)
        lines = _packed(re.split(r" (?=[=≈+−] )", text), " ", width, indent="  ")
        if len(lines) <= _EQUATION_LINES * max(len(sides) - 1, 1):
            break
    return lines


def _packed(pieces: Sequence[str], space: str, width: int | None, indent: str = "") -> list[str]:
    """Lines that break between the pieces, and within one only if it is too long alone."""
    lines: list[str] = []
    for piece in pieces:
        if lines and len(lines[-1] + space + piece) <= (width or inf):
            lines[-1] += space + piece
        else:
            first = indent if lines else ""
            room = width or len(piece) + 1
            if 0 < len(piece) <= room - len(first) and piece == " ".join(piece.split()):
                lines.append(first + piece)  # as textwrap would, but sooner
            else:
                lines += textwrap.wrap(piece, room, initial_indent=first, subsequent_indent=indent)
    return lines


class _TextTable:
    def __init__(self, diagram: Diagram, width: int | None) -> None:
        labels = {row.label: plain(row.label) for row in diagram.rows}
        if width:
            labels = {label: elided(text, width // 3) for label, text in labels.items()}
        self._labels = labels
        self._pointer = 2 * any(row.highlighted for row in diagram.rows)
        self._margin = self._pointer + max(map(len, labels.values()), default=0) + 1
        room = inf if width is None else width - self._margin
        self.sections, self._texts = _arranged(diagram, room)

    def lines(self) -> Iterator[str]:
        pointer, margin = self._pointer, self._margin
        for at, section in enumerate(self.sections):
            if at:
                yield " " * pointer + "⋮"
            for row, placed in section.lines:
                if row.ruled:
                    yield " " * margin + "─" * floor(section.width)
                line = _POINTER if row.highlighted else ""
                line = line.ljust(pointer) + self._labels[row.label]
                for cell, centre in placed:
                    text = self._texts.bare(cell) if row.heading else self._texts.marked(cell)
                    line = line.ljust(margin + floor(centre - len(text) / 2 + 0.5)) + text
                yield line.rstrip()


def _arranged(diagram: Diagram, room: float) -> tuple[list[Section], _CellTexts]:
    """The first layout that shows enough, and how its numbers are written."""
    table, by_length = Table(diagram), dict[int | None, _CellTexts]()
    for most, length, gap in _attempts(room):
        texts = by_length.setdefault(length, _CellTexts(diagram.decimal, length))
        ruler = Ruler(room, texts.width, gap, dots=2, pitch=0)
        sections = [arrange(slots, ruler, whole=gap > 1) for slots in table.sections(most)]
        if all(section and section.shows_enough(_ENOUGH_SLOTS) for section in sections):
            break
    return [section for section in sections if section], texts


def _attempts(room: float) -> Iterator[tuple[int | None, int | None, int]]:
    """Rows to show, the length of a number, and the gap between cells: from roomy to tight."""
    if room == inf:
        yield None, None, 2
        return
    yield _MAX_ROWS, None, 2
    for length in (None, 19, 11, 7, 5):
        for most in (_MAX_ROWS, 8):
            yield most, length, 1
    yield 5, 5, 1
