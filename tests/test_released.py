"""The files of every release open, whole, with the results that they had."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

import cfp_xl
from cfp_xl.library import folder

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
def test_a_released_workbook_verifies_or_says_that_it_is_older(path, run):
    """A formula that changes without a new `LAYOUT` would accuse every honest file of this one."""
    answer = run("verify", path, "--factors", path.with_name("factors"), "--json").json
    assert answer.get("findings") == [] or answer["error"]["code"] == "older_format"
