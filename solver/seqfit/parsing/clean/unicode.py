"""One spelling for each digit, sign and space that Unicode offers."""

import re
import unicodedata

from seqfit.parsing.regexes import regex

# Joins the parts of a mixed number where the source leaves no doubt, as in 1½.
MIXED = "\N{INVISIBLE PLUS}"

_THIN = "\u00a0\u2007\u2009\u202f"
_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱˣᵏ", "₀₁₂₃₄₅₆₇₈₉₊₋ₙₖᵢₓ"
_GLYPHS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
_SPELLINGS = {
    "−–—―‐‑‒﹣－➖˗─": "-",
    "⁄∕÷": "/",
    "…⋯‥᠁": "...",
    "、،､": ", ",
    "؛": ";",
    "؟❓❔": "?",
    "٫": ".",
    "。": ". ",
    "٬’‘ʼ′´": "'",
    "“”„«»″": '"',
    "→⇒⟶⟹➡➔➜⇨↦": "→",
    "□☐▢◻⬜■◯○⬚": "□",
    "⋅∙∗✕✖⨯": "×",
    "⟨〈【「": "(",
    "⟩〉】」": ")",
    "│┃¦": "|",
    "º˚": "°",
    "\r\v\f\x85\u2028\u2029": "\n",
    "\ufe0e\ufe0f": "",
}
_KNOWN = {sign: plain for signs, plain in _SPELLINGS.items() for sign in signs}
_KNOWN |= {sign: sign for sign in f"\t\n°{_THIN}{_RAISED}{_LOWERED}{_GLYPHS}"}
_THIN_GROUPS = regex(
    rf"(?<![\d.])(?<!\d[{_THIN}])[1-9]\d{{0,2}}(?:[{_THIN}]\d{{3}})++(?![{_THIN}]?\d)"
)
_BADGE = regex("[0-9]\ufe0f?\u20e3|[①-⒛❶-➓]")
_SMALL_FRACTION = regex(rf"[{_GLYPHS}]|(?<![⁰¹²³⁴-⁹])[⁰¹²³⁴-⁹]++/[₀-₉]+")
_SCRIPT = regex(f"[{_RAISED}]+|[{_LOWERED}]+")
_THIN_SPACE = regex(f"[{_THIN}]")


def plain_characters(text: str) -> str:
    """
    >>> plain_characters("−٣, ２³, a₁, ¾")
    '-3, 2^3, a_1, 3/4'
    """
    text = text.replace("\r\n", "\n")
    if not text.isascii():
        text = _BADGE.sub(" ", text)
    text = text.translate({ord(sign): _plain(sign) for sign in set(text)})
    if text.isascii():
        return text
    return _without_thin_spaces(_SCRIPT.sub(_script, _SMALL_FRACTION.sub(_fraction, text)))


def _plain(sign: str) -> str:
    if sign in _KNOWN:
        return _KNOWN[sign]
    category = unicodedata.category(sign)
    if category == "Nd":
        return str(unicodedata.decimal(sign))
    if category == "Cf":
        return ""
    # Emoji and their skin tones are decoration.
    if category in ("Zs", "Cc") or (category in ("So", "Sk") and sign > "\u2300"):
        return " "
    compatible = unicodedata.normalize("NFKC", sign)
    return compatible if len(compatible) <= 3 else sign


def _fraction(found: re.Match[str]) -> str:
    before = found.string[found.start() - 1 : found.start()]
    lead = MIXED if before.isdecimal() else " " if before and before in _GLYPHS else ""
    after = " " if found.string[found.end() : found.end() + 1].isalnum() else ""
    return lead + unicodedata.normalize("NFKC", found[0]).replace("⁄", "/") + after


def _script(found: re.Match[str]) -> str:
    mark = "^" if found[0][0] in _RAISED else "_"
    plain = unicodedata.normalize("NFKC", found[0]).replace("−", "-")
    return f"{mark}{plain}" if plain.isdecimal() else f"{mark}({plain})"


def _without_thin_spaces(text: str) -> str:
    """Thin spaces group digits, unless they are all that separates a list like 100 200 300."""
    if len(_THIN_GROUPS.findall(text)) > 1:
        text = _THIN_GROUPS.sub(lambda number: _THIN_SPACE.sub("'", number[0]), text)
    return _THIN_SPACE.sub(" ", text)
