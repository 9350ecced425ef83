"""The jobs, declared once. The window, the ribbon, Start's buttons, their macros and their commands come from here."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from cfp_xl.locale.text import Text, _

# A job's `suffix`: the study's own, or that of a workbook even where the study is YAML. A folder has none.
SAME_FORM, WORKBOOK_FORM, FOLDER = "same", "workbook", ""


@dataclass(frozen=True)
class Question:
    """What is asked before a job runs. Its reply takes the place of `word` in the job's command.

    `patterns` are those of a file dialog. Each reply follows the flag that `flags` gives for its suffix.
    """

    word: str
    kind: Literal["number", "text", "cell", "file", "files", "folder", "choice", "save"]
    prompt: Text
    patterns: str = ""
    flags: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Job:
    """In `command`, FILE is the study, and OUT is a new file named after the study, `writes` and `suffix`.
    EVIDENCE is named after the file that is imported, and SEED is drawn afresh.

    `icon` is one of Office's own. A `main` job has a button on Start and a large one on the ribbon.
    After a job that `continues`, work goes on in the file that it wrote.
    """

    id: str
    label: Text
    tip: Text
    icon: str
    command: str
    questions: tuple[Question, ...] = ()
    writes: Text | None = None
    suffix: str = SAME_FORM
    main: bool = False
    continues: bool = False

    @property
    def macro(self) -> str:
        return f"CfpButton_{self.id}"

    @property
    def needs_study(self) -> bool:
        return "FILE" in self.command.split()


STUDY_PATTERNS = "*.xlsm;*.xlsx;*.yaml;*.yml"
_LEDGER = Question(
    "LEDGER", "file", Text.of("请选择台账 | Choose the ledger"), "*.xlsx;*.xlsm;*.xls;*.xlsb;*.ods;*.csv;*.tsv;*.txt"
)
_IMPORTED = Text.of("已导入 | imported")
_REPORT = Text.of("报告 | report")

_STUDY = (
    Job(
        "new",
        Text.of("新建研究 | New study"),
        _("Start a workbook from a standard or an example."),
        "FileNew",
        "new TARGET START",
        (
            Question("START", "choice", Text.of("从哪里开始 | Start from")),
            Question("TARGET", "save", Text.of("保存为 | Save as"), "*.xlsx;*.xlsm"),
        ),
        Text.of("新研究 | New study"),
        ".xlsx",
        continues=True,
    ),
    Job(
        "check",
        Text.of("检查研究 | Check"),
        _("Calculate the study, and list each finding with its cell."),
        "AcceptInvitation",
        "calc FILE",
        main=True,
    ),
    Job(
        "import",
        Text.of("导入台账 | Import ledger"),
        _("Write a copy with a ledger's rows added."),
        "ImportExcel",
        "import LEDGER --into FILE -o OUT EVIDENCE",
        (_LEDGER,),
        _IMPORTED,
        main=True,
        continues=True,
    ),
    Job(
        "answers",
        Text.of("导入答复 | Import answers"),
        _("Import a ledger again, with its answered query lists or its mapping file."),
        "ReviewAcceptChange",
        "import LEDGER --into FILE -o OUT EVIDENCE ANSWERS",
        (
            _LEDGER,
            Question(
                "ANSWERS",
                "files",
                _("Choose the answered query lists of every round, and any mapping file"),
                "*.xlsx;*.yaml;*.yml",
                ((".xlsx", "--answers"), (".yaml", "--map"), (".yml", "--map")),
            ),
        ),
        _IMPORTED,
        main=True,
        continues=True,
    ),
    Job(
        "another",
        Text.of("另一本台账 | Another ledger"),
        _("Add every row of a ledger, even if it looks like a new version of one imported before."),
        "ImportExcel",
        "import LEDGER --into FILE -o OUT EVIDENCE --as-new",
        (_LEDGER,),
        _IMPORTED,
        continues=True,
    ),
    Job(
        "supplier",
        Text.of("导入供应商碳足迹 | Supplier's footprint"),
        _("Write a copy with a supplier's PACT file or study added as an own factor."),
        "ImportTextFile",
        "import SUPPLIER --into FILE -o OUT EVIDENCE",
        (Question("SUPPLIER", "file", _("Choose the supplier's PACT file or study"), f"*.json;{STUDY_PATTERNS}"),),
        _IMPORTED,
        continues=True,
    ),
    Job(
        "rows",
        Text.of("增加行 | Add rows"),
        _("Write a copy whose tables have more rows."),
        "SheetRowsInsert",
        "convert FILE OUT --rows ROWS --keep-layout",
        (Question("ROWS", "number", _("How many rows should each table have in all?")),),
        Text.of("加行 | more rows"),
        WORKBOOK_FORM,
        continues=True,
    ),
    Job(
        "next",
        Text.of("下一年度 | Next year"),
        _("Start next year's study, with the same plots, items and texts, and blank amounts."),
        "DateAndTimeInsert",
        "next FILE -o OUT",
        writes=Text.of("下一年度 | next year"),
        continues=True,
    ),
)
_RESULTS = (
    Job(
        "uncertainty",
        Text.of("不确定性 | Uncertainty"),
        _("Write a copy with the Monte Carlo interval and sensitivity."),
        "ChartErrorBars",
        "uncertainty FILE -o OUT",
        writes=Text.of("不确定性 | uncertainty"),
        suffix=WORKBOOK_FORM,
        main=True,
    ),
    Job(
        "report",
        Text.of("报告 | Report"),
        _("Write the standard's own report for Word."),
        "ExportWord",
        "report FILE -o OUT",
        writes=_REPORT,
        suffix=".docx",
        main=True,
    ),
    Job(
        "page",
        Text.of("一页简报 | One-page result"),
        _("Write the result on one page, or on a page for each orchard or SKU."),
        "ExportWord",
        "report FILE --one-page -o OUT",
        writes=Text.of("简报 | one page"),
        suffix=".docx",
    ),
    Job(
        "each",
        Text.of("分果园或 SKU | By orchard or SKU"),
        _("Write a file for each orchard or SKU, in a new folder."),
        "ExportWord",
        "report FILE --each -o OUT",
        writes=Text.of("分项报告 | reports"),
        suffix=FOLDER,
    ),
    Job(
        "archive",
        Text.of("活动数据记录 | Activity data"),
        _("Write the record of activity data, for the archive."),
        "ExportWord",
        "report FILE --appendix-a -o OUT",
        writes=Text.of("活动数据 | activity data"),
        suffix=".docx",
    ),
    Job(
        "compare",
        Text.of("比较年度 | Compare years"),
        _("Write the trend over the years, what caused each change, and whether the years join up."),
        "ChartTrendline",
        "compare FILE YEARS -o OUT",
        (
            Question(
                "YEARS", "files", Text.of("请选择其他年度的研究 | Choose the other years' studies"), STUDY_PATTERNS
            ),
        ),
        Text.of("年度比较 | years compared"),
        ".xlsx",
    ),
    Job(
        "previous",
        Text.of("含往年的报告 | Report with years"),
        _("Write the report, with a chapter that compares it with earlier years."),
        "ExportWord",
        "report FILE -o OUT YEARS",
        (
            Question(
                "YEARS",
                "files",
                Text.of("请选择往年的研究 | Choose the earlier years' studies"),
                STUDY_PATTERNS,
                tuple((suffix, "--previous") for suffix in STUDY_PATTERNS.replace("*", "").split(";")),
            ),
        ),
        _REPORT,
        ".docx",
    ),
    Job(
        "pact",
        Text.of("导出 PACT | Export PACT"),
        _("Write a PACT 3 product footprint, for a buyer's system."),
        "XmlExport",
        "export FILE --pact -o OUT",
        writes=Text.of("PACT | PACT"),
        suffix=".json",
    ),
    Job(
        "batch",
        Text.of("批量汇总 | Batch summary"),
        _("Summarise all the studies of a folder in one workbook."),
        "Consolidate",
        "batch FOLDER -o OUT",
        (Question("FOLDER", "folder", Text.of("请选择研究所在的文件夹 | Choose the folder of studies")),),
        Text.of("汇总 | summary"),
        ".xlsx",
    ),
)
_AUDIT = (
    Job(
        "verify",
        Text.of("核验 | Verify"),
        _("Compare formulas, stored values and factors with what they should be."),
        "FileCompatibilityChecker",
        "verify FILE",
        main=True,
    ),
    Job(
        "explain",
        Text.of("解释单元格 | Explain cell"),
        _("Trace a cell down to its inputs, factors and clauses."),
        "TracePrecedents",
        "trace FILE CELL",
        (Question("CELL", "cell", _("Click the cell to explain.")),),
        main=True,
    ),
    Job(
        "record",
        Text.of("核验记录 | Verification record"),
        _("Verify, and write a page that records it, with a sample of rows to check."),
        "FileProperties",
        "verify FILE -o OUT --seed SEED",
        writes=Text.of("核验记录 | verification"),
        suffix=".html",
    ),
    Job(
        "trace",
        Text.of("追溯结果 | Trace the result"),
        _("Write a page that leads from the result down to every input."),
        "WebPagePreview",
        "trace FILE -o OUT",
        writes=Text.of("追溯 | trace"),
        suffix=".html",
    ),
    Job(
        "diff",
        Text.of("比较版本 | Compare versions"),
        _("List each change since an earlier version, and what it did to the result."),
        "ReviewCompareTwoVersions",
        "diff OLD FILE",
        (Question("OLD", "file", Text.of("请选择较早的版本 | Choose the earlier version"), STUDY_PATTERNS),),
    ),
    Job(
        "verify_report",
        Text.of("核验报告 | Verify a report"),
        _("Tell whether a report's figures and status are still this study's."),
        "ReviewTrackChanges",
        "verify REPORT --against FILE",
        (Question("REPORT", "file", Text.of("请选择报告 | Choose the report"), "*.docx"),),
    ),
)
_TOOLS = (
    Job(
        "plain",
        Text.of("无宏副本 | Macro-free copy"),
        _("Write a .xlsx that needs neither macros nor Python."),
        "FileSaveAsExcelXlsx",
        "convert FILE OUT --keep-layout",
        writes=Text.of("无宏 | macro-free"),
        suffix=".xlsx",
        main=True,
    ),
    Job(
        "convert",
        Text.of("转换或升级 | Convert or upgrade"),
        _("Write a copy in the newest layout, as .xlsx, .xlsm or .yaml."),
        "FileSaveAs",
        "convert FILE TARGET",
        (Question("TARGET", "save", Text.of("保存为 | Save as"), "*.xlsx;*.xlsm;*.yaml"),),
        Text.of("已转换 | converted"),
        WORKBOOK_FORM,
        continues=True,
    ),
    Job(
        "sync",
        Text.of("更新因子 | Update factors"),
        _("Write a copy whose factor sheets match the installed library."),
        "RefreshAll",
        "sync FILE -o OUT",
        writes=Text.of("新因子 | new factors"),
        main=True,
        continues=True,
    ),
    Job(
        "factors",
        Text.of("查找因子 | Find a factor"),
        _("Look a factor up in the library by name, with its source."),
        "FindDialog",
        "factors WORD",
        (Question("WORD", "text", Text.of("名称或其中的一部分 | The name, or a part of it")),),
    ),
    Job(
        "doctor",
        Text.of("检查安装 | Check installation"),
        _("Find what stops the window, the add-in or the macros from working."),
        "SpellingAndGrammar",
        "doctor",
    ),
    Job(
        "trial",
        Text.of("试用 Excel/WPS | Try Excel or WPS"),
        _("Try each example in this desktop's Excel or WPS, in the background. It takes minutes."),
        "MacroPlay",
        "doctor --excel -o OUT",
        writes=Text.of("cfp-xl-doctor | cfp-xl-doctor"),
        suffix=".txt",
    ),
)
GROUPS: dict[Text, tuple[Job, ...]] = {
    Text.of("研究 | Study"): _STUDY,
    Text.of("结果 | Results"): _RESULTS,
    Text.of("审核 | Audit"): _AUDIT,
    Text.of("工具 | Tools"): _TOOLS,
}
JOBS = {job.id: job for jobs in GROUPS.values() for job in jobs}
