"""What `doctor --excel` tries, through Excel's object model. Each probe says what it saw, or raises `ProbeError`."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from cfp_xl.audit.verify import verify
from cfp_xl.desktop.documents import range_of
from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Column, Level
from cfp_xl.model.formula import name_of
from cfp_xl.model.registry import Registry
from cfp_xl.model.rows import Rows
from cfp_xl.study.study import Study
from cfp_xl.workbook import addin, forms
from cfp_xl.workbook.package import pack, unpack

_TOLERANCE = 1e-9
_STORED = re.compile(rb'(<c r="[A-Z0-9]+"(?: s="[0-9]+")?)(?: t="[a-z]+")?(><f[^>]*>[^<]*</f>)<v>[^<]*</v>')
_MOST_NAMED = 3


class ProbeError(Exception):
    def __init__(self, found: str | Text, /, **values: object) -> None:
        self.found = Text.of(found, **values)


@contextmanager
def _opened(application: Any, path: Path) -> Iterator[Any]:
    book = application.Workbooks.Open(str(path))
    try:
        yield book
    finally:
        book.Close(False)


def opens_without_repair(application: Any, path: Path, registry: Registry) -> Text:
    """Over COM Excel refuses a file that needs repair. A program that mends it silently drops what it cannot read."""
    parts = unpack(path.read_bytes())
    sheets, tables = (
        sum(bool(re.fullmatch(rf"xl/{folder}/[^/]+\.xml", name)) for name in parts)
        for folder in ("worksheets", "tables")
    )
    with _opened(application, path) as book:
        kept = [sheet.ListObjects.Count for sheet in book.Worksheets]
    if (len(kept), sum(kept)) != (sheets, tables):
        words = _("It was repaired on opening: {n} of {sheets} sheets and {m} of {tables} Tables are left.")
        raise ProbeError(words, n=len(kept), sheets=sheets, m=sum(kept), tables=tables)
    return _("It opens without repair.")


def recalculates(application: Any, path: Path, registry: Registry) -> Text:
    """Without the values that we stored, on which a program that calculated nothing would pass."""
    parts = unpack(path.read_bytes())
    parts |= {name: _STORED.sub(rb"\1\2", part) for name, part in parts.items() if "worksheets/sheet" in name}
    bare = path.with_stem(f"{path.stem}-no-values")
    bare.write_bytes(pack(parts))
    with _opened(application, bare) as book:
        application.CalculateFull()
        return _compare(_results(book, forms.load(path, registry)))


def saved_copy_verifies(application: Any, path: Path, registry: Registry) -> Text:
    copy = path.with_stem(f"{path.stem}-saved")
    with _opened(application, path) as book:
        application.CalculateFull()
        book.SaveCopyAs(str(copy))
    _verify(copy, registry)
    return _("A saved copy passes verify.")


def traces_precedents(application: Any, path: Path, registry: Registry) -> Text:
    with _opened(application, path) as book:
        cell = _cells(book, forms.load(path, registry).standard.outline.headline)
        application.Goto(cell)
        cell.ShowPrecedents()
        # Where there is no arrow to follow, this gives the cell itself.
        start, end = (f"{at.Worksheet.Name}!{at.Address}" for at in (cell, cell.NavigateArrow(True, 1, 1)))
    if start == end:
        raise ProbeError(_("Trace Precedents leads nowhere from {cell}."), cell=start)
    return _("Trace Precedents leads from {start} to {end}.", start=start, end=end)


def table_grows(application: Any, path: Path, registry: Registry) -> Text:
    """Type a table's first row again below its last. It must get its formulas, and count in the result."""
    study, copy = forms.load(path, registry), path.with_stem(f"{path.stem}-typed")
    table = _table_to_type_in(study)
    with _opened(application, path) as book:
        first_row = [range_of(book, cell) for column in table.inputs if (cell := study.address(column, 0))]
        listed, sheet = first_row[0].ListObject, first_row[0].Worksheet
        rows, below, name = listed.ListRows.Count, listed.Range.Row + listed.Range.Rows.Count, sheet.Name
        # From the left, as a user types.
        for cell in sorted(first_row, key=lambda cell: cell.Column):
            if cell.Value2 is not None:
                sheet.Cells(below, cell.Column).Value2 = cell.Value2
        if listed.ListRows.Count != rows + 1:
            words = _(
                "The Table on {sheet} did not grow when a row was typed below it. Look at the AutoCorrect Options."
            )
            raise ProbeError(words, sheet=name)
        application.Calculate()
        book.SaveCopyAs(str(copy))
        typed = forms.load(copy, registry)
        if typed.calculate().headline in (None, study.calculate().headline):
            raise ProbeError(_("The row typed on {sheet} does not count in the result."), sheet=name)
        _compare(_results(book, typed))
    _verify(copy, registry)
    return _("The Table on {sheet} grows with a typed row, and the results follow.", sheet=name)


OF_A_STUDY = (opens_without_repair, recalculates, saved_copy_verifies, traces_precedents, table_grows)


def addin_calculates(application: Any, path: Path, registry: Registry) -> Text:
    """Every equation, from a workbook that has no macros. An Excel that a program starts loads no add-in itself."""
    path.write_bytes(addin.to_bytes(registry))
    catalogue, book, compared = Catalogue.of(registry), application.Workbooks.Add(), []
    try:
        application.Workbooks.Open(str(path))
        for row, (name, equation) in enumerate(catalogue.equations.items(), 1):
            arguments = [float(argument.example) for argument in equation.arguments]
            cell = book.Worksheets(1).Cells(row, 1)
            cell.Formula = f"={name}({','.join(map(repr, arguments))})"
            compared.append((name, cell.Value2, catalogue.functions[name](*arguments)))
    finally:
        book.Close(False)
    return _compare(compared)


def _cells(book: Any, column: Column) -> Any:
    return book.Names(name_of(column)).RefersToRange


def _table_to_type_in(study: Study) -> Rows:
    """One whose rows have amounts and need no id of their own."""
    return next(
        table
        for table in study.standard.tables
        if isinstance(table, Rows) and table.roles.amount is not None and table.roles.id is None and study.rows(table)
    )


def _results(book: Any, study: Study) -> list[tuple[str, object, float]]:
    result = study.calculate()
    figures = {column: result.figure(column) for column in study.standard.outline.results}
    return [(column.id, _cells(book, column).Value2, value) for column, value in figures.items() if value is not None]


def _compare(compared: Sequence[tuple[str, object, float]]) -> Text:
    """COM gives an error value as an int, and any number as a float."""
    wrong = [
        f"{id} = {shown} ≠ {value:.10g}"
        for id, shown, value in compared
        if not (type(shown) is float and math.isclose(shown, value, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE))
    ]
    if wrong:
        words = _("{n} of {all} results differ from calc: {some}")
        raise ProbeError(words, n=len(wrong), all=len(compared), some="; ".join(wrong[:_MOST_NAMED]))
    return _("All {all} results agree with calc.", all=len(compared))


def _verify(path: Path, registry: Registry) -> None:
    checked = verify(path, registry, None)
    if checked.differs:
        gravest = sorted(checked.findings, key=lambda finding: finding.level < Level.ERROR)[:_MOST_NAMED]
        some = Text(*(" ".join(finding.message[lang] for finding in gravest) for lang in ("zh", "en")))
        raise ProbeError(_("A saved copy fails verify: {some}"), some=some)
