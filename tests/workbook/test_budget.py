"""A workbook stays small enough for a person to read."""

import statistics
from functools import cache

import pytest

from cfp_xl.workbook import formula_text, names
from tests.workbooks import located
from tools import build

WIDEST = {"af.fertiliser": 55, "af.plots": 80, "ci.orchards": 105}


@cache
def shown_length(formula):
    return len(formula_text.as_shown(f"={formula}"))


def lengths(file, standard):
    """Of every formula as Excel shows it, and of those in view on an input sheet, Workings or Results."""
    every, in_view = [], []
    read = {file.grid(table).sheet for table in standard.tables}
    read |= {file.place(names.anchor(role, standard)).sheet for role in ("workings", "results")}
    for sheet in file.sheets:
        cells = file.cells(sheet)
        for column, cell in (item for row in cells.rows.values() for item in row.items() if item[1].formula):
            every.append(shown_length(cell.formula))
            in_view += every[-1:] * (sheet in read and column not in cells.hidden_columns)
    return every, in_view


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize("suffix", [".xlsx", ".xlsm"])
@pytest.mark.parametrize("example", ["tea", "citrus", "pp-plant"])
def test_the_budget(example, suffix, lang, workbook):
    file = located(workbook(example, suffix, lang))
    (standard,) = file.standards
    every, in_view = lengths(file, standard)
    assert len(every) <= 8000
    assert max(every) <= 600
    assert max(in_view) <= 200
    assert statistics.median(in_view) <= 80
    assert len(file.sheets) <= 29
    assert len(file.sheets) - len(standard.input_tables) <= 10
    for stem in WIDEST.keys() & file.layout.tables.keys() if lang == "zh" else ():
        assert len(file.grid(stem).columns) <= WIDEST[stem]


def test_the_templates_tabs():
    assert len(located(build.ROOT / "workbook" / "CFP_Template.xlsm").sheets) <= 64
