"""A question in parts. Each is read after the stem; one with no sequence keeps the last."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from seqfit.errors import InputError
from seqfit.parsing.problems.accounting import Reading, reading_of
from seqfit.parsing.problems.grammar.meanings import Meaning, Premise, Start
from seqfit.parsing.problems.scanning.tokens import LINE, STOP, Token
from seqfit.parsing.problems.scanning.vocabulary import ASKING
from seqfit.parsing.problems.settling.assembly import Setting, problem_of
from seqfit.problem import Fact, Given, Problem

Tokens = Sequence[Token]


def problems_in_parts(
    stem: Tokens, labels: Sequence[str], parts: Sequence[Tokens], setting: Setting
) -> list[Problem]:
    """A part that cannot be read is quoted as unread, unless none can."""
    if any(token.kind for token in stem):
        parts = _with_statements_moved_on(parts)
    labelled = [(label, part) for label, part in zip(labels, parts, strict=True) if part]
    if not labelled:
        raise InputError("I found no question after the labels.")
    readings = _readings(stem, [part for _, part in labelled], setting.text)
    problems: list[Problem] = []
    errors: dict[str, InputError] = {}
    for reading, (label, part) in zip(readings, labelled, strict=True):
        try:
            if reading:
                _join(problems, replace(problem_of(reading, setting), label=label))
        except InputError as error:
            errors[" ".join(setting.text[part[0].start : part[-1].end].split())] = error
    if not problems:
        raise next(iter(errors.values()), InputError("I found nothing to work out in those parts."))
    problems[-1] = replace(problems[-1], unread=(*problems[-1].unread, *errors))
    return problems if problems[1:] else [replace(problems[0], label="")]


def _readings(stem: Tokens, parts: list[Tokens], text: str) -> list[Reading | None]:
    """None for a part with no mathematics in it, such as "explain your answer"."""
    read = [
        reading_of([*stem, Token(LINE, part[0].start, part[0].start), *part], text)
        for part in parts
    ]
    readings: list[Reading | None] = []
    # In "find (a) the 10th and (b) the 20th term of 1, 4, 7" the sequence comes last.
    earlier = [] if any(each.givens for each in read[:-1]) else _sequence_in(read[-1])
    for reading, part in zip(read, parts, strict=True):
        if len(reading.givens) < 2 and len(reading.stated(Fact)) == len(reading.givens):
            reading.statements += earlier
        else:
            earlier = _sequence_in(reading)
        is_silent = not reading.asks and not reading.leftovers and any(each.asks for each in read)
        if is_silent:
            reading.asks = read[-1].asks  # "(a) 2, 4, 6 (b) 3, 9, 27: find the nth term"
        readings.append(None if is_silent and not any(token.kind for token in part) else reading)
    return readings


def _sequence_in(reading: Reading) -> list[Meaning]:
    kept = () if reading.in_doubt else reading.statements
    return [each for each in kept if isinstance(each, Given | Premise | Start)]


def _with_statements_moved_on(parts: Sequence[Tokens]) -> list[list[Token]]:
    """In "(a) Find d. Given that S_n = 90, (b) find n", the statement belongs to (b)."""
    moved = [list(part) for part in parts]
    for part, following in pairwise(moved):
        command = max((at for at, token in enumerate(part) if token.word in ASKING), default=0)
        stop = next((at for at in range(command, len(part)) if part[at].word == STOP), None)
        if stop is not None and not any(token.kind == "LIST" for token in part):
            following[:0] = part[stop + 1 :]
            del part[stop + 1 :]
    return moved


def _join(problems: list[Problem], problem: Problem) -> None:
    """Parts about the same givens are one Problem, if they are rounded alike."""
    last = problems[-1] if problems else None
    if last is None or _shared(last) != _shared(problem):
        problems.append(problem)
        return
    problems[-1] = replace(
        last,
        asks=tuple(dict.fromkeys(last.asks + problem.asks)),
        unread=tuple(dict.fromkeys(last.unread + problem.unread)),
        claim=last.claim or problem.claim,
    )


def _shared(problem: Problem) -> object:
    return set(problem.givens), problem.kind, problem.places, problem.figures


def unlabelled_parts(tokens: Tokens) -> tuple[Tokens, list[Tokens]]:
    """A stem and a part for each list, if each has its own ask or all are under one."""
    ends = [at + 1 for at, token in enumerate(tokens) if token.word in (STOP, LINE)]
    lines = [
        tokens[left:right] for left, right in pairwise([0, *ends, len(tokens)]) if left < right
    ]
    counts = [sum(token.kind == "LIST" for token in line) for line in lines]
    asking = [any(token.word in ASKING for token in line) for line in lines]
    places = [place for place, count in enumerate(counts) if count]
    if len(places) < 2 or max(counts) > 1:
        return tokens, []
    are_bare = all(line[0].kind == "LIST" for line in lines[places[0] :])
    if any(asking[: places[0]]) and not any(asking[places[0] :]) and are_bare:
        return [token for line in lines[: places[0]] for token in line], lines[places[0] :]
    cuts = [place + 1 for place in places[:-1]] if any(asking[: places[0]]) else places[1:]
    spans = list(pairwise([0, *cuts, len(lines)]))
    if not all(any(asking[left:right]) for left, right in spans):
        return tokens, []
    return [], [[token for line in lines[left:right] for token in line] for left, right in spans]
