"""The layouts of `split` and `split-first`: the triangle, and each row's subtraction."""

from collections.abc import Sequence

from seqfit.diagram import Diagram, Row
from seqfit.methods.split import Splitting, Triangle
from seqfit.methods.working import Numbers
from seqfit_bot.replies.steps.voice import Passages, Voice
from seqfit_bot.replies.table_cells import cells


def lay_out_triangle(step: Triangle, voice: Voice) -> Passages:
    yield (
        "Write the pattern triangle, which is the same for every sequence: each row is the edge "
        f"at {voice.letter} = {step.origin} of the table for one power of {voice.letter}.",
        [_triangle(step.rows, voice, in_use=None)],
    )


def lay_out_splitting(step: Splitting, voice: Voice) -> Passages:
    row, last, share = step.rows[-1], step.power, voice.say(step.coefficient)
    if not last:
        yield f"The one number left, {share}, is the constant.", []
        return
    yield (
        f"Divide the edge's last number by the marked row's: {voice.operand(step.edge[-1])} ÷ "
        f"{voice.say(row[-1])} = {share}, {voice.role(last)}.",
        [_triangle(step.rows, voice, in_use=last)],
    )
    subtraction = voice.diagram(
        Row("edge", cells(step.edge, focus=last)),
        Row(f"{share} × row", cells(step.subtracted)),
        Row("left", cells(step.left), ruled=True),
    )
    yield f"Subtract {share} × that row from the edge, and drop the last 0.", [subtraction]


def _triangle(rows: Sequence[Numbers], voice: Voice, in_use: int | None) -> Diagram:
    lines = (
        Row(
            voice.say(voice.term(1, power)),
            cells(row, len(rows) - 1 - power, focus=power if power == in_use else None),
            highlighted=power == in_use,
        )
        for power, row in enumerate(rows)
    )
    return voice.diagram(*lines)
