"""`cfp-xl verify REPORT.docx --against FILE`."""

import copy
import shutil
import zipfile

import docx
import pytest

from cfp_xl import cli
from tests import studies
from tests.report.studies import finished


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A draft of the tea, and its report."""
    folder = tmp_path_factory.mktemp("reported")
    study = studies.write(finished("tea", records=None, purpose="2030 年前减排 20%。"), folder / "tea.yaml")
    assert cli.main(["report", str(study), "-o", str(folder / "r.docx"), "--lang", "en", "--draws", "1000"]) == 0
    return folder


@pytest.fixture
def verify(run, folder, tmp_path):
    def verified(*edits):
        file = docx.Document(folder / "r.docx")
        for edit in edits:
            edit(file)
        file.save(tmp_path / "r.docx")
        ran = run("verify", tmp_path / "r.docx", "--against", folder / "tea.yaml", "--json", "--lang", "en")
        errors = [finding for finding in ran.json["findings"] if finding["severity"] == "error"]
        assert ran.status == ran.json["differs"] == bool(errors)
        return errors

    return verified


def paragraph(file, words):
    cells = (cell for table in file.tables for row in table.rows for cell in row.cells)
    every = (*file.paragraphs, *(one for cell in cells for one in cell.paragraphs), *file.sections[0].header.paragraphs)
    return next(one for one in every if words in one.text)


def retyped(words, old, new):
    def edit(file):
        found = paragraph(file, words)
        assert old in found.text
        found.text = found.text.replace(old, new)

    return edit


def removed(words):
    return lambda file: (element := paragraph(file, words)._p).getparent().remove(element)


def row_of(file, words):
    return paragraph(file, words)._p.getparent().getparent()


def test_editing_the_prose_is_no_fault(verify):
    assert not verify(
        retyped("made in 2025", "has a carbon footprint of", "comes, by our reckoning, to"),
        retyped("2030 年前", "2030 年前减排 20%", "2035 年前减排 30%"),
        retyped("0000-00000000", "0000-00000000", "0571-12345678"),
        retyped("Activity data are multiplied", "(eq 1)", "as equation one of the standard says"),
        retyped("The largest sources", "The largest", "Of our 3 stages, the largest"),
        removed("In these tables"),
        lambda file: file.add_paragraph("The co-operative was founded in 1998, and has 120 members."),
    )


@pytest.mark.parametrize(
    ("edit", "code", "named"),
    [
        (retyped("made in 2025", "3.0", "2.0"), "figure_changed", "“2.0”, where the study gives “3.0”"),
        (retyped("made in 2025", "3.0 kg", "3.0 g"), "figure_changed", "g CO2e/kg"),
        (
            retyped("The footprint is 3.0", "5.7, less removals of 2.7", "2.7, less removals of 5.7"),
            "figure_changed",
            "5.7",
        ),
        (retyped("8,520.0", "8,520.0", "1,520.0"), "figure_changed", "Packaging materials"),
        (retyped("8,520.0", "8,520.0", "—"), "figure_changed", "8,520.0"),
        (lambda file: (row := row_of(file, "8,520.0")).getparent().remove(row), "figure_changed", "removed"),
        (lambda file: (row := row_of(file, "8,520.0")).addnext(copy.deepcopy(row)), "figure_changed", "added"),
        (
            lambda file: setattr(paragraph(file, "made in 2025"), "text", "We emit just 1.9 kg CO2e/kg."),
            "figure_changed",
            "3.0",
        ),
        (retyped("DRAFT · not", "DRAFT · not verified", "Verified"), "status_changed", "DRAFT"),
        (retyped("Report\tDRAFT", "DRAFT · not", "Not"), "status_changed", "Page header"),
        (retyped("The result has not been", "not been", "been"), "status_changed", "not been verified"),
        (removed("This report is a draft"), "status_changed", "is a draft"),
    ],
)
def test_a_changed_figure_or_status_is_named(verify, edit, code, named):
    (finding,) = verify(edit)
    assert finding["code"] == code and named in finding["message"]


def test_a_changed_bar_is_named(run, folder, tmp_path):
    with zipfile.ZipFile(folder / "r.docx") as old, zipfile.ZipFile(tmp_path / "r.docx", "w") as new:
        for name in old.namelist():
            new.writestr(
                name, old.read(name).replace(b"<c:v>1.07", b"<c:v>0.07") if "chart2" in name else old.read(name)
            )
    ran = run("verify", tmp_path / "r.docx", "--against", folder / "tea.yaml", "--lang", "en")
    assert ran.status == 1 and "Cultivation, net" in ran.out


def test_a_study_that_has_changed_since_no_longer_matches(run, folder, tmp_path):
    def against(study):
        return run("verify", folder / "r.docx", "--against", study, "--json")

    text = (folder / "tea.yaml").read_text("utf-8")
    (study := tmp_path / "s.yaml").write_text(text + "# saved again\n", "utf-8")
    assert [finding["code"] for finding in against(study).json["findings"]] == ["other_file"]
    for raw in ("'77500'", "null"):
        study.write_text(text.replace("raw_kg: '67500'", f"raw_kg: {raw}"), "utf-8")
        assert against(study).status == 1


@pytest.mark.parametrize(
    "options", [("--orchard", "GY2"), ("--one-page",), ("--appendix-a",), ("--previous", "old.yaml")]
)
def test_every_kind_of_document_passes_as_it_was_written(run, tmp_path, monkeypatch, options):
    monkeypatch.chdir(tmp_path)
    studies.write(finished("citrus", year=2024), tmp_path / "old.yaml")
    study = studies.write(finished("citrus"), tmp_path / "s.yaml")
    assert run("report", study, "-o", "r.docx", "--draws", 1000, "--seed", 5, *options).status == 0
    assert run("verify", "r.docx", "--against", study, "--json").json["findings"] == []


def test_saving_it_in_libreoffice_is_no_fault(run, office, folder, tmp_path):
    saved = office.save(shutil.copy(folder / "r.docx", tmp_path / "a.docx"), tmp_path / "b.docx", recalculate=False)
    assert run("verify", saved, "--against", folder / "tea.yaml", "--json").json["findings"] == []


def test_what_cannot_be_checked_is_refused(run, folder, tmp_path):
    docx.Document().save(tmp_path / "other.docx")
    (tmp_path / "broken.docx").write_bytes(b"PK")
    against = ("--against", folder / "tea.yaml")
    calls = [(tmp_path / "other.docx", *against), (tmp_path / "broken.docx", *against), (folder / "r.docx",)]
    assert [run("verify", *call).status for call in (*calls, (folder / "tea.yaml", *against))] == [2] * 4
