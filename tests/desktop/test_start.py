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
def test_only_filled_rows_call_python_and_without_it_no_result_is_a_number(workbook, example, monkeypatch, tmp_path):
    def silent(*_):
        return {"type": "Error", "kind": "Na"}

    cfp_xl.save(cfp_xl.load(EXAMPLES[example]), path := tmp_path / "tight.xlsm", lang="en", rows=1)
    file, answered = located(path), Formualizer(path)
    assert value(answered, file, names.PYTHON_PROBE).startswith("Python answered")
    assert answered.calls and Formualizer(workbook(example, ".xlsm")).calls == answered.calls
    for name in udf.__all__:
        monkeypatch.setattr(udf, name, silent)
    engine, standard = Formualizer(path), file.standards[0]
    assert re.match("Python is not answering.*Reconnect.*Check installation", value(engine, file, names.PYTHON_PROBE))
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
