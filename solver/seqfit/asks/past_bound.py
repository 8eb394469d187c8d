"""The first or last term past a bound, or how many are."""

from dataclasses import replace
from fractions import Fraction

from seqfit.algebra.expression import Call, N, Symbol, add, mul
from seqfit.asks.answer import Answer, Step
from seqfit.asks.asking import Asking
from seqfit.asks.position_working import exact_position, search_notes, spans, value_lines
from seqfit.errors import InputError
from seqfit.givens.positions import Matches, matches
from seqfit.givens.sequence import Sequence
from seqfit.problem import PastBound
from seqfit.problem.quantities import sigma, term
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import approximate, expr_of, holds

RELATION_WORDS = {
    "=": "equal to",
    "<": "below",
    ">": "above",
    "<=": "at or below",
    ">=": "at or above",
    "!=": "other than",
}
_MOST_WRITTEN_OUT = 12
_MIRRORED = str.maketrans("<>", "><")


def answer(ask: PastBound, asking: Asking) -> list[Answer]:
    sequence, writer, bound = asking.sequence, asking.writer, asking.value(ask.bound)
    found, beyond = _matching(ask, asking, bound)
    notes, solving = search_notes(found), _solving(asking, ask.relation, bound)
    if ask.up_to is not None:
        solving += _solving(asking, ask.top_relation, asking.value(ask.up_to))[-1:]
    if found.is_endless and (ask.wants == "count" or ask.which == "last"):
        raise InputError(
            f"The terms {beyond} never run out, so they have no last one, count or sum."
        )
    index = _chosen(ask, found, sequence, bound)
    around = () if index is None else tuple(edge(sequence, found, index, asking.end))
    if ask.up_to is not None and ask.wants in ("count", "sum") and found.first and found.last:
        around = tuple(sorted({found.first, found.last}))
    lines = value_lines(asking, sequence, list(around))
    last = Step("Check the terms on either side." if lines else f"No term is {beyond}.", lines)
    reason = spans(asking, lines) or f"The terms run `{writer.listed(sequence.opening(4))}, …`"
    title = f"Is any term {beyond}?"
    none = Answer(
        "any-term", title, (("no",),), ("no",), (), reason, (*solving, last), notes, around
    )
    if ask.wants == "count":
        count, title = expr_of(found.count), f"How many terms are {beyond}?"
        return [
            replace(
                none, ask="count", title=title, solutions=((count,),), said=(writer.text(count),)
            )
        ]
    if index is None:
        return [none]
    if ask.wants == "sum":
        return [_summed(asking, found, replace(none, title=f"Sum of the terms {beyond}"))]
    reached, place = asking.fixed(sequence.term(index)), asking.place(index)
    value = expr_of(reached if ask.wants == "term" else index)
    size = writer.briefly(reached)
    said = f"{size}, {place}" if ask.wants == "term" else f"{place}, which is {size}"
    result = value_lines(asking, sequence, [index])
    title = f"{ask.which.capitalize()} term {beyond}"
    return [
        replace(none, ask=ask.wants, title=title, solutions=((value,),), said=(said,), lines=result)
    ]


def _matching(ask: PastBound, asking: Asking, bound: Exact) -> tuple[Matches, str]:
    """The terms that the ask is about, and how to say which they are."""
    sequence, end, shown = asking.sequence, asking.end, asking.writer.text(bound)
    if ask.relation == "=":
        over, under = (matches(sequence, relation, bound, end) for relation in (">=", "<"))
        return replace(over, runs=over.runs + under.runs), f"to {shown}"
    beyond = f"{RELATION_WORDS[ask.relation]} {shown}"
    if ask.up_to is None:
        only_first = ask.which == "first" and ask.wants in ("term", "position")
        return matches(sequence, ask.relation, bound, end, only_first), beyond
    top = asking.value(ask.up_to)
    both = matches(sequence, ask.relation, bound, end) & matches(
        sequence, ask.top_relation, top, end
    )
    words = "from {} to {}" if ask.relation == ">=" else "above {} and below {}"
    return both, words.format(shown, asking.writer.text(top))


def _summed(asking: Asking, found: Matches, counted: Answer) -> Answer:
    """`counted` has the working that shows which terms they are."""
    k = Symbol("k")
    first, last = found.first or 0, found.last or 0
    if found.count == last - first + 1:
        stretch = Call("sigma", (term(k), k, expr_of(first), expr_of(last)))
        quantity = asking.case.as_sums(stretch) or stretch
    elif found.count <= _MOST_WRITTEN_OUT:
        quantity = add(*map(term, found.earliest(found.count)))
    else:
        strands = ((run, ((run.last or 0) - run.first) // run.stride) for run in found.runs)
        quantity = add(
            *(
                sigma(term(add(mul(run.stride, k), run.first)), k, 0, steps)
                for run, steps in strands
            )
        )
    total = asking.value(quantity)
    line = asking.writer.line(quantity, total)
    working = (*counted.working, Step("Add those terms.", (line,)))
    said = (asking.writer.sized_up(total),)
    return replace(
        counted,
        ask="sum",
        solutions=((expr_of(total),),),
        said=said,
        lines=(line,),
        working=working,
    )


def edge(sequence: Sequence, found: Matches, index: int, end: int | None) -> list[int]:
    """The subscript, with its neighbour on the other side of the bound."""
    if index == found.first and index > sequence.start:
        return [index - 1, index]
    return [index, index + 1] if index == found.last != end and index != found.first else [index]


def _chosen(ask: PastBound, found: Matches, sequence: Sequence, bound: Exact) -> int | None:
    if ask.wants == "count" or ask.which == "last":
        return found.last
    if ask.which == "first" or not found.runs:
        return found.first

    def distance(index: int) -> Fraction:
        return abs(approximate(sequence.term(index) - bound) or Fraction(0))

    ends = {at for run in found.runs for at in (run.first, run.last) if at is not None}
    # Terms that creep up to the bound for ever have no nearest.
    for run in found.runs:
        if run.last is None and distance(run.first + run.stride) < distance(run.first):
            raise InputError("The terms come ever nearer to that, so none is the nearest.")
    return min(sorted(ends), key=distance)


def _solving(asking: Asking, relation: str, bound: Exact) -> tuple[Step, ...]:
    progression, writer = asking.case.progression, asking.writer
    if progression is None:
        formula = asking.sequence.formula
        if formula is None:
            return asking.opening
        needed = writer.relation(writer.in_position(formula), relation, bound)
        return (*asking.opening, Step(f"We need {needed}."))
    tree = asking.with_numbers(progression.term_tree(progression.steps_to(N)), progression)
    text = f"We need {writer.relation(writer.in_position(tree), relation, bound)}"
    if (position := exact_position(progression, bound)) is not None:
        falling = holds(progression.constant, "<", Fraction(0))
        turned = relation.translate(_MIRRORED) if falling else relation
        text += f", so {writer.relation(writer.position, turned, position)}"
        text += " (dividing by a negative number turns the sign round)" if falling else ""
    else:
        text += ". Take logarithms, or try some positions"
    return (*asking.introducing(progression), asking.term_formula(progression), Step(f"{text}."))
