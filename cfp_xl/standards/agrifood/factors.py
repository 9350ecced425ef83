"""The columns of the agri-food standard's own factor tables."""

from cfp_xl.blocks.ranges import Ranges
from cfp_xl.model.columns import Need
from cfp_xl.model.factor_table import Constants, FactorTable, Values
from cfp_xl.model.quantity import POSITIVE, POSITIVE_RATIO, RATIO

GWP = Values("agrifood_b1_gwp", "表B1 GWP | B1 GWP", "kg CO2e/kg", POSITIVE)
DIRECT_N2O = Values("agrifood_b2_direct_n2o", "表B2 N2O直接 | B2 Direct N2O", "kg N2O-N/kg N", RATIO)

INDIRECT_N2O = Values("agrifood_b3_indirect_n2o", "表B3 N2O间接 | B3 Indirect N2O", domain=RATIO)
INDIRECT_N2O.figure("low", "下限 | Low", domain=RATIO)
INDIRECT_N2O.figure("high", "上限 | High", domain=RATIO)

CROPS = FactorTable("agrifood_b4_crops", "表B4 作物 | B4 Crops")
RESIDUE = (
    CROPS.figure("harvest_index", "收获指数 | Harvest index", domain=POSITIVE_RATIO),
    CROPS.figure("residue_n", "秸秆和根含氮量 | N in straw and roots", "kg N/kg", RATIO),
    CROPS.figure("root_shoot", "根冠比 | Root to shoot ratio", domain=RATIO),
)

RICE_SYSTEMS = {
    "single_rice": "中稻和一季晚稻 | single-season rice",
    "early_rice": "双季早稻 | early rice",
    "late_rice": "双季晚稻 | late rice",
}
RICE_CH4 = FactorTable("agrifood_b5_rice_ch4", "表B5 稻田CH4 | B5 Paddy CH4")
PADDY = {id: RICE_CH4.figure(id, label, "kg CH4/hm²", need=Need.OPTIONAL) for id, label in RICE_SYSTEMS.items()}

PACKAGING = Values("agrifood_b8_packaging", "表B8 包装 | B8 Packaging", "kg CO2e/kg")

PESTICIDES = Values("agrifood_b10_pesticides", "表B10 农药 | B10 Pesticides", "kg CO2e/kg")
_CLASSES = ("insecticide", "fungicide", "herbicide")
PESTICIDES.word("class", "类别 | Class", *_CLASSES, need=Need.OPTIONAL)
PESTICIDES.word("class_as_printed", "原文类别 | Class as printed", *_CLASSES, need=Need.OPTIONAL)

CONVERSIONS = Values("agrifood_conversions", "换算系数 | Conversions", domain=POSITIVE)
CONVERSION_AS_PRINTED = CONVERSIONS.figure("as_printed", "原文数值 | As printed", domain=POSITIVE)

DRY_MATTER = Values("extra_dry_matter", "干物质 | Dry matter", domain=POSITIVE_RATIO)

LIMITS = Constants("agrifood_limits", "提醒界限 | Usual limits")
USUAL = FactorTable("agrifood_usual_crops", "常见产量 | Usual yields")
LEAST_YIELD = USUAL.figure("least_yield", "产量下限 | Least yield", "kg/hm²")
MOST_YIELD = USUAL.figure("most_yield", "产量上限 | Most yield", "kg/hm²")
MOST_PLANTS = USUAL.figure("most_plants", "株数上限 | Most plants", "1/hm²")

RANGES = Ranges("agrifood_ranges")
INTENSITIES = FactorTable("agrifood_usual_intensities", "常见强度 | Usual intensities")
LEAST_N = INTENSITIES.figure("least_n", "施氮下限 | Least N", "kg N/hm²")
MOST_N = INTENSITIES.figure("most_n", "施氮上限 | Most N", "kg N/hm²")
MOST_ENERGY = INTENSITIES.figure("most_energy", "田间耗能上限 | Most field energy", "kg CO2e/hm²")
MOST_RAW = INTENSITIES.figure("most_raw", "原料上限 | Most harvest", "kg/kg")
LEAST_PROCESSING = INTENSITIES.figure("least_processing", "加工下限 | Least processing", "kg CO2e/kg")
MOST_PROCESSING = INTENSITIES.figure("most_processing", "加工上限 | Most processing", "kg CO2e/kg")
MOST_PACKAGING = INTENSITIES.figure("most_packaging", "包装上限 | Most packaging", "kg CO2e/kg")
