"""The figures, units and statuses in a document's text. Each is a token."""

from __future__ import annotations

import re
import unicodedata
from decimal import Decimal

_NUMBER = r"(?:(?<![0-9A-Za-z%])[-+])?(?<![0-9A-Za-z.])[0-9]+(?:,[0-9]{3})*(?:\.[0-9]+)?%?"
_STATUS = (
    r"DRAFT|[Ii]s a draft|[为是]草稿|草稿|[Nn]ot (?:been )?verified|未经(?:第三方)?核查|for comparison only|仅供对照"
    r"|[Pp]rovisional|暂定|[Gg]rade [1-4](?![0-9])|[一二三四]级|not larger than|不大于"
)
# In a table these are verdicts, and in prose ordinary words.
_VERDICTS = r"[Uu]nmet|missing|draft|Warning|未满足|未达要求|缺少说明|提醒"
UNIT = r"(?:kg|t|g) CO2e?(?:/(?:kg|t|hm2))?"
# A number that only points somewhere, or is part of a name.
_REFERENCE = re.compile(
    r"(?i:\b(?:eq|tables?|figure|annex|appendix|clauses?|section|part|seed|cfp-xl|method|library)"
    r" +[A-Z]?\.?[0-9][0-9.]*)"
    r"|(?:式|表|图|附件|附录|第|方法|因子库) *[A-Z]?\.?[0-9][0-9.]*|[0-9]+(?:\.[0-9]+){2,}|[0-9a-f]{16,}"
)
_IN_PROSE = re.compile(rf"(?P<status>{_STATUS})|(?P<unit>{UNIT})|[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}|{_NUMBER}")
_IN_A_TABLE = re.compile(_IN_PROSE.pattern.replace("(?P<status>", f"(?P<status>{_VERDICTS}|"))
_MINUS = str.maketrans("−–", "--")
_LONGEST_WORDING = 12


def plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_MINUS)


def is_status(token: str) -> bool:
    return bool(re.fullmatch(f"{_STATUS}|{_VERDICTS}", token))


def value(token: str) -> Decimal | None:
    return Decimal(token.replace(",", "").rstrip("%")) if re.fullmatch(_NUMBER, token) else None


def found_in(text: str, *, is_short_cell: bool = False) -> list[str]:
    pattern = _IN_A_TABLE if is_short_cell else _IN_PROSE
    return [found[0] for found in pattern.finditer(_REFERENCE.sub(" ", plain(text)))]


def wording(text: str) -> str:
    """The text with a # for each token."""
    return _IN_PROSE.sub("#", plain(text))


def is_figure(cell: str) -> bool:
    """Whether a cell holds little besides its tokens."""
    return len(wording(cell).replace("#", "")) < _LONGEST_WORDING


def ends_in_a_number(token: str) -> bool:
    return token[-1] in "0123456789%"


def same(wanted: str, found: str, *, rounded: bool = False) -> bool:
    """With `rounded`, two numbers may be one figure written to different decimals."""
    ours, theirs = value(wanted), value(found)
    if ours is None or theirs is None or wanted.endswith("%") != found.endswith("%"):
        return wanted.lower().replace("been ", "") == found.lower().replace("been ", "")
    places = {Decimal(1).scaleb(int(number.as_tuple().exponent)) for number in (ours, theirs)}
    return abs(ours - theirs) <= (sum(places) / 2 if rounded and len(places) > 1 else 0)
