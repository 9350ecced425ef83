"""Which of a ledger's tables are read, and in what form."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import Column, dates, items, numbers, tidy, units
from cfp_xl.ledger.cells.headings import IGNORE, UNKNOWN
from cfp_xl.ledger.cells.headings import WORDS as WORDS
from cfp_xl.ledger.common import Context, Log, Notice, Sheet, Table
from cfp_xl.ledger.common.table import PART, TOTAL
from cfp_xl.ledger.mapping import FARMS, LEAVE_OUT, MONTHS, SKIP, USE, SheetMap
from cfp_xl.ledger.questions import Question
from cfp_xl.ledger.tables import layout
from cfp_xl.ledger.tables.columns import looks_like, shape_of

_QUANTITY = re.compile(rf"\d ?(?:{units.PACKS}|kg|t\b|[公千]?[斤克吨升度])")
_SAMPLE = 200


class Tables(NamedTuple):
    """`found` has those that are not read too. `guessed` are those with unknown headings, as their cells suggest."""

    chosen: list[Table]
    found: list[Table]
    guessed: list[Table]
    notices: list[Notice]


def _is_readable(context: Context, table: Table) -> bool:
    has = {*table.roles, *table.map.fixed, *(table.lines[0].given if table.rows else ())}
    needs = vocabulary.texts("needs").get(table.shape or "")
    return bool(needs and vocabulary.holds(needs, has) and (table.shape != FARMS or context.land))


def guessed(table: Table) -> Table:
    """With a role for each unknown column by the look of its cells, and the shape that those give."""
    roles = {column.at: column.role for column in table.columns}
    for column in table.of_role(UNKNOWN):
        cells = filter(None, (table.sheet.at(row, column.at) for row in table.rows[:_SAMPLE]))
        looks = [looks_like(raw, table.map.owners) for raw in cells]
        role = max(dict.fromkeys(looks), key=looks.count, default=UNKNOWN)
        roles[column.at] = UNKNOWN if role in roles.values() else role
    # Beside dates or units, words that are not known are the items if nothing else is. Otherwise they are the plots.
    taken = {*roles.values(), *table.map.fixed}
    words = "item" if vocabulary.holds("date|unit -item", taken) else UNKNOWN if "owner" in taken else "owner"
    columns = [replace(column, role=roles[column.at].replace("text", words)) for column in table.columns]
    return replace(table, columns=columns, shape=shape_of(columns, table.map.fixed))


def _ask_headings(table: Table, log: Log) -> None:
    log.say("unknown_headings", table)
    filled = [column for column in table.columns if table.texts(column)]
    # Where every heading is known and they still make no table, any of them may mean something else here.
    is_known = not (any(column.role == UNKNOWN for column in filled) or shape_of(table.columns, table.map.fixed))
    for column in filled:
        may_be_other = is_known or (column.role == IGNORE and table.has_figures(column))
        if column.role == UNKNOWN or (may_be_other and not column.mapped):
            log.say("unknown_heading", table, column)


def _ask_outside(sheet: Sheet, table: Table | None, log: Log) -> None:
    """Figures above a sheet's first headings, or on a sheet without any."""
    if table is None:
        log.remark("no_table", sheet.address(0, 0), name=sheet.name)
    for row in takewhile(lambda row: table is None or row < table.top, sheet.rows):
        texts = [tidy(cell) for cell in sheet.values(row)]
        figures = (text for text in texts if numbers.plain(text) and isinstance(dates.readings(text), Question))
        if (len(texts) > 2 and any(figures)) or (table is None and _QUANTITY.search(" ".join(texts))):
            if (row, 0) not in sheet.confirmed:
                place = table or Table(sheet, SheetMap(), row, 0, [], None)
                log.say("figures_outside", place.line(row), Column(0, ""), rows=())
            return


def _with_lone_totals(table: Table) -> Table:
    """用电合计 is the item itself where no other row could be a part of it."""
    if table.shape != MONTHS or not table.has("item -owner"):
        return table
    rows = sorted((*table.rows, *table.rows_of(PART), *table.rows_of(TOTAL)))
    families = {row: items.family(tidy(table.sheet.at(row, table.first["item"].at))) for row in rows}
    breaks, counted = dict(table.breaks), {families[row] for row in table.rows} | {None}
    for at, row in enumerate(rows):
        beside = rows[max(at - 1, 0) : at + 2]
        is_lone = families[row] not in counted and all(families[other] or other in table.breaks for other in beside)
        if breaks.get(row) == TOTAL and is_lone:
            del breaks[row]
            counted.add(families[row])
    return replace(table, rows=[row for row in rows if row not in breaks], breaks=breaks)


def _of_the_year(context: Context, tables: Sequence[Table], log: Log) -> Iterator[Table]:
    own = {table.shape for table in tables if table.year == context.year}
    for table in tables:
        if not context.year or table.year in (None, context.year) or "year" in table.roles:
            yield table
        elif table.shape in own:
            log.say("table_of_other_year", table, year=table.year, own=context.year)
        elif log.answer("ledger_of_other_year", table, year=table.year, own=context.year) != LEAVE_OUT:
            yield table


def find(context: Context, sheets: Sequence[Sheet]) -> Tables:
    log, land, chosen, found, guesses = Log(), context.scheme.land, list[Table](), list[Table](), list[Table]()
    for sheet in (sheet for sheet in sheets if sheet.rows and context.map.of_sheet(sheet.name, ()).shape != SKIP):
        tables = list(layout.find(sheet, context.map, {plot.id for plot in context.plots.values()}))
        readable = [table for table in tables if _is_readable(context, table)]
        is_wanted = (tables and tables[0].map.columns) or all(other.hidden for other in sheets)
        is_hidden = sheet.hidden and not is_wanted
        if is_hidden and not (readable and log.answer("hidden_sheet", readable[0], name=sheet.name) == USE):
            log.remark("hidden_sheet", sheet.address(0, 0), name=sheet.name)
            continue
        tables = [table if table in readable or table.shape == SKIP else replace(table, shape=None) for table in tables]
        unread = [table for table in tables if table.shape is None and any(map(table.has_figures, table.columns))]
        for table in unread:
            _ask_headings(table, log)
        _ask_outside(sheet, tables[0] if readable or unread else None, log)
        found += tables
        guesses += [table for table in map(guessed, unread) if _is_readable(context, table)]
        for table in readable:
            chosen += land.tables(table) if land and table.shape == FARMS else [_with_lone_totals(table)]
    return Tables(list(_of_the_year(context, chosen, log)), found, guesses, log.notices)
