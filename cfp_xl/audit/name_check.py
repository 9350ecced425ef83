"""Whether a workbook's defined names and Tables point where they should. Formulas reach other sheets through them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from cfp_xl.audit.faults import finding
from cfp_xl.locale.text import _
from cfp_xl.model.tables import Table
from cfp_xl.study.findings import Finding
from cfp_xl.workbook import names
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.spans import Span, address


def _start(span: Span) -> str:
    return address(span.sheet, span.first, span.column)


def _whole(span: Span) -> str:
    return _start(span) + (span.last > span.first) * f":{address('', span.last, span.column)[1:]}"


def _tables(file: Located) -> list[Table]:
    return [*(table for standard in file.standards for table in file.tables(standard)), *file.factor_tables]


def column_names(file: Located) -> Iterator[Finding]:
    """Every column of a table has a name. Where the sums go by those, all must be of the same extent."""
    for table in _tables(file):
        declared = file.layout.tables[names.stem(table)]
        spans = {id: file.span(names.part(table, id)) for id in (*declared.inputs, *declared.computed)}
        extents = Counter((span.sheet, span.first, span.last) for span in spans.values() if span)
        if not extents:
            message = _(
                "Every name of “{title}” is broken: its sheet was deleted, or renamed by a program that does not "
                "update names."
            )
            yield finding("name_broken", None, message, table, title=table.title)
            continue
        (((sheet, first, last), _count),) = extents.most_common(1)
        for id, span in spans.items():
            name = names.part(table, id)
            if span is None or span.sheet != sheet:
                message = _("The name {name} is broken, and its column may have been deleted. {cure}")
                yield finding("name_broken", address(sheet, first, 0), message, table, id, name=name)
            elif span.first != first or (span.last != last and declared.excel is None):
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


def excel_tables(expectation: Expectation) -> Iterator[Finding]:
    """A Table whose columns went by other headings would feed the right formulas from the wrong cells."""
    file = expectation.file
    for table in _tables(file):
        stem = names.stem(table)
        if (name := file.layout.tables[stem].excel) is None:
            continue
        grid = file.grid(stem)
        if grid.excel is None:
            message = _("The Table {name} has been deleted, renamed or converted to a range. {cure}")
            yield finding("name_broken", address(grid.sheet, grid.heading_row, 0), message, table, name=name)
            continue
        for id, column in grid.columns.items():
            if grid.excel.column(heading := expectation.headings[f"{stem}.{id}"]) != column:
                message = _("The column “{heading}” of the Table {name} is not this one. {cure}")
                cell = address(grid.sheet, grid.heading_row, column)
                yield finding("name_moved", cell, message, table, id, name=name, heading=heading)


def other_names(expectation: Expectation) -> Iterator[Finding]:
    file = expectation.file
    for name, usual in expectation.names.items():
        if usual is None or (span := file.span(name)) is None:
            message = _("The name {name} is broken, or stands for something else. {cure}")
            yield finding("name_broken", _start(usual) if usual else None, message, name=name)
        elif span != usual:
            message = _("The name {name} points to {found}, and should point to {usual}. {cure}")
            yield finding("name_moved", _start(usual), message, name=name, found=_whole(span), usual=_whole(usual))
    ours = {name.lower() for name in file.layout.names}
    for name, _sheet in file.local_names:
        if name in ours:
            message = _("A sheet has its own name {name}, which overrides the workbook's. Delete it.")
            yield finding("name_shadowed", None, message, name=name)
