"""A row's amount, shared among the plots that it names."""

from __future__ import annotations

from collections.abc import Callable

from cfp_xl.ledger.cells import Quantity, numbers, tidy
from cfp_xl.ledger.common import Context, Entry, Log, Table
from cfp_xl.ledger.mapping import FARMS
from cfp_xl.model.cells import Cell


def _shares(context: Context, entry: Entry, areas: dict[str, float], log: Log) -> list[tuple[Entry, Cell]]:
    """One for each plot that the row names, which share its amount by their areas."""
    line, amount, treated, owners = entry.line, entry.amount, entry.treated, entry.owners
    sizes = [context.hectares(id) or areas.get(tidy(id), 0) for id in owners if treated or len(owners) > 1]
    if len(owners) < 2:
        if treated and any(sizes) and not numbers.agree(treated, sizes[0]):
            log.say("treated_area", line, entry.places["treated"])
        return [(entry, next(iter(owners), None))]
    if isinstance(amount, str) or amount.per or not amount.number:
        return [(entry, id) for id in owners]
    # An area that only the ledger's other rows give is trusted where this row's own area bears it out.
    is_sure = all(sizes) and (numbers.agree(treated, sum(sizes)) if treated else all(map(context.hectares, owners)))
    log.say("split_by_area" if is_sure else "how_split", line, line.first.get("owner"))
    parts = (Quantity(amount.number * size / sum(sizes), amount.unit) for size in sizes)
    return [(entry._replace(amount=next(parts)) if is_sure else entry.held(), id) for id in owners]


def shares_in(context: Context, table: Table, log: Log) -> Callable[[Entry], list[tuple[Entry, Cell]]]:
    """A plot that the study lacks is as large as the most that was treated on it in this table."""
    areas: dict[str, float] = {}
    for line in table.lines if "area" in table.first and table.shape != FARMS else ():
        if (id := line.text("owner")).lower() not in context.plots:
            areas[id] = max(areas.get(id, 0), line.hectares(table.first["area"]) or 0)
    return lambda entry: _shares(context, entry, areas, log)
