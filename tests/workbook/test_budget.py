"""A workbook stays small enough for a person to read."""

import statistics

import openpyxl
import pytest

import cfp_xl
from cfp_xl.workbook import formula_text, names
from tests import studies
from tests.workbooks import located
from tools import build

WIDEST = {"af.fertiliser": 55, "af.plots": 80, "ci.orchards": 105}


def lengths(path, standard):
    """Of every formula as Excel shows it, and of those in view on an input sheet, Workings or Results."""
    file, every, in_view = located(path), [], []
    read = {file.grid(table).sheet for table in standard.tables}
    read |= {file.place(names.anchor(role, standard)).sheet for role in ("workings", "results")}
    for sheet in openpyxl.load_workbook(path):
        groups = (group for group in sheet.column_dimensions.values() if group.hidden)
        folded = {column for group in groups for column in range(group.min, group.max + 1)}
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f"):
            every.append(len(formula_text.as_shown(cell.value)))
            in_view += every[-1:] * (sheet.title in read and cell.column not in folded)
    return every, in_view


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize("suffix", [".xlsx", ".xlsm"])
@pytest.mark.parametrize("example", ["tea", "citrus", "pp-plant"])
def test_the_budget(example, suffix, lang, tmp_path):
    study = cfp_xl.load(studies.EXAMPLES[example])
    cfp_xl.save(study, path := tmp_path / f"study{suffix}", lang=lang)
    every, in_view = lengths(path, study.standard)
    assert len(every) <= 8000
    assert max(every) <= 600
    assert max(in_view) <= 200
    assert statistics.median(in_view) <= 80
    file = located(path)
    assert len(file.sheets) <= 29
    assert len(file.sheets) - len(study.standard.input_tables) <= 10
    for stem in WIDEST.keys() & file.layout.tables.keys() if lang == "zh" else ():
        assert len(file.grid(stem).columns) <= WIDEST[stem]


def test_the_templates_tabs():
    assert len(located(build.ROOT / "workbook" / "CFP_Template.xlsm").sheets) <= 64
