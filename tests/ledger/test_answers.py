"""What comes back after an import: an answered query list, a corrected ledger, and what the analyst typed meanwhile."""

import csv
import re
from pathlib import Path

import openpyxl
import pytest

import cfp_xl
from cfp_xl.study.origin import Origin
from cfp_xl.workbook.package import pack, unpack
from tests.engines.office import bare
from tests.ledger.conftest import LEDGERS, answered

HEAD = "日期,地块,名称,含量,用量（kg）,备注\n"
LEDGER = HEAD + "2025-03-01,东坡,尿素,46%,100\n2025-04-01,西坞,尿素,46%,1200\n2025-05-01,后山,复合肥,15-15-15,适量\n"


def retyped(outcome, old, new):
    text = outcome.path.read_text("utf-8")
    assert old in text
    outcome.path.write_text(text.replace(old, new, 1), "utf-8")
    return outcome.path


@pytest.mark.parametrize(("name", "standard"), [("a_ledger", "agrifood"), ("d_orchards", "citrus")])
def test_answers_in_the_list_give_what_the_corrected_ledger_gives(imports, name, standard):
    with (LEDGERS / "key.csv").open(encoding="utf-8-sig", newline="") as file:
        asked = [row for row in csv.DictReader(file) if row["file"].startswith(name) and row["verdict"] == "REFUSE"]
    corrected = openpyxl.load_workbook(LEDGERS / f"{name}_answered.xlsx", data_only=True)
    messy = LEDGERS / f"{name}_messy.xlsx"
    first = imports(messy, standard)
    answers = {row["cell"]: corrected[row["sheet"]][row["cell"]].value for row in asked}
    second = imports(messy, first.path, "--answers", answered(first, answers))
    direct = imports(LEDGERS / f"{name}_answered.xlsx", standard)
    assert not second.queried
    assert second.warned >= set(answers)
    for table in direct.study.standard.tables:
        ours, theirs = (
            sorted(str({**row, "origin": None, "note": None}) for row in one.rows(table.id)) for one in (second, direct)
        )
        assert ours == theirs


def test_an_unclear_answer_is_asked_again(imports):
    first = imports(LEDGER, name="台账.csv")
    lists = ["--answers", answered(first, {"E4": "三四袋"})]
    second = imports(LEDGER, first.path, *lists, name="台账.csv")
    assert second.queried == {"E4"}
    third = imports(LEDGER, second.path, *lists, "--answers", answered(second, {"E4": "300斤"}), name="台账.csv")
    ((amount, unit, origin),) = third.rows("fertiliser", "amount", "unit", "origin")[2:]
    assert (amount, unit) == (300, "斤") and "适量 → 300斤" in origin


def test_an_answer_never_lands_on_another_row(imports):
    first = imports(LEDGER, name="台账.csv")
    changed = LEDGER.replace("后山,复合肥", "新垦,复合肥")
    refused = imports(changed, first.path, "--answers", answered(first, {"E4": 50}), name="台账.csv")
    assert (refused.status, refused.json["error"]["code"]) == (2, "bad_answer")


def test_a_number_typed_against_a_note_is_the_amount_used(imports):
    text = HEAD + "2025-03-01,东坡,尿素,46%,100,退货2袋\n"
    first = imports(text, name="台账.csv")
    assert imports(text, first.path, "--answers", first.json["queries"], name="台账.csv").queried == {"F2"}
    later = imports(text, first.path, "--answers", answered(first, {"F2": 20}), name="台账.csv")
    assert later.rows("fertiliser", "amount", "unit", "note") == [(20, "kg", "退货2袋")]


def test_a_query_list_is_no_ledger_and_a_ledger_no_list(imports):
    first = imports(LEDGER)
    assert "--answers" in imports(Path(answered(first, {"E4": 50}))).json["error"]["message"]
    assert (
        imports(LEDGER, first.path, "--answers", LEDGERS / "a_ledger_clean.xlsx").json["error"]["code"]
        == "foreign_file"
    )


@pytest.mark.parametrize("suffix", [".yaml", ".xlsx"])
def test_a_new_version_replaces_its_own_values_and_keeps_typed_ones(imports, run, tmp_path, suffix):
    first = imports(LEDGER, name="台账.csv")
    study = tmp_path / f"typed{suffix}"
    run("convert", retyped(first, "n: 0.15", "n: 0.17"), study, "--lang", "en", *["--rows", 3] * (suffix == ".xlsx"))
    later = imports(LEDGER.replace("适量", "80").replace("1200", "1250"), study, name="台账.csv")
    assert later.rows("fertiliser", "amount", "n") == [(100, 0.46), (1250, 0.46), (80, 0.17)]
    assert {one["cell"] for one in later.json["findings"] if one["code"] == "differs"} == {"D4"}


def test_a_typed_unit_stays_with_its_amount(imports):
    first = imports(LEDGER, name="台账.csv")
    study = retyped(first, "amount: 1200, unit: kg", "amount: 1200, unit: 斤")
    later = imports(LEDGER.replace("1200", "1250"), study, name="台账.csv")
    assert later.rows("fertiliser", "amount", "unit")[1] == (1200, "斤")
    assert "E3" in later.warned


def test_a_corrected_id_keeps_its_row(imports):
    text = "果园编号,乡镇,面积(亩),产量(t)\nA,甲,10,20\nB,甲,11,21\nB,乙,12,22\n"
    first = imports(text, "citrus", name="果园.csv")
    study = retyped(first, "town: 乙", "town: 乙, variety: 胡柚")
    later = imports(text.replace("B,乙", "C,乙"), study, name="果园.csv")
    assert later.rows("orchards", "id", "variety") == [("A", None), ("B", None), ("C", "胡柚")]
    assert (later.json["added"], later.json["removed"]) == ({}, 0)


def test_the_trace_does_not_credit_the_ledger_with_a_typed_value(imports, run):
    study = retyped(imports(LEDGER.replace("适量", "80"), name="台账.csv"), "amount: 1200", "amount: 1100")
    typed = []
    for row in (1, 2):
        step = run("trace", study, f"af.fertiliser.amount[{row}]", "--json", "--lang", "en").json["trace"]
        typed.append(any("not the ledger's" in remark for remark in step["remarks"]))
        assert step["remarks"][-2].endswith(("¦ 100", "¦ 1200"))
    assert typed == [False, True]


def test_one_id_is_every_rows_evidence(imports):
    first = imports(LEDGER, "agrifood", "--evidence", "E1", name="台账.csv")
    again = imports(LEDGER, first.path, "--evidence", "E1", name="台账.csv")
    assert again.rows("fertiliser", "evidence") == [("E1",)] * 3
    assert again.rows("evidence", "id", "document", "custodian") == [("E1", "台账.csv", None)]


def inputs_only(path):
    """Formulas take most of LibreOffice's time, and no input has one."""
    worked = re.compile(rb"<c [^>]*><f[ >].*?</c>|<conditionalFormatting.*</conditionalFormatting>", re.DOTALL)
    parts = unpack(bare(path, path.with_name("bare.xlsx")).read_bytes())
    sheets = {name: worked.sub(b"", part) for name, part in parts.items() if name.startswith("xl/worksheets/sheet")}
    path.write_bytes(pack(parts | sheets, compress=False))
    return path


@pytest.mark.parametrize(
    ("name", "standard", "lang"),
    [("a_ledger", "agrifood", "en"), ("d_orchards", "citrus", "zh"), ("e_pp", "polypropylene", "en")],
)
def test_a_value_is_still_the_ledgers_after_a_spreadsheet_has_saved_it(imports, office, tmp_path, name, standard, lang):
    changes = {"plots": []} if standard == "agrifood" else {}
    first = imports(LEDGERS / f"{name}_messy.xlsx", standard, "--lang", lang, suffix=".xlsx", **changes)
    study = cfp_xl.load(office.save(inputs_only(first.path), tmp_path / "saved.xlsx", [], recalculate=False))
    cells = [
        (origin, table.input_of(id), cell)
        for table in study.standard.tables
        for row in study.rows(table)
        if (origin := Origin.read(row.pop("origin", None)))
        for id, cell in row.items()
    ]
    assert len(cells) > 100
    assert [(column.id, cell) for origin, column, cell in cells if not origin.gave(column, cell)] == []


def test_a_corrected_heading_replaces_what_the_ledger_gave(imports):
    study = retyped(imports(LEDGER, name="台账.csv"), "amount: 1200", "amount: 1100")
    later = imports(LEDGER.replace("（kg）", "（斤）"), study, name="台账.csv")
    assert later.rows("fertiliser", "amount", "unit")[:2] == [(100, "斤"), (1100, "kg")]
    assert {"E2", "E3"} <= later.warned


ONE = "日期,地块,品名,用量,单位\n2025-03-01,东坡,尿素,{},kg\n"
MONTHS = "项目,单位,1月,2月{}\n丙烯,t,10,11{}\n"


@pytest.mark.parametrize(
    ("standard", "old", "new", "table", "amount"),
    [
        ("agrifood", ONE.format(100), ONE.format(90), "fertiliser", 90),
        ("polypropylene", MONTHS.format("", ""), MONTHS.format(",3月", ",12"), "materials", 33),
    ],
)
def test_a_ledger_corrected_throughout_is_never_counted_twice_unseen(imports, standard, old, new, table, amount):
    first = imports(old, standard, name="台账.csv")
    same_name, other_name = imports(new, first.path, name="台账.csv"), imports(new, first.path, name="二车间.csv")
    assert (same_name.rows(table, "amount"), len(other_name.rows(table))) == ([(amount,)], 2)
    for outcome in (same_name, other_name):
        assert "imported_before" in {one["code"] for one in outcome.json["findings"]}


@pytest.mark.parametrize("held", ["适量", ""])
def test_an_answer_stays_when_the_ledger_comes_again_without_its_list(imports, held):
    first = imports(ONE.format(held), name="台账.csv")
    listed = answered(first, {"D2": 100})
    second = imports(ONE.format(held), first.path, "--answers", listed, name="台账.csv")
    assert imports(ONE.format(held), second.path, name="台账.csv").rows("fertiliser", "amount") == [(100,)]
    assert imports(ONE.format(held).replace("kg", "斤"), first.path, "--answers", listed, name="台账.csv").status == 2
