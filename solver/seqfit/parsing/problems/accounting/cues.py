"""Whether the words round a quantity ask for it, state a condition on it or say neither."""

from seqfit.parsing.problems.accounting.passage import Passage
from seqfit.parsing.problems.grammar.meanings import AsFormula, Wanted
from seqfit.parsing.problems.scanning.tokens import LINE, STOP
from seqfit.problem import NthTerm
from seqfit.problem.quantities import letters_in


def cue_of(passage: Passage, ask: Wanted, first: int, last: int) -> str:
    """A command, a word that sets a condition, or nothing."""
    word, cue_at = passage.word, passage.cue_before(first)
    cue = "" if cue_at is None else word(cue_at)
    if cue == "use" and "find" in map(word, range(first, last)) and _is_a_formula(ask):
        return "find"  # "use a formula to express the general term"
    has_a_blank = word(last) in ("□", "...", "what")
    trails_off = word(last + 1) in ("is", "=") and word(last + 2) in (STOP, LINE, ":")
    if has_a_blank or trails_off or word(first) in ("is_it", "does"):
        return "find"
    is_a_value = word(first - 2) == "value" and word(first - 1) == "of"
    is_queried = len(word(first)) != 1 and passage.is_in_a_query(first, last)
    return cue or ("find" if is_a_value or is_queried else "")


def _is_a_formula(ask: Wanted) -> bool:
    return ask == NthTerm() or (isinstance(ask, AsFormula) and bool(letters_in(ask.quantity)))
