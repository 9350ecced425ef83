"""`cfp-xl verify REPORT.docx --against FILE`."""

import copy
import io
import re
import shutil
import zipfile
from itertools import chain
from pathlib import Path

import docx
import pytest
from docx.oxml.ns import qn
from docx.text.paragraph import Paragraph

import cfp_xl
from cfp_xl import cli
from cfp_xl.report.source import Source
from cfp_xl.report.verification import verdict
from cfp_xl.report.verification.written import Written
from cfp_xl.report.word import properties
from tests import studies
from tests.report.studies import RELEASED, finished

FIRST_STUDIES = RELEASED / "0.1.0"
# As that version wrote them, with 2,000 draws.
FIRST_REPORTS = Path(__file__).parent / "first_release"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A draft of the tea, and its report."""
    folder = tmp_path_factory.mktemp("reported")
    study = studies.write(finished("tea", records=None, purpose="2030 年前减排 20%。"), folder / "tea.yaml")
    assert cli.main(["report", str(study), "-o", str(folder / "r.docx"), "--lang", "en", "--draws", "1000"]) == 0
    return folder


@pytest.fixture(scope="module")
def verify(folder):
    """The errors of the report once it is edited. The study is calculated only once."""
    path, source = folder / "r.docx", Source.of(folder / "tea.yaml")
    subject = Written(path.read_bytes(), path).subject(cfp_xl.load(folder / "tea.yaml"), source.name)

    def verified(*edits):
        found = verdict.verify(Written(edited(path, *edits), path), subject, source, ())
        errors = [finding.as_json("en") for finding in found.findings if finding.severity == "error"]
        assert found.differs == bool(errors) and found.checked is None
        return errors

    return verified


def edited(path, *edits):
    file, content = docx.Document(path), io.BytesIO()
    for edit in edits:
        edit(file)
    file.save(content)
    return content.getvalue()


def paragraph(file, words):
    in_tables = (Paragraph(element, table) for table in file.tables for element in table._tbl.iter(qn("w:p")))
    every = chain(file.paragraphs, file.sections[0].header.paragraphs, in_tables)
    return next(found for found in every if words in found.text)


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


def errors_of(ran):
    return [finding["message"] for finding in ran.json["findings"] if finding["severity"] == "error"]


@pytest.mark.parametrize("example", ["tea", "pp-plant", "citrus"])
def test_a_report_of_the_first_release_passes_and_is_said_to_be_checked_in_part(run, example):
    ran = run(
        "verify",
        FIRST_REPORTS / f"{example}.docx",
        "--against",
        FIRST_STUDIES / f"{example}.yaml",
        "--json",
        "--lang",
        "en",
    )
    assert (ran.status, ran.json["differs"], ran.json["complete"]) == (0, False, False)
    assert [finding["code"] for finding in ran.json["findings"]] == ["other_version"]
    assert "cfp-xl 0.1.0 wrote" in ran.json["findings"][0]["message"]
    assert int(re.fullmatch(r"Checked in part: .* (\d+) figures compared\.", ran.json["verdict"])[1]) > 100


def test_changes_to_a_report_of_the_first_release_are_named(run, tmp_path):
    edits = (
        retyped("made in 2025", "3.0130", "2.0130"),
        retyped("8,520.0", "8,520.0", "1,520.0"),
        retyped("Report\tDRAFT", "DRAFT · not", "Not"),
        retyped("Activity data are multiplied", "(eq 1)", "in 3 steps"),
    )
    (path := tmp_path / "r.docx").write_bytes(edited(FIRST_REPORTS / "tea.docx", *edits))
    ran = run("verify", path, "--against", FIRST_STUDIES / "tea.yaml", "--json", "--lang", "en")
    result, cell, status = errors_of(ran)
    assert ran.status == 1 and "“2.0130”" in result and "“1,520.0" in cell and "Page header" in status


def test_a_report_of_the_first_release_does_not_pass_for_another_study(run, tmp_path):
    tea = studies.document("tea")
    tea["study"]["raw_kg"] = 60000
    ran = run("verify", FIRST_REPORTS / "tea.docx", "--against", studies.write(tea, tmp_path / "s.yaml"), "--json")
    assert ran.status == 1 and "3.0130" in errors_of(ran)[0]


def test_a_report_without_its_properties_is_known_by_its_title(run, folder, tmp_path):
    def inspected(file):
        properties.attach(file.part.package, {})
        about = file.core_properties
        about.comments = about.content_status = about.identifier = ""

    (path := tmp_path / "r.docx").write_bytes(
        edited(folder / "r.docx", inspected, retyped("made in 2025", "3.0", "2.0"))
    )
    ran = run("verify", path, "--against", folder / "tea.yaml", "--json", "--lang", "en")
    (error,) = errors_of(ran)
    assert "“2.0”" in error and "properties have been removed" in ran.json["findings"][-1]["message"]
