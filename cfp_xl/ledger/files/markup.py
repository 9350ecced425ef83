"""Tables in markup: web pages, Excel 2003's XML and OpenDocument."""

from __future__ import annotations

import datetime as dt
import email
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from lxml import etree, html

from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.ledger.cells.text import Percent, Raw
from cfp_xl.ledger.files import formats
from cfp_xl.ledger.files.sheet import Merge, Sheet, check_size, encrypted, foreign
from cfp_xl.model.cells import CellError
from cfp_xl.workbook.package import BROKEN, Package, damaged, local

_SHOWN = re.compile(r"[^\d]{0,2}(\d[\d,]*(?:\.\d+)?) ?([^\W\d]\S*)?")
_HIDDEN = re.compile(r"display ?: ?none", re.IGNORECASE)
_WIDEST = 2**14


def _attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.attrib.items()}


def _merge(sheet: Sheet, row: int, column: int, rows: int, columns: int) -> None:
    if rows > 1 or columns > 1:
        sheet.merges.append(Merge(row, column, row + rows - 1, column + columns - 1))


def _checked(sheets: Iterator[Sheet], path: Path) -> list[Sheet]:
    try:
        found = list(sheets)
    except UnusableError:
        raise
    except (*BROKEN, etree.LxmlError):
        raise damaged(path) from None
    if not any(sheet.rows for sheet in found):
        raise foreign(path)
    return found


def read(content: bytes, path: Path) -> list[Sheet]:
    if b"MIME-Version" in content[:200]:
        parts = (part for part in email.message_from_bytes(content).walk() if part.get_content_type() == "text/html")
        content = b"".join(page for part in parts if isinstance(page := part.get_payload(decode=True), bytes))
    text = re.sub(r"^\s*<\?xml[^>]*>", "", files.decode(content, path))
    check_size(path, 0, text.count("<") // 4)
    is_xml = re.search(r"<(?:\w+:)?Workbook\b[^>]*office:spreadsheet", text[:4096]) and "<!DOCTYPE" not in text
    return _checked(_xml_2003(text, path) if is_xml else _web_page(text, path), path)


def _web_page(text: str, path: Path) -> Iterator[Sheet]:
    """One sheet, with the page's titles and tables one below the other."""
    page: Any = html.document_fromstring(re.sub(r"(?i)<br\b[^>]*>", "\n", text))
    sheet, below, room = Sheet("", separator=""), dict[int, int](), 0
    titles = "//*[self::h1 or self::h2 or self::h3 or self::p or self::div][not(ancestor::table or .//table or .//div)]"
    for row, element in enumerate(page.xpath(f"//tr[not(.//tr)]|//caption|{titles}")):
        sheet.hidden_rows.update([row] if _HIDDEN.search(element.get("style", "")) else ())
        column = 0
        for cell in element.iter("td", "th") if element.tag == "tr" else [element]:
            while below.get(column, 0) > row:
                column += 1
            rows, columns = (min(int(cell.get(span, "").strip() or 1), _WIDEST) or 1 for span in ("rowspan", "colspan"))
            check_size(path, len(sheet.rows), room := room + columns)
            sheet.put(row, column, cell.text_content().strip())
            if "line-through" in cell.get("style", "") or next(cell.iter("s", "del", "strike"), None) is not None:
                sheet.struck.add((row, column))
            _merge(sheet, row, column, rows, columns)
            below |= dict.fromkeys(range(column, column := column + columns), row + rows)
    # A page that was cut short would otherwise pass for a whole one.
    if len(re.findall(r"(?i)<table\b", text)) > len(re.findall(r"(?i)</table", text)):
        raise damaged(path)
    yield sheet if page.xpath("//td") else Sheet("")


def _xml_2003(text: str, path: Path) -> Iterator[Sheet]:
    book, room = ElementTree.fromstring(text.lstrip()), 0
    styles = {
        _attributes(style)["ID"]: {name: value for part in style for name, value in _attributes(part).items()}
        for style in book.findall("{*}Styles/{*}Style")
    }
    for source in book.findall("{*}Worksheet"):
        sheet, row = Sheet(_attributes(source).get("Name", ""), hidden=source.find("*/{*}Visible") is not None), 0
        for line in source.findall("{*}Table/{*}Row"):
            row, column = int(_attributes(line).get("Index", row + 1)), 0
            sheet.hidden_rows.update([row - 1] if _attributes(line).get("Hidden") == "1" else ())
            for cell in line.findall("{*}Cell"):
                own = _attributes(cell)
                style, column = styles.get(own.get("StyleID", ""), {}), int(own.get("Index", column + 1))
                check_size(path, row, room + column)
                for data in cell.findall("{*}Data"):
                    sheet.put(row - 1, column - 1, _typed(data, style.get("Format", ""), own.get("Formula")))
                sheet.struck.update([(row - 1, column - 1)] if style.get("StrikeThrough") == "1" else ())
                across = int(own.get("MergeAcross", 0))
                _merge(sheet, row - 1, column - 1, int(own.get("MergeDown", 0)) + 1, across + 1)
                column += across
            room += column
        yield sheet


def _typed(data: Element, code: str, formula: str | None) -> Raw:
    kind, text = _attributes(data).get("Type"), "".join(data.itertext())
    if kind == "Error" or (formula and text.strip() in ("", "0")):
        return CellError(formula or text)
    if kind == "Number" and re.fullmatch(r"-?[\d.]+(?:E[+-]?\d\d?)?", text, re.IGNORECASE):
        return formats.formatted(float(text), "0%" if code == "Percent" else code if "0" in code else "", False)
    return dt.date.fromisoformat(text[:10]) if kind == "DateTime" and text else text


def read_ods(package: Package) -> list[Sheet]:
    if b"encryption-data" in b"".join(
        package.archive.read(part)[: 2**16] for part in package.archive.namelist() if "manifest.xml" in part
    ):
        raise encrypted(package.path)
    return _checked(_ods(package), package.path)


def _ods(package: Package) -> Iterator[Sheet]:
    book, room = package.xml(package.spelled("content.xml")), 0
    styles = {
        _attributes(style).get("name"): {name: value for part in style for name, value in _attributes(part).items()}
        for style in book.findall("{*}automatic-styles/{*}style")
    }
    for source in book.findall("{*}body/{*}spreadsheet/{*}table"):
        own, row = _attributes(source), 0
        sheet = Sheet(own.get("name", ""), hidden=styles.get(own.get("style-name"), {}).get("display") == "false")
        for line in source.findall(".//{*}table-row"):
            rows, column = range(row, row := row + int(_attributes(line).get("number-rows-repeated", 1))), 0
            for cell in line:
                own, raw = _attributes(cell), _ods_value(cell)
                columns = range(column, column := column + int(own.get("number-columns-repeated", 1)))
                if raw is not None:
                    check_size(package.path, row, room + len(rows) * column)
                for place in ((top, left) for top in rows for left in columns) if raw is not None else ():
                    sheet.put(*place, raw)
                    _merge(sheet, *place, *(int(own.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns")))
                    style = styles.get(own.get("style-name"), {})
                    sheet.struck.update([place] if style.get("text-line-through-style", "none") != "none" else ())
                    sheet.formulas |= {place: own["formula"]} if "formula" in own else {}
                    sheet.comments.update((place, _paragraphs(note)) for note in cell.findall("{*}annotation"))
            room += len(rows) * len(sheet.rows.get(rows.start, ()))
            if rows.start in sheet.rows and _attributes(line).get("visibility", "visible") != "visible":
                sheet.hidden_rows.update(rows)
        yield sheet


def _paragraphs(element: Element) -> str:
    return "\n".join("".join(paragraph.itertext()) for paragraph in element.findall("{*}p"))


def _ods_value(cell: Element) -> Raw:
    """The file keeps what each cell shows beside its value."""
    own, shown = _attributes(cell), _paragraphs(cell)
    if own.get("value-type") == "error":
        return CellError(shown)
    if "date-value" in own:
        return dt.date.fromisoformat(own["date-value"][:10])
    if "value" not in own:
        return shown or None
    number, seen = float(own["value"]), _SHOWN.fullmatch(shown)
    if own.get("value-type") == "percentage":
        return Percent(number)
    figure = float(seen[1].replace(",", "")) if seen else 0
    powers = (10**power for power in range(3, 10) if 0.5 < abs(number) / 10**power / (figure or -1) < 2)
    return formats.scaled(number, next(powers, 1), seen[2] or "") if seen else number
