"""Questions that are a list among words, which the list parser reads in all its layouts."""

import re

from seqfit.algebra.expression import Call, Expr, N, Number, Symbol
from seqfit.errors import InputError
from seqfit.parsing.clean.program_arrays import without_program_syntax
from seqfit.parsing.from_text import parse
from seqfit.parsing.problems.accounting import Found, Leftover, Reading
from seqfit.parsing.problems.from_question import listed_from
from seqfit.parsing.problems.grammar.meanings import Flag, Meaning, Note, Premise, Spent, Wanted
from seqfit.parsing.problems.scanning.series import worked_out
from seqfit.parsing.problems.scanning.tokens import PART_MARK
from seqfit.parsing.problems.scanning.vocabulary import (
    COMMANDS,
    FUNCTION_BRACKETS,
    MATHEMATICAL,
    WORDS,
)
from seqfit.parsing.problems.settling.assembly import Setting
from seqfit.problem import (
    Claim,
    Fact,
    Given,
    Listed,
    MissingTerms,
    NextTerms,
    NthTerm,
    Value,
)
from seqfit.problem.quantities import letters_in, term, walk

__all__ = ["is_program", "with_list_layouts"]

_OPTIONS_READ = {"start", "next", "at", "method"}  # the rest are only for lists
_LEFT_OUT = re.compile("Left out `(.*)`, which is outside the list.")
_NOT_IN_A_LIST = (MATHEMATICAL | {"how_much"}) - {"first", "%", ">", "<", "/", "+", "="}
_NOT_IN_A_LIST |= FUNCTION_BRACKETS


def is_program(text: str) -> bool:
    """Whether it declares arrays and asks nothing. In code, `double` is no mathematics."""
    asks = any(WORDS.get((word,)) in {*COMMANDS, "sum"} for word in text.lower().split())
    return not asks and without_program_syntax(text) != text


def with_list_layouts(reading: Reading, setting: Setting, options: dict[str, str]) -> Reading:
    """The reading, with numbers that the grammar could not place read as a table, points or units.

    Where the text is nothing but a faulty list, the list parser's refusal is raised.
    """
    givens, lost = reading.givens, reading.lost
    if not all(map(_is_data, givens)) or _would_be_misread(reading):
        return reading
    if not lost and _is_read(givens, reading) and not options.keys() - _OPTIONS_READ:
        return reading
    typed = " ".join(f"{name}={value}" for name, value in options.items())
    try:
        question = parse(
            f"{_without_asks(reading, setting.text)}\n{typed}", setting.start, setting.count
        )
    except InputError:
        if (
            _is_only_a_list(reading)
            and not _is_algebra(reading)
            and not any(token.word in COMMANDS for token in lost)
        ):
            raise
        return reading
    passed_over = [found[1] for note in question.notes if (found := _LEFT_OUT.fullmatch(note))]
    lost_ask = any(token.word in COMMANDS for token in lost) and not question.at
    if lost_ask or ((passed_over or len(question.points) < 2) and not _is_only_a_list(reading)):
        return reading
    others = [each for each in reading.statements if not isinstance(each, Given)]
    asks = [each for each in reading.asks if not _is_about_gaps(each.ask)]
    asks += [Found(MissingTerms())] * (len(asks) < len(reading.asks) and bool(question.gaps))
    asks += [Found(Value(term(index))) for index in question.at]
    statements: list[Meaning] = [
        listed_from(question),
        *others,
        *(
            Note(each)
            for each in question.notes
            if not _LEFT_OUT.fullmatch(each) and "choices" not in each
        ),
    ]
    leftovers = [Leftover(each) for each in passed_over]
    return Reading(reading.tokens, statements, asks, leftovers)


def _would_be_misread(reading: Reading) -> bool:
    """Whether there is something that the list parser would pass over, join or take for a term."""
    for token in reading.lost:
        is_formula = (
            isinstance(token.value, Expr) and token.value != N and "n" in letters_in(token.value)
        )
        is_in_an_ask = any(each.span[0] <= token.start < each.span[1] for each in reading.asks)
        is_an_equation = token.word == "=" and reading.stated(Premise)
        if token.word in _NOT_IN_A_LIST or is_formula or is_in_an_ask or is_an_equation:
            return True
    has_two_lists = "LIST and LIST" in " ".join(token.word for token in reading.tokens)
    has_made_a_list = "between" in reading.words or reading.stated(Spent)
    return has_two_lists or bool(has_made_a_list and not _is_only_a_list(reading))


def _is_data(given: Given) -> bool:
    """A list, a named term, or a table's `x = 1`."""
    match given:
        case Listed():
            return not given.ending
        case Fact(Call("a" | "nth"), "=", Number()) | Fact(Symbol("n" | "x" | "y"), "=", Number()):
            return True
    return False


def _is_read(givens: list[Given], reading: Reading) -> bool:
    """Whether the grammar's own reading of the numbers will do."""
    lists = [each for each in givens if isinstance(each, Listed)]
    if not givens:
        return any(each.ask != MissingTerms() for each in reading.asks)
    if not lists:
        return not _is_only_a_list(reading)
    terms = [each for listed in lists for each in listed.terms if each is not None]
    has_surd = any(
        getattr(part, "name", "") in ("sqrt", "log", "pi") for each in terms for part in walk(each)
    )
    is_plain = all(isinstance(worked_out(each), Number) for each in terms) and bool(
        reading.asks
        or givens[1:]
        or (lists[0].series and reading.words & {*COMMANDS, "infinite", "infinity", "sum"})
    )
    return len(lists) == 1 and (is_plain or has_surd or not _is_only_a_list(reading))


def _is_algebra(reading: Reading) -> bool:
    """`k, 2k, 3k` is, but the o of `1, 2, 3o, 4` is a slip."""
    terms = [each for listed in reading.stated(Listed) for each in listed.terms if each]
    return sum(bool(letters_in(each)) and not isinstance(each, Symbol) for each in terms) > 1


def _is_only_a_list(reading: Reading) -> bool:
    """With no kind, and no ask but for its terms or its rule."""
    asks = (each.ask for each in reading.asks)
    simple = all(isinstance(ask, NextTerms | MissingTerms | NthTerm) for ask in asks)
    return simple and not any(
        isinstance(each, Premise | Claim | Flag) for each in reading.statements
    )


def _is_about_gaps(ask: Wanted) -> bool:
    """The list parser takes a letter, or the word "missing", for a gap."""
    is_letter = (
        isinstance(ask, Value) and isinstance(ask.quantity, Symbol) and letters_in(ask.quantity)
    )
    return bool(is_letter) or ask == MissingTerms()


def _without_asks(reading: Reading, text: str) -> str:
    """An ask may hold a number. Its span may hold the list as well, and then it stays."""
    for start, end in {each.span for each in reading.asks if not _is_about_gaps(each.ask)}:
        if len(re.findall(r"\d+", text[start:end])) < 3:
            text = text[:start] + "the".ljust(end - start)[: end - start] + text[end:]
    return text.partition(PART_MARK)[0]
