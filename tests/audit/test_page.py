"""What `verify` says of the page: formats, drawings, margins, filters and sheets that pose as ours."""

import random
import re
from pathlib import Path

import pytest
from openpyxl import load_workbook
from openpyxl.worksheet.filters import FilterColumn, Filters

from cfp_xl.audit import verify
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook.package import pack, unpack
from tests.workbooks import located

RELEASED = Path(__file__).parents[1] / "released" / "0.1.0"
SHAPE = (
    "<xdr:twoCellAnchor><xdr:from><xdr:col>{column}</xdr:col><xdr:row>{row}</xdr:row></xdr:from>"
    "<xdr:to><xdr:col>9</xdr:col><xdr:row>30</xdr:row></xdr:to><xdr:{kind}/><xdr:clientData/></xdr:twoCellAnchor>"
)
CHART_EDITS = (
    (r"(<c:val>.*?<c:v>)[^<]*", r"\g<1>1.42"),
    (r"(<c:val>.*?<c:f>[^<]*!\$)[A-Z]", r"\1K"),
    (r"(<a:t>)[^<]*", r"\1Verified"),
    (r"(<c:valAx>.*?<c:scaling>)", r'\1<c:max val="900000"/>'),
    (r'(<c:dLbls><c:numFmt formatCode=")[^"]*', r"\1&quot;1.42&quot;"),
)


def found(path):
    return {(finding.code, finding.cell, finding.severity) for finding in verify.verify(path, REGISTRY, None).findings}


def tampered(file, target, seed):
    """Gives the code and the cell of each of many changes."""
    chance = random.Random(seed)
    parts = {name: content.decode(errors="surrogateescape") for name, content in unpack(file.path.read_bytes()).items()}
    expected, results = set(), "结果" if file.lang == "zh" else "Results"

    def edit(part, pattern, replacement):
        parts[part], count = re.subn(pattern, replacement, parts[part], count=1, flags=re.DOTALL)
        assert count, pattern

    look = len(file.conditional_looks)
    looks = (
        '<dxf><numFmt numFmtId="200" formatCode="&quot;1.42&quot;"/></dxf><dxf><font><color '
        'rgb="FFFFFFFF"/></font></dxf>'
    )
    edit("xl/styles.xml", "</dxfs>", looks + "</dxfs>")
    # The last is a look of ours, on a condition that is not.
    for sheet, dxf in zip([results, *chance.sample(list(file.sheets), 2)], (look, look + 1, 0), strict=True):
        cell = f"{chance.choice('BCD')}{chance.randint(5, 9)}"
        rule = f'<cfRule type="expression" dxfId="{dxf}" priority="1"><formula>1=1</formula></cfRule>'
        edit(
            file.sheets[sheet],
            "<pageMargins",
            f'<conditionalFormatting sqref="{cell}">{rule}</conditionalFormatting><pageMargins',
        )
        expected.add(("conditional_format", f"{sheet}!{cell}"))
    margins = ("<oddHeader>&amp;C已核查</oddHeader><oddFooter>", "<oddFooter>1.42")
    for sheet, margin in zip(chance.sample(list(file.sheets), 2), margins, strict=True):
        edit(file.sheets[sheet], "<oddFooter>", margin)
        expected.add(("header_footer", f"{sheet}!A1"))
    anchors = re.findall(r"<xdr:from><xdr:col>(\d+)<.*?<xdr:row>(\d+)<", parts["xl/drawings/drawing1.xml"])
    for number, (column, row) in enumerate(anchors, 1):
        edit(f"xl/charts/chart{number}.xml", *CHART_EDITS[(2 * seed + number) % len(CHART_EDITS)])
        expected.add(("chart_changed", f"{results}!{chr(65 + int(column))}{int(row) + 1}"))
    for kind in ("sp", "pic"):
        row = chance.randint(3, 20)
        edit("xl/drawings/drawing1.xml", "</xdr:wsDr>", SHAPE.format(column=3, row=row, kind=kind) + "</xdr:wsDr>")
        expected.add(("shape_over_cells", f"{results}!D{row + 1}"))
    target.write_bytes(pack({name: text.encode(errors="surrogateescape") for name, text in parts.items()}))
    return {(*place, "error") for place in expected}


def errors(path):
    return {finding for finding in found(path) if finding[2] == "error"}


@pytest.mark.parametrize("seed", [1, 2])
def test_every_change_to_the_page_is_found_and_nothing_else(workbook, tmp_path, seed):
    source = RELEASED / "pp-plant.xlsx" if seed == 2 else workbook("pp-plant")
    expected = tampered(located(source), tmp_path / "a.xlsx", seed)
    assert errors(tmp_path / "a.xlsx") == expected


def test_a_ready_study_with_a_changed_page_fails_says_what_was_left_out_and_never_says_ready(
    tight, once, run, tmp_path
):
    expected = tampered(tight("pp-plant"), path := tmp_path / "a.xlsm", 0)
    assert errors(path) == expected
    ran = run("verify", path, "-o", tmp_path / "a.html", "--lang", "en")
    assert ran.status == 1
    for said in (ran.out, (tmp_path / "a.html").read_text(encoding="utf-8")):
        assert "Not checked:" in said
        assert "Ready for verification" not in said


def test_sheets_that_pose_and_what_is_hidden_harmlessly(workbook, tmp_path):
    book = load_workbook(workbook("pp-plant"))
    book.create_sheet("结果 ")["A1"] = 1.42
    book.create_sheet("汇报")["B2"] = book["结果"]["A1"].value
    book.create_sheet("我的摘要")["A1"] = "=结果!D5"
    book.create_sheet("草稿")["A1"] = "note"
    book["草稿"].sheet_state = book["燃料"].sheet_state = "hidden"
    (table,) = book["物料"].tables.values()
    table.autoFilter.filterColumn.append(FilterColumn(colId=2, filters=Filters(filter=["产品"])))
    book["物料"].row_dimensions[6].hidden = book["运输"].row_dimensions[6].hidden = True
    book.save(tmp_path / "a.xlsx")
    seen = {(code, cell.partition("!")[0], severity) for code, cell, severity in found(tmp_path / "a.xlsx") if cell}
    assert {finding for finding in seen if not finding[0].startswith(("stored", "no_stored"))} == {
        ("posing_sheet", "结果 ", "error"),
        ("posing_sheet", "汇报", "error"),
        ("hidden_sheet", "草稿", "warning"),
        ("hidden_sheet", "燃料", "error"),
        ("hidden_row", "物料", "warning"),
        ("hidden_row", "运输", "error"),
    }
