import csv
import inspect
import math
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from cfp_xl import udf
from tests.catalogue import EQUATIONS

CASES = Path(__file__).parent.parent / "cases"

# Each function's public arguments, a call, and its value by hand.
PUBLIC = {
    "AGRI_CFP(net_per_ha, harvest_per_ha, processing, packaging, product_kg, raw_per_product, share, purchased)": (
        (100, 50, 30, 20, 10),
        7,
    ),
    "CULTIVATION_NET(n2o, ch4, inputs, irrigation, machinery, sink)": ((1, 2, 3, 4, 5, -6), 21),
    "N2O_TOTAL(direct, indirect)": ((1, 2), 3),
    "N2O_DIRECT(f_sn, f_on, f_st, ef_direct, gwp)": ((100, 50, 50, 0.01), 858),
    "N2O_VOL(f_sn, f_on, frac_sn, frac_on, ef, gwp)": ((100, 100), 137.28),
    "N2O_LEACH(f_sn, f_on, f_st, frac, ef, gwp)": ((50, 30, 20), 113.256),
    "N2O_INDIRECT(volatilised, leached)": ((1, 2), 3),
    "STRAW_N(harvest, harvest_index, residue_n, returned, root_shoot)": ((1000, 0.4, 0.01, 0.5, 0.2), 10.5),
    "STRAW_N_DRY(harvest, harvest_index, residue_n, returned, root_shoot, dry_matter)": (
        (1000, 0.4, 0.01, 0.5, 0.2, 0.8),
        10,
    ),
    "CH4_RICE(ef_ch4, gwp)": ((200,), 5400),
    "CH4_RICE_EF(days, sf_water, sf_preseason, amendments, baseline)": ((100, 0.5, 2, 3), 132 * 4**0.59),
    "INPUT_CO2(amount, factor)": ((2, 3), 6),
    "ENERGY_CO2(electricity, fuel)": ((1, 2), 3),
    "POWER_CO2(kwh, factor, conversion)": ((100, 0.5), 50),
    "FUEL_CO2(use, upstream)": ((1, 2), 3),
    "FUEL_USE(amount, factor)": ((2, 3), 6),
    "FUEL_UPSTREAM(amount, factor)": ((2, 3), 6),
    "FARMLAND_SINK(plant, litter, soil)": ((1, -2, -3), -4),
    "PLANT_SINK(biomass, carbon, harvest_years, conversion)": ((1200, 0.5, 10), 220),
    "ORGAN_BIOMASS(kg_per_plant, plants_per_ha)": ((2, 3), 6),
    "LITTER_SINK(litter_now, litter_before, carbon, decay, conversion)": ((100, 80, 0.4, 0.5), 88),
    "SOC_SINK(delta_soc, bulk_density, stones, depth_cm, years, conversion)": ((-0.6, 1.25, 0.08, 20, 5), -1012),
    "PROCESS_CO2(amount, factor)": ((2, 3), 6),
    "PACKAGE_CO2(material, energy)": ((1, 2), 3),
    "MATERIAL_CO2(kg, factor)": ((2, 3), 6),
    "CITRUS_N2O_RATE(f_sn_t, f_on_t, ef, background_t)": ((0.12, 0.04), 0.005192),
    "CITRUS_PROCESS(n2o, burning)": ((1, 2), 3),
    "CITRUS_N2O(n2o_rate, area, gwp)": ((0.01, 2), 5.46),
    "CITRUS_BURNING(dry_kg, combustion, ef_n2o, ef_ch4, gwp_n2o, gwp_ch4)": ((18000,), 1.324944),
    "CITRUS_FUEL(gj, factor)": ((2, 3), 6),
    "FUEL_HEAT(amount, ncv)": ((2, 3), 6),
    "FUEL_FACTOR(carbon_per_gj, oxidation)": ((0.024, 0.5), 0.044),
    "CITRUS_POWER(kwh, factor)": ((1500, 0.7035), 1.05525),
    "CITRUS_EMISSIONS(process, fuel, electricity)": ((1, 2, 3), 6),
    "BIOMASS_CARBON(tree, intercrop, cover)": ((1, 2, 3), 6),
    "TREE_BIOMASS(diameter_cm, scale, growth)": ((10,), 4.1201 * math.exp(1.486)),
    "TREE_CARBON(organ_kg, carbon, trees)": ((20, 0.5, 300), 3),
    "INTERCROP_CARBON(area, share, dry_t_per_ha, carbon)": ((2, 0.5, 3, 0.4), 1.2),
    "COVER_CARBON(area, share, dry_t_per_ha, carbon)": ((2, 0.5, 3, 0.4), 1.2),
    "BIOMASS_CHANGE(stock_end, stock_start, years)": ((4, 10, 3), -2),
    "SOC_STOCK(reference, f_lu, f_mg, f_i, area)": ((64, 0.5, 1, 1.5, 2), 96),
    "SOC_CHANGE(stock_end, stock_start, years, transition)": ((50, 10, 4), 2),
    "ORCHARD_CARBON(biomass, soil)": ((1, 2), 3),
    "ORCHARD_SINK(biomass_change, soil_change)": ((-1, -2), -3),
    "CITRUS_PER_TONNE(net, harvest_t)": ((-6, 3), -2),
    "CITRUS_NET(emissions, sink)": ((10, 12), -34),
    "CITRUS_PER_HA(net, area)": ((-6, 3), -2),
    "CITRUS_RATING(per_ha, edge_1, edge_2, edge_3)": ((-2,), 2),
    "PP_CFP(emissions, product_t, share)": ((6, 3), 2),
    "PP_EMISSIONS(materials, process, energy, transport, recovered)": ((1, 2, 3, 4, 5), 5),
    "PP_MATERIALS(amount, factor)": ((2, 3), 6),
    "PP_PROCESS(tonnes, carbon)": (([100, -88], 0.5), 22),
    "PP_ENERGY(combustion, electricity, steam, water, gas)": ((1, 2, -3, 4, 5), 9),
    "PP_COMBUSTION(amount, ncv, carbon_per_gj, oxidation)": ((10, 40, 0.03, 0.5), 22),
    "PP_POWER(mwh, factor)": ((2, 3), 6),
    "PP_STEAM(gj, factor)": ((-100,), -11),
    "STEAM_HEAT(tonnes, enthalpy, water_enthalpy)": (([3, -1], 3083.74), 6),
    "PP_WATER(amount, factor)": ((2, 3), 6),
    "PP_GAS(amount, factor)": ((2, 3), 6),
    "PP_TRANSPORT(share, fuel_t, factor)": ((0.5, 4, 3), 6),
    "CO2_RECOVERED(volume, purity, density)": ((100, 0.995), 1960.15),
}
SUMS = """STRAW_N STRAW_N_DRY INPUT_CO2 PLANT_SINK PROCESS_CO2 MATERIAL_CO2 CITRUS_BURNING CITRUS_FUEL
TREE_CARBON PP_MATERIALS PP_PROCESS PP_COMBUSTION PP_POWER STEAM_HEAT PP_WATER PP_GAS PP_TRANSPORT"""


def rows(name):
    return list(csv.DictReader((CASES / name).read_text(encoding="utf-8").splitlines()))


@pytest.mark.parametrize("form", PUBLIC)
def test_arguments_and_value(form):
    name, _, listed = form[:-1].partition("(")
    function, (arguments, value) = getattr(udf, name), PUBLIC[form]
    assert list(inspect.signature(function).parameters) == listed.split(", ")
    assert function(*arguments) == pytest.approx(value, rel=1e-12)
    assert function(**dict(zip(listed.split(", "), arguments, strict=False))) == function(*arguments)
    assert EQUATIONS[name].sums == (name in SUMS.split())


def test_every_equation_is_listed_above():
    assert {form.partition("(")[0] for form in PUBLIC} == set(EQUATIONS)


ERROR_VALUES = (-2146826246, -2146826243.0, {"type": "Error"})
NO_NUMBERS = (None, "", " ", "12", True, np.True_, math.nan, math.inf, 10**400, *ERROR_VALUES)


@pytest.mark.parametrize("name", EQUATIONS)
def test_nothing_but_a_number_passes_for_one(name):
    arguments = EQUATIONS[name].arguments
    examples = [argument.example for argument in arguments]
    for index, argument in enumerate(arguments):
        for bad in (*NO_NUMBERS, [argument.example, "x"]):
            with pytest.raises(ValueError, match=f"argument {argument.name}"):
                getattr(udf, name)(*examples[:index], bad, *examples[index + 1 :])


@pytest.mark.parametrize(
    ("name", "arguments", "named"),
    [
        ("N2O_DIRECT", (-1, 0, 0, 0.01), "f_sn"),
        ("N2O_DIRECT", (1, 0, 0, 1.09), "ef_direct"),
        ("N2O_DIRECT", (1, 0, 0), "ef_direct"),
        ("STRAW_N", (1, 43.4, 0.01, 0.5, 0.2), "harvest_index"),
        ("STRAW_N", (1, 0, 0.01, 0.5, 0.2), "harvest_index"),
        ("PP_CFP", (1, 0), "product_t"),
        ("TREE_BIOMASS", (24.1,), "diameter_cm"),
        ("INPUT_CO2", ([1, 2], [1, 2, 3]), "amount"),
        ("INPUT_CO2", ([1, 2], [[1], [2]]), "factor"),
        ("INPUT_CO2", ([1, None], [1, 2]), "amount"),
        ("INPUT_CO2", ([None, ""], 2), "amount"),
        ("INPUT_CO2", ([], []), "amount"),
        ("INPUT_CO2", (1e200, 1e200), "amount"),
        ("STEAM_ENTHALPY", (1, 179.8), "celsius"),
        ("STEAM_ENTHALPY", (23,), "mpa_absolute"),
        ("STEAM_ENTHALPY", (1, None), "celsius"),
        ("STEAM_ENTHALPY", (90, 1500), "mpa_absolute"),
        ("CFP_FACTOR", ("B9", "尿素"), "table"),
        ("CFP_FACTOR", ("agrifood_b9", "尿"), "name"),
        ("CFP_FACTOR", ("agrifood_b5", "吉林", "late_rice"), "field"),
        ("CFP_FACTOR", ("agrifood_b4", "小麦"), "field"),
    ],
)
def test_a_refusal_names_the_argument(name, arguments, named):
    with pytest.raises(ValueError, match=f"argument {named}"):
        getattr(udf, name)(*arguments)
    assert f"argument {named}" in udf.CFP_EXPLAIN(name, *arguments)


def test_ranges():
    assert udf.FUEL_USE([1, None, 3], 2) == [2, None, 6]
    assert udf.FUEL_USE([[1], [""], [3]], [[2], [None], [4]]) == [[2], [None], [12]]
    assert udf.FUEL_USE([[1, 2], [3, 4]], [[10]]) == [[10, 20], [30, 40]]
    assert udf.INPUT_CO2([[1], [None], [3]], [[2], [None], [4]]) == 14
    assert udf.INPUT_CO2(pd.Series([1, 3]), np.array([2, 4])) == 14
    assert udf.CH4_RICE(2, -2147352572) == 54


def test_grades_include_their_upper_edge():
    assert udf.CITRUS_RATING([-4.001, -4, -3.999, -2, 0, 0.1 + 0.2 - 0.3, 1e-6]) == [1, 1, 2, 2, 3, 3, 4]


def test_faostat():
    years = rows("faostat_china_n2o.csv")
    assert len(years) == 14
    for year in years:
        n = float(year["synthetic_n_kg"])
        ours = (
            udf.N2O_DIRECT(n, 0, 0, 0.01, 1),
            udf.N2O_VOL(n, 0, 0.1, 0.2, 0.01, 1),
            udf.N2O_LEACH(n, 0, 0, 0.3, 0.0075, 1),
        )
        assert [kg / 1e6 for kg in ours] == pytest.approx(
            [float(year[f"{path}_kt_n2o"]) for path in ("direct", "volatilised", "leached")], abs=1e-4
        )


@pytest.mark.parametrize("row", rows("if97.csv"), ids=lambda row: f"{row['table']}-{row['T_K']}-{row['p_MPa']}")
def test_if97(row):
    mpa, expected = float(row["p_MPa"]), float(row["expected"])
    if row["table"] == "15":
        assert udf.STEAM_ENTHALPY(mpa, float(row["T_K"]) - 273.15) == pytest.approx(expected, abs=1e-5)
        return
    celsius = float(row["T_K"] or expected - 0.001) - 273.15
    with pytest.raises(ValueError, match="liquid"):
        udf.STEAM_ENTHALPY(mpa, celsius)
    if row["table"] == "region4":
        assert udf.STEAM_ENTHALPY(mpa, celsius + 0.002) == pytest.approx(udf.STEAM_ENTHALPY(mpa), abs=0.02)


def test_annex_c_from_its_printed_totals():
    assert round(udf.PP_CFP(udf.PP_EMISSIONS(120681.25, 1402.777, 14364.243, 0, 0), 211939), 3) == 0.644


def test_factors_by_any_name():
    assert udf.CFP_FACTOR("agrifood_b9_fertilisers", "二铵") == udf.CFP_FACTOR("Agrifood_B9", " DAP ") == 4.07
    assert udf.CFP_FACTOR("B10", "毗嘧磺隆") == 22.2
    assert udf.CFP_FACTOR("agrifood_b2", "浙江省") == 0.0109
    assert udf.CFP_FACTOR("agrifood_b6", "柴油", "as_printed") == 3.6421
    assert "2022" in udf.CFP_FACTOR("agrifood_b8", "包装纸", "source")


def test_explain():
    said = udf.CFP_EXPLAIN("n2o_direct", 100, 50, 50, 0.01)
    assert "9.1.1" in said
    assert "(100 + 50 + 50) × 0.01 × 273 × 44 / 28 = 858 kg CO2e/hm²" in said
    assert "1 × 2 + 3 × 4 = 14" in udf.CFP_EXPLAIN("INPUT_CO2", [1, 3], [2, 4])
    assert "no function “nope”" in udf.CFP_EXPLAIN("nope")
