import hashlib
import random
from dataclasses import replace
from types import SimpleNamespace

import openpyxl
import pytest
from pyopenvba import ExcelFile

import cfp_xl
from cfp_xl.audit import macro_check, number_formats
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.package import pack, unpack
from cfp_xl.workbook.patch import Patch
from cfp_xl.workbook.sheet_xml import Found
from cfp_xl.workbook.spans import Span, address
from tests import studies, tampering
from tests.audit.documented import SUFFIXES
from tests.engines.office import bare
from tests.workbooks import located, verify


@pytest.mark.parametrize(
    ("tamper", "count"), [(tampering.of_formulas, 90), (tampering.of_values, 40), (tampering.of_factors, 40)]
)
@pytest.mark.parametrize("example", SUFFIXES)
def test_each_edit_is_caught_at_its_cell(example, tamper, count, tight, tmp_path):
    """510 in all. Each cell is held to the layout and the inputs, so no edit can hide or stand in for another."""
    content, cells = tamper(tight(example), random.Random(example), count)
    (path := tmp_path / f"tampered{SUFFIXES[example]}").write_bytes(content)
    checked = verify(path)
    assert checked.differs
    assert cells - {finding.cell for finding in checked.findings} == set()


def honest_edit(standard, dice):
    table = dice.choice([table for table in standard.tables if table.id != "scenarios"])
    column = dice.choice(table.inputs)
    name = f"{table.scope.prefix}.{table.id}.{column.id}"
    value = round(dice.uniform(0.1, 0.9), 3) if column.kind == "number" else dice.choice(("备注", " ", None, "kg"))
    return dice.choice(
        [
            *[("set", name, dice.randint(1, 6), value)] * 4,
            ("sort", name, dice.random() < 0.5),
            ("delete_row", name, dice.randint(2, 5)),
            ("insert_column", f"{table.scope.prefix}.{table.id}.note"),
            ("rename", name, f"表 {dice.randint(0, 10**6)}"),
        ]
    )


@pytest.mark.parametrize("example", SUFFIXES)
def test_honest_edits_raise_no_alarm(example, office, tmp_path):
    """105 in all, saved by LibreOffice."""
    dice, study = random.Random(example), studies.study_of(studies.document(example))
    edits = [honest_edit(study.standard, dice) for _ in range(35)]
    cfp_xl.save(study, roomy := tmp_path / "roomy.xlsx", rows=14)
    assert verify(office.save(roomy, tmp_path / "edited.xlsx", edits)).findings == [], edits


@pytest.mark.parametrize("suffix", [".xlsx", ".xlsm"])
def test_a_fresh_file_and_its_resave_pass(suffix, workbook, office, run, tmp_path):
    fresh = workbook("pp-plant", suffix)
    edits = [("insert_row", "pp.materials.name", 3)] * (suffix == ".xlsx")
    for path in (fresh, office.save(fresh, tmp_path / f"again{suffix}", edits, recalculate=False)):
        ran = run("verify", path, "--json")
        assert (ran.status, ran.json["findings"]) == (0, [])


def codes(path):
    return {(finding.code, finding.cell) for finding in verify(path).findings}


def cell_of(file, name, below=0):
    span = file.place(name)
    return span.sheet, span.first + below, span.column


def saved(patch, tmp_path):
    (path := tmp_path / f"patched{patch.file.path.suffix}").write_bytes(patch.to_bytes())
    return path


def with_macros_edited(source, target, added):
    with ExcelFile(source) as file:
        if added:
            file.vba_project().add_module("Mine", "attributes = 1: Beep\r\n")
        else:
            code = file.get_module("CfpFunctions")
            file.set_module("CfpFunctions", code.replace("PP_CFP = CfpCall(", "PP_CFP = 0.9 * CfpCall("))
        file.save(target)
    return target


def test_changed_words_a_changed_macro_and_a_part_that_is_not_xml(tight, tmp_path):
    file = tight("pp-plant")
    sheet, row, _ = cell_of(file, "pp.study.year")
    edits = [
        ("text_changed", cell_of(file, "pp.steam.emissions"), -5000.0),
        ("text_changed", cell_of(file, "extra_freight.value"), "g CO2e/t·km"),
        ("text_changed", (sheet, row, 0), "产量"),
        ("text_changed", ("开始", 1, 0), "ISO 14067"),
        ("text_changed", ("公式", 5, 1), "CFP = 0"),
        ("cell_added", ("结果", 60, 0), "已核查"),
    ]
    patch = Patch(file)
    for _, cell, content in edits:
        patch.put(*cell, content)
    path = with_macros_edited(saved(patch, tmp_path), tmp_path / "a.xlsm", added=False)
    parts = unpack(path.read_bytes())
    parts["xl/charts/chart1.xml"] = parts["xl/charts/chart1.xml"].replace(b"<a:t>", b"<a:t>\v")
    path.write_bytes(pack(parts))
    found = verify(path).findings
    expected = {(code, address(*cell)) for code, cell, _ in edits} | {("macro_changed", None), ("malformed_part", None)}
    assert {(finding.code, finding.cell) for finding in found} == expected
    assert {finding.code for finding in found if finding.severity != "error"} == {"cell_added"}


def test_an_added_macro(tight, tmp_path):
    path = with_macros_edited(tight("pp-plant").path, tmp_path / "a.xlsm", added=True)
    [finding] = macro_check.changed_macros(located(path))
    assert (finding.code, finding.cell) == ("macro_changed", None) and "Mine" in finding.text.en


@pytest.mark.parametrize(
    ("code", "value", "misleads"),
    [
        ("0.00;0.00", -3.0, True),
        ("-0.00", 3.0, True),
        ("#,##0,", 3000.0, True),
        ('0"0"', 3.0, True),
        (';;;"通过"', "错误", True),
        ("0.00;[Red]0.00", -3.0, False),
        ('0.00" t CO2e"', 3.0, False),
        (r'_ * #,##0.00_ ;_ * \-#,##0.00_ ;_ * "-"??_ ;_ @_ ', -3.0, False),
        ("0.00_);(0.00)", -3.0, False),
        ('[$-804]yyyy"年"m"月"', 45000.0, False),
        ("0.00E+00", 3.0, False),
    ],
)
def test_number_formats(code, value, misleads):
    file = SimpleNamespace(number_formats=[code])
    assert (number_formats.disguise(file, Found(value, None, 0), "S", 0, 0) is not None) == misleads


def test_dropping_the_other_stored_values_does_not_cover_a_false_headline(workbook, run, tmp_path):
    openpyxl.load_workbook(workbook("pp-plant")).save(emptied := tmp_path / "emptied.xlsx")
    ran = run("verify", emptied, "--lang", "en")
    assert (ran.status, "Stored values were not checked" in ran.out) == (0, True)
    patch = Patch(located(emptied))
    patch.rows("结果")[4].store(3, 2.5)
    assert codes(saved(patch, tmp_path)) == {("no_stored_values", None), ("stored_value", "结果!D5")}


def test_a_file_with_macros_that_was_calculated_without_python(workbook, office, tmp_path):
    source = bare(workbook("pp-plant", ".xlsm"), tmp_path / "bare.xlsm")
    path = office.save(source, tmp_path / "a.xlsm", [("set", "pp.steam.amount", 1, 9.0)])
    assert codes(path) == {("no_stored_values", None)}
    patch = Patch(located(path))
    patch.rows("结果")[4].store(3, 1.5)
    assert ("stored_value", "结果!D5") in codes(saved(patch, tmp_path))


def written_figure(file):
    """The row and the cell of the first one on Departures."""
    return next((row, cells[7]) for row, cells in file.cells("偏离").rows.items() if row > 4 and cells[7].formula)


def test_a_number_typed_as_a_name_and_a_formula_typed_as_an_input(resaved_citrus, run):
    ran = run("verify", resaved_citrus, "--json")
    assert (ran.status, ran.json["findings"], ran.json["input_formulas"]) == (0, [], {"耗能!E6": "=0.1+0.2"})


def test_a_sheet_renamed_without_its_names(tight, tmp_path):
    parts = unpack(tight("tea").path.read_bytes())
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(
        '<sheet name="施肥"'.encode(), '<sheet name="肥料"'.encode()
    )
    (tmp_path / "a.xlsx").write_bytes(pack(parts))
    assert ("name_broken", None) in codes(tmp_path / "a.xlsx")


def test_a_yaml_study_claims_no_check_of_formulas(run):
    ran = run("verify", studies.EXAMPLES["tea"], "--json", "--lang", "en")
    assert (ran.status, "holds only inputs" in ran.json["verdict"]) == (0, True)


def test_an_input_changed_under_the_stored_values(tight, tmp_path):
    patch = Patch(tight("pp-plant"))
    patch.put("物料", 5, 3, 30.0)
    path = saved(patch, tmp_path)
    assert {("stored_value", "结果!D5"), ("stored_value", "偏离!B3")} <= codes(path)


def test_names_that_are_shortened_moved_or_shadowed(tight, tmp_path):
    file = tight("pp-plant")
    patch, span = Patch(file), file.place("pp.materials.emissions")
    patch.define("pp.materials.emissions", Span(span.sheet, span.column, span.first + 1, span.first + 2))
    patch.define("pp.totals.water", replace(file.place("pp.totals.water"), last=90))
    patch.define("pp.study.process_t_co2", Span("研究", 20, 90, 90))
    patch.define("pp.totals.footprint", "1.5", list(file.sheets).index("结果"))
    path = saved(patch, tmp_path)
    assert {
        ("range_changed", address(span.sheet, span.first, span.column)),
        ("name_moved", address(*cell_of(file, "pp.study.process_t_co2"))),
        ("name_moved", address(*cell_of(file, "pp.totals.water"))),
        ("name_shadowed", None),
    } <= codes(path)


def test_what_is_hidden_or_disguised_and_a_written_figure_that_does_not_say_it_is_stale(tight, tmp_path):
    book, (row, written) = openpyxl.load_workbook(tight("tea").path), written_figure(tight("tea"))
    book["施肥"]["G6"], book["偏离"][f"H{row + 1}"] = 40, written.value
    book["施肥"].row_dimensions[7].hidden = True
    book["包装材料"].column_dimensions["C"].hidden = True
    book["地块"]["E6"].number_format = '"15"'
    book["结果"]["G5"] = "g CO2e/kg"
    book["结果"].row_dimensions[3].height = 1
    units = tight("tea").place("units.value")
    book[units.sheet].row_dimensions[units.first + 3].hidden = True
    book["结果"]["D5"].number_format = '"2."00'
    book.create_sheet("私账")["B2"] = 1
    book["私账"].sheet_state = "veryHidden"
    book.create_sheet("空").sheet_state = "hidden"
    book.save(tmp_path / "a.xlsx")
    expected = {
        ("hidden_row", "施肥!B7"),
        ("hidden_row", "结果!A3"),
        ("hidden_row", address(units.sheet, units.first + 2, 0)),
        ("disguised_value", "结果!D5"),
        ("hidden_sheet", "私账!B2"),
        ("disguised_value", "地块!E6"),
        ("text_changed", "结果!G5"),
        ("formula_replaced", f"偏离!H{row + 1}"),
        ("no_stored_values", None),
    }
    assert codes(tmp_path / "a.xlsx") == expected | {("hidden_column", f"包装材料!C{row}") for row in range(6, 10)}


def test_a_last_digit_may_differ_and_the_record_is_tied_to_the_file_and_its_seed(workbook, once, run, tmp_path):
    patch, pages = Patch(located(workbook("tea"))), []
    row, found = written_figure(patch.file)
    patch.put("偏离", row, 7, Shown(found.formula.replace(repr(found.value), repr(found.value + 1e-10)), found.value))
    path = saved(patch, tmp_path)
    assert run("verify", path, "--json").json["findings"] == []
    for number, seed in enumerate((1, 1, 2)):
        assert run("verify", path, "-o", tmp_path / f"{number}.html", "--seed", seed, "--sample", 3).status == 0
        pages.append((tmp_path / f"{number}.html").read_text(encoding="utf-8"))
    assert hashlib.sha256(path.read_bytes()).hexdigest() in pages[0]
    assert pages[0] == pages[1] != pages[2]
    emitting, _, others = pages[0].partition("本身不排放")
    assert emitting.count("☐") == 10 + 3
    assert "施肥!D6" in emitting
    assert "67500 kg" in others and "15000 kg" in others and "自有因子!C6" in others


@pytest.mark.parametrize("command", ["verify", "trace", "sync"])
def test_a_foreign_or_cut_file_is_refused(command, workbook, run, tmp_path):
    openpyxl.Workbook().save(tmp_path / "foreign.xlsx")
    (tmp_path / "cut.xlsx").write_bytes(workbook("pp-plant").read_bytes()[:90_000])
    assert [run(command, tmp_path / name, "--json").json["error"]["code"] for name in ("foreign.xlsx", "cut.xlsx")] == [
        "foreign_file",
        "damaged_file",
    ]
