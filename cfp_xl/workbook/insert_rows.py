"""Inserting rows in a copy of a user's workbook, as Excel would: what refers to the rows below follows them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from cfp_xl.workbook.grid import LAST_ROW
from cfp_xl.workbook.patch import Patch

_REFERENCE = re.compile(
    r"""("(?:[^"]|"")*"|\[(?:[^\[\]]|\[[^\[\]]*\])*\](?!\w))
    |(?<![\w.$:!'\]])(?:'((?:[^']|'')+)'!|([\w.]+)!)?
    (\$?[A-Z]{1,3}\$?)([0-9]+)(?:(:\$?[A-Z]{1,3}\$?)([0-9]+))?(?![\w.(!\[])""",
    re.VERBOSE,
)
# The elements of a sheet or a table that hold a formula.
_FORMULAS = ("formula", "formula1", "formula2", "f", "calculatedColumnFormula")


@dataclass(frozen=True)
class _Shift:
    """`counts` has the number of rows to insert before each row. A negative number deletes the rows above it."""

    sheet: str
    counts: Mapping[int, int]

    def row(self, row: int, extend: bool = False) -> int:
        """With `extend`, the end of a range takes in the rows that are inserted just below it."""
        added = sum(count for before, count in self.counts.items() if before <= row + (extend and count > 0))
        return min(row + added, LAST_ROW)

    def formula(self, text: str, home: str | None, areas: bool = False) -> str:
        """`home` is the sheet that a bare reference means. With `areas`, a range of one row grows too."""

        def shifted(found: re.Match[str]) -> str:
            sheet = found[2].replace("''", "'") if found[2] else found[3] or home
            if found[1] or sheet != self.sheet:
                return found[0]
            top, bottom = int(found[5]) - 1, int(found[7] or found[5]) - 1
            top, bottom = self.row(top), self.row(bottom, areas or bottom > top)
            end = f"{found[6] or ':' + found[4]}{bottom + 1}" if found[6] or bottom > top else ""
            return f"{found[0][: found.start(5) - found.start()]}{top + 1}{end}"

        return _REFERENCE.sub(shifted, text)


def insert_rows(patch: Patch, sheet: str, counts: Mapping[int, int]) -> None:
    """Insert so many rows before each row, which look like the row above them and extend the ranges that end there.

    Rows count from 0, as the patch's file has them. So call it once for a sheet, and open the result again.
    """
    shift, file = _Shift(sheet, counts), patch.file
    mention = sheet.replace("'", "''").replace("&", "&amp;").encode("utf-8")
    for other, part in file.sheets.items():
        if other == sheet or mention in patch.parts[part]:
            _shift_formulas(patch, other, shift)
    for defined in patch.defined_names:
        defined.text = shift.formula(defined.text or "", None)
    tables = [table.part for table in file.excel_tables.values() if table.sheet == sheet]
    for part in (file.sheets[sheet], *tables):
        for element in patch.tree(part).iter("{*}*"):
            tag = element.tag.rpartition("}")[2]
            if tag in (*_FORMULAS, "sqref") and element.text:
                element.text = shift.formula(element.text, sheet, tag == "sqref")
            for key in {"ref", "sqref"}.intersection(element.attrib):
                grows = tag not in ("mergeCell", "hyperlink", "selection")
                element.set(key, shift.formula(element.get(key), sheet, grows))
            if tag == "brk" and element.getparent().tag.endswith("rowBreaks"):
                element.set("id", str(shift.row(int(element.get("id", 0)))))
    rows = patch.rows(sheet)
    for before, count in sorted(counts.items(), reverse=True):
        rows.shift(before, count)
        model = rows[before - 1].emptied() if count > 0 else None
        for row in range(before, before + count):
            assert model is not None
            rows[row] = type(model)(model.attributes, model.cells)


class _ArrayRanges(dict[str, str]):
    def __init__(self, shift: _Shift, sheet: str) -> None:
        self._shift, self._sheet = shift, sheet

    def __missing__(self, area: str) -> str:
        return self._shift.formula(area, self._sheet)


def _shift_formulas(patch: Patch, sheet: str, shift: _Shift) -> None:
    """Where one changes, each is written out in full, since Excel stores a column of like formulas only once."""
    formulas = {
        (row, column): (found.formula, shift.formula(found.formula, sheet))
        for row, cells in patch.file.cells(sheet).rows.items()
        for column, found in cells.items()
        if found.formula
    }
    if sheet == shift.sheet or any(old != new for old, new in formulas.values()):
        for (row, column), (_old, new) in formulas.items():
            patch.rows(sheet)[row].reword(column, new, _ArrayRanges(shift, sheet))
