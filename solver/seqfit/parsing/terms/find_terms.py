"""Finding the terms among the tokens. Every number is used, refused or named in a note."""

import re

from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.parsing.terms.digit_separators import grouped
from seqfit.parsing.terms.disambiguate import LEAD_INS, tidied
from seqfit.parsing.terms.found_terms import FoundTerms, check_edges, not_a_number, number
from seqfit.parsing.terms.indexed_terms import asked_in, named_terms, paired_terms, points
from seqfit.parsing.terms.runs import RUN, run_of
from seqfit.parsing.terms.tables import labelled_rows, table_in
from seqfit.parsing.tokens.tokenizer import Tokens, index_in, rewrite, shape, shape_regex, source

# Words that show a number to be part of a sentence, and not a term cut off by a typo.
_PROSE = LEAD_INS | {"the", "this", "term", "find", "what", "which", "does", "it", "answer"}
_PROSE |= {"pattern", "next", "to", "my", "i", "help", "why", "how", "please", "but"}

_EXAM_MARKS = shape_regex("ITEM COMMA ITEM [^NUMBER COMMA SEMICOLON]* OPEN NUMBER CLOSE NEWLINE? $")
_BRACKETED_TERM = shape_regex("(?: [TEXT NUMBER OTHER] | (?<=NUMBER) STOP )? OPEN NUMBER CLOSE")
_NEW_SENTENCE = shape_regex("[COLON STOP NEWLINE OPEN] .* TEXT | TEXT .* [COLON EQUALS]")
_STRAY = shape_regex("[^DIVIDER NEWLINE] (?: .* [^DIVIDER NEWLINE] )?")
# How many tokens are searched: at the end for marks, before the list for its positions, and
# between the list and another number for the words of a sentence.
_ENDING, _LEAD_UP, _BRIDGE = 60, 40, 50


def find_terms(tokens: Tokens, notes: list[str]) -> FoundTerms:
    if "n" not in shape(tokens):
        typed = source(tokens)
        raise InputError(f"I found no terms in {quote(typed)}." if typed else "Give me some terms.")
    tokens = tidied(tokens, notes)
    for form in (named_terms, paired_terms, labelled_rows, points):
        own_notes: list[str] = []
        if given := form(tokens, own_notes):
            notes += own_notes
            return given
    return _listed(_unwrapped(tokens, notes), notes)


def _unwrapped(tokens: Tokens, notes: list[str]) -> Tokens:
    """Without the brackets around single terms, or the marks after an exam question."""
    if _EXAM_MARKS.search(shape(tokens[-_ENDING:])):
        opening = shape(tokens).rfind("(")
        notes.append(f"Left out {quote(source(tokens[opening:]))}, which is outside the list.")
        tokens = tokens[:opening]

    def bare(found: Tokens) -> Tokens:
        *before, opening, item, _ = found
        if before and not opening.spaced:
            raise not_a_number(found)
        return [*before, item._replace(spaced=True)]

    return rewrite(tokens, _BRACKETED_TERM, bare)


def _listed(tokens: Tokens, notes: list[str]) -> FoundTerms:
    runs = [found for found in RUN.finditer(shape(tokens)) if "n" in found[0]]
    if not runs:
        raise InputError("I found no terms.")
    main = max(runs, key=lambda found: found[0].count("n"))
    for found in (main, *runs):
        if found is main or len(runs) == 2 or found[0] != "n":
            check_edges(tokens, *found.span())
    for found in runs:
        if found is not main:
            _leave_out(tokens, found, main, notes)
    start, end = main.span()
    if main[0] == "n" and set("wlx") & set(shape(tokens)):
        raise InputError(f"I found only one number in {quote(source(tokens))}, and no list.")
    run = run_of(tokens[start:end], notes)
    if table := table_in(run, tokens[:start], tokens, notes):
        return table
    terms, asked = grouped(run, notes), asked_in(tokens)
    # "The 2nd and 5th terms are 7 and 19."
    named = [token for token in asked if token in tokens[max(start - _LEAD_UP, 0) : start]]
    if len(named) == len(terms) > 1 and tokens[start - 1].text.lower() in ("are", "="):
        indices = [number(index_in(token)) for token in named]
        return FoundTerms(terms, indices, [token for token in asked if token not in named])
    return FoundTerms(terms, None, asked)


def _leave_out(tokens: Tokens, other: re.Match[str], main: re.Match[str], notes: list[str]) -> None:
    """Pass over a number in a sentence beside the list; refuse anything that may be terms."""
    left, right = sorted((other, main), key=re.Match.start)
    bridge = tokens[left.end() : right.start()]
    kinds = main.string[left.end() : right.start()]
    lone = other[0] == "n" and main[0].count("n") > 2
    in_a_slot = kinds[0] in ",;|L" and kinds[-1] in ",;|L"
    words = {token.text.lower() for token in bridge[:_BRIDGE] if token.kind in "wl"}
    if other is left:
        introduced = other.start() > 0 and tokens[other.start() - 1].kind in "wl"
        apart = bool(set(":.L") & set(kinds)) and (introduced or bool(words))
    else:
        apart = bool(_NEW_SENTENCE.search(kinds[:_BRIDGE]))
    if not lone or in_a_slot or not (apart or (len(bridge) > 1 and words & _PROSE)):
        raise _interruption(tokens[left.end() - 1 : right.start() + 1])
    notes.append(f"Left out {quote(tokens[other.start()].text)}, which is outside the list.")


def _interruption(stretch: Tokens) -> InputError:
    """What is wrong with the tokens between two numbers."""
    kinds, around = shape(stretch), quote(source(stretch))
    inner = _STRAY.search(kinds[1:-1])
    stray = stretch[1:-1][slice(*inner.span())] if inner else stretch
    if shape(stray) == "d":
        return InputError(
            f"The dots in {around} do not say how many terms are left out: "
            "mark each one with `?`, or leave off what follows.",
            "8, 3, -2, ?, ?, -17",
        )
    if shape(stray) in ("-", "+"):
        return InputError(
            f"I can't tell what the sign in {around} means: put commas between the terms.",
            "5, -2, -9, -16",
        )
    if set(":.)(") & set(kinds) or len(stray) > 3:
        return InputError(f"I read one list at a time, and {around} breaks it in two.")
    return InputError(
        f"{quote(source(stray))} is inside the list but is not a number; `?` marks a missing term."
    )
