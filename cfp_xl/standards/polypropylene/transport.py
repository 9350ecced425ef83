"""Transport (eq 12): by the fuel burnt, or by tonne-kilometres."""

from cfp_xl.blocks.factors import FREIGHT, UNITS
from cfp_xl.blocks.fuels import Fuel
from cfp_xl.blocks.haulage import Haulage
from cfp_xl.blocks.row_factor import Candidate, RowFactor
from cfp_xl.blocks.supply import Supply
from cfp_xl.blocks.units import Amount, Density
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Need
from cfp_xl.model.expr import when
from cfp_xl.model.rows import Rows
from cfp_xl.standards.polypropylene import equations as eq
from cfp_xl.standards.polypropylene.study import Settings


class Transport:
    def __init__(self, settings: Settings) -> None:
        self.table = table = Rows(
            settings.basics.scope,
            "transport",
            "运输 | Transport",
            _("Form A.5. With a distance, the amount is the cargo. Without one, it is the fuel burnt."),
        )
        table.input("cargo", "货物 | Cargo", names_row=True)
        self.carrier = carrier = table.input(
            "carrier", "运输方式或燃料 | Mode, or fuel", need=Need.UNLESS_NONE, offers=FREIGHT.name
        )
        amount = Amount.of_row(table, "数量 | Amount", ("t", "kg", "万t", "L", "Nm³", "t·km", "kWh"))
        km = table.number("km", "运距 | Distance", "km")
        share = table.argument(
            "share", eq.Share, default=1, hint=_("The share of this transport that is this product's.")
        )
        supply = Supply(table, carrier, settings.grid)
        settings.basics.end_activity_row(table, repeats_at=carrier)

        some, key = amount.some, table.key(carrier)
        mode = FREIGHT.find(table, "mode_row", key)
        fuel, density = Fuel(table, key), Density(table, key)
        powered = table.working("powered", "按电量计 | Is by electricity", amount.unit.measures("electricity"))
        driven = table.working("driven", "不按电量计 | Is not by electricity", ~powered)
        own_row = settings.own.find(table, key, {"electricity": powered, "transport": driven})
        is_electricity, electricity = settings.grid.candidates(table, key, own_row, "MWh")
        label = _("Emissions of burning a unit of the fuel")
        burning = when(fuel.listed, eq.pp_combustion(1, *fuel.listed_parameters()), 0)
        burning = table.working("burning", label, burning, eq.T, short="燃烧因子 | Burning", digits=6)
        per_tkm = mode.get(FREIGHT.values, 0) / UNITS["tCO2e"]
        per_tkm = table.working(
            "freight",
            "运输方式的因子 | The mode's factor",
            per_tkm,
            "t CO2e/t·km",
            short="运输因子 | Freight",
            digits=6,
        )
        freight = Candidate(mode.found, per_tkm, UNITS.named("t·km"), FREIGHT.title)
        row_factor = RowFactor(table, settings.own, own_row, [freight, *fuel.candidates(burning), *electricity])
        row_factor.require(carrier)

        haulage = Haulage(amount, km, carrier, row_factor)
        self.by_distance = haulage.by_distance
        electric = is_electricity | (row_factor.per.measures("electricity") & ~fuel.listed)
        bridge = amount.bridge("bridge", row_factor.per, density, where=haulage.direct, electric=electric)

        carried = row_factor.amount(haulage.charged(bridge))
        factor = row_factor.factor()
        row_factor.source()
        supply.check(row_factor, electric)
        self.emissions = table.result("emissions", eq.pp_transport(share.or_default, carried, factor))
        table.warn_if(
            some & own_row.missing & fuel.listed,
            "no_upstream",
            _("Only burning is counted, and not making the fuel. Give an own factor that covers both."),
            carrier,
        )
