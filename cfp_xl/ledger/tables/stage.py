"""Which of a ledger's tables are read, and in what form."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import dates, items, numbers, units
from cfp_xl.ledger.cells.text import Doubt, tidy
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.files.sheet import Sheet
from cfp_xl.ledger.mapping import FARMS, LEAVE_OUT, METER, MONTHS, PURCHASES, SKIP, USE, SheetMap
from cfp_xl.ledger.notices import (
    ACTIONS,
    OPEN,
    QUERY,
    Log,
    Notice,
    Option,
    confirming,
    ignore_option,
    of_sheet,
    option,
    role_option,
)
from cfp_xl.ledger.tables import layout
from cfp_xl.ledger.tables.headings import IGNORE, UNKNOWN, WORDS
from cfp_xl.ledger.tables.table import PART, TOTAL, Table
from cfp_xl.locale.text import Text, _

_ROW = vocabulary.patterns("row")
USE_OR_NOT = {action: ACTIONS[action] for action in (USE, LEAVE_OUT)}
OTHER_YEAR = _("The ledger is of {year}, and the study of {own}. Check that.")
_NEEDS = {
    FARMS: ({"owner", "serial"},),
    PURCHASES: ({"item", "category", "use_of"}, {"amount", "rate", "use_of", "also", "received", "tare"}),
    MONTHS: ({"item", "category"}, {"month", "year", "subtotal"}),
    METER: ({"closing"},),
}
# What a column may be said to hold, and the detail that may go with that.
ROLE_ANSWERS: dict[str, tuple[str | Text, str | None]] = {
    "used": ("是用量（可补单位） | It is the amount (add any unit)", "unit"),
    "use_of": (_("It is an item's amount (add its name)"), "item"),
    "also": ("也是用量，另加 | Add it to the amount", "unit"),
    "returned": ("从用量中扣减 | Subtract it from the amount", "unit"),
    "factor": ("用量乘以此列 | Multiply the amount by it", None),
    "month": ("是又一个月的量 | It is one more month", "unit"),
    "rate": ("是单位面积用量 | It is the rate on an area", "unit"),
    "area": ("是面积 | It is the area", "unit"),
    "harvest": ("是产量 | It is the harvest", "unit"),
    "pack": ("是包装规格 | It is a pack's size", "unit"),
    "content": ("是含量 | It is the content", None),
    "item": ("是物品名称 | It is the item", None),
    "owner": ("是地块或果园 | It is the plot or orchard", None),
    "date": ("是日期 | It is the date", None),
    "unit": ("是单位 | It is the unit", None),
}


# Those that mean something in each shape of table.
_ROLES_IN = {
    FARMS: ("use_of", "area", "harvest", "content", "owner"),
    MONTHS: ("month", "factor", "content", "item", "owner", "unit"),
    PURCHASES: tuple(role for role in ROLE_ANSWERS if role not in ("month", "harvest")),
    METER: ("used", "factor", "item", "owner", "date", "unit"),
}


class Tables(NamedTuple):
    """`found` has those that are not read too."""

    chosen: list[Table]
    found: list[Table]
    notices: list[Notice]


def role_options(table: Table, at: int, roles: Sequence[str] = tuple(ROLE_ANSWERS)) -> list[Option]:
    fitting = [role for role in roles if role in _ROLES_IN.get(table.shape or "", roles)]
    return [
        role_option(table, table.columns[at], ROLE_ANSWERS[role][0], role, ROLE_ANSWERS[role][1]) for role in fitting
    ]


def _is_readable(context: Context, table: Table) -> bool:
    has = {*table.roles, *table.map.fixed, *(table.lines[0].given if table.rows else ())}
    needs = _NEEDS.get(table.shape or "")
    return needs is not None and all(has & roles for roles in needs) and bool(table.shape != FARMS or context.land)


def _ask_headings(table: Table, log: Log) -> None:
    message = _(
        "These headings are not recognised, so the table is not imported. "
        "Say what each column is, and name the item if the whole table is of one."
    )
    notice = log.say(QUERY, table, table.top, 0, Doubt.of("unknown_sheet", message))
    notice.typed = option("全表的物品是… | The whole table is of…", of_sheet(table, "fixed", "item"))
    notice.options = [option("此表不导入 | Leave the sheet out", of_sheet(table, "shape"), SKIP), notice.typed]
    for column in table.columns:
        if (column.role == UNKNOWN and table.texts(column)) or (
            column.role == IGNORE and not column.mapped and table.has_figures(column)
        ):
            doubt = Doubt.of("unknown_sheet", _("What does this column hold?"))
            log.say(OPEN, table, table.heading_cell(column.at), column.at, doubt).options = [
                ignore_option(table, column),
                *role_options(table, column.at),
            ]


def _ask_outside(sheet: Sheet, table: Table | None, log: Log) -> None:
    """Figures above a sheet's first headings, or on a sheet without any."""
    rows = [row for row in sheet.rows if table is None or row < table.top]
    if table is None:
        log.remark("left_out", _("The sheet “{name}” has no table to import."), sheet.address(0, 0), name=sheet.name)
    quantities = rf"\d ?(?:{units.PACKS}|kg|t\b|[公千]?[斤克吨升度])"
    for row in rows:
        texts = [tidy(cell) for cell in sheet.rows[row] if cell is not None]
        has_figure = len(texts) > 2 and any(
            numbers.plain(text) and isinstance(dates.readings(text), Doubt) for text in texts
        )
        if (has_figure or (table is None and re.search(quantities, " ".join(texts)))) and (
            row,
            0,
        ) not in sheet.confirmed:
            message = _(
                "There are figures here that are in no table that is recognised, and they are not counted. "
                "If they are a use, enter them in the study."
            )
            place = table or Table(sheet, SheetMap(), row, 0, [], None)
            log.say(OPEN, place, row, 0, Doubt.of("unknown_sheet", message)).options = [
                confirming(place, row, 0)._replace(label=ACTIONS[LEAVE_OUT])
            ]
            return


def family(name: str) -> str | None:
    """What an item shares with its parts, or None for a name that is not known."""
    name = _ROW["for_each_tonne"].sub("", _ROW["of_which"].sub("", name))
    if items.WORDS["resin"].search(name):
        return "product"
    kind = items.kind_by_name(name) if name else None
    is_named = kind in ("chemical", "fuel", "synthetic", "pesticide")
    return listed[0] if is_named and (listed := items.listed(name)) else kind


def _with_lone_totals(table: Table) -> Table:
    """用电合计 is the item itself where no other row could be a part of it."""
    if table.shape != MONTHS or "item" not in table.first or "owner" in table.first:
        return table
    rows = sorted((*table.rows, *(row for row, kind in table.breaks.items() if kind in (PART, TOTAL))))
    families = {row: family(tidy(table.sheet.at(row, table.first["item"].at))) for row in rows}
    breaks, counted = dict(table.breaks), {families[row] for row in table.rows} | {None}
    for at, row in enumerate(rows):
        beside = rows[max(at - 1, 0) : at + 2]
        is_lone = families[row] not in counted and all(families[other] or other in table.breaks for other in beside)
        if breaks.get(row) == TOTAL and is_lone:
            del breaks[row]
            counted.add(families[row])
    return replace(table, rows=[row for row in rows if row not in breaks], breaks=breaks)


def _without_towns(table: Table) -> Table:
    """A town's row among its farms' is their total, where its area is that of the farms below it or above it."""
    owner, area, sheet, rows = table.first.get("owner"), table.first.get("area"), table.sheet, table.rows
    if not (table.shape == FARMS and owner and area):
        return table
    towns = [at for at, row in enumerate(rows) if _ROW["a_place"].fullmatch(tidy(sheet.at(row, owner.at)))]
    sizes, edges = [numbers.plain(sheet.at(row, area.at), table.mark) or 0 for row in rows], [-1, *towns, len(rows)]
    totals = {
        rows[at]: TOTAL
        for before, at, after in zip(edges, edges[1:], edges[2:], strict=False)
        for farms in (sizes[before + 1 : at], sizes[at + 1 : after])
        if len(farms) > 1 and sizes[at] and numbers.agree(sizes[at], math.fsum(farms), len(farms))
    }
    breaks = dict(sorted((table.breaks | totals).items()))
    return replace(table, rows=[row for row in rows if row not in totals], breaks=breaks)


def _by_season(table: Table) -> Iterator[Table]:
    """Crops that stand side by side are a table each. What they share, but for the area, goes with the first."""
    seasons = {column: found[0] for column in table.columns if (found := WORDS["season"].search(column.heading))}
    harvested = list(dict.fromkeys(seasons[column] for column in table.roles.get("harvest", ()) if column in seasons))
    if table.shape != FARMS or len(harvested) < 2:
        yield table
        return
    for season in harvested:
        shared = {"harvest": ""} | ({} if season == harvested[0] else {"use_of": "", UNKNOWN: ""})
        columns = [
            column
            if seasons.get(column, shared.get(column.role, season)) == season
            else replace(column, role=IGNORE, mapped=True)
            for column in table.columns
        ]
        yield replace(table, columns=columns, season=season)


def find(context: Context, sheets: Sequence[Sheet]) -> Tables:
    log, chosen, found = Log(), list[Table](), list[Table]()
    for sheet in (sheet for sheet in sheets if sheet.rows and context.map.of_sheet(sheet.name, ()).shape != SKIP):
        tables = list(layout.find(sheet, context.map, {plot.id for plot in context.plots.values()}))
        readable = [table for table in tables if _is_readable(context, table)]
        if sheet.hidden and not (tables and tables[0].map.columns) and not all(other.hidden for other in sheets):
            message = _("The sheet “{name}” is hidden, and is not read.")
            doubt = Doubt.of("hidden", message, name=sheet.name)
            if not readable or log.ask_table(readable[0], None, doubt, "hidden sheet", USE_OR_NOT, OPEN) != USE:
                log.remark("hidden", doubt.text, sheet.address(0, 0))
                continue
        unread = [table for table in tables if table not in readable and table.shape != SKIP]
        unread = [table for table in unread if any(map(table.has_figures, table.columns))]
        for table in unread:
            _ask_headings(replace(table, shape=None), log)
        _ask_outside(sheet, tables[0] if readable or unread else None, log)
        found += [table if table in readable or table.shape == SKIP else replace(table, shape=None) for table in tables]
        chosen += [part for table in readable for part in _by_season(_without_towns(_with_lone_totals(table)))]
    return Tables(list(_of_the_year(context, chosen, log)), found, log.notices)


def _of_the_year(context: Context, tables: Sequence[Table], log: Log) -> Iterator[Table]:
    own = {table.shape for table in tables if table.year == context.year}
    for table in tables:
        if not context.year or table.year in (None, context.year) or "year" in table.roles:
            yield table
        elif table.shape in own:
            message = _("This table is of {year} and the study of {own}, so it is not imported.")
            log.warn_once(table, None, "year", message, year=table.year, own=context.year)
        else:
            doubt = Doubt.of("year", OTHER_YEAR, year=table.year, own=context.year)
            if log.ask_table(table, None, doubt, f"{table.year} for {context.year}", USE_OR_NOT, OPEN) != LEAVE_OUT:
                yield table
