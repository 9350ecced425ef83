"""Items that have a column each, such as 尿素（斤/亩）."""

import re
from collections.abc import Iterator, Sequence

from cfp_xl.ledger.cells import Column, Quantity, items, numbers, tidy
from cfp_xl.ledger.cells.contents import NUTRIENTS
from cfp_xl.ledger.cells.headings import WORDS
from cfp_xl.ledger.common import Context, Entry, Line, Log, Places, Table, amounts, entry_of, identify
from cfp_xl.ledger.entries import labels
from cfp_xl.ledger.entries.periods import this_year
from cfp_xl.model.cells import Cell

_SAMPLE = 200


def entry(
    context: Context, line: Line, places: Places, log: Log, owners: tuple[Cell, ...], hectares: float | None
) -> Entry:
    column, rate = places["amount"], places["amount rate"]
    assert column is not None
    if rate and line.raw(column) is None and line.raw(rate) is not None:
        column, rate = rate, None
    item = identify(context, column.item, tidy(line.label(places["content"])), column.heading.partition("/")[0])
    amount = amounts.checked(log, line, column, line.read(column, line.unit_of(column)), item)
    own = numbers.quantity(line.raw(column), line.table.mark)
    if isinstance(amount, Quantity) and amount.per and isinstance(own, Quantity) and own.unit and not own.per:
        log.say("taken_as_rate", line, column)
    amount = amounts.against(log, line, column, amount, rate and amounts.on_area(line.read(rate), hectares))
    return entry_of(line, column, places, item, amounts.multiplied(log, line, column, amount), owners)


def find(context: Context, table: Table, log: Log) -> Iterator[Places]:
    """Each item's columns: its amount, its rate and its contents."""
    current, rates = this_year(context, table, "use_of", log), dict[Column, Column | None]()
    used = {column.item for column in current if not column.says("bought")}
    for column in [column for column in current if column.item in used and column.says("bought")]:
        current.remove(column)
        log.say("bought_beside_used", table, column)
    for column in current:
        twins = [other for other, rate in rates.items() if other.item == column.item and rate is None]
        parts = _parts(column, current)
        if twin := next((other for other in twins if bool(other.per) != bool(column.per)), None):
            del rates[twin]
            rates |= {twin: column} if column.per else {column: twin}
        elif parts and _adds_up(table, column, parts):
            log.say("column_is_sum", table, column)
        elif not column.mapped and (parts or any(_is_restated(other, column) for other in twins)):
            log.say("column_may_repeat", table, column, others=[other.name for other in parts or twins])
        else:
            rates[column] = None
    for column in sorted(rates, key=lambda column: column.at):
        own: dict[str, Column | None] = dict.fromkeys(("content", "moisture", *NUTRIENTS))
        own |= {other.role: other for other in table.of_role(*own) if _belongs(other, [*rates]) is column}
        own |= {"name": column, "energy": column, "unit": None, "amount rate": rates[column]}
        yield labels.places_of(context, table.first, column, **own)


def _parts(column: Column, columns: Sequence[Column]) -> list[Column]:
    """The columns that this one may be the sum of: 尿素 and 复合肥 for 化肥合计, or 灌溉用电 for 用电."""
    kind = None if items.listed(column.item) else items.kind_by_category(column.item)
    kinds = items.FERTILISERS if kind == "fertiliser" else (kind,)

    def is_part(other: Column) -> bool:
        # A named source of power is bought beside the grid's.
        is_apart = kind == "electricity" and items.listed(other.item)
        if is_apart or (kind and items.kind_by_name(other.item) not in kinds):
            return False
        if other.item != column.item:
            return bool(kind)
        return column.says("whole") and not other.says("whole") and bool(other.per) == bool(column.per)

    return list(filter(is_part, columns)) if column.says("whole") or WORDS["all_power"].fullmatch(column.item) else []


def _adds_up(table: Table, column: Column, parts: Sequence[Column]) -> bool:
    """In most of the rows that can be read. Of an item's rate and its total, that in this column's terms counts."""
    alike = {other.item for other in parts if bool(other.per) == bool(column.per)}
    parts = [other for other in parts if other.item not in alike or bool(other.per) == bool(column.per)]
    votes = 0
    for line in table.lines[:_SAMPLE]:
        if len(reads := list(filter(None, map(line.measured, (column, *parts))))) > len(parts):
            whole, *each = (amounts.per_hectare(read, line.hectares(table.first.get("area")) or 1) for read in reads)
            votes += 1 if abs(whole - sum(each)) <= amounts.TOLERANCE * whole else -1
    return votes >= 0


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
