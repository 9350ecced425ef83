"""Each cell of ours, held against its formula, its words, and the value that the inputs give."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from cfp_xl.audit import concealment, formulas
from cfp_xl.audit.faults import finding
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import CellError, as_text
from cfp_xl.model.columns import Level
from cfp_xl.model.expr import DASH
from cfp_xl.model.formula import name_of
from cfp_xl.model.standard import INCOMPLETE
from cfp_xl.study.findings import Finding
from cfp_xl.workbook import stamp
from cfp_xl.workbook.expected import Expectation, Expected
from cfp_xl.workbook.grid import address
from cfp_xl.workbook.opened import Found, Stored

_LONGEST_QUOTE = 120
_NOTHING = Found(None, None, 0)
# A written figure, in a formula that shows it only while the inputs are those that it came from.
_GUARDED = re.compile(r'(IF\(.*),(-?[0-9.]+(?:E[+-]?[0-9]+)?),("[^"]*"\))')


def _equal(found: Stored, expected: Stored) -> bool:
    if isinstance(expected, float):
        # Engines add in different orders.
        return isinstance(found, float) and math.isclose(found, expected, rel_tol=1e-9, abs_tol=1e-9)
    if isinstance(expected, CellError):
        return isinstance(found, CellError)
    # A number typed as a name stays a number on a sheet.
    return expected == (as_text(found) if isinstance(found, float | None) else found)


def _quoted(value: object) -> str:
    text = (
        DASH if value in (None, "") else f"{value:.11g}" if isinstance(value, float) else " ".join(str(value).split())
    )
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


def _differing(found: str, expected: str) -> tuple[str, str]:
    """Long formulas from a little before their first difference."""
    found, expected = (formulas.plain(one) if len(expected) > _LONGEST_QUOTE else one for one in (found, expected))
    pairs = enumerate(zip(found, expected, strict=False))
    first = next((at for at, (a, b) in pairs if a != b), min(len(found), len(expected)))
    start = max(0, first - _LONGEST_QUOTE // 2)
    return "…" * bool(start) + found[start:], "…" * bool(start) + expected[start:]


def _fault(code: str, message: str | Text, at: Expected, found: object, expected: object) -> Finding:
    return finding(code, address(*at[:3]), message, at.table, at.id, found=_quoted(found), expected=_quoted(expected))


def _wrong_content(found: Found, at: Expected) -> Finding | None:
    if at.formula is None:
        if found.formula is None and _equal(found.value, at.value):
            return None
        held = found.value if found.formula is None else f"={found.formula}"
        if at.table is not None and at.value == "":
            message = _(
                "A table's closing row must be empty. This holds “{found}”, which can be taken for data or a result. "
                "Delete it."
            )
            return _fault("cell_added", message, at, held, "")
        message = _("This reads “{found}”, and should read “{expected}”. {cure}")
        return _fault("text_changed", message, at, held, at.value)
    if found.formula is None:
        message = _("The formula is deleted, or typed over with “{found}”. It should be ={expected}. {cure}")
        return _fault("formula_replaced", message, at, found.value, at.formula)
    if not formulas.same(found.formula, at.formula):
        message = _("The formula is changed to ={found}. It should be ={expected}. {cure}")
        return _fault("formula_changed", message, at, *_differing(found.formula, at.formula))
    return None


class CellCheck:
    """`values` says whether stored values were compared. They are not where the sheets cannot give the study's."""

    def __init__(self, expectation: Expectation, values: bool) -> None:
        self._expectation, self._file = expectation, expectation.file
        self.values, self.checked = values, 0
        # Each sheet's test of whether its written figures are current.
        self._guards: dict[str, str] = {}
        self.findings = list(self._findings())

    def _findings(self) -> Iterator[Finding]:
        wrong: list[tuple[Found, Expected]] = []
        stored = 0
        for at in self._expectation.cells():
            self.checked += 1
            found = self._file.cells(at.sheet).at(at.row, at.column) or _NOTHING
            at = self._as_written(found, at) if at.written else at
            if fault := _wrong_content(found, at):
                yield fault
                continue
            value = at.value if found.value is None else found.value
            if value != "" and (disguise := concealment.disguise(self._file, found._replace(value=value), *at[:3])):
                yield disguise
            if at.formula is not None and at.value is not None:
                stored += found.value is not None
                if not _equal(found.value, at.value):
                    wrong.append((found, at))
        for place in self._expectation.additions():
            message = _("cfp-xl did not write this cell, and no result uses it.")
            yield finding("cell_added", address(*place), message, level=Level.WARNING)
        if self.values:
            yield from self._stored_values(wrong, stored)

    def _stored_values(self, wrong: list[tuple[Found, Expected]], stored: int) -> Iterator[Finding]:
        """Whatever excuses the other values, none excuses a wrong figure that a reader would take for the result."""
        statuses = [name_of(standard.outline.status) for standard in self._file.standards]
        if sum(found.value is None for found, _unused in wrong) > stored:
            self.values, wrong = False, [(found, at) for found, at in wrong if found.value is not None]
            message = _(
                "The program that saved this file stored no results, so there are none to check. "
                "Recalculate and save it in Excel."
            )
            yield finding("no_stored_values", None, message, level=Level.WARNING)
        elif self._expectation.python_was_silent and all(
            self._file.span(name) and self._file.fact(name) == INCOMPLETE for name in statuses
        ):
            self.values = False
            wrong = [
                (found, at)
                for found, at in wrong
                if isinstance(found.value, float) and any(name in (at.formula or "") for name in statuses)
            ]
            message = _(
                "This file was last calculated without Python, so it stores no result. "
                "Recalculate it with macros enabled, or rebuild it with cfp-xl convert."
            )
            yield finding("no_stored_values", None, message, level=Level.WARNING)
        message = _("The stored value is {found}, and the inputs give {expected}. Recalculate and save.")
        # Only the first few may be shown.
        results = self._expectation.sheets_of("results")
        wrong.sort(key=lambda one: one[1].sheet not in results)
        yield from (_fault("stored_value", message, at, found.value, at.value) for found, at in wrong)

    def _as_written(self, found: Found, at: Expected) -> Expected:
        """A written figure may differ in its last digits, since rows may have been sorted. Once the inputs have
        changed it may be any figure, but must give way to the word "stale"."""
        lang, figure = self._file.lang, _GUARDED.fullmatch(formulas.plain(found.formula or ""))
        stale = at.sheet in self._expectation.stale_sheets
        if at.formula is not None and stamp.STALE[lang] in at.formula:
            # The banner, which comes before the figures.
            self._guards[at.sheet] = at.formula.partition(',"')[0]
            return at._replace(value=stamp.STALE[lang]) if stale else at
        if figure and (stale or _equal(float(figure[2]), at.value)):
            formula = f'{self._guards[at.sheet]},{figure[2]},"{stamp.STALE_WORD[lang]}")'
            return at._replace(formula=formula, value=stamp.STALE_WORD[lang] if stale else at.value)
        is_figure = at.formula is not None or at.value == DASH
        if stale and found.formula is None and (found.value == DASH or not is_figure):
            return at._replace(formula=None, value=found.value or "")
        return at
