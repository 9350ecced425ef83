"""Each row's date or year, read with the whole column in view."""

from __future__ import annotations

import datetime as dt
from collections import Counter
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from itertools import groupby

from cfp_xl.ledger import dates
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.dates import Day
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import NO_VALUE, Job, Line
from cfp_xl.ledger.sheet import Doubt, Raw, pattern, tidy
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell
from cfp_xl.model.columns import Level

_MONTH_HEADING, _MONTH = pattern("月|month"), pattern("(0?[1-9]|1[0-2])月?")
_YEAR_LAST = pattern(r"(\d\d?)[-/.]\d\d?[-/.]\d{4}")
# In months: the autumn before, and the year itself.
_LONGEST_SEASON = 18
OTHER_YEAR = _("The ledger is of {year}, and the study of {own}. Check that.")
_WHICH_YEAR = Doubt.of(
    "date",
    _("The year is unclear: by the order of the rows it may not be {year}. Which is it?"),
)


def _in_year(day: Day, year: int) -> dt.date | None:
    with suppress(ValueError):
        return day.within(year)
    return None


def _joined(line: Line, column: Column) -> Raw:
    """A month's number, with the year and the day from their own columns."""
    raw = line.label(column, fills=True)
    year, day = dates.year_in(line.text("row_year", fills=True)), line.text("day", fills=True)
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


def read(job: Job, block: Block) -> dict[int, Cell]:
    column = block.first.get("date")
    if column is None:
        return {}
    days: dict[int, tuple[Day, ...]] = {}
    found: dict[int, Cell] = {}
    owners, is_of_months = {}, _MONTH_HEADING.search(column.heading)
    for line in Line(job, block):
        raw = _joined(line, column) if is_of_months else line.label(column, fills=True)
        owners[line.row] = line.text("owner", fills=True)
        if raw is not None and isinstance(read := dates.readings(raw), Doubt):
            line.ask(column, read)
            found[line.row] = NO_VALUE
        elif raw is not None:
            assert not isinstance(read, Doubt)
            days[line.row] = read
    stated = Counter(read[0].year for read in days.values() if read[0].year)
    year = block.year or next((year for year, _unused in stated.most_common(1)), job.year)
    rows = list(days)
    runs = [list(run) for _unused, run in groupby(rows, owners.get)]
    # A ledger that is sorted by plot starts its year again with each.
    by_plot = len(runs) == len({owners[row] for row in rows})
    unclear = {
        run[at] for run in (runs if by_plot else [rows]) for at in dates.of_unclear_year([days[row][0] for row in run])
    }
    before: dt.date | None = None
    for row, read in _in_one_order(days, lambda row: block.sheet.at(row, column.at)).items():
        options = [date for day in read if (day.year or year) and (date := _in_year(day, year or 0))]
        if year and len(options) > 1:
            options = [date for date in options if abs(date.year - year) <= 1] or options
        if row in unclear or not options or len({date.year for date in options}) > 1:
            text = (
                Text.of(_WHICH_YEAR.text, year=year)
                if row in unclear and year
                else _("The date is unclear. Write it like 2025-03-01, with its year.")
            )
            job.say(Level.ERROR, block, row, column.at, "date", text)
            found[row] = NO_VALUE
            continue
        found[row] = before = min((date for date in options if before and date >= before), default=options[0])
        if len(options) > 1:
            message = _("This may be {options}, in the same year, which changes no result. It is taken as {date}.")
            either = Text(" 或 ".join(map(str, options)), " or ".join(map(str, options)))
            job.say(Level.WARNING, block, row, column.at, "date", Text.of(message, options=either, date=before))
    _keep_one_period(job, block, column, found)
    if is_of_months and job.land is None:
        name_missing_months(job, block, column, {day.month for day in found.values() if isinstance(day, dt.date)})
    return found


def name_missing_months(job: Job, block: Block, column: Column | None, seen: Collection[int]) -> None:
    if missing := [str(month) for month in range(1, 13) if month not in seen]:
        message = _("These months are missing: {months}. Check that the ledger covers the whole period.")
        job.warn_once(block, column, "months_missing", Text.of(message, months=", ".join(missing)))


def _keep_one_period(job: Job, block: Block, column: Column, found: Mapping[int, Cell]) -> None:
    """A plant's other years are passed over. Where a farm's season starts, only its keeper knows."""
    days = {day for day in found.values() if isinstance(day, dt.date)}
    months = {day.year * 12 + day.month for day in days}
    length = max(months) - min(months) + 1 if months else 0
    if job.land is None and length > 12 and any(day.year == job.year for day in days):
        others = {row for row, day in found.items() if isinstance(day, dt.date) and day.year != job.year}
        _pass_over(job, block, column, others)
    elif length > (_LONGEST_SEASON if job.land else 12):
        message = _(
            "The dates run from {first} to {last}, which is more than one period, and every row is counted. "
            "Delete those of other periods, or correct the dates."
        )
        doubt = Doubt.of("year", message, first=min(days), last=max(days))
        job.ask_loosely(block, block.heading_cell(column.at), column.at, doubt)


def _pass_over(job: Job, block: Block, column: Column, rows: set[int]) -> None:
    block.other_years |= rows
    message = _("The {n} rows of other years are not counted.")
    job.warn_once(block, column, "left_out", Text.of(message, n=len(rows)))


def keep_own_year(job: Job, block: Block) -> None:
    """Where rows have a year and no date, those of other years are passed over. A dated row may be of the season."""
    if (column := block.first.get("row_year")) is None or ("date" in block.first and job.land):
        return
    years = {line.row: dates.year_in(tidy(line.label(column, fills=True))) for line in Line(job, block)}
    named = set(filter(None, years.values()))
    if len(named) > 1 and job.year not in named:
        message = _("This table has several years, and not the study's ({year}). Check that year.")
        job.ask_loosely(
            block, block.heading_cell(column.at), column.at, Doubt.of("year", message, year=job.year or "—")
        )
    elif len(named) > 1:
        _pass_over(job, block, column, {row for row, year in years.items() if year not in (None, job.year)})
    elif job.year and named - {job.year}:
        job.warn_once(block, column, "year", Text.of(OTHER_YEAR, year=named.pop(), own=job.year))
