"""What every study has: its form of settings and texts, its evidence register, and the columns that end each row."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from cfp_xl.blocks.requirements import Requirements
from cfp_xl.blocks.scenarios import Scenarios
from cfp_xl.blocks.texts import Texts
from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Choice, Computed, Input, Need
from cfp_xl.model.expr import FALSE, TRUE, Expr, Fact, Writer, apply, when
from cfp_xl.model.form import Form
from cfp_xl.model.formula import Formulas, literal
from cfp_xl.model.input_checks import EARLIEST_DATE, LATEST_DATE, is_date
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
PRIMARY = ("measured", "ledger", "invoice")
_UNCERTAINTY = Domain(_("a fraction of 0 or more (±10% is 0.1)"), low=0, percent=True)
VERY_UNCERTAIN = _("This uncertainty is over ±100%. Check it: ±2% is 0.02.")
DUPLICATE_ID = _("This id is on another row too, case aside. Give each row its own.")
ORIGIN, JUSTIFICATION = "origin", "justification"
_ANSWER = Text.of("疑点答复 | Justification")


def identical(table: Rows) -> Expr:
    """Whether an earlier row says the same, wherever it was imported from."""
    return table.repeats("content", *(column for column in table.inputs if column.id not in (ORIGIN, JUSTIFICATION)))


class Shortfall(NamedTuple):
    """The input that some rows should have filled in otherwise, those rows' flag, and their count."""

    column: Input
    flag: Computed
    rows: Computed


@dataclass(frozen=True)
class DataQuality:
    """Of a table of activity data: the flags of the rows that rest on good data, and what the others lack."""

    primary: Computed
    proven: Computed
    secondary: Shortfall
    untyped: Shortfall
    unproven: Shortfall


class Basics:
    # Each of these blocks adds itself, since it needs arguments from the standard.
    own: OwnFactors
    own_factors: Rows
    grid: Grid
    exclusions: Exclusions
    # How many doubts have no justification. The common tests count them.
    open_doubts: Computed

    def __init__(self, prefix: str, requirements: Path) -> None:
        self.requirements = Requirements(requirements)
        self.scope = Scope(prefix)
        self.study = study = Form(self.scope, "study", "研究 | Study")
        self.totals = Form(self.scope, "totals", "汇总 | Totals")
        self.switches: dict[str, Choice] = {}
        # The flags of the switches that are turned, and each table's count of dates outside the period.
        self.printed: list[Computed] = []
        self.untimely: list[Computed] = []
        self.activity_tables: dict[Rows, DataQuality] = {}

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
        self.justification = study.roles.justification = self.totals.roles.justification = study.input(
            JUSTIFICATION,
            _ANSWER,
            hint=_("If Checks doubts the study as a whole and the figures are right, say why."),
            group=REPORT,
        )
        self.unrecognised = study.input(
            "unrecognised",
            "未能识别的内容 | Entries not recognised",
            "id",
            hint=_("Should be blank. It keeps what a conversion had no place for."),
            group=REPORT,
        )
        self.open_questions = study.input(
            "open_questions",
            "导入时的待答问题 | Open questions of an import",
            "id",
            hint=_("Should be blank. A question to a line: delete its line once it is settled."),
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
        study.draft_if(
            self.open_questions.given,
            "open_question",
            _(
                "The import left a question open, so the result is provisional. "
                "Settle it, then delete it from this cell."
            ),
            self.open_questions,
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
        # A season may start in the year before.
        year, known = self.year, self.year.is_number
        earliest = apply(ops.IF_ERROR, when(known, apply(ops.NEW_YEAR, year - 1), EARLIEST_DATE), EARLIEST_DATE)
        latest = apply(ops.IF_ERROR, when(known, apply(ops.NEW_YEAR, year + 1) - 1, LATEST_DATE), LATEST_DATE)
        self._days = (
            study.working(
                "first_day",
                "最早的日期 | Earliest date",
                when(self.has_period, self.period_start, earliest),
                role="index",
            ),
            study.working(
                "last_day", "最晚的日期 | Latest date", when(self.has_period, self.period_end, latest), role="index"
            ),
        )
        study.warn_if(
            self.has_period & (self.period_end < self.period_start),
            "date_outside_period",
            _("The period ends before it starts. Check both dates."),
            self.period_end,
        )

    def _declare_evidence(self) -> None:
        about = _("A row for each ledger, invoice or test report. Other tables name its id under Evidence.")
        self.evidence = table = Rows(self.scope, "evidence", "证据 | Evidence", about)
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
        table.doubt_if(when(spread.is_number, spread > 1, FALSE), "unlikely", VERY_UNCERTAIN, spread)
        roles.note = table.input("note", "备注 | Note")
        hint = _("If a figure on this row is doubted and is right, say why.")
        roles.justification = table.input(JUSTIFICATION, _ANSWER, hint=hint)
        hint = _("Filled in by an import: the file, the cell, the raw text and a check code. Leave it as it is.")
        roles.origin = table.input(ORIGIN, "导入来源 | Imported from", hint=hint)
        roles.evidence_row, unknown = table.reference("evidence_row", evidence, self._evidence_key, "inline")
        message = _("The Evidence table has no such id. Correct it, or register it there.")
        table.error_if(unknown, "unknown_reference", message, evidence)
        return evidence, data_type

    def end_activity_row(self, table: Rows, *, repeats_at: Input | None) -> None:
        """As `end_row`, for activity data. Identical rows warn at `repeats_at`."""
        evidence, data_type = self.end_row(table)
        if table.none is not None and table.roles.amount is not None and table.roles.amount.unit_input is not None:
            message = _("The amount is 0, yet it has a unit, as if a figure were lost. To state none, empty the unit.")
            table.doubt_if(table.none & table.roles.amount.unit_input.given, "unlikely", message, table.roles.amount)
        some = TRUE if table.none is None else ~table.none
        primary = table.working("primary", "初级数据 | Primary", data_type.is_(*PRIMARY), cell="none")

        def rows_with(formulas: Formulas, column: Input | None = None, *texts: str) -> str:
            whole, amount = formulas.references.whole, table.roles.amount
            used = f"{whole(table.used)},1" + ("" if amount is None else f',{whole(amount)},"<>0"')
            if column is None:
                return f"COUNTIFS({used})"
            return "(" + "+".join(f"COUNTIFS({used},{whole(column)},{literal(text)})" for text in texts) + ")"

        def shortfall(id: str, label: str, column: Input, holds: Expr, write: Writer) -> Shortfall:
            flag = table.working(id, label, some & holds, cell="none")
            return Shortfall(column, flag, table.tallied(flag, write))

        typed = data_type.input
        self.activity_tables[table] = DataQuality(
            primary,
            table.working("proven", "有证据 | Has evidence", evidence.given, cell="none"),
            shortfall(
                "secondary",
                "非初级数据 | Not primary",
                typed,
                ~primary,
                lambda formulas: (
                    f"{rows_with(formulas)}-{rows_with(formulas, typed, *data_type.labels(formulas.lang, PRIMARY))}"
                ),
            ),
            shortfall(
                "untyped",
                "缺数据类型 | Without a type",
                typed,
                typed.blank,
                lambda formulas: rows_with(formulas, typed, ""),
            ),
            shortfall(
                "unproven",
                "缺少证据 | Without evidence",
                evidence,
                evidence.blank,
                lambda formulas: rows_with(formulas, evidence, "", " ", "  "),
            ),
        )
        if repeats_at is not None:
            message = _(
                "This row is the same as one above. Delete it if it is a repeat, or tell them apart by a date or a "
                "note."
            )
            table.warn_if(identical(table), "identical_rows", message, repeats_at)

    def date(self, table: Rows, label: str, id: str = "date") -> Input:
        column = table.input(id, label, "date")
        first_day, last_day = self._days
        outside = is_date(column) & ((column < first_day) | (column > last_day))
        flag = table.working(f"{id}_outside", "期外日期 | Dates outside the period", outside, cell="inline")

        def counted(formulas: Formulas) -> str:
            dates = formulas.references.whole(column)
            known = f'{dates},">={EARLIEST_DATE}",{dates},"<={LATEST_DATE}"'
            within = f'{dates},">="&{formulas(first_day)},{dates},"<="&{formulas(last_day)}'
            return f"COUNTIFS({known})-COUNTIFS({within})"

        self.untimely.append(table.tallied(flag, counted))
        message = _("This date is outside the period. Check it, or the year and period on Study.")
        table.warn_if(flag, "date_outside_period", message, column)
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
            choice.is_(PRINTED),
        )
        message = _(
            "This follows the printed text, which is wrong here, so the result is for comparison only. See Departures."
        )
        self.study.warn_if(printed, "as_printed", message, choice.input)
        self.printed.append(printed)
        return printed
