"""The agri-food study's settings, and the factors that they pick for every plot."""

from pathlib import Path

from cfp_xl.blocks.allocation import Allocation
from cfp_xl.blocks.basics import BASICS, METHOD, Basics
from cfp_xl.blocks.electricity import Grid
from cfp_xl.blocks.exclusions import Exclusions
from cfp_xl.blocks.extra_factors import GWP_AR6
from cfp_xl.blocks.factors import FERTILISERS, FOOTPRINT_2024, FREIGHT, FUEL_FACTORS
from cfp_xl.blocks.own_factors import OwnFactors
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Need
from cfp_xl.model.expr import Expr, count, first, is_number, when
from cfp_xl.model.quantity import POSITIVE
from cfp_xl.model.rows import Rows
from cfp_xl.standards.agrifood import factors as f

B3 = f.INDIRECT_N2O
_N2O_N = "kg N2O-N/kg N"
# What formulas call the factors that hold for the whole study.
_SYMBOLS = {
    **{f"eq{number}_conversion": f"Eq{number}_conversion" for number in (12, 17, 19, 20)},
    "gwp_n2o": "GWP_N2O",
    "gwp_ch4": "GWP_CH4",
    "frac_synthetic": "Frac_SN",
    "frac_organic": "Frac_ON",
    "frac_leaching": "Frac_leach",
    "ef_leaching": "EF_leach",
    "ef_volatilisation": "EF_vol",
    **{f"ef_{id}": f"EF_{id.removesuffix('_rice')}" for id in f.PADDY},
}


class Settings:
    def __init__(self) -> None:
        self.basics = basics = Basics("af", Path(__file__).with_name("requirements.yaml"))
        study = basics.study
        self.own = OwnFactors(
            basics,
            (
                FERTILISERS,
                f.PESTICIDES,
                f.PACKAGING,
                FUEL_FACTORS,
                FOOTPRINT_2024,
                # Not the fuels of the supplement: a study of 0.1.0 may have own factors for both 重油 and 燃料油.
                FREIGHT,
                f.GWP,
                GWP_AR6,
            ),
            "kgCO2e",
            (
                "kgCO2e/kg",
                "tCO2e/t",
                "kgCO2e/kgN",
                "kgCO2e/kgP2O5",
                "kgCO2e/kgK2O",
                "kgCO2e/L",
                "kgCO2e/Nm³",
                "kgCO2e/kWh",
                "tCO2e/GJ",
                "kgCO2e/个",
                "kgCO2e/m²",
                "kgCO2e/t·km",
            ),
            suppliers=True,
        )
        self.grid = grid = Grid(basics, self.own, "provincial_2022", Need.REQUIRED)
        self.exclusions = Exclusions(basics, "kgCO2e")

        self.raw_kg = study.number(
            "raw_kg",
            "投入加工的原料 | Harvest that went in",
            "kg",
            POSITIVE,
            need=Need.REQUIRED,
            hint=_("The same as the product where nothing is processed."),
            group=BASICS,
        )
        self.product_kg = study.number(
            "product_kg", "产品产量 | Product that came out", "kg", POSITIVE, need=Need.REQUIRED, group=BASICS
        )

        self.coproducts = coproducts = Rows(
            basics.scope,
            "coproducts",
            "副产品 | Co-products",
            _("What is made along with the main product, such as bran."),
            optional=True,
        )
        self.coproduct_name = coproducts.input("name", "名称 | Name", need=Need.REQUIRED)
        self.coproduct_kg = coproduct_kg = coproducts.number("kg", "质量 | Mass", "kg", need=Need.REQUIRED)
        coproducts.roles.quantity = coproduct_kg
        self.coproduct_price = coproduct_price = coproducts.number("price", "每千克单价 | Price of a kg")
        basics.end_activity_row(coproducts, repeats_at=self.coproduct_name)
        weighs = coproducts.working("weighs", "有质量 | Weighs", coproduct_kg.is_number & (coproduct_kg > 0))
        self.allocation = allocation = Allocation(basics, count((weighs, 1)))
        allocation.require_price(coproduct_price, weighs)
        self.coproduct_weight = coproducts.value(
            "weight",
            "分配权重 | Weight in the allocation",
            allocation.weight(coproduct_kg, coproduct_price),
            short="分配权重 | Weight",
        )

        self.price = study.number(
            "price",
            "主产品每千克单价 | Price of a kg of the product",
            hint=_("Required for economic allocation."),
            group=METHOD,
        )
        allocation.require_price(self.price)
        climate = study.choice(
            "climate",
            "气候 | Climate",
            {"wet": "湿润 | wet", "dry": "干燥 | dry"},
            hint=_("A blank takes table B3's overall factor."),
            group=METHOD,
        )
        self.volatilisation = study.choice(
            "volatilisation",
            "化肥氮挥发比例 | Volatilisation",
            {"overall": "总体值 | overall", "by_fertiliser": "按肥料类别 | by fertiliser"},
            default="overall",
            group=METHOD,
        )
        self.by_fertiliser = study.working(
            "by_fertiliser",
            "挥发按肥料类别 | Volatilisation is by fertiliser",
            self.volatilisation.is_("by_fertiliser"),
        )
        self.dry = dry = study.working("dry", "干燥气候 | The climate is dry", climate.is_("dry"))
        study.warn_if(
            dry,
            "doubtful_factor",
            _("Eq 6 counts leaching in a dry climate too, which may overstate it. See Departures."),
            climate.input,
        )

        def _factor(id: str, label: str | Text, value: Expr, unit: str = "") -> Computed:
            return study.working(id, label, value, unit, "factor", digits=4, symbol=_SYMBOLS[id])

        def _conversion(id: str, label: str) -> Computed:
            printed = basics.switch(id, label)
            value = when(printed, f.CONVERSIONS.fixed(f.CONVERSION_AS_PRINTED, id), f.CONVERSIONS[id])
            return _factor(
                f"{id}_conversion", Text.of("式 {n} 的换算系数 | Conversion of eq {n}", n=id.removeprefix("eq")), value
            )

        self.power_conversion = _conversion("eq12", "式 12：电力排放 × 1000 | Eq 12: electricity × 1000")
        self.plant_conversion = _conversion("eq17", "式 17：树木碳汇缺 44/12 | Eq 17: trees, without 44/12")
        self.litter_conversion = _conversion("eq19", "式 19：枯落物碳汇缺 44/12 | Eq 19: litter, without 44/12")
        self.soil_conversion = _conversion("eq20", "式 20：土壤固碳 × 44/28 | Eq 20: soil × 44/28")
        self.fuels_as_printed = basics.switch("b6", "表 B6：燃料使用因子 | Table B6: factors for burning fuel")
        self.gwp_n2o = _factor("gwp_n2o", "N2O 的 GWP（表 B1） | GWP of N2O (table B1)", f.GWP["N2O"])
        self.gwp_ch4 = _factor("gwp_ch4", "CH4 的 GWP（表 B1） | GWP of CH4 (table B1)", f.GWP["CH4"])
        self.frac_synthetic = _factor(
            "frac_synthetic", "化肥氮挥发比例（表 B3） | Synthetic N volatilised (table B3)", B3["frac_synthetic"]
        )
        self.frac_organic = _factor(
            "frac_organic", "有机肥氮挥发比例（表 B3） | Organic N volatilised (table B3)", B3["frac_organic"]
        )
        self.frac_leaching = _factor(
            "frac_leaching", "淋溶径流比例（表 B3） | N leached (table B3)", B3["frac_leaching"]
        )
        self.ef_leaching = _factor(
            "ef_leaching", "淋溶径流排放因子（表 B3） | Leaching factor (table B3)", B3["ef_leaching"], _N2O_N
        )
        self.ef_volatilisation = _factor(
            "ef_volatilisation",
            "挥发沉降排放因子（表 B3） | Deposition factor (table B3)",
            first(
                (climate.is_("wet"), B3["ef_volatilisation_wet"]),
                (dry, B3["ef_volatilisation_dry"]),
                otherwise=B3["ef_volatilisation"],
            ),
            _N2O_N,
        )
        self.n2o_region = f.DIRECT_N2O.find(study, "n2o_region", grid.province_key)
        self.rice_region = f.RICE_CH4.find(study, "rice_region", grid.province_key)
        self.paddy_factors: dict[str, Expr] = {}
        for id, column in f.PADDY.items():
            label = _("The province's CH4 factor: {of} (table B5)", of=column.label)
            factor = self.paddy_factors[id] = _factor(f"ef_{id}", label, self.rice_region[column], column.unit)
            factor.absent = ~is_number(factor.expr)
        study.error_if(
            grid.province_row.found & (self.n2o_region.missing | self.rice_region.missing),
            "unknown_item",
            _("Table B2 or B5 does not list this province. Check the factor tables."),
            grid.province,
        )
