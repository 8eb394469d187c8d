"""A graph drawn in characters."""

from seqfit.display.prose import plain
from seqfit_bot.images.graph.axes import even_axis
from seqfit_bot.images.graph.view import view_of
from seqfit_bot.images.picture import Graph

_ROWS, _WIDEST = 14, 72


def text_graph(graph: Graph, width: int) -> str:
    view = view_of(graph)
    up = view.up
    marked = {"○": view.predicted, "●": graph.given, "✗": graph.wrong}
    indices = [index for points in marked.values() for index, _ in points]
    labels = {round(up.place(value) * _ROWS): label for value, label in up.ticks}
    margin = max(map(len, labels.values()), default=0)
    columns = min(width, _WIDEST) - margin - 6
    across = even_axis(min(indices), max(indices), max(columns // 10, 2), whole=True)

    cells = [[" "] * (columns + 1) for _ in range(_ROWS + 1)]
    for mark, points in marked.items():
        for index, value in points:
            cells[round(up.place(value) * _ROWS)][round(across.place(index) * columns)] = mark
    lines = [
        f"{labels.get(row, ''):>{margin}} {'┤' if row in labels else '│'}{''.join(cells[row])}"
        for row in range(_ROWS, -1, -1)
    ]
    scale = ""
    for index, label in across.ticks:
        scale = scale.ljust(margin + 2 + round(across.place(index) * columns) - len(label) // 2)
        scale += f"{label} "
    lines += [f"{'':{margin}} └{'─' * (columns + 1)}", scale]
    key = zip("●○✗", (*graph.legend, "does not fit"), strict=True)
    lines.append("   ".join(f"{mark} {word}" for mark, word in key if marked[mark]))
    lines += [
        f"{name} {plain(axis.note)}"
        for name, axis in ((graph.quantity, up), ("n", across))
        if axis.note
    ]
    return "\n".join(line.rstrip() for line in lines)
