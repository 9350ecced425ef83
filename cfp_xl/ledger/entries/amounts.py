"""A cell as an amount that a study can take: with a unit, out of its packs, and borne out by the rest of its row."""

from __future__ import annotations

from dataclasses import replace

from cfp_xl.ledger import mapping
from cfp_xl.ledger.cells import numbers, units
from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt, tidy
from cfp_xl.ledger.cells.units import Unit
from cfp_xl.ledger.entries.entry import Item
from cfp_xl.ledger.notices import CELLS, DETAIL, Log, Option, action_options, of_sheet, option, unknown
from cfp_xl.ledger.tables.headings import Column
from cfp_xl.ledger.tables.table import Line
from cfp_xl.locale.text import Text, _
from cfp_xl.study.nearest import nearest

# A rate is often rounded, and a total is often whole bags.
TOLERANCE = 0.05
NEGATIVE = Doubt.of("negative", _("This is negative. Is it a return or a correction, to be subtracted?"))
_BELOW_ZERO = Doubt.of("negative", _("This cannot be negative. What should it be?"))
_NO_UNIT = Doubt.of("unit", _("There is no unit. What is it?"))
_NEEDED = Doubt.of("blank", _("This is blank. Fill in what was measured."))
_STRUCK = Doubt.of("struck", _("This is struck through. What is the right figure? Enter 0 for none."))
# The doubts that one answer may settle for a whole sheet.
_NONE = {
    numbers.BLANK: ("blanks", Text.of("本表的空白都是 0 | Every blank on this sheet is 0")),
    numbers.A_DASH: ("dashes", Text.of("本表的横线都是 0 | Every dash on this sheet is 0")),
}
_USUAL_UNITS = ("kg", "公斤", "千克", "吨", "斤", "升", "毫升", "千瓦时", "US gal", "UK gal")


def row_unit(line: Line) -> Unit | Doubt | None:
    """The unit in the row's own column. As a unit, 袋（50kg） is a bag of that size."""
    if not (text := line.text("unit")):
        return None
    name, _bracket, size = text.partition("(")
    found = units.unit(text) or mapping.size_of(
        size.rstrip(")") if (pack := units.unit(name)) and pack.measure == units.PACK else text
    )
    return found or Doubt.of("unit", _("The unit “{unit}” is not known. Use kg, t, L, kWh or the like."), unit=text)


def ask_row_unit(log: Log, line: Line, column: Column, doubt: Doubt) -> str:
    if own := line.first.get("unit"):
        log.ask_text(line, own, doubt, {name: Text(name, name) for name in nearest(line.text("unit"), _USUAL_UNITS)})
    else:
        log.ask_once(
            line, column, doubt, "unit", option("单位是… | The unit is…", of_sheet(line.table, "fixed", "unit"))
        )
    return unknown(f"{tidy(line.raw(column))} {line.text('unit')}")


def ask_misfit(log: Log, line: Line, column: Column | None, unit: Unit, item: Item | None) -> str:
    if unit.measure == units.PACK:
        message = _("“{unit}” is no unit of measure. How many kg or litres does this amount come to? Give the unit.")
    else:
        message = _("The unit {unit} does not fit this item. Check it, or convert the amount.")
    doubt = Doubt.of("unit", message, unit=unit.name)
    if item is None:
        return log.ask(line, column, doubt)
    label = Text.of("每{unit}是… | Each {unit} is…", unit=unit.name)
    each = option(label, item.path("units", unit.name, exact=True))
    log.ask_once(line, column, doubt, each, each, action_options(item.path("action"))[-1]).of_cell = True
    return unknown(line.raw(column))


def unpacked(line: Line, read: Measured | Doubt, item: Item) -> Measured | Doubt:
    """Bags and bottles, by the size that the mapping or the same row gives. What packaging holds is not its weight."""
    if isinstance(read, Doubt) or (pack := read.unit) is None:
        return read
    if pack.measure == units.PACK and item.kind == "packaging":
        return read
    if item.mapped.units and (given := mapping.size_of(item.mapped.units.get(pack.name, ""))):
        return Measured(read.number * pack.times, replace(given, per=pack.per))
    if pack.measure != units.PACK:
        return read
    column, own = line.first.get("pack"), line.text("pack")
    if column and column.unit and isinstance(size := numbers.quantity(own, line.table.mark), numbers.Quantity):
        own = own if size.unit else f"{size.number * column.unit.times}{column.unit.name}"
    found = [numbers.pack_size(text, pack.whole, bare=True) for text in (own, item.specification, item.name)]
    found += [
        numbers.pack_size(text, pack.whole)
        for text in (
            line.text("note"),
            *(column.heading for column in line.table.roles.get("use_of", ()) if column.item == item.name),
        )
    ]
    sizes = {Measured(size.number, size.unit) for size in found if size}
    if len({(units.rounded(size.base), size.unit and size.unit.measure) for size in sizes}) != 1:
        return read
    number, unit = min(sizes, key=str)
    return Measured(units.rounded(read.number * pack.times * number), unit and replace(unit, per=pack.per))


def checked(
    log: Log, line: Line, column: Column, read: Measured | Doubt, item: Item | None = None, *, signed: bool = False
) -> Measured | str:
    """A quantity with a unit, unless it is 0. Otherwise the cell is queried."""
    table = line.table
    if (
        table.sheet.struck
        and (line.row, column.at) in table.sheet.struck
        and (held := log.doubt(line, column, _STRUCK))
    ):
        return held
    if isinstance(read, Doubt):
        options = []
        if item and read in _NONE:
            if table.answer(_NONE[read][0]) == "0":
                return Measured(0.0, column.unit)
            options = [option("没有，是 0 | None: it is 0", (CELLS, table.sheet.address(line.row, column.at)), "0")]
            options += [option(_NONE[read][1], of_sheet(table, "answers", _NONE[read][0]), "0")]
        if read.code == "decimal_mark":
            label = "小数点是“{mark}” | The decimal mark is “{mark}”"
            options = [option(Text.of(label, mark=mark), of_sheet(table, "decimal"), mark) for mark in ".,"]
        return log.ask(line, column, read, *options)
    if read.number == 0:
        return read
    if read.unit is None:
        return _ask_unit(log, line, column)
    if read.number < 0 and not signed:
        return log.ask(line, column, _BELOW_ZERO)
    if read.unit.measure == units.PACK and not (item and item.kind == "packaging"):
        return ask_misfit(log, line, column, read.unit, item)
    if read.unit.is_ton:
        log.warn_once(table, column, "unit", _("A ton is taken as a metric tonne, 1,000 kg."))
    return read


def _ask_unit(log: Log, line: Line, column: Column) -> str:
    table = line.table
    if (own := line.first.get("unit")) and column.role not in ("area", "harvest"):
        log.ask(line, own, _NO_UNIT)
        return unknown(line.raw(column))
    path = of_sheet(table, "columns", column.name, "unit")
    label = "单位是…，再乘以“{heading}” | Times “{heading}”, in the unit…"
    options = [
        Option(
            Text.of(label, heading=count.heading),
            ((path, DETAIL), (of_sheet(table, "answers", f"{column.name} times"), count.name)),
        )
        for role in ("trees", "times")
        for count in table.roles.get(role, ())
    ]
    notice = log.ask_column(table, column, _NO_UNIT, typed := option("单位是… | The unit is…", path), *options)
    notice.typed, notice.saved_role = typed, None
    return unknown(line.raw(column))


def measure(log: Log, line: Line, column: Column, kind: str, unit: Unit | None = None) -> Measured | str:
    """A quantity of one kind of measure, such as a plot's area."""
    read = line.read(column, unit)
    found = checked(log, line, column, _NEEDED if read is numbers.BLANK and kind in ("area", units.LENGTH) else read)
    if isinstance(found, Measured) and found.number and found.unit and found.unit.measure != kind:
        return ask_misfit(log, line, column, found.unit, None)
    return found


def count(log: Log, line: Line, *columns: Column) -> float | str:
    """The product of some plain numbers, such as a meter's multiplier."""
    product = 1.0
    for column in columns:
        text = tidy(line.label(column)).strip("次遍倍x×")
        is_share = column.unit is not None and column.unit.measure == units.SHARE and text and "%" not in text
        if (number := numbers.plain(text + "%" * bool(is_share), line.table.mark)) is None:
            return log.ask(line, column, numbers.NOT_A_QUANTITY if text else _NEEDED)
        product *= number
    return product


def multiplied(log: Log, line: Line, column: Column, amount: Measured | str, *more: Column) -> Measured | str:
    """By the columns that the mapping says to multiply by, and by `more`."""
    table, by = line.table, [*more, *line.table.roles.get("factor", ())]
    if table.map.answers and (name := table.answer(f"{column.name} times")):
        by += [other for other in table.columns if other.name == name and other not in by]
    if not by or isinstance(amount, str) or not amount.number:
        return amount
    return factor if isinstance(factor := count(log, line, *by), str) else amount.times(factor)


def on_area(rate: Measured | Doubt | str, hectares: float | None) -> Measured | None:
    if not (hectares and isinstance(rate, Measured) and rate.unit and rate.unit.per):
        return None
    return Measured(units.rounded(rate.number * hectares / rate.unit.per.base), rate.unit.whole)


def against(
    log: Log, line: Line, column: Column, total: Measured | str, worked: Measured | Doubt | str | None
) -> Measured | str:
    """The total, unless the rest of its row gives another: a rate and an area, packs, weighings or readings."""
    if isinstance(total, str) or not isinstance(worked, Measured) or worked.unit is None or total.per or worked.per:
        return total
    unit = total.unit or worked.unit
    if unit.measure != worked.unit.measure or abs(abs(worked.base) - abs(total.base)) <= TOLERANCE * abs(worked.base):
        return total
    if answer := line.table.answer(topic := f"{column.name} against its row"):
        return total if answer == mapping.USE else worked
    figure, path = unit.text(float(f"{worked.base / unit.base:.9g}")), of_sheet(line.table, "answers", topic)
    message = _("The row's other columns give {worked}, which is not this total. Which is right?")
    options = (
        option(Text(figure, figure), (CELLS, line.table.sheet.address(line.row, column.at)), figure),
        option("各行都以算得的为准 | On every row, the other columns", path, "worked"),
        option("各行都以此列为准 | On every row, this column", path, mapping.USE),
    )
    return log.doubt(line, column, Doubt.of("rate_and_total", message, worked=figure), *options) or total
