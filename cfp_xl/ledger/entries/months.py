"""A row for each item, with the months across. Years across are read too, for the study's own year."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from statistics import median

from cfp_xl.ledger import mapping, vocabulary
from cfp_xl.ledger.cells import numbers, units
from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt, Raw
from cfp_xl.ledger.cells.units import Unit
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries import amounts, labels
from cfp_xl.ledger.entries.entry import Entry, Item, entry_of, identify
from cfp_xl.ledger.entries.harvest import DIFFERS
from cfp_xl.ledger.entries.item_columns import OUTSIDE_THE_YEAR
from cfp_xl.ledger.entries.periods import name_missing_months
from cfp_xl.ledger.notices import Log, Option, confirming, of_row, of_sheet, option, unknown
from cfp_xl.ledger.tables.headings import Column
from cfp_xl.ledger.tables.stage import USE_OR_NOT
from cfp_xl.ledger.tables.table import Line, Table
from cfp_xl.locale.text import Text, _

# Multiples of a row's median. A shutdown month may be a few hundredths of it, and a wrong unit is a thousand times off.
_SLIP_ABOVE, _ODD_ABOVE, _SLIP_BELOW = 100, 8, 1 / 800
# So many months in a row that each rise by about the first are running totals, whether or not the ledger says so.
_LONG_RISE = _HALF_YEAR = 6
_PLAIN = re.compile(r"-?[0-9]+(?:[.,][0-9]{1,2}|\.[0-9]+)?")
MISSES_TEXT = _("The parts add up to {worked}. This total misses the cells that are typed as text, and is not used.")
NOT_USED = _("The parts add up to {worked}, which is not this total. It is not used: check that no row is missing.")


def periods(context: Context, table: Table, log: Log) -> list[Column]:
    spans = sorted(
        (column for column in table.roles.get("subtotal", ()) if column.span), key=lambda column: len(column.span)
    )
    if "month" not in table.roles and len(spans) < 2:
        years = table.roles.get("year", [])
        own = [column for column in years if column.year == context.year]
        if years and not own:
            doubt = Doubt.of(
                "year",
                _("There is no column for the study's year ({year}). Which is to be taken?"),
                year=context.year or "—",
            )
            answers = {column.heading: Text(column.heading, column.heading) for column in years}
            answer = log.ask_table(table, years[0], doubt, f"column for {context.year}", answers)
            own = [column for column in years if column.heading == answer]
        return own
    months = table.roles.get("month", [])
    columns, seen, before = [], dict[int, Column](), 0
    dated = {day.year for column in months for day in column.months}
    sure = {column.months[0].month for column in months if len(column.months) == 1}
    for column in months:
        # 2025.1 after September is October.
        days = [day for day in column.months if day.month not in sure] or column.months
        day = next((day for day in days if day.month == before % 12 + 1), days[0] if days else None)
        before = day.month if day else before + 1
        if day and len(months) > 12 and len(dated - {None}) > 1 and day.year not in (None, context.year or table.year):
            log.warn_once(table, column, "left_out", OUTSIDE_THE_YEAR)
        elif before in seen:
            doubt = Doubt.of(
                "duplicate",
                _("Month {month} has two columns, and this one is not counted. Does it count?"),
                month=before,
            )
            answer = log.ask_table(table, column, doubt, f"second {column.name}", USE_OR_NOT)
            columns += [column] if answer == mapping.USE else []
        else:
            seen[before] = column
            columns.append(column)
    # A quarter, or 1-2月, is a period itself where its months have no columns.
    for column in spans:
        if not seen.keys() & set(column.span):
            seen |= dict.fromkeys(column.span, column)
            columns.append(column)
    columns.sort(key=lambda column: column.at)
    name_missing_months(table, next(iter(columns), None), seen, log)
    return columns


def _months(log: Log, line: Line, columns: list[Column], unit: Unit | None, item: Item) -> dict[Column, Measured | str]:
    table, reads = line.table, dict[Column, Measured | Doubt]()
    for column in columns:
        if (merge := table.merged.get((line.row, column.at))) and merge.top == line.row and merge.left >= columns[0].at:
            log.warn(
                line, table.columns[merge.left], "merged", _("Several months share this cell, which is counted once.")
            )
        else:
            read = line.read(column, unit or (None if column.unit or "unit" in table.first else table.unit()))
            reads[column] = amounts.unpacked(line, read, item)
    cells = {column: amounts.checked(log, line, column, read, item, signed=True) for column, read in reads.items()}
    used = {column: read for column, read in cells.items() if isinstance(read, Measured) and read.number}
    measures = [read.unit and (read.unit.measure, read.per is None) for read in used.values()]
    usual = median(abs(read.base) for read in used.values()) if len(used) > 2 else None
    for (column, read), measure in zip(used.items(), measures, strict=True):
        ratio = abs(read.base) / usual if usual else 1
        if measure != max(measures, key=measures.count):
            message = _("This unit measures something else than the other months'. Check it.")
            cells[column] = log.ask(line, column, Doubt.of("unit", message))
        elif read.number < 0 and any(other.number > 0 for other in used.values()):
            cells[column] = log.doubt(line, column, amounts.NEGATIVE) or read
        elif not _SLIP_BELOW < ratio < _SLIP_ABOVE:
            message = _("This is about {ratio} times the other months. Is it in another unit?")
            doubt = Doubt.of("magnitude", message, ratio=f"{float(f'{ratio:.2g}'):g}")
            cells[column] = log.doubt(line, column, doubt) or read
        elif ratio > _ODD_ABOVE:
            log.warn(line, column, "magnitude", _("This is far above the other months. Check it."))
    return cells


def _is_running(line: Line, sizes: list[float]) -> bool:
    is_said = vocabulary.patterns("row")["running"].search(
        f"{line.table.notes} {line.text('item')} {line.text('note')}"
    )
    is_rising = len(sizes) > 2 and sizes == sorted(sizes) and sizes[-1] > 0.6 * len(sizes) * sizes[0] > 0
    return bool(is_said or len(sizes) >= _LONG_RISE) and is_rising and "total" not in line.table.roles


def is_summed(table: Table, raw: Raw) -> bool:
    """Whether Excel's SUM counts it, or did before the sheet was saved as text."""
    return isinstance(raw, float) or (table.sheet.separator is not None and bool(_PLAIN.fullmatch(str(raw))))


def _in_place(line: Line, column: Column, label: str, amount: Measured) -> Option:
    """Takes this cell's figure for the whole row."""
    changes = (of_row(line), f"{mapping.AMOUNT}{amount}"), *confirming(line.table, line.row, column.at).changes
    return Option(Text.of(label), changes)


def _wrong_totals(log: Log, line: Line, months: Mapping[Column, Measured], unit: Unit | None) -> Iterator[Column]:
    table, start, scale = line.table, -1, unit.base if unit else 1
    for column in table.columns:
        if column.role not in ("total", "subtotal") or column in months or column.year not in (None, table.year):
            continue
        if isinstance(read := line.read(column, unit), Doubt):
            continue
        before = [month for month in months if month.at < column.at]
        # A half year may follow its two quarters, and a total may stand before its months.
        spans = [[month for month in before if month.at > start], before[-6:], before[-3:], before]
        spans = [span for span in spans if span and column.role == "subtotal"] or [list(months)]
        start, stated = column.at, read.base / scale
        sums = [math.fsum(months[month].base for month in span) / scale for span in spans]
        if any(numbers.agree(abs(stated), abs(worked), len(span)) for worked, span in zip(sums, spans, strict=True)):
            continue
        plain, worked = (
            [months[month].number for month in spans[0] if is_summed(table, line.raw(month))],
            f"{sums[0]:.12g}",
        )
        # A subtotal is checked by the total beside it, and a half year's table may give the whole year's.
        is_spare = "total" in table.roles if column.role == "subtotal" else len(months) == _HALF_YEAR and table.top > 0
        if numbers.agree(stated, math.fsum(plain), len(plain)):
            log.warn(line, column, "total", MISSES_TEXT, worked=worked)
        elif (line.row, column.at) in table.sheet.formulas or is_spare:
            log.warn(line, column, "total", NOT_USED, worked=worked)
        else:
            options = [_in_place(line, column, "以此合计为准 | Take this total", read)] * (column.role == "total")
            if log.doubt(line, column, Doubt.of("total", DIFFERS, worked=worked), *options):
                yield column


def _year(log: Log, line: Line, columns: list[Column], unit: Unit | None, item: Item) -> Measured | str:
    cells = _months(log, line, columns, unit, item)
    known = {column: read for column, read in cells.items() if isinstance(read, Measured)}
    unit = next((read.unit for read in known.values() if read.number), unit or line.table.unit())
    queried, sizes = [column for column in cells if column not in known], [read.base for read in known.values()]
    if not queried and _is_running(line, sizes):
        answers = {
            "running": "是累计数，取最后一月 | They are running totals: take the last",
            mapping.USE: "是各月的数，相加 | They are each month's own: add them up",
        }
        doubt = Doubt.of("running_total", _("These rise month by month, as running totals do. Are they?"))
        if (answer := line.table.answer("rising months")) == "running":
            return known[max(known, key=lambda column: column.at)]
        if answer != mapping.USE:
            path = of_sheet(line.table, "answers", "rising months")
            log.ask_once(
                line, columns[-1], doubt, "rising", *(option(label, path, value) for value, label in answers.items())
            )
            queried = columns[-1:]
    if queried := queried or list(_wrong_totals(log, line, known, unit)):
        return unknown(
            ", ".join(line.table.sheet.address(line.row, column.at).rpartition("!")[2] for column in queried)
        )
    return Measured(units.rounded(math.fsum(sizes) / (unit.base if unit else 1)), unit)


def read(context: Context, table: Table, log: Log) -> Iterator[Entry]:
    if not (columns := periods(context, table, log)):
        return
    timed = [column for role in ("month", "year", "total", "subtotal") for column in table.roles.get(role, ())]
    places = labels.places_of(context, table.first, columns[0], **{f"amount {column.at}": column for column in timed})
    for line in table.lines:
        item, unit = labels.item_of(context, line, log), amounts.row_unit(line)
        for aside in re.findall(r"\([^()]*\)|\[[^][]*]|[/,].*", item.name):
            if (own := units.unit(aside.lstrip("/,"))) and own.measure != units.SHARE:
                unit, item = unit or own, identify(context, item.name.replace(aside, "").strip(), *item[1:3])
        if isinstance(unit, Doubt):
            amount: Measured | str = amounts.ask_row_unit(log, line, columns[0], unit)
        else:
            amount = amounts.multiplied(log, line, columns[0], _year(log, line, columns, unit, item))
        yield entry_of(line, columns[0], places, item, amount, labels.owners_of(context, line, log, item.kind))
