"""A unit with three grades and a contract for wind power."""

from tests import studies
from tests.jobs import desk

TONNES = {"T30S": 110_000, "Z30S": 40_000, "K8003": 50_000}
UNIT = {
    "format": 1,
    "standard": "polypropylene",
    "study": {"producer": "示例石化", "product": "聚丙烯", "year": 2025},
    "materials": [
        *({"name": name, "role": "product", "amount": t, "unit": "t", "carbon": 0.8563} for name, t in TONNES.items()),
        {"name": "丙烯", "role": "feedstock", "amount": 196_000, "unit": "t"},
        {"name": "乙烯", "role": "feedstock", "amount": 5000, "unit": "t", "sku": "K8003"},
        {"name": "主催化剂", "role": "auxiliary", "amount": 6, "unit": "t"},
    ],
    "utilities": [
        {"name": "风电", "kind": "electricity", "amount": 2400, "unit": "万kWh"},
        {"name": "电力", "kind": "electricity", "amount": 4200, "unit": "万kWh"},
    ],
    "steam": [{"name": "低压蒸汽", "amount": 30_000, "unit": "t", "enthalpy": 2780}],
    "transport": [{"amount": 0}],
    "own_factors": [
        {"name": name, "value": value, "unit": "tCO2e/t", "source": "示例值"}
        for name, value in (("丙烯", 1.5), ("乙烯", 1.6), ("主催化剂", 5))
    ],
}
# In t CO2e. The national footprint of electricity is 0.6205 t/MWh, and that of wind 0.0336.
_BY_TONNES = 6 * 5 + 1000 * 0.8563 * 44 / 12 + 42_000 * 0.6205 + 24_000 * 0.0336 + 30 * (2780 - 83.74) * 0.11
FOOTPRINT = (196_000 * 1.5 + 5000 * 1.6 + _BY_TONNES) / 200_000
AT_THE_GRID = FOOTPRINT + 24_000 * (0.6205 - 0.0336) / 200_000
# The copolymer's 5,000 t of ethylene displace as much propylene.
HOMOPOLYMER = 196_000 * 1.5 / 195_000 + _BY_TONNES / 200_000
COPOLYMER = (196_000 * 1.5 * 45_000 / 195_000 + 5000 * 1.6) / 50_000 + _BY_TONNES / 200_000


def test_each_grade_has_its_figure_and_the_contract_needs_its_evidence(user, tmp_path):
    def wants_supply():
        return any("needs its supply" in message for _level, _place, message in user.findings())

    user.choose(study := studies.write(UNIT, tmp_path / "unit.yaml"))
    assert wants_supply()
    desk.typed(
        study, utilities=[{"supply": "contract", "evidence": "E1"}], evidence=[{"id": "E1", "document": "绿电合同"}]
    )
    shown = user.do("Check")
    assert not wants_supply()
    assert f"Product carbon footprint: {FOOTPRINT:.4f}" in shown and f"(location-based): {AT_THE_GRID:.4f}" in shown
    grades = {cells[0]: cells[-1] for line in shown.splitlines() if (cells := line.split()) and cells[0] in TONNES}
    assert grades == {"T30S": f"{HOMOPOLYMER:.4f}", "Z30S": f"{HOMOPOLYMER:.4f}", "K8003": f"{COPOLYMER:.4f}"}

    user.click("Explain cell")
    user.type("K8003")
    assert f"Grade's footprint = {COPOLYMER:.7f}" in user.do("OK")
    user.do("Report")
    report = desk.text_of(user.launched[-1])
    assert all(words in report for words in (f"{FOOTPRINT:.4f}", f"{AT_THE_GRID:.3g}", "K8003", "绿电合同"))
