"""The phrases of a question that hold a number which is not a term."""

import re

from seqfit.display.prose import quote
from seqfit.parsing.regexes import regex

_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
NUMBER_WORDS = (
    {word: value for value, word in enumerate(_SMALL.split())}
    | {word: 10 * tens for tens, word in enumerate(_TENS.split(), 2)}
    | {"hundred": 100, "thousand": 10**3, "million": 10**6, "billion": 10**9}
)
_IRREGULAR = {"one": "first", "two": "second", "three": "third", "five": "fifth"}
_IRREGULAR |= {"eight": "eighth", "nine": "ninth", "twelve": "twelfth"}
ORDINAL_WORDS = {
    _IRREGULAR.get(word, f"{word}th".replace("yth", "ieth")): value
    for word, value in NUMBER_WORDS.items()
}
_CARDINAL = f"(?:{'|'.join(NUMBER_WORDS)})\\b"
_LEADING = rf"(?:{_CARDINAL}(?:(?<=hundred) and | |-)){{0,4}}"
_AMOUNT = rf"(\d++|{_LEADING}{_CARDINAL})"
_ORDINAL = rf"{_LEADING}(?:{'|'.join(ORDINAL_WORDS)})\b"
_TERM = r"(?:term|number|value|element|entr(?:y|ie)|item|member|figure|pattern|shape|row|one)"
_KIND_OF = r"(?:(?:more|further|missing|consecutive) )?"


def _phrase(words: str) -> re.Pattern[str]:
    return regex(words.replace(" ", "[ ]{1,3}"), re.IGNORECASE)


_SPELLED_ORDINAL = _phrase(rf"\b{_ORDINAL}(?=(?:(?:,| and)(?: the)? [\w-]++){{0,3}} {_TERM}| is\b)")
_NEXT = _phrase(
    rf"\b(?:next|following|another) {_AMOUNT}(?= {_KIND_OF}{_TERM}| (?:of|in|for|after|please)\b"
    rf"|[:?]|\.?\s*+\Z)|\bnext ({_CARDINAL})|(?<![\w.,/-]){_AMOUNT} (?:more|further|next) {_TERM}s?"
)
_FIRST = _phrase(rf"\b(?:first|1st|up to) {_AMOUNT}(?= {_KIND_OF}{_TERM}| (?:of|in|are)\b|:)")
_TERMS_NUMBERED = _phrase(r"\bterms (\d++) and (\d++)(?= (?:of|in|for)\b|[.?]?\s*+\Z)")
_SUM = _phrase(r"\bsum\b")
_BEGINS = r"(?:start|begin|count)\w{0,4} (?:at|from|with)"
_START = _phrase(
    rf"\b(?:{_BEGINS}|from) [nxk]\s?=\s?(-?\d++)"
    rf"|\b(?:(?:count|index|number)(?:ing|ed) from|(?:[nxk]|index) {_BEGINS}|offset:?)"
    r" (-?\d++|zero|one)\b"
    r"|\b[nk]\s?(?:≥|>=)\s?(-?\d++)"
    r"|\b([01]|zero)[-\s](?:indexed|based)"
)
_PART = r"\d++(?:\.\d++){0,3}+(?:[a-z]\b|\([a-z]{1,3}\))?+"
_LABELS = (
    "q|qn|question|problem|prob|exercise|ex|example|task|part|page|pg|p|chapter|ch|section|unit|"
    "lesson|grade|class|homework|hw|worksheet|sheet|quiz|test|paper|table|no|nr"
)
ASIDE = _phrase(
    rf"\b(?:q|qn|ex|hw)\.?{_PART}[.):]?"
    rf"|(?<!\w)(?<!term\s)(?<!number\s)#{_PART}[.):]?(?!,\s?\d)"
    rf"|\b(?:{_LABELS})\.? #?{_PART}(?:[.):](?!\d)|(?=,? [a-z(]|,?\s?-\s|\s*+\Z| -?\d++, ))"
    rf"|\A\s*+(?:question|problem|exercise) {_PART}(?=\s)"
    r"|[(\[]\d++ (?:marks?|points?|pts?)[)\]]"
    r"|(?<![\d,])\d++ marks?\b(?![,;]|\s\d)(?<!,\s.{7})"
    r"|\bA\d{6}\b:?"
    r"|(?<!\d)\d++(?:st|nd|rd|th)[-\s](?:diff|grade|degree|order|question|year|part\b|problem|try)"
    r"|\b(?:degree|order) \d\b(?![\s,;]*+[-\d])"
)
_CHOICE = r"(?<![^\s.?,;])\(?{}[).:]\s*+[-$£€]?[\d.]"
_CHOICES = [
    (regex(_CHOICE.format(first)), regex(_CHOICE.format(second)))
    for first, second in ("ab", "AB", (r"(?<=\()1(?=\))", r"(?<=\()2(?=\))"), ("i", "ii"))
]
_CHOICE_HEADING = _phrase(r"\b(?:options|choices|answers|alternatives)\b(?: are)?\s?:?\s*+[-(\[\d]")
_TWO_NUMBERS = regex(r"\d[,;\s]++[-$£€]?[\d?_]")
_WHOLE_WORD = regex(r"\w+")


def split_wording(text: str, notes: list[str]) -> tuple[str, dict[str, str]]:
    """The text without those phrases, and the options that they mean. Ordinals stay, in digits.

    >>> split_wording("Q4. Give the next two terms after the first 3 terms", [])[1]
    {'first': '3', 'next': '2'}
    """
    options = {}
    text = _without_choices(text, notes)
    for name, phrase in (("start", _START), ("first", _FIRST), ("next", _NEXT)):
        if found := phrase.search(text):
            options[name] = _in_digits(found[found.lastindex or 0])
            text = phrase.sub(" the ", text)
    if "first" in options and _SUM.search(text):
        del options["first"]
        notes.append("I find the rule and its terms, but not their sum.")
    text = _TERMS_NUMBERED.sub(r"term \1 and term \2", text)
    text = _SPELLED_ORDINAL.sub(lambda found: f"{_in_digits(found[0])}th", text)
    # A stop, so that an aside inside the list cannot join its two halves.
    return ASIDE.sub(lambda aside: " ! " if aside.start() else " ", text), options


def _without_choices(text: str, notes: list[str]) -> str:
    terms = _TWO_NUMBERS.search(text)
    if not terms:
        return text
    starts = [
        found.start()
        for first, second in _CHOICES
        if (found := first.search(text, terms.end())) and second.search(text, found.end())
    ]
    if heading := _CHOICE_HEADING.search(text, terms.end()):
        starts.append(heading.start())
    if starts:
        notes.append(f"Left out the answer choices, {quote(text[min(starts) :], 24)}.")
    return text[: min(starts, default=None)]


def _in_digits(amount: str) -> str:
    if amount[-1].isdecimal():
        return amount
    thousands = total = 0
    for word in _WHOLE_WORD.findall(amount.casefold()):
        value = NUMBER_WORDS.get(word) or ORDINAL_WORDS.get(word, 0)
        total = max(total, 1) * value if value >= 100 else total + value
        if value >= 1000:
            thousands, total = thousands + total, 0
    return str(thousands + total)
