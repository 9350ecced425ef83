"""Each plot's emissions and removals per hectare (eq 2 to 9 and 16)."""

from cfp_xl.blocks.checks import unlikely
from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.expr import Expr, plus, when
from cfp_xl.standards.agrifood import energy, fertiliser, sinks, supplies
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood import factors as f
from cfp_xl.standards.agrifood import plots as p
from cfp_xl.standards.agrifood import study as s
from cfp_xl.standards.agrifood.plots import land, plots

s.grid.warn_of_old_factors()
land.collect(s.own)
land.draft_without(fertiliser.owner)
land.draft_without(energy.owner)


def _used(measured: Input, listed: Expr, absent: Expr | None = None) -> Computed:
    label = Text.of("所用{of} | {of}, as used", of=measured.label)
    used = plots.value(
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


def _nitrogen(id: str, label: str, kind: Computed) -> Computed:
    return plots.value(id, label, land.sum_of(fertiliser.pure["N"], (kind, 1)), eq.N_PER_HA, symbol=id.upper())


f_sn = _nitrogen("f_sn", "化肥氮 | Synthetic N", fertiliser.product.synthetic)
f_on = _nitrogen("f_on", "有机肥氮 | Organic N", fertiliser.product.organic)
index, residue_n, root_shoot = (
    _used(measured, p.crop_row[listed], p.returned.blank) for measured, listed in zip(p.residue, f.RESIDUE, strict=True)
)
straw = (p.harvest_per_ha, index, residue_n, p.returned, root_shoot)
f_st = plots.value(
    "f_st",
    eq.straw_n.title,
    when(p.returned.blank, 0, when(p.dry_matter.blank, eq.straw_n(*straw), eq.straw_n_dry(*straw, p.dry_matter))),
    eq.N_PER_HA,
    symbol=eq.straw_n.symbol,
)

ef_direct = _used(p.ef_direct, s.n2o_region[f.DIRECT_N2O.values])
n2o_direct = plots.result("n2o_direct", eq.n2o_direct(f_sn, f_on, f_st, ef_direct, s.gwp_n2o), role="figure")
frac_sn = plots.value(
    "frac_sn",
    "化肥氮挥发比例 | Share of synthetic N volatilised",
    when(
        s.by_fertiliser & (f_sn > 0),
        land.sum_of(fertiliser.volatilised, (fertiliser.product.synthetic, 1)) / f_sn,
        s.frac_synthetic,
    ),
    role="factor",
    symbol="Frac_SN",
    digits=4,
)
volatilised = plots.result(
    "n2o_volatilised", eq.n2o_vol(f_sn, f_on, frac_sn, s.frac_organic, s.ef_volatilisation, s.gwp_n2o), role="figure"
)
leached = plots.result(
    "n2o_leached", eq.n2o_leach(f_sn, f_on, f_st, s.frac_leaching, s.ef_leaching, s.gwp_n2o), role="figure"
)
n2o_indirect = plots.result("n2o_indirect", eq.n2o_indirect(volatilised, leached), role="figure")
n2o = plots.result("n2o", eq.n2o_total(n2o_direct, n2o_indirect))

ef_ch4 = _used(p.ef_ch4, p.paddy_factor, ~p.paddy)
ch4 = plots.result("ch4", when(p.paddy, eq.ch4_rice(ef_ch4, s.gwp_ch4), 0))

made = (fertiliser.emissions, supplies.pesticide_emissions, supplies.material_emissions)
inputs = plots.value(
    "inputs", eq.input_co2.title, plus(*map(land.sum_of, made)), eq.PER_HA, "result", symbol="CE_input"
)
irrigation, machinery = (
    plots.value(
        use, label, land.sum_of(energy.field_emissions, (energy.use.id, use)), eq.PER_HA, "result", symbol=f"CE_{use}"
    )
    for use, label in (("irrigation", "灌溉耗能 | Irrigation"), ("machinery", "农机耗能 | Machinery"))
)
plant, litter, soil = (
    plots.value(f"{sink.table.id}_sink", sink.label, land.sum_of(sink), eq.PER_HA, symbol=sink.symbol)
    for sink in (sinks.plant_sink, sinks.litter_sink, sinks.soil_sink)
)
removals = plots.result("removals", eq.farmland_sink(plant, litter, soil))
net = plots.result("net", eq.cultivation_net(n2o, ch4, inputs, irrigation, machinery, removals))

SOURCES = (n2o_direct, n2o_indirect, ch4, inputs, irrigation, machinery)
delivered_ha = plots.value(
    "delivered_ha", "交售部分的面积 | Area delivered from", p.hectares * p.delivered.or_default, "hm²", "working"
)
# What each figure per hectare comes to on the part of the plot whose harvest is delivered.
delivered = {
    column: plots.value(
        f"{column.id}_delivered",
        Text.of("交售部分：{of} | Delivered: {of}", of=column.label),
        column * delivered_ha,
        column.unit.removesuffix("/hm²"),
        "working",
    )
    for column in (p.harvest_per_ha, *SOURCES, removals, net)
}

on_eq8 = plots.working("on_eq8", "用式 8 | Uses eq 8", p.returned.given & p.dry_matter.blank)
on_eq8_dry = plots.working("on_eq8_dry", "用式 8′ | Uses eq 8′", p.returned.given & p.dry_matter.given)
unlikely(plots, (f_sn > f.LIMITS["n_rate"]) | (f_on > f.LIMITS["n_rate"]), land.area.number)
