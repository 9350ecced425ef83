"""Small ledgers with one kind of mess each. The figures are worked by hand."""

import datetime as dt

import openpyxl
import pytest

from tests.ledger.conftest import LEDGERS, xlsx

HEAD = "日期,地块,名称,含量,用量（kg）\n"
UREA = HEAD + "2025-03-01,东坡,尿素,46%,100.5\n2025-04-01,西坞,尿素,46%,1200\n"
MONTHS = "项目,单位," + ",".join(f"{month}月" for month in range(1, 13))
ORCHARDS = "果园编号,面积(亩),产量(t),尿素(kg),柴油(L)\n"


def amounts(outcome, table="fertiliser"):
    return outcome.rows(table, "amount", "unit")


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


def test_the_origin_names_the_file_the_cell_and_the_raw_text(imports):
    ((origin,),) = imports(HEAD + "3.5,东坡,尿 素,46%,９２５斤\n", name="台账.csv").rows("fertiliser", "origin")
    assert origin.startswith("台账.csv: E2: 3.5 ¦ 东坡 ¦ 尿 素 ¦ 46% ¦ ９２５斤 #=")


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


def test_totals_parts_and_repeated_headings_are_skipped(imports):
    outcome = imports(
        f"{UREA},,其中：追肥,,30\n小计,,,,1300.5\n{HEAD}2025-05-01,后山,尿素,46%,7\n总计,,,,1307.5\n注：略\n"
    )
    assert amounts(outcome) == [(100.5, "kg"), (1200, "kg"), (7, "kg")]
    assert not outcome.json["findings"]


def test_a_second_table_has_its_own_headings(imports):
    outcome = imports(UREA + "\n下半年\n地块,日期,名称,用量（吨）\n后山,2025-09-01,尿素,2\n")
    assert outcome.rows("fertiliser", "plot", "amount", "unit")[1:] == [("西坞", 1200, "kg"), ("后山", 2, "t")]


def test_a_typed_total_that_differs_is_queried(imports):
    rows = ORCHARDS + "A,10,20,100,5\nB,20,30,200,6\n"
    assert not imports(rows + "合计,30,50,300,11\n", "citrus").queried
    wrong = imports(rows + "合计,30,50,700,11\n", "citrus", name="county.csv")
    assert wrong.queried == {"D4"}
    keeper = wrong.study.standard.common.unrecognised
    assert wrong.study.value(keeper) == "? county.csv: D4"
    assert imports(rows + "合计,30,50,300,11\n", wrong.path, name="county.csv").study.value(keeper) is None


def test_hidden_rows_count_and_hidden_sheets_do_not(imports, tmp_path):
    def hide(book):
        book.worksheets()[0].set_row(2, None, None, {"hidden": True})
        book.worksheets()[1].hide()

    outcome = imports(xlsx(tmp_path / "ledger.xlsx", hide, 台账=UREA, 旧=UREA))
    assert amounts(outcome) == [(100.5, "kg"), (1200, "kg")]
    assert [one["cell"] for one in outcome.json["findings"] if one["code"] == "hidden"] == ["台账!A3", "旧!A1"]


def test_a_merged_number_is_not_filled_down(imports, tmp_path):
    text = HEAD + "2025-03-01,东坡,尿素,46%,\n2025-03-01,西坞,尿素,46%,\n"
    outcome = imports(xlsx(tmp_path / "l.xlsx", lambda book: book.worksheets()[0].merge_range("E2:E3", 90), 台账=text))
    assert outcome.queried == {"E3"}


def test_an_old_workbook(imports):
    old, new = imports(LEDGERS / "a_ledger_messy.xls"), imports(LEDGERS / "a_ledger_messy.xlsx")
    assert old.queried == new.queried
    columns = ("plot", "date", "name", "amount", "unit", "n")
    assert old.rows("fertiliser", *columns) == new.rows("fertiliser", *columns)


def test_only_the_study_s_year_is_imported(imports, tmp_path):
    sheets = {f"{year}年": f"{MONTHS}\n电,MWh{f',{each}' * 12}\n" for year, each in ((2024, 1), (2025, 2))}
    assert amounts(imports(xlsx(tmp_path / "l.xlsx", **sheets), "polypropylene"), "utilities") == [(24, "MWh")]


def test_dates_in_either_order_only_warn(imports):
    outcome = imports(HEAD + "01/02/2025,东坡,尿素,46%,1\n13/02/2025,东坡,尿素,46%,2\n")
    assert outcome.status == 0 and outcome.warned <= {"A2", "E2", "E3"}
    assert outcome.rows("fertiliser", "date") == [(dt.date(2025, 2, 1),), (dt.date(2025, 2, 13),)]


def test_a_ledger_sorted_by_plot_starts_its_year_again(imports):
    rows = [("3月1日", "东坡"), ("11月1日", "东坡"), ("2月1日", "西坞"), ("12月1日", "后山"), ("2月1日", "后山")]
    assert imports(HEAD + "".join(f"{day},{plot},尿素,46%,50\n" for day, plot in rows)).queried == {"A5"}


def test_farms_with_rates_totals_and_pure_nutrient(imports):
    outcome = imports(
        "农户编号,作物,面积（亩）,亩产（公斤）,尿素（kg/亩）,尿素总量（kg）,氮肥（折纯，kg）,化肥合计（kg）,秸秆还田比例\n"
        "F1,小麦,10,500,20,200,30,230,80%\nF2,小麦,20,450,20,800,0,800,0\n",
        plots=[],
    )
    assert outcome.queried == {"F3"}
    columns = ("id", "system", "harvest", "harvest_unit", "straw_returned")
    assert outcome.rows("plots", *columns)[0] == ("F1", "upland", 500, "kg/亩", 0.8)
    assert outcome.rows("fertiliser", "name", "amount", "n")[:2] == [("尿素", 200, None), ("其他氮肥", 30, 1)]


def test_a_column_s_outlier_is_queried(imports):
    rows = "".join(f"A{number},10,20,{100 + number},5\n" for number in range(6))
    assert imports(ORCHARDS + rows + "B,10,20,100000,5\n", "citrus").queried == {"D8"}


def test_plots_that_the_study_has_are_filled_in_and_not_changed(imports):
    outcome = imports("地块,面积(亩),产量(斤)\n东坡,30,100\n", plots=[{"id": "东坡", "area": 32, "area_unit": "亩"}])
    assert outcome.rows("plots", "id", "area", "harvest", "harvest_unit") == [("东坡", 32, 100, "斤")]
    assert "B2" in outcome.warned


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


def test_negative_steam_that_is_not_named_an_export_is_queried(imports):
    assert "C2" in imports(f"{MONTHS}\n蒸汽,GJ{',-5' * 12}\n", "polypropylene").queried


def test_a_meter_is_compared_and_never_added(imports, tmp_path):
    meter = "月份,上月表底,本月表底,倍率\n1月,0,10,100\n2月,10,25,100\n"
    outcome = imports(xlsx(tmp_path / "l.xlsx", 台账=f"{MONTHS}\n电,kWh{',100' * 12}\n", 电表=meter), "polypropylene")
    assert amounts(outcome, "utilities") == [(1200, "kWh")]
    assert any(one["code"] == "meter" and "2500" in one["message"] for one in outcome.json["findings"])


def test_years_across_as_a_statistics_office_exports_them(imports, tmp_path):
    text = "\ufeff数据库：分省年度数据 \n地区\t,2026年\t,2025年\t,2024年\t,\n甲省\t,\t,85.68\t,87.75\t,\n注：1. 略。\n数据来源：略\n"
    first = imports(text)
    mapping = first.path.with_name(f"{first.path.stem}-map.yaml")
    guess = mapping.read_text("utf-8")
    mapping.write_text(guess.replace("{item: null, unit: null}", "{item: 氮肥（折纯）, unit: 万吨}"), "utf-8")
    outcome = imports(text, "agrifood", "--map", mapping, plots=[])
    assert outcome.rows("fertiliser", "plot", "name", "amount", "unit", "n") == [("甲省", "其他氮肥", 85.68, "万t", 1)]


def test_unknown_headings_give_a_mapping_to_correct_and_reuse(imports, tmp_path):
    text = "{0}年流水\n哪天,哪块,啥,多少\n{0}-03-01,东坡,尿素,100\n{0}-04-01,西坞,尿素,200\n"
    first = imports(text.format(2025))
    assert (first.status, first.json["error"]["code"], first.path.exists()) == (2, "needs_map", False)
    mapping = first.path.with_name(f"{first.path.stem}-map.yaml")
    guess = mapping.read_text("utf-8")
    assert all(line in guess for line in ("哪天: date", "哪块: owner", "啥: item", "多少: amount"))
    assert imports(text.format(2025), "agrifood", "--map", mapping).queried == {"D2"}
    mapping.write_text(guess.replace("多少: amount", "多少: {is: amount, unit: 斤}"), "utf-8")
    for year in (2025, 2026):
        assert amounts(imports(text.format(year), "agrifood", "--map", mapping)) == [(100, "斤"), (200, "斤")]


@pytest.mark.parametrize("name", ["a_ledger_answered.xlsx", "d_orchards_answered.xlsx", "e_pp_answered.xlsx"])
def test_a_saved_mapping_gives_the_same_rows(imports, name):
    standard = {"a": "agrifood", "d": "citrus", "e": "polypropylene"}[name[0]]
    first = imports(LEDGERS / name, standard, "--save-map")
    assert imports(LEDGERS / name, standard, "--map", first.json["map"]).path.read_bytes() == first.path.read_bytes()


def test_an_unknown_column_of_figures_holds_the_study_back(imports, tmp_path):
    text = "地块,尿素(kg),丰收宝(kg)\n东坡,10,5\n"
    outcome = imports(text)
    assert (outcome.queried, outcome.study.calculate().status) == ({"C1"}, "incomplete")
    (mapping := tmp_path / "map.yaml").write_text(
        "format: 1\nsheets: [{columns: {丰收宝(kg): {is: use_of, item: 丰收宝}}}]\n"
        "items: {丰收宝: {kind: synthetic, content: 10-5-5}}\ndefaults: {fertiliser: {method: 沟施}}",
        "utf-8",
    )
    mapped = imports(text, "agrifood", "--map", mapping)
    assert mapped.status == 0
    assert mapped.rows("fertiliser", "name", "amount", "n", "method")[1] == ("丰收宝", 5, 0.1, "沟施")


def test_a_slip_in_a_mapping_is_named(imports, tmp_path):
    (mapping := tmp_path / "map.yaml").write_text("format: 1\nsheets: [{columns: {用量: amout}}]", "utf-8")
    refused = imports(UREA, "agrifood", "--map", mapping)
    assert refused.status == 2 and "Change it to: amount" in refused.json["error"]["message"]


def test_a_copy_or_a_longer_version_adds_only_what_is_new(imports):
    first = imports(UREA + UREA.splitlines()[-1])
    assert first.json["added"] == {"fertiliser": 3}
    longer = UREA + UREA.splitlines()[-1] + "\n2025-05-01,后山,尿素,46%,7\n"
    assert imports(longer, first.path).json["added"] == {"fertiliser": 1}
    assert imports(longer, first.path, "--as-new").json["added"] == {"fertiliser": 4}


def test_another_ledger_of_the_same_name_is_added(imports):
    first = imports(UREA, name="台账.csv")
    later = imports(UREA.replace("-0", "-1").replace("-13", "-10").replace("-14", "-11"), first.path, name="台账.csv")
    assert (later.json["added"], later.json["removed"]) == ({"fertiliser": 2}, 0)


def test_an_answer_typed_into_the_study_survives_another_import(imports):
    text = UREA + "2025-05-01,后山,尿素,46%,适量\n"
    first = imports(text, name="台账.csv")
    first.path.write_text(first.path.read_text("utf-8").replace("amount: '? 适量'", "amount: 60, unit: kg"), "utf-8")
    assert amounts(imports(text, first.path, name="台账.csv"))[2:] == [(60, "kg")]


def test_the_query_list_is_bilingual_and_text_stays_text(imports):
    outcome = imports(HEAD + '2025-03-01,=A1,"=HYPERLINK(""x"")",,=1+1\n', suffix=".xlsx", name="=cmd.csv")
    sheet = openpyxl.load_workbook(outcome.json["queries"]).active
    assert not [cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    (row,) = (row for row in sheet.iter_rows(values_only=True) if row[1] == "E2")
    assert row[4] == "=1+1" and "数量" in row[5] and "quantity" in row[5]
    assert outcome.rows("fertiliser", "plot", "name") == [("=A1", '=HYPERLINK("x")')]


def test_nothing_is_replaced_without_force(run, imports, tmp_path):
    first = imports(HEAD + "2025-03-01,东坡,尿素,46%,适量\n", name="l.csv")
    study = first.path.rename(tmp_path / "study.yaml")
    call = ("import", tmp_path / "l.csv", "--into", study, "-o")
    assert (run(*call, first.path).status, first.path.exists()) == (2, False)
    assert run(*call, study, "--force").status == 2
    shown = run(*call, first.path, "--force", "--lang", "en")
    assert shown.status == 1 and "E2" in shown.out and "1 queries" in shown.out


def test_a_sum_without_a_word_is_no_purchase(imports, tmp_path):
    assert amounts(imports(UREA + ",,,,1300.5\n")) == [(100.5, "kg"), (1200, "kg")]
    summed = xlsx(
        tmp_path / "l.xlsx", lambda book: book.worksheets()[0].write_formula("E4", "=SUM(E2:E3)", None, 9), 台账=UREA
    )
    assert len(amounts(imports(summed))) == 2
    assert amounts(imports(UREA + ",,,,40\n"))[2] == (40, "kg")


def test_every_part_under_one_of_which_is_skipped(imports):
    each = ",1" * 12
    rows = f"动力,电,MWh{',5' * 12}\n其中,挤压用电,MWh{each}\n,照明用电,MWh{each}\n水,新鲜水,t{each}\n"
    outcome = imports(f"类别,{MONTHS}\n{rows}", "polypropylene")
    assert outcome.rows("utilities", "name", "amount") == [("电力", 60), ("新鲜水", 12)]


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


def test_a_total_with_only_parts_beside_it_is_the_amount(imports):
    outcome = imports("地块,柴油（升）,,丰收宝,\n,合计,其中灌溉,规格,用量(kg)\n东坡,30,10,甲,5\n")
    assert (amounts(outcome, "field_energy"), outcome.queried) == ([(30, "L")], {"E2"})


def test_the_day_of_an_export_is_not_the_ledger_s_year(imports):
    outcome = imports("Exported: 2026-01-08 09:00\n2026年1月8日\n" + HEAD + "3月1日,东坡,尿素\0,46%,50\n")
    assert outcome.rows("fertiliser", "date", "name") == [(dt.date(2025, 3, 1), "尿素")]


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


def test_a_unit_in_a_cell_s_format(imports, tmp_path):
    def in_tonnes(book):
        book.worksheets()[0].write_number("E2", 1.5, book.add_format({"num_format": '0.0"吨"'}))

    assert amounts(imports(xlsx(tmp_path / "l.xlsx", in_tonnes, 台账=UREA)))[0] == (1.5, "t")


def test_each_month_over_its_amount_and_its_cost(imports):
    outcome = imports("项目,单位,1月,,2月,,月均\n,,用量,金额,用量,金额,\n电,MWh,5,3000,6,3600,5.5\n", "polypropylene")
    assert (outcome.queried, amounts(outcome, "utilities")) == (set(), [(11, "MWh")])


DETAILS = "月份,物料,单位,用量\n2025-01,丙烯,t,10\n2025-02,丙烯,t,20\n2025-01,电,MWh,3\n2025-02,电,MWh,4\n"


@pytest.mark.parametrize("other", [DETAILS, "物料,单位,年用量\n丙烯,t,30\n电,kWh,7000\n"])
def test_a_copy_or_a_summary_of_a_sheet_counts_once(imports, tmp_path, other):
    outcome = imports(xlsx(tmp_path / "l.xlsx", 明细=DETAILS, 汇总=other), "polypropylene")
    assert (outcome.queried, amounts(outcome, "materials")) == (set(), [(10, "t"), (20, "t")])


def test_a_summary_that_partly_agrees_is_queried(imports, tmp_path):
    summary = "物料,单位,年用量\n丙烯,t,30\n电,MWh,7\n乙烯,t,1\n"
    assert imports(xlsx(tmp_path / "l.xlsx", 明细=DETAILS, 汇总=summary), "polypropylene").queried == {"A1"}


def test_a_sheet_for_each_plot_with_the_same_amounts(imports, tmp_path):
    text = "日期,名称,含量,用量(kg)\n2025-03-01,尿素,46%,50\n2025-04-01,硫酸钾,50%,20\n"
    outcome = imports(xlsx(tmp_path / "l.xlsx", 东坡=text, 西坞=text))
    assert outcome.rows("fertiliser", "plot", "amount") == [("东坡", 50), ("东坡", 20), ("西坞", 50), ("西坞", 20)]


def test_the_study_s_plots_are_found_under_any_heading_and_between_spaces(imports):
    outcome = imports("山头,名称,用量(kg)\n东坡,尿素,5\n后山,尿素,6\n东坡 后山,尿素,77\n")
    assert outcome.rows("fertiliser", "plot", "amount") == [("东坡", 5), ("后山", 6), ("东坡", 32), ("后山", 45)]


def test_one_date_shows_that_a_column_has_the_month_first(imports):
    outcome = imports(HEAD + "11/08/2024,东坡,尿素,46%,1\n02/18/2025,东坡,尿素,46%,2\n")
    assert outcome.rows("fertiliser", "date") == [(dt.date(2024, 11, 8),), (dt.date(2025, 2, 18),)]


def test_a_farm_s_ledger_of_two_whole_years_is_queried(imports):
    assert imports(HEAD + "2024-03-01,东坡,尿素,46%,1\n2025-11-01,东坡,尿素,46%,2\n").queried == {"A1"}


def test_a_written_mapping_does_not_bring_back_what_was_left_out(imports):
    text = "地块,面积(亩),产量(kg),秸秆产量(kg),柴油(L),柴油(kg)\nA,10,5000,6000,100,84\n"
    again = imports(text, "agrifood", "--map", imports(text, plots=[]).json["map"], plots=[])
    assert (again.rows("plots", "harvest"), again.queried) == ([(5000,)], {"F1"})


@pytest.mark.parametrize("suffix", ["xlsx", "xls"])
def test_a_figure_that_is_struck_through_is_queried(imports, office, tmp_path, suffix):
    def strike(book):
        book.worksheets()[0].write(2, 4, 1200, book.add_format({"font_strikeout": True}))

    path = xlsx(tmp_path / "a.xlsx", strike, 台账=UREA)
    outcome = imports(path if suffix == "xlsx" else office.save(path, tmp_path / "a.xls", []))
    assert (outcome.queried, amounts(outcome)[0]) == ({"E3"}, (100.5, "kg"))


def test_months_down_the_rows_are_missed_and_told_apart(imports):
    outcome = imports("月份,丙烯(t)\n1月,100\n2月,100\n", "polypropylene")
    assert "months_missing" in {one["code"] for one in outcome.json["findings"]}
    assert "identical_rows" not in set(outcome.study.calculate().findings.code)


def test_an_item_s_total_is_held_against_its_own_parts(imports):
    text = "项目,单位,1月,2月\n聚丙烯,t,1000,1000\n峰电,万kWh,100,90\n谷电,万kWh,80,70\n用电合计,万kWh,180,{}\n"
    right, wrong = (imports(text.format(total), "polypropylene") for total in (160, 170))
    assert (right.warned & {"C5", "D5"}, wrong.warned & {"C5", "D5"}) == (set(), {"D5"})
