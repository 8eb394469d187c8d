"""The lines of a reply to a whole question."""

from collections.abc import Iterator
from dataclasses import replace

from seqfit.algebra.expression import ZERO, Call, Expr, N, Sum, Symbol, add, as_expr
from seqfit.asks.answer import Answer
from seqfit.asks.answering import Solved
from seqfit.asks.writer import RELATION_SIGNS, Writer
from seqfit.display.diagram import DOTS
from seqfit.display.prose import plain, quote
from seqfit.givens.premises import listed_in
from seqfit.problem import (
    Fact,
    Given,
    Listed,
    Problem,
    Recurrence,
    SumFormula,
    TermCases,
    TermFormula,
    Value,
)
from seqfit.problem.quantities import COUNT, calls_in, sum_first, term
from seqfit_bot.replies.phrases import echo, evidence

# Past this an answer goes in a span, which can be cut short to fit a message.
_LONGEST_IN_BOLD = 60
_LONGEST_TITLE = 80
_LONGEST_REASON = 200
_LONGEST_ECHO = 200
_ECHOED_TERMS = 12


def headlines(part: Solved) -> Iterator[str]:
    label = f"({part.problem.label}) " if part.problem.label else ""
    if part.slip is not None:
        yield f"**Check your terms.** {part.slip.note} With the terms as you typed them:"
    caveat = " (a guess)" if part.is_a_guess else ""
    for answer in part.answers:
        title, text = titled(answer)
        choice = f", choice {answer.choice}" if answer.choice else ""
        if len(text) <= _LONGEST_IN_BOLD:
            yield f"**{label}{title} {text}{choice}**{caveat}"
        else:
            yield f"**{label}{title}** `{text}`{choice}{caveat}"


def titled(answer: Answer) -> tuple[str, str]:
    """Its title and what follows that: "Sum:" and "820", or "Is 99 a term?" and "Yes"."""
    title, text = answer.title if len(answer.title) <= _LONGEST_TITLE else "Answer", said(answer)
    return (title, text[:1].upper() + text[1:]) if title.endswith("?") else (f"{title}:", text)


def said(answer: Answer) -> str:
    return plain(
        ("; or " if any("," in each for each in answer.said) else " or ").join(answer.said)
    )


def reason(part: Solved) -> Iterator[str]:
    """One is enough."""
    first = part.askings[0]
    progressions = [asking.case.progression for asking in part.askings]
    if (
        len(progressions) == 2
        and all(progressions)
        and progressions[0] != progressions[1]
        and first.is_known
    ):
        both = (first.constants(each) for each in progressions if each)
        yield f"Two sequences fit: {'; or '.join(both)}."
        return
    reasons = (answer.reason for answer in part.answers)
    yield from [each for each in reasons if 0 < len(each) <= _LONGEST_REASON][:1]


def what_was_read(part: Solved) -> Iterator[str]:
    problem, writer = part.problem, Writer(part.problem)
    givens = sorted(problem.givens, key=lambda given: isinstance(given, Fact))
    pieces = [given_text(given, writer) for given in givens if not _is_implied(given, problem)]
    wanted = (ask.quantity for ask in problem.asks if isinstance(ask, Value))
    pieces += [writer.text(each) for each in wanted if calls_in(each, "sigma")]
    if not pieces:
        return
    text = f"Read {quote('; '.join(pieces), _LONGEST_ECHO)}"
    listed = listed_in(problem)
    question = listed.question if listed and not pieces[1:] and not listed.ending else None
    # Terms that do not stand at 1, 2, 3 are shown with their positions.
    if question and (question.step != 1 or question.indices[0] != 1):
        text = echo(replace(question, start_given=True)).removesuffix(".")
    text += f" as {problem.kind}." if problem.kind and problem.givens else "."
    case = part.askings[0].case if part.askings else None
    if case and case.fit and case.fit.best.verdict != "guess" and not case.progression:
        text += f" {evidence(case.fit.best)}"
    yield text


def warnings(solved: list[Solved]) -> Iterator[str]:
    for part in solved:
        if part.problem.unread:
            pieces = " or ".join(map(quote, part.problem.unread[:3]))
            yield f"**Not answered:** I didn't understand {pieces}."
        yield from (f"**Not answered:** {name}. {error}" for name, error in part.failed[:3])
    slips = [part.slip.note for part in solved if part.slip and part.answers]
    yield from dict.fromkeys(n for part in solved for n in part.remarks if n not in slips)


def _is_implied(given: Given, problem: Problem) -> bool:
    """A list's own length."""
    lists = [each for each in problem.givens if isinstance(each, Listed) and not each.endless]
    return any(given == Fact(COUNT, "=", add(len(each.terms))) for each in lists)


def given_text(given: Given, writer: Writer) -> str:
    match given:
        case Listed():
            return _list(given, writer)
        case TermFormula(formula):
            return writer.text(*writer.general(term(N), formula))
        case TermCases(pieces):
            cases = (
                f"{writer.text(each.formula)} {_condition(each.when, writer)}" for each in pieces
            )
            return f"{writer.text(term(N))} = {', '.join(cases)}"
        case SumFormula(formula):
            return writer.text(*writer.general(sum_first(N), formula))
        case Recurrence(ahead, formula):
            return writer.text(*writer.general(term(add(N, ahead)), formula))
    return f"{writer.text(given.left)} {RELATION_SIGNS[given.relation]} {writer.text(given.right)}"


def _condition(when: Fact, writer: Writer) -> str:
    match when:
        case Fact(Call("Mod", (_, step)), relation, remainder):
            if step == as_expr(2):
                return f"if n is {'even' if (remainder == ZERO) == (relation == '=') else 'odd'}"
            return f"if n is {'not ' * (relation != '=')}a multiple of {writer.text(step)}"
    return f"if {given_text(when, writer)}" if when.left == N else "otherwise"


def _list(listed: Listed, writer: Writer) -> str:
    dots = Symbol(DOTS)
    terms: list[Expr] = [Symbol("?") if entry is None else entry for entry in listed.terms]
    if len(terms) > _ECHOED_TERMS:
        terms = [*terms[: _ECHOED_TERMS - 4], dots, *terms[-3:]]
    terms += [dots, *listed.ending] if listed.ending or listed.endless else []
    return writer.text(Sum(tuple(terms))) if listed.series else ", ".join(map(writer.text, terms))
