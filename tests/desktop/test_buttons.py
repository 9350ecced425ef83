"""From a button's stored macro to the command that it runs. `tests/window` has each job's own outcome."""

import shutil
from pathlib import Path

import pytest

import cfp_xl
from cfp_xl import presses, standards
from cfp_xl.commands.jobs import offers
from cfp_xl.commands.jobs.worker import Worker
from cfp_xl.model.formula import name_of
from cfp_xl.workbook.jobs import JOBS
from tests import studies
from tests.desktop.machines import LEDGER
from tests.desktop.vba import SERVER_GONE, Excel, Python, give
from tests.workbooks import located, verify

FOOTPRINT = pytest.approx(studies.expected("tea")["results"]["footprint"])
PLANT_FOOTPRINT = pytest.approx(studies.expected("pp-plant")["results"]["footprint"])
RELEASED = Path(__file__).parents[1] / "released" / "0.1.0"
TEMPLATE = Path(__file__).parents[2] / "workbook" / "CFP_Template.xlsm"
AUTO_OPEN, MACROS_AS_THE_USER_SET = 1, 2


def untouched(source, target):
    """A copy that no press may change."""
    yield shutil.copyfile(source, target)
    assert target.read_bytes() == source.read_bytes()
    assert not presses._started and not presses._copies


@pytest.fixture
def tea(workbook, tmp_path):
    yield from untouched(workbook("tea", ".xlsm"), tmp_path / "绿茶 2025.xlsm")


@pytest.fixture
def plant(workbook, tmp_path):
    """Quicker to write again than the tea."""
    yield from untouched(workbook("pp-plant", ".xlsm", "en"), tmp_path / "聚丙烯 2025.xlsm")


@pytest.fixture
def slow(monkeypatch):
    """No job ends until this is cleared."""
    poll, holding = Worker.poll, [True]
    monkeypatch.setattr(Worker, "poll", lambda worker, seconds=0: None if holding else poll(worker, seconds))
    return holding


def test_check_says_what_calc_says(excel, plant, run):
    assert run("calc", plant, "--lang", "en").out.strip() in excel.press("CfpButton_check", plant)
    assert not excel.copy.parent.exists()
    assert list(plant.parent.iterdir()) == [plant]


def test_check_names_the_cell_and_a_users_text_stays_text(excel, tmp_path):
    document = studies.document("pp-plant")
    document["materials"][0]["amount"] = "many"
    document["study"] |= {"producer": "=1+1", "product": "=1+1"}
    cfp_xl.save(studies.study_of(document), path := tmp_path / "plant.xlsx", rows=1)
    cell = cfp_xl.load(path).calculate().problems[0].cell
    shown = excel.press("CfpButton_check", path)
    assert cell in shown and "[错误]" in shown and "\n=1+1" in shown


def test_a_long_job_leaves_excel_free_and_a_timer_shows_its_outcome(excel, plant, slow):
    assert excel.press("CfpButton_check", plant, waits=False) is None
    assert [macro for due, macro in excel.timers] == ["'聚丙烯 2025.xlsm'!CfpPoll"] and "Check" in excel.status[-1]
    assert excel.call("CH4_RICE", 2.0) == 54
    assert "A job is running" in excel.press("CfpButton_report", plant, waits=False)
    slow.clear()
    excel.run_timers()
    assert "t CO2e/t" in excel.shown() and excel.status[-1] is False and "press" not in excel.python.calls


def test_a_job_can_be_stopped_or_its_workbook_closed_or_its_python_lost(excel, ribbon, plant, slow):
    excel.press("CfpButton_report", plant, waits=False)
    ribbon.press("CfpRibbon", plant, tag="stop")
    excel.run_timers()
    assert "Cancelled" in excel.shown() and not excel.copy.parent.exists()

    excel.press("CfpButton_report", plant, waits=False)
    excel.call("Auto_Close")
    assert not excel.timers and excel.status[-1] is False and not excel.copy.parent.exists()

    excel.press("CfpButton_report", plant, waits=False)
    [ticket] = presses._started
    presses.cancel(ticket), presses.poll(ticket, 0)
    excel.python.troubles = [SERVER_GONE]
    excel.run_timers()
    assert "stopped unexpectedly" in excel.shown() and list(plant.parent.iterdir()) == [plant]


def test_the_macro_free_copy_is_written_beside_the_workbook_and_replaces_nothing(excel, plant):
    taken = plant.with_name("聚丙烯 2025 macro-free.xlsx")
    taken.write_bytes(b"mine")
    shown = excel.press("CfpButton_plain", plant)
    written = plant.with_name("聚丙烯 2025 macro-free (2).xlsx")
    assert str(written) in shown and taken.read_bytes() == b"mine"
    assert not located(written).python and cfp_xl.load(written).calculate().headline == PLANT_FOOTPRINT
    assert excel.opened == [(written, MACROS_AS_THE_USER_SET)] and excel.security[-1] == 1


@pytest.mark.parametrize("address", ["https://d.docs.live.net/1/聚丙烯 2025.xlsm", "聚丙烯 2025"])
def test_a_workbook_without_a_folder_gets_new_files_in_excels(ribbon, plant, address):
    (plant.parent / "Documents").mkdir()
    ribbon.press("CfpRibbon", plant, tag="trace", address=address)
    assert (plant.parent / "Documents" / "聚丙烯 2025 trace.html").exists() and not ribbon.opened


def test_add_rows_opens_the_copy_and_runs_its_start_up_macro(ribbon, plant):
    ribbon.press("CfpRibbon", plant, 25.0, tag="rows")
    # A hundred more than the longest table has: Materials, with 7 rows and 10 spare.
    assert ribbon.asked == [("How many rows should each table have in all?", 117)]
    written = plant.with_name("聚丙烯 2025 more rows.xlsm")
    study = cfp_xl.load(written)
    assert set(study.capacities.values()) == {25} and study.calculate().headline == PLANT_FOOTPRINT
    assert ribbon.started_up == [(written, AUTO_OPEN)]


def test_an_impossible_number_of_rows_is_refused_in_words(ribbon, plant):
    for reply in (0.0, 2.5, 1e9):
        assert "is not a whole number from 1" in ribbon.press("CfpRibbon", plant, reply, tag="rows")
        assert not ribbon.opened


def test_cancelling_any_question_leaves_nothing_behind(ribbon, excel, plant):
    for job in JOBS.values():
        if job.questions and job.id != "explain":
            assert ribbon.press("CfpRibbon", plant, tag=job.id) is None and len(ribbon.asked) == 1, job.id
    assert ribbon.press("CfpRibbon", plant, "台账.csv", tag="answers") is None and len(ribbon.asked) == 2
    assert excel.press("CfpButton_explain", plant) is None and excel.asked
    assert not excel.copy.parent.exists() and list(plant.parent.iterdir()) == [plant]


def test_explain_takes_the_selection_on_the_ribbon_and_asks_on_start(excel, ribbon, plant, run):
    file = located(plant)
    span = file.place(name_of(file.standards[0].outline.headline))
    place = {"sheet": span.sheet, "cell": f"{chr(ord('A') + span.column)}{span.first + 1}"}
    traced = run("trace", plant, "{sheet}!{cell}".format(**place), "--lang", "en")
    assert traced.status == 0
    assert traced.out.strip() in ribbon.press("CfpRibbon", plant, tag="explain", **place) and not ribbon.asked
    assert traced.out.strip() in excel.press("CfpButton_explain", plant, True, **place) and excel.asked


def test_verify_says_what_the_command_says(excel, plant, run):
    verified = run("verify", plant, "--lang", "en")
    assert verified.status == 0 and verified.out.strip() in excel.press("CfpButton_verify", plant)


@pytest.mark.parametrize("id", ["sync", "uncertainty"])
def test_a_copy_keeps_its_result_and_its_macros(excel, plant, id):
    excel.press(f"CfpButton_{id}", plant)
    written = excel.opened[0][0]
    assert cfp_xl.load(written).calculate().headline == PLANT_FOOTPRINT
    assert Excel(written, Python()).call("CH4_RICE", 2.0) == 54


def test_an_import_that_left_a_mapping_file_can_be_pressed_again_or_answered(excel, tea):
    ledger, imported = tea.with_name("台账.csv"), JOBS["import"].writes.zh
    ledger.write_text("甲,乙,丙,丁\n" + LEDGER.partition("\n")[2], encoding="gbk")
    for attempt in (f"{imported}-map.yaml", f"{imported} (2)-map.yaml"):
        assert attempt in excel.press("CfpButton_import", tea, str(ledger))
    ledger.write_text(LEDGER, encoding="gbk")
    maps = [str(path) for path in tea.parent.glob("*.yaml")]
    assert "映射文件" in excel.press("CfpButton_answers", tea, str(ledger), maps)
    shown = excel.press("CfpButton_import", tea, str(ledger))
    assert excel.opened, shown
    assert cfp_xl.load(excel.opened[0][0]).calculate().headline > FOOTPRINT.expected


def test_the_jobs_that_need_no_workbook_ask_for_the_rest(ribbon, plant):
    (folder := plant.parent / "各户").mkdir()
    give(ribbon.application, ActiveWorkbook=lambda: ribbon.excel.evaluate("Nothing"))
    assert "请先打开" in ribbon.press("CfpRibbon", plant, tag="check")
    assert "from 1 to" in ribbon.press("CfpRibbon", plant, "0", str(folder / "新.xlsx"), tag="new")
    label = offers.starts()["--example=pp-plant"].en
    [number] = [line.partition(".")[0] for line in ribbon.asked[0][0].splitlines() if line.endswith(label)]
    ribbon.press("CfpRibbon", plant, number, str(folder / "新.xlsx"), tag="new")
    assert cfp_xl.load(ribbon.opened[0][0]).calculate().headline == PLANT_FOOTPRINT
    assert "1" in ribbon.press("CfpRibbon", plant, str(folder), tag="batch") and ribbon.opened[0][0].parent == folder
    assert "尿素" in ribbon.press("CfpRibbon", plant, "尿素", tag="factors")


def test_in_the_template_the_sheet_in_front_chooses_the_standard(ribbon, tmp_path):
    path, citrus = shutil.copyfile(TEMPLATE, tmp_path / "all.xlsm"), standards.find("citrus")
    assert "请转到所要标准的任一张表" in ribbon.press("CfpRibbon", path, tag="check", sheet="开始")
    sheet = located(path).grid(citrus.tables[0]).sheet
    assert citrus.title.zh in ribbon.press("CfpRibbon", path, tag="check", sheet=sheet)


def test_the_ribbon_refuses_another_workbook_before_asking_anything(ribbon, addin, tmp_path):
    path = shutil.copyfile(addin, tmp_path / "budget.xlsx")
    assert f"{path} is not a cfp-xl workbook" in ribbon.press("CfpRibbon", path, 20.0, tag="rows")
    assert not ribbon.asked


def test_a_button_without_python_says_what_to_do(excel, plant):
    excel.python.can_start = False
    assert "cfp-xl doctor" in excel.press("CfpButton_check", plant)
    assert excel.python.starts == 1


def test_a_released_workbooks_own_macros_still_work(tmp_path):
    path = shutil.copyfile(RELEASED / "tea.xlsm", tmp_path / "tea.xlsm")
    (ledger := tmp_path / "台账.csv").write_text(LEDGER, encoding="gbk")
    excel = Excel(path, Python())
    assert excel.call("CH4_RICE", 2.0) == 54 and "Python is answering" in excel.press("CfpButton_reconnect", path)
    assert "3.01" in excel.press("CfpButton_check", path) and not excel.copy.parent.exists()
    assert excel.press("CfpButton_import", path) is None and "*.csv" in excel.asked[0][1]
    shown = excel.press("CfpButton_import", path, str(ledger))
    assert excel.opened, shown
    assert cfp_xl.load(excel.opened[0][0]).calculate().headline > FOOTPRINT.expected
    assert {"explain", "uncertainty", "report", "verify", "sync"} <= set(JOBS)


def sizes(path):
    file = located(path)
    return [len(file.grid(table).rows) for table in file.tables(file.standards[0])]


def test_a_released_workbooks_copies_keep_its_layout(tmp_path, run):
    path = shutil.copyfile(RELEASED / "pp-plant.xlsm", tmp_path / "pp.xlsm")
    excel, rows = Excel(path, Python()), max(sizes(path)) + 1
    for macro, has_macros in (("CfpButton_rows", True), ("CfpButton_plain", False)):
        shown = excel.press(macro, path, float(rows))
        assert excel.opened, shown
        path = excel.opened[0][0]
        assert (located(path).layout_number, located(path).python) == (1, has_macros)
    study = cfp_xl.load(path)
    assert set(sizes(path)) == {rows} and not verify(path).differs
    assert study.calculate().headline == PLANT_FOOTPRINT
    for arguments in (["a.xlsm"], ["a.yaml"], ["a.xlsx", "--lang", "en" if study.lang == "zh" else "zh"]):
        assert run("convert", path, tmp_path / arguments[0], *arguments[1:], "--keep-layout").status == 2
