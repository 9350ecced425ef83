"""The rules that every generated workbook keeps."""

import re
from pathlib import Path

import openpyxl
import pytest
from openpyxl.formula import Tokenizer

from cfp_xl import standards
from cfp_xl.model.cells import CellError
from cfp_xl.workbook.package import unpack
from tests.catalogue import EQUATIONS
from tests.engines.formualizer_engine import Formualizer
from tests.workbooks import located
from tools import build

TEMPLATE = build.ROOT / "workbook" / "CFP_Template.xlsm"
# All of them are in Excel 2010, and none is volatile.
NATIVE = """ABS ADDRESS AND ATAN COLUMN COUNT COUNTA COUNTIFS EXACT EXP FIND IF INDEX INT ISERROR ISLOGICAL ISNUMBER
LEFT LEN LN LOWER MATCH MAX MID NA NOT ROUND ROW ROWS SUBSTITUTE SUM SUMIFS TRIM YEAR"""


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
    same = unpack(made) == unpack(committed) if Path(path).suffix in (".xlsm", ".xlam") else made == committed
    assert same, "run python -m tools.build"


def test_the_templates_formulas_are_within_excels_limits():
    file, called = located(TEMPLATE), set()
    for formula, tokens in shapes(TEMPLATE):
        depth = deepest = 0
        for token in tokens:
            depth += {"OPEN": 1, "CLOSE": -1}.get(token.subtype, 0) * (token.type == "FUNC")
            deepest = max(deepest, depth)
            assert token.subtype != "TEXT" or len(token.value) <= 257
            if token.subtype == "RANGE":
                assert token.value.lower() in file.names or re.fullmatch(
                    r"[$A-Z]+\$?[0-9]+(:[$A-Z]+\$?[0-9]+)?", token.value
                ), token.value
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


def test_tabs_locks_charts_and_drop_downs(workbook):
    book = openpyxl.load_workbook(workbook("tea", lang="en"))
    assert book.sheetnames[:4] == ["Start", "Study", "Plots", "Fertiliser"]
    outputs = book.sheetnames.index("Results")
    assert book.sheetnames[outputs : outputs + 4] == ["Results", "Checks", "Equations", "Departures"]
    assert [book[name].protection.sheet for name in ("Plots", "Results", "B1 GWP")] == [False, True, True]
    assert not book["Results"].protection.password
    assert len(book["Results"]._charts) == 2
    assert book["Plots"].freeze_panes == "B6"
    systems = next(rule for rule in book["Plots"].data_validations.dataValidation if "C6" in rule.sqref)
    ((sheet, cells),) = book.defined_names[systems.formula1].destinations
    assert [cell.value for (cell,) in book[sheet][cells]] == [
        "upland",
        "perennial",
        "single-season rice",
        "early rice",
        "late rice",
    ]


def test_an_empty_row_calls_no_python():
    """Only the Equations sheets and Start's probe do, in the empty template."""
    assert sum(Formualizer(TEMPLATE).calls.values()) == len(EQUATIONS) + 1


def test_without_python_there_is_no_headline(workbook, office, tmp_path):
    """LibreOffice runs no macros here, as Excel does not where they are blocked."""
    file = located(office.save(workbook("pp-plant", ".xlsm"), tmp_path / "blocked.xlsx"))
    assert file.cells("结果").at(4, 3).value == "—"
    assert "没有应答" in file.named("cfp.python").value
