"""A cell as a date or a month, and the year that a ledger leaves out."""

import datetime as dt
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells.numbers import in_words
from cfp_xl.ledger.cells.text import Raw, halves, tidy
from cfp_xl.ledger.questions import QUESTIONS, Question
from cfp_xl.ledger.vocabulary import CACHED, pattern
from cfp_xl.model.cells import CellError, date_of

FORMS, _THIRDS = vocabulary.patterns("date"), vocabulary.SECTIONS["thirds"]
_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec"
_DIGITS = str.maketrans("〇○零一二三四五六七八九", "000123456789")
YEAR = pattern(r"(?<![\d.])((?:19|20)\d\d)(?!\d)")
# The serials of 1990 and 2064.
_SERIALS = range(32874, 60000)
_LONG_STEP = 120


class Day(NamedTuple):
    """`day` is None where only the month is given."""

    year: int | None
    month: int
    day: int | None

    def within(self, year: int | None) -> dt.date | None:
        """None where there is no such day."""
        with suppress(ValueError, OverflowError):
            return dt.date(self.year or year or 0, self.month, 15 if self.day is None else self.day)
        return None


def _real(*days: Day) -> tuple[Day, ...]:
    return tuple(day for day in dict.fromkeys(days) if (date := day.within(2024)) and 1950 <= date.year < 2100)


def _full(year: str) -> int:
    return int(year) + 2000 * (len(year) == 2)


def _with_name(text: str, month: int) -> tuple[Day, ...]:
    rest = pattern(r"(?<=\d)(?:st|nd|rd|th)|[-/,.']").sub(" ", FORMS["month_name"].sub(" ", text)).split()
    if not all(part.isascii() and part.isdecimal() for part in rest) or len(rest) > 2:
        return ()
    if len(rest) == 2:
        year, day = rest if len(rest[0]) == 4 else rest[::-1]
        return _real(Day(_full(year), month, int(day)))
    if rest and len(rest[0]) == 4:
        return _real(Day(int(rest[0]), month, None))
    return _real(Day(None, month, int(rest[0]) if rest else None))


def _from_parts(first: str, second: str, third: str | None, dotted: bool) -> tuple[Day, ...]:
    one, two = int(first), int(second)
    if third is not None:
        year_last = (Day(_full(third), two, one), Day(_full(third), one, two)) if len(third) in (2, 4) else ()
        year_first = (Day(_full(first), two, int(third)),) if len(first) in (2, 4) else ()
        return _real(*year_first, *year_last)
    # As a number, 2025.10 and 3.10 lose their last zero.
    seconds = (two, two * 10) if dotted and len(second) == 1 else (two,)
    if len(first) == 4:
        return _real(*(Day(one, month, None) for month in seconds))
    if len(second) == 4:
        return _real(Day(two, one, None))
    return _real(*(Day(None, one, day) for day in seconds)) or _real(Day(None, two, one))


@lru_cache(CACHED)
def readings(raw: Raw) -> tuple[Day, ...] | Question:
    """Every day that a cell may mean."""
    if isinstance(raw, dt.date):
        return (Day(raw.year, raw.month, raw.day),)
    if isinstance(raw, CellError):
        return QUESTIONS["error_value"]
    if len(text := tidy(raw).lstrip("'")) > 60:
        return QUESTIONS["not_a_date"]
    text = FORMS["extras"].sub("", text).replace("。", ".").replace("元月", "1月")
    text = FORMS["year_in_words"].sub(lambda found: found[0].translate(_DIGITS), text)
    text = FORMS["in_words"].sub(lambda found: str(own[0]) if (own := in_words(found[0])) and not own[1] else "?", text)
    days: tuple[Day, ...] = ()
    if found := pattern(r"((?:19|20)\d\d)(\d\d)(\d\d)?").fullmatch(text):
        days = _real(Day(int(found[1]), int(found[2]), int(found[3]) if found[3] else None))
    elif (found := pattern(r"(\d{5})(?:[.,]\d+)?").fullmatch(text)) and int(found[1]) in _SERIALS:
        return readings(date_of(int(found[1])))
    elif found := FORMS["chinese"].fullmatch(text):
        day = int(found[3] or _THIRDS[found[4]]) if found[3] or found[4] else None
        days = _real(Day(_full(found[1]) if found[1] else None, int(found[2]), day))
    elif found := FORMS["month_name"].search(text):
        days = _with_name(text, _MONTHS.split().index(found[1][:3].lower()) + 1)
    elif found := FORMS["parts"].fullmatch(text):
        days = _from_parts(found[1], found[2], found[3], "." in text)
    return days or QUESTIONS["not_a_date"]


def months(raw: Raw) -> tuple[Day, ...]:
    """The months that a heading may mean."""
    if isinstance(days := readings(raw), Question):
        return months(both[0]) if (both := halves(tidy(raw))) and months(both[1]) else ()
    if isinstance(raw, dt.date) or FORMS["month_name"].search(tidy(raw)):
        return days
    return tuple(day for day in days if day.day is None or (day.year and (day.day == 1 or day.day >= 28)))


@lru_cache(CACHED)
def span(text: str) -> range:
    """The months of a quarter, a half year or 1-2月."""
    if not (found := FORMS["span"].search(text)) or found[1]:
        return range(int(found[1]), int(found[2]) + 1) if found else range(0)
    sign, length = (found[3] or found[4], 3) if found[3] or found[4] else (found[5] or found[6], 6)
    before = next(signs.index(sign) for signs in ("1234", "一二三四", "上下") if sign in signs) * length
    return range(before + 1, before + length + 1)


def year_in(text: str) -> int | None:
    """The last year of a title such as 2024—2025年度."""
    return max(map(int, YEAR.findall(text)), default=None)


def of_unclear_year(days: Sequence[Day]) -> list[int]:
    """The positions of dates without a year that stand on the far side of a new year from the rest."""
    places = [day.month * 31 + (day.day or 15) for day in days]
    steps = [at for at, (before, after) in enumerate(pairwise(places), 1) if before - after > _LONG_STEP]
    if not steps or len(steps) > 2:
        return []
    early, late = range(steps[0]), range(steps[-1], len(days))
    unclear = [*early] if all(days[at].month >= 7 for at in early) else []
    if all(days[at].month <= 3 for at in late) and not unclear:
        unclear += late
    return [at for at in unclear if days[at].year is None]
