import shutil
import signal
import subprocess
import sys

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference

import cfp_xl
from cfp_xl.library import folder
from cfp_xl.workbook import forms
from cfp_xl.workbook.package import unpack
from tests import studies
from tests.engines.agreement import disagreements, saved_values
from tests.engines.formualizer_engine import Formualizer
from tests.workbooks import located, verify

TEA = studies.expected("tea")["results"]["footprint"]
# 241.5 kg N/hm² of urea at 7 and not 7.48, over 1,500 kg of tea a hectare.
SYNCED = TEA - 241.5 * 0.48 / 1500


@pytest.fixture
def edited_library(tmp_path):
    """With a figure changed, rows added, and rows removed above one that the tea uses."""
    copy = shutil.copytree(folder.INSTALLED, tmp_path / "factors")

    def edit(name, change):
        path = copy / f"{name}.yaml"
        path.write_text(change(path.read_text(encoding="utf-8")), encoding="utf-8")

    edit("agrifood_b9_fertilisers", lambda text: text.replace("value: 7.48", "value: 7"))
    edit(
        "agrifood_b8_packaging",
        lambda text: text + "  - {name: 铁罐, en: tin, value: 3}\n  - {name: =A&B, en: <b>, value: 1}\n",
    )
    edit(
        "agrifood_b10_pesticides",
        lambda text: "".join(line for line in text.splitlines(True) if "巴丹" not in line and "胺菊酯" not in line),
    )
    return copy


def test_sync_changes_the_factors_and_every_stored_value(workbook, edited_library, run, tmp_path):
    source, out = workbook("tea", ".xlsm"), tmp_path / "out.xlsm"
    shown = run("sync", source, "--factors", edited_library)
    assert "3.0130 → 2.9357" in shown.out
    assert not out.exists()
    assert run("sync", source, "-o", out, "--factors", edited_library).status == 0
    assert cfp_xl.load(out).calculate().headline == pytest.approx(SYNCED)
    assert disagreements(out, Formualizer(out).value) == []
    assert verify(out, edited_library).findings == []
    assert {one.code for one in verify(out).findings} == {"other_library", "factor_differs"}
    assert unpack(out.read_bytes())["xl/vbaProject.bin"] == unpack(source.read_bytes())["xl/vbaProject.bin"]

    back = tmp_path / "back.xlsm"
    assert run("sync", out, "-o", back).status == 0
    assert cfp_xl.load(back).calculate().headline == pytest.approx(TEA)
    assert verify(back).findings == []
    log = [[cell.value for cell in row[1:]] for row in openpyxl.load_workbook(back)["修订记录"].iter_rows(min_row=5)]
    assert log.index(["农食表B9 肥料 · 尿素 · 数值", "7.48", "7"]) < log.index(
        ["农食表B9 肥料 · 尿素 · 数值", "7", "7.48"]
    )


def test_the_users_own_parts_come_through_untouched(workbook, edited_library, office, run, tmp_path):
    book = openpyxl.load_workbook(workbook("tea"))
    mine = book.create_sheet("我的")
    mine["A1"] = "=af.totals.footprint*2"
    chart = BarChart()
    chart.add_data(Reference(mine, 1, 1))
    mine.add_chart(chart)
    book.save(tmp_path / "typed.xlsx")
    source, out = office.save(tmp_path / "typed.xlsx", tmp_path / "saved.xlsx"), tmp_path / "out.xlsx"
    assert run("sync", source, "-o", out, "--factors", edited_library).status == 0
    before, after = unpack(source.read_bytes()), unpack(out.read_bytes())
    theirs = [name for name in before if "chart" in name or "drawing" in name or name == located(source).sheets["我的"]]
    # The charts of Results are ours, and get the new figures.
    theirs = [name for name in theirs if "结果!".encode() not in before[name]]
    assert len(theirs) > 2
    assert [after[name] for name in theirs] == [before[name] for name in theirs]
    assert b'fullCalcOnLoad="1"' in after["xl/workbook.xml"]

    tin = [("set", "af.packaging.name", 1, "铁罐")]
    values = saved_values(office.save(out, tmp_path / "again.xlsx"))
    assert [cell for cell, *_ in disagreements(out, values)] == ["我的!A1"]
    assert values("我的", 0, 0) == pytest.approx(2 * SYNCED)
    assert saved_values(office.save(out, tmp_path / "tin.xlsx", tin))("结果", 4, 3) == pytest.approx(
        SYNCED + 450 * (3 - 3.24) / 15000
    )


def test_the_users_cells_that_a_removed_row_displaces_are_named(workbook, edited_library, run, tmp_path):
    book, grid = (
        openpyxl.load_workbook(workbook("tea")),
        located(workbook("tea")).place("agrifood_b10_pesticides.value"),
    )
    mine, sheet = book.create_sheet("我的"), f"'{grid.sheet}'"
    mine["A1"], mine["A2"], mine["A3"] = (
        f"={sheet}!$C${grid.last}*2",
        f"=SUM({sheet}!C10:C{grid.last})",
        "=其他因子!C13",
    )
    book[grid.sheet][f"Z{grid.last}"] = "已核对"
    book.save(tmp_path / "a.xlsx")
    findings = run("sync", tmp_path / "a.xlsx", "--factors", edited_library, "--json").json["findings"]
    # Table B8, above, has gained two rows.
    assert {finding["cell"] for finding in findings} == {"我的!A1", f"{grid.sheet}!Z{grid.last + 2}"}


def test_of_two_standards_the_named_one_is_shown_and_a_changed_grade_is_logged(edited_library, run, tmp_path):
    grid = edited_library / "citrus_b4_grid_2012.yaml"
    grid.write_text(grid.read_text(encoding="utf-8").replace("value: 0.7035", "value: 2"), encoding="utf-8")
    both = [cfp_xl.load(studies.EXAMPLES[example]) for example in ("tea", "citrus")]
    forms.save_all(both, tmp_path / "a.xlsx", lang="zh", rows=1, force=False)
    options = ("--factors", edited_library, "--standard", "citrus", "--json")
    shown = run("sync", tmp_path / "a.xlsx", "-o", tmp_path / "b.xlsx", *options).json
    # 1,500, 9,000 and 600 kWh, on 19.8 hm².
    assert shown["new"] - shown["old"] == pytest.approx(11100 * (2 - 0.7035) / 1000 / 19.8)
    log = [
        [cell.value for cell in row.values()][1:]
        for row in located(tmp_path / "b.xlsx").cells("修订记录").rows.values()
    ]
    assert ["等级：GY1", "3", "4"] in log


def test_a_trace_sheet_is_stale_afterwards(workbook, edited_library, run, tmp_path):
    assert run("trace", workbook("tea"), "--depth", 1, "-o", tmp_path / "a.xlsx").status == 0
    assert run("sync", tmp_path / "a.xlsx", "-o", tmp_path / "b.xlsx", "--factors", edited_library).status == 0
    assert located(tmp_path / "b.xlsx").cells("追溯").at(2, 0).value.startswith("已过期")


def test_a_removed_factor_in_use_is_an_error_and_no_zero(workbook, edited_library, run, tmp_path):
    path = edited_library / "agrifood_b10_pesticides.yaml"
    path.write_text(path.read_text(encoding="utf-8").replace("联苯菊酯", "别的"), encoding="utf-8")
    ran = run("sync", workbook("tea"), "-o", tmp_path / "out.xlsx", "--factors", edited_library)
    assert ran.status == 1
    assert "农药!D6" in ran.out
    assert located(tmp_path / "out.xlsx").cells("结果").at(4, 3).value == "—"


def test_sync_restores_a_deleted_factor_sheet(workbook, run, tmp_path):
    book = openpyxl.load_workbook(workbook("pp-plant"))
    del book["其他因子"]
    book.save(tmp_path / "a.xlsx")
    assert run("calc", tmp_path / "a.xlsx").status == 2
    assert run("sync", tmp_path / "a.xlsx", "-o", tmp_path / "b.xlsx").status == 0
    assert cfp_xl.load(tmp_path / "b.xlsx").calculate().results["transport"] == pytest.approx(2004.9)
    assert verify(tmp_path / "b.xlsx").findings == []


def test_a_yaml_study_takes_the_factors_as_a_frozen_block(edited_library, run, tmp_path):
    assert run("sync", studies.EXAMPLES["tea"], "-o", tmp_path / "a.yaml", "--factors", edited_library).status == 0
    assert cfp_xl.load(tmp_path / "a.yaml").calculate().headline == pytest.approx(SYNCED)
    assert run("verify", tmp_path / "a.yaml").status == 1


@pytest.mark.skipif(not hasattr(signal, "SIGKILL"), reason="needs SIGKILL")
def test_killed_while_writing_it_leaves_the_old_file(workbook, tmp_path):
    out = tmp_path / "out.xlsx"
    out.write_bytes(b"old")
    script = (
        "import os, sys; from cfp_xl import cli; os.fsync = lambda _: os.kill(os.getpid(), 9); cli.main(sys.argv[1:])"
    )
    killed = subprocess.run(
        [sys.executable, "-c", script, "sync", workbook("pp-plant"), "-o", out, "--force"],
        capture_output=True,
        check=False,
    )
    assert killed.returncode == -signal.SIGKILL
    assert out.read_bytes() == b"old"
    assert list(tmp_path.glob("*.xlsx")) == [out]
