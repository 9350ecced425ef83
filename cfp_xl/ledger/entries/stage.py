"""Every table's entries. Plots come first, since other rows need their areas."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from cfp_xl.ledger.cells.text import folded
from cfp_xl.ledger.context import Context, Plot
from cfp_xl.ledger.entries import farms, item_columns, lists, months, periods
from cfp_xl.ledger.entries.entry import Entry
from cfp_xl.ledger.entries.farms import Farm
from cfp_xl.ledger.mapping import FARMS, MONTHS
from cfp_xl.ledger.notices import Log, Notice
from cfp_xl.ledger.tables.table import Table
from cfp_xl.locale.text import Text

_OTHER_PERIOD = Text.of("不在核算期内 | Of another period")


class Reading(NamedTuple):
    """What one table gives."""

    table: Table
    entries: list[Entry]
    farms: list[Farm]


def read(context: Context, tables: Sequence[Table]) -> tuple[Context, list[Reading], list[Notice]]:
    """The context that it gives has the ledger's plots too."""
    log, readings = Log(), []
    days = {
        table: periods.days_of(context, table, log) if table.shape not in (FARMS, MONTHS) else {} for table in tables
    }
    others = {table: periods.other_periods(context, table, days[table], log) for table in tables}
    lands = {
        table: farms.read(context, table, others[table], log)
        for table in tables
        if farms.describes_land(context, table)
    }
    plots = dict(context.plots)
    for farm in (farm for found in lands.values() for farm in found if isinstance(farm.id, str)):
        known = plots.get(key := folded(farm.id), Plot(str(farm.id), None, farm.line.text("crop")))
        plots[key] = replace(known, hectares=known.hectares or farm.hectares)
    context = replace(context, plots=plots)
    for table in tables:
        if table.shape == FARMS:
            uses = item_columns.find(context, table, log, farms.area_column(context, table, log))
            found = [
                use.entry(context, farm.line, log, (farm.id,), farm.hectares) for farm in lands[table] for use in uses
            ]
        else:
            found = list(
                months.read(context, table, log)
                if table.shape == MONTHS
                else lists.read(context, table, days[table], log)
            )
        found = [entry.left_out(_OTHER_PERIOD) if entry.line.row in others[table] else entry for entry in found]
        readings.append(Reading(table, found, lands.get(table, [])))
    return context, readings, log.notices
