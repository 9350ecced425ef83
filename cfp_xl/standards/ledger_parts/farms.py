"""A row for each farm, plot or orchard, with its area and its harvest."""

from __future__ import annotations

import datetime as dt
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from statistics import median

from cfp_xl.ledger.cells import Column, Quantity, Raw, folded, numbers, tidy, units
from cfp_xl.ledger.cells.headings import WORDS
from cfp_xl.ledger.common import NO_VALUE, Context, Farm, Line, Log, Table, amounts, grouped, unknown
from cfp_xl.ledger.common.amounts import ENOUGH_ROWS, SLIP, per_hectare
from cfp_xl.ledger.entries.periods import this_year
from cfp_xl.ledger.mapping import FARMS
from cfp_xl.model.cells import Cell, CellError
from cfp_xl.study.study import Study

# A multiple of the highest usual yield.
_IMPOSSIBLE = 3


def _own_id(line: Line) -> Raw:
    """Only another season's row may leave its id to the row above."""
    column = line.first.get("owner")
    is_missing = line.is_filled_down(column) and not line.text("season")
    return None if is_missing else line.label(column) or line.given.get("owner")


def _ids(context: Context, lines: Sequence[Line], log: Log, *, unique: bool) -> Iterator[Cell]:
    """A plot that bears several crops in a year has a row for each, with the season or the crop behind its id."""
    grown = {(folded(_own_id(line)), line.text("season"), line.text("crop")) for line in lines}
    crops, seen = Counter(owner for owner, _season, _crop in grown), set[str]()
    for line in lines:
        if (raw := _own_id(line)) is None or isinstance(raw, CellError | dt.date):
            log.say("no_id", line, line.first.get("owner"))
            yield NO_VALUE
            continue
        text, season = tidy(raw), line.text("season") or line.text("crop")
        if season and (crops[text.lower()] > 1 or line.table.season or folded(f"{text}-{season}") in context.plots):
            text = f"{text}-{season}"
        if unique and text.lower() in seen:
            log.answer("id_twice", line, line.first.get("owner"))
        seen.add(text.lower())
        yield context.plots[text.lower()].id if text.lower() in context.plots else text


def _is_whole(column: Column) -> bool:
    return bool(WORDS["whole"].search(column.leaf))


def _harvest_columns(context: Context, table: Table, log: Log) -> list[Column]:
    """Without straw, made tea or a yield for each tree. Several add up only where they are said to be parts."""
    found = this_year(context, table, "harvest", log)
    crops = [column for column in found if column.mapped or not column.says("residue")]
    crops = [column for column in crops if column.mapped or not column.says("derived")] or crops
    crops = [column for column in crops if column.unit or not column.odd_unit] or crops
    for column in (column for column in found if column not in crops):
        log.say("not_the_harvest", table, column)
    summed = [column for column in crops if not column.per] or crops
    are_parts = any(map(_is_whole, summed)) or all(column.mapped or column.says("harvest_part") for column in summed)
    for column in () if are_parts else summed[1:]:
        log.say("another_harvest", table, column, others=[summed[0].name])
        crops.remove(column)
    return crops


def _harvest(log: Log, line: Line, columns: Sequence[Column], hectares: float | None, highest: float) -> Quantity | str:
    """From one column, or from its seasons'."""
    rates, totals = ([column for column in columns if bool(column.per) is is_rate] for is_rate in (True, False))
    if rates and all(line.raw(column) is None for column in totals):
        totals, rates = rates, []
    parts = [column for column in totals if not _is_whole(column)] or totals[:1]
    reads = [amounts.measure(log, line, column, "mass", line.unit_of(column)) for column in parts]
    if len(known := [read for read in reads if isinstance(read, Quantity)]) < len(reads):
        return unknown(" + ".join(tidy(line.raw(column)) for column in parts))
    whole = numbers.total(known, parts[0].unit or units.named("kg"))
    for column in totals:
        stated = None if column in parts else line.measured(column)
        differs = stated and not numbers.agree(stated.base / Quantity(1, whole.unit).base, whole.number, len(parts))
        if differs and (held := log.doubt("total_across", line, column, worked=f"{whole.number:.12g}")):
            return held
    if hectares and (kg := per_hectare(whole, hectares)) > _IMPOSSIBLE * highest:
        return log.doubt("impossible_yield", line, parts[0], t=f"{kg / 1000:.0f}") or whole
    if whole.number == 0:
        log.say("no_harvest", line, parts[0])
    worked = amounts.on_area(line.read(rates[0]), hectares) if len(rates) == 1 else None
    return amounts.against(log, line, parts[0], whole, worked)


def _outsized(lines: Sequence[Line], area: Column | None, harvest: Column | None) -> set[int]:
    """The rows whose area is far above the others', where their harvest is not."""
    sizes = {line.row: hectares for line in lines if (hectares := line.hectares(area))}
    crops = {line.row: crop for line in lines if (crop := line.measured(harvest)) and crop.number > 0}
    yields = {row: per_hectare(crops[row], sizes[row]) for row in sizes if row in crops}
    if len(yields) < ENOUGH_ROWS:
        return set()
    usual_size, usual_yield = median(sizes.values()), median(yields.values())
    return {row for row in yields if sizes[row] > SLIP * usual_size and SLIP * yields[row] < usual_yield}


def _added(parts: Sequence[Quantity | str | None]) -> Quantity | str | None:
    known = [part for part in parts if isinstance(part, Quantity)]
    unread = [part for part in parts if not isinstance(part, Quantity)]
    return unread[0] if unread else numbers.total(known, known[0].unit)


def added_up(farms: Sequence[Farm], answer: str | None) -> Sequence[Farm]:
    """The rows of one id as one, where an answer says that they are its pickings or its parts."""
    if answer not in ("pickings", "parts"):
        return farms
    merged = []
    for rows in grouped(farms, lambda farm: farm.line.row if farm.id is NO_VALUE else folded(farm.id)).values():
        harvests = [amounts.on_area(farm.harvest, farm.hectares) or farm.harvest for farm in rows]
        farm = rows[0] if answer == "parts" else max(rows, key=lambda farm: farm.hectares or 0)
        area = _added([own.area for own in rows]) if answer == "parts" else farm.area
        hectares = area.base if isinstance(area, Quantity) else farm.hectares
        merged.append(farm._replace(area=area, hectares=hectares, harvest=_added(harvests)))
    return merged


def read_farms(
    context: Context, table: Table, left_out: Collection[int], log: Log, highest_yield: Callable[[Study], float]
) -> Iterator[Farm]:
    areas, harvests = this_year(context, table, "area", log), _harvest_columns(context, table, log)
    column = min(areas, key=lambda column: column.says("part_of_the_area"), default=None)
    places = {"id": table.first.get("owner"), "area": column, "harvest": next(iter(harvests), None)}
    places |= {f"harvest {other.at}": other for other in harvests}
    lines = [line for line in table.lines if line.row not in left_out]
    if table.shape != FARMS:
        firsts = {(line.text("owner"), line.text("season")): line for line in reversed(lines)}
        lines = [line for line in sorted(firsts.values(), key=lambda line: line.row) if line.text("owner")]
    outsized, highest = _outsized(lines, column, places["harvest"]), highest_yield(context.study)
    # A sheet of amounts alone may name a plot twice.
    for line, id in zip(lines, _ids(context, lines, log, unique=bool(column or harvests)), strict=True):
        area = amounts.measure(log, line, column, "area", line.unit_of(column)) if column else None
        if column and line.row in outsized:
            area = log.doubt("outsized_area", line, column) or area
        hectares = (area.base or None) if isinstance(area, Quantity) else None if area else context.hectares(id) or None
        harvest = _harvest(log, line, harvests, hectares, highest) if harvests else None
        yield Farm(line, places, id, area, hectares, harvest)
