"""Reading a whole question: its options, its tokens, its parts or choices, then its clauses."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from seqfit.errors import InputError
from seqfit.parsing.clean.options import ORIGIN, QUESTION_OPTIONS, split_options
from seqfit.parsing.from_text import parse
from seqfit.parsing.plain_list import has_slashed_lists
from seqfit.parsing.problems.accounting import Found, reading_of
from seqfit.parsing.problems.as_list import is_program, with_list_layouts
from seqfit.parsing.problems.choices import choices_after, listed_choices
from seqfit.parsing.problems.from_question import list_problem
from seqfit.parsing.problems.grammar.matching import too_long
from seqfit.parsing.problems.grammar.meanings import Start, Wanted
from seqfit.parsing.problems.parts import problems_in_parts, unlabelled_parts
from seqfit.parsing.problems.scanning.cleaning import cleaned
from seqfit.parsing.problems.scanning.context import in_context
from seqfit.parsing.problems.scanning.labels import with_part_marks
from seqfit.parsing.problems.scanning.lists import with_lists
from seqfit.parsing.problems.scanning.rewording import with_signed_numbers
from seqfit.parsing.problems.scanning.tokens import LINE, MOST_TOKENS, PART, STOP, Token, scan
from seqfit.parsing.problems.settling.assembly import Setting, problem_of
from seqfit.problem import Classify, IsTerm, Listed, NextTerms, Problem, Value
from seqfit.problem.quantities import term

_MOST_NOTES = 4


def problems_in(text: str, start: int, count: int) -> tuple[Problem, ...]:
    try:
        return _in_words(text, start, count)
    except InputError:
        if is_program(text):
            return (list_problem(parse(text, start, count)),)
        raise


def _in_words(text: str, start: int, count: int) -> tuple[Problem, ...]:
    rest, options = split_options(cleaned(text), (*QUESTION_OPTIONS, ORIGIN))
    if has_slashed_lists(rest):
        raise InputError(
            "That `/` may divide two lists, and I read one at a time. "
            "If it makes a fraction, leave out the spaces round it."
        )
    rest, labels = with_part_marks(rest)
    scanned = scan(rest)
    if len(scanned.names) > 1:
        raise InputError("That names more than one sequence, and I read one at a time.")
    tokens = with_lists(with_signed_numbers(scanned.tokens), rest, scanned.notes)
    if len(tokens) > MOST_TOKENS:
        raise too_long()
    if _has_a_term_on_each_line(tokens):
        return (list_problem(parse(text, start, count)),)
    setting = Setting(rest, start, count, _meanings_of(options))
    return tuple(
        replace(
            each,
            letters=replace(scanned.letters, position=each.letters.position),
            notes=tuple(dict.fromkeys((*scanned.notes, *each.notes)))[:_MOST_NOTES],
            method=options["method"].lower() if "method" in options else None,
        )
        for each in _problems(in_context(tokens, rest), labels, setting, options)
    )


def _has_a_term_on_each_line(tokens: Sequence[Token]) -> bool:
    """As `a) 5`, `b) 8`, `c) 11` has."""
    shape = [token.kind or token.word for token in tokens if token.word != LINE]
    return bool(shape) and shape == [PART, "MATH"] * (len(shape) // 2)


def _meanings_of(options: dict[str, str]) -> list[Wanted | Start]:
    """The list parser checks the options, on a list of one term."""
    if not options:
        return []
    question = parse("0 " + " ".join(f"{name}={value}" for name, value in options.items()))
    meanings: list[Wanted | Start] = [Value(term(index)) for index in question.at]
    if "next" in options:
        meanings.append(NextTerms(question.count))
    if options.keys() & {"start", ORIGIN} and question.indices[0].denominator == 1:
        meanings.append(Start(int(question.indices[0])))
    return meanings


def _problems(
    tokens: list[Token], labels: list[str], setting: Setting, options: dict[str, str]
) -> list[Problem]:
    cuts = [at for at, token in enumerate(tokens) if token.word == PART]
    stem, *parts = (tokens[left + 1 : right] for left, right in pairwise([-1, *cuts, len(tokens)]))
    choices, question = listed_choices(stem, setting.text)
    reading, after = reading_of(question, setting.text), question[:0]
    if parts:
        choices, after = choices_after(reading, labels, parts, setting.text)
    if parts and not choices:
        return problems_in_parts(stem, labels, parts, setting)
    if after:
        stop = Token(STOP, after[0].start, after[0].start)
        reading = reading_of([*stem, stop, *after], setting.text)
    if not reading.asks and {"which", "term"} <= reading.words:  # "which of these is a term?"
        values = [each.values[0] for each in choices if len(each.values) == 1]
        reading.asks = [Found(IsTerm(value)) for value in values]
        choices = () if values else choices
    if not reading.asks and choices and parts and all(part[0].kind == "KIND" for part in parts[:2]):
        reading.asks = [Found(Classify())]  # "3, 7, 11 is (a) arithmetic (b) geometric"
    lead, lists = unlabelled_parts(stem) if len(set(reading.stated(Listed))) > 1 else ((), [])
    if lists:
        return problems_in_parts(lead, [str(at + 1) for at in range(len(lists))], lists, setting)
    reading = with_list_layouts(reading, setting, options)
    return [replace(problem_of(reading, setting), choices=choices)]
