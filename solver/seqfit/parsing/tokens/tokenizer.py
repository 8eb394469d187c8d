"""The tokenizer. Each kind of token is one character, so the grammar is regexes over a shape.

`f(1) = 3, f(2) = ?` has the shape `r=n,r=b`.
"""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.limits import MAX_TERMS
from seqfit.parsing.regexes import regex
from seqfit.parsing.size_checks import refuse_as_too_long
from seqfit.parsing.tokens.number_literals import UNSIGNED


class Token(NamedTuple):
    kind: str
    text: str
    spaced: bool = True  # a space comes before it
    unit: str = ""


Tokens = Sequence[Token]
GAP = Token("b", "?")

# What `shape_regex` calls each kind, and in the last row some sets of kinds.
_LEGEND = """
    NUMBER n   BLANK b   DOTS d    WORD w    LETTER l   ORDINAL o   NAMED_TERM r   CAPTION c
    NEWLINE L  OPEN (    CLOSE )   ARROW >   BAR |      STOP .      OTHER x
    COMMA ,    COLON :   EQUALS =  PLUS +    MINUS -    SLASH /     SEMICOLON ;
    ITEM nb    TEXT wl   SIGN +-   LINK :=>  DIVIDER ,;|            POSITION orc
"""
_KINDS_NAMED = dict(zip(_LEGEND.split()[::2], _LEGEND.split()[1::2], strict=True))
_KIND_NAMES = regex(r"\[[A-Z_ ^]+\]|[A-Z_]{2,}")

_MAX_TOKENS = 15 * MAX_TERMS
_INDEX = r"-?\d++(?:[./]\d++)?+"
_INDEX_IN_NAME = regex(_INDEX)
_NO_LIST_FOLLOWS = r"(?![\w^]|[\s,;|&]*+(?:and\s)?[-+.]?[\d?_□](?<!\d\?)|\s?(?:->|→)[^,;\n]*?[>→])"
_CAPTIONS = "fig(?:ure|\\.)?|pattern|shape|diagram|stage|step|row|day|week|month|level|round"
_KINDS = {
    "o": r"(?<![\d,])\d{1,3}(?:,\d{3})++th\b|\d++(?:[-']?|\^[{(]?)(?i:st|nd|rd|th)\b(?:(?<=\w)\})?",
    "r": rf"""[A-Za-z](?:\([ ]?{_INDEX}[ ]?\)|\[{_INDEX}\]|_\{{{_INDEX}\}}|_\({_INDEX}\)|_-?\d++)
        | [A-Za-z]{{2,9}}(?:\({_INDEX}\)|\[{_INDEX}\]|_\d++)(?=[ ]?=)
        | (?i:(?:term|position|index)[ ]?(?:number|no\.?)?[ ]?\#?[ ]?){_INDEX}{_NO_LIST_FOLLOWS}
        | [nxkt][ ]?=[ ]?{_INDEX}(?:{_NO_LIST_FOLLOWS}|(?=[ ]-?\d++,[ ]))
        | n=\d++(?=[ ]-?\d[^\n=]*+\Z)""",
    "c": rf"""(?i:(?:{_CAPTIONS})(?:[ ]number)?[ ]?\#?)\d++(?!\.\d){_NO_LIST_FOLLOWS}
        | [AaFfSsTtUuVvXxYy]\d{{1,4}}(?!\w|\.\d)""",
    # A date is a word, like anything else that mixes digits into a name.
    "w": r"""\d{4}-\d\d-\d\d(?![-\d]) | (?<![\d/])\d\d?[/.]\d\d?[/.](?:19|20)\d\d(?![/\d])
        | [%°][CF]? | [A-Za-z]_(?:[a-z]\b|[{(][a-z][-+\d]*+[})]) | [^\W\d_a-zA-Z]++
        | [A-Za-z](?:[^\W_]|['_/][^\W\d_]|\^\d)++""",
    "l": r"[A-Za-z]",
    "n": rf"(?:(?<![\w)%°])[-+])?(?<!\d\.)(?:{UNSIGNED})|{UNSIGNED}",
    "d": r"\.(?:[ ]?\.)++|·{3}",
    ">": r"-{1,2}>|=>|→|>",
    ".": r"(?<=[\w)%°])\?++(?![,;][ ]?\d)|[.!]",
    "b": r"\?++|_++|□|-{2,}+|\*++(?=[\s,;]|\Z)",
    "(": r"[(\[{<]",
    ")": r"[)\]}]",
    ",": r"[,&]",
    ";": r"[;•·∣]",
    "|": r"[|\t]",
    "L": r"\n(?:[ \t]*+\n)*+",
    "=": r"=",
    ":": r":(?:-(?=\s))?",
    "+": r"\+",
    "-": r"-",
    "/": r"[/⫽]",
    "x": r"[^ ]",
}
_TOKEN = regex("|".join(f"({spelling})" for spelling in _KINDS.values()), re.VERBOSE)
_KIND_OF_GROUP = dict(enumerate(_KINDS, 1))
# In 2/4/8/16 the slashes are no fraction bars.
_SLASHED_LIST = regex(r"(?<![\d/.])(?!\d\d?/\d\d?/(?:19|20)\d\d\b)[\d.]++(?: ?/ ?-?[\d.]++){2,}+")
_FACTORIAL = regex(r"(?<!\d)\d++!(?=[,;] ?\d| ?\d++!)")
_IGNORED = regex(r"""["$£€¥₹₩₽₱]|(?<!\w)'|'(?!\w)|\b(?:Rs\.?|USD|EUR|GBP|RM) ?(?=\d)""")


def tokenize(text: str) -> list[Token]:
    """
    >>> shape(tokenize("Find f(9): 1/2, -3, ?, 7..."))
    'wr:n,n,b,nd'
    """
    if found := _FACTORIAL.search(text):
        raise InputError(f"{quote(found[0])} is not a number that I can read: type its value.")
    text = _SLASHED_LIST.sub(lambda run: run[0].replace("/", "⫽"), _IGNORED.sub("", text))
    tokens: list[Token] = []
    for found in _TOKEN.finditer(text):
        if len(tokens) == _MAX_TOKENS:
            refuse_as_too_long(text)
        spaced = not found.start() or text[found.start() - 1].isspace()
        tokens.append(Token(_KIND_OF_GROUP[found.lastindex or 0], found[0], spaced))
    return tokens


def shape(tokens: Tokens) -> str:
    return "".join(token.kind for token in tokens)


def shape_regex(parts: str) -> re.Pattern[str]:
    """A regex over shapes, from the names of kinds: `[WORD DOTS] NUMBER+` is `[wd][n]+`."""

    def as_set(names: re.Match[str]) -> str:
        kinds = "".join(_KINDS_NAMED[name] for name in names[0].strip("[^]").split())
        return f"[{'^' * ('^' in names[0])}{re.escape(kinds)}]"

    return regex(_KIND_NAMES.sub(as_set, parts), re.VERBOSE)


def source(tokens: Tokens) -> str:
    """The tokens as they were typed."""
    text = "".join(" " * token.spaced + token.text + token.unit for token in tokens)
    return text.strip().replace("⫽", "/")


def rewrite(tokens: Tokens, form: re.Pattern[str], change: Callable[[Tokens], Tokens]) -> Tokens:
    """The tokens, with each stretch of that form changed."""
    result: list[Token] = []
    done = 0
    for found in form.finditer(shape(tokens)):
        result += [*tokens[done : found.start()], *change(tokens[found.start() : found.end()])]
        done = found.end()
    return [*result, *tokens[done:]]


def index_in(token: Token) -> str:
    """The 5 of `5th`, `f(5)` or `Figure 5`."""
    return str(_INDEX_IN_NAME.findall(token.text.replace(",", ""))[-1])
