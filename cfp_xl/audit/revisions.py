"""The Revisions sheet, on which each `sync` logs what it changed and what that did."""

from __future__ import annotations

import datetime as dt
from collections.abc import Sequence

from cfp_xl.audit.diff import grades
from cfp_xl.audit.factor_changes import FactorChange
from cfp_xl.locale.text import Text, _
from cfp_xl.model.expr import DASH
from cfp_xl.model.words import written
from cfp_xl.study.study import Study
from cfp_xl.workbook import graft, names, styles
from cfp_xl.workbook.book import Book
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.patch import Patch

_ROLE, _TITLE = "revisions", Text("修订记录", "Revisions")
_HEADINGS = ("日期 | Date", "项目 | What", "原 | Old", "新 | New")
_LIBRARY = Text("因子库", "Factor library")
_FIRST = 4


def log(
    patch: Patch,
    file: Located,
    day: dt.date,
    versions: tuple[str, str],
    changes: Sequence[FactorChange],
    studies: Sequence[tuple[Study | None, Study]],
) -> None:
    entries: list[tuple[Text, str, str]] = [(_LIBRARY, *versions)]
    for before, after in studies:
        headline = after.standard.outline.headline
        was, now = None if before is None else before.calculate(), after.calculate()
        old, new = written(headline, None if was is None else was.headline), written(headline, now.headline)
        entries.append(
            (Text.of("{label}（{unit}） | {label} ({unit})", label=headline.label, unit=headline.unit), old, new)
        )
        for id, sides in () if was is None else grades(was, now, {}).items():
            old, new = (str(grade or DASH) for grade in sides)
            entries.append((Text.of("等级：{id} | Grade: {id}", id=id or Text("全部", "all")), old, new))
    entries += [(change.what, *change.sides) for change in changes]
    lines = [*_earlier(file), *([day.isoformat(), what[file.lang], old, new] for what, old, new in entries)]

    def draw(book: Book, canvas: Canvas) -> None:
        canvas.widths(13, 52, 30, 30)
        canvas.title(book.both(_TITLE, "  "), book.say(_("What each update of the factors changed.")))
        book.headings(canvas, _FIRST - 1, _HEADINGS)
        for row, line in enumerate(lines, _FIRST):
            # Each run starts with the library's versions.
            look = {"bold": True, "bg_color": styles.PALE} if line[1] == _LIBRARY[book.lang] else {}
            for column, words in enumerate(line):
                canvas.put(row, column, words, styles.SMALL | {"indent": 1} | look)
            canvas.fit(row, *((words, column, column) for column, words in enumerate(line)), size=9)
        canvas.sheet.freeze_panes(_FIRST, 0)
        canvas.sheet.repeat_rows(_FIRST - 1)
        canvas.one_page_wide()

    graft.graft(patch, file, _TITLE, _ROLE, draw)


def _earlier(file: Located) -> list[list[str]]:
    span = file.span(names.anchor(_ROLE))
    rows = {} if span is None else file.cells(span.sheet).rows
    return [
        [str(cells[column].value) if column in cells else "" for column in range(len(_HEADINGS))]
        for row, cells in sorted(rows.items())
        if row >= _FIRST
    ]
