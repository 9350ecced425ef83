"""The factor sheets: the named constants, each standard's own appendix, and the other sources. They are this
workbook's own copy of the library."""

from __future__ import annotations

from collections.abc import Iterable

from cfp_xl.library.tables import ABOUT, FactorData
from cfp_xl.locale.text import _, other
from cfp_xl.model.columns import Computed, Input, Need
from cfp_xl.model.expr import DASH, At, Const, Expr, Match
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.formula import is_constant, literal, name_of
from cfp_xl.workbook import names, styles
from cfp_xl.workbook.book import Book, Part
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.factor_rows import content, offered
from cfp_xl.workbook.layout import LayoutTable
from cfp_xl.workbook.references import owner_of

_WIDTHS = (26, 28, *[17] * 14)
# What a table says of itself runs across so many columns.
_LAST = 6
_TEXT = styles.FACTOR | {"text_wrap": True, "font_size": 9, "indent": 1}
_ABOUT = _(
    "This workbook's own copy of the factors. To use another figure, enter it on Own factors, and leave these as they "
    "are."
)


def draw(book: Book, others: Canvas) -> None:
    standards = [part.standard for part in book.parts]
    book.anchor(others, names.anchor("factors"), "factors")
    free: dict[Canvas, int] = {}
    for canvas, title in (*((part.sheets["appendix"], part.standard.edition) for part in book.parts), (others, None)):
        canvas.widths(*_WIDTHS)
        heading = (
            "其他来源的因子 | Factors from other sources"
            if title is None
            else "常数与标准的附录 | Constants, and the standard's appendix"
        )
        canvas.title(book.both(heading, "  "), book.say(_ABOUT))
        canvas.one_page_wide(landscape=True)
        free[canvas] = 3
    for part in book.parts:
        free[part.sheets["appendix"]] = _constants(part, 3)
    gaps = []
    for part in book.parts:
        for table in (table for table in part.standard.factor_tables if names.stem(table) not in book.tables):
            owner = next((owner for owner in book.parts if owner.standard is owner_of(table, standards)), None)
            canvas = others if owner is None else owner.sheets["appendix"]
            # What follows is placed by its own names, since a table that grows moves it.
            canvas.anchor = None
            free[canvas] = _table(part, canvas, free[canvas], part.study.factors.tables[table])
            gaps.append(names.part(table, names.GAPS))
    _count_gaps(book, others, gaps)


def _count_gaps(book: Book, canvas: Canvas, gaps: list[str]) -> None:
    """Each table's count stands in one column, so that one sum takes them all."""
    canvas.anchor = names.anchor("factors")
    sheets = dict.fromkeys(book.shared.spans[name].sheet for name in gaps)
    for number, sheet in enumerate(sheets):
        counted = [name for name in gaps if book.shared.spans[name].sheet == sheet]
        for half, some in enumerate((counted[::2], counted[1::2])):
            canvas.put(0, _LAST + 2 + 2 * number + half, Shown("+".join(some) or "0"), styles.WORKING | {"border": 0})
    canvas.put(1, _LAST + 1, book.say("缺的数值 | Figures missing"), styles.NOTE | {"align": "right"})
    canvas.put(1, _LAST + 2, Shown(f"SUM(I1:{chr(ord('I') + 2 * len(sheets) - 1)}1)"), styles.WORKING)
    canvas.define(names.FACTOR_GAPS, 1, _LAST + 2)


def _sources(expr: Expr, lang: str) -> str:
    read = (node.column.table for node in expr.walk() if isinstance(node, At))
    tables = dict.fromkeys(table for table in read if isinstance(table, FactorTable))
    return "; ".join(table.title.zh if lang == "zh" else table.title.en for table in tables)


def _constants(part: Part, row: int) -> int:
    """First the factors that the study's settings pick, then the figures that formulas ask for by name."""
    book, canvas, plan = part.book, part.sheets["appendix"], part.plan
    book.headings(canvas, row, ("名称 | Name", "含义 | Meaning", "数值 | Value", "单位 | Unit", "出处 | Table"))
    canvas.across(row, 4, _LAST, book.both("出处 | Table"), styles.HEADING)

    def line(name: str, label: str, formula: str, unit: str, source: str | Shown, also: Iterable[str] = ()) -> None:
        nonlocal row
        row += 1
        for column, words in ((0, name), (1, label), (3, unit)):
            canvas.put(row, column, words, _TEXT | {"bold": column == 0})
        canvas.put(row, 2, Shown(formula), styles.CELL | {"align": "right", "shrink": True})
        canvas.across(row, 4, _LAST, source, _TEXT)
        canvas.fit(row, (name, 0, 0), (label, 1, 1), (source if isinstance(source, str) else "", 4, _LAST), size=9)
        for each in dict.fromkeys((name, *also)):
            canvas.define(each, row, 2)

    picked: list[Computed] = [column for column in plan.columns[part.standard.study] if column.role == "factor"]
    for column in picked:
        expr = column.expr
        formula = plan.formulas.look_up(expr)[0] if isinstance(expr, At) else plan.formulas.of_column(column)
        line(
            plan.references.name(column),
            column.label[book.lang],
            formula,
            column.unit,
            _sources(expr, book.lang) if column.source is None else part.show(column.source),
            [name_of(column)],
        )
    for name, figure in sorted(
        plan.references.constants.items(), key=lambda item: ("imit" in item[0], item[0].lower())
    ):
        table = figure.column.table
        assert is_constant(figure) and isinstance(table, FactorTable) and isinstance(figure.row, Match)
        assert isinstance(figure.row.key, Const)
        listed = part.study.factors.tables[table].find(str(figure.row.key.value).strip("|")) or {}
        label = " · ".join((str(listed.get(offered(table, book.lang).id)), figure.column.label[book.lang]))
        line(name, label, plan.formulas.look_up(figure)[0], figure.column.unit, table.title[book.lang])
        # The row's name is the library's, and may change with it.
        canvas.cells[-5:] = [
            cell._replace(kind="free", value=None) if cell.value == label else cell for cell in canvas.cells[-5:]
        ]
    return row + 3


def _table(part: Part, canvas: Canvas, top: int, data: FactorData) -> int:
    book, table, references = part.book, data.table, part.plan.references
    excel, headings = references.tables[table], references.headings[table]
    heading_row = top + len(ABOUT) + 2
    rows = range(heading_row + 1, heading_row + 1 + len(data.rows))
    canvas.define(gaps := names.part(table, names.GAPS), top, _LAST)
    canvas.band(top, 0, _LAST, "", styles.BAND)
    canvas.put(top, 0, f"{table.title[book.lang]}  ({excel})", styles.BAND | {"font_size": 11}, anchor=gaps)
    canvas.put(top, _LAST, _gaps(part, table), styles.BAND | {"num_format": "0;-0;;@", "bold": False}, anchor=gaps)
    canvas.sheet.set_row(top, 22)
    for row, (key, label) in enumerate(ABOUT.items(), top + 1):
        words = data.about.get(key, "")
        canvas.define(name := names.part(table, f"_{key}"), row, 1)
        canvas.put(row, 0, book.both(label, " "), styles.NOTE, anchor=name)
        canvas.across(row, 1, _LAST, words, styles.PROSE | {"font_size": 9, "bold": key == "title"})
        canvas.fit(row, (words, 1, _LAST), size=9)

    spellings = part.plan.formulas.of_column(table.keys)
    columns = {headings[column.id]: None if isinstance(column, Input) else spellings for column in table.columns}
    canvas.table(excel, heading_row, rows[-1], columns, filters=False)
    book.tables[names.stem(table)] = LayoutTable([column.id for column in table.inputs], [table.keys.id], excel)
    for at, column in enumerate(table.columns):
        canvas.define(name := name_of(column), heading_row, at, rows[-1])
        above = "\n".join(filter(None, (column.label[other(book.lang)], column.unit)))
        canvas.put(heading_row - 1, at, above, styles.ABOVE_HEADING, anchor=name)
        is_input = isinstance(column, Input)
        canvas.put(
            heading_row, at, headings[column.id], styles.HEADING if is_input else styles.WORKING_HEADING, anchor=name
        )
        if isinstance(column, Input):
            look = styles.FACTOR | {"align": "right"} if column.holds == "number" else _TEXT
            canvas.entries(at, rows, [content(column, entry) for entry in data.rows], look)
        else:
            canvas.calculated(name, at, rows, spellings, styles.WORKING | {"align": "fill"})
    canvas.sheet.set_row(heading_row - 1, 27)
    for row, entry in zip(rows, data.rows, strict=True):
        texts = enumerate(entry[column.id] for column in table.inputs)
        canvas.fit(row, *((text, at, at) for at, text in texts if isinstance(text, str)), size=9)
    choices = table.inputs.index(offered(table, book.lang))
    canvas.define(names.part(table, names.CHOICES), rows[0], choices, rows[-1], checked=False)
    return rows[-1] + 3


def _gaps(part: Part, table: FactorTable) -> Shown:
    """Counts the figures that are neither a number nor a permitted dash. An empty row lacks none."""
    whole = part.plan.references.whole
    terms = (
        f"-COUNT({whole(column)})" + f"-COUNTIFS({whole(column)},{literal(DASH)})" * (column.need is Need.OPTIONAL)
        for column in table.figures
    )
    return Shown(f"ABS({len(table.figures)}*COUNTA({whole(table.name)}){''.join(terms)})" if table.figures else "0")
