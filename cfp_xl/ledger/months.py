"""A row for each item, with the months across. Years across are read too, for the study's own year."""

from __future__ import annotations

import math
import re
from statistics import median

from cfp_xl.ledger import numbers, plant_entries, routes, totals, units
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.contents import NUTRIENTS
from cfp_xl.ledger.entries import Entry
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import Job, Line, Measured, unknown
from cfp_xl.ledger.sheet import Doubt, tidy
from cfp_xl.ledger.units import Unit
from cfp_xl.text import Text

# Multiples of a row's median. A shutdown month may be a few hundredths of it, and a wrong unit is a thousand times off.
_SLIP_ABOVE, _ODD_ABOVE, _SLIP_BELOW = 100, 8, 1 / 800


def _periods(job: Job, block: Block) -> list[Column]:
    if "month" not in block.roles:
        years = block.roles.get("year", [])
        own = [column for column in years if column.year == job.year]
        if years and not own:
            message = "没有研究年份（{year}）的一列。请核对研究的年份。 | There is no column for the study's year ({year}). Check that year."
            job.ask_loosely(block, block.top, years[0].at, Doubt.of("year", message, year=job.year or "—"))
        return own
    columns, seen, before = [], dict[int, Column](), 0
    dated = {day.year for column in block.roles["month"] for day in column.months}
    sure = {column.months[0].month for column in block.roles["month"] if len(column.months) == 1}
    for column in block.roles["month"]:
        # 2025.1 after September is October.
        days = [day for day in column.months if day.month not in sure] or column.months
        day = next((day for day in days if day.month == before % 12 + 1), days[0] if days else None)
        before = day.month if day else before + 1
        if (
            day
            and len(block.roles["month"]) > 12
            and len(dated - {None}) > 1
            and day.year not in (None, job.year or block.year)
        ):
            job.warn_once(
                block,
                column,
                "left_out",
                Text.of("不在核算年内，没有计入。 | This is outside the year, and is not counted."),
            )
        elif before in seen:
            message = "{month} 月有两列。请删去一列，或在映射文件中把它设为 ignore。 | Month {month} has two columns. Delete one, or set it to ignore in the mapping file."
            job.needs_map = True
            job.ask_loosely(
                block, block.heading_cell(column.at), column.at, Doubt.of("duplicate", message, month=before)
            )
        else:
            seen[before] = column
            columns.append(column)
    if missing := [str(month) for month in range(1, 13) if month not in seen]:
        message = "没有这些月份的列：{months}。请核对台账是否覆盖整个核算期。 | There is no column for these months: {months}. Check that the ledger covers the whole period."
        job.warn_once(
            block, columns[0] if columns else None, "months_missing", Text.of(message, months=", ".join(missing))
        )
    return columns


def _cells(entry: Entry, columns: list[Column], unit: Unit | None) -> dict[Column, Measured | str]:
    line, block = entry.line, entry.line.block
    is_export = entry.kind == "steam" and plant_entries.is_export(entry.name, entry.category)
    reads: dict[Column, Measured | Doubt] = {}
    for column in columns:
        if (merge := block.merged.get((line.row, column.at))) and merge.top == line.row and merge.left >= columns[0].at:
            message = "几个月合并在一个单元格里，只计一次。 | Several months share this cell, which is counted once."
            line.warn(block.columns[merge.left], "merged", message)
        else:
            read = line.read(column, unit or (None if column.unit or "unit" in block.first else block.unit))
            reads[column] = routes.unpacked(line, read, str(entry.content or ""), entry.note)
    sign = -1 if is_export and all(isinstance(read, Doubt) or read.number <= 0 for read in reads.values()) else 1
    cells: dict[Column, Measured | str] = {}
    for column, read in reads.items():
        found = line.checked(column, read if isinstance(read, Doubt) else read._replace(number=sign * read.number))
        cells[column] = found if isinstance(found, str) else found._replace(number=sign * found.number + 0.0)
    return cells


def _query_slips(line: Line, cells: dict[Column, Measured | str]) -> None:
    used = {column: read for column, read in cells.items() if isinstance(read, Measured) and read.number}
    measures = [read.unit and (read.unit.measure, read.unit.per is None) for read in used.values()]
    usual = median(abs(read.base) for read in used.values()) if len(used) > 2 else None
    for (column, read), measure in zip(used.items(), measures, strict=True):
        ratio = abs(read.base) / usual if usual else 1
        if measure != max(measures, key=measures.count):
            cells[column] = line.ask(
                column,
                Doubt.of(
                    "unit",
                    "单位与其他月份不是同一种量。请核对。 | This unit measures something else than the other months'. Check it.",
                ),
            )
        elif not _SLIP_BELOW < ratio < _SLIP_ABOVE:
            message = "约为其他月份的 {ratio} 倍。是否填错了单位？ | This is about {ratio} times the other months. Is it in another unit?"
            cells[column] = line.ask(column, Doubt.of("magnitude", message, ratio=f"{float(f'{ratio:.2g}'):g}"))
        elif ratio > _ODD_ABOVE:
            line.warn(column, "magnitude", "比其他月份高得多。请核对。 | This is far above the other months. Check it.")


def _year(entry: Entry, columns: list[Column]) -> Measured | str:
    line, block = entry.line, entry.line.block
    if isinstance(unit := routes.row_unit(line), Doubt):
        return routes.held(line, columns[0], unit)
    for aside in re.findall(r"\([^()]*\)", entry.name):
        if (own := units.unit(aside)) and own.measure != units.SHARE:
            unit, entry.name = unit or own, entry.name.replace(aside, "").strip()
    cells, entry.unit = _cells(entry, columns, unit), unit
    _query_slips(line, cells)
    known = {column: read for column, read in cells.items() if isinstance(read, Measured)}
    unit = next((read.unit for read in known.values() if read.number), unit or block.unit)
    queried = [block.sheet.address(line.row, column.at).rpartition("!")[2] for column in cells if column not in known]
    whole = math.fsum(read.base for read in known.values()) / (unit.base if unit else 1)
    if not queried:
        queried = totals.across(line, known, unit)
    if queried:
        return unknown(f"{', '.join(queried)}")
    return Measured(units.rounded(whole), unit)


def read(job: Job, block: Block) -> None:
    if not (columns := _periods(job, block)):
        return
    lines, first = Line(job, block), block.first
    places = routes.places_of(lines, columns[0])
    nutrients = {id: first[id] for id in NUTRIENTS if id in first}
    for line in lines:
        category, note = line.text("category", fills=True) or line.section, line.as_typed("note")
        content = line.label(first.get("content")) or block.fixed.get("content")
        words = f"{line.text('use')} {tidy(note)}"
        entry = Entry(line, places, routes.name_of(line), "", category, None, None, content, nutrients, words, note)
        if entry.kind == "ignore":
            entry.leave_out()
            continue
        entry.amount = _year(entry, columns)
        plant_entries.signed(entry)
        routes.add_shared(entry, job.areas)


def check_meter(job: Job, block: Block) -> None:
    """Meter readings say again what a ledger says, so they are compared with it and never added."""
    first, used = block.first, []
    for line in Line(job, block):
        reads = [line.read(first[role]) for role in ("opening", "closing", "multiplier") if role in first]
        figures = [read.number for read in reads if isinstance(read, Measured)]
        if len(figures) < len(reads) or figures[1] < figures[0]:
            line.warn(
                first["closing"],
                "meter",
                "这一行的表底无法读出或倒退，所以没有核对。 | These readings cannot be read or run backwards, so nothing is compared.",
            )
            return
        used.append((figures[1] - figures[0]) * math.prod(figures[2:]))
    metered, booked = math.fsum(used), []
    for record in job.records:
        if record.cells.get("name", record.cells.get("energy")) == "电力":
            amount, unit = record.cells["amount"], units.unit(str(record.cells.get("unit", "kWh")))
            booked.append(amount * unit.base if isinstance(amount, float) and unit and not unit.per else math.nan)
    whole = math.fsum(booked) if booked else math.nan
    if math.isnan(whole):
        message = "抄表记录只用于核对，不导入。表计用量为 {metered}。 | Meter readings are only compared, and never imported. They come to {metered}."
    elif not numbers.agree(whole, metered) and abs(whole - metered) > 0.001 * metered:
        message = "表计用量为 {metered}，台账的电量为 {booked} kWh。若是同一块电表，请核对。 | The meter gives {metered}, and the ledger {booked} kWh of electricity. Check them if they are the same supply."
    else:
        return
    job.warn_once(block, first["closing"], "meter", Text.of(message, metered=f"{metered:.10g}", booked=f"{whole:.10g}"))
