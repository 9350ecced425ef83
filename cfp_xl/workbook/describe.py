"""Today's layout as data, from a blank workbook that the writer draws. A release freezes it."""

from __future__ import annotations

import io
from functools import cache

from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.io import version
from cfp_xl.locale.text import Lang
from cfp_xl.model.formula import name_of
from cfp_xl.model.standard import Standard
from cfp_xl.workbook import forms, macro_digest, macros, names, page, write, written
from cfp_xl.workbook.book import Book, new_workbook
from cfp_xl.workbook.layout import Layout


@cache
def current(standards: tuple[Standard, ...], python: bool, lang: Lang) -> Layout:
    book = Book(new_workbook(io.BytesIO()), lang, python)
    write.draw(book, [forms.empty(standard) for standard in standards], 1)
    modules = macros.modules(Catalogue.for_workbook(standards)) if python else {}
    inputs = [column for standard in standards for table in standard.input_tables for column in table.inputs]
    return Layout(
        version.LAYOUT,
        book.tables,
        {names.stem(standard.study): [column.id for column in standard.study.inputs] for standard in standards},
        [cell for canvas in book.canvases for cell in canvas.cells],
        {name: place for canvas in book.canvases for name, place in canvas.names.items()},
        book.roles,
        {
            names.of_standard(standard, check.id): check.number
            for standard in standards
            for check in standard.common.scope.checks
            if check.where != "python"
        },
        {name: macro_digest.digest(source) for name, source in modules.items()},
        written.words(lang),
        book.button_rows,
        book.row_listings,
        {name_of(column): [option.label[lang] for option in column.options] for column in inputs if column.options},
        page.rules(book.workbook),
        list(page.charts(book.workbook)),
    )
