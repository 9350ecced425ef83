"""What a reader of the workbook would not see: hidden data, misleading formats, odd settings and changed macros."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterator
from pathlib import Path

from cfp_xl.model.columns import Level
from cfp_xl.model.tables import Table
from cfp_xl.study.findings import Finding
from cfp_xl.text import Text
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.grid import address
from cfp_xl.workbook.located import Located


def finding(
    code: str,
    cell: str | None,
    message: str | Text,
    /,
    table: Table | None = None,
    column: str | None = None,
    row: int | None = None,
    level: Level = Level.ERROR,
    **values: object,
) -> Finding:
    return Finding(level, code, None if table is None else table.id, row, column, cell, Text.of(message, **values))


def hidden(expectation: Expectation) -> Iterator[Finding]:
    file = expectation.file
    for sheet in file.sheets:
        if sheet in file.hidden_sheets and (rows := file.cells(sheet).rows):
            cell = address(sheet, min(rows), min(rows[min(rows)]))
            yield finding(
                "hidden_sheet",
                cell,
                "工作表“{sheet}”有内容，却被隐藏。请取消隐藏后查看。 | The sheet “{sheet}” holds data, and is hidden. Unhide it and look.",
                sheet=sheet,
            )
    for study in expectation.studies:
        for table in study.standard.input_tables:
            for number, row in enumerate(study.rows(table), 1):
                spans = [(id, file.place(f"{table.scope.prefix}.{table.id}.{id}")) for id in row]
                places = [
                    (
                        id,
                        span.sheet,
                        span.first if table.single else expectation.rows(study, table)[number - 1],
                        span.column,
                    )
                    for id, span in spans
                ]
                yield from _hidden_inputs(file, table, None if table.single else number, places)


def _hidden_inputs(
    file: Located, table: Table, number: int | None, places: list[tuple[str, str, int, int]]
) -> Iterator[Finding]:
    said = set()
    for id, sheet, row, column in places:
        cells, where = file.cells(sheet), address(sheet, row, column)
        if row in cells.hidden_rows and row not in said:
            said.add(row)
            yield finding(
                "hidden_row",
                where,
                "这一行已计入，却被隐藏或筛选掉了。请取消隐藏后查看。 | This row is counted, and is hidden or filtered out. Unhide it and look.",
                table,
                id,
                number,
            )
        if column in cells.hidden_columns:
            yield finding(
                "hidden_column",
                where,
                "这个输入已计入，却在隐藏的列中。请取消隐藏后查看。 | This input is counted, and is in a hidden column. Unhide it and look.",
                table,
                id,
                number,
            )
        yield from disguised(file, sheet, row, column)


def disguised(file: Located, sheet: str, row: int, column: int) -> Iterator[Finding]:
    """A number format that shows something other than the number."""
    found = file.cells(sheet).at(row, column)
    if (
        found is None
        or not isinstance(found.value, float)
        or found.style >= len(file.number_formats)
        or file.is_date(found.style)
    ):
        return
    code = file.number_formats[found.style]
    positive = re.sub(r'"[^"]*"|\\.|\[[^\]]*\]', "", code).split(";")[0]
    if not re.search(r"[0#?@]|general|g/", positive, re.IGNORECASE) or positive.rstrip().endswith(","):
        message = "数字格式 {format} 显示的不是单元格的数值 {value}。请改回常规格式。 | The number format {format} does not show the cell's value, {value}. Set it back to General."
        yield finding("disguised_value", address(sheet, row, column), message, format=code, value=f"{found.value:.15g}")


def settings(file: Located) -> Iterator[Finding]:
    if file.calculation.get("calcMode") == "manual":
        message = "计算方式为手动，改动输入后结果不会更新。请改回自动。 | Calculation is manual, so results do not follow the inputs. Set it back to automatic."
        yield finding("manual_calculation", None, message, level=Level.WARNING)
    if file.calculation.get("fullPrecision") in ("0", "false"):
        yield finding(
            "precision_as_displayed",
            None,
            "启用了“将精度设为所显示的精度”，每一步都会被舍入。请关闭。 | Precision as displayed is on, which rounds every step. Turn it off.",
        )


def _code(source: str) -> list[str]:
    """VBA's editor changes case, spacing and attributes as it likes."""
    lines = ("".join(line.lower().split()) for line in source.splitlines())
    return [line for line in lines if line and not line.startswith(("attribute", "remattribute", "optionvbasupport"))]


def changed_macros(file: Located) -> Iterator[Finding]:
    part = file.part_of("vbaProject")
    if any("macrosheet" in kind.lower() for kind, _ in file.related.values()):
        yield finding(
            "macro_changed",
            None,
            "含有 Excel 4.0 宏表。请不要启用宏。 | It holds an Excel 4.0 macro sheet. Do not enable macros.",
        )
    if part is None and not file.python:
        return
    from pyopenvba import ExcelFile

    from cfp_xl.workbook import macros

    found: dict[str, str] = {}
    try:
        with tempfile.TemporaryDirectory() as folder:
            (copy := Path(folder) / "copy.xlsm").write_bytes(file.package.content)
            with ExcelFile(copy) as opened:
                found = opened.vba_modules() if part else {}
    # The parser's failures on a forged project are of no one type.
    except Exception:
        yield finding(
            "macro_changed", None, "宏无法读取。请不要启用宏。 | Its macros cannot be read. Do not enable them."
        )
        return
    ours = macros.modules() if file.python else {}
    for name in dict.fromkeys((*ours, *found)):
        theirs = [line for line in _code(found.get(name, "")) if name in ours or line != "optionexplicit"]
        if theirs != _code(ours.get(name, "")):
            message = "宏模块 {name} 与 cfp-xl 的不同（被改动、添加或删除）。请不要启用宏，并用 cfp-xl convert 重建。 | The macro module {name} is not cfp-xl's: it was changed, added or removed. Do not enable macros, and rebuild with cfp-xl convert."
            yield finding("macro_changed", None, message, name=name)
