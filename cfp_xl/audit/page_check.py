"""What a reader sees on our sheets beside the cells: formats that depend on a value, drawings, and printed margins."""

from __future__ import annotations

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring
from xml.parsers import expat

from openpyxl.utils import range_boundaries

from cfp_xl.audit import chart_check, lookalike_sheets
from cfp_xl.audit.faults import finding
from cfp_xl.locale.text import _
from cfp_xl.study.findings import Finding
from cfp_xl.workbook import page
from cfp_xl.workbook.canvas import FOOTER
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.package import BROKEN, damaged, local
from cfp_xl.workbook.spans import address

_BLOCK = 2**20
_ROOT = re.compile(rb"<(?:\w+:)?worksheet\b[^>]*>")
_END_OF_CELLS = re.compile(rb"</(?:\w+:)?sheetData>|<(?:\w+:)?sheetData/>")
# A margin's codes for a font, a size and a colour, and a section that is empty.
_LOOKS = re.compile(r'&"[^"]*"|&[0-9]+|&K\w{6}|\s')
_EMPTY_SECTION = re.compile(r"&[LCR](?=&[LCR]|$)")
_OLD_SHAPE = re.compile(
    r"<v:(?:shape|rect|roundrect|oval|image)\b.*?</v:(?:shape|rect|roundrect|oval|image)>", re.DOTALL
)


def findings(expectation: Expectation) -> Iterator[Finding]:
    file = expectation.file
    if broken := list(_malformed(file)):
        message = _("The part {part} is not well-formed XML, and Excel will offer to repair the file. {cure}")
        yield from (finding("malformed_part", None, message, part=part) for part in broken)
        return
    ours = {cell.sheet for cell in expectation.cells}
    try:
        for sheet in file.sheets:
            if sheet in ours:
                rest = _after_cells(file, sheet)
                yield from _conditional_formats(file, sheet, rest)
                yield from _margins(sheet, rest)
                yield from _drawings(expectation, sheet, rest)
            else:
                yield from lookalike_sheets.findings(expectation, sheet)
    except BROKEN:
        raise damaged(file.path) from None


def _malformed(file: Located) -> Iterator[str]:
    """Each sheet is parsed in any case when its cells are read."""
    for part in file.package.archive.namelist():
        if part.endswith((".xml", ".rels")) and part not in file.sheets.values():
            try:
                with file.package.open(part) as stream:
                    expat.ParserCreate().ParseFile(stream)
            except (expat.ExpatError, *BROKEN):
                yield part


def _after_cells(file: Located, sheet: str) -> Element:
    """A sheet without its cells, which may be too many to hold."""
    with file.package.open(file.sheets[sheet]) as stream:
        block = stream.read(_BLOCK)
        root = _ROOT.search(block)
        while not (end := _END_OF_CELLS.search(block)) and (more := stream.read(_BLOCK)):
            block = block[-64:] + more
        if root is None or end is None:
            raise damaged(file.path)
        return fromstring(root[0] + block[end.end() :] + stream.read())


def _first_cell(sheet: str, cells: str) -> str:
    column, row, _right, _bottom = range_boundaries(cells.split()[0])
    return address(sheet, (row or 1) - 1, (column or 1) - 1)


def _conditional_formats(file: Located, sheet: str, rest: Element) -> Iterator[Finding]:
    for group in rest.iterfind(".//{*}conditionalFormatting"):
        for rule in group.iterfind("{*}cfRule"):
            look = rule.find("{*}dxf")
            look = file.conditional_looks.get(rule.get("dxfId", "")) if look is None else look
            formula = rule.findtext("{*}formula") or rule.findtext("{*}f") or ""
            if look is not None and rule.get("type") == "expression" and not _formats_numbers(look):
                font, fill = (_colour(look.find(path)) for path in ("{*}font/{*}color", "{*}fill/*/{*}bgColor"))
                if page.rule(formula, font, fill) in file.layout.rules:
                    continue
            cells = group.get("sqref") or group.findtext("{*}sqref") or "A1"
            message = _(
                "{cells} has a conditional format that is not cfp-xl's, which can change or hide what is shown. "
                "Delete it under Home > Conditional Formatting."
            )
            yield finding("conditional_format", _first_cell(sheet, cells), message, cells=cells)


def _formats_numbers(look: Element) -> bool:
    return any(code.get("formatCode", "").lower() != "general" for code in look.iterfind("{*}numFmt"))


def _colour(colour: Element | None) -> str | None:
    """One from a theme or a palette is never ours."""
    return None if colour is None else colour.get("rgb", "other")


def _words(margin: str) -> str:
    return _EMPTY_SECTION.sub("", _LOOKS.sub("", margin))


def _margins(sheet: str, rest: Element) -> Iterator[Finding]:
    margins = {"oddFooter": ""} | {local(part.tag): part.text or "" for part in rest.iterfind("{*}headerFooter/*")}
    for part, text in margins.items():
        allowed = {_words(FOOTER)} if part == "oddFooter" else {"", _words(FOOTER)}
        if _words(text) not in allowed:
            message = _("The header or footer of “{sheet}” has been changed to “{text}”. {cure}")
            yield finding("header_footer", address(sheet, 0, 0), message, sheet=sheet, text=text)


def _drawings(expectation: Expectation, sheet: str, rest: Element) -> Iterator[Finding]:
    file, has_buttons = expectation.file, expectation.file.python and sheet in expectation.sheets_of("start")
    message = _(
        "A shape, a picture or a note that is always shown lies here, and may cover cells. "
        "Delete it, or move it to a sheet of your own."
    )
    places = [(0, 0)] * (rest.find("{*}picture") is not None)
    for kind, part in file.package.related(file.sheets[sheet]).values():
        if kind == "drawing":
            for anchor in file.package.xml(part):
                row, column = (int(anchor.findtext(f".//{{*}}from/{{*}}{side}") or 0) for side in ("row", "col"))
                if (chart := anchor.find("{*}graphicFrame//{*}chart")) is not None:
                    drawn = file.package.xml(file.package.related(part)[next(iter(chart.attrib.values()))][1])
                    yield from chart_check.changes(expectation, sheet, anchor, drawn)
                elif not (has_buttons and _stands_for_a_button(anchor)):
                    places.append((row, column))
        elif kind == "vmlDrawing":
            with file.package.archive.open(part) as stream:
                shapes = _OLD_SHAPE.findall(stream.read(_BLOCK * 16).decode("utf-8", "replace"))
            for shape in shapes:
                is_closed_note = '"Note"' in shape and not re.search(r"visibility:\s*visible", shape)
                if not is_closed_note and not (has_buttons and '"Button"' in shape):
                    corner = re.search(r"Anchor>\s*([0-9]+),\s*[0-9]+,\s*([0-9]+)", shape)
                    places.append((int(corner[2]), int(corner[1])) if corner else (0, 0))
    yield from (finding("shape_over_cells", address(sheet, *place), message) for place in places)


def _stands_for_a_button(anchor: Element) -> bool:
    """Excel marks such a shape, and LibreOffice gives it no size."""
    corners = [[edge.text for edge in anchor.iterfind(f".//{{*}}{corner}/*")] for corner in ("from", "to")]
    return anchor.find(".//{*}compatExt") is not None or (bool(corners[0]) and corners[0] == corners[1])


def filtered_rows(file: Located, sheet: str) -> list[range]:
    """The rows under each filter that is in use."""
    tables = (
        file.package.xml(table.part) for table in file.excel_tables.values() if table.sheet == sheet and table.part
    )
    filters = (found for root in (_after_cells(file, sheet), *tables) for found in root.iterfind("{*}autoFilter"))
    bounds = (
        range_boundaries(found.get("ref", "A1")) for found in filters if found.find("{*}filterColumn") is not None
    )
    return [range(top or 1, bottom or 1) for _left, top, _right, bottom in bounds]
