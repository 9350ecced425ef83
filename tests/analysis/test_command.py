import io
import zipfile

import openpyxl
import pandas as pd
import pytest
from pytest import approx

import cfp_xl
from cfp_xl import cli
from cfp_xl.commands import uncertainty
from tests.analysis.plants import plant
from tests.engines.agreement import disagreements
from tests.studies import EXAMPLES, document, expected, study_of, write
from tests.workbooks import located

SCENARIOS = [
    {"scenario": "=少施尿素", "where": "尿素", "times": 0.8},
    {"scenario": "solar", "where": "电力", "value": "光伏发电"},
]


@pytest.fixture(scope="module")
def tea(tmp_path_factory):
    changed = document("tea") | {"scenarios": SCENARIOS}
    changed["fertiliser"][0] |= {"uncertainty": 0.05, "data_type": "ledger"}
    changed["fertiliser"][1] |= {"data_type": "estimate"}
    path = write(changed, tmp_path_factory.mktemp("tea") / "tea.yaml")
    cfp_xl.save(cfp_xl.load(path), path.with_suffix(".xlsx"), lang="en", rows=1)
    return path.with_suffix(".xlsx")


@pytest.fixture(scope="module")
def written(tea):
    assert cli.main(["uncertainty", str(tea), "-o", str(tea.with_name("out.xlsx")), "--draws", "1000"]) == 0
    return tea.with_name("out.xlsx")


@pytest.fixture(scope="module")
def book(written):
    """Its other sheets are the study's, byte for byte."""
    return openpyxl.load_workbook(written, data_only=True)


def test_json_is_the_same_from_yaml_and_from_a_workbook_whose_cells_it_names(run, tea, book):
    ran = run("uncertainty", tea, "--draws", 3000, "--seed", 5, "--json")
    ours, yaml = ran.json, run("uncertainty", tea.with_suffix(".yaml"), "--draws", 3000, "--seed", 5, "--json").json
    assert (ran.status, ours["draws"], ours["seed"]) == (0, 3000, 5)
    assert ours["low"] < expected("tea")["results"]["footprint"] < ours["high"]
    assert [ours[key] for key in ("mean", "low", "high", "stages")] == [
        yaml[key] for key in ("mean", "low", "high", "stages")
    ]
    shares = [driver["share"] for driver in ours["sensitivity"]]
    assert shares == sorted(shares, reverse=True)
    for driver in ours["sensitivity"]:
        sheet, cell = driver["cell"].rsplit("!", 1)
        assert book[sheet][cell].value == approx(driver["value"])
    assert [(scenario["name"], scenario["probability_lower"]) for scenario in ours["scenarios"]] == [
        ("=少施尿素", 1),
        ("solar", 1),
    ]


@pytest.mark.parametrize("example", EXAMPLES)
def test_every_example_prints_in_both_languages(run, example):
    ran = run("uncertainty", EXAMPLES[example], "--draws", 1000)
    assert ran.status == 0 and "95% 区间" in ran.out and "our assumption" in ran.out


@pytest.mark.parametrize(
    "call",
    [("--draws", n) for n in ("0", "1", "-5", "many", "1e4", "2.5", "99999999999")]
    + [("--seed", "-1"), ("--with-inputs",), ("-o", "out.docx"), ("--export", "draws.xlsx")],
)
def test_nonsense_is_a_clear_error(run, call):
    ran = run("uncertainty", EXAMPLES["tea"], *call, "--json")
    assert ran.status == 2 and call[-1] in ran.json["error"]["message"]


@pytest.mark.parametrize("typed", ["-0.1", "10", "±10%"])
def test_a_nonsense_range_names_its_cell_and_gives_no_interval(run, tmp_path, typed):
    path = write(plant(("a", 1, typed, 1, 0)), tmp_path / "plant.yaml")
    ran = run("uncertainty", path, "--json", "-o", tmp_path / "out.xlsx", "--export", tmp_path / "out.csv")
    (finding,) = ran.json["findings"]
    assert (ran.status, ran.json["mean"], ran.json["sensitivity"]) == (1, None, [])
    assert (finding["table"], finding["row"], finding["column"]) == ("materials", 1, "uncertainty")
    assert finding["cell"] is None
    assert list(tmp_path.iterdir()) == [path]


def test_draws_too_large_to_sum_give_an_error(run, tmp_path):
    ran = run("uncertainty", write(plant(("a", 1e150, 0.5, 1e150, 0.5)), tmp_path / "huge.yaml"), "--json")
    assert (ran.status, ran.json["mean"], ran.json["findings"][0]["code"]) == (1, None, "no_result")


def test_the_exported_draws_give_the_reported_figures(run, tea, tmp_path):
    reported = run(
        "uncertainty",
        tea.with_suffix(".yaml"),
        "--draws",
        2000,
        "--json",
        "--export",
        tmp_path / "d.csv",
        "--with-inputs",
    ).json
    draws = pd.read_csv(tmp_path / "d.csv", encoding="utf-8-sig", index_col="draw")
    assert len(draws) == 2000
    assert draws["footprint"].quantile([0.025, 0.5, 0.975]).tolist() == approx(
        [reported[k] for k in ("low", "median", "high")]
    )
    assert draws["footprint"].to_numpy() == approx(
        draws[["cultivation", "processing", "packaging"]].sum(axis=1).to_numpy()
    )
    assert draws["scenario: solar"].mean() == approx(reported["scenarios"][1]["mean"])
    assert draws["fertiliser[1].amount"].mean() == approx(35, rel=0.005)


def test_a_long_run_shows_progress_beside_its_json(run, monkeypatch):
    monkeypatch.setattr(uncertainty, "_PROGRESS_DELAY", 0)
    ran = run("uncertainty", EXAMPLES["tea"], "--draws", 40_000, "--json", "--lang", "en")
    assert "Drawing: " in ran.err and ran.json["draws"] == 40_000


def test_no_file_is_replaced(run, tea, written):
    before = tea.read_bytes(), written.read_bytes()
    for call in (("-o", written), ("-o", tea, "--force"), ("-o", tea.with_suffix(".xlsm"))):
        assert run("uncertainty", tea, *call).status == 2
    assert (tea.read_bytes(), written.read_bytes()) == before


def test_the_copy_gains_one_sheet_with_charts_and_links(run, tea, written, book, tmp_path):
    old, new = (zipfile.ZipFile(io.BytesIO(path.read_bytes())) for path in (tea, written))
    assert all(new.read(name) == old.read(name) for name in old.namelist() if "worksheets/" in name)
    sheet = book["Uncertainty"]
    assert len(sheet._charts) == 6
    lines = {row[0].value: row for row in sheet.iter_rows()}
    assert lines["Product carbon footprint"][1].value == approx(expected("tea")["results"]["footprint"])
    assert lines["=少施尿素"][0].data_type == "s"
    assert lines["Fertiliser · 东坡 尿素"][8].hyperlink.location == "Fertiliser!G6"
    assert run("uncertainty", written, "-o", tmp_path / "again.xlsx", "--draws", 1000).status == 0
    assert list(located(tmp_path / "again.xlsx").sheets) == list(located(written).sheets)
    assert cfp_xl.load(written).calculate().headline == cfp_xl.load(tea).calculate().headline


def test_a_county_with_a_faulty_orchard_still_gets_its_sheet(run, tmp_path):
    changed = document("citrus")
    del changed["orchards"][0]["area"]
    ran = run("uncertainty", write(changed, tmp_path / "c.yaml"), "-o", tmp_path / "c.xlsm", "--json", "--draws", 1000)
    assert (ran.status, ran.json["mean"], ran.json["grades"]["GY1"]) == (1, None, None)
    assert sum(ran.json["grades"]["GY2"].values()) == approx(1)
    assert len(openpyxl.load_workbook(tmp_path / "c.xlsm")["不确定性"]._charts) == 1


def banner(cells):
    return cells("Uncertainty", 2, 0)


# Each with the values that it replaces, which the next round puts back.
STALING = {
    "an amount": [("af.fertiliser.amount", 1, 36, 35)],
    "0 for a blank uncertainty": [("af.fertiliser.uncertainty", 2, 0, None)],
    "an uncertainty moved": [
        ("af.fertiliser.uncertainty", 1, None, 0.05),
        ("af.fertiliser.uncertainty", 2, 0.05, None),
    ],
    "types swapped": [
        ("af.fertiliser.data_type", 1, "estimate", "ledger"),
        ("af.fertiliser.data_type", 2, "ledger", "estimate"),
    ],
    "a scenario": [("af.scenarios.value", 2, "风力发电", "光伏发电")],
}


def test_the_sheet_says_when_it_is_stale(office, written):
    harmless = [("set", "af.fertiliser.note", 1, "checked"), ("sort", "af.fertiliser.amount", False)]
    made = [[("set", name, row, new) for name, row, new, _old in edits] for edits in STALING.values()]
    undone = [[("set", name, row, old) for name, row, _new, old in edits] for edits in STALING.values()]
    rounds = ([*undo, *edits] for undo, edits in zip([[], *undone], [*made, harmless], strict=True))
    untouched, *stale, still_current = office.try_out(written, [], *rounds)
    assert disagreements(written, untouched) == []
    assert [
        name for name, cells in zip(STALING, stale, strict=True) if not banner(cells).startswith("Out of date")
    ] == []
    assert banner(still_current).startswith("Written by cfp-xl")


def test_a_faulty_scenario_only_warns_and_a_record_moved_to_another_orchard_makes_the_grades_stale(
    run, office, tmp_path
):
    county = document("citrus") | {"scenarios": [{"where": "尿素", "times": "less"}, {"scenario": "s"}]}
    cfp_xl.save(study_of(county), path := tmp_path / "c.xlsx", lang="en", rows=1)
    out = tmp_path / "out.xlsx"
    assert run("uncertainty", path, "-o", out, "--draws", 1000).status == 1
    kept, moved = office.try_out(out, *([("set", "ci.energy.orchard", 1, owner)] for owner in ("GY1", "GY3")))
    assert disagreements(out, kept) == []
    assert located(out).named("ci.totals.per_ha").value == approx(expected("citrus")["results"]["per_ha"])
    assert banner(kept).startswith("Written by cfp-xl") and banner(moved).startswith("Out of date")
