"""The Results sheet: the status first, no headline while there are errors, then the tables and their charts."""

from __future__ import annotations

from collections.abc import Sequence

from cfp_xl.model.columns import Computed, Level
from cfp_xl.model.expr import DASH, Expr, first, when
from cfp_xl.model.formula import name_of
from cfp_xl.model.standard import INCOMPLETE, STATUSES, Crosstab, Section
from cfp_xl.workbook import styles
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.sheets import listings
from cfp_xl.workbook.sheets.listings import LAST_COLUMN

# The names of two cells on Checks: the status in words, and the line that goes under the headline.
STATUS_TEXT, CAVEAT = "status_text", "caveat"
_ROW_HEIGHT, _COLUMN_WIDTH = 19, 13
_CHART_COLUMN, _CHART_ROWS = 5, 8
_LEVELS = {INCOMPLETE: Level.ERROR, "draft": Level.DRAFT, "ready": Level.OK}


def status_line(part: Part) -> Shown:
    status = part.standard.outline.status
    return part.show(
        first(*((status.eq(id), STATUSES[id]) for id in ("ready", "draft")), otherwise=STATUSES[INCOMPLETE])
    )


def draw_status(part: Part, role: str, row: int, last: int) -> None:
    canvas = part.sheets[role]
    canvas.across(
        row,
        0,
        last,
        Shown(part.plan.references.short_name(STATUS_TEXT)) if role == "results" else status_line(part),
        styles.WORDS | {"bold": True, "indent": 1},
    )
    canvas.sheet.set_row(row, 34)
    for id, level in _LEVELS.items():
        canvas.where(
            row,
            0,
            row,
            last,
            f"$A${row + 1}={part.book.quote(STATUSES[id])}",
            {"bg_color": "#E2EFDA"} | styles.LEVELS[level],
        )


def withheld(part: Part, expr: Expr, also: Expr | None = None) -> Shown:
    """A dash in place of any figure while the study has errors."""
    hidden = part.standard.outline.status.eq(INCOMPLETE)
    hidden = hidden if also is None else hidden | also
    return part.show(when(hidden, DASH, expr))


def draw(part: Part) -> None:
    book, canvas, standard = part.book, part.sheets["results"], part.standard
    outline, common = standard.outline, standard.common
    canvas.widths(*[_COLUMN_WIDTH] * (LAST_COLUMN + 1))
    canvas.sheet.set_default_row(_ROW_HEIGHT)
    canvas.title(book.both(standard.title, "  "), standard.edition[book.lang])
    draw_status(part, "results", 2, LAST_COLUMN)
    caption = '&"  "&'.join(map(name_of, (common.producer, common.product, common.year)))
    canvas.across(3, 0, LAST_COLUMN, Shown(f'IFERROR({caption},"")'), {"font_size": 11, "valign": "vcenter"})
    canvas.sheet.set_row(3, 26)

    big = {"bold": True, "font_color": styles.INK, "bg_color": "#DDE3F0", "valign": "vcenter"}
    canvas.across(4, 0, 2, book.both(outline.headline.label), big | {"text_wrap": True, "font_size": 11, "indent": 1})
    canvas.across(
        4,
        3,
        5,
        withheld(part, outline.headline),
        big | styles.for_reading(outline.headline, 2) | {"font_size": 24},
        "result",
    )
    canvas.across(4, 6, LAST_COLUMN, outline.headline.unit, big | {"font_size": 12, "indent": 1})
    canvas.sheet.set_row(4, 46)

    note = {
        "font_size": 9,
        "text_wrap": True,
        "valign": "vcenter",
        "font_color": styles.LEVELS[Level.ERROR]["font_color"],
    }
    canvas.across(5, 0, LAST_COLUMN, Shown(part.plan.references.short_name(CAVEAT)), note)
    canvas.sheet.set_row(5, 30)

    row = 6
    for section in outline.sections:
        row = _section(part, section, row) + 1
    for crosstab in outline.crosstabs:
        row = _crosstab(part, crosstab, row) + 1
    canvas.one_page_wide(pages_tall=0 if outline.listings else 1)
    for number, listing in enumerate(outline.listings):
        row = listings.draw(part, number, listing, row) + 1
    if outline.listings:
        canvas.fold(listings.ROW_COLUMN, listings.ROW_COLUMN)
    canvas.sheet.print_area(0, 0, row - 1, LAST_COLUMN)


def _heads(part: Part, row: int, title: str, *heads: str) -> None:
    canvas, style = part.sheets["results"], styles.HEADING | {"text_wrap": False, "shrink": True}
    canvas.across(row, 0, 1, title, style | {"align": "left"})
    for column, words in enumerate(heads, 2):
        canvas.put(row, column, words, style)


def _section(part: Part, section: Section, top: int) -> int:
    book, canvas, total = part.book, part.sheets["results"], section.total
    _heads(
        part,
        top,
        section.title[book.lang],
        book.say("数值 | Value"),
        book.say("单位 | Unit"),
        *([] if total is None else [book.say("占比 | Share")]),
    )
    lines: Sequence[Computed] = [*section.lines, *([] if total is None else [total])]
    for row, line in enumerate(lines, top + 1):
        style = styles.CELL | ({"bold": True, "bg_color": styles.PALE} if line is total else {})
        canvas.across(row, 0, 1, line.label[book.lang], style | {"shrink": True})
        canvas.put(
            row,
            2,
            withheld(part, line),
            style | styles.for_reading(line, section.digits) | {"shrink": True},
            kind="result",
        )
        canvas.put(row, 3, line.unit, style | {"font_size": 9, "align": "center"})
        if total is not None:
            canvas.put(
                row,
                4,
                withheld(part, line / total, total <= 0),
                style | {"num_format": "0%", "align": "right"},
                kind="result",
            )
    if section.chart is None:
        return top + len(lines) + 1
    rows = max(len(lines) + 1, _CHART_ROWS)
    _chart(
        part,
        section.chart,
        section.lines[0].unit,
        top,
        len(section.lines),
        2,
        rows,
        styles.for_reading(section.lines[0], section.digits)["num_format"],
    )
    return top + rows


def _crosstab(part: Part, crosstab: Crosstab, top: int) -> int:
    book, canvas = part.book, part.sheets["results"]
    _heads(part, top, crosstab.title[book.lang], *(words[book.lang] for words in crosstab.headings))
    for row, (label, cells) in enumerate(crosstab.lines, top + 1):
        canvas.across(row, 0, 1, label[book.lang], styles.CELL)
        for column, cell in enumerate(cells, 2):
            canvas.put(
                row, column, part.show(cell), styles.CELL | styles.decimals(2 if cell.digits is None else cell.digits)
            )
    _chart(
        part,
        "column",
        crosstab.headings[crosstab.charted][book.lang],
        top,
        len(crosstab.lines),
        2 + crosstab.charted,
        _CHART_ROWS,
        "#,##0.0",
    )
    return top + max(len(crosstab.lines) + 1, _CHART_ROWS)


def _chart(part: Part, kind: str, title: str, top: int, lines: int, column: int, rows: int, digits: str) -> None:
    canvas, font = part.sheets["results"], {"name": styles.FONT["font_name"], "size": 8, "color": styles.GREY}
    chart = canvas.workbook.add_chart({"type": kind})
    chart.add_series(
        {
            "name": title,
            "categories": [canvas.name, top + 1, 0, top + lines, 0],
            "values": [canvas.name, top + 1, column, top + lines, column],
            "fill": {"color": part.standard.colour},
            "gap": 60,
            "data_labels": {"value": True, "num_format": f"[>=1000]#,##0;[<0]-{digits};{digits}", "font": font},
        }
    )
    categories = {
        "num_font": font,
        "label_position": "low",
        "line": {"color": styles.LINE},
        "major_tick_mark": "none",
        "reverse": kind == "bar",
    }
    values = {"visible": False, "major_gridlines": {"visible": False}}
    chart.set_x_axis(values if kind == "bar" else categories)
    chart.set_y_axis(categories if kind == "bar" else values)
    chart.set_title({"name": title, "name_font": font | {"bold": False}})
    chart.set_legend({"none": True})
    chart.set_chartarea({"border": {"color": styles.LINE}})
    chart.set_size(
        {
            "width": (LAST_COLUMN + 1 - _CHART_COLUMN) * (_COLUMN_WIDTH * 7 + 5) - 14,
            "height": rows * _ROW_HEIGHT * 4 // 3 - 4,
        }
    )
    canvas.sheet.insert_chart(top, _CHART_COLUMN, chart, {"x_offset": 12, "description": title})
