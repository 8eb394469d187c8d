"""Regexes that cost nothing until they are used.

Each has a name, and the tests hold an input that it takes and one that it leaves (regexes.txt).
"""

import re
from typing import cast


class _Uncompiled:
    def __init__(self, pattern: str, flags: int) -> None:
        self._arguments = pattern, flags

    def __getattr__(self, name: str) -> object:
        """Python calls this only for what is not yet set, so once for each method."""
        setattr(self, name, value := getattr(re.compile(*self._arguments), name))
        return value


def regex(pattern: str, flags: int = 0) -> re.Pattern[str]:
    return cast(re.Pattern[str], _Uncompiled(pattern, flags))
