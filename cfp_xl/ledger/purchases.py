"""A row for each purchase or application."""

from __future__ import annotations

import datetime as dt
from collections import Counter
from contextlib import suppress
from itertools import groupby

from cfp_xl.ledger import dates, farms, numbers, plant_entries, routes
from cfp_xl.ledger.blocks import Block
from cfp_xl.ledger.contents import NUTRIENTS
from cfp_xl.ledger.dates import Day
from cfp_xl.ledger.entries import Entry
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import NO_VALUE, Job, Line, Measured
from cfp_xl.ledger.sheet import Doubt, pattern, tidy
from cfp_xl.ledger.units import Unit
from cfp_xl.model.cells import Cell
from cfp_xl.model.columns import Level
from cfp_xl.text import Text

_USED = pattern(r"用|耗|施|投入|use|applied|consum")
_WHICH_YEAR = Doubt.of(
    "date",
    "年份不明：按前后各行的顺序，可能不是 {year} 年。是哪一年？ | The year is unclear: by the order of the rows it may not be {year}. Which is it?",
)


def _in_year(day: Day, year: int) -> dt.date | None:
    with suppress(ValueError):
        return day.within(year)
    return None


def _dates(job: Job, block: Block) -> dict[int, Cell]:
    """Each row's date, read with the whole column in view."""
    column = block.first.get("date")
    if column is None:
        return {}
    days: dict[int, tuple[Day, ...]] = {}
    found: dict[int, Cell] = {}
    owners = {}
    for line in Line(job, block):
        raw = line.label(column, fills=True)
        owners[line.row] = line.text("owner", fills=True)
        if raw is not None and isinstance(read := dates.readings(raw), Doubt):
            line.ask(column, read)
            found[line.row] = NO_VALUE
        elif raw is not None:
            assert not isinstance(read, Doubt)
            days[line.row] = read
    stated = Counter(read[0].year for read in days.values() if read[0].year)
    year = block.year or next((year for year, _ in stated.most_common(1)), job.year)
    rows = list(days)
    runs = [list(run) for _, run in groupby(rows, owners.get)]
    # A ledger that is sorted by plot starts its year again with each.
    by_plot = len(runs) == len({owners[row] for row in rows})
    unclear = {
        run[at] for run in (runs if by_plot else [rows]) for at in dates.of_unclear_year([days[row][0] for row in run])
    }
    before: dt.date | None = None
    for row, read in days.items():
        options = [date for day in read if (day.year or year) and (date := _in_year(day, year or 0))]
        if year and len(options) > 1:
            options = [date for date in options if abs(date.year - year) <= 1] or options
        if row in unclear or not options or len({date.year for date in options}) > 1:
            text = (
                Text.of(_WHICH_YEAR.text, year=year)
                if row in unclear and year
                else Text.of(
                    "日期不明。请按 2025-03-01 的格式填写，带上年份。 | The date is unclear. Write it like 2025-03-01, with its year."
                )
            )
            job.say(Level.ERROR, block, row, column.at, "date", text)
            found[row] = NO_VALUE
            continue
        found[row] = before = min((date for date in options if before and date >= before), default=options[0])
        if len(options) > 1:
            message = "可能是 {options}，同在一年，不影响结果。已按 {date} 记。 | This may be {options}, in the same year, which changes no result. It is taken as {date}."
            either = Text(" 或 ".join(map(str, options)), " or ".join(map(str, options)))
            job.say(Level.WARNING, block, row, column.at, "date", Text.of(message, options=either, date=before))
    return found


def _amount_column(job: Job, block: Block) -> Column | None:
    """What was used beats what was bought, and a weight beats a count of bags."""

    def merit(column: Column) -> tuple[bool, ...]:
        measured = column.unit is not None and column.unit.measure != "pack"
        return "折纯" not in column.heading, bool(_USED.search(column.heading)), measured

    columns = sorted(block.roles.get("amount", ()), key=merit, reverse=True)
    for other in columns[1:]:
        message = "有几列都像数量，已采用“{used}”。如不对，请在映射文件中改正。 | Several columns look like the amount, and “{used}” is taken. Correct the mapping file if that is wrong."
        text = Text.of(message, used=columns[0].heading)
        if merit(other) == merit(columns[0]):
            job.needs_map = True
            job.ask_loosely(block, block.heading_cell(other.at), other.at, Doubt("unknown_column", text))
        else:
            job.warn_once(block, other, "unknown_column", text)
    return next(iter(columns), None)


def _hectares(line: Line) -> float | None:
    read = line.read(column) if (column := line.first.get("area")) else None
    return (
        read.base
        if isinstance(read, Measured) and read.unit and read.unit.measure == "area" and read.number > 0
        else None
    )


def _areas(job: Job, block: Block) -> dict[str, float]:
    """A plot that the study lacks is as large as the most that was treated on it."""
    areas: dict[str, float] = {}
    for line in Line(job, block) if "area" in block.first else ():
        id = line.text("owner", fills=True)
        areas[id] = max(areas.get(id, 0), _hectares(line) or 0)
    return areas | job.areas


def _amount(entry: Entry, column: Column | None, hectares: float | None) -> Measured | str:
    line, block = entry.line, entry.line.block
    per_area = block.first.get("rate")
    content, note = tidy(entry.content), entry.note
    unit = routes.row_unit(line)
    if column and column.unit and len(block.roles["amount"]) > 1:
        unit = None
    place = column or per_area
    assert place is not None
    if isinstance(unit, Doubt):
        own = numbers.quantity(line.raw(place), block.mark)
        if isinstance(own, Doubt) or (own.number and own.unit is None):
            return routes.held(line, place, unit)
        unit = None

    def read(one: Column, unit: Unit | None) -> Measured | Doubt:
        fallback = None if one.unit or one.odd_unit or "unit" in block.first else block.unit
        return routes.unpacked(line, line.read(one, unit or fallback), content, note)

    rate = read(per_area, None if per_area.unit else unit) if per_area and line.raw(per_area) is not None else None
    if column and (line.raw(column) is not None or rate is None):
        if isinstance(total := read(column, unit), Measured):
            entry.amount = total
            plant_entries.signed(entry)
            total = entry.amount
        checked = line.checked(column, total)
        return routes.against_rate(line, column, checked, rate, hectares) if rate and hectares else checked
    assert per_area is not None
    entry.places = {**entry.places, "amount": per_area}
    found = line.checked(per_area, rate or numbers.BLANK)
    if isinstance(found, str) or not found.number or found.unit is None:
        return found
    if found.unit.per is None:
        return line.ask(per_area, Doubt.of("unit", "这是每亩还是每公顷的用量？ | Is this for each 亩 or each hectare?"))
    if (area := block.first.get("area")) is None:
        return found
    if hectares is None:
        line.ask(
            area,
            Doubt.of(
                "blank",
                "没有总用量，也读不出作业面积。面积是多少？ | There is no total, and the treated area cannot be read. What is it?",
            ),
        )
        return f"? {tidy(line.raw(per_area))}"
    return Measured(found.number * hectares / found.unit.per.base, found.unit.whole)


def read(job: Job, block: Block) -> None:
    first, days, areas = block.first, _dates(job, block), _areas(job, block)
    column, lines = _amount_column(job, block), Line(job, block)
    places = routes.places_of(lines, column or first.get("rate"))
    nutrients = {id: first[id] for id in NUTRIENTS if id in first}
    uses = farms.uses(job, block) if "item" not in first else []
    heading = places["amount"].heading if places["amount"] else ""
    for line in lines:
        hectares, date = _hectares(line), days.get(line.row)
        note = "; ".join(filter(None, (line.text("note"), line.text("voucher"))))
        words = f"{line.text('use')} {line.text('note')}"
        for use in uses:
            # Among a day's items, a blank is one that was not used on that day.
            if job.land is None or "owner" not in first or line.raw(use.column) is not None:
                entry = use.entry(line, hectares)
                entry.date, entry.note, entry.words = date, note, f"{entry.words} {words}"
                routes.add_shared(entry, areas, hectares)
        if places["amount"] is None:
            continue
        category = line.text("category", fills=True) or line.section
        content = line.label(first.get("content")) or block.fixed.get("content")
        entry = Entry(
            line, places, routes.name_of(line), "", category, None, date, content, nutrients, f"{heading} {words}", note
        )
        if entry.kind == "ignore":
            entry.leave_out()
            continue
        entry.amount = _amount(entry, column, hectares)
        routes.add_shared(entry, areas, hectares)
        if (
            hectares
            and isinstance(entry.owner, str)
            and (whole := areas.get(entry.owner))
            and not numbers.agree(hectares, whole)
        ):
            message = "作业面积与地块面积不同。用量按总量计入，地块面积不变。 | The treated area is not the plot's. The amount counts as a total, and the plot keeps its area."
            line.warn(first["area"], "treated_area", message)
