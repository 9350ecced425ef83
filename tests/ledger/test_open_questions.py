"""Nothing is passed over in silence, and each question is asked once, with its consequence and its answers."""

import random

import docx
import openpyxl
import pytest

from cfp_xl.ledger.pipeline import add_ledger
from cfp_xl.ledger.questions import OPEN, QUERY
from tests import studies
from tests.ledger.conftest import PLOTS, STUDIES, answered, xlsx
from tests.ledger.small import HEAD, MONTHS, ORCHARDS, UREA

CLEAN = [
    ("agrifood", UREA + "2025-05-01,后山,复合肥,15-15-15,70\n"),
    ("agrifood", "Date,Field,Item,Qty,Unit\n2025-03-01,东坡,Urea,100,kg\n2025-03-02,西坞,Diesel,20,L\n"),
    ("agrifood", "地块,物料名称,单位,期初结存,本期收入,本期发出,期末结存\n东坡,尿素,kg,5,40,38,7\n"),
    ("citrus", ORCHARDS + "A,10,20,100,5\nB,20,30,200,6\n"),
    ("polypropylene", f"{MONTHS}\n丙烯,t{',100' * 12}\n电,MWh{',30' * 12}\n"),
    ("polypropylene", "月份,上月表底,本月表底,倍率\n1月,0,10,100\n2月,10,25,100\n"),
]


def nonsense(draw):
    letters = draw.choice(("甲乙丙丁戊己庚辛壬癸魑魅魍魉", "bcdfjkqvwxz"))
    return "".join(draw.choices(letters, k=draw.randrange(3, 7))) + draw.choice(("", "", "7", " 12"))


def with_column(text, draw):
    """An unknown column of words or of figures anywhere, or a column of remarks with an unknown one."""
    heading, *rows = (line.split(",") for line in text.splitlines())
    kind, at = draw.choice(("words", "figures", "remark")), draw.randrange(len(heading) + 1)
    cells = [f"{draw.uniform(0.1, 500):.1f}" if kind == "figures" else nonsense(draw) for _ in rows]
    cells[1:] = [draw.choice((cell, cells[0], "")) for cell in cells[1:]]
    added = [draw.choice(("备注", "Remarks")) if kind == "remark" else nonsense(draw), *cells]
    return "".join(
        ",".join((*row[:at], cell, *row[at:])) + "\n" for row, cell in zip([heading, *rows], added, strict=True)
    )


@pytest.mark.parametrize(("standard", "text"), CLEAN)
def test_an_unknown_column_or_remark_always_asks_and_never_changes_a_total(tmp_path, standard, text):
    study, draw = studies.study_of({"standard": standard, **STUDIES[standard]}), random.Random(16)

    def read(ledger):
        (path := tmp_path / "ledger.csv").write_text(ledger, "utf-8")
        imported = add_ledger(study, path)
        totals = {account.item: account.imported for account in imported.accounts}
        return totals, len(imported.at_level(OPEN) + imported.at_level(QUERY))

    totals, asked = read(text)
    assert totals and not asked
    for ledger in (with_column(text, draw) for _ in range(25)):
        changed, asked = read(ledger)
        assert asked and changed == totals, ledger


KINDS = "日期,地块,品名,数量(kg),业务类型\n" + "".join(
    f"2025-03-{day:02},东坡,尿素,100,{kind}\n"
    for day, kind in enumerate(["领料出库"] * 10 + ["委外"] * 5 + ["代管"], 1)
)


def test_a_value_is_asked_about_once_with_its_consequence(imports):
    outcome = imports(KINDS, "agrifood", "--lang", "en")
    first, second = outcome.json["questions"]
    assert (outcome.status, first["cell"], first["rows"], second["cell"]) == (0, "E12", 5, "E17")
    assert first["consequence"] == "Leaving these rows out gives 1,100 kg of 尿素, not 1,600."
    assert [finding["code"] for finding in outcome.json["findings"][:2]] == ["open_question"] * 2


@pytest.mark.parametrize(
    ("answer", "kg"),
    [
        ("计入 | Use", 1600),
        ("Leave out", 1100),
        ("扣减", 600),
        (("乘以…", 0.5), 1350),
        ("Take off each row 10kg", 1550),
    ],
)
def test_each_answer_has_its_effect_now_and_next_year(imports, answer, kg):
    first = imports(KINDS, name="2025.csv")
    second = imports(KINDS, first.path, "--answers", answered(first, {"E12": answer, "E17": "计入"}), name="2025.csv")
    assert (second.asked, sum(amount for (amount,) in second.rows("fertiliser", "amount"))) == (set(), kg)
    later = STUDIES["agrifood"]["study"] | {"year": 2026}
    third = imports(KINDS.replace("2025", "2026"), "agrifood", "--map", second.json["map"], study=later)
    assert (third.asked, third.imported) == (set(), {"尿素": kg})
    assert imports(KINDS.replace("代管", "寄售"), "agrifood", "--map", second.json["map"]).asked == {"E17"}


def test_every_question_has_a_drop_down(imports):
    book = openpyxl.load_workbook(imports(KINDS).json["queries"])
    (rule,) = (rule for rule in book.active.data_validations.dataValidation if "G5" in rule.sqref)
    labels = [cell.value for (cell,) in book["Lists"][rule.formula1.partition("!")[2].replace("$", "")]]
    assert labels[:4] == ["计入 | Use", "扣减 | Subtract", "不计 | Leave out", "乘以… | Multiply by…"]


@pytest.mark.parametrize("answer", ["也许吧", "乘以…", ("乘以…", "很多")])
def test_an_answer_that_cannot_be_read_is_refused(imports, answer):
    first = imports(KINDS)
    refused = imports(KINDS, first.path, "--answers", answered(first, {"E12": answer}))
    assert (refused.status, refused.path.exists()) == (2, False)
    assert refused.json["error"]["code"] == "bad_answer" and "E12" in refused.json["error"]["message"]


def test_a_list_that_has_lost_its_hidden_column_or_gained_a_stray_line_is_refused(imports):
    first = imports(KINDS)
    for change, code in (
        (lambda sheet: sheet.append([None, "合计", *[None] * 4, 5]), "bad_answer"),
        (lambda sheet: sheet.delete_cols(10), "foreign_file"),
    ):
        book = openpyxl.load_workbook(answered(first, {"E12": "不计"}))
        change(book.active)
        book.save(changed := first.path.with_name("changed.xlsx"))
        assert imports(KINDS, first.path, "--answers", changed).json["error"]["code"] == code


def test_many_remarks_are_one_question(imports):
    draw = random.Random(1)
    rows = "".join(f"2025-03-01,东坡,尿素,46%,{kg},{nonsense(draw)}\n" for kg in range(1, 101))
    assert imports(HEAD.replace("\n", ",备注\n") + rows).asked == {"F1"}


ONE_ROUND = {
    "a multiplier": ("地块,品名,数量(kg),系数\n东坡,尿素,10,3\n", {"D1": "用量乘以此列"}, {"尿素": 30}),
    "bags on many rows": ("地块,品名,数量,单位\n东坡,尿素,2,袋\n西坞,尿素,3,袋\n", {"C2": "50kg"}, {"尿素": 250}),
    "a trade name": ("地块,品名,数量(kg)\n东坡,丰收宝,10\n", {"B2": ("是化肥", "10-5-5")}, {"丰收宝": 10}),
    "a name and its grade": ("地块,品名,数量(kg)\n东坡,丰收宝,10\n", {"B2": "复合肥 10-5-5"}, {"复合肥": 10}),
    "a stranger": ("地块,品名,数量(kg)\n东坡,尿素,10\n邻村,尿素,20\n", {"A3": "不计"}, {"尿素": 10}),
    "no plot": ("品名,数量(kg)\n尿素,10\n尿素,20\n", {"A2": "后山"}, {"尿素": 30}),
    "a mixture": (
        "地块,品名,数量(kg)\n东坡,尿素+氯化钾,100\n",
        {"B2": "尿素 60kg；氯化钾60% 40kg"},
        {"尿素": 60, "氯化钾": 40},
    ),
    "two plots": (
        "地块,品名,数量(kg)\n东坡、南山,尿素,100\n",
        {"A2": ("分开计：名称 数量；名称 数量…", "东坡 70kg；后山 30kg")},
        {"尿素": 100},
    ),
    "a share of a meter": (
        "月份,地块,上月表底,本月表底,倍率,分摊比例\n1月,东坡,0,10,20,60%\n",
        {"F1": "用量乘以此列"},
        {"电力": 120},
    ),
    "a summary above its rows": (
        "地块,品名,日期,数量(kg)\n东坡,尿素,,500\n东坡,尿素,2025-03-01,300\n东坡,尿素,2025-04-01,200\n",
        {"D2": "只计分项"},
        {"尿素": 500},
    ),
    "only a cost": ("地块,尿素(kg),柴油(元)\n东坡,10,700\n", {"C1": "0.125 L"}, {"尿素": 10, "柴油": 87.5}),
    "minus for issues": (
        "地块,品名,数量(kg)\n东坡,尿素,90\n东坡,尿素,-50\n东坡,尿素,-20\n",
        {"C3": "负数是出库，只计负数"},
        {"尿素": 70},
    ),
    "blanks": (
        "地块,尿素(kg),柴油(L),面积(亩)\n东坡,10,,32\n西坞,,5,18.5\n",
        {"C2": "本表的空白都是 0"},
        {"尿素": 10, "柴油": 5},
    ),
    "two years": (
        HEAD + "2023-03-01,东坡,尿素,46%,1\n2024-11-01,东坡,尿素,46%,2\n2025-11-01,东坡,尿素,46%,4\n",
        {"A1": "2024-10"},
        {"尿素": 6},
    ),
}


@pytest.mark.parametrize("case", ONE_ROUND)
def test_one_round_of_answers_settles_it(imports, case):
    text, answers, totals = ONE_ROUND[case]
    first = imports(text, name="台账.csv")
    second = imports(text, first.path, "--answers", answered(first, answers), name="台账.csv")
    assert (second.asked, second.imported) == (set(), totals)
    assert not [
        cell
        for table in second.study.standard.tables
        for row in second.rows(table.id)
        for cell in row.values()
        if str(cell)[0] in "?#"
    ]


def test_unknown_headings_are_answered_in_the_workbook(imports):
    text = "哪天,哪块,啥,多少\n2025-03-01,东坡,尿素,100\n"
    first = imports(text)
    listed = first.path.with_name(f"{first.path.stem}-queries.xlsx")
    second = imports(text, "agrifood", "--answers", answered(listed, {"D1": ("是用量（可补单位）", "斤")}))
    assert (first.status, second.asked, second.imported) == (2, set(), {"尿素": 50})


UNKNOWN_HEADINGS = {
    "bags, a trade name and a stranger": (
        "agrifood",
        "哪天,哪块,啥,多少,怎么算,干嘛\n2025-03-01,东坡,尿素,2,袋,自家\n2025-03-02,东坡,丰收宝,30,kg,自家\n"
        "2025-03-03,西坞,尿素,适量,kg,自家\n2025-03-04,西坞,尿素,9,kg,替人\n",
        {
            "A1": None,
            "B1": "是地块或果园",
            "C1": "是物品名称",
            "D1": "是用量（可补单位）",
            "E1": "是单位",
            "F1": "是备注",
            "D2": ("每袋是…", "50kg"),
            "C3": ("是化肥", "10-5-5"),
            "D4": 5,
            "F2": "计入",
            "F5": "不计",
        },
        {"尿素": 105, "丰收宝": 30},
    ),
    "a meter": (
        "polypropylene",
        "日期,天然气累计流量(Nm3)\n2025-01-31,105000\n2025-02-28,109000\n2025-03-31,114000\n",
        {"B1": "是表的本次读数（可补单位）"},
        {"天然气": 9000},
    ),
    "words that usually mean something else": (
        "agrifood",
        "领用部门,面积(亩),产量(kg),柴油(L)\n东坡,32,14400,70\n",
        {"A1": "是地块或果园"},
        {"柴油": 70},
    ),
}


@pytest.mark.parametrize("case", UNKNOWN_HEADINGS)
def test_what_follows_from_unknown_headings_is_asked_in_the_same_round(tmp_path, case):
    standard, text, answers, totals = UNKNOWN_HEADINGS[case]
    study = studies.study_of({"standard": standard, **STUDIES[standard]})
    (path := tmp_path / "ledger.csv").write_text(text, "utf-8")
    (listed := tmp_path / "queries.xlsx").write_bytes(add_ledger(study, path).query_workbook("zh"))
    later = add_ledger(study, path, query_lists=[answered(listed, answers)])
    assert later.at_level(QUERY) + later.at_level(OPEN) == []
    assert {account.item: account.imported for account in later.accounts} == totals


def test_an_answer_about_a_use_holds_only_for_the_rows_that_say_the_same(imports):
    text = "月份,车间,用电量(kWh)\n1月,碾米车间,52000\n1月,二号库,3900\n"
    first = imports(text, name="电费.csv")
    second = imports(text, first.path, "--answers", answered(first, {"C3": "包装"}), name="电费.csv")
    assert second.rows("machines", "stage", "amount") == [("processing", 52000), ("packaging", 3900)]


def test_a_list_without_drop_downs_still_answers_its_cells(imports, tmp_path):
    headings = '"单元格\nCell","哪一行\nWhich row","现在的内容\nWhat it holds","应填的内容\nWhat it should hold"\n'
    listed = xlsx(tmp_path / "old.xlsx", 待查=headings + "E4,2025-05-01 后山 尿素,适量,7\n")
    assert imports(UREA + "2025-05-01,后山,尿素,46%,适量\n", "agrifood", "--answers", listed).imported == {
        "尿素": 1307.5
    }


def test_a_comment_a_red_figure_and_a_hidden_row_are_remarks(imports, tmp_path):
    def mark(book):
        sheet = book.worksheets()[0]
        sheet.write_comment("E2", "有一半是邻村的")
        sheet.write("E3", 1200, book.add_format({"font_color": "red"}))
        sheet.set_row(3, None, None, {"hidden": True})

    outcome = imports(xlsx(tmp_path / "l.xlsx", mark, 台账=UREA + "2025-05-01,后山,尿素,46%,7\n"))
    assert (outcome.status, len(outcome.json["questions"]), outcome.imported) == (0, 3, {"尿素": 1307.5})


def test_inputs_go_to_their_own_season(imports):
    plots = [{"id": f"A-{season}", "crop": "水稻", "area": 10, "area_unit": "亩"} for season in ("早稻", "晚稻")]
    outcome = imports("地块,茬口,品名,数量(kg)\nA,晚稻,尿素,10\nA,早稻,尿素,20\n", plots=plots)
    assert (outcome.asked, outcome.rows("fertiliser", "plot", "amount")) == (set(), [("A-晚稻", 10), ("A-早稻", 20)])


def test_an_answer_replaces_the_guess_of_the_first_import(imports):
    text = "地块,品名,含量,数量(kg)\n东坡,复和肥,15-15-15,10\n"
    first = imports(text, name="台账.csv")
    second = imports(text, first.path, "--answers", answered(first, {"B2": "复合肥"}), name="台账.csv")
    assert (first.rows("fertiliser", "name"), second.rows("fertiliser", "name")) == ([("复和肥",)], [("复合肥",)])


def test_a_study_is_provisional_until_each_ledger_is_answered(imports, run, tmp_path):
    def questions(outcome):
        return [
            finding["message"]
            for finding in run("calc", outcome.path, "--json").json["findings"]
            if finding["code"] == "open_question"
        ]

    other = "地块,品名,数量(L),备注\n东坡,柴油,9,老王家的\n"
    first = imports(KINDS, studies.EXAMPLES["tea"], name="甲.csv")
    both = imports(other, first.path, name="乙.csv")
    assert (both.status, both.json["status"], len(questions(both))) == (0, "draft", 3)
    assert "(provisional)" in run("calc", both.path, "--lang", "en").out
    assert run("report", both.path, "-o", report := tmp_path / "report.docx", "--lang", "en").status == 0
    assert "(provisional)" in " ".join(paragraph.text for paragraph in docx.Document(report).paragraphs)
    later = imports(KINDS, both.path, "--answers", answered(first, {"E12": "不计", "E17": "计入"}), name="甲.csv")
    (left,) = questions(later)
    assert "乙.csv: D2" in left


PICKINGS = "采摘日期,地块,作物,面积(亩),鲜叶产量(kg)\n2025-03-28,大岭,茶,120,300\n2025-04-02,大岭,茶,100,350\n"


@pytest.mark.parametrize(("answer", "area"), [("是同一块地的几次采收：产量相加", 120), ("是同一地块的几部分", 220)])
def test_rows_of_one_plot_are_added_up_by_an_answer(imports, answer, area):
    first = imports(PICKINGS, plots=[], name="log.csv")
    label = next(label for label in first.json["questions"][0]["answers"] if answer in label).partition(" | ")[0]
    second = imports(PICKINGS, first.path, "--answers", answered(first, {"B3": label}), name="log.csv")
    assert (second.asked, second.rows("plots", "id", "area", "harvest")) == (set(), [("大岭", area, 650)])


FREIGHT = "货物名称,运输方式,重量(吨),运距(km)\n丙烯,公路,58,120\n"
BY_TRUCK = [("丙烯", "重型柴油货车（30t）", 58, 120)]


@pytest.mark.parametrize(
    ("answer", "transport", "materials"),
    [("只计运输", BY_TRUCK, []), ("运输和物料都计", BY_TRUCK, [(58,)]), ("只计物料", [], [(58,)])],
)
def test_a_freight_list_is_settled_in_one_round(imports, answer, transport, materials):
    first = imports(FREIGHT, "polypropylene", name="freight.csv")
    listed = answered(first, {"B2": "重型柴油货车（30t）", "D1": answer})
    second = imports(FREIGHT, first.path, "--answers", listed, name="freight.csv")
    assert second.asked == set()
    assert second.rows("transport", "cargo", "carrier", "amount", "km") == transport
    assert second.rows("materials", "amount") == materials


@pytest.mark.parametrize(("raw_kg", "asked"), [(14400, set()), (7200, {"B2"})])
def test_power_of_no_stated_use_is_asked_about_where_the_stage_changes_the_result(imports, raw_kg, asked):
    text, study = "月份,用电量(度)\n2025-04,10000\n", STUDIES["agrifood"]["study"] | {"raw_kg": raw_kg}
    first = imports(text, "agrifood", "--save-queries", study=study, plots=PLOTS[:1], name="power.csv")
    assert (first.asked, first.rows("field_energy", "use")) == (asked, [("machinery",)])
    second = imports(text, first.path, "--answers", answered(first, {"B2": "加工"}), name="power.csv")
    assert (second.rows("field_energy"), second.rows("machines", "stage")) == ([], [("processing",)])


def test_the_consequence_for_an_unknown_item_does_not_add_its_receipts_to_its_issues(imports):
    outcome = imports("品名,单位,入库数量,出库数量\nT30S,t,60,57\n", "polypropylene", "--lang", "en")
    (question,) = outcome.json["questions"]
    assert question["consequence"] == "Counting this as it stands gives 57,000 kg of T30S, not 0."


def test_a_meter_that_ran_over_takes_the_use_and_keeps_the_next_reading(imports):
    text = "月份,电表读数,倍率\n2025-01-01,9800,40\n2025-02-28,150,40\n2025-03-31,570,40\n"
    first = imports(text, "polypropylene", name="meter.csv")
    listed = answered(first, {"B3": ("实际用量是…", "14000 kWh")})
    second = imports(text, first.path, "--answers", listed, name="meter.csv")
    assert (second.asked, second.imported) == (set(), {"电力": 14000 + 420 * 40})


RICE = [
    {"id": f"一号田{name}", "crop": "水稻", "system": system, "area": 100, "area_unit": "亩"}
    for name, system in (("早稻", "early_rice"), ("晚稻", "late_rice"))
]


def test_a_season_that_is_not_known_is_asked_about_and_not_its_plot(imports):
    text = "地块,茬口,品名,数量(kg)\n一号田,早稻,尿素,1100\n一号田,后作,尿素,1300\n"
    first = imports(text, plots=RICE, name="rice.csv")
    assert first.asked == {"B3"}
    second = imports(text, first.path, "--answers", answered(first, {"B3": "晚稻"}), name="rice.csv")
    assert second.rows("fertiliser", "plot", "amount") == [("一号田早稻", 1100), ("一号田晚稻", 1300)]


def test_seasons_side_by_side_go_to_their_own_plots(imports):
    outcome = imports("双季稻肥料用量（公斤/亩）\n肥料名称,早稻,晚稻,全年\n尿素,12,15,27\n", plots=RICE)
    rows = [("一号田早稻", 12, "kg/亩"), ("一号田晚稻", 15, "kg/亩")]
    assert (outcome.asked, outcome.rows("fertiliser", "plot", "amount", "unit")) == (set(), rows)


def test_a_remark_that_names_another_plot_is_asked_about_and_can_move_its_row(imports):
    text = "地块,品名,数量(kg),备注\n东坡,尿素,100,用于东坡\n东坡,尿素,800,用于后山\n"
    first = imports(text, name="plots.csv")
    assert first.asked == {"D3"}
    listed = answered(first, {"D3": ("分开计：名称 数量；名称 数量…", "后山 800kg")})
    second = imports(text, first.path, "--answers", listed, name="plots.csv")
    assert second.rows("fertiliser", "plot", "amount") == [("东坡", 100), ("后山", 800)]


def test_a_column_of_returns_is_taken_off_its_own_row(imports):
    outcome = imports("地块,品名,单位,领出数,交回数\n东坡,尿素,kg,1200,150\n东坡,尿素,kg,900,100\n")
    assert outcome.rows("fertiliser", "amount") == [(1050,), (800,)]


@pytest.mark.parametrize(("answer", "tonnes"), [("本表都以显示的为准", 16_600), ("本表都以存储的为准", 16_600_000)])
def test_one_answer_settles_every_cell_whose_format_scales(imports, tmp_path, answer, tonnes):
    def finish(book):
        book.worksheets()[0].write_column(1, 2, [8_500_000, 8_100_000], book.add_format({"num_format": "#,##0,"}))

    ledger = xlsx(tmp_path / "l.xlsx", finish, 台账="月份,物料名称,消耗量(吨)\n1月,丙烯\n2月,丙烯\n")
    first = imports(ledger, "polypropylene")
    second = imports(ledger, first.path, "--answers", answered(first, {"C2": answer}))
    assert (first.asked, second.asked, second.imported) == ({"C2", "C3"}, set(), {"丙烯": tonnes * 1000})


def test_a_bare_p_is_converted_where_it_is_the_element(imports):
    text = "Field,Product,Quantity (kg),N %,P %\n东坡,DAP,1000,18,20\n"
    first = imports(text, name="dap.csv")
    second = imports(text, first.path, "--answers", answered(first, {"E1": "单质"}), name="dap.csv")
    assert second.rows("fertiliser", "p2o5") == [(pytest.approx(0.2 * 2.2914, rel=1e-4),)]
