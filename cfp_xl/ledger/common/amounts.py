"""A cell as an amount that a study can take: with a unit, out of its packs, and borne out by the rest of its row."""

from dataclasses import replace

from cfp_xl.ledger import mapping
from cfp_xl.ledger.cells import Column, Quantity, Unit, folded, items, numbers, tidy, units
from cfp_xl.ledger.cells.units import PACK
from cfp_xl.ledger.common.entry import Amount, Item
from cfp_xl.ledger.common.notices import Log, unknown
from cfp_xl.ledger.common.table import Line
from cfp_xl.ledger.questions import QUESTIONS, Question
from cfp_xl.study.nearest import nearest

# A rate is often rounded, and a total is often whole bags.
TOLERANCE = 0.05
# So many times the median of enough other rows can only be in another unit.
SLIP, ENOUGH_ROWS = 100, 5
# The questions that one answer may settle for a whole sheet.
_NONE = {numbers.BLANK: "blank_amount", numbers.A_DASH: "dash_amount"}
_USUAL_UNITS = ("kg", "公斤", "千克", "吨", "斤", "升", "毫升", "千瓦时", "US gal", "UK gal")


def row_unit(line: Line) -> Unit | None:
    """The unit in the row's own column, or else in its item's name. As a unit, 袋（50kg） is a bag of that size."""
    name, _bracket, size = (text := line.text("unit")).partition("(")
    if not text:
        return None if (own := line.first.get("amount")) and own.unit else items.without_unit(line.text("item"))[1]
    is_pack = size and (pack := units.unit(name)) and pack.measure == PACK
    return units.unit(text) or mapping.size_of(size.rstrip(")") if is_pack else text)


def ask_row_unit(log: Log, line: Line, column: Column) -> str:
    own, unit = line.first.get("unit"), line.text("unit")
    text, choices = folded(line.label(own)), nearest(unit, _USUAL_UNITS)
    log.say("unknown_unit", line, own or column, unit=unit, text=text, titled=not text, choices=choices)
    return unknown(f"{tidy(line.raw(column))} {unit}")


def ask_misfit(log: Log, line: Line, column: Column | None, unit: Unit, item: Item | None = None) -> str:
    cause = QUESTIONS["pack_for_unit" if unit.measure == PACK else "unit_misfit"].about(unit=unit.name)
    if item is None:
        return log.ask(cause, line, column)
    return log.ask(QUESTIONS["unit_of_item"].because(cause), line, column, **item.fields)


def unpacked(line: Line, read: Quantity | Question, item: Item) -> Quantity | Question:
    """Bags and bottles, by the size that the mapping or the same row gives. What packaging holds is not its weight."""
    if isinstance(read, Question) or (pack := read.unit) is None or (pack.measure, item.kind) == (PACK, "packaging"):
        return read
    if item.mapped.units and (given := mapping.size_of(item.mapped.units.get(pack.name, ""))):
        return Quantity(read.number * pack.times, replace(given, per=pack.per))
    if pack.measure != PACK:
        return read
    column, own = line.first.get("pack"), line.text("pack")
    if column and column.unit and (number := numbers.bare(own, line.table.mark)) is not None:
        own = f"{number * column.unit.times}{column.unit.name}"
    headings = (column.heading for column in line.table.of_role("use_of") if column.item == item.name)
    found = [numbers.pack_size(text, pack.whole, is_bare=True) for text in (own, item.specification, item.name)]
    found += [numbers.pack_size(text, pack.whole) for text in (line.text("note"), *headings)]
    if len({(units.rounded(size.base), size.measure) for size in found if size}) != 1:
        return read
    size = min(filter(None, found), key=str)
    return Quantity(size.number, size.unit and replace(size.unit, per=pack.per)).times(read.number * pack.times)


def checked(log: Log, line: Line, column: Column, read: Quantity | Question, item: Item | None = None) -> Amount:
    """A quantity with a unit, unless it is 0. Otherwise the cell is queried. Only an item's may be negative."""
    table, read = line.table, unpacked(line, read, item) if item else read
    if (line.row, column.at) in table.sheet.struck and (held := log.doubt("struck", line, column)):
        return held
    if isinstance(read, Question):
        if item and read in _NONE:
            return Quantity(0.0, column.unit) if log.answer(_NONE[read], line, column) else unknown(line.raw(column))
        return log.ask(read, line, column)
    if read.number == 0:
        return read
    if read.unit is None:
        if (own := line.first.get("unit")) and column.role not in ("area", "harvest"):
            log.say("no_unit", line, own)
        else:
            log.say("no_unit_in_column", table, column, choices=[by.name for by in table.of_role("trees", "times")])
        return unknown(line.raw(column))
    if read.number < 0 and not (item and (table.shape != mapping.FARMS or "date" in line.first)):
        return log.ask("below_zero", line, column)
    if read.unit.measure == PACK and not (item and item.kind == "packaging"):
        return ask_misfit(log, line, column, read.unit, item)
    if read.unit.is_ton:
        log.say("ton", table, column)
    return read


def measure(log: Log, line: Line, column: Column, kind: str, unit: Unit | None = None) -> Amount:
    """A quantity of one kind of measure, such as a plot's area."""
    read = line.read(column, unit)
    is_needed = read is numbers.BLANK and kind in ("area", units.LENGTH)
    found = checked(log, line, column, QUESTIONS["not_measured"] if is_needed else read)
    if isinstance(found, Quantity) and found.number and found.unit and found.measure != kind:
        return ask_misfit(log, line, column, found.unit)
    return found


def count(log: Log, line: Line, *columns: Column) -> float | str:
    """The product of some plain numbers, such as a meter's multiplier."""
    product = 1.0
    for column in columns:
        # A transformer's ratio may be written as 200/5.
        text, _bar, below = tidy(line.label(column)).strip("次遍倍x×").partition("/")
        is_share = column.unit is not None and column.unit.measure == units.SHARE and text and "%" not in text
        number, divisor = numbers.plain(text + "%" * bool(is_share), line.table.mark), numbers.bare(below or "1")
        if number is None or not divisor or (below and not column.says("a_ratio")):
            return log.ask("not_a_quantity" if text else "not_measured", line, column)
        product *= number / divisor
    return product


def multiplied(log: Log, line: Line, column: Column, amount: Amount, *more: Column) -> Amount:
    """By the columns that the mapping says to multiply by, and by `more`."""
    table, by = line.table, [*more, *line.table.roles.get("factor", ())]
    if table.map.answers and (name := table.answer(f"{column.name} times")):
        by += [other for other in table.columns if other.name == name and other not in by]
    if not by or isinstance(amount, str) or not amount.number:
        return amount
    return factor if isinstance(factor := count(log, line, *by), str) else amount.times(factor)


def per_hectare(amount: Quantity, hectares: float) -> float:
    return amount.base if amount.per else amount.base / hectares


def on_area(rate: object, hectares: float | None) -> Quantity | None:
    if not (hectares and isinstance(rate, Quantity) and rate.unit and rate.unit.per):
        return None
    return Quantity(units.rounded(rate.number * hectares / rate.unit.per.base), rate.unit.whole)


def against(log: Log, line: Line, column: Column, total: Amount, worked: object) -> Amount:
    """The total, unless the rest of its row gives another: a rate and an area, packs, weighings or readings."""
    if isinstance(total, str) or not isinstance(worked, Quantity) or worked.unit is None or total.per or worked.per:
        return total
    unit, is_near = total.unit or worked.unit, abs(abs(worked.base) - abs(total.base)) <= TOLERANCE * abs(worked.base)
    if is_near or unit.measure != worked.measure or (line.row, column.at) in line.table.sheet.confirmed:
        return total
    # A return stays one, whichever figure is taken.
    worked = worked.times(-1) if total.number < 0 < worked.number else worked
    figure = Quantity(float(f"{worked.base / unit.base:.9g}"), unit)
    answer = log.answer("against_its_row", line, column, worked=str(figure))
    return unknown(line.raw(column)) if answer is None else total if answer == mapping.USE else worked
