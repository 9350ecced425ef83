"""The equations of the citrus orchard standard, clauses 6 and 9.2 and Annexes A and B."""

from typing import Annotated

from cfp_xl.blocks.quantities import CalorificValue, CarbonPerHeat, FuelBurnt, Oxidation
from cfp_xl.model.equation import Value, band, equation, exp, maximum
from cfp_xl.model.quantity import POSITIVE, RATIO, SIGNED, between
from cfp_xl.model.quantity import Quantity as Q

T, PER_HA, CARBON, YEARLY = "t CO2e", "t CO2e/hm²", "t C", "t C/a"
DIAMETERS = between(4, 24)

Area = Annotated[Value, Q("A", "果园面积 | Area", "hm²", 12, POSITIVE)]
GwpN2O = Annotated[Value, Q("GWP_N2O", "N2O 的全球增温潜势 | Warming potential of N2O", "", 273, POSITIVE)]
GwpCH4 = Annotated[Value, Q("GWP_CH4", "CH4 的全球增温潜势 | Warming potential of CH4", "", 27, POSITIVE)]
Burnt = Annotated[Value, Q("M", "焚烧的枝叶干重 | Dry residue burnt", "kg", 18000)]
Carbon = Annotated[Value, Q("CF", "含碳率（干基） | Carbon, of dry mass", "", 0.5109, RATIO)]
Covered = Annotated[Value, Q("P", "覆盖面积比例 | Share of the area covered", "", 0.6, RATIO)]
DryBiomass = Annotated[Value, Q("B", "干生物量 | Dry biomass", "t/hm²", 8.55)]
StockEnd = Annotated[Value, Q("C_end", "期末碳储量 | Closing stock", CARBON, 640)]
StockStart = Annotated[Value, Q("C_start", "期初碳储量 | Opening stock", CARBON, 550)]
Years = Annotated[Value, Q("T", "两次调查相隔年数 | Years between the two stock dates", "a", 3, POSITIVE)]
Net = Annotated[Value, Q("E_net", "净排放 | Net emissions", T, -60.4, SIGNED)]


@equation(
    "CITRUS_N2O_RATE", "A1", "A", "EF_N2O", "t N2O/hm²", printed="EF_N2O = (1.96 + 0.0084 × (F_SN + F_ON)) × 44 / 28"
)
def citrus_n2o_rate(
    f_sn_t: Annotated[Value, Q("F_SN", "化肥氮 | Synthetic N", "t N/hm²", 0.3)],
    f_on_t: Annotated[Value, Q("F_ON", "有机肥氮 | Organic N", "t N/hm²", 0.09)],
    ef: Annotated[Value, Q("EF", "N2O 排放系数 | N2O factor", "t N2O-N/t N", 0.0084, RATIO)] = 0.0084,
    background_t: Annotated[Value, Q("E_0", "背景排放 | Background emission", "t N2O-N/hm²", 0.00196)] = 0.00196,
) -> Value:
    """单位面积 N2O 排放 | N2O per hectare"""
    return (background_t + ef * (f_sn_t + f_on_t)) * 44 / 28


@equation("CITRUS_PROCESS", "1", "6.4.1", "E_process", T)
def citrus_process(
    n2o: Annotated[Value, Q("E_N2O", "施肥 N2O | Fertiliser N2O", T, 26.95)],
    burning: Annotated[Value, Q("E_burning", "枝叶焚烧 | Burning", T, 1.32)],
) -> Value:
    """过程排放 | Process emissions"""
    return n2o + burning


@equation("CITRUS_N2O", "2", "6.4.1.1", "E_N2O", T)
def citrus_n2o(
    n2o_rate: Annotated[Value, Q("EF_N2O", "单位面积 N2O 排放 | N2O per hectare", "t N2O/hm²", 0.0082)],
    area: Area,
    gwp: GwpN2O = 273,
) -> Value:
    """施肥 N2O | Fertiliser N2O"""
    return n2o_rate * area * gwp


@equation("CITRUS_BURNING", "3", "6.4.1.2", "E_burning", T, sums=True)
def citrus_burning(
    dry_kg: Burnt,
    combustion: Annotated[Value, Q("C_f", "燃烧系数 | Share that burns", "", 0.8, RATIO)] = 0.8,
    ef_n2o: Annotated[Value, Q("G_N2O", "N2O 排放因子 | N2O factor", "g/kg", 0.07)] = 0.07,
    ef_ch4: Annotated[Value, Q("G_CH4", "CH4 排放因子 | CH4 factor", "g/kg", 2.7)] = 2.7,
    gwp_n2o: GwpN2O = 273,
    gwp_ch4: GwpCH4 = 27,
) -> Value:
    """枝叶焚烧 | Burning"""
    return dry_kg * combustion * (ef_n2o * gwp_n2o + ef_ch4 * gwp_ch4) / 1000000


@equation("CITRUS_FUEL", "4", "6.4.2", "E_fuel", T, sums=True)
def citrus_fuel(
    gj: Annotated[Value, Q("AD", "燃料热量 | Heat in the fuel", "GJ", 64)],
    factor: Annotated[Value, Q("EF", "燃料排放因子 | Fuel factor", "t CO2/GJ", 0.0726)],
) -> Value:
    """燃料燃烧 | Fuel"""
    return gj * factor


@equation("FUEL_HEAT", "5", "6.4.2", "AD", "GJ")
def fuel_heat(amount: FuelBurnt, ncv: CalorificValue) -> Value:
    """燃料热量 | Heat in the fuel"""
    return amount * ncv


@equation("FUEL_FACTOR", "6", "6.4.2", "EF", "t CO2/GJ")
def fuel_factor(carbon_per_gj: CarbonPerHeat, oxidation: Oxidation) -> Value:
    """燃料排放因子 | Fuel factor"""
    return carbon_per_gj * oxidation * 44 / 12


@equation("CITRUS_POWER", "7", "6.4.3", "E_electricity", T)
def citrus_power(
    kwh: Annotated[Value, Q("AD", "耗电量 | Electricity used", "kWh", 9000)],
    factor: Annotated[Value, Q("EF", "电力排放因子 | Electricity factor", "kg CO2e/kWh", 0.7035)],
) -> Value:
    """购入电力 | Electricity"""
    return kwh * factor / 1000


@equation("CITRUS_EMISSIONS", "8", "6.4.4", "E", T)
def citrus_emissions(
    process: Annotated[Value, Q("E_process", "过程排放 | Process emissions", T, 28.28)],
    fuel: Annotated[Value, Q("E_fuel", "燃料燃烧 | Fuel", T, 6.4)],
    electricity: Annotated[Value, Q("E_electricity", "购入电力 | Electricity", T, 6.33)],
) -> Value:
    """排放总量 | Gross emissions"""
    return process + fuel + electricity


@equation("BIOMASS_CARBON", "9", "6.5.1", "C_biomass", CARBON)
def biomass_carbon(
    tree: Annotated[Value, Q("C_tree", "果树碳储量 | Tree carbon", CARBON, 220)],
    intercrop: Annotated[Value, Q("C_intercrop", "间作作物碳储量 | Intercrop carbon", CARBON, 2.4)],
    cover: Annotated[Value, Q("C_cover", "生草碳储量 | Cover carbon", CARBON, 25)],
) -> Value:
    """生物量碳储量 | Biomass carbon"""
    return tree + intercrop + cover


@equation("TREE_BIOMASS", "B5", "B", "W", "kg")
def tree_biomass(
    diameter_cm: Annotated[Value, Q("D", "树干直径 | Trunk diameter", "cm", 18, DIAMETERS)],
    scale: Annotated[Value, Q("a", "曲线系数 | The curve's scale", "kg", 4.1201, POSITIVE)] = 4.1201,
    growth: Annotated[Value, Q("b", "曲线指数 | The curve's exponent", "1/cm", 0.1486, POSITIVE)] = 0.1486,
) -> Value:
    """单株干生物量 | Dry biomass of a tree"""
    return scale * exp(growth * diameter_cm)


@equation("TREE_CARBON", "10", "6.5.1", "C_tree", CARBON, sums=True)
def tree_carbon(
    organ_kg: Annotated[Value, Q("W", "单株或其器官的干重 | Dry mass of a tree or its organ", "kg", 59.8)],
    carbon: Carbon,
    trees: Annotated[Value, Q("N", "株数 | Trees", "", 7200)],
) -> Value:
    """果树碳储量 | Tree carbon"""
    return organ_kg * carbon * trees / 1000


@equation("INTERCROP_CARBON", "11", "6.5.1.2", "C_intercrop", CARBON)
def intercrop_carbon(area: Area, share: Covered, dry_t_per_ha: DryBiomass, carbon: Carbon) -> Value:
    """间作作物碳储量 | Intercrop carbon"""
    return area * share * dry_t_per_ha * carbon


@equation("COVER_CARBON", "12", "6.5.1.3", "C_cover", CARBON)
def cover_carbon(area: Area, share: Covered, dry_t_per_ha: DryBiomass, carbon: Carbon) -> Value:
    """生草碳储量 | Cover carbon"""
    return area * share * dry_t_per_ha * carbon


@equation("BIOMASS_CHANGE", "13", "6.5.1.4", "ΔC_biomass", YEARLY)
def biomass_change(stock_end: StockEnd, stock_start: StockStart, years: Years) -> Value:
    """生物量碳储量年变化 | Yearly change in biomass carbon"""
    return (stock_end - stock_start) / years


@equation("SOC_STOCK", "14", "6.5.2", "C_soil", CARBON)
def soc_stock(
    reference: Annotated[Value, Q("SOC_ref", "参考土壤有机碳库 | Reference soil carbon", "t C/hm²", 64)],
    f_lu: Annotated[Value, Q("F_LU", "土地利用因子 | Land-use factor", "", 0.72)],
    f_mg: Annotated[Value, Q("F_MG", "耕作因子 | Tillage factor", "", 1.05)],
    f_i: Annotated[Value, Q("F_I", "投入因子 | Input factor", "", 1.11)],
    area: Area,
) -> Value:
    """土壤碳储量 | Soil carbon"""
    return reference * f_lu * f_mg * f_i * area


@equation("SOC_CHANGE", "15", "6.5.2", "ΔC_soil", YEARLY, printed="ΔC_soil = (C_end − C_start) / T")
def soc_change(
    stock_end: StockEnd,
    stock_start: StockStart,
    years: Years,
    transition: Annotated[Value, Q("D", "过渡期 | Years that the change takes", "a", 20)] = 20,
) -> Value:
    """土壤碳储量年变化 | Yearly change in soil carbon"""
    return (stock_end - stock_start) / maximum(years, transition)


@equation("ORCHARD_CARBON", "16", "6.5.3", "C", CARBON)
def orchard_carbon(
    biomass: Annotated[Value, Q("C_biomass", "生物量碳储量 | Biomass carbon", CARBON, 245)],
    soil: Annotated[Value, Q("C_soil", "土壤碳储量 | Soil carbon", CARBON, 644)],
) -> Value:
    """果园碳储量 | Carbon in the orchard"""
    return biomass + soil


@equation("ORCHARD_SINK", "17", "6.5.4", "ΔC", YEARLY)
def orchard_sink(
    biomass_change: Annotated[
        Value, Q("ΔC_biomass", "生物量碳储量年变化 | Yearly change in biomass carbon", YEARLY, 23.08, SIGNED)
    ],
    soil_change: Annotated[
        Value, Q("ΔC_soil", "土壤碳储量年变化 | Yearly change in soil carbon", YEARLY, 4.58, SIGNED)
    ],
) -> Value:
    """年固碳量 | Yearly carbon sink"""
    return biomass_change + soil_change


@equation("CITRUS_PER_TONNE", "18", "6.6.1", "I_t", "t CO2e/t")
def citrus_per_tonne(net: Net, harvest_t: Annotated[Value, Q("Y", "果实产量 | Harvest", "t", 390, POSITIVE)]) -> Value:
    """单位产量净排放 | Net emissions per tonne"""
    return net / harvest_t


@equation("CITRUS_NET", "19", "6.6.1", "E_net", T)
def citrus_net(
    emissions: Annotated[Value, Q("E", "排放总量 | Gross emissions", T, 41.01)],
    sink: Annotated[Value, Q("ΔC", "年固碳量 | Yearly carbon sink", YEARLY, 27.66, SIGNED)],
) -> Value:
    """净排放 | Net emissions"""
    return emissions - sink * 44 / 12


@equation("CITRUS_PER_HA", "20", "6.6.3", "I_A", PER_HA)
def citrus_per_ha(net: Net, area: Area) -> Value:
    """单位面积净排放 | Net emissions per hectare"""
    return net / area


@equation("CITRUS_RATING", "9.2", "9.2", "Grade", "")
def citrus_rating(
    per_ha: Annotated[Value, Q("I_A", "单位面积净排放 | Net emissions per hectare", PER_HA, -3.2, SIGNED)],
    edge_1: Annotated[Value, Q("L_1", "一级的上限 | Upper edge of grade 1", PER_HA, -4, SIGNED)] = -4,
    edge_2: Annotated[Value, Q("L_2", "二级的上限 | Upper edge of grade 2", PER_HA, -2, SIGNED)] = -2,
    edge_3: Annotated[Value, Q("L_3", "三级的上限 | Upper edge of grade 3", PER_HA, 0, SIGNED)] = 0,
) -> Value:
    """等级 | Grade"""
    return band(per_ha, edge_1, edge_2, edge_3)
