"""Two jobs on one workbook: a rice mill prepares it, and a verifier checks it."""

import re

import openpyxl
import pytest

from tests.jobs import desk, mill


def test_a_mill_gets_a_figure_for_each_bag_and_its_verifier_notices_when_that_is_lowered(open_window, office, tmp_path):
    """One test, since the workbook takes long to make."""
    analyst = open_window("zh")
    study = office.save(
        imported(analyst, tmp_path), tmp_path / "米厂 2025.xlsx", desk.edits("af", mill.STUDY, **mill.TYPED)
    )
    report = deliver(analyst, study)
    read_the_formulas(study)

    inputs = [("set", "af.fertiliser.amount", 1, 9000), ("set", "af.plots.ef_ch4", 2, 120)]
    formulas = [("set", "af.plots.ch4", 1, 3000), ("set", "agrifood_b5_rice_ch4.single_rice", 2, 120)]
    lowered = office.save(study, tmp_path / "lowered.xlsx", [*inputs, *formulas])
    verify(open_window("en"), study, report, lowered)


def imported(user, folder):
    """Three villages, bought paddy and two bag sizes, from a stock system's export."""
    user.click("新建研究")
    user.type("米厂.xlsx")
    user.do("确定")
    user.do("导入台账", desk.ledger(folder / "进销存导出.xlsx", mill.EXPORT))
    assert user.launched[1] == folder / "米厂 已导入.xlsx" and user.root.title() == "米厂 已导入.xlsx - cfp-xl"
    desk.answer(user.launched[-1], mill.ANSWERS)
    user.do("报告")
    assert user.page.outcome.status == 1 and not user.page.outcome.written, "a queried study has no report"
    user.click("导入答复")
    user.do("确定")
    return user.app.study


def deliver(user, study):
    results = desk.lines_of(study, "结果")
    assert {bag: results[bag][4] for bag in mill.PER_BAG} == pytest.approx(mill.PER_BAG)
    shown = user.choose(study)
    assert f"产品碳足迹: {mill.FOOTPRINT:.4f}" in shown and "工作簿自己显示" not in shown
    assert shown.count("729,000") == 1, "the villages are one group, on one line"
    places = [place for _level, place, _message in user.findings()]
    assert not any(place.startswith("施肥!") for place in places), "its rows have the ledger as their evidence"

    user.do("分果园或 SKU")
    pages = map(desk.text_of, sorted(user.launched[-1].iterdir()))
    assert all(f"为 {figure:.1f} kg CO2e。" in page for figure, page in zip(mill.PER_BAG.values(), pages, strict=True))
    assert "见“检查研究”" in user.do("报告")
    text = desk.text_of(report := study.with_name("米厂 2025 报告.docx"))
    assert f"{mill.FOOTPRINT:.3f}" in text and all(f"{figure:.2f}" in text for figure in mill.PER_BAG.values())
    assert study.name in text
    user.click(report.name)
    user.click("打开文件夹")
    assert user.launched[-3:] == [report, report, study.parent]
    return report


def read_the_formulas(study):
    """With no tools: from the headline, by the names in each formula, to Study's inputs and the tables' columns."""
    book = openpyxl.load_workbook(study, read_only=True)
    cells = {
        name: {cell.coordinate: cell.value for row in book[name] for cell in row if cell.value is not None}
        for name in ("结果", "计算过程", "研究")
    }
    steps, waiting = {}, [cells["结果"]["D5"]]
    while waiting:
        formula = waiting.pop()
        assert len(formula) <= 200, formula
        for name in set(re.findall(r"[\w.]+", formula)) & set(book.defined_names) - set(steps):
            [(sheet, cell)] = book.defined_names[name].destinations
            steps[name] = content = cells.get(sheet, {}).get(cell.replace("$", ""))
            # A flag says only whether there are errors.
            waiting += [content] * (sheet == "计算过程" and not re.match("valid|status", name) and content is not None)
    assert (steps["af.study.product_kg"], steps["af.study.price"]) == (650_000, 5)
    assert "[CE_net]" in steps["net_per_ha"]
    stored = workings(study)
    assert (stored["allocation_share"], stored["footprint"]) == pytest.approx((mill.SHARE, mill.FOOTPRINT))


def workings(study):
    return {cells[0]: cells[1] for cells in desk.lines_of(study, "计算过程").values() if len(cells) > 1}


def verify(user, study, report, lowered):
    on_the_sheet = workings(lowered)["footprint"]
    assert on_the_sheet < 0.8 * mill.FOOTPRINT
    assert f"the workbook itself shows {on_the_sheet:.4f}" in user.choose(lowered)
    user.click("Explain cell")
    user.type("施肥!G6")
    assert re.search("进销存导出.xlsx.*出库明细!H3", user.do("OK"))
    assert "SHA-256" in user.do("Verification record")
    found = {finding.code: finding for finding in user.page.outcome.findings}
    assert set(found) == {"formula_replaced", "factor_changed", "stored_value"}
    assert found["formula_replaced"].column == "ch4" and "“Convert or upgrade”" in found["formula_replaced"].text.en
    assert "215.5" in found["factor_changed"].text.en
    record = user.launched[-1].read_text("utf-8")
    assert "施肥!G6" in record and "地块!Q7" in record, "the inputs that were typed over, or put in a table's place"

    changes = user.do("Compare versions", study)
    assert all(words in changes for words in ("Amount 18000 → 9000", "Paddy CH4 factor — → 120", "215.5 → 120"))
    assert "are not those of the study" in user.do("Verify a report", report)
