"""Packaging by the piece. Its specification says what a sack holds, never what it weighs."""

from __future__ import annotations

from cfp_xl.ledger.cells import Quantity, tidy, units
from cfp_xl.ledger.common import amounts
from cfp_xl.ledger.mapping import size_of
from cfp_xl.ledger.rows.draft import Draft
from cfp_xl.model.cells import Cell

_PIECE = "个"


def _grams(draft: Draft, pack: str) -> float | str | None:
    """None where the mapping gives it, or the factor is for each piece."""
    item, column = draft.item, draft.places.get("piece")
    if (given := size_of(item.mapped.units.get(pack, ""))) and given.measure == "mass":
        return units.rounded(1000 * given.base)
    if column and draft.line.label(column) is not None:
        read = amounts.measure(draft.log, draft.line, column, "mass")
        return read if isinstance(read, str) else units.rounded(1000 * read.base)
    per = units.unit(tidy(draft.context.own_factor(draft.name).get("unit")).partition("/")[2])
    if "piece_g" in item.mapped.cells or (per and per.measure == units.PACK):
        return None
    draft.say("piece_weight", "amount", piece=f"{item.name} {item.specification}".strip(), unit=pack)
    return "?"


def add_packaging(draft: Draft, table: str, **cells: Cell) -> None:
    amount = draft.entry.amount
    if isinstance(amount, Quantity) and amount.number and amount.unit and amount.unit.measure == units.PACK:
        pieces, grams = amount.number * amount.unit.times, _grams(draft, amount.unit.name)
        if isinstance(grams, str):
            draft.hold()
        elif grams is None or "piece_g" in draft.context.tables[table]:
            cells |= {"amount": pieces, "unit": _PIECE, "piece_g": grams}
        else:
            cells |= {"amount": units.rounded(pieces * grams / 1000), "unit": "kg"}
    draft.add(table, name=draft.name, **cells)
