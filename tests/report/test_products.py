"""Each SKU and grade in the report, the PACT files and the batch summary."""

import json
import re

import openpyxl
import pytest

from tests import studies
from tests.report.studies import finished


def text_of(read):
    return read.text.replace("\n", "|")


def test_the_report_has_each_sku_the_supplement_and_each_background_factor(report):
    text = text_of(report(studies.document("paste")))
    assert re.search(r"400 g 罐\|160,000\|1\.82\d*\|[^|]+\|1 罐 \(0\.4 kg\)\|0\.729", text)
    assert "functional unit: 220 kg 无菌桶: 1 桶 (220 kg)" in text
    assert re.search(r"Supplement \(beyond the standard\).*Mean\|1\.579\d*\|.*\|1\.681\d*\|.*\|1\.74", text)
    assert re.search(r"Background factors used.*\|TW\|", text) and "location-based result" in text


def test_the_report_credits_a_managed_paddy_to_the_ipcc_and_not_to_table_b5(report):
    text = text_of(report(studies.document("mill")))
    assert "Paddy CH4 factor (河滩)|273.2|" in text and "Paddy CH4 factor (上垸)" not in text
    assert re.search(r"drained once[^|]*\|0\.71\|[^|]*\|IPCC", text) and "and not 0" in text


@pytest.mark.parametrize(("example", "masses"), [("paste", (220, 0.4, 0.07)), ("pp-grades", (1, 1, 1))])
def test_each_sku_has_a_pact_file_for_its_declared_unit(run, tmp_path, example, masses):
    path = studies.write(finished(example), tmp_path / "study.yaml")
    assert run("export", path, "--pact", "-o", tmp_path / "out.json").status == 0
    expected, ids = studies.expected(example)["rows"]["skus"], set()
    for (id, row), mass in zip(expected.items(), masses, strict=True):
        document = json.loads((tmp_path / f"out-{id}.json").read_text(encoding="utf-8"))
        ids.update(document["productIds"])
        figures = (
            "declaredUnitAmount",
            "productMassPerDeclaredUnit",
            "pcfExcludingBiogenicUptake",
            "fossilGhgEmissions",
        )
        per_unit = row["footprint"] * mass
        assert [float(document["pcf"][key]) for key in figures] == pytest.approx([mass, mass, per_unit, per_unit])
        assert document["pcf"]["packagingEmissionsIncluded"] is True
    assert len(ids) == len(expected)
    assert run("export", path, "--pact", "--sku", "none", "-o", tmp_path / "one.json").status == 2


def test_the_batch_summary_lists_each_sku(run, tmp_path):
    out = tmp_path / "all.xlsx"
    assert run("batch", studies.EXAMPLES["mill"], studies.EXAMPLES["pp-plant"], "-o", out, "--lang", "en").status == 0
    rows = openpyxl.load_workbook(out)["SKUs"].iter_rows(min_row=5, values_only=True)
    assert {row[5]: row[11] for row in rows} == pytest.approx({"5kg": 8.00886221174, "25kg": 39.4952288669})


def test_a_plant_without_a_farm_is_not_reported_as_one(report):
    read = report(studies.document("paste"))
    body = read.text[: read.text.rindex("Annex 1  ")]
    assert not re.search(r"[Pp]lot|per hectare|Cultivation, net|N2O from the field|fertiliser|Removals", body)
    assert list(read.by_name("The footprint of each stage")) == ["Purchases", "Processing", "Packaging", "Total"]
    assert "1.53 for 220 kg 无菌桶, 1.82 for 400 g 罐" in read.styled("List Bullet")[0]


def test_a_background_factor_is_cited_as_such_and_its_caution_gives_no_order(report):
    read = report(studies.document("paste"))
    assert read.by_name("Factors and parameters")["马口铁罐"][2].startswith("Background data: GB/T 51366")
    assert read.by_name("Background factors used")["马口铁罐"][-1] == "Sheet only." and "Add can" not in read.text


def test_what_is_bought_stands_beside_what_is_grown_in_the_boundary_figure(report):
    assert "Cultivation\n+\nBought harvest and ingredients\n→\nProcessing" in report(studies.document("mill")).text


def test_two_skus_of_one_name_are_told_apart(run, tmp_path):
    mill = finished("mill")
    for sku in mill["skus"]:
        sku["name"] = "大米"
    assert run("export", studies.write(mill, tmp_path / "s.yaml"), "--pact", "-o", tmp_path / "o.json").status == 0
    files = (json.loads((tmp_path / f"o-{id}.json").read_text(encoding="utf-8")) for id in ("5kg", "25kg"))
    assert [file["productNameCompany"] for file in files] == ["大米 5kg", "大米 25kg"]
