"""A plot's or an orchard's harvest, from one column or from its seasons'."""

from __future__ import annotations

import math
from collections.abc import Sequence

from cfp_xl.ledger.cells import numbers, units
from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt, tidy
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries import amounts
from cfp_xl.ledger.entries.item_columns import per_hectare, this_year
from cfp_xl.ledger.notices import Log, Option, role_option, unknown
from cfp_xl.ledger.tables.headings import WORDS, Column
from cfp_xl.ledger.tables.table import Line, Table
from cfp_xl.locale.text import Text, _

# A multiple of the highest usual yield.
_IMPOSSIBLE = 3
_NOT_THE_HARVEST = _("This is not the harvest itself, and is not counted.")
_WHICH = Doubt.of(
    "unknown_column",
    _("Several columns look like the harvest, and may not add up, so this one is not counted. Does it count?"),
)
DIFFERS = _("The parts add up to {worked}, which is not this total. Which is right?")


def _is_whole(column: Column) -> bool:
    return bool(WORDS["whole"].search(column.leaf))


def columns(context: Context, table: Table, log: Log) -> list[Column]:
    """Without straw, made tea or a yield for each tree. Several add up only where they are said to be parts."""
    found = this_year(context, table, "harvest", log)
    crops = [column for column in found if column.mapped or not WORDS["residue"].search(column.heading)]
    crops = [column for column in crops if column.mapped or not WORDS["derived"].search(column.heading)] or crops
    crops = [column for column in crops if column.unit or not column.odd_unit] or crops
    for column in found:
        if column not in crops:
            log.skip_column(table, column, _NOT_THE_HARVEST)
    summed = [column for column in crops if not column.per] or crops
    if not any(map(_is_whole, summed)) and not all(
        column.mapped or WORDS["harvest_part"].search(column.heading) for column in summed
    ):
        for column in summed[1:]:
            label = Text.of("与前面的产量相加 | Add it to the other harvest")
            both = [role_option(table, other, label, "harvest").changes[0] for other in (column, summed[0])]
            alone = role_option(table, summed[0], "只计此列 | Count it in place of the others", "ignore")
            log.ask_column(table, column, _WHICH, Option(label, tuple(both)), alone)
            crops.remove(column)
    return crops


def read(log: Log, line: Line, columns: Sequence[Column], hectares: float | None, highest: float) -> Measured | str:
    rates = [column for column in columns if column.per]
    totals = [column for column in columns if column not in rates]
    if rates and all(line.raw(column) is None for column in totals):
        totals, rates = rates, []
    wholes = list(filter(_is_whole, totals))
    parts = [column for column in totals if column not in wholes] or wholes[:1]
    reads = [amounts.measure(log, line, column, "mass", line.unit_of(column)) for column in parts]
    known = [read for read in reads if isinstance(read, Measured)]
    if len(known) < len(reads):
        return unknown(" + ".join(tidy(line.raw(column)) for column in parts))
    unit = next((read.unit for read in known if read.number), None) or parts[0].unit or units.named("kg")
    whole = Measured(units.rounded(math.fsum(read.base for read in known) / unit.base), unit)
    for column in (column for column in wholes if column not in parts):
        stated = line.read(column, line.unit_of(column))
        differs = isinstance(stated, Measured) and not numbers.agree(stated.base / unit.base, whole.number, len(parts))
        if differs and (held := log.doubt(line, column, Doubt.of("total", DIFFERS, worked=f"{whole.number:.12g}"))):
            return held
    if hectares and per_hectare(whole, hectares) > _IMPOSSIBLE * highest:
        message = _("This is {t} t on each hectare, which cannot be. Is it in another unit?")
        doubt = Doubt.of("magnitude", message, t=f"{per_hectare(whole, hectares) / 1000:.0f}")
        return log.doubt(line, parts[0], doubt) or whole
    if whole.number == 0:
        message = _("There is no harvest. Its emissions still count, but it has no result for each tonne.")
        log.warn(line, parts[0], "no_harvest", message)
    worked = amounts.on_area(line.read(rates[0]), hectares) if len(rates) == 1 else None
    return amounts.against(log, line, parts[0], whole, worked)
