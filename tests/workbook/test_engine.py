"""The engine behind stored values, on the points where spreadsheets surprise. Each answer is Excel's documented one."""

import pytest

from cfp_xl.model.cells import CellError
from cfp_xl.workbook.engine.calculator import Calculator
from cfp_xl.workbook.spans import ExcelTable, Span

COLUMNS = {
    "Name": ["Urea", "urea", "a*b", None, ""],
    "Amount": [2.0, 0.0, "7", None, 5.0],
    "Broken": [1.0, CellError("#N/A"), 3.0, None, None],
}


def calculated(formula):
    table = ExcelTable("T", "S", 0, 5, 0, tuple(COLUMNS))
    calculator = Calculator({"first": Span("S", 0, 1, 1)}.get, {"t": table}, ())
    for at, values in enumerate(COLUMNS.values()):
        calculator.column("S", at).update(enumerate(values, 1))
    return calculator.evaluate(formula)


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("2+3*4-6/4", 12.5),
        ('"a"&1+2', "a3"),
        ('"A"="a"', True),
        ('EXACT("A","a")', False),
        ('"1">99', True),
        ("ROUND(2.5,0)+ROUND(-0.125,2)", 2.87),
        ("MOD(-1,3)", 2.0),
        ("DATE(2025,1,1)", 45658.0),
        ('TRIM("  a   b ")', "a b"),
        ("ADDRESS(7,28,4)", "AB7"),
        ("SUM(T[Amount])", 7.0),
        ("COUNT(T[Amount])&COUNTA(T[Name])", "34"),
        ('COUNTIFS(T[Name],"UREA")', 2.0),
        ('COUNTIFS(T[Name],"")', 2.0),
        ('COUNTIFS(T[Name],"*~**")', 1.0),
        ('COUNTIFS(T[Amount],"<>0")', 4.0),
        ('COUNTIFS(first,"u*")', 1.0),
        ('SUMIFS(T[Amount],T[Name],"urea",T[Amount],">0")', 2.0),
        ('SUMPRODUCT(--(T[Name]="urea"),T[Amount])', 2.0),
        ('MATCH("*b",T[Name],0)', 3.0),
        ('OR(first={"x","urea"})', True),
        ("INDEX(T[Amount],4)=0", True),
        ('INDEX(T[Amount],4)=""', True),
        ("IF(TRUE,1,1/0)+CHOOSE(2,1/0,2)", 3.0),
        ('IFERROR(FIND("u","Urea"),-1)', -1.0),
    ],
)
def test_a_formula(formula, value):
    assert calculated(formula) == (pytest.approx(value) if isinstance(value, float) else value)


@pytest.mark.parametrize(
    "formula",
    ["1/0", '"a"+1', "SUM(T[Broken])", "INDEX(T[Name],-1)", "OR(TRUE,1/0)", "CHOOSE(0,1)", "SUM(T[Gone])", "unknown+1"],
)
def test_an_error_is_passed_on(formula):
    assert isinstance(calculated(formula), CellError)


def test_an_empty_column_is_as_long_as_its_table():
    calculator = Calculator({}.get, {"t": ExcelTable("T", "S", 0, 3000, 0, ("Used", "Evidence"))}, ())
    calculator.column("S", 0).update(dict.fromkeys(range(1, 3001), 1.0))
    assert calculator.evaluate('COUNTIFS(T[Used],1,T[Evidence],"")') == 3000
