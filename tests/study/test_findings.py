"""Each kind of finding, at its cell. A change is a path into an example's document, and the value to put there."""

import math
from functools import cache

import pytest

from tests import random_studies, studies


def changed(example, *changes):
    document = studies.document(example)
    for path, value in changes:
        *parents, last = path.split(".")
        node = document
        for key in parents:
            node = node[int(key) - 1] if key.isdigit() else node.setdefault(key, [])
        if last == "+":
            node.append(value)
        else:
            node[last] = value
    return studies.study_of(document).calculate()


@cache
def unchanged(example):
    return changed(example)


def own(name, unit="kgCO2e/kg", value=1):
    return "own_factors.+", {"name": name, "value": value, "unit": unit, "source": "test"}


def place(finding):
    return ".".join(str(part) for part in (finding.table, finding.row, finding.column) if part is not None)


TREE = {"plot": "001", "dry_kg_per_plant": 1, "carbon": 0.5, "plants_per_ha": 9, "harvest_years": 9}
# The example, the code, and the changes. The error is at the first change's path, or at the path after a code's @.
ERRORS = [
    ("tea", "required", ("study.year", None)),
    ("tea", "required", ("fertiliser.1.amount", None)),
    ("tea", "required", ("fertiliser.2.k2o", None)),
    ("tea", "required", ("fertiliser.4.n", None)),
    ("tea", "required", ("fertiliser.4.kind", None)),
    ("tea", "required", ("pesticides.1.active", None)),
    ("tea", "required", ("machines.1.unit", None)),
    ("tea", "required", ("own_factors.1.source", None)),
    ("wheat", "required", ("fertiliser.2.n", None)),
    ("wheat", "required", ("plots.1.straw_returned", None)),
    ("rice", "required", ("study.allocation", None)),
    ("rice", "required", ("study.price", None)),
    ("rice", "required", ("coproducts.2.price", None)),
    ("rice", "required@plots.1.ef_ch4,plots.2.ef_ch4", ("study.province", "吉林")),
    ("tea", "not_a_number", ("plots.1.area", "一百")),
    ("tea", "not_a_number", ("fertiliser.1.amount", "nan")),
    ("tea", "not_a_number", ("study.raw_kg", "true")),
    ("tea", "out_of_range", ("packaging.1.amount", -1)),
    ("tea", "out_of_range", ("fertiliser.2.n", 15)),
    ("tea", "out_of_range", ("study.product_kg", 0)),
    ("tea", "out_of_range", ("plots.1.area", 0)),
    ("tea", "out_of_range", ("soil.1.years", 0)),
    ("tea", "out_of_range", ("soil.1.bulk_density", 1250)),
    ("tea", "out_of_range", ("machines.2.throughput_kg_per_h", 0)),
    ("tea", "zero_divisor@plots.harvest", ("plots.1.delivered", 0)),
    ("tea", "unknown_key", ("packaging.1.amout", 3)),
    ("tea", "unknown_key", ("fertilizer", [{"amount": 1}])),
    ("tea", "unknown_choice", ("study.grid", "2022")),
    ("tea", "unknown_choice", ("study.as_printed", ["eq99"])),
    ("tea", "unknown_choice", ("field_energy.1.use", "pumping")),
    ("tea", "unknown_unit", ("machines.3.unit", "mWh")),
    ("tea", "unknown_unit", ("packaging.1.unit", "kg/亩")),
    ("tea", "unknown_unit", ("fertiliser.1.unit", "kg/棵")),
    ("tea", "unknown_unit", ("own_factors.1.unit", "kg/kg")),
    ("tea", "unit_mismatch", ("field_energy.1.unit", "L")),
    ("tea", "unit_mismatch", ("field_energy.2.unit", "MJ")),
    ("tea", "unit_mismatch", ("machines.1.unit", "L")),
    ("tea", "unit_mismatch", ("fertiliser.1.unit", "L")),
    ("tea", "unit_mismatch", ("machines.2.energy", "柴油")),
    ("rice", "unit_mismatch@fertiliser.1.unit", own("尿素")),
    ("tea", "unit_mismatch@pesticides.1.unit", own("联苯菊酯", "kgCO2e/L")),
    ("tea", "unknown_item", ("packaging.1.name", "铁罐")),
    ("tea", "unknown_item", ("packaging.1.name", "*")),
    ("tea", "unknown_item", ("study.province", "浙")),
    ("tea", "unknown_item@fertiliser.4.name", ("own_factors", [])),
    ("tea", "unknown_item@plots.1.crop", ("plots.1.straw_returned", 0.5)),
    ("wheat", "unknown_reference", ("fertiliser.1.plot", "01")),
    ("tea", "unknown_reference", ("packaging.1.evidence", "E1")),
    ("wheat", "duplicate@plots.1.id,plots.4.id", ("plots.+", studies.document("wheat")["plots"][0])),
    ("tea", "duplicate@own_factors.2.name,own_factors.3.name", own("二铵"), own("磷酸二铵")),
    ("tea", "duplicate@soil.1.plot,soil.2.plot", ("soil.+", {"plot": "东坡", "stated_kg_co2e_per_ha": 5})),
    ("tea", "half_filled", ("soil.1.stones", None)),
    ("tea", "half_filled", ("machines.2.mass_kg", None)),
    ("tea", "conflict", ("soil.1.stated_kg_co2e_per_ha", 5)),
    ("tea", "conflict", ("fertiliser.1.kind", "organic")),
    ("wheat", "conflict", ("plots.1.system", "single_rice")),
    ("rice", "rice_system", ("plots.1.system", "upland")),
    ("wheat", "sink_on_annual_plot@trees.1.plot", ("trees.+", TREE)),
    ("tea", "no_grid_factor@study.grid", ("study.province", "西藏")),
    ("tea", "two_roles@own_factors.1.name", ("packaging.1.name", "菜籽饼")),
    ("pp-plant", "conflict", ("utilities.3.kind", "electricity")),
    ("pp-plant", "required", ("materials.7.carbon", None)),
    ("pp-plant", "required", ("steam.1.enthalpy", None)),
    ("pp-plant", "required", ("transport.2.km", None)),
    ("pp-plant", "required", ("recovery.1.purity", None)),
    ("pp-plant", "required@study.province", ("study.grid", "provincial_2023")),
    ("pp-plant", "unknown_item", ("utilities.3.name", "河水")),
    ("pp-plant", "unknown_item", ("fuels.2.name", "尾气")),
    ("pp-plant", "unknown_item", ("releases.1.name", "SF6")),
    ("pp-plant", "unknown_reference", ("fuels.1.upstream", "上游")),
    ("pp-plant", "unit_mismatch", ("utilities.5.unit", "t")),
    ("pp-plant", "unit_mismatch", ("recovery.1.unit", "t")),
    ("pp-plant", "unit_mismatch", ("materials.5.unit", "Nm³")),
    ("pp-plant", "conflict@fuels.1.name", own("天然气", "kgCO2e/Nm³")),
    ("pp-plant", "two_roles@own_factors.11.name", ("fuels.2.upstream", "槽车柴油")),
    ("pp-plant", "negative_balance@materials.carbon", ("materials.5.amount", 310000)),
    ("pp-plant", "zero_divisor@materials.amount", ("materials.5.amount", 0)),
    ("citrus", "required", ("study.mature_trees", None)),
    ("citrus", "required", ("orchards.2.practice_changed", None)),
    ("citrus", "required", ("orchards.1.diameter_end", None)),
    ("citrus", "required", ("orchards.1.tillage_now", None)),
    ("citrus", "required", ("orchards.4.diameter_end", None), ("study.mature_trees", "fruit")),
    ("citrus", "required", ("fertiliser.3.n", None)),
    ("citrus", "required", ("ground_cover.1.moisture", None)),
    ("citrus", "half_filled", ("orchards.3.soc_end", None)),
    ("citrus", "half_filled", ("orchards.4.tree_kg_start", None)),
    ("citrus", "out_of_range", ("orchards.1.diameter_start", 3.9)),
    ("citrus", "out_of_range", ("orchards.2.practice_changed", 2026)),
]


@pytest.mark.parametrize("case", ERRORS, ids=lambda case: f"{case[0]}-{case[1]}-{case[2][0]}")
def test_an_error_is_named_once_and_withholds_every_result(case):
    example, expected, *changes = case
    code, _, places = expected.partition("@")
    result = changed(example, *changes)
    errors = [(finding.code, place(finding)) for finding in result.problems if finding.severity == "error"]
    assert errors == [(code, where) for where in (places or changes[0][0]).split(",")]
    assert result.status == "incomplete"
    assert set(result.as_json()["results"].values()) == {None}


WARNINGS = [
    ("tea", "unlikely", "fertiliser.1.uncertainty", ("fertiliser.1.uncertainty", 20)),
    ("pp-plant", "unlikely", "own_factors.1.unit", ("own_factors.1.unit", "kgCO2e/t")),
    ("pp-annex-c", "unlikely", "materials.3.name", ("own_factors.3.unit", "kgCO2e/t")),
    ("tea", "unlikely", "own_factors.1.unit", ("own_factors.1.unit", "tCO2e/kg")),
    ("tea", "unlikely", "own_factors.2.unit", own("电力", "kgCO2e/MWh", 0.5153)),
    ("tea", "unlikely", "own_factors.2.unit", own("透明胶带", "kgCO2e/t", 2.77)),
    ("rice", "unlikely", "own_factors.2.unit", ("own_factors.2.unit", "kgCO2e/t")),
    ("tea", "unlikely", "fertiliser.1.n", ("fertiliser.1.n", 0.9)),
    ("citrus", "unlikely", "fertiliser.4.n", ("fertiliser.4.n", 0.5)),
    ("citrus", "unlikely", "orchards.3.soc_end", ("orchards.3.soc_end", 54.7)),
    ("wheat", "unlikely", "plots.1.system", ("plots.1.system", "perennial")),
    (
        "pp-plant",
        "unlikely",
        "fuels.3.ncv",
        ("fuels.+", {"name": "尾气", "amount": 1, "unit": "t", "ncv": 400, "carbon_per_gj": 0.015, "oxidation": 1}),
    ),
    ("tea", "no_rows", "plots.1.id", ("fertiliser", []), ("own_factors", [])),
    ("tea", "no_rows", "machines.stage", ("machines", [])),
    ("tea", "cut_off", "exclusions.1.estimate", ("exclusions.1.estimate", 869)),
    (
        "tea",
        "cut_off",
        "exclusions.estimate",
        *[("exclusions.+", {"item": n, "estimate": 0.8, "unit": "tCO2e", "reason": "小"}) for n in range(6)],
    ),
    ("tea", "unused_factor", "own_factors.2.name", own("豆饼")),
    ("tea", "identical_rows", "packaging.5.name", ("packaging.+", {"name": "包装纸", "amount": 600, "unit": "kg"})),
    ("wheat", "several_crops", "plots.3.crop", ("plots.3.crop", "玉米")),
    (
        "rice",
        "soil_in_two_seasons",
        "soil.2.plot",
        *[("soil.+", {"plot": plot, "stated_kg_co2e_per_ha": 300}) for plot in ("早稻", "晚稻")],
    ),
    ("tea", "raw_above_harvest", "study.raw_kg", ("study.raw_kg", 67501)),
    ("tea", "date_outside_period", "fertiliser.1.date", ("fertiliser.1.date", "2023-12-31")),
    ("tea", "not_a_date", "fertiliser.1.date", ("fertiliser.1.date", "春天")),
    ("tea", "unlikely", "plots.1.harvest", ("plots.1.harvest", 9000)),
    ("tea", "unlikely", "fertiliser.1.amount", ("fertiliser.1.amount", 350)),
    ("tea", "unlikely", "trees.1.plants_per_ha", ("trees.1.plants_per_ha", 450000)),
    ("wheat", "unlikely", "plots.1.straw_returned", ("plots.1.straw_returned", 0.009)),
    ("tea", "doubtful_factor", "field_energy.3.energy", ("field_energy.3.energy", "无烟煤")),
    ("tea", "doubtful_factor", "soil.1.years", ("soil.1.years", 2)),
    ("tea", "as_printed", "study.as_printed", ("study.as_printed", ["b6"])),
    ("pp-plant", "no_upstream", "transport.1.carrier", ("transport.1.carrier", "柴油")),
    ("pp-plant", "mass_balance", "materials.amount", ("materials.5.amount", 30000)),
    ("citrus", "stage_and_age", "orchards.1.stage", ("orchards.1.planted", 2000)),
    ("citrus", "stage_and_age", "orchards.2.stage", ("orchards.2.planted", 2022)),
    ("citrus", "shrinking_trunk", "orchards.2.diameter_end", ("orchards.2.diameter_end", 15)),
    ("citrus", "unlikely", "orchards.3.id", ("orchards.3.soc_end", 80)),
]


@pytest.mark.parametrize("case", WARNINGS, ids=lambda case: "-".join(case[:3]))
def test_a_warning_leaves_the_result(case):
    example, code, where, *changes = case
    result = changed(example, *changes)
    assert (code, where) in {(finding.code, place(finding)) for finding in result.problems}
    assert (code, where) not in {(finding.code, place(finding)) for finding in unchanged(example).problems}
    assert result.headline is not None


def test_missing_evidence_is_named_at_the_rows_that_lack_it():
    result = changed("pp-plant", ("evidence.+", {"id": "E1"}), ("materials.1.evidence", "E1"))
    places = {place(finding) for finding in result.problems if finding.code == "no_evidence"}
    assert {"materials.2.evidence", "materials.3.evidence", "utilities.1.evidence"} <= places
    assert "materials.1.evidence" not in places


@pytest.mark.parametrize(("column", "value", "hectares"), [("diameter_end", 90, 12), ("area", "?", None)])
def test_an_orchard_that_is_not_rated_keeps_its_area_if_that_is_known(column, value, hectares):
    result = changed("citrus", (f"orchards.2.{column}", value))
    (crosstab,), towns = result.standard.outline.crosstabs, result.standard.outline.listings[1]
    areas = [result.evaluation.numbers(figure)[0] for figure in (crosstab.lines[-1][1][1], towns.columns[-1])]
    # The other orchard of its town has 5 hm².
    assert areas == pytest.approx([hectares, hectares + 5] if hectares else [math.nan] * 2, nan_ok=True)


def test_an_exclusion_just_under_one_percent_passes():
    # Gross emissions are 85,951.95 kg, so 868.2 kg is 1% of them with the exclusion.
    assert "cut_off" not in set(changed("tea", ("exclusions.1.estimate", 868)).findings.code)


def test_every_error_is_found_in_one_pass():
    result = changed(
        "tea",
        ("packaging.1.name", "铁罐"),
        ("packaging.1.amount", "x"),
        ("plots.1.area_unit", "顷"),
        ("fertiliser.1.unit", "袋"),
        ("study.year", None),
    )
    assert {place(finding) for finding in result.problems if finding.severity == "error"} == {
        "packaging.1.name",
        "packaging.1.amount",
        "plots.1.area_unit",
        "fertiliser.1.unit",
        "study.year",
    }


@pytest.mark.parametrize(
    ("change", "grades"),
    [
        (("energy.4.unit", "桶"), [3, None, 2, 4]),
        (("orchards.1.area", None), [None, 1, 2, 4]),
        (("fertiliser.5.amout", 1), [3, 1, None, 4]),
        (("study.mature_trees", None), [3, None, 2, None]),
        (("energy.4.orchard", "GY9"), [None] * 4),
        (("energy.4.orchard", None), [None] * 4),
        (("study.gwp", "ar7"), [None] * 4),
    ],
)
def test_which_orchards_an_error_leaves_rated(change, grades):
    assert [row["rating"] for row in changed("citrus", change).as_json()["rows"]["orchards"].values()] == grades


def test_a_figure_that_overflows_is_an_error():
    result = changed("tea", ("packaging.3.amount", 1e308))
    assert [(finding.code, place(finding)) for finding in result.problems if finding.severity == "error"] == [
        ("no_result", "packaging.3")
    ]


@pytest.mark.parametrize("standard", random_studies.MAKERS)
def test_a_study_is_incomplete_exactly_when_it_has_a_named_error(standard):
    for seed in range(60):
        result = studies.study_of(random_studies.spoiled(standard, seed, slips=1)).calculate()
        errors = [finding for finding in result.problems if finding.severity == "error"]
        assert bool(errors) == (result.headline is None), seed
        assert all(finding.column for finding in errors), seed


# The example, the result, its value by hand, and the changes.
BY_HAND = [
    (
        "pp-plant",
        "materials",
        446030 + 50,
        ("materials.+", {"name": "废水", "role": "waste", "amount": 500, "unit": "m³", "carbon": 0}),
        own("废水", "tCO2e/t", 0.1),
    ),
    (
        "pp-plant",
        "materials",
        446030 + 1.7,
        ("materials.+", {"name": "煤油", "role": "auxiliary", "amount": 2125, "unit": "L"}),
        own("煤油"),
    ),
    (
        "pp-plant",
        "combustion",
        2523.12118549 + 2 * 300 * 0.02 * 44 / 12,
        (
            "fuels.+",
            {"name": "炼厂干气", "amount": 2, "unit": "万Nm³", "ncv": 300, "carbon_per_gj": 0.02, "oxidation": 1},
        ),
    ),
    (
        "tea",
        "inputs",
        1.925492 + 300 * 0.5 / 15000,
        ("materials.+", {"plot": "东坡", "name": "水", "amount": 300, "unit": "m³"}),
        own("水", "kgCO2e/t", 0.5),
    ),
    ("tea", "irrigation", 1500 * 0.3 / 15000, own("电", "tCO2e/MWh", 0.3)),
    ("tea", "irrigation", 1500 * 0.3 / 15000, own("电力", "kgCO2e/kWh", 0.3), ("study.province", "西藏")),
    (
        "tea",
        "irrigation",
        1500 * 0.052 / 15000,
        ("field_energy.1.energy", "solar PV"),
        ("study.grid", "footprint_2024"),
    ),
    (
        "tea",
        "irrigation",
        0,
        ("field_energy.1.amount", 0),
        ("field_energy.1.energy", None),
        ("field_energy.1.unit", None),
    ),
    ("tea", "machinery", (600 * 2.7912 + 170 * 4) / 15000, own("柴油", "kgCO2e/kg", 4)),
    ("tea", "machinery", (600 * 2.7912 + 200 * 3) / 15000, own("diesel", "kgCO2e/L", 3)),
    (
        "tea",
        "processing",
        1.24504 + (1000 - 2100) * 0.5153 / 15000,
        ("machines.2.amount", 1000),
        ("machines.2.unit", "度"),
    ),
    ("tea", "inputs", 1.925492 + 241.5 * (5 - 7.48) / 1500, own("urea", "kgCO2e/kgN", 5)),
    ("tea", "inputs", 1.925492 + (525 * 2 - 241.5 * 7.48) / 1500, own("尿素", "tCO2e/t", 2)),
    (
        "tea",
        "removals",
        2.71712222222 + (-300 - 1012) / 1500,
        ("soil", [{"plot": "东坡", "stated_kg_co2e_per_ha": -300}]),
    ),
    ("rice", "allocation_share", 1, ("coproducts", []), ("study.price", None)),
    ("pp-plant", "water", 6984.12, ("utilities.3.unit", "m³")),
    ("pp-plant", "gas", 6336, ("utilities.5.unit", "万m³")),
    ("pp-plant", "process", 100 + 3 * 27.9, ("study.process_t_co2", 100), ("materials.7.carbon", None)),
    ("pp-plant", "process", 5238.92333333 + 520 * 0.6 * 44 / 12, ("materials.4.carbon", 0.6)),
    ("pp-plant", "transport", 0.6 * 850 * 42.652 * 0.0202 * 0.98 * 44 / 12 + 84.24, ("transport.1.carrier", "柴油")),
    (
        "pp-plant",
        "combustion",
        120 * 360 * 0.0153 * 0.99 * 44 / 12 + 40 * 40 * 0.02 * 0.9 * 44 / 12,
        ("fuels.2.name", "尾气"),
        ("fuels.2.ncv", 40),
        ("fuels.2.carbon_per_gj", 0.02),
        ("fuels.2.oxidation", 0.9),
    ),
    ("citrus", "soil_change", 5.975744 - 4.575744, ("orchards.2.practice_changed", 2005)),
    ("citrus", "soil_change", 5.975744, ("orchards.2.practice_changed", 2006)),
    (
        "citrus",
        "fuel",
        8.20498229115 - 1.2797796088 + 0.3 * 42.652 * 0.0202 * 0.98 * 44 / 12 + 0.12,
        ("energy.2.energy", "木柴"),
        own("木柴", "tCO2e/t"),
    ),
]


@pytest.mark.parametrize("case", BY_HAND, ids=lambda case: f"{case[0]}-{case[1]}-{case[3][0]}")
def test_against_a_hand_calculation(case):
    example, result, value, *changes = case
    assert changed(example, *changes).results[result] == pytest.approx(value, rel=1e-9)
