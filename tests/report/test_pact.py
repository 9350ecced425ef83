"""`cfp-xl export --pact`. Set PACT_SCHEMA to the published openapi.yaml to check against that too."""

import json
import os
import re
import uuid
from dataclasses import replace
from pathlib import Path

import pytest
import yaml
from pytest import approx

import cfp_xl
from cfp_xl.blocks.factors import PROVINCES
from cfp_xl.library import folder
from cfp_xl.report.pact import PROVINCE_CODES
from tests import studies
from tests.report.studies import LATEST, finished

PRODUCTS = [name for name in studies.EXAMPLES if name != "citrus"]
PARTS = (
    "fossilGhgEmissions",
    "biogenicNonCO2Emissions",
    "landManagementBiogenicCO2Emissions",
    "landManagementBiogenicCO2Removals",
)


@pytest.fixture
def export(run, tmp_path):
    """How the command ran, and what it wrote."""

    def exported(study):
        source = studies.write(study, tmp_path / "s.yaml") if isinstance(study, dict) else study
        (target := tmp_path / "out.json").unlink(missing_ok=True)
        ran = run("export", source, "--pact", "-o", target, "--lang", "en")
        return ran, json.loads(target.read_text(encoding="utf-8")) if target.exists() else None

    return exported


def losing_soil():
    tea = finished("tea", biogenic_carbon=0.45)
    return tea | {"trees": [], "litter": [], "soil": [{"plot": "东坡", "stated_kg_co2e_per_ha": -1500}]}


@pytest.mark.parametrize("example", PRODUCTS)
def test_the_footprint_is_the_expected_one_and_the_sum_of_its_parts(export, example):
    ran, footprint = export(finished(example))
    pcf, expected = footprint["pcf"], studies.expected(example)["results"]
    assert ran.status == 0 and uuid.UUID(footprint["id"]) and footprint["specVersion"].startswith("3.")
    assert (pcf["declaredUnitOfMeasurement"], pcf["declaredUnitAmount"]) == ("kilogram", "1")
    assert float(pcf["pcfExcludingBiogenicUptake"]) == approx(expected["footprint"], abs=1e-6)
    assert sum(float(pcf.get(part, 0)) for part in PARTS) == approx(expected["footprint"], abs=1e-6)
    assert float(pcf.get("biogenicNonCO2Emissions", 0)) == approx(expected.get("ch4", 0), abs=1e-6)
    assert float(pcf.get("landManagementBiogenicCO2Removals", 0)) == approx(-expected.get("removals", 0), abs=1e-6)
    on_land = sum(expected.get(id, 0) for id in ("n2o_direct", "n2o_indirect", "irrigation", "machinery"))
    assert float(pcf.get("landManagementFossilGhgEmissions", 0)) == approx(on_land, abs=1e-6)
    assert pcf["fossilCarbonContent"] == ("0.8563" if example.startswith("pp") else "0")
    assert (
        pcf["packagingEmissionsIncluded"]
        == ("packagingGhgEmissions" in pcf)
        == (bool(expected.get("packaging")) or example == "pp-grades")
    )
    assert all(
        re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", pcf[name]) for name in pcf.keys() & {*PARTS, "exemptedEmissionsPercent"}
    )
    assert "verification" not in pcf and "has not been verified" in footprint["comment"]


def test_the_period_ends_after_its_last_day_and_exclusions_are_a_percentage(export):
    _, footprint = export(finished("tea", company_id="urn:a1:x, URN:b2:y urn:a1:x"))
    pcf = footprint["pcf"]
    assert (pcf["referencePeriodStart"], pcf["referencePeriodEnd"]) == ("2025-01-01T00:00:00Z", "2026-01-01T00:00:00Z")
    assert float(pcf["exemptedEmissionsPercent"]) == approx(100 * 60 / (85951 + 60), rel=1e-4)
    assert footprint["companyIds"] == ["urn:a1:x", "URN:b2:y"]
    assert {"name": "示例值，非参考数据", "version": "not stated"} in pcf["secondaryEmissionFactorSources"]
    assert "DRAFT" not in footprint["comment"]


def test_a_draft_and_an_unknown_uptake_are_told_to_both_sides(export):
    ran, footprint = export(finished("tea", purpose=None))
    assert all(words in text for words in ("DRAFT", "not quantified") for text in (ran.out, footprint["comment"]))
    assert "biogenicCO2Uptake" not in footprint["pcf"]


def test_stated_biogenic_carbon_is_uptake_and_lost_soil_carbon_an_emission(export):
    _, footprint = export(losing_soil())
    pcf = footprint["pcf"]
    assert pcf["biogenicCO2Uptake"] == "-1.65" and "not quantified" not in footprint["comment"]
    assert float(pcf["pcfIncludingBiogenicUptake"]) == approx(float(pcf["pcfExcludingBiogenicUptake"]) - 1.65)
    # 1,500 kg/hm² on 10 hm², over 15,000 kg.
    assert pcf["landManagementBiogenicCO2Emissions"] == "1" and pcf["landManagementBiogenicCO2Removals"] == "0"


@pytest.mark.parametrize(
    ("field", "value"),
    [
        *(
            (field, None)
            for field in (
                "producer",
                "product",
                "description",
                "company_id",
                "product_id",
                "period_start",
                "period_end",
            )
        ),
        ("company_id", "91330100MA0000000X"),
        ("product_id", "urn:gtin:绿茶"),
        ("product_id", "，"),
        ("period_end", "2024-12-31"),
        ("biogenic_carbon", "45"),
        ("biogenic_carbon", "much"),
        ("as_printed", ["eq12"]),
    ],
)
def test_what_is_lacking_or_wrong_is_asked_for_by_name(export, field, value):
    ran, footprint = export(finished("tea", **{field: value}))
    assert (ran.status, footprint) == (1, None)
    assert re.findall(r"study\.(\w+)", ran.out) == [field]


def test_a_workbook_is_told_the_cell(export):
    assert re.search(r"Study!B[0-9]+ Product id", export(LATEST / "pp-plant.xlsx")[0].out)


def test_a_product_of_unknown_carbon_is_asked_for_it(export):
    plant = finished("pp-annex-c")
    plant["materials"][3]["name"] = "T30S"
    ran, footprint = export(plant)
    assert footprint is None and "materials[4].carbon" in ran.out
    plant["materials"][3]["carbon"] = 0.85
    assert export(plant)[1]["pcf"]["fossilCarbonContent"] == "0.85"


def test_fossil_emissions_below_zero_are_refused(export):
    plant = finished("pp-plant")
    plant["recovery"][0]["amount"] = 90000
    ran, footprint = export(plant)
    assert (ran.status, footprint) == (1, None) and "below zero" in ran.out


def test_a_plant_gives_zero_for_what_does_not_apply_and_cites_its_own_sources(export):
    plant = finished("pp-plant")
    plant["utilities"][0]["data_type"] = "estimate"
    _, footprint = export(plant)
    pcf = footprint["pcf"]
    zeros = {"biogenicCarbonContent", "biogenicCO2Uptake", "landUseChangeGhgEmissions", *PARTS[1:]}
    assert {pcf[name] for name in zeros} == {"0"} and pcf["geographyCountry"] == "CN"
    # The grid's 55,845 t are a tenth of the emissions, and are only estimated.
    assert 0 <= float(pcf["primaryDataShare"]) < 90
    sources = [source["name"] for source in pcf["secondaryEmissionFactorSources"]]
    assert "Default values of GB/T 32151.10—2015" in sources and "itrus" not in str(footprint)


@pytest.mark.parametrize(
    ("example", "province", "code"),
    [("tea", "Zhejiang", "CN-ZJ"), ("tea", "陕西省", "CN-SN"), ("pp-plant", "山西", "CN-SX")],
)
def test_the_geography_is_the_province_where_the_study_names_one(export, example, province, code):
    pcf = export(finished(example, province=province))[1]["pcf"]
    assert {name: pcf[name] for name in pcf if name.startswith("geography")} == {"geographyCountrySubdivision": code}


def test_every_province_has_a_code_of_its_own():
    assert {row["name"] for row in folder.installed(PROVINCES).rows} == PROVINCE_CODES.keys()
    assert len(set(PROVINCE_CODES.values())) == len(PROVINCE_CODES)


def test_only_the_sources_of_the_footprint_are_cited(export):
    cited = str(export(finished("paste"))[1]["pcf"]["secondaryEmissionFactorSources"])
    # The salt is an ingredient. Freight, the refrigerant and waste are in the supplement, and there is no field.
    assert "MOENV" in cited and not re.search(r"E\.0\.1|IPCC|EPA", cited)


def test_a_refrigerant_of_the_library_brings_its_own_ipcc_edition(export):
    plant = finished("pp-grades")
    plant["releases"].append(plant["releases"][0] | {"name": "N2O"})
    plant["own_factors"].append({"name": "N2O", "value": 265, "unit": "tCO2e/t", "source": "IPCC"})
    assert export(plant)[1]["pcf"]["ipccCharacterizationFactors"] == ["AR5", "AR6"]


def test_a_plants_packaging_is_included_once_it_has_a_row(export):
    plant = finished("pp-plant")
    plant["materials"].append(plant["materials"][1] | {"name": "重膜袋", "role": "packaging", "amount": 1200})
    plant["own_factors"].append({"name": "重膜袋", "value": 2.5, "unit": "tCO2e/t", "source": "test"})
    pcf = export(plant)[1]["pcf"]
    assert pcf["packagingEmissionsIncluded"] and float(pcf["packagingGhgEmissions"]) == approx(1200 * 2.5 / 303100)


def test_sinks_that_were_never_assessed_are_unknown_and_not_zero(export):
    pcf = export(finished("tea") | {"trees": [], "litter": [], "soil": []})[1]["pcf"]
    assert not pcf.keys() & {*PARTS[2:], "landUseChangeGhgEmissions"} and pcf["biogenicNonCO2Emissions"] == "0"


@pytest.mark.parametrize(
    ("value", "unit", "editions"),
    [(273, "tCO2e/t", ["AR6"]), (0.265, "tCO2e/kg", ["AR5", "AR6"]), (280, "tCO2e/t", None)],
)
def test_the_ipcc_edition_follows_the_potentials_used(export, value, unit, editions):
    plant = finished("pp-plant")
    plant["releases"].append(plant["releases"][0] | {"name": "N2O"})
    plant["own_factors"].append({"name": "N2O", "value": value, "unit": unit, "source": "IPCC"})
    ran, footprint = export(plant)
    assert (footprint and footprint["pcf"]["ipccCharacterizationFactors"]) == editions
    assert editions or "280 for N2O" in ran.out


def test_the_ipcc_edition_follows_an_edited_table(export, tmp_path):
    cfp_xl.save(replace(studies.study_of(finished("tea")), frozen=True), frozen := tmp_path / "frozen.yaml")
    frozen.write_text(frozen.read_text("utf-8").replace("value: 273", "value: 265"), "utf-8")
    assert export(frozen)[1]["pcf"]["ipccCharacterizationFactors"] == ["AR5"]


def test_citrus_and_a_study_with_errors_are_refused(export):
    ran, footprint = export(finished("citrus"))
    assert (ran.status, footprint) == (2, None) and "not a product footprint" in ran.err
    ran, footprint = export(finished("tea", raw_kg=None))
    assert (ran.status, footprint) == (1, None) and "study.raw_kg" in ran.out


@pytest.mark.skipif("PACT_SCHEMA" not in os.environ, reason="PACT_SCHEMA does not point to the published openapi.yaml")
@pytest.mark.parametrize("example", [*PRODUCTS, None])
def test_it_meets_the_published_schema(export, tmp_path, example):
    import jsonschema

    components = yaml.safe_load(Path(os.environ["PACT_SCHEMA"]).read_text(encoding="utf-8"))["components"]
    schema = {"$ref": "#/components/schemas/ProductFootprint", "components": components}
    validator = jsonschema.Draft202012Validator(schema, format_checker=jsonschema.FormatChecker())
    _, footprint = export(finished(example) if example else losing_soil())
    for path in tmp_path.glob("out*.json"):
        validator.validate(json.loads(path.read_text(encoding="utf-8")))
    # The schema lets a misspelt property pass.
    assert footprint.keys() <= components["schemas"]["ProductFootprint"]["properties"].keys()
    assert footprint["pcf"].keys() <= components["schemas"]["CarbonFootprint"]["properties"].keys()
    assert not validator.is_valid(footprint | {"companyIds": ["1234"]})
