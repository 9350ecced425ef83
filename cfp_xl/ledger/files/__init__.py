"""The first stage: a file into sheets of cells. Its content says what it is, since an .xls export is often text."""

from collections.abc import Iterable
from pathlib import Path

from lxml.etree import LxmlError

from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.ledger.common import Sheet
from cfp_xl.ledger.common.sheet import check_size
from cfp_xl.ledger.files import delimited, excel, markup, xlsb
from cfp_xl.ledger.questions import refusal
from cfp_xl.locale.text import _ as _
from cfp_xl.workbook.package import BROKEN, OLE_SIGNATURE, Package, damaged


def _sheets(content: bytes, path: Path) -> Iterable[Sheet]:
    """There are none in a file of another kind."""
    if content.startswith(OLE_SIGNATURE):
        return excel.read_xls(content, path)
    if content[:200].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").startswith((b"<", b"MIME-Version")):
        return (sheet for sheet in markup.read(content, path) if sheet.rows)
    if not content.startswith(b"PK"):
        return () if content.startswith((b"%PDF", b"{\\rtf")) else [delimited.read(content, path)]
    package = Package(path)
    parts = [name.lower() for name in package.archive.namelist()]
    if "content.xml" in parts or "xl/workbook.bin" in parts:
        return markup.read_ods(package) if "content.xml" in parts else xlsb.read(package)
    return excel.read_xlsx(path) if any(name.startswith("xl/") or "workbook" in name for name in parts) else ()


def read(path: Path) -> list[Sheet]:
    content, sheets = files.read_bytes(path), []
    try:
        for sheet in _sheets(content, path):
            sheets.append(sheet)
            check_size(path, sum(len(sheet.rows) for sheet in sheets), sum(sheet.size for sheet in sheets))
    except UnusableError:
        raise
    except (*BROKEN, LxmlError):
        raise damaged(path) from None
    if not sheets:
        raise refusal("without_table", path)
    return sheets
