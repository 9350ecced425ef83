"""An input table, alone on its sheet: its status, its inputs, a step in each cell, and its look-ups folded away."""

from __future__ import annotations

from math import ceil

from cfp_xl.locale.text import Text, other, width
from cfp_xl.model.columns import LEVELS, Column, Computed, Input, Level, Need
from cfp_xl.model.formula import literal, name_of
from cfp_xl.model.rows import Rows
from cfp_xl.workbook import inputs, names, styles
from cfp_xl.workbook.book import Book, Part
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.layout import LayoutTable
from cfp_xl.workbook.plan import is_folded
from cfp_xl.workbook.sheets import guards, messages
from cfp_xl.workbook.spans import column_letters
from cfp_xl.workbook.validation import validate

# Above the heading: the title, what the table is for, its banner, and each column's other language and unit.
HEADING_ROW = 4
_BANNER_ROW = 2
_STATUS_WIDTH, _PAGE_WIDTH, _ROWS_ON_A_PAGE = 30, 230, 25


def draw(part: Part, table: Rows) -> None:
    book, canvas, plan = part.book, part.canvases[table], part.plan
    computed = {column.id: column for column in plan.columns[table]}
    formulas = {id: plan.formulas.of_column(column) for id, column in computed.items()}
    number = plan.formulas(table.problem)
    formulas[names.STATUS] = f'IF({plan.formulas(table.used)},{messages.status(part, number)},"")'
    formulas[names.ECHO] = guards.echo(part, table)
    ids = [names.STATUS, *(column.id for column in table.inputs), *computed, names.ECHO]
    rows = range(HEADING_ROW + 1, HEADING_ROW + 1 + part.sizes[table])
    looks = {id: styles.of_computed(column, is_folded(column)) for id, column in computed.items()}
    looks |= {column.id: styles.INPUT | styles.figures(column) for column in table.inputs}
    looks |= {names.STATUS: styles.SMALL | {"indent": 1, "valign": "top"}, names.ECHO: styles.WORKING}

    headings, excel = plan.references.headings[table], plan.references.tables[table]
    canvas.table(excel, HEADING_ROW, rows[-1], {headings[id]: formulas.get(id) for id in ids}, [*map(looks.get, ids)])
    book.tables[names.stem(table)] = LayoutTable([column.id for column in table.inputs], [*formulas], excel)
    declared: dict[str, Column] = {**{column.id: column for column in table.inputs}, **computed}
    filled, above = part.study.rows(table), []
    for at, id in enumerate(ids):
        name, column = names.part(table, id), declared.get(id)
        folded = id == names.ECHO or (id in computed and is_folded(computed[id]))
        canvas.define(name, HEADING_ROW, at, rows[-1])
        look = (
            styles.WORKING_HEADING if folded else styles.INPUT_HEADING if isinstance(column, Input) else styles.HEADING
        )
        canvas.put(HEADING_ROW, at, headings[id], look | styles.BESIDE_FILTER, anchor=name)
        words = _above(book, column, headings[id]) if column is not None and not folded else ""
        canvas.put(HEADING_ROW - 1, at, words or None, styles.ABOVE_HEADING, anchor=name)
        above.append((words, at, at))
        shown: list[object] = []
        if isinstance(column, Input):
            contents = [inputs.content(column, row.get(id)) for row in filled]
            canvas.entries(at, rows, contents, looks[id])
            validate(book, canvas, column, rows[0], rows[-1], at)
            shown = [*contents[:200]]
        else:
            canvas.calculated(name, at, rows, formulas[id], looks[id], kind="stamped" * (id == names.ECHO))
        canvas.widen(at, _STATUS_WIDTH if id == names.STATUS else _width(book, column, headings[id], words, shown))
    canvas.define(names.part(table, names.CHOICES), rows[0], 1, rows[-1], checked=False)
    canvas.fit(HEADING_ROW - 1, *above, size=8)
    canvas.sheet.set_row(HEADING_ROW, 30)

    in_view = len(ids) - 2 - sum(map(is_folded, computed.values()))
    canvas.fold(in_view + 1, max(len(ids) - 1, _top(part, table, in_view + 1)))
    _colours(part, table, rows, ids)
    canvas.sheet.freeze_panes(HEADING_ROW + 1, 2)
    canvas.sheet.set_selection(rows[0], 1, rows[0], 1)
    canvas.sheet.set_landscape()
    canvas.sheet.fit_to_pages(ceil(canvas.width(0, in_view) / _PAGE_WIDTH), 0)
    # Each of these slows LibreOffice's opening, and the titles far more so without the area.
    if len(rows) > _ROWS_ON_A_PAGE:
        canvas.sheet.print_area(0, 0, rows[-1], in_view)
        canvas.sheet.repeat_columns(1)
        canvas.sheet.repeat_rows(HEADING_ROW - 1, HEADING_ROW)


def fit_statuses(part: Part, table: Rows) -> None:
    """Make room for each row's message. Once every sheet is drawn, since the statuses read them."""
    canvas = part.canvases[table]
    statuses = part.book.shared.calculator.column(canvas.name, 0)
    for row in range(HEADING_ROW + 1, HEADING_ROW + 1 + part.sizes[table]):
        if isinstance(status := statuses[row], str) and width(status) > _STATUS_WIDTH:
            canvas.fit(row, (status, 0, 0), size=9)
            canvas.sheet.fitted_rows.add(row + 1)


def _above(book: Book, column: Column, heading: str) -> str:
    """What the heading leaves out: the full label, the other language, the unit and the equation's number."""
    label, lines = column.label, list[str]()
    lines += [label[book.lang]] * (label[book.lang] != heading)
    lines += [label[other(book.lang)]] * (label.zh != label.en)
    notes = [column.unit]
    if isinstance(column, Computed):
        if column.per is not None:
            notes = [book.say("{unit}/单位 | {unit} per unit", unit=column.unit)]
        if numbers := "/".join(dict.fromkeys(call.equation.number for call in column.calls)):
            notes.append(book.say("式 {n} | eq {n}", n=numbers))
    elif isinstance(column, Input):
        notes.append(book.say("必填 | required") * (column.need is not Need.OPTIONAL))
        if column.default is not None:
            notes.append(book.say("缺省 {value} | default {value}", value=default_of(book, column)))
    return "\n".join(filter(None, (*lines, " · ".join(filter(None, notes)))))


def default_of(book: Book, column: Input) -> str:
    option = column.option(column.default) if isinstance(column.default, str) else None
    return option.label[book.lang] if option else f"{column.default:.0%}" if column.percent else str(column.default)


def _width(book: Book, column: Column | None, heading: str, above: str, shown: list[object]) -> float:
    if column is None:
        return 12
    choices = [option.label[book.lang] for option in column.options] if isinstance(column, Input) else []
    texts = [width(text) + 3 for text in (*shown, *choices) if isinstance(text, str)]
    digits = [len(f"{number:.10g}") + 2 for number in shown if isinstance(number, float)]
    roles = column.table.roles
    is_prose = column in roles.remarks or any(column is factor.source for factor in roles.factors)
    least = 20 if is_prose and column is not roles.evidence else 11
    longest_word = min(26, max(map(width, heading.split())) + 2) if heading.isascii() else 0
    return min(32, max(least, min(14, width(heading) + 4), longest_word, min(17, width(above) / 4), *texts, *digits))


def _top(part: Part, table: Rows, folded: int) -> int:
    """The title and the banner. The counts behind it stand above the folded columns, whose last is returned."""
    book, canvas, plan = part.book, part.canvases[table], part.plan
    canvas.define(title := names.part(table, names.TITLE), 0, 0)
    canvas.put(0, 0, book.both(table.title, "  "), styles.TITLE, anchor=title)
    canvas.sheet.set_row(0, 28)
    canvas.put(1, 0, table.about[book.lang], styles.NOTE, anchor=title)
    counts = {name_of(column): (column.label, plan.formulas.of_column(column)) for column in plan.columns[table.tally]}
    counts |= guards.of_table(part, table)
    for at, (name, (label, formula)) in enumerate(counts.items(), folded):
        canvas.define(name, _BANNER_ROW, at)
        canvas.put(_BANNER_ROW, at, Shown(formula), styles.WORKING, anchor=name)
        canvas.put(_BANNER_ROW - 1, at, label[book.lang], styles.WORKING | {"shrink": True, "border": 0})
    gravest, rows = names.part(table, names.GRAVEST), name_of(table.filled)
    sound = book.quote(Text.of("{ok} · 已填行数： | {ok} · rows filled: ", ok=LEVELS[Level.OK]))
    canvas.define(banner := names.part(table, names.BANNER), _BANNER_ROW, 0)
    formula = f"IF({gravest}=0,{sound}&{rows},{names.part(table, names.GRAVEST_TEXT)})"
    canvas.put(_BANNER_ROW, 0, Shown(formula), {"bold": True, "font_size": 9, "valign": "vcenter"}, anchor=banner)
    book.colour_by_word(canvas, _BANNER_ROW, _BANNER_ROW, 0, f"$A${_BANNER_ROW + 1}", folded - 1)
    return folded + len(counts) - 1


def _colours(part: Part, table: Rows, rows: range, ids: list[str]) -> None:
    """The status by its word, the cell that it names, and a factor that is the user's own."""
    book, canvas, status = part.book, part.canvases[table], f"$A{rows[0] + 1}"
    book.colour_by_word(canvas, rows[0], rows[-1], 0, status)
    for level in (Level.ERROR, Level.DRAFT, Level.WARNING):
        look = styles.LEVELS[level]
        marked = look if level is Level.ERROR else {"font_color": look["font_color"], "underline": 1}
        named = f'FIND({literal(LEVELS[level][book.lang] + " ")}&ADDRESS(ROW(),COLUMN(),4)&" ",{status})=1'
        canvas.where(rows[0], 1, rows[-1], len(table.inputs), named, marked)
    for column in part.plan.columns[table]:
        if column.own is not None:
            # A conditional format takes no structured reference.
            own = part.plan.formulas(table.used & column.own)
            for at, id in enumerate(ids):
                own = own.replace(part.plan.references.this_row(table, id), f"${column_letters(at)}{rows[0] + 1}")
            canvas.where(rows[0], ids.index(column.id), rows[-1], ids.index(column.id), own, styles.OWN)
