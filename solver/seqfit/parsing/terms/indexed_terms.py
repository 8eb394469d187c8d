"""Terms that bring their own index: `f(1) = 3`, `(1, 3)` and `1: 3`."""

import re

from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.parsing.terms.digit_separators import grouped, one_each
from seqfit.parsing.terms.found_terms import FoundTerms, check_edges, number, steps_of
from seqfit.parsing.terms.runs import RUN, Run, run_of
from seqfit.parsing.tokens.tokenizer import Token, Tokens, index_in, shape, shape_regex, source

# One value may be in pieces, as 1,000 and 2 1/2 are; the next pair's index is not one of them.
_NAMED = shape_regex("""POSITION (?P<link> [TEXT COMMA LINK OPEN CLOSE BAR MINUS]{0,9}? )
    (?P<value> BLANK | NUMBER (?: COMMA? NUMBER )*+ )""")
_PAIRED = shape_regex("""NUMBER (?P<link> [LINK STOP CLOSE MINUS] )
    (?P<value> BLANK | NUMBER (?: COMMA? NUMBER (?! LINK | [STOP CLOSE MINUS] ITEM ) )*+ )""")
_POINT = shape_regex("OPEN ( ITEM (?: DIVIDER? ITEM )++ ) CLOSE")
_TITLE = shape_regex("(?: ^ | (?<=NEWLINE) ) CAPTION (?= [COLON STOP CLOSE EQUALS NEWLINE MINUS] )")


def named_terms(tokens: Tokens, notes: list[str]) -> FoundTerms | None:
    """`a_1 = 3, a_2 = 7`, `the 3rd term is 7 and the 5th is 11`, `Figure 1 has 4 dots`."""
    entries = _entries(_NAMED, tokens)
    known = [entry for entry in entries if entry["value"] != "b"]
    if not known or (len(known) == 1 and (known[0]["link"], known[0]["value"]) != ("=", "n")):
        return None
    if (terms := _terms(tokens, entries, notes)) is None:
        return None
    bound = {entry.start() for entry in entries}
    asked = [token for at, token in enumerate(tokens) if token.kind in "orc" and at not in bound]
    return FoundTerms(terms, [number(index_in(tokens[entry.start()])) for entry in entries], asked)


def paired_terms(tokens: Tokens, notes: list[str]) -> FoundTerms | None:
    """`1: 3, 2: 7`, `1 -> 3; 2 -> 7`, and numbered lines."""
    if len(entries := _entries(_PAIRED, tokens)) < 2:
        return None
    links = {entry["link"] for entry in entries}
    between = _PAIRED.sub("", shape(tokens[entries[0].start() : entries[-1].end()]))
    if len(links) > 1 or set("-+>=/x") & set(between):
        return None
    indices = [tokens[entry.start()] for entry in entries]
    if links & set(".)") and steps_of(indices) != {1}:
        return None
    if links == {"-"} and (min(steps_of(indices)) <= 0 or not between):
        return None
    terms = _terms(tokens, entries, notes)
    return None if terms is None else FoundTerms(terms, indices, asked_in(tokens))


def points(tokens: Tokens, notes: list[str]) -> FoundTerms | None:
    """`(1, 3), (2, 7)` in any brackets."""
    if len(entries := _entries(_POINT, tokens)) < 2:
        return None
    pairs = []
    for entry in entries:
        run = run_of(tokens[slice(*entry.span(1))], notes)
        cells = run.cells()
        if len(cells) != 2:
            cells = [Run((item,)) for item in grouped(run, notes)]
        if len(cells) != 2:
            piece = quote(source(tokens[slice(*entry.span())]))
            raise InputError(f"{piece} is not a point with two numbers.", "(1, 3) (2, 8) (4, 24)")
        pairs.append(cells)
    return columns_of(pairs, tokens, notes)


def columns_of(pairs: list[list[Run]], tokens: Tokens, notes: list[str]) -> FoundTerms | None:
    """The terms in rows that each hold an index and a term."""
    indices, terms = (one_each(list(column), notes) for column in zip(*pairs, strict=True))
    return FoundTerms(terms, indices, asked_in(tokens)) if indices and terms else None


def asked_in(tokens: Tokens) -> Tokens:
    """The terms that the text refers to. A caption that opens a line above the data is a title."""
    kinds = shape(tokens)
    data = RUN.search(kinds)
    above = kinds[: data.start() if data else 0]
    titles = {found.start() for found in _TITLE.finditer(above)}
    return [token for at, token in enumerate(tokens) if token.kind in "orc" and at not in titles]


def _entries(form: re.Pattern[str], tokens: Tokens) -> list[re.Match[str]]:
    """The stretches of that form, or none if they would leave a number out."""
    kinds = shape(tokens)
    return [] if "n" in form.sub("", kinds) else list(form.finditer(kinds))


def _terms(tokens: Tokens, entries: list[re.Match[str]], notes: list[str]) -> list[Token] | None:
    cells = []
    for entry in entries:
        start, end = entry.span("value")
        check_edges(tokens, start, end)
        if tokens[start - 1].kind == "-" and entry["link"] != "-":
            raise InputError(f"Write the minus sign next to {quote(tokens[start].text)}.")
        cells.append(run_of(tokens[start:end], notes))
    return one_each(cells, notes)
