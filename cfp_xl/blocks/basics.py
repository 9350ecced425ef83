"""What every study has: its form of settings and texts, its evidence register, and the columns that end each row."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from cfp_xl.blocks.checks import surely
from cfp_xl.blocks.requirements import Requirements
from cfp_xl.blocks.scenarios import Scenarios
from cfp_xl.blocks.texts import Texts
from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Choice, Computed, Input, Need
from cfp_xl.model.expr import FALSE, TRUE, Expr, Fact, any_of, apply, when
from cfp_xl.model.form import Form
from cfp_xl.model.input_checks import is_date
from cfp_xl.model.quantity import YEAR, Domain
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import CORRECTED, PRINTED, SWITCHES, Standard
from cfp_xl.model.tables import Scope

if TYPE_CHECKING:
    from cfp_xl.blocks.electricity import Grid
    from cfp_xl.blocks.exclusions import Exclusions
    from cfp_xl.blocks.own_factors import OwnFactors

BASICS = Text.of("基本信息 | Basics")
METHOD = Text.of("方法选择 | Method")
CORRECTIONS = _("Corrections to the standard (see Departures)")
REPORT = Text.of("报告用文字 | Texts for the report")
GROUPS = (BASICS, METHOD, CORRECTIONS, REPORT)

_DATA_TYPES = {
    "measured": "实测 | measured",
    "ledger": "台账 | ledger",
    "invoice": "发票 | invoice",
    "estimate": "估算 | estimate",
    "default": "缺省值 | default",
}
_PRIMARY = ("measured", "ledger", "invoice")
_UNCERTAINTY = Domain(_("a fraction of 0 or more (±10% is 0.1)"), low=0, percent=True)
VERY_UNCERTAIN = _("This uncertainty is over ±100%. Check it: ±2% is 0.02.")
ORIGIN = "origin"


def identical(table: Rows) -> Expr:
    """Whether an earlier row says the same, wherever it was imported from."""
    return table.repeats("content", *(column for column in table.inputs if column.id != ORIGIN))


@dataclass(frozen=True)
class Ledger:
    """A table of activity data: its columns for the evidence and the type of data, and its rows' flags."""

    evidence: Input
    data_type: Input
    primary: Computed
    secondary: Computed
    untyped: Computed
    proven: Computed
    unproven: Computed


class Basics:
    # Each of these blocks adds itself, since it needs arguments from the standard.
    own: OwnFactors
    own_factors: Rows
    grid: Grid
    exclusions: Exclusions

    def __init__(self, prefix: str, requirements: Path) -> None:
        self.requirements = Requirements(requirements)
        self.scope = Scope(prefix)
        self.study = study = Form(self.scope, "study", "研究 | Study")
        self.totals = Form(self.scope, "totals", "汇总 | Totals")
        self.switches: dict[str, Choice] = {}
        # The flags of the switches that are turned, and of the rows whose date is outside the period.
        self.printed: list[Computed] = []
        self.untimely: list[Computed] = []
        self.ledgers: dict[Rows, Ledger] = {}

        self.producer = study.input("producer", "生产单位 | Producer", group=BASICS)
        self.product = study.input("product", "产品名称 | Product", group=BASICS)
        self.year = study.number("year", "核算年份 | Year", domain=YEAR, need=Need.REQUIRED, group=BASICS)
        self.period_start = study.input("period_start", "核算期开始 | Period starts", "date", group=BASICS)
        self.period_end = study.input("period_end", "核算期结束 | Period ends", "date", group=BASICS)
        self.texts = Texts(study, REPORT)
        reported = [
            self.producer,
            self.product,
            self.period_start,
            self.period_end,
            self.texts.purpose,
            self.texts.boundary,
        ]
        self.requirements.ask(study, REPORT, reported)
        self.unrecognised = study.input(
            "unrecognised",
            "未能识别的内容 | Entries not recognised",
            "id",
            hint=_("Should be blank. It keeps what a conversion had no place for."),
            group=REPORT,
        )
        self._check_study()
        self._declare_evidence()
        self.scenarios = Scenarios(self.scope)

    @staticmethod
    def of(standard: Standard) -> Basics:
        assert isinstance(standard.common, Basics)
        return standard.common

    def _check_study(self) -> None:
        study = self.study
        study.error_if(
            self.unrecognised.given,
            "unknown_key",
            _("These entries are not counted yet. Put them where they belong, then empty this cell."),
            self.unrecognised,
        )
        study.error_if(
            Fact("gaps", study) > 0,
            "factor_gaps",
            _(
                "A figure on a factor sheet has been deleted or turned into text. "
                "Undo that, or paste the data into a new workbook."
            ),
            None,
            "因子表完整 | The factor sheets are whole",
        )
        self.has_period = study.working(
            "has_period", "已填核算期 | Has a period", is_date(self.period_start) & is_date(self.period_end)
        )
        study.warn_if(
            self.has_period & (self.period_end < self.period_start),
            "date_outside_period",
            _("The period ends before it starts. Check both dates."),
            self.period_end,
        )

    def _declare_evidence(self) -> None:
        about = _("A row for each ledger, invoice or test report. Other tables name its id under Evidence.")
        self.evidence = table = Rows(self.scope, "evidence", "证据 | Evidence", about, 40)
        self.evidence_id = table.roles.id = table.input("id", "编号 | Id", "id", need=Need.REQUIRED)
        kind = table.input("kind", "类型 | Kind")
        details = (
            table.input("document", "文件名称 | Document"),
            table.input("date", "日期 | Date", "date"),
            table.input("custodian", "保管人 | Custodian"),
        )
        self.evidence_details = (kind, *details)
        for column in details:
            table.draft_if(
                column.blank,
                "incomplete_evidence",
                _("Each piece of evidence needs its document, date and custodian. Fill this in."),
                column,
            )
        self._evidence_key = table.key(self.evidence_id, keys.ID)
        table.unique(self.evidence_id, self._evidence_key, DUPLICATE_ID)
        self.end_row(table)

    def end_row(self, table: Rows) -> tuple[Input, Choice]:
        """The columns that every row may carry. Gives those of its evidence and its type of data."""
        roles = table.roles
        evidence = roles.evidence = table.input("evidence", "证据 | Evidence", "id", offers=self.evidence_id)
        data_type = roles.data_type = table.choice("data_type", "数据类型 | Type of data", _DATA_TYPES)
        spread = roles.uncertainty = table.number(
            "uncertainty",
            "不确定度 | Uncertainty",
            "±",
            _UNCERTAINTY,
            hint=_("Half the 95% interval, as a share of the amount."),
        )
        table.warn_if(when(spread.is_number, spread > 1, FALSE), "unlikely", VERY_UNCERTAIN, spread)
        roles.note = table.input("note", "备注 | Note")
        hint = _("Filled in by cfp-xl import: the file, the cell, the raw text and a check code. Leave it as it is.")
        roles.origin = table.input(ORIGIN, "导入来源 | Imported from", hint=hint)
        row = roles.evidence_row = table.match("evidence_row", table.key(evidence, keys.ID), self._evidence_key)
        message = _("The Evidence table has no such id. Correct it, or register it there.")
        table.error_if(evidence.given & row.missing, "unknown_reference", message, evidence)
        return evidence, data_type

    def end_ledger_row(self, table: Rows, *, repeats_at: Input | None) -> None:
        """As `end_row`, for activity data. Identical rows warn at `repeats_at`."""
        evidence, data_type = self.end_row(table)
        some = TRUE if table.none is None else ~table.none
        primary = table.working("primary", "是初级数据 | Is primary data", surely(data_type, *_PRIMARY))
        self.ledgers[table] = Ledger(
            evidence,
            data_type.input,
            primary,
            table.working("secondary", "有用量但不是初级数据 | Has an amount, and is not primary", some & ~primary),
            table.working("untyped", "没有数据类型 | Has no type of data", some & data_type.input.blank),
            table.working("proven", "有证据 | Has evidence", evidence.given),
            table.working("unproven", "缺少证据 | Lacks evidence", some & evidence.blank),
        )
        if repeats_at is not None:
            message = _(
                "This row is the same as one above. Delete it if it is a repeat, or tell them apart by a date or a "
                "note."
            )
            table.warn_if(identical(table), "identical_rows", message, repeats_at)

    def date(self, table: Rows, label: str, id: str = "date") -> Input:
        column = table.input(id, label, "date")
        year = apply(ops.YEAR, column)
        # A season may start in the year before.
        outside_year = self.year.is_number & any_of(year < self.year - 1, year > self.year)
        outside = when(self.has_period, any_of(column < self.period_start, column > self.period_end), outside_year)
        message = _("This date is outside the period. Check it, or the year and period on Study.")
        self.untimely.append(
            table.working(f"{id}_outside", "日期在核算期以外 | Is outside the period", is_date(column) & outside)
        )
        table.warn_if(self.untimely[-1], "date_outside_period", message, column)
        return column

    def switch(self, id: str, label: str | Text) -> Expr:
        """Whether the study turns a correction off."""
        options = {CORRECTED: "按更正 | corrected", PRINTED: "按原文 | as printed"}
        choice = self.switches[id] = self.study.choice(
            f"{SWITCHES}_{id}", label, options, default=CORRECTED, group=CORRECTIONS
        )
        printed = self.study.working(
            f"{id}_printed",
            Text.of("{id} 按原文 | {id} as printed", id=id),
            ~apply(ops.IS_ERROR, choice.id) & choice.is_(PRINTED),
        )
        message = _(
            "This follows the printed text, which is wrong here, so the result is for comparison only. See Departures."
        )
        self.study.warn_if(printed, "as_printed", message, choice.input)
        self.printed.append(printed)
        return printed


DUPLICATE_ID = _("This id is on another row too, case aside. Give each row its own.")
