"""A row for each purchase or application."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from cfp_xl.ledger import asides, farms, item_columns, numbers, plant_entries, routes, row_dates, slips, units
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.contents import NUTRIENTS, PURE
from cfp_xl.ledger.entries import Entry
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import Job, Line, Measured, unknown
from cfp_xl.ledger.sheet import Doubt, pattern, tidy
from cfp_xl.ledger.units import Unit
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell

_OF_AN_ITEM = ("item", "amount", "rate", "unit", "content", "pack", "moisture", *NUTRIENTS)
_USED = pattern(r"用|耗|施|投[入料]|出库|领料|发放|use|applied|consum|issued")
_NO_ITEM = Doubt.of(
    "unknown_column",
    _("It is not clear which item's amount this column is, so it is not counted. Say so in the mapping file."),
)
_OF_PESTICIDES = pattern(r"(?:农药|药剂)(?:商品|通用)?(?:名称?|品名)?|pesticide(?: name)?")
_BY_THE_AREA = pattern(r"单位.*量|application rate")


def _is_packs(column: Column) -> bool:
    return column.unit is not None and column.unit.measure == units.PACK


def _amount_column(job: Job, block: Block) -> Column | None:
    """What was used beats what was bought, and a weight beats a count of bags."""

    def merit(column: Column) -> tuple[bool, ...]:
        measured = column.unit is not None and not _is_packs(column)
        return not PURE.search(column.heading), bool(_USED.search(column.heading)), measured

    columns = sorted(block.roles.get("amount", ()), key=merit, reverse=True)
    for other in (one for one in columns[1:] if not _is_packs(one) or _is_packs(columns[0])):
        message = _(
            "Several columns look like the amount, and “{used}” is taken. Correct the mapping file if that is wrong."
        )
        text = Text.of(message, used=columns[0].heading)
        if merit(other) == merit(columns[0]):
            job.skip_column(block, other, Doubt("unknown_column", text))
        else:
            job.warn_once(block, other, "unknown_column", text)
    return next(iter(columns), None)


def _areas(job: Job, block: Block) -> dict[str, float]:
    """A plot that the study lacks is as large as the most that was treated on it."""
    areas: dict[str, float] = {}
    for line in Line(job, block) if "area" in block.first else ():
        id = line.text("owner", fills=True)
        areas[id] = max(areas.get(id, 0), line.hectares(line.first.get("area")) or 0)
    return areas | job.areas


def _against_packs(line: Line, column: Column, total: Measured | str, packed: Measured | Doubt) -> Measured | str:
    if isinstance(total, str) or isinstance(packed, Doubt) or not (total.unit and packed.unit):
        return total
    if total.unit.measure != packed.unit.measure or abs(total.base - packed.base) <= routes.TOLERANCE * packed.base:
        return total
    message = _("The packs times their size is {worked} {unit}, which is not this total. Which is right?")
    figure, name = packed.unit.stated(packed.number)
    return line.ask(column, Doubt.of("rate_and_total", message, worked=f"{figure:.6g}", unit=name))


def _amount(entry: Entry, column: Column | None, hectares: float | None) -> Measured | str:
    line, block = entry.line, entry.line.block
    per_area = line.first.get("rate")
    content, note = tidy(entry.content), entry.note
    unit = routes.row_unit(line)
    if column and column.unit and line.first is block.first and len(block.roles["amount"]) > 1:
        unit = None
    place = column or per_area
    assert place is not None
    if isinstance(unit, Doubt):
        own = numbers.quantity(line.raw(place), block.mark)
        if isinstance(own, Doubt) or (own.number and own.unit is None):
            return routes.held(line, place, unit)
        unit = None

    def read(one: Column, unit: Unit | None) -> Measured | Doubt:
        fallback = None if one.unit or one.odd_unit or "unit" in line.first else block.unit()
        return routes.unpacked(line, line.read(one, unit or fallback), content, entry.name, note)

    rate = read(per_area, None if per_area.unit else unit) if per_area and line.raw(per_area) is not None else None
    others = block.roles["amount"] if column and line.first is block.first else ()
    packs = next((one for one in others if one is not column and _is_packs(one) and line.raw(one) is not None), None)
    if packs and line.raw(column) is None:
        column, packs, unit = packs, None, None
        entry.places = {**entry.places, "amount": column}
    if column and (line.raw(column) is not None or rate is None):
        if isinstance(total := read(column, unit), Measured):
            entry.amount = total
            plant_entries.signed(entry)
            total = entry.amount
        checked = line.checked(column, total)
        if packs:
            checked = _against_packs(line, column, checked, read(packs, None))
        area = line.first.get("area")
        # 单位用量 does not say for what area, so it serves as a check and never as the amount.
        if isinstance(rate, Measured) and rate.unit and per_area and area and _BY_THE_AREA.search(per_area.heading):
            rate = rate._replace(unit=replace(rate.unit, per=rate.unit.per or area.unit))
        return routes.against_rate(line, column, checked, rate, hectares) if rate and hectares else checked
    assert per_area is not None
    entry.places = {**entry.places, "amount": per_area}
    found = line.checked(per_area, rate or numbers.BLANK)
    if isinstance(found, str) or not found.number or found.unit is None:
        return found
    if found.unit.per is None:
        return line.ask(per_area, Doubt.of("unit", _("Is this for each 亩 or each hectare?")))
    if (area := line.first.get("area")) is None:
        return found
    if hectares is None:
        line.ask(
            area,
            Doubt.of(
                "blank",
                _("There is no total, and the treated area cannot be read. What is it?"),
            ),
        )
        return unknown(line.raw(per_area))
    return Measured(found.number * hectares / found.unit.per.base, found.unit.whole)


def _groups(block: Block) -> list[dict[str, Column]]:
    """Items side by side, as in 肥料, 用量, 农药, 用量. Each has the columns from its name up to the next."""
    starts = [column.at for column in block.roles.get("item", ())]
    spans = [block.columns[start:end] for start, end in pairwise([*starts, len(block.columns)])]
    groups = [{column.role: column for column in reversed(span) if column.role in _OF_AN_ITEM} for span in spans]
    shared = {role: column for role, column in block.first.items() if role not in _OF_AN_ITEM}
    is_whole = len(groups) > 1 and all({"amount", "rate"} & set(group) for group in groups)
    return [shared | group for group in groups] if is_whole else []


def _read_items(lines: Line, column: Column | None, days: dict[int, Cell], areas: dict[str, float]) -> None:
    first, block = lines.first, lines.block
    places = routes.places_of(lines, amount := column or first["rate"])
    nutrients = {id: first[id] for id in NUTRIENTS if id in first}
    own = [one for role, one in first.items() if role in _OF_AN_ITEM]
    is_alone = first is block.first and "use_of" not in first
    is_spray = "item" in first and _OF_PESTICIDES.fullmatch(first["item"].heading)
    headed = "农药" if is_spray else amount.heading.rpartition("/")[0]
    for line in lines:
        if not is_alone and all(line.raw(one) is None for one in own):
            line.label(first.get("owner"), fills=True)
            continue
        entry = Entry(line, places, routes.name_of(line), "", date=days.get(line.row), nutrients=nutrients)
        entry.category = line.text("category", fills=True) or line.section or headed
        entry.content = routes.content_of(line)
        entry.words, entry.note = (
            f"{amount.heading} {line.text('use')} {line.text('note')}",
            line.as_typed("note", "voucher"),
        )
        if routes.is_left_out(entry):
            continue
        entry.amount = _amount(entry, column, hectares := line.hectares(line.first.get("area")))
        asides.heed(entry)
        routes.add_shared(entry, areas, hectares)
        whole = areas.get(entry.owner) if isinstance(entry.owner, str) else None
        if hectares and whole and not numbers.agree(hectares, whole):
            message = _(
                "The treated area is not the plot's. The amount counts as a total, and the plot keeps its area."
            )
            line.warn(first["area"], "treated_area", message)


def _read_columns(job: Job, block: Block, days: dict[int, Cell], areas: dict[str, float]) -> None:
    """Items that have a column each."""
    uses = item_columns.find(job, block)
    # In a log of days' work a blank is an item that was not used that day. Among a plant's months it is unknown.
    is_log = job.land is not None and not block.described and bool({"owner", "item"} & set(block.first))
    for line in Line(job, block) if uses else ():
        hectares = line.hectares(line.first.get("area"))
        line.label(block.first.get("owner"), fills=True)
        for use in uses:
            if not is_log or line.raw(use.column) is not None:
                entry = use.entry(line, hectares)
                entry.date, entry.note = days.get(line.row), line.as_typed("note", "voucher")
                entry.words += f" {line.text('use')} {line.text('note')}"
                if is_log or "date" in block.first:
                    asides.heed(entry)
                routes.add_shared(entry, areas, hectares)


def _read_lands(job: Job, block: Block) -> None:
    """A plot's first row may give its area and its harvest too."""
    lands, seen = farms.Lands(job, block), set[str]()
    for line in Line(job, block):
        if (id := tidy(line.raw(block.first["owner"]))) and id not in seen and id == line.text("owner"):
            seen.add(id)
            lands.read(line)
    block.described = True


def read(job: Job, block: Block) -> None:
    if job.land and {"owner", "harvest"} <= set(block.first) and "date" not in block.first:
        _read_lands(job, block)
    days, areas = row_dates.read(job, block), _areas(job, block)
    if job.land is None and (mixed := block.movements):
        message = _(
            "This column has both receipts and issues, and every row is counted. "
            "Keep only the rows of what was used or made."
        )
        job.ask_loosely(block, block.heading_cell(mixed.at), mixed.at, Doubt.of("twice", message))
    start, groups = len(job.records), _groups(block)
    read_by_groups = [column for group in groups for column in group.values()]
    for column in block.columns if groups else ():
        if column.role in ("amount", "rate") and column not in read_by_groups:
            job.skip_column(block, column, _NO_ITEM)
    _read_columns(job, block, days, areas)
    for first in groups:
        _read_items(Line(job, block, first), first.get("amount"), days, areas)
    if not groups and {"amount", "rate"} & set(block.first):
        _read_items(Line(job, block), _amount_column(job, block), days, areas)
    slips.query(job, job.records[start:], areas)
