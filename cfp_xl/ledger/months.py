"""A row for each item, with the months across. Years across are read too, for the study's own year."""

from __future__ import annotations

import math
import re
from statistics import median

from cfp_xl.ledger import plant_entries, routes, row_dates, totals, units, wholes
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.contents import NUTRIENTS
from cfp_xl.ledger.entries import Entry
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import Job, Line, Measured, unknown
from cfp_xl.ledger.sheet import Doubt, pattern, tidy
from cfp_xl.ledger.units import Unit
from cfp_xl.locale.text import _

# Multiples of a row's median. A shutdown month may be a few hundredths of it, and a wrong unit is a thousand times off.
_SLIP_ABOVE, _ODD_ABOVE, _SLIP_BELOW = 100, 8, 1 / 800
# So many months in a row that each rise by about the first are running totals, whether or not the ledger says so.
_LONG_RISE = 6
_RUNNING = pattern(r"累计|cumulative|year.to.date|\bytd\b")


def _periods(job: Job, block: Block) -> list[Column]:
    spans = sorted((one for one in block.roles.get("subtotal", ()) if one.span), key=lambda one: len(one.span))
    if "month" not in block.roles and len(spans) < 2:
        years = block.roles.get("year", [])
        own = [column for column in years if column.year == job.year]
        if years and not own:
            message = _("There is no column for the study's year ({year}). Check that year.")
            job.ask_loosely(block, block.top, years[0].at, Doubt.of("year", message, year=job.year or "—"))
        return own
    months = block.roles.get("month", [])
    columns, seen, before = [], dict[int, Column](), 0
    dated = {day.year for column in months for day in column.months}
    sure = {column.months[0].month for column in months if len(column.months) == 1}
    for column in months:
        # 2025.1 after September is October.
        days = [day for day in column.months if day.month not in sure] or column.months
        day = next((day for day in days if day.month == before % 12 + 1), days[0] if days else None)
        before = day.month if day else before + 1
        if day and len(months) > 12 and len(dated - {None}) > 1 and day.year not in (None, job.year or block.year):
            job.warn_once(
                block,
                column,
                "left_out",
                _("This is outside the year, and is not counted."),
            )
        elif before in seen:
            message = _("Month {month} has two columns. Delete one, or set it to ignore in the mapping file.")
            job.needs_map = True
            job.ask_loosely(
                block, block.heading_cell(column.at), column.at, Doubt.of("duplicate", message, month=before)
            )
        else:
            seen[before] = column
            columns.append(column)
    # A quarter, or 1-2月, is a period itself where its months have no columns.
    for column in spans:
        if not seen.keys() & set(column.span):
            seen |= dict.fromkeys(column.span, column)
            columns.append(column)
    columns.sort(key=lambda one: one.at)
    row_dates.name_missing_months(job, block, next(iter(columns), None), seen)
    return columns


def _cells(entry: Entry, columns: list[Column], unit: Unit | None) -> dict[Column, Measured | str]:
    line, block = entry.line, entry.line.block
    is_export = entry.kind == "steam" and plant_entries.is_export(entry.name, entry.category)
    reads: dict[Column, Measured | Doubt] = {}
    for column in columns:
        if (merge := block.merged.get((line.row, column.at))) and merge.top == line.row and merge.left >= columns[0].at:
            message = _("Several months share this cell, which is counted once.")
            line.warn(block.columns[merge.left], "merged", message)
        else:
            read = line.read(column, unit or (None if column.unit or "unit" in block.first else block.unit()))
            reads[column] = routes.unpacked(line, read, tidy(entry.content), entry.name, entry.note)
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
                    _("This unit measures something else than the other months'. Check it."),
                ),
            )
        elif not _SLIP_BELOW < ratio < _SLIP_ABOVE:
            message = _("This is about {ratio} times the other months. Is it in another unit?")
            cells[column] = line.ask(column, Doubt.of("magnitude", message, ratio=f"{float(f'{ratio:.2g}'):g}"))
        elif ratio > _ODD_ABOVE:
            line.warn(column, "magnitude", _("This is far above the other months. Check it."))


def _is_running(line: Line, amounts: list[float]) -> bool:
    is_said = _RUNNING.search(f"{line.block.notes} {line.text('item')} {line.text('note')}")
    is_rising = len(amounts) > 2 and amounts == sorted(amounts) and amounts[-1] > 0.6 * len(amounts) * amounts[0] > 0
    return bool(is_said or len(amounts) >= _LONG_RISE) and is_rising and "total" not in line.block.roles


def _year(entry: Entry, columns: list[Column]) -> Measured | str:
    line, block = entry.line, entry.line.block
    if isinstance(unit := routes.row_unit(line), Doubt):
        return routes.held(line, columns[0], unit)
    for aside in re.findall(r"\([^()]*\)|\[[^][]*]|[/,].*", entry.name):
        if (own := units.unit(aside.lstrip("/,"))) and own.measure != units.SHARE:
            unit = unit or own
            entry.rename(entry.name.replace(aside, "").strip())
    cells, entry.unit = _cells(entry, columns, unit), unit
    _query_slips(line, cells)
    known = {column: read for column, read in cells.items() if isinstance(read, Measured)}
    unit = next((read.unit for read in known.values() if read.number), unit or block.unit())
    queried = [block.sheet.address(line.row, column.at).rpartition("!")[2] for column in cells if column not in known]
    whole = math.fsum(read.base for read in known.values()) / (unit.base if unit else 1)
    if not queried and _is_running(line, [read.base for read in known.values()]):
        message = _("These rise month by month, as running totals do. Give each month's own amount.")
        return line.ask(columns[-1], Doubt.of("running_total", message))
    if not queried:
        queried = totals.across(line, known, unit)
    if queried:
        return unknown(f"{', '.join(queried)}")
    return Measured(units.rounded(whole), unit)


def read(job: Job, block: Block) -> None:
    if not (columns := _periods(job, block)):
        return
    doubted = wholes.sort_out(job, block, columns)
    lines, first = Line(job, block), block.first
    places = routes.places_of(lines, columns[0])
    nutrients = {id: first[id] for id in NUTRIENTS if id in first}
    for line in lines:
        category, note = line.text("category", fills=True) or line.section, line.as_typed("note")
        content = routes.content_of(line)
        words = f"{line.text('use')} {tidy(note)}"
        entry = Entry(line, places, routes.name_of(line), "", category, None, None, content, nutrients, words, note)
        if routes.is_left_out(entry):
            continue
        entry.amount = _year(entry, columns)
        if line.row in doubted and not entry.mapped.kind:
            line.ask(first["item"], wholes.WHOLE_OR_PART)
            entry.hold()
        plant_entries.signed(entry)
        routes.add_shared(entry, job.areas)
