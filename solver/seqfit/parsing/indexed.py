"""Terms that bring their own index: `f(1) = 3`, `(1, 3)` and `1: 3`."""

import re
from collections.abc import Iterator

from seqfit.errors import InputError
from seqfit.parsing.grouping import grouped, one_each
from seqfit.parsing.layout import Layout, check_edges, number, steps_of
from seqfit.parsing.runs import RUN, Run, run_of
from seqfit.parsing.tokens import Tokens, index_in, shape, source
from seqfit.prose import quote

# One value may be in pieces, as 1,000 and 2 1/2 are; the next pair's index is not one of them.
_VALUE = r"(?P<value>b|n(?:,?n)*+)"
_NAMED = re.compile(rf"(?P<index>[orc])(?P<link>[wl,=:>()|-]{{0,9}}?){_VALUE}")
_PAIRED = re.compile(r"(?P<index>n)(?P<link>[:>=.)-])(?P<value>b|n(?:,?n(?![:>=]|[.)-][nb]))*+)")
_POINT = re.compile(r"\(([nb](?:[,;|]?[nb])++)\)")


def named_terms(tokens: Tokens, notes: list[str]) -> Layout | None:
    """`a_1 = 3, a_2 = 7`, `the 3rd term is 7 and the 5th is 11`, `Figure 1 has 4 dots`."""
    kinds = shape(tokens)
    entries = list(_NAMED.finditer(kinds))
    if not entries or sum(entry["value"].count("n") for entry in entries) != kinds.count("n"):
        return None
    known = [entry for entry in entries if entry["value"] != "b"]
    if not known or (len(known) == 1 and (known[0]["link"], known[0]["value"]) != ("=", "n")):
        return None
    terms = one_each(list(_values(tokens, entries, notes)), notes)
    if terms is None:
        return None
    bound = {entry.start() for entry in entries}
    asked = [token for at, token in enumerate(tokens) if token.kind in "orc" and at not in bound]
    return Layout(terms, [number(index_in(tokens[entry.start()])) for entry in entries], asked)


def paired_terms(tokens: Tokens, notes: list[str]) -> Layout | None:
    """`1: 3, 2: 7`, `1 -> 3; 2 -> 7`, and numbered lines."""
    kinds = shape(tokens)
    entries = list(_PAIRED.finditer(kinds))
    if len(entries) < 2 or sum(entry[0].count("n") for entry in entries) != kinds.count("n"):
        return None
    links = {entry["link"] for entry in entries}
    between = _PAIRED.sub("", kinds[entries[0].start() : entries[-1].end()])
    if len(links) > 1 or re.search(r"[-+>=/x]", between):
        return None
    indices = [tokens[entry.start()] for entry in entries]
    if links & set(".)") and steps_of(indices) != {1}:
        return None
    if links == {"-"} and (min(steps_of(indices)) <= 0 or not between):
        return None
    terms = one_each(list(_values(tokens, entries, notes)), notes)
    return None if terms is None else Layout(terms, indices, asked_in(tokens))


def points(tokens: Tokens, notes: list[str]) -> Layout | None:
    """`(1, 3), (2, 7)` in any brackets."""
    kinds = shape(tokens)
    entries = list(_POINT.finditer(kinds))
    if len(entries) < 2 or sum(entry[0].count("n") for entry in entries) != kinds.count("n"):
        return None
    pairs = []
    for entry in entries:
        run = run_of(tokens[slice(*entry.span(1))], notes)
        cells = run.cells()
        if len(cells) != 2:
            cells = [Run((item,), ()) for item in grouped(run, notes)]
        if len(cells) != 2:
            piece = quote(source(tokens[slice(*entry.span())]))
            raise InputError(f"{piece} is not a point with two numbers.", "(1, 3) (2, 8) (4, 24)")
        pairs.append(cells)
    return columns_of(pairs, tokens, notes)


def columns_of(pairs: list[list[Run]], tokens: Tokens, notes: list[str]) -> Layout | None:
    """The layout of rows that each hold an index and a term."""
    indices, terms = (one_each(list(column), notes) for column in zip(*pairs, strict=True))
    return None if indices is None or terms is None else Layout(terms, indices, asked_in(tokens))


def asked_in(tokens: Tokens) -> Tokens:
    """The terms that the text refers to. A caption that opens a line above the data is a title."""
    kinds = shape(tokens)
    data = RUN.search(kinds)
    above = kinds[: data.start() if data else 0]
    titles = {found.start() for found in re.finditer(r"(?:^|(?<=L))c(?=[:.)=L-])", above)}
    return [token for at, token in enumerate(tokens) if token.kind in "orc" and at not in titles]


def _values(tokens: Tokens, entries: list[re.Match[str]], notes: list[str]) -> Iterator[Run]:
    for entry in entries:
        start, end = entry.span("value")
        check_edges(tokens, start, end)
        link = tokens[start - 1]
        if link.kind == "-" and entry["link"] != "-":
            raise InputError(f"Write the minus sign next to {quote(tokens[start].text)}.")
        yield run_of(tokens[start:end], notes)
