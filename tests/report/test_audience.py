"""A report speaks to its reader: its voice, its sources, its figure, its pages and the organisation's own cover."""

import re

import docx
import openpyxl
import pytest
from docx.shared import Pt
from pytest import approx

from cfp_xl import standards
from cfp_xl.model.columns import Level
from cfp_xl.report.disclosures import facts
from tests import studies
from tests.report.documents import Read, number
from tests.report.studies import finished


@pytest.mark.parametrize("example", ["tea", "pp-plant", "citrus"])
@pytest.mark.parametrize("lang", ["zh", "en"])
def test_a_report_has_no_prompt_tab_name_or_voice_of_the_tool(report, example, lang):
    read = report(studies.document(example), lang=lang)
    assert not re.search(
        r"请|我们|扫描件|\b(?:[Ww]e|[Oo]ur|scan|Fill it in|calculation tool)\b|![A-Z]+[0-9]", read.text
    )
    tabs = [table.title[lang] for table in standards.find(studies.document(example)["standard"]).factor_tables]
    assert not [tab for tab in tabs if re.search("[A-E][.]?[0-9]", tab) and tab in read.text]
    assert example == "citrus" or not re.search("柑橘|[Cc]itrus", read.text)
    assert b"updateFields" not in read.part("word/settings.xml") and b"PAGEREF" not in read.part("word/document.xml")


@pytest.mark.parametrize("standard", standards.IDS)
def test_every_warning_can_be_disclosed_as_a_statement(standard):
    found = standards.find(standard)
    checks = (check for table in (*found.input_tables, found.totals) for check in table.checks)
    for said in {facts(check.message) for check in checks if check.level < Level.ERROR}:
        assert said.zh and said.en and "请" not in said.zh
        assert not re.search("its range in|表中的范围|empty the", said.zh + said.en), said.en
        assert not re.search(r"\b(?:[Yy]ou|your|Check|Enter|Fill|Settle|Add|Delete|Choose)\b", said.en), said.en


def test_a_doubtful_factor_is_still_disclosed_with_its_item_and_its_doubt(report):
    rows = report(finished("tea"), lang="zh").table("需要披露的事项")
    assert any("瓦楞纸箱" in where and "在所引数据库中查不到此值" in said for _level, where, said in rows)


def test_the_boundary_figure_has_the_studys_own_processes_and_coproducts(report):
    def figure(read):
        table = next(table for table in read.file.tables if "dashed line" in table.cell(0, 0).text)
        return "\n".join(cell.text for row in table.rows for cell in row.cells)

    assert all(name in figure(report(finished("tea"))) for name in ("杀青机", "封口机", "瓦楞纸箱", "Cut off: 标签"))
    plant = figure(report(studies.document("pp-plant")))
    assert "bears 98.98%" in plant and "Co-products: propane (丙烷)" in plant and "CO2 recovered" in plant
    assert "Paddy" not in figure(report(studies.document("wheat"))) and "Nothing is counted" in figure(
        report(studies.document("wheat"))
    )


def test_processing_is_broken_down_by_machine(report):
    machines = report(finished("tea")).by_name("Processing, by machine")
    # 11,400 kWh at 0.5153, over 15,000 kg.
    assert number(machines["烘干机"][0]) == approx(11400 * 0.5153 / 15000, abs=0.005)
    assert list(machines) == ["杀青机", "烘干机", "揉捻机", "Total"]


def test_a_result_is_rounded_to_its_uncertainty_but_never_onto_a_grades_edge(report):
    # 1.7831, give or take 0.7.
    assert "1.78 t CO2e/t" in report(studies.document("pp-plant")).styled("Key Result")[0]
    county = finished("citrus")
    # From -3.22 to -1.98, on 19.8 hm².
    county["energy"].append({"orchard": "GY2", "energy": "电力", "amount": 1.24 * 19.8 / 0.7035, "unit": "MWh"})
    assert re.search(r"−1\.9[0-9] t CO2e/hm², which is grade 3", report(county).styled("Key Result")[0])


def test_each_sound_orchard_gets_its_page_while_another_has_an_error(run, tmp_path):
    county = finished("citrus")
    county["orchards"][3]["grower"] = "示例家庭农场"
    county["energy"][3]["unit"] = "桶"
    study = studies.write(county, tmp_path / "s.yaml")
    ran = run("report", study, "--one-page", "--each", "--draws", 1000, "--lang", "en")
    assert ran.status == 1 and "energy[4].unit" in ran.out
    written = {path.stem.split("_")[-2]: Read(path) for path in tmp_path.glob("*.docx")}
    assert sorted(written) == ["GY1", "GY3", "GY4"] and written["GY4"].fields["Grower"] == "示例家庭农场"
    per_ha = studies.expected("citrus")["rows"]["orchards"]["GY4"]["per_ha"]
    assert f"{per_ha:.2f} t CO2e/hm², which is grade 4" in written["GY4"].text and "GY1" not in written["GY4"].text
    assert run("report", study, "--orchard", "GY4", "-o", tmp_path / "full.docx", "--draws", 1000).status == 0
    assert run("report", study, "--one-page", "--orchard", "GY2").status == 1


def test_a_row_that_could_be_any_orchards_stops_every_page(run, tmp_path):
    county = finished("citrus")
    county["energy"][3]["orchard"] = "GY9"
    assert run("report", studies.write(county, tmp_path / "s.yaml"), "--one-page").status == 1
    assert not list(tmp_path.glob("*.docx"))


def test_each_sku_has_a_page_with_its_own_footprint(report):
    read, skus = report(finished("paste"), "--one-page"), studies.expected("paste")["rows"]["skus"]
    stated = read.styled("Key Result")
    assert len(stated) == len(skus) == len(read.styled("Form Title"))
    for said, expected in zip(stated, skus.values(), strict=True):
        per_kg, per_unit = re.findall(r"([0-9.]+) kg CO2e", said)
        assert [float(per_kg), float(per_unit)] == approx([expected["footprint"], expected["per_unit"]], rel=0.03)
    assert "Beyond the standard" in read.text
    id, grade = list(studies.expected("pp-grades")["rows"]["skus"].items())[-1]
    (said,) = report(finished("pp-grades"), "--sku", id).styled("Key Result")
    assert float(re.findall(r"([0-9.]+) t CO2e", said)[0]) == approx(grade["footprint"], abs=0.05)


def test_a_doubt_stands_beside_its_answer(report):
    tea = finished("tea")
    tea["fertiliser"][0] |= {"amount": 3500, "justification": "Checked twice. 请见台账。"}
    rows = report(tea).table("Doubts about the data")
    where, doubt, _answer = next(row for row in rows if row[2] == "Checked twice. 请见台账。")
    assert "尿素" in where and doubt == "This is far from the usual."


def stationery(path, field="producer"):
    """As Chinese Word saves one: with styles numbered, and a placeholder split among runs."""
    file = docx.Document()
    file.styles["Heading 1"].font.size = Pt(21)
    file.styles["Heading 1"].element.styleId = "1"
    cover = file.add_paragraph("Prepared for {")
    cover.add_run("{" + field[:3])
    cover.add_run(field[3:] + "}} in {{year}}")
    file.add_page_break()
    file.sections[0].header.paragraphs[0].text = "Example Consulting · {{number}}"
    file.save(path)
    return path


def test_an_organisation_supplies_the_cover_and_the_styles(report, run, tmp_path):
    read = report(finished("tea", producer="A & {{year}}"), "--template", stationery(tmp_path / "ours.docx"))
    assert [paragraph.text for paragraph in read.file.paragraphs[:2]] == [
        "Prepared for A & {{year}} in 2025",
        "Agri-food Product Carbon Footprint Report",
    ]
    heading = next(paragraph for paragraph in read.file.paragraphs if paragraph.style.name == "Heading 1")
    assert (heading.text, heading.style.style_id, heading.style.font.size) == ("Summary", "1", Pt(21))
    header = [paragraph.text for paragraph in read.file.sections[0].header.paragraphs]
    assert header[0] == "Example Consulting · CFP-2025-007" and header[1].endswith("Not verified")
    assert run("verify", read.path, "--against", read.source).status == 0


def test_a_template_that_cannot_be_used_says_why(run, tmp_path):
    (tmp_path / "broken.docx").write_text("not Word", "utf-8")
    for template, cause in (
        (stationery(tmp_path / "t.docx", "prodcuer"), "no known field"),
        ("broken.docx", "readable"),
    ):
        ran = run("report", studies.EXAMPLES["tea"], "-o", tmp_path / "r.docx", "--template", tmp_path / template)
        assert ran.status == 2 and cause in ran.err and not (tmp_path / "r.docx").exists()


def test_open_questions_mark_a_page_and_a_summary_as_provisional(report, run, tmp_path):
    read = report(finished("tea", open_questions="What is column F?"), "--one-page")
    assert "kg CO2e/kg (provisional)" in read.styled("Key Result")[0]
    assert run("batch", read.source, "-o", tmp_path / "b.xlsx", "--lang", "en", "--jobs", 1).status == 0
    assert any("draft (provisional)" in row for row in openpyxl.load_workbook(tmp_path / "b.xlsx").active.values)


def test_an_orchard_without_rows_is_disclosed_as_uncounted(report):
    county = finished("citrus")
    county["energy"] = [row for row in county["energy"] if row["orchard"] != "GY3"]
    assert ["Unmet", "Orchards (GY3)", "Energy: nothing is recorded, or counted."] in report(county).table("Matters")
