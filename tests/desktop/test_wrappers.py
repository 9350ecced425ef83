"""The wrappers as they are stored in a written file."""

import re
import subprocess
import sys

import pytest
from pyopenvba.interpreter import MISSING
from pyprettyvba import Config, format_source

from cfp_xl import udf
from cfp_xl.desktop import server
from cfp_xl.workbook import macros
from tests.catalogue import CATALOGUE, EQUATIONS, FUNCTIONS
from tests.desktop.vba import DIV0, NA, PYTHON_RAISED, REF, SERVER_GONE, SPILL, VALUE, Excel, Python, stored_modules

# (100 + 20 + 5) × 0.01 × 273 × 44/28
DIRECT = ("N2O_DIRECT", 100.0, 20.0, 5.0, 0.01)
DIRECT_RESULT = pytest.approx(536.25)


def test_a_file_holds_the_modules_that_are_declared(workbook, addin):
    assert stored_modules(workbook("tea", ".xlsm")) == macros.modules(CATALOGUE)
    assert stored_modules(addin) == macros.modules(CATALOGUE, addin=True)
    assert all(source.isascii() for kind in (False, True) for source in macros.modules(CATALOGUE, addin=kind).values())


@pytest.mark.parametrize("in_addin", [False, True])
def test_every_wrapper_passes_its_arguments_in_order_and_has_pythons_defaults(workbook, addin, in_addin):
    excel = Excel(addin if in_addin else workbook("tea", ".xlsm"), Python())
    for name, equation in EQUATIONS.items():
        every = [float(argument.example) for argument in equation.arguments]
        needed = [float(argument.example) for argument in equation.arguments if argument.default is None]
        for arguments in (every, needed):
            assert excel.call(name, *arguments) == getattr(udf, name)(*arguments), name
    assert excel.call(*DIRECT) == DIRECT_RESULT
    assert excel.call("STEAM_ENTHALPY", 1.0) == pytest.approx(2777.12, abs=0.01)
    assert excel.call("CFP_FACTOR", "agrifood_b1", "N2O") == 273
    assert "536.25" in excel.call("CFP_EXPLAIN", *DIRECT)
    assert excel.call("CFP_VERSION")
    assert set(excel.python.calls) == set(FUNCTIONS)
    assert excel.python.starts == 1


@pytest.mark.parametrize("bad", [None, "", "12", True, -1.0])
def test_what_is_no_number_gives_an_error(excel, bad):
    assert excel.call("CH4_RICE", bad) == VALUE
    assert excel.call("CH4_RICE", 2.0, bad) == VALUE
    assert excel.call("CH4_RICE", 2.0) == 54


def test_a_blank_cell_is_neither_zero_nor_the_default(excel):
    assert excel.call("CH4_RICE", excel.range("A1")) == VALUE
    assert excel.call("CH4_RICE", 2.0, excel.range("A1")) == VALUE


@pytest.mark.parametrize("error", [NA, DIV0, SPILL])
def test_an_error_is_passed_on_without_a_call(excel, error):
    assert excel.call("CH4_RICE", error) == error
    assert excel.call("INPUT_CO2", [[1.0], [error]], [[2.0], [error]]) == error
    assert excel.python.starts == 0


def test_ranges_go_as_values(excel):
    amounts, factors = excel.range("A1:A3", 2.0, None, 3.0), excel.range("B1:B3", 10.0, None, 100.0)
    assert excel.call("INPUT_CO2", amounts, factors) == 320
    assert excel.call("CH4_RICE", amounts) == ((54,), ("",), (81,))
    assert excel.call("INPUT_CO2", excel.range("A1,A3"), 1.0) == REF
    assert excel.call("INPUT_CO2", amounts, excel.range("C1:C3", 1.0, NA, 1.0)) == NA


def test_explain_says_why_and_takes_a_skipped_argument_as_left_out(excel):
    assert "ef_ch4: it is an error value" in excel.call("CFP_EXPLAIN", "CH4_RICE", NA)
    assert "ef_ch4: it is blank" in excel.call("CFP_EXPLAIN", "CH4_RICE", excel.range("A1"))
    assert "= 54" in excel.call("CFP_EXPLAIN", "CH4_RICE", 2.0, MISSING)


def test_a_failure_in_python_is_an_error_and_keeps_the_server(excel):
    excel.python.troubles = [PYTHON_RAISED]
    assert excel.call(*DIRECT) == VALUE
    assert excel.call(*DIRECT) == DIRECT_RESULT
    assert excel.python.starts == 1


def test_a_failed_start_is_tried_once_until_reconnect(excel, workbook):
    excel.python.can_start = False
    assert [excel.call(*DIRECT) for _ in range(20)] == [NA] * 20
    assert excel.python.starts == 1

    shown = excel.press("CfpButton_reconnect", workbook("tea", ".xlsm"))
    assert "cfp-xl doctor" in shown and "未能完成" in shown and "Could not activate" in shown
    assert excel.python.starts == 2

    excel.python.can_start = True
    assert excel.call(*DIRECT) == NA
    assert "Python is answering" in excel.press("CfpButton_reconnect", workbook("tea", ".xlsm"))
    assert excel.call(*DIRECT) == DIRECT_RESULT


def test_a_server_that_has_stopped_is_started_again(excel):
    excel.python.troubles = [SERVER_GONE]
    assert excel.call(*DIRECT) == DIRECT_RESULT
    assert excel.python.starts == 2


def test_a_server_that_keeps_stopping_is_given_up(excel):
    excel.python.troubles = [SERVER_GONE] * 40
    assert [excel.call(*DIRECT) for _ in range(20)] == [NA] * 20
    assert excel.python.starts == 2


def test_no_other_workbook_can_run_python_of_its_own_through_the_addin():
    source = macros.modules(CATALOGUE, addin=True)["xlwings"]
    assert re.findall(r"^ *(?:Public )?(?:Sub|Function|Declare) (\w+\(.*\))", source, re.M) == ["XLPy()"]


@pytest.mark.parametrize("in_addin", [False, True])
def test_the_editor_would_respell_no_number(in_addin):
    """pyPrettyVBA's `vbe` preset does what Excel's editor was measured to do."""

    def as_edited(source):
        return format_source(source, Config({"preset": "vbe"})).output

    assert as_edited("Const A = 1.0\r\n") == "Const A = 1#\r\n"
    for name, source in macros.modules(CATALOGUE, addin=in_addin).items():
        assert as_edited(source).lower() == source.lower(), name


def test_the_vba_asks_for_the_dlls_of_the_installed_xlwings():
    named = set(re.findall(r"xlwings[\w.-]+\.dll", macros.modules(CATALOGUE)["xlwings"]))
    assert named == {server.dll_name("32"), server.dll_name("64")}


IDLE = """
import sys, time
from cfp_xl import udf
from cfp_xl.desktop import idle
idle._SECONDS, busy = 0.01, [True]
idle.stay_while(lambda: busy)
udf.CH4_RICE(2.0)
time.sleep(0.2)
print("stayed while busy", flush=True)
busy.clear()
time.sleep(float(sys.argv[1]))
print("stayed while idle")
"""


@pytest.mark.parametrize(("arguments", "stays"), [(["60", "xlwings.serve('{id}')"], False), (["0.2"], True)])
def test_only_the_python_that_excel_started_stops_when_idle(arguments, stays):
    said = subprocess.run([sys.executable, "-c", IDLE, *arguments], capture_output=True, text=True, check=True).stdout
    assert "while busy" in said and ("while idle" in said) == stays


@pytest.mark.parametrize("in_addin", [False, True])
def test_no_two_public_procedures_share_a_name_in_any_case(in_addin):
    sources = "".join(macros.modules(CATALOGUE, addin=in_addin).values()).lower()
    public = re.findall(r"^(?:public )(?:sub|function) (\w+)", sources, re.M)
    assert len(set(public)) == len(public) > len(FUNCTIONS)
