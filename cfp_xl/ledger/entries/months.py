"""A row for each item, with the months across. Years across are read too, for the study's own year."""

from collections.abc import Iterator
from statistics import median

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import Column, Quantity, Unit, dates, numbers
from cfp_xl.ledger.common import Context, Entry, Item, Line, Log, Table, amounts, entry_of, unknown
from cfp_xl.ledger.entries import labels
from cfp_xl.ledger.entries.periods import name_missing_months
from cfp_xl.ledger.mapping import USE

# Multiples of a row's median. A shutdown month may be a few hundredths of it, and a wrong unit is a thousand times off.
_ODD_ABOVE, _SLIP_BELOW = 8, 1 / 800
# So many months in a row that each rise by about the first are running totals, whether or not the ledger says so.
_LONG_RISE = 6
_TIMED = ("month", "year", "total", "subtotal", "factor")


def _periods(context: Context, table: Table, log: Log) -> list[Column]:
    spans = sorted((column for column in table.of_role("subtotal") if column.span), key=lambda column: len(column.span))
    months, years = table.of_role("month"), table.of_role("year")
    if not months and len(spans) < 2:
        if (own := [column for column in years if column.year == context.year]) or not years:
            return own
        choices = [column.heading for column in years]
        answer = log.answer("which_year", table, years[0], year=context.year or "—", choices=choices)
        return [column for column in years if column.heading == answer]
    columns, seen, month = [], set[int](), 0
    is_long = len(months) > 12 and len({day.year for column in months for day in column.months} - {None}) > 1
    sure = {column.months[0].month for column in months if len(column.months) == 1}
    for column in months:
        # 2025.1 after September is October.
        days = [day for day in column.months if day.month not in sure] or column.months
        day = next((day for day in days if day.month == month % 12 + 1), days[0] if days else None)
        month = day.month if day else month + 1
        if day and is_long and day.year not in (None, context.year or table.year):
            log.say("column_of_other_year", table, column)
        elif month not in seen or log.answer("month_twice", table, column, month=month) == USE:
            seen.add(month)
            columns.append(column)
    # A quarter, or 1-2月, is a period itself where its months have no columns.
    for column in (column for column in spans if seen.isdisjoint(column.span)):
        seen.update(column.span)
        columns.append(column)
    columns.sort(key=lambda column: column.at)
    name_missing_months(table, next(iter(columns), None), seen, log)
    return columns


def _months(log: Log, line: Line, columns: list[Column], unit: Unit | None, item: Item) -> dict[Column, Quantity | str]:
    table, cells = line.table, dict[Column, Quantity | str]()
    for column in columns:
        if (merge := table.merged.get((line.row, column.at))) and merge.top == line.row and merge.left >= columns[0].at:
            log.say("merged_months", line, table.columns[merge.left])
        else:
            read = line.read(column, unit or (None if column.unit or "unit" in table.first else table.unit()))
            cells[column] = amounts.checked(log, line, column, read, item)
    used = {column: read for column, read in cells.items() if isinstance(read, Quantity) and read.number}
    measures = [(read.measure, read.per is None) for read in used.values()]
    usual = median(abs(read.base) for read in used.values()) if len(used) > 2 else None
    for (column, read), measure in zip(used.items(), measures, strict=True):
        ratio = abs(read.base) / usual if usual else 1
        if measure != max(measures, key=measures.count):
            cells[column] = log.ask("other_measure", line, column)
        elif read.number < 0 and any(other.number > 0 for other in used.values()):
            cells[column] = log.doubt("negative_month", line, column) or read
        elif not _SLIP_BELOW < ratio < amounts.SLIP:
            cells[column] = log.doubt("over_other_months", line, column, ratio=f"{float(f'{ratio:.2g}'):g}") or read
        elif ratio > _ODD_ABOVE:
            log.say("high_month", line, column)
    return cells


def _is_running(line: Line, sizes: list[float]) -> bool:
    words = f"{line.table.notes} {line.text('item')} {line.text('note')}"
    is_said = vocabulary.patterns("row")["running"].search(words)
    is_rising = len(sizes) > 2 and sizes == sorted(sizes) and sizes[-1] > 0.6 * len(sizes) * sizes[0] > 0
    return bool(is_said or len(sizes) >= _LONG_RISE) and is_rising and "total" not in line.table.roles


def _year(log: Log, line: Line, columns: list[Column], unit: Unit | None, item: Item) -> Quantity | str:
    cells = _months(log, line, columns, unit, item)
    known = [read for read in cells.values() if isinstance(read, Quantity)]
    queried = [column for column, read in cells.items() if isinstance(read, str)]
    if not queried and _is_running(line, [read.base for read in known]):
        answer = log.answer("running_totals", line, columns[-1])
        known, queried = known[-1:] if answer == "running" else known, [] if answer else columns[-1:]
    addresses = (line.table.sheet.address(line.row, column.at).rpartition("!")[2] for column in queried)
    return unknown(", ".join(addresses)) if queried else numbers.total(known, unit or line.table.unit())


def read(context: Context, table: Table, log: Log) -> Iterator[Entry]:
    if not (columns := _periods(context, table, log)):
        return
    # Of what a plant makes, each month's receipts count, and not its issues.
    made = [column for column in table.of_role("received") if dates.months(column.heading.partition("/")[0])]
    timed = {f"amount {column.at}": column for column in (*made, *table.of_role(*_TIMED))}
    places = labels.places_of(context, table.first, columns[0], **timed, **{f"period {own.at}": own for own in columns})
    for line in table.lines:
        item, unit = labels.item_of(context, line, log), amounts.row_unit(line)
        own = made if made and item.is_output else columns
        is_unknown = unit is None and line.text("unit")
        amount = amounts.ask_row_unit(log, line, own[0]) if is_unknown else _year(log, line, own, unit, item)
        amount = amounts.multiplied(log, line, own[0], amount)
        yield entry_of(line, own[0], places, item, amount, labels.owners_of(context, line, log, item.kind))
