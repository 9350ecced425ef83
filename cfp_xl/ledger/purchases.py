"""A row for each purchase or application."""

from __future__ import annotations

import datetime as dt
from collections import Counter
from contextlib import suppress
from itertools import groupby, pairwise

from cfp_xl.ledger import dates, farms, numbers, plant_entries, routes
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.contents import NUTRIENTS
from cfp_xl.ledger.dates import Day
from cfp_xl.ledger.entries import Entry
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import NO_VALUE, Job, Line, Measured, unknown
from cfp_xl.ledger.sheet import Doubt, pattern, tidy
from cfp_xl.ledger.units import Unit
from cfp_xl.model.cells import Cell
from cfp_xl.model.columns import Level
from cfp_xl.text import Text

_OF_AN_ITEM = ("item", "amount", "rate", "unit", "content", "pack", *NUTRIENTS)
_MONTH_HEADING, _MONTH = pattern("月份|month"), pattern("0?[1-9]|1[0-2]")
_VOID = pattern(r"作废|退货|退回|已退|红冲|冲销|未使用|\b(?:void|cancell?ed|returned|unused)\b")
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
        if raw is not None and _MONTH_HEADING.search(column.heading) and _MONTH.fullmatch(tidy(raw)):
            raw = f"{tidy(raw)}月"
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
    per_area = line.first.get("rate")
    content, note = tidy(entry.content), entry.note
    unit = routes.row_unit(line)
    if column and column.unit and line.first is block.first and len(block.roles["amount"]) > 1:
        unit = None
    place = column or per_area
    assert place is not None
    if isinstance(unit, Doubt):
        own = numbers.quantity(line.raw(place), block.mark)
        if isinstance(own, Doubt) or (own.number and own.unit is None):
            return routes.held(line, place, unit)
        unit = None

    def read(one: Column, unit: Unit | None) -> Measured | Doubt:
        fallback = None if one.unit or one.odd_unit or "unit" in line.first else block.unit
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
    if (area := line.first.get("area")) is None:
        return found
    if hectares is None:
        line.ask(
            area,
            Doubt.of(
                "blank",
                "没有总用量，也读不出作业面积。面积是多少？ | There is no total, and the treated area cannot be read. What is it?",
            ),
        )
        return unknown(line.raw(per_area))
    return Measured(found.number * hectares / found.unit.per.base, found.unit.whole)


def _groups(block: Block) -> list[dict[str, Column]]:
    """Items side by side, as in 肥料, 用量, 农药, 用量. Each has the columns from its name up to the next."""
    starts = [column.at for column in block.roles.get("item", ())]
    spans = [block.columns[start:end] for start, end in pairwise([*starts, len(block.columns)])]
    groups = [{column.role: column for column in reversed(span) if column.role in _OF_AN_ITEM} for span in spans]
    shared = {role: column for role, column in block.first.items() if role not in _OF_AN_ITEM}
    is_whole = len(groups) > 1 and all({"amount", "rate"} & set(group) for group in groups)
    return [shared | group for group in groups] if is_whole else []


def _read_items(lines: Line, column: Column | None, days: dict[int, Cell], areas: dict[str, float]) -> None:
    first, block = lines.first, lines.block
    places = routes.places_of(lines, amount := column or first["rate"])
    nutrients = {id: first[id] for id in NUTRIENTS if id in first}
    own = [one for role, one in first.items() if role in _OF_AN_ITEM]
    is_alone = first is block.first and "use_of" not in first
    for line in lines:
        if not is_alone and all(line.raw(one) is None for one in own):
            line.label(first.get("owner"), fills=True)
            continue
        entry = Entry(line, places, routes.name_of(line), "", date=days.get(line.row), nutrients=nutrients)
        entry.category = line.text("category", fills=True) or line.section or amount.heading.rpartition("/")[0]
        entry.content = line.label(first.get("content")) or block.fixed.get("content")
        entry.words, entry.note = (
            f"{amount.heading} {line.text('use')} {line.text('note')}",
            line.as_typed("note", "voucher"),
        )
        if entry.kind == "ignore":
            line.label(first.get("owner"), fills=True)
            entry.leave_out()
            continue
        entry.amount = _amount(entry, column, hectares := _hectares(line))
        if _VOID.search(entry.words) and not entry.is_none:
            message = "备注说这一行已作废或有退货。实际用了多少？ | The note says that this was cancelled or returned. How much was used?"
            entry.ask("note", "void", message)
            entry.hold()
        routes.add_shared(entry, areas, hectares)
        whole = areas.get(entry.owner) if isinstance(entry.owner, str) else None
        if hectares and whole and not numbers.agree(hectares, whole):
            message = "作业面积与地块面积不同。用量按总量计入，地块面积不变。 | The treated area is not the plot's. The amount counts as a total, and the plot keeps its area."
            line.warn(first["area"], "treated_area", message)


def _read_columns(job: Job, block: Block, days: dict[int, Cell], areas: dict[str, float]) -> None:
    """Items that have a column each."""
    uses = farms.uses(job, block)
    # In a log of days' work a blank is an item that was not used that day. Among a plant's months it is unknown.
    is_log = job.land is not None and bool({"owner", "item"} & set(block.first))
    for line in Line(job, block) if uses else ():
        hectares = _hectares(line)
        line.label(block.first.get("owner"), fills=True)
        for use in uses:
            if not is_log or line.raw(use.column) is not None:
                entry = use.entry(line, hectares)
                entry.date, entry.note = days.get(line.row), line.as_typed("note", "voucher")
                entry.words += f" {line.text('use')} {line.text('note')}"
                routes.add_shared(entry, areas, hectares)


def read(job: Job, block: Block) -> None:
    days, areas = _dates(job, block), _areas(job, block)
    _read_columns(job, block, days, areas)
    for first in (groups := _groups(block)):
        _read_items(Line(job, block, first), first.get("amount"), days, areas)
    if not groups and {"amount", "rate"} & set(block.first):
        _read_items(Line(job, block), _amount_column(job, block), days, areas)
