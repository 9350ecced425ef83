"""Energy in the field (eq 11 to 15), and in processing and packing (eq 21)."""

from collections.abc import Callable, Mapping, Sequence

from cfp_xl.blocks.checks import require, together, unlikely
from cfp_xl.blocks.electricity import SOURCES
from cfp_xl.blocks.factors import FUEL_FACTORS as B6
from cfp_xl.blocks.factors import PLANT_CONSTANTS, UNITS
from cfp_xl.blocks.fuels import USUAL_FUELS, Fuel
from cfp_xl.blocks.row_factor import Candidate, RowFactor, first_of, warn_of_doubt
from cfp_xl.blocks.supply import Supply
from cfp_xl.blocks.units import ENERGIES, Amount, Density, declare_amount, listed_unit, with_rates
from cfp_xl.locale.text import Text, _
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Computed, Input, Need, Option
from cfp_xl.model.expr import Expr, apply, when
from cfp_xl.model.quantity import POSITIVE
from cfp_xl.model.rows import Rows
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood import factors as f
from cfp_xl.standards.agrifood.plots import Plots
from cfp_xl.standards.agrifood.skus import Skus
from cfp_xl.standards.agrifood.study import Settings

_KINDS = (
    SOURCES[0],
    *USUAL_FUELS,
    Text("煤油", "kerosene"),
    Text("液化天然气", "LNG"),
    Text("无烟煤", "anthracite"),
    Text("焦炭", "coke"),
    Text("烟煤", "bituminous coal"),
    Text("液化石油气", "LPG"),
    *SOURCES[1:],
)


_STEAM = Option("蒸汽", Text("蒸汽", "steam"), ("外购蒸汽", "热力", "外购热力"))


class EnergyUse:
    """A row's factors, and then its emissions. `more` are the factors of items other than energy."""

    def __init__(
        self,
        settings: Settings,
        table: Rows,
        kind: Input,
        *,
        steam: bool = False,
        more: Sequence[Candidate] = (),
        role: str | Mapping[str, Computed] = "energy",
        water: Expr | None = None,
    ) -> None:
        own = settings.own
        self.supply = Supply(table, kind, settings.grid)
        settings.basics.end_activity_row(table, repeats_at=kind)
        self._table, key = table, table.key(kind) if kind.key is None else kind.key
        own_row = own.find(table, key, role)
        self.density = Density(table, key)
        self._fuel = fuel = self.density.row
        is_electricity, candidates = settings.grid.candidates(table, key, own_row, "kWh")
        burning = when(settings.fuels_as_printed, fuel[B6.as_printed], fuel[B6.values])
        burning = table.working(
            "burning",
            "表 B6 的使用因子 | Table B6's factor for burning",
            burning,
            eq.KG,
            absent=fuel.missing,
            short="B6因子 | B6 factor",
            digits=6,
        )
        other_fuel, is_steam = Fuel(table, key), apply(ops.WITHIN, key, _STEAM.spellings)
        is_steam = table.working("steam", "是蒸汽 | Steam", is_steam)
        others = other_fuel.burning_candidates()
        if steam:
            per_gj = PLANT_CONSTANTS["heat_factor"] * UNITS["tCO2e"]
            others.append(
                Candidate(
                    is_steam, per_gj, UNITS.named("GJ"), Text("GB/T 32151 热力缺省值", "GB/T 32151 default for heat")
                )
            )
        candidates += [
            Candidate(fuel.found, burning, listed_unit(fuel[B6.per]), B6.title),
            first_of(table, "other_fuel", "表外能源 | Extra", others, eq.KG),
            *more,
        ]
        self.row_factor = row_factor = RowFactor(table, own, own_row, candidates, water=water)
        self.row_factor.require(kind)
        self._steam_by_heat = is_steam & row_factor.per.measures("heat")
        by_kwh = row_factor.per.measures("electricity") & fuel.missing & ~other_fuel.listed & ~is_steam
        self._is_power = table.working("is_power", "是电 | Is power", is_electricity | by_kwh)
        assert table.none is not None
        self.electric = table.working(
            "electric", "按电力计 | Electric", ~table.none & self.row_factor.per.measures("electricity")
        )
        self._is_fuel = ~self.row_factor.per.measures("heat")
        self.on_b6 = table.working("on_b6", "用表B6 | On B6", ~table.none & own_row.missing & fuel.found)
        self.doubtful = warn_of_doubt(table, B6, fuel, own_row, kind)

        self.burning_only = table.working(
            "burning_only", "只计燃烧 | Burning only", ~table.none & own_row.missing & fuel.missing & other_fuel.listed
        )
        message = _(
            "Table B6 lacks this fuel, so only burning it is counted, and not making it. "
            "Give an own factor that covers both."
        )
        table.warn_if(self.burning_only, "no_upstream", message, kind)

    def bridge(self, amount: Amount, where: Expr | None = None) -> Computed:
        by_mass = amount.some & self._steam_by_heat & amount.unit.measures("mass")
        message = _("Steam's factor is per unit of heat. Enter GJ or MJ, or give an own factor per mass.")
        self._table.error_if(by_mass, "unit_mismatch", message, amount.unit_name)
        return amount.bridge("bridge", self.row_factor.per, self.density, where, electric=self._is_power)

    def factors(self, label: str) -> tuple[Computed, Computed]:
        """The factor of using the energy, and that of making it."""
        table = self._table
        self.factor = factor = self.row_factor.factor(label)
        self.supply.check(self.row_factor, self._is_power)
        making = table.value(
            "production_factor",
            "生产因子 | Factor: making the fuel",
            when(self.on_b6, self._fuel[B6.production], 0),
            eq.KG,
            "factor",
            digits=6,
            short="生产因子 | Making",
        )
        making.per = factor.per
        self.row_factor.source()
        return factor, making

    def emissions(self, amount: Computed, unit: str, power: Callable[[Expr, Expr], Expr]) -> Computed:
        table = self._table
        factor, making = self.factors("电力或使用因子 | Factor: electricity or burning")
        electricity = table.value(
            "power", eq.power_co2.title, when(self.electric, power(amount, factor), 0), unit, symbol=eq.power_co2.symbol
        )
        use = table.result("fuel_use", when(self.electric, 0, eq.fuel_use(amount, factor)), unit=unit, role="figure")
        # What is let out on site, at a library's factor for burning.
        self.burnt = when(self.row_factor.own_row.missing & self._is_fuel, use, 0)
        upstream = table.result(
            "fuel_upstream", when(self.electric, 0, eq.fuel_upstream(amount, making)), unit=unit, role="figure"
        )
        fuel = table.result("fuel", when(self.electric, 0, eq.fuel_co2(use, upstream)), unit=unit, role="figure")
        return table.result("emissions", eq.energy_co2(electricity, fuel), unit=unit)


class Energy:
    def __init__(self, settings: Settings, plots: Plots, skus: Skus) -> None:
        basics = settings.basics
        self.field = field = Rows(
            basics.scope,
            "field_energy",
            "田间耗能 | Field energy",
            _("Energy for irrigation and machinery. For gravity irrigation or hand work, enter an amount of 0."),
        )
        self.owner = plots.land.owner(field)
        basics.date(field, "灌溉或使用时间 | Date")
        self.use = field.choice(
            "use",
            "用途 | Use",
            {"irrigation": "灌溉 | irrigation", "machinery": ["农机 | machinery", "农机具", "机械"]},
            need=Need.REQUIRED,
        )
        field.roles.machine = field.input("machine", "机具类型 | Machine", names_row=True)
        field.number("water_m3_per_ha", "灌溉量 | Water", "m³/hm²")
        field_kind = field.input("energy", "能源类型 | Energy", need=Need.UNLESS_NONE, offers=_KINDS)
        field_amount = Amount.of_row(
            field, "能源消耗量 | Amount", (*with_rates("kWh", "L", "kg", "Nm³"), "t", "MWh", "万kWh")
        )
        self.in_field = in_field = EnergyUse(settings, field, field_kind)
        field_bridge = in_field.bridge(field_amount)
        field_rate = in_field.row_factor.amount(
            field_amount.per_hectare(self.owner.hectares) * field_bridge, per_hectare=True
        )
        self.field_emissions = in_field.emissions(
            field_rate, eq.PER_HA, lambda kwh, factor: eq.power_co2(kwh, factor, settings.power_conversion)
        )
        unlikely(field, field_rate * in_field.factor > f.LIMITS["field_energy"], field_amount.number)

        self.machines = machines = Rows(
            basics.scope,
            "machines",
            "加工与包装耗能 | Machines",
            _(
                "A row for each machine: its amount of energy, or its power, throughput and mass. "
                "For hand work, enter an amount of 0."
            ),
        )
        self.stage = machines.choice(
            "stage",
            "阶段 | Stage",
            {"processing": "加工 | processing", "packaging": "包装 | packaging"},
            need=Need.REQUIRED,
        )
        machines.roles.machine = machines.input("machine", "机器类型 | Machine", names_row=True)
        self.machine_kind = machine_kind = machines.input(
            "energy", "能源类型 | Energy", need=Need.UNLESS_NONE, offers=(*_KINDS, _STEAM.label)
        )
        self.metered = metered = machines.number(
            "amount", "能源消耗量 | Amount", hint=_("The total. It wins over the power.")
        )
        metered_unit = machines.input("unit", "单位 | Unit", offers=ENERGIES)
        self.power = power = machines.number("power_kw", "功率 | Power", "kW")
        self.throughput = throughput = machines.number(
            "throughput_kg_per_h", "单位时间加工量 | Throughput", "kg/h", POSITIVE
        )
        self.mass = mass = machines.number("mass_kg", "加工质量 | Mass handled", "kg")
        declare_amount(machines, metered)
        machine_amount = Amount(machines, metered, metered_unit)
        rated = together(machines, power, throughput, mass, where=metered.blank)
        require(
            machines,
            metered_unit.given | ~rated,
            metered,
            _("Enter the amount and its unit. Or leave the unit blank, and enter the power, throughput and mass."),
        )
        require(machines, metered.given & machine_amount.some, metered_unit, _("An amount needs its unit. Fill it in."))
        skus.link(machines)
        self.in_plant = in_plant = EnergyUse(settings, machines, machine_kind, steam=True)
        machine_bridge = in_plant.bridge(machine_amount)
        machines.error_if(
            metered.blank & rated & in_plant.row_factor.per.row.found & ~in_plant.electric,
            "unit_mismatch",
            _("Power gives kWh, and this energy is not electricity. Enter its amount and unit instead."),
            machine_kind,
        )
        machine_energy = in_plant.row_factor.amount(
            when(
                metered.blank,
                power * mass / throughput / in_plant.row_factor.per.scale,
                machine_amount.base * machine_bridge,
            )
        )
        self.machine_emissions = in_plant.emissions(
            machine_energy,
            eq.KG,
            lambda kwh, factor: when(
                self.stage.is_("processing"),
                eq.process_co2(kwh, factor),
                eq.power_co2(kwh, factor, settings.power_conversion),
            ),
        )
