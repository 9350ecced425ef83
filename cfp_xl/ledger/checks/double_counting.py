"""Find rows and tables whose amounts are already included in others."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import dates, items, numbers, tidy
from cfp_xl.ledger.cells.headings import WORDS
from cfp_xl.ledger.common import Context, Entry, Log, Reading, Table, grouped
from cfp_xl.ledger.common.table import PART
from cfp_xl.ledger.mapping import LEAVE_OUT, METER, MONTHS, USE
from cfp_xl.ledger.questions import OPEN, QUERY, REASONS

_WORDS, _TWICE = vocabulary.patterns("row"), REASONS["twice"]
_MOST_PARTS, _MOST_ITEMS = 12, 300


class _Row(NamedTuple):
    """`family` is shared by an item and its parts, and None for a name that is not known."""

    at: int
    name: str
    family: str | None
    unit: str
    figures: list[float | None]
    # The words of its name that say where it was measured.
    stages: set[str]


def _rows(table: Table, entries: Sequence[Entry]) -> Iterator[_Row]:
    columns = table.of_role("month") or table.of_role("subtotal") or [entries[0].column]
    counted = (entry.line.row for entry in entries if not entry.is_left_out)
    for line in map(table.line, sorted({*counted, *table.rows_of(PART)})):
        name, figures = line.text("item"), list(map(line.number, columns))
        stages = set(_WORDS["stage"].findall(name.lower()))
        yield _Row(line.row, name, items.family(name), line.text("unit"), figures, stages)


def _adds_up(whole: _Row, parts: Sequence[_Row]) -> bool:
    """In most months, since a cell may be wrong."""
    figures = zip(whole.figures, *(part.figures for part in parts), strict=True)
    months = [(stated, math.fsum(filter(None, each))) for stated, *each in figures if stated and None not in each]
    agreeing = sum(numbers.agree(stated, worked, len(parts)) for stated, worked in months)
    return agreeing >= min(2, len(whole.figures)) and 4 * agreeing >= 3 * len(months)


def _is_near(*rows: _Row) -> bool:
    """As the powder is to the pellets that are made of it."""
    first, second = (math.fsum(filter(None, row.figures)) for row in rows)
    return abs(first - second) < 0.1 * first


def _parts(whole: _Row, beside: Sequence[_Row]) -> Sequence[_Row]:
    for count, part in enumerate(beside, 1):
        # A class such as 化肥 may stand over its items.
        kind = items.kind_by_name(part.name)
        is_within = part.family in (None, whole.family) or whole.family == kind
        is_within |= whole.family == "fertiliser" and kind in items.FERTILISERS
        if not is_within or part.unit not in ("", whole.unit):
            break
        if count > 1 and _adds_up(whole, beside[:count]):
            return beside[:count]
    return ()


def _is_measured_twice(row: _Row, rows: Sequence[_Row]) -> bool:
    """聚丙烯入库量 beside 聚丙烯产量, or 精制丙烯 beside 丙烯."""
    others = (other for other in rows if row.family and other.family == row.family and other.stages != row.stages)
    return any(_is_near(row, other) or (row.family == "product" and not other.stages) for other in others)


def _repeated_rows(table: Table, rows: Sequence[_Row]) -> tuple[set[int], set[int]]:
    """The rows that are surely in others, and those that may be."""
    rates = [row for row in rows if _WORDS["for_each_tonne"].search(row.name)]
    amounts = {row.family for row in rows if row not in rates} - {None}
    repeats = {row.at for row in rates if row.family in amounts}
    rows, doubted = [row for row in rows if row.at not in repeats], set[int]()
    counts = Counter(row.family for row in rows if row.at not in table.breaks)
    for at, row in enumerate(rows):
        if not row.family or row.at in repeats or row.at in table.breaks:
            continue
        below = rows[at + 1 : at + 1 + _MOST_PARTS]
        if parts := _parts(row, below) or _parts(row, rows[max(at - _MOST_PARTS, 0) : at][::-1]):
            # The parts are the more exact, as steam's grades are, where each is known.
            are_known = all(part.family and part.at not in table.breaks for part in parts)
            repeats |= {row.at} if are_known else {part.at for part in parts if part.at not in table.breaks}
        elif _WORDS["named_whole"].search(row.name) and counts[row.family] > 1:
            doubted.add(row.at)
        elif row.family == "product" and _WORDS["powder"].search(row.name):
            doubted.update(row.at for other in rows if _WORDS["pellets"].search(other.name) and _is_near(row, other))
        elif row.family == "electricity" and below and table.breaks.get(below[0].at) == PART:
            after = next((other for other in below if other.at not in table.breaks), None)
            if after and after.family == row.family and not items.listed(after.name):
                doubted.add(after.at)
    rows = [row for row in rows if row.at not in table.breaks and row.at not in repeats]
    return repeats, doubted | {row.at for row in rows if row.stages and _is_measured_twice(row, rows)}


def _among_items(table: Table, entries: Sequence[Entry], log: Log) -> Iterator[Entry]:
    """In a table with a row for each item."""
    repeats, doubted = _repeated_rows(table, list(_rows(table, entries)))
    for entry in entries:
        item, line, is_open = entry.item, entry.line, not (entry.is_left_out or entry.item.mapped.action)
        if is_open and line.row in repeats:
            log.say("item_repeats", line, table.first["item"], **item.fields)
            entry = entry.left_out(_TWICE)
        elif is_open and line.row in doubted and not item.mapped.kind:
            log.say("item_may_repeat", line, table.first["item"], **item.fields)
            entry = entry.held()
        yield entry


def _wholes(table: Table, entries: Sequence[Entry]) -> Iterator[tuple[list[Entry], list[Entry], bool]]:
    """Rows that may be the total of others, those others, and whether a word says so.

    They are a day's 总 beside its peak and valley rows or its sub-meters, and an item's undated row among its days.
    """
    labels = table.of_role("item", "movement", "department", "category", "use", "machine", "unknown")
    words = {text for column in labels for text in table.texts(column) if _WORDS["named_whole"].search(tidy(text))}
    date = table.first.get("date")
    if not words and not (date and any(line.raw(date) is None for line in table.lines)):
        return
    groups = defaultdict[object, tuple[list[Entry], list[Entry]]](lambda: ([], []))
    for entry in (entry for entry in entries if entry.number):
        line, family = entry.line, items.family(entry.item.name) if words else entry.item.study_name
        is_whole = any(line.label(column) in words for column in labels) if words else line.raw(date) is None
        groups[entry.date if words else None, entry.owners, family][not is_whole].append(entry)
    yield from ((totals, parts, bool(words)) for totals, parts in groups.values() if totals and parts)


def _among_days(table: Table, entries: Sequence[Entry], log: Log) -> Iterator[Entry]:
    """Totals beside their parts, and a voucher that was entered twice."""
    changed, seen = dict[int, Entry](), set[object]()
    for totals, parts, is_said in _wholes(table, entries):
        whole, summed = (math.fsum(entry.number for entry in some) for some in (totals, parts))
        adds_up = numbers.agree(whole, summed, len(parts))
        question = "total_repeats" if adds_up and is_said else "total_may_repeat"
        # A blank date may only follow the row above, so without a word it takes the sum to raise a question.
        for entry in totals if is_said or adds_up else ():
            answer = log.answer(question, entry.line, entry.column, **{} if is_said else {"level": OPEN})
            if answer in ("totals", "parts") or (answer is None and adds_up and is_said):
                changed |= {id(own): own.left_out(_TWICE) for own in (parts if answer == "totals" else [entry])}
            elif answer is None and is_said:
                changed[id(entry)] = entry.held()
    for entry in entries:
        if (voucher := entry.line.text("voucher")) and entry.number and entry.line.row not in table.sheet.actions:
            copy = (voucher, entry.item.name, entry.date, entry.owners, entry.amount)
            if copy in seen and log.answer("entered_twice", entry.line, table.first["voucher"], copy=copy) == LEAVE_OUT:
                entry = entry.left_out(_TWICE)
            seen.add(copy)
        yield changed.get(id(entry), entry)


def _among_running_totals(table: Table, entries: Sequence[Entry], log: Log) -> Iterator[Entry]:
    """Rows under a heading such as 累计用电量, or for 1-3月 and 1-6月. Each item's last holds all the others."""
    spans = {*filter(None, (dates.span(tidy(raw)) for raw in table.texts(table.first["date"])))}
    is_running = len(spans) > len({span[0] for span in spans})
    columns = {column for column in table.columns if is_running or _WORDS["running"].search(column.heading)}
    running = (entry for entry in entries if columns and entry.column in columns and entry.number)
    groups = grouped(running, lambda own: (own.column, own.item.name, own.owners, own.line.text("department")))
    earlier = {id(entry) for group in groups.values() for entry in sorted(group, key=lambda entry: entry.number)[:-1]}
    for entry in entries:
        answer = log.answer("running_totals", entry.line, entry.column) if id(entry) in earlier else USE
        yield entry if answer == USE else entry.left_out(_TWICE) if answer else entry.held()


def within(table: Table, entries: Sequence[Entry], log: Log) -> list[Entry]:
    """Plots' rows are never parts of each other."""
    is_by_item = table.shape == MONTHS or (not table.has("date") and len(entries) <= _MOST_ITEMS)
    check = _among_items if entries and is_by_item and table.has("item -owner") else _among_days
    entries = list(_among_running_totals(table, entries, log)) if table.has("date -closing") else entries
    return list(check(table, entries, log))


def _totals(context: Context, entries: Sequence[Entry]) -> dict[str, float]:
    totals = defaultdict[str, float](float)
    for entry in (entry for entry in entries if entry.number):
        hectares = context.hectares(*entry.owners) if entry.unit and entry.unit.per else 1
        totals[entry.item.study_name] += entry.number * hectares
    return totals


def _is_alike(table: Table, other: Table) -> bool:
    """Another month's or another plot's table in the same form may well have the same amounts."""
    rows = [[either.sheet.rows[row] for row in either.rows] for either in (table, other)]
    is_copy = rows[0] == rows[1] and table.columns == other.columns and table.has("date|month")
    return table.shape == other.shape and len(table.rows) == len(other.rows) and not is_copy


def _form(table: Table) -> tuple[object, ...]:
    """Tables of one form go on from each other. Those of two forms, such as receipts and issues, may overlap."""
    words = " ".join((*table.names, *(column.heading for column in table.of_role("amount"))))
    # A sheet's name sorts rows as a column's value does.
    is_named = table.has("owner") or items.is_known(re.sub(r"[0-9年月]|第?.季度", " ", table.sheet.name))
    return table.shape, table.has("date"), bool(WORDS["bought"].search(words)), is_named or table.sheet.name


def _meter_repeats(meter: Reading, others: Sequence[Reading], log: Log) -> bool:
    """Readings beside a ledger of the same item say again what it says, so they are compared with it."""
    names = {entry.item.study_name for entry in meter.entries}
    entries = [entry for other in others if other.table.shape != METER for entry in other.entries]
    entries = [entry for entry in entries if entry.item.study_name in names and not entry.is_left_out]
    metered, booked = (sum(entry.number for entry in some) for some in (meter.entries, entries))
    is_queried = any(isinstance(entry.amount, str) for entry in entries)
    if not entries or is_queried or abs(booked - metered) <= 0.001 * metered:
        return bool(entries)
    figures = {"metered": f"{metered:.10g}", "booked": f"{booked:.10g}"}
    return log.answer("meter_differs", meter.table, meter.table.first["closing"], **figures) != USE


def _table_repeats(reading: Reading, others: Sequence[Table], totals: dict[Table, dict[str, float]], log: Log) -> bool:
    """A table that is asked about loses its `totals`, so that the others are not asked the same about it."""
    table, own = reading.table, totals[reading.table]
    others = [other for other in others if totals[other].keys() & own.keys()]
    agreeing = sum(numbers.agree(own[name], sum(totals[other].get(name, 0) for other in others)) for name in own)
    is_likely = 2 * agreeing > len(own) and not (len(others) == 1 and _is_alike(table, others[0]))
    names = {entry.item.study_name for entry in reading.entries if not (entry.is_none or entry.is_left_out)}
    if is_likely and agreeing == len(names) > 1:
        log.say("table_repeats", table)
        return True
    if not is_likely and all(_form(table) == _form(other) for other in others):
        return False
    totals[table] = {}
    return log.answer("table_may_repeat", table, top=table.top + 1, level=QUERY if is_likely else OPEN) == LEAVE_OUT


def between(context: Context, readings: Sequence[Reading], log: Log) -> list[Reading]:
    """A table that sums up or copies the others would count everything twice."""
    kept = {reading.table: reading for reading in readings if len(readings) > 1}
    totals = {table: _totals(context, reading.entries) for table, reading in kept.items()}
    owners = {table: {id for entry in reading.entries for id in entry.owners} for table, reading in kept.items()}
    changed = dict[Table, Reading]()
    # The summary is the shortest, and the copy the last.
    for table in sorted(kept, key=lambda table: (table.shape == METER, -len(kept[table].entries)))[::-1]:
        reading, others = kept[table], [other for other in kept if other is not table and other not in changed]
        if table.shape == METER:
            repeats = _meter_repeats(reading, [kept[other] for other in others], log)
        else:
            others = [other for other in others if not owners[table] or owners[table] & owners[other]]
            repeats = _table_repeats(reading, others, totals, log)
        if repeats:
            changed[table] = reading._replace(entries=[entry.left_out(_TWICE) for entry in reading.entries])
    return [changed.get(reading.table, reading) for reading in readings]
