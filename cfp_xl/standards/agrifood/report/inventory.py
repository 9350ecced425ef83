"""The study's own processes: in the boundary figure, and machine by machine."""

from __future__ import annotations

from cfp_xl.locale.text import Text, _
from cfp_xl.report.report import Report
from cfp_xl.report.sections import (
    results,
    scope,
)
from cfp_xl.report.subject import Subject
from cfp_xl.standards.agrifood.model import Model

PROCESSING, PACKAGING = "加工 | Processing", "包装 | Packaging"
_MOST_BARS = 12


def _machines(model: Model, subject: Subject, stage: str) -> dict[str, float]:
    """Each machine's emissions. A row without a machine goes by its energy."""
    energy = model.energy
    names, kinds = subject.cells(energy.machines.input_of("machine")), subject.cells(energy.machine_kind)
    emissions, found = subject.numbers(energy.machine_emissions), dict[str, float]()
    for row in subject.where(energy.machines, energy.stage.is_(stage)):
        if name := names[row].strip() or kinds[row] * bool(emissions[row]):
            found[name] = found.get(name, 0) + emissions[row]
    return found


def boundary(model: Model, report: Report) -> None:
    settings, sinks, totals, subject = model.settings, model.sinks, model.totals, report.subject
    sunk = (sink for sink in (sinks.plant_sink, sinks.litter_sink, sinks.soil_sink) if subject.size(sink.table))
    field = [
        subject.say(column.label)
        for column in (*(source for source in totals.sources if subject.figure(source)), *sunk)
    ]
    packed = scope.named(subject, model.supplies.packaging.input_of("name"))
    bought = scope.named(subject, model.purchases.name)
    # A supplement's stages are outside the boundary too, though the report gives them apart.
    rows = model.supplement
    apart = subject.listed(
        [
            subject.say(stage.short or stage.label).lower()
            for id, stage in model.beyond.stages.items()
            if subject.where(rows.table, rows.stage.is_(id))
        ]
    )
    notes = [(Text.of("另行报告，超出标准 | Reported apart, beyond the standard"), apart)]
    report.boundary(
        [
            *[("种植 | Cultivation", field)] * bool(field or not bought),
            *[("外购原料和配料 | Bought harvest and ingredients", bought)] * bool(bought),
            (PROCESSING, [*_machines(model, subject, "processing")]),
            (PACKAGING, [*packed, *_machines(model, subject, "packaging")]),
        ],
        _("transport, retail, use and disposal."),
        [*scope.outputs(subject, settings.allocation, scope.named(subject, settings.coproduct_name)), *notes],
        "+" * bool(field and bought),
    )


def by_machine(model: Model, report: Report) -> None:
    subject, processing = report.subject, model.totals.processing
    machines = _machines(model, subject, "processing")
    if total := sum(machines.values()):
        lines = results.ranked(
            [(Text(name, name), subject.figure(processing) * kg / total) for name, kg in machines.items()]
        )
        caption = "加工环节各设备的排放 | Processing, by machine"
        results.shares(report, caption, "设备 | Machine", lines, processing)
        if len(lines) > 1:
            report.chart(caption, processing, lines[:_MOST_BARS])


def unrecorded(model: Model, subject: Subject) -> list[str]:
    """The stages that have no row at all, not even one that states "none"."""
    energy = model.energy
    processing, packing = (subject.where(energy.machines, energy.stage.is_(id)) for id in ("processing", "packaging"))
    return [PROCESSING] * (not processing) + [PACKAGING] * (not packing and not subject.size(model.supplies.packaging))
