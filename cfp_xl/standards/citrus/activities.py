"""An orchard's fertiliser, its fuel and electricity (eq 4 to 7), and its ground cover (eq 11 and 12)."""

from cfp_xl.blocks.checks import unlikely
from cfp_xl.blocks.electricity import SOURCES
from cfp_xl.blocks.factors import FUELS, UNITS
from cfp_xl.blocks.fuels import USUAL_FUELS, Fuel
from cfp_xl.blocks.nitrogen import Fertiliser
from cfp_xl.blocks.row_factor import RowFactor
from cfp_xl.blocks.supply import Supply
from cfp_xl.blocks.units import Amount, Density, with_rates
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Need
from cfp_xl.model.expr import when
from cfp_xl.model.quantity import RATIO
from cfp_xl.model.rows import Rows
from cfp_xl.standards.citrus import equations as eq
from cfp_xl.standards.citrus import factors as f
from cfp_xl.standards.citrus.orchards import DATES, Orchards
from cfp_xl.standards.citrus.study import Settings

REQUIRED = Need.REQUIRED


class Activities:
    def __init__(self, settings: Settings, orchards: Orchards) -> None:
        basics, land = settings.basics, orchards.land
        self.fertiliser = fertiliser = Rows(
            basics.scope,
            "fertiliser",
            "施肥 | Fertiliser",
            _("A row for each application in the year. Only the N2O of its nitrogen counts, and not making it."),
        )
        self.fertiliser_owner = land.owner(fertiliser)
        basics.date(fertiliser, "施肥时间 | Date")
        self.product = product = Fertiliser(fertiliser)
        product.declare_amount()
        basics.end_activity_row(fertiliser, repeats_at=product.name)
        product.check_content(product.n, "N", f.LIMITS)
        self.rate = fertiliser.value(
            "rate",
            "单位面积施用量 | Rate",
            when(product.amount.some, product.amount.per_hectare(self.fertiliser_owner.hectares), 0),
            "kg/hm²",
        )
        self.n_rate = fertiliser.value(
            "n_rate", "折纯氮 | Pure N", self.rate * product.n_content / UNITS["t"], "t N/hm²", "result", digits=4
        )
        unlikely(fertiliser, self.n_rate > f.LIMITS["n_rate"], product.amount.number)

        self.energy = energy = Rows(
            basics.scope,
            "energy",
            "耗能 | Energy",
            _("The year's fuel and electricity. For an orchard with neither, enter an amount of 0."),
        )
        self.energy_owner = energy_owner = land.owner(energy)
        energy.input("operation", "作业 | Operation", names_row=True)
        self.kind = kind = energy.input(
            "energy", "能源类型 | Energy", need=Need.UNLESS_NONE, offers=(SOURCES[0], *USUAL_FUELS, *SOURCES[1:])
        )
        amount = Amount.of_row(energy, "消耗量 | Amount", (*with_rates("kWh", "kg", "L"), "t", "MWh", "万kWh", "Nm³"))
        supply = Supply(energy, kind, settings.grid)
        basics.end_activity_row(energy, repeats_at=kind)
        key = energy.key(kind)
        own_row = settings.own.find(energy, key, "energy")
        fuel, density = Fuel(energy, key), Density(energy, key)
        is_electricity, candidates = settings.grid.candidates(energy, key, own_row, "kWh")
        row_factor = RowFactor(energy, settings.own, own_row, [*candidates, *fuel.candidates(0)])
        row_factor.require(kind)
        is_power = is_electricity | (row_factor.per.measures("electricity") & ~fuel.listed)
        bridge = amount.bridge("bridge", row_factor.per, density, electric=is_power)
        electric = energy.working(
            "electric", "按电力计 | Electric", amount.some & (is_electricity | row_factor.per.measures("electricity"))
        )
        by_heat = energy.working("by_heat", "按热量 | By_heat", amount.some & own_row.missing & fuel.listed)
        used = row_factor.amount(amount.total(energy_owner.hectares) * bridge)
        self.ncv, self.carbon_per_gj, self.oxidation = (
            energy.value(
                column.id,
                column.label,
                fuel.parameter(column),
                column.unit,
                "factor",
                absent=~by_heat,
                digits=4,
                short=column.short or column.label,
            )
            for column in (FUELS.ncv, FUELS.carbon_per_gj, FUELS.oxidation)
        )
        factor = row_factor.factor("电力或自有因子 | Factor: electricity, or own", absent=by_heat)
        row_factor.source()
        supply.check(row_factor, is_power)
        heat = energy.result("heat", eq.fuel_heat(used, self.ncv), role="figure", absent=~by_heat)
        heat_factor = energy.result(
            "heat_factor", eq.fuel_factor(self.carbon_per_gj, self.oxidation), role="figure", absent=~by_heat, digits=5
        )
        self.fuel_emissions = energy.result(
            "fuel",
            when(by_heat, eq.citrus_fuel(heat, heat_factor), when(electric, 0, used * factor / UNITS["tCO2e"])),
            digits=3,
        )
        self.power_emissions = energy.result("power", when(electric, eq.citrus_power(used, factor), 0), digits=3)

        self.cover = cover = Rows(
            basics.scope,
            "ground_cover",
            "间作与生草 | Ground cover",
            _("Only perennial cover counts in the change of stock. See tables B7 and B8 for typical values."),
            optional=True,
        )
        cover_owner = land.owner(cover)
        self.cover_kind = cover.choice(
            "kind", "类别 | Kind", {"intercrop": "间作 | intercrop", "cover": ["生草 | cover", "绿肥"]}, need=REQUIRED
        )
        cover_name = cover.input("name", "名称 | Name", names_row=True)
        # LibreOffice joins a truth value to text as 1 or 0.
        perennial = cover.choice(
            "perennial", "是否多年生 | Perennial", {"true": ["是 | yes", "1"], "false": ["否 | no", "0"]}, need=REQUIRED
        )
        self.shares = {
            date: cover.number(
                f"share_{date}",
                Text.of("{date}覆盖比例 | Share covered, {date}", date=words),
                domain=RATIO,
                need=REQUIRED,
                short=Text.of("{date}覆盖比例 | Cover {date}", date=words),
            )
            for date, words in DATES.items()
        }
        self.biomass = biomass = {
            date: cover.number(
                f"biomass_{date}", Text.of("{date}生物量 | Biomass, {date}", date=words), "t/hm²", need=REQUIRED
            )
            for date, words in DATES.items()
        }
        self.moisture = cover.number(
            "moisture",
            "含水率 | Moisture",
            domain=RATIO,
            need=REQUIRED,
            hint=_("Enter 0 where the biomass is dry. Table B8's yields are fresh."),
        )
        self.cover_carbon = cover.argument("carbon", eq.Carbon, need=REQUIRED, short="含碳率 | Carbon")
        basics.end_activity_row(cover, repeats_at=cover_name)
        self.lasting = cover.working("lasting", "多年生 | Is perennial", perennial.is_("true"))
        hectares = cover.value(
            "hectares", "果园面积 | The orchard's area", cover_owner.hectares, "hm²", short="公顷数 | Hectares"
        )
        self.stocks = {}
        for date, words in DATES.items():
            dry = cover.value(
                f"dry_{date}",
                Text.of("{date}干生物量 | Dry biomass, {date}", date=words),
                biomass[date] * (1 - self.moisture),
                "t/hm²",
                short=Text.of("{date}干生物量 | Dry_{id}", date=words, id=date),
            )
            terms = (hectares, self.shares[date], dry, self.cover_carbon)
            stock = when(self.cover_kind.is_("intercrop"), eq.intercrop_carbon(*terms), eq.cover_carbon(*terms))
            self.stocks[date] = cover.value(
                f"stock_{date}",
                Text.of("{date}碳储量 | Carbon, {date}", date=words),
                stock,
                eq.CARBON,
                "result",
                symbol="C",
            )
            unlikely(cover, dry > f.LIMITS["cover_biomass"], biomass[date])
