"""A plot's or an orchard's harvest, from one column or from its seasons'."""

from __future__ import annotations

import math
from collections.abc import Sequence

from cfp_xl.ledger import land, numbers, routes, totals, units
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.item_columns import WHOLE, per_hectare, this_year
from cfp_xl.ledger.job import Job, Line, Measured, unknown
from cfp_xl.ledger.sheet import Doubt, pattern, tidy
from cfp_xl.locale.text import _
from cfp_xl.standards.agrifood.factors import USUAL
from cfp_xl.standards.citrus.factors import LIMITS

# A multiple of the highest usual yield.
_IMPOSSIBLE = 3
_RESIDUE = pattern(r"秸秆|稻草|枝条|straw|residue|stover")
_DERIVED = pattern(r"[干毛]茶|成品|大米|商品果|优质|预[计估]|目标|made tea|dry tea|milled|marketable|expected|forecast")
_PART = pattern(
    r"[春夏秋冬早中晚头]|[一二三四五\d][茬批次轮季级等月]|等外|spring|summer|autumn|fall|winter|early|late|first|second|third|grade|class"
)
_NOT_THE_HARVEST = _("This is not the harvest itself, and is not counted.")
_WHICH = Doubt.of(
    "unknown_column",
    _(
        "Several columns look like the harvest, and may not add up. "
        "In the mapping file, set those that count to harvest, and the rest to ignore."
    ),
)


def _is_whole(column: Column) -> bool:
    return bool(WHOLE.search(column.leaf))


def columns(job: Job, block: Block) -> list[Column]:
    """Without straw, made tea or a yield for each tree. Several add up only where something says that they are parts."""
    found = this_year(job, block, block.roles.get("harvest", ()))
    crops = [one for one in found if one.mapped or not _RESIDUE.search(one.heading)]
    crops = [one for one in crops if one.mapped or not _DERIVED.search(one.heading)] or crops
    crops = [one for one in crops if one.unit or not one.odd_unit] or crops
    for column in found:
        if column not in crops:
            job.skip_column(block, column, _NOT_THE_HARVEST)
    summed = [one for one in crops if not one.per] or crops
    if not any(map(_is_whole, summed)) and not all(one.mapped or _PART.search(one.heading) for one in summed):
        for column in summed[1:]:
            job.skip_column(block, column, _WHICH)
            crops.remove(column)
    return crops


def read(line: Line, columns: Sequence[Column], hectares: float | None) -> Measured | str:
    rates = [column for column in columns if column.per]
    amounts = [column for column in columns if column not in rates]
    if rates and all(line.raw(column) is None for column in amounts):
        amounts, rates = rates, []
    wholes = list(filter(_is_whole, amounts))
    parts = [column for column in amounts if column not in wholes] or wholes[:1]
    reads = [line.measure(column, "mass", unit=line.unit_of(column)) for column in parts]
    known = [read for read in reads if isinstance(read, Measured)]
    if len(known) < len(reads):
        return unknown(" + ".join(tidy(line.raw(column)) for column in parts))
    unit = next((read.unit for read in known if read.number), None) or parts[0].unit or units.named("kg")
    whole: Measured | str = Measured(units.rounded(math.fsum(read.base for read in known) / unit.base), unit)
    assert isinstance(whole, Measured)
    for column in (column for column in wholes if column not in parts):
        stated = line.read(column, line.unit_of(column))
        if isinstance(stated, Measured) and not numbers.agree(stated.base / unit.base, whole.number, len(parts)):
            return line.ask(column, Doubt.of("total", totals.DIFFERS, worked=f"{whole.number:.12g}"))
    if hectares and per_hectare(whole, hectares) > _IMPOSSIBLE * _highest_yield(line.job):
        message = _("This is {t} t on each hectare, which cannot be. Is it in another unit?")
        return line.ask(parts[0], Doubt.of("magnitude", message, t=f"{per_hectare(whole, hectares) / 1000:.0f}"))
    if whole.number == 0:
        message = _("There is no harvest. Its emissions still count, but it has no result for each tonne.")
        line.warn(parts[0], "no_harvest", message)
    return (
        routes.against_rate(line, parts[0], whole, line.read(rates[0]), hectares)
        if len(rates) == 1 and hectares
        else whole
    )


def _highest_yield(job: Job) -> float:
    """In kg/hm²."""
    if USUAL in job.study.factors.tables:
        return max(float(row["most_yield"] or 0) for row in job.factors(USUAL).rows)
    return 1000 * land.limit(job, LIMITS, "yield")
