"""The columns of the factor tables that several standards read."""

from cfp_xl.locale.text import Text
from cfp_xl.model import keys
from cfp_xl.model.columns import Need
from cfp_xl.model.factor_table import Constants, FactorTable, Values
from cfp_xl.model.quantity import POSITIVE, RATIO

OPTIONAL = Need.OPTIONAL


class Units(Values):
    def __init__(self) -> None:
        super().__init__("units", "单位 | Units", domain=POSITIVE, style=keys.UNIT)
        measures = (
            "mass",
            "volume",
            "gas",
            "electricity",
            "heat",
            "freight",
            "area",
            "pieces",
            "n",
            "p2o5",
            "k2o",
            "co2e",
        )
        self.measure = self.word("measure", "量 | Measures", *measures)
        self.water_kg = self.figure("water_kg", "用于水时 | For water", "kg", POSITIVE, OPTIONAL)


class FuelFactors(Values):
    def __init__(self) -> None:
        super().__init__("agrifood_b6_fuels", "农食表B6 化石能源 | Agri-food B6 Fuels", "kg CO2e")
        self.as_printed = self.figure("as_printed", "原文数值 | As printed", "kg CO2e")
        self.production = self.figure("production", "生产因子 | Production", "kg CO2e")
        self.per = self.word("per", "每 | Per", "kg", "L", "Nm³")
        self.density = self.figure("density", "密度 | Density", "kg/L, kg/Nm³", POSITIVE, OPTIONAL)


class FuelParameters(FactorTable):
    def __init__(self, id: str, title: str) -> None:
        super().__init__(id, title)
        self.ncv = self.figure("ncv", "低位发热量 | Net calorific value", "GJ", POSITIVE)
        self.per = self.word("per", "每 | Per", "t", "万Nm³")
        self.carbon_per_gj = self.figure("carbon_per_gj", "单位热值含碳量 | Carbon per unit of heat", "t C/GJ", RATIO)
        self.oxidation = self.figure("oxidation", "碳氧化率 | Oxidation rate", "", RATIO)
        for column, symbol in ((self.ncv, "NCV"), (self.carbon_per_gj, "CC"), (self.oxidation, "OF")):
            column.short = Text(column.label.zh, symbol)


class Fertilisers(FactorTable):
    def __init__(self) -> None:
        super().__init__("agrifood_b9_fertilisers", "农食表B9 肥料 | Agri-food B9 Fertilisers")
        self.values = self.figure("value", "数值 | Value", "kg CO2e", need=OPTIONAL)
        self.per = self.word("per", "每 | Per", "kgN", "kgP2O5", "kgK2O", "kg")
        self.needed_unless.append((self.values, (self.per, "kg")))
        holdings = ("N", "P2O5", "K2O", "N+P2O5", "N+K2O", "P2O5+K2O", "N+P2O5+K2O")
        self.holds = self.word("holds", "所含养分 | Nutrients held", *holdings)
        self.default_n = self.figure("default_n", "缺省含氮量 | Default N content", "", RATIO, OPTIONAL)
        forms = ("urea", "ammonium", "ammonium_nitrate", "nitrate")
        self.n_form = self.word("n_form", "氮形态 | Form of N", *forms, need=OPTIONAL)


UNITS = Units()
PROVINCES = FactorTable("provinces", "省份 | Provinces")
CUT_OFF = Constants("cut_off", "取舍准则 | Cut-off", RATIO)
QUALITY = Constants("data_quality", "数据质量界限 | Data quality")
OWN_LIMITS = FactorTable("own_factor_limits", "自有因子范围 | Usual own factors")
LEAST_OWN = OWN_LIMITS.figure("least", "下限 | Least", "kg CO2e")
MOST_OWN = OWN_LIMITS.figure("most", "上限 | Most", "kg CO2e")

GRID_2012 = Values("citrus_b4_grid_2012", "柑橘表B4 电网2012 | Citrus B4 Grid 2012", "kg CO2/kWh")
GRID_2022 = Values("agrifood_b7_grid_2022", "农食表B7 电网2022 | Agri-food B7 Grid 2022", "kg CO2/kWh")
GRID_2023 = Values("extra_grid_2023", "电网2023 | Grid 2023", "kg CO2/kWh")
GRID_2023.word("level", "层级 | Level", "national", "regional", "provincial")
FOOTPRINT_2023 = Values(
    "polypropylene_b1_electricity_2023", "聚丙烯表B.1 电力2023 | PP B.1 Electricity 2023", "kg CO2e/kWh"
)
FOOTPRINT_2024 = Values("extra_electricity_footprint_2024", "电力2024 | Electricity 2024", "kg CO2e/kWh")

FREIGHT = Values("extra_freight", "运输因子 | Freight", "kg CO2e/t·km")
# The agri-food standard has no factor for steam, and borrows this table's.
PLANT_CONSTANTS = Constants("polypropylene_constants", "常数 | Constants", POSITIVE)
FUEL_FACTORS = FuelFactors()
FUELS = FuelParameters("citrus_b3_fuels", "柑橘表B3 燃料 | Citrus B3 Fuels")
MORE_FUELS = FuelParameters("extra_fuels", "其他燃料参数 | More fuel parameters")
FERTILISERS = Fertilisers()
