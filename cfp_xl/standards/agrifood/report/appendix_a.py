"""Appendix A filled in: its lines in their printed order and units, with a column for each record."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Column
from cfp_xl.model.expr import DASH, any_of
from cfp_xl.model.rows import Rows
from cfp_xl.report.blocks import Words
from cfp_xl.report.figures import measured
from cfp_xl.report.report import Report
from cfp_xl.report.sections.activity import DATA_SOURCE, activity_table, amount_used, data_sources, own_inputs, shown
from cfp_xl.report.subject import Subject, column_of
from cfp_xl.standards.agrifood.model import Model

_ACROSS = 4
_BEYOND = _("Activity data (beyond the standard, before allocation)")
_DATE, _PER_HECTARE = "年/月/日 | date", "kWh, kg, L, m³ /hm²"


class Line(NamedTuple):
    """`cells` has one for every row of its table."""

    label: str
    unit: str
    cells: Sequence[str]


class Group(NamedTuple):
    """The lines that one record fills, and the rows of `table` that are such records."""

    table: Rows
    rows: Sequence[int]
    lines: Sequence[Line]


def _nutrients(model: Model, subject: Subject) -> list[str]:
    fertiliser = model.fertiliser
    rates = [(nutrient, subject.numbers(column)) for nutrient, column in fertiliser.pure.items()]
    return [
        "\n".join(f"{nutrient} {measured(rate[row])}" for nutrient, rate in rates if rate[row]) or "0"
        for row in range(subject.size(fertiliser.table))
    ]


def _pesticide_rates(model: Model, subject: Subject) -> list[str]:
    """The model charges the active ingredient, which is the product itself where all of it is active."""
    table = model.supplies.pesticides
    if not subject.size(table):
        return []
    pure = subject.evaluation.varied({column_of(table, "active"): np.ones((1, subject.size(table)))})
    amounts, scales = (np.ravel(pure.numbers(column_of(table, id))) for id in ("factor_amount", "factor_per_scale"))
    rates = (amounts * scales).tolist()
    measures = subject.texts(column_of(table, "unit_measure"))
    return [
        f"{measured(rate)} {'L' if measure == 'volume' else 'kg'}/hm²" if rate else "0"
        for rate, measure in zip(rates, measures, strict=True)
    ]


def _cultivation(model: Model, subject: Subject) -> list[Group]:
    plots, energy, fertiliser = model.plots, model.energy, model.fertiliser

    def typed(table: Rows, id: str) -> Sequence[str]:
        return shown(subject, column_of(table, id)).cells

    def amounts(column: Column) -> list[str]:
        return [measured(number) for number in subject.numbers(column)]

    def of(table: Rows, *lines: Line, use: str | None = None) -> Group:
        return Group(table, subject.where(table, None if use is None else energy.use.is_(use)), lines)

    feeding, field, spraying, soil = fertiliser.table, energy.field, model.supplies.pesticides, model.sinks.soil
    used = amount_used(subject, field).cells
    carbon = [
        start and f"{start} → {end}"
        for start, end in zip(typed(soil, "soc_start"), typed(soil, "soc_end"), strict=True)
    ]
    return [
        of(
            plots.table,
            Line("种植面积 | Area planted", "hm²", amounts(plots.hectares)),
            Line("收获时间 | Date of harvest", _DATE, typed(plots.table, "harvest_date")),
            Line("产量 | Yield", "kg/hm²", amounts(plots.harvest_per_ha)),
        ),
        of(
            feeding,
            Line("施肥时间 | Date of fertilising", _DATE, typed(feeding, "date")),
            Line("肥料类型 | Fertiliser", DASH, typed(feeding, "name")),
            Line("施肥方式 | Method of application", DASH, typed(feeding, "method")),
            Line("单位面积肥料施用量 | Rate of fertiliser", "kg/hm²", amounts(fertiliser.rate)),
            Line("折纯量 | Pure nutrient", "kg/hm²", _nutrients(model, subject)),
        ),
        of(
            field,
            Line("灌溉时间 | Date of irrigation", _DATE, typed(field, "date")),
            Line("灌溉量 | Water applied", "m³/hm²", typed(field, "water_m3_per_ha")),
            Line("灌溉耗能类型 | Energy for irrigation", DASH, typed(field, "energy")),
            Line("灌溉耗能 | Its amount", _PER_HECTARE, used),
            use="irrigation",
        ),
        of(
            spraying,
            Line("病虫草害防治时间 | Date of pest control", _DATE, typed(spraying, "date")),
            Line("防治方法 | Method of control", DASH, typed(spraying, "method")),
            Line("农药类型 | Pesticide", DASH, typed(spraying, "name")),
            Line("农药用量 | Rate of pesticide", "L, kg /hm²", _pesticide_rates(model, subject)),
        ),
        of(
            field,
            Line("农机使用时间 | Date of machine work", _DATE, typed(field, "date")),
            Line("机具类型 | Machine", DASH, typed(field, "machine")),
            Line("能源类型 | Energy", DASH, typed(field, "energy")),
            Line("能源消耗量 | Energy used", _PER_HECTARE, used),
            use="machinery",
        ),
        of(
            soil,
            Line("土壤容重 | Bulk density of the soil", "g/cm³", typed(soil, "bulk_density")),
            Line("土壤有机碳含量 | Soil organic carbon", "g/kg", carbon),
        ),
    ]


def _plant(model: Model, subject: Subject) -> list[tuple[str, Group]]:
    energy = model.energy
    machines, packs = energy.machines, model.supplies.packaging
    kind, used = shown(subject, energy.machine_kind).cells, amount_used(subject, machines).cells
    throughput = subject.cells(energy.throughput)
    processing = (
        Line("机器类型 | Machine", DASH, subject.cells(column_of(machines, "machine"))),
        Line("功率 | Power", "kW", subject.cells(energy.power)),
        Line("能源类型 | Energy", DASH, kind),
        Line("能源消耗量 | Energy used", "kWh, kg, L, m³", used),
        Line("单位时间加工量 | Throughput", "kg/h", throughput),
    )
    materials = (
        Line("包装材料类型 | Packaging material", DASH, shown(subject, column_of(packs, "name")).cells),
        Line("包装材料用量 | Material used", "kg", amount_used(subject, packs).cells),
    )
    packing = (
        Line("包装机器能源类型 | Energy for packing", DASH, kind),
        Line("包装机器能源消耗量 | Energy used in packing", "kWh, kg, L, m³", used),
        Line("包装机单位时间包装量 | Throughput in packing", "kg/h", throughput),
    )
    return [
        ("加工阶段 | Processing", Group(machines, subject.where(machines, energy.stage.is_("processing")), processing)),
        ("包装阶段 | Packaging", Group(packs, subject.where(packs), materials)),
        ("包装阶段 | Packaging", Group(machines, subject.where(machines, energy.stage.is_("packaging")), packing)),
    ]


def _form(report: Report, caption: Text, groups: Sequence[tuple[str, Group]], note: str | Text) -> None:
    """A group with more records than fit across is repeated below itself."""
    subject, across = report.subject, min(_ACROSS, max(1, *(len(group.rows) for _stage, group in groups)))
    rows: list[list[Words]] = []
    starts = []
    for stage, group in groups:
        for first in range(0, max(len(group.rows), 1), across):
            records = group.rows[first : first + across]
            starts.append(len(rows))
            for index, line in enumerate(group.lines):
                unit = subject.say(line.unit) if line.unit == _DATE else line.unit
                cells = [line.cells[row] or DASH for row in records] or [DASH]
                rows.append(
                    [
                        subject.say(stage) * (index == 0),
                        subject.say(line.label),
                        unit,
                        *cells,
                        *[""] * (across - len(cells)),
                    ]
                )
    report.table(
        caption,
        ("阶段 | Stage", "类型 | Item", "单位 | Unit", *["记录 | Record"] * across),
        rows,
        "<" * (3 + across),
        groups=starts,
        note=subject.say(note),
    )


def _sourced(subject: Subject, group: Group) -> Group:
    line = Line(str(DATA_SOURCE), DASH, data_sources(subject, group.table))
    return group._replace(lines=[*group.lines, line]) if group.rows else group


def write(model: Model, report: Report) -> None:
    settings, plots, energy, sinks = model.settings, model.plots, model.energy, model.sinks
    supplies = model.supplies
    subject = report.subject
    groups = [_sourced(subject, group) for group in _cultivation(model, subject)]
    owners = {group.table: subject.numbers(column_of(group.table, "plot_row")) for group in groups[1:]}
    owners[plots.table] = positions = subject.numbers(plots.table.position)
    for position, id, crop in zip(positions, subject.cells(plots.land.id), subject.cells(plots.crop), strict=True):
        own = [
            group._replace(rows=[row for row in group.rows if owners[group.table][row] == position]) for group in groups
        ]
        _form(
            report,
            Text.of("种植阶段：地块 {id}，{crop} | Cultivation: plot {id}, {crop}", id=id, crop=crop),
            [("种植阶段 | Cultivation", group) for group in own],
            _("Each record has a column, and a dash means that nothing is recorded. Soil carbon is before → after."),
        )
    _form(
        report,
        Text.of("加工和包装阶段 | Processing and packaging"),
        [(stage, _sourced(subject, group)) for stage, group in _plant(model, subject)],
        _("Packing energy is a total, as eq 22 takes it, and not per hectare as Appendix A prints it."),
    )
    report.heading("附录 A 以外的数据 | Data beyond Appendix A", 2)
    report.fields(
        *((column.label, f"{subject.cells(column)[0]} kg") for column in (settings.raw_kg, settings.product_kg))
    )
    activity_table(
        report,
        plots.table,
        "各地块的其他数据 | More on each plot",
        shown(subject, plots.land.id, "地块 | Plot"),
        plots.system.input,
        plots.delivered,
        plots.returned,
        *plots.residue,
        plots.dry_matter,
        plots.ef_direct,
        plots.ef_ch4,
        sourced=False,
    )
    spraying, machines = supplies.pesticides, energy.machines
    active = subject.where(spraying, column_of(spraying, "active") > 0)
    caption: str | Text = "农药的有效成分 | Active ingredient in the pesticides"
    activity_table(report, spraying, caption, "plot", "date", "name", "active", where=active, sourced=False)
    caption = "按功率估算的耗能 | Energy worked out from power"
    rated = (energy.power, energy.throughput, energy.mass)
    activity_table(
        report,
        machines,
        caption,
        "stage",
        "machine",
        *rated,
        where=energy.metered.blank & energy.mass.given,
        sourced=False,
    )
    packs = supplies.packaging
    for table, name in ((machines, "machine"), (packs, "name")):
        more = [column for column in table.inputs if column.id in ("piece_g", "sku", "supply")]
        caption = Text.of("{of}的其他数据 | More on {of}", of=table.title)
        activity_table(
            report, table, caption, name, *more, where=any_of(*(column.given for column in more)), sourced=False
        )
    added = (model.paddies.table, model.purchases.table, model.skus.table, model.supplement.table)
    for table in (supplies.materials, sinks.trees, sinks.litter, sinks.soil, settings.coproducts, *added):
        caption = _BEYOND if table is model.supplement.table else table.title
        activity_table(report, table, caption, *own_inputs(subject, table), sourced=table is not model.skus.table)
