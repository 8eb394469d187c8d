"""One number: how it may be written, and its exact value."""

from fractions import Fraction

from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.limits import MAX_DIGITS, bits_for
from seqfit.parsing.clean.unicode import MIXED
from seqfit.parsing.regexes import regex
from seqfit.parsing.size_checks import checked, too_many_digits

_WHOLE = r"(?:[1-9]\d{0,2}(?:(?:['_]\d{3}(?!\d))++|(?:\.\d{3}(?!\d)){2,}+)|\d++)"
_DECIMAL = rf"(?:{_WHOLE}(?:\.\d++)?+|\.\d++)"
_RAISED = r"(?:\^|\*\*)(?:[-+]?\d++|\([-+]?\d++\)|\{[-+]?\d++\})"
_POWER = (
    rf"(?:{_DECIMAL}(?:[eE][-+]?\d++|[ ]?[×x*·][ ]?10{_RAISED}|(?:{_RAISED})++)?+"
    rf"|\(-?{_DECIMAL}(?:/\d++)?\)(?:{_RAISED})++)"
)
UNSIGNED = rf"(?:\d++{MIXED}\d++/\d++|{_POWER}(?:[ ]?/[ ]?(?:-?{_POWER}|\(-\d++\)))?+)"
DIGIT = regex(r"\d")
_FRACTION_BAR = regex(r"/(?!\d+\))")
_SCALE = regex(r"[eE]|[×x*·]10\^")
_SCALED_DOWN = regex(r"[eE]-|[×x*·] ?10\D+-")


def value_of(typed: str) -> Fraction:
    """The value of a signed number that the tokenizer matched.

    >>> [str(value_of(typed)) for typed in ("-2^2", "(-2)^2", "1.5e3", "1/2^3")]
    ['-4', '4', '1500', '1/8']
    """
    text = typed.replace(" ", "").replace("'", "").replace("_", "").replace("**", "^")
    sign = -1 if text.startswith("-") else 1
    whole, _, text = text.lstrip("+-").rpartition(MIXED)
    top, *bottom = _FRACTION_BAR.split(text)
    try:
        value = _power(top, typed) / (_power(bottom[0], typed) if bottom else 1)
    except ZeroDivisionError:
        raise InputError(f"{quote(typed)} divides by zero.") from None
    return checked(sign * (value + int(whole)) if whole else sign * value, typed)


def is_decimal(typed: str) -> bool:
    return typed.count(".") == 1 or bool(_SCALED_DOWN.search(typed))


def _power(text: str, typed: str) -> Fraction:
    if text.startswith("-"):
        return -_power(text[1:], typed)
    mantissa, *scale = _SCALE.split(text)
    if scale:
        return _plain(mantissa, typed) * _raised(Fraction(10), _plain(scale[0], typed), typed)
    *bases, value = (_plain(part, typed) for part in text.split("^"))
    for base in reversed(bases):
        value = _raised(base, value, typed)
    return value


def _raised(base: Fraction, exponent: Fraction, typed: str) -> Fraction:
    if exponent.denominator != 1:
        raise InputError(f"{quote(typed)} is a root, and I read only whole powers.")
    bits = max(abs(base.numerator), base.denominator).bit_length() - 1
    if max(bits, 1) * abs(exponent) > 2 * bits_for(MAX_DIGITS):
        raise too_many_digits(typed)
    return base**exponent.numerator


def _plain(text: str, typed: str) -> Fraction:
    text = text.strip("(){}")
    if len(text) > 2 * MAX_DIGITS + 2:
        raise too_many_digits(typed)
    if text.isdecimal():
        return Fraction(int(text))
    top, _, bottom = text.partition("/")
    return Fraction(top.replace(".", "") if top.count(".") > 1 else top) / int(bottom or 1)
