"""A trace as lines of text, JSON, a page, or a sheet with links."""

from __future__ import annotations

from collections.abc import Iterator

from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from cfp_xl.audit import html
from cfp_xl.audit.trace import Step
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.columns import Level
from cfp_xl.model.standard import STATUSES
from cfp_xl.model.words import figure
from cfp_xl.study.study import Study
from cfp_xl.workbook import graft, stamp, styles
from cfp_xl.workbook.book import Book
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.spans import address

TITLE = Text("追溯", "Trace")
_HOW = _("Click a line to open or close it. Colours:")
_ABOVE = Text("见上", "see above")
_KINDS = {"figure": Text("计算", "figure"), "input": Text("输入", "input"), "factor": Text("因子", "factor")}
# A page prints only what is open, so it starts open unless it is too long to read.
_MOST_OPEN = 1500
# Excel's limits on a sheet's links, its levels of outline and a cell's indent.
_MOST_LINKS, _DEEPEST_OUTLINE, _DEEPEST_INDENT = 65_000, 7, 15


def place(step: Step) -> str:
    return step.name if step.where is None else address(step.where.sheet, step.where.first, step.where.column)


def lines(root: Step, lang: Lang | None) -> Iterator[str]:
    for depth, step in root.walk():
        indent, again = "  " * depth, f" ({_ABOVE.say(lang, ' ')})" if step.again else ""
        yield f"{indent}{step.label.say(lang, ' / ')} = {step.shown}  [{place(step)}]{again}"
        yield from (f"{indent}    · {remark.say(lang, ' / ')}" for remark in step.remarks)
        if step.working:
            yield f"{indent}    = {step.working}"


def as_json(step: Step, lang: Lang | None) -> dict[str, object]:
    return {
        "kind": step.kind,
        "name": step.name,
        "label": step.label.say(lang),
        "value": step.value,
        "unit": step.unit,
        "cell": None if step.where is None else place(step),
        "working": step.working,
        "remarks": [remark.say(lang) for remark in step.remarks],
        "shown_above": step.again is not None,
        "children": [as_json(child, lang) for child in step.children],
    }


def page(root: Step, study: Study, lang: Lang | None) -> bytes:
    anchors = {step: number for number, (_depth, step) in enumerate(root.walk())}
    return html.render(
        "trace.html",
        lang,
        title=Text.of("{title}：{of} | {title}: {of}", title=TITLE, of=root.label),
        study=study,
        status=STATUSES[study.calculate().status],
        root=root,
        anchors=anchors,
        all_open=len(anchors) <= _MOST_OPEN,
        place=place,
        instructions=_HOW,
        kinds=_KINDS,
        see_above=_ABOVE,
    )


def sheet(root: Step, study: Study, file: Located) -> bytes:
    """A copy of the workbook with a Trace sheet."""

    def draw(book: Book, canvas: Canvas) -> None:
        canvas.widths(64, 17, 16, 9, 24, 70, 16)
        canvas.title(book.both(TITLE, "  "), study.standard.edition[book.lang])
        then = Expectation(file).stamp(study.standard)
        canvas.put(2, 6, then if isinstance(then, float) else 0.0, styles.WORKING | {"border": 0})
        canvas.put(2, 0, stamp.freshness(study.standard, "$G$3", book.lang), styles.NOTE)
        canvas.where(2, 0, 2, 5, f"$A$3={book.quote(stamp.STALE)}", styles.LEVELS[Level.ERROR])
        book.headings(
            canvas,
            3,
            (
                "项目 | Item",
                "数值 | Value",
                "单位 | Unit",
                "类别 | Kind",
                "单元格 | Cell",
                "算式、来源和证据 | Working, source and evidence",
            ),
        )
        looks = {"figure": styles.CELL, "input": styles.CELL | {"bg_color": styles.YELLOW}, "factor": styles.FACTOR}
        for row, (depth, step) in enumerate(root.walk(), 4):
            look = looks[step.kind] | {"font_size": 9}
            said = "\n".join(
                (
                    *(remark[book.lang] for remark in step.remarks),
                    *[f"= {step.working}"] * bool(step.working),
                    *[_ABOVE[book.lang]] * bool(step.again),
                )
            )
            canvas.put(row, 0, step.label[book.lang], look | {"indent": min(depth, _DEEPEST_INDENT), "bold": depth < 2})
            for column, content in (
                (1, float(figure(step.value)) if isinstance(step.value, float) else step.value),
                (2, step.unit),
                (3, _KINDS[step.kind][book.lang]),
                (4, place(step)),
                (5, said),
            ):
                canvas.put(
                    row,
                    column,
                    content,
                    look | {"text_wrap": column == 5, "indent": 1, "align": "right" if column == 1 else "left"},
                )
            if step.where is not None and row < _MOST_LINKS:
                cell = xl_rowcol_to_cell(step.where.first, step.where.column)
                link = f"internal:{quote_sheetname(step.where.sheet)}!{cell}"
                canvas.sheet.write_url(row, 4, link, canvas.formats(look | styles.LINK | {"indent": 1}), place(step))
            canvas.fit(row, (said, 5, 5), size=9, level=min(depth, _DEEPEST_OUTLINE))
        canvas.sheet.outline_settings(True, False)
        canvas.sheet.freeze_panes(4, 0)
        canvas.sheet.print_area(0, 0, row, 5)
        canvas.sheet.repeat_rows(3)
        canvas.one_page_wide(landscape=True)

    return graft.add_sheet(file, TITLE, "trace", draw)
