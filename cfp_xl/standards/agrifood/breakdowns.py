"""The result by group of plots, and by machine."""

from cfp_xl.blocks.groups import Groups
from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import Expr, count, is_number, total, when
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import Listing
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood.cultivation import Cultivation
from cfp_xl.standards.agrifood.footprint import Totals
from cfp_xl.standards.agrifood.inputs import Inputs


class Breakdowns:
    def __init__(self, inputs: Inputs, cultivation: Cultivation, totals: Totals) -> None:
        settings, plots, energy = inputs.settings, inputs.plots, inputs.energy
        unsound = ~is_number(totals.footprint)

        def _line(table: Rows, id: str, label: str, value: Expr, unit: str, digits: int) -> Computed:
            return table.working(id, label, value, unit, absent=unsound, digits=digits, cell="inline")

        groups, table = Groups(plots.table, plots.group), plots.table
        harvest = _line(
            table,
            "group_harvest",
            "交售量 | Harvest delivered",
            total(cultivation.delivered[plots.harvest_per_ha], groups.same),
            "kg",
            0,
        )
        net = _line(
            table,
            "group_net",
            "净排放 | Net emissions",
            total(cultivation.delivered[cultivation.net], groups.same),
            eq.KG,
            0,
        )
        per_kg = _line(table, "group_per_kg", "每千克收获物 | Per kg harvested", net / harvest, eq.PER_KG, 3)
        per_kg.absent = unsound | harvest.eq(0)
        in_product = when(totals.grown, net / totals.harvest * totals.raw_per_product * totals.share, 0)
        self.by_group = Listing(
            Text.of("种植阶段：按分组 | Cultivation by group"),
            groups.first_row,
            (
                groups.name,
                _line(table, "group_plots", "地块数 | Plots", count(groups.same), "", 0),
                _line(
                    table,
                    "group_area",
                    "交售面积 | Area delivered",
                    total(cultivation.delivered_ha, groups.same),
                    "hm²",
                    2,
                ),
                harvest,
                net,
                per_kg,
                _line(table, "group_in_product", "计入产品 | In the product", in_product, eq.PER_KG, 3),
            ),
        )

        table, name = energy.machines, energy.machines.roles.machine
        assert name is not None
        machines = Groups(table, name)
        processing, packing = (
            _line(
                table,
                f"machine_{stage}",
                label,
                total(energy.machine_emissions, machines.same, (energy.stage.id, stage)),
                eq.KG,
                0,
            )
            for stage, label in (("processing", "加工 | Processing"), ("packaging", "包装 | Packing"))
        )
        self.by_machine = Listing(
            Text.of("加工与包装耗能：按机器 | Processing and packing by machine"),
            machines.first_row,
            (
                machines.name,
                processing,
                packing,
                _line(
                    table,
                    "machine_in_product",
                    "计入产品 | In the product",
                    (processing * totals.share + packing) / settings.product_kg,
                    eq.PER_KG,
                    3,
                ),
            ),
        )
