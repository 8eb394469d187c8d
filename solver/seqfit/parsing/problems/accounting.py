"""Reading a run of tokens, with an account of each number and each word of mathematics.

What is left over in a statement puts every ask in doubt. What is left over in a sentence that
asks puts that sentence in doubt, and the later ones too if it sets a condition.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from seqfit.expression import Expr, Number, Symbol
from seqfit.parsing.problems import grammar  # noqa: F401  (it registers the rules)
from seqfit.parsing.problems.matching import Clause, clauses_in
from seqfit.parsing.problems.meanings import Flag, Meaning, Premise, Spent, Wanted, Whole
from seqfit.parsing.problems.spelling import KNOWN_WORDS
from seqfit.parsing.problems.tokens import LINE, STOP, Token
from seqfit.parsing.problems.vocabulary import COMMANDS, CONDITIONS, MATHEMATICAL, PASSED_OVER, WORDS
from seqfit.problem import Claim, Classify, Fact, FirstTerms, Given, NextTerms, TermFormula, Value
from seqfit.problem.quantities import letters_in, needs_sequence, walk

_ASKING = COMMANDS | {"is_it"}
_FAMILIAR = KNOWN_WORDS | set(WORDS.values()) | {"is_it", STOP, LINE}


class Found(NamedTuple):
    """An ask, with the nearest word before it that commands or sets a condition."""

    ask: Wanted
    cue: str
    sentence: int
    typed: str
    if_so: bool = False
    span: tuple[int, int] = (0, 0)


class Leftover(NamedTuple):
    typed: str
    sentence: int
    tokens: tuple[Token, ...]


@dataclass
class Reading:
    statements: list[Meaning] = field(default_factory=list)
    asks: list[Found] = field(default_factory=list)
    leftovers: list[Leftover] = field(default_factory=list)
    in_doubt: set[int] = field(default_factory=set)  # sentences whose asks must not be answered
    words: set[str] = field(default_factory=set)
    tokens: Sequence[Token] = ()


def reading_of(tokens: Sequence[Token], text: str) -> Reading:
    return _Account(tokens, text).reading()


class _Account:
    def __init__(self, tokens: Sequence[Token], text: str) -> None:
        self._tokens, self._text = tokens, text
        self._clauses = clauses_in(tokens)
        self._used = {place for clause in self._clauses for place in clause.places}
        self._sentences = [0]
        for token in tokens:
            self._sentences.append(self._sentences[-1] + (token.word == STOP))
        self._reading = Reading(words={token.word for token in tokens}, tokens=tokens)
        self._lost: set[int] = set()
        self._answered: set[int] = set()  # the commands that have an ask

    def reading(self) -> Reading:
        if_so = False
        for clause in self._clauses:
            if_so = self._take(clause, if_so)
        spent = [each.listed for each in self._reading.statements if isinstance(each, Spent)]
        for place, token in enumerate(self._tokens):
            if isinstance(token.value, Given) and not any(token.value is each for each in spent):
                self._reading.statements.append(token.value)
            elif place not in self._used:
                self._account_for(place, token)
        self._gather_leftovers()
        self._reading.asks.sort(key=lambda found: found.sentence)
        return self._reading

    def _typed(self, first: int, last: int) -> str:
        return " ".join(self._text[self._tokens[first].start : self._tokens[last].end].split())

    def _take(self, clause: Clause, if_so: bool) -> bool:
        first, last = clause.places[0], clause.places[-1]
        for meaning in clause.value:
            if meaning is Flag.IF_SO:
                if_so = self._if_so(clause)
            elif isinstance(meaning, Wanted):
                self._take_ask(meaning, clause, if_so)
            elif isinstance(meaning, Claim):
                shown = next((p for p in clause.places if self._tokens[p].kind), first)
                # The asker's own answer comes before the book's.
                place = 0 if self._tokens[first].word in ("i_got", "my") else len(self._reading.statements)
                self._reading.statements.insert(place, replace(meaning, text=self._typed(shown, last)))
            else:
                self._reading.statements.append(meaning)
        return if_so

    def _if_so(self, clause: Clause) -> bool:
        """With no question before it, "if it is geometric" is a premise."""
        if any(isinstance(found.ask, Classify) for found in self._reading.asks):
            return True
        self._used -= {place for place in clause.places if self._tokens[place].kind == "KIND"}
        return True

    def _take_ask(self, ask: Wanted, clause: Clause, if_so: bool) -> None:
        first, last = clause.places[0], clause.places[-1]
        cue_at = self._cue_before(first)
        cue = self._tokens[cue_at].word if cue_at is not None else ""
        if self._tokens[last].word in ("□", "...", "what") or self._tokens[first].word in ("is_it", "does"):
            cue = "find"
        if isinstance(ask, Value) and len(clause.places) == 1 and self._tokens[first].kind == "MATH":
            if self._is_no_ask(ask.quantity, first, cue):
                return
        counts_things = cue.startswith("how_") or (self._tokens[last].kind == "MATH" and self._is_strange(last + 1))
        is_bare = self._tokens[last].kind == "ORDINAL" and self._is_strange(last + 1)
        if is_bare or self._is_part_of_more(first) or (counts_things and isinstance(ask, FirstTerms | NextTerms)):
            self._lost |= set(range(min(first, self._noun_before(first)), last + 1))
        span = self._tokens[first].start, self._tokens[last].end
        if cue_at is not None:
            self._answered.add(cue_at)
        self._reading.asks.append(Found(ask, cue, self._sentences[first], self._typed(first, last), if_so, span))

    def _is_no_ask(self, quantity: Expr, place: int, cue: str) -> bool:
        """A bare formula in n is a given, and a stray letter is chatter."""
        if needs_sequence(quantity) or any(getattr(part, "name", "") == "sigma" for part in walk(quantity)):
            return False
        if isinstance(quantity, Symbol):
            return cue not in COMMANDS and quantity.name not in "dr" or quantity.name in "iu"
        if letters_in(quantity) == {"n"}:
            self._reading.statements.append(TermFormula(quantity))
        elif cue not in COMMANDS:
            self._lost.add(place)
        return letters_in(quantity) == {"n"} or cue not in COMMANDS

    def _cue_before(self, place: int) -> int | None:
        """After a statement or a comma, a condition is over: "given a = 3, the 5th term is"."""
        condition_holds = True
        for at in range(place, -1, -1):
            word = self._tokens[at].word
            if word == STOP and at < place:
                break
            if word in COMMANDS or (word in CONDITIONS and condition_holds and at < place and self._sets_condition(at)):
                return at
            condition_holds &= at == place or not (word == "," or self._tokens[at].kind in ("MATH", "LIST"))
        return None

    def _sets_condition(self, at: int) -> bool:
        """In "the given sequence" and "help with", nothing is being set."""
        before = self._tokens[at - 1].word if at else ""
        if self._tokens[at].word == "has" and self._tokens[at + 1].word in ("and", ","):
            return False
        return at not in self._used and before not in ("the", "help", "chatter", "each", "stuck")

    def _noun_before(self, place: int) -> int:
        at = place - 1
        while at >= 0 and self._tokens[at].word in ("the", "its", "all", "this"):
            at -= 1
        return at - 1 if at > 0 and self._tokens[at].word == "of" else place

    def _is_part_of_more(self, place: int) -> bool:
        """As the ask in "the cost of the first 10 terms" is."""
        noun = self._noun_before(place)
        return noun < place and self._is_strange(noun)

    def _is_strange(self, place: int) -> bool:
        word = self._tokens[place].word if place < len(self._tokens) else ""
        return word.isalpha() and len(word) > 2 and word not in _FAMILIAR

    def _account_for(self, place: int, token: Token) -> None:
        if token.kind == "KIND":
            self._reading.statements.append(Premise(token.word))  # type: ignore[arg-type]
        elif token.word in MATHEMATICAL or token.kind in ("MATH", "ORDINAL"):
            if token.word != "one" and not self._is_lone_sign(place):
                self._lost.add(place)
        elif token.word == "=" and any(each.kind for each in self._tokens[place + 1 : place + 2]):
            self._lost.add(place)
        elif token.word in _ASKING and place not in self._answered:
            self._account_for_command(place)

    def _is_lone_sign(self, place: int) -> bool:
        """Emoticons and arrows, with no number beside them."""
        beside = self._tokens[max(place - 1, 0) : place + 2]
        return not self._tokens[place].word[:1].isalpha() and not any(each.kind for each in beside)

    def _account_for_command(self, place: int) -> None:
        """A command with no ask is lost if its object is strange, or was taken for a statement."""
        end = place + 1
        ends = (COMMANDS | CONDITIONS | {STOP, LINE, "LIST", ":", ","}) - {"given"}
        while end < len(self._tokens) and self._tokens[end].word not in ends and end not in self._used:
            end += 1
        words = {token.word for token in self._tokens[place + 1 : end]} - {"is", "the", "this", "all", "and", "its", "then"}
        is_whole = words and all(word in ("sequence", "series", "number", "term") or word in _KINDS for word in words)
        while self._tokens[place].word == "is_it" and end < len(self._tokens) and self._tokens[end].word in PASSED_OVER and end not in self._used:
            end += 1
        follows = next((each for each in self._clauses if each.places[0] == end), None)
        has_fact = follows and any(isinstance(each, Fact) for each in follows.value)
        if is_whole and (not follows or self._tokens[end - 2].word == "and" or self._tokens[end - 1].word == "and") and self._tokens[place].word in ("find", "what"):
            typed = self._typed(place, end - 1)
            self._reading.asks.append(Found(Whole(), "find", self._sentences[place], typed))
        elif follows and has_fact and words <= PASSED_OVER | {"it"} and self._tokens[place].word != "solve":
            self._lost |= set(range(place, follows.places[-1] + 1))
        elif any(map(self._is_strange, range(place + 1, end))) or self._tokens[place].word in ("how_many", "how_much", "insert"):
            if not self._only_leads_to_ask(place, end):
                self._lost |= set(range(place, end))

    def _only_leads_to_ask(self, place: int, end: int) -> bool:
        """As "find" does in "find out what the 5th term is"."""
        return end < len(self._tokens) and self._tokens[end].word in COMMANDS and self._tokens[place].word == "find"

    def _gather_leftovers(self) -> None:
        asking = {self._sentences[at] for at, token in enumerate(self._tokens) if token.word in {*COMMANDS, "is_it", "does"}}
        for sentence in sorted({self._sentences[place] for place in self._lost}):
            lost = sorted(place for place in self._lost if self._sentences[place] == sentence)
            own = [token for at, token in enumerate(self._tokens) if self._sentences[at] == sentence]
            end = lost[-1] + 1
            while end < min(len(self._tokens), lost[-1] + 4) and self._tokens[end].word not in (STOP, LINE, "LIST", ","):
                end += 1
            tokens = tuple(self._tokens[place] for place in lost)
            self._reading.leftovers.append(Leftover(self._typed(lost[0], end - 1), sentence, tokens))
            self._reading.in_doubt |= self._doubted(sentence, sentence in asking, own, tokens)

    def _doubted(self, sentence: int, asks: bool, own: list[Token], lost: tuple[Token, ...]) -> set[int]:
        every = set(self._sentences)
        if not any(token.kind or token.word in MATHEMATICAL for token in lost):
            is_apart = lost[0].word in _ASKING
            return set() if is_apart else {sentence}
        if not asks:
            is_stray = len(lost) == 1 and isinstance(lost[0].value, Number) and lost[0].kind == "MATH"
            speaks_of_it = any(token.word in _OF_SEQUENCES for token in own)
            return set() if is_stray and not speaks_of_it else every
        gives = any(token.word in ("=", "LIST") for token in own)
        conditional = any(token.word in ("if", "given", "where") for token in own)
        return {each for each in every if each == sentence or ((gives or conditional) and each > sentence)}


_KINDS = ("arithmetic", "geometric", "quadratic")
_OF_SEQUENCES = ("LIST", "=", "term", "sequence", "series", "pattern", "each", "start", "number", "it", "is", "has")
