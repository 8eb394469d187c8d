"""Arrays copied from a program, as the list or the two rows that they hold."""

import re

from seqfit.parsing.regexes import regex

_NUMBER = r"[-+]?+(?:\d++\.?+\d*+|\.\d++)(?:[eE][-+]?+\d++)?+(?:/\d++)?+[fFdDL]?+"
_ARRAY = regex(
    rf"""(?<!\w) ["']?+ (?P<name> [A-Za-z_]\w{{0,30}}+ ) ["']?+ (?:\[\w{{0,9}}\])?+
    (?: :[ ]*+ [\w<>\[\];, ]{{1,20}}? (?=[ ]*+=) )?  # its type, where that comes after
    [ ]*+ (?: :?= | <- | : | (?=\{{) ) \s*+
    (?: new[ ] )?+ [\w.!]{{0,20}}+ (?:\[\])?+ [ ]*+ [(\[{{]{{1,2}}+ \s*+
    (?P<items> {_NUMBER} (?: (?:\s*+,\s*+|\s++) {_NUMBER} )++ )
    \s*+ ,?+ \s*+ [)\]}}]{{1,2}}+ ;?+""",
    re.VERBOSE,
)
_ROW = rf"\[ ?{_NUMBER}(?:(?:, ?| ){_NUMBER}){{2,}}+ ?\]"
_SIDE_BY_SIDE = regex(rf"\A\s*+(?:\[ ?(?=\[))?({_ROW})[,;]? ?({_ROW})(?: ?\])?\s*+\Z")
_ITEM = regex(_NUMBER)
_AXIS_NAME = regex(r"(?i)(?:data|list|arr)?_?([xy])(?:s|_?(?:val|data|list|arr|coord|point)\w*)?")
_CODE_MARK = regex(r"[\[{]|<-")
_LONGEST = 50_000  # characters; a list that is longer has no declaration worth the search


def without_program_syntax(text: str) -> str:
    """
    >>> without_program_syntax("double xs[2] = {0, 1}; ys = np.array([4.5f, 7])").split("\\n")
    ['double ', 'x: 0; 1', ' ', 'y: 4.5; 7', '']
    """
    if len(text) > _LONGEST or not _CODE_MARK.search(text):
        return text
    text = with_an_array_a_line(text)
    arrays = list(_ARRAY.finditer(text))
    # With no sign of code, a lone array may be words and a bracketed list, which are read as such.
    is_declared = len(arrays) == 1 and arrays[0][0].endswith(";")
    return _ARRAY.sub(_as_row, text) if len(arrays) == 2 or is_declared else text


def with_an_array_a_line(text: str) -> str:
    return _SIDE_BY_SIDE.sub(r"\1\n\2", text)


def _as_row(array: re.Match[str]) -> str:
    axis = _AXIS_NAME.fullmatch(array["name"])
    name = axis[1] if axis else array["name"].strip("_0123456789").split("_")[0]
    items = (item.rstrip("fFdDL").rstrip(".") for item in _ITEM.findall(array["items"]))
    return f"\n{name}: {'; '.join(items)}\n"
