"""The equations of the polypropylene standard, clause 7."""

from typing import Annotated

from cfp_xl.blocks.quantities import CalorificValue, CarbonPerHeat, FuelBurnt, Oxidation
from cfp_xl.model.equation import Value, equation
from cfp_xl.model.quantity import POSITIVE, RATIO, SIGNED, between
from cfp_xl.model.quantity import Quantity as Q

T, PER_T = "t CO2e", "t CO2e/t"

Share = Annotated[Value, Q("S", "分配比例 | Allocation share", "", 1, RATIO)]
Carbon = Annotated[Value, Q("CC", "含碳量 | Carbon content", "t C/t", 0.8563, RATIO)]
# From water at 20 °C to beyond any plant's steam: a figure in MJ/kg or J/kg falls outside.
Enthalpy = Annotated[Value, Q("En", "焓值 | Enthalpy", "kJ/kg", 2943.2, between(83.74, 5000))]
Purity = Annotated[Value, Q("PUR", "纯度 | Purity", "", 0.995, RATIO)]


@equation("PP_CFP", "1", "7.2", "CFP", PER_T, printed="CFP = E / G")
def pp_cfp(
    emissions: Annotated[Value, Q("E", "排放总量 | Total emissions", T, 540452, SIGNED)],
    product_t: Annotated[Value, Q("G", "聚丙烯产量 | Polypropylene made", "t", 300000, POSITIVE)],
    share: Share = 1,
) -> Value:
    """产品碳足迹 | Product carbon footprint"""
    return emissions * share / product_t


@equation("PP_EMISSIONS", "2", "7.3", "E", T)
def pp_emissions(
    materials: Annotated[Value, Q("E_materials", "原料获取 | Acquiring materials", T, 446030)],
    process: Annotated[Value, Q("E_process", "生产过程 | Process", T, 5239, SIGNED)],
    energy: Annotated[Value, Q("E_energy", "能源消耗 | Energy", T, 89138, SIGNED)],
    transport: Annotated[Value, Q("E_transport", "运输 | Transport", T, 2005)],
    recovered: Annotated[Value, Q("R", "CO2 回收 | CO2 recovered", T, 1960)],
) -> Value:
    """排放总量 | Total emissions"""
    return materials + process + energy + transport - recovered


@equation("PP_MATERIALS", "3", "7.3.1", "E_materials", T, sums=True)
def pp_materials(
    amount: Annotated[Value, Q("AD", "用量 | Amount used", "t", 299000)],
    factor: Annotated[Value, Q("EF", "上游排放因子 | Upstream factor", PER_T, 1.45)],
) -> Value:
    """原料获取排放 | Acquiring materials"""
    return amount * factor


@equation("PP_PROCESS", "4", "7.3.2", "E_process", T, sums=True)
def pp_process(
    tonnes: Annotated[Value, Q("AD", "物料量（流出为负） | Flow, negative if it leaves", "t", 1500, SIGNED)],
    carbon: Carbon,
) -> Value:
    """碳平衡排放 | Carbon balance"""
    return tonnes * carbon * 44 / 12


@equation("PP_ENERGY", "5", "7.3.3", "E_energy", T)
def pp_energy(
    combustion: Annotated[Value, Q("E_combustion", "燃料燃烧 | Combustion", T, 2523)],
    electricity: Annotated[Value, Q("E_electricity", "电力 | Electricity", T, 56009)],
    steam: Annotated[Value, Q("E_steam", "蒸汽（净） | Steam, net", T, 17287, SIGNED)],
    water: Annotated[Value, Q("E_water", "水 | Water", T, 6984)],
    gas: Annotated[Value, Q("E_gas", "其他气体 | Other gases", T, 6336)],
) -> Value:
    """能源消耗排放 | Energy"""
    return combustion + electricity + steam + water + gas


@equation("PP_COMBUSTION", "6", "7.3.3.1", "E_combustion", T, sums=True)
def pp_combustion(amount: FuelBurnt, ncv: CalorificValue, carbon_per_gj: CarbonPerHeat, oxidation: Oxidation) -> Value:
    """燃料燃烧排放 | Combustion"""
    return amount * ncv * carbon_per_gj * oxidation * 44 / 12


@equation("PP_POWER", "7", "7.3.3.2", "E_electricity", T, sums=True)
def pp_power(
    mwh: Annotated[Value, Q("AD", "耗电量 | Electricity used", "MWh", 90000)],
    factor: Annotated[Value, Q("EF", "电力碳足迹因子 | Electricity factor", "t CO2e/MWh", 0.6205)],
) -> Value:
    """电力排放 | Electricity"""
    return mwh * factor


@equation("PP_STEAM", "8", "7.3.3.3", "E_steam", T)
def pp_steam(
    gj: Annotated[Value, Q("AD", "净热量（外供为负） | Net heat, negative if supplied", "GJ", 152835, SIGNED)],
    factor: Annotated[Value, Q("EF", "热力排放因子 | Heat factor", "t CO2e/GJ", 0.11)] = 0.11,
) -> Value:
    """蒸汽排放 | Steam"""
    return gj * factor


@equation("STEAM_HEAT", "9", "7.3.3.3", "AD", "GJ", sums=True)
def steam_heat(
    tonnes: Annotated[Value, Q("Ma", "蒸汽质量（外供为负） | Steam, negative if it leaves", "t", 42000, SIGNED)],
    enthalpy: Enthalpy,
    water_enthalpy: Annotated[Value, Q("En_0", "20 °C 水的焓值 | Enthalpy of water at 20 °C", "kJ/kg", 83.74)] = 83.74,
) -> Value:
    """蒸汽热量 | Heat in the steam"""
    return tonnes * (enthalpy - water_enthalpy) / 1000


@equation("PP_WATER", "10", "7.3.3.4", "E_water", T, sums=True)
def pp_water(
    amount: Annotated[Value, Q("AD", "用水量 | Water used", "t", 40000)],
    factor: Annotated[Value, Q("EF", "排放因子 | Emission factor", PER_T, 0.0005)],
) -> Value:
    """用水排放 | Water"""
    return amount * factor


@equation("PP_GAS", "11", "7.3.3.5", "E_gas", T, sums=True)
def pp_gas(
    amount: Annotated[Value, Q("AD", "气体用量 | Gas used", "Nm³", 21560)],
    factor: Annotated[Value, Q("EF", "排放因子 | Emission factor", "t CO2e/Nm³", 0.0005)],
) -> Value:
    """其他气体排放 | Other gases"""
    return amount * factor


@equation("PP_TRANSPORT", "12", "7.3.4", "E_transport", T, sums=True)
def pp_transport(
    share: Share,
    fuel_t: Annotated[Value, Q("AD", "运输燃料或周转量 | Fuel burnt, or freight", "t, t·km", 850)],
    factor: Annotated[Value, Q("EF", "排放因子 | Emission factor", "t CO2e/(t, t·km)", 3.766)],
) -> Value:
    """运输排放 | Transport"""
    return share * fuel_t * factor


@equation("CO2_RECOVERED", "13", "7.3.5", "R", T)
def co2_recovered(
    volume: Annotated[Value, Q("Q", "回收气体体积 | Gas recovered", "10⁴ Nm³", 100)],
    purity: Purity,
    density: Annotated[Value, Q("ρ", "CO2 密度 | Density of CO2", "t/10⁴ Nm³", 19.7, POSITIVE)] = 19.7,
) -> Value:
    """CO2 回收量 | CO2 recovered"""
    return volume * purity * density
