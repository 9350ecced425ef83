"""Purchases, SKUs, grades, the supplement, paddies, background factors and supplies. Values are worked by hand."""

import pytest

from cfp_xl.analysis import analyse
from cfp_xl.audit import trace_target
from cfp_xl.audit.contributions import contributions
from cfp_xl.audit.diff import diff
from cfp_xl.blocks.extra_factors import PADDY_IPCC
from cfp_xl.library import folder
from cfp_xl.standards.agrifood import equations
from tests import random_studies, studies


def changed(example, *edits):
    """An edit is (table, row, cells). A row of None is a new one, or the study's own fields."""
    document = studies.document(example)
    for table, row, cells in edits:
        if table == "study":
            document[table] |= cells
        elif row is None:
            document.setdefault(table, []).append(cells)
        else:
            document[table][row] |= cells
    return studies.study_of(document)


def calculated(example, *edits):
    return changed(example, *edits).calculate()


def said(result, code):
    return [finding.message.en for finding in result.problems if finding.code == code]


PADDY = {"days": 100, "water": "rainfed", "preseason": "flooded", "straw": 0, "manure": 0}
BAD = [
    ("paste", ("own_factors", 3, {"value": 1}), "own_factors[4].library", "conflict"),
    ("paste", ("own_factors", 3, {"library": "食盐"}), "own_factors[4].library", "unknown_item"),
    ("paste", ("own_factors", 0, {"source": None}), "own_factors[1].source", "required"),
    ("paste", ("purchases", 0, {"name": "西红柿"}), "purchases[1].name", "unknown_item"),
    ("paste", ("purchases", 0, {"unit": "L"}), "purchases[1].unit", "unit_mismatch"),
    ("paste", ("purchases", 0, {"sku": "桶"}), "purchases[1].sku", "conflict"),
    ("paste", ("purchases", 0, {"amount": 4501}), "study.raw_kg", "purchases_above_raw"),
    ("paste", ("purchases", 0, {"amount": 4499}), "study.raw_kg", "required"),
    ("paste", ("skus", 0, {"kg": 770002}), "skus.kg", "sku_sum"),
    ("paste", ("skus", 1, {"unit_kg": 0}), "skus[2].unit_kg", "out_of_range"),
    ("paste", ("machines", 3, {"sku": "瓶"}), "machines[4].sku", "unknown_reference"),
    ("paste", ("machines", 0, {"unit": "t"}), "machines[1].unit", "unit_mismatch"),
    ("paste", ("machines", 1, {"unit": "GJ"}), "machines[2].unit", "unit_mismatch"),
    ("paste", ("packaging", 1, {"piece_g": None}), "packaging[2].piece_g", "required"),
    ("paste", ("packaging", 0, {"unit": "kg"}), "packaging[1].unit", "unit_mismatch"),
    ("paste", ("supplement", 0, {"km": None}), "supplement[1].km", "required"),
    ("paste", ("supplement", 1, {"km": 5}), "supplement[2].name", "unit_mismatch"),
    ("mill", ("plots", 0, {"ef_ch4": 200}), "paddies[1].plot", "conflict"),
    ("mill", ("paddies", 0, {"straw_timing": None}), "paddies[1].straw_timing", "required"),
    ("mill", ("paddies", 0, {"days": 400}), "paddies[1].days", "out_of_range"),
    ("mill", ("plots", 0, {"crop": "小麦", "system": "upland"}), "paddies[1].plot", "conflict"),
    ("mill", ("plots", 2, {"crop": "杂交稻", "system": "upland"}), "plots[3].system", "rice_system"),
    ("mill", ("field_energy", 0, {"energy": "蒸汽", "unit": "GJ"}), "field_energy[1].energy", "unknown_item"),
    ("pp-grades", ("materials", 1, {"sku": "丙烷"}), "materials[2].sku", "unknown_reference"),
    ("pp-grades", ("materials", 9, {"sku": "均聚"}), "materials[10].sku", "conflict"),
    ("pp-grades", ("materials", 5, {"name": "托盘"}), "materials[6].name", "unknown_item"),
]


@pytest.mark.parametrize(("example", "edit", "place", "code"), BAD)
def test_bad_input_is_one_error_at_its_cell(example, edit, place, code):
    result = calculated(example, edit)
    errors = [(finding.place.en.split()[0], finding.code) for finding in result.problems if finding.severity == "error"]
    assert errors == [(place, code)]
    assert result.headline is None and result.location_based is None and not result.skus


def test_a_plot_has_one_paddy_row():
    assert len(said(calculated("mill", ("paddies", None, {"plot": "上垸", **PADDY})), "duplicate")) == 2


def test_a_paddy_row_serves_where_table_b5_has_a_dash():
    north = ("study", None, {"province": "黑龙江"})
    assert said(calculated("mill", north), "required")
    result = calculated("mill", north, ("paddies", None, {"plot": "河滩", **PADDY}))
    assert result.rows["plots"].ch4["河滩"] == pytest.approx(1.32 * 100 * 0.54 * 2.41 * 27)


def test_the_equation_has_the_tables_exponent():
    exponent = folder.installed(PADDY_IPCC).find("amendments")["value"]
    assert equations.ch4_rice_ef.body(1, 1, 1, 3, 1) == pytest.approx(4**exponent)


@pytest.mark.parametrize("standard", ["agrifood", "polypropylene"])
@pytest.mark.parametrize("seed", [1, 3, 5, 7, 9])
def test_skus_average_to_the_headline_which_naming_them_never_moves(standard, seed):
    document = random_studies.document(standard, seed)
    study = studies.study_of(document)
    result, made = study.calculate(), [sku.made for sku in study.calculate().skus]
    assert result.headline is not None
    assert (result.rows["skus"].footprint * made).sum() / sum(made) == pytest.approx(result.headline)
    assert sum(row.value for row in contributions(study)) == pytest.approx(result.headline)
    for rows in (rows for rows in document.values() if isinstance(rows, list)):
        for row in rows:
            row.pop("sku", None)
    shared = studies.study_of(document).calculate()
    assert [shared.headline, *shared.rows["skus"].footprint] == pytest.approx([result.headline] * (len(made) + 1))


def test_a_stage_that_misses_a_sku_is_unknown_but_not_for_the_others():
    result = calculated("paste", ("supplement", 8, {"sku": "罐"}))
    assert result.as_json()["results"]["end_of_life"] is None and result.as_json()["results"]["to_grave"] is None
    assert result.rows["skus"].to_grave.isna().tolist() == [True, False, False]
    assert result.results["to_gate"] == pytest.approx(1.68100788608)


@pytest.mark.parametrize(
    ("row", "kg"),
    [
        ({"name": "CH4", "amount": 2, "unit": "kg"}, 54),
        ({"name": "N2O", "amount": 1, "unit": "t"}, 273_000),
        ({"name": "柴油", "amount": 100, "unit": "L"}, 263.15 + 65.1),
        ({"name": "电力", "amount": 3.6, "unit": "GJ"}, 577.7),
        ({"name": "蒸汽", "amount": 500, "unit": "MJ"}, 55),
        ({"name": "液化石油气", "amount": 1, "unit": "kg"}, 50.179 * 0.0172 * 0.98 * 44 / 12),
        ({"name": "自来水", "amount": 1000, "unit": "m³"}, 168),
    ],
)
def test_the_supplement_knows_these_by_name(row, kg):
    result = calculated("paste", ("supplement", 5, row))
    assert result.results["use"] * 1_000_000 == pytest.approx(kg)
    assert result.headline == pytest.approx(1.57911677144)


def test_of_the_switches_only_b6_touches_the_supplement():
    rows = [("supplement", 5, {"name": "柴油", "amount": 100, "unit": "L"})]
    rows += [("supplement", None, {"stage": "use", "name": "电力", "amount": 1000, "unit": "kWh"})]
    result = calculated("paste", ("study", None, {"as_printed": ["b6", "eq12"]}), *rows)
    assert result.results["use"] * 1_000_000 == pytest.approx(364.21 + 65.1 + 577.7)


def test_a_background_factors_cubic_metre_of_water_is_a_tonne_whatever_the_name():
    own = ("own_factors", None, {"name": "清洗", "library": "gbt51366_tap_water"})
    result = calculated("paste", own, ("supplement", 5, {"name": "清洗", "amount": 1000, "unit": "m³"}))
    assert result.results["use"] * 1_000_000 == pytest.approx(168)


def test_a_packs_factor_for_making_it_is_not_taken_silently_for_its_disposal():
    assert said(calculated("paste", ("supplement", 7, {"name": "马口铁罐"})), "two_roles")


def test_a_grade_fed_by_its_own_rows_takes_no_shared_feedstock():
    def row(name, role, amount, **more):
        return {"name": name, "role": role, "amount": amount, "unit": "t", **more}

    products = [row("A", "product", 40), row("B", "product", 100), row("a", "product", 60)]
    feeds = [row("X", "feedstock", 120, sku="A"), row("Y", "feedstock", 50)]
    own = [{"name": name, "value": value, "unit": "tCO2e/t", "source": "test"} for name, value in (("X", 1), ("Y", 2))]
    document = {"standard": "polypropylene", "study": {"year": 2025, "process_t_co2": 20}, "own_factors": own}
    grades = studies.study_of(document | {"materials": [*products, *feeds]}).calculate().rows["skus"]
    assert grades.footprint.to_dict() == pytest.approx({"A": 1.3, "B": 1.1})
    # With every weight at 0, it goes by tonnes.
    feeds.append(row("X", "feedstock", 100, sku="B"))
    grades = studies.study_of(document | {"materials": [*products, *feeds]}).calculate().rows["skus"]
    assert grades.footprint.to_dict() == pytest.approx({"A": 1.8, "B": 1.6})


@pytest.mark.parametrize(
    ("supply", "is_physical"), [(None, False), ("certificate", False), ("onsite", True), ("direct_line", True)]
)
def test_the_location_based_figure_takes_the_grid_unless_the_supply_is_physical(supply, is_physical):
    on_grid = 1.76866175451
    result = calculated("pp-grades", ("utilities", 0, {"name": "风力发电", "supply": supply}))
    assert result.headline < on_grid - 0.15
    assert result.as_json()["location_based"] == pytest.approx(result.headline if is_physical else on_grid)
    assert [finding.as_json()["makes_draft"] for finding in result.problems if finding.code == "unproven_supply"] == [
        True
    ]


@pytest.mark.parametrize("example", ["tea", "citrus"])
@pytest.mark.parametrize("unit", ["kgCO2e/kWh", "tCO2e/MWh"])
def test_an_own_factor_for_electricity_leaves_the_location_based_figure(example, unit):
    base = calculated(example)
    result = calculated(example, ("own_factors", None, {"name": "电力", "value": 0.01, "unit": unit, "source": "test"}))
    assert result.headline < base.headline
    assert result.location_based == pytest.approx(base.location_based)


def test_a_named_source_with_its_supply_and_evidence_is_no_draft():
    row = {"energy": "风力发电", "supply": "contract", "evidence": "E1"}
    assert not said(calculated("paste", ("machines", 2, row), ("evidence", None, {"id": "E1"})), "unproven_supply")


@pytest.mark.parametrize(
    ("crop", "name"), [("大白菜", "蔬菜类"), ("西红柿", "蔬菜类"), ("大麦", "其他谷类"), ("绿豆", "其他豆类")]
)
def test_a_common_crop_takes_its_class_and_says_so(crop, name):
    result = calculated("wheat", ("plots", 0, {"crop": crop}))
    assert result.headline == calculated("wheat", ("plots", 0, {"crop": name})).headline
    assert name in said(result, "crop_class")[0]


def test_findings_name_the_factors_that_fit_and_no_name_of_another_kind():
    (missing,) = said(calculated("pp-grades", ("own_factors", 0, {"name": "别的"})), "unknown_item")
    assert "moenv_propylene" in missing and "Did you mean" not in missing
    (steam,) = said(calculated("mill", ("field_energy", 0, {"energy": "蒸汽"})), "unknown_item")
    assert "汽油" not in steam
    assert "柴油" in said(calculated("mill", ("field_energy", 0, {"energy": "柴由"})), "unknown_item")[0]
    doubts = calculated("paste", ("machines", 1, {"energy": "无烟煤"}), ("packaging", 3, {"name": "瓦楞纸箱"}))
    fuel, carton = said(doubts, "doubtful_factor")
    assert "2.5215" in fuel and "background factors fit" in carton


def test_each_sku_has_an_interval_and_a_scenario_prices_drainage():
    drain = {
        "scenario": "drain",
        "table": "paddies",
        "where": "plot=上垸",
        "column": "water",
        "value": "multiple_drainage",
    }
    analysis = analyse(changed("mill", ("scenarios", None, drain)), draws=1000)
    small = analysis.skus["5kg"]["footprint"]
    assert small.low < small.nominal == pytest.approx(1.60177244235) and small.nominal < small.high
    # 16 hm² deliver 144 of 320 t, all of which goes in.
    cut = 8661.99466663 * (0.55 / 0.71 - 1) * 16 / 316800 * 0.943338437979
    (scenario,) = analysis.scenarios
    assert [scenario.difference.nominal, scenario.others["5kg", "footprint"].nominal] == pytest.approx([cut, cut])
    assert {"paddies", "extra_paddy_ipcc2019", "purchases"} <= {
        driver.column.table.id for driver in analysis.sensitivity
    }


def test_a_scenario_on_the_supplement_moves_only_what_lies_beyond():
    halve = {"scenario": "leaks", "table": "supplement", "where": "R404A", "times": 0.5}
    analysis = analyse(changed("paste", ("scenarios", None, halve)), draws=1000)
    (scenario,) = analysis.scenarios
    assert scenario.difference.nominal == 0 and not scenario.changes_nothing
    assert scenario.others[None, "to_gate"].nominal == pytest.approx(-6 * 4728 / 1e6 * 0.991669972233)
    assert "background" in {driver.column.table.id for driver in analysis.sensitivity}


def test_a_background_factor_takes_the_uncertainty_that_its_row_states():
    analysis = analyse(changed("pp-grades", ("own_factors", 0, {"uncertainty": 0.1})), draws=1000)
    (driver,) = (
        driver for driver in analysis.sensitivity if driver.column.table.id == "background" and driver.value == 1.488
    )
    assert (driver.basis, driver.low, driver.high) == (
        "stated",
        pytest.approx(1.339, abs=0.01),
        pytest.approx(1.637, abs=0.01),
    )


def test_diff_shows_the_skus_that_a_change_moves():
    found = diff(changed("mill"), changed("mill", ("machines", 1, {"sku": "25kg"})))
    assert [change.effect for change in found.changes] == pytest.approx([0])
    assert {other.sku: other.new > other.old for other in found.others} == {"5kg": False, "25kg": True}


@pytest.mark.parametrize(("example", "sku"), [("paste", "罐"), ("pp-grades", "抗冲共聚")])
def test_trace_starts_from_a_sku(example, sku, run):
    study, target = changed(example), f"rows.skus.{sku}.footprint"
    column, row = trace_target.find(study, target)
    assert study.evaluate().numbers(column)[row] == pytest.approx(
        studies.expected(example)["rows"]["skus"][sku]["footprint"]
    )
    assert run("trace", studies.EXAMPLES[example], target).status == 0


def test_skus_that_share_all_their_packaging_are_warned_of():
    untied = [("packaging", row, {"sku": None}) for row in (0, 1)]
    assert len(said(calculated("mill", *untied), "shared_by_skus")) == 1
    assert said(calculated("mill", untied[0]), "shared_by_skus") == said(calculated("mill"), "shared_by_skus") == []
