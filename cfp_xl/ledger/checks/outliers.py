"""Amounts that can only be in another unit than the ledger says, and months that are missing."""

from __future__ import annotations

import datetime as dt
from collections import defaultdict
from collections.abc import Sequence
from statistics import median

from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries.entry import Entry
from cfp_xl.ledger.entries.item_columns import ENOUGH_ROWS, SLIP
from cfp_xl.ledger.entries.periods import name_missing_months
from cfp_xl.ledger.mapping import METER, PURCHASES
from cfp_xl.ledger.notices import Log
from cfp_xl.ledger.tables.table import Table
from cfp_xl.locale.text import _

# In kg/hm² on one row: ten times a heavy year's dressing.
_MOST_SYNTHETIC = 30_000
# An item that is booked in so many months is booked every month.
_MONTHLY = 8
_OVER_THE_OTHERS = _("This is over a hundred times the item's other rows. Is it in another unit?")
_TOO_THICK = _("This is over 30 t of synthetic fertiliser on each hectare, which cannot be. Is it in another unit?")


def check(context: Context, table: Table, found: Sequence[Entry], log: Log) -> list[Entry]:
    """A farm's rows are held against its area, and a plant's against each other."""
    entries, alike, slips = list(found), defaultdict[str, list[int]](list), {}
    for at, entry in enumerate(entries if table.shape in (PURCHASES, METER) else ()):
        if context.land is None and not entry.is_left_out:
            alike[entry.item.study_name].append(at)
        elif entry.item.kind == "synthetic" and isinstance(entry.amount, Measured) and entry.number:
            hectares = sum(context.hectares(id) or 0 for id in entry.owners) or entry.line.hectares(
                entry.line.first.get("area")
            )
            if (entry.number if entry.amount.per else entry.number / hectares if hectares else 0) > _MOST_SYNTHETIC:
                slips[at] = _TOO_THICK
    months = {
        name: {day.month for at in rows if isinstance(day := entries[at].date, dt.date)} for name, rows in alike.items()
    }
    if every := set[int]().union(*months.values()):
        name_missing_months(table, table.first["date"], every, log)
    for name, rows in alike.items():
        if _MONTHLY <= len(months[name]) < len(every):
            name_missing_months(table, table.first["date"], months[name], log, name)
        if len(sizes := [entries[at].number for at in rows if entries[at].number]) >= ENOUGH_ROWS:
            usual = median(map(abs, sizes))
            slips |= {at: _OVER_THE_OTHERS for at in rows if entries[at].number > SLIP * usual}
    for at, message in slips.items():
        if log.doubt(entries[at].line, entries[at].column, Doubt.of("magnitude", message)):
            entries[at] = entries[at].held()
    return entries
