"""What a workbook shows when Python does not answer, and how often it asks."""

import re

import pytest

import cfp_xl
from cfp_xl import udf
from cfp_xl.model.cells import CellError
from cfp_xl.model.formula import name_of
from cfp_xl.workbook import names
from tests.desktop.vba import VBAObject, give
from tests.engines.formualizer_engine import Formualizer
from tests.studies import EXAMPLES
from tests.workbooks import located


def value(engine, file, name):
    span = file.place(name)
    return engine.value(span.sheet, span.first, span.column)


@pytest.mark.parametrize("example", ["tea", "citrus", "pp-plant"])
def test_without_python_start_says_so_and_no_result_is_a_number(workbook, example, monkeypatch):
    def silent(*_):
        return {"type": "Error", "kind": "Na"}

    path = workbook(example, ".xlsm", "en")
    file = located(path)
    assert value(Formualizer(path), file, names.PYTHON_PROBE).startswith("Python answered")
    for name in udf.__all__:
        monkeypatch.setattr(udf, name, silent)
    engine, standard = Formualizer(path), file.standards[0]
    assert re.match("Python is not answering.*Reconnect.*cfp-xl doctor", value(engine, file, names.PYTHON_PROBE))
    assert value(engine, file, name_of(standard.outline.status)) == "incomplete"
    assert isinstance(value(engine, file, name_of(standard.outline.headline)), CellError | str)


def test_the_probe_follows_the_inputs(workbook):
    """Or it would go on saying that Python answers while every changed cell shows #N/A."""
    file = located(workbook("tea", ".xlsm"))
    assert name_of(file.standards[0].outline.status) in file.named(names.PYTHON_PROBE).formula


def test_opening_calculates_the_probe_and_leaves_the_workbook_saved(excel):
    calculated = []

    def calculate():
        calculated.append(True)
        excel.book.saved = False

    def named(name):
        assert name == names.PYTHON_PROBE
        area = give(VBAObject(), Calculate=calculate)
        return give(VBAObject(), RefersToRange=lambda: give(VBAObject(), MergeArea=lambda: area))

    give(excel.book, Names=named).saved = True
    excel.call("Auto_Open")
    assert calculated and excel.book.saved


@pytest.mark.parametrize("example", ["tea", "citrus", "pp-plant"])
def test_an_empty_row_calls_no_python(workbook, example, tmp_path):
    cfp_xl.save(cfp_xl.load(EXAMPLES[example]), tmp_path / "roomy.xlsm", rows=30)
    calls = Formualizer(workbook(example, ".xlsm")).calls
    assert calls and Formualizer(tmp_path / "roomy.xlsm").calls == calls
