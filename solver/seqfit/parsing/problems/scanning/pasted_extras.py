"""What is pasted along with a question: its number, its marks, talk, and unlettered choices."""

import re
from string import ascii_uppercase

from seqfit.parsing.clean.english_phrases import ASIDE

# ○ 62,500, as an online quiz lists its choices
_RADIO_BUTTON = re.compile(r"^[ \t]*[○◯⭘🔘](?=[ \t]*\S)", re.MULTILINE)
# ['3.5', '4', '8/3'] and ['A)8', 'B)9', 'C)10'], as a program prints them
_QUOTED_CHOICES = re.compile(r"(?<=s: )\[(?:'[^'\n]{1,60}', ){2,5}'[^'\n]{1,60}'\](?=\s*\Z)")
_OWN_LETTER = re.compile(r"^[A-Ea-e] ?\) ?")
_NUMBERING = re.compile(
    r"""\A\s*+\(?\d{1,3}(?:\.\d{1,2}){0,2}[.):]\s*+(?=[A-Za-z(])(?!\(?\d)  # 4. Find
    | \A\s*+\(?\d{1,3}[.)][ ]++(?=[-\d][^\n]*+\Z)(?!.*\s\d[.)]\s)          # 4) 3, 7, 11
    | \A\s*+\d{1,2}(?:\.\d{1,2}){0,2}[ ]++(?=(?-i:[A-Z][a-z]+|A)[ ][a-z])    # 2.1 Given the
    | (?<=[.?\s])(?<![,;=]\s)\[\d{1,2}\](?![,;]) | (?<=[.?]\s)\(\d{1,2}\)(?=[ ]*+$)  # [3] marks
    | \A\s*+(?:ex|exercise|example|misc)\.?[ ]?\d{1,2}(?:\.\d{1,2}|[a-z])?  # Ex 9.2, 7
      ,[ ]?\d{1,2}[.)]?(?=[ ][a-z])
    | \b(?:exercises|problems|questions)[ ]\d{1,3}[ ]?(?:-|to|through|and)[ ]?\d{1,3}\b
    | \b(?:edexcel|aqa|ocr|mei)[ ](?:c|fp|p)[1-4]\b | \bnat[ ]5\b(?:/higher)?
    | \b(?:calc|precalc|algebra)[ ][1-3](?=[ ][a-z]{3})
    | \(total[^()\n]{0,40}marks?\)
    | [(\[](?:cbse|ncert|waec|neco|jamb|utme|wassce|jee|aqa|edexcel|ocr|ib)\b[^()\[\]\n]{0,30}[)\]]
    | \b(?:cbse|waec|neco|jamb|utme|wassce|jee)[ ]\d{4}\b
    | \b(?:year|yr|grade|gr|class|std|form|algebra|alg|calc|precalc)[ ]?\d{1,2}\b
      (?=[ ](?:maths?|student|homework|hw|here|and|so|question|test|exam)|[.:]\s|,[ ][a-z])
    | (?<=\bin[ ])(?:yr|grade|class|algebra)[ ]?\d{1,2}\b | (?<=m[ ]in[ ])year[ ]\d{1,2}\b
    | (?:(?<=for[ ])|(?<=like[ ])|(?<=spent[ ])|(?<=due[ ]in[ ])|(?<=(?:test|exam)[ ]in[ ]))
      \d{1,2}[ ]?(?:hours?|hrs?|mins?|minutes)\b
    | \baged?[ ]\d{1,2}\b | \b\d{1,2}[- ]?(?:years?|yrs?)[- ]old\b
    | (?<=\bim[ ])1\d\b(?![,.]?[ ]?\d)
    | \b\d{1,2}[ ](?:questions|problems|exercises)\b
    | (?<=(?:test|exam)[ ]in[ ])\d{1,2}[ ](?:days?|weeks?)\b
    | ^\d{1,3}[ ]\|[ ]p[ ]?a[ ]?g[ ]?e\b(?:\n\d{1,3}\.)?
    | (?<=[a-z][ ])\d[ ](?-i:Answers?)\s*\Z
    | \battempt[ ]\d[ ](?:out[ ])?of[ ]\d\b | (?<![\d/])\d\d/\d\d/(?:20)?\d\d(?![\d/])
    | \bpage[ ]\d{1,3}[ ]of[ ]\d{1,3}\b | [(\[][ ]?\d{1,2}[ ]?(?:mks?|marks?|pts?)[ ]?[)\]]
    | [(\[](?:maximum|max|total)[ ]marks?:?[ ]\d{1,2}[)\]] | (?<=[a-z],[ ])\[\d{1,2}\]
    | (?<=tried[ ])\d{1,2}[ ]times | <3\b(?![.,]?\d)(?<=[a-z]{2}[ ]<3)""",
    re.VERBOSE | re.IGNORECASE | re.MULTILINE,
)
# Talk that holds a number or a word of mathematics, and says nothing of the sequence.
_TALK = re.compile(
    r"""\b(?:deadline|due)(?:[ ](?:is|at|by))*+[ ]\d{1,2}(?::\d\d(?:[ ]?[ap]m)?|[ ]?[ap]m)\b
    | \b(?:club|class|lesson|school|lunch|library|test|exam)[ ]            # lunch ends at 2
      (?:starts|begins|ends|closes|finishes)[ ]at[ ]\d{1,2}(?::\d\d)?(?:[ ]?[ap]m)?
      (?=[ ]*+(?:[)!?\n]|[.,][ ]?[a-z]|\.?\Z))
    | \b(?:two|three|four|[2-4])[- ]part[ ](?:q|question|problem)\b
    | \bwithout[ ](?:using[ ])?an?[ ]calculator\b
    | \b(?:theorem|definition|equation|table)[ ]\d{1,2}\.\d{1,2}\b(?![ ]?[-+*/=,^(])
    | (?:(?<=use[ ])|(?<=using[ ]))(?:[a-z',-]++[ ]){1,5}
      (?:technique|trick|method|notation[ ]rules)\b
    | \bwithout[ ](?:adding|writing|listing|counting|calculating|working|doing|expanding|using)
      (?:[ ](?:them|it|everything|all|up|out|a|the|calculator|formula
        |by|hand|lol|pls|one|1|term|terms|each|every))*+
      (?=[ ]*+(?:[.,!?\n]|\Z))
    | \b(?:confused|thrown|stuck)[ ](?:by|about|on|with)[ ]the[ ]          # confused by the minus
      (?:minus|negative|power|exponent)(?:[ ]sign)?s?(?=[ ]*+(?:[.,!?)\n]|\Z))
    | (?:(?<=use[ ]the[ ])|(?<=used[ ]the[ ])|(?<=using[ ]the[ ])|(?<=tried[ ]the[ ]))
      quadratic[ ]formula(?=[ ](?:and|but|to[ ]find[ ]n\b)|[.,!?\n]|\Z)
    | \bquadratic[ ]formula(?=[ ](?:gave|gives[ ]me|didn'?t|isn'?t)\b)""",
    re.VERBOSE | re.IGNORECASE,
)
# What the list parser passes over, but a whole question may need: "2nd difference", "find p. 3"
_NO_ASIDE = re.compile(r"\d++[a-z]{2}[-\s](?:diff|partial|year)|p\b", re.IGNORECASE)


def without_asides(text: str) -> str:
    return ASIDE.sub(_gap, _NUMBERING.sub(_gap, _TALK.sub(_gap, text)))


def with_lettered_choices(text: str) -> str:
    if quoted := _QUOTED_CHOICES.search(text):
        choices = (_OWN_LETTER.sub("", each) for each in quoted[0].strip("[']").split("', '"))
        text = "\n○ ".join([text[: quoted.start()], *choices])
    letters = iter(ascii_uppercase)
    return _RADIO_BUTTON.sub(lambda _: f"{next(letters)})", text, 8)


def _gap(aside: re.Match[str]) -> str:
    """A full stop where the aside stood between two numbers, so that it cannot join them."""
    if _NO_ASIDE.match(aside.string, aside.start()):
        return aside[0]
    before = aside.string[max(aside.start() - 3, 0) : aside.start()]
    after = aside.string[aside.end() : aside.end() + 3]
    if before.endswith("(") and after.startswith(")"):
        return "  "  # since `( )` would be a blank to fill in
    return " . " if re.search(r"\d", before) and re.search(r"\d", after) else " "
