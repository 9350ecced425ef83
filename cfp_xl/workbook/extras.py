"""What a user has added to a workbook, which a conversion has no place for and therefore names."""

from __future__ import annotations

from collections.abc import Iterator

from cfp_xl.locale.text import Text, _
from cfp_xl.model.formula import name_of
from cfp_xl.model.standard import Standard
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.spans import address, column_letters

_MOST_NAMED = 10


def our_sheets(file: Located) -> set[str]:
    prefixes = ("cfp.", *(f"{standard.common.scope.prefix}." for standard in file.standards))
    prefixes += tuple(f"{stem}." for stem in file.layout.tables)
    return {span.sheet for name in file.names if name.startswith(prefixes) and (span := file.span(name))}


def extras(file: Located, standard: Standard) -> Iterator[Text]:
    ours = our_sheets(file)
    for sheet, part in file.sheets.items():
        if sheet not in ours:
            yield Text.of("工作表“{sheet}” | the sheet “{sheet}”", sheet=sheet)
        elif any(kind in ("comments", "threadedComment") for kind, _part in file.package.related(part).values()):
            yield Text.of("“{sheet}”上的批注 | the comments on “{sheet}”", sheet=sheet)
    spans = [file.place(name_of(column)) for column in file.inputs(standard.study)]
    places = [(span.sheet, span.first, span.column) for span in spans]
    for table in file.tables(standard):
        grid = file.grid(table)
        rows = {
            row: found for row, found in file.cells(grid.sheet).rows.items() if grid.heading_row <= row <= grid.last_row
        }
        for column in sorted({column for found in rows.values() for column in found} - set(grid.columns.values())):
            yield Text.of(
                "“{sheet}”的 {column} 列 | column {column} of “{sheet}”",
                sheet=grid.sheet,
                column=column_letters(column),
            )
        places += [(grid.sheet, row, grid.columns[column.id]) for row in rows for column in file.inputs(table)]
    formulas = [
        address(*place)
        for place in places
        if (found := file.cells(place[0]).at(*place[1:])) and found.formula and found.formula != "NA()"
    ]
    if formulas:
        listed = ", ".join(formulas[:_MOST_NAMED]) + (f" … ({len(formulas)})" if len(formulas) > _MOST_NAMED else "")
        yield _("the formulas in {cells}, whose values are kept", cells=listed)
