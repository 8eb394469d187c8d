"""Reading a whole question: its options, its parts and choices, then each part's clauses."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from seqfit.errors import InputError
from seqfit.parsing.assembly import checked_defaults
from seqfit.parsing.options import ORIGIN, QUESTION_OPTIONS, split_options
from seqfit.parsing.plain_list import plain_question
from seqfit.parsing.problems.accounting import Reading, reading_of
from seqfit.parsing.problems.as_list import list_problem, with_list_layouts
from seqfit.parsing.problems.assembly import Setting, problem_of
from seqfit.parsing.problems.cleaning import cleaned
from seqfit.parsing.problems.context import in_context, with_signed_numbers
from seqfit.parsing.problems.lists import with_lists
from seqfit.parsing.problems.meanings import Meaning, Premise, Start
from seqfit.parsing.problems.named_sets import with_number_sets
from seqfit.parsing.problems.parts import choice_in, with_part_marks
from seqfit.parsing.problems.settle_givens import listed_from
from seqfit.parsing.problems.tokens import LINE, PART, STOP, Token, scan
from seqfit.parsing.problems.vocabulary import COMMANDS
from seqfit.parsing.reading import parse
from seqfit.problem import Choice, Fact, Given, Listed, NextTerms, Problem, Value
from seqfit.problem.quantities import term
from seqfit.question import DEFAULT_COUNT

_MOST_TOKENS = 400
_MOST_NOTES = 4


def read_problems(text: str, start: int = 1, count: int = DEFAULT_COUNT) -> tuple[Problem, ...]:
    """The question in the text: one Problem, or one for each part that has its own sequence.

    >>> (problem,) = read_problems("geometric a1=2 r=-3 whats a7")
    >>> problem.kind, len(problem.givens), problem.asks == (Value(term(7)),)
    ('geometric', 2, True)
    """
    checked_defaults(start, count)
    if question := plain_question(text, start, count):
        return (list_problem(question),)
    rest, options = split_options(cleaned(text), (*QUESTION_OPTIONS, ORIGIN))
    rest, labels = with_part_marks(rest)
    scanned = scan(rest)
    if len(scanned.names) > 1:
        raise InputError("That names more than one sequence, and I read one at a time.")
    notes = scanned.notes
    tokens = in_context(with_lists(with_signed_numbers(scanned.tokens), rest, notes))
    if len(tokens) > _MOST_TOKENS:
        raise InputError("That question is too long for me to follow: ask a part at a time.")
    cuts = [at for at, token in enumerate(tokens) if token.word == PART]
    stem, *parts = (tokens[left + 1 : right] for left, right in pairwise([-1, *cuts, len(tokens)]))
    setting = Setting(rest, start, count, _meanings_of(options))
    choices, stem = _choices(stem, labels, parts, rest)
    if parts and not stem and all(len([token for token in part if token.word != LINE]) == 1 and part[0].kind == "MATH" for part in parts):
        return (list_problem(parse(text, start, count)),)  # a term on each lettered line
    if parts and not choices:
        problems = _parts(stem, labels, parts, setting)
    else:
        problems = [replace(_whole(stem, setting, options), choices=choices)]
    return tuple(
        replace(
            each,
            letters=replace(scanned.letters, position=each.letters.position),
            notes=tuple(dict.fromkeys((*notes, *each.notes)))[:_MOST_NOTES],
            method=options["method"].lower() if "method" in options else None,
        )
        for each in problems
    )


def _meanings_of(options: dict[str, str]) -> list[Meaning]:
    if not options:
        return []
    question = parse("0 " + " ".join(f"{name}={value}" for name, value in options.items()))
    meanings: list[Meaning] = [Value(term(index)) for index in question.at]
    if "next" in options:
        meanings.append(NextTerms(question.count))
    if options.keys() & {"start", ORIGIN} and question.indices[0].denominator == 1:
        meanings.append(Start(int(question.indices[0])))
    return meanings


def _read(tokens: Sequence[Token], text: str) -> Reading:
    return reading_of(with_number_sets(list(tokens)), text)


def _whole(tokens: Sequence[Token], setting: Setting, options: dict[str, str]) -> Problem:
    reading = with_list_layouts(_read(tokens, setting.text), setting, options)
    return problem_of(reading, setting)


def _choices(
    stem: list[Token], labels: list[str], parts: list[list[Token]], text: str
) -> tuple[tuple[Choice, ...], list[Token]]:
    """The answer choices, if that is what the labels are, and the question without them."""
    read = [choice_in(label, part, text) for label, part in zip(labels, parts, strict=True)]
    found = [each for each in read if each]
    if not parts or len(found) < len(parts) or any(token.kind for _, rest in found[:-1] for token in rest):
        return (), stem
    reading = _read(stem, text)
    has_givens = any(isinstance(each, Given) for each in reading.statements)
    has_sigma = any(token.kind == "MATH" for token in stem) and bool(reading.asks)
    is_complete = bool(reading.asks) or stem[-1:] != [] and stem[-1].word not in ("find", "the", ":") or len(parts) > 2 and not any(token.kind == "ORDINAL" for part in parts for token in part)
    are_lists = any(token.kind == "LIST" for token in parts[0])
    if not ((has_givens or (has_sigma and not are_lists and not _letters(parts))) and is_complete):
        return (), stem
    return tuple(choice for choice, _ in found), [*stem, Token(STOP, 0, 0), *found[-1][1]]


def _letters(parts: list[list[Token]]) -> bool:
    from seqfit.expression import Expr
    from seqfit.problem.quantities import letters_in

    return any(isinstance(token.value, Expr) and letters_in(token.value) for part in parts for token in part)


def _parts(stem: list[Token], labels: list[str], parts: list[list[Token]], setting: Setting) -> list[Problem]:
    """Each part is read after the stem. One with no sequence of its own goes on with the last."""
    if any(token.kind for token in stem):
        parts = _with_statements_moved_on(parts)
    readings = [_read([*stem, Token(LINE, part[0].start, part[0].start), *part], setting.text) for part in parts if part]
    kept = [(label, part) for label, part in zip(labels, parts, strict=True) if part]
    problems: list[Problem] = []
    unread: list[str] = []
    errors: list[InputError] = []
    earlier: list[Meaning] = []
    for reading, (label, part) in zip(readings, kept, strict=True):
        givens = [each for each in reading.statements if isinstance(each, Given)]
        if len(givens) < 2 and all(isinstance(each, Fact) for each in givens):
            reading.statements += earlier
        elif not reading.in_doubt:
            earlier = [each for each in reading.statements if isinstance(each, Given | Premise | Start)]
        if not reading.asks and not reading.leftovers and readings[-1].asks:
            if not any(token.kind for token in part):
                continue
            reading.asks = readings[-1].asks
        try:
            _join(problems, replace(problem_of(reading, setting), label=label))
        except InputError as error:
            errors.append(error)
            unread.append(" ".join(setting.text[part[0].start : part[-1].end].split()))
    if not problems:
        raise errors[0] if errors else InputError("I found no question after the labels.")
    problems[-1] = replace(problems[-1], unread=(*problems[-1].unread, *unread))
    return problems if problems[1:] else [replace(problems[0], label="")]


def _with_statements_moved_on(parts: list[list[Token]]) -> list[list[Token]]:
    """In "(a) Find d. Given that S_n = 90, (b) find n", the statement belongs to (b)."""
    moved = [list(part) for part in parts]
    for part, following in pairwise(moved):
        commands = [at for at, token in enumerate(part) if token.word in {*COMMANDS, "is_it"}]
        stops = [at for at, token in enumerate(part) if token.word == STOP and at > max(commands, default=0)]
        if stops and not any(token.kind == "LIST" for token in part):
            following[:0] = part[stops[0] + 1 :]
            del part[stops[0] + 1 :]
    return moved


def _join(problems: list[Problem], problem: Problem) -> None:
    """Parts about the same givens are one Problem."""
    last = problems[-1] if problems else None
    if last is None or (set(last.givens), last.kind) != (set(problem.givens), problem.kind):
        problems.append(problem)
        return
    problems[-1] = replace(
        last,
        asks=tuple(dict.fromkeys(last.asks + problem.asks)),
        unread=tuple(dict.fromkeys(last.unread + problem.unread)),
        claim=last.claim or problem.claim,
        places=problem.places if last.places is None else last.places,
        figures=last.figures or problem.figures,
    )
