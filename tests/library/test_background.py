"""The tables that no standard prints."""

from collections import Counter

import numpy as np
import pytest

from cfp_xl.analysis import defaults
from cfp_xl.analysis.distributions import range_quantiles
from cfp_xl.blocks.background_factors import BACKGROUND
from cfp_xl.blocks.extra_factors import CROP_NAMES, GWP_AR6, PADDY_IPCC
from cfp_xl.library import folder
from cfp_xl.model import keys
from cfp_xl.model.expr import At, Const
from cfp_xl.standards.agrifood.factors import CROPS

LIBRARY = folder.installed(BACKGROUND)


@pytest.mark.parametrize(
    ("id", "value", "unit", "region"),
    [
        ("moenv_propylene", 1.488, "kgCO2e/kg", "TW"),
        ("gbt51366_tinplate_coil", 2.87, "kgCO2e/kg", "CN"),
        ("epa_steel_cans_recycled", 0.353, "kgCO2e/kg", "US"),
        ("desnz_refrigerated_truck_average", 0.14663, "kgCO2e/t·km", "GB"),
        ("ademe_wastewater_treatment", 0.262, "kgCO2e/t", "FR"),
        ("moenv_nitrogen_by_volume", 0.13, "kgCO2e/Nm³", "TW"),
    ],
)
def test_a_row_is_found_by_its_id_and_its_full_names(id, value, unit, region):
    row = LIBRARY.find(id)
    assert (row["value"], row["unit"], row["region"]) == (value, unit, region)
    assert LIBRARY.find(row["name"]) is LIBRARY.find(row["en"]) is row


def test_no_row_is_found_by_an_items_bare_name():
    assert not any(LIBRARY.find(name) for row in LIBRARY.rows for name in row["fits"].split("|") if name)


def test_every_row_has_one_id_its_attribution_and_both_languages():
    publishers = Counter((row["aliases"].split("_")[0], row["source"], row["licence"]) for row in LIBRARY.rows)
    assert sorted(prefix for prefix, _source, _licence in publishers) == ["ademe", "desnz", "epa", "gbt51366", "moenv"]
    for row in LIBRARY.rows:
        assert "|" not in row["aliases"]
        assert row["name"].endswith(row["region"]) and row["en"].endswith(row["region"])
        assert all(" | " in row[column] for column in ("boundary", "caution") if row[column])
        assert row["fits"] == keys.NAME.listing(row["fits"].strip("|")), "a sheet would never match it"


@pytest.mark.parametrize(
    ("item", "first", "count"),
    [
        ("自来水", "gbt51366_tap_water", 4),
        ("Tap Water", "gbt51366_tap_water", 4),
        ("丙烯", "moenv_propylene", 1),
        ("马口铁罐", "gbt51366_tinplate_coil", 4),
        ("氢气", "ademe_hydrogen_steam_reforming_of_natural_gas", 1),
        ("废塑料焚烧", "epa_mixed_plastics_combusted", 6),
    ],
)
def test_a_formula_and_python_agree_on_the_first_row_that_fits(item, first, count):
    rows = [LIBRARY.rows[row] for row in BACKGROUND.fitting(LIBRARY.evaluation, item)]
    assert (rows[0]["aliases"], len(rows)) == (first, count)
    found = At(BACKGROUND.values, BACKGROUND.first_fit(Const(keys.NAME(item))))
    assert LIBRARY.evaluation.numbers(found)[0] == rows[0]["value"]


def test_a_part_of_a_name_fits_nothing():
    assert BACKGROUND.fitting(LIBRARY.evaluation, "烯") == BACKGROUND.fitting(LIBRARY.evaluation, "") == []


@pytest.mark.parametrize("table", [BACKGROUND, GWP_AR6, PADDY_IPCC], ids=lambda table: table.id)
def test_every_value_has_a_range_whose_draws_keep_its_mean(table):
    data = folder.installed(table)
    ranges = [defaults.of_factor(data, table.values, number) for number in range(len(data.rows))]
    for low, high in {(round(found.low / found.value, 6), round(found.high / found.value, 6)) for found in ranges}:
        if low < high:
            draws = range_quantiles(low, 1, high, 0, np.inf)
            assert draws.mean() == pytest.approx(1, rel=0.002) and draws.min() >= 0


@pytest.mark.parametrize(
    ("blend", "shares"),
    [
        ("r-410a", {"R32": 0.5, "R125": 0.5}),
        ("制冷剂R404A", {"R125": 0.44, "R143a": 0.52, "HFC-134a": 0.04}),
        ("R407C", {"R32": 0.23, "R125": 0.25, "R134a": 0.52}),
        ("R507", {"R125": 0.5, "R143a": 0.5}),
    ],
)
def test_a_blend_is_the_sum_of_its_gases(blend, shares):
    gases = folder.installed(GWP_AR6)
    total = sum(share * gases.find(gas)["value"] for gas, share in shares.items())
    assert gases.find(blend)["value"] == pytest.approx(total, abs=0.5)


def test_paddy_factors_are_found_by_the_ids_of_a_study():
    factors = folder.installed(PADDY_IPCC)
    expected = {"east_asia": 1.32, "single_drainage": 0.71, "flooded": 2.41, "early": 0.19, "amendments": 0.59}
    assert {id: factors.find(id)["value"] for id in expected} == expected


def test_a_crop_has_a_class_of_table_b4_and_never_overrides_that_table():
    names, classes = folder.installed(CROP_NAMES), folder.installed(CROPS)
    for row in names.rows:
        assert classes.find(row["class"])["name"] == row["class"]
        assert not any(map(classes.find, names.spellings(row))), row["name"]
    expected = {"大白菜": "蔬菜类", "西红柿": "蔬菜类", "大麦": "其他谷类", "绿豆": "其他豆类", "ramie": "麻类"}
    assert {name: names.find(name)["class"] for name in expected} == expected
    assert not any(map(names.find, ("香菇", "西瓜", "向日葵", "芸豆", "旱稻")))
