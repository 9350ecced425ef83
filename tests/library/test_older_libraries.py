"""Factors from an earlier release still load, verify and show their edits once the library has grown."""

import shutil
from pathlib import Path

import pytest

import cfp_xl
from cfp_xl.blocks.factors import FERTILISERS, Units
from cfp_xl.io import yaml_text
from cfp_xl.io.errors import UnusableError
from cfp_xl.library import folder, releases
from cfp_xl.model.columns import Need
from cfp_xl.model.factor_table import Values

RELEASES = Path(__file__).parent.parent / "released"
FIRST = RELEASES / "0.1.0"


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


@pytest.fixture
def old(tmp_path):
    return shutil.copytree(FIRST / "factors", tmp_path / "old")


@pytest.fixture
def grown(tmp_path, monkeypatch):
    """An installed library whose units have gained a row and a column, beside a new table. Gives those two tables."""
    library = shutil.copytree(FIRST / "factors", tmp_path / "grown")
    edit(
        library / "units.yaml", "rows:\n", "rows:\n  - {name: 担, en: dan, measure: mass, value: 50, aliases: [市担]}\n"
    )
    edit(library / "units.yaml", "en: jin,", "en: jin, liang: 10,")
    edit(library / "units.yaml", "unit: kg, L,", "unit: 担, kg, L,")
    shutil.copy(library / "extra_dry_matter.yaml", library / "newer.yaml")
    folder.installed_version()
    monkeypatch.setattr(folder, "INSTALLED", library)
    units = Units()
    units.named("担")
    units.named("kg")
    units.fixed(units.figure("liang", "两 | Liang", need=Need.OPTIONAL), "斤")
    return units, Values("newer", "新 | Newer")


@pytest.mark.parametrize("library", sorted(RELEASES.glob("*/factors")), ids=lambda path: path.parent.name)
def test_each_release_ships_as_it_was(library):
    files = {path.name: yaml_text.load(path) for path in library.glob("*.yaml")}
    release = releases.read(files["library.yaml"]["version"])
    assert release.files == files
    for study in map(yaml_text.load, library.parent.glob("*.yaml")):
        assert {*release.frozen[study["standard"]], "version"} == set(study["factors"])


def test_a_library_that_has_changed_since_its_release_has_a_new_version():
    files = {path.name: yaml_text.load(path) for path in folder.INSTALLED.glob("*.yaml")}
    version = folder.installed_version()
    assert version not in releases.versions() or releases.read(version).files == files


def test_a_release_is_never_replaced(old):
    edit(old / "agrifood_b9_fertilisers.yaml", "value: 7.48", "value: 7.5")
    with pytest.raises(ValueError, match="raise the version"):
        releases.write(old, releases.read("2026.12").frozen)


@pytest.mark.parametrize("version", ["2026.12", "acme-3"])
def test_an_old_folder_takes_only_what_it_could_not_have_had(version, old, grown):
    units, newer = grown
    edit(old / "library.yaml", '"2026.12"', version)
    edit(old / "units.yaml", "value: 0.5,", "value: 0.6,")
    tables = folder.load(grown, old).tables
    assert tables[newer].find("rice")["value"] == 0.89
    assert tables[units].find("市担")["value"] == 50
    assert (tables[units].find("斤")["value"], tables[units].find("斤")["liang"]) == (0.6, 10)
    assert tables[units].find("t")["liang"] is None


def test_a_users_own_spelling_stays_with_their_row(old, grown):
    edit(old / "units.yaml", "[市斤, catty]", "[市斤, 市担]")
    units = folder.load(grown, old).tables[grown[0]]
    assert (units.find("市担")["name"], units.find("担")["aliases"]) == ("斤", None)


@pytest.mark.parametrize("version", ["2026.12", "acme-3"])
def test_a_row_or_file_that_the_release_had_is_never_replaced_by_ours(version, old, grown):
    edit(old / "library.yaml", '"2026.12"', version)
    edit(old / "units.yaml", "name: kg, en: kg,", "name: kilo, en: kilo,")
    with pytest.raises(UnusableError, match=r"units\.yaml.*“kg”.*missing"):
        folder.load(grown, old)
    (old / "units.yaml").unlink()
    with pytest.raises(UnusableError, match=r"units\.yaml"):
        folder.load(grown, old)


def test_an_edited_folder_has_the_digest_that_its_release_gave_it(old):
    assert folder.load([FERTILISERS], old).version == "2026.12"
    edit(old / "agrifood_b9_fertilisers.yaml", "value: 7.48", "value: 7.5")
    assert folder.load([FERTILISERS], old).version == "2026.12+6ee4a5c1"


def test_a_study_takes_a_table_that_its_standard_did_not_read_then(grown):
    freight, gwp = Values("extra_freight", "运输 | Freight"), Values("agrifood_b1_gwp", "GWP | GWP")

    def absent(table):
        raise UnusableError("needs_sync", "缺 | absent")

    edit(folder.INSTALLED / "extra_freight.yaml", "value: 0.334", "value: 0.4")
    factors = folder.complete("2026.12", [freight, grown[1]], (), absent, "agrifood")
    assert factors.tables[freight].rows[0]["value"] == 0.334
    assert list(factors.edited()) == []
    for version, table in (("2026.12", gwp), (folder.installed_version(), freight)):
        with pytest.raises(UnusableError, match="absent"):
            folder.complete(version, [table], (), absent, "agrifood")


def test_an_old_copy_is_right_with_or_without_the_newer_rows(old, grown):
    units, library = grown[0], folder.released("2026.12", grown)
    completed = folder.load(grown, old)
    assert len(completed.tables[units].rows) == len(completed.originals[units].rows) + 1
    for copy in (completed.tables[units], completed.originals[units]):
        assert library.expected(units, copy.rows).rows == copy.rows
    completed.tables[units].find("担")["value"] = 60.0
    assert list(completed.edited()) == [(units, ["担"])]
    assert folder.released("acme-3", grown) is None


def test_an_old_study_verifies_untouched_and_shows_an_edit(tmp_path, run):
    assert run("verify", FIRST / "tea.yaml", "--json").json["findings"] == []
    study = Path(shutil.copy(FIRST / "tea.yaml", tmp_path))
    assert list(cfp_xl.load(study).factors.edited()) == []
    edit(study, "value: 7.48", "value: 7.5")
    assert list(cfp_xl.load(study).factors.edited()) == [(FERTILISERS, ["尿素"])]
    assert [finding["code"] for finding in run("verify", study, "--json").json["findings"]] == ["factor_changed"]


@pytest.mark.parametrize(
    ("old_text", "new_text"), [("  agrifood_b1_gwp:", "  gwp:"), ("  cut_off:", "  citrus_b9_soil:")]
)
def test_an_old_study_with_a_table_too_few_or_too_many_is_refused(old_text, new_text, tmp_path):
    study = Path(shutil.copy(FIRST / "tea.yaml", tmp_path))
    edit(study, old_text, new_text)
    with pytest.raises(UnusableError, match=new_text.strip(" :")):
        cfp_xl.load(study)
