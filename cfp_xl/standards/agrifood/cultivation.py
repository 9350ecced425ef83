"""Each plot's emissions and removals per hectare (eq 2 to 9 and 16)."""

from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.expr import Expr, plus, when
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood import factors as f
from cfp_xl.standards.agrifood.inputs import Inputs


class Cultivation:
    def __init__(self, inputs: Inputs) -> None:
        settings, plots, paddies = inputs.settings, inputs.plots, inputs.paddies
        fertiliser, energy, supplies, sinks = inputs.fertiliser, inputs.energy, inputs.supplies, inputs.sinks
        table, land = plots.table, plots.land
        settings.grid.warn_of_old_factors()
        land.collect(settings.own)
        land.draft_without(fertiliser.owner)
        land.draft_without(energy.owner)

        def _used(measured: Input, listed: Expr, absent: Expr | None = None) -> Computed:
            label = Text.of("所用{of} | {of}, as used", of=measured.label)
            used = table.value(
                f"{measured.id}_used",
                label,
                measured.otherwise(listed),
                measured.unit,
                "factor",
                symbol=measured.symbol,
                own=measured.given,
                digits=4,
            )
            used.absent = absent
            return used

        def _nitrogen(id: str, label: str, synthetic: int) -> Computed:
            return table.value(
                id,
                label,
                land.sum_of(fertiliser.pure["N"], (fertiliser.product.synthetic, synthetic)),
                eq.N_PER_HA,
                symbol=id.upper(),
            )

        self.f_sn = f_sn = _nitrogen("f_sn", "化肥氮 | Synthetic N", 1)
        self.f_on = f_on = _nitrogen("f_on", "有机肥氮 | Organic N", 0)
        self.index, self.residue_n, self.root_shoot = (
            _used(measured, plots.crop_row[listed], plots.returned.blank)
            for measured, listed in zip(plots.residue, f.RESIDUE, strict=True)
        )
        straw = (plots.harvest_per_ha, self.index, self.residue_n, plots.returned, self.root_shoot)
        self.f_st = f_st = table.value(
            "f_st",
            eq.straw_n.title,
            when(
                plots.returned.blank,
                0,
                when(plots.dry_matter.blank, eq.straw_n(*straw), eq.straw_n_dry(*straw, plots.dry_matter)),
            ),
            eq.N_PER_HA,
            symbol=eq.straw_n.symbol,
        )

        self.ef_direct = _used(plots.ef_direct, settings.n2o_region[f.DIRECT_N2O.values])
        n2o_direct = table.result(
            "n2o_direct", eq.n2o_direct(f_sn, f_on, f_st, self.ef_direct, settings.gwp_n2o), role="figure"
        )
        self.frac_sn = table.value(
            "frac_sn",
            "化肥氮挥发比例 | Share of synthetic N volatilised",
            when(
                settings.by_fertiliser & (f_sn > 0),
                land.sum_of(fertiliser.volatilised, (fertiliser.product.synthetic, 1)) / f_sn,
                settings.frac_synthetic,
            ),
            role="factor",
            symbol="Frac_SN",
            digits=4,
        )
        volatilised = table.result(
            "n2o_volatilised",
            eq.n2o_vol(f_sn, f_on, self.frac_sn, settings.frac_organic, settings.ef_volatilisation, settings.gwp_n2o),
            role="figure",
        )
        leached = table.result(
            "n2o_leached",
            eq.n2o_leach(f_sn, f_on, f_st, settings.frac_leaching, settings.ef_leaching, settings.gwp_n2o),
            role="figure",
        )
        n2o_indirect = table.result("n2o_indirect", eq.n2o_indirect(volatilised, leached), role="figure")
        self.n2o = table.result("n2o", eq.n2o_total(n2o_direct, n2o_indirect))

        self.ef_ch4 = _used(
            plots.ef_ch4, when(paddies.managed, land.sum_of(paddies.factor), plots.paddy_factor), ~plots.paddy
        )
        self.ch4 = ch4 = table.result("ch4", when(plots.paddy, eq.ch4_rice(self.ef_ch4, settings.gwp_ch4), 0))

        made = (fertiliser.emissions, supplies.pesticide_emissions, supplies.material_emissions)
        self.inputs = table.value(
            "inputs", eq.input_co2.title, plus(*map(land.sum_of, made)), eq.PER_HA, "result", symbol="CE_input"
        )
        self.irrigation, self.machinery = (
            table.value(
                use,
                label,
                land.sum_of(energy.field_emissions, (energy.use.id, use)),
                eq.PER_HA,
                "result",
                symbol=f"CE_{use}",
            )
            for use, label in (("irrigation", "灌溉耗能 | Irrigation"), ("machinery", "农机耗能 | Machinery"))
        )
        self.plant, self.litter, self.soil = (
            table.value(f"{sink.table.id}_sink", sink.label, land.sum_of(sink), eq.PER_HA, symbol=sink.symbol)
            for sink in (sinks.plant_sink, sinks.litter_sink, sinks.soil_sink)
        )
        self.removals = removals = table.result("removals", eq.farmland_sink(self.plant, self.litter, self.soil))
        self.net = table.result(
            "net", eq.cultivation_net(self.n2o, ch4, self.inputs, self.irrigation, self.machinery, removals)
        )

        self.sources = (n2o_direct, n2o_indirect, ch4, self.inputs, self.irrigation, self.machinery)
        self.delivered_ha = table.value(
            "delivered_ha",
            "交售部分的面积 | Area delivered from",
            plots.hectares * plots.delivered.or_default,
            "hm²",
            "working",
            short="交售面积 | Delivered area",
        )
        # What each figure per hectare comes to on the part of the plot whose harvest is delivered.
        self.delivered = {
            column: table.value(
                f"{column.id}_delivered",
                Text.of("交售部分：{of} | Delivered: {of}", of=column.label),
                column * self.delivered_ha,
                column.unit.removesuffix("/hm²"),
                "working",
                cell="inline",
            )
            for column in (plots.harvest_per_ha, *self.sources, removals, self.net)
        }

        self.on_eq8, self.on_eq8_dry = (
            table.working(id, label, plots.returned.given & holds, cell="none")
            for id, label, holds in (
                ("on_eq8", "用式 8 | Uses eq 8", plots.dry_matter.blank),
                ("on_eq8_dry", "用式 8′ | Uses eq 8′", plots.dry_matter.given),
            )
        )
        for flag, dry_matter in ((self.on_eq8, '""'), (self.on_eq8_dry, '">=0"')):
            flag.criterion = lambda formulas, _one, dry_matter=dry_matter: (
                f'{formulas.references.whole(plots.returned)},">=0",{formulas.references.whole(plots.dry_matter)},{dry_matter}'
            )
