"""Each cell of ours, held against its layout's formula or words, and against the value that the inputs give."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from cfp_xl.audit import number_formats
from cfp_xl.audit.faults import finding
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import CellError, as_text
from cfp_xl.model.columns import Level
from cfp_xl.model.expr import DASH
from cfp_xl.model.formula import name_of
from cfp_xl.model.standard import INCOMPLETE
from cfp_xl.study.findings import Finding
from cfp_xl.workbook import formula_text, names
from cfp_xl.workbook.cell_xml import as_stored
from cfp_xl.workbook.expected import Expectation, Expected
from cfp_xl.workbook.sheet_xml import Found, Stored
from cfp_xl.workbook.spans import address

_LONGEST_QUOTE = 120
_NOTHING = Found(None, None, 0)


class _WrongValue(NamedTuple):
    expected: Expected
    row: int
    found: Stored
    value: Stored


def _equal(found: Stored, expected: Stored) -> bool:
    if isinstance(expected, float):
        # Engines add in different orders.
        return isinstance(found, float) and math.isclose(found, expected, rel_tol=1e-9, abs_tol=1e-9)
    if isinstance(expected, CellError):
        return isinstance(found, CellError)
    # A number typed as a name stays a number on a sheet.
    return expected == (as_text(found) if isinstance(found, float | None) else found)


def _equal_but_for_noise(found: Stored, expected: Stored) -> bool:
    """Of a text that starts with a rounded sum."""
    (ours, _bar, rest), (theirs, _also, their_rest) = str(expected).partition("|"), str(found).partition("|")
    if ours.isdecimal() and theirs.isdecimal():
        return abs(int(ours) - int(theirs)) <= 1 and rest == their_rest
    return _equal(found, expected)


def _quoted(value: object) -> str:
    text = (
        DASH if value in (None, "") else f"{value:.11g}" if isinstance(value, float) else " ".join(str(value).split())
    )
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


def _differing(found: str, expected: str) -> tuple[str, str]:
    """As Excel shows them, and long ones from a little before their first difference."""
    found, expected = map(formula_text.as_shown, (found, expected))
    if len(expected) > _LONGEST_QUOTE:
        found, expected = map(formula_text.plain, (found, expected))
    pairs = enumerate(zip(found, expected, strict=False))
    first = next((at for at, (left, right) in pairs if left != right), min(len(found), len(expected)))
    start = max(0, first - _LONGEST_QUOTE // 2)
    return "…" * bool(start) + found[start:], "…" * bool(start) + expected[start:]


class CellCheck:
    """`values` says whether stored values were compared. They are not where the sheets cannot give the study's."""

    def __init__(self, expectation: Expectation, values: bool) -> None:
        self._expectation, self._file = expectation, expectation.file
        self.values, self.checked = values, 0
        tables = (table for standard in self._file.standards for table in (*standard.tables, *standard.factor_tables))
        self._tables = {names.stem(table): table for table in tables}
        self.findings = list(self._findings())

    def _fault(self, code: str, message: Text, at: Expected, row: int, found: object, expected: object) -> Finding:
        stem, _dot, id = (at.name or "").rpartition(".")
        cell, values = address(at.sheet, row, at.column), {"found": _quoted(found), "expected": _quoted(expected)}
        return finding(code, cell, message, self._tables.get(stem), id or None, None, Level.ERROR, **values)

    def _wrong_content(self, found: Found, at: Expected, row: int) -> Finding | None:
        if at.formula is None:
            if at.kind in ("free", "example") or (found.formula is None and _equal(found.value, at.value)):
                return None
            held = found.value if found.formula is None else f"={found.formula}"
            if at.name is not None and at.value == "":
                message = _(
                    "A table's closing row must be empty. This holds “{found}”, which can be taken for data or a "
                    "result. Delete it."
                )
                return self._fault("cell_added", message, at, row, held, "")
            message = _("This reads “{found}”, and should read “{expected}”. {cure}")
            return self._fault("text_changed", message, at, row, held, at.value)
        formula = at.formula_in(row)
        if found.formula is None:
            message = _("The formula is deleted, or typed over with “{found}”. It should be ={expected}. {cure}")
            return self._fault("formula_replaced", message, at, row, found.value, formula_text.as_shown(formula))
        if not formula_text.same(found.formula, formula):
            message = _("The formula is changed to ={found}. It should be ={expected}. {cure}")
            return self._fault("formula_changed", message, at, row, *_differing(found.formula, formula))
        return None

    def _findings(self) -> Iterator[Finding]:
        expectation, wrong, stored = self._expectation, list[_WrongValue](), 0
        # Only Excel knows whether Python answered.
        probe = self._file.span(names.PYTHON_PROBE) if expectation.python_was_silent else None
        for at in expectation.cells:
            cells = self._file.cells(at.sheet)
            self.checked += len(at.rows)
            for row, value in zip(at.rows, expectation.values(at), strict=True):
                found = cells.at(row, at.column) or _NOTHING
                if fault := self._wrong_content(found, at, row):
                    yield fault
                    continue
                shown = found._replace(value=value) if found.value is None else found
                if shown.value != "" and (
                    disguise := number_formats.disguise(self._file, shown, at.sheet, row, at.column)
                ):
                    yield disguise
                if at.formula is not None:
                    stored += found.value is not None
                    excused = probe and (probe.sheet, probe.first, probe.column) == (at.sheet, row, at.column)
                    same = _equal_but_for_noise if at.kind == "stamped" else _equal
                    if not (same(found.value, as_stored(value)) or excused):
                        wrong.append(_WrongValue(at, row, found.value, value))
        for place in expectation.additions():
            message = _("cfp-xl did not write this cell, and no result uses it.")
            yield finding("cell_added", address(*place), message, level=Level.WARNING)
        if self.values:
            yield from self._stored_values(wrong, stored)

    def _stored_values(self, wrong: list[_WrongValue], stored: int) -> Iterator[Finding]:
        """Whatever excuses the other values, none excuses a wrong figure that a reader would take for the result."""
        statuses = [name_of(standard.outline.status) for standard in self._file.standards]
        if sum(cell.found is None for cell in wrong) > stored:
            self.values, wrong = False, [cell for cell in wrong if cell.found is not None]
            message = _(
                "The program that saved this file stored no results, so there are none to check. "
                "Recalculate and save it in Excel."
            )
            yield finding("no_stored_values", None, message, level=Level.WARNING)
        elif self._expectation.python_was_silent and all(
            self._file.span(name) and self._file.fact(name) == INCOMPLETE for name in statuses
        ):
            self.values = False
            wrong = [cell for cell in wrong if isinstance(cell.found, float) and cell.expected.kind == "result"]
            message = _(
                "This file was last calculated without Python, so it stores no result. "
                "Recalculate it with macros enabled, or rebuild it with cfp-xl convert."
            )
            yield finding("no_stored_values", None, message, level=Level.WARNING)
        message = _("The stored value is {found}, and the inputs give {expected}. Recalculate and save.")
        # Only the first few may be shown.
        results = self._expectation.sheets_of("results")
        for cell in sorted(wrong, key=lambda cell: cell.expected.sheet not in results):
            yield self._fault("stored_value", message, *cell)
