"""Invented exports of accounting, stock and metering systems, against their model-labelled key."""

import csv

import pytest

from tests.ledger.conftest import IN_BASE, LEDGERS, answered

EXPORTS, FAULTS = LEDGERS / "exports", LEDGERS / "faults"
with (EXPORTS / "key.csv").open(encoding="utf-8-sig", newline="") as file:
    KEY = list(csv.DictReader(file))
# By cell. Every other export must need no answer.
ANSWERS = {
    "18_typos.csv": {"B2": "是尿素", "B3": "复合肥", "C4": 1200, "D5": "公斤", "B6": "It is 硫酸钾"},
    "27_english_farm.csv": {"D4": "Subtract", "E5": "US gal"},
    "30_packaging_capacity.csv": {"D2": "80 g", "D3": ("每个重（如 80 g）…", "6g"), "D4": "650克"},
    "31_orchard_survey.xlsx": {"C3": "嫁接"},
}
SIZES = IN_BASE | {"万m³": 1e4, "GJ": 1}


def total(outcome, key):
    table = {"county.yaml": "orchards", "plant.yaml": "materials"}.get(key["study"], "plots")
    land = outcome.rows(table)
    hectares = {row["id"]: row["area"] * SIZES[row["area_unit"]] for row in land if "area" in row}
    found = 0
    for row in (row for table in key["table"].split("+") for row in outcome.rows(table)):
        if key["item"] in ("*", row.get("name"), row.get("energy")):
            unit, _, area = row.get("unit", "kg").partition("/")
            size = row["piece_g"] / 1000 if unit == "个" else SIZES[unit]
            size *= hectares[row.get("plot") or row["orchard"]] / SIZES[area] if area else 1
            share = {"kgN": row.get("n", 0.46 * (row.get("name") == "尿素")), "kg_active": row.get("active")}
            found += row["amount"] * size * share.get(key["unit"], 1)
    return found


def assert_right(outcome, name):
    assert outcome.json["questions"] == []
    for key in (key for key in KEY if key["file"] == name):
        assert total(outcome, key) == pytest.approx(float(key["expected"]), rel=1e-4), key
    for account in outcome.json["reconciliation"]:
        left_out = sum(reason["amount"] for reason in account["left_out"])
        assert account["in_ledger"] == pytest.approx(account["imported"] + account["queried"] + left_out)


@pytest.mark.parametrize(("name", "study"), {key["file"]: key["study"] for key in KEY}.items())
def test_an_export_is_right_unaided_or_after_one_round(imports, name, study):
    outcome = imports(EXPORTS / name, EXPORTS / study)
    assert outcome.asked == set(ANSWERS.get(name, ()))
    if name in ANSWERS:
        outcome = imports(EXPORTS / name, outcome.path, "--answers", answered(outcome, ANSWERS[name]))
    assert_right(outcome, name)
    # Only a slip of the pen needs asking again.
    if name in ANSWERS:
        again = imports(EXPORTS / name, EXPORTS / study, "--map", outcome.json["map"])
        assert again.asked == ({"C4"} if name == "18_typos.csv" else set())


def test_the_reconciliation_says_what_was_left_out_and_why(imports):
    outcome = imports(EXPORTS / "22_issue_types.csv", EXPORTS / "one.yaml", "--lang", "en", "--save-queries")
    (account,) = outcome.json["reconciliation"]
    reasons = {reason["reason"]: reason["amount"] for reason in account["left_out"]}
    assert (account["in_ledger"], account["imported"]) == (5450, 3600)
    assert reasons == {"Transferred": 1000, "Sold": 800, "Stocktaking or scrap": 50}
    assert outcome.query_sheet("对账 Reconciliation")[0][:6] == ("尿素", "kg", 5450, 3600, 0, 1850)


def test_what_was_settled_can_be_overruled(imports):
    ledger = EXPORTS / "22_issue_types.csv"
    first = imports(ledger, EXPORTS / "one.yaml", "--save-queries")
    second = imports(ledger, first.path, "--answers", answered(first, {"B7": "计入"}))
    assert second.imported == {"尿素": 3650}


@pytest.mark.parametrize(
    "name", ["stored_zero.xlsx", "part_name_case.xlsx", "backslash_parts.xlsx", "web_page.xls", "xml_2003.xls"]
)
def test_odd_files_give_the_same_rows(imports, name):
    outcome = imports(FAULTS / name, FAULTS / "farm.yaml")
    assert (outcome.status, outcome.asked, outcome.imported) == (0, set(), {"尿素": 2500, "柴油": 600})


def test_a_format_that_shows_a_multiplier(imports):
    assert imports(FAULTS / "format_wan.xlsx", FAULTS / "plant.yaml").imported == {"电力": 36_660_000}


def test_elemental_phosphorus(imports):
    ((share,),) = imports(FAULTS / "elemental_p.csv", FAULTS / "farm.yaml").rows("fertiliser", "p2o5")
    assert share == pytest.approx(0.119, abs=0.0005)


def test_a_missing_month_among_dated_rows_is_named(imports):
    findings = imports(FAULTS / "july_missing.csv", FAULTS / "plant.yaml", "--lang", "en").json["findings"]
    assert any(finding["code"] == "months_missing" and "missing: 7." in finding["message"] for finding in findings)


def test_a_report_for_one_month_names_the_others(imports):
    outcome = imports("2025年3月物料消耗表\n物料名称,单位,消耗量\n丙烯,t,1010\n", "polypropylene", "--lang", "en")
    assert any("missing: 1, 2, 4, 5," in finding["message"] for finding in outcome.json["findings"])


def test_a_flare_s_pilot_gas_is_fuel(imports):
    outcome = imports(FAULTS / "flare_pilot.csv", FAULTS / "plant.yaml")
    assert outcome.rows("fuels", "name", "amount", "unit") == [("天然气", 24, "万Nm³")]
