"""Three real jobs as the manual has them, each from the ledger as received to the verification of its workbook."""

import json
import re
import shutil
from pathlib import Path

import docx
import pytest

import cfp_xl
from cfp_xl.workbook.patch import Patch
from tests.workbooks import located

TESTS = Path(__file__).parent
MANUAL = (TESTS.parent / "docs" / "import.md").read_text(encoding="utf-8")


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """A folder with the ledgers, and the files that the manual says to write."""
    shutil.copytree(TESTS / "ledger" / "ledgers", tmp_path, dirs_exist_ok=True)
    for name, content in re.findall(r"```yaml\n# (\S+)\n(.*?)```", MANUAL, re.DOTALL):
        (tmp_path / name).write_text(content, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def imported(run, ledger, study, out, *flags):
    assert run("import", f"{ledger}_messy.xlsx", "--into", study, "-o", "queried.yaml", *flags).status == 1
    assert Path("queried-queries.xlsx").exists()
    assert run("report", "queried.yaml", "-o", "none.docx").status == 1
    return run("import", f"{ledger}_answered.xlsx", "--into", "queried.yaml", "-o", out, *flags).status


def typed(source, target, cells):
    """Type into cells, given by name and row, and have the stored values made afresh."""
    file = located(Path(source))
    patch = Patch(file)
    for (name, row), value in cells.items():
        span = file.place(name)
        patch.put(span.sheet, span.first + row, span.column, value)
    Path(f"typed-{target}").write_bytes(patch.to_bytes())
    cfp_xl.save(cfp_xl.load(f"typed-{target}"), target)


def text_of(path):
    document = docx.Document(path)
    return "\n".join(
        [
            *(one.text for one in document.paragraphs),
            *(cell.text for table in document.tables for row in table.rows for cell in row.cells),
        ]
    )


def leaves(step):
    yield step
    for child in step["children"]:
        yield from leaves(child)


def verifiers_day(run, path, ledger, amounts):
    """Trace the headline to a ledger cell, find a planted change, and compare two versions."""
    assert run("verify", path).status == 0
    remarks = [remark for step in leaves(run("trace", path, "--json").json["trace"]) for remark in step["remarks"]]
    assert any(re.search(rf"{ledger}_\w+\.xlsx.*![A-Z]+[0-9]+", remark) for remark in remarks)

    file = located(Path(path))
    span, patch = file.place(amounts), Patch(file)
    amount = file.cells(span.sheet).at(span.first + 1, span.column).value
    planted = file.place(amounts.replace(".amount", ".factor_amount"))
    patch.put(planted.sheet, planted.first + 1, planted.column, 0.0)
    Path("planted.xlsx").write_bytes(patch.to_bytes())
    (found,) = run("verify", "planted.xlsx", "--json").json["findings"]
    assert (found["code"], found["column"]) == ("formula_replaced", "factor_amount")

    typed(path, "revised.xlsx", {(amounts, 1): amount * 2})
    difference = run("diff", path, "revised.xlsx", "--json").json
    (change,) = difference["changes"]
    assert change["cells"] == {"amount": {"old": pytest.approx(amount), "new": pytest.approx(amount * 2)}}
    assert change["effect"] == pytest.approx(difference["new"] - difference["old"])
    assert change["effect"] > 0


def test_a_cooperatives_green_tea(desk, run):
    assert imported(run, "a_ledger", "tea.yaml", "tea.xlsm") == 0
    study = cfp_xl.load("tea.xlsm")
    result, plots = study.calculate(), study.standard.tables[0]
    hectares = result.evaluation.numbers(next(column for column in plots.computed if column.id == "area_ha"))
    assert (result.rows["plots"][["f_sn", "f_on"]].T @ hectares).tolist() == pytest.approx([2464.25, 487.5])
    assert run("report", "tea.xlsm", "-o", "tea.docx").status == 0
    assert f"{result.headline:.4f}" in text_of("tea.docx")
    assert run("convert", "tea.xlsm", "tea.xlsx").status == 0
    verifiers_day(run, "tea.xlsx", "a_ledger", "af.fertiliser.amount")


def test_a_countys_orchards(desk, run):
    assert imported(run, "d_orchards", "county.yaml", "county-2.xlsx") == 1
    ratings = cfp_xl.load("county-2.xlsx").calculate().rows["orchards"].rating
    assert list(ratings.index[ratings.isna()]) == ["GY104", "GY181"]
    rows = [ratings.index.get_loc(id) + 1 for id in ("GY104", "GY181")]
    typed(
        "county-2.xlsx",
        "county.xlsx",
        {(f"ci.orchards.tree_kg_{date}", row): kg for row in rows for date, kg in (("start", 20.0), ("end", 22.0))},
    )
    county = run("calc", "county.xlsx", "--json").json
    assert (county["results"]["area_ha"] * 15, county["results"]["harvest_t"]) == pytest.approx(
        (6495.8, 12351.9), abs=0.05
    )
    assert [row["rating"] in (1, 2, 3, 4) for row in county["rows"]["orchards"].values()] == [True] * 200
    verifiers_day(run, "county.xlsx", "d_orchards", "ci.energy.amount")


def test_a_plants_polypropylene(desk, run):
    assert imported(run, "e_pp", "plant.yaml", "plant-2.xlsx", "--map", "plant-map.yaml") == 0
    assert run("export", "plant-2.xlsx", "--pact", "-o", "plant.json").status == 1
    texts = {
        "producer": "示例石化",
        "product": "聚丙烯",
        "description": "PP-H",
        "company_id": "urn:pact:example.com:company-id:1",
        "product_id": "urn:gtin:4712345060507",
    }
    dates = {"period_start": 45658.0, "period_end": 46022.0}
    typed("plant-2.xlsx", "plant.xlsx", {(f"pp.study.{id}", 0): value for id, value in (texts | dates).items()})
    results = run("calc", "plant.xlsx", "--json").json["results"]
    assert (results["product_t"], results["electricity"]) == pytest.approx((189259, 63530.3 * 0.6205), abs=0.1)
    assert run("report", "plant.xlsx", "-o", "plant.docx", "--lang", "en").status == 0
    assert f"{results['footprint']:.4f}" in text_of("plant.docx")
    assert run("export", "plant.xlsx", "--pact", "-o", "plant.json").status == 0
    pact = json.loads(Path("plant.json").read_text(encoding="utf-8"))
    assert float(pact["pcf"]["pcfExcludingBiogenicUptake"]) == pytest.approx(results["footprint"], rel=1e-4)
    verifiers_day(run, "plant.xlsx", "e_pp", "pp.utilities.amount")
