"""From a button's stored macro to the command that it runs."""

import shutil

import pytest

import cfp_xl
from cfp_xl import standards
from cfp_xl.commands import top_parser
from cfp_xl.model.formula import name_of
from cfp_xl.workbook import forms
from cfp_xl.workbook.buttons import BUTTONS
from tests import studies
from tests.desktop.machines import LEDGER
from tests.desktop.vba import Excel, Python, give
from tests.workbooks import located

FOOTPRINT = pytest.approx(studies.expected("tea")["results"]["footprint"])


@pytest.fixture
def tea(workbook, tmp_path):
    """No press may change it."""
    source = workbook("tea", ".xlsm", "en")
    path = shutil.copyfile(source, tmp_path / "绿茶 2025.xlsm")
    yield path
    assert path.read_bytes() == source.read_bytes()


@pytest.mark.parametrize("button", [one for one in BUTTONS if one.command], ids=lambda one: one.id)
def test_each_buttons_command_exists(button):
    assert top_parser().parse_args(button.command.replace("REPLY", "20").split()).run


def test_check_says_what_calc_says(excel, tea, run):
    assert run("calc", tea, "--lang", "en").out.strip() in excel.press("CfpButton_check", tea)
    assert not excel.copy.parent.exists()
    assert list(tea.parent.iterdir()) == [tea]


def test_check_names_the_cell_and_a_users_text_stays_text(excel, tmp_path):
    document = studies.document("tea")
    document["plots"][0]["area"] = "many"
    document["study"] |= {"producer": "=1+1", "product": "=1+1"}
    cfp_xl.save(studies.study_of(document), path := tmp_path / "tea.xlsx", rows=14)
    cell = cfp_xl.load(path).calculate().problems[0].cell
    shown = excel.press("CfpButton_check", path)
    assert cell in shown and "[错误]" in shown and "\n=1+1" in shown


def test_the_macro_free_copy_is_written_beside_the_workbook_and_replaces_nothing(excel, tea):
    taken = tea.with_name("绿茶 2025 macro-free.xlsx")
    taken.write_bytes(b"mine")
    shown = excel.press("CfpButton_plain", tea)
    written = tea.with_name("绿茶 2025 macro-free (2).xlsx")
    assert str(written) in shown and taken.read_bytes() == b"mine"
    assert not located(written).python and cfp_xl.load(written).calculate().headline == FOOTPRINT
    assert excel.opened == [(written, 2)], "its macros are for the user to allow"
    assert excel.security[-1] == 1


@pytest.mark.parametrize("address", ["https://d.docs.live.net/1/绿茶 2025.xlsm", "绿茶 2025"])
def test_a_workbook_without_a_folder_gets_its_copy_in_excels(excel, tea, address):
    (tea.parent / "Documents").mkdir()
    excel.press("CfpButton_plain", tea, address=address)
    assert excel.opened[0][0] == tea.parent / "Documents" / "绿茶 2025 macro-free.xlsx"


def test_add_rows(excel, tea):
    excel.press("CfpButton_rows", tea, reply=25.0)
    assert excel.asked == [("How many rows should each table have in all?", 114)]
    study = cfp_xl.load(excel.opened[0][0])
    assert set(study.capacities.values()) == {25} and study.calculate().headline == FOOTPRINT


@pytest.mark.parametrize("reply", [0.0, 2.5, 1e9])
def test_an_impossible_number_of_rows_is_refused_in_words(excel, tea, reply):
    assert "is not a whole number from 1" in excel.press("CfpButton_rows", tea, reply=reply)
    assert not excel.opened


@pytest.mark.parametrize("button", [one for one in BUTTONS if one.asks], ids=lambda one: one.id)
def test_cancel_leaves_nothing_behind(excel, tea, button):
    assert excel.press(button.macro, tea, reply=False) is None
    assert excel.asked and not excel.copy.parent.exists() and list(tea.parent.iterdir()) == [tea]


def test_explain_takes_the_selection_on_the_ribbon_and_asks_on_start(excel, addin, tea, run):
    file = located(tea)
    span = file.place(name_of(file.standards[0].outline.headline))
    place = {"sheet": span.sheet, "cell": f"{chr(ord('A') + span.column)}{span.first + 1}"}
    traced = run("trace", tea, "{sheet}!{cell}".format(**place), "--lang", "en")
    ribbon = Excel(addin, Python())
    assert traced.status == 0
    assert traced.out.strip() in ribbon.press("CfpRibbon", tea, tag="explain", **place) and not ribbon.asked
    assert traced.out.strip() in excel.press("CfpButton_explain", tea, reply=True, **place) and excel.asked


def test_verify_says_what_the_command_says(excel, tea, run):
    verified = run("verify", tea, "--lang", "en")
    assert verified.status == 0 and verified.out.strip() in excel.press("CfpButton_verify", tea)


@pytest.mark.parametrize("id", ["sync", "uncertainty"])
def test_a_copy_keeps_its_result_and_its_macros(excel, tea, id):
    excel.press(f"CfpButton_{id}", tea)
    [(written, _)] = excel.opened
    assert cfp_xl.load(written).calculate().headline == FOOTPRINT
    assert Excel(written, Python()).call("CH4_RICE", 2.0) == 54


def test_report(excel, tea):
    written = tea.with_name("绿茶 2025 report.docx")
    assert str(written) in excel.press("CfpButton_report", tea)
    assert written.exists() and not excel.opened


def test_import(excel, tea):
    ledger = tea.with_name("台账.csv")
    ledger.write_text(LEDGER, encoding="gbk")
    shown = excel.press("CfpButton_import", tea, reply=str(ledger))
    assert excel.opened, shown
    assert cfp_xl.load(excel.opened[0][0]).calculate().headline > FOOTPRINT.expected


def test_an_import_that_left_a_mapping_file_can_be_pressed_again(excel, tea):
    ledger = tea.with_name("台账.csv")
    ledger.write_text("甲,乙,丙,丁\nP1,尿素,100,kg\nP1,尿素,200,kg\n", encoding="gbk")
    for _ in range(2):
        shown = excel.press("CfpButton_import", tea, reply=str(ledger))
    assert "imported (2)-map.yaml" in shown


def test_in_the_template_the_sheet_in_front_chooses_the_standard(addin, tmp_path):
    path = tmp_path / "all.xlsm"
    forms.save_all(
        [forms.empty(one) for one in standards.all_standards().values()], path, lang="en", rows=2, force=False
    )
    excel, citrus = Excel(addin, Python()), standards.find("citrus")
    assert "Go to any sheet of the one that you mean" in excel.press("CfpRibbon", path, tag="check", sheet="Start")
    assert citrus.title.en in excel.press(
        "CfpRibbon", path, tag="check", sheet=located(path).grid(citrus.tables[0]).sheet
    )


def test_the_ribbon_refuses_another_workbook_before_asking_anything(addin, tmp_path):
    excel, path = Excel(addin, Python()), shutil.copyfile(addin, tmp_path / "budget.xlsx")
    assert f"{path} is not a cfp-xl workbook" in excel.press("CfpRibbon", path, tag="rows", reply=20.0)
    assert not excel.asked


def test_the_ribbon_without_a_workbook(addin):
    excel = Excel(addin, Python())
    give(excel.application, ActiveWorkbook=lambda: excel.excel.evaluate("Nothing"))
    excel.call("CfpPress", "check", False)
    assert "请先打开" in excel.shown()


def test_a_button_without_python_says_what_to_do(excel, tea):
    excel.python.can_start = False
    assert "Run cfp-xl doctor" in excel.press("CfpButton_check", tea)
    assert excel.python.starts == 1
