"""Purchases, SKUs and packaging by the piece. The figures are worked by hand."""

from tests.ledger.conftest import answered


def test_bought_harvest_and_ingredients(imports):
    outcome = imports(
        "日期,类别,品名,供应商,数量(斤),SKU\n2025-04-01,原料,鲜叶,甲村,2000,\n2025-04-02,配料,茉莉花,乙花场,60,S1\n"
    )
    rows = outcome.rows("purchases", "name", "role", "supplier", "amount", "sku")
    assert (outcome.asked, rows) == (
        set(),
        [("鲜叶", "raw", "甲村", 2000, None), ("茉莉花", "ingredient", "乙花场", 60, "S1")],
    )


def test_leaf_that_may_be_the_farm_s_own_is_asked_about(imports):
    text = "日期,农户,品名,收购数量(kg)\n2025-04-01,张三,鲜叶,50\n2025-04-02,李四,鲜叶,70\n"
    first = imports(text)
    assert (first.asked, first.rows("purchases", "supplier", "amount")) == ({"C2"}, [("张三", 50), ("李四", 70)])
    assert imports(text, "agrifood", "--answers", answered(first, {"C2": "不计"})).rows("purchases") == []


def test_each_sku_has_one_row_with_all_that_was_made(imports):
    text = "月份,SKU,产品名称,净含量,产量,单位\n"
    text += "4月,S1,龙井,250g/袋,4000,袋\n5月,S1,龙井,250g/袋,2000,袋\n5月,S2,散茶,,8,t\n"
    outcome = imports(text, skus=[{"id": "S2", "product_id": "P-2"}])
    rows = outcome.rows("skus", "id", "kg", "unit_kg", "unit_name", "product_id")
    assert (outcome.asked, rows) == (set(), [("S2", 8000, None, None, "P-2"), ("S1", 1500, 0.25, "袋", None)])


def test_a_piece_weighs_what_its_column_says_and_never_what_it_holds(imports):
    outcome = imports("品名,规格,单重(g),数量,单位\n编织袋,25kg/袋,80,400,条\n瓦楞纸箱,10kg/箱,,600,个\n")
    assert (outcome.queried, outcome.rows("packaging", "amount", "unit", "piece_g")[0]) == ({"D3"}, (400, "个", 80))


def test_pieces_need_no_weight_under_a_factor_for_each(imports):
    own = [{"name": "礼盒", "value": 0.3, "unit": "kgCO2e/个", "source": "示例"}]
    outcome = imports("品名,数量(万个)\n礼盒,1.2\n", own_factors=own)
    assert (outcome.status, outcome.asked, outcome.rows("packaging", "amount", "unit")) == (0, set(), [(12000, "个")])


def test_a_plant_s_sacks_become_a_mass_on_their_grade(imports):
    outcome = imports("品名,规格,单重(g),数量,单位,适用牌号\n编织袋,25kg/袋,80,400,条,T30S\n", "polypropylene")
    assert outcome.rows("materials", "role", "amount", "unit", "sku") == [("packaging", 32, "kg", "T30S")]


def test_packaging_goes_to_the_sku_that_its_specification_names(imports):
    text = "产品规格,包装材料,用量,单位,单重(g)\n250g罐装,铁罐,16000,个,80\n通用,纸箱,600,个,500\n"
    outcome = imports(text, skus=[{"id": "250g罐装", "kg": 4000}, {"id": "500g袋装", "kg": 5500}])
    assert outcome.rows("packaging", "sku") == [("250g罐装",), (None,)]


def test_an_english_utility_takes_the_own_factor_of_its_chinese_name(imports):
    own = [{"name": "氮气", "value": 0.5, "unit": "kgCO2e/Nm³", "source": "x"}]
    outcome = imports("Utility,UoM,Quantity\nNitrogen,Nm3,500\n", "polypropylene", own_factors=own)
    assert outcome.rows("utilities", "name") == [("氮气",)]
