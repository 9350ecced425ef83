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
from tests.engines.agreement import disagreements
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


def revisions(path):
    return [[cell.value for cell in row.values()][1:] for row in located(path).cells("修订记录").rows.values()]


def test_sync_changes_the_factors_and_every_stored_value(workbook, edited_library, once, run, tmp_path):
    source, out = tmp_path / "traced.xlsm", tmp_path / "out.xlsm"
    assert run("trace", workbook("tea", ".xlsm"), "--depth", 1, "-o", source).status == 0
    shown = run("sync", source, "--factors", edited_library)
    assert "3.0130 → 2.9357" in shown.out
    assert not out.exists()
    assert run("sync", source, "-o", out, "--factors", edited_library).status == 0
    assert cfp_xl.load(out).calculate().headline == pytest.approx(SYNCED)
    assert disagreements(out, Formualizer(out).value) == []
    assert located(out).cells("追溯").at(2, 0).value.startswith("已过期")
    assert verify(out, edited_library).findings == []
    assert {finding.code for finding in verify(out).findings} == {"other_library", "factor_differs"}
    assert unpack(out.read_bytes())["xl/vbaProject.bin"] == unpack(source.read_bytes())["xl/vbaProject.bin"]

    back = tmp_path / "back.xlsm"
    assert run("sync", out, "-o", back).status == 0
    assert cfp_xl.load(back).calculate().headline == pytest.approx(TEA)
    assert verify(back).findings == []
    log = revisions(back)
    assert log.index(["农食表B9 肥料 · 尿素 · 数值", "7.48", "7"]) < log.index(
        ["农食表B9 肥料 · 尿素 · 数值", "7", "7.48"]
    )


def test_the_users_own_parts_come_through_and_displaced_cells_are_named(
    workbook, edited_library, office, run, tmp_path
):
    book, file = openpyxl.load_workbook(workbook("tea")), located(workbook("tea"))
    pesticides, names = file.place("agrifood_b10_pesticides.value"), file.place("af.packaging.name")
    # Only the edited library has a factor for tins.
    book[names.sheet].cell(names.first + 2, names.column + 1).value = "铁罐"
    book[pesticides.sheet][f"Z{pesticides.last}"] = "已核对"
    mine, look_ups, sheet = book.create_sheet("我的"), book.create_sheet("查表"), f"'{pesticides.sheet}'"
    mine["A1"], look_ups["A1"] = "=af.totals.footprint*2", f"={sheet}!$C${pesticides.last}*2"
    look_ups["A2"], look_ups["A3"] = f"=SUM({sheet}!C10:C{pesticides.last})", "=其他因子!C13"
    chart = BarChart()
    chart.add_data(Reference(mine, 1, 1))
    mine.add_chart(chart)
    book.save(tmp_path / "typed.xlsx")
    source, out = office.save(tmp_path / "typed.xlsx", tmp_path / "saved.xlsx"), tmp_path / "out.xlsx"
    ran = run("sync", source, "-o", out, "--factors", edited_library, "--json")
    # Table B8, above, has gained two rows.
    displaced = {"查表!A1", f"{pesticides.sheet}!Z{pesticides.last + 2}"}
    assert (ran.status, {finding["cell"] for finding in ran.json["findings"]}) == (0, displaced)
    before, after = unpack(source.read_bytes()), unpack(out.read_bytes())
    own_sheet = located(source).sheets["我的"]
    theirs = [name for name in before if "chart" in name or "drawing" in name or name == own_sheet]
    # The charts of Results are ours, and get the new figures.
    theirs = [name for name in theirs if "结果!".encode() not in before[name]]
    assert len(theirs) > 2
    assert [after[name] for name in theirs] == [before[name] for name in theirs]
    assert b'fullCalcOnLoad="1"' in after["xl/workbook.xml"]

    [values] = office.try_out(out, [])
    # Only the user's own formulas keep their old values.
    assert [cell for cell, *_ in disagreements(out, values) if not cell.startswith("查表!")] == ["我的!A1"]
    with_tins = SYNCED + 450 * (3 - 3.24) / 15000
    assert [values("结果", 4, 3), values("我的", 0, 0)] == pytest.approx([with_tins, 2 * with_tins])


def test_of_two_standards_the_named_one_is_shown_and_a_changed_grade_is_logged(edited_library, run, tmp_path):
    grid = edited_library / "citrus_b4_grid_2012.yaml"
    grid.write_text(grid.read_text(encoding="utf-8").replace("value: 0.7035", "value: 2"), encoding="utf-8")
    both = [cfp_xl.load(studies.EXAMPLES[example]) for example in ("pp-plant", "citrus")]
    forms.save_all(both, tmp_path / "a.xlsx", lang="zh", rows=1, force=False)
    options = ("--factors", edited_library, "--standard", "citrus", "--json")
    shown = run("sync", tmp_path / "a.xlsx", "-o", tmp_path / "b.xlsx", *options).json
    # 1,500, 9,000 and 600 kWh, on 19.8 hm².
    assert shown["new"] - shown["old"] == pytest.approx(11100 * (2 - 0.7035) / 1000 / 19.8)
    assert ["等级：GY1", "3", "4"] in revisions(tmp_path / "b.xlsx")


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
def test_killed_while_writing_it_leaves_the_old_file(tmp_path):
    out = tmp_path / "out.yaml"
    out.write_bytes(b"old")
    script = (
        "import os, sys; from cfp_xl import cli; os.fsync = lambda _: os.kill(os.getpid(), 9); cli.main(sys.argv[1:])"
    )
    killed = subprocess.run(
        [sys.executable, "-c", script, "sync", studies.EXAMPLES["pp-plant"], "-o", out, "--force"],
        capture_output=True,
        check=False,
    )
    assert killed.returncode == -signal.SIGKILL
    assert out.read_bytes() == b"old"
    assert list(tmp_path.glob("*.yaml")) == [out]
