"""A row for each farm, plot or orchard, with a column for each item."""

from __future__ import annotations

import datetime as dt
import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from cfp_xl.ledger import dates, items, land, numbers, routes, units
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.contents import NUTRIENTS
from cfp_xl.ledger.entries import Entry
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import NO_VALUE, Job, Line, Measured, unknown
from cfp_xl.ledger.sheet import Doubt, pattern, tidy
from cfp_xl.ledger.units import Unit
from cfp_xl.model.cells import Cell, CellError
from cfp_xl.standards.agrifood.factors import USUAL
from cfp_xl.standards.citrus.factors import LIMITS
from cfp_xl.text import Text

_WHOLE = pattern(r"总|合计|小计|全年|total|annual")
# Multiples of a column's median for each hectare, and of the highest usual yield.
_SLIP, _IMPOSSIBLE = 100, 3
_ENOUGH_ROWS = 5


@dataclass
class Use:
    """One item's column, and those that belong with it."""

    column: Column
    places: dict[str, Column | None]
    nutrients: dict[str, Column]
    rate: Column | None = None
    usual: float | None = None

    def entry(self, line: Line, hectares: float | None) -> Entry:
        column = self.column
        if self.rate and line.raw(column) is None and line.raw(self.rate) is not None:
            column = self.rate
        content = line.label(self.places["content"])
        read = routes.unpacked(line, line.read(column, _unit(line, column)), tidy(content), line.text("note"))
        amount = line.checked(column, read)
        if (
            isinstance(amount, Measured)
            and amount.unit
            and amount.unit.per
            and isinstance(raw := line.raw(column), str)
        ):
            own = numbers.quantity(raw, line.block.mark)
            if not isinstance(own, Doubt) and own.unit and not own.unit.per:
                line.warn(
                    column,
                    "unit",
                    "已按表头当作单位面积的用量。若是总量，请换算。 | This is taken as a rate, as its heading says. Convert it if it is the total.",
                )
        if self.rate and hectares and column is self.column:
            amount = routes.against_rate(line, column, amount, line.read(self.rate), hectares)
        if (
            isinstance(amount, Measured)
            and hectares
            and self.usual
            and _per_hectare(amount, hectares) > _SLIP * self.usual
        ):
            message = "按面积算，是其他各行的一百多倍。是否填错了单位？ | For its area this is over a hundred times the other rows'. Is it in another unit?"
            amount = line.ask(column, Doubt.of("magnitude", message))
        category = column.heading.partition("/")[0]
        return Entry(
            line,
            self.places,
            column.item,
            amount,
            category,
            None,
            None,
            content,
            self.nutrients,
            column.heading,
        )


def _per_hectare(amount: Measured, hectares: float) -> float:
    return amount.base if amount.unit and amount.unit.per else amount.base / hectares


def _unit(line: Line, column: Column) -> Unit | None:
    """That of a column of units just to the right, or else the sheet's where the heading has none."""
    beside = line.block.columns[column.at + 1 : column.at + 2]
    if beside and beside[0].role == "unit":
        return units.unit(tidy(line.label(beside[0])))
    return None if column.unit or column.odd_unit else line.block.unit


def _this_year(job: Job, block: Block, columns: Sequence[Column]) -> list[Column]:
    years = {column.year for column in columns} - {None}
    wanted = job.year if job.year in years else max(filter(None, years), default=None)
    earlier = pattern(r"上年|去年|last year|previous")
    kept = [column for column in columns if column.year in (None, wanted) and not earlier.search(column.heading)]
    for column in columns:
        if column not in kept:
            job.warn_once(
                block,
                column,
                "left_out",
                Text.of("不在核算年内，没有计入。 | This is outside the year, and is not counted."),
            )
    return kept


def uses(job: Job, block: Block) -> list[Use]:
    found: list[Use] = []
    line, current = Line(job, block), _this_year(job, block, block.roles.get("use_of", ()))
    for column in current:
        is_rate = _is_rate(column)
        twins = [use for use in found if use.column.item == column.item and use.rate is None]
        twin = next((use for use in twins if _is_rate(use.column) != is_rate), None)
        if twin:
            twin.column, twin.rate = (twin.column, column) if is_rate else (column, twin.column)
        elif _is_sum_of_others(column, current):
            message = "这一列是其他几列之和，没有另计。 | This column is the sum of others, and is not counted again."
            job.warn_once(block, column, "left_out", Text.of(message))
        else:
            found.append(Use(column, {}, {}))
    for use in found:
        own = {
            one.role: one
            for one in block.columns
            if one.role in ("content", *NUTRIENTS) and _belongs(one, found) is use
        }
        use.nutrients = {id: own[id] for id in NUTRIENTS if id in own}
        use.places = routes.places_of(
            line, use.column, name=use.column, energy=use.column, unit=None, content=own.get("content")
        )
        use.places |= {id: own.get(id) or own.get("content") for id in (*NUTRIENTS, "active")}
    return found


def _is_sum_of_others(column: Column, columns: Sequence[Column]) -> bool:
    """化肥合计 beside 尿素 and 复合肥."""
    kind = items.kind_by_category(column.item)
    kinds = items.FERTILISERS if kind == "fertiliser" else (kind,)
    others = [one for one in columns if one is not column and items.kind_by_name(one.item) in kinds]
    if not _WHOLE.search(column.heading):
        return False
    others = others if kind and not items.listed(column.item) else [one for one in columns if one.item == column.item]
    return any(
        (one.item != column.item or not _WHOLE.search(one.heading))
        and (one.item != column.item or _is_rate(one) == _is_rate(column))
        for one in others
    )


def _is_rate(column: Column) -> bool:
    return bool(column.unit and column.unit.per)


def _belongs(column: Column, found: Sequence[Use]) -> Use | None:
    """A content is of the item that its heading names, or else of the nearest to its left."""
    holders = [use for use in found if items.kind_by_name(use.column.item) not in items.ENERGIES]
    leaf = column.heading.rpartition("/")[2].lower()
    named = [use for use in holders if use.column.item.lower() in leaf]
    left = [use for use in named or holders if use.column.at < column.at]
    return left[-1] if left else next(iter(named), None)


def _harvest(line: Line, columns: Sequence[Column], hectares: float | None) -> Measured | str:
    rates = list(filter(_is_rate, columns))
    totals = [column for column in columns if column not in rates]
    if rates and all(line.raw(column) is None for column in totals):
        totals, rates = rates, []
    wholes = [column for column in totals if _WHOLE.search(column.heading.rpartition("/")[2])]
    parts = [column for column in totals if column not in wholes] or wholes[:1]
    reads = [line.measure(column, "mass", unit=_unit(line, column)) for column in parts]
    known = [read for read in reads if isinstance(read, Measured)]
    if len(known) < len(reads):
        return unknown(" + ".join(tidy(line.raw(column)) for column in parts))
    unit = next((read.unit for read in known if read.number), None) or parts[0].unit or units.named("kg")
    whole: Measured | str = Measured(units.rounded(math.fsum(read.base for read in known) / unit.base), unit)
    assert isinstance(whole, Measured)
    for column in (column for column in wholes if column not in parts):
        stated = line.read(column, _unit(line, column))
        if isinstance(stated, Measured) and not numbers.agree(stated.base / unit.base, whole.number, len(parts)):
            message = "各项之和是 {worked}，与这里的合计不符。哪个对？ | The parts add up to {worked}, which is not this total. Which is right?"
            return line.ask(column, Doubt.of("total", message, worked=f"{whole.number:.12g}"))
    if hectares and _per_hectare(whole, hectares) > _IMPOSSIBLE * _highest_yield(line.job):
        message = "折合每公顷 {t} 吨，不可能。是否填错了单位？ | This is {t} t on each hectare, which cannot be. Is it in another unit?"
        return line.ask(parts[0], Doubt.of("magnitude", message, t=f"{_per_hectare(whole, hectares) / 1000:.0f}"))
    if whole.number == 0:
        message = "没有产量。它的排放仍然计入，但没有单位产量的结果。 | There is no harvest. Its emissions still count, but it has no result for each tonne."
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


def _pair(id: str, read: Measured | str | None) -> dict[str, Cell]:
    if not isinstance(read, Measured) or read.unit is None:
        return {id: read.number if isinstance(read, Measured) else read}
    return dict(zip((id, f"{id}_unit"), read.unit.stated(read.number), strict=True))


def _area(line: Line, column: Column | None) -> Measured | Doubt | None:
    return None if column is None else line.read(column, _unit(line, column))


def _hectares(area: object) -> float | None:
    is_area = isinstance(area, Measured) and area.unit and area.unit.measure == "area" and area.number > 0
    return area.base if is_area and isinstance(area, Measured) else None


def _id(line: Line, column: Column | None, seen: set[str]) -> Cell:
    raw = line.label(column) if column else line.block.fixed.get("owner")
    if raw is None or isinstance(raw, CellError | dt.date):
        message = "编号缺失，或被 Excel 改写了。这一行的编号是什么？ | The id is missing, or Excel has changed it. What is this row's?"
        line.ask(column, Doubt.of("owner", message))
        return NO_VALUE
    id = line.job.own_id(tidy(raw))
    if id in seen:
        line.ask(
            column,
            Doubt.of(
                "duplicate",
                "编号与上面的一行重复。这一行的编号是什么？ | This id is on a row above too. What is this row's?",
            ),
        )
    seen.add(id)
    return id


def _id_column(block: Block) -> Column | None:
    """A code beats a name, and a plot beats its farmer."""
    columns = [*block.roles.get("owner", ()), *block.roles.get("serial", ())]
    coded, person = pattern(r"号|代码|\b(?:id|no|code)\b|_id"), pattern("[户主]|grower|farm|基地")
    return max(columns, key=lambda one: (bool(coded.search(one.heading)), not person.search(one.heading)), default=None)


def read(job: Job, block: Block) -> None:
    assert job.land is not None
    if owner := _id_column(block):
        block.first["owner"] = owner
    found, harvests = uses(job, block), _this_year(job, block, block.roles.get("harvest", ()))
    area_column = next(iter(_this_year(job, block, block.roles.get("area", ()))), None)
    for use in found:
        reads = ((line.read(use.column), _hectares(_area(line, area_column))) for line in Line(job, block))
        rates = [_per_hectare(one, ha) for one, ha in reads if isinstance(one, Measured) and one.number > 0 and ha]
        use.usual = median(rates) if len(rates) >= _ENOUGH_ROWS else None
    details = land.Orchards(job, block) if job.land == "orchards" else land.Plots(job, block)
    places = {"id": owner, "area": area_column, "harvest": next(iter(harvests), None), **details.places}
    # A sheet of amounts alone may name a plot twice, and adds nothing to the plots' own table.
    describes, seen = bool(area_column or harvests or any(details.places.values())), set[str]()
    for line in Line(job, block):
        id, area = _id(line, owner, seen if describes else set()), None
        if area_column and (measured := _area(line, area_column)):
            area = line.checked(area_column, measured, "area")
        if (hectares := _hectares(area)) and isinstance(id, str):
            job.areas.setdefault(id, hectares)
        elif area_column is None and isinstance(id, str):
            hectares = job.areas.get(id)
        if describes:
            cells: dict[str, Cell] = {
                "id": id,
                **_pair("area", area),
                "note": line.as_typed("note"),
                "data_type": "ledger",
            }
            cells |= _pair("harvest", _harvest(line, harvests, hectares) if harvests else None)
            if (column := block.first.get("harvest_date")) and (raw := line.label(column)) is not None:
                days, year = dates.readings(raw), block.year or job.year
                is_clear = not isinstance(days, Doubt) and year and (days[0].month, days[0].day) != (2, 29)
                cells["harvest_date"] = (
                    days[0].within(year) if is_clear and year and not isinstance(days, Doubt) else tidy(raw)
                )
            line.add(job.land, details.read(line, cells, hectares), owner, places)
        for use in found:
            entry = use.entry(line, hectares)
            entry.owner = id
            routes.add(entry)
