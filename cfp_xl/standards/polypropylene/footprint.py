"""The plant's emissions (eq 2 and 5), and the footprint of a tonne (eq 1)."""

from cfp_xl.blocks.checks import unlikely
from cfp_xl.blocks.closing import draft_without_rows, sheet, wait_for_inputs
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import Expr, count, is_number, on_edge, total
from cfp_xl.standards.polypropylene import equations as eq
from cfp_xl.standards.polypropylene import factors as f
from cfp_xl.standards.polypropylene import fuels, gases, utilities
from cfp_xl.standards.polypropylene import materials as m
from cfp_xl.standards.polypropylene import study as s
from cfp_xl.standards.polypropylene import transport as carriage

SHEETS = (
    sheet(m.table),
    sheet(utilities.table),
    sheet(utilities.steam),
    sheet(fuels.table),
    sheet(carriage.table),
    sheet(gases.releases, gases.recovery, title="其他气体与回收 | Releases, recovery"),
    sheet(s.exclusions.table),
    sheet(s.own.table),
    sheet(s.basics.evidence),
    sheet(s.basics.scenarios.table),
)
totals = s.basics.totals
s.grid.warn_of_old_factors()
totals.error_if(
    count((m.role.id, "product"), (m.sold, 1)).eq(0),
    "zero_divisor",
    _("No product is made. Add a row on Materials whose role is product and whose amount is above 0."),
    m.amount.number,
    "有产品产量 | Some product is made",
)
wait_for_inputs(s.basics, s.own, SHEETS)


def _tonnes(id: str, label: str, value: Expr) -> Computed:
    return totals.value(id, label, value, eq.T, "result")


product_t = totals.value(
    "product_t", "聚丙烯产量 | Polypropylene made", total(m.tonnes, (m.role.id, "product")), "t", symbol="G"
)
balance = totals.value("balance", "碳平衡（式 4） | Carbon balance (eq 4)", total(m.process), eq.T)
# Per tonne, so that the rounding is not lost among large flows.
totals.error_if(
    on_edge(balance / product_t) < 0,
    "negative_balance",
    _(
        "More carbon leaves than enters. Check the amounts and carbon contents, or state the process emissions on "
        "Study."
    ),
    m.carbon,
    "碳平衡不为负 | The carbon balance is not negative",
)

materials = _tonnes("materials", "原料获取 | Acquiring materials", total(m.emissions) + total(fuels.upstream_emissions))
process = _tonnes("process", "生产过程 | Process", s.stated_process.otherwise(balance) + total(gases.release_emissions))
combustion = _tonnes("combustion", "燃料燃烧 | Combustion", total(fuels.combustion))
electricity, water, gas = (
    _tonnes(kind, label, total(utilities.emissions, (utilities.kind.id, kind)))
    for kind, label in (
        ("electricity", "电力 | Electricity"),
        ("water", "水 | Water"),
        ("gas", "其他气体 | Other gases"),
    )
)
steam = _tonnes("steam", "蒸汽（净） | Steam, net", total(utilities.steam_emissions))
energy = totals.result("energy", eq.pp_energy(combustion, electricity, steam, water, gas), "能源消耗 | Energy")
transport = _tonnes("transport", "运输 | Transport", total(carriage.emissions))
recovered = _tonnes("recovered", "CO2 回收 | CO2 recovered", total(gases.recovered_co2))
emissions = totals.result(
    "emissions", eq.pp_emissions(materials, process, energy, transport, recovered), "净排放 | Net emissions"
)
gross = _tonnes("gross", "排放总量（未扣回收） | Gross emissions", emissions + recovered)
share = m.allocation.share(total(m.weight, (m.role.id, "product")), total(m.weight, (m.role.id, "coproduct")), m.price)
footprint = totals.result("footprint", eq.pp_cfp(emissions, product_t, share), digits=4)

mass_in = totals.value("mass_in", "投入的质量 | Mass that enters", total(m.tonnes, (m.enters, 1)), "t")
mass_out = totals.value("mass_out", "产出的质量 | Mass that leaves", total(m.tonnes, (m.enters, 0)), "t")
imbalance = totals.value(
    "imbalance",
    _("Mass in less mass out, over mass out"),
    (mass_in - mass_out) / mass_out,
    percent=True,
)
s.exclusions.cut_off(gross)
draft_without_rows(s.basics, count((m.role.id, "feedstock")), m.table, "原料 | feedstock")
draft_without_rows(
    s.basics, utilities.table.filled + utilities.steam.filled + fuels.table.filled, utilities.table, "能源消耗 | energy"
)
draft_without_rows(s.basics, carriage.table.filled, carriage.table, "运输阶段 | transport")

sound = is_number(footprint)
unbalanced = sound & (abs(imbalance) > f.LIMITS["imbalance"])
totals.draft_if(
    unbalanced,
    "mass_balance",
    _("The masses that enter and leave are far apart. Check the units, and whether a material is missing."),
    m.amount.number,
    "物料大致平衡 | The masses roughly balance",
)
totals.warn_if(
    sound & (recovered > process + combustion),
    "unlikely",
    _("More CO2 is recovered than the plant makes. Check whether the unit is Nm³ or 万Nm³."),
    gases.recovered.number,
    "回收量不多于产生量 | No more CO2 is recovered than is made",
)
unlikely(
    totals,
    sound & ((footprint > f.LIMITS["footprint"]) | (footprint <= 0)),
    m.amount.number,
    "碳足迹在常见范围内 | The footprint is in the usual range",
)
unlikely(
    totals,
    sound & (electricity / product_t > f.LIMITS["electricity"]),
    utilities.amount.number,
    "用电在常见范围内 | Electricity is in the usual range",
)
totals.warn_if(
    count((m.balanced, 1)) > 0,
    "doubtful_factor",
    _(
        "The carbon balance is a small difference of large numbers, and moves much with each content and meter. "
        "Use measured values where you can, and give an auxiliary its carbon content, or it is left out."
    ),
    m.carbon,
    _("The process emissions do not rest on the balance"),
)
