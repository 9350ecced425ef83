"""A table that sums up or copies the ledger's others, and would count everything twice."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from cfp_xl.ledger import numbers, units
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.job import Job, Record
from cfp_xl.ledger.sheet import Doubt
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell
from cfp_xl.model.columns import Level

_REPEATS = _(
    "This table's amounts are just those of the others, which it sums up or copies. They are not counted again."
)
_MAY_REPEAT = Doubt.of(
    "twice",
    _(
        "This table seems to sum up or copy the others, though not exactly, and both are counted. "
        "Delete the repeat, or give it shape: skip in the mapping file."
    ),
)
_ON_BOTH = _(
    "“{name}” is on “{sheet}” too, and both are counted. If one sums up the other, leave it out in the mapping file."
)


def _name(record: Record) -> Cell:
    return record.cells.get("name") or record.cells.get("energy")


def _totals(job: Job, records: Sequence[Record]) -> dict[Cell, float]:
    totals = defaultdict[Cell, float](float)
    for record in records:
        amount, unit = record.cells.get("amount"), units.unit(str(record.cells.get("unit")))
        if amount and isinstance(amount, float) and unit:
            hectares = job.areas.get(str(record.cells.get(job.link)), 0) if unit.per else 1
            totals[_name(record)] += amount * unit.base * hectares
    return totals


def _is_alike(block: Block, other: Block) -> bool:
    """Another month's or another plot's table in the same form may well have the same amounts."""
    rows = [[one.sheet.rows[row] for row in one.rows] for one in (block, other)]
    is_copy = rows[0] == rows[1] and block.columns == other.columns and {"date", "month"} & set(block.roles)
    return block.shape == other.shape and len(block.rows) == len(other.rows) and not is_copy


def _owners(job: Job, records: Sequence[Record]) -> set[Cell]:
    return {owner for record in records if isinstance(owner := record.cells.get(job.link), str)}


def set_aside(job: Job) -> None:
    tables: dict[Block, list[Record]] = {}
    for record in job.records if len(job.blocks) > 1 else ():
        if "amount" in record.cells:
            tables.setdefault(record.block, []).append(record)
    each = {block: _totals(job, records) for block, records in tables.items()}
    # The summary is the shortest, and the copy the last.
    for block in sorted(tables, key=lambda one: (len(tables[one]), -job.blocks.index(one))):
        own, others = each[block], [one for one in each if one is not block and each[one].keys() & each[block].keys()]
        if owners := _owners(job, tables[block]):
            others = [one for one in others if owners & _owners(job, tables[one])]
        agreeing = sum(numbers.agree(own[name], sum(each[one].get(name, 0) for one in others)) for name in own)
        if 2 * agreeing <= len(own) or (len(others) == 1 and _is_alike(block, others[0])):
            continue
        del each[block]
        if agreeing == len({_name(record) for record in tables[block] if record.cells["amount"]}) > 1:
            job.records = [one for one in job.records if one.block is not block or "amount" not in one.cells]
            job.warn_once(block, None, "left_out", _REPEATS)
        else:
            job.needs_map = True
            job.ask_loosely(block, block.top, 0, _MAY_REPEAT)
    _warn_of_overlap(job, [record for block in each for record in tables[block]])


def _warn_of_overlap(job: Job, records: Sequence[Record]) -> None:
    seen: dict[tuple[Cell, ...], Block] = {}
    for record in (record for record in records if record.cells["amount"]):
        other = seen.setdefault((record.table, record.cells.get(job.link), _name(record)), record.block)
        if other.shape != record.block.shape:
            text = Text.of(_ON_BOTH, name=_name(record), sheet=other.sheet.name)
            job.say(Level.WARNING, record.block, record.row, record.at, "twice", text)
