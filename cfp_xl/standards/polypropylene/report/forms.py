"""Forms A.1 to A.5 filled in, for the archive."""

from __future__ import annotations

from cfp_xl.locale.text import Text, _
from cfp_xl.report.report import Report
from cfp_xl.report.sections.activity import activity_table, own_inputs, recorded
from cfp_xl.standards.polypropylene.model import Model


def write(model: Model, report: Report) -> None:
    settings, gases, utilities, materials = model.settings, model.gases, model.utilities, model.materials
    transport = model.transport
    subject, table = report.subject, materials.table
    amount = (materials.name, materials.role.input, recorded(subject, table))
    activity_table(
        report,
        table,
        "A.1 物料平衡：投入 | A.1 Material balance: what enters",
        *amount,
        where=materials.enters,
        total=materials.tonnes,
    )
    activity_table(report, table, "包装材料 | Packaging materials", *own_inputs(subject, table), where=materials.packs)
    leaving = materials.role.is_("product", "coproduct", "waste")
    activity_table(
        report,
        table,
        "A.1 物料平衡：产出 | A.1 Material balance: what leaves",
        *amount,
        where=leaving,
        total=materials.tonnes,
    )
    if subject.where(table, materials.amount.some & ~materials.amount.unit.measures("mass")):
        report.say(
            _("What is not recorded by mass shows a mass of 0, and stays out of the totals."),
            "Note",
        )
    for rows in (utilities.table, utilities.steam, model.fuels.table):
        activity_table(
            report, rows, Text.of("A.2 能源消耗：{of} | A.2 Energy: {of}", of=rows.title), *own_inputs(subject, rows)
        )
    activity_table(
        report,
        table,
        "A.3 物料的含碳量 | A.3 Carbon in the materials",
        materials.name,
        materials.role.input,
        materials.carbon_used,
        where=materials.balanced,
    )
    if stated := subject.given(settings.stated_process.id):
        report.fields((settings.stated_process.label, f"{stated} {settings.stated_process.unit}"))
    activity_table(
        report, table, "A.4 废弃物 | A.4 Waste", materials.name, recorded(subject, table), where=materials.waste
    )
    activity_table(report, transport.table, "A.5 运输 | A.5 Transport", *own_inputs(subject, transport.table))
    for rows in (gases.releases, gases.recovery):
        activity_table(report, rows, rows.title, *own_inputs(subject, rows))
