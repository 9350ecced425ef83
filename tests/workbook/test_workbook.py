"""The rules that every generated workbook keeps."""

import re
from pathlib import Path

import openpyxl
import pytest
from openpyxl.formula import Tokenizer

from cfp_xl import standards
from cfp_xl.model.cells import CellError
from cfp_xl.model.formula import name_of
from cfp_xl.workbook import layout
from cfp_xl.workbook.package import unpack
from tests.catalogue import EQUATIONS
from tests.engines.formualizer_engine import Formualizer
from tests.workbooks import located
from tools import build

TEMPLATE = build.ROOT / "workbook" / "CFP_Template.xlsm"
# All of them are in Excel 2010, and none is volatile.
NATIVE = """ABS ADDRESS AND ATAN CHOOSE COLUMN COLUMNS COUNT COUNTA COUNTIFS DATE EXACT EXP FIND IF IFERROR INDEX INT
ISERROR ISLOGICAL ISNUMBER ISTEXT LEFT LEN LN LOWER MATCH MAX MID MIN MOD NA NOT OR POWER ROUND ROW ROWS SIGN SMALL
SUBSTITUTE SUM SUMIFS SUMPRODUCT TRIM"""


def formula_cells(file):
    return [
        found
        for sheet in file.sheets
        for row in file.cells(sheet).rows.values()
        for found in row.values()
        if found.formula
    ]


def shapes(path):
    """Each distinct formula, but for its row, as tokens."""
    distinct = {
        re.sub(r"(?<=[A-Z])[0-9]+\b", "", found.formula): found.formula for found in formula_cells(located(path))
    }
    return [(formula, Tokenizer(f"={formula}").items) for formula in distinct.values()]


def functions_in(tokens):
    return {token.value[:-1] for token in tokens if token.type == "FUNC" and token.subtype == "OPEN"}


@pytest.mark.parametrize("path", build.GENERATED)
def test_a_generated_file_is_not_stale(path):
    made, committed = build.GENERATED[path](), (build.ROOT / path).read_bytes()
    same = unpack(made) == unpack(committed) if Path(path).suffix in (".xlsm", ".xlsx", ".xlam") else made == committed
    assert same, "run python -m tools.build, and raise LAYOUT first if today's is released"


def test_the_templates_formulas_are_within_excels_limits():
    file, called = located(TEMPLATE), set()
    for formula, tokens in shapes(TEMPLATE):
        depth = deepest = 0
        for token in tokens:
            depth += {"OPEN": 1, "CLOSE": -1}.get(token.subtype, 0) * (token.type == "FUNC")
            deepest = max(deepest, depth)
            assert token.subtype != "TEXT" or len(token.value) <= 257
            if token.subtype == "RANGE":
                cells = re.fullmatch(r"[$A-Z]+\$?[0-9]+(:[$A-Z]+\$?[0-9]+)?", token.value)
                assert cells or token.value.lower().partition("[")[0] in (*file.names, *file.excel_tables), token.value
        assert deepest <= 64
        assert len(formula) <= 8192
        called |= functions_in(tokens)
    assert called - set(NATIVE.split()) == set(EQUATIONS)


def test_every_equation_is_a_step_of_its_model():
    for standard in standards.all_standards().values():
        called = {
            call.equation
            for table in (*standard.tables, standard.totals)
            for column in table.computed
            for call in column.calls
        }
        assert called == set(standard.equations)


@pytest.mark.parametrize("example", ["tea", "citrus", "pp-plant"])
def test_a_sound_macro_free_workbook(example, workbook):
    path = workbook(example)
    values = [found.value for found in formula_cells(located(path))]
    assert not [value for value in values if value is None or isinstance(value, CellError)]
    assert set().union(*(functions_in(tokens) for _, tokens in shapes(path))) <= set(NATIVE.split())
    parts = unpack(path.read_bytes())
    assert not [name for name in parts if "vba" in name or "external" in name]
    assert b"fullCalcOnLoad" not in parts["xl/workbook.xml"]


def test_tabs_tables_charts_and_drop_downs(workbook):
    book = openpyxl.load_workbook(workbook("tea", lang="en"))
    assert book.sheetnames[:4] == ["Start", "Study", "Plots", "Fertiliser"]
    outputs = book.sheetnames.index("Results")
    assert book.sheetnames[outputs : outputs + 5] == ["Results", "Checks", "Workings", "Equations", "Departures"]
    assert not [sheet.title for sheet in book if sheet.protection.sheet]
    assert [list(book[name].tables) for name in ("Plots", "Fertiliser")] == [["Plots"], ["Fertiliser"]]
    assert len(book["Results"]._charts) == 2
    assert book["Plots"].freeze_panes == "C6"
    systems = next(rule for rule in book["Plots"].data_validations.dataValidation if "D6" in rule.sqref)
    ((sheet, cells),) = book.defined_names[systems.formula1].destinations
    assert [cell.value for (cell,) in book[sheet][cells]] == [
        "upland",
        "perennial",
        "single-season rice",
        "early rice",
        "late rice",
    ]


def test_start_is_appendix_a_in_its_printed_order(workbook):
    start = openpyxl.load_workbook(workbook("tea"))["开始"]
    items = [row[1].value for row in start.iter_rows() if row[4].hyperlink and row[1].value]
    printed = [
        "种植面积",
        "收获时间",
        "产量",
        "施肥时间",
        "肥料类型",
        "施肥方式",
        "单位面积肥料施用量",
        "折纯量",
        "灌溉时间",
        "灌溉量",
        "灌溉耗能类型",
        "灌溉耗能",
        "病虫草害防治时间",
        "防治方法",
        "农药类型",
        "农药用量",
        "农机使用时间",
        "机具类型",
        "能源类型",
        "能源消耗量",
        "土壤容重",
        "土壤有机碳含量",
        "机器类型",
        "功率",
        "能源类型",
        "能源消耗量",
        "单位时间加工量",
        "包装材料类型",
        "包装材料用量",
        "包装机器能源类型",
        "包装机器能源消耗量",
        "包装机单位时间包装量",
    ]
    assert items[: len(printed)] == printed


def test_the_names_of_0_1_0s_inputs_and_results_stay():
    file = located(TEMPLATE)
    folder = build.ROOT / "cfp_xl" / "standards"
    old = layout.read(layout.path_of(folder, build.ALL, 1, True, "zh"))
    kept = [f"{stem}.{id}" for stem in (*old.tables, *old.forms) for id in old.inputs(stem)]
    kept += [name_of(column) for standard in file.standards for column in standard.outline.results]
    assert [name for name in kept if name in old.names and file.span(name) is None] == []


def test_an_empty_row_calls_no_python():
    """Only the Equations sheets and Start's probe do, in the empty template."""
    assert sum(Formualizer(TEMPLATE).calls.values()) == len(EQUATIONS) + 1


def test_without_python_there_is_no_headline(workbook, office, tmp_path):
    """LibreOffice runs no macros here, as Excel does not where they are blocked."""
    file = located(office.save(workbook("pp-plant", ".xlsm"), tmp_path / "blocked.xlsx"))
    assert file.cells("结果").at(4, 3).value == "—"
    assert "没有应答" in file.named("cfp.python").value
