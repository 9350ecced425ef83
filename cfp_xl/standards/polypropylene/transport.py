"""Transport (eq 12): by the fuel burnt, or by tonne-kilometres."""

from cfp_xl.blocks.charges import Charge, Offer
from cfp_xl.blocks.checks import require
from cfp_xl.blocks.factors import UNITS
from cfp_xl.blocks.fuels import Fuel
from cfp_xl.blocks.units import Amount, Density, named_unit
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Need
from cfp_xl.model.expr import when
from cfp_xl.model.rows import Rows
from cfp_xl.standards.polypropylene import equations as eq
from cfp_xl.standards.polypropylene import factors as f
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
            "carrier", "运输方式或燃料 | Mode, or fuel", need=Need.UNLESS_NONE, offers=f.FREIGHT.name
        )
        amount = Amount.of_row(table, "数量 | Amount", ("t", "kg", "万t", "L", "Nm³", "t·km", "kWh"))
        km = table.number("km", "运距 | Distance", "km")
        share = table.argument(
            "share",
            eq.Share,
            default=1,
            hint=_("The share of this transport that is this product's."),
        )
        settings.basics.end_ledger_row(table, repeats_at=carrier)

        some, key = amount.some, table.key(carrier)
        mode = f.FREIGHT.find(table, "mode_row", key)
        fuel, density = Fuel(table, key), Density(table, key)
        powered = table.working("powered", "按电量计 | Is by electricity", amount.unit.measures("electricity"))
        driven = table.working("driven", "不按电量计 | Is not by electricity", ~powered)
        own_row = settings.own.find(table, key, {"electricity": powered, "transport": driven})
        _is_electricity, electricity = settings.grid.offers(table, key, own_row, "MWh")
        label = _("Emissions of burning a unit of the fuel")
        burning = when(fuel.listed, eq.pp_combustion(1, *fuel.listed_parameters()), 0)
        burning = table.working("burning", label, burning, eq.T, short="燃烧因子 | Burning", digits=6)
        per_tkm = mode.get(f.FREIGHT.values, 0) / UNITS["tCO2e"]
        per_tkm = table.working(
            "freight",
            "运输方式的因子 | The mode's factor",
            per_tkm,
            "t CO2e/t·km",
            short="运输因子 | Freight",
            digits=6,
        )
        freight = Offer(mode.found, per_tkm, named_unit("t·km"), f.FREIGHT.title)
        charge = Charge(table, settings.own, own_row, [freight, *fuel.offers(burning), *electricity])
        charge.require(carrier)

        self.by_distance = by_distance = table.working("by_distance", "按运距计 | Is by distance", some & km.given)
        per_distance = charge.per.measures("freight")
        amount.must_measure(
            "mass",
            message=_("With a distance, the amount is the cargo's mass. Use t, kg or 万t, or empty the distance."),
            where=by_distance,
        )
        table.error_if(
            by_distance & charge.per.row.found & ~per_distance,
            "unit_mismatch",
            _(
                "A distance needs a factor per t·km. Choose a mode of transport or, if the amount is fuel, empty the "
                "distance."
            ),
            carrier,
        )
        needs_distance = some & per_distance & amount.unit.measures("mass")
        require(
            table,
            needs_distance,
            km,
            _("This mode's factor is per t·km. Enter the distance."),
        )
        bridge = amount.bridge("bridge", charge.per, density, where=km.blank & ~needs_distance)

        carried = charge.amount(when(by_distance, amount.in_unit("t") * km / charge.per.scale, amount.base * bridge))
        factor = charge.factor()
        charge.source()
        self.emissions = table.result("emissions", eq.pp_transport(share.or_default, carried, factor))
        table.warn_if(
            some & own_row.missing & fuel.listed,
            "no_upstream",
            _("Only burning is counted, and not making the fuel. Give an own factor that covers both."),
            carrier,
        )
