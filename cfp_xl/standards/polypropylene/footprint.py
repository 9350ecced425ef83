"""The plant's emissions (eq 2 and 5), and the footprint of a tonne (eq 1)."""

from cfp_xl.blocks.checks import unlikely
from cfp_xl.blocks.closing import draft_without_rows, wait_for_inputs
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import Expr, count, is_number, on_edge, total
from cfp_xl.standards.polypropylene import equations as eq
from cfp_xl.standards.polypropylene import factors as f
from cfp_xl.standards.polypropylene.inputs import Inputs


class Totals:
    def __init__(self, inputs: Inputs) -> None:
        settings, materials, utilities = inputs.settings, inputs.materials, inputs.utilities
        fuels, gases, transport = inputs.fuels, inputs.gases, inputs.transport
        self.tables = (
            materials.table,
            utilities.table,
            utilities.steam,
            fuels.table,
            transport.table,
            gases.releases,
            gases.recovery,
            settings.exclusions.table,
            settings.own.table,
            settings.basics.evidence,
            settings.basics.scenarios.table,
        )
        self.table = totals = settings.basics.totals
        settings.grid.warn_of_old_factors()
        totals.error_if(
            count((materials.role.id, "product"), (materials.sold, 1)).eq(0),
            "zero_divisor",
            _("No product is made. Add a row on Materials whose role is product and whose amount is above 0."),
            materials.amount.number,
            "有产品产量 | Some product is made",
        )
        wait_for_inputs(settings.basics, settings.own, self.tables)

        def _tonnes(id: str, label: str, value: Expr) -> Computed:
            return totals.value(id, label, value, eq.T, "result")

        self.product_t = product_t = totals.value(
            "product_t",
            "聚丙烯产量 | Polypropylene made",
            total(materials.tonnes, (materials.role.id, "product")),
            "t",
            symbol="G",
        )
        self.balance = balance = totals.value(
            "balance", "碳平衡（式 4） | Carbon balance (eq 4)", total(materials.process), eq.T
        )
        # Per tonne, so that the rounding is not lost among large flows.
        totals.error_if(
            on_edge(balance / product_t) < 0,
            "negative_balance",
            _(
                "More carbon leaves than enters. Check the amounts and carbon contents, or state the process "
                "emissions on Study."
            ),
            materials.carbon,
            "碳平衡不为负 | The carbon balance is not negative",
        )

        self.materials = _tonnes(
            "materials", "原料获取 | Acquiring materials", total(materials.emissions) + total(fuels.upstream_emissions)
        )
        self.process = process = _tonnes(
            "process", "生产过程 | Process", settings.stated_process.otherwise(balance) + total(gases.release_emissions)
        )
        self.combustion = combustion = _tonnes("combustion", "燃料燃烧 | Combustion", total(fuels.combustion))
        self.electricity, self.water, self.gas = (
            _tonnes(kind, label, total(utilities.emissions, (utilities.kind.id, kind)))
            for kind, label in (
                ("electricity", "电力 | Electricity"),
                ("water", "水 | Water"),
                ("gas", "其他气体 | Other gases"),
            )
        )
        self.steam = steam = _tonnes("steam", "蒸汽（净） | Steam, net", total(utilities.steam_emissions))
        self.energy = energy = totals.result(
            "energy", eq.pp_energy(combustion, self.electricity, steam, self.water, self.gas), "能源消耗 | Energy"
        )
        self.transport = _tonnes("transport", "运输 | Transport", total(transport.emissions))
        self.stages, self.energies = (
            (self.materials, process, energy, self.transport),
            (combustion, self.electricity, steam, self.water, self.gas),
        )
        self.recovered = recovered = _tonnes("recovered", "CO2 回收 | CO2 recovered", total(gases.recovered_co2))
        self.emissions = emissions = totals.result(
            "emissions",
            eq.pp_emissions(self.materials, process, energy, self.transport, recovered),
            "净排放 | Net emissions",
        )
        self.gross = _tonnes("gross", "排放总量（未扣回收） | Gross emissions", emissions + recovered)
        self.share = materials.allocation.share(
            total(materials.weight, (materials.role.id, "product")),
            total(materials.weight, (materials.role.id, "coproduct")),
            materials.price,
        )
        self.footprint = footprint = totals.result("footprint", eq.pp_cfp(emissions, product_t, self.share), digits=4)

        mass_in = totals.value(
            "mass_in", "投入的质量 | Mass that enters", total(materials.tonnes, (materials.enters, 1)), "t"
        )
        mass_out = totals.value(
            "mass_out",
            "产出的质量 | Mass that leaves",
            total(materials.tonnes, (materials.enters, 0), (materials.packs, 0)),
            "t",
        )
        self.imbalance = totals.value(
            "imbalance", _("Mass in less mass out, over mass out"), (mass_in - mass_out) / mass_out, percent=True
        )
        settings.exclusions.cut_off(self.gross)
        draft_without_rows(
            settings.basics, count((materials.role.id, "feedstock")), materials.table, "原料 | feedstock"
        )
        draft_without_rows(
            settings.basics,
            utilities.table.filled + utilities.steam.filled + fuels.table.filled,
            utilities.table,
            "能源消耗 | energy",
        )
        draft_without_rows(settings.basics, transport.table.filled, transport.table, "运输阶段 | transport")

        sound = is_number(footprint)
        self.unbalanced = sound & (abs(self.imbalance) > f.LIMITS["imbalance"])
        totals.doubt_if(
            self.unbalanced,
            "mass_balance",
            _("The masses that enter and leave are far apart. Check the units, and whether a material is missing."),
            materials.amount.number,
            "物料大致平衡 | The masses roughly balance",
        )
        totals.doubt_if(
            sound & (recovered > process + combustion),
            "unlikely",
            _("More CO2 is recovered than the plant makes. Check whether the unit is Nm³ or 万Nm³."),
            gases.recovered.number,
            "回收量不多于产生量 | No more CO2 is recovered than is made",
        )
        unlikely(
            totals,
            sound & ((footprint > f.LIMITS["footprint"]) | (footprint <= 0)),
            materials.amount.number,
            "碳足迹在常见范围内 | The footprint is in the usual range",
        )
        totals.warn_if(
            count((materials.balanced, 1)) > 0,
            "doubtful_factor",
            _(
                "The carbon balance is a small difference of large numbers, and moves much with each content and "
                "meter. Use measured values where you can, and give an auxiliary its carbon content, or it is left "
                "out."
            ),
            materials.carbon,
            _("The process emissions do not rest on the balance"),
        )
