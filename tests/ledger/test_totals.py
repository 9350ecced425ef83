"""Totals, parts, copies and summaries, which must never count twice. The figures are worked by hand."""

import pytest

from tests.ledger.conftest import xlsx
from tests.ledger.small import HEAD, MONTHS, ORCHARDS, UREA, amounts


def test_totals_parts_and_repeated_headings_are_skipped(imports):
    outcome = imports(
        f"{UREA},,其中：追肥,,30\n小计,,,,1300.5\n{HEAD}2025-05-01,后山,尿素,46%,7\n总计,,,,1307.5\n注：略\n"
    )
    assert amounts(outcome) == [(100.5, "kg"), (1200, "kg"), (7, "kg")]
    assert not outcome.json["findings"]


def test_a_typed_total_that_differs_is_queried(imports):
    rows = ORCHARDS + "A,10,20,100,5\nB,20,30,200,6\n"
    assert not imports(rows + "合计,30,50,300,11\n", "citrus").queried
    wrong = imports(rows + "合计,30,50,700,11\n", "citrus", name="county.csv")
    assert wrong.queried == {"D4"}
    keeper = wrong.study.standard.common.unrecognised
    assert wrong.study.value(keeper) == "? county.csv: D4"
    assert imports(rows + "合计,30,50,300,11\n", wrong.path, name="county.csv").study.value(keeper) is None


def test_a_meter_is_compared_and_never_added(imports, tmp_path):
    meter = "月份,上月表底,本月表底,倍率\n1月,0,10,100\n2月,10,25,100\n"
    outcome = imports(xlsx(tmp_path / "l.xlsx", 台账=f"{MONTHS}\n电,kWh{',100' * 12}\n", 电表=meter), "polypropylene")
    assert amounts(outcome, "utilities") == [(1200, "kWh")]
    assert any(asked["code"] == "meter" and "2500" in asked["question"] for asked in outcome.json["questions"])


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


def test_a_total_with_only_parts_beside_it_is_the_amount(imports):
    outcome = imports("地块,柴油（升）,,丰收宝,\n,合计,其中灌溉,规格,用量(kg)\n东坡,30,10,甲,5\n")
    assert (amounts(outcome, "field_energy"), outcome.queried) == ([(30, "L")], {"E2"})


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


def test_an_item_s_total_is_held_against_its_own_parts(imports):
    text = "项目,单位,1月,2月\n聚丙烯,t,1000,1000\n峰电,万kWh,100,90\n谷电,万kWh,80,70\n用电合计,万kWh,180,{}\n"
    right, wrong = (imports(text.format(total), "polypropylene") for total in (160, 170))
    assert (right.warned & {"C5", "D5"}, wrong.warned & {"C5", "D5"}) == (set(), {"D5"})
