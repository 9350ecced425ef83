"""Each row's date or year, read with the whole column in view, and the rows that are of another period."""

from __future__ import annotations

import datetime as dt
from collections import Counter
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from itertools import groupby

from cfp_xl.ledger.cells import dates
from cfp_xl.ledger.cells.dates import Day
from cfp_xl.ledger.cells.text import Doubt, Raw, pattern, tidy
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.mapping import LEAVE_OUT, USE
from cfp_xl.ledger.notices import CELLS, DETAIL, NO_VALUE, OPEN, Log, option
from cfp_xl.ledger.tables.headings import Column
from cfp_xl.ledger.tables.stage import USE_OR_NOT
from cfp_xl.ledger.tables.table import Line, Table
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell

_MONTH_HEADING, _MONTH = pattern("月|month"), pattern("(0?[1-9]|1[0-2])月?")
_YEAR_LAST = pattern(r"(\d\d?)[-/.]\d\d?[-/.]\d{4}")
# In months: the autumn before, and the year itself.
_LONGEST_SEASON = 18


def _in_year(day: Day, year: int) -> dt.date | None:
    with suppress(ValueError):
        return day.within(year)
    return None


def _joined(line: Line, column: Column) -> Raw:
    """A month's number, with the year and the day from their own columns."""
    raw = line.label(column)
    year, day = dates.year_in(line.text("row_year")), line.text("day")
    if not (month := _MONTH.fullmatch(tidy(raw))):
        return raw
    return f"{f'{year}年' if year else ''}{month[1]}月{day}"


def _in_one_order(days: dict[int, tuple[Day, ...]], raw: Callable[[int], Raw]) -> dict[int, tuple[Day, ...]]:
    """13/02/2025 in a column shows that its 01/02/2025 has the day first too."""
    if all(len(read) == 1 for read in days.values()):
        return days
    leads = {row: int(found[1]) for row in days if (found := _YEAR_LAST.match(tidy(raw(row))))}
    orders = {
        days[row][0].day == lead
        for row, lead in leads.items()
        if len(days[row]) == 1 and days[row][0].day != days[row][0].month
    }
    if len(orders) != 1:
        return days
    return days | {
        row: tuple(day for day in days[row] if (day.day == lead) in orders) or days[row] for row, lead in leads.items()
    }


def days_of(context: Context, table: Table, log: Log) -> dict[int, Cell]:
    if (column := table.first.get("date")) is None:
        return {}
    days, found, lines = dict[int, tuple[Day, ...]](), dict[int, Cell](), {line.row: line for line in table.lines}
    is_of_months = _MONTH_HEADING.search(column.heading)
    for row, line in lines.items():
        if (raw := _joined(line, column) if is_of_months else line.label(column)) is None:
            continue
        if isinstance(read := dates.readings(raw), Doubt):
            log.ask(line, column, read)
            found[row] = NO_VALUE
        else:
            days[row] = read
    stated = Counter(read[0].year for read in days.values() if read[0].year)
    year = table.year or next((year for year, _count in stated.most_common(1)), context.year)
    unclear = _of_unclear_year(days, lines) if stated.total() < len(days) else set()
    before: dt.date | None = None
    for row, read in _in_one_order(days, lambda row: table.sheet.at(row, column.at)).items():
        options = [date for day in read if (day.year or year) and (date := _in_year(day, year or 0))]
        if year and len(options) > 1:
            options = [date for date in options if abs(date.year - year) <= 1] or options
        if row in unclear or not options or (len(options) > 1 and len({date.year for date in options}) > 1):
            doubt = Doubt.of("date", _("The date is unclear. Write it like 2025-03-01, with its year."))
            if row in unclear and year:
                message = _("The year is unclear: by the order of the rows it may not be {year}. Which is it?")
                doubt = Doubt.of("date", message, year=year)
                options = [date for step in (-1, 0, 1) if (date := _in_year(read[0], year + step))]
            path = CELLS, table.sheet.address(row, column.at)
            log.ask(lines[row], column, doubt, *(option(Text(day, day), path, day) for day in map(str, options)))
            found[row] = NO_VALUE
        elif len(options) == 1:
            found[row] = before = options[0]
        else:
            found[row] = before = min((date for date in options if before and date >= before), default=options[0])
            message = _("This may be {options}, in the same year, which changes no result. It is taken as {date}.")
            either = Text(" 或 ".join(map(str, options)), " or ".join(map(str, options)))
            log.warn(lines[row], column, "date", message, options=either, date=before)
    return found


def _of_unclear_year(days: Mapping[int, tuple[Day, ...]], lines: Mapping[int, Line]) -> set[int]:
    runs = [list(run) for _owner, run in groupby(days, lambda row: lines[row].text("owner"))]
    # A ledger that is sorted by plot starts its year again with each.
    runs = runs if len(runs) == len({lines[row].text("owner") for row in days}) else [list(days)]
    return {run[at] for run in runs for at in dates.of_unclear_year([days[row][0] for row in run])}


def name_missing_months(table: Table, column: Column | None, seen: Collection[int], log: Log, item: str = "") -> None:
    if missing := ", ".join(str(month) for month in range(1, 13) if month not in seen):
        message = _("These months are missing: {months}. Check that the ledger covers the whole period.")
        log.warn_once(table, column, "months_missing", message, months=missing + f" ({item})" * bool(item))


def other_periods(context: Context, table: Table, days: Mapping[int, Cell], log: Log) -> set[int]:
    """A plant's other years are left out. Where a farm's season starts, only its keeper knows."""
    dated = {row: day for row, day in days.items() if isinstance(day, dt.date)}
    column = table.first.get("date" if dated else "row_year")
    years = {row: day.year for row, day in dated.items()}
    if column and not dated:
        years = {line.row: year for line in table.lines if (year := dates.year_in(line.text("row_year")))}
    if not years:
        return set()
    others, named = {row for row, year in years.items() if year != context.year}, sorted(set(years.values()))
    first, last = (
        (min(dated.values()), max(dated.values())) if dated else (dt.date(named[0], 1, 1), dt.date(named[-1], 12, 31))
    )
    is_long = (last.year - first.year) * 12 + last.month - first.month >= (_LONGEST_SEASON if context.land else 12)
    if not is_long and not (len(named) > 1 and "row_year" in table.first and context.land is None):
        # A farm's season may start the year before.
        own = {context.year, (context.year or 0) - bool(context.land and context.year in named)}
        strays = {row: year for row, year in years.items() if year not in own and table.year in (None, context.year)}
        if not (strays and context.year):
            return set()
        message = _("{n} rows are of {year}, and the study is of {own}. They are counted. Should they be?")
        doubt = Doubt.of("year", message, n=len(strays), year=max(strays.values()), own=context.year)
        answer = log.ask_table(table, column, doubt, f"{first} to {last}", USE_OR_NOT, OPEN, rows=list(strays))
        return set(strays) if answer == LEAVE_OUT else set()
    if context.year not in named or (context.land and dated):
        message = _(
            "The dates run from {first} to {last}, which is more than one period, and every row is counted. "
            "Which rows count?"
        )
        answers = {
            USE: "全部计入 | Use them all",
            "year": "只计研究年度的 | Only those of the study's year",
            DETAIL: "只计此日期起的… | Only those from the date…",
        }
        answer = log.ask_table(
            table, column, Doubt.of("year", message, first=first, last=last), f"{first} to {last}", answers
        )
        if answer != "year":
            since = dates.readings(answer)
            if answer not in (None, USE) and isinstance(since, Doubt):
                log.ask_table(table, column, since, f"{first} to {last}", {key: answers[key] for key in (USE, "year")})
            start = first if isinstance(since, Doubt) else since[0]._replace(day=since[0].day or 1).within(first.year)
            others = {row for row, day in dated.items() if day < start}
    if others:
        log.warn_once(table, column, "left_out", _("The {n} rows of other years are not counted."), n=len(others))
    return others
