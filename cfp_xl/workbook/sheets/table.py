"""An input table: its headings, its rows laid out in advance, and a banner with its first problem."""

from __future__ import annotations

from math import ceil

from cfp_xl.locale.text import Text, _, width
from cfp_xl.model.columns import LEVELS, Column, Computed, Input, Level, Need
from cfp_xl.model.formula import Formulas, name_of
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import Sheet
from cfp_xl.workbook import inputs, names, stored, styles
from cfp_xl.workbook.book import Book, Part
from cfp_xl.workbook.canvas import Canvas, Formula, Shown
from cfp_xl.workbook.cell_xml import Value
from cfp_xl.workbook.grid import LAST_ROW, Grid, in_row
from cfp_xl.workbook.row_cells import formula_columns
from cfp_xl.workbook.validation import validate

# Above a table's heading: its title, what it is for, its banner, and the band that names the groups of columns.
_ABOVE = 4
_BETWEEN = 2
_STATUS_WIDTH, _PAGE_WIDTH = 58, 250
_STRAY = _(
    "Error · Data lies outside the table, or on an inserted row without formulas. "
    "Move it in, or rebuild with cfp-xl convert."
)


def lay_out(part: Part, sheet: Sheet, canvas: Canvas, capacities: dict[Rows, int]) -> None:
    heading_row = _ABOVE
    for table in sheet.tables:
        last_row = heading_row + capacities[table] + 1 + _BETWEEN
        grid = Grid.lay_out(
            table,
            canvas.name,
            heading_row,
            capacities[table],
            LAST_ROW if table is sheet.tables[-1] else last_row,
            sheet.tables,
        )
        part.canvases[table] = canvas
        existing = part.book.existing
        part.grids[table] = part.grids[table.tally] = grid if existing is None else existing.grid(table)
        heading_row = last_row + 1 + _ABOVE


def _expect(part: Part, table: Rows) -> None:
    """For an existing file, work the cells out and draw nothing."""
    part.columns[table] = list(formula_columns(part.grids[table], part.evaluation, part.statuses, part.book.python))
    part.row_statuses[table] = part.columns[table][-1].values
    shown = part.tops[names.part(table, names.BANNER)] = banner(part, table, [*part.row_statuses[table]])
    part.banners[table] = shown.value
    part.tops |= {name_of(column): part.working(column) for column in table.tally.computed}


def draw(part: Part, sheet: Sheet) -> None:
    if part.book.existing is not None:
        for table in sheet.tables:
            _expect(part, table)
        return
    for table in sheet.tables:
        _headings(part, table)
        _rows(part, table)
        _top(part, table)
    grid, canvas = part.grids[sheet.tables[-1]], part.canvases[sheet.tables[-1]]
    status = grid.columns[names.STATUS]
    canvas.sheet.set_landscape()
    canvas.sheet.print_area(0, 0, grid.closing_row, status)
    canvas.sheet.fit_to_pages(ceil(canvas.width(0, status) / _PAGE_WIDTH), 0)
    canvas.sheet.repeat_columns(0)
    if len(sheet.tables) == 1:
        canvas.sheet.freeze_panes(grid.heading_row + 1, 1)
        canvas.sheet.repeat_rows(grid.heading_row)
        canvas.sheet.autofilter(grid.heading_row, 0, grid.closing_row - 1, grid.last_column)
        for column in range(status + 1, grid.last_column + 1):
            canvas.widen(column, 0, level=1)


def heading(book: Book, column: Column) -> str:
    """Both labels, then the symbol, the unit and the equation's number."""
    label = (
        Text(column.label.zh + " *", column.label.en + " *")
        if isinstance(column, Input) and column.need is not Need.OPTIONAL
        else column.label
    )
    numbers = (
        "/".join(dict.fromkeys(call.equation.number for call in column.calls)) if isinstance(column, Computed) else ""
    )
    equation = book.say("式 {n} | eq {n}", n=numbers) if numbers else ""
    symbol = column.symbol if isinstance(column, Input | Computed) else ""
    default = (
        book.say("缺省 {value} | default {value}", value=default_of(book, column))
        if isinstance(column, Input) and column.default is not None
        else ""
    )
    symbol = "" if symbol in (column.unit, column.label.en) else symbol
    per_row = isinstance(column, Computed) and column.per is not None
    unit = book.say("{unit}/单位 | {unit} per unit", unit=column.unit) if per_row else column.unit
    lines = (book.both(label), " · ".join(filter(None, (symbol, equation))), unit, default)
    return "\n".join(filter(None, lines))


def default_of(book: Book, column: Input) -> str:
    option = column.option(column.default) if isinstance(column.default, str) else None
    return option.label[book.lang] if option else f"{column.default:.0%}" if column.percent else str(column.default)


def _width(part: Part, column: Column, shown: list[object]) -> float:
    if isinstance(column, Computed) and column.role == "working":
        return 12
    words = [*heading(part.book, column).split(), column.unit]
    choices = [option.label[part.book.lang] for option in column.options] if isinstance(column, Input) else []
    texts = [width(text) + 4 for text in (*shown, *choices) if isinstance(text, str)]
    digits = [len(f"{number:,.2f}") + 2 for number in shown if isinstance(number, float)]
    wide = (
        22
        if column.id.endswith("source") or column.id in ("note", "reason", "document")
        else 16
        if column.id == "name"
        else 12
    )
    return min(
        36,
        max(
            wide if column.kind == "text" else 12,
            min(18, width(heading(part.book, column)) / 4),
            *(min(16, width(word) + 1) for word in words),
            *texts,
            *digits,
        ),
    )


def _headings(part: Part, table: Rows) -> None:
    book, grid, canvas = part.book, part.grids[table], part.canvases[table]
    headings = {column.id: heading(book, column) for column in table.columns}
    headings |= {names.STATUS: book.both("状态 | Status"), names.AT: book.both("出问题的列 | Column at fault")}
    status, first_figure, last = grid.columns[names.STATUS], len(table.inputs), grid.last_column
    for id, at in grid.columns.items():
        style = (
            styles.INPUT_HEADING if at < first_figure else styles.HEADING if at <= status else styles.WORKING_HEADING
        )
        canvas.put(grid.heading_row, at, headings[id], style | {"valign": "top"})
        canvas.define(names.part(table, id), grid.heading_row, at, grid.closing_row)
    canvas.define(names.part(table, names.CHOICES), grid.rows[0], 0, grid.closing_row)
    canvas.band(grid.heading_row - 1, 0, first_figure - 1, book.say("输入（* 必填） | Inputs (* required)"))
    canvas.band(grid.heading_row - 1, first_figure, status, book.say("计算 | Calculation"))
    canvas.band(grid.heading_row - 1, status + 1, last, book.say("查找与检查 | Look-ups and checks"))
    canvas.band(grid.closing_row, 0, last, "")
    canvas.put(
        grid.closing_row,
        status,
        book.say(_("The table ends here. For more rows: cfp-xl convert --rows")),
        styles.BAND | {"bold": False},
    )


def _rows(part: Part, table: Rows) -> None:
    book, grid, canvas = part.book, part.grids[table], part.canvases[table]
    first, last, filled = grid.rows[0], grid.rows[-1], part.study.rows(table)
    for column in table.inputs:
        at, format = grid.columns[column.id], canvas.formats(styles.INPUT | styles.figures(column))
        contents = [inputs.content(column, row.get(column.id)) for row in filled]
        for index, row in enumerate(grid.rows):
            canvas.put_formatted(row, at, contents[index] if index < len(contents) else None, format)
        validate(book, canvas, column, first, last, at)
        canvas.widen(at, _width(part, column, [*contents[:200]]))

    computed = {column.id: column for column in table.computed}
    for cells in formula_columns(grid, part.evaluation, part.statuses, book.python):
        at, declared = grid.columns[cells.id], computed.get(cells.id)
        style = (
            styles.SMALL | {"indent": 1}
            if cells.id == names.STATUS
            else styles.WORKING
            if declared is None
            else styles.of_computed(declared)
        )
        format = canvas.formats(style)
        for index, row in enumerate(grid.rows):
            canvas.sheet.put(
                row,
                at,
                Formula(
                    in_row(cells.formula, row), cells.values[index] if index < len(filled) else cells.empty, format
                ),
            )
        canvas.widen(
            at,
            _STATUS_WIDTH
            if cells.id == names.STATUS
            else 12
            if declared is None
            else _width(part, declared, [*cells.values[:200]]),
        )
        if cells.id == names.STATUS:
            part.row_statuses[table] = cells.values
            for row, words in zip(grid.rows, cells.values, strict=False):
                if width(str(words)) > _STATUS_WIDTH:
                    canvas.fit(row, (str(words), at, at), size=9)
        if declared is not None and declared.own is not None:
            own = Formulas(book.python, book.lang, grid)(declared.own)
            canvas.where(first, at, last, at, in_row(f"IF({grid.cell(table.used)}=1,{own},FALSE)", first), styles.OWN)

    status, at_fault, level = (f"${grid.letter(id)}{first + 1}" for id in (names.STATUS, names.AT, table.level.id))
    book.colour_by_word(canvas, first, last, grid.columns[names.STATUS], status)
    for grade in (Level.ERROR, Level.DRAFT, Level.WARNING):
        marked = (
            styles.LEVELS[grade]
            if grade is Level.ERROR
            else {"font_color": styles.LEVELS[grade]["font_color"], "underline": 1}
        )
        canvas.where(first, 0, last, len(table.inputs) - 1, f"AND({at_fault}=COLUMN(),{level}={int(grade)})", marked)
    shown = [column for column in table.columns if grid.columns[column.id] < grid.columns[names.STATUS]]
    canvas.fit(
        grid.heading_row,
        *((heading(book, column), grid.columns[column.id], grid.columns[column.id]) for column in shown),
        size=9,
        least=5,
    )


def banner(part: Part, table: Rows, statuses: list[Value]) -> Shown:
    """The table's gravest status."""
    book, level, status = part.book, name_of(table.level), names.part(table, names.STATUS)
    sound = Text.of("{ok} · 已填行数： | {ok} · rows filled: ", ok=LEVELS[Level.OK])
    formula = f"{book.quote(sound)}&{name_of(table.filled)}"
    levels = stored.of_column(part.evaluation, table.level)
    value: Value = f"{sound[book.lang]}{len(levels)}"
    for grade in (Level.WARNING, Level.DRAFT, Level.WAITING, Level.ERROR):
        row = f"MATCH({int(grade)},{level},0)"
        formula = f"IF(ISNUMBER({row}),INDEX({status},{row}),{formula})"
        value = statuses[levels.index(grade)] if grade in levels else value
    stray = name_of(table.stray)
    empty = book.quote(_("No rows yet."))
    formula = f"IF({name_of(table.filled)}=0,{empty},{formula})"
    return Shown(
        f"IF(IF(ISNUMBER({stray}),{stray}<>0,TRUE),{book.quote(_STRAY)},{formula})",
        value if levels else book.say(_("No rows yet.")),
    )


def _top(part: Part, table: Rows) -> None:
    book, grid, canvas = part.book, part.grids[table], part.canvases[table]
    top = grid.heading_row - _ABOVE
    canvas.title(book.both(table.title, "  "), table.about[book.lang], top)
    canvas.define(names.part(table, names.TITLE), top, 0)
    shown = banner(part, table, [*part.row_statuses[table]])
    part.banners[table] = shown.value
    canvas.put(top + 2, 0, shown, {"bold": True, "font_size": 9, "valign": "vcenter"})
    canvas.define(names.part(table, names.BANNER), top + 2, 0)
    book.colour_by_word(canvas, top + 2, top + 2, 0, f"$A${top + 3}", grid.columns[names.STATUS])
    for at, column in enumerate(table.tally.computed, grid.columns[names.STATUS] + 1):
        canvas.put(top + 1, at, column.label[book.lang], styles.WORKING_HEADING | {"text_wrap": False, "shrink": True})
        canvas.put(top + 2, at, part.working(column), styles.WORKING)
        canvas.define(name_of(column), top + 2, at)
