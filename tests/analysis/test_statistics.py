import math
from dataclasses import replace
from statistics import NormalDist

import numpy as np
import pytest
from pytest import approx

from cfp_xl import UnusableError, standards
from cfp_xl.analysis import analyse, defaults, plan, simulation
from cfp_xl.analysis.distributions import Multipliers, normal_quantiles, range_quantiles
from cfp_xl.analysis.export import draws_frame
from cfp_xl.analysis.simulation import Interval
from cfp_xl.commands.factors import all_tables
from cfp_xl.library import folder
from cfp_xl.model.expr import At
from tests.analysis.plants import Z, analysed, by_path, plant, with_exact_rows
from tests.studies import EXAMPLES, document, expected, study_of

MANY = 400_000


def test_a_sum_of_normals():
    analysis = analysed(plant(("a", 100, 0.1, 2, 0), ("b", 50, 0.2, 3, 0), ("c", 10, 0, 5, 0.3)), MANY)
    half = math.hypot(20, 30, 15)
    assert vars(analysis.headline) == approx(
        {"nominal": 400, "mean": 400, "median": 400, "low": 400 - half, "high": 400 + half, "sd": half / Z}, abs=0.25
    )
    assert [driver.share for driver in analysis.sensitivity] == approx([900 / 1525, 400 / 1525, 225 / 1525])
    assert [(driver.at_low, driver.at_high) for driver in analysis.tornado] == [
        approx((400 - d, 400 + d)) for d in (30, 20, 15)
    ]
    assert analysis.explained == approx(1, abs=0.01)
    assert analysis.shares_by_basis == approx({"stated": 1, "published": 0, "assumed": 0})


def test_a_product_of_lognormals():
    # With a mean of 1 and a log standard deviation s, half the 95% interval is exp(-s²/2) sinh(1.96 s).
    first, second = (math.exp(-s * s / 2) * math.sinh(Z * s) for s in (0.3, 0.4))
    headline = analysed(plant(("a", 10, first, 2, second)), MANY).headline
    median = 20 * math.exp(-(0.5**2) / 2)
    assert (headline.mean, headline.median) == approx((20, median), rel=0.004)
    assert (headline.low, headline.high) == approx((median * math.exp(-Z / 2), median * math.exp(Z / 2)), rel=0.008)
    assert headline.sd == approx(20 * math.sqrt(math.exp(0.25) - 1), rel=0.01)


def test_ipcc_error_propagation():
    """Approach 1: fractions add in quadrature through a product or a quotient, and amounts through a sum."""
    analysis = analysed(plant(("a", 100, 0.05, 2, 0.1), ("b", 50, 0.03, 3, 0.04), tonnes=100, of_product=0.02), MANY)
    summed = math.hypot(200 * math.hypot(0.05, 0.1), 150 * math.hypot(0.03, 0.04)) / 350
    headline = analysis.headline
    assert (headline.high - headline.low) / 2 / 3.5 == approx(math.hypot(summed, 0.02), rel=0.01)
    assert analysis.sensitivity[0].share == approx((20 / 350) ** 2 / (summed**2 + 0.02**2), rel=0.001)


def test_a_shared_own_factor_does_not_average_out_and_amounts_do():
    shared = analysed(plant(*[("a", 1, 0, 1, 0.2)] * 40), 50_000).headline
    separate = analysed(plant(*[("a", 1, 0.2, 1, 0)] * 40), 50_000).headline
    assert shared.sd == approx(40 * 0.2 / Z, rel=0.015)
    assert separate.sd == approx(math.sqrt(40) * 0.2 / Z, rel=0.015)


def test_forty_like_farms_are_as_uncertain_as_one_in_their_library_factors():
    one, forty = with_exact_rows("tea"), with_exact_rows("tea")
    for table in ("plots", "fertiliser", "pesticides", "field_energy", "trees", "litter", "soil"):
        key = "id" if table == "plots" else "plot"
        forty[table] = [{**row, key: f"P{n}"} for n in range(40) for row in one[table]]
    alone = analysed(one).headline
    assert alone.sd > 0.5
    assert vars(analysed(forty).headline) == approx(vars(alone))


def test_a_factor_that_two_tables_read_is_drawn_once():
    frame = draws_frame(analysed(with_exact_rows("tea")), inputs=True)
    (grid,) = [column for column in frame if column.startswith("agrifood_b7")]
    assert frame["irrigation"].to_numpy() == approx(frame[grid].to_numpy() * 1500 / 15000)
    assert np.corrcoef(frame["irrigation"], frame["processing"])[0, 1] > 0.5


@pytest.mark.parametrize("example", EXAMPLES)
def test_each_draw_is_the_calculation_of_a_study_with_those_inputs(example):
    study = study_of(document(example))
    analysis = analyse(study, 3)
    outline = study.standard.outline
    assert analysis.headline.nominal == approx(expected(example)["results"][outline.headline.id])
    compared = 0
    draws = draws_frame(analysis, inputs=True)
    drawn = {path.partition("[")[0] for path in draws}
    for draw in draws.to_dict("records"):
        changed, tables = study, dict(study.factors.tables)
        for table in [table for table in (*study.standard.tables, *tables) if table.id in drawn]:
            rows = [dict(row) for row in (tables[table].rows if table in tables else study.rows(table))]
            for number, row in enumerate(rows, 1):
                row |= {id: float(draw[path]) for id in row if (path := f"{table.id}[{number}].{id}") in draw}
            if table in tables:
                tables[table] = replace(tables[table], rows=rows)
            else:
                changed = changed.with_rows(table, rows)
        if example == "paste":
            # With no plots, what goes in is whatever is bought.
            changed = changed.with_values(
                {"raw_kg": draw["purchases[1].amount"] * 1000 + draw["purchases[2].amount"] * 5000}
            )
        result = replace(changed, factors=replace(study.factors, tables=tables)).calculate()
        # A drawn carbon balance may be negative, which a study's own may not.
        if result.headline is not None:
            compared += 1
            ids = [column.id for column in outline.results if column.id in draw]
            assert {id: draw[id] for id in ids} == approx(result.results[ids].to_dict(), rel=1e-9, abs=1e-9)
    assert compared


@pytest.mark.parametrize("example", EXAMPLES)
def test_the_mean_stays_by_the_result_and_single_effects_explain_the_variance(example):
    analysis = analysed(document(example), 40_000)
    assert analysis.headline.mean == approx(analysis.headline.nominal, rel=0.015)
    assert analysis.explained == approx(1, abs=0.06)
    assert sum(driver.share for driver in analysis.sensitivity) == approx(1)
    assert all(interval.low <= interval.median <= interval.high for interval in analysis.intervals.values())


def test_the_seed_decides_the_draws_whatever_the_batches_or_what_ran_before(monkeypatch):
    def draws(count, seed=7):
        return draws_frame(analysed(document("rice"), count, seed))["footprint"].to_numpy()

    first = draws(1001)
    assert not np.isin(draws(1001, seed=8), first).any()
    monkeypatch.setattr(simulation, "_MOST_IN_A_BATCH", 12)
    assert draws(1001) == approx(first, rel=1e-13)
    assert draws(50) == approx(first[:50], rel=1e-13)


def test_zero_is_exact():
    analysis = analysed(plant(("a", 100, 0, 2, 0)))
    assert vars(analysis.headline) == {"nominal": 200, "mean": 200, "median": 200, "low": 200, "high": 200, "sd": 0}
    assert analysis.sensitivity == []


@pytest.mark.parametrize(
    ("row", "half", "basis"),
    [
        ({}, 10, "assumed"),
        ({"data_type": "measured"}, 5, "assumed"),
        ({"data_type": "估算"}, 30, "assumed"),
        ({"data_type": "estimate", "uncertainty": 0.02}, 2, "stated"),
    ],
)
def test_a_rows_uncertainty_wins_over_its_type_of_data(row, half, basis):
    changed = plant(("a", 100, None, 1, 0))
    changed["materials"][0] |= row
    analysis = analysed(changed)
    (driver,) = analysis.sensitivity
    assert (driver.low, driver.high, driver.basis) == (approx(100 - half), approx(100 + half), basis)
    assert analysis.assumed_share == (basis == "assumed")


def test_a_factor_takes_its_published_range():
    analysis = analysed(document("wheat"), 100_000)
    leached = by_path(analysis)["agrifood_b3_indirect_n2o[11].value"]
    assert (leached.low, leached.value, leached.high, leached.basis) == (0.01, 0.24, 0.73, "published")
    draws = draws_frame(analysis, inputs=True)[leached.path]
    assert draws.quantile([0.025, 0.975]).tolist() == approx([0.01, 0.73], abs=0.01)
    assert draws.between(0, 1).all()


def test_every_published_range_keeps_its_ends_its_mean_and_its_domain():
    table = next(table for table in standards.find("agrifood").factor_tables if "b3" in table.id)
    for row in folder.installed(table).rows:
        quantiles = range_quantiles(row["low"], row["value"], row["high"], 0, 1)
        assert np.quantile(quantiles, [0.025, 0.975]) == approx([row["low"], row["high"]], abs=1e-4)
        assert quantiles.mean() == approx(row["value"], rel=0.001)
        assert quantiles.min() >= 0 and quantiles.max() <= 1 and (np.diff(quantiles) >= 0).all()


@pytest.mark.parametrize("uncertainty", [0.01, 0.3, 0.31, 1, 3])
def test_an_amount_stays_positive_and_as_wide_as_stated(uncertainty):
    every = np.arange(len(normal_quantiles()), dtype=np.uint16)[None]
    (draws,) = Multipliers(np.array([float(uncertainty)]), np.array([False]))(every)
    assert draws.min() > 0
    assert draws.mean() == approx(1, rel=0.005)
    assert np.diff(np.quantile(draws, [0.025, 0.975]))[0] / 2 == approx(uncertainty, rel=0.001)


def test_a_stock_change_has_its_rows_uncertainty_and_a_stated_one_may_change_sign():
    changed = with_exact_rows("tea")
    changed["soil"][0]["uncertainty"] = 0.2
    soil = by_path(analysed(changed))["soil[1].soc_end"]
    sink = 0.6 * 1.25 * 0.92 * 20 / 5 * 100 * 44 / 12 / 6750 * 4.5
    assert soil.swing == approx(2 * 0.2 * sink)
    changed["soil"] = [{"plot": "东坡", "stated_kg_co2e_per_ha": -100, "uncertainty": 2}]
    soil = by_path(analysed(changed))["soil[1].stated_kg_co2e_per_ha"]
    assert (soil.low, soil.high) == approx((-300, 100))
    assert soil.at_low > soil.at_high


def orchard_near_an_edge():
    """Only its diesel is uncertain, once the library's factors are held."""
    changed = with_exact_rows("citrus")
    changed["own_factors"] = [{"name": "柴油", "value": 3, "unit": "kgCO2e/kg", "source": "test", "uncertainty": 0}]
    changed["energy"][0] |= {"amount": 1, "uncertainty": 0.3}
    return changed


def test_the_chance_of_a_grade_is_the_normal_tail(monkeypatch):
    monkeypatch.setattr(defaults, "of_factor", lambda *_: None)
    analysis = analysed(orchard_near_an_edge(), 100_000)
    per_ha = analysis.result.rows["orchards"]["per_ha"]["GY1"]
    above = 1 - NormalDist(per_ha, 3 * 0.3 / Z / 5).cdf(0)
    assert 0.05 < above < 0.95
    assert analysis.grades.loc["GY1", [1, 2, 3, 4]].tolist() == approx([0, 0, 1 - above, above], abs=0.005)
    assert analysis.grades.loc["GY2"].tolist() == [1, 1, 0, 0, 0]
    assert sum(analysis.grade.values()) == approx(1)
    assert len(analysis.held) > 10


def test_an_orchard_with_an_error_leaves_the_others_their_chances():
    sound = analysed(document("citrus")).grades
    changed = document("citrus")
    changed["fertiliser"][2]["amount"] = "lots"
    analysis = analysed(changed)
    assert analysis.headline is None and analysis.sensitivity == []
    assert analysis.grades.loc["GY2"].isna().all()
    assert analysis.grades.drop("GY2").equals(sound.drop("GY2"))


def test_method_choices_give_the_errata_figures():
    tea = {(method.id, method.option): method for method in analysed(document("tea")).methods}
    printed = {id: tea[id, "printed"].headline for id in ("eq12", "eq17", "eq19", "eq20", "b6")}
    assert printed == approx({"eq12": 69.9, "eq17": 3.72, "eq19": 3.80, "eq20": 3.68, "b6": 3.40}, rel=0.002)
    assert tea["sinks", "none"].headline == approx(expected("tea")["results"]["gross"])
    assert tea["grid", "east_china_2012"].effect > 0
    citrus = {(method.id, method.option): method.headline for method in analysed(document("citrus")).methods}
    assert (citrus["mature_trees", "fruit"], citrus["mature_trees", "none"]) == approx((-6.91, 0.16), abs=0.005)


def test_a_choice_that_lacks_an_input_says_so():
    changed = document("pp-plant")
    del changed["materials"][4]["price"]
    methods = {method.option: method for method in analysed(changed).methods if method.id == "allocation"}
    assert methods["economic"].headline is None and "price" in methods["economic"].lacks.en
    assert methods["none"].headline == approx(expected("pp-plant")["results"]["emissions"] / 300_000)


def test_a_balance_holds_though_its_meters_swamp_it():
    assert "negative_balance" not in [finding.code for finding in analysed(document("pp-plant")).problems]
    assert analysed(with_exact_rows("pp-plant")).problems == []


@pytest.mark.parametrize("standard", standards.all_standards().values(), ids=lambda standard: standard.id)
def test_the_defaults_cover_every_factor_that_a_figure_reads(standard):
    tables = (standard.study, standard.totals, *standard.tables)
    figures = (column for table in tables for column in table.computed if column.role not in ("working", "index"))
    read = {node.column for column in figures for node in column.expr.walk() if isinstance(node, At)}
    for table in standard.factor_tables:
        library = folder.installed(table)
        for column in read.intersection(table.figures):
            rows = [number for number, row in enumerate(library.rows) if row[column.id] is not None]
            assert all(defaults.of_factor(library, column, row) for row in rows), column
    assert all(plan.amounts(standard, table) for table in standard.common.activity_tables)


def test_every_default_names_a_real_factor():
    tables = {table.id: table for table in all_tables(standards.all_standards().values())}
    for entry in folder.installed(defaults.FACTORS).rows:
        table = tables[entry["of"]]
        assert entry["column"] in (None, *(column.id for column in table.figures))
        assert entry["row"] is None or folder.installed(table).find(entry["row"])
        assert (entry["basis"] == "exact") == (entry["below"] == entry["above"] == 0)


@pytest.mark.parametrize("call", [{"draws": 0}, {"draws": 1.5}, {"draws": 10**9}, {"draws": True}, {"seed": -1}])
def test_nonsense_is_refused(call):
    with pytest.raises(UnusableError, match=next(iter(call))):
        analyse(study_of(document("tea")), **call)


def farms(count, **plot):
    """A hectare each, with exactly 100 kg of N."""
    land = {
        "crop": "茶",
        "system": "perennial",
        "area": 1,
        "area_unit": "hm²",
        "harvest": 1000,
        "harvest_unit": "kg/hm²",
    }
    urea = {"name": "尿素", "amount": 100, "unit": "kg", "n": 1, "uncertainty": 0}
    return {
        "standard": "agrifood",
        "study": {"year": 2025, "province": "浙江", "raw_kg": 1000, "product_kg": 1000},
        "plots": [{"id": f"P{n}", **land, **plot} for n in range(count)],
        "fertiliser": [{"plot": f"P{n}", **urea} for n in range(count)],
    }


def spread(analysis, path):
    driver = by_path(analysis)[path]
    return driver.alike, (driver.at_high - driver.at_low) / 2


def test_a_factor_typed_on_forty_plots_does_not_average_out():
    # 100 kg N × 0.01 × 44/28 × 273, over 1,000 kg, is 0.429. The plot's type of data is its harvest's.
    analysis = analysed(farms(40, ef_direct=0.01, data_type="invoice"), 50_000)
    assert spread(analysis, "plots[1].ef_direct") == (40, approx(0.429 * 0.3))
    (direct,) = [interval for column, interval in analysis.intervals.items() if column.id == "n2o_direct"]
    assert (direct.low, direct.high) == approx((0.429 * 0.7, 0.429 * 1.3), abs=0.003)


def test_only_rows_with_the_same_factor_share_its_draw():
    changed = farms(4)
    stated = {"stated_kg_co2e_per_ha": 500, "uncertainty": 0.2}
    changed["soil"] = [{"plot": f"P{n}", **stated} for n in range(4)]
    changed["soil"][1]["stated_kg_co2e_per_ha"] = 400
    analysis = analysed(changed)
    # Over 4,000 kg of harvest.
    assert spread(analysis, "soil[1].stated_kg_co2e_per_ha") == (3, approx(-0.2 * 1500 / 4000))
    assert spread(analysis, "soil[2].stated_kg_co2e_per_ha") == (1, approx(-0.2 * 400 / 4000))


def test_a_scenario_that_cuts_a_shared_factor_on_one_plot_keeps_its_draw():
    cut = {"scenario": "s", "table": "plots", "where": "id=P0", "column": "ef_direct", "times": 0.99}
    (scenario,) = analysed(farms(3, ef_direct=0.01) | {"scenarios": [cut]}).scenarios
    assert (scenario.difference.nominal, scenario.probability_lower) == (approx(-0.00429 / 3), 1)


@pytest.mark.parametrize("example", ["wheat", "citrus"])
def test_no_input_goes_by_an_id(example):
    assert not [driver.label.en for driver in analysed(document(example)).sensitivity if "_" in driver.label.en]


@pytest.mark.parametrize("count", [2, 1000, 100_001])
@pytest.mark.parametrize("arrange", [np.array, np.sort, np.round], ids=["random", "sorted", "tied"])
def test_an_interval_has_numpys_quantiles(count, arrange):
    draws = arrange(np.random.default_rng(count).lognormal(size=count))
    found = Interval.of(1.0, draws)
    assert [found.low, found.median, found.high] == pytest.approx(np.quantile(draws, [0.025, 0.5, 0.975]), rel=1e-12)
