"""Importing into a workbook keeps the user's own sheets, columns and formulas."""

from pathlib import Path

import pytest

from cfp_xl.locale.text import Text
from cfp_xl.model.formula import name_of
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import graft, names
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.patch import Patch
from tests import studies
from tests.engines.office import bare
from tests.ledger.conftest import answered

RELEASED = Path(__file__).parents[1] / "released" / "0.1.0"
ROWS = "".join(f"2025-03-{day:02},GY1,尿素,{day},领料出库\n" for day in range(1, 21))
LEDGER = "日期,果园,品名,数量(kg),业务类型\n" + ROWS
FERTILISER, OWN_COLUMN = "ci.fertiliser", 150
HEADLINE = name_of(REGISTRY.find("citrus").outline.headline)


def with_own_cells(source, path, table=FERTILISER):
    """A column of formulas beside the fertilisers, and a formula in place of the first one's amount."""
    file = Located(source, REGISTRY)
    patch, grid = Patch(file), file.grid(table)
    first, amount = grid.rows[0], file.cells(grid.sheet).at(grid.rows[0], grid.columns["amount"]).value
    patch.put(grid.sheet, first, grid.columns["amount"], Shown(f"{amount / 2}*2", amount))
    for row in grid.rows:
        patch.put(grid.sheet, row, OWN_COLUMN, Shown(f"ROW(A{row + 1})", row + 1.0))
    path.write_bytes(patch.to_bytes())
    return path


@pytest.mark.parametrize("layout", [1, 2])
def test_the_user_s_cells_stay_and_the_copy_verifies(imports, run, workbook, tmp_path, layout):
    source = with_own_cells(RELEASED / "citrus.xlsx" if layout == 1 else workbook("citrus"), tmp_path / "own.xlsx")
    outcome = imports(LEDGER, source, suffix=".xlsx")
    file, direct = Located(outcome.path, REGISTRY), imports(LEDGER, studies.EXAMPLES["citrus"])
    grid = file.grid(FERTILISER)
    cells = file.cells(grid.sheet)
    assert (outcome.status, file.layout_number) == (0, layout)
    assert cells.at(grid.rows[0], grid.columns["amount"]).formula.endswith("*2")
    assert cells.at(grid.rows[-1], OWN_COLUMN).formula == f"ROW(A{grid.rows[-1] + 1})"
    assert file.named(HEADLINE).value == pytest.approx(direct.study.calculate().headline)
    assert run("verify", outcome.path).status == 0


def test_an_own_sheet_stays_through_a_round_of_answers(imports, run, office, workbook, tmp_path):
    def draw(book, canvas):
        canvas.put(0, 0, Shown(f"{HEADLINE}*2", 0.0))

    file = Located(workbook("citrus"), REGISTRY)
    patch = Patch(file.reopened(graft.add_sheet(file, Text("我的", "我的"), "own", draw)))
    # Without our name on it, the sheet is the user's.
    patch.define(names.anchor("own"), None)
    (source := tmp_path / "own.xlsx").write_bytes(patch.to_bytes())
    ledger = LEDGER.replace("领料出库", "委外", 3)
    first = imports(ledger, source, suffix=".xlsx", name="台账.csv")
    saved = office.save(bare(first.path, tmp_path / "bare.xlsx"), tmp_path / "saved.xlsx")
    assert Located(saved, REGISTRY).cells("我的").at(0, 0).value == pytest.approx(2 * first.study.calculate().headline)
    second = imports(ledger, saved, "--answers", answered(first, {"E2": "不计"}), suffix=".xlsx", name="台账.csv")
    assert (len(first.rows("fertiliser")) - len(second.rows("fertiliser")), second.asked) == (3, set())
    assert second.study.value(second.study.standard.common.open_questions) is None
    assert run("verify", second.path).status == 0
    assert Located(second.path, REGISTRY).cells("我的").at(0, 0).formula == f"{HEADLINE}*2"


def test_a_county_s_listing_grows_with_its_orchards(imports, run, workbook):
    rows = "".join(f"N{number},10,20,100\n" for number in range(15))
    outcome = imports("果园编号,面积(亩),产量(t),柴油(L)\n" + rows, workbook("citrus", ".xlsm"), suffix=".xlsm")
    assert len(outcome.rows("orchards")) == 15 + len(studies.document("citrus")["orchards"])
    findings = run("verify", outcome.path, "--json").json["findings"]
    assert {finding["code"] for finding in findings} <= set(outcome.study.calculate().findings.code)


def test_an_earlier_layout_keeps_the_user_s_cells_through_an_open_question(imports, run, tmp_path):
    source = with_own_cells(RELEASED / "citrus.xlsx", tmp_path / "own.xlsx")
    ledger = LEDGER.replace("领料出库", "委外", 1)
    first = imports(ledger, source, suffix=".xlsx", name="台账.csv")
    result = first.study.calculate()
    assert (first.status, result.status) == (0, "draft") and "open_question" in set(result.findings.code)
    findings = run("verify", first.path, "--json").json["findings"]
    assert {finding["code"] for finding in findings} <= set(result.findings.code)
    second = imports(ledger, first.path, "--answers", answered(first, {"E2": "计入"}), suffix=".xlsx", name="台账.csv")
    assert second.study.value(second.study.standard.common.open_questions) is None
    file = Located(second.path, REGISTRY)
    grid = file.grid(FERTILISER)
    assert (file.layout_number, file.cells(grid.sheet).at(grid.rows[0], OWN_COLUMN).formula[:4]) == (1, "ROW(")


def test_an_earlier_layout_without_room_says_what_is_left_behind(run, tmp_path):
    source = with_own_cells(RELEASED / "tea.xlsx", tmp_path / "own.xlsx", "af.fertiliser")
    (ledger := tmp_path / "l.csv").write_text("日期,品名,数量(kg)\n2025-04-01,外购鲜叶,500\n", "utf-8")
    ran = run("import", ledger, "--into", source, "-o", tmp_path / "out.xlsx", "--lang", "en")
    assert "earlier layout" in ran.out and "column EU" in ran.out
