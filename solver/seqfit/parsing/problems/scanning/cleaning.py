"""A question's text in plain characters, with one way of writing each piece of notation."""

import re

from seqfit.parsing.clean.markup import plain_text
from seqfit.parsing.problems.scanning.described_sigma import with_described_sigma
from seqfit.parsing.problems.scanning.pasted_extras import with_lettered_choices, without_asides
from seqfit.parsing.problems.scanning.recurring_decimals import with_recurring_decimal
from seqfit.parsing.size_checks import check_text

# The list parser would take the 5 of `\sum^5 \frac12` for a whole part, so it is shown no \frac.
_KEPT_FRACTION = "\\Frac"
# The A of "an arithmetic series, A, has"
_SEQUENCE_NAME = re.compile(
    r"\b(?:sequence|series|progression)(?:,? )([A-Z])(?:,|(?= [a-z]{2}|\.))(?!,? ?[-\d])"
)
# Each pattern, and what stands for it. Before the characters are made plain:
_TYPESET = (
    # ∑ₖ₌₁
    (re.compile("([ₖₙᵢᵣⱼₘ])₌([₀-₉]+)"), r"_{\1=\2}"),
    (re.compile(r"\\[dtcs]?frac"), re.escape(_KEPT_FRACTION)),
    # \cdots$$as
    (re.compile(r"(?<=[a-z}])\$\$?(?=[A-Za-z])(?!th\b)"), " "),
    # 10ᵗʰ
    (re.compile("ᵗʰ|ˢᵗ|ⁿᵈ|ʳᵈ"), "th"),
    (re.compile("[ᵣ]"), "_r"),
    # \text{2,4}, 2{,}4 and 0·7 are decimals, and \text{1 034} is one number
    (
        re.compile(r"\\text\{(-?\d++),(\d\d?+|\d{4,}+)\}|(?<![\d.])(\d++)\{,\}(\d\d?+)(?!\d)"),
        r"\1\3.\2\4",
    ),
    (re.compile(r"(?:\\text\{(-?0),(\d++)\}|(?<![\d.])(0)·(\d++))"), r"\1\3.\2\4"),
    (re.compile(r"(?<=\\text\{)(-?\d{1,3}) (\d{3})(?: (\d{3}))?(?=\})"), r"\1\2\3"),
    # The marks after a formula: $\sum 2k$ (3)
    (re.compile(r"(?<=\$) +\([1-9]\)\s*\Z"), ""),
    (re.compile(r"\\(?:limits|nolimits|textstyle|rm|bf)(?![a-z])"), ""),
)
# And after:
_PLAIN = (
    # _{_(k)=_1}, which ₖ₌₁ has become
    (re.compile(r"_\{_?\(?(\w)\)?=_(\d+)\}"), r"_{\1=\2}"),
    # {T}_{10}
    (re.compile(r"(?<![\w}^_])\{(\w)\}(?=[_^])"), r"\1"),
    (re.compile(r"~|(?<=\w)\\(?=\s)"), " "),
    # A.P., which would otherwise end a sentence
    (
        re.compile(r"\b([AGH]) ?\. ?(P)\b(?: ?\.(?! +(?:Find|What|If|The|How|Det|Cal)))?", re.I),
        r"\1\2",
    ),
    (re.compile(r"\b([dsc])\.([pfd])\b\.?"), r"\1\2"),
    # term no. 5, no. of terms
    (re.compile(r"(?<=term )(?:no\b\.?|#) ?|(?:\bno\b\.?|#)(?= of\b)", re.I), "number "),
    (re.compile(r"\b(?:i\.e|e\.g|viz)\b\.?", re.I), " "),
    (re.compile(r"\b(?:etc\b\.?|and so on\b|and so forth\b)", re.I), "..."),
    # 20terms and first10, but not 2nd or a1
    (re.compile(r"(?<=\d)(?=terms?\b)|(?<=\dth)(?=term)|(?:(?<=first)|(?<=next))(?=\d)"), " "),
    (re.compile(r"[£€¥₹₦₱]|\b(?:Rs\.?|Php|K[Ss]h\.?) ?(?=\d)"), ""),
    # sum(2k + 1, k, 1, 10), as calculators take it
    (
        re.compile(
            r"(?:sum|Σ|∑) ?\(([^,\n]{1,80}), ?([a-z]) ?[,=] ?(\d+) ?(?:,|\.\.) ?(\w+)\)", re.I
        ),
        r"Σ_{\2=\3}^{\4} (\1)",
    ),
    # 2.1 Write down
    (re.compile(r"(?:(?<=[.?:] )|(?<=\n))\d{1,2}(?:\.\d{1,2}){1,2} +(?=[A-Za-z]{3,}\s)"), "! "),
    (re.compile(r" (?:raised )?to the power(?: of)? ", re.I), "^"),
    # goes up in 4s
    (re.compile(r"(?<=\bin )(\d++)'?s\b"), r"\1"),
    (re.compile(r"\b(that|which)'?s\b", re.I), r"\1 is"),
    # need 2 find
    (re.compile(r"\b(need|how|want|have|trying) 2 (?=find|work|get|do|solve)", re.I), r"\1 to "),
    # a sub n
    (re.compile(r"\b([A-Za-z]) sub ?(?=\d|[a-z]\b|\()"), r"\1_"),
    # 1/1*2 + 1/2*3 + …, where nobody means (1/2) × 3
    (re.compile(r"(?<![\d.])1/(\d++ ?[*×x] ?\d++)(?= ?\+| ?[.?]?\Z)"), r"1/(\1)"),
    (re.compile(r"(?:\+ ?-|- ?\+|±) *+(?=\.\.)"), "+ "),
    # there are total 9 terms
    (re.compile(r"(?:(?<=are )|(?<=has ))(?:a |in )?total (?:of )?(?=\w+ terms)"), ""),
    # k = 1..10
    (re.compile(r"(\b[a-z] ?= ?\d++)\.\.\.?(?=\w)"), r"\1 to "),
    # s ( n ), where every sign has been spaced
    (re.compile(r"\b([a-z]) \( (n|\d++|n [-+] \d) \)"), r"\1(\2)"),
    # 6, 10, 14, ---, 146, with nothing said to be missing
    (
        re.compile(
            r"\A(?![^\n]*(?i:missing|blank|fill))([^\n]*\d,)"
            r" ?-{3,}+ ?(?=, ?-?\d++[.?]?(?: [A-Za-z]|\Z))"
        ),
        r"\1 ...",
    ),
    (re.compile(r"\bevaluate it(?=[.\n]|\Z)"), "find the sum"),
    # the value of n ∈ ℕ, and where x ∈ ℝ
    (
        re.compile(
            r"(?<=of [nk]) ?(?:∈|\\in\b) ?[NZ]\b|,? ?(?:where |for )?\b[a-z] ?(?:∈|\\in\b) ?R\b,?"
        ),
        " ",
    ),
    (re.compile(r"(?<=[a-z]{3})\(s\)"), "s"),
    # 3 + 6 + … (n terms)
    (re.compile(r"(?<=\.\.) *\( ?(?:(?:up ?)?to )?(n|\d++) +terms ?\)"), r" to \1 terms"),
    (re.compile(r"(?<=terms )(\d++)-(?=\d++ (?:of|in|for)\b)"), r"\1 to "),
    # 50 is the ( )th term
    (re.compile(r"\bthe (?:\( *\)|_++|□|\?) ?-?th term\b"), "which term"),
    (re.compile(r"\bw/(?= )"), "with"),
    (re.compile(r"\bA\.? ?M(?:\.?'?s)?\b\.?(?<!\d AM)"), "arithmetic mean"),
    (re.compile(r"\bG\.? ?M(?:\.?'?s)?\b\.?"), "geometric mean"),
    # a n = 7 − 3n and a 1 = 4, with the subscripts pasted as they were printed
    (re.compile(r"(?<![\w=+*/-])([autTS]) (?=(?:n(?: ?[-+] ?\d)?|\d{1,3}) ?=)"), r"\1_"),
    # a 30-term arithmetic sequence
    (
        re.compile(
            r"\b(\w+)-term ((?:\w+ )?(?:sequence|series|progression|AP|GP))\b(?<!to-term sequence)"
        ),
        r"\2 with \1 terms",
    ),
    # the first term (that is S_1)
    (re.compile(r"(?<=term) \((?:that is,? | +,? *)[A-Za-z]_?\d+\)"), ""),
    # 2^n-1 (the n-1 is all in the exponent)
    (
        re.compile(
            r"\^(n ?[-+] ?1)\b(.{0,80}?)"
            r"\(?(?:the )?\1 (?:is )?(?:all )?(?:in )?(?:the )?(?:exponent|power)\)?"
        ),
        r"^(\1)\2",
    ),
    (re.compile(r"(?<=\ba)\n(?=[a-z]{3})|(?<=\ban)\n(?=[a-z]{2})"), " "),
    # A sentence that was wrapped
    (re.compile(r"(?<=[^\n=\d]{20}[a-z,])\n(?=[a-z]++\b(?![.):]| ?=))"), " "),
    # the rule is x3 + 1
    (re.compile(r"(?<=rule is )[x×*] ?(\d++),? ?\+ ?(?=\d)"), r"times \1 add "),
    (re.compile(r"(?<=rule is )[x×*] ?(\d++),? ?- ?(?=\d)"), r"times \1 subtract "),
    (re.compile(r"(?<=rule is )[x×*] ?(?=\d)"), "times "),
    (re.compile(r"(?<=rule is )\+ ?(?=\d++(?![\w(]))"), "add "),
    (re.compile(r"(?<=rule is )- ?(?=\d++(?![\w(]| ?[-+]))"), "subtract "),
    # A question's number under a heading, unless the next line has another
    (
        re.compile(
            r"\A([^\d]{1,200}\n) *+\d{1,3}(?: ?[.)] ++(?=[A-Za-z])| (?=\(a\)))"
            r"(?![^\n]*+\n *+\d++[.)])"
        ),
        r"\1",
    ),
    # Exercise 2C⏎7 The sum
    (
        re.compile(
            r"\A((?i:exercise|ex|section|chapter|unit)\b[^\n,]{0,20}\n) *+\d{1,3} ++"
            r"(?=(?:The|An?|Find|In|If|Given|For|How|What|Which|Write|Calculate) )"
        ),
        r"\1",
    ),
    # Find a⏎12 for, where a subscript was pasted on its own line
    (
        re.compile(r"\b([Ff]ind ++[autS]) *+\n(\d{1,3})(?=\s++(?:for|of|if|when|given)\b)"),
        r"\1_\2",
    ),
    # arith-⏎metic
    (re.compile(r"(?<=[a-z]{2})-\n(?=[a-z]{2})"), ""),
    # 10 min, which is no minimum
    (re.compile(r"(?<=\d) ?min\b"), " mins"),
    # n ∈ ℕ
    (re.compile(r",? ?\(?\b[nk] ?(?:∈|\\in|ϵ|ε) ?[NZ]\b(?:\^?\{?\(?[+*]\)?\}?)?\)?"), " "),
)


def cleaned(text: str) -> str:
    r"""
    >>> cleaned(r"Q4. Find $a_{10}$ of the A.P. −3, 1 [2 marks]").split()
    ['Find', 'a_{10}', 'of', 'the', 'AP', '-3,', '1']
    """
    check_text(text)
    text = with_lettered_choices(with_recurring_decimal(text))
    for pattern, plain in _TYPESET:
        text = pattern.sub(plain, text)
    text = plain_text(text).replace(_KEPT_FRACTION, "\\frac")
    for pattern, plain in _PLAIN:
        text = pattern.sub(plain, text)
    text = with_described_sigma(_without_its_name(text))
    return without_asides(text)


def _without_its_name(text: str) -> str:
    if not (found := _SEQUENCE_NAME.search(text)):
        return text
    text = text[: found.start(1)].rstrip(", ") + text[found.end() :]
    return re.sub(rf"\b(of|in) {found[1]}\b(?![_(]| ?=)", r"\1 the sequence", text)
