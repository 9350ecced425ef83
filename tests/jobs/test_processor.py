"""A noodle maker with no farm takes its supplier's footprint, and gives its customer a figure to the grave."""

import json

import pytest

import cfp_xl
from tests import studies
from tests.jobs import desk

NOODLES = {
    "format": 1,
    "standard": "agrifood",
    "study": {
        "producer": "示例米粉厂",
        "product": "干米粉",
        "year": 2025,
        "province": "广西",
        "raw_kg": 210_000,
        "product_kg": 200_000,
    },
    "purchases": [{"name": "早籼米", "role": "raw", "amount": 210, "unit": "t"}],
    "machines": [
        {"stage": "processing", "energy": "电力", "amount": 60_000, "unit": "kWh"},
        {"stage": "processing", "energy": "蒸汽", "amount": 400, "unit": "GJ"},
        {"stage": "packaging", "amount": 0},
    ],
    "packaging": [{"name": "塑料编织布包装袋", "amount": 800, "unit": "kg"}],
    "supplement": [
        {"stage": "inbound", "name": "重型柴油货车（18t）", "amount": 210, "unit": "t", "km": 800},
        {"stage": "site", "amount": 0},
        {"stage": "distribution", "name": "铁路", "amount": 200, "unit": "t", "km": 1000},
        {"stage": "use", "name": "电力", "amount": 100_000, "unit": "kWh"},
        {"stage": "end_of_life", "name": "废袋焚烧", "amount": 800, "unit": "kg"},
    ],
    "own_factors": [{"name": "废袋焚烧", "library": "ademe_pe_incineration"}],
}
RICE = {
    "specVersion": "3.0.0",
    "companyName": "示例米业",
    "productNameCompany": "Long-grain rice, 25 kg",
    "pcf": {
        "declaredUnitOfMeasurement": "piece",
        "productMassPerDeclaredUnit": "25",
        "pcfExcludingBiogenicUptake": "40",
    },
}
FOR_PACT = {
    "description": "干米粉",
    "company_id": "urn:pact:example.com:company-id:1",
    "product_id": "urn:gtin:4712345060507",
    "period_start": "2025-01-01",
    "period_end": "2025-12-31",
}
# Guangxi's grid is 0.4044 kg/kWh, steam 110 kg/GJ, a woven bag 2.51 kg/kg, the lorry 0.129 and rail 0.01 kg/t·km.
FOOTPRINT = (210_000 * 40 / 25 + 60_000 * 0.4044 + 400 * 110 + 800 * 2.51) / 200_000
TO_GRAVE = FOOTPRINT + (210 * 800 * 0.129 + 200 * 1000 * 0.01 + 100_000 * 0.4044 + 800 * 2.769) / 200_000


@pytest.fixture
def noodles(user, tmp_path):
    assert "早籼米" in user.choose(studies.write(NOODLES, tmp_path / "noodles.yaml")) and user.page.outcome.status == 1


def test_from_a_suppliers_pact_file_to_the_grave(user, noodles, tmp_path):
    (rice := tmp_path / "rice.json").write_text(json.dumps(RICE), "utf-8")
    assert "Which of your items is the supplier's “Long-grain rice, 25 kg”?" in user.do("Supplier's footprint", rice)
    user.click("OK")
    assert "Click one of the choices" in user.sees() and not user.page.outcome.written
    user.click("早籼米")
    assert "“早籼米” is 1.6 kgCO2e/kg" in user.do("OK")
    shown = user.do("Check")
    assert f"Product carbon footprint: {FOOTPRINT:.4f}" in shown and f"{TO_GRAVE:.4f}" in shown

    user.do("One-page result")
    assert f"{TO_GRAVE:.3f}" in desk.text_of(user.launched[-1])
    assert "Company id" in user.do("Export PACT") + str(user.findings()) and not user.page.outcome.written
    desk.typed(user.app.study, FOR_PACT)
    user.do("Export PACT")
    [written] = user.page.outcome.written
    assert float(json.loads(written.read_bytes())["pcf"]["pcfExcludingBiogenicUptake"]) == pytest.approx(FOOTPRINT)


def test_a_suppliers_study_asks_which_sku_is_bought(user, noodles):
    (sku, expected), _other = studies.expected("mill")["rows"]["skus"].items()
    assert "Which of the supplier's SKUs" in user.do("Supplier's footprint", studies.EXAMPLES["mill"])
    user.click(sku)
    assert "Which of your items" in user.do("OK")
    user.click("早籼米")
    user.do("OK")
    assert cfp_xl.load(user.app.study).calculate().results["purchased"] == pytest.approx(expected["footprint"] * 1.05)
