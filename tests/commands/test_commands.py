import datetime as dt
import io
import sys

import openpyxl
import pytest

import cfp_xl
from cfp_xl import cli
from cfp_xl.model.cells import CellError
from cfp_xl.study import yaml_form
from cfp_xl.workbook.patch import Patch
from tests import random_studies, studies
from tests.workbooks import located

CITRUS = studies.EXAMPLES["citrus"]


def cells(study):
    return yaml_form.to_bytes(study).partition(b"\nfactors:")[0].strip()


@pytest.mark.parametrize("standard", random_studies.MAKERS)
def test_converting_round_the_three_forms_loses_nothing(standard, run, tmp_path):
    first = studies.write(random_studies.document(standard, 11), tmp_path / "0.yaml")
    paths = [first, tmp_path / "1.xlsm", tmp_path / "2.yaml", tmp_path / "3.xlsx", tmp_path / "4.yaml"]
    for source, target, lang in zip(paths, paths[1:], ("zh", "zh", "en", "en"), strict=False):
        assert run("convert", source, target, "--lang", lang, "--rows", 1).status == 0
    start, end = cfp_xl.load(first), cfp_xl.load(paths[-1])
    assert cells(end) == cells(start)
    assert end.calculate().headline == start.calculate().headline
    assert paths[2].read_bytes() == paths[4].read_bytes()
    assert end.frozen
    assert {table: data.rows for table, data in end.factors.tables.items()} == {
        table: data.rows for table, data in start.factors.tables.items()
    }


TEXTS = [
    "=1+1",
    "+x",
    "@a",
    "#N/A",
    "<r>a</r>",
    "a & <b>",
    "_x0041_",
    "bell\a",
    " two\r\nlines ",
    "010",
    "no",
    "null",
    "😀",
    "a | b {c}",
    "'",
    "1e3",
]


def test_a_users_text_stays_text_and_a_study_with_errors_is_converted_whole(run, tmp_path):
    document = studies.document("pp-annex-c")
    document["evidence"] = [
        {"id": f"{n}{text}" if " " in text else text, "note": text, "date": "2025-03-01"}
        for n, text in enumerate(TEXTS)
    ]
    document["study"]["producer"] = "=HYPERLINK(1)"
    document["steam"][0] |= {"amount": "很多", "presure": "3.5", "unit": {"error": "#REF!"}}
    document["boilers"] = [{"name": "一号"}]
    assert run("convert", studies.write(document, tmp_path / "a.yaml"), tmp_path / "b.xlsx", "--rows", 1).status == 1
    assert run("convert", tmp_path / "b.xlsx", tmp_path / "c.yaml").status == 1
    study = cfp_xl.load(tmp_path / "c.yaml")
    rows = study.rows(study.standard.common.evidence)
    assert [row["note"] for row in rows] == TEXTS
    assert rows[0]["date"] == dt.date(2025, 3, 1)
    sheet = openpyxl.load_workbook(tmp_path / "b.xlsx", read_only=True)["证据"]
    assert {cell.data_type for [cell] in sheet.iter_rows(6, 5 + len(TEXTS), 2, 2)} == {"s"}

    study = cfp_xl.load(tmp_path / "b.xlsx")
    steam = study.rows(next(table for table in study.standard.tables if table.id == "steam"))[0]
    assert steam["amount"] == "很多"
    assert isinstance(steam["unit"], CellError)
    kept = study.value(study.standard.common.unrecognised)
    assert "steam[1].presure: 3.5" in kept
    assert "一号" in kept
    assert {"not_a_number", "error_value", "unknown_key"} <= set(study.calculate().findings.code)


def test_convert_names_what_it_leaves_behind(workbook, run, tmp_path):
    book = openpyxl.load_workbook(workbook("pp-annex-c"))
    book.create_sheet("我的草稿")["A1"] = 1
    book["物料"]["ZZ7"] = "mine"
    book["物料"]["C6"] = "=89000+874"
    book.save(tmp_path / "mine.xlsx")
    ran = run("convert", tmp_path / "mine.xlsx", tmp_path / "out.yaml")
    assert all(words in ran.out for words in ("我的草稿", "column ZZ", "物料!C6"))
    # openpyxl stores no value for the formula, and none is guessed.
    assert ran.status == 1


def test_calc_prints_the_stages_and_the_findings_with_their_cells(workbook, run):
    ran = run("calc", workbook("tea", ".xlsm"), "--lang", "en")
    assert ran.status == 0
    assert "Product carbon footprint: 3.0130 kg CO2e/kg" in ran.out
    assert any(line.split() == ["Processing", "1.2450", "kg", "CO2e/kg", "41.3%"] for line in ran.out.splitlines())
    assert "包装材料!B8" in ran.out


def test_citrus_results_say_what_they_are(run):
    for said in (run("calc", CITRUS).out, run("calc", CITRUS, "--json").json["edition"]):
        assert "a draft" in said
        assert "not a product footprint" in said


def test_calc_json_of_a_study_with_errors(run, tmp_path):
    document = studies.document("tea")
    document["packaging"][1]["unit"] = "张"
    ran = run("calc", studies.write(document, tmp_path / "a.yaml"), "--json")
    assert (ran.status, ran.json["status"]) == (1, "incomplete")
    assert set(ran.json["results"].values()) == {None}
    expected = {
        "severity": "error",
        "code": "unknown_unit",
        "table": "packaging",
        "row": 2,
        "column": "unit",
        "cell": None,
    }
    assert expected.items() <= ran.json["findings"][0].items()
    assert "3.01" not in run("calc", tmp_path / "a.yaml").out


def test_the_template_takes_the_one_standard_that_is_filled_in(run, tmp_path):
    path = tmp_path / "all.xlsx"
    assert run("new", path, "--rows", 1).status == 0
    assert run("calc", path, "--json").json["error"]["code"] == "which_standard"
    for names, expected in ((["pp.study.year"], "polypropylene"), (["ci.study.year"], None)):
        file = located(path)
        patch = Patch(file)
        for span in map(file.place, names):
            patch.put(span.sheet, span.first, span.column, 2025.0)
        path.write_bytes(patch.to_bytes())
        assert run("calc", path, "--json").json.get("standard") == expected
    assert run("calc", path, "--standard", "citrus", "--json").json["standard"] == "citrus"


def test_no_file_is_replaced_without_force_and_no_input_ever(run, tmp_path):
    path = studies.write(studies.document("pp-annex-c"), tmp_path / "a.yaml")
    before = path.read_bytes()
    assert run("new", path, "--example", "tea").status == 2
    assert run("convert", path, path, "--force").status == 2
    assert path.read_bytes() == before
    assert run("new", path, "--example", "tea", "--force").status == 0
    assert list(tmp_path.iterdir()) == [path]
    assert cfp_xl.load(path).standard.id == "agrifood"


@pytest.mark.parametrize(
    "arguments",
    [
        (),
        ("calc",),
        ("calc", "none.yaml"),
        ("calc", "a.txt"),
        ("new", "a.xlsx", "--rows", "0"),
        ("new", "a.xlsx", "--standard", "steel"),
        ("new", "no/a.xlsx"),
        ("new", "a.yaml"),
        ("calc", "foreign.xlsx"),
    ],
)
def test_an_unusable_call_is_refused_in_both_languages(arguments, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    openpyxl.Workbook().save("foreign.xlsx")
    ran = run(*arguments)
    chinese, english = ran.err.splitlines()
    assert (ran.status, ran.out) == (2, "")
    assert chinese.endswith("。")
    assert english.isascii()


def test_a_console_in_code_page_936(monkeypatch):
    def printed(*flags):
        monkeypatch.setattr(sys, "stdout", console := io.TextIOWrapper(io.BytesIO(), "cp936"))
        assert cli.main(["calc", str(CITRUS), *flags]) == 0
        return console.buffer.getvalue()

    assert "-3.22 t CO2e/hm2" in printed().decode("cp936")
    assert printed("--json").isascii()
