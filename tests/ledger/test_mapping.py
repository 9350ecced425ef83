"""Headings that are not recognised, and the mapping file that explains them."""

import pytest

from tests.ledger.conftest import LEDGERS
from tests.ledger.small import UREA, amounts


def test_years_across_as_a_statistics_office_exports_them(imports, tmp_path):
    text = (
        "\ufeff数据库：分省年度数据 \n地区\t,2026年\t,2025年\t,2024年\t,\n甲省\t,\t,85.68\t,87.75\t,\n注：1. "
        "略。\n数据来源：略\n"
    )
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


def test_a_written_mapping_does_not_bring_back_what_was_left_out(imports):
    text = "地块,面积(亩),产量(kg),秸秆产量(kg),柴油(L),柴油(kg)\nA,10,5000,6000,100,84\n"
    again = imports(text, "agrifood", "--map", imports(text, plots=[]).json["map"], plots=[])
    assert (again.rows("plots", "harvest"), again.queried) == ([(5000,)], {"F1"})
