"""Items that have a column each, such as 尿素（斤/亩）."""

from __future__ import annotations

import re
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from cfp_xl.ledger.cells import items, numbers
from cfp_xl.ledger.cells.contents import NUTRIENTS
from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt, tidy
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries import amounts, labels
from cfp_xl.ledger.entries.entry import Entry, Places, entry_of, identify
from cfp_xl.ledger.notices import Log, Option, role_option
from cfp_xl.ledger.tables.headings import WORDS, Column
from cfp_xl.ledger.tables.table import Line, Table
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell

# A multiple of a column's median for each hectare.
SLIP = 100
_SAMPLE, ENOUGH_ROWS = 200, 5
OUTSIDE_THE_YEAR = _("This is outside the year, and is not counted.")
_NOT_USED = _("What was used is taken, so what was bought is not counted again.")
_A_SUM = _("This column is the sum of others, and is not counted again.")
_MAY_REPEAT = Doubt.of(
    "twice",
    _(
        "This column may repeat others, whose figures do not bear that out, so it is not counted. "
        "Is it a separate amount?"
    ),
)


class ItemColumn(NamedTuple):
    """`usual` is the column's median for each hectare."""

    column: Column
    places: Places
    usual: float | None

    def entry(self, context: Context, line: Line, log: Log, owners: tuple[Cell, ...], hectares: float | None) -> Entry:
        column, rate = self.column, self.places["amount rate"]
        if rate and line.raw(column) is None and line.raw(rate) is not None:
            column, rate = rate, None
        item = identify(
            context, column.item, tidy(line.label(self.places["content"])), column.heading.partition("/")[0]
        )
        read = amounts.unpacked(line, line.read(column, line.unit_of(column)), item)
        amount = amounts.checked(log, line, column, read, item, signed="date" in line.first)
        own = numbers.quantity(line.raw(column), line.table.mark)
        if isinstance(amount, Measured) and amount.per and not isinstance(own, Doubt) and own.unit and not own.unit.per:
            log.warn(
                line, column, "unit", _("This is taken as a rate, as its heading says. Convert it if it is the total.")
            )
        amount = amounts.against(
            log, line, column, amount, amounts.on_area(line.read(rate), hectares) if rate else None
        )
        if (
            isinstance(amount, Measured)
            and hectares
            and self.usual
            and per_hectare(amount, hectares) > SLIP * self.usual
        ):
            message = _("For its area this is over a hundred times the other rows'. Is it in another unit?")
            amount = log.doubt(line, column, Doubt.of("magnitude", message)) or amount
        return entry_of(line, column, self.places, item, amounts.multiplied(log, line, column, amount), owners)


def per_hectare(amount: Measured, hectares: float) -> float:
    return amount.base if amount.per else amount.base / hectares


def usual(table: Table, column: Column, area: Column | None) -> float | None:
    """A column's median for each hectare."""
    reads = ((line.read(column, line.unit_of(column)), line.hectares(area)) for line in (table.lines if area else ()))
    rates = [per_hectare(read, ha) for read, ha in reads if isinstance(read, Measured) and read.number > 0 and ha]
    return median(rates) if len(rates) >= ENOUGH_ROWS else None


def this_year(context: Context, table: Table, role: str, log: Log) -> list[Column]:
    columns = table.roles.get(role, ())
    years = {column.year for column in columns} - {None}
    wanted = context.year if context.year in years else max(filter(None, years), default=None)
    others = [
        column for column in columns if column.year not in (None, wanted) or WORDS["last_year"].search(column.heading)
    ]
    for column in others:
        log.warn_once(table, column, "left_out", OUTSIDE_THE_YEAR)
    return [column for column in columns if column not in others]


def find(context: Context, table: Table, log: Log, area: Column | None = None) -> list[ItemColumn]:
    current, rates = this_year(context, table, "use_of", log), dict[Column, Column | None]()
    used = {column.item for column in current if not WORDS["bought"].search(column.heading)}
    for column in [column for column in current if column.item in used and WORDS["bought"].search(column.heading)]:
        current.remove(column)
        log.skip_column(table, column, _NOT_USED)
    for column in current:
        twins = [other for other, rate in rates.items() if other.item == column.item and rate is None]
        parts = _parts(column, current)
        if twin := next((other for other in twins if bool(other.per) != bool(column.per)), None):
            del rates[twin]
            rates |= {twin: column} if column.per else {column: twin}
        elif parts and _adds_up(table, column, parts):
            log.warn_once(table, column, "left_out", _A_SUM)
        elif not column.mapped and (parts or any(_is_restated(other, column) for other in twins)):
            apart = role_option(table, column, "另行计入 | Count it besides the others", "use_of")
            repeats = [role_option(table, other, apart.label, "ignore").changes[0] for other in parts or twins]
            alone = Option(Text.of("只计此列 | Count it in place of the others"), (*apart.changes, *repeats))
            log.ask_column(table, column, _MAY_REPEAT, apart, alone)
        else:
            rates[column] = None
    found = []
    for column, rate in sorted(rates.items(), key=lambda pair: pair[0].at):
        own: dict[str, Column | None] = dict.fromkeys(("content", "moisture", *NUTRIENTS))
        own |= {
            other.role: other for other in table.columns if other.role in own and _belongs(other, [*rates]) is column
        }
        own |= {"name": column, "energy": column, "unit": None, "amount rate": rate}
        found.append(
            ItemColumn(column, labels.places_of(context, table.first, column, **own), usual(table, column, area))
        )
    return found


def _parts(column: Column, columns: Sequence[Column]) -> list[Column]:
    """The columns that this one may be the sum of: 尿素 and 复合肥 for 化肥合计, or 灌溉用电 for 用电."""
    if not (WORDS["whole"].search(column.heading) or WORDS["all_power"].fullmatch(column.item)):
        return []
    kind, others = items.kind_by_category(column.item), [other for other in columns if other is not column]
    if kind and not items.listed(column.item):
        kinds = items.FERTILISERS if kind == "fertiliser" else (kind,)
        others = [other for other in others if items.kind_by_name(other.item) in kinds]
        # A named source is bought beside the grid's.
        others = [other for other in others if kind != "electricity" or not items.listed(other.item)]
    else:
        others = [other for other in others if other.item == column.item]
    is_whole = WORDS["whole"].search(column.heading)
    return [
        other
        for other in others
        if other.item != column.item
        or (is_whole and not WORDS["whole"].search(other.heading) and bool(other.per) == bool(column.per))
    ]


def _adds_up(table: Table, column: Column, parts: Sequence[Column]) -> bool:
    """In most of the rows that can be read. Of an item's rate and its total, that in this column's terms counts."""
    alike = {other.item for other in parts if bool(other.per) == bool(column.per)}
    parts = [other for other in parts if other.item not in alike or bool(other.per) == bool(column.per)]
    agreeing = differing = 0
    for line in table.lines[:_SAMPLE]:
        reads = [line.read(other, line.unit_of(other)) for other in (column, *parts)]
        if all(isinstance(read, Measured) for read in reads):
            hectares = line.hectares(table.first.get("area")) or 1
            whole, *each = (per_hectare(read, hectares) for read in reads if isinstance(read, Measured))
            is_near = abs(whole - sum(each)) <= amounts.TOLERANCE * whole
            agreeing, differing = agreeing + is_near, differing + (not is_near)
    return agreeing >= differing


def _is_restated(*columns: Column) -> bool:
    """柴油（升） and 柴油（千克）, which say nothing to tell them apart but their units."""
    words = {re.sub(r"\(.*?\)", "", other.heading) for other in columns}
    return len(words) == 1 and len({other.unit for other in columns}) > 1


def _belongs(content: Column, columns: Sequence[Column]) -> Column | None:
    """A content is of the item that its heading names, or else of the nearest to its left."""
    holders = [column for column in columns if items.kind_by_name(column.item) not in items.ENERGIES]
    named = [column for column in holders if column.item.lower().partition(" ")[0] in content.leaf.lower()]
    left = [column for column in named or holders if column.at < content.at]
    return max(left, key=lambda column: column.at) if left else next(iter(named), None)
