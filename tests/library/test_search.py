import pytest

from cfp_xl import standards
from cfp_xl.commands.factors import all_tables
from cfp_xl.library import folder
from cfp_xl.library.search import search

TABLES = [folder.installed(table) for table in all_tables(standards.all_standards().values())]


def names(query):
    return [hit.row["name"] for hit in search(query, TABLES)]


def test_every_factor_file_is_searched():
    assert {data.table.id for data in TABLES} == {path.stem for path in folder.INSTALLED.glob("*.yaml")} - {"library"}


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("二铵", "磷酸二铵"),
        ("ＤＡＰ", "磷酸二铵"),
        ("r 134A", "R134a"),
        ("西红柿", "番茄"),
        ("食盐", "食用精盐 · TW"),
        ("sulfuric acid", "浓硫酸 · TW"),
        ("moenv_propylene", "丙烯 · TW"),
        ("B8", "塑料编织布包装袋"),
        ("film stretch", "缠绕膜（LLDPE） · TW"),
    ],
)
def test_the_closest_row_comes_first(query, first):
    assert names(query)[0] == first


def test_steam_finds_the_factor_of_heat():
    assert 0.11 in [hit.row.get("value") for hit in search("蒸汽", TABLES)]


def test_english_matches_from_the_start_of_a_word():
    assert "聚丙烯" not in names("propylene")
    assert "花生" not in names("PE")
    assert names("*") == names("|") == []


def test_json_says_where_a_factor_is_from_and_how_to_use_it(run):
    found = run("factors", "propylene", "--json", "--lang", "en").json["factors"]
    (hit,) = (hit for hit in found if hit["id"] == "moenv_propylene")
    assert (hit["value"], hit["unit"], hit["region"], hit["year"]) == (1.488, "kgCO2e/kg", "TW", "2025")
    assert "MOENV" in hit["source"] and "coal-based" in hit["caution"] and "moenv_propylene" in hit["use"]


def test_a_row_shows_its_own_unit_and_its_sheet(run):
    out = run("factors", "尿素", "--lang", "zh").out
    assert "7.48 kg CO2e/kgN" in out and "施肥" in out and '=CFP_FACTOR("agrifood_b9_fertilisers","尿素")' in out


def test_a_worked_examples_figure_comes_after_those_that_apply(run):
    found = run("factors", "蒸汽", "--json").json["factors"]
    assert found[0]["value"] == 0.11
    assert all("never a default" in hit["table_note"] for hit in found if hit["table"] == "polypropylene_c3_utilities")


def test_a_long_list_says_that_it_is_cut(run):
    assert "--all" in run("factors", "废弃物").out
    assert "--all" not in run("factors", "废弃物", "--all").out


def test_nothing_found_gives_similar_names(run):
    ran = run("factors", "propylenne", "--json")
    assert (ran.status, ran.json["factors"], ran.json["nearest"][0]) == (0, [], "propylene")
    assert run("factors", " ").status == 2
