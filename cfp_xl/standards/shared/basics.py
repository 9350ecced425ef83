"""What every study has: its form of settings and texts, its evidence register, and the columns that end each row."""

from __future__ import annotations

from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Choice, Computed, Input, Need
from cfp_xl.model.expr import Expr, Fact, any_of, apply, when
from cfp_xl.model.form import Form
from cfp_xl.model.input_checks import is_date
from cfp_xl.model.quantity import YEAR, Domain
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import CORRECTED, PRINTED, SWITCHES
from cfp_xl.model.tables import Scope
from cfp_xl.standards.shared.scenarios import Scenarios
from cfp_xl.standards.shared.texts import MUST_BE_STATED, TEXTS
from cfp_xl.text import Text

BASICS = Text.of("基本信息 | Basics")
METHOD = Text.of("方法选择 | Method")
CORRECTIONS = Text.of("对标准的更正（见“偏离”表） | Corrections to the standard (see Departures)")
REPORT = Text.of("报告用文字 | Texts for the report")
GROUPS = (BASICS, METHOD, CORRECTIONS, REPORT)

_DATA_TYPES = {
    "measured": "实测 | measured",
    "ledger": "台账 | ledger",
    "invoice": "发票 | invoice",
    "estimate": "估算 | estimate",
    "default": "缺省值 | default",
}
_UNCERTAINTY = Domain("不小于 0 的比例（±10% 即 0.1） | a fraction of 0 or more (±10% is 0.1)", low=0, percent=True)
ORIGIN = "origin"


def identical(table: Rows) -> Expr:
    """Whether an earlier row says the same, wherever it was imported from."""
    return table.repeats("content", *(column for column in table.inputs if column.id != ORIGIN))


class Basics:
    def __init__(self, prefix: str) -> None:
        self.scope = Scope(prefix)
        self.study = study = Form(self.scope, "study", "研究 | Study")
        self.totals = Form(self.scope, "totals", "汇总 | Totals")
        self.switches: dict[str, Choice] = {}
        # Each table whose rows are activity data, and its column that names their evidence.
        self.ledgers: dict[Rows, Computed] = {}

        study.group = BASICS
        self.producer = study.input("producer", "生产单位 | Producer")
        self.product = study.input("product", "产品名称 | Product")
        self.year = study.number("year", "核算年份 | Year", domain=YEAR, need=Need.REQUIRED)
        self.period_start = study.input("period_start", "核算期开始 | Period starts", "date")
        self.period_end = study.input("period_end", "核算期结束 | Period ends", "date")
        study.group = REPORT
        self.texts = texts = {id: study.input(id, label, "id") for id, label in TEXTS.items()}
        self.unrecognised = study.input(
            "unrecognised",
            "未能识别的内容 | Entries not recognised",
            "id",
            hint="应为空白。转换时无处安放的内容保存在这里。 | Should be blank. It keeps what a conversion had no place for.",
        )
        study.group = BASICS
        self._check_study(
            [self.producer, self.product, self.period_start, self.period_end, *map(texts.__getitem__, MUST_BE_STATED)]
        )
        self._declare_evidence()
        self.scenarios = Scenarios(self.scope)

    def _check_study(self, stated: list[Input]) -> None:
        study = self.study
        for column in stated:
            study.draft_if(
                column.blank,
                "unstated",
                "标准要求报告此项。请填写。 | The standard wants this reported. Fill it in.",
                column,
            )
        study.error_if(
            self.unrecognised.given,
            "unknown_key",
            "这些内容尚未计入。请把它们填到正确的位置，再清空此格。 | These entries are not counted yet. Put them where they belong, then empty this cell.",
            self.unrecognised,
        )
        study.error_if(
            Fact("gaps", study) > 0,
            "factor_gaps",
            "因子表中有数值被删除或改成了文字。请撤销改动，或把数据粘贴到新工作簿。 | A figure on a factor sheet has been deleted or turned into text. Undo that, or paste the data into a new workbook.",
            None,
            "因子表完整 | The factor sheets are whole",
        )
        self._has_period = study.working(
            "has_period", "已填核算期 | Has a period", is_date(self.period_start) & is_date(self.period_end)
        )
        study.warn_if(
            self._has_period & (self.period_end < self.period_start),
            "date_outside_period",
            "结束日期早于开始日期。请核对。 | The period ends before it starts. Check both dates.",
            self.period_end,
        )

    def _declare_evidence(self) -> None:
        about = "台账、发票、检测报告等，每份一行。其他表的“证据”列填这里的编号。 | A row for each ledger, invoice or test report. Other tables name its id under Evidence."
        self.evidence = table = Rows(self.scope, "evidence", "证据 | Evidence", about, 40)
        self.evidence_id = table.input("id", "编号 | Id", "id", need=Need.REQUIRED)
        table.input("kind", "类型 | Kind")
        table.input("document", "文件名称 | Document")
        table.input("date", "日期 | Date", "date")
        table.input("custodian", "保管人 | Custodian")
        self._evidence_key = table.key(self.evidence_id, keys.ID)
        table.unique(self.evidence_id, self._evidence_key, DUPLICATE_ID)
        self.end_row(table)

    def end_row(self, table: Rows) -> Input:
        """The columns that every row may carry. Gives the one that names its evidence."""
        evidence = table.input("evidence", "证据 | Evidence", "id", offers=self.evidence_id)
        table.choice("data_type", "数据类型 | Type of data", _DATA_TYPES)
        table.number(
            "uncertainty",
            "不确定度 | Uncertainty",
            "±",
            _UNCERTAINTY,
            hint="95% 区间的一半，占数量的比例。 | Half the 95% interval, as a share of the amount.",
        )
        table.input("note", "备注 | Note")
        hint = "由 cfp-xl import 填写：文件、单元格和原文。 | Filled in by cfp-xl import: the file, the cell and the raw text."
        table.input(ORIGIN, "导入来源 | Imported from", hint=hint)
        row = table.match("evidence_row", table.key(evidence, keys.ID), self._evidence_key)
        message = "“证据”表中没有这个编号。请改正，或先在该表登记。 | The Evidence table has no such id. Correct it, or register it there."
        table.error_if(evidence.given & row.missing, "unknown_reference", message, evidence)
        return evidence

    def end_ledger_row(self, table: Rows, *, repeats_at: Input | None) -> None:
        """As `end_row`, for activity data. Identical rows warn at `repeats_at`."""
        evidence = self.end_row(table)
        unproven = evidence.blank if table.none is None else ~table.none & evidence.blank
        self.ledgers[table] = table.working("unproven", "缺少证据 | Lacks evidence", unproven)
        if repeats_at is not None:
            message = "与上面的某一行完全相同。若是重复录入请删除，否则请加日期或备注以示区别。 | This row is the same as one above. Delete it if it is a repeat, or tell them apart by a date or a note."
            table.warn_if(identical(table), "identical_rows", message, repeats_at)

    def date(self, table: Rows, label: str, id: str = "date") -> Input:
        column = table.input(id, label, "date")
        year = apply(ops.YEAR, column)
        # A season may start in the year before.
        outside_year = self.year.is_number & any_of(year < self.year - 1, year > self.year)
        outside = when(self._has_period, any_of(column < self.period_start, column > self.period_end), outside_year)
        message = "日期不在核算期内。请核对日期，或“研究”表的年份和核算期。 | This date is outside the period. Check it, or the year and period on Study."
        table.warn_if(is_date(column) & outside, "date_outside_period", message, column)
        return column

    def switch(self, id: str, label: str) -> Expr:
        """Whether the study turns a correction off."""
        group, self.study.group = self.study.group, CORRECTIONS
        options = {CORRECTED: "按更正 | corrected", PRINTED: "按原文 | as printed"}
        choice = self.switches[id] = self.study.choice(f"{SWITCHES}_{id}", label, options, default=CORRECTED)
        self.study.group = group
        printed = self.study.working(
            f"{id}_printed",
            Text.of("{id} 按原文 | {id} as printed", id=id),
            ~apply(ops.IS_ERROR, choice.id) & choice.is_(PRINTED),
        )
        message = "此处按原文计算，而原文有误，结果不可作为碳足迹使用。见“偏离”表。 | This follows the printed text, which is wrong here, so the result is for comparison only. See Departures."
        self.study.warn_if(printed, "as_printed", message, choice.input)
        return printed


DUPLICATE_ID = "编号重复（只有大小写不同也算）。请给每行一个不同的编号。 | This id is on another row too, case aside. Give each row its own."
