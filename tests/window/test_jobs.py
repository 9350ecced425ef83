"""Each job, from its button to the file that it writes."""

import json
import shutil

import docx
import openpyxl
import pytest
import yaml

import cfp_xl
from cfp_xl import standards
from cfp_xl.commands import modules, top_parser
from cfp_xl.commands.jobs.request import Request
from cfp_xl.workbook import forms
from cfp_xl.workbook.jobs import JOBS
from tests import studies
from tests.desktop.machines import LEDGER
from tests.report.studies import finished
from tests.workbooks import located

FOOTPRINT = studies.expected("tea")["results"]["footprint"]


def choose(user, path):
    user.picks.append(str(path))
    user.click("Choose study" if user.app.lang == "en" else "选择研究")
    return user.outcome()


def do(user, button, *picks):
    user.picks += picks
    user.click(button)
    return user.outcome()


def test_every_command_has_a_job_and_every_jobs_command_parses(tmp_path):
    replies = {"choice": "--example=tea", "files": "a.xlsx"}
    for job in JOBS.values():
        answers = {question.word: [replies.get(question.kind, "20")] for question in job.questions}
        assert top_parser().parse_args(Request(job, "en", tmp_path, tmp_path, answers).arguments(tmp_path)).run
    served = {job.command.split()[0] for job in JOBS.values()}
    assert {module.NAME for module in modules()} - served == {"install", "window"}


def test_a_whole_job_in_chinese_from_an_example_to_a_report(open_window, tmp_path):
    user = open_window("zh")
    user.click("新建研究")
    user.click("示例：绿茶（tea）")
    user.type("绿茶.xlsx")
    assert "已完成" in do(user, "确定") and user.launched == [tmp_path / "绿茶.xlsx"]
    assert f"{FOOTPRINT:.2f}" in do(user, "检查研究")

    (ledger := tmp_path / "台账.csv").write_text(LEDGER, encoding="gbk")
    do(user, "导入台账", str(ledger))
    imported = tmp_path / "绿茶 已导入.xlsx"
    headline = cfp_xl.load(imported).calculate().headline
    assert user.root.title() == "绿茶 已导入.xlsx - cfp-xl" and imported in user.launched and headline > FOOTPRINT

    assert "95%" in do(user, "不确定性") and user.launched[-1] == tmp_path / "绿茶 已导入 不确定性.xlsx"
    assert "SHA-256" in do(user, "核验") and user.page.outcome.status == 0
    shown = do(user, "报告")
    assert user.launched[-1] == tmp_path / "绿茶 已导入 报告.docx" and "cfp-xl calc" not in shown
    assert imported.name in docx.Document(user.launched[-1]).element.xml, "it is of the study with the ledger's rows"
    user.click("绿茶 已导入 报告.docx")
    user.click("打开文件夹")
    assert user.launched[-3:] == [tmp_path / "绿茶 已导入 报告.docx"] * 2 + [tmp_path]


def test_an_import_is_answered_with_the_files_that_it_wrote(user, tmp_path):
    study = shutil.copyfile(studies.EXAMPLES["tea"], tmp_path / "tea.yaml")
    (ledger := tmp_path / "台账.csv").write_text(LEDGER + "东坡,尿素,若干,kg\n", encoding="gbk")
    choose(user, study)
    do(user, "Import ledger", str(ledger))
    queries = tmp_path / "tea imported-queries.xlsx"
    assert user.launched == [queries] and any("C3" in place for level, place, message in user.findings())
    answer(queries, 50)

    user.click("Import answers")
    assert queries.name in user.sees()
    do(user, "OK")
    assert user.app.study == tmp_path / "tea imported (2).yaml"
    rows = yaml.safe_load(user.app.study.read_text("utf-8"))["fertiliser"]
    assert sorted(row["amount"] for row in rows[len(studies.document("tea")["fertiliser"]) :]) == [50, 100]


def answer(queries, value):
    book = openpyxl.load_workbook(queries)
    cells = (cell for row in book.worksheets[0].iter_rows() for cell in row)
    next(cell for cell in cells if str(cell.value).startswith("Answer")).offset(1).value = value
    book.save(queries)


def test_the_auditors_jobs(user, tmp_path):
    document = studies.document("tea")
    study = studies.write(document, tmp_path / "tea.yaml")
    document["study"]["product_kg"] = 30000
    earlier = studies.write(document, tmp_path / "earlier.yaml")
    choose(user, study)
    assert "30000" in do(user, "Compare versions", str(earlier)).replace(",", "")
    user.click("Explain cell")
    user.type("n2o_direct")
    assert "273" in do(user, "OK")
    for button, name in (("Trace the result", "tea trace.html"), ("Verification record", "tea verification.html")):
        do(user, button)
        assert user.launched[-1] == tmp_path / name and f"{FOOTPRINT:.2f}" in user.launched[-1].read_text("utf-8")
    do(user, "Activity data")
    assert docx.Document(tmp_path / "tea activity data.docx").tables
    user.click("Find a factor")
    user.type("urea")
    assert "urea" in do(user, "OK").lower() and user.page.outcome.status == 0


def test_the_years_jobs(user, tmp_path):
    document = studies.document("pp-annex-c")
    first = studies.write(document, tmp_path / "2023.yaml")
    document["study"] |= {"year": 2024, "process_t_co2": 2000}
    choose(user, studies.write(document, tmp_path / "2024.yaml"))
    assert "2023" in do(user, "Compare years", [str(first)])
    assert user.launched[-1] == tmp_path / "2024 years compared.xlsx"
    do(user, "Report with years", [str(first)])
    report = tmp_path / "2024 report.docx"
    assert user.launched[-1] == report and "2023" in docx.Document(report).element.xml
    do(user, "Verify a report", str(report))
    assert user.page.outcome.status == 0
    do(user, "One-page result")
    assert user.launched[-1] == tmp_path / "2024 one page.docx"

    assert "2025" in do(user, "Next year") and user.app.study == tmp_path / "2025.yaml"
    do(user, "Verify a report", str(report))
    assert user.page.outcome.status != 0
    assert "amount" in do(user, "Compare years", [str(first)]), "its errors stand under its name"


def test_copies_keep_the_workbooks_language_and_result(user, tea):
    choose(user, tea)
    user.click("Add rows")
    user.type("many")
    user.click("OK")
    assert "whole number" in user.sees()
    user.type(15)
    do(user, "OK")
    assert located(user.app.study).lang == "zh" and set(cfp_xl.load(user.app.study).capacities.values()) == {15}
    do(user, "Update factors")
    user.click("Convert or upgrade")
    for name, fault in ((tea, "exists"), ("tea.docx", "must end in"), ("", "Fill in")):
        user.type(name)
        user.click("OK")
        assert fault in user.sees()
    user.picks.append(str(tea.with_name("last.yaml")))
    user.click("Browse")
    do(user, "OK")
    assert user.app.study.name == "last.yaml" and cfp_xl.load(user.app.study).calculate().headline == pytest.approx(
        FOOTPRINT
    )
    assert tea.with_name("绿茶 2025 new factors (2).xlsx").exists()


def test_pact_lists_what_is_lacking_and_then_writes(user, tmp_path):
    choose(user, shutil.copyfile(studies.EXAMPLES["tea"], tmp_path / "tea.yaml"))
    assert "Needs your attention" in do(user, "Export PACT") and user.findings()
    assert not list(tmp_path.glob("*.json"))
    choose(user, studies.write(finished("tea"), tmp_path / "whole.yaml"))
    do(user, "Export PACT")
    assert json.loads((tmp_path / "whole PACT.json").read_bytes())["pcf"] and not user.launched


def test_orchard_reports_go_into_a_folder_that_a_refusal_does_not_leave(user, tmp_path):
    choose(user, shutil.copyfile(studies.EXAMPLES["tea"], tmp_path / "tea.yaml"))
    assert "Not done" in do(user, "By orchard or SKU") and not (tmp_path / "tea reports").exists()
    choose(user, shutil.copyfile(studies.EXAMPLES["citrus"], tmp_path / "citrus 2.1.yaml"))
    do(user, "By orchard or SKU")
    assert user.launched == [tmp_path / "citrus 2.1 reports"] and len(list(user.launched[0].iterdir())) == 4


def test_a_folder_that_is_sent_to_the_window_is_summarised(user, tmp_path):
    (folder := tmp_path / "各户").mkdir()
    for name in ("a", "b"):
        shutil.copyfile(studies.EXAMPLES["tea"], folder / f"{name}.yaml")
    user.app.receive([folder])
    assert "Rows: 2" in do(user, "OK") and user.launched == [folder / "各户 summary.xlsx"]
    assert user.app._worker.progress.share == 1


def test_the_template_asks_once_which_standard_is_meant(user, tmp_path):
    path, citrus = tmp_path / "all.xlsx", standards.find("citrus")
    forms.save_all(list(map(forms.empty, standards.all_standards().values())), path, lang="en", rows=2, force=False)
    assert "Which do you mean?" in choose(user, path)
    user.click(citrus.title.en)
    assert citrus.title.en in do(user, "OK")
    assert citrus.title.en in do(user, "Check") and user.dialog is None
