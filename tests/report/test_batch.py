"""`cfp-xl batch`."""

import hashlib
import multiprocessing
import os
import shutil
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from cfp_xl.report.batch import processes
from cfp_xl.report.batch.lines import Line
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms
from tests import studies
from tests.report.studies import LATEST, finished


def rows_of(path):
    """The filled cells of each row, under their headings."""
    headings, *rows = list(openpyxl.load_workbook(path).worksheets[0].values)[3:]
    return [{name: cell for name, cell in zip(headings, row, strict=True) if cell is not None} for row in rows]


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "studies" / "甲镇").mkdir(parents=True)
    shutil.copy(LATEST / "citrus.xlsx", folder / "citrus.xlsx")
    folder = folder.parent
    for example in ("rice", "pp-plant"):
        shutil.copy(studies.EXAMPLES[example], folder)
    studies.write(finished("tea", producer="=1+1"), folder / "tea.yml")
    studies.write(finished("wheat", product_kg=None), folder / "wheat.yaml")
    for name in ("broken.xlsx", "~$open.xlsx", "notes.txt"):
        (folder / name).write_bytes(b"not a workbook")
    return folder


@pytest.mark.parametrize("jobs", [1, 2])
def test_each_study_has_a_row_and_a_bad_one_stops_nothing(run, folder, tmp_path, jobs):
    ran = run("batch", folder, folder / "rice.yaml", "-o", tmp_path / "all.xlsx", "--lang", "en", "--jobs", jobs)
    assert ran.status == 1 and "broken.xlsx" in ran.out and "study.product_kg" in ran.out
    assert [line[:5] for line in ran.err.splitlines()] == [f"[{at}/6]" for at in range(1, 7)]
    broken, plant, rice, tea, wheat, citrus = rows = rows_of(tmp_path / "all.xlsx")
    assert [row["Status"] for row in rows] == ["unusable", "draft", "draft", "ready", "incomplete", "draft"]
    assert "broken.xlsx" in broken["First problem"] and "Processing" not in wheat
    assert citrus["File"] == str(Path("甲镇", "citrus.xlsx"))
    assert rice["SHA-256"] == hashlib.sha256((folder / "rice.yaml").read_bytes()).hexdigest()
    for row, example in ((rice, "rice"), (tea, "tea")):
        expected = studies.expected(example)["results"]
        shown = [row[name] for name in ("Result", "Cultivation, net", "Processing", "Packaging")]
        assert shown == approx(
            [expected[id] for id in ("footprint", "cultivation", "processing", "packaging")], abs=1e-6
        )
    stages = ("Acquiring materials", "Process", "Energy", "Transport", "CO2 recovered")
    assert sum(plant[name] for name in stages) == approx(studies.expected("pp-plant")["results"]["footprint"], abs=1e-6)
    county = studies.expected("citrus")["results"]
    assert citrus["Removals"] == approx((county["net"] - county["emissions"]) / county["area_ha"], abs=1e-6)


def test_each_standard_is_ranked_and_charted_and_text_stays_text(run, folder, tmp_path):
    studies.write(finished("tea", as_printed=["eq12"]), folder / "printed.yaml")
    run("batch", folder, "-o", tmp_path / "all.xlsx", "--lang", "en", "--jobs", 1)
    book = openpyxl.load_workbook(tmp_path / "all.xlsx")
    assert [len(sheet._charts) for sheet in book] == [0, 1, 1, 1]
    sheet = book["Compare AF"]
    bars = [sheet[series.val.numRef.f.split("!")[1].replace("$", "")] for series in sheet._charts[0].series]
    totals = [sum(cell.value for (cell,) in bar) for bar in zip(*bars, strict=True)]
    assert totals == approx([studies.expected(name)["results"]["footprint"] for name in ("tea", "rice")], abs=1e-6)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value == "=1+1"} == {"s"}
    assert any("for comparison only" in row["Status"] for row in rows_of(tmp_path / "all.xlsx"))


def test_a_summary_in_the_folder_is_no_study_and_a_study_is_never_replaced(run, tmp_path):
    study = shutil.copy(LATEST / "citrus.xlsx", tmp_path / "citrus.xlsx")
    assert run("batch", tmp_path, "-o", tmp_path / "all.xlsx").status == 0
    assert run("batch", tmp_path, "-o", tmp_path / "all.xlsx").status == 2
    assert run("batch", tmp_path, "-o", tmp_path / "all.xlsx", "--force").status == 0
    assert len(rows_of(tmp_path / "all.xlsx")) == 1
    assert run("batch", tmp_path, "-o", study, "--force").status == 2
    assert study.read_bytes() == (LATEST / "citrus.xlsx").read_bytes()


def test_wildcards_are_expanded_and_a_missing_file_is_listed(run, folder, tmp_path):
    ran = run("batch", folder / "*p*.yaml", folder / "gone.xlsx", "-o", tmp_path / "all.xlsx", "--lang", "en")
    assert ran.status == 1
    assert [(row["File"], row["Status"]) for row in rows_of(tmp_path / "all.xlsx")] == [
        ("pp-plant.yaml", "draft"),
        ("gone.xlsx", "unusable"),
    ]


def test_nothing_to_summarise_is_an_unusable_call(run, tmp_path):
    for path in (tmp_path, tmp_path / "gone", tmp_path / "*.xlsm"):
        assert run("batch", path, "-o", tmp_path / "all.xlsx").status == 2
    assert list(tmp_path.iterdir()) == []


def test_a_workbook_with_two_standards_has_a_row_for_each(run, tmp_path):
    both = [studies.study_of(studies.document(name)) for name in ("wheat", "pp-annex-c")]
    forms.save_all(both, tmp_path / "both.xlsx", lang="zh", rows=1, force=False)
    assert run("batch", tmp_path / "both.xlsx", "-o", tmp_path / "all.xlsx", "--lang", "en").status == 0
    assert [row["Standard"] for row in rows_of(tmp_path / "all.xlsx")] == [
        "Carbon footprint of an agri-food product",
        "Carbon footprint of polypropylene",
    ]


def dying(path, registry, standard):
    if path.stem == "tea":
        os._exit(1)
    return [Line(path, "draft", None)]


def test_a_process_that_dies_costs_only_its_own_file(monkeypatch):
    monkeypatch.setattr(processes, "summarise", dying)
    # Where the system can fork, that spares each new process its imports.
    monkeypatch.setattr(processes, "get_context", lambda _method: multiprocessing.get_context())
    paths = [studies.EXAMPLES[name] for name in ("tea", "rice", "wheat")]
    lines = processes.summarise_all(paths, REGISTRY, None, 2, lambda *_: None)
    assert [line.status for line in lines] == ["unusable", "draft", "draft"]
