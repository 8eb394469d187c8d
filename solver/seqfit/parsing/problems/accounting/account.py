"""Giving each token to a statement, an ask or the leftovers."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from seqfit.algebra.expression import Expr, Number, Symbol
from seqfit.parsing.problems.accounting.doubt import leftovers_in
from seqfit.parsing.problems.accounting.own_working import afterthoughts, own_working
from seqfit.parsing.problems.accounting.passage import Passage
from seqfit.parsing.problems.accounting.reading import Found, Reading
from seqfit.parsing.problems.accounting.remarks import title_of
from seqfit.parsing.problems.accounting.suspicion import is_misread, matters
from seqfit.parsing.problems.grammar.matching import Clause
from seqfit.parsing.problems.grammar.meanings import (
    AsFormula,
    Flag,
    Meaning,
    Note,
    Premise,
    Rounding,
    Spent,
    Start,
    TermsOfKind,
    Wanted,
    Whole,
)
from seqfit.parsing.problems.grammar.named_sets import with_number_sets
from seqfit.parsing.problems.scanning.tokens import LINE, STOP, Token
from seqfit.parsing.problems.scanning.vocabulary import (
    ALSO_EVERYDAY,
    ASKING,
    COMMANDS,
    CONDITIONS,
    KINDS,
    PASSED_OVER,
)
from seqfit.problem import (
    Claim,
    Classify,
    Fact,
    Given,
    Kind,
    NthTerm,
    TermFormula,
    Value,
)
from seqfit.problem.quantities import calls_in, letters_in, needs_sequence

_ENDS_AN_OBJECT = (COMMANDS | CONDITIONS | {STOP, LINE, "LIST", ":", ","}) - {"given"}
_THE_WHOLE = {"sequence", "series", "number", "term", *KINDS}
_NEEDS_AN_ASK = ("how_many", "how_much", "insert")
_SAID_LATE = (Claim, Rounding, Start, Flag)  # what an afterthought can add to a question
_CONSTANTS = {"arithmetic": "common_difference", "geometric": "common_ratio"}
_POINTING = {"their", "those", "these", "it"}
_VERBS = ("is", "occur", "does")


def reading_of(tokens: Sequence[Token], text: str) -> Reading:
    return _Account(Passage(with_number_sets(list(tokens)), text)).reading()


def _is_a_formula(ask: Wanted) -> bool:
    return ask == NthTerm() or (isinstance(ask, AsFormula) and bool(letters_in(ask.quantity)))


def _names_the_kind(passage: Passage, place: int) -> bool:
    """The "quadratic" of "I get a quadratic" is an equation."""
    is_named = passage.word(place) in ("arithmetic", "geometric")
    return passage.kind(place) == "KIND" and (is_named or passage.word(place + 1) == "sequence")


def _is_cut_short(passage: Passage, meaning: Meaning, last: int) -> bool:
    """Whether more is said of its number: "Sam thinks 99 is too big", "d is 1/3 of the next"."""
    if isinstance(meaning, Fact) and isinstance(part := passage.tokens[last].value, Number):
        return 0 < part.value < 1 and passage.word(last + 1) == "of"
    verb = last + 1 + (passage.word(last + 1) == "to")
    is_verdict = passage.word(verb + 1) in ("right", "it", "that", "this")
    has_verb = passage.word(verb) in _VERBS and verb not in passage.used
    return isinstance(meaning, Claim) and has_verb and not is_verdict


def _holds_mathematics(passage: Passage, clause: Clause) -> bool:
    """As opposed to naming the topic, as "when the sum is negative" does."""
    is_asked = any(isinstance(each, Wanted) for each in clause.value)
    return any(
        passage.word(at) in ("=", "<", ">")
        or (is_asked and passage.kind(at) in ("MATH", "ORDINAL"))
        for at in clause.places
    )


def _is_worth_quoting(passage: Passage, place: int) -> bool:
    is_everyday = passage.word(place) in ALSO_EVERYDAY or passage.kind(place) == "KIND"
    return matters(passage, place) and not is_everyday


class _Account:
    def __init__(self, passage: Passage) -> None:
        self._passage = passage
        self._reading = Reading(passage.tokens)
        self._lost: set[int] = set()
        self._last_asked: int | None = None
        self._answered: set[int | None] = set()  # the commands that have an ask

    def reading(self) -> Reading:
        reading = self._reading
        attempt = own_working(self._passage)
        talk = afterthoughts(self._passage) - attempt
        title = title_of(self._passage)
        body = (each for each in self._passage.clauses if each.places[0] not in title)
        if not any(isinstance(meaning, Wanted) for each in body for meaning in each.value):
            title = range(0)
        for clause in self._passage.clauses:
            if clause.places[0] in title and not _holds_mathematics(self._passage, clause):
                continue
            if clause.places[0] in attempt:
                kept = [each for each in clause.value if isinstance(each, Claim | Rounding)]
                self._take(replace(clause, value=kept))
            elif clause.places[0] not in talk or all(
                isinstance(each, _SAID_LATE) for each in clause.value
            ):
                self._take(clause)
            else:
                self._lost |= {place for place in clause.places if self._passage.kind(place)}
        if sum(bool(self._passage.kind(place)) for place in attempt) > len(reading.stated(Claim)):
            reading.statements.append(Note("Left out your own working."))
        spent = [each.listed for each in reading.stated(Spent)]
        for place, token in enumerate(self._passage.tokens):
            if place in attempt | talk and not _names_the_kind(self._passage, place):
                if (
                    place in talk
                    and place not in self._passage.used
                    and _is_worth_quoting(self._passage, place)
                ):
                    self._lost.add(place)
            elif isinstance(token.value, Given):
                reading.statements += [token.value] * all(token.value is not each for each in spent)
            elif place not in self._passage.used:
                self._account_for(place, token)
        reading.leftovers, reading.in_doubt = leftovers_in(self._passage, self._lost, talk)
        reading.asks.sort(key=lambda found: found.span[0])
        return reading

    def _take(self, clause: Clause) -> None:
        passage, statements = self._passage, self._reading.statements
        for meaning in clause.value:
            if isinstance(meaning, Wanted):
                self._take_ask(meaning, clause.places[0], clause.places[-1])
            elif _is_cut_short(passage, meaning, clause.places[-1]):
                self._lost |= set(clause.places)
            elif isinstance(meaning, Claim):
                shown = min(
                    clause.places, key=lambda at: (passage.kind(at) != "MATH", not passage.kind(at))
                )
                # The asker's own answer comes before the book's.
                place = 0 if passage.word(clause.places[0]) in ("i_got", "my") else len(statements)
                statements.insert(
                    place, replace(meaning, text=passage.typed(shown, clause.places[-1]))
                )
            else:
                statements.append(meaning)
        is_asked = any(isinstance(found.ask, Classify) for found in self._reading.asks)
        if Flag.IF_SO not in clause.value or is_asked:
            return
        kinds = [place for place in clause.places if passage.kind(place) == "KIND"]
        if kinds and any(token.word == "if_not" for token in passage.tokens):
            self._found(Classify((cast(Kind, passage.word(kinds[0])),)), "find", 0, kinds[0])
        else:
            # With no question before it, "if it is geometric" is a premise.
            passage.used -= set(kinds)

    def _take_ask(self, ask: Wanted, first: int, last: int) -> None:
        passage = self._passage
        cue_at = passage.cue_before(first)
        cue = "" if cue_at is None else passage.word(cue_at)
        if cue == "use" and "find" in map(passage.word, range(first, last)) and _is_a_formula(ask):
            cue = "find"  # "use a formula to express the general term"
        is_queried = passage.word(last) in ("□", "...", "what") or passage.word(first) in (
            "is_it",
            "does",
        )
        is_queried |= passage.word(last + 1) in ("is", "=") and passage.word(last + 2) in (
            STOP,
            LINE,
            ":",
        )
        is_queried |= not cue and (passage.word(first - 2), passage.word(first - 1)) == (
            "value",
            "of",
        )
        if not cue and passage.word(first - 1) in ("and", ",") and first - 2 == self._last_asked:
            cue = self._reading.asks[-1].cue
        if is_queried or (
            not cue and len(passage.word(first)) != 1 and passage.is_in_a_query(first, last)
        ):
            cue = "find"
        is_symbols = isinstance(ask, Value) and first == last and passage.kind(first) == "MATH"
        if (
            isinstance(ask, Value)
            and is_symbols
            and not self._symbols_ask(ask.quantity, first, cue)
        ):
            return
        owner = passage.owner_before(first)
        if is_misread(passage, ask, cue, first, last) or owner is not None:
            self._lost |= set(range(first if owner is None else owner, last + 1))
        self._answered.add(cue_at)
        self._found(ask, cue, first, last)

    def _found(self, ask: Wanted, cue: str, first: int, last: int) -> None:
        passage = self._passage
        span = passage.tokens[first].start, passage.tokens[last].end
        points_back = bool(_POINTING & set(map(passage.word, range(first - 1, last + 1))))
        found = Found(
            ask, cue, passage.sentences[first], passage.typed(first, last), span, points_back
        )
        self._reading.asks.append(found)
        self._last_asked = last

    def _symbols_ask(self, quantity: Expr, place: int, cue: str) -> bool:
        """Whether a lone formula is an ask. One in n is a given, and a stray letter is chatter."""
        if needs_sequence(quantity) or calls_in(quantity, "sigma"):
            return True
        if isinstance(quantity, Symbol):
            return quantity.name in "dr" or (cue in COMMANDS and quantity.name not in "iu")
        if letters_in(quantity) == {"n"}:
            self._reading.statements.append(TermFormula(quantity))
            return False
        if cue not in COMMANDS:
            self._lost.add(place)
        return cue in COMMANDS

    def _account_for(self, place: int, token: Token) -> None:
        passage = self._passage
        if token.kind == "KIND" and self._is_of_the_inner_sequence(place):
            return
        if token.kind == "KIND":
            self._reading.statements.append(Premise(cast(Kind, token.word)))
        elif matters(passage, place):
            self._lost.add(place)
        elif token.word in ASKING and place not in self._answered:
            self._account_for_command(place)
        elif token.word == "and" and self._answered and place + 2 not in passage.used:
            words = [passage.word(place + ahead) for ahead in (1, 2, 3)]
            if words[0] == "the" and words[1] in _THE_WHOLE and words[2] == STOP:
                self._found(Whole(), "find", place + 1, place + 2)  # "find r and the terms"

    def _is_of_the_inner_sequence(self, place: int) -> bool:
        """The "common ratio of the GP" that some terms of an AP form."""
        before = (self._passage.word(at) for at in range(place, -1, -1))
        owner = next((word for word in before if word not in PASSED_OVER), "")
        inner = [each.kind for each in self._reading.stated(TermsOfKind)]
        return self._passage.word(place) in inner and owner == _CONSTANTS[self._passage.word(place)]

    def _account_for_command(self, place: int) -> None:
        """A command with no ask is lost if its object is strange, or was taken for a statement."""
        passage, command = self._passage, self._passage.word(place)
        end = place + 1
        ends = _ENDS_AN_OBJECT - PASSED_OVER if command == "is_it" else _ENDS_AN_OBJECT
        has_series = any(getattr(token.value, "series", False) for token in passage.tokens)
        if not self._reading.asks and not has_series:
            ends -= {"LIST"}  # "what does 8, 4, 2 look like"
        while passage.word(end) not in ends and end not in passage.used:
            end += 1
        words = set(map(passage.word, range(place + 1, end))) - {"is", "it", "then", "LIST"}
        follows = next((each for each in passage.clauses if each.places[0] == end), None)
        has_fact = follows and any(isinstance(each, Fact) for each in follows.value)
        nouns = words - {"the", "this", "that", "all", "and", "its"}
        if (
            command in ("find", "what")
            and nouns
            and nouns <= _THE_WHOLE
            and ("and" in words or not follows or has_fact)
        ):
            self._found(Whole(), "find", place, end - 1)
        elif follows and has_fact and words <= PASSED_OVER and command != "solve":
            self._lost |= set(range(place, follows.places[-1] + 1))
        if command == "is_it" and any(
            isinstance(each.value, Fact) for each in passage.tokens[place:end]
        ):
            self._lost |= set(range(place, end))  # "is this an increasing sequence?"
        # No object is lost in "find out what", "is there an easier way" or "is Ben right".
        is_lead_in = (command == "find" and passage.word(end) in COMMANDS) or "there" in words
        is_lead_in |= command == "is_it" and "right" in words
        has_strange_object = any(map(passage.is_strange, range(place + 1, end)))
        if (has_strange_object and not is_lead_in) or command in _NEEDS_AN_ASK:
            self._lost |= set(range(place, end))
