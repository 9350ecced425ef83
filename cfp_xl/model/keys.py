"""How typed text becomes a key for look-ups.

A key stands between bars, so that no engine reads it as a number or a comparison, and so that it can be found whole
in a list of spellings such as `|磷酸二铵|二铵|dap|`. Wildcards become their full-width twins, which match
only themselves.

YAML forgives more spellings than a short formula can. A workbook is therefore read with the `strict` style, as its
formulas read it, and is written with spellings that both styles read alike.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

BAR = "|"
# MATCH and COUNTIF fail on longer text.
LONGEST_KEY = 250

Replacements = tuple[tuple[str, str], ...]
_WILDCARDS = (("~", "～"), ("*", "＊"), ("?", "？"))
_WIDE_SPACES = (("\u3000", " "), ("\u00a0", " "))
_NO_SPACES = ((" ", ""),)
_BRACKETS = (("（", "("), ("）", ")"))


@dataclass(frozen=True)
class KeyStyle:
    """Formulas make the `replacements`. Only Python makes those that are `forgiven`."""

    replacements: Replacements
    forgiven: Replacements = ()
    lower: bool = False

    @cached_property
    def formula(self) -> str:
        text = "{0}" if _NO_SPACES[0] in self.replacements else "TRIM({0})"
        for old, new in self.replacements:
            text = f'SUBSTITUTE({text},"{old}","{new}")'
        text = f"LOWER({text})" if self.lower else text
        return f'"{BAR}"&{text}&"{BAR}"'

    def __call__(self, text: str) -> str:
        if not text.isalnum():
            for old, new in (*self.forgiven, *self.replacements):
                text = text.replace(old, new)
            text = " ".join(filter(None, text.split(" ")))
        return BAR + (text.lower() if self.lower else text) + BAR

    @cached_property
    def strict(self) -> KeyStyle:
        return KeyStyle(self.replacements, (), self.lower)

    @cached_property
    def listing(self) -> KeyStyle:
        """The style for a list of spellings, whose bars stay bars."""
        return KeyStyle(self.replacements, tuple(pair for pair in self.forgiven if pair[0] != BAR), self.lower)

    def tidied(self, text: str) -> str:
        """With what is forgiven put right, but for brackets: those go by the name that is listed."""
        for old, new in (pair for pair in self.forgiven if pair not in _BRACKETS):
            text = text.replace(old, new)
        return text


# An id is read as typed.
ID = KeyStyle(_WILDCARDS, _WIDE_SPACES)
NAME = KeyStyle((*_NO_SPACES, *_WILDCARDS), (*_WIDE_SPACES, *_BRACKETS, (BAR, "｜")), lower=True)
# A unit keeps its case: mWh is not MWh. The check of its case refuses a wildcard too.
UNIT = KeyStyle(_NO_SPACES, (*_WIDE_SPACES, *_BRACKETS, (BAR, "｜"), ("／", "/")))
# A whole row's inputs, joined.
ROW = KeyStyle(_WILDCARDS)
