"""A county's orchards, surveyed, rolled into a second year and compared."""

from math import exp

from tests import studies
from tests.jobs import desk

HEADINGS = (
    "果园编号,乡镇,品种,定植年份,面积（亩）,产量（吨）,株数,期初地径（cm）,期末地径（cm）,"
    "尿素（kg）,柴油（kg）,用电（度）,焚烧枝条干重（kg）"
)
SURVEYS = {
    2025: """
        CS01,青石镇,胡柚,2019,30,36,1500,8,9,900,150,1200,0
        CS02,青石镇,胡柚,2012,45,90,2200,14,14.5,1800,260,2000,500
        CS03,球川镇,椪柑,2022,15,0,900,4.5,5.5,300,60,400,0""",
    2026: """
        CS01,青石镇,胡柚,2019,30,42,1500,9,10,750,150,1200,0
        CS02,青石镇,胡柚,2012,45,92,2200,14.5,15,1500,240,2100,0
        CS03,球川镇,椪柑,2022,15,5,900,5.5,6.5,330,60,400,0""",
}
UNCHANGED = {"tillage_before": "full", "tillage_now": "full", "input_before": "medium", "input_now": "medium"}


def per_hectare(year):
    """By hand, in t CO2e, over the county's 6 hm²."""
    net = 0
    for line in SURVEYS[year].split():
        mu, _harvest, trees, start, end, urea, diesel, kwh, burnt = map(float, line.split(",")[4:])
        net += (urea / 1000 * 0.46 * 0.0084 + 0.00196 * mu / 15) * 44 / 28 * 273
        net += burnt * 0.8 * (0.07 * 273 + 2.7 * 27) / 1e6
        net += diesel / 1000 * 42.652 * 0.0202 * 0.98 * 44 / 12 + kwh * 0.7035 / 1000
        net -= trees * 4.1201 * (exp(0.1486 * end) - exp(0.1486 * start)) / 1000 * 0.5109 * 44 / 12
    return net / 6


def survey(folder, year):
    return desk.ledger(folder / f"{year}调查.xlsx", {"调查表": f"{year}年柑橘园调查表 {HEADINGS} {SURVEYS[year]}"})


def test_two_years_surveys_are_compared(user, tmp_path):
    empty = {"format": 1, "standard": "citrus", "study": {"year": 2025, "mature_trees": "stock_change"}}
    user.choose(studies.write(empty, tmp_path / "county 2025.yaml"))
    user.do("Import ledger", survey(tmp_path, 2025))
    first = desk.typed(user.app.study, orchards=[UNCHANGED] * 3)
    shown = user.do("Check")
    assert f"Net emissions per hectare: {per_hectare(2025):.2f}" in shown
    assert sum(line.split()[:1] == ["青石镇"] for line in shown.splitlines()) == 2, "once by number, and once by area"

    user.do("Next year")
    assert user.app.study.name == "county 2026.yaml"
    assert "0 rows added, 12 updated" in user.do("Import ledger", survey(tmp_path, 2026))
    shown = user.do("Compare years", [first]).replace("−", "-")
    assert f"from {per_hectare(2025):.2f} in 2025 to {per_hectare(2026):.2f} t CO2e/hm² in 2026" in shown
    assert user.page.outcome.findings == [], "each opening stock is the closing one before"
    assert user.launched[-1].name == "county 2026 imported years compared.xlsx"
