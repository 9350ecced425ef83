"""The buttons, declared once. Start, the ribbon, their macros and the commands that they run all come from here."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from cfp_xl.locale.text import Text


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
        _say("计算研究，列出每个问题和它的单元格。 | Calculate the study, and list each finding with its cell."),
        "AcceptInvitation",
        "calc FILE",
    ),
    Button(
        "explain",
        _say("解释单元格 | Explain cell"),
        _say("从一个单元格追溯到输入、因子和条款。 | Trace a cell down to its inputs, factors and clauses."),
        "TracePrecedents",
        "trace FILE REPLY",
        asks=Question("cell", _say("请点选要解释的单元格。 | Click the cell to explain.")),
    ),
    Button(
        "rows",
        _say("增加行 | Add rows"),
        _say("写一份各表行数更多的副本。 | Write a copy whose tables have more rows."),
        "SheetRowsInsert",
        "convert FILE OUT --rows REPLY",
        asks=Question("number", _say("每张表共要多少行？ | How many rows should each table have in all?")),
        writes=_say("加行 | more rows"),
    ),
    Button(
        "plain",
        _say("无宏副本 | Macro-free copy"),
        _say("写一份不需要宏和 Python 的 .xlsx。 | Write a .xlsx that needs neither macros nor Python."),
        "FileSaveAsExcelXlsx",
        "convert FILE OUT",
        writes=_say("无宏 | macro-free"),
        suffix=".xlsx",
    ),
    Button(
        "import",
        _say("导入台账 | Import ledger"),
        _say("写一份加入了台账各行的副本。 | Write a copy with a ledger's rows added."),
        "ImportExcel",
        "import REPLY --into FILE -o OUT",
        asks=Question("file", _say("请选择台账 | Choose the ledger"), "Excel / CSV,*.xlsx;*.xlsm;*.xls;*.csv;*.txt"),
        writes=_say("已导入 | imported"),
    ),
    Button(
        "uncertainty",
        _say("不确定性 | Uncertainty"),
        _say("写一份带蒙特卡洛区间和敏感性的副本。 | Write a copy with the Monte Carlo interval and sensitivity."),
        "ChartErrorBars",
        "uncertainty FILE -o OUT",
        writes=_say("不确定性 | uncertainty"),
    ),
    Button(
        "report",
        _say("报告 | Report"),
        _say("按标准的格式写 Word 报告。 | Write the standard's own report for Word."),
        "ExportWord",
        "report FILE -o OUT",
        writes=_say("报告 | report"),
        suffix=".docx",
    ),
    Button(
        "verify",
        _say("核验 | Verify"),
        _say(
            "核对公式、存储值和因子是否被改动。 | Compare formulas, stored values and factors with what they should be."
        ),
        "FileCompatibilityChecker",
        "verify FILE",
    ),
    Button(
        "sync",
        _say("更新因子 | Update factors"),
        _say(
            "写一份因子表与已安装的因子库一致的副本。 | Write a copy whose factor sheets match the installed library."
        ),
        "RefreshAll",
        "sync FILE -o OUT",
        writes=_say("新因子 | new factors"),
    ),
    # The VBA does this one itself.
    Button(
        "reconnect",
        _say("重新连接 | Reconnect"),
        _say("再次启动 Python，并全部重新计算。 | Try to start Python again, and recalculate everything."),
        "Refresh",
        "",
    ),
)

# What the VBA must be able to say without Python, by the name of the function that gives it.
WORDS = {
    "CfpFailed": _say(
        "未能完成，工作簿没有改动。请在命令提示符中运行 cfp-xl doctor。若尚未安装，请双击安装包里的 Install.cmd。"
        " | That did not work, and the workbook is unchanged. Run cfp-xl doctor at a command prompt. If cfp-xl is not installed, double-click Install.cmd in its bundle."
    ),
    "CfpNoWorkbook": _say(
        "请先打开一个 cfp-xl 工作簿，并启用编辑。 | Open a cfp-xl workbook first, and enable editing."
    ),
}
