"""The equations of the agri-food standard, clause 9."""

from typing import Annotated

from cfp_xl.locale.text import _
from cfp_xl.model.equation import Value, equation, raised
from cfp_xl.model.quantity import POSITIVE, POSITIVE_RATIO, RATIO, SIGNED, Domain
from cfp_xl.model.quantity import Quantity as Q

PER_HA, KG, PER_KG = "kg CO2e/hm²", "kg CO2e", "kg CO2e/kg"
N_PER_HA = "kg N/hm²"
# A ratio of 5 is a percentage typed as a number: no crop has such roots.
_ROOT_SHOOT = Domain(_("a ratio from 0 to 5 (12.5% is 0.125)"), 0, 5)

SyntheticN = Annotated[Value, Q("F_SN", "化肥氮 | Synthetic N", N_PER_HA, 300)]
OrganicN = Annotated[Value, Q("F_ON", "有机肥氮 | Organic N", N_PER_HA, 90)]
ResidueN = Annotated[Value, Q("F_ST", "秸秆还田氮 | Residue N", N_PER_HA, 50)]
DirectFactor = Annotated[Value, Q("EF_d", "N2O 直接排放因子 | Direct N2O factor", "kg N2O-N/kg N", 0.0109, RATIO)]
Gwp = Annotated[Value, Q("GWP100", "全球增温潜势 | Global warming potential", "", 273, POSITIVE)]
Harvest = Annotated[Value, Q("Y_c", "经济产量 | Harvest", "kg", 7500)]
HarvestIndex = Annotated[Value, Q("E_c", "收获指数 | Harvest index", "", 0.434, POSITIVE_RATIO)]
NInResidue = Annotated[Value, Q("RN_c", "秸秆和根含氮量 | N in straw and roots", "kg N/kg", 0.0052, RATIO)]
Returned = Annotated[Value, Q("R_c", "秸秆还田比例 | Share of straw returned", "", 0.9, RATIO)]
RootShoot = Annotated[Value, Q("RS_c", "根冠比 | Root to shoot ratio", "", 0.166, _ROOT_SHOOT)]
DryMatter = Annotated[Value, Q("DM", "收获物干物质比例 | Dry matter of the harvest", "", 0.89, POSITIVE_RATIO)]
PaddyFactor = Annotated[Value, Q("EF_CH4", "稻田 CH4 排放因子 | Paddy CH4 factor", "kg CH4/hm²", 215.5)]
_DAYS = Domain(_("a number of days above 0 and at most 366"), 0, 366, above_low=True)
Days = Annotated[Value, Q("t", "水稻生长天数 | Days of cultivation", "d", 120, _DAYS)]
FuelAmount = Annotated[Value, Q("AD_fuel", "燃料消耗量 | Fuel used", "kg/hm², L/hm², Nm³/hm²", 95)]
Carbon = Annotated[Value, Q("C", "含碳率 | Carbon content", "", 0.47, RATIO)]
HarvestYears = Annotated[Value, Q("a", "预期采摘年限 | Expected years of harvest", "a", 30, POSITIVE)]
PlantMass = Annotated[Value, Q("B_plant", "单株器官干重 | Dry mass of the organ, per plant", "kg", 0.35)]
Density = Annotated[Value, Q("N_plant", "每公顷株数 | Plants per hectare", "1/hm²", 45000)]
LitterNow = Annotated[Value, Q("B_t1", "当年枯落物干重 | This year's dry litter", "kg/hm²", 2400)]
LitterBefore = Annotated[Value, Q("B_t0", "上年枯落物干重 | Last year's dry litter", "kg/hm²", 2200)]
Decay = Annotated[Value, Q("k", "分解常数 | Decay constant", "", 0.55, RATIO)]
BulkDensity = Annotated[Value, Q("BD", "土壤容重 | Bulk density", "g/cm³", 1.25, POSITIVE)]
Stones = Annotated[Value, Q("F", "石砾和根系体积比例 | Share of stones and roots", "", 0.08, RATIO)]
Depth = Annotated[Value, Q("Depth", "土层深度 | Depth", "cm", 20, POSITIVE)]
SoilYears = Annotated[Value, Q("a", "监测年数 | Years between the samples", "a", 5, POSITIVE)]
Conversion = Annotated[Value, Q("conv", "换算系数 | Conversion", "", 1, POSITIVE)]


@equation("AGRI_CFP", "1", "9", "CF", PER_KG, printed="CF = CE_net / Y + CE_process / P + CE_package / P")
def agri_cfp(
    net_per_ha: Annotated[Value, Q("CE_net", "种植阶段净排放 | Net emissions of cultivation", PER_HA, 1618, SIGNED)],
    harvest_per_ha: Annotated[Value, Q("Y", "单位面积产量 | Yield", "kg/hm²", 6750, POSITIVE)],
    processing: Annotated[Value, Q("CE_process", "加工排放 | Processing", KG, 18676)],
    packaging: Annotated[Value, Q("CE_package", "包装排放 | Packaging", KG, 10335)],
    product_kg: Annotated[Value, Q("P", "产品产量 | Product made", "kg", 15000, POSITIVE)],
    raw_per_product: Annotated[
        Value, Q("r", "每千克产品的原料 | Harvest in a kg of product", "kg/kg", 1, POSITIVE)
    ] = 1,
    share: Annotated[Value, Q("s", "分配比例 | Allocation share", "", 1, RATIO)] = 1,
    purchased: Annotated[Value, Q("CF_purchased", _("Purchases, per kg of product after allocation"), PER_KG, 0)] = 0,
) -> Value:
    """产品碳足迹 | Product carbon footprint"""
    own = share * (net_per_ha / harvest_per_ha * raw_per_product + processing / product_kg) + packaging / product_kg
    return own + purchased


@equation("CULTIVATION_NET", "2", "9.1", "CE_net", PER_HA)
def cultivation_net(
    n2o: Annotated[Value, Q("CE_N2O", "农田 N2O | Field N2O", PER_HA, 2495)],
    ch4: Annotated[Value, Q("CE_CH4", "稻田 CH4 | Paddy CH4", PER_HA, 0)],
    inputs: Annotated[Value, Q("CE_input", "投入品生产 | Making the inputs", PER_HA, 2888)],
    irrigation: Annotated[Value, Q("CE_irrigation", "灌溉耗能 | Irrigation", PER_HA, 77)],
    machinery: Annotated[Value, Q("CE_machinery", "农机耗能 | Machinery", PER_HA, 233)],
    sink: Annotated[Value, Q("CS_farmland", "农田碳汇 | Farmland sink", PER_HA, 4076, SIGNED)],
) -> Value:
    """种植阶段净排放 | Net emissions of cultivation"""
    return n2o + ch4 + inputs + irrigation + machinery - sink


@equation("N2O_TOTAL", "3", "9.1.1", "CE_N2O", PER_HA)
def n2o_total(
    direct: Annotated[Value, Q("CE_dir", "N2O 直接排放 | Direct N2O", PER_HA, 1829)],
    indirect: Annotated[Value, Q("CE_indir", "N2O 间接排放 | Indirect N2O", PER_HA, 666)],
) -> Value:
    """农田 N2O 排放 | Field N2O"""
    return direct + indirect


@equation("N2O_DIRECT", "4", "9.1.1", "CE_dir", PER_HA)
def n2o_direct(f_sn: SyntheticN, f_on: OrganicN, f_st: ResidueN, ef_direct: DirectFactor, gwp: Gwp = 273) -> Value:
    """N2O 直接排放 | Direct N2O"""
    return (f_sn + f_on + f_st) * ef_direct * gwp * 44 / 28


@equation("N2O_VOL", "5", "9.1.1", "CE_vol", PER_HA)
def n2o_vol(
    f_sn: SyntheticN,
    f_on: OrganicN,
    frac_sn: Annotated[
        Value, Q("Frac_SN", "化肥氮挥发比例 | Share of synthetic N volatilised", "", 0.11, RATIO)
    ] = 0.11,
    frac_on: Annotated[
        Value, Q("Frac_ON", "有机肥氮挥发比例 | Share of organic N volatilised", "", 0.21, RATIO)
    ] = 0.21,
    ef: Annotated[Value, Q("EF_vol", "挥发沉降排放因子 | Deposition factor", "kg N2O-N/kg N", 0.01, RATIO)] = 0.010,
    gwp: Gwp = 273,
) -> Value:
    """氮挥发沉降的 N2O | N2O from volatilised N"""
    return (f_sn * frac_sn + f_on * frac_on) * ef * gwp * 44 / 28


@equation("N2O_LEACH", "6", "9.1.1", "CE_leach", PER_HA)
def n2o_leach(
    f_sn: SyntheticN,
    f_on: OrganicN,
    f_st: ResidueN,
    frac: Annotated[Value, Q("Frac_leach", "淋溶径流比例 | Share of N leached", "", 0.24, RATIO)] = 0.24,
    ef: Annotated[Value, Q("EF_leach", "淋溶径流排放因子 | Leaching factor", "kg N2O-N/kg N", 0.011, RATIO)] = 0.011,
    gwp: Gwp = 273,
) -> Value:
    """氮淋溶径流的 N2O | N2O from leached N"""
    return (f_sn + f_on + f_st) * frac * ef * gwp * 44 / 28


@equation("N2O_INDIRECT", "7", "9.1.1", "CE_indir", PER_HA)
def n2o_indirect(
    volatilised: Annotated[Value, Q("CE_vol", "氮挥发沉降的 N2O | N2O from volatilised N", PER_HA, 223)],
    leached: Annotated[Value, Q("CE_leach", "氮淋溶径流的 N2O | N2O from leached N", PER_HA, 443)],
) -> Value:
    """N2O 间接排放 | Indirect N2O"""
    return volatilised + leached


@equation("STRAW_N", "8", "9.1.1", "F_ST", "kg N", sums=True)
def straw_n(
    harvest: Harvest, harvest_index: HarvestIndex, residue_n: NInResidue, returned: Returned, root_shoot: RootShoot
) -> Value:
    """秸秆还田氮 | Residue N"""
    return (harvest / harvest_index - harvest) * residue_n * (returned + root_shoot)


@equation(
    "STRAW_N_DRY",
    "8′",
    "9.1.1",
    "F_ST",
    "kg N",
    sums=True,
    printed="F_ST = Σ [(Y_c / E_c − Y_c) × RN_c × (R_c + RS_c)]",
)
def straw_n_dry(
    harvest: Harvest,
    harvest_index: HarvestIndex,
    residue_n: NInResidue,
    returned: Returned,
    root_shoot: RootShoot,
    dry_matter: DryMatter,
) -> Value:
    """秸秆还田氮（按干物质） | Residue N, from dry matter"""
    dry = harvest * dry_matter
    return ((dry / harvest_index - dry) * returned + dry / harvest_index * root_shoot) * residue_n


@equation("CH4_RICE", "9", "9.1.2", "CE_CH4", PER_HA)
def ch4_rice(ef_ch4: PaddyFactor, gwp: Gwp = 27) -> Value:
    """稻田 CH4 排放 | Paddy CH4"""
    return ef_ch4 * gwp


@equation("CH4_RICE_EF", "9′", "9.1.2", "EF_CH4", "kg CH4/hm²", printed="EF_CH4 = B5")
def ch4_rice_ef(
    days: Days,
    sf_water: Annotated[Value, Q("SF_w", "水分管理因子 | Scaling for water", "", 0.71, POSITIVE)],
    sf_preseason: Annotated[Value, Q("SF_p", "季前水分因子 | Scaling for the preseason", "", 1, POSITIVE)],
    amendments: Annotated[Value, Q("ΣROA", _("Each amendment times its factor, summed"), "", 1.14)],
    baseline: Annotated[Value, Q("EF_c", "基准排放因子 | Baseline factor", "kg CH4/(hm²·d)", 1.32, POSITIVE)] = 1.32,
) -> Value:
    """稻田 CH4 排放因子（IPCC 2019） | Paddy CH4 factor (IPCC 2019)"""
    return baseline * days * sf_water * sf_preseason * raised(amendments + 1, 0.59)


@equation("INPUT_CO2", "10", "9.1.3", "CE_input", PER_HA, sums=True)
def input_co2(
    amount: Annotated[Value, Q("AD_f", "投入品用量 | Input used", "kg/hm²", 240)],
    factor: Annotated[Value, Q("EF_f", "排放因子 | Emission factor", PER_KG, 7.48)],
) -> Value:
    """投入品生产排放 | Making the inputs"""
    return amount * factor


@equation("ENERGY_CO2", "11", "9.1.4", "CE_energy", PER_HA)
def energy_co2(
    electricity: Annotated[Value, Q("CE_electricity", "耗电排放 | Electricity", PER_HA, 77)],
    fuel: Annotated[Value, Q("CE_fuel", "燃料排放 | Fuel", PER_HA, 312)],
) -> Value:
    """耗能排放 | Energy emissions"""
    return electricity + fuel


@equation(
    "POWER_CO2",
    "12",
    "9.1.4",
    "CE_electricity",
    PER_HA,
    printed="CE_electricity = AD_electricity × EF_electricity × 1000",
)
def power_co2(
    kwh: Annotated[Value, Q("AD_electricity", "耗电量 | Electricity used", "kWh/hm²", 150)],
    factor: Annotated[Value, Q("EF_electricity", "电力排放因子 | Electricity factor", "kg CO2e/kWh", 0.5153)],
    conversion: Conversion = 1,
) -> Value:
    """耗电排放 | Electricity"""
    return kwh * factor * conversion


@equation("FUEL_CO2", "13", "9.1.4", "CE_fuel", PER_HA)
def fuel_co2(
    use: Annotated[Value, Q("CE_use", "燃料使用排放 | Burning the fuel", PER_HA, 250)],
    upstream: Annotated[Value, Q("CE_production", "燃料生产排放 | Making the fuel", PER_HA, 62)],
) -> Value:
    """燃料排放 | Fuel"""
    return use + upstream


@equation("FUEL_USE", "14", "9.1.4", "CE_use", PER_HA)
def fuel_use(
    amount: FuelAmount,
    factor: Annotated[Value, Q("EF_use", "燃料使用因子 | Factor for burning", "kg CO2e/(kg, L, Nm³)", 2.6315)],
) -> Value:
    """燃料使用排放 | Burning the fuel"""
    return amount * factor


@equation("FUEL_UPSTREAM", "15", "9.1.4", "CE_production", PER_HA)
def fuel_upstream(
    amount: FuelAmount,
    factor: Annotated[Value, Q("EF_production", "燃料生产因子 | Factor for making", "kg CO2e/(kg, L, Nm³)", 0.651)],
) -> Value:
    """燃料生产排放 | Making the fuel"""
    return amount * factor


@equation("FARMLAND_SINK", "16", "9.1.6", "CS_farmland", PER_HA)
def farmland_sink(
    plant: Annotated[Value, Q("CS_plant", "树木碳汇 | Tree sink", PER_HA, 1449)],
    litter: Annotated[Value, Q("CS_litter", "枯落物碳汇 | Litter sink", PER_HA, 1614, SIGNED)],
    soil: Annotated[Value, Q("CS_soil", "土壤固碳 | Soil sink", PER_HA, 1012, SIGNED)],
) -> Value:
    """农田碳汇 | Farmland sink"""
    return plant + litter + soil


@equation("PLANT_SINK", "17", "9.1.6.1", "CS_plant", PER_HA, sums=True, printed="CS_plant = Σ [B_organ × C] / a")
def plant_sink(
    biomass: Annotated[Value, Q("B_organ", "器官生物量 | Biomass of the organ", "kg/hm²", 15750)],
    carbon: Carbon,
    harvest_years: HarvestYears,
    conversion: Conversion = 44 / 12,
) -> Value:
    """树木碳汇 | Tree sink"""
    return biomass * carbon / harvest_years * conversion


@equation("ORGAN_BIOMASS", "18", "9.1.6.1", "B_organ", "kg/hm²")
def organ_biomass(kg_per_plant: PlantMass, plants_per_ha: Density) -> Value:
    """器官生物量 | Biomass of the organ"""
    return kg_per_plant * plants_per_ha


@equation("LITTER_SINK", "19", "9.1.6.2", "CS_litter", PER_HA, printed="CS_litter = B_t1 × C − B_t0 × C × k")
def litter_sink(
    litter_now: LitterNow, litter_before: LitterBefore, carbon: Carbon, decay: Decay, conversion: Conversion = 44 / 12
) -> Value:
    """枯落物碳汇 | Litter sink"""
    return (litter_now * carbon - litter_before * carbon * decay) * conversion


@equation("SOC_SINK", "20", "9.1.6.3", "CS_soil", PER_HA, printed="CS_soil = ΔSOC × BD × (1 − F) × Depth / a × 44 / 28")
def soc_sink(
    delta_soc: Annotated[Value, Q("ΔSOC", "土壤有机碳含量的变化 | Change in soil organic carbon", "g/kg", 0.6, SIGNED)],
    bulk_density: BulkDensity,
    stones: Stones,
    depth_cm: Depth,
    years: SoilYears,
    conversion: Conversion = 100 * 44 / 12,
) -> Value:
    """土壤固碳 | Soil sink"""
    return delta_soc * bulk_density * (1 - stones) * depth_cm / years * conversion


@equation("PROCESS_CO2", "21", "9.2", "CE_process", KG, sums=True)
def process_co2(
    amount: Annotated[Value, Q("AD_i", "能源消耗量 | Energy used", "kg, kWh, Nm³", 11400)],
    factor: Annotated[Value, Q("EF_i", "排放因子 | Emission factor", "kg CO2e/(kg, kWh, Nm³)", 0.5153)],
) -> Value:
    """加工排放 | Processing"""
    return amount * factor


@equation("PACKAGE_CO2", "22", "9.3", "CE_package", KG)
def package_co2(
    material: Annotated[Value, Q("CE_material", "包装材料排放 | Packaging materials", KG, 10104)],
    energy: Annotated[Value, Q("CE_fuel", "包装耗能排放 | Packing energy", KG, 232)],
) -> Value:
    """包装排放 | Packaging"""
    return material + energy


@equation("MATERIAL_CO2", "23", "9.3", "CE_material", KG, sums=True)
def material_co2(
    kg: Annotated[Value, Q("AD_m", "包装材料用量 | Packaging used", "kg", 450)],
    factor: Annotated[Value, Q("EF_m", "排放因子 | Emission factor", PER_KG, 3.24)],
) -> Value:
    """包装材料排放 | Packaging materials"""
    return kg * factor
