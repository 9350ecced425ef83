"""The columns of the citrus standard's own factor tables."""

from cfp_xl.blocks.ranges import Ranges
from cfp_xl.model.columns import Need
from cfp_xl.model.factor_table import Constants, FactorTable, Values
from cfp_xl.model.quantity import POSITIVE, POSITIVE_RATIO, RATIO, SIGNED

OPTIONAL = Need.OPTIONAL

GWP = FactorTable("citrus_b1_gwp", "表B1 GWP | B1 GWP")
GWP_CH4 = GWP.figure("ch4", "甲烷 | CH4", domain=POSITIVE)
GWP_N2O = GWP.figure("n2o", "氧化亚氮 | N2O", domain=POSITIVE)

BURNING = Constants("citrus_b2_burning", "表B2 焚烧 | B2 Burning")

ORGANS = FactorTable("citrus_b5_organ_shares", "表B5 器官比例 | B5 Organs")
ORGANS.figure("above", "直径大于 | Diameter above", "cm")
UP_TO = ORGANS.figure("up_to", "直径至 | Up to", "cm")
ORGAN_SHARES = [
    ORGANS.figure(id, label, domain=POSITIVE_RATIO)
    for id, label in {
        "trunk": "树干 | Trunk",
        "root": "树根 | Root",
        "branch": "树枝 | Branch",
        "leaf": "树叶 | Leaf",
        "fruit": "果实 | Fruit",
    }.items()
]

ORGAN_CARBON = Values("citrus_b6_organ_carbon", "表B6 含碳率 | B6 Carbon", domain=RATIO)

INTERCROPS = FactorTable("citrus_b7_intercrops", "表B7 间作 | B7 Intercrops")
INTERCROPS.figure("carbon", "含碳率（干基） | Carbon, of dry mass", domain=RATIO)
INTERCROPS.figure("straw_to_grain", "草谷比 | Straw to grain", need=OPTIONAL)

COVER_CROPS = FactorTable("citrus_b8_cover_crops", "表B8 生草 | B8 Cover crops")
COVER_CROPS.figure("carbon", "含碳率（干基） | Carbon, of dry mass", domain=RATIO)
COVER_CROPS.figure("carbon_fresh", "含碳率（鲜基） | Carbon, of fresh mass", domain=RATIO)
COVER_CROPS.figure("least_fresh", "鲜草产量下限 | Fresh yield, low", "t/hm²", need=OPTIONAL)
COVER_CROPS.figure("most_fresh", "鲜草产量上限 | Fresh yield, high", "t/hm²", need=OPTIONAL)
COVER_CROPS.figure("moisture", "含水率 | Moisture", domain=RATIO)

SOIL = Constants("citrus_b9_soil", "表B9 土壤 | B9 Soil")

OPERATIONS = FactorTable("citrus_c1_operations", "表C1 作业能耗 | C1 Operations")
OPERATIONS.figure("first_low", "范围一下限 | First range, low")
OPERATIONS.figure("first_high", "范围一上限 | First range, high")
OPERATIONS.figure("second_low", "范围二下限 | Second range, low", need=OPTIONAL)
OPERATIONS.figure("second_high", "范围二上限 | Second range, high", need=OPTIONAL)
OPERATIONS.word("per", "每 | Per")

STAGES = FactorTable("citrus_d1_stages", "附录D 生长阶段 | D Growth stages")
GRAFTED_FROM = STAGES.figure("grafted_from", "嫁接树起 | Grafted, from", "a")
STAGES.figure("grafted_to", "嫁接树止 | Grafted, to", "a", need=OPTIONAL)
STAGES.figure("seedling_from", "实生树起 | Seedling, from", "a")
SEEDLING_TO = STAGES.figure("seedling_to", "实生树止 | Seedling, to", "a", need=OPTIONAL)

CONSTANTS = Constants("citrus_constants", "常数 | Constants", SIGNED)
AS_PRINTED = CONSTANTS.figure("as_printed", "原文数值 | As printed", need=OPTIONAL)
LIMITS = Constants("citrus_limits", "提醒界限 | Usual limits")
RANGES = Ranges("citrus_ranges")
