"""Every plot's and entry's rows."""

from collections.abc import Sequence

from cfp_xl.ledger.cells import Quantity, numbers, tidy
from cfp_xl.ledger.common import Context, Entry, Log, Notice, Reading, is_unknown
from cfp_xl.ledger.mapping import FARMS
from cfp_xl.ledger.rows.draft import Draft, Record, Row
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


def make(context: Context, readings: Sequence[Reading]) -> tuple[list[Record], list[Entry], list[Notice]]:
    """It gives the entries too, as the scheme has left them."""
    log, records, entries, remembered = Log(), list[Record](), list[Entry](), dict[object, Row]()
    for table, found, farms in readings:
        if farms and context.scheme.land:
            records += context.scheme.land.records(context, table, farms, log)
        # A plot that the study lacks is as large as the most that was treated on it.
        areas: dict[str, float] = {}
        for line in table.lines if "area" in table.first and table.shape != FARMS else ():
            if (id := line.text("owner")).lower() not in context.plots:
                areas[id] = max(areas.get(id, 0), line.hectares(table.first["area"]) or 0)
        for entry in found:
            for share, owner in () if entry.is_left_out else _shares(context, entry, areas, log):
                draft, said = Draft(context, share, owner, log, remembered), log.count
                context.scheme.add(draft)
                records += draft.records
                cells = (cell for record in draft.records for cell in record.cells.values()) if log.count > said else ()
                if draft.entry.is_left_out:
                    entry = draft.entry._replace(amount=entry.amount)
                elif isinstance(draft.entry.amount, str) or any(map(is_unknown, cells)):
                    entry = entry.held()
            entries.append(entry)
    return records, entries, log.notices
