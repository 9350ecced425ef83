"""The rows that say again what others say, though no 其中 or 合计 tells which."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from cfp_xl.ledger import items, numbers, plant_entries
from cfp_xl.ledger.block import PART, TOTAL, Block
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import Job
from cfp_xl.ledger.sheet import Doubt, pattern, tidy
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Level

WHOLE_OR_PART = Doubt.of(
    "twice",
    _(
        "This row and others of its kind may count the same thing, as a whole and its parts do. "
        "Start a part with “of which”, or give its kind under items in the mapping file if it is separate."
    ),
)
_REPEATS = _("Other rows hold this already, so it is not counted again.")
_FOR_EACH_TONNE = pattern(r"单耗|吨耗|^吨产品| per (?:t|ton|tonne)\b.*|^specific[ ]|[ ]intensity")
_NAMED_WHOLE = pattern(r"总|全厂|\btotal\b|\boverall\b")
_OF_WHICH = pattern(r"^[-( ]*(?:其中|of which)[ :]*")
_POWDER, _PELLETS = pattern("粉|powder"), pattern("粒|pellet")
# Where on its way through the plant a stream was measured, or which grade of it.
_STAGE = pattern(
    r"[入出]库|出厂|发[货运]|包装量|精制|进料|购[入进]|合格|优[级等]|一[级等]品|正品|dispatch|shipp|received|on-?spec|prime"
)
_A_PLACE = pattern(r".{1,8}(?:[镇乡村县]|街道| town(?:ship)?| village| county)")
_MOST_PARTS = 12


class _Row(NamedTuple):
    """`family` is shared by an item and its parts, and None for a name that is not known."""

    at: int
    name: str
    family: str | None
    unit: str
    figures: list[float | None]


def _family(name: str) -> str | None:
    if plant_entries.is_product(name) or name in plant_entries.GRADES:
        return "product"
    kind = items.kind_by_name(name)
    is_named = kind in ("chemical", "fuel", "synthetic", "pesticide")
    return listed[0] if is_named and (listed := items.listed(name)) else kind


def _rows(block: Block, columns: Sequence[Column]) -> list[_Row]:
    sheet, unit, found = block.sheet, block.first.get("unit"), []
    for at in sorted((*block.rows, *(row for row, kind in block.breaks.items() if kind in (PART, TOTAL)))):
        name = _OF_WHICH.sub("", tidy(sheet.at(at, block.first["item"].at)))
        reads = (numbers.quantity(sheet.at(at, column.at), block.mark) for column in columns)
        figures = [None if isinstance(read, Doubt) or read.unit else read.number for read in reads]
        family = _family(_FOR_EACH_TONNE.sub("", name)) if name else None
        found.append(_Row(at, name, family, tidy(sheet.at(at, unit.at if unit else None)), figures))
    return found


def _adds_up(whole: _Row, parts: Sequence[_Row]) -> bool:
    """In most months, since a cell may be wrong."""
    months = [
        (stated, math.fsum(filter(None, figures)))
        for stated, *figures in zip(whole.figures, *(part.figures for part in parts), strict=True)
        if stated and None not in figures
    ]
    agreeing = sum(numbers.agree(stated, worked, len(parts)) for stated, worked in months)
    return agreeing > 1 and 4 * agreeing >= 3 * len(months)


def _is_near(*rows: _Row) -> bool:
    """As the powder is to the pellets that are made of it."""
    one, other = (math.fsum(filter(None, row.figures)) for row in rows)
    return abs(one - other) < 0.1 * one


def _parts(whole: _Row, beside: Sequence[_Row]) -> Sequence[_Row]:
    for count, part in enumerate(beside, 1):
        if part.family not in (None, whole.family) or part.unit not in ("", whole.unit):
            break
        if count > 1 and _adds_up(whole, beside[:count]):
            return beside[:count]
    return ()


def _restore_lone_totals(block: Block, rows: Sequence[_Row]) -> None:
    """用电合计 is the item itself where no other row could be a part of it."""
    data = {row.at: row for row in rows if row.at not in block.breaks}
    families = {row.family for row in data.values()}
    for at, row in enumerate(rows):
        if block.breaks.get(row.at) == TOTAL and row.family and row.family not in families:
            beside = (*rows[max(at - 1, 0) : at], *rows[at + 1 : at + 2])
            if all(one.family or one.at not in data for one in beside):
                del block.breaks[row.at]
                families.add(row.family)
    block.rows = [row.at for row in rows if row.at not in block.breaks]


def _measured_twice(rows: Sequence[_Row]) -> set[int]:
    """聚丙烯入库量 beside 聚丙烯产量, or 精制丙烯 beside 丙烯."""
    stages = {row.at: set(_STAGE.findall(row.name.lower())) for row in rows}
    return {
        row.at
        for row in rows
        if row.family and stages[row.at]
        for other in rows
        if other.family == row.family
        and stages[other.at] != stages[row.at]
        and (_is_near(row, other) or (row.family == "product" and not stages[other.at]))
    }


def sort_out(job: Job, block: Block, columns: Sequence[Column]) -> set[int]:
    """Pass over what is surely said twice, and give the rows that may be. Plots' rows are never parts of each other."""
    if "item" not in block.first or "owner" in block.first:
        return set()
    rows = _rows(block, columns)
    _restore_lone_totals(block, rows)
    rows = [row for row in rows if block.breaks.get(row.at) != TOTAL]
    amounts = {row.family for row in rows if not _FOR_EACH_TONNE.search(row.name)}
    repeats = {row.at for row in rows if _FOR_EACH_TONNE.search(row.name) and row.family and row.family in amounts}
    rows, doubted = [row for row in rows if row.at not in repeats], set[int]()
    counts = Counter(row.family for row in rows if row.at not in block.breaks)
    for at, row in enumerate(rows):
        if not row.family or row.at in repeats or row.at in block.breaks:
            continue
        below = rows[at + 1 : at + 1 + _MOST_PARTS]
        if parts := _parts(row, below) or _parts(row, rows[max(at - _MOST_PARTS, 0) : at][::-1]):
            # The parts are the more exact, as steam's grades are, where each is known.
            are_known = all(part.family and part.at not in block.breaks for part in parts)
            repeats |= {row.at} if are_known else {part.at for part in parts if part.at not in block.breaks}
        elif _NAMED_WHOLE.search(row.name) and counts[row.family] > 1:
            doubted.add(row.at)
        elif row.family == "product" and _POWDER.search(row.name):
            doubted.update(row.at for one in rows if _PELLETS.search(one.name) and _is_near(row, one))
        elif row.family == "electricity" and below and block.breaks.get(below[0].at) == PART:
            after = next((one for one in below if one.at not in block.breaks), None)
            if after and after.family == row.family and not items.listed(after.name):
                doubted.add(after.at)
    for at in repeats:
        job.say(Level.WARNING, block, at, block.first["item"].at, "left_out", _REPEATS)
    block.pass_over(repeats)
    return doubted | _measured_twice([row for row in rows if row.at not in block.breaks])


def find_places(block: Block) -> None:
    """A town's row among its farms' is their total, where its area is that of the farms below it or above it."""
    owner, area = block.first.get("owner"), block.first.get("area")
    if not (owner and area):
        return
    sheet, rows = block.sheet, block.rows
    places = [at for at, row in enumerate(rows) if _A_PLACE.fullmatch(tidy(sheet.at(row, owner.at)))]
    reads = (numbers.quantity(sheet.at(row, area.at), block.mark) for row in (rows if places else ()))
    sizes, edges = [0 if isinstance(read, Doubt) else read.number for read in reads], [-1, *places, len(rows)]
    totals = {
        rows[at]
        for before, at, after in zip(edges, edges[1:], edges[2:], strict=False)
        for farms in (sizes[before + 1 : at], sizes[at + 1 : after])
        if len(farms) > 1 and sizes[at] and numbers.agree(sizes[at], math.fsum(farms), len(farms))
    }
    block.pass_over(totals, TOTAL)
