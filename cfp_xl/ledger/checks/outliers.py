"""Amounts that can only be in another unit than the ledger says, and months that are missing."""

import datetime as dt
from collections import defaultdict
from collections.abc import Sequence
from statistics import median

from cfp_xl.ledger.cells import dates
from cfp_xl.ledger.common import Context, Entry, Log, Table
from cfp_xl.ledger.common.amounts import ENOUGH_ROWS, SLIP
from cfp_xl.ledger.common.table import TITLE
from cfp_xl.ledger.entries.periods import name_missing_months
from cfp_xl.ledger.mapping import FARMS, MONTHS

# In kg or L on a hm², on one row: ten times a heavy year's dressing, and as much as a whole tank of spray.
_MOST_SYNTHETIC, _MOST_PESTICIDE = 30_000, 150
# An item that is booked in so many months is booked every month.
_MONTHLY = 8


def _size(context: Context, entry: Entry) -> float:
    """A farm's amount is taken for each hectare, and is 0 where its area is not known."""
    if not (number := entry.number) or context.land is None or (entry.unit and entry.unit.per):
        return number
    hectares = context.hectares(*entry.owners) or entry.line.hectares(entry.line.first.get("area"))
    hectares = hectares or (0 if entry.owners else context.all_hectares)
    return number / hectares if hectares else 0


def check(context: Context, table: Table, found: Sequence[Entry], log: Log) -> list[Entry]:
    """A plant's rows are held against the item's others, a county's against their column, a farm's against a limit."""
    entries, alike, slips = list(found), defaultdict[object, dict[int, float]](dict), {}
    limits = {"synthetic": (_MOST_SYNTHETIC, "too_thick")}
    if any(column.says("dilution") for column in table.columns):
        limits["pesticide"] = _MOST_PESTICIDE, "spray_for_product"
    for at, entry in enumerate(entries if table.shape != MONTHS else ()):
        if table.shape == FARMS or context.land is None:
            alike[entry.column.at if context.land else entry.item.study_name][at] = _size(context, entry)
        elif (limit := limits.get(entry.item.kind or "")) and _size(context, entry) > limit[0]:
            slips[at] = limit[1]
    for sizes in alike.values():
        used = [abs(size) for size in sizes.values() if size]
        most = SLIP * median(used) if len(used) >= ENOUGH_ROWS else None
        question = "over_other_farms" if context.land else "over_other_rows"
        slips |= {at: question for at in sizes if most and sizes[at] > most}
    for at, question in slips.items():
        entries[at] = entries[at].held() if log.doubt(question, entries[at].line, entries[at].column) else entries[at]
    return entries


def missing_months(table: Table, entries: Sequence[Entry], log: Log) -> None:
    """Among a plant's dated rows, or by the title of its report for one month."""
    titled = TITLE["one_month"].findall(" ".join(table.names)) if entries and not table.has("date|month|total") else []
    if len({*titled}) == 1:
        name_missing_months(table, None, [int(titled[0])], log)
    months = defaultdict[str, set[int]](set)
    for entry in entries:
        if isinstance(entry.date, dt.date) and not entry.is_left_out:
            months[entry.item.study_name].update(dates.span(entry.line.text("date")) or [entry.date.month])
    if every := set[int]().union(*months.values()):
        name_missing_months(table, table.first["date"], every, log)
    for name in (name for name in months if _MONTHLY <= len(months[name]) < len(every)):
        name_missing_months(table, table.first["date"], months[name], log, name)
