"""What a study covers and how: its method, period, cut-offs, allocation and records."""

from __future__ import annotations

import re
from collections.abc import Sequence

from cfp_xl.blocks.allocation import Allocation
from cfp_xl.blocks.factors import CUT_OFF
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Column
from cfp_xl.model.expr import Expr
from cfp_xl.model.rows import Rows
from cfp_xl.report.blocks import Words
from cfp_xl.report.figures import plain
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.sections.activity import TOTAL, activity_table
from cfp_xl.report.subject import Subject

_MOST_NAMED = 8
ALLOCATION = Text.of("分配 | Allocation")


def edition(subject: Subject) -> Text:
    """The standard's edition, in lower case for use inside a sentence."""
    named = subject.standard.edition
    return Text(named.zh, named.en[0].lower() + named.en[1:])


def basis(subject: Subject) -> str:
    return subject.say(_("This report is prepared {it}."), it=edition(subject))


def method(report: Report, approach: str | Text) -> None:
    report.paragraph(basis(report.subject))
    report.say(approach)
    report.say(
        _(
            "Annex 1 lists each place where the printed standard is wrong, doubtful or silent, and the effect of each "
            "correction."
        )
    )


def dates(subject: Subject) -> tuple[str, Words]:
    """The period, as a line of fields."""
    start, end = subject.stated(subject.basics.period_start), subject.stated(subject.basics.period_end)
    return "核算期 | Period", subject.sentence("{start} 至 {end} | {start} to {end}", start=start, end=end)


def period(report: Report) -> None:
    subject = report.subject
    report.say(
        _("The year of the account is {year}, and its data run from {start} to {end}."),
        year=subject.stated(subject.basics.year),
        start=subject.stated(subject.basics.period_start),
        end=subject.stated(subject.basics.period_end),
    )


def exclusions(subject: Subject) -> list[list[str]]:
    """Each exclusion's item, estimate, share and reason."""
    block = subject.basics.exclusions
    columns = map(subject.cells, (block.item, block.emissions, block.share, block.reason))
    return [list(row) for row in zip(*columns, strict=True)]


def cut_off(report: Report) -> None:
    # An exclusion belongs to no single orchard.
    subject = report.subject.whole
    single, together = (f"{plain(subject.evaluation.numbers(CUT_OFF[id])[0] * 100)}%" for id in ("single", "together"))
    report.say(
        _(
            "A source may be left out only if it is under {single} of gross emissions, and all such sources together "
            "may not pass {together}. Gross emissions here include the exclusions, before removals and allocation."
        ),
        single=single,
        together=together,
    )
    report.statement(report.subject.basics.requirements.cut_off_note)
    rows = exclusions(subject)
    if not rows:
        report.say(_("The study declares no exclusion."))
        return
    excluded, share = subject.basics.exclusions.total, subject.basics.exclusions.total_share
    if report.subject.part is not None:
        report.say(_("These are the whole study's exclusions, and are not apportioned to this report."))
    if subject.result.headline is None:
        report.say(
            _("The whole study is not yet complete, so the exclusions cannot yet be held to these criteria."), "Notice"
        )
    elif any(finding.code == "cut_off" for finding in subject.problems):
        message = _(
            "The exclusions come to {share}. They do not meet these criteria, and the larger ones must be counted "
            "before the report is final."
        )
        report.say(message, "Notice", share=subject.written(share))
    else:
        report.say(
            _("The exclusions come to {share}, and meet these criteria."),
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


def allocation_rule(subject: Subject, allocation: Allocation, shared: str | Text) -> Text:
    """`shared` says what is allocated."""
    if not subject.holds(allocation.has_coproducts):
        return _("There is no co-product, so nothing is allocated and the product bears all emissions.")
    if not subject.holds(allocation.applies):
        return _(
            "There are co-products, but the study allocates nothing to them, and the main product bears all emissions."
        )
    basis = _("economic value, which is mass times price") if subject.holds(allocation.by_value) else "质量 | mass"
    return _(
        "Emissions are allocated between the main product and its co-products by {basis}, and the main product bears "
        "{share}. {shared}",
        basis=Text.of(basis),
        share=subject.written(allocation.main_share),
        shared=Text.of(shared),
    )


def evidence(report: Report) -> None:
    """One orchard's report names only what its own rows cite."""
    subject, basics = report.subject, report.subject.basics
    table = basics.evidence
    rows = subject.where(table)
    if subject.part is not None:
        links = (other.roles.evidence_row for other in subject.standard.tables)
        cited = {number for link in links if link is not None for number in subject.numbers(link.number)}
        rows = [row for row, position in enumerate(subject.numbers(table.position)) if position in cited]
    if rows:
        columns = (basics.evidence_id, *basics.evidence_details)
        activity_table(report, table, "证据清单 | Register of evidence", *columns, where=rows, sourced=False)
    else:
        report.say("证据清单：{gap} | Register of evidence: {gap}", gap=subject.gap(table.title))


def records(report: Report) -> None:
    report.stated(report.subject.basics.texts.records)
    evidence(report)


def units(report: Report) -> None:
    """Explain the mu and the jin, in an English report that uses them."""
    subject = report.subject
    columns = (column for table in subject.standard.tables for column in table.inputs if column.is_unit)
    typed = {word for column in columns for unit in set(subject.cells(column)) for word in re.findall("[a-z]+", unit)}
    if subject.lang == "en" and typed & {"mu", "jin"}:
        report.paragraph("Some records are in Chinese units: 15 mu make a hectare (hm²), and a jin is 0.5 kg.", "Note")


def named(subject: Subject, column: Column, where: Expr | None = None) -> list[str]:
    """For the boundary figure: the distinct items of the rows that do not state "none"."""
    table = column.table
    assert isinstance(table, Rows)
    states_none = set(() if table.none is None else subject.where(table, table.none))
    cells = subject.cells(column)
    return list(
        dict.fromkeys(cells[row] for row in subject.where(table, where) if row not in states_none and cells[row])
    )


def outputs(subject: Subject, allocation: Allocation, coproducts: Sequence[str]) -> list[tuple[Text, str]]:
    """For the boundary figure: what leaves the system, and what each bears."""
    product, share = subject.given(subject.basics.product), subject.written(allocation.main_share)
    if not coproducts:
        return [(Text.of("产品 | Product"), product)] * bool(product)
    bears = subject.say("（承担 {share}） |  (bears {share})", share=share)
    others = subject.say(
        "（承担其余） |  (bear the rest)" if subject.holds(allocation.applies) else "（不分配） |  (bear none)"
    )
    return [
        (Text.of("产品 | Product"), (product or subject.say("主产品 | the main product")) + bears),
        (Text.of("副产品 | Co-products"), subject.some_of(coproducts, _MOST_NAMED) + others),
    ]
