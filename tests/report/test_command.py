"""`cfp-xl report`: what it writes where, and what it refuses."""

import pytest

from cfp_xl.report.file_names import file_names
from cfp_xl.report.source import Source
from cfp_xl.report.subject import Subject
from tests import studies
from tests.report.documents import Read
from tests.report.studies import finished

QUICK = ("--draws", 1000)


def written(folder):
    return sorted(path.name for path in folder.glob("*.docx"))


@pytest.mark.parametrize("options", [(), ("--appendix-a",), ("--orchard", "GY2")])
def test_a_study_with_errors_gets_only_their_list(run, tmp_path, options):
    county = studies.document("citrus")
    county["energy"][3]["unit"] = "桶"
    ran = run("report", studies.write(county, tmp_path / "s.yaml"), *options)
    assert ran.status == 1 and "energy[4].unit" in ran.out
    assert "purpose" not in ran.out and written(tmp_path) == []


@pytest.mark.parametrize(
    ("fields", "name"),
    [
        ({}, "CFP-2025-007_示例茶叶合作社_2025.docx"),
        ({"number": None}, "示例茶叶合作社_2025.docx"),
        ({"number": None, "producer": None}, "s_2025.docx"),
        ({"number": "../a/b", "producer": 'x:*?"<y>|\n.'}, "a-b_x-y_2025.docx"),
        ({"number": None, "producer": "长" * 300}, "长" * 24 + "_2025.docx"),
    ],
)
def test_the_default_name_is_number_producer_and_year(fields, name):
    subject = Subject(studies.study_of(finished("tea", **fields)), Source("s.yaml", ""))
    assert [f"{stem}.docx" for stem in file_names(subject, [""])] == [name]


def test_each_orchard_gets_a_file_of_its_own_even_where_names_would_clash(run, tmp_path):
    county = studies.document("citrus")
    for row in (row for table in ("orchards", "fertiliser", "energy", "ground_cover") for row in county[table]):
        key = "id" if "id" in row else "orchard"
        row[key] = {"GY1": "A/1", "GY2": "A:1"}.get(row[key], row[key])
    (out := tmp_path / "out").mkdir()
    assert run("report", studies.write(county, tmp_path / "s.yaml"), "--each", "-o", out, *QUICK).status == 0
    grades = {"A-1": "三级", "A-1 (2)": "一级", "GY3": "二级", "GY4": "四级"}
    assert len(written(out)) == len(grades)
    for name, grade in grades.items():
        assert f"评为{grade}" in Read(out / f"示例县_2025_{name}.docx").styled("Key Result")[0]


def test_a_file_is_replaced_only_with_force(run, tmp_path):
    (target := tmp_path / "r.docx").write_bytes(b"edited by hand")
    call = ("report", studies.EXAMPLES["wheat"], "-o", target, *QUICK)
    assert run(*call).status == 2 and target.read_bytes() == b"edited by hand"
    assert run(*call, "--force").status == 0 and Read(target).tables


@pytest.mark.parametrize(
    ("example", "output", "options", "said"),
    [
        ("tea", "r.pdf", (), ".docx"),
        ("tea", "missing/r.docx", (), "no folder"),
        ("tea", "r.docx", ("--orchard", "东坡"), "one report"),
        ("citrus", "r.docx", ("--orchard", "gy1"), "No orchard has the id"),
        ("citrus", "r.docx", ("--each",), "a folder"),
        ("citrus", "missing", ("--each",), "no folder"),
    ],
)
def test_an_unusable_call_says_why(run, tmp_path, example, output, options, said):
    ran = run("report", studies.EXAMPLES[example], "-o", tmp_path / output, *options)
    assert ran.status == 2 and said in ran.err and list(tmp_path.iterdir()) == []


def test_a_report_without_its_interval_says_why(run, tmp_path):
    tea = studies.document("tea")
    tea["fertiliser"][0]["uncertainty"] = 5
    ran = run("report", studies.write(tea, tmp_path / "tea.yaml"), "--lang", "en")
    assert written(tmp_path) == ["示例茶叶合作社_2025.docx"]
    assert "lacks its interval" in ran.out and "fertiliser[1].uncertainty" in ran.out
