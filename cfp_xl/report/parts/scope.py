"""What a study covers and how: its method, period, cut-offs, allocation, electricity and records."""

from __future__ import annotations

import re
from collections.abc import Iterable

from cfp_xl.blocks.allocation import Allocation
from cfp_xl.blocks.electricity import Grid
from cfp_xl.blocks.factors import CUT_OFF
from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Computed
from cfp_xl.model.rows import Rows
from cfp_xl.report.blocks import Paragraph, Words
from cfp_xl.report.figures import plain
from cfp_xl.report.parts.ledgers import TOTAL, ledger
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.subject import Subject, column_of, table_named

UNRECORDED = "没有记录 | None is recorded"


def total_named(subject: Subject, id: str) -> Computed:
    return next(column for column in subject.standard.totals.computed if column.id == id)


def edition(subject: Subject) -> Text:
    """To stand inside a sentence."""
    named = subject.standard.edition
    return Text(named.zh, named.en[0].lower() + named.en[1:])


def basis(subject: Subject) -> str:
    return subject.say("本报告{it}。 | This report is prepared {it}.", it=edition(subject))


def method(report: Report, approach: str) -> None:
    report.blocks.append(Paragraph(basis(report.subject)))
    report.say(approach)
    report.say(
        "标准原文有误、有疑点或未作规定之处列于附件 1，并给出各项更正对结果的影响。"
        " | Annex 1 lists each place where the printed standard is wrong, doubtful or silent, and the effect of each correction."
    )


def dates(subject: Subject) -> Words:
    start, end = subject.stated("period_start"), subject.stated("period_end")
    return subject.sentence("{start} 至 {end} | {start} to {end}", start=start, end=end)


def period(report: Report) -> None:
    subject = report.subject
    report.say(
        "核算年份为 {year} 年，数据覆盖 {start} 至 {end}。 | The year of the account is {year}, and its data run from {start} to {end}.",
        year=subject.stated("year"),
        start=subject.stated("period_start"),
        end=subject.stated("period_end"),
    )


def exclusions(subject: Subject) -> list[list[str]]:
    """Each one's item, estimate, share and reason."""
    table = table_named(subject, "exclusions")
    columns = (subject.cells(column_of(table, id)) for id in ("item", "emissions", "share", "reason"))
    return [list(row) for row in zip(*columns, strict=True)]


def cut_off(report: Report) -> None:
    # An exclusion belongs to no single orchard.
    subject = report.subject.whole
    single, together = (f"{plain(subject.evaluation.numbers(CUT_OFF[id])[0] * 100)}%" for id in ("single", "together"))
    report.say(
        "一项排放低于排放总量（含舍去项，未扣清除，未分配）的 {single} 时方可舍去，舍去的各项合计不超过 {together}。"
        " | A source may be left out only if it is under {single} of gross emissions, and all such sources together may not pass {together}. Gross emissions here include the exclusions, before removals and allocation.",
        single=single,
        together=together,
    )
    report.statement("cut_off_note")
    rows = exclusions(subject)
    if not rows:
        report.say("本研究没有声明舍去项。 | The study declares no exclusion.")
        return
    excluded, share = total_named(subject, "excluded"), total_named(subject, "excluded_share")
    if report.subject.part is not None:
        report.say(
            "下表是整个研究的舍去项，没有分摊到本报告。 | These are the whole study's exclusions, and are not apportioned to this report."
        )
    if any(one.code == "cut_off" for one in subject.problems):
        message = "舍去项合计占 {share}。它们不符合上述准则，定稿前须把较大的几项计入。 | The exclusions come to {share}. They do not meet these criteria, and the larger ones must be counted before the report is final."
        report.say(message, "Notice", share=subject.written(share))
    else:
        report.say(
            "舍去项合计占 {share}，符合上述准则。 | The exclusions come to {share}, and meet these criteria.",
            share=subject.written(share),
        )
    summed = len(rows) > 1
    report.table(
        "舍去项 | Exclusions",
        ("项目 | Item", in_unit("估计排放量 | Estimate", excluded.unit), "占比 | Share", "理由 | Reason"),
        [*rows, *[[subject.say(TOTAL), subject.written(excluded), subject.written(share), ""]] * summed],
        "<>><",
        totals=[-1] * summed,
    )


def allocation_rule(subject: Subject, allocation: Allocation, shared: str) -> Text:
    """`shared` says what is allocated."""
    if not subject.holds(column_of(subject.standard.study, "has_coproducts")):
        return Text.of(
            "没有副产品，所以无须分配，全部排放计入本产品。 | There is no co-product, so nothing is allocated and the product bears all emissions."
        )
    if not subject.holds(allocation.applies):
        return Text.of(
            "有副产品，但本研究不作分配，全部排放计入主产品。 | There are co-products, but the study allocates nothing to them, and the main product bears all emissions."
        )
    basis = (
        "经济价值（质量乘以单价） | economic value, which is mass times price"
        if subject.holds(allocation.by_value)
        else "质量 | mass"
    )
    return Text.of(
        "主产品与副产品按{basis}分配，主产品承担 {share}。{shared} | Emissions are allocated between the main product and its co-products by {basis}, and the main product bears {share}. {shared}",
        basis=Text.of(basis),
        share=subject.written(total_named(subject, "allocation_share")),
        shared=Text.of(shared),
    )


def electricity(report: Report, grid: Grid, tables: Iterable[Rows]) -> None:
    """`tables` are those whose rows may take the grid's factor."""
    subject = report.subject
    if any(subject.where(table, column_of(table, "on_grid")) for table in tables):
        report.say(
            "网电采用“{grid}”的因子 {factor} {unit}。指明电源或有自有因子的电力采用各自的因子。计算中没有另行扣减绿证或抵消量。"
            " | Electricity from the grid takes the factor “{grid}”, {factor} {unit}. Electricity with a named source or an own factor takes that one instead. Nothing further is deducted for certificates or offsets.",
            grid=subject.chosen(grid.choice),
            factor=subject.cells(grid.factor)[0],
            unit=grid.factor.unit,
        )
    else:
        report.say(
            "本研究没有用到因子库的电网因子；如有用电，采用指明电源的因子或自有因子。计算中没有另行扣减绿证或抵消量。"
            " | The study uses none of the library's grid factors. Any electricity takes its named source's factor or an own one. Nothing further is deducted for certificates or offsets."
        )


def evidence(report: Report) -> None:
    """One orchard's report names only what its own rows cite."""
    subject, table = report.subject, table_named(report.subject, "evidence")
    rows = subject.where(table)
    if subject.part is not None:
        citing = (one for other in subject.standard.tables for one in other.computed if one.id == "evidence_row")
        cited = {number for column in citing for number in subject.numbers(column)}
        rows = [row for row, position in enumerate(subject.numbers(table.position)) if position in cited]
    if rows:
        columns = ("id", "kind", "document", "date", "custodian")
        ledger(report, table, "证据清单 | Register of evidence", *columns, where=rows, sourced=False)
    else:
        report.say("证据清单：{gap} | Register of evidence: {gap}", gap=subject.gap(table.title))


def records(report: Report) -> None:
    report.stated("records")
    evidence(report)


def units(report: Report) -> None:
    """A Chinese reader knows them."""
    subject = report.subject
    columns = (one for table in subject.standard.tables for one in table.inputs if one.id.endswith("unit"))
    typed = {word for column in columns for unit in set(subject.cells(column)) for word in re.findall("[a-z]+", unit)}
    if subject.lang == "en" and typed & {"mu", "jin"}:
        report.blocks.append(
            Paragraph("Some records are in Chinese units: 15 mu make a hectare (hm²), and a jin is 0.5 kg.", "Note")
        )
