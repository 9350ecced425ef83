"""What a user does to a workbook, done in LibreOffice. The sheet then agrees with `calc`, or gives no result."""

from pathlib import Path

import openpyxl
import pytest

import cfp_xl
from tests import studies
from tests.engines.formualizer_engine import Formualizer
from tests.engines.office import bare
from tests.workbooks import located, verify

RELEASED = Path(__file__).parent.parent / "released" / "0.1.0"
TEA = studies.expected("tea")["results"]["footprint"]
# 100 kg more of wrapping paper at 0.14, over 15,000 kg of tea.
WITH_PAPER = TEA + 100 * 0.14 / 15000
# Without the 15 kg of tape at 2.77.
WITHOUT_TAPE = TEA - 15 * 2.77 / 15000


def paper(row):
    return [
        ("set", f"af.packaging.{column}", row, value)
        for column, value in (("name", "包装纸"), ("amount", 100), ("unit", "kg"))
    ]


PAPER = WITH_PAPER - TEA
TIDYING = [
    ("insert_row", "af.fertiliser.name", 2),
    ("sort", "af.fertiliser.amount", False),
    ("sort", "af.machines.stage", True),
    ("filter", "af.field_energy.use", "灌溉"),
    ("rename", "af.plots.id", "Bob's 地块 2"),
    ("rename", "agrifood_b9_fertilisers.name", "B9"),
    ("insert_column", "af.packaging.amount"),
    ("insert_column", "af.packaging.emissions"),
    ("formula", "af.packaging.emissions", 16, "=5000+5000"),
    ("insert_row", "af.pesticides.name", 2),
    ("set", "af.pesticides.emissions", 2, 10000),
    ("set", "af.packaging.name", 8, "  "),
]
# Each is done on top of those before it, and adds so much to the footprint.
SOUND = {
    "a row typed in after a gap": (paper(9), PAPER),
    "a block pasted": ([*paper(10), *paper(11), *paper(12)], 3 * PAPER),
    "an amount dragged to a free column, and typed again": (
        [("move", "af.packaging.amount", 2, 0, 80), ("set", "af.packaging.amount", 2, 700)],
        PAPER,
    ),
    "an amount cut to another sheet, and typed again": (
        [("move", "af.packaging.amount", 10, 60, 0, "af.sheet.equations"), ("set", "af.packaging.amount", 10, 200)],
        PAPER,
    ),
    "an input that is a formula": ([("formula", "af.packaging.amount", 11, "=150+50")], PAPER),
    "a row's inputs cut and pasted": (
        [("move", f"af.packaging.{column}", 12, 1, 0) for column in ("name", "amount", "unit")],
        0,
    ),
    "a whole row cut and pasted": ([("move_row", "af.packaging.name", 9, 6)], 0),
    "a row deleted": ([("delete_row", "af.packaging.name", 4)], WITHOUT_TAPE - TEA),
    "a row inserted, and mended as its message says": (
        [("insert_row", "af.packaging.name", 3), ("copy_row", "af.packaging.name", 2, 3), *paper(3)],
        PAPER,
    ),
}
FAULTY = {
    "a blank": ([("set", "af.fertiliser.amount", 1, None)], "required", "施肥!G6"),
    "text": ([("set", "af.fertiliser.amount", 2, "四吨")], "not_a_number", "施肥!G7"),
    "text for a share": ([("set", "af.fertiliser.n", 2, "15 %")], "not_a_number", "施肥!I7"),
    "a truth value": ([("formula", "af.fertiliser.amount", 3, "=TRUE()")], "not_a_number", "施肥!G8"),
    "an error value": ([("formula", "af.fertiliser.amount", 4, "=1/0")], "error_value", "施肥!G9"),
    "an unknown unit": ([("set", "af.machines.unit", 3, "mWh")], "unknown_unit", "加工与包装耗能!F8"),
    "a choice in other words": ([("set", "af.machines.stage", 1, "processing")], "unknown_choice", "加工与包装耗能!B6"),
    "its plot deleted": ([("delete_row", "af.plots.id", 1)], "unknown_reference", "施肥!B6"),
    "cells shifted down": ([("shift_down", "af.packaging.amount", 2)], "required", "包装材料!C7"),
    "cells shifted up": ([("shift_up", "af.packaging.amount", 2)], "required", "包装材料!C9"),
    "a sum under the amounts": ([("formula", "af.packaging.amount", 6, "=SUM(C6:C9)")], "required", "包装材料!B11"),
    "a blank on Study": ([("set", "af.study.raw_kg", 0, None)], "required", "研究!B12"),
    "a field of Study dragged aside, and typed again": (
        [("move", "af.study.product_kg", 0, 0, 8), ("set", "af.study.raw_kg", 1, 30000)],
        "name_moved",
        "研究!B13",
    ),
}
# LibreOffice's Undo leaves the first one's number format, and the formulas that followed the second one's name.
LASTING = ("a truth value", "a field of Study dragged aside, and typed again")
# The faults that share a file when `calc` reads them, since none hides another.
TOGETHER = (
    ("a blank", "text", "a truth value", "an error value", "a sum under the amounts", "a blank on Study"),
    ("text for a share", "an unknown unit", "cells shifted down", "a field of Study dragged aside, and typed again"),
    ("its plot deleted", "a choice in other words", "cells shifted up"),
)
# With the cell that the sheet names. Each adds 100 kg of paper.
DAMAGED = {
    "a row pasted as values, and its amount changed": (
        [("paste_values", "af.packaging.name", 2), ("set", "af.packaging.amount", 2, 700)],
        "B7",
    ),
    "data on an inserted row": ([("insert_row", "af.packaging.name", 3), *paper(3)], "B8"),
    "data on the row after the table": (paper(15), "D20"),
    "data past the last row": (paper(20), "D25"),
}


@pytest.fixture
def edited(workbook, office, tmp_path):
    """The edited file, and what its sheets show in LibreOffice."""

    def edit(edits, example="tea"):
        path = office.save(bare(workbook(example), tmp_path / "bare.xlsx"), tmp_path / "edited.xlsx", edits)
        return path, located(path)

    return edit


def headline_on_results(file, prefix="af"):
    return file.cells(file.place(f"{prefix}.sheet.results").sheet).at(4, 3).value


def caveat(file):
    """The line under the headline."""
    return file.cells(file.place("af.sheet.results").sheet).at(5, 0).value


def assert_sound(path, footprint):
    result = cfp_xl.load(path).calculate()
    assert result.headline == pytest.approx(footprint, rel=1e-9)
    assert not {"needs_convert", "edited_factor"} & set(result.findings.code)


def test_ordinary_edits(workbook, office, tmp_path):
    path, footprint = tmp_path / "edited.xlsx", TEA
    after_each = office.try_out(workbook("tea"), *(edits for edits, _added in SOUND.values()), target=path)
    for (edit, (_edits, added)), shown in zip(SOUND.items(), after_each, strict=True):
        footprint += added
        assert shown("结果", 4, 3) == pytest.approx(footprint, rel=1e-9), edit
    assert_sound(path, footprint)


def test_tidying_changes_nothing(edited):
    path, file = edited(TIDYING)
    assert headline_on_results(file) == pytest.approx(TEA, rel=1e-9)
    assert_sound(path, TEA)


def each_alone(office, path, cases):
    """What the sheets show after each case's edits. Undoing them gives the result back."""
    undoable = [name for name in cases if name not in LASTING]
    *after_each, undone = office.try_out(path, *(["undo", *cases[name][0]] for name in undoable), ["undo"])
    assert undone("结果", 4, 3) == pytest.approx(TEA, rel=1e-9)
    yield from zip(undoable, after_each, strict=True)
    yield from ((name, *office.try_out(path, cases[name][0])) for name in cases if name in LASTING)


def test_a_fault_names_its_cell_and_withholds_the_headline(workbook, office):
    for fault, shown in each_alone(office, workbook("tea"), FAULTY):
        sheet, address = FAULTY[fault][2].split("!")
        assert shown("结果", 4, 3) == "—", fault
        status = shown(sheet, int(address[1:]) - 1, 3 if sheet == "研究" else 0)
        assert status.startswith(f"错误 {address} "), fault
        assert "错误" in shown("结果", 5, 0), fault


@pytest.mark.parametrize("faults", TOGETHER)
def test_calc_names_the_same_cells(faults, edited):
    assert {fault for group in TOGETHER for fault in group} == set(FAULTY)
    path, _file = edited([edit for fault in faults for edit in FAULTY[fault][0]])
    result = cfp_xl.load(path).calculate()
    assert {FAULTY[fault][1:] for fault in faults} <= {(found.code, found.cell) for found in result.errors}
    assert result.results.isna().all()


def test_a_damaged_row_withholds_the_headline(workbook, office):
    for damage, shown in each_alone(office, workbook("tea"), DAMAGED):
        assert shown("结果", 4, 3) == "—", damage
        assert f"包装材料 · 错误 {DAMAGED[damage][1]} " in shown("结果", 5, 0), damage
        assert "cfp-xl" not in shown("结果", 5, 0)


def test_a_damaged_row_is_never_dropped(edited, run, tmp_path):
    # From the foot of the sheet up, so that the inserted row moves none that is yet to be edited.
    order = sorted(DAMAGED.values(), key=lambda damage: -int(damage[1][1:]))
    path, _file = edited([edit for edits, _cell in order for edit in edits])
    footprint = pytest.approx(TEA + len(DAMAGED) * PAPER, rel=1e-9)
    assert cfp_xl.load(path).calculate().headline == footprint
    assert run("convert", path, tmp_path / "mended.xlsx").status == 0
    assert headline_on_results(located(tmp_path / "mended.xlsx")) == footprint


@pytest.mark.parametrize(
    ("edits", "footprint"),
    [([*paper(9), *TIDYING], WITH_PAPER), (FAULTY["text"][0], "—"), (DAMAGED["data on an inserted row"][0], "—")],
)
def test_the_macro_workbook_after_an_edit(edits, footprint, workbook, office, tmp_path):
    source = bare(workbook("tea", ".xlsm"), tmp_path / "bare.xlsm")
    path = office.save(source, tmp_path / "edited.xlsm", edits, recalculate=False)
    shown = Formualizer(path).value(located(path).place("af.sheet.results").sheet, 4, 3)
    assert shown == (footprint if footprint == "—" else pytest.approx(footprint, rel=1e-9))


def test_a_table_that_excel_has_grown(workbook, office, tmp_path):
    """Excel extends the Table and fills its calculated columns. It leaves the columns' names as they were."""
    book = openpyxl.load_workbook(workbook("tea"))
    sheet = book["包装材料"]
    (table,) = sheet.tables.values()
    row = int(table.ref.rpartition(":")[2].lstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ")) + 1
    table.ref = table.autoFilter.ref = table.ref.removesuffix(str(row - 1)) + str(row)
    for at, column in enumerate(table.tableColumns, 1):
        if column.calculatedColumnFormula is not None:
            sheet.cell(row, at, f"={column.calculatedColumnFormula.attr_text}")
    sheet[f"B{row}"], sheet[f"C{row}"], sheet[f"D{row}"] = "包装纸", 100, "kg"
    book.save(tmp_path / "grown.xlsx")
    path = office.save(tmp_path / "grown.xlsx", tmp_path / "calculated.xlsx")
    assert cfp_xl.load(path).calculate().headline == pytest.approx(WITH_PAPER) == headline_on_results(located(path))
    assert verify(path).findings == []


def test_layout_1s_stacked_tables_are_still_read(office, tmp_path):
    row = [("set", f"pp.releases.{id}", 5, value) for id, value in (("name", "CH4"), ("amount", 10), ("unit", "t"))]
    path = office.save(RELEASED / "pp-plant.xlsx", tmp_path / "edited.xlsx", row)
    process = studies.expected("pp-plant")["results"]["process"]
    assert cfp_xl.load(path).calculate().results["process"] == pytest.approx(process + 10 * 27.9)


def test_a_factor_that_is_deleted_is_not_read_as_zero(edited):
    path, file = edited(
        [
            ("set", "agrifood_b9_fertilisers.value", 2, None),
            ("set", "agrifood_b8_packaging.value", 4, None),
        ]
    )
    assert headline_on_results(file) == "—"
    with pytest.raises(cfp_xl.UnusableError, match="包装纸"):
        cfp_xl.load(path)


def test_a_workbook_calculates_with_its_own_factor_sheets(edited):
    path, file = edited([("set", "agrifood_b8_packaging.value", 4, 1.14)])
    result = cfp_xl.load(path).calculate()
    assert result.headline == pytest.approx(TEA + 600 / 15000) == headline_on_results(file)
    (warning,) = result.findings.query("code == 'edited_factor'").message
    assert "包装纸" in warning


@pytest.mark.parametrize("column", ["af.packaging.unit", "af.fertiliser.method", "af.packaging.origin"])
def test_a_deleted_column_withholds_the_headline_and_says_so(column, edited):
    path, file = edited([("delete_column", column)])
    assert headline_on_results(file) == "—"
    assert "Ctrl+Z" in caveat(file)
    with pytest.raises(cfp_xl.UnusableError, match=column):
        cfp_xl.load(path)


def test_one_orchards_error_leaves_the_others_their_grades(edited):
    path, file = edited([("set", "ci.energy.unit", 4, "桶")], "citrus")
    span = file.place("ci.orchards.grade_number")
    assert [file.cells(span.sheet).at(span.first + row, span.column).value for row in range(1, 5)] == [3, 0, 2, 4]
    assert cfp_xl.load(path).calculate().rows["orchards"].rating.fillna(0).tolist() == [3, 0, 2, 4]


def test_written_figures_show_when_they_are_stale(workbook, office):
    sorted_only, changed = office.try_out(workbook("tea"), [("sort", "af.fertiliser.amount", False)], paper(9))
    assert (sorted_only("偏离", 5, 6), changed("偏离", 5, 6)) == (pytest.approx(69.9350186924), "已过期")
