"""Items that have a column each, such as 尿素（斤/亩）."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from cfp_xl.ledger import items, numbers, routes
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.contents import NUTRIENTS
from cfp_xl.ledger.entries import Entry
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import Job, Line, Measured
from cfp_xl.ledger.sheet import Doubt, pattern, tidy
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Level

WHOLE = pattern(r"总|合计|小计|全年|total|annual")
# A multiple of a column's median for each hectare.
SLIP = 100
_SAMPLE = 200
_BOUGHT = pattern(r"购[入买进]|采购|入库|bought|purchased")
_ALL_POWER = pattern(r"[用耗]?电力?|electricity|power")
_NOT_USED = _("What was used is taken, so what was bought is not counted again.")
_A_SUM = _("This column is the sum of others, and is not counted again.")
_MAY_REPEAT = Doubt.of(
    "twice",
    _(
        "This column may repeat others, whose figures do not bear that out, so it is not counted. "
        "In the mapping file, set it to use_of, or whichever is the repeat to ignore."
    ),
)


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
        read = routes.unpacked(
            line, line.read(column, line.unit_of(column)), tidy(content), column.heading, line.text("note")
        )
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
                    _("This is taken as a rate, as its heading says. Convert it if it is the total."),
                )
        if self.rate and hectares and column is self.column:
            amount = routes.against_rate(line, column, amount, line.read(self.rate), hectares)
        if (
            isinstance(amount, Measured)
            and hectares
            and self.usual
            and per_hectare(amount, hectares) > SLIP * self.usual
        ):
            message = _("For its area this is over a hundred times the other rows'. Is it in another unit?")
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


def per_hectare(amount: Measured, hectares: float) -> float:
    return amount.base if amount.unit and amount.unit.per else amount.base / hectares


def this_year(job: Job, block: Block, columns: Sequence[Column]) -> list[Column]:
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
                _("This is outside the year, and is not counted."),
            )
    return kept


def find(job: Job, block: Block) -> list[Use]:
    found: list[Use] = []
    line, current = Line(job, block), this_year(job, block, block.roles.get("use_of", ()))
    used = {column.item for column in current if not _BOUGHT.search(column.heading)}
    for column in [one for one in current if one.item in used and _BOUGHT.search(one.heading)]:
        current.remove(column)
        job.skip_column(block, column, _NOT_USED)
    for column in current:
        twins = [use for use in found if use.column.item == column.item and use.rate is None]
        twin = next((use for use in twins if bool(use.column.per) != bool(column.per)), None)
        parts = _parts(column, current)
        if twin:
            twin.column, twin.rate = (twin.column, column) if column.per else (column, twin.column)
        elif parts and _adds_up(job, block, column, parts):
            job.say(Level.WARNING, block, block.heading_cell(column.at), column.at, "left_out", _A_SUM)
        elif not column.mapped and (parts or any(_is_restated(use.column, column) for use in twins)):
            job.skip_column(block, column, _MAY_REPEAT)
        else:
            found.append(Use(column, {}, {}))
    for use in found:
        own = {
            one.role: one
            for one in block.columns
            if one.role in ("content", "moisture", *NUTRIENTS) and _belongs(one, found) is use
        }
        use.nutrients = {id: own[id] for id in NUTRIENTS if id in own}
        use.places = routes.places_of(
            line, use.column, name=use.column, energy=use.column, unit=None, content=own.get("content")
        )
        use.places["moisture"] = own.get("moisture")
        use.places |= {id: own.get(id) or own.get("content") for id in (*NUTRIENTS, "active")}
    return found


def _parts(column: Column, columns: Sequence[Column]) -> list[Column]:
    """The columns that this one may be the sum of: 尿素 and 复合肥 for 化肥合计, or 灌溉用电 for 用电."""
    if not (WHOLE.search(column.heading) or _ALL_POWER.fullmatch(column.item)):
        return []
    kind, others = items.kind_by_category(column.item), [one for one in columns if one is not column]
    if kind and not items.listed(column.item):
        kinds = items.FERTILISERS if kind == "fertiliser" else (kind,)
        others = [one for one in others if items.kind_by_name(one.item) in kinds]
        # A named source is bought beside the grid's.
        others = [one for one in others if kind != "electricity" or not items.listed(one.item)]
    else:
        others = [one for one in others if one.item == column.item]
    is_whole = WHOLE.search(column.heading)
    return [
        one
        for one in others
        if one.item != column.item or (is_whole and not WHOLE.search(one.heading) and bool(one.per) == bool(column.per))
    ]


def _adds_up(job: Job, block: Block, column: Column, parts: Sequence[Column]) -> bool:
    """In most of the rows that can be read. Of an item's rate and its total, the one in this column's terms counts."""
    alike = {one.item for one in parts if bool(one.per) == bool(column.per)}
    parts = [one for one in parts if one.item not in alike or bool(one.per) == bool(column.per)]
    agreeing = differing = 0
    for line in islice(Line(job, block), _SAMPLE):
        reads = [line.read(one, line.unit_of(one)) for one in (column, *parts)]
        if all(isinstance(read, Measured) for read in reads):
            hectares = line.hectares(block.first.get("area")) or 1
            whole, *each = (per_hectare(read, hectares) for read in reads if isinstance(read, Measured))
            is_near = abs(whole - sum(each)) <= routes.TOLERANCE * whole
            agreeing, differing = agreeing + is_near, differing + (not is_near)
    return agreeing >= differing


def _is_restated(*columns: Column) -> bool:
    """柴油（升） and 柴油（千克）, which say nothing to tell them apart but their units."""
    words = {re.sub(r"\(.*?\)", "", one.heading) for one in columns}
    return len(words) == 1 and len({one.unit for one in columns}) > 1


def _belongs(column: Column, found: Sequence[Use]) -> Use | None:
    """A content is of the item that its heading names, or else of the nearest to its left."""
    holders = [use for use in found if items.kind_by_name(use.column.item) not in items.ENERGIES]
    leaf = column.leaf.lower()
    named = [use for use in holders if use.column.item.lower().partition(" ")[0] in leaf]
    left = [use for use in named or holders if use.column.at < column.at]
    return left[-1] if left else next(iter(named), None)
