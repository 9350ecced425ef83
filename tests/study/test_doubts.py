"""Balances and ranges: what raises a doubt, what answers it, and how many slips are caught."""

import random
from functools import cache
from pathlib import Path

import pytest

from cfp_xl.audit.contributions import contributions, supporting_figures
from cfp_xl.io import yaml_text
from tests import spoilings, studies

# Annex C's own figures are implausible.
SOUND = [example for example in studies.EXAMPLES if example != "pp-annex-c"]
PROOF = {"evidence": "E1", "data_type": "ledger"}


def ready(name):
    return yaml_text.load(Path(__file__).parents[1] / "cases" / f"ready-{name}.yaml")


def calculated(document):
    return studies.study_of(document).calculate()


@cache
def status_as_it_is(name):
    return calculated(ready(name)).status


def quality(result, id):
    return result.figure(next(column for column in result.standard.outline.quality if column.id == id))


def more_out_than_in(mill):
    mill["study"]["allocation"] = "mass"
    mill["coproducts"] = [{"name": "糠", "kg": 3480, **PROOF}]


def plots_supply_a_hundredth(mill):
    mill["study"] |= {"raw_kg": 600000, "product_kg": 400000}
    mill["machines"][0]["amount"] = 30000


def bran_priced_by_the_tonne(mill):
    mill["study"] |= {"allocation": "economic", "price": 4.6}
    mill["coproducts"] = [{"name": "糠", "kg": 600, "price": 2000, **PROOF}]


def harvest_in_jin_taken_for_kg(mill):
    mill["plots"][0]["harvest"] = 1200


def steam_from_nowhere(plant):
    plant["steam"][1]["amount"] = 900000


def kwh_for_wan_kwh(plant):
    plant["utilities"][0]["unit"] = "kWh"


def free_electricity(plant):
    plant["own_factors"].append({"name": "电力", "value": 0, "unit": "kgCO2e/kWh", "source": "x", **PROOF})


def a_tenth_of_propylene(plant):
    plant["own_factors"][0]["value"], plant["own_factors"][1]["value"] = 0.2, 0.145


def a_tenth_of_ethylene(plant):
    plant["own_factors"][2]["value"] = 0.155


def more_recovered_than_made(plant):
    plant["recovery"] = [{"amount": 1000, "unit": "万Nm³", "purity": 0.99, **PROOF}]


@pytest.mark.parametrize(
    ("name", "change", "code", "table"),
    [
        ("mill", more_out_than_in, "mass_balance", "study"),
        ("mill", plots_supply_a_hundredth, "raw_above_harvest", "study"),
        ("mill", bran_priced_by_the_tonne, "unlikely", "study"),
        ("mill", harvest_in_jin_taken_for_kg, "harvest_above_raw", "study"),
        ("plant", steam_from_nowhere, "energy_balance", "steam"),
        ("plant", kwh_for_wan_kwh, "unlikely", "utilities"),
        ("plant", free_electricity, "unlikely", "own_factors"),
        ("plant", a_tenth_of_propylene, "unlikely", "materials"),
        ("plant", a_tenth_of_ethylene, "unlikely", "own_factors"),
        ("plant", more_recovered_than_made, "unlikely", "recovery"),
    ],
)
def test_a_doubt_makes_a_draft_until_it_is_answered(name, change, code, table):
    assert status_as_it_is(name) == "ready"
    document = ready(name)
    change(document)
    doubted = calculated(document)
    assert doubted.status == "draft"
    assert (code, table, "warning") in {(doubt.code, doubt.table, doubt.severity) for doubt in doubted.doubts}
    for doubt in doubted.doubts:
        (document["study"] if doubt.row is None else document[doubt.table][doubt.row - 1])["justification"] = "核对过"
    answered = calculated(document)
    assert (answered.status, answered.headline) == ("ready", doubted.headline)
    assert [doubt.justification for doubt in answered.doubts] == ["核对过"] * len(doubted.doubts)


def test_only_its_own_row_answers_a_doubt():
    plant = ready("plant")
    free_electricity(plant)
    plant["study"]["justification"] = plant["own_factors"][0]["justification"] = "x"
    plant["own_factors"][-1]["justification"] = " "
    assert calculated(plant).status == "draft"


def test_a_small_gap_in_the_harvest_only_warns():
    mill = ready("mill")
    mill["study"]["raw_kg"] = 6012
    result = calculated(mill)
    assert (result.status, result.doubts) == ("ready", [])
    assert "raw_above_harvest" in set(result.findings.code)


def test_a_bearing_orchard_with_hardly_a_harvest():
    county = studies.document("citrus")
    county["orchards"][1] |= {"harvest": 150, "harvest_unit": "kg/hm²"}
    assert [(doubt.row, doubt.column) for doubt in calculated(county).doubts] == [(2, "harvest")]


@pytest.mark.parametrize("example", SOUND)
def test_a_sound_example_raises_no_doubt(example):
    assert calculated(studies.document(example)).doubts == []


def test_most_slips_that_matter_are_doubted():
    """Of them all, which `python -m tests.spoilings` tries, 95% are. A sample may fall a little short."""
    verdicts = []
    for example in SOUND:
        study = studies.study_of(studies.document(example))
        sample = random.Random(1).sample(list(spoilings.spoilings(study)), 60)
        verdicts += [doubted for _spoiling, doubted in spoilings.verdicts(study, sample)]
    assert len(verdicts) > 150
    assert sum(verdicts) / len(verdicts) >= 0.9


def test_the_primary_share_needs_a_primary_factor_too():
    plant = ready("plant")
    # Own factors carry 541,655 t of materials and 11,224 t of water and gas, of 630,375 t. Grid and steam have none.
    assert 0.87 < quality(calculated(plant), "primary_share") < 0.89
    for factor in plant["own_factors"]:
        factor["data_type"] = "default"
    # What is left is the process and the fuel burnt.
    assert 0 < quality(calculated(plant), "primary_share") < 0.01


def test_harvest_that_no_plot_covers_is_not_primary():
    mill = ready("mill")
    whole = quality(calculated(mill), "primary_share")
    plots_supply_a_hundredth(mill)
    assert 0.5 < whole < 1
    assert quality(calculated(mill), "primary_share") == pytest.approx(whole / 100)


def test_the_list_to_vouch_has_prices_the_rule_and_the_sinks():
    rice = studies.study_of(studies.document("rice"))
    amounts = [figure.amount for figure in supporting_figures(rice, contributions(rice))]
    assert {"4.6", "economic"} <= set(amounts)
    assert any(amount.endswith(" 0.4") for amount in amounts)
    sinks = {row.table.id: row.amount for row in contributions(studies.study_of(studies.document("tea")))}
    assert "14.8" in sinks["soil"]
    assert "400" in sinks["litter"]
