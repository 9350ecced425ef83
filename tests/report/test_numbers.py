"""The figures in the documents, against the cases' expected values and hand calculations."""

import pytest
from pytest import approx

from cfp_xl.analysis import analyse
from cfp_xl.model.words import rounded
from tests import studies
from tests.report.documents import Read, number
from tests.report.studies import LATEST, finished

# To the decimals that the tables of these cases show.
SHOWN, TWO, WHOLE = {"abs": 0.51e-2}, {"abs": 0.51e-2}, {"abs": 0.51}


def tea_with_extras():
    """None of them changes the footprint, so they share a report."""
    tea = finished("tea")
    tea["exclusions"][0]["estimate"] = 5000
    tea["field_energy"].append(tea["field_energy"][1] | {"energy": "煤油", "amount": 0, "unit": "L"})
    tea["scenarios"] = [
        {"scenario": "half the cartons", "where": "瓦楞纸箱", "times": 0.5},
        {"scenario": "astray", "where": "no such thing", "times": 0.5},
    ]
    return tea


@pytest.mark.parametrize("example", ["tea", "rice", "wheat"])
def test_an_agrifood_report_gives_the_expected_stages_sources_and_gases(report, example):
    read, expected = report(studies.document(example)), studies.expected(example)["results"]
    stages = read.by_name("The footprint of each stage")
    ids = {"Cultivation, net": "cultivation", "Processing": "processing", "Packaging": "packaging"}
    for name, id in (ids | {"Total": "footprint"}).items():
        assert number(stages[name][0]) == approx(expected[id], **SHOWN)
        assert number(stages[name][1]) == approx(100 * expected[id] / expected["footprint"], abs=0.051)
    sources = ["n2o_direct", "n2o_indirect", "ch4", "inputs", "irrigation", "machinery", "processing", "packaging"]
    sources = [id for id in sources if id != "ch4" or example == "rice"]
    shown = [number(row[1]) for row in read.table("Emissions by source")]
    assert shown == approx([expected[id] for id in (*sources, "gross")], **SHOWN)
    balance = [number(row[1]) for row in read.table("Emissions and removals")]
    assert balance == approx([expected[id] for id in ("gross", "removals", "footprint")], **SHOWN)
    n2o, ch4, *_ = read.table("Emissions by gas")
    assert number(n2o[1]) == approx((expected["n2o_direct"] + expected["n2o_indirect"]) / 0.273, rel=1e-3)
    assert (number(ch4[1]) if ch4[0].startswith("CH4") else 0) == approx(expected["ch4"] / 0.027, rel=1e-3)
    assert read.fields["Result before rounding"] == f"{expected['footprint']:.4f} kg CO2e/kg"
    drawn, behind = read.chart(2)
    assert drawn == approx({name: expected[id] for name, id in ids.items()}, abs=1e-6)
    assert behind == approx(drawn)


def test_activity_data_stand_with_their_factors_and_sources(report):
    read = report(finished("tea"), lang="zh")
    # 35 kg a mu is 525 kg/hm², of which 46% is N, at 7.48.
    assert read.table("肥料及其生产排放")[0] == [
        "东坡",
        "尿素",
        "35 kg/亩",
        "46%",
        "—",
        "—",
        "241.5 kgN/hm²",
        "1,806.4",
        "E1（台账）",
    ]
    used = read.by_name("排放因子、参数及其来源")
    assert used["尿素"] == ["7.48", "kg CO2e/kgN", "《中国氮磷钾肥制造温室气体排放系数的估算》，2015（本标准表 B9）"]
    assert used["菜籽饼"] == ["0.2", "kg CO2e/kg", "自有：示例值，非参考数据"]
    assert (used["电力"][0], used["柴油：燃烧"][0], used["柴油：生产"][0]) == ("0.5153", "2.6315", "0.651")
    assert (used["柴油：密度"][:2], used["尿素：含氮量"][0]) == (["0.85", "kg/L"], "0.46")
    assert "汽油：密度" not in used
    assert "生态环境部" in used["电力"][2]
    # 450 × 3.24 + 600 × 0.14 + 1200 × 7.10 + 15 × 2.77
    assert read.table("包装材料")[-1][3] == "10,103.6"


def test_each_correction_is_given_with_its_effect(report):
    read = report(studies.document("tea"))
    printed = {"Eq 12": 69.9, "Eq 17": 3.72, "Eq 19": 3.80, "Eq 20": 3.68, "Table B6, burning": 3.40}
    effects = read.by_name("The effect of each correction")
    assert {name: number(row[0]) for name, row in effects.items()} == approx(printed, rel=2e-3)
    assert all(number(row[2]) == approx(number(row[1]) - number(row[0]), abs=0.016) for row in effects.values())
    assert "Eq 2" not in read.by_name("Departures: interpretations")


@pytest.mark.parametrize("example", ["pp-plant", "pp-annex-c"])
def test_a_polypropylene_report_gives_the_expected_stages(report, example):
    read, expected = report(studies.document(example)), studies.expected(example)["results"]
    scale, stages = expected["allocation_share"] / expected["product_t"], read.by_name("Emissions in each stage")
    ids = {"Acquiring materials": "materials", "Process": "process", "Energy": "energy", "Transport": "transport"}
    for name, id in (ids | {"Net emissions": "emissions"}).items():
        assert number(stages[name][0]) == approx(expected[id], **WHOLE)
        assert number(stages[name][1]) == approx(expected[id] * scale, **SHOWN)
    assert number(stages["CO2 recovered"][0]) == approx(-expected["recovered"], **WHOLE)
    assert sum(read.chart(2)[0].values()) == approx(expected["footprint"], abs=1e-6)
    energies = [number(row[1]) for row in read.table("Emissions of energy")]
    assert energies == approx(
        [expected[id] for id in ("combustion", "electricity", "steam", "water", "gas", "energy")], **WHOLE
    )


def test_the_inventory_the_gases_and_the_electricity_of_a_plant(report):
    read = report(studies.document("pp-plant"))
    assert read.table("Acquiring feedstock")[0] == [
        "propylene (丙烯)",
        "feedstock",
        "29.9 × 10⁴ t",
        "1.45 t CO2e/t",
        "433,550",
    ]
    assert number(read.by_name("Emissions by gas")["CH4: released"][0]) == approx(3 * 27.9, **WHOLE)
    used = read.by_name("Factors and parameters")
    assert used["natural gas (天然气): Net calorific value"] == ["360", "GJ/(10⁴ Nm³)", "The organisation's own figure"]
    assert used["natural gas (天然气): making"] == ["0.35", "kg CO2e/Nm³", "Own: 示例值"]
    assert "0.6205 kg CO2e/kWh" in read.text
    # 300,000 of 303,100 t
    assert "by mass, and the main product bears 98.98%" in read.text
    assert "0.6205" not in report(studies.document("pp-annex-c")).text


def test_a_county_report_rates_each_orchard_under_each_reading(report):
    read, expected = report(studies.document("citrus")), studies.expected("citrus")
    rated = read.by_name("The rating of each orchard")
    for id, orchard in expected["rows"]["orchards"].items():
        assert number(rated[id][4]) == approx(orchard["per_ha"], **TWO)
        assert rated[id][5] == f"grade {orchard['rating']}"
    assert read.by_name("Net emissions per hectare, and the grade")["All orchards"] == [
        "-3.22 (grade 2)",
        "-6.91 (grade 1)",
        "0.16 (grade 4)",
    ]
    gases = read.by_name("Emissions by gas")
    # 21,000 kg burnt × 0.8 × 2.7 g × 27
    assert number(gases["CH4: burning"][0]) == approx(1.22472, **TWO)
    assert number(gases["Total"][0]) == approx(expected["results"]["emissions"], **TWO)
    assert "not a product footprint" in read.text and "−3.2 t CO2e/hm²" in read.styled("Key Result")[0]


def test_an_orchard_has_a_report_of_its_own_without_the_others(report):
    county = finished("citrus")
    county["exclusions"] = [{"item": "诱虫灯", "estimate": 0.3, "unit": "tCO2e", "reason": "很小"}]
    county["energy"] = [row for row in county["energy"] if row["orchard"] != "GY3"]
    county["evidence"].append(county["evidence"][0] | {"id": "E2", "document": "GY1 的发票"})
    county["energy"][0]["evidence"] = "E2"
    read, expected = report(county, "--orchard", "GY4"), studies.expected("citrus")["rows"]["orchards"]["GY4"]
    assert f"{expected['per_ha']:.2f} t CO2e/hm², which is grade 4" in read.styled("Key Result")[0]
    assert not any(other in read.text for other in ("GY1", "GY2", "GY3"))
    # The exclusion is 15% of this orchard's emissions, but is the county's. GY3's missing rows are its own.
    assert "meet these criteria" in read.text and "DRAFT" not in read.header
    assert "DRAFT" in report(county, "--orchard", "GY3").header


def test_the_interval_is_the_one_that_the_analysis_gives(report):
    interval = analyse(studies.study_of(studies.document("wheat")), 1000, 7).headline
    *_, low, high = report(studies.document("wheat"), "--seed", 7).table("Uncertainty of the results")[-1]
    assert (number(low), number(high)) == approx((interval.low, interval.high), **SHOWN)


def test_advice_follows_the_largest_sources_and_the_scenarios(report):
    rice = studies.document("rice")
    assert any(line.startswith("Paddy CH4") and "Drain" in line for line in report(rice).styled("List Bullet"))
    read = report(tea_with_extras())
    assert "Drain" not in read.text
    # 600 kg × 7.10 over 15,000 kg
    assert read.by_name("The scenarios against")["half the cartons"][1] == "-0.28"
    assert "“astray” has no result" in read.text


def test_a_stage_without_rows_is_not_declared_as_counted(report):
    read = report(studies.document("wheat"))
    assert read.styled("Key Result")[-1].endswith("Nothing is recorded, or counted, for: processing, packaging.")
    assert [row[5] for row in read.table("Plots")] == ["100%", "40%", "100%"]
    used = read.by_name("Factors and parameters")
    assert used["Direct N2O factor (001, 1)"][::2] == [
        "0.0057",
        "The provincial greenhouse gas inventory guidelines (trial), 2011 (the standard's table B2)",
    ]
    assert used["Direct N2O factor (002)"][::2] == ["0.0061", "The organisation's own figure"]


def test_a_net_removal_gets_no_shares(report):
    tea = studies.document("tea")
    tea["soil"] = [{"plot": "东坡", "stated_kg_co2e_per_ha": 9000}]
    stages = report(tea).table("The footprint of each stage")
    assert number(stages[-1][1]) < 0
    assert {row[2] for row in stages} == {"—"}


def test_an_exclusion_over_the_limit_is_not_said_to_meet_it(report):
    read = report(tea_with_extras())
    # Gross emissions are 5.7301 × 15,000 kg.
    assert number(read.table("Exclusions")[0][2]) == approx(100 * 5000 / (85951 + 5000), abs=0.01)
    assert "do not meet these criteria" in read.text and "DRAFT" in read.header


def test_a_workbook_is_reported_in_its_own_language(run, tmp_path):
    assert run("report", LATEST / "tea.xlsx", "-o", tmp_path / "r.docx", "--draws", 1000).status == 0
    footprint = studies.expected("tea")["results"]["footprint"]
    assert f"carbon footprint of {footprint:.1f} kg" in Read(tmp_path / "r.docx").text


def test_lost_carbon_is_called_a_loss_and_gets_advice(report):
    tea = studies.document("tea") | {"trees": [], "litter": []}
    tea["soil"] = [{"plot": "东坡", "stated_kg_co2e_per_ha": -1500}]
    read = report(tea)
    # 1,500 kg/hm² on 10 hm², over 15,000 kg.
    assert read.styled("Key Result")[0].endswith("Of that, 1.0 kg CO2e/kg is carbon lost from the land.")
    assert "plus 1.0 of carbon lost" in read.text and "till less" in read.text
    assert read.chart(3)[0]["Carbon lost from the land"] == approx(1)
    county = studies.document("citrus")
    county["orchards"][2] |= {"trees_end": 1800, "diameter_end": 11.8, "soc_end": 41}
    read = report(county, "--orchard", "GY3")
    # 3 t C/hm² on 2 hm², times 44/12.
    assert "the carbon lost from the land 22.0 t CO2e" in read.styled("Key Result")[0]
    assert "main sink" not in read.text and "Grid →" not in read.text


def test_a_plant_without_transport_rows_says_so_in_its_statement(report):
    statement = report(studies.document("pp-annex-c")).styled("Key Result")[0]
    assert statement.endswith("Nothing is recorded, or counted, for: transport.")


def test_the_factors_behind_a_blend_are_listed(report):
    used = report(studies.document("wheat")).by_name("Factors and parameters")
    assert used["other phosphate fertiliser"][:2] == ["2.33", "kg CO2e/kgP2O5"]
    assert (used["N volatilised from urea"][0], used["N volatilised from nitrate"][0]) == ("0.15", "0.01")
    assert "N volatilised from ammonium nitrate" not in used
    county = studies.document("citrus")
    county["study"]["mature_trees"] = "fruit"
    # 14.3% of shares that sum to 100.76%.
    assert report(county).by_name("Factors and parameters")["The fruit's share (GY2)"][0] == "14.19%"


def test_the_inputs_that_matter_have_their_ranges_and_english_names(report):
    read = report(studies.document("tea"))
    drivers = read.by_name("The inputs that matter most")
    assert drivers["Fertiliser · 东坡 urea (尿素)"][:2] == ["±10%", "assumed"]
    # 0.24, from 0.01 to 0.73.
    assert drivers["N leached (table B3)"][:2] == ["−95.8% to +204%", "published"]
    assert "treated as exact: Harvest that went in; Product that came out." in read.text


def test_the_summary_says_when_another_reading_gives_another_grade(report):
    # -3.22, against -6.91 and 0.16.
    assert "Another reading gives grade 1 or grade 4." in report(studies.document("citrus")).text
    assert "Another reading" not in report(studies.document("citrus"), "--orchard", "GY1").text


def test_stated_process_emissions_are_named_in_one_language(report):
    plant = studies.document("pp-annex-c")
    plant["study"]["process_t_co2"] = 100_000
    assert report(plant, lang="zh").table("贡献最大的各项")[0][:2] == ["研究", "已知的过程排放"]


def test_a_row_that_states_none_lists_no_factor(report):
    assert not [row for row in report(tea_with_extras()).table("Factors and parameters") if "煤油" in row[0]]


def test_an_edited_factor_is_not_credited_to_the_standard(report, tmp_path):
    frozen = tmp_path / "frozen.yaml"
    frozen.write_text((LATEST / "tea.yaml").read_text("utf-8").replace("value: 7.48", "value: 5.48"), "utf-8")
    assert "尿素 has been edited" in report(frozen).text


@pytest.mark.parametrize(
    ("figure", "digits", "shown"),
    [(7812.5, 0, "7,813"), (-2.675, 2, "-2.68"), (1.005, 2, "1.01"), (-1e-9, 4, "0.0000")],
)
def test_a_figure_is_rounded_as_a_sheet_rounds_it(figure, digits, shown):
    assert rounded(figure, digits) == shown
