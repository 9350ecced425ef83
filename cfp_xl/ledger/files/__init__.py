"""The first stage: a file into sheets of cells. Its content says what it is, since an .xls export is often text."""

from __future__ import annotations

from pathlib import Path

from cfp_xl.io import files
from cfp_xl.ledger.files import delimited, excel, markup, xlsb
from cfp_xl.ledger.files.sheet import Sheet, foreign
from cfp_xl.workbook.package import OLE_SIGNATURE, Package


def read(path: Path) -> list[Sheet]:
    content = files.read_bytes(path)
    if content.startswith(OLE_SIGNATURE):
        return excel.read_xls(content, path)
    if content.startswith((b"%PDF", b"{\\rtf")):
        raise foreign(path)
    if not content.startswith(b"PK"):
        start = content[:200].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
        is_markup = start.startswith((b"<", b"MIME-Version"))
        return markup.read(content, path) if is_markup else [delimited.read(content, path)]
    package = Package(path)
    parts = [name.lower() for name in package.archive.namelist()]
    if "content.xml" in parts:
        return markup.read_ods(package)
    if not any(name.startswith("xl/") or "workbook" in name for name in parts):
        raise foreign(path)
    return xlsb.read(package) if "xl/workbook.bin" in parts else excel.read_xlsx(path)
