"""The forms that ledgers come in: encodings, layouts, headings and units. The figures are worked by hand."""

import pytest

from tests.ledger.conftest import LEDGERS, xlsx
from tests.ledger.small import UREA, amounts


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gb18030"])
@pytest.mark.parametrize(("separator", "mark"), [(",", "."), ("\t", "."), (";", ","), ("|", ".")])
def test_encodings_separators_and_decimal_marks(imports, tmp_path, encoding, separator, mark):
    text = "某合作社台账\n\n" + UREA.replace(",", separator).replace(".", mark)
    (path := tmp_path / "ledger.csv").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    outcome = imports(path)
    assert (outcome.status, amounts(outcome)) == (0, [(100.5, "kg"), (1200, "kg")])


def test_english_headings_rates_and_packs(imports):
    outcome = imports(
        "Date,Field,Product,Analysis,Pack size,Qty,Unit,Cost\n"
        "3 Mar 2025,东坡,Urea,,25 kg,4,bags,10\n"
        "4 Mar 2025,东坡,DAP,18-46-0,,150,kg/ha,10\n"
        "5 Mar 2025,东坡,Diesel,,,20,litres,10\n"
        "Total,,,,,,,30\n"
    )
    assert outcome.rows("fertiliser", "name", "amount", "unit") == [("尿素", 100, "kg"), ("磷酸二铵", 150, "kg/hm²")]
    assert outcome.rows("field_energy", "energy", "amount", "unit") == [("柴油", 20, "L")]
    assert outcome.status == 0


def test_a_second_table_has_its_own_headings(imports):
    outcome = imports(UREA + "\n下半年\n地块,日期,名称,用量（吨）\n后山,2025-09-01,尿素,2\n")
    assert outcome.rows("fertiliser", "plot", "amount", "unit")[1:] == [("西坞", 1200, "kg"), ("后山", 2, "t")]


def test_hidden_rows_count_and_hidden_sheets_do_not(imports, tmp_path):
    def hide(book):
        book.worksheets()[0].set_row(2, None, None, {"hidden": True})
        book.worksheets()[1].hide()

    outcome = imports(xlsx(tmp_path / "ledger.xlsx", hide, 台账=UREA, 旧=UREA))
    assert amounts(outcome) == [(100.5, "kg"), (1200, "kg")]
    assert [one["cell"] for one in outcome.json["findings"] if one["code"] == "hidden"] == ["台账!A3", "旧!A1"]


def test_an_old_workbook(imports):
    old, new = imports(LEDGERS / "a_ledger_messy.xls"), imports(LEDGERS / "a_ledger_messy.xlsx")
    assert old.queried == new.queried
    columns = ("plot", "date", "name", "amount", "unit", "n")
    assert old.rows("fertiliser", *columns) == new.rows("fertiliser", *columns)


def test_farms_with_rates_totals_and_pure_nutrient(imports):
    outcome = imports(
        "农户编号,作物,面积（亩）,亩产（公斤）,尿素（kg/亩）,尿素总量（kg）,氮肥（折纯，"
        "kg）,化肥合计（kg）,秸秆还田比例\n"
        "F1,小麦,10,500,20,200,30,230,80%\nF2,小麦,20,450,20,800,0,800,0\n",
        plots=[],
    )
    assert outcome.queried == {"F3"}
    columns = ("id", "system", "harvest", "harvest_unit", "straw_returned")
    assert outcome.rows("plots", *columns)[0] == ("F1", "upland", 500, "kg/亩", 0.8)
    assert outcome.rows("fertiliser", "name", "amount", "n")[:2] == [("尿素", 200, None), ("其他氮肥", 30, 1)]


def test_months_in_english_with_sections_and_a_total(imports):
    months = "Jan,Feb,Mar,Q1,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec"
    outcome = imports(
        f"Plant log 2025\nItem,Unit,{months},Total,Remarks\nFeedstock\nPropylene,t,10,10,10,30{',10' * 9},120\n"
        f"Utilities\nElectricity,MWh,1,1,500 kWh,2.5{',1' * 9},11.5\nof which extruder,MWh,1,1,0,2{',1' * 9},11\n"
        f"Steam 10 bar(a),t,1,1,1,3{',1' * 9},12,saturated\nProducts\nPolypropylene,t,9,9,9,27{',9' * 9},108\n",
        "polypropylene",
    )
    assert not outcome.queried
    assert outcome.rows("materials", "name", "role", "amount") == [
        ("丙烯", "feedstock", 120),
        ("聚丙烯", "product", 108),
    ]
    assert amounts(outcome, "utilities") == [(11.5, "MWh")]
    # Saturated vapour at 1 MPa, from steam tables.
    assert outcome.rows("steam", "enthalpy")[0][0] == pytest.approx(2777.1, abs=0.1)


def test_items_side_by_side(imports):
    outcome = imports(
        "日期,地块,肥料,,农药,,,柴油（升）\n,,名称,用量(kg),名称,含量,用量(g),\n"
        "2025-03-01,东坡,尿素,50,吡虫啉,10%,300,\n2025-04-01,西坞,,,吡虫啉,10%,200,\n2025-05-01,,尿素,60,,,,7\n"
    )
    assert outcome.rows("fertiliser", "plot", "amount") == [("东坡", 50), ("西坞", 60)]
    assert outcome.rows("pesticides", "plot", "amount", "active") == [("东坡", 300, 0.1), ("西坞", 200, 0.1)]
    assert (outcome.status, outcome.rows("field_energy", "plot", "amount")) == (0, [("西坞", 7)])


def test_months_down_and_items_across(imports):
    outcome = imports("月份,丙烯(t),用电量(万kWh),聚丙烯(t)\n1,10,2,9\n2,11,,10\n合计,21,2,19\n", "polypropylene")
    assert outcome.queried == {"C3"}
    assert outcome.rows("materials", "role", "amount") == [
        ("feedstock", 10),
        ("product", 9),
        ("feedstock", 11),
        ("product", 10),
    ]


def test_months_in_reverse(imports):
    months = ",".join(f"{2025 + month / 100:g}" if month == 10 else f"{month}月" for month in range(12, 0, -1))
    outcome = imports(f"项目,单位,{months}\n电,kWh{',5' * 12}\n", "polypropylene")
    assert (outcome.queried, amounts(outcome, "utilities")) == (set(), [(60, "kWh")])


def test_numbered_sections_and_units_in_names(imports):
    outcome = imports(
        "单位：吨\n序号,名称,2025-01,2025-02,合计\n一,公用工程,,,\n1,氮气（Nm3）,5,6,11\n二,产品,,,\n2,T30S,50,60,110\n",
        "polypropylene",
    )
    assert outcome.rows("utilities", "name", "amount", "unit") == [("氮气", 11, "Nm³")]
    assert outcome.rows("materials", "name", "role", "amount", "unit") == [("T30S", "product", 110, "t")]


def test_a_column_named_total_and_a_bag_as_the_unit(imports):
    rated = imports("Field;Input;Area (ha);Rate (kg/ha);Total (kg)\n东坡;Urea;2,5;400;1.010\n西坞;Urea;1,5;100;300\n")
    assert (amounts(rated)[0], rated.queried) == ((1010, "kg"), {"E3"})
    bagged = imports("地块,肥料名称,数量,单位,施肥方式\n东坡,尿素,10,袋（50kg）,沟施\n")
    assert bagged.rows("fertiliser", "amount", "unit", "method") == [(500, "kg", "沟施")]


def test_a_unit_in_a_cell_s_format(imports, tmp_path):
    def in_tonnes(book):
        book.worksheets()[0].write_number("E2", 1.5, book.add_format({"num_format": '0.0"吨"'}))

    assert amounts(imports(xlsx(tmp_path / "l.xlsx", in_tonnes, 台账=UREA)))[0] == (1.5, "t")


def test_each_month_over_its_amount_and_its_cost(imports):
    outcome = imports("项目,单位,1月,,2月,,月均\n,,用量,金额,用量,金额,\n电,MWh,5,3000,6,3600,5.5\n", "polypropylene")
    assert (outcome.queried, amounts(outcome, "utilities")) == (set(), [(11, "MWh")])


def test_the_study_s_plots_are_found_under_any_heading_and_between_spaces(imports):
    outcome = imports("山头,名称,用量(kg)\n东坡,尿素,5\n后山,尿素,6\n东坡 后山,尿素,77\n")
    assert outcome.rows("fertiliser", "plot", "amount") == [("东坡", 5), ("后山", 6), ("东坡", 32), ("后山", 45)]
