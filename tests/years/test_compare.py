"""`cfp-xl compare`, against hand calculations."""

import zipfile

import openpyxl
import pytest
from pytest import approx

from cfp_xl.report.years.charts import Bar, bridge
from cfp_xl.report.years.content import Content
from cfp_xl.years.bridge import CAUSES
from cfp_xl.years.comparison import Years
from tests import random_studies, studies
from tests.report.documents import Read

PLANT = studies.expected("pp-plant")["results"]["footprint"]
# The plant's products, by mass.
TONNES = 303100


def year(example, number, **fields):
    document = studies.document(example)
    document["study"] |= {"year": number, **fields}
    return document


def following_county():
    county = year("citrus", 2026)
    for row in (*county["orchards"], *county["ground_cover"]):
        for key in [key for key in row if key.endswith("_start")]:
            row[key] = row[key.replace("_start", "_end")]
    return county


@pytest.fixture
def compare(run, tmp_path):
    def compared(*documents, options=("--json",)):
        paths = (studies.write(document, tmp_path / f"{index}.yaml") for index, document in enumerate(documents))
        return run("compare", *paths, "--draws", 1000, "--lang", "en", *options)

    return compared


def years(*documents):
    """Works out only what it is asked for, where the command works out everything."""
    return Years([(str(index), studies.study_of(document)) for index, document in enumerate(documents)], 1000)


def effects_of(step):
    return dict(zip(CAUSES, step.effects, strict=True))


def improved_plant():
    plant = year("pp-plant", 2026, allocation="none")
    plant["own_factors"][0]["value"] = 1.35
    plant["utilities"][0]["amount"] = 8000
    return plant


def test_years_are_sorted_and_restated_and_the_causes_stand_apart(compare):
    found = compare(improved_plant(), year("pp-plant", 2025)).json
    factors = -0.1 * 299000 / TONNES
    restated = (PLANT + factors) * TONNES / 300000
    activity = -10000 * 0.6205 / 300000
    assert [(entry["year"], entry["headline"], entry["restated"]) for entry in found["years"]] == [
        (2025, approx(PLANT), approx(restated)),
        (2026, approx(restated + activity), approx(restated + activity)),
    ]
    (step,) = found["steps"]
    expected = {"factors": factors, "method": restated - PLANT - factors, "activity": activity, "output": 0}
    assert step["effects"] == approx(expected)
    assert {source["source"] for source in step["sources"] if source["activity"]} == {"Electricity"}
    assert found["findings"] == []


def test_a_larger_harvest_is_output_and_not_activity():
    tea = year("tea", 2026)
    tea["plots"][0]["harvest"] = 2 * float(tea["plots"][0]["harvest"])
    effects = effects_of(years(year("tea", 2025), tea).steps[0])
    halved = -studies.expected("tea")["results"]["cultivation"] / 2
    assert effects == approx({"factors": 0, "method": 0, "activity": 0, "output": halved})


@pytest.mark.parametrize("standard", random_studies.MAKERS)
def test_each_sources_effects_sum_to_its_change_between_any_two_studies(standard):
    pair = [(str(seed), studies.study_of(random_studies.document(standard, seed))) for seed in (5, 6)]
    (step,) = Years(pair).steps
    assert all(sum(source.effects) == approx(source.new - source.old, abs=1e-8) for source in step.sources)
    assert sum(step.effects) == approx(step.new.result.headline - step.old.result.headline)
    assert "Other" not in [source.label.en for source in step.sources]


def test_an_item_that_has_gone_keeps_its_factor_and_one_that_returns_to_the_library_does_not():
    old, new = year("tea", 2025), year("tea", 2026)
    old["own_factors"].append({"name": "瓦楞纸箱", "value": 1, "unit": "kgCO2e/kg", "source": "test"})
    del new["fertiliser"][3], new["own_factors"][0]
    assert years(old, new).years[0].restated_headline == approx(studies.expected("tea")["results"]["footprint"])


def test_a_year_that_cannot_be_restated_says_so(compare):
    old = year("pp-plant", 2025)
    del old["materials"][4]["price"]
    found = compare(old, year("pp-plant", 2026, allocation="economic")).json
    assert found["years"][0]["restated"] is None and found["steps"][0]["uncertainty"] is None
    assert [(finding["code"], finding["column"]) for finding in found["findings"]] == [("not_restated", "price")]


@pytest.mark.parametrize(("amount", "significant"), [(8900, False), (4500, True)])
def test_the_factors_uncertainty_cancels_and_a_new_readings_does_not(compare, amount, significant):
    plant = year("pp-plant", 2026)
    plant["utilities"][0]["amount"] = amount
    plant["materials"].reverse()
    found = compare(year("pp-plant", 2025), plant).json["steps"][0]["uncertainty"]
    # One year's own interval is wider than 1 t/t.
    assert found["significant"] is significant and found["high"] - found["low"] < 0.1
    assert found["low"] < (amount - 9000) * 6.205 / TONNES < found["high"]
    assert found["if_errors_repeat"]["high"] < 0


BREAKS = [
    ("orchards", 1, "diameter_start", 16.7),
    ("orchards", 0, "trees_start", 3700),
    ("orchards", 2, "soc_start", 40),
    ("orchards", 3, "tree_kg_start", 150),
    ("orchards", 1, "tillage_before", "none"),
    ("ground_cover", 1, "share_start", 0.1),
]


def test_each_opening_stock_that_is_not_last_years_closing_one_is_named(compare):
    county = following_county()
    for table, row, column, value in BREAKS:
        county[table][row][column] = value
    ran = compare(year("citrus", 2025), county)
    named = [tuple(found[key] for key in ("code", "table", "row", "column", "year")) for found in ran.json["findings"]]
    assert ran.status == 0 and "is 10% in 2026, but 2025 closed at 60%" in ran.json["findings"][-1]["message"]
    assert sorted(named) == sorted(
        ("discontinuity", table, row + 1, column, 2026) for table, row, column, _value in BREAKS
    )


def test_a_plots_litter_and_soil_are_followed_too():
    (step,) = years(year("tea", 2025), year("tea", 2026)).steps
    assert {found.column for found in step.findings if found.code == "discontinuity"} == {
        "before_kg_per_ha",
        "soc_start",
    }


def test_a_gap_and_a_lost_orchard_are_no_discontinuity_but_are_told(compare):
    county = year("citrus", 2027)
    for table in ("orchards", "fertiliser", "energy", "ground_cover"):
        county[table] = [row for row in county[table] if row.get("id", row.get("orchard")) in ("GY1", "GY2")]
    found = compare(year("citrus", 2025), county).json
    assert [finding["code"] for finding in found["findings"]] == ["years_apart", "coverage"]
    assert [row["id"] for row in found["steps"][0]["rows"]["orchards"] if row["new"] is None] == ["GY3", "GY4"]


def test_orchards_are_ranked_by_their_fall(compare):
    old, new = year("citrus", 2025), year("citrus", 2026)
    new["energy"][-1]["amount"] = float(new["energy"][-1]["amount"]) + 800
    new["orchards"][0]["diameter_end"] = 7
    rows = compare(old, new).json["steps"][0]["rows"]["orchards"]
    assert (rows[0]["id"], rows[-1]["id"]) == ("GY1", "GY4")
    # 800 kWh at 0.7035, on 12 mu.
    assert rows[-1]["change"] == approx(0.8 * 0.7035 / 0.8) and rows[-1]["old_grade"] == 4


@pytest.mark.parametrize("example", ["paste", "pp-grades"])
def test_each_sku_is_given_before_and_after(compare, example):
    (step,) = compare(year(example, 2025), year(example, 2026)).json["steps"]
    expected = {id: sku["footprint"] for id, sku in studies.expected(example)["rows"]["skus"].items()}
    assert {row["id"]: row["old"] for row in step["rows"]["skus"]} == approx(expected)
    assert "Other" not in [source["source"] for source in step["sources"]]


def test_errors_give_no_document_and_other_standards_are_refused(compare, tmp_path):
    ran = compare(year("tea", 2025), year("tea", 2026, raw_kg=None), options=("--json", "-o", tmp_path / "c.docx"))
    assert (ran.status, ran.json["years"][1]["headline"], ran.json["findings"][0]["column"]) == (1, None, "raw_kg")
    assert not (tmp_path / "c.docx").exists()
    assert compare(year("tea", 2025), year("citrus", 2026)).status == 2


def test_the_workbook_has_numbers_formulas_and_native_charts(compare, tmp_path):
    plants = (year("pp-plant", 2024, producer="=1+1"), year("pp-plant", 2025), improved_plant())
    assert compare(*plants, options=("-o", tmp_path / "c.xlsx")).status == 0
    path = tmp_path / "c.xlsx"
    formulas, values = (openpyxl.load_workbook(path, data_only=stored) for stored in (False, True))
    assert formulas.sheetnames[:2] == ["Trend", "2025-2026"]
    total = next(row for row in values["2025-2026"].iter_rows() if row[0].value == "Total")
    assert (total[1].value, total[2].value) == approx((PLANT, -0.1 * 299000 / TONNES))
    assert formulas["2025-2026"][total[2].coordinate].value.startswith("=SUM(")
    with zipfile.ZipFile(path) as archive:
        assert sum(name.startswith("xl/charts/chart") for name in archive.namelist()) >= 3


def test_the_document_and_a_report_tell_the_same_change(compare, run, tmp_path):
    assert compare(year("pp-plant", 2025), improved_plant(), options=("-o", tmp_path / "c.docx")).status == 0
    new, old, options = tmp_path / "1.yaml", tmp_path / "0.yaml", ("--draws", 1000, "--lang", "en")
    assert run("report", new, "--previous", old, "-o", tmp_path / "r.docx", *options).status == 0
    alone, report = Read(tmp_path / "c.docx"), Read(tmp_path / "r.docx")
    assert alone.table("The change in each source") == report.table("The change in each source")
    assert alone.styled("Key Result")[0] in report.styled("List Bullet")
    assert run("report", old, "--previous", new, "-o", tmp_path / "x.docx", *options).status == 2


def test_a_step_across_zero_is_drawn_on_both_sides():
    bars = [Bar("a", 1, True), Bar("down", -3), Bar("up", 0.5), Bar("b", -1.5, True)]
    drawn = {series.name: series.values for series in bridge("", "", bars, 1, "en", upright=True).series}
    assert (drawn["Fall"][1], drawn["Fall, below zero"][1], drawn["Base"][1]) == (1, -2, None)
    assert (drawn["Base"][2], drawn["Rise, below zero"][2]) == (-1.5, -0.5)


def test_a_restatement_too_small_to_show_is_not_announced():
    plant = year("pp-plant", 2026)
    plant["utilities"][0]["amount"], plant["own_factors"][4]["value"] = 4500, 0.051
    compared = years(year("pp-plant", 2025), plant)
    assert compared.years[0].restated_headline == approx(PLANT + 0.001 * 400 / TONNES, abs=1e-8)
    assert "restated" not in Content(compared, "en").statement(compared.steps[0])
