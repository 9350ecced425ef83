"""A row for each farm, plot or orchard."""

from __future__ import annotations

import datetime as dt
from collections import Counter
from collections.abc import Collection
from statistics import median
from typing import NamedTuple

from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt, folded, tidy
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries import amounts, harvest
from cfp_xl.ledger.entries.entry import Places
from cfp_xl.ledger.entries.item_columns import ENOUGH_ROWS, SLIP, per_hectare, this_year, usual
from cfp_xl.ledger.mapping import FARMS
from cfp_xl.ledger.notices import NO_VALUE, Log
from cfp_xl.ledger.tables.headings import WORDS, Column
from cfp_xl.ledger.tables.table import Line, Table
from cfp_xl.locale.text import _
from cfp_xl.model.cells import Cell, CellError

_OUT_OF_SCALE = _("This area is over a hundred times the other rows', and its harvest is not. Is it in another unit?")


class Farm(NamedTuple):
    """What every standard takes of a plot or an orchard."""

    line: Line
    places: Places
    id: Cell
    area: Measured | str | None
    hectares: float | None
    harvest: Measured | str | None


def describes_land(context: Context, table: Table) -> bool:
    """In a list without dates, a plot's first row may give its area and its harvest too."""
    has = {"owner", "harvest"} <= set(table.first) and "date" not in table.first
    return context.land is not None and (table.shape == FARMS or has)


def area_column(context: Context, table: Table, log: Log) -> Column | None:
    areas = this_year(context, table, "area", log)
    return min(areas, key=lambda column: bool(WORDS["part_of_the_area"].search(column.heading)), default=None)


def _ids(context: Context, lines: list[Line], log: Log, *, unique: bool) -> list[Cell]:
    """A plot that bears several crops in a year has a row for each, with the season or the crop behind its id."""
    raws = [
        None
        if line.is_filled_down(line.first.get("owner")) and not line.text("season")
        else line.label(line.first.get("owner")) or line.given.get("owner")
        for line in lines
    ]
    crops = Counter(
        owner
        for owner, *_crop in {
            (folded(raw), line.text("season"), line.text("crop")) for raw, line in zip(raws, lines, strict=True)
        }
    )
    ids, seen = list[Cell](), set[str]()
    for raw, line in zip(raws, lines, strict=True):
        column, text = line.first.get("owner"), tidy(raw)
        if raw is None or isinstance(raw, CellError | dt.date):
            log.ask(
                line, column, Doubt.of("owner", _("The id is missing, or Excel has changed it. What is this row's?"))
            )
            ids.append(NO_VALUE)
            continue
        season = line.text("season") or line.text("crop")
        if season and (crops[text.lower()] > 1 or line.table.season or folded(f"{text}-{season}") in context.plots):
            text = f"{text}-{season}"
        if unique and text.lower() in seen:
            log.ask(line, column, Doubt.of("duplicate", _("This id is on a row above too. What is this row's?")))
        seen.add(text.lower())
        ids.append(context.plots[text.lower()].id if text.lower() in context.plots else text)
    return ids


def read(context: Context, table: Table, left_out: Collection[int], log: Log) -> list[Farm]:
    assert context.scheme.land is not None
    column, harvests = area_column(context, table, log), harvest.columns(context, table, log)
    places = {"id": table.first.get("owner"), "area": column, "harvest": next(iter(harvests), None)}
    places |= {f"harvest {other.at}": other for other in harvests}
    lines = [line for line in table.lines if line.row not in left_out]
    if table.shape != FARMS:
        firsts = {(line.text("owner"), line.text("season")): line for line in reversed(lines)}
        lines = [line for line in sorted(firsts.values(), key=lambda line: line.row) if line.text("owner")]
    sizes = [hectares for line in lines if (hectares := line.hectares(column))]
    usual_area = median(sizes) if len(sizes) >= ENOUGH_ROWS else None
    usual_yield, highest = (
        usual(table, harvests[0], column) if harvests else None,
        context.scheme.land.highest_yield(context.study),
    )
    farms = []
    # A sheet of amounts alone may name a plot twice.
    for line, id in zip(lines, _ids(context, lines, log, unique=bool(column or harvests)), strict=True):
        area = amounts.measure(log, line, column, "area", line.unit_of(column)) if column else None
        if column and isinstance(area, Measured) and usual_area and usual_yield and area.base > SLIP * usual_area:
            crop = line.read(harvests[0], line.unit_of(harvests[0]))
            if isinstance(crop, Measured) and 0 < SLIP * per_hectare(crop, area.base) < usual_yield:
                area = log.doubt(line, column, Doubt.of("magnitude", _OUT_OF_SCALE)) or area
        hectares = (area.base or None) if isinstance(area, Measured) else None if area else context.hectares(id)
        farms.append(
            Farm(
                line,
                places,
                id,
                area,
                hectares,
                harvest.read(log, line, harvests, hectares, highest) if harvests else None,
            )
        )
    return farms
