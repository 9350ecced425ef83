"""Electricity, water, gases and steam (eq 7 to 11)."""

from cfp_xl.blocks.checks import require
from cfp_xl.blocks.electricity import SOURCES
from cfp_xl.blocks.factors import UNITS
from cfp_xl.blocks.row_factor import NO_FACTOR, Candidate, RowFactor
from cfp_xl.blocks.supply import Supply
from cfp_xl.blocks.units import Amount, Density
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Need
from cfp_xl.model.expr import TRUE, first, when
from cfp_xl.model.rows import Rows
from cfp_xl.standards.polypropylene import equations as eq
from cfp_xl.standards.polypropylene import factors as f
from cfp_xl.standards.polypropylene.grade_names import GradeNames
from cfp_xl.standards.polypropylene.study import Settings

_UTILITIES = (
    *SOURCES,
    Text("新鲜水", "fresh water"),
    Text("循环水", "cooling water"),
    Text("软化水", "softened water"),
    Text("除盐水", "demineralised water"),
    Text("除氧水", "deaerated water"),
    Text("氮气", "nitrogen"),
    Text("净化风", "instrument air"),
)
_GRADES = (*(f"{mpa} MPa" for mpa in ("10.0", "5.0", "3.5", "2.5", "1.5", "1.0", "0.7", "0.3")), "<0.3 MPa")


class Utilities:
    def __init__(self, settings: Settings, grades: GradeNames) -> None:
        own, basics = settings.own, settings.basics
        self.table = table = Rows(
            basics.scope,
            "utilities",
            "电、水和气体 | Utilities",
            _("Form A.2. Water and gases have no library factor, so give own factors."),
        )
        self.name = name = table.input("name", "名称 | Name", need=Need.UNLESS_NONE, offers=_UTILITIES)
        self.kind = kind = table.choice(
            "kind",
            "类别 | Kind",
            {"electricity": ["电力 | electricity", "电"], "water": "水 | water", "gas": ["气体 | gas", "气"]},
            need=Need.REQUIRED,
        )
        water = table.working("water", "是水 | Is water", kind.is_("water"))
        self.amount = amount = Amount.of_row(
            table, "消耗量 | Amount", ("kWh", "MWh", "万kWh", "t", "万t", "m³", "Nm³", "万Nm³", "GJ"), water=water
        )
        grades.link(table)
        supply = Supply(table, name, settings.grid)
        basics.end_activity_row(table, repeats_at=name)

        key = table.key(name)
        powered = table.working("powered", "类别为电力 | Powered", kind.is_("electricity"))
        self.supplied = supplied = table.working("supplied", "水或气体 | Supplied", kind.is_("water", "gas"))
        own_row = own.find(table, key, {"electricity": powered, "upstream": supplied})
        is_electricity, candidates = settings.grid.candidates(table, key, own_row, "MWh")
        row_factor = RowFactor(table, own, own_row, candidates, water=water)
        row_factor.require(name, NO_FACTOR)
        table.error_if(
            amount.some & is_electricity & supplied,
            "conflict",
            _("This is electricity, and its kind says otherwise. Correct one of them."),
            kind.input,
        )
        table.error_if(
            powered & row_factor.per.row.found & ~is_electricity & ~row_factor.per.measures("electricity", "heat"),
            "conflict",
            _(
                "Its kind is electricity, and its factor is not per unit of energy. "
                "Correct the kind, or enter a fuel on Fuels."
            ),
            kind.input,
        )
        bridge = amount.bridge("bridge", row_factor.per, Density(table, key), electric=powered)
        used, factor = row_factor.amount(amount.base * bridge), row_factor.factor()
        row_factor.source()
        supply.check(row_factor, powered)
        self.emissions = table.value(
            "emissions",
            "排放量 | Emissions",
            first(
                (powered, eq.pp_power(used, factor)),
                (water, eq.pp_water(used, factor)),
                otherwise=eq.pp_gas(used, factor),
            ),
            eq.T,
            "result",
            symbol="E",
        )

        self.steam = steam = Rows(
            basics.scope,
            "steam",
            "蒸汽和热力 | Steam",
            _(
                "Form A.2. Steam that leaves is subtracted. "
                "A mass needs its enthalpy, unless its own factor is per mass."
            ),
        )
        self.steam_name = steam_name = steam.input("name", "名称 | Name", need=Need.UNLESS_NONE)
        steam.input("grade", "压力等级 | Grade", offers=_GRADES)
        self.direction = direction = steam.choice(
            "direction", "方向 | Direction", {"in": ["输入 | in", "购入"], "out": ["输出 | out", "外供"]}, default="in"
        )
        steam_amount = Amount.of_row(steam, "数量 | Amount", ("t", "万t", "kg", "GJ", "MJ"))
        enthalpy = steam.argument("enthalpy", eq.Enthalpy, hint=_("The function STEAM_ENTHALPY gives it."))
        grades.link(steam)
        basics.end_activity_row(steam, repeats_at=steam_name)

        steam_own = own.find(steam, steam.key(steam_name), "upstream")
        steam_row_factor = RowFactor(
            steam,
            own,
            steam_own,
            [
                Candidate(
                    TRUE, f.CONSTANTS["heat_factor"], UNITS.named("GJ"), Text("7.3.3.3 缺省值", "Default of 7.3.3.3")
                )
            ],
        )
        steam_amount.must_measure("mass", "heat")
        self.by_enthalpy = by_enthalpy = steam.working(
            "by_enthalpy",
            "按焓值 | By heat",
            steam_amount.some & steam_amount.unit.measures("mass") & steam_row_factor.per.measures("heat"),
        )
        require(
            steam,
            by_enthalpy,
            enthalpy,
            _("Steam by mass needs its enthalpy in kJ/kg. Fill it in, or give an own factor per mass."),
        )
        steam_bridge = steam_amount.bridge("bridge", steam_row_factor.per, where=~by_enthalpy)
        sign = steam.value(
            "sign",
            "输入为 1，输出为 −1 | 1 in, −1 out",
            when(direction.is_("out"), -1, 1),
            role="working",
            short="正负号 | Sign",
        )
        steam_tonnes = steam.value(
            "tonnes", "蒸汽质量 | Mass", sign * steam_amount.in_unit("t"), "t", absent=~by_enthalpy
        )
        heat = steam.result(
            "heat", eq.steam_heat(steam_tonnes, enthalpy, settings.water_enthalpy), role="figure", absent=~by_enthalpy
        )
        steam_used = steam_row_factor.amount(
            when(by_enthalpy, heat * UNITS["GJ"] / steam_row_factor.per.scale, sign * steam_amount.base * steam_bridge)
        )
        steam_factor = steam_row_factor.factor()
        steam_row_factor.source()
        self.steam_emissions = steam.result("emissions", eq.pp_steam(steam_used, steam_factor))
        steam.doubt_if(
            by_enthalpy & (enthalpy < f.LIMITS["least_enthalpy"]),
            "unlikely",
            _("This is hot water's enthalpy, not steam's. Check that it is in kJ/kg, not kcal/kg."),
            enthalpy,
        )
