"""Giving each token to a statement, an ask or the leftovers."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from seqfit.algebra.expression import Expr, Symbol
from seqfit.parsing.problems.accounting.cues import cue_of
from seqfit.parsing.problems.accounting.doubt import leftovers_in
from seqfit.parsing.problems.accounting.own_working import (
    afterthoughts,
    names_the_kind,
    own_working,
)
from seqfit.parsing.problems.accounting.passage import Passage
from seqfit.parsing.problems.accounting.reading import Found, Reading
from seqfit.parsing.problems.accounting.remarks import without_topic
from seqfit.parsing.problems.accounting.suspicion import (
    is_cut_short,
    is_misread,
    matters,
    matters_in_talk,
)
from seqfit.parsing.problems.grammar.matching import Clause
from seqfit.parsing.problems.grammar.meanings import (
    Flag,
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
from seqfit.parsing.problems.grammar.words import CONSTANT_WORDS
from seqfit.parsing.problems.scanning.tokens import LINE, STOP, Token
from seqfit.parsing.problems.scanning.vocabulary import (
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
    TermFormula,
    Value,
)
from seqfit.problem.quantities import calls_in, letters_in, needs_sequence

_ENDS_AN_OBJECT = (COMMANDS | CONDITIONS | {STOP, LINE, "LIST", ":", ","}) - {"given"}
_THE_WHOLE = {"sequence", "series", "number", "term", *KINDS}
_NEEDS_AN_ASK = ("how_many", "how_much", "insert")
_SAID_LATE = (Claim, Rounding, Start, Flag)  # what an afterthought can add to a question
_POINTING = {"their", "those", "these", "it"}


def reading_of(tokens: Sequence[Token], text: str) -> Reading:
    return _Account(Passage(with_number_sets(list(tokens)), text)).reading()


class _Account:
    def __init__(self, passage: Passage) -> None:
        self._passage = passage
        self._reading = Reading(passage.tokens)
        self._lost: set[int] = set()
        self._last_asked: int | None = None
        self._answered: set[int | None] = set()  # the commands that have an ask

    def reading(self) -> Reading:
        passage, reading = self._passage, self._reading
        attempt = own_working(passage)
        talk = afterthoughts(passage) - attempt
        for clause in without_topic(passage):
            is_late = all(isinstance(each, _SAID_LATE) for each in clause.value)
            if clause.places[0] in attempt:
                kept = [each for each in clause.value if isinstance(each, Claim | Rounding)]
                self._take(replace(clause, value=kept))
            elif clause.places[0] not in talk or is_late:
                self._take(clause)
            else:
                self._lost |= {place for place in clause.places if passage.kind(place)}
        if sum(bool(passage.kind(place)) for place in attempt) > len(reading.stated(Claim)):
            reading.statements.append(Note("Left out your own working."))
        self._lost |= {place for place in talk - passage.used if matters_in_talk(passage, place)}
        spent = [each.listed for each in reading.stated(Spent)]
        set_aside = {place for place in attempt | talk if not names_the_kind(passage, place)}
        for place, token in enumerate(passage.tokens):
            if place in set_aside:
                continue
            if isinstance(token.value, Given):
                reading.statements += [token.value] * all(token.value is not each for each in spent)
            elif place not in passage.used:
                self._account_for(place, token)
        reading.leftovers, reading.in_doubt = leftovers_in(self._passage, self._lost, talk)
        reading.asks.sort(key=lambda found: found.span[0])
        return reading

    def _take(self, clause: Clause) -> None:
        passage, statements = self._passage, self._reading.statements
        for meaning in clause.value:
            if isinstance(meaning, Wanted):
                self._take_ask(meaning, clause.places[0], clause.places[-1])
            elif is_cut_short(passage, meaning, clause.places[-1]):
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
        cue = cue_of(passage, ask, first, last)
        if not cue and passage.word(first - 1) in ("and", ",") and first - 2 == self._last_asked:
            cue = self._reading.asks[-1].cue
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
        return any(
            (kind, CONSTANT_WORDS[kind]) == (self._passage.word(place), owner) for kind in inner
        )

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
        said = follows.value if follows else ()
        has_fact = any(isinstance(each, Fact) for each in said)
        has_fact &= not any(isinstance(each, Classify) for each in said)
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
