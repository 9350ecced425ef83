"""Each kind of file, read as its keeper sees it."""

import struct

import pytest

from cfp_xl.ledger import files
from cfp_xl.ledger.cells.text import Percent, Unsure
from cfp_xl.ledger.files import formats
from cfp_xl.workbook.package import pack
from tests.ledger.conftest import LEDGERS, xlsx
from tests.ledger.small import UREA, amounts


@pytest.mark.parametrize(
    ("number", "code", "seen"),
    [
        (300.0, '0"万"', "300万"),
        (12345.0, '0!.0,"万"', "1.2345万"),
        (12345.0, '0\\.0000"万"', "1.2345万"),
        (2500.0, '0.0,"t"', "2.5t"),
        (2.0, "0.00\\ \\k\\g;[Red]\\-0.00", "2kg"),
        (1234.5, '_ * #,##0.00_ ;_ * \\-#,##0.00_ ;_ * "-"??_ ;_ @_ ', 1234.5),
        (1234.5, '"¥"#,##0.00', 1234.5),
        (1234.5, "0.00E+00", 1234.5),
        (0.5, "# ?/?", 0.5),
        (0.46, "0%", Percent(0.46)),
    ],
)
def test_number_formats(number, code, seen):
    assert formats.formatted(number, code, False) == seen


def test_a_format_that_scales_without_saying_so_is_queried():
    assert isinstance(formats.formatted(3000.0, "#,##0,", False), Unsure)


def test_a_placeholder_is_worked_out_or_queried(imports, tmp_path):
    def with_formulas(book):
        for cell, formula in (
            ("E2", "=ROUND(E3/7,1)"),
            ("E3", "=SUM(20,4)*50"),
            ("E4", "=VLOOKUP(1,A:B,2)"),
            ("E5", "=E5"),
        ):
            book.worksheets()[0].write_formula(cell, formula)

    outcome = imports(xlsx(tmp_path / "l.xlsx", with_formulas, 台账=UREA + "2025-05-01,后山,尿素,46%,\n" * 2))
    assert (amounts(outcome)[:2], outcome.queried) == ([(171.4, "kg"), (1200, "kg")], {"E4", "E5"})


def test_open_document(imports, office, tmp_path):
    ours = imports(office.save(LEDGERS / "a_ledger_messy.xlsx", tmp_path / "a.ods", []))
    theirs, columns = imports(LEDGERS / "a_ledger_messy.xlsx"), ("plot", "date", "name", "amount", "unit", "n")
    assert (ours.asked, ours.rows("fertiliser", *columns)) == (theirs.asked, theirs.rows("fertiliser", *columns))
    scaled = office.save(LEDGERS / "faults" / "format_wan.xlsx", tmp_path / "b.ods", [])
    assert imports(scaled, "polypropylene").imported == {"电力": 36_660_000}


PAGE = """<html><meta charset="gbk"><h2>2025年出库</h2><table>
<tr><th rowspan=2>地块<th rowspan=2>品名<th colspan=2>本期发出<tr><th>数量<br>(kg)<th>金额
<tr><td rowspan=2>东坡<td>尿素<td>1,500.00&nbsp;<td>9<tr><td>尿素<td><b>20</b><td>9</table>"""


def test_a_web_page_with_merged_cells_in_the_chinese_code_page(imports, tmp_path):
    (path := tmp_path / "l.xls").write_bytes(PAGE.encode("gbk"))
    assert imports(path).rows("fertiliser", "plot", "amount") == [("东坡", 1500), ("东坡", 20)]
    path.write_bytes(PAGE.encode("gbk")[:-30])
    assert imports(path).json["error"]["code"] == "damaged_file"


def record(kind, data=b""):
    return (bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])) + bytes([len(data)]) + data


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def test_a_binary_workbook(tmp_path):
    def cell(kind, column, style, data):
        return record(kind, struct.pack("<II", column, style) + data)

    related = "".join(
        f'<Relationship Id="{id}" Type="x/{kind}" Target="{kind}.bin"/>'
        for id, kind in enumerate(("worksheet", "sharedStrings", "styles"))
    )
    styles = record(44, struct.pack("<H", 164) + wide('0"万"')) + record(617)
    row = (
        cell(7, 0, 0, bytes(4)) + cell(2, 1, 1, struct.pack("<i", 300 << 2 | 2)) + cell(5, 3, 0, struct.pack("<d", 1.5))
    )
    parts = {
        "xl/workbook.bin": record(156, bytes(8) + wide("0") + wide("台账")),
        "xl/_rels/workbook.bin.rels": f"<Relationships>{related}</Relationships>".encode(),
        "xl/sharedStrings.bin": record(19, b"\0" + wide("电")),
        "xl/styles.bin": styles + record(47, bytes(16)) + record(47, struct.pack("<HH", 0, 164) + bytes(12)),
        "xl/worksheet.bin": record(0, struct.pack("<I", 2) + bytes(13)) + row,
    }
    (path := tmp_path / "l.xlsb").write_bytes(pack(parts))
    (sheet,) = files.read(path)
    assert (sheet.name, sheet.rows) == ("台账", {2: ["电", "300万", None, 1.5]})
