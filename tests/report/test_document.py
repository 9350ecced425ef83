"""What a report is as a document, and what it may and may not say."""

import hashlib
import re
import shutil
import subprocess

import pytest

from tests import studies
from tests.conftest import need
from tests.report.studies import LATEST, finished

OUTLINES = {
    "tea": ["一、概况", "二、量化目的和范围", "三、数据说明", "四、核算结果与分析", "五、产品碳足迹声明"],
    "pp-plant": ["一、概况", "二、量化目的", "三、量化范围", "四、清单分析", "五、影响评价", "六、结果解释"],
    "citrus": [
        "一、报告主体基本信息",
        "二、核算目的、边界和方法",
        "三、排放量、碳储量与排放强度",
        "四、活动水平数据及来源",
        "五、排放因子数据及来源",
        "六、核算结果评价",
    ],
}
HOSTILE = ["<w:p>&amp;]]>", '=HYPERLINK("x")', "{product} {0} {", "甲 | 乙", "_x000D_ 𠮷😀", "a\tb"]


@pytest.mark.parametrize("example", OUTLINES)
def test_the_outline_is_the_standards_with_numbered_tables_and_figures(report, example):
    read = report(studies.document(example), lang="zh")
    assert read.styled("Heading 1")[1:-3] == OUTLINES[example]
    for kind in "表图":
        numbers = [int(caption.split()[1]) for caption in read.captions if caption[0] == kind]
        assert numbers == list(range(1, len(numbers) + 1)) and len(numbers) >= 3
    assert "图 1  系统边界" in read.captions
    assert 'w:eastAsia="宋体"' in read.part("word/styles.xml").decode()
    assert " PAGE " in read.file.sections[0].footer._element.xml
    body = read.part("word/document.xml").decode()
    assert set(re.findall(r"PAGEREF (\w+)", body)) <= set(re.findall(r'bookmarkStart [^>]*w:name="(\w+)"', body))
    defined = set(re.findall(r'w:styleId="(\w+)"', read.part("word/styles.xml").decode()))
    assert set(re.findall(r'Style w:val="(\w+)"', body)) <= defined


@pytest.mark.parametrize("example", studies.EXAMPLES)
@pytest.mark.parametrize("options", [(), ("--appendix-a",)])
def test_an_english_document_has_no_chinese_but_what_was_typed(report, example, options):
    read = report(studies.document(example), *options)
    typed = studies.EXAMPLES[example].read_text(encoding="utf-8") + "毗嘧磺隆 吡嘧磺隆"
    assert [words for words in re.findall("[\u4e00-\u9fff]+", read.text) if words not in typed] == []
    assert not re.search(r"\bnan\b|\bNone\b(?! is)|\binf\b|[{}]| \| |[a-z]_[a-z]", read.text)


def test_what_nobody_wrote_is_a_highlighted_gap_and_the_report_a_draft(report):
    read = report(studies.document("tea"))
    assert read.fields["Legal representative"] == "[To be filled in: Legal representative]"
    gaps = [run.text for paragraph in read.file.paragraphs for run in paragraph.runs if run.style.name == "Gap"]
    assert {"[To be filled in: Purpose]", "[To be filled in: Recommendations]"} <= set(gaps)
    assert "DRAFT" in read.header and "DRAFT" in read.styled("Status")[0]


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize("example", ["tea", "citrus"])
def test_a_ready_study_is_no_draft_and_still_claims_no_verification(report, example, lang):
    read = report(finished(example), lang=lang)
    assert not re.search("DRAFT|草稿|待填写|To be filled", read.text + read.header)
    assert read.header.endswith({"zh": "未经核查", "en": "Not verified"}[lang])
    assert not re.search(r"(?<!not )(?<!Not )(?<!not been )verified|(?<!不等于)通过核查|已核查", read.text)
    assert {"答复采购方的询问。", "找出可以减排的环节。"} <= set(read.styled("Body Text"))


def test_a_result_as_printed_says_so_wherever_it_is_stated(report):
    read = report(finished("tea", as_printed=["eq12"]))
    assert "for comparison only" in read.header
    assert sum("for comparison only" in notice for notice in read.styled("Notice")) == 2
    assert read.by_name("Departures: corrected")["Eq 12"][1] == "As printed: the correction is off"


def test_the_fingerprint_is_the_files(report):
    path = LATEST / "citrus.xlsx"
    assert report(path).fields["Its fingerprint (SHA-256)"] == hashlib.sha256(path.read_bytes()).hexdigest()


@pytest.mark.parametrize("options", [(), ("--appendix-a",)])
def test_a_users_text_stays_text(report, options):
    text = " ".join(HOSTILE)
    tea = finished("tea", producer=text, purpose=text, number="bell\x07", author="长" * 400)
    tea["machines"][0]["machine"] = tea["exclusions"][0]["reason"] = tea["evidence"][0]["document"] = text
    for table in ("plots", "fertiliser", "pesticides", "field_energy", "trees", "litter", "soil"):
        for row in tea[table]:
            row["id" if table == "plots" else "plot"] = "{id} | <b>"
    read = report(tea, *options)
    assert (read.fields["Producer"], read.fields["Report number"]) == (text, "bell\ufffd")
    assert read.table("Register of evidence")[0][2] == text
    assert "{id} | <b>" in read.text


@pytest.mark.parametrize("example", ["tea", "pp-plant", "citrus"])
@pytest.mark.parametrize("options", [(), ("--appendix-a",)])
def test_rows_that_state_none_are_reported(report, example, options):
    document = finished(example)
    kept = {"plot", "orchard", "use", "stage", "kind"}
    for table in document.keys() & {
        "fertiliser",
        "pesticides",
        "field_energy",
        "machines",
        "packaging",
        "energy",
        "utilities",
        "steam",
        "fuels",
        "transport",
        "releases",
        "recovery",
    }:
        document[table] = [{key: row[key] for key in row.keys() & kept} | {"amount": 0} for row in document[table]]
    text = report(document, *options).text
    assert "none, as stated" in text and not re.search(r"\bnan\b|not given", text)


def test_a_countys_ledgers_are_cut_short_but_never_its_ratings_or_its_record(report):
    county = studies.document("citrus")
    orchard = county["orchards"][0]
    county["orchards"] = [orchard | {"id": f"N{at}"} for at in range(205)]
    county["fertiliser"] = county["energy"] = county["ground_cover"] = []
    read = report(county)
    assert len(read.table("The rating of each orchard")) == 205
    assert len(read.table("The trees")) == 200 and "has all 205" in read.text
    assert len(report(county, "--appendix-a").table("The trees")) == 205


def pages_of(read, office, folder):
    need(shutil.which("pdftotext"), "pdftotext")
    pdf = office.save(read.path, folder / "report.pdf", recalculate=False)
    text = subprocess.run(["pdftotext", "-layout", pdf, "-"], capture_output=True, encoding="utf-8", check=True).stdout
    return text.split("\f")[:-1]


@pytest.mark.parametrize(("example", "headline"), [("tea", "3.0 kg"), ("pp-plant", "1.78 t"), ("citrus", "−3.2 t")])
def test_libreoffice_lays_it_out_with_page_numbers(report, office, tmp_path, example, headline):
    pages = pages_of(report(studies.document(example)), office, tmp_path)
    assert re.search(r"Summary\n", pages[1]) and headline in pages[2]
    assert "Annex 3" in pages[-1]
    assert all(f"Page {at} of {len(pages)}" in page and "DRAFT" in page for at, page in enumerate(pages[1:], 2))


@pytest.mark.parametrize(("example", "part"), [("citrus", ("--orchard", "GY4")), ("paste", ("--sku", "罐"))])
def test_the_fullest_one_page_result_takes_one_page(report, office, tmp_path, example, part):
    study = finished(
        example, producer="示例" * 16, as_printed=["b5" if example == "citrus" else "b6"], open_questions="F?"
    )
    assert len(pages_of(report(study, "--one-page", *part), office, tmp_path)) == 1
