"""A supplier's PACT file or study becomes an own factor."""

import hashlib
import json

import pytest

import cfp_xl
from cfp_xl.suppliers import own_factor, pact_file
from tests import studies
from tests.report.studies import finished

MILL, PADDY = studies.EXAMPLES["mill"], "外购稻谷"


def pact(path, document=None, **pcf):
    figures = {
        "declaredUnitOfMeasurement": "piece",
        "declaredUnitAmount": "1",
        "productMassPerDeclaredUnit": "50",
        "pcfExcludingBiogenicUptake": "45",
        "pcfIncludingBiogenicUptake": "-20",
        "primaryDataShare": "62.5",
        "referencePeriodStart": "2024-01-01T00:00:00Z",
        "referencePeriodEnd": "2025-01-01T00:00:00Z",
        "boundaryProcessesDescription": "田间到粮库",
    }
    whole = {"specVersion": "3.0.0", "companyName": "示例农场", "productNameCompany": PADDY, "pcf": figures | pcf}
    path.write_text(json.dumps(whole | (document or {})), encoding="utf-8-sig")
    return path


def imported(run, source, out, *more, into=MILL):
    ran = run("import", source, "--into", into, "-o", out, "--json", *more)
    assert ran.status == 0, ran.out + ran.err
    return ran.json["factor"]


def test_a_pact_file_replaces_the_items_factor_and_keeps_what_the_supplier_states(run, tmp_path):
    source, out = pact(tmp_path / "paddy.json"), tmp_path / "out.yaml"
    row = imported(run, source, out, "--evidence", "S1")
    assert (row["value"], row["unit"], row["primary_share"]) == (0.9, "kgCO2e/kg", 0.625)
    assert (row["supplier"], row["period"], row["boundary"]) == ("示例农场", "2024-01-01 – 2024-12-31", "田间到粮库")
    assert row["sha256"] == hashlib.sha256(source.read_bytes()).hexdigest()
    assert cfp_xl.load(out).calculate().results["purchased"] == pytest.approx(0.547898587715 / 1.15 * 0.9)


def test_a_products_footprint_is_no_factor_for_an_active_ingredient(run, tmp_path):
    tea = studies.EXAMPLES["tea"]
    name = studies.document("tea")["pesticides"][0]["name"]
    ran = run("import", pact(tmp_path / "spray.json"), "--into", tea, "-o", tmp_path / "out.yaml", "--name", name)
    assert ran.status == 2 and "active content" in ran.out + ran.err
    assert not (tmp_path / "out.yaml").exists()
    assert name not in own_factor.items(cfp_xl.load(tea))


def test_version_2_is_per_kilogram(run, tmp_path):
    source = pact(tmp_path / "old.json", {"specVersion": "2.2.0"}, declaredUnit="kilogram", pCfExcludingBiogenic="0.8")
    assert imported(run, source, tmp_path / "out.yaml")["value"] == 0.8


def test_removals_are_kept_apart_whether_they_come_by_study_or_by_pact(run, tmp_path):
    tea, expected = studies.write(finished("tea"), tmp_path / "tea.yaml"), studies.expected("tea")["results"]
    assert run("export", tea, "--pact", "-o", tmp_path / "tea.json").status == 0
    for source in (tea, tmp_path / "tea.json"):
        out = tmp_path / f"from{source.suffix}.yaml"
        row = imported(run, source, out, "--name", PADDY)
        assert [row["value"], row["removals"]] == pytest.approx([expected["gross"], expected["removals"]])
        purchased = cfp_xl.load(out).calculate().results["purchased"]
        assert purchased == pytest.approx(0.547898587715 / 1.15 * expected["gross"])


def test_a_grade_of_a_polypropylene_study_goes_into_a_workbook(run, tmp_path, workbook):
    out = tmp_path / "out.xlsx"
    row = imported(run, studies.EXAMPLES["pp-grades"], out, "--sku", "均聚", into=workbook("pp-annex-c"))
    assert (row["name"], row["value"]) == ("均聚", pytest.approx(1.74278751555))
    study = cfp_xl.load(out)
    assert study.rows(study.standard.common.own_factors)[-1] == pytest.approx(row)


@pytest.mark.parametrize(
    ("document", "pcf", "words"),
    [
        ({}, {"pcfExcludingBiogenicUptake": None}, "has no pcfExcludingBiogenicUptake"),
        ({}, {"pcfExcludingBiogenicUptake": "NaN"}, "is not a number"),
        ({}, {"pcfExcludingBiogenicUptake": "-1"}, "below 0"),
        ({}, {"productMassPerDeclaredUnit": "0"}, "is not above 0"),
        ({}, {"declaredUnitOfMeasurement": "kilogram"}, "mass is given as 50 kg"),
        ({}, {"pcfExcludingBiogenicUptake": "4_5"}, "is not a number"),
        ({}, {"pcfExcludingBiogenicUptake": True}, "is not a number"),
        ({"status": "Withdrawn"}, {}, "not Active"),
        ({"status": "Deprecated"}, {}, "withdrawn"),
        ({"pcf": []}, {}, "has no pcf"),
        ({"productNameCompany": " "}, {}, "--name"),
    ],
)
def test_a_pact_file_that_cannot_be_trusted_is_refused(run, tmp_path, document, pcf, words):
    ran = run("import", pact(tmp_path / "bad.json", document, **pcf), "--into", MILL, "-o", tmp_path / "out.yaml")
    assert ran.status == 2 and words in ran.err and not (tmp_path / "out.yaml").exists()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [('"pcf": {', '"pcf": {"primaryDataShare": "10", ', "two different values"), ('"pcf":', "\n\npcf:", "line 3")],
)
def test_a_pact_file_that_was_edited_by_hand_is_refused(tmp_path, old, new, words):
    path = pact(tmp_path / "edited.json")
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(cfp_xl.UnusableError, match=words):
        pact_file.read(path)


@pytest.mark.parametrize(
    ("start", "end"),
    [
        ("2023-12-31T16:00:00Z", "2024-12-31T16:00:00Z"),
        ("2024-01-01T08:00:00+08:00", "2025-01-01T08:00:00+08:00"),
        ("2024-01-01T00:00:00Z", "2024-12-31T23:59:59Z"),
    ],
)
def test_a_year_is_the_same_year_in_any_time_zone(tmp_path, start, end):
    path = pact(tmp_path / "paddy.json", referencePeriodStart=start, referencePeriodEnd=end)
    assert pact_file.read(path).period == "2024-01-01 – 2024-12-31"


def test_a_citrus_study_and_one_with_errors_are_refused(run, tmp_path):
    broken = studies.document("tea")
    del broken["study"]["product_kg"]
    for source in (studies.EXAMPLES["citrus"], studies.write(broken, tmp_path / "broken.yaml")):
        assert run("import", source, "--into", MILL, "-o", tmp_path / "out.yaml").status == 2
    assert not (tmp_path / "out.yaml").exists()
