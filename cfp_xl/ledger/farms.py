"""A row for each farm, plot or orchard, with a column for each item."""

from __future__ import annotations

import datetime as dt
from statistics import median

from cfp_xl.ledger import dates, harvest, item_columns, land, routes, wholes
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.item_columns import SLIP, per_hectare, this_year
from cfp_xl.ledger.job import NO_VALUE, Job, Line, Measured
from cfp_xl.ledger.sheet import Doubt, pattern, tidy
from cfp_xl.locale.text import _
from cfp_xl.model.cells import Cell, CellError

_ENOUGH_ROWS = 5
_PART_OF_THE_AREA = pattern(r"挂果|结果|投产|采摘|收获|bearing|harvested")
_OUT_OF_SCALE = Doubt.of(
    "magnitude",
    _("This area is over a hundred times the other rows', and its harvest is not. Is it in another unit?"),
)


def _pair(id: str, read: Measured | str | None) -> dict[str, Cell]:
    if not isinstance(read, Measured) or read.unit is None:
        return {id: read.number if isinstance(read, Measured) else read}
    return dict(zip((id, f"{id}_unit"), read.unit.stated(read.number), strict=True))


def _usual(block: Block, job: Job, column: Column, area: Column | None) -> float | None:
    """A column's median for each hectare."""
    reads = ((line.read(column, line.unit_of(column)), line.hectares(area)) for line in Line(job, block))
    rates = [per_hectare(one, ha) for one, ha in reads if isinstance(one, Measured) and one.number > 0 and ha]
    return median(rates) if len(rates) >= _ENOUGH_ROWS else None


def _harvest_date(line: Line) -> Cell:
    if (raw := line.label(line.first.get("harvest_date"))) is None:
        return None
    days, year = dates.readings(raw), line.block.year or line.job.year
    if isinstance(days, Doubt) or not year or (days[0].month, days[0].day) == (2, 29):
        return tidy(raw)
    return days[0].within(year)


def _id(line: Line, column: Column | None, seen: set[str]) -> Cell:
    raw = line.label(column) if column else line.block.fixed.get("owner")
    if raw is None or isinstance(raw, CellError | dt.date):
        message = _("The id is missing, or Excel has changed it. What is this row's?")
        line.ask(column, Doubt.of("owner", message))
        return NO_VALUE
    id = line.job.own_id(tidy(raw))
    if id in seen:
        line.ask(
            column,
            Doubt.of(
                "duplicate",
                _("This id is on a row above too. What is this row's?"),
            ),
        )
    seen.add(id)
    return id


class Lands:
    """Reads the plot or the orchard that each row describes."""

    def __init__(self, job: Job, block: Block) -> None:
        self._job, self._seen = job, set[str]()
        self._owner, self._harvests = block.first.get("owner"), harvest.columns(job, block)
        areas = this_year(job, block, block.roles.get("area", ()))
        self.area = min(areas, key=lambda one: bool(_PART_OF_THE_AREA.search(one.heading)), default=None)
        self._details = land.Orchards(job, block) if job.land == "orchards" else land.Plots(job, block)
        crop = next(iter(self._harvests), None)
        self._places = {"id": self._owner, "area": self.area, "harvest": crop, **self._details.places}
        # A sheet of amounts alone may name a plot twice, and adds nothing to the plots' own table.
        self._describes = any(column for id, column in self._places.items() if id != "id")
        sizes = [ha for line in Line(job, block) if (ha := line.hectares(self.area))]
        self._usual_area = median(sizes) if len(sizes) >= _ENOUGH_ROWS else None
        self._usual_yield = _usual(block, job, crop, self.area) if crop else None

    def _area(self, line: Line) -> Measured | str | None:
        if self.area is None:
            return None
        area = line.measure(self.area, "area", unit=line.unit_of(self.area))
        if (
            isinstance(area, Measured)
            and self._usual_area
            and self._usual_yield
            and area.base > SLIP * self._usual_area
        ):
            crop = line.read(self._harvests[0], line.unit_of(self._harvests[0]))
            if isinstance(crop, Measured) and 0 < SLIP * per_hectare(crop, area.base) < self._usual_yield:
                return line.ask(self.area, _OUT_OF_SCALE)
        return area

    def read(self, line: Line) -> tuple[Cell, float | None]:
        """Its id and its hectares."""
        job = self._job
        id, area = _id(line, self._owner, self._seen if self._describes else set()), self._area(line)
        hectares = (area.base or None) if isinstance(area, Measured) else None
        if hectares and isinstance(id, str):
            job.areas.setdefault(id, hectares)
        elif area is None and isinstance(id, str):
            hectares = job.areas.get(id)
        if self._describes and job.land:
            cells: dict[str, Cell] = {"id": id, **_pair("area", area), "note": line.as_typed("note")}
            cells |= _pair("harvest", harvest.read(line, self._harvests, hectares) if self._harvests else None)
            cells |= {"data_type": "ledger", "harvest_date": _harvest_date(line)}
            line.add(job.land, self._details.read(line, cells, hectares), self._owner, self._places)
        return id, hectares


def read(job: Job, block: Block) -> None:
    wholes.find_places(block)
    found, lands = item_columns.find(job, block), Lands(job, block)
    for use in found:
        use.usual = _usual(block, job, use.column, lands.area)
    for line in Line(job, block):
        id, hectares = lands.read(line)
        for use in found:
            entry = use.entry(line, hectares)
            entry.owner = id
            routes.add(entry)
