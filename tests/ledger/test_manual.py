"""The manual's commands, run as they stand."""

import re
import shutil
from pathlib import Path

import pytest
import yaml

import cfp_xl
from cfp_xl import standards
from cfp_xl.io import limits
from cfp_xl.ledger import mapping
from tests import studies
from tests.ledger.conftest import LEDGERS

DOCS = Path(__file__).parents[2] / "docs"
MANUAL = (DOCS / "import.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(("name", "statuses"), [("tea", [1, 0, 0]), ("county", [1, 1, 1]), ("plant", [1, 0, 0])])
def test_from_an_empty_study_to_a_result(run, tmp_path, monkeypatch, name, statuses):
    shutil.copytree(LEDGERS, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    for file, text in re.findall(r"```yaml\n# (\S+)\n(.*?)```", MANUAL, re.DOTALL):
        Path(file).write_text(text, encoding="utf-8")
    commands = re.findall(rf"^cfp-xl (.* {name}[-.].*)$", MANUAL, re.MULTILINE)
    assert [run(*command.split()).status for command in commands] == statuses
    assert Path(f"{name}-1-queries.xlsx").exists() and not Path(f"{name}-2-queries.xlsx").exists()
    if name == "county":
        rated = cfp_xl.load("county-2.yaml").calculate().rows["orchards"]["per_ha"]
        assert list(rated.index[rated.isna()]) == ["GY104", "GY181"]
        county = yaml.safe_load(Path("county-2.yaml").read_text("utf-8"))
        for row in (row for row in county["orchards"] if row["id"] in ("GY104", "GY181")):
            row |= {"tree_kg_start": 20, "tree_kg_end": 22}
        measured = cfp_xl.load(studies.write(county, Path("measured.yaml"))).calculate()
        assert measured.results["harvest_t"] == pytest.approx(12351.9, abs=0.05)
        assert measured.rows["orchards"].rating.isin([1, 2, 3, 4]).tolist() == [True] * 200
    if name == "plant":
        electricity = cfp_xl.load("plant-2.xlsx").calculate().results["electricity"]
        assert electricity == pytest.approx(63530.3 * 0.6205, abs=0.1)


def test_the_chinese_page_s_mapping_file_reads(tmp_path):
    (text,) = re.findall(r"```yaml\n(.*?)```", (DOCS / "import.zh.md").read_text(encoding="utf-8"), re.DOTALL)
    (path := tmp_path / "map.yaml").write_text(text, encoding="utf-8")
    assert mapping.read(path, standards.find("agrifood")).items["丰收宝"].kind == "synthetic"


def test_the_mapping_file_reads(tmp_path):
    (path := tmp_path / "map.yaml").write_text(
        re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)[-1], encoding="utf-8"
    )
    assert mapping.read(path, standards.find("agrifood")).items["黑膜"].name == "地膜"


def test_each_limit_is_stated():
    page = (DOCS / "limits.md").read_text(encoding="utf-8")
    for name in filter(str.isupper, dir(limits)):
        value = getattr(limits, name)
        assert any(f" {text}" in page for text in (f"{value:,}", f"{value / 2**20:g} MB", f"{value / 2**30:g} GB")), (
            name
        )
