"""Settling what a token means from its neighbours: a sign, a unit, a label or a gap."""

from collections import Counter

from seqfit.display.prose import quote
from seqfit.parsing.regexes import regex
from seqfit.parsing.terms.digit_separators import COMPARED, surprise
from seqfit.parsing.tokens.tokenizer import GAP, Token, Tokens, rewrite, shape, shape_regex, source

# Words after which the terms begin at once.
LEAD_INS = frozenset(
    ["of", "are", "is", "in", "for", "with", "terms", "numbers", "sequence", "series"]
) | {"after", "follows", "from", "continue", "complete", "solve", "fit", "next", "these"}
_SENTENCE_ENDS = frozenset(["sequence", "series", "next", "follows", "these", "numbers", "terms"])
_CONJUNCTIONS = frozenset(["and", "then", "followed", "by", "finally"])
_NO_VALUE_WORDS = frozenset(["null", "none", "n/a", "na", "nan"])
_GAP_WORDS = _NO_VALUE_WORDS | {"blank", "missing", "gap", "unknown"}
_UNIT = regex(r"[%°][cf]?|(?:[mck]?m|ft|in)(?:\^[23])?|[mk]?g|m?l|m?s|h|hrs?|mins?|lbs?|oz")
_PLURAL = regex(r"(?<=\w\w)s$|(?<=[xh])es$")
_SHORT_LABEL = regex(r"\W?\d{1,3}(\.\d+)?\D*")
_COMMA = Token(",", ",")
# How many opening tokens are searched for a title, for a separator, and for a row's label.
_TITLE_REACH, _SEPARATOR_REACH, _ROW_REACH = 400, 200, 4000

_EMPTY_BRACKETS = shape_regex("OPEN BLANK? CLOSE")
_BRACKETED_DOTS = shape_regex("OPEN DOTS CLOSE")
_LONE_DASH = shape_regex("(?<=DIVIDER) MINUS (?=DIVIDER)")
_LINKING_WORDS = shape_regex(
    "(?<=[ITEM LETTER]) COMMA? WORD{1,2} (?= ITEM | LETTER [COMMA STOP] | LETTER $ )"
)
_WORDS_BETWEEN = shape_regex("(?<=NUMBER) COMMA? WORD{1,2} (?=NUMBER)")
_WITH_UNIT = shape_regex("NUMBER TEXT")
_LETTER_AS_TERM = shape_regex("(?<!NUMBER) LETTER (?= COMMA [NUMBER LETTER] ) | (?<=COMMA) LETTER")
_QUESTION_MARK = shape_regex("WORD BLANK (?![DIVIDER ARROW BLANK]) (?: NEWLINE | ITEM DIVIDER )?")

_LINE_LETTER = shape_regex("(?: ^ | (?<=NEWLINE) ) OPEN? LETTER [STOP CLOSE]")
_LETTERED_TERM = shape_regex("(?: ^ | NEWLINE ) OPEN? LETTER [STOP CLOSE] ITEM (?= NEWLINE | $ )")
_QUESTION_NUMBER = shape_regex("""(?: [^NUMBER]* NEWLINE )?
    ( OPEN? NUMBER (?: LETTER | OPEN LETTER CLOSE )? ([STOP CLOSE COLON])
    | NUMBER OPEN LETTER CLOSE ) (?! [COMMA SEMICOLON CLOSE] | $ )""")
_LATER_LABEL = shape_regex("NUMBER ([STOP CLOSE COLON]) (?= NEWLINE? OPEN? MINUS? ITEM )")
_DATA_LINE = shape_regex("(?<=NEWLINE) [^NEWLINE]*? ITEM [DIVIDER NEWLINE]? ITEM")
_TERM_IN_TITLE = shape_regex("""NUMBER DIVIDER? ITEM | NUMBER [COMMA SEMICOLON] NEWLINE
    | POSITION [^NEWLINE]* NUMBER | [EQUALS ARROW] NUMBER""")
_TITLE_LINE = shape_regex("[^NUMBER]* TEXT | .* WORD .* WORD")

_UNIFORM_JOINTS = shape_regex(
    r"ITEM (?: ([MINUS SLASH COLON STOP]) ITEM (?: \1 ITEM )++ | (?: SIGN ITEM ){2,}+ )"
)
_LOOSE_SIGN = shape_regex("""(?: (?<= ITEM [DIVIDER ARROW NEWLINE] ) | (?<=[OPEN EQUALS BAR]) )
    SIGN NUMBER | (?<=[DIVIDER OPEN]) SIGN OPEN NUMBER CLOSE""")
_OPENING_DASH = shape_regex("[^NUMBER]* MINUS (?=NUMBER)")

_DIVIDED_GAPS = shape_regex(
    "(?<=ITEM) (?: [DIVIDER ARROW] TEXT )++ (?= [DIVIDER ARROW NEWLINE DOTS STOP CLOSE] | $ )"
)
_GAP_LINE = shape_regex("(?<= ITEM NEWLINE ) TEXT (?= NEWLINE ITEM )")
_SPACED_GAPS = shape_regex("(?<=ITEM) TEXT++ (?=ITEM)")
_LEADING_GAPS = shape_regex("""(?: ^ | (?<=[COLON EQUALS OPEN NEWLINE STOP]) | WORD )
    (?: LETTER [COMMA SEMICOLON] )++ (?=ITEM)""")
_OPENING_WORDS = shape_regex(
    "(?: ^ | (?<=[COLON OPEN NEWLINE]) ) (?: WORD [DIVIDER NEWLINE] )++ (?=ITEM)"
)
_DIVIDED_OR_LABELLED = shape_regex("""ITEM DIVIDER
    | ^ [^NUMBER]* LETTER [COLON EQUALS]? NUMBER .* LETTER [COLON EQUALS]? NUMBER NUMBER""")
_ROW_LABEL = shape_regex("NUMBER NEWLINE TEXT [^NEWLINE]* NUMBER")


def tidied(tokens: Tokens, notes: list[str]) -> Tokens:
    tokens = rewrite(tokens, _EMPTY_BRACKETS, lambda _: [GAP])
    tokens = rewrite(tokens, _BRACKETED_DOTS, lambda found: found[1:2])
    tokens = rewrite(tokens, _LONE_DASH, _as_blanks)
    tokens = _without_question_number(tokens, notes)
    tokens = _without_titles(tokens, notes)
    tokens = _with_uniform_joints(tokens, notes)
    tokens = _with_signs(tokens, notes)
    tokens = rewrite(tokens, _LINKING_WORDS, _conjunction)
    tokens = _with_units(tokens)
    tokens = rewrite(tokens, _WORDS_BETWEEN, _conjunction)
    return _with_gaps(rewrite(tokens, _QUESTION_MARK, _as_stop))


def _without_question_number(tokens: Tokens, notes: list[str]) -> Tokens:
    kinds = shape(tokens)
    if len(_LETTERED_TERM.findall(kinds)) > 2:
        return rewrite(tokens, _LINE_LETTER, lambda _: [])
    found = _QUESTION_NUMBER.match(kinds)
    if not found or "n" not in kinds[found.end() :]:
        return tokens
    label = tokens[found.start(1) : found.end()]
    # The same mark after a later number makes these numbered lines, or terms in brackets.
    repeated = found[2] in _LATER_LABEL.findall(kinds, found.end())
    if repeated or not _SHORT_LABEL.fullmatch(source(label)):
        return tokens
    if shape(label) == "n." and kinds[found.end()] == "n":
        notes.append(f"Left out {quote(source(label))} as the question's number.")
    return [*tokens[: found.start(1)], *tokens[found.end() :]]


def _without_titles(tokens: Tokens, notes: list[str]) -> Tokens:
    """Without the numbers in lines like `Results 2024` above the data."""
    kinds = shape(tokens)
    data = _DATA_LINE.search(kinds[:_TITLE_REACH])
    if not data or _TERM_IN_TITLE.search(kinds[: data.start()]):
        return tokens
    lines = kinds[: data.start()].split("L")
    if any("n" in line and not _TITLE_LINE.match(line) for line in lines):
        return tokens
    *_, before, last, _ = [_COMMA, _COMMA, *tokens[: data.start()]]
    if last.kind == "n" and kinds.startswith(("nL", "bL"), data.start()):
        if before.kind != "w" or before.text.lower() in LEAD_INS:
            return tokens
        notes.append(f"Left out {quote(source([before, last]))} as a title.")
    title = [token for token in tokens[: data.start()] if token.kind != "n"]
    return [*title, *tokens[data.start() :]]


def _with_uniform_joints(tokens: Tokens, notes: list[str]) -> Tokens:
    """Dashes, slashes, colons, stops and plus signs separate terms where nothing else does."""
    kinds = shape(tokens)
    found = _UNIFORM_JOINTS.search(kinds)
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
    signed = rewrite(tokens, _LOOSE_SIGN, _signed)
    found = _OPENING_DASH.match(shape(signed))
    if not found:
        return signed
    # Before the first term, a dash may as well be punctuation.
    dash = found.end() - 1
    plain, negative = signed[dash + 1 :], [*_signed(signed[dash : dash + 2]), *signed[dash + 2 :]]
    if len(signed) < len(tokens):
        return [*signed[:dash], *negative]
    if surprise(negative[:COMPARED]) < surprise(plain[:COMPARED]) or shape(plain).count("n") == 1:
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
    counts = Counter(_stem(tokens[found.end() - 1]) for found in _WITH_UNIT.finditer(shape(tokens)))
    # In `k, 2k, 3k` the letter is an unknown.
    for found in _LETTER_AS_TERM.finditer(shape(tokens)):
        del counts[_stem(tokens[found.start()])]

    def attached(found: Tokens) -> Tokens:
        number, word = found
        known = _UNIT.fullmatch(word.text.lower())
        if known and not word.spaced:
            return [number._replace(unit=_stem(word))]
        could_be = known or not word.spaced or (word.kind == "w" and word.text.isalpha())
        repeated = counts[_stem(word)] > 1 and _stem(word) not in _GAP_WORDS
        return [number._replace(unit=_stem(word))] if could_be and repeated else found

    return rewrite(tokens, _WITH_UNIT, attached)


def _stem(word: Token) -> str:
    return _PLURAL.sub("", word.text.lower())


def _as_stop(found: Tokens) -> Tokens:
    """In `what is it ? 2 4 6`, the mark ends the sentence."""
    word, mark, *after = found
    # A gap would be set off from the next term as the terms are from each other.
    set_apart = bool(after) and (after[0].spaced or after[0].kind == "L")
    ends = "?" in mark.text and (set_apart or word.text.lower() not in LEAD_INS - _SENTENCE_ENDS)
    return [word, mark._replace(kind="."), *after] if ends else found


def _with_gaps(tokens: Tokens) -> Tokens:
    """A letter that takes a term's place in the list is a gap."""
    kinds = shape(tokens)
    tokens = rewrite(tokens, _OPENING_WORDS, _empty_cells)
    tokens = rewrite(tokens, _DIVIDED_GAPS, _as_blanks)
    tokens = rewrite(tokens, _GAP_LINE, _as_blanks)
    if not _DIVIDED_OR_LABELLED.search(kinds[:_SEPARATOR_REACH]):
        tokens = rewrite(tokens, _SPACED_GAPS, _as_blanks)
    labelled = _ROW_LABEL.search(kinds[:_ROW_REACH])
    return tokens if labelled else rewrite(tokens, _LEADING_GAPS, _leading_gaps)


def _empty_cells(found: Tokens) -> Tokens:
    return [GAP if token.text.lower() in _NO_VALUE_WORDS else token for token in found]


def _leading_gaps(found: Tokens) -> Tokens:
    if found[0].kind == "w" and found[0].text.lower() not in LEAD_INS - {"for"}:
        return found
    return _as_blanks(found)


def _as_blanks(found: Tokens) -> Tokens:
    return [GAP if _marks_gap(token) else token for token in found]


def _marks_gap(token: Token) -> bool:
    # The letters left out are constants, or typos for 0 and 1.
    if token.kind == "l":
        return token.text not in "eiIoOl"
    return token.kind == "-" or token.text.lower() in _GAP_WORDS
