"""The record of activity data."""

from tests import studies
from tests.report.studies import finished

CULTIVATION = (
    "种植面积 收获时间 产量 施肥时间 肥料类型 施肥方式 单位面积肥料施用量 折纯量 灌溉时间 灌溉量 灌溉耗能类型 "
    "灌溉耗能 病虫草害防治时间 防治方法 农药类型 农药用量 农机使用时间 机具类型 能源类型 能源消耗量 土壤容重 "
    "土壤有机碳含量"
)
PLANT = (
    "机器类型 功率 能源类型 能源消耗量 单位时间加工量 包装材料类型 包装材料用量 包装机器能源类型 包装机器能源消耗量 "
    "包装机单位时间包装量"
)


def lines(read, caption):
    return [(row[1], [cell for cell in row[3:] if cell]) for row in read.table(caption) if row[1] != "数据来源"]


def test_appendix_a_has_the_printed_lines_in_their_order_and_units(report):
    read = report(finished("tea"), "--appendix-a", lang="zh")
    field, plant = lines(read, "种植阶段"), lines(read, "加工和包装阶段")
    assert [name for name, _ in field] == CULTIVATION.split()
    assert [name for name, _ in plant] == PLANT.split()
    field, plant = dict(field), dict(plant)
    # 150 mu, at 900 jin a mu.
    assert (field["种植面积"], field["产量"]) == (["10"], ["6,750"])
    assert field["单位面积肥料施用量"] == ["525", "400", "60", "1,950"]
    assert field["折纯量"] == ["N 241.5", "N 60\nP2O5 60\nK2O 60", "K2O 30", "N 89.7"]
    assert field["施肥时间"][0] == "2025-02-18"
    # 60 mL a mu of the product, not of its active ingredient. 170 kg of diesel at 0.85 kg/L, on 10 hm².
    assert (field["农药用量"], field["能源消耗量"]) == (["0.9 L/hm²"], ["60 L/hm²", "20 L/hm²"])
    # 3 kW for 42,000 kg at 60 kg/h.
    assert plant["能源消耗量"] == ["5,250 Nm³", "2,100 kWh", "11,400 kWh"]


def test_each_plot_has_its_own_form_and_no_record_is_lost(report):
    tea = studies.document("tea")
    tea["plots"].append(tea["plots"][0] | {"id": "西坡"})
    tea["fertiliser"] += [{"plot": "西坡", "name": "尿素", "amount": kg, "unit": "kg/hm²"} for kg in range(1, 10)]
    read = report(tea, "--appendix-a", lang="zh")
    rates = [
        cell for name, cells in lines(read, "种植阶段：地块 西坡") if name == "单位面积肥料施用量" for cell in cells
    ]
    assert rates == list("123456789")
    assert dict(lines(read, "种植阶段：地块 西坡"))["农药用量"] == ["—"]


def test_the_polypropylene_forms_balance_the_materials(report):
    read = report(studies.document("pp-plant"), "--appendix-a")
    assert [caption[:3] for caption in read.tables if caption.startswith("A.")] == ["A.1"] * 2 + ["A.2"] * 3 + [
        "A.3",
        "A.4",
        "A.5",
    ]
    # 299,000 + 6,000 + 60 + 520, and 300,000 + 3,100 + 400
    assert read.table("A.1 Material balance: what enters")[-1][-1] == "305,580"
    assert read.table("A.1 Material balance: what leaves")[-1][-1] == "303,500"


def test_the_record_has_what_the_calculation_needs_beyond_the_appendix(report):
    read = report(studies.document("rice"), "--appendix-a")
    assert [row[2] for row in read.table("More on each plot")] == ["90%", "60%"]
    assert [row[-1] for row in read.table("Active ingredient")] == ["0.5", "0.6", "0.75"]
    assert read.table("Energy worked out from power") == [["packaging", "2", "1,000", "179,592"]]


def test_a_small_orchard_keeps_its_area(report):
    county = studies.document("citrus")
    county["orchards"][3]["area"] = 0.5
    assert "0.03333" in report(county, "--appendix-a").by_name("The orchards and their harvests")["GY4"]
