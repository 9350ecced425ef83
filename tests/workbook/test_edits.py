"""What a user does to a workbook, done in LibreOffice. The sheet then agrees with `calc`, or gives no result."""

from dataclasses import replace

import pytest

import cfp_xl
from cfp_xl.model.standard import Sheet
from tests import studies
from tests.engines.formualizer_engine import Formualizer
from tests.workbooks import located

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
    "an empty row inserted": ([("insert_row", "af.fertiliser.name", 2)], TEA),
    "rows sorted": ([("sort", "af.fertiliser.amount", False), ("sort", "af.machines.stage", True)], TEA),
    "a sheet renamed": (
        [("rename", "af.plots.id", "Bob's 地块 2"), ("rename", "agrifood_b9_fertilisers.name", "B9")],
        TEA,
    ),
    "a column inserted and used": (
        [("insert_column", "af.packaging.amount"), ("insert_column", "af.packaging.emissions")],
        TEA,
    ),
    "an input that is a formula": ([("formula", "af.packaging.amount", 2, "=300+400")], WITH_PAPER),
    "a total under a computed column": ([("formula", "af.packaging.emissions", 15, "=5000+5000")], TEA),
    "a subtotal on an inserted row": (
        [("insert_row", "af.packaging.name", 3), ("set", "af.packaging.emissions", 3, 10000)],
        TEA,
    ),
    "spaces in an empty row": ([("set", "af.packaging.name", 8, "  ")], TEA),
}
FAULTY = {
    "a blank": ([("set", "af.fertiliser.amount", 2, None)], "required", "施肥!F7"),
    "text": ([("set", "af.fertiliser.amount", 2, "四吨")], "not_a_number", "施肥!F7"),
    "a truth value": ([("formula", "af.fertiliser.amount", 2, "=TRUE()")], "not_a_number", "施肥!F7"),
    "an error value": ([("formula", "af.fertiliser.amount", 2, "=1/0")], "error_value", "施肥!F7"),
    "an unknown unit": ([("set", "af.machines.unit", 3, "mWh")], "unknown_unit", "加工与包装耗能!E8"),
    "its plot deleted": ([("delete_row", "af.plots.id", 1)], "unknown_reference", "施肥!A6"),
    "a blank on Study": ([("set", "af.study.raw_kg", 0, None)], "required", "研究!B12"),
}
DAMAGED = {
    "data past the last row": (paper(20), WITH_PAPER),
    "data on the closing row": (paper(15), WITH_PAPER),
    "data on an inserted row": ([("insert_row", "af.packaging.name", 2), *paper(2)], WITH_PAPER),
    "a row cut and pasted": ([("move", f"af.packaging.{column}", 4, 6) for column in ("name", "amount", "unit")], TEA),
}


@pytest.fixture
def edited(workbook, office, tmp_path):
    """The edited file, and what its sheets show in LibreOffice."""

    def edit(edits, example="tea"):
        path = office.save(workbook(example), tmp_path / "edited.xlsx", edits)
        return path, located(path)

    return edit


def headline_on_results(file, prefix="af"):
    return file.cells(file.place(f"{prefix}.sheet.results").sheet).at(4, 3).value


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
    assert (code, cell) in {(one.code, one.cell) for one in result.problems if one.severity == "error"}
    assert result.results.isna().all()
    assert headline_on_results(file) == "—"
    sheet, address = cell.split("!")
    said = [found.value for row in file.cells(sheet).rows.values() for found in row.values()]
    assert any(str(words).startswith("错误 · " if sheet == "研究" else f"错误 {address} ") for words in said)


@pytest.mark.parametrize("edit", DAMAGED)
def test_a_damaged_row_is_never_dropped(edit, edited, run, tmp_path):
    edits, footprint = DAMAGED[edit]
    path, file = edited(edits)
    result = cfp_xl.load(path).calculate()
    assert result.headline == pytest.approx(footprint, rel=1e-9)
    if edit != "a row cut and pasted":
        assert headline_on_results(file) == "—"
        assert "needs_convert" in set(result.findings.code)
    # LibreOffice's references follow a move, where Excel's break.
    assert headline_on_results(file) in ("—", pytest.approx(footprint, rel=1e-9))
    assert run("convert", path, tmp_path / "mended.xlsx").status == 0
    assert headline_on_results(located(tmp_path / "mended.xlsx")) == pytest.approx(footprint, rel=1e-9)


@pytest.mark.parametrize(
    ("edits", "footprint"),
    [
        SOUND["a row typed in after a gap"],
        SOUND["a row deleted"],
        SOUND["rows sorted"],
        SOUND["a sheet renamed"],
        (FAULTY["text"][0], "—"),
        (DAMAGED["data on an inserted row"][0], "—"),
    ],
)
def test_the_macro_workbook_after_an_edit(edits, footprint, workbook, office, tmp_path):
    path = office.save(workbook("tea", ".xlsm"), tmp_path / "edited.xlsm", edits, recalculate=False)
    shown = Formualizer(path).value(located(path).place("af.sheet.results").sheet, 4, 3)
    assert shown == (footprint if footprint == "—" else pytest.approx(footprint, rel=1e-9))


def test_data_between_two_stacked_tables_belongs_to_the_upper(edited):
    row = [("set", f"pp.releases.{id}", 16, value) for id, value in (("name", "CH4"), ("amount", 10), ("unit", "t"))]
    path, file = edited(row, "pp-plant")
    process = studies.expected("pp-plant")["results"]["process"]
    assert cfp_xl.load(path).calculate().results["process"] == pytest.approx(process + 10 * 27.9)
    assert headline_on_results(file, "pp") == "—"


def test_tables_are_found_however_a_file_stacks_them(tmp_path):
    study = studies.study_of(studies.document("pp-plant"))
    stacked = replace(study.standard, sheets=[Sheet(study.standard.title, tuple(study.standard.tables))])
    cfp_xl.save(replace(study, standard=stacked), tmp_path / "stacked.xlsx", rows=2)
    footprint = studies.expected("pp-plant")["results"]["footprint"]
    assert cfp_xl.load(tmp_path / "stacked.xlsx").calculate().headline == pytest.approx(footprint)


def test_a_factor_that_is_deleted_is_not_read_as_zero(edited):
    path, file = edited(
        [
            ("unlock", "agrifood_b9_fertilisers.value"),
            ("set", "agrifood_b9_fertilisers.value", 2, None),
            ("unlock", "agrifood_b8_packaging.value"),
            ("set", "agrifood_b8_packaging.value", 4, None),
        ]
    )
    assert headline_on_results(file) == "—"
    with pytest.raises(cfp_xl.UnusableError, match="包装纸"):
        cfp_xl.load(path)


def test_a_workbook_calculates_with_its_own_factor_sheets(edited):
    path, file = edited([("unlock", "agrifood_b8_packaging.value"), ("set", "agrifood_b8_packaging.value", 4, 1.14)])
    result = cfp_xl.load(path).calculate()
    assert result.headline == pytest.approx(TEA + 600 / 15000) == headline_on_results(file)
    (warning,) = result.findings.query("code == 'edited_factor'").message
    assert "包装纸" in warning


def test_a_deleted_input_column_is_refused(edited):
    path, file = edited([("delete_column", "af.packaging.unit")])
    assert headline_on_results(file) != pytest.approx(TEA)
    with pytest.raises(cfp_xl.UnusableError, match=r"af\.packaging\.unit"):
        cfp_xl.load(path)


def test_one_orchards_error_leaves_the_others_their_grades(edited):
    path, file = edited([("set", "ci.energy.unit", 4, "桶")], "citrus")
    span = file.place("ci.orchards.grade")
    assert [file.cells(span.sheet).at(span.first + row, span.column).value for row in range(1, 5)] == [
        "三级",
        "未评级",
        "二级",
        "四级",
    ]
    assert cfp_xl.load(path).calculate().rows["orchards"].rating.fillna(0).tolist() == [3, 0, 2, 4]


def test_written_figures_show_when_they_are_stale(edited):
    for edits, word in ((SOUND["rows sorted"][0], pytest.approx(69.9350186924)), (paper(9), "已过期")):
        _, file = edited(edits)
        assert file.cells(file.place("af.sheet.departures").sheet).at(5, 6).value == word


def test_a_truth_value_says_whether_cover_is_perennial(edited):
    chosen = [str(row["perennial"]).upper() for row in studies.document("citrus")["ground_cover"]]
    edits = [("formula", "ci.ground_cover.perennial", row, f"={truth}()") for row, truth in enumerate(chosen, 1)]
    path, file = edited(edits, "citrus")
    per_ha = pytest.approx(studies.expected("citrus")["results"]["per_ha"])
    assert (cfp_xl.load(path).calculate().headline, headline_on_results(file, "ci")) == (per_ha, per_ha)
