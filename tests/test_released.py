"""The files of every release open, whole, with the results that they had."""

import json
import random
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import cfp_xl
from cfp_xl.io.version import LAYOUT
from cfp_xl.library import folder
from tests import studies, tampering
from tests.workbooks import located, verify

RELEASES = Path(__file__).parent / "released"
STUDIES = sorted(path for path in RELEASES.glob("*/*.*") if path.suffix != ".json")


def assert_as_released(study, path):
    expected = json.loads(path.with_name("results.json").read_text(encoding="utf-8"))[path.stem]
    assert study.calculate().results[list(expected)].to_dict() == pytest.approx(expected, rel=1e-9)


def test_this_version_has_its_files():
    assert {path.suffix for path in STUDIES if path.parent.name == cfp_xl.__version__} == {".xlsm", ".xlsx", ".yaml"}


@pytest.mark.parametrize("path", STUDIES, ids=lambda path: f"{path.parent.name}-{path.name}")
def test_a_released_study_with_its_own_factors_and_with_its_releases_folder(path):
    study = cfp_xl.load(path)
    assert_as_released(study, path)
    assert_as_released(
        replace(study, factors=folder.load(study.standard.factor_tables, path.with_name("factors"))), path
    )


@pytest.mark.parametrize(
    "path", [path for path in STUDIES if path.suffix != ".yaml"], ids=lambda path: f"{path.parent.name}-{path.name}"
)
def test_a_released_workbook_verifies(path, run):
    """A formula that changes without a new `LAYOUT` would accuse every honest file of this one."""
    answer = run("verify", path, "--json")
    assert (answer.status, answer.json["findings"]) == (0, [])


@pytest.mark.parametrize("path", sorted(RELEASES.glob("0.1.0/*.xlsx")), ids=lambda path: path.name)
def test_convert_upgrades_a_released_workbook(path, run, tmp_path):
    upgraded = tmp_path / path.name
    assert run("convert", path, upgraded).status == 0
    assert (located(path).layout_number, located(upgraded).layout_number) == (1, LAYOUT)
    assert_as_released(cfp_xl.load(upgraded), path)
    assert verify(upgraded).findings == []


def test_a_later_release_still_serves_every_released_layout(tmp_path):
    paths = sorted(RELEASES.glob("*/pp-plant.xlsm"))
    command = [sys.executable, "-m", "tests.later_release", tmp_path, *paths]
    ran = subprocess.run(command, cwd=RELEASES.parent.parent, capture_output=True, encoding="utf-8", check=False)
    assert ran.returncode == 0, ran.stderr
    for path, found in zip(paths, json.loads(ran.stdout).values(), strict=True):
        expected = json.loads(path.with_name("results.json").read_text(encoding="utf-8"))["pp-plant"]["footprint"]
        own = located(path).layout_number
        assert found == {
            "statuses": dict.fromkeys(("calc", "trace", "report", "sync", "convert", "diff"), 0),
            "footprints": [pytest.approx(expected, rel=1e-9)] * 3,
            "findings": {"original": [], "synced": [], "upgraded": []},
            "layouts": [own, own, LAYOUT + 1],
            "missed": [],
        }


@pytest.mark.parametrize(
    "path", [path for path in STUDIES if path.name == "tea.xlsx"], ids=lambda path: f"{path.parent.name}-{path.name}"
)
@pytest.mark.parametrize("tamper", [tampering.of_formulas, tampering.of_values, tampering.of_factors])
def test_tampering_with_a_released_workbook_is_caught_at_each_cell(tamper, path, tmp_path):
    content, cells = tamper(located(path), random.Random(path.name), 40)
    (tampered := tmp_path / path.name).write_bytes(content)
    assert cells <= {finding.cell for finding in verify(tampered).findings}


def test_two_own_factors_that_0_1_0_told_apart_still_are():
    document = studies.document("tea")
    for name, value in (("重油", 3), ("燃料油", 4)):
        document["own_factors"].append({"name": name, "value": value, "unit": "kgCO2e/kg", "source": "供应商"})
        document["machines"].append({"stage": "processing", "energy": name, "amount": 1500, "unit": "kg"})
    footprint = studies.expected("tea")["results"]["footprint"] + 1500 * (3 + 4) / 15000
    assert studies.study_of(document).calculate().headline == pytest.approx(footprint)
