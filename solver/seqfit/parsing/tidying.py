"""Settling what a token means from its neighbours: a sign, a unit, a label or a gap."""

import re
from collections import Counter

from seqfit.parsing.grouping import surprise
from seqfit.parsing.tokens import Token, Tokens, rewrite, shape, source
from seqfit.prose import quote

# Words after which the terms begin at once.
LEAD_INS = frozenset(
    ["of", "are", "is", "in", "for", "with", "terms", "numbers", "sequence", "series"]
) | {"after", "follows", "from", "continue", "complete", "solve", "fit", "next", "these"}
_CONJUNCTIONS = frozenset(["and", "then", "followed", "by", "finally"])
_GAP_WORDS = frozenset(["blank", "missing", "gap", "null", "none", "n/a", "na", "unknown"])
_UNIT = re.compile(r"[%°][cf]?|(?:[mck]?m|ft|in)(?:\^[23])?|[mk]?g|m?l|m?s|h|hrs?|mins?|lbs?|oz")
_COMMA = Token(",", ",")


def tidied(tokens: Tokens, notes: list[str]) -> list[Token]:
    tokens = rewrite(tokens, r"\(b?\)", lambda _: [Token("b", "?")])
    tokens = rewrite(tokens, r"\(d\)", lambda found: found[1:2])
    tokens = rewrite(tokens, r"(?<=[,;|])-(?=[,;|])", _as_blanks)
    tokens = _without_question_number(tokens, notes)
    tokens = _without_titles(tokens, notes)
    tokens = _with_uniform_joints(tokens, notes)
    tokens = _with_signs(tokens, notes)
    tokens = rewrite(tokens, r"(?<=[nbl]),?w{1,2}(?=[nb]|l[,.]|l$)", _conjunction)
    tokens = _with_units(tokens)
    tokens = rewrite(tokens, r"(?<=n),?w{1,2}(?=n)", _conjunction)
    return _with_gaps(_without_question_marks(tokens))


def _without_question_number(tokens: Tokens, notes: list[str]) -> Tokens:
    kinds = shape(tokens)
    if len(re.findall(r"(?:^|L)\(?l[.)][nb](?=L|$)", kinds)) > 2:
        return rewrite(tokens, r"(?:^|(?<=L))\(?l[.)]", lambda _: [])
    found = re.match(r"(?:[^n]*L)?(\(?n(?:l|\(l\))?([.):])|n\(l\))(?![,;)]|$)", kinds)
    if not found or "n" not in kinds[found.end() :]:
        return tokens
    label = tokens[found.start(1) : found.end()]
    # The same mark after a later number makes these numbered lines, or terms in brackets.
    repeated = found[2] and re.search(rf"n\{found[2]}L?\(?-?[nb]", kinds[found.end() :])
    if repeated or not re.fullmatch(r"\W?\d{1,3}(\.\d+)?\D*", source(label)):
        return tokens
    if shape(label) == "n." and kinds[found.end()] == "n":
        notes.append(f"Left out {quote(source(label))} as the question's number.")
    return [*tokens[: found.start(1)], *tokens[found.end() :]]


def _without_titles(tokens: Tokens, notes: list[str]) -> Tokens:
    """Without the numbers in lines like `Results 2024` above the data."""
    kinds = shape(tokens)
    data = re.search(r"(?<=L)[^L]*?(?:[nb][,;|]?[nb]|[nb]L[nb])", kinds[:400])
    if not data or re.search(r"n[,;|]?[nb]|n[,;]L|[orc][^L]*n|[=>]n", kinds[: data.start()]):
        return tokens
    lines = kinds[: data.start()].split("L")
    if any("n" in line and not re.match(r"[^n]*[wl]|.*w.*w", line) for line in lines):
        return tokens
    *_, before, last, _ = [_COMMA, _COMMA, *tokens[: data.start()]]
    if last.kind == "n" and re.match("[nb]L", kinds[data.start() :]):
        if before.kind != "w" or before.text.lower() in LEAD_INS:
            return tokens
        notes.append(f"Left out {quote(source([before, last]))} as a title.")
    title = [token for token in tokens[: data.start()] if token.kind != "n"]
    return [*title, *tokens[data.start() :]]


def _with_uniform_joints(tokens: Tokens, notes: list[str]) -> Tokens:
    """Dashes, slashes, colons, stops and plus signs separate terms where nothing else does."""
    kinds = shape(tokens)
    found = re.search(r"[nb](?:([-/:.])[nb](?:\1[nb])++|(?:[-+][nb]){2,}+)", kinds)
    if not found or found[0].count("n") != kinds.count("n"):
        return tokens
    run = tokens[found.start() : found.end()]
    if found[1] == "-":
        if run[0].text.startswith("-") or kinds[: found.start()].endswith("-"):
            return tokens
        notes.append("Read the dashes as separators. For negative terms, use commas: `5, -2`.")
    parted = [run[0]]
    for joint, item in zip(run[1::2], run[2::2], strict=True):
        negative = not found[1] and joint.kind == "-" and item.kind == "n"
        parted += [Token(";", ";"), _signed([joint, item])[0] if negative else item]
    return [*tokens[: found.start()], *parted, *tokens[found.end() :]]


def _with_signs(tokens: Tokens, notes: list[str]) -> Tokens:
    """A sign may stand apart from its number, as in `3, - 6`."""
    signed = rewrite(tokens, r"(?:(?<=[nb][,;|>L])|(?<=[(=|]))[-+]n|(?<=[,;|(])[-+]\(n\)", _signed)
    found = re.match(r"[^n]*-(?=n)", shape(signed))
    if not found:
        return signed
    # Before the first term, a dash may as well be punctuation.
    dash = found.end() - 1
    plain, negative = signed[dash + 1 :], [*_signed(signed[dash : dash + 2]), *signed[dash + 2 :]]
    if len(signed) < len(tokens):
        return [*signed[:dash], *negative]
    if surprise(negative[:12]) < surprise(plain[:12]) or shape(plain).count("n") == 1:
        notes.append(f"Read the dash before {quote(plain[0].text)} as a minus sign.")
        return [*signed[:dash], *negative]
    minus = quote(negative[0].text)
    notes.append(f"Read the dash before {quote(plain[0].text)} as punctuation, not as {minus}.")
    return [*signed[:dash], Token(":", ":"), plain[0]._replace(spaced=True), *plain[1:]]


def _signed(found: Tokens) -> Tokens:
    sign, number = found[0], found[1 if len(found) == 2 else 2]
    negative = (sign.kind == "-") != number.text.startswith("-")
    return [Token("n", "-" * negative + number.text.lstrip("+-"), sign.spaced)]


def _conjunction(found: Tokens) -> Tokens:
    words = {token.text.lower() for token in found if token.kind == "w"}
    return [_COMMA] if words <= _CONJUNCTIONS else found


def _with_units(tokens: Tokens) -> Tokens:
    """A word that follows several numbers is their unit."""
    following = [tokens[found.end()] for found in re.finditer("n(?=[wl])", shape(tokens))]
    counts = Counter(_stem(word) for word in following)

    def attached(found: Tokens) -> Tokens:
        number, word = found
        known = _UNIT.fullmatch(word.text.lower())
        if known and not word.spaced:
            return [number._replace(unit=_stem(word))]
        could_be = known or not word.spaced or (word.kind == "w" and word.text.isalpha())
        repeated = counts[_stem(word)] > 1 and _stem(word) not in _GAP_WORDS
        return [number._replace(unit=_stem(word))] if could_be and repeated else found

    return rewrite(tokens, "n[wl]", attached)


def _stem(word: Token) -> str:
    return re.sub(r"(?<=\w\w)s$|(?<=[xh])es$", "", word.text.lower())


def _without_question_marks(tokens: Tokens) -> Tokens:
    """In `what comes next ? 2 4 6`, the mark ends the sentence."""
    return rewrite(
        tokens,
        r"wb(?![,;|>b])",
        lambda found: (
            [found[0], found[1]._replace(kind=".")]
            if "?" in found[1].text and found[0].text.lower() not in LEAD_INS - {"sequence"}
            else found
        ),
    )


def _with_gaps(tokens: Tokens) -> list[Token]:
    """A letter that takes a term's place in the list is a gap."""
    kinds = shape(tokens)
    tokens = rewrite(tokens, r"(?<=[nb])(?:[,;|>][lw])++(?=[,;|>Ld.)]|$)", _as_blanks)
    tokens = rewrite(tokens, r"(?<=[nb]L)[lw](?=L[nb])", _as_blanks)
    if not re.search(r"[nb][,;|]|^[^n]*l[:=]?n.*l[:=]?nn", kinds[:200]):
        tokens = rewrite(tokens, r"(?<=[nb])[lw]++(?=[nb])", _as_blanks)
    if re.search(r"nL[lw][^L]*n", kinds[:4000]):
        return tokens  # the letters label rows
    return rewrite(tokens, r"(?:^|(?<=[:=(L.])|w)(?:l[,;])++(?=[nb])", _leading_gaps)


def _leading_gaps(found: Tokens) -> Tokens:
    if found[0].kind == "w" and found[0].text.lower() not in LEAD_INS - {"for"}:
        return found
    return _as_blanks(found)


def _as_blanks(found: Tokens) -> Tokens:
    return [Token("b", "?") if _marks_gap(token) else token for token in found]


def _marks_gap(token: Token) -> bool:
    # The letters left out are constants, or slips for 0 and 1.
    if token.kind == "l":
        return token.text not in "eiIoOl"
    return token.kind == "-" or token.text.lower() in _GAP_WORDS
