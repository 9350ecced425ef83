"""Every table's entries. Plots come first, since other rows need their areas."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from cfp_xl.ledger.cells import folded
from cfp_xl.ledger.common import Context, Log, Notice, Plot, Reading, Table
from cfp_xl.ledger.entries import item_columns, lists, months, periods
from cfp_xl.ledger.mapping import FARMS, MONTHS
from cfp_xl.ledger.questions import REASONS


def read(context: Context, tables: Sequence[Table]) -> tuple[Context, list[Reading], list[Notice]]:
    """The context that it gives has the ledger's plots too."""
    log, readings, plots, land = Log(), [], dict(context.plots), context.scheme.land
    days = {table: {} if table.shape in (FARMS, MONTHS) else periods.days_of(context, table, log) for table in tables}
    others = {table: periods.other_periods(context, table, days[table], log) for table in tables}
    # In a list without dates, a plot's first row may give its area and its harvest too.
    of_land = (table for table in tables if table.shape == FARMS or table.has("owner harvest -date"))
    lands = {table: list(land.farms(context, table, others[table], log)) for table in of_land if land}
    for farm in (farm for found in lands.values() for farm in found if isinstance(farm.id, str)):
        known = plots.get(key := folded(farm.id), Plot(str(farm.id), None, farm.line.text("crop")))
        plots[key] = replace(known, hectares=known.hectares or farm.hectares)
    context = replace(context, plots=plots)
    for table in tables:
        if table.shape == FARMS:
            pairs = product(lands[table], item_columns.find(context, table, log))
            found = [item_columns.entry(context, own.line, use, log, (own.id,), own.hectares) for own, use in pairs]
        else:
            found = list((months if table.shape == MONTHS else lists).read(context, table, log))
        found = [entry._replace(date=days[table].get(entry.line.row)) for entry in found] if days[table] else found
        found = [entry.left_out(REASONS["period"]) if entry.line.row in others[table] else entry for entry in found]
        readings.append(Reading(table, found, lands.get(table, [])))
    return context, readings, log.notices
