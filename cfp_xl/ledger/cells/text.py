"""A ledger's cell, and its text."""

import datetime as dt
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from cfp_xl.ledger.questions import Question
from cfp_xl.ledger.vocabulary import CACHED
from cfp_xl.model.cells import CellError


class Percent(NamedTuple):
    """A number in a cell that is formatted as a percentage."""

    fraction: float


class Unsure(NamedTuple):
    """A cell whose stored value may not be what its keeper sees."""

    text: str
    question: Question


Raw: TypeAlias = float | str | dt.date | Percent | Unsure | CellError | None

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"))
_DASHES = dict.fromkeys(map(ord, "−–—‐‑―"), "-")
# NFKC alone would turn 10⁴ into 104 and 5² into 52.
_POWER = re.compile(r"(?<=\d)([⁰¹²³⁴⁵⁶⁷⁸⁹½¼¾①-⑳])")
_BILINGUAL = re.compile(r"([^A-Za-z]*[\u4e00-\u9fff][^A-Za-z]*?)[ /]+([A-Za-z][^\u4e00-\u9fff]*)")
_BETWEEN_CHINESE = re.compile(r"(?<=[\u4e00-\u9fff]) (?=[\u4e00-\u9fff])")


def shown(raw: Raw) -> str:
    """A cell as its keeper sees it."""
    if isinstance(raw, str):
        return raw
    if isinstance(raw, Unsure):
        return raw.text
    if isinstance(raw, Percent):
        return f"{raw.fraction * 100:.12g}%"
    return "" if raw is None else f"{raw:.15g}" if isinstance(raw, float) else str(raw)


@lru_cache(CACHED)
def tidy(raw: Raw) -> str:
    """Without full-width forms, stray spaces, or the spaces that pad 合 计 and 尿 素."""
    if (text := shown(raw)).isascii():
        return " ".join(text.split())
    text = unicodedata.normalize("NFKC", _POWER.sub(r"^\1", text)).translate(_INVISIBLE).translate(_DASHES)
    return _BETWEEN_CHINESE.sub("", " ".join(text.split()))


def halves(text: str) -> tuple[str, ...]:
    """The Chinese and the English of 地块 Plot, or nothing."""
    found = _BILINGUAL.fullmatch(text[:200])
    return (found[1].strip(), found[2]) if found else ()


def spaced(cells: Iterable[Raw]) -> str:
    """A title's cells, tidied but for the spaces that part 单位：吨 from the next words."""
    return " ".join(tidy(word) for cell in cells for word in shown(cell).split())


@lru_cache(CACHED)
def folded(raw: Raw) -> str:
    """A text as a mapping file is searched for it."""
    return tidy(raw).lower()
