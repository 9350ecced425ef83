"""The life cycle beyond the standard's boundary. None of it enters the footprint."""

from cfp_xl.blocks.extra_factors import GWP_AR6
from cfp_xl.blocks.factors import FREIGHT, UNITS
from cfp_xl.blocks.haulage import Haulage
from cfp_xl.blocks.own_factors import ANY_ROLE
from cfp_xl.blocks.row_factor import Candidate, first_of
from cfp_xl.blocks.units import Amount
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Need
from cfp_xl.model.rows import Rows
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood import factors as f
from cfp_xl.standards.agrifood.energy import EnergyUse
from cfp_xl.standards.agrifood.skus import Skus
from cfp_xl.standards.agrifood.study import Settings

STAGES = {
    "inbound": "原料运输 | inbound",
    "site": "厂区其他 | site",
    "distribution": "分销 | distribution",
    "use": "使用 | use",
    "end_of_life": "废弃处置 | end of life",
}
# The stages up to the factory's gate, which are those that co-products share.
TO_GATE = ("inbound", "site")
_UNITS = ("t", "kg", "万t", "m³", "kWh", "万kWh", "L", "Nm³", "GJ", "t·km", "个")


class Supplement:
    def __init__(self, settings: Settings, skus: Skus) -> None:
        own = settings.own
        about = _(
            "Beyond the standard, and never part of its footprint: transport, refrigerants, water, waste, use and "
            "end of life. For a stage with nothing, enter an amount of 0."
        )
        self.table = table = Rows(settings.basics.scope, "supplement", "标准以外 | Supplement", about, optional=True)
        table.usual_size = 5
        self.stage = table.choice("stage", "阶段 | Stage", STAGES, need=Need.REQUIRED)
        self.name = name = table.input(
            "name",
            "名称 | Name",
            need=Need.UNLESS_NONE,
            offers=FREIGHT.name,
            hint=_("A mode of transport, an energy, a gas that is let out (R404A), or the name of an own factor."),
        )
        key = table.key(name)
        water = own.water(table, key)
        amount = Amount.of_row(table, "数量 | Amount", _UNITS, water=water)
        self.km = km = table.number("km", "运距 | Distance", "km", hint=_("With a distance, the amount is the cargo."))
        skus.link(table)

        mode = FREIGHT.find(table, "mode_row", key)
        main_gas, other_gas = (
            f.GWP.find(table, "main_gas_row", key),
            table.row("other_gas_row", "制冷剂 | Gas", GWP_AR6.position(key)),
        )
        gas = table.working("gas", "是气体 | Is a gas", main_gas.found | other_gas.found)
        candidates = (
            Candidate(mode.found, mode[FREIGHT.values], UNITS.named("t·km"), FREIGHT.title),
            Candidate(main_gas.found, main_gas[f.GWP.values], UNITS.named("kg"), f.GWP.title),
            Candidate(other_gas.found, other_gas[GWP_AR6.values], UNITS.named("kg"), GWP_AR6.title),
        )
        self.use = use = EnergyUse(
            settings,
            table,
            name,
            steam=True,
            more=[first_of(table, "listed", "运输或气体 | Other", candidates, eq.KG)],
            role={"release": gas, ANY_ROLE: table.working("no_gas", "不是气体 | No gas", ~gas)},
            water=water,
        )
        haulage = Haulage(amount, km, name, use.row_factor)
        charged = use.row_factor.amount(haulage.charged(use.bridge(amount, where=haulage.direct)))
        factor, making = use.factors("排放因子 | Factor")
        self.emissions = table.value("emissions", "排放量 | Emissions", charged * (factor + making), eq.KG, "result")

        # A pack's own factor is for making it, and a row of the same name here would take that for its disposal.
        table.warn_if(
            self.stage.is_("end_of_life") & own.is_made(use.row_factor.own_row),
            "two_roles",
            _("This own factor also serves for making the item. Give its disposal another name and its own factor."),
            name,
            live=False,
        )
