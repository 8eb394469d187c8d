"""The tokens with their clauses and sentences, and what the words round a place say of it."""

from collections.abc import Sequence

from seqfit.algebra.expression import Call
from seqfit.parsing.problems.grammar import clauses_in
from seqfit.parsing.problems.scanning.spelling import is_strange
from seqfit.parsing.problems.scanning.tokens import LINE, STOP, Token, is_a_blank_line
from seqfit.parsing.problems.scanning.vocabulary import COMMANDS, CONDITIONS
from seqfit.problem import Value
from seqfit.problem.quantities import calls_in, needs_sequence


class Passage:
    def __init__(self, tokens: Sequence[Token], text: str) -> None:
        self.tokens, self._text = tokens, text
        self.clauses = clauses_in(tokens)
        self.used = {place for clause in self.clauses for place in clause.places}
        self.sentences = [0]  # the sentence of each token
        for token in tokens:
            self.sentences.append(self.sentences[-1] + (token.word == STOP))

    def word(self, place: int) -> str:
        return self.tokens[place].word if 0 <= place < len(self.tokens) else STOP

    def kind(self, place: int) -> str:
        return self.tokens[place].kind if 0 <= place < len(self.tokens) else ""

    def typed(self, first: int, last: int) -> str:
        return " ".join(self._text[self.tokens[first].start : self.tokens[last].end].split())

    def is_a_blank_line(self, place: int) -> bool:
        return is_a_blank_line(self.tokens[place], self._text)

    def is_strange(self, place: int) -> bool:
        return is_strange(self.word(place))

    def cue_before(self, place: int) -> int | None:
        """A value or a comma ends a condition: in "given a = 3, the 5th term" it is no cue."""
        condition_holds = False
        for at in range(place, -1, -1):
            word = self.word(at)
            if word == STOP and at < place:
                break
            if word in COMMANDS or (condition_holds and self._sets_a_condition(at)):
                return at
            is_break = word in (",", ":") or self.kind(at) in ("MATH", "LIST")
            condition_holds = at == place or (condition_holds and not is_break)
        return None

    def is_in_a_query(self, first: int, last: int) -> bool:
        """Whether these tokens have a line to themselves, or their sentence has a question mark."""
        stop = next((at for at in range(last, len(self.tokens)) if self.word(at) == STOP), None)
        is_alone = {self.word(first - 1), self.word(last + 1)} <= {STOP, LINE}
        return is_alone or (stop is not None and "?" in self.typed(stop, stop))

    def _sets_a_condition(self, at: int) -> bool:
        """Not so "the given sequence", "help with" or "how many terms it has and"."""
        if self.word(at) not in CONDITIONS or at in self.used or self.word(at + 1) in ("and", ","):
            return False
        return self.word(at - 1) not in ("the", "help", "chatter", "each", "stuck")

    def owner_before(self, place: int) -> int | None:
        """The "cost" of "the cost of the first 10 terms", which asks for something else."""
        at = place - 1
        while self.word(at) in (
            "the",
            "its",
            "all",
            "each",
            "this",
            "possible",
            "value",
            "of",
            "sequence",
        ):
            at -= 1
        if "of" not in map(self.word, range(at, place)):
            return None
        value = self.tokens[place].value
        is_call = self.kind(place) == "MATH" and isinstance(value, Call)
        # Nor is "the sum of the missing terms" two asks, as "five terms of a_n" may be.
        before = next((each for each in self.clauses if each.places[-1] == at), None)
        owners = (
            [each.quantity for each in before.value if isinstance(each, Value)] if before else []
        )
        is_partial = any(calls_in(each, "S") for each in owners)  # the 4th partial sum of a sigma
        is_its_source = is_call and (
            is_partial or (isinstance(value, Call) and needs_sequence(value))
        )
        if before and owners and not is_its_source:
            return before.places[0]
        return at if self.is_strange(at) and self.word(at + 1) == "of" else None
