"""How typed text becomes a key for look-ups, the same in a formula and in Python.

A key stands between bars, so that no engine reads it as a number or a comparison, and so that it can be found whole
in a list of spellings such as `|磷酸二铵|二铵|dap|`. Wildcards become their full-width twins, which match only themselves.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

BAR = "|"
# MATCH and COUNTIF fail on longer text.
LONGEST_KEY = 250

_WILDCARDS = (("~", "～"), ("*", "＊"), ("?", "？"))
_WIDE_SPACES = (("\u3000", " "), ("\u00a0", " "))
_NO_SPACES = (("\u3000", ""), ("\u00a0", ""), (" ", ""), ("（", "("), ("）", ")"))


@dataclass(frozen=True)
class KeyStyle:
    replacements: tuple[tuple[str, str], ...]
    lower: bool = False

    @cached_property
    def _trims(self) -> bool:
        return (" ", "") not in self.replacements

    @cached_property
    def formula(self) -> str:
        text = "{0}"
        for old, new in self.replacements:
            text = f'SUBSTITUTE({text},"{old}","{new}")'
        text = f"TRIM({text})" if self._trims else text
        text = f"LOWER({text})" if self.lower else text
        return f'"{BAR}"&{text}&"{BAR}"'

    def __call__(self, text: str) -> str:
        if not text.isalnum():
            for old, new in self.replacements:
                text = text.replace(old, new)
            text = " ".join(filter(None, text.split(" ")))
        return BAR + (text.lower() if self.lower else text) + BAR

    @cached_property
    def listing(self) -> KeyStyle:
        """The style for a list of spellings, whose bars stay bars."""
        return KeyStyle(tuple(pair for pair in self.replacements if pair[0] != BAR), self.lower)


# An id is read as typed.
ID = KeyStyle((*_WIDE_SPACES, *_WILDCARDS, (BAR, "｜")))
NAME = KeyStyle((*_NO_SPACES, *_WILDCARDS, (BAR, "｜")), lower=True)
# A unit keeps its case: mWh is not MWh.
UNIT = KeyStyle((*_NO_SPACES, *_WILDCARDS, (BAR, "｜"), ("／", "/")))
# A whole row's inputs, joined.
ROW = KeyStyle((*_WIDE_SPACES, *_WILDCARDS))
