"""A recurring decimal that is wanted as a fraction, written as the geometric series that it is."""

import re
from fractions import Fraction

_LEAD = r"(?<![\d.,])(?P<sign>[-−])?(?P<whole>\d{0,9})(?:\.|(?<=\d),(?=\d*\\))(?P<fixed>\d{0,9}?)"
_DOT = "\u0307"
_RECURRING = [
    re.compile(_LEAD + block)
    for block in (
        r" ?\\(?:overline|bar|overset\{[―¯-]\}) ?\{?(?P<block>\d{1,9})\}?",  # 0.1\overline{45}
        rf"(?P<block>\d{_DOT}(?:\d{{0,7}}\d{_DOT})?)",  # 0.14̇5̇
        r"(?P<block>(?:\d\u0305){1,9})",  # 0.14̅5̅
        r"(?P<block>(?:\\dot ?\{\d\})(?:\d{0,7}\\dot ?\{\d\})?)",  # 0.1\dot{4}\dot{5}
        r"\((?P<block>\d{1,9})\)",  # 0.1(45)
        r"(?P<block>\d{1,9}?)(?P=block){1,12}(?: ?(?:\.{3,}|…|\\[lc]?dots)| recurring| repeating)",
        r"(?P<block>\d)(?<=\.\d) (?:recurring|repeating)",  # 0.7 recurring
    )
]
_WANTS_A_FRACTION = re.compile(r"fraction|rational|ratio of (?:two )?integers|[pam] ?/ ?[qbn]\b")
# 0.1, 0.2 and 3 × and "the first term", which make it another question
_MORE = re.compile(
    r"\d ?[,+*×/] ?[\d ]|[-+*×/=] +[.?$]| [-+*×/] "
    r"|\b(?:(?<!lowest )terms?|times|plus|minus|reciprocal|numerator|denominator)\b"
)


def with_recurring_decimal(text: str) -> str:
    r"""Other texts are unchanged, and so is one with a list or a second decimal in it.

    >>> with_recurring_decimal("0.1666... as a fraction")
    '1/10 + \\sum_{k=1}^{\\infty} (6/100) × (1/10)^(k-1)'
    """
    if not _WANTS_A_FRACTION.search(text):
        return text
    rest, sums = text, set[str]()
    for pattern in _RECURRING:
        sums |= set(map(_series, pattern.finditer(rest)))
        rest = pattern.sub(" ", rest)
    return sums.pop() if len(sums) == 1 and not _MORE.search(rest) else text


def _series(found: re.Match[str]) -> str:
    block, fixed = re.sub(r"\D", "", found["block"]), found["fixed"]
    first = f"{int(block)}/{10 ** (len(fixed) + len(block))}"
    series = rf"\sum_{{k=1}}^{{\infty}} ({first}) × (1/{10 ** len(block)})^(k-1)"
    head = int(f"0{found['whole']}{fixed}")
    total = f"{Fraction(head, 10 ** len(fixed))} + {series}" if head else series
    return f"-({total})" if found["sign"] else total
