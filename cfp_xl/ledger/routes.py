"""What every shape does with an entry: the unit of its amount, its plots, and the table that it goes to."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from cfp_xl.ledger import field_entries, items, numbers, plant_entries, units
from cfp_xl.ledger.block import RECEIPT
from cfp_xl.ledger.contents import GRADE
from cfp_xl.ledger.entries import Entry
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import NO_VALUE, Line, Measured, unknown
from cfp_xl.ledger.sheet import CACHED, Doubt, Raw, pattern, shown, tidy
from cfp_xl.ledger.units import Unit
from cfp_xl.locale.text import _
from cfp_xl.model.cells import CellError

_SEVERAL = re.compile(r" ?(?:[、,;/+&和及与]| and ) ?")
_EVERY = pattern(r"全部(?:地块|果园)?|所有(?:地块|果园)|各地块|全[园场]|all(?: plots| orchards| fields)?")
_PLANNED = pattern(r"(?:计划|预算|定额|目标|(?:[上去]年)?同期)[数量值]?|plan(?:ned)?|budget|target|last year")
_NAMED = pattern(r"(?:地块|田块|果园|plot|field|orchard)(?:名称|编号)? ?: ?([^ ,;(]+)")
# A rate is often rounded, and a total is often whole bags.
TOLERANCE = 0.05


def places_of(line: Line, amount: Column | None, **more: Column | None) -> dict[str, Column | None]:
    first = line.first
    named = first.get("item") or first.get("category") or amount
    places = {role: first.get(role) for role in ("date", "unit", "note", "use", "content", "moisture")}
    places |= {line.job.link: first.get("owner"), "amount": amount, "name": named, "energy": named} | more
    for id in ("n", "p2o5", "k2o", "active"):
        places[id] = places.get(id) or first.get(id) or places["content"]
    return places


def row_unit(line: Line) -> Unit | Doubt | None:
    """The unit in the row's own column."""
    # A row that leaves its item to the row above leaves its unit too.
    if not (text := line.text("unit", fills="item" in line.first and line.raw(line.first["item"]) is None)):
        return None
    # As a unit, 袋（50kg） is a bag of that size.
    name, _unused, rest = text.partition("(")
    pack = units.unit(name)
    size = numbers.pack_size(rest.rstrip(")"), pack, bare=True) if pack and pack.measure == units.PACK else None
    if size and size.unit:
        return replace(size.unit, times=size.unit.times * size.number)
    message = _("The unit “{unit}” is not known. Use kg, t, L, kWh or the like.")
    return units.unit(text) or Doubt.of("unit", message, unit=text)


def unpacked(line: Line, read: Measured | Doubt, content: str, name: str, note: str) -> Measured | Doubt:
    """Bags and bottles, by the size that the same row gives."""
    if isinstance(read, Doubt) or read.unit is None or read.unit.measure != units.PACK:
        return read
    pack, column = read.unit.whole, line.first.get("pack")
    own = tidy(line.label(column))
    if column and column.unit and own and isinstance(size := numbers.quantity(own, line.block.mark), numbers.Quantity):
        own = own if size.unit else f"{size.number * column.unit.times}{column.unit.name}"
    found = (
        numbers.pack_size(own, pack, bare=True),
        numbers.pack_size(content, pack, bare=True),
        numbers.pack_size(name, pack, bare=True),
        numbers.pack_size(note, pack),
    )
    sizes = {
        (units.rounded(size.number * size.unit.base), size.unit.measure): size for size in found if size and size.unit
    }
    if len(sizes) != 1:
        return read
    ((number, unit, _unused),) = sizes.values()
    assert unit is not None
    return Measured(units.rounded(read.number * number), replace(unit, per=read.unit.per))


def against_rate(
    line: Line, column: Column, total: Measured | str, rate: Measured | Doubt, hectares: float
) -> Measured | str:
    """The total, unless the row's rate and area give another."""
    if isinstance(total, str) or isinstance(rate, Doubt) or not rate.unit or not rate.unit.per:
        return total
    unit = total.unit or rate.unit.whole
    worked = rate.base * hectares
    if unit.measure != rate.unit.measure or unit.per or abs(worked - total.base) <= TOLERANCE * worked:
        return total
    message = _("The rate times the area is {worked} {unit}, which is not this total. Which is right?")
    figure, name = unit.stated(worked / unit.base)
    return line.ask(column, Doubt.of("rate_and_total", message, worked=f"{figure:.6g}", unit=name))


def add(entry: Entry) -> None:
    (field_entries if entry.job.land else plant_entries).add(entry)


def _titled(line: Line) -> str:
    """The plot that a section's title, the table's title or the sheet's name gives."""
    for title in (line.section, *line.block.titles[:1], line.block.sheet.name):
        bare = re.sub(r" ?\(.*\)$", "", items.unnumbered(tidy(title)))
        if named := _NAMED.search(title):
            return named[1]
        if id := line.job.ids.get(title.lower()) or line.job.ids.get(bare.lower()):
            return id
        # Under a section that is no known plot, the table's own title may not hold.
        if title is line.section and title and not items.kind_by_category(title):
            break
    plots = {one for title in line.block.titles for one in _NAMED.findall(title)}
    return plots.pop() if len(plots) == 1 and not line.section else ""


def _parts(raw: Raw) -> list[str]:
    """Tidying would close the space between two Chinese names."""
    parts = _SEVERAL.split(tidy(raw))
    return parts if len(parts) > 1 else [tidy(part) for part in shown(raw).split()]


def add_shared(entry: Entry, areas: Mapping[str, float], hectares: float | None = None) -> None:
    """For the plot that the row names, or for several by their areas. `hectares` is the row's own area."""
    line, job, column = entry.line, entry.job, entry.line.first.get("owner")
    raw = line.filled(column) if job.land else None
    text = tidy(raw) or tidy(line.block.fixed.get("owner")) or ("" if column or not job.land else _titled(line))
    ids = [job.ids.get(text.lower(), text)] if text else []
    if isinstance(raw, CellError):
        line.ask(column, numbers.ERROR_VALUE)
        entry.owner, ids = NO_VALUE, []
    elif text and text.lower() not in job.ids:
        parts = [job.ids.get(part.lower(), part) for part in _parts(raw or text) if part]
        if len(parts) > 1 and ("、" in text or all(part in areas or part.lower() in job.ids for part in parts)):
            ids = list(dict.fromkeys(parts))
        elif _EVERY.fullmatch(text) and job.ids:
            ids = list(job.ids.values())
    if len(ids) < 2:
        entry.owner = next(iter(ids), entry.owner)
        add(entry)
        return
    whole = sum(areas.get(id, 0) for id in ids)
    # An area that only the ledger's other rows give is trusted where this row's own area bears it out.
    is_sure = all(id in job.areas for id in ids) if hectares is None else numbers.agree(hectares, whole)
    is_rate = isinstance(entry.amount, Measured) and entry.amount.unit and entry.amount.unit.per
    if not (is_rate or entry.is_none or (is_sure and all(areas.get(id) for id in ids))):
        message = _("This row is for several plots, whose areas are unknown or do not add up. How much went on each?")
        line.ask(column, Doubt.of("owner", message))
        entry.hold()
    elif not is_rate:
        line.warn(
            column,
            "split",
            _("This row is for several plots, and is split by their areas."),
        )
    for id in ids:
        amount = entry.amount
        if isinstance(amount, Measured) and amount.number and not is_rate:
            amount = Measured(amount.number * areas[id] / whole, amount.unit)
        add(replace(entry, owner=id, amount=amount))


def name_of(line: Line) -> str:
    """The row's item, or else its category. It is queried where there is neither."""
    column, others = line.first.get("item"), line.block.roles.get("item", ())
    if len(others) > 1 and line.first is line.block.first:
        # An active ingredient beside a trade name, or a fertiliser's column beside a pesticide's.
        filled = [one for one in others if line.raw(one) is not None]
        column = max(filled, key=lambda one: items.listed(tidy(line.raw(one))) is not None, default=column)
    raw = line.filled(column)
    name = "" if isinstance(raw, CellError) else tidy(raw) or tidy(line.block.fixed.get("item"))
    if not name and not (column is None and (name := line.text("category", fills=True))):
        line.ask(column, Doubt.of("blank", _("What is the item on this row?")))
    return name


def content_of(line: Line) -> Raw:
    """A column of sizes may hold the grade too."""
    content, pack = (line.label(line.first.get(role)) for role in ("content", "pack"))
    is_grade = isinstance(pack, str) and ("%" in tidy(pack) or GRADE.search(tidy(pack)))
    return content or (pack if is_grade else None) or line.block.fixed.get("content")


def is_left_out(entry: Entry) -> bool:
    """An item outside the boundary, or a row of the plan beside the row of what was used."""
    line = entry.line
    planned = next((column for column in line.block.labels if _is_aside(line.raw(column), column.role)), None)
    # What a farm bought and then used counts once.
    if line.job.land and (moved := line.block.movements) and RECEIPT.fullmatch(tidy(line.label(moved))):
        planned = moved
    if planned and entry.kind != "ignore" and not entry.mapped.kind:
        message = _("This row is not what was used in the period, and is not counted.")
        line.warn(planned, "left_out", message)
    elif entry.kind == "ignore":
        entry.leave_out()
    else:
        return False
    # The rows below may take its labels.
    for role in ("owner", "unit"):
        line.label(line.first.get(role), fills=True)
    return True


@lru_cache(CACHED)
def _is_aside(raw: Raw, role: str) -> bool:
    text = tidy(raw) if isinstance(raw, str) else ""
    return bool(_PLANNED.fullmatch(text)) or (role == "item" and items.kind_by_name(text) == "ignore")


def held(line: Line, column: Column, doubt: Doubt) -> str:
    """Query a row's unit, and give what stands for its amount."""
    line.ask(line.first.get("unit"), doubt)
    return unknown(f"{tidy(line.raw(column))} {line.text('unit')}")
