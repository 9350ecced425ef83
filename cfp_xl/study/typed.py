"""Parse text into a cell of its column's type."""

from __future__ import annotations

import datetime as dt
import math
import re

from cfp_xl.model.cells import Cell
from cfp_xl.model.columns import Input

_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {ord("−"): ord("-")}
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))
# No separators and no percent sign: "1,500" is 1.5 to some, and Python alone would read "1_0" and "nan".
_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_DATE = re.compile(r"([0-9]{4})\s*[-/.年]\s*([0-9]{1,2})\s*[-/.月]\s*([0-9]{1,2})\s*日?(?:[ T][0-9:.]+)?")


def folded(text: str) -> str:
    return text.translate(_FULL_WIDTH).translate(_INVISIBLE).strip()


def number(text: str) -> float | None:
    value = float(text) if _NUMBER.fullmatch(text := folded(text)) else math.nan
    return value if math.isfinite(value) else None


def date(text: str) -> dt.date | None:
    """Only year-first spellings: 01/02/2025 could be either month."""
    try:
        return dt.date(*map(int, parts.groups())) if (parts := _DATE.fullmatch(folded(text))) else None
    except ValueError:
        return None


def cell(column: Input, text: str | None) -> Cell:
    """Text that its column cannot read stays as it is, for a finding to name."""
    if text is None or not text.strip():
        return None
    read = number(text) if column.holds == "number" else date(text) if column.holds == "date" else None
    return text if read is None else read
