"""The columns of three tables that no standard prints: more gases, paddy management, and the classes of crops."""

from cfp_xl.model.factor_table import Constants, FactorTable, Values
from cfp_xl.model.quantity import POSITIVE

GWP_AR6 = Values("extra_gwp_ar6", "制冷剂等的GWP | GWP of refrigerants", "kg CO2e/kg")

PADDY_IPCC = Constants("extra_paddy_ipcc2019", "稻田管理 | Paddy management", domain=POSITIVE)
PADDY_IPCC.word("kind", "类别 | Kind", "baseline", "water", "preseason", "amendment", "exponent")

CROP_NAMES = FactorTable("agrifood_crop_names", "作物所属类别 | Classes of crops")
CROP_CLASS = CROP_NAMES.word("class", "表B4的类别 | Class")
# The code of the warning that a crop takes its class.
CLASS_TAKEN = "crop_class"
