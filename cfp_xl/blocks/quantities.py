"""The arguments that more than one standard's equations take."""

from typing import Annotated

from cfp_xl.locale.text import _
from cfp_xl.model.equation import Value
from cfp_xl.model.quantity import RATIO, Domain
from cfp_xl.model.quantity import Quantity as Q

# Tables often print this per TJ, a thousand times as much.
_CARBON_PER_GJ = Domain(_("a number from 0 to 1 (20.2 t C/TJ is 0.0202)"), 0, 1)

FuelBurnt = Annotated[Value, Q("FC", "燃料消耗量 | Fuel burnt", "t, 10⁴ Nm³", 40)]
CalorificValue = Annotated[Value, Q("NCV", "低位发热量 | Net calorific value", "GJ/t, GJ/10⁴ Nm³", 42.652)]
CarbonPerHeat = Annotated[Value, Q("CC", "单位热值含碳量 | Carbon per unit of heat", "t C/GJ", 0.0202, _CARBON_PER_GJ)]
Oxidation = Annotated[Value, Q("OF", "碳氧化率 | Oxidation rate", "", 0.98, RATIO)]
