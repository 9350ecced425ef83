"""Figures that are queried, and the list that asks about them."""

import openpyxl
import pytest

from tests.ledger.conftest import xlsx
from tests.ledger.small import HEAD, MONTHS, ORCHARDS, UREA, amounts


@pytest.mark.parametrize(
    ("row", "cell"),
    [
        ("2025-05-01,东坡,尿素,46%,", "E4"),
        ("2025-05-01,东坡,尿素,46%,〃", "E4"),
        ("2025-05-01,东坡,尿素,46%,-50", "E4"),
        ("2025-05-01,东坡,尿素,46%,50升", "E4"),
        ("2025-05-01,东坡,尿素,46%,1,200", "F4"),
        ("春天,东坡,尿素,46%,50", "A4"),
        ("2025-05-01,东坡,复合肥,,50", "D4"),
        ("2025-05-01,东坡,缓释尿素,,50", "D4"),
        ("2025-05-01,东坡,鸡粪,45%,50", "D4"),
        ("2025-05-01,东坡,复合肥17-17-17,15-15-15,50", "D4"),
        ("2025-05-01,东坡,叶面肥,N 5%,50", "C4"),
        ("2025-05-01,东坡,丰收宝,,50", "C4"),
        ("2025-05-01,东坡,吡虫啉,10%,50毫升", "D4"),
        ("2025-05-01,东坡、南山,尿素,46%,50", "B4"),
    ],
)
def test_a_queried_row_is_kept_and_holds_the_study_back(imports, row, cell):
    outcome = imports(f"{UREA}{row}\n")
    assert cell in outcome.queried and {one[1:] for one in outcome.queried} == {"4"}
    assert (outcome.status, outcome.study.calculate().status) == (1, "incomplete")
    assert sum(outcome.json["added"].values()) >= 3


def test_a_merged_number_is_not_filled_down(imports, tmp_path):
    text = HEAD + "2025-03-01,东坡,尿素,46%,\n2025-03-01,西坞,尿素,46%,\n"
    outcome = imports(xlsx(tmp_path / "l.xlsx", lambda book: book.worksheets()[0].merge_range("E2:E3", 90), 台账=text))
    assert outcome.queried == {"E3"}


def test_a_column_s_outlier_is_queried(imports):
    rows = "".join(f"A{number},10,20,{100 + number},5\n" for number in range(6))
    assert imports(ORCHARDS + rows + "B,10,20,100000,5\n", "citrus").queried == {"D8"}


def test_negative_steam_that_is_not_named_an_export_is_queried(imports):
    assert "C2" in imports(f"{MONTHS}\n蒸汽,GJ{',-5' * 12}\n", "polypropylene").queried


def test_the_query_list_is_bilingual_and_text_stays_text(imports):
    outcome = imports(HEAD + '2025-03-01,=A1,"=HYPERLINK(""x"")",,=1+1\n', suffix=".xlsx", name="=cmd.csv")
    sheet = openpyxl.load_workbook(outcome.json["queries"]).active
    assert not [cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    (row,) = (row for row in sheet.iter_rows(values_only=True) if row[1] == "E2")
    assert row[4] == "=1+1" and "数量" in row[5] and "quantity" in row[5]
    assert outcome.rows("fertiliser", "plot", "name") == [("=A1", '=HYPERLINK("x")')]


def test_notes_never_change_a_number_unseen(imports):
    rows = (
        "尿素,,100,25-3-5补施",
        "尿素,46%,100,折纯46kg",
        "尿素,纯氮46%,100,",
        "尿素,46%,100,作废",
        "鸡粪,,100,含氮1.2%",
    )
    outcome = imports("地块,名称,含量,用量(kg),备注\n" + "".join(f"东坡,{row}\n" for row in rows))
    assert outcome.queried == {"D3", "E5"} and "E6" in outcome.warned
    assert [n for (n,) in outcome.rows("fertiliser", "n")] == [None, 0.46, 0.46, 0.46, 0.012]


@pytest.mark.parametrize("suffix", ["xlsx", "xls"])
def test_a_figure_that_is_struck_through_is_queried(imports, office, tmp_path, suffix):
    def strike(book):
        book.worksheets()[0].write(2, 4, 1200, book.add_format({"font_strikeout": True}))

    path = xlsx(tmp_path / "a.xlsx", strike, 台账=UREA)
    outcome = imports(path if suffix == "xlsx" else office.save(path, tmp_path / "a.xls", []))
    assert (outcome.queried, amounts(outcome)[0]) == ({"E3"}, (100.5, "kg"))
