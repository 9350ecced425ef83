"""The factors that are not the standard's: from the background library, from suppliers, and why each was chosen."""

from __future__ import annotations

from cfp_xl.blocks.background_factors import BACKGROUND
from cfp_xl.library.tables import words
from cfp_xl.locale.text import _
from cfp_xl.model.expr import DASH
from cfp_xl.report.disclosures import facts
from cfp_xl.report.report import Report
from cfp_xl.report.sections.activity import activity_table, shown, with_unit


def _background_factors(report: Report) -> None:
    subject, own = report.subject, report.subject.basics.own
    library, numbers = subject.study.factors.tables[BACKGROUND], subject.numbers(own.background.row.number)
    names, lines = subject.cells(own.name), []
    for row in subject.where(own.table, own.background.row.found & (own.uses > 0)):
        entry = library.rows[int(numbers[row]) - 1]
        name = entry[(BACKGROUND.name if subject.lang == "zh" else BACKGROUND.en).id]
        boundary, caution = (entry[column.id] for column in (BACKGROUND.boundary, BACKGROUND.caution))
        said = (subject.say(facts(words(str(text)))) if text else DASH for text in (boundary, caution))
        region = str(entry[BACKGROUND.region.id])
        lines.append(
            [names[row], str(name).removesuffix(f" · {region}"), region, str(entry[BACKGROUND.year.id]), *said]
        )
    report.table(
        "所用的背景因子 | Background factors used",
        (
            "项目 | Item",
            "背景因子 | Background factor",
            "地区 | Region",
            "年份 | Year",
            "边界 | Boundary",
            "注意 | Caution",
        ),
        lines,
        "<<<<<<",
        note=subject.say(
            _(
                "These are secondary data, whose region and route of production may differ from those of the "
                "organisation's suppliers."
            )
        ),
    )


def _supplier_factors(report: Report) -> None:
    subject, own = report.subject, report.subject.basics.own
    names = subject.cells(own.name)
    if (supplier := own.supplier) is None or own.table.roles.quantity is None:
        return
    stated = subject.where(
        own.table, (supplier.name.given | supplier.digest.given | supplier.removals.given) & (own.uses > 0)
    )
    activity_table(
        report,
        own.table,
        "供应商提供的碳足迹 | Footprints stated by suppliers",
        own.name,
        supplier.name,
        with_unit(subject, own.table.roles.quantity, "碳足迹 | Footprint"),
        shown(subject, supplier.removals, "清除量（同一单位，未扣除） | Removals (same unit, not netted)"),
        supplier.period,
        supplier.boundary,
        supplier.primary_share,
        where=stated,
        sourced=False,
    )
    digests = subject.cells(supplier.digest)
    for row in (row for row in stated if digests[row]):
        report.say("{name}：SHA-256 {digest} | {name}: SHA-256 {digest}", "Note", name=names[row], digest=digests[row])


def _reasons(report: Report) -> None:
    own = report.subject.basics.own
    assert own.table.roles.evidence is not None
    columns = (own.name, shown(report.subject, own.cited, own.source.label), own.reason, own.table.roles.evidence)
    caption = "选用自有因子的理由 | Why own factors were chosen"
    activity_table(report, own.table, caption, *columns, where=own.reason.given & (own.uses > 0), sourced=False)


def write(report: Report) -> None:
    _background_factors(report)
    _supplier_factors(report)
    _reasons(report)
