"""Purchases whose amount can only be in another unit than the ledger says."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from statistics import median

from cfp_xl.ledger import units
from cfp_xl.ledger.job import Job, Record, unknown
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level

# A multiple of the median of an item's rows, and the rows that make a median.
_SLIP, _ENOUGH_ROWS = 100, 5
# In kg/hm² on one row: ten times a heavy year's dressing.
_MOST_SYNTHETIC = 30_000
_OVER_THE_OTHERS = _("This is over a hundred times the item's other rows. Is it in another unit?")
_TOO_THICK = _("This is over 30 t of synthetic fertiliser on each hectare, which cannot be. Is it in another unit?")


def _size(record: Record, hectares: float | None = 1) -> float:
    amount, unit = record.cells.get("amount"), units.unit(str(record.cells.get("unit")))
    if not isinstance(amount, float) or unit is None:
        return 0
    return amount * unit.base if unit.per else amount * unit.base / hectares if hectares else 0


def _ask(job: Job, record: Record, text: Text) -> None:
    job.say(Level.ERROR, record.block, record.row, record.at, "magnitude", text)
    record.cells["amount"] = unknown(record.block.sheet.at(record.row, record.at))


def query(job: Job, records: Sequence[Record], areas: Mapping[str, float]) -> None:
    """A farm's purchases are held against its area, and a plant's against each other."""
    alike: dict[object, list[tuple[Record, float]]] = {}
    for record in records:
        cells = record.cells
        if job.land is None and (size := _size(record)):
            alike.setdefault((record.table, cells.get("name")), []).append((record, size))
        elif cells.get("kind") == "synthetic" and _size(record, areas.get(str(cells.get(job.link)))) > _MOST_SYNTHETIC:
            _ask(job, record, _TOO_THICK)
    for sized in alike.values():
        usual = median(size for _unused, size in sized)
        for record, size in sized if len(sized) >= _ENOUGH_ROWS else ():
            if size > _SLIP * usual:
                _ask(job, record, _OVER_THE_OTHERS)
