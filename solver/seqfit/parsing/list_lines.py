"""The lines of a text that each hold a list, with the words that they share."""

from dataclasses import dataclass

from seqfit.errors import InputError
from seqfit.parsing.clean.markup import plain_text
from seqfit.parsing.clean.program_arrays import with_an_array_a_line
from seqfit.parsing.from_text import parse
from seqfit.parsing.regexes import regex
from seqfit.question import Question

_MOST_LISTS, _FEWEST_TERMS, _LONGEST_TEXT = 12, 3, 4_000
_LIST_LINE = regex(
    r"""(?x) \s*+ (?: (?P<label> \(? (?: \d{1,2} | [A-Za-z] | [ivx]{2,4} ) [.)] (?=\s) )
        | (?P<words> .* [A-Za-z] (?: .*: | \s ) ) )?
    (?P<terms> [-+\d\s.,;/?_\[\]{}()]++ ) (?P<options> (?: \s*+ [a-z]++ = \S++ )*+ ) \s*+"""
)
_TWO_TERMS = regex(r"\d[,;\s]++-?\d")
_ENDS_A_LIST = regex(r"(?:\.\.\.|[?_\]}])[\s.]*+\Z")


@dataclass(frozen=True)
class ListLine:
    text: str  # a whole question: this line, among the words that all the lines share
    terms: str
    question: Question
    is_set_apart: bool  # by a label of its own, or by an ending such as dots

    @property
    def runs_on(self) -> bool:
        return self.terms.endswith((",", ";"))


def list_lines(text: str) -> list[ListLine]:
    """Empty, unless there are several such lines and no terms elsewhere.

    >>> [line.text for line in list_lines("Find the 9th term:\\na) 1, 3, 5\\nb) 2, 4, 8")]
    ['Find the 9th term:\\n1, 3, 5', 'Find the 9th term:\\n2, 4, 8']
    """
    text = with_an_array_a_line(text)
    if "\n" not in text or len(text) > _LONGEST_TEXT:
        return []
    lines = [line for line in plain_text(text).splitlines() if line.strip()]
    places = [at for at, line in enumerate(lines) if _TWO_TERMS.search(line)]
    if not 1 < len(places) <= _MOST_LISTS or places[-1] - places[0] >= len(places):
        return []
    found = [match for at in places if (match := _LIST_LINE.fullmatch(lines[at]))]
    if len(found) < len(places):
        return []
    above, below = lines[: places[0]], lines[places[-1] + 1 :]
    if all(match["words"] is None for match in found[1:]):
        above.append(found[0]["words"] or "")
    below += [found[-1]["options"]]
    result = []
    for match in found:
        terms = match["terms"].strip()
        try:
            question = parse(terms)
        except InputError:
            return []
        if len(question.points) < _FEWEST_TERMS or question.start_given:
            return []
        own = "" if match["words"] in above else match["words"] or ""
        whole = "\n".join(filter(None, [*above, own + terms, *below]))
        set_apart = bool(match["label"] or _ENDS_A_LIST.search(terms))
        result.append(ListLine(whole, terms, question, set_apart))
    return result
