"""The sequences that a question could mean, each with letters for what is not yet known."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from seqfit.algebra.expression import (
    ONE,
    Expr,
    N,
    Number,
    Product,
    Quotient,
    Sum,
    Symbol,
    add,
    earlier,
    mul,
    power,
)
from seqfit.errors import InputError
from seqfit.givens.formula_shape import uses_terms
from seqfit.givens.formulas import ByCases, ByFormula, BySumFormula
from seqfit.givens.found import Choices, search
from seqfit.givens.progressions import FIRST_TERM, PROGRESSIONS, Arithmetic, Geometric, Progression
from seqfit.givens.recurrences import ByRecurrence, depth_of, for_term_n
from seqfit.givens.sequence import Sequence
from seqfit.givens.written_shape import formula_of_shape
from seqfit.problem import (
    Fact,
    Listed,
    MissingTerms,
    NextTerms,
    Problem,
    Recurrence,
    Rule,
    TermCases,
    TermFormula,
)
from seqfit.problem.quantities import nth, rewritten, term
from seqfit.result import Fit
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import expr_of, substituted, symbols_in, value_of

Values = Mapping[str, Exact]
_MAX_DEPTH = 20
_COEFFICIENTS = tuple(Symbol(f"coefficient {letter}") for letter in "abcd")
_KIND_FORMULAS = {
    "quadratic": add(*(mul(c, power(N, 2 - at)) for at, c in enumerate(_COEFFICIENTS[:3]))),
    "cubic": add(*(mul(c, power(N, 3 - at)) for at, c in enumerate(_COEFFICIENTS))),
    "harmonic": Quotient(ONE, add(mul(_COEFFICIENTS[0], N), _COEFFICIENTS[1])),
}
_FIBONACCI = Recurrence(0, add(earlier(1), earlier(2)))


@dataclass(frozen=True)
class Premise:
    build: Callable[[Values], Sequence | None]  # from the values found so far
    parameters: tuple[Symbol, ...] = ()  # unknowns of ours, as opposed to the asker's
    nonzero: tuple[Symbol, ...] = ()
    fit: Fit | None = None
    assumed: str | None = None  # the kind, if it was neither named nor shown by the terms


def premises(problem: Problem, facts: list[Fact], wants_ratio: bool) -> Iterator[Premise]:
    """The likeliest first. There is more than one only for a list of no named kind."""
    start, kind = problem.start, problem.kind
    rules = [g for g in problem.givens if isinstance(g, Rule)]
    listed = listed_in(problem)
    if rules[1:]:
        raise InputError("That gives two rules, and I can follow only one at a time.")
    if rules:
        yield _of_rule(rules[0], facts, start)
    elif kind in PROGRESSIONS:
        yield _of_kind(PROGRESSIONS[kind], start)
    elif kind == "fibonacci":
        yield _of_rule(_FIBONACCI, facts, start)
    elif kind is not None:
        formula = _KIND_FORMULAS[kind]
        letters = tuple(letter for letter in _COEFFICIENTS if letter in symbols_in(formula))
        yield Premise(lambda values: ByFormula(_filled(formula, values), start), letters)
    elif listed is not None:
        yield from _of_list(listed, start, wants_ratio, _choices_as_terms(problem))
    else:
        yield Premise(lambda _: None)


def listed_in(problem: Problem) -> Listed | None:
    return next((given for given in problem.givens if isinstance(given, Listed)), None)


def _of_kind(kind: type[Progression], start: int) -> Premise:
    parameters = (FIRST_TERM, kind.symbol)

    def build(values: Values) -> Sequence:
        first, constant = (values.get(letter.name, value_of(letter)) for letter in parameters)
        return kind(first, constant, start)

    return Premise(build, parameters, parameters if kind is Geometric else ())


def _of_rule(rule: Rule, facts: list[Fact], start: int) -> Premise:
    if isinstance(rule, TermCases):
        return Premise(
            lambda values: ByCases(
                tuple(replace(each, formula=_filled(each.formula, values)) for each in rule.pieces),
                start,
            )
        )
    if not isinstance(rule, Recurrence):
        made = ByFormula if isinstance(rule, TermFormula) else BySumFormula
        return Premise(lambda values: made(_filled(rule.formula, values), start))
    if (depth := max(depth_of(for_term_n(rule)), (rule.since or start) - start)) > _MAX_DEPTH:
        raise InputError(f"That rule looks back too far: the limit is {_MAX_DEPTH} terms.")
    stated = {f.left: f.right for f in facts if f.relation == "=" and not uses_terms(f.right)}
    letters = [Symbol(f"term {start + at}") for at in range(depth)]
    seeds = [
        stated.get(term(start + at), stated.get(nth(at + 1), letter))
        for at, letter in enumerate(letters)
    ]

    def build(values: Values) -> Sequence:
        filled = Recurrence(rule.ahead, _filled(rule.formula, values))
        return ByRecurrence(filled, (value_of(_filled(seed, values)) for seed in seeds), start)

    return Premise(build, tuple(letter for letter in letters if letter in seeds))


def _choices_as_terms(problem: Problem) -> Choices:
    """Answer choices are evidence for a rule, if what they offer is terms of the list."""
    if not all(isinstance(ask, NextTerms | MissingTerms) for ask in problem.asks):
        return ()
    offered = (choice.values for choice in problem.choices)
    numbers = (tuple(v.value for v in values if isinstance(v, Number)) for values in offered)
    return tuple(filter(None, numbers))


def _of_list(listed: Listed, start: int, wants_ratio: bool, choices: Choices) -> Iterator[Premise]:
    kinds = (Geometric, Arithmetic) if wants_ratio else (Arithmetic, Geometric)
    opening = listed.terms[: (*listed.terms, None).index(None)]
    entries = [entry for entry in opening if entry is not None]
    if (
        len(entries) == len(listed.terms)
        and N not in symbols_in(*entries)
        and (formula := formula_of_shape(entries, start, listed.ending))
    ):
        yield Premise(lambda values: ByFormula(_filled(formula, values), start))
        return
    # Two terms show no rule, but a last term or an ask for the ratio can say which was meant.
    hinted = len(opening) == len(listed.terms) == 2 and (listed.ending or wants_ratio)
    if listed.question is None or hinted:
        terms = [value_of(entry) for entry in entries]
        for kind in kinds:
            if (found := kind.through(terms, start)) is not None:
                yield _of_progression(found, kind.kind if len(terms) == 2 else None)
    else:
        fit, sequence = search(listed.question, start, choices)
        # A common ratio has a term to spare where the polynomial, however short, has none.
        if not (fit.best.spare or choices or fit.question.gaps) and len(entries) > 2:
            found = Geometric.through(map(value_of, entries), int(fit.question.indices[0]))
            if found is not None and sequence is not None and found.start == sequence.start:
                yield _of_progression(found, None)
                return
        yield Premise(lambda _: sequence, fit=fit)


def _of_progression(found: Progression, assumed: str | None) -> Premise:
    def build(values: Values) -> Sequence:
        first, constant = (
            value_of(_filled(expr_of(value), values)) for value in (found.first, found.constant)
        )
        return type(found)(first, constant, found.start)

    return Premise(build, assumed=assumed)


def _filled(expr: Expr, values: Values) -> Expr:
    """N is the position here, whatever an unknown n has turned out to be."""
    trees = {Symbol(name): expr_of(value) for name, value in values.items() if name != N.name}
    return _tidied(substituted(expr, trees)) if symbols_in(expr) & trees.keys() else expr


def _tidied(expr: Expr) -> Expr:
    """With n² + 2n for 1n² + 2n + 0."""

    def rebuilt(part: Expr) -> Expr | None:
        if isinstance(part, Sum):
            return add(*map(_tidied, part.terms))
        return mul(*map(_tidied, part.factors)) if isinstance(part, Product) else None

    return rewritten(expr, rebuilt)
