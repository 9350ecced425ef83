"""A workbook's formulas, stored values and factors, held against what they should be."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from cfp_xl.audit import concealment, macro_check, name_check, page_check
from cfp_xl.audit.cell_check import CellCheck
from cfp_xl.audit.factor_changes import Copy, changes
from cfp_xl.audit.faults import finding
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.memory import without_collection
from cfp_xl.library import folder
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.registry import Registry
from cfp_xl.model.standard import STATUSES
from cfp_xl.model.words import written
from cfp_xl.study.findings import Finding
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study
from cfp_xl.workbook import forms, names, read
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.spans import address

# What a file without a difference has been shown to be. It never says more than was checked.
_WHOLE = _("Formulas, stored values and factors are what they should be.")
_NO_VALUES = _("Formulas and factors are what they should be. Stored values were not checked.")
_FROZEN = _("A YAML study has no formulas or stored values. Its factors are the library's.")
_INPUTS_ONLY = _("This YAML study holds only inputs. It has no formulas, stored values or factors to check.")
NOT_CHECKED = _(
    "Not checked: whether the inputs are true, the evidence itself, whether a justification holds, fonts and the "
    "colours of cells, print areas, and what your own sheets and the Uncertainty sheet say."
)
_NO_STATUS = _("The file failed this check, and cannot go to a verifier. Put its differences right first.")
_OF_FACTORS = {
    "factor_changed": _("{what} is {old}, where the library that the file names, {version}, has {new}."),
    "factor_differs": _("{what} is {old}, where today's library, {version}, has {new}."),
}


@dataclass(frozen=True)
class Verification:
    """`findings` are about the file. What is wrong in its studies is in their own results."""

    path: Path
    sha256: str
    findings: Sequence[Finding]
    studies: Sequence[Study] = ()
    cells_checked: int = 0
    # The user's formulas in input cells, by cell. Their stored values are taken as typed.
    input_formulas: Sequence[tuple[str, str]] = ()
    shown: str | Text = _WHOLE

    @property
    def differs(self) -> bool:
        return any(fault.level >= Level.ERROR for fault in self.findings)

    def recalculated(self, result: Result) -> Text:
        """With a caveat where the file's factors are not the library's, since they are what it is calculated with."""
        headline, own = result.standard.outline.headline, any(fault.code in _OF_FACTORS for fault in self.findings)
        words = _("{figure} (with the file's own factors, which are not the library's)")
        figure = f"{written(headline, result.headline)} {headline.unit}"
        return Text.of(words if own else "{figure} | {figure}", figure=figure)

    def status(self, result: Result) -> Text:
        """A study in a file that differs is never called ready."""
        return _NO_STATUS if self.differs and result.status == "ready" else STATUSES[result.status]

    @property
    def verdict(self) -> Text:
        if self.differs:
            said = _("The file is not what it should be.")
        else:
            said = _(
                "{shown} That does not make the inputs true, and is no verifier's opinion.", shown=Text.of(self.shown)
            )
        return Text.of("{said}{limits} | {said} {limits}", said=said, limits=NOT_CHECKED)


@without_collection()
def verify(path: Path, registry: Registry, factors: Path | None = None) -> Verification:
    """`factors` is the folder of the library to compare with, in place of the installed one."""
    if forms.suffix(path) in forms.YAML:
        return _of_yaml(path, registry, factors)
    file = Located(path, registry)
    sha256, expectation = hashlib.sha256(file.package.content).hexdigest(), Expectation(file)
    found = [*macro_check.changed_macros(file), *concealment.settings(file), *name_check.column_names(file)]
    try:
        named = file.place(names.FACTORS)
        copies = {table: Copy.on_sheet(file, table) for table in file.factor_tables}
        found += _factors(copies, file.fact(names.FACTORS), address(named.sheet, named.first, named.column), factors)
        studies = expectation.studies
    except UnusableError as error:
        # A factor sheet that is no valid table has been changed. A library that is none is the caller's mistake.
        if error.code not in ("broken_name", "needs_sync") and not any(fault.code in _OF_FACTORS for fault in found):
            raise
        return Verification(
            path, sha256, [*found, Finding(Level.ERROR, error.code, None, None, None, None, error.text)]
        )
    remarks = [remark for study in studies for remark in study.remarks]
    damage = [replace(remark, level=Level.ERROR) for remark in remarks if remark.code == read.DAMAGED and remark.cell]
    found += [*damage, *(remark for remark in remarks if remark.code == "name_moved")]
    if any(difference.code == "name_broken" for difference in found):
        return Verification(path, sha256, found, expectation.filled)
    cells, entered = CellCheck(expectation, values=not damage), list(concealment.inputs(expectation))
    found += [*name_check.excel_tables(expectation), *name_check.other_names(expectation)]
    found += [*concealment.hidden(expectation, entered), *cells.findings, *page_check.findings(expectation)]
    return Verification(
        path,
        sha256,
        sorted(dict.fromkeys(found), key=lambda fault: (-fault.level, fault.code == "stored_value")),
        expectation.filled,
        cells.checked,
        [(address(*held[:3]), f"={held.found.formula}") for held in entered if held.found.formula],
        _WHOLE if cells.values else _NO_VALUES,
    )


def _of_yaml(path: Path, registry: Registry, factors: Path | None) -> Verification:
    study = forms.load(path, registry)
    copies = {table: Copy.of(data) for table, data in study.factors.tables.items()}
    found = list(_factors(copies, study.factors.version, None, factors))
    sha256 = hashlib.sha256(files.read_bytes(path)).hexdigest()
    return Verification(path, sha256, found, [study], shown=_FROZEN if study.frozen else _INPUTS_ONLY)


def _factors(copies: Mapping[FactorTable, Copy], named: str, cell: str | None, place: Path | None) -> Iterator[Finding]:
    library = (None if place else folder.released(named, copies)) or folder.load(copies, place)
    code = "factor_changed" if named == library.version else "factor_differs"
    if named != library.version:
        message = _(
            "The file names library {named}, and only {version} is here. "
            "Ask for that library to compare with (--factors), or update with cfp-xl sync."
        )
        yield finding("other_library", cell, message, level=Level.WARNING, named=named, version=library.version)
    for table, copy in copies.items():
        for change in changes(table, copy, Copy.of(library.expected(table, copy.rows))):
            old, new = change.sides
            values = {"what": change.what, "version": library.version, "old": old, "new": new}
            yield finding(code, change.cell, _OF_FACTORS[code], table, change.column, None, Level.ERROR, **values)
