"""`cfp-xl next`: what the next year's study keeps, and what it leaves blank."""

import datetime as dt

import pytest

import cfp_xl
from cfp_xl.years.comparison import Years
from cfp_xl.years.next_year import next_year
from tests import studies
from tests.report.studies import finished


def tables(study):
    return {table.id: study.rows(table) for table in study.standard.input_tables}


def test_closing_stocks_open_the_next_year_and_its_own_figures_are_blank():
    started = tables(next_year(studies.study_of(finished("citrus"))))
    orchard = started["orchards"][2]
    assert (orchard["trees_start"], orchard["diameter_start"], orchard["soc_start"]) == (1790, 12.2, 44.7)
    assert (orchard["id"], orchard["area"], orchard["years"]) == ("GY3", 30, 1)
    assert not orchard.keys() & {"harvest", "burnt_dry_kg", "trees_end", "diameter_end", "soc_end", "evidence"}
    # A change of practice goes on for 20 years.
    assert started["orchards"][1]["tillage_before"] == "full" and started["orchards"][1]["practice_changed"] == 2022
    assert started["ground_cover"][1]["share_start"] == 0.6 and "share_end" not in started["ground_cover"][1]
    assert (started["study"][0]["year"], started["study"][0]["period_end"]) == (2026, dt.date(2026, 12, 31))


def test_a_plot_keeps_its_items_factors_and_texts():
    old = studies.study_of(
        finished("tea", period_end="2024-02-29", open_questions="What is column F?", justification="A dry year.")
    )
    was, now = tables(old), tables(next_year(old))
    assert now["own_factors"] == was["own_factors"] and now["evidence"] == []
    assert now["fertiliser"][1].items() >= {"name": "复合肥", "n": 0.15, "unit": "t"}.items()
    assert now["litter"][0]["before_kg_per_ha"] == 2400 and now["soil"][0]["soc_start"] == 14.8
    assert not now["soil"][0].keys() & {"soc_end", "years"}
    assert now["study"][0]["purpose"] == was["study"][0]["purpose"]
    assert now["study"][0]["period_end"] == dt.date(2025, 2, 28)
    assert not now["study"][0].keys() & {"raw_kg", "product_kg", "open_questions", "justification"}


@pytest.mark.parametrize("example", studies.EXAMPLES)
def test_no_amount_is_carried_over_and_the_years_join(example):
    old = studies.study_of(studies.document(example))
    new = next_year(old)
    for table in old.standard.tables:
        assert len(new.rows(table)) == len(old.rows(table)) or table is old.standard.common.evidence
        assert table.roles.amount is None or not any(table.roles.amount.id in row for row in new.rows(table))
    assert new.calculate().status == "incomplete"
    assert Years([("a", old), ("b", new)]).warnings == []


def test_the_command_writes_a_workbook_and_changes_no_file(run, tmp_path):
    source, target = studies.EXAMPLES["citrus"], tmp_path / "2026.xlsx"
    ran = run("next", source, "-o", target, "--rows", 1, "--lang", "en")
    assert ran.status == 0 and "study of 2026" in ran.out and "Orchards: Stage" in ran.out
    assert tables(cfp_xl.load(target))["orchards"][0]["diameter_start"] == 5.7
    assert run("next", source, "-o", target).status == 2


def test_a_study_without_a_year_has_no_next_one(run, tmp_path):
    source = studies.write(finished("tea") | {"study": {"province": "浙江"}}, tmp_path / "a.yaml")
    ran = run("next", source, "-o", tmp_path / "b.yaml", "--lang", "en")
    assert ran.status == 2 and "no year" in ran.err and not (tmp_path / "b.yaml").exists()
