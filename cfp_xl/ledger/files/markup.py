"""Tables in markup: web pages, Excel 2003's XML and OpenDocument."""

import datetime as dt
import email
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from lxml import html

from cfp_xl.io import files
from cfp_xl.ledger.cells import Raw
from cfp_xl.ledger.cells.text import Percent
from cfp_xl.ledger.common import Sheet
from cfp_xl.ledger.common.sheet import check_size
from cfp_xl.ledger.files import formats
from cfp_xl.ledger.questions import refusal
from cfp_xl.model.cells import CellError
from cfp_xl.workbook.package import Package, damaged, local

_SHOWN = re.compile(r"[^\d]{0,2}(\d[\d,]*(?:\.\d+)?) ?([^\W\d]\S*)?")
_HIDDEN = re.compile(r"display ?: ?none", re.IGNORECASE)
_WIDEST = 2**14


def _attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.attrib.items()}


def _styles(styles: list[Element], key: str) -> dict[str, dict[str, str]]:
    """Each style's properties, by the attribute that names it."""
    parts = {_attributes(style).get(key, ""): map(_attributes, style) for style in styles}
    return {id: {name: value for part in own for name, value in part.items()} for id, own in parts.items()}


def read(content: bytes, path: Path) -> Iterator[Sheet]:
    if b"MIME-Version" in content[:200]:
        parts = (part for part in email.message_from_bytes(content).walk() if part.get_content_type() == "text/html")
        content = b"".join(page for part in parts if isinstance(page := part.get_payload(decode=True), bytes))
    text = re.sub(r"^\s*<\?xml[^>]*>", "", files.decode(content, path))
    check_size(path, 0, text.count("<") // 4)
    is_xml = re.search(r"<(?:\w+:)?Workbook\b[^>]*office:spreadsheet", text[:4096]) and "<!DOCTYPE" not in text
    return _xml_2003(text, path) if is_xml else _web_page(text, path)


def _web_page(text: str, path: Path) -> Iterator[Sheet]:
    """One sheet, with the page's titles and tables one below the other."""
    page: Any = html.document_fromstring(re.sub(r"(?i)<br\b[^>]*>", "\n", text))
    sheet, below, room = Sheet(path, separator=""), dict[int, int](), 0
    titles = "//*[self::h1 or self::h2 or self::h3 or self::p or self::div][not(ancestor::table or .//table or .//div)]"
    for row, element in enumerate(page.xpath(f"//tr[not(.//tr)]|//caption|{titles}")):
        sheet.hidden_rows.update([row] if _HIDDEN.search(element.get("style", "")) else ())
        column = 0
        for cell in element.iter("td", "th") if element.tag == "tr" else [element]:
            while below.get(column, 0) > row:
                column += 1
            rows, columns = (min(int(cell.get(span, "").strip() or 1), _WIDEST) or 1 for span in ("rowspan", "colspan"))
            check_size(path, len(sheet.rows), room := room + columns)
            is_struck = "line-through" in cell.get("style", "") or cell.xpath(".//s|.//del|.//strike")
            sheet.put(row, column, cell.text_content().strip(), rows, columns, struck=is_struck)
            below |= dict.fromkeys(range(column, column := column + columns), row + rows)
    # A page that was cut short would otherwise pass for a whole one.
    if len(re.findall(r"(?i)<table\b", text)) > len(re.findall(r"(?i)</table", text)):
        raise damaged(path)
    yield from [sheet] if page.xpath("//td") else ()


def _xml_2003(text: str, path: Path) -> Iterator[Sheet]:
    book = ElementTree.fromstring(text.lstrip())
    styles = _styles(book.findall("{*}Styles/{*}Style"), "ID")
    for source in book.findall("{*}Worksheet"):
        sheet = Sheet(path, _attributes(source).get("Name", ""), hidden=source.find("*/{*}Visible") is not None)
        row = 0
        for line in source.findall("{*}Table/{*}Row"):
            row, column = int(_attributes(line).get("Index", row + 1)), 0
            sheet.hidden_rows.update([row - 1] if _attributes(line).get("Hidden") == "1" else ())
            for cell in line.findall("{*}Cell"):
                own, data = _attributes(cell), cell.find("{*}Data")
                style, column = styles.get(own.get("StyleID", ""), {}), int(own.get("Index", column + 1))
                raw = None if data is None else _typed(data, style.get("Format", ""), own.get("Formula"))
                down, across = int(own.get("MergeDown", 0)), int(own.get("MergeAcross", 0))
                sheet.put(row - 1, column - 1, raw, down + 1, across + 1, struck=style.get("StrikeThrough") == "1")
                column += across
        yield sheet


def _typed(data: Element, code: str, formula: str | None) -> Raw:
    kind, text = _attributes(data).get("Type"), "".join(data.itertext())
    if kind == "Error" or (formula and text.strip() in ("", "0")):
        return CellError(formula or text)
    if kind == "Number" and re.fullmatch(r"-?[\d.]+(?:E[+-]?\d\d?)?", text, re.IGNORECASE):
        return formats.formatted(float(text), "0%" if code == "Percent" else code if "0" in code else "", False)
    return dt.date.fromisoformat(text[:10]) if kind == "DateTime" and text else text


def read_ods(package: Package) -> Iterator[Sheet]:
    manifests = (package.archive.read(part) for part in package.archive.namelist() if "manifest.xml" in part)
    if any(b"encryption-data" in manifest for manifest in manifests):
        raise refusal("encrypted", package.path)
    book = package.xml(package.spelled("content.xml"))
    styles = _styles(book.findall("{*}automatic-styles/{*}style"), "name")
    for source in book.findall("{*}body/{*}spreadsheet/{*}table"):
        own, row = _attributes(source), 0
        is_hidden = styles.get(own.get("style-name", ""), {}).get("display") == "false"
        sheet = Sheet(package.path, own.get("name", ""), hidden=is_hidden)
        for line in source.findall(".//{*}table-row"):
            rows, column = range(row, row := row + int(_attributes(line).get("number-rows-repeated", 1))), 0
            for cell in line:
                own, raw = _attributes(cell), _ods_value(cell)
                columns = range(column, column := column + int(own.get("number-columns-repeated", 1)))
                spans = [int(own.get(f"number-{way}-spanned", 1)) for way in ("rows", "columns")]
                is_struck = styles.get(own.get("style-name", ""), {}).get("text-line-through-style", "none") != "none"
                for place in ((top, left) for top in rows for left in columns) if raw is not None else ():
                    sheet.put(*place, raw, *spans, struck=is_struck)
                    sheet.formulas |= {place: own["formula"]} if "formula" in own else {}
                    sheet.comments.update((place, _paragraphs(note)) for note in cell.findall("{*}annotation"))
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
        return shown if shown.strip() else None
    number, seen = float(own["value"]), _SHOWN.fullmatch(shown)
    if own.get("value-type") == "percentage":
        return Percent(number)
    figure = float(seen[1].replace(",", "")) if seen else 0
    powers = (10**power for power in range(3, 10) if 0.5 < abs(number) / 10**power / (figure or -1) < 2)
    return formats.scaled(number, next(powers, 1), seen[2] or "") if seen else number
