"""Changing a copy of a user's workbook within its own layout: more rows, the other form, and fresh stored values."""

from __future__ import annotations

from collections.abc import Mapping

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.workbook import formula_text, names
from cfp_xl.workbook.cell_xml import Shown, as_stored
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.insert_rows import insert_rows
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.patch import CONTENT_TYPES, Patch, add_child, drop
from cfp_xl.workbook.spans import address, row_and_column

_PLAIN_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"


def with_rows(file: Located, sizes: Mapping[str, int]) -> Located:
    """With at least so many rows in each table, by its stem. They have no formulas until `refresh` rewrites them.

    A listing of the table's rows on Results grows with it, and what stands just below a table is taken into it.
    """
    counts: dict[str, dict[int, int]] = {}
    for stem, size in sizes.items():
        grid = file.grid(stem)
        if (added := size - len(grid.rows)) > 0:
            counts.setdefault(grid.sheet, {})[grid.rows.stop] = added
            for name in file.layout.listings(stem):
                listing = file.place(name)
                counts.setdefault(listing.sheet, {})[listing.last] = added
    for sheet, inserted in counts.items():
        patch = Patch(file)
        insert_rows(patch, sheet, inserted)
        file = file.reopened(patch.to_bytes())
    return file


def without_macros(file: Located) -> Located:
    """As the macro-free form of its own layout. Its formulas still call Python until `refresh` rewrites them."""
    patch, start = Patch(file), file.place(names.anchor("start"))
    patch.put((form := file.place(names.FORMULAS)).sheet, form.first, form.column, names.NATIVE)
    patch.unlink(file.part, "vbaProject")
    patch.unlink(file.sheets[start.sheet], "vmlDrawing")
    patch.unlink(file.sheets[start.sheet], "ctrlProp")
    drop(patch.tree(file.sheets[start.sheet]).xpath("*[local-name()='legacyDrawing' or .//*[local-name()='control']]"))
    for entry in patch.tree(CONTENT_TYPES):
        if entry.get("PartName") == f"/{file.part}":
            entry.set("ContentType", _PLAIN_TYPE)
    drop([entry for entry in patch.tree(CONTENT_TYPES) if "vbaProject" in entry.get("ContentType", "")])
    first, count = file.layout.button_rows
    gone = range(start.first + first + 1, start.first + first + count + 1)
    merges = patch.tree(file.sheets[start.sheet]).findall("{*}mergeCells/{*}mergeCell")
    drop([merge for merge in merges if int(merge.get("ref").partition(":")[0].lstrip("ABCDEFGHIJ")) in gone])
    insert_rows(patch, start.sheet, {start.first + first + count: -count})
    return file.reopened(patch.to_bytes())


def refresh(patch: Patch, expectation: Expectation, *, rewrite: bool = False, fill: bool = False) -> None:
    """Store the value of each formula of ours, and renew the written figures.

    A formula that is not ours would not give that value. It stops the work, or with `rewrite` it is put right.
    With `fill`, an empty cell gets its formula.
    """
    file = expectation.file
    for expected in expectation.cells:
        there, is_written = file.cells(expected.sheet), expected.kind.startswith("written")
        if expected.formula is None:
            if is_written or (rewrite and expected.kind == "" and expected.name is None):
                for row in expected.rows:
                    if is_written or getattr(there.at(row, expected.column), "value", "") != expected.value:
                        patch.put(expected.sheet, row, expected.column, expected.value)
            continue
        for row, value in zip(expected.rows, map(as_stored, expectation.values(expected)), strict=True):
            found, formula = there.at(row, expected.column), expected.formula_in(row)
            if found and found.formula and formula_text.same(found.formula, formula):
                if found.value != value:
                    patch.rows(expected.sheet)[row].store(expected.column, value)
            elif rewrite or is_written or (fill and found is None):
                patch.put(expected.sheet, row, expected.column, Shown(formula, value))
            else:
                message = _(
                    "The formula in {cell} has been changed, so its value cannot be given. "
                    "See cfp-xl verify, or rebuild with cfp-xl convert."
                )
                raise UnusableError("formula_changed", message, cell=address(expected.sheet, row, expected.column))
    for sheet in expectation.sheets_of("results"):
        _refresh_charts(patch, expectation, sheet)


def _refresh_charts(patch: Patch, expectation: Expectation, sheet: str) -> None:
    """A chart keeps its own copy of its figures, which is what a preview or a reader without macros shows."""
    related = patch.file.package.related
    drawings = (part for kind, part in related(patch.file.sheets[sheet]).values() if kind == "drawing")
    for chart in (part for drawing in drawings for kind, part in related(drawing).values() if kind == "chart"):
        for series in patch.tree(chart).iterfind(".//{*}numRef"):
            named, _bang, cells = (series.findtext("{*}f") or "").rpartition("!")
            cache = series.find("{*}numCache")
            if cache is None or named.strip("'").replace("''", "'") != sheet:
                continue
            (top, left), (bottom, _right) = (row_and_column(cells.split(":")[end]) for end in (0, -1))
            drop(cache.findall("{*}pt"))
            for index, row in enumerate(range(top, bottom + 1)):
                if isinstance(value := expectation.calculator.column(sheet, left)[row], float):
                    add_child(add_child(cache, "pt", {"idx": str(index)}), "v", {}).text = repr(value)


def rebuilt(file: Located) -> bytes:
    """With every formula of its layout written afresh on every row, and calculated."""
    patch = Patch(file)
    refresh(patch, Expectation(file, renew=True, every_row=True), rewrite=True)
    return patch.to_bytes()
