"""The buttons, declared once. Start, the ribbon, their macros and the commands that they run all come from here."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from cfp_xl.locale.text import Text, _


@dataclass(frozen=True)
class Question:
    """What Excel asks before the command runs. A file's `offer` is its dialog's filter."""

    kind: Literal["number", "cell", "file"]
    prompt: Text
    offer: str = ""


@dataclass(frozen=True)
class Button:
    """In `command`, FILE is the workbook's saved copy, REPLY the answer to `asks`, and OUT a new file.

    OUT is named after the workbook and `writes`, and takes the workbook's suffix unless `suffix` is given.
    `icon` is one of Office's own.
    """

    id: str
    label: Text
    tip: Text
    icon: str
    command: str
    asks: Question | None = None
    writes: Text | None = None
    suffix: str | None = None

    @property
    def macro(self) -> str:
        return f"CfpButton_{self.id}"


_say = Text.of
BUTTONS = (
    Button(
        "check",
        _say("检查研究 | Check"),
        _say(_("Calculate the study, and list each finding with its cell.")),
        "AcceptInvitation",
        "calc FILE",
    ),
    Button(
        "explain",
        _say("解释单元格 | Explain cell"),
        _say(_("Trace a cell down to its inputs, factors and clauses.")),
        "TracePrecedents",
        "trace FILE REPLY",
        asks=Question("cell", _say(_("Click the cell to explain."))),
    ),
    Button(
        "rows",
        _say("增加行 | Add rows"),
        _say(_("Write a copy whose tables have more rows.")),
        "SheetRowsInsert",
        "convert FILE OUT --rows REPLY",
        asks=Question("number", _say(_("How many rows should each table have in all?"))),
        writes=_say("加行 | more rows"),
    ),
    Button(
        "plain",
        _say("无宏副本 | Macro-free copy"),
        _say(_("Write a .xlsx that needs neither macros nor Python.")),
        "FileSaveAsExcelXlsx",
        "convert FILE OUT",
        writes=_say("无宏 | macro-free"),
        suffix=".xlsx",
    ),
    Button(
        "import",
        _say("导入台账 | Import ledger"),
        _say(_("Write a copy with a ledger's rows added.")),
        "ImportExcel",
        "import REPLY --into FILE -o OUT",
        asks=Question("file", _say("请选择台账 | Choose the ledger"), "Excel / CSV,*.xlsx;*.xlsm;*.xls;*.csv;*.txt"),
        writes=_say("已导入 | imported"),
    ),
    Button(
        "uncertainty",
        _say("不确定性 | Uncertainty"),
        _say(_("Write a copy with the Monte Carlo interval and sensitivity.")),
        "ChartErrorBars",
        "uncertainty FILE -o OUT",
        writes=_say("不确定性 | uncertainty"),
    ),
    Button(
        "report",
        _say("报告 | Report"),
        _say(_("Write the standard's own report for Word.")),
        "ExportWord",
        "report FILE -o OUT",
        writes=_say("报告 | report"),
        suffix=".docx",
    ),
    Button(
        "verify",
        _say("核验 | Verify"),
        _say(_("Compare formulas, stored values and factors with what they should be.")),
        "FileCompatibilityChecker",
        "verify FILE",
    ),
    Button(
        "sync",
        _say("更新因子 | Update factors"),
        _say(_("Write a copy whose factor sheets match the installed library.")),
        "RefreshAll",
        "sync FILE -o OUT",
        writes=_say("新因子 | new factors"),
    ),
    # The VBA does this one itself.
    Button(
        "reconnect",
        _say("重新连接 | Reconnect"),
        _say(_("Try to start Python again, and recalculate everything.")),
        "Refresh",
        "",
    ),
)

# What the VBA must be able to say without Python, by the name of the function that gives it.
WORDS = {
    "CfpFailed": _say(
        _(
            "That did not work, and the workbook is unchanged. Run cfp-xl doctor at a command prompt. "
            "If cfp-xl is not installed, double-click Install.cmd in its bundle."
        )
    ),
    "CfpNoWorkbook": _say(_("Open a cfp-xl workbook first, and enable editing.")),
}
