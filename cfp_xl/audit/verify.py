"""A workbook's formulas, stored values and factors, held against what they should be."""

from __future__ import annotations

import hashlib
import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from cfp_xl import files, forms, version
from cfp_xl.audit import concealment, formulas
from cfp_xl.audit.concealment import finding
from cfp_xl.audit.factor_changes import Copy, changes
from cfp_xl.errors import UnusableError
from cfp_xl.library import folder
from cfp_xl.model.cells import CellError, as_text
from cfp_xl.model.columns import Level
from cfp_xl.model.expr import DASH
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.formula import name_of
from cfp_xl.model.rows import Rows
from cfp_xl.model.tables import Table
from cfp_xl.study.findings import Finding
from cfp_xl.study.study import Study
from cfp_xl.text import Text
from cfp_xl.workbook import names, read, stamp
from cfp_xl.workbook.expected import Expectation, Expected
from cfp_xl.workbook.grid import address
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.opened import Found, Stored

_REBUILD = Text.of("可用 cfp-xl convert 由输入重建。 | cfp-xl convert rebuilds it from the inputs.")
_LONGEST_QUOTE = 120


@dataclass(frozen=True)
class Verification:
    """`findings` are about the file. What is wrong in its studies is in their own results."""

    path: Path
    sha256: str
    studies: list[Study]
    findings: list[Finding]
    cells_checked: int

    @property
    def differs(self) -> bool:
        return any(one.level >= Level.ERROR for one in self.findings)


def verify(path: Path, factors: Path | None = None) -> Verification:
    """`factors` is the folder of the library to compare with, in place of the installed one."""
    if path.suffix.lower() in forms.YAML:
        return _of_yaml(path, factors)
    file = Located(path)
    if file.layout < version.LAYOUT or file.method < version.METHOD:
        message = "{path} 的公式来自 cfp-xl {made}。请用该版本核验，或用 cfp-xl convert 升级。 | The formulas of {path} are those of cfp-xl {made}. Verify it with that version, or upgrade it with cfp-xl convert."
        raise UnusableError("older_format", message, path=path, made=file.fact(names.VERSION))
    sha256 = hashlib.sha256(file.package.content).hexdigest()
    found = [*concealment.changed_macros(file), *concealment.settings(file)]
    expectation = Expectation(file)
    try:
        tables = dict.fromkeys(table for standard in file.standards for table in standard.factor_tables)
        named = file.place(names.FACTORS)
        copies = {table: Copy.on_sheet(file, table) for table in tables}
        found += _factors(copies, file.fact(names.FACTORS), address(named.sheet, named.first, named.column), factors)
        lost = list(_column_names(file))
        studies = expectation.studies
    except UnusableError as error:
        if error.code not in ("broken_name", "needs_sync") and not (error.code == "bad_factors" and found):
            raise
        return Verification(
            path, sha256, [], [*found, Finding(Level.ERROR, error.code, None, None, None, None, error.text)], 0
        )
    filled = [study for study in studies if len(studies) == 1 or study.standard in read.filled_standards(file)]
    damage = [
        replace(one, level=Level.ERROR) for study in studies for one in study.remarks if one.code == "needs_convert"
    ]
    found += [*lost, *damage, *concealment.hidden(expectation)]
    if any(one.code == "name_broken" for one in lost):
        return Verification(path, sha256, filled, found, 0)
    cells = _Cells(expectation, compare_values=not damage)
    found += [*_other_names(expectation), *cells.findings()]
    return Verification(
        path, sha256, filled, sorted(found, key=lambda one: (-one.level, one.code == "stored_value")), cells.checked
    )


def _of_yaml(path: Path, factors: Path | None) -> Verification:
    """It has no formulas and no stored values, so only factors frozen in it can differ."""
    study = forms.load(path)
    copies = {table: Copy.of(data) for table, data in study.factors.tables.items()}
    found = list(_factors(copies, study.factors.version, None, factors))
    return Verification(path, hashlib.sha256(files.read_bytes(path)).hexdigest(), [study], found, 0)


def _factors(copies: Mapping[FactorTable, Copy], named: str, cell: str | None, place: Path | None) -> Iterator[Finding]:
    library = folder.load(copies, place)
    if named == library.version:
        code, message = (
            "factor_changed",
            "{what} 是 {old}，而文件所称的因子库 {version} 是 {new}。 | {what} is {old}, where the library that the file names, {version}, has {new}.",
        )
    else:
        code, message = (
            "factor_differs",
            "{what} 是 {old}，而现行因子库 {version} 是 {new}。 | {what} is {old}, where today's library, {version}, has {new}.",
        )
        other = "文件称其因子库为 {named}，这里只有 {version}。请用 --factors 指定那个因子库，或用 cfp-xl sync 更新。 | The file names library {named}, and only {version} is here. Give that library with --factors, or update with cfp-xl sync."
        yield finding("other_library", cell, other, level=Level.WARNING, named=named, version=library.version)
    for table, copy in copies.items():
        for change in changes(table, copy, Copy.of(library.tables[table])):
            yield Finding(
                Level.ERROR,
                code,
                table.id,
                None,
                change.column,
                change.cell,
                Text.of(message, what=change.what, version=library.version, **change.sides),
            )


def _column_names(file: Located) -> Iterator[Finding]:
    """Every column of a table has a name of the same extent, or a sum over one would miss rows."""
    tables: list[Table] = [
        table for standard in file.standards for table in (*standard.tables, *standard.factor_tables)
    ]
    for table in dict.fromkeys(tables):
        ids = [*(column.id for column in table.columns), *((names.STATUS, names.AT) if isinstance(table, Rows) else ())]
        spans = {id: file.span(names.part(table, id)) for id in ids}
        ((usual, _),) = Counter((span.sheet, span.first, span.last) for span in spans.values() if span).most_common(1)
        for id, span in spans.items():
            name = names.part(table, id)
            if span is None or span.sheet != usual[0]:
                yield finding(
                    "name_broken",
                    address(usual[0], usual[1], 0),
                    "名称 {name} 已损坏，它的列可能被删除了。{cure} | The name {name} is broken, and its column may have been deleted. {cure}",
                    table,
                    id,
                    name=name,
                    cure=_REBUILD,
                )
            elif (span.sheet, span.first, span.last) != usual:
                message = "名称 {name} 只到第 {last} 行，而此表到第 {usual} 行，求和会漏行。{cure} | The name {name} runs to row {last}, and its table to row {usual}, so a sum can miss rows. {cure}"
                yield finding(
                    "range_changed",
                    address(span.sheet, span.first, span.column),
                    message,
                    table,
                    id,
                    name=name,
                    last=span.last + 1,
                    usual=usual[2] + 1,
                    cure=_REBUILD,
                )


def _other_names(expectation: Expectation) -> Iterator[Finding]:
    file = expectation.file
    ours = {name.lower() for name in expectation.names} | {
        name_of(column).lower()
        for study in expectation.studies
        for table in study.standard.tables
        for column in table.columns
    }
    for name in expectation.names:
        if file.span(name) is None and not name.startswith("cfp.list."):
            yield finding(
                "name_broken",
                None,
                "名称 {name} 已损坏，或被改成了别的内容。{cure} | The name {name} is broken, or stands for something else. {cure}",
                name=name,
                cure=_REBUILD,
            )
    for name, _ in file.local_names:
        if name in ours:
            yield finding(
                "name_shadowed",
                None,
                "某张表有自己的名称 {name}，它会取代工作簿的同名名称。请删除。 | A sheet has its own name {name}, which overrides the workbook's. Delete it.",
                name=name,
            )
    for form in (standard.study for standard in file.standards):
        for column in file.inputs(form):
            entry, status = file.place(name_of(column)), file.span(names.part(form, f"{column.id}.{names.STATUS}"))
            if status and (entry.sheet, entry.first) != (status.sheet, status.first):
                message = "公式读的是这个单元格，而不是“{label}”旁边的那个。{cure} | The formulas read this cell, and not the one beside “{label}”. {cure}"
                yield finding(
                    "name_moved",
                    address(entry.sheet, entry.first, entry.column),
                    message,
                    form,
                    column.id,
                    label=column.label,
                    cure=_REBUILD,
                )


def _equal(found: Stored, expected: Stored) -> bool:
    if isinstance(expected, float):
        # Engines add in different orders.
        return isinstance(found, float) and math.isclose(found, expected, rel_tol=1e-9, abs_tol=1e-9)
    return (
        isinstance(found, CellError)
        if isinstance(expected, CellError)
        else found == expected or (found is None and expected == "")
    )


def _quoted(value: object) -> str:
    text = DASH if value in (None, "") else as_text(value) if isinstance(value, float) else str(value)
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


class _Cells:
    def __init__(self, expectation: Expectation, compare_values: bool) -> None:
        self._expectation, self._file, self._compare_values = expectation, expectation.file, compare_values
        self.checked = 0

    def findings(self) -> Iterator[Finding]:
        file, results = (
            self._file,
            {span.sheet for one in self._file.standards if (span := self._file.span(names.anchor("results", one)))},
        )
        if all(
            getattr(file.named(name_of(table.filled)), "value", None) is None
            for one in file.standards
            for table in one.tables
        ):
            self._compare_values = False
            message = "保存此文件的程序没有存储计算结果，所以只核验了公式。请在 Excel 中重算并保存。 | The program that saved this file stored no results, so only its formulas were checked. Recalculate and save it in Excel."
            yield finding("no_stored_values", None, message, level=Level.WARNING)
        stale = self._expectation.stale_sheets
        for expected in self._expectation.cells():
            self.checked += 1
            found = file.cells(expected.sheet).at(expected.row, expected.column) or Found(None, None, 0)
            if (
                fault := self._stale(found)
                if expected.written and expected.sheet in stale
                else self._fault(found, expected)
            ):
                code, message, values = fault
                yield finding(
                    code, address(*expected[:3]), Text.of(message, cure=_REBUILD, **values), expected.table, expected.id
                )
            elif expected.sheet in results:
                yield from concealment.disguised(file, *expected[:3])

    def _fault(self, found: Found, expected: Expected) -> tuple[str, str, dict[str, str]] | None:
        if expected.formula is None:
            if found.formula is None and _equal(found.value, expected.value):
                return None
            return (
                "text_changed",
                "这里是“{found}”，应为“{expected}”。{cure} | This reads “{found}”, and should read “{expected}”. {cure}",
                {"found": _quoted(found.value), "expected": _quoted(expected.value)},
            )
        if found.formula is None:
            return (
                "formula_replaced",
                "公式被删除或改成了数值“{found}”，应为 ={expected}。{cure} | The formula is deleted, or typed over with “{found}”. It should be ={expected}. {cure}",
                {"found": _quoted(found.value), "expected": _quoted(expected.formula)},
            )
        if not formulas.same(found.formula, expected.formula):
            return (
                "formula_changed",
                "公式被改成了 ={found}，应为 ={expected}。{cure} | The formula is changed to ={found}. It should be ={expected}. {cure}",
                _differing(found.formula, expected.formula),
            )
        if self._compare_values and expected.value is not None and not _equal(found.value, expected.value):
            return (
                "stored_value",
                "存储的值是 {found}，而输入给出 {expected}。请重算并保存。 | The stored value is {found}, and the inputs give {expected}. Recalculate and save.",
                {"found": _quoted(found.value), "expected": _quoted(expected.value)},
            )
        return None

    def _stale(self, found: Found) -> tuple[str, str, dict[str, str]] | None:
        """Once the inputs have changed, a written figure must say so."""
        lang = self._file.lang
        if (
            found.formula is None
            or not self._compare_values
            or found.value in (stamp.STALE_WORD[lang], stamp.STALE[lang])
        ):
            return None
        return (
            "stored_value",
            "这里显示 {found}，但它来自更早的输入。请重算并保存。 | This shows {found}, which is of earlier inputs. Recalculate and save.",
            {"found": _quoted(found.value)},
        )


def _differing(found: str, expected: str) -> dict[str, str]:
    """Long formulas from a little before their first difference."""
    found, expected = (formulas.plain(one) if len(expected) > _LONGEST_QUOTE else one for one in (found, expected))
    first = next(
        (at for at, pair in enumerate(zip(found, expected, strict=False)) if pair[0] != pair[1]),
        min(len(found), len(expected)),
    )
    start = max(0, first - _LONGEST_QUOTE // 2)
    return {
        "found": "…" * bool(start) + _quoted(found[start:]),
        "expected": "…" * bool(start) + _quoted(expected[start:]),
    }
