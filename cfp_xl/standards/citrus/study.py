"""The citrus study's settings, and the factors that they pick for every orchard."""

from pathlib import Path

from cfp_xl.blocks.basics import METHOD, Basics
from cfp_xl.blocks.electricity import Grid
from cfp_xl.blocks.exclusions import Exclusions
from cfp_xl.blocks.factors import FOOTPRINT_2024, FUELS, MORE_FUELS
from cfp_xl.blocks.own_factors import OwnFactors
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import Expr, when
from cfp_xl.standards.citrus import equations as eq
from cfp_xl.standards.citrus import factors as f

_GWP_SETS = {
    "ar6_100": "AR6，100 年 | AR6, 100 years",
    "ar6_20": "AR6，20 年 | AR6, 20 years",
    "ar5_100": "AR5，100 年 | AR5, 100 years",
    "ar5_20": "AR5，20 年 | AR5, 20 years",
}
# What formulas call the factors that hold for the whole study, where their ids will not do.
_SYMBOLS = {
    "gwp_n2o": "GWP_N2O",
    "gwp_ch4": "GWP_CH4",
    "background": "N2O_background",
    "n2o_factor": "EF_N2O",
    "combustion": "Share_burnt",
    "burning_n2o": "EF_burn_N2O",
    "burning_ch4": "EF_burn_CH4",
    "transition": "Soil_years",
    "tree_carbon": "CF_tree",
    "soil_reference": "SOC_ref",
    "land_use": "F_LU",
}
READINGS = {"stock_change": "碳储量的变化 | stock change", "fruit": "当年果实的碳 | fruit", "none": "不计 | none"}


class Settings:
    def __init__(self) -> None:
        self.basics = basics = Basics("ci", Path(__file__).with_name("requirements.yaml"))
        self.study = study = basics.study
        self.own = OwnFactors(
            basics,
            (FUELS, MORE_FUELS, FOOTPRINT_2024),
            "kgCO2e",
            ("kgCO2e/kWh", "kgCO2e/kg", "kgCO2e/L", "tCO2e/t", "kgCO2e/Nm³"),
        )
        self.grid = Grid(basics, self.own, "east_china_2012")
        self.exclusions = Exclusions(basics, "tCO2e")

        self.gwp = study.choice("gwp", "全球增温潜势 | Warming potentials", _GWP_SETS, default="ar6_100", group=METHOD)
        self.mature_trees = study.choice(
            "mature_trees",
            "成年果园的树体碳汇 | Trees of mature orchards count",
            READINGS,
            hint=_("Required with a full-bearing or senescent orchard. Table 5 is unreadable here: see Departures."),
            group=METHOD,
        )

        def _factor(id: str, label: str, value: Expr, unit: str = "") -> Computed:
            return study.working(id, label, value, unit, "factor", digits=5, symbol=_SYMBOLS.get(id, id.capitalize()))

        def _corrected(id: str, label: str) -> Expr:
            return when(basics.switch(id, label), f.CONSTANTS.fixed(f.AS_PRINTED, id), f.CONSTANTS[id])

        self.background = _factor(
            "background",
            "N2O 背景排放 | Background N2O",
            _corrected("a1", "式 A1：1.96 kg 当作 t | Eq A1: 1.96 kg taken as t"),
            "t N2O-N/hm²",
        )
        self.transition = _factor(
            "transition",
            "土壤碳过渡期 | Years that a change in soil takes",
            _corrected("eq15", "式 15：没有 20 年过渡期 | Eq 15: no 20-year transition"),
            "a",
        )
        self.shares_as_printed = basics.switch("b5", _("Table B5: shares that miss 100%"))

        self.gwp_n2o, self.gwp_ch4 = (
            _factor(
                f"gwp_{column.id}",
                f"{column.label.en} 的 GWP（表 B1） | GWP of {column.label.en} (table B1)",
                f.GWP.chosen(column, self.gwp),
            )
            for column in (f.GWP_N2O, f.GWP_CH4)
        )
        self.n2o_factor = _factor("n2o_factor", "N2O 排放系数 | N2O factor", f.CONSTANTS["n2o_factor"], "t N2O-N/t N")
        self.burning = [
            _factor("combustion", "燃烧系数（表 B2） | Share that burns (table B2)", f.BURNING["combustion_factor"]),
            _factor("burning_n2o", "焚烧的 N2O（表 B2） | N2O of burning (table B2)", f.BURNING["ef_n2o"], "g/kg"),
            _factor("burning_ch4", "焚烧的 CH4（表 B2） | CH4 of burning (table B2)", f.BURNING["ef_ch4"], "g/kg"),
        ]
        self.curve = [
            _factor(
                "curve_scale",
                "生物量曲线系数（表 B5） | The curve's scale (table B5)",
                f.CONSTANTS["curve_scale"],
                "kg",
            ),
            _factor(
                "curve_growth",
                "生物量曲线指数（表 B5） | The curve's exponent (table B5)",
                f.CONSTANTS["curve_growth"],
                "1/cm",
            ),
        ]
        self.tree_carbon = _factor(
            "tree_carbon", "果树含碳率（表 B6） | Carbon in a tree (table B6)", f.ORGAN_CARBON["mean"]
        )
        self.soil_reference = _factor(
            "soil_reference",
            "参考土壤有机碳库（表 B9） | Reference soil carbon (table B9)",
            f.SOIL["reference"],
            "t C/hm²",
        )
        self.land_use = _factor("land_use", "土地利用因子（表 B9） | Land-use factor (table B9)", f.SOIL["f_lu"])
        self.edges = [
            _factor(
                f"edge_{n}", f"{zh}级的上限（9.2） | Upper edge of grade {n} (9.2)", f.CONSTANTS[f"edge_{n}"], eq.PER_HA
            )
            for n, zh in enumerate("一二三", 1)
        ]
