"""Every plot's and entry's rows."""

from __future__ import annotations

from collections.abc import Sequence

from cfp_xl.ledger.cells import numbers
from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt, tidy
from cfp_xl.ledger.checks.item_names import split_option
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries.entry import Entry
from cfp_xl.ledger.entries.stage import Reading
from cfp_xl.ledger.mapping import FARMS
from cfp_xl.ledger.notices import Log, Notice, is_unknown
from cfp_xl.ledger.rows.draft import Draft, Record
from cfp_xl.locale.text import _
from cfp_xl.model.cells import Cell

_TREATED = _("The treated area is not the plot's. The amount counts as a total, and the plot keeps its area.")


def _shares(context: Context, entry: Entry, areas: dict[str, float], log: Log) -> list[tuple[Entry, Cell]]:
    """One for each plot that the row names, which share its amount by their areas."""
    line, amount = entry.line, entry.amount
    treated = entry.treated
    sizes = (
        [context.hectares(id) or areas.get(tidy(id), 0) for id in entry.owners]
        if treated or len(entry.owners) > 1
        else []
    )
    if len(entry.owners) < 2:
        if treated and any(sizes) and not numbers.agree(treated, sizes[0]):
            log.warn(line, entry.places["treated"], "treated_area", _TREATED)
        return [(entry, next(iter(entry.owners), None))]
    # An area that only the ledger's other rows give is trusted where this row's own area bears it out.
    is_sure = all(sizes) and (
        numbers.agree(treated, sum(sizes)) if treated else all(map(context.hectares, entry.owners))
    )
    shares = [entry] * len(sizes)
    if isinstance(amount, Measured) and amount.number and not amount.per and is_sure:
        log.warn(
            line, line.first.get("owner"), "split", _("This row is for several plots, and is split by their areas.")
        )
        shares = [entry._replace(amount=amount._replace(number=amount.number * size / sum(sizes))) for size in sizes]
    elif isinstance(amount, Measured) and amount.number and not amount.per:
        message = _(
            "This row is for several plots, whose areas are unknown or do not add up. How much went on each? "
            "Write it like “East 60kg; West 40kg”."
        )
        log.ask(line, line.first.get("owner"), Doubt.of("owner", message), split_option(entry))
        shares = [entry.held()] * len(sizes)
    return list(zip(shares, entry.owners, strict=True))


def make(context: Context, readings: Sequence[Reading]) -> tuple[list[Record], list[Entry], list[Notice]]:
    """It gives the entries too, as the scheme has left them."""
    log, records, entries = Log(), list[Record](), list[Entry]()
    remembered: dict[object, dict[str, Cell]] = {}
    for table, found, farms in readings:
        if farms and context.scheme.land:
            records += context.scheme.land.reader(context, table, log).records(farms)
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
