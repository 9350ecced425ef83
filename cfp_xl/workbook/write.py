"""A workbook from one study, or from an empty one of each standard."""

from __future__ import annotations

import io
from collections.abc import Sequence

from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.io.memory import without_collection
from cfp_xl.locale.text import Lang
from cfp_xl.model.rows import Rows
from cfp_xl.study.study import Study
from cfp_xl.workbook import inputs, macros, names, styles
from cfp_xl.workbook.book import Book, Part, new_workbook
from cfp_xl.workbook.expected import confirm_headline
from cfp_xl.workbook.plan import Plan
from cfp_xl.workbook.sheets import (
    checks,
    departures,
    equations,
    factors,
    messages,
    results,
    start,
    table,
    workings,
    written_cells,
)
from cfp_xl.workbook.sheets import study as study_sheet

_MANY_ROWS = 1000
_FACTOR_TABS = "#7F7F7F"
_OUTPUTS = {
    "results": "结果 | Results",
    "checks": "核查 | Checks",
    "workings": "计算过程 | Workings",
    "equations": "公式 | Equations",
    "departures": "偏离 | Departures",
}


@without_collection()
def to_bytes(studies: Sequence[Study], *, python: bool, lang: Lang, rows: int | None = None) -> bytes:
    """With `python` the workbook has macros, and its formulas call the worksheet functions."""
    buffer = io.BytesIO()
    large = (rows or 0) + sum(len(frame) for study in studies for frame in study.data.values()) > _MANY_ROWS
    book = Book(new_workbook(buffer, large=large), lang, python)
    draw(book, [inputs.as_listed(study.for_writing(), lang) for study in studies], rows)
    for part in book.parts:
        confirm_headline(book.shared.calculator, part.study)
        for rows_of in part.standard.tables:
            table.fit_statuses(part, rows_of)
    if python:
        macros.add(book.workbook, Catalogue.for_workbook([study.standard for study in studies]))
    book.workbook.close()
    return buffer.getvalue()


def capacity(study: Study, of: Rows, rows: int | None) -> int:
    filled = len(study.data.get(of, ()))
    inputs.check_size(max(filled, rows or 0))
    if rows is not None:
        return max(rows, filled, 1)
    return max(
        study.capacities.get(of, 0),
        of.usual_size,
        filled + (inputs.SPARE_IN_OPTIONAL if of.optional else inputs.SPARE_ROWS),
    )


def draw(book: Book, studies: Sequence[Study], rows: int | None) -> None:
    standards, several = tuple(study.standard for study in studies), len(studies) > 1
    book.shared.equations += [equation for standard in standards for equation in standard.equations]
    first = book.add("开始 | Start")
    for study in studies:
        _add_part(Part(book, study, Plan.of(study.standard, standards, book.python, book.lang)), rows, several)
    for part in book.parts:
        part.sheets["appendix"] = book.add("附录因子 | Appendix", _FACTOR_TABS, part.standard.tag if several else None)
    others, lists = book.add("其他因子 | Other factors", _FACTOR_TABS), book.add("列表与提示 | Lists", _FACTOR_TABS)
    for part in book.parts:
        for role, canvas in part.sheets.items():
            book.anchor(canvas, names.anchor(role, part.standard), role, fixed=role != "study")
        study_sheet.draw(part)
        for rows_of in part.standard.tables:
            table.draw(part, rows_of)
        for module in (results, checks, workings, equations, departures):
            module.draw(part)
    start.draw(book, first)
    # These two come last, since they hold whatever the other sheets have asked for.
    factors.draw(book, others)
    messages.draw(book, lists)
    for part in book.parts:
        written_cells.record_stamp(part)


def _add_part(part: Part, rows: int | None, several: bool) -> None:
    book, standard = part.book, part.standard
    tag = standard.tag if several else None
    part.sheets["study"] = book.add(standard.study.title, standard.colour, tag)
    for rows_of in standard.tables:
        part.canvases[rows_of] = book.add(rows_of.title, standard.colour, tag)
        part.sizes[rows_of] = capacity(part.study, rows_of, rows)
    colour = standard.colour if several else styles.INK
    part.sheets |= {role: book.add(title, colour, tag) for role, title in _OUTPUTS.items()}
