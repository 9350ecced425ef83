from functools import cache

import pytest

from cfp_xl.audit.conformance import assess
from cfp_xl.audit.contributions import contributions
from cfp_xl.study import yaml_form
from tests import random_studies, studies
from tests.audit.documented import documented
from tests.engines.agreement import disagreements
from tests.engines.formualizer_engine import Formualizer

COUNTS = {"tea": ("AF", 73), "citrus": ("CI", 39), "pp-plant": ("PP", 54)}


def assessed(document):
    """Each requirement's state by its id, and the study's status."""
    study = studies.study_of(document)
    result = study.calculate()
    return {line.requirement.id: line.state for line in assess(study, result).states}, result.status


@cache
def states_when_documented(example):
    return assessed(documented(example))[0]


@pytest.mark.parametrize("example", COUNTS)
def test_every_requirement_is_in_the_json(example, run):
    prefix, count = COUNTS[example]
    lines = run("calc", studies.EXAMPLES[example], "--json").json["conformance"]
    assert [line["id"] for line in lines] == [f"{prefix}-{n:02}" for n in range(1, count + 1)]
    assert {line["state"] for line in lines if line["kind"] == "ask"} == {"missing"}


@pytest.mark.parametrize("example", COUNTS)
def test_a_documented_study_is_ready_and_never_more(example, tight):
    study = studies.study_of(documented(example))
    result = study.calculate()
    assert result.status == "ready", [finding.message.en for finding in result.problems]
    assessment = assess(study, result)
    assert {line.state for line in assessment.states if line.requirement.kind == "ask"} == {"stated"}
    # Each takes its electricity at the grid's factor, which is not primary.
    assert 0.3 < assessment.as_json()["quality"]["primary_share"] < 1
    path = tight(example).path
    assert disagreements(path, Formualizer(path).value) == []


@pytest.mark.parametrize(
    ("example", "requirement", "path", "value"),
    [
        ("tea", "AF-04", ("study", "as_printed"), ["b6"]),
        ("tea", "AF-12", ("study", "boundary"), None),
        ("tea", "AF-18", ("exclusions", 0, "unit"), "tCO2e"),
        ("tea", "AF-21", ("field_energy",), []),
        ("tea", "AF-44", ("machines",), []),
        ("tea", "AF-25", ("soil", 0, "evidence"), None),
        ("tea", "AF-26", ("fertiliser", 0, "data_type"), "estimate"),
        ("tea", "AF-28", ("packaging", 0, "data_type"), None),
        ("tea", "AF-43", ("fertiliser", 0, "date"), "2024-12-31"),
        ("tea", "AF-46", ("evidence", 0, "custodian"), None),
        ("tea", "AF-47", ("study", "records"), None),
        ("citrus", "CI-06", ("study", "period_end"), "2025-11-30"),
        ("citrus", "CI-10", ("study", "province"), "四川"),
        ("pp-plant", "PP-06", ("fuels", 1, "upstream"), None),
        ("pp-plant", "PP-09", ("transport",), []),
        ("pp-plant", "PP-13", ("materials", 4, "amount"), 250000),
        ("pp-plant", "PP-51", ("study", "product_rules"), None),
    ],
)
def test_an_unmet_shall_makes_a_draft(example, requirement, path, value):
    document = node = documented(example)
    assert states_when_documented(example)[requirement] in ("met", "stated")
    for key in path[:-1]:
        node = node[key]
    node[path[-1]] = value
    states, status = assessed(document)
    assert states[requirement] in ("unmet", "missing")
    assert status == "draft"


def test_checks_that_fail_only_in_odd_studies():
    tea, plant = documented("tea"), documented("pp-plant")
    tea["plots"][0]["crop"], tea["soil"][0]["years"] = "旱稻茶", 2
    plant["study"]["process_t_co2"] = 5000
    plant["materials"] = [row for row in plant["materials"] if row["role"] != "feedstock"]
    plant |= {"utilities": [], "steam": [], "fuels": []}
    plant["exclusions"] = [{"item": "火炬", "estimate": 500, "unit": "tCO2e", "reason": "无计量"}]
    found = assessed(tea)[0] | assessed(plant)[0]
    assert {found[id] for id in ("AF-52", "AF-67", "PP-17", "PP-18", "PP-19")} == {"unmet"}


def test_a_guessed_requirement_holds_nothing_back():
    document = documented("pp-plant")
    document["study"]["cut_off_note"] = None
    states, status = assessed(document)
    assert (states["PP-23"], status) == ("missing", "ready")


def test_the_share_on_primary_data_is_of_gross_emissions():
    document = studies.document("tea")
    document["packaging"][2]["data_type"] = "ledger"
    assert assess(studies.study_of(document)).as_json()["quality"]["primary_share"] == 0
    carton = {"name": "瓦楞纸箱", "value": 7.1, "unit": "kgCO2e/kg", "source": "供应商", "data_type": "invoice"}
    document["own_factors"].append(carton)
    quality = assess(studies.study_of(document)).as_json()["quality"]
    assert quality["primary_share"] == pytest.approx(1200 * 7.10 / 15000 / 5.73012991467)
    assert quality["grid_age"] == 3


@pytest.mark.parametrize("standard", random_studies.MAKERS)
def test_the_rows_contributions_sum_to_the_headline(standard):
    for seed in range(8):
        study = studies.study_of(random_studies.document(standard, seed))
        result = study.calculate()
        total = sum(row.value for row in contributions(study, result))
        assert total == pytest.approx(result.headline), yaml_form.to_bytes(study)
