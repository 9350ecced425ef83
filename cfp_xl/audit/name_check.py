"""Whether a workbook's defined names point where they should. Formulas reach other sheets only through them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from cfp_xl.audit.faults import finding
from cfp_xl.locale.text import _
from cfp_xl.model.formula import name_of
from cfp_xl.model.rows import Rows
from cfp_xl.model.tables import Table
from cfp_xl.study.findings import Finding
from cfp_xl.workbook import names
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.grid import address
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.opened import Span


def _start(span: Span) -> str:
    return address(span.sheet, span.first, span.column)


def _whole(span: Span) -> str:
    return _start(span) + (span.last > span.first) * f":{address('', span.last, span.column)[1:]}"


def column_names(file: Located) -> Iterator[Finding]:
    """Every column of a table has a name of the same extent, or a sum over one would miss rows."""
    tables: list[Table] = [table for one in file.standards for table in (*one.tables, *one.factor_tables)]
    for table in dict.fromkeys(tables):
        ids = [*(column.id for column in table.columns), *((names.STATUS, names.AT) if isinstance(table, Rows) else ())]
        spans = {id: file.span(names.part(table, id)) for id in ids}
        extents = Counter((span.sheet, span.first, span.last) for span in spans.values() if span)
        if not extents:
            message = _(
                "Every name of “{title}” is broken: its sheet was deleted, or renamed by a program that does not "
                "update names."
            )
            yield finding("name_broken", None, message, table, title=table.title)
            continue
        (((sheet, first, last), _unused),) = extents.most_common(1)
        for id, span in spans.items():
            name = names.part(table, id)
            if span is None or span.sheet != sheet:
                message = _("The name {name} is broken, and its column may have been deleted. {cure}")
                yield finding("name_broken", address(sheet, first, 0), message, table, id, name=name)
            elif (span.first, span.last) != (first, last):
                message = _("The name {name} is {found}, and should be {usual}, so a sum can miss rows. {cure}")
                usual = Span(sheet, span.column, first, last)
                yield finding(
                    "range_changed",
                    _start(usual),
                    message,
                    table,
                    id,
                    name=name,
                    found=_whole(span),
                    usual=_whole(usual),
                )


def other_names(expectation: Expectation) -> Iterator[Finding]:
    file = expectation.file
    for name, usual in expectation.names.items():
        if usual is None or (span := file.span(name)) is None:
            message = _("The name {name} is broken, or stands for something else. {cure}")
            yield finding("name_broken", _start(usual) if usual else None, message, name=name)
        elif span != usual:
            message = _("The name {name} points to {found}, and should point to {usual}. {cure}")
            yield finding("name_moved", _start(usual), message, name=name, found=_whole(span), usual=_whole(usual))
    columns = (name_of(column) for one in file.standards for table in one.tables for column in table.columns)
    ours = {name.lower() for name in (*expectation.names, *columns)}
    for name, _unused in file.local_names:
        if name in ours:
            message = _("A sheet has its own name {name}, which overrides the workbook's. Delete it.")
            yield finding("name_shadowed", None, message, name=name)
    for form in (standard.study for standard in file.standards):
        for column in file.inputs(form):
            entry, status = file.place(name_of(column)), file.span(names.part(form, f"{column.id}.{names.STATUS}"))
            if status and (entry.sheet, entry.first) != (status.sheet, status.first):
                message = _("The formulas read this cell, and not the one beside “{label}”. {cure}")
                yield finding("name_moved", _start(entry), message, form, column.id, label=column.label)
