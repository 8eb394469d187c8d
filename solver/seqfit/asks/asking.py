"""What every kind of ask works with: one sequence that fits, and how it was arrived at."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from seqfit.algebra.expression import Call, Expr, N, Quotient
from seqfit.asks.answer import Line, Step
from seqfit.asks.fact_working import fact_steps
from seqfit.asks.writer import Writer
from seqfit.display.prose import ordinal
from seqfit.errors import InputError
from seqfit.givens.case import Case, NotFixedError
from seqfit.givens.premises import listed_in
from seqfit.givens.progressions import FIRST_TERM, Arithmetic, Progression, as_progression, minus
from seqfit.givens.resolve import Resolved
from seqfit.givens.sequence import Sequence
from seqfit.problem import Ask, Classify, Converges, Listed, Problem, Value
from seqfit.problem.quantities import term, walk
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import letters_of, substituted, symbols_in


@dataclass(frozen=True)
class Asking:
    problem: Problem
    resolved: Resolved
    case: Case

    @cached_property
    def writer(self) -> Writer:
        return Writer(self.problem)

    @property
    def sequence(self) -> Sequence:
        return self.case.sequence

    @cached_property
    def series(self) -> Sequence:
        """What the question's first sigma adds up, or else its own sequence."""
        parts = (part for quantity in quantities_in(self.problem.asks) for part in walk(quantity))
        sigmas = (part for part in parts if isinstance(part, Call) and part.name == "sigma")
        own = (self.case.summed(each) for each in sigmas if self.case.as_sums(each) is None)
        return next(filter(None, own), None) or self.sequence

    def progression_of(self, sequence: Sequence) -> Progression | None:
        return self.case.progression if sequence is self.case.found else as_progression(sequence)

    @property
    def listed(self) -> Listed | None:
        return listed_in(self.problem)

    @property
    def end(self) -> int | None:
        """The last subscript, if the sequence ends."""
        return None if self.case.count is None else self.sequence.start + self.case.count - 1

    @property
    def is_known(self) -> bool:
        """Whether the facts fix the whole sequence, and not only what was asked."""
        values = map(self.case.value, self.resolved.premise.parameters)
        return all(len(name) == 1 for value in values for name in letters_of(value))

    def value(self, quantity: Expr) -> Exact:
        return self.fixed(self.case.value(quantity))

    def fixed(self, value: Exact) -> Exact:
        """The value, unless it rests on something that the facts leave open."""
        self.check_fixed(letters_of(value))
        return value

    def fixed_formula(self, formula: Expr) -> Expr:
        if any(N.name in letters_of(value) for value in self.case.values.values()):
            raise InputError("The facts use `n` as an unknown, so it can't be the position too.")
        self.check_fixed(symbol.name for symbol in symbols_in(formula))
        return formula

    def check_fixed(self, letters: Iterable[str]) -> None:
        # The asker's own letters may stand in an answer. Ours have longer names.
        if any(len(name) > 1 and name != "pi" for name in letters):
            raise NotFixedError(
                "Many sequences fit those facts, and they give different answers. "
                "I need one more fact, such as another term.",
                "arithmetic, a_3 = 11, a_7 = 27, find a_10",
            )

    def place(self, index: int) -> str:
        """As "the 25th term"; or as "term a₂₄" if counting does not start at 1."""
        if self.sequence.start == 1 and 0 < index < 10**12:
            return f"the {short_ordinal(index)} term"
        return f"term {self.writer.span(term(index))}"

    @cached_property
    def opening(self) -> tuple[Step, ...]:
        """How the sequence follows from the givens."""
        fit = self.case.fit
        found = () if fit is None else (Step(fit.best.description),)
        return (*found, *fact_steps(self.resolved, self.case, self.writer))

    def introducing(self, progression: Progression) -> tuple[Step, ...]:
        """How its first term and its d or r are known."""
        writer, own = self.writer, progression is self.case.progression
        solved = fact_steps(self.resolved, self.case, writer) if own else ()
        if own and FIRST_TERM in self.resolved.premise.parameters and not self._opens_with_numbers:
            return solved
        text = (
            "the same number is added each time"
            if isinstance(progression, Arithmetic)
            else "each term is the same multiple of the one before"
        )
        lines = (writer.line(FIRST_TERM, progression.first), self.constant_line(progression))
        known = FIRST_TERM in self.resolved.premise.parameters
        return (*(() if known else solved), Step(f"It is {progression.kind}: {text}.", lines))

    def constant_line(self, progression: Progression) -> Line:
        """As d = 7 − 3 = 4."""
        first, second = map(self.writer.typed, progression.opening(2))
        between = minus if isinstance(progression, Arithmetic) else Quotient
        return self.writer.line(progression.symbol, between(second, first), progression.constant)

    @property
    def _opens_with_numbers(self) -> bool:
        opening = self.listed.terms[:2] if self.listed else ()
        return len(opening) == 2 and all(entry and not symbols_in(entry) for entry in opening)

    def with_numbers(self, tree: Expr, progression: Progression) -> Expr:
        values = {FIRST_TERM: progression.first, progression.symbol: progression.constant}
        return substituted(tree, {name: self.writer.typed(value) for name, value in values.items()})

    def constants(self, progression: Progression) -> str:
        first = self.writer.span(FIRST_TERM, progression.first)
        return f"{first} and {self.writer.span(progression.symbol, progression.constant)}"

    def described(self, progression: Progression) -> str:
        """As "Arithmetic, with `a = 3` and `d = 4`"."""
        return f"{progression.kind.capitalize()}, with {self.constants(progression)}"

    def term_formula(self, progression: Progression) -> Step:
        general = self.writer.general(term(N), progression.term_tree(progression.steps_to(N)))
        text = f"Use the formula for a term of {article(progression.kind)} sequence."
        return Step(text, (general,), f"Use {self.writer.span(*general)}.")


def quantities_in(asks: Iterable[Ask]) -> list[Expr]:
    """Each one whose value is wanted, if only after a yes."""
    found = []
    for ask in asks:
        found += [ask.quantity] if isinstance(ask, Value) else []
        found += quantities_in(ask.if_so) if isinstance(ask, Classify | Converges) else []
    return found


def short_ordinal(number: int) -> str:
    """
    >>> short_ordinal(3), short_ordinal(112)
    ('3rd', '112th')
    """
    return f"{number}{ordinal(number + 100)[-2:]}"


def article(kind: str) -> str:
    return f"an {kind}" if kind[0] in "aeiou" else f"a {kind}"
