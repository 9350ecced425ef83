"""Find rows and tables whose amounts are already included in others."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import items, numbers
from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt, tidy
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries.entry import Entry
from cfp_xl.ledger.entries.stage import Reading
from cfp_xl.ledger.mapping import LEAVE_OUT, METER, MONTHS, USE
from cfp_xl.ledger.notices import OPEN, QUERY, Log, action_options, of_row, of_sheet, option
from cfp_xl.ledger.tables.headings import WORDS
from cfp_xl.ledger.tables.stage import USE_OR_NOT, family
from cfp_xl.ledger.tables.table import PART, Table
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level

_WORDS = vocabulary.patterns("row")
_TWICE = Text.of("已含在别的行里 | Included in other rows")
_WHOLE_OR_PART = Doubt.of(
    "twice",
    _(
        "This row and others of its kind may count the same thing, as a whole and its parts do. "
        "Does it count besides them?"
    ),
)
_REPEATS = _("Other rows hold this already, so it is not counted again.")
_MOST_PARTS, _MOST_ITEMS = 12, 300


class _Row(NamedTuple):
    """`family` is shared by an item and its parts, and None for a name that is not known."""

    at: int
    name: str
    family: str | None
    unit: str
    figures: list[float | None]


def _rows(table: Table, entries: Sequence[Entry]) -> list[_Row]:
    sheet, unit, found = table.sheet, table.first.get("unit"), []
    columns = table.roles.get("month") or table.roles.get("subtotal") or [entries[0].column]
    counted = [entry.line.row for entry in entries if not entry.is_left_out]
    for row in sorted({*counted, *(row for row, kind in table.breaks.items() if kind == PART)}):
        name = tidy(sheet.at(row, table.first["item"].at))
        figures = [numbers.plain(sheet.at(row, column.at), table.mark) for column in columns]
        found.append(_Row(row, name, family(name), tidy(sheet.at(row, unit.at if unit else None)), figures))
    return found


def _adds_up(whole: _Row, parts: Sequence[_Row]) -> bool:
    """In most months, since a cell may be wrong."""
    months = [
        (stated, math.fsum(filter(None, figures)))
        for stated, *figures in zip(whole.figures, *(part.figures for part in parts), strict=True)
        if stated and None not in figures
    ]
    agreeing = sum(numbers.agree(stated, worked, len(parts)) for stated, worked in months)
    return agreeing >= min(2, len(whole.figures)) and 4 * agreeing >= 3 * len(months)


def _is_near(*rows: _Row) -> bool:
    """As the powder is to the pellets that are made of it."""
    first, second = (math.fsum(filter(None, row.figures)) for row in rows)
    return abs(first - second) < 0.1 * first


def _parts(whole: _Row, beside: Sequence[_Row]) -> Sequence[_Row]:
    for count, part in enumerate(beside, 1):
        if part.family not in (None, whole.family) or part.unit not in ("", whole.unit):
            break
        if count > 1 and _adds_up(whole, beside[:count]):
            return beside[:count]
    return ()


def _measured_twice(rows: Sequence[_Row]) -> set[int]:
    """聚丙烯入库量 beside 聚丙烯产量, or 精制丙烯 beside 丙烯."""
    stages = {row.at: set(_WORDS["stage"].findall(row.name.lower())) for row in rows}
    return {
        row.at
        for row in rows
        if row.family and stages[row.at]
        for other in rows
        if other.family == row.family
        and stages[other.at] != stages[row.at]
        and (_is_near(row, other) or (row.family == "product" and not stages[other.at]))
    }


def _repeated_rows(table: Table, rows: Sequence[_Row]) -> tuple[set[int], set[int]]:
    """The rows that are surely in others, and those that may be."""
    amounts = {row.family for row in rows if not _WORDS["for_each_tonne"].search(row.name)}
    repeats = {
        row.at for row in rows if _WORDS["for_each_tonne"].search(row.name) and row.family and row.family in amounts
    }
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
    return repeats, doubted | _measured_twice([row for row in rows if row.at not in {*table.breaks, *repeats}])


def _among_items(table: Table, entries: Sequence[Entry], log: Log) -> Iterator[Entry]:
    """In a table with a row for each item."""
    repeats, doubted = _repeated_rows(table, _rows(table, entries))
    for entry in entries:
        item, column = entry.item, table.first["item"]
        if entry.is_left_out or item.mapped.action:
            yield entry
        elif entry.line.row in repeats:
            log.ask_once(
                entry.line,
                column,
                Doubt("left_out", _REPEATS),
                item.name,
                *action_options(item.path("action")),
                level=Level.WARNING,
            )
            yield entry.left_out(_TWICE)
        elif entry.line.row in doubted and not item.mapped.kind:
            log.ask_once(entry.line, column, _WHOLE_OR_PART, item.name, *action_options(item.path("action")))
            yield entry.held()
        else:
            yield entry


def _among_days(table: Table, entries: Sequence[Entry], log: Log) -> Iterator[Entry]:
    """A day's total beside its peak and valley rows or its sub-meters, and a voucher that was entered twice."""
    labels = [
        column
        for role in ("item", "movement", "department", "category", "use", "unknown")
        for column in table.roles.get(role, ())
    ]
    wholes = {text for column in labels for text in table.texts(column) if _WORDS["named_whole"].search(tidy(text))}
    groups, seen, out, held = defaultdict[object, list[Entry]](list), set[object](), set[int](), set[int]()
    for entry in (entry for entry in entries if entry.number):
        line = entry.line
        if wholes:
            groups[entry.date, entry.owners, family(entry.item.name)].append(entry)
        if voucher := line.text("voucher"):
            if (
                (copy := (voucher, entry.item.name, entry.date, entry.owners, entry.amount)) in seen
                and table.answer("equal rows") != USE
                and line.row not in table.sheet.actions
            ):
                message = _(
                    "This row has the voucher, the item and the amount of a row above, and both are counted. "
                    "Was it entered twice?"
                )
                all_count = option(
                    "这样的行都计入 | Count every such row", of_sheet(table, "answers", "equal rows"), USE
                )
                log.ask_once(
                    line,
                    line.first["voucher"],
                    Doubt.of("twice", message),
                    copy,
                    *action_options(of_row(line))[::2],
                    all_count,
                    level=OPEN,
                )
            seen.add(copy)
    for group in groups.values():
        totals = [entry for entry in group if any(entry.line.label(column) in wholes for column in labels)]
        parts = [entry for entry in group if entry not in totals]
        answer = table.answer("totals and parts")
        if not (totals and parts) or answer == USE:
            continue
        whole, summed = (math.fsum(entry.number for entry in some) for some in (totals, parts))
        if answer or numbers.agree(whole, summed, len(parts)):
            out.update(map(id, parts if answer == "totals" else totals))
            log.ask_once(totals[0].line, totals[0].column, Doubt("left_out", _REPEATS), "parts", level=Level.WARNING)
            continue
        answers = {
            "totals": "只计总数 | Count only the totals",
            "parts": "只计分项 | Count only the parts",
            USE: "都计入 | Count both",
        }
        options = [
            option(label, of_sheet(table, "answers", "totals and parts"), value) for value, label in answers.items()
        ]
        for entry in totals:
            log.ask_once(entry.line, entry.column, _WHOLE_OR_PART, "totals", *options)
            held.add(id(entry))
    for entry in entries:
        yield entry.left_out(_TWICE) if id(entry) in out else entry.held() if id(entry) in held else entry


def within(table: Table, entries: Sequence[Entry], log: Log) -> list[Entry]:
    """Plots' rows are never parts of each other."""
    is_by_item = table.shape == MONTHS or ("date" not in table.first and len(entries) <= _MOST_ITEMS)
    if entries and is_by_item and "item" in table.first and "owner" not in table.first:
        return list(_among_items(table, entries, log))
    return list(_among_days(table, entries, log))


def _totals(context: Context, entries: Sequence[Entry]) -> dict[str, float]:
    totals = defaultdict[str, float](float)
    for entry in (entry for entry in entries if entry.number):
        is_rate = isinstance(entry.amount, Measured) and entry.amount.per
        totals[entry.item.study_name] += entry.number * (
            sum(context.hectares(id) or 0 for id in entry.owners) if is_rate else 1
        )
    return totals


def _is_alike(table: Table, other: Table) -> bool:
    """Another month's or another plot's table in the same form may well have the same amounts."""
    rows = [[either.sheet.rows[row] for row in either.rows] for either in (table, other)]
    is_copy = rows[0] == rows[1] and table.columns == other.columns and {"date", "month"} & set(table.roles)
    return table.shape == other.shape and len(table.rows) == len(other.rows) and not is_copy


def _meter_counts(
    meter: Reading, own: Mapping[str, float], others: Sequence[Reading], booked: Mapping[str, float], log: Log
) -> bool:
    """Readings beside a ledger of the same item say again what it says, so they are compared with it."""
    entries = [
        entry for other in others for entry in other.entries if entry.item.study_name in own and not entry.is_left_out
    ]
    metered, whole = sum(own.values()), sum(booked.get(name, 0) for name in own)
    if (
        not entries
        or any(isinstance(entry.amount, str) for entry in entries)
        or abs(whole - metered) <= 0.001 * metered
    ):
        return not entries
    message = _(
        "The meter gives {metered} and the ledger {booked}, and the meter is not counted. Is it another supply?"
    )
    doubt = Doubt.of("meter", message, metered=f"{metered:.10g}", booked=f"{whole:.10g}")
    return (
        log.ask_table(meter.table, meter.table.first["closing"], doubt, "meter beside the ledger", USE_OR_NOT, OPEN)
        == USE
    )


def between(context: Context, readings: Sequence[Reading], log: Log) -> list[Reading]:
    """A table that sums up or copies the others would count everything twice."""
    totals = {reading.table: _totals(context, reading.entries) for reading in readings if len(readings) > 1}
    owners = {reading.table: {id for entry in reading.entries for id in entry.owners} for reading in readings if totals}
    repeats = set[Table]()
    # The summary is the shortest, and the copy the last.
    for reading in sorted(
        readings[::-1] if totals else (), key=lambda reading: (reading.table.shape != METER, len(reading.entries))
    ):
        table, own = reading.table, totals[reading.table]
        others = [
            other
            for other in readings
            if other is not reading
            and other.table not in repeats
            and (not owners[table] or owners[table] & owners[other.table] or table.shape == METER)
        ]
        if table.shape == METER:
            others = [other for other in others if other.table.shape != METER]
        booked = {name: sum(totals[other.table].get(name, 0) for other in others) for name in own}
        if table.shape == METER:
            own = {entry.item.study_name: own.get(entry.item.study_name, 0) for entry in reading.entries}
            repeats.update(() if _meter_counts(reading, own, others, booked, log) else [table])
            continue
        others = [other for other in others if totals[other.table].keys() & own.keys()]
        agreeing = sum(numbers.agree(own[name], booked[name]) for name in own)
        is_likely = 2 * agreeing > len(own) and not (len(others) == 1 and _is_alike(table, others[0].table))
        if (
            is_likely
            and agreeing
            == len({entry.item.study_name for entry in reading.entries if not entry.is_none and not entry.is_left_out})
            > 1
        ):
            log.warn_once(
                table,
                None,
                "left_out",
                _(
                    "This table's amounts are just those of the others, which it sums up or copies. "
                    "They are not counted again."
                ),
            )
            repeats.add(table)
        elif is_likely or any(_form(table) != _form(other.table) for other in others):
            message = _(
                "This table has the same items as others, and may sum them up or copy them. All are counted. "
                "Does it count?"
            )
            answer = log.ask_table(
                table,
                None,
                Doubt.of("twice", message),
                f"table at row {table.top + 1}",
                USE_OR_NOT,
                QUERY if is_likely else OPEN,
            )
            repeats.update([table] if answer == LEAVE_OUT else ())
            totals[table] = {}
    return [
        reading._replace(entries=[entry.left_out(_TWICE) for entry in reading.entries])
        if reading.table in repeats
        else reading
        for reading in readings
    ]


def _form(table: Table) -> tuple[object, ...]:
    """Tables of one form go on from each other. Those of two forms, such as receipts and issues, may overlap."""
    words = " ".join(
        (table.sheet.name, *table.titles[:1], *(column.heading for column in table.roles.get("amount", ())))
    )
    # A sheet's name sorts rows as a column's value does.
    is_named = "owner" in table.first or items.is_known(re.sub(r"[0-9年月]|第?.季度", " ", table.sheet.name))
    return table.shape, "date" in table.first, bool(WORDS["bought"].search(words)), is_named or table.sheet.name
