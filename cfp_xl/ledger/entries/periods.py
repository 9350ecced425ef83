"""Each row's date or year, read with the whole column in view, and what is of another period."""

import datetime as dt
from collections import Counter
from collections.abc import Collection, Mapping
from itertools import groupby

from cfp_xl.ledger.cells import Column, dates, pattern, tidy
from cfp_xl.ledger.cells.dates import Day
from cfp_xl.ledger.common import NO_VALUE, Context, Line, Log, Table
from cfp_xl.ledger.mapping import LEAVE_OUT, USE
from cfp_xl.ledger.questions import OPEN, QUERY, Question
from cfp_xl.locale.text import Text
from cfp_xl.model.cells import Cell

_MONTH, _YEAR_LAST = pattern("(0?[1-9]|1[0-2])月?"), dates.FORMS["year_last"]
# In months: the autumn before, and the year itself.
_LONGEST_SEASON = 18


def _readings(line: Line, column: Column, is_of_months: bool, taken: set[int]) -> tuple[Day, ...] | Question:
    """A bare month takes its year and its day from their columns. A quarter is a date unless its months are `taken`."""
    if is_of_months and (month := _MONTH.fullmatch(tidy(line.label(column)))):
        year = dates.year_in(line.text("row_year"))
        return dates.readings(f"{f'{year}年' if year else ''}{month[1]}月{line.text('day')}")
    months = dates.span(tidy(raw)) if isinstance(read := dates.readings(raw := line.label(column)), Question) else ()
    return (Day(dates.year_in(tidy(raw)), months[-1], None),) if months and taken.isdisjoint(months) else read


def _in_one_order(days: dict[int, tuple[Day, ...]], table: Table, column: Column) -> dict[int, tuple[Day, ...]]:
    """13/02/2025 in a column shows that its 01/02/2025 has the day first too."""
    rows = days if any(len(read) > 1 for read in days.values()) else {}
    leads = {row: int(found[1]) for row in rows if (found := _YEAR_LAST.match(tidy(table.sheet.at(row, column.at))))}
    sure = ((days[row][0], lead) for row, lead in leads.items() if len(days[row]) == 1)
    orders = {day.day == lead for day, lead in sure if day.day != day.month}
    fitting = {row: tuple(day for day in days[row] if {day.day == lead} == orders) for row, lead in leads.items()}
    return days | {row: read for row, read in fitting.items() if read}


def days_of(context: Context, table: Table, log: Log) -> dict[int, Cell]:
    if (column := table.first.get("date")) is None:
        return {}
    days, found, lines = dict[int, tuple[Day, ...]](), dict[int, Cell](), {line.row: line for line in table.lines}
    is_of_months, plain = column.says("of_months"), map(dates.readings, table.texts(column))
    taken = {day.month for read in plain if not isinstance(read, Question) for day in read}
    for row, line in (pair for pair in lines.items() if pair[1].label(column) is not None):
        if isinstance(read := _readings(line, column, is_of_months, taken), Question):
            log.say(read, line, column)
            found[row] = NO_VALUE
        else:
            days[row] = read
    stated = Counter(read[0].year for read in days.values() if read[0].year)
    year = table.year or next((year for year, _count in stated.most_common(1)), context.year)
    unclear = _of_unclear_year(days, lines) if stated.total() < len(days) else set()
    before: dt.date | None = None
    for row, read in _in_one_order(days, table, column).items():
        options = [date for day in read if (date := day.within(year))]
        if year and len(options) > 1:
            options = [date for date in options if abs(date.year - year) <= 1] or options
        if row in unclear or not options or (len(options) > 1 and len({date.year for date in options}) > 1):
            is_of_year = row in unclear and year
            choices = (read[0].within((year or 0) + step) for step in (-1, 0, 1)) if is_of_year else options
            asked = "unclear_year" if is_of_year else "unclear_date"
            log.say(asked, lines[row], column, year=year, choices=[str(date) for date in choices if date])
            found[row] = NO_VALUE
        elif len(options) == 1:
            found[row] = before = options[0]
        else:
            found[row] = before = min((date for date in options if before and date >= before), default=options[0])
            either = Text(" 或 ".join(map(str, options)), " or ".join(map(str, options)))
            log.say("either_date", lines[row], column, options=either, date=before)
    return found


def _of_unclear_year(days: Mapping[int, tuple[Day, ...]], lines: Mapping[int, Line]) -> set[int]:
    runs = [list(run) for _owner, run in groupby(days, lambda row: lines[row].text("owner"))]
    # A ledger that is sorted by plot starts its year again with each.
    runs = runs if len(runs) == len({lines[row].text("owner") for row in days}) else [list(days)]
    return {run[at] for run in runs for at in dates.of_unclear_year([days[row][0] for row in run])}


def name_missing_months(table: Table, column: Column | None, seen: Collection[int], log: Log, item: str = "") -> None:
    if missing := ", ".join(str(month) for month in range(1, 13) if month not in seen):
        log.say("months_missing", table, column, months=missing + f" ({item})" * bool(item))


def this_year(context: Context, table: Table, role: str, log: Log) -> list[Column]:
    years = {column.year for column in table.of_role(role)} - {None}
    wanted = context.year if context.year in years else max(filter(None, years), default=None)
    others = [column for column in table.of_role(role) if column.year not in (None, wanted) or column.says("last_year")]
    for column in others:
        log.say("column_of_other_year", table, column)
    return [column for column in table.of_role(role) if column not in others]


def other_periods(context: Context, table: Table, days: Mapping[int, Cell], log: Log) -> set[int]:
    """A plant's other years are left out. Where a farm's season starts, only its keeper knows."""
    dated = {row: day for row, day in days.items() if isinstance(day, dt.date)}
    column, years = table.first.get("date" if dated else "row_year"), {row: day.year for row, day in dated.items()}
    if column and not dated:
        years = {line.row: year for line in table.lines if (year := dates.year_in(line.text("row_year")))}
    if not (named := sorted(set(years.values()))):
        return set()
    first = min(dated.values(), default=dt.date(named[0], 1, 1))
    last = max(dated.values(), default=dt.date(named[-1], 12, 31))
    months = (last.year - first.year) * 12 + last.month - first.month
    if months < 12 and not (len(named) > 1 and "row_year" in table.first and context.land is None):
        # A farm's season may start the year before.
        own = {context.year, (context.year or 0) - bool(context.land and context.year in named)}
        strays = {row: year for row, year in years.items() if year not in own and table.year in (None, context.year)}
        if not (strays and context.year):
            return set()
        facts = {"n": len(strays), "year": max(strays.values()), "own": context.year, "first": first, "last": last}
        return set(strays if log.answer("stray_years", table, column, rows=[*strays], **facts) == LEAVE_OUT else ())
    others = {row for row, year in years.items() if year != context.year}
    is_unclear = context.year not in named or (context.land and dated)
    facts = {"first": first, "last": last, "level": OPEN if context.land and months < _LONGEST_SEASON else QUERY}
    if is_unclear and (answer := log.answer("long_period", table, column, **facts)) != "year":
        since = dates.readings(answer)
        start = None if isinstance(since, Question) else since[0]._replace(day=since[0].day or 1).within(first.year)
        if start is None and answer not in (None, USE):
            log.say("long_period", table, column, **facts)
        others = {row for row, day in dated.items() if day < (start or first)}
    if others:
        log.say("rows_of_other_years", table, column, n=len(others))
    return others
