"""Every plot's and entry's rows."""

from collections.abc import Sequence

from cfp_xl.ledger.cells import Quantity as Quantity
from cfp_xl.ledger.cells import numbers as numbers
from cfp_xl.ledger.cells import tidy as tidy
from cfp_xl.ledger.common import Context, Entry, Log, Notice, Reading, is_unknown
from cfp_xl.ledger.mapping import FARMS as FARMS
from cfp_xl.ledger.rows.draft import Draft, Record, Row
from cfp_xl.model.cells import Cell as Cell


def make(context: Context, readings: Sequence[Reading]) -> tuple[list[Record], list[Entry], list[Notice]]:
    """It gives the entries too, as the scheme has left them."""
    log, records, entries, remembered = Log(), list[Record](), list[Entry](), dict[object, Row]()
    land = context.scheme.land
    for table, found, farms in readings:
        records += land.records(context, table, farms, log) if land and farms else ()
        shares = land.shares(context, table, log) if land else lambda entry: [(entry, None)]
        for entry in found:
            for share, owner in () if entry.is_left_out else shares(entry):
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
