"""The columns of the polypropylene standard's own factor tables."""

from cfp_xl.blocks import factors as shared
from cfp_xl.blocks.ranges import Ranges
from cfp_xl.model.columns import Need
from cfp_xl.model.factor_table import Constants, FactorTable, Values
from cfp_xl.model.quantity import POSITIVE, RATIO

GWP = Values("polypropylene_e1_gwp", "表E.1 GWP | E.1 GWP", "t CO2e/t", POSITIVE)
CARBON = Values("polypropylene_carbon", "含碳量 | Carbon content", "t C/t", RATIO)
CONSTANTS = shared.PLANT_CONSTANTS
LIMITS = Constants("polypropylene_limits", "提醒界限 | Usual limits")
FREIGHT = shared.FREIGHT
RANGES = Ranges("polypropylene_ranges")

EXAMPLE_FEEDSTOCK = FactorTable("polypropylene_c2_feedstock", "表C.2 示例 | C.2 Example")
EXAMPLE_FEEDSTOCK.figure("tonnes", "用量 | Amount", "t")
EXAMPLE_FEEDSTOCK.figure("emissions", "排放量 | Emissions", "t CO2")

EXAMPLE_UTILITIES = FactorTable("polypropylene_c3_utilities", "表C.3 示例 | C.3 Example")
EXAMPLE_UTILITIES.figure("value", "因子 | Factor", "kg CO2", need=Need.OPTIONAL)
EXAMPLE_UTILITIES.word("per", "每 | Per", need=Need.OPTIONAL)
EXAMPLE_UTILITIES.figure("amount", "用量 | Amount", need=Need.OPTIONAL)
EXAMPLE_UTILITIES.figure("emissions", "排放量 | Emissions", "t CO2")
