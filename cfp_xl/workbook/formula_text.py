"""Whether two formulas are the same, however the program that saved them spells things."""

from __future__ import annotations

import re
from functools import lru_cache

# A range to the foot of a sheet ends lower than this, less any rows that were deleted.
_NEAR_THE_END = 40_000
_THIS_ROW = re.compile(r"[\w.]+\[\[#This Row\],\[([^\]]*)\](:\[[^\]]*\])?\]")
_BARE = re.compile(r"\w+")
_TOKEN = re.compile(
    r'"(?:[^"]|"")*"|\[[^\[\]]*\]|(?P<cell>\$?[A-Z]{1,3}\$?[0-9]+)(?![\w.(])|(?P<number>[0-9.]+(?:E[+-]?[0-9]+)?)|(?P<word>[^\W0-9][\w.]*(?:\(\))?)|\s+',
    re.IGNORECASE,
)


def _plain(token: re.Match[str]) -> str:
    text = token[0]
    if token["cell"]:
        column, row = re.findall(r"[A-Z]+|[0-9]+", text.upper())
        return f"{column}{'∞' if f'${row}' in text and int(row) > _NEAR_THE_END else row}"
    if token["number"]:
        return f"{float(text):.14g}" if text.count(".") < 2 and text != "." else text
    if token["word"]:
        word = re.sub(r"^_XL(FN|UDF)\.", "", text.upper())
        return word.removesuffix("()") if word in ("TRUE()", "FALSE()") else word
    return text.strip()


@lru_cache(4096)
def plain(formula: str) -> str:
    return _TOKEN.sub(_plain, formula)


def as_shown(formula: str) -> str:
    """With `[@x]` for a cell of a Table's own row, as Excel's formula bar has it."""

    def shown(found: re.Match[str]) -> str:
        return f"[@{found[1]}]" if _BARE.fullmatch(found[1]) and not found[2] else f"[@[{found[1]}]{found[2] or ''}]"

    return _THIS_ROW.sub(shown, formula)


def same(found: str, expected: str) -> bool:
    if found == expected or (
        '"' not in found and found.replace("TRUE()", "TRUE").replace("FALSE()", "FALSE") == expected
    ):
        return True
    return plain(found) == plain(expected)
