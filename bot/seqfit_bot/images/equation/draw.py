"""An equation, typeset on as few lines as stay legible."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from seqfit.algebra.expression import Sum, Symbol
from seqfit.display.diagram import DOTS
from seqfit.display.formula_text import as_latex
from seqfit_bot.images.elision import elided
from seqfit_bot.images.equation.formula_parts import FormulaPart, ends_of, split
from seqfit_bot.images.equation.mathtext import Typeset, typeset
from seqfit_bot.images.paint.fonts import Font
from seqfit_bot.images.paint.shapes import MARGIN, ROOM, Panel, Shape, Text
from seqfit_bot.images.paint.theme import Ink
from seqfit_bot.images.picture import Equation

TITLE_SIZE, BODY_SIZE = 24, 19
_WRAPPED_SIZE = 17
_SMALLEST_SIZE = 14
_SIGNS = Font("STIXGeneral.ttf", 1)
_RELATIONS = (" = ", " ≈ ")
_INDENT = 1.2
_LEADING = 0.3
# Longer LaTeX than this cannot fit on a line, so it is not worth parsing.
_LONGEST_LATEX = 400
# From generous to tight: the terms kept in a sum, and the digits kept in a number.
_CUTS = ((40, 32), (24, 21), *((terms, 21) for terms in (13, 10, 8, 6, 5, 4)), (4, 11), (3, 9))


@dataclass(frozen=True)
class _Piece:
    before: str
    body: Typeset
    after: str

    @property
    def width(self) -> float:
        return self.body.width + _SIGNS.width(self.before + self.after)


def equation_panel(equation: Equation, size: float, most_lines: int) -> Panel:
    """On one line at up to this size, else wrapped, else with dots for its middle terms."""
    for terms, digits in _CUTS:
        lines, fitted_size = _set(equation, size, terms, digits)
        if len(lines) <= most_lines:
            break
    return _panel(lines, fitted_size)


def is_written_whole(equation: Equation, most_lines: int) -> bool:
    lines, _ = _set(equation, BODY_SIZE, *_CUTS[0])
    drawn = sum(glyph[0] == DOTS for line in lines for piece in line for glyph in piece.body.glyphs)
    meant = sum(as_latex(side).count(DOTS) for side in equation.sides)
    return len(lines) <= most_lines and drawn == meant


def _set(
    equation: Equation, size: float, terms: int, digits: int
) -> tuple[list[list[_Piece]], float]:
    sides = tuple(ends_of(side, terms) for side in equation.sides)
    pieces = list(_side_pieces(replace(equation, sides=sides), digits))
    width = sum(piece.width for piece in pieces)
    if width * _WRAPPED_SIZE <= ROOM:
        return [pieces], min(size, int(ROOM / max(width, 1)))
    widest = max(piece.width for piece in pieces) + _INDENT
    wrapped_size = min(_WRAPPED_SIZE, int(ROOM / widest))
    return _lines(pieces, ROOM / wrapped_size), wrapped_size


def _side_pieces(equation: Equation, digits: int) -> Iterator[_Piece]:
    for at, side in enumerate(equation.sides):
        part = FormulaPart(equation.sign if at else "", side)
        for term in split(part) if isinstance(side, Sum) else [part]:
            yield from _pieces(term, equation.decimal, digits)


def _pieces(part: FormulaPart, decimal: bool, digits: int) -> Iterator[_Piece]:
    """The part whole if a line has room for it, else broken up, else as dots."""
    latex = as_latex(part.expr, decimal)
    latex = re.sub(r"[0-9]+", lambda number: elided(number[0], digits), latex)
    parts = split(part)
    if len(latex) <= _LONGEST_LATEX:
        piece = _Piece(part.before, typeset(latex), part.after)
        if (piece.width + _INDENT) * (_WRAPPED_SIZE if parts[1:] else _SMALLEST_SIZE) <= ROOM:
            yield piece
            return
    if parts[1:]:
        for smaller in parts:
            yield from _pieces(smaller, decimal, digits)
    elif digits > _CUTS[-1][1]:
        yield from _pieces(part, decimal, _CUTS[-1][1])
    else:
        yield _Piece(part.before, typeset(as_latex(Symbol(DOTS))), part.after)


def _lines(pieces: Sequence[_Piece], room: float) -> list[list[_Piece]]:
    """A later side starts a line of its own unless all of it fits on this one."""
    lines: list[list[_Piece]] = [[]]
    used, seen_equals = 0.0, False
    for at, piece in enumerate(pieces):
        needed = piece.width
        if piece.before.startswith(_RELATIONS):
            needed = sum(rest.width for rest in pieces[at:]) if seen_equals else needed
            seen_equals = True
        if lines[-1] and used + needed > room:
            lines.append([])
            used = _INDENT
        lines[-1].append(piece)
        used += piece.width
    return lines


def _panel(lines: Sequence[Sequence[_Piece]], size: float) -> Panel:
    widths = [sum(piece.width for piece in line) for line in lines]
    # Later lines hang under the equals sign where there is room.
    spare = ROOM / size - max(widths[1:], default=0)
    indent = min(max(lines[0][0].width, _INDENT), spare) if lines[1:] else 0
    if indent > ROOM / size / 3:
        indent = _INDENT
    left = MARGIN + (ROOM - size * max(widths[0], indent + max(widths[1:], default=0))) / 2
    font = _SIGNS._replace(size=size)
    shapes: list[Shape] = []
    y = 0.0
    for at, line in enumerate(lines):
        x = left + (indent * size if at else 0)
        y += size * (max([0.75, *(piece.body.ascent for piece in line)]) + (_LEADING if at else 0))
        for piece in line:
            start = x + font.width(piece.before)
            shapes.append(Text(x, y, piece.before, font, Ink.TEXT))
            shapes += piece.body.shapes(start, y, size)
            shapes.append(Text(start + piece.body.width * size, y, piece.after, font, Ink.TEXT))
            x += piece.width * size
        y += size * max([0.22, *(piece.body.descent for piece in line)])
    return Panel(y, tuple(shapes))
