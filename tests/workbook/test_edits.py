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


SOUND = {
    "a row typed in after a gap": (paper(9), WITH_PAPER),
    "a row deleted": ([("delete_row", "af.packaging.name", 4)], WITHOUT_TAPE),
    "a row inserted, and mended as its message says": (
        [("insert_row", "af.packaging.name", 3), ("copy_row", "af.packaging.name", 2, 3), *paper(3)],
        WITH_PAPER,
    ),
    "a block pasted": ([*paper(5), *paper(6), *paper(7)], TEA + 3 * (WITH_PAPER - TEA)),
    "an amount dragged to a free column, and typed again": (
        [
            ("move", "af.packaging.amount", 2, 0, 80),
            ("set", "af.packaging.amount", 2, 700),
        ],
        WITH_PAPER,
    ),
    "an amount cut to another sheet, and typed again": (
        [("move", "af.packaging.amount", 2, 60, 0, "af.sheet.equations"), ("set", "af.packaging.amount", 2, 700)],
        WITH_PAPER,
    ),
    "a row's inputs cut and pasted": (
        [("move", f"af.packaging.{column}", 4, 2, 0) for column in ("name", "amount", "unit")],
        TEA,
    ),
    "an input that is a formula": ([("formula", "af.packaging.amount", 2, "=300+400")], WITH_PAPER),
    # None of these may change anything, so they share a file.
    "tidying": (
        [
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
        ],
        TEA,
    ),
}
FAULTY = {
    "a blank": ([("set", "af.fertiliser.amount", 2, None)], "required", "施肥!G7"),
    "text": ([("set", "af.fertiliser.amount", 2, "四吨")], "not_a_number", "施肥!G7"),
    "text for a share": ([("set", "af.fertiliser.n", 2, "15 %")], "not_a_number", "施肥!I7"),
    "a truth value": ([("formula", "af.fertiliser.amount", 2, "=TRUE()")], "not_a_number", "施肥!G7"),
    "an error value": ([("formula", "af.fertiliser.amount", 2, "=1/0")], "error_value", "施肥!G7"),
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
# What `calc` makes of each, and the cell that the sheet names.
DAMAGED = {
    "data past the last row": (paper(20), WITH_PAPER, "D25"),
    "data on the row after the table": (paper(15), WITH_PAPER, "D20"),
    "data on an inserted row": ([("insert_row", "af.packaging.name", 2), *paper(2)], WITH_PAPER, "B7"),
    "a row pasted as values, and its amount changed": (
        [("paste_values", "af.packaging.name", 2), ("set", "af.packaging.amount", 2, 700)],
        WITH_PAPER,
        "B7",
    ),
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


@pytest.mark.parametrize("edit", SOUND)
def test_an_ordinary_edit(edit, edited):
    edits, footprint = SOUND[edit]
    path, file = edited(edits)
    result = cfp_xl.load(path).calculate()
    assert result.headline == pytest.approx(footprint, rel=1e-9)
    assert headline_on_results(file) == pytest.approx(footprint, rel=1e-9)
    assert not {"needs_convert", "edited_factor"} & set(result.findings.code)


@pytest.mark.parametrize("edit", FAULTY)
def test_a_fault_names_its_cell_and_withholds_the_headline(edit, edited):
    edits, code, cell = FAULTY[edit]
    path, file = edited(edits)
    result = cfp_xl.load(path).calculate()
    assert (code, cell) in {(found.code, found.cell) for found in result.problems if found.severity == "error"}
    assert result.results.isna().all()
    assert headline_on_results(file) == "—"
    sheet, address = cell.split("!")
    said = [found.value for row in file.cells(sheet).rows.values() for found in row.values()]
    assert any(str(words).startswith(f"错误 {address} ") for words in said)
    assert "错误" in caveat(file)


@pytest.mark.parametrize("edit", DAMAGED)
def test_a_damaged_row_is_never_dropped(edit, edited, run, tmp_path):
    edits, footprint, cell = DAMAGED[edit]
    path, file = edited(edits)
    assert cfp_xl.load(path).calculate().headline == pytest.approx(footprint, rel=1e-9)
    assert headline_on_results(file) == "—"
    assert f"包装材料 · 错误 {cell} " in caveat(file)
    assert "cfp-xl" not in caveat(file)
    assert run("convert", path, tmp_path / "mended.xlsx").status == 0
    assert headline_on_results(located(tmp_path / "mended.xlsx")) == pytest.approx(footprint, rel=1e-9)


@pytest.mark.parametrize(
    ("edits", "footprint"),
    [
        SOUND["a row typed in after a gap"],
        SOUND["tidying"],
        (FAULTY["text"][0], "—"),
        (DAMAGED["data on an inserted row"][0], "—"),
    ],
)
def test_the_macro_workbook_after_an_edit(edits, footprint, workbook, office, tmp_path):
    path = office.save(
        bare(workbook("tea", ".xlsm"), tmp_path / "bare.xlsm"), tmp_path / "edited.xlsm", edits, recalculate=False
    )
    shown = Formualizer(path).value(located(path).place("af.sheet.results").sheet, 4, 3)
    assert shown == (footprint if footprint == "—" else pytest.approx(footprint, rel=1e-9))


def test_a_whole_row_that_is_cut_and_pasted(edited):
    path, file = edited([("move_row", "af.packaging.name", 2, 8)])
    assert cfp_xl.load(path).calculate().headline == pytest.approx(TEA) == headline_on_results(file)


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


def test_written_figures_show_when_they_are_stale(edited):
    for edits, word in (
        ([("sort", "af.fertiliser.amount", False)], pytest.approx(69.9350186924)),
        (paper(9), "已过期"),
    ):
        _, file = edited(edits)
        assert file.cells(file.place("af.sheet.departures").sheet).at(5, 6).value == word
