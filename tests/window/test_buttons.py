"""Each job, from its button to the file that it writes."""

import json
import shutil
from pathlib import Path

import docx
import openpyxl
import pytest
import yaml

import cfp_xl
from cfp_xl import standards
from tests import studies
from tests.desktop.machines import LEDGER
from tests.report.studies import finished
from tests.workbooks import located

TEMPLATE = Path(__file__).parents[2] / "workbook" / "CFP_Template.xlsm"
FOOTPRINT = studies.expected("tea")["results"]["footprint"]


def test_an_import_is_answered_with_the_files_that_it_wrote(user, tmp_path):
    study = shutil.copyfile(studies.EXAMPLES["tea"], tmp_path / "tea.yaml")
    (ledger := tmp_path / "台账.csv").write_text(LEDGER + "东坡,尿素,若干,kg\n", encoding="gbk")
    user.choose(study)
    user.do("Import ledger", ledger)
    queries = tmp_path / "tea imported-queries.xlsx"
    assert user.launched == [queries] and any("C3" in place for level, place, message in user.findings())
    book = openpyxl.load_workbook(queries)
    cells = (cell for row in book.worksheets[0].iter_rows() for cell in row)
    next(cell for cell in cells if str(cell.value).startswith("Answer")).offset(1).value = 50
    book.save(queries)

    user.click("Import answers")
    assert queries.name in user.sees()
    user.do("OK")
    assert user.app.study == tmp_path / "tea imported (2).yaml"
    rows = yaml.safe_load(user.app.study.read_text("utf-8"))["fertiliser"]
    assert sorted(row["amount"] for row in rows[len(studies.document("tea")["fertiliser"]) :]) == [50, 100]


def test_another_ledger_is_added_though_it_looks_like_the_first(user, tmp_path):
    def amounts():
        rows = yaml.safe_load(user.app.study.read_text("utf-8"))["fertiliser"]
        return [(row["amount"], row["evidence"]) for row in rows if "origin" in row]

    user.choose(shutil.copyfile(studies.EXAMPLES["tea"], tmp_path / "tea.yaml"))
    for button, name in (("Import ledger", "春"), ("Another ledger", "秋")):
        (ledger := tmp_path / f"{name}.csv").write_text(LEDGER, encoding="gbk")
        user.do(button, ledger)
    assert amounts() == [(100, "春"), (100, "秋")]


def test_the_auditors_jobs(user, tmp_path):
    document = studies.document("tea")
    study = studies.write(document, tmp_path / "tea.yaml")
    document["study"]["product_kg"] = 30000
    earlier = studies.write(document, tmp_path / "earlier.yaml")
    user.choose(study)
    assert "30000" in user.do("Compare versions", earlier).replace(",", "")
    user.click("Explain cell")
    user.type("n2o_direct")
    assert "273" in user.do("OK")
    for button, name in (("Trace the result", "tea trace.html"), ("Verification record", "tea verification.html")):
        user.do(button)
        assert user.launched[-1] == tmp_path / name and f"{FOOTPRINT:.2f}" in user.launched[-1].read_text("utf-8")
    user.do("Activity data")
    assert docx.Document(tmp_path / "tea activity data.docx").tables
    user.click("Find a factor")
    user.type("urea")
    assert "urea" in user.do("OK").lower() and user.page.outcome.status == 0


def test_the_years_jobs(user, tmp_path):
    document = studies.document("pp-annex-c")
    first = studies.write(document, tmp_path / "2023.yaml")
    document["study"] |= {"year": 2024, "process_t_co2": 2000}
    user.choose(studies.write(document, tmp_path / "2024.yaml"))
    assert "2023" in user.do("Compare years", [first])
    assert user.launched[-1] == tmp_path / "2024 years compared.xlsx"
    user.do("Report with years", [first])
    report = tmp_path / "2024 report.docx"
    assert user.launched[-1] == report and "2023" in docx.Document(report).element.xml
    user.do("Verify a report", report)
    assert user.page.outcome.status == 0
    user.do("One-page result")
    assert user.launched[-1] == tmp_path / "2024 one page.docx"

    assert "2025" in user.do("Next year") and user.app.study == tmp_path / "2025.yaml"
    user.do("Verify a report", report)
    assert user.page.outcome.status != 0
    assert "amount" in user.do("Compare years", [first]), "its errors stand under its name"


def test_copies_keep_the_workbooks_language_and_result(open_window, tmp_path):
    from tkinter import ttk

    user, footprint = open_window("zh"), studies.expected("pp-annex-c")["results"]["footprint"]
    user.click("新建研究")
    user.click("示例：聚丙烯（pp-annex-c）")
    user.type(example := tmp_path / "附录 C.xlsx")
    assert "已完成" in user.do("确定") and user.launched == [example]
    before = example.read_bytes()
    assert f"{footprint:.4f}" in user.do("English")
    user.click("Add rows")
    assert int(user.visible(ttk.Entry)[0].get()) > 100, "the offer adds to what the tables have"
    user.type("many")
    user.click("OK")
    assert "whole number" in user.sees()
    user.type(15)
    user.do("OK")
    assert located(user.app.study).lang == "zh" and set(cfp_xl.load(user.app.study).capacities.values()) == {15}
    assert "95%" in user.do("Uncertainty") and user.launched[-1].name == "附录 C more rows uncertainty.xlsx"
    user.do("Update factors")
    user.click("Convert or upgrade")
    for name, fault in ((example, "exists"), ("tea.docx", "must end in"), ("", "Fill in")):
        user.type(name)
        user.click("OK")
        assert fault in user.sees()
    user.picks.append(str(tmp_path / "last.yaml"))
    user.click("Browse")
    user.do("OK")
    assert user.app.study.name == "last.yaml"
    assert cfp_xl.load(user.app.study).calculate().headline == pytest.approx(footprint)
    assert (tmp_path / "附录 C new factors (2).xlsx").exists() and example.read_bytes() == before


def test_pact_lists_what_is_lacking_and_then_writes(user, tmp_path):
    user.choose(shutil.copyfile(studies.EXAMPLES["tea"], tmp_path / "tea.yaml"))
    assert "Needs your attention" in user.do("Export PACT") and user.findings()
    assert not list(tmp_path.glob("*.json"))
    user.choose(studies.write(finished("tea"), tmp_path / "whole.yaml"))
    user.do("Export PACT")
    assert json.loads((tmp_path / "whole PACT.json").read_bytes())["pcf"] and not user.launched


def test_orchard_reports_go_into_a_folder_that_a_refusal_does_not_leave(user, tmp_path):
    user.choose(shutil.copyfile(studies.EXAMPLES["tea"], tmp_path / "tea.yaml"))
    assert "Not done" in user.do("By orchard or SKU") and not (tmp_path / "tea reports").exists()
    user.choose(shutil.copyfile(studies.EXAMPLES["citrus"], tmp_path / "citrus 2.1.yaml"))
    user.do("By orchard or SKU")
    assert user.launched == [tmp_path / "citrus 2.1 reports"] and len(list(user.launched[0].iterdir())) == 4


def test_a_folder_that_is_sent_to_the_window_is_summarised(user, tmp_path):
    (folder := tmp_path / "各户").mkdir()
    for name in ("a", "b"):
        shutil.copyfile(studies.EXAMPLES["tea"], folder / f"{name}.yaml")
    user.app.receive([folder])
    assert "Rows: 2" in user.do("OK") and user.launched == [folder / "各户 summary.xlsx"]
    assert user.app._worker.progress.share == 1


def test_the_template_asks_once_which_standard_is_meant(user, tmp_path):
    path, citrus = shutil.copyfile(TEMPLATE, tmp_path / "all.xlsm"), standards.find("citrus")
    assert "Which do you mean?" in user.choose(path)
    user.click(citrus.title.en)
    assert citrus.title.en in user.do("OK")
    assert citrus.title.en in user.do("Check") and user.dialog is None
