import math
import re

import openpyxl
import pytest

import cfp_xl
from cfp_xl.audit import trace_target
from cfp_xl.audit.trace import Tracer
from tests import studies
from tests.workbooks import located, verify


@pytest.fixture(scope="module")
def citrus(workbook):
    return cfp_xl.load(workbook("citrus"))


def traced(study, target=None):
    return Tracer(study).step(*trace_target.find(study, target))


@pytest.mark.parametrize("example", studies.EXAMPLES)
def test_every_step_adds_up_and_is_in_its_cell(example, workbook):
    study, worked = cfp_xl.load(workbook(example)), 0
    file = study.addresses.file
    for _, step in traced(study).walk():
        if isinstance(step.value, float):
            assert file.cells(step.where.sheet).at(step.where.first, step.where.column).value == pytest.approx(
                step.value
            )
        if step.working and not {"…", "→"} & set(step.working):
            python = step.working.replace("×", "*").replace("−", "-")
            assert eval(python.replace("^", "**"), {"Σ": lambda *terms: sum(terms), "exp": math.exp}) == pytest.approx(
                step.value, rel=1e-6, abs=1e-6
            )
            worked += 1
    assert worked > 15


def test_the_headline_reaches_every_amount_and_only_the_factors_in_use():
    study = studies.study_of(studies.document("tea"))
    leaves = {step.name for _, step in traced(study).walk() if step.kind != "figure"}
    for table in study.standard.tables:
        assert {f"af.{table.id}.amount[{n}]" for n, row in enumerate(study.rows(table), 1) if "amount" in row} <= leaves
    assert {name for name in leaves if name.startswith("agrifood_b7")} == {"agrifood_b7_grid_2022.value[2]"}
    assert "af.study.province" in leaves
    assert not [name for name in leaves if "as_printed" in name]


@pytest.mark.parametrize(
    ("target", "value"),
    [
        ("结果!D5", -3.22261168807),
        ("'结果'!$C$8", 56.1109130911),
        ("fuel", 8.20498229115),
        # Its share of gross emissions.
        ("结果!E21", 8.20498229115 / 56.1109130911),
        ("GY2.per_ha", -5.03382890365),
        ("GY2", -5.03382890365),
        ("orchards[3].net", -5.83685742284),
        ("果园!H7", 180),
    ],
)
def test_targets(target, value, citrus):
    assert traced(citrus, target).value == pytest.approx(value)


def test_amounts_and_factors_have_their_rows_units():
    shown = {
        step.name: step.shown
        for example in ("tea", "citrus")
        for _, step in traced(studies.study_of(studies.document(example))).walk()
    }
    assert shown["af.fertiliser.amount[1]"] == "35 kg/亩"
    assert shown["af.fertiliser.factor_amount[1]"] == "241.5 kgN/hm²"
    assert "7.48 kg CO2e/kgN" in [words for name, words in shown.items() if name.startswith("agrifood_b9")]
    assert shown["ci.energy.factor_amount[1]"] == "0.3 t"


def test_a_grades_name_alone_gives_its_footprint():
    assert traced(studies.study_of(studies.document("pp-grades")), "均聚").value == pytest.approx(1.74278751555)


def test_a_grade_shows_its_edges():
    assert "≤ (-4) → 1" in traced(studies.study_of(studies.document("citrus")), "GY2.rating").working


def test_an_orchards_line_on_results_leads_to_its_row(citrus):
    rows = citrus.addresses.file.cells("结果").rows
    row = next(row for row, cells in rows.items() if 0 in cells and cells[0].value == "GY4")
    assert traced(citrus, f"结果!E{row + 1}").value == pytest.approx(5.049938)


def test_the_page_stands_alone_and_shows_sources_and_evidence(run, tmp_path):
    document = studies.document("tea")
    document["evidence"] = [{"id": "E1", "document": "<script>发票 7</script>"}]
    document["fertiliser"][0]["evidence"] = "E1"
    assert (
        run(
            "trace", studies.write(document, tmp_path / "a.yaml"), "inputs", "-o", tmp_path / "a.html", "--lang", "en"
        ).status
        == 0
    )
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert all(
        words in page
        for words in ("eq 10, clause 9.1.3", "241.5 × 7.48", "table B9", "&lt;script&gt;发票 7", "示例值，非参考数据")
    )
    assert not re.search(r"<script|<link|src=|https?:", page)


def test_the_sheet_links_to_the_cells_and_changes_nothing_else(workbook, run, tmp_path):
    for source, out in (
        (workbook("pp-plant", ".xlsm"), tmp_path / "a.xlsm"),
        (tmp_path / "a.xlsm", tmp_path / "b.xlsm"),
    ):
        assert run("trace", source, "steam", "-o", out).status == 0
    book = openpyxl.load_workbook(out)
    assert (
        book.sheetnames.count("追溯") == 1 == len(book.sheetnames) - len(located(workbook("pp-plant", ".xlsm")).sheets)
    )
    links = [row for row in book["追溯"].iter_rows(min_row=5) if row[3].value == "输入"]
    assert links
    for row in links:
        sheet, cell = row[4].hyperlink.location.split("!")
        assert book[sheet.strip("'")][cell].value == pytest.approx(row[1].value)
    assert verify(out).findings == []


def test_a_study_with_errors_has_no_headline_to_trace(run, tmp_path):
    document = studies.document("citrus")
    document["energy"][0]["unit"] = "桶"
    path = studies.write(document, tmp_path / "a.yaml")
    assert (ran := run("trace", path, "--json")).status == 1
    assert ran.json["trace"] is None
    assert run("trace", path, "GY2.per_ha", "--json").json["trace"]["value"] == pytest.approx(-5.03382890365)
    assert run("trace", path, "nothing").status == 2
