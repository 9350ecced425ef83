"""Changing cells and names in a copy of a user's workbook. Every part that is not asked for stays byte for byte.

The XML is edited as text: a round trip through a parser would lose the namespaces that Excel's extensions rely on.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Mapping
from typing import TypeAlias

from openpyxl.utils import column_index_from_string, get_column_letter
from xlsxwriter.utility import quote_sheetname

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.workbook import cell_xml
from cfp_xl.workbook.canvas import Shown
from cfp_xl.workbook.cell_xml import Value
from cfp_xl.workbook.opened import Opened, Span
from cfp_xl.workbook.package import BROKEN, damaged, pack, unpack

Content: TypeAlias = Shown | float | str | None

CONTENT_TYPES = "[Content_Types].xml"
_ROW = re.compile(r"<row\b([^>]*?)(?:/>|>(.*?)</row>)", re.DOTALL)
_CELL = re.compile(r"<c\b([^>]*?)(?:/>|>(.*?)</c>)", re.DOTALL)
_FORMULA = re.compile(r"<f\b[^>]*?(?:/>|>.*?</f>)", re.DOTALL)
_SHEET_DATA = re.compile(r"<sheetData\s*/>|<sheetData>(.*)</sheetData>", re.DOTALL)


def attribute(tag: str, name: str) -> str | None:
    return found[1] if (found := re.search(rf'(?<![\w:]){name}="([^"]*)"', tag)) else None


def rels_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _without(tag: str, *names: str) -> str:
    return re.sub(rf'\s(?:{"|".join(names)})="[^"]*"', "", tag)


class Row:
    """A row's attributes but its number, and each cell's attributes but its address, with its content."""

    def __init__(self, attributes: str = "", cells: Mapping[int, tuple[str, str]] | None = None) -> None:
        self.attributes, self.cells = attributes, dict(cells or {})

    @staticmethod
    def parse(attributes: str, body: str) -> Row:
        cells = {
            column_index_from_string((attribute(tag, "r") or "").rstrip("0123456789")) - 1: (
                _without(tag, "r"),
                content,
            )
            for tag, content in _CELL.findall(body)
        }
        return Row(_without(attributes, "r", "spans"), cells)

    def put(self, column: int, content: Content) -> None:
        """The cell keeps its style."""
        style = attribute(self.cells.get(column, ("", ""))[0], "s")
        if isinstance(content, Shown):
            kind, value = cell_xml.stored(content.value)
            value = f"<f>{cell_xml.escaped(content.formula)}</f>{value}"
        else:
            kind, value = ("", "") if content is None else cell_xml.constant(content)
        self.cells[column] = (f' s="{style}"' if style else "") + kind, value

    def store(self, column: int, value: Value) -> None:
        """A formula's stored value. The formula stays as it is."""
        tag, content = self.cells[column]
        kind, stored = cell_xml.stored(value)
        self.cells[column] = _without(tag, "t", "vm") + kind, "".join(_FORMULA.findall(content)) + stored

    def xml(self, row: int) -> str:
        cells = (
            f'<c r="{get_column_letter(column + 1)}{row + 1}"{tag}' + (f">{content}</c>" if content else "/>")
            for column, (tag, content) in sorted(self.cells.items())
        )
        return f'<row r="{row + 1}"{self.attributes}>{"".join(cells)}</row>'


class Rows:
    """A sheet's rows, counted from 0. One that is never asked for is never parsed."""

    def __init__(self, data: str) -> None:
        self._rows: dict[int, Row | re.Match[str]] = {
            int(attribute(found[1], "r") or "") - 1: found for found in _ROW.finditer(data)
        }

    def __getitem__(self, row: int) -> Row:
        found = self._rows.get(row)
        if not isinstance(found, Row):
            found = self._rows[row] = Row() if found is None else Row.parse(found[1], found[2] or "")
        return found

    def __setitem__(self, row: int, content: Row) -> None:
        self._rows[row] = content

    def xml(self) -> str:
        return "".join(
            row.xml(number) if isinstance(row, Row) else row[0]
            for number, row in sorted(self._rows.items(), key=lambda item: item[0])
        )


class Patch:
    def __init__(self, file: Opened) -> None:
        self.file = file
        try:
            self.parts = unpack(file.package.content)
        except BROKEN:
            raise damaged(file.path) from None
        self._rows: dict[str, Rows] = {}

    def edit(self, part: str, pattern: str, replacement: str, *, needed: bool = True) -> None:
        """Replace the first match with plain text, in which `{found}` stands for the match."""
        text = self.text(part)
        if found := re.search(pattern, text, re.DOTALL):
            self.parts[part] = (
                text[: found.start()] + replacement.replace("{found}", found[0]) + text[found.end() :]
            ).encode("utf-8")
        elif needed:
            raise self.unfamiliar()

    def text(self, part: str) -> str:
        try:
            return self.parts[part].decode("utf-8")
        except BROKEN:
            raise self.unfamiliar() from None

    def unfamiliar(self) -> UnusableError:
        message = _(
            "{path} was saved by an unfamiliar program, and cannot be changed safely. "
            "Open and save it in Excel, then try again."
        )
        return UnusableError("unfamiliar_file", message, path=self.file.path)

    def rows(self, sheet: str) -> Rows:
        if sheet not in self._rows:
            data = _SHEET_DATA.search(self.text(self.file.sheets[sheet]))
            try:
                self._rows[sheet] = Rows(data[1] or "")  # type: ignore[index]
            except (TypeError, ValueError):
                raise self.unfamiliar() from None
        return self._rows[sheet]

    def put(self, sheet: str, row: int, column: int, content: Content) -> None:
        self.rows(sheet)[row].put(column, content)

    def define(self, name: str, reference: Span | str | None, sheet_index: int | None = None) -> None:
        """Give a name another reference, add it, or with None remove it."""
        scope = r"(?![^>]*localSheetId)" if sheet_index is None else rf'(?=[^>]*localSheetId="{sheet_index}")'
        old = rf'(?i)<definedName\b{scope}[^>]*\bname="{re.escape(name)}"[^>]*>[^<]*</definedName>'
        self.edit(self.file.part, old, "", needed=False)
        if isinstance(reference, Span):
            letter = get_column_letter(reference.column + 1)
            reference = (
                f"{quote_sheetname(reference.sheet)}!${letter}${reference.first + 1}:${letter}${reference.last + 1}"
            )
        if reference is not None:
            local = "" if sheet_index is None else f' localSheetId="{sheet_index}"'
            self.edit(
                self.file.part,
                "</definedNames>",
                f'<definedName name="{name}"{local}>{cell_xml.escaped(reference)}</definedName>{{found}}',
            )

    def remove(self, part: str) -> None:
        self.parts.pop(part, None)
        self.parts.pop(rels_of(part), None)
        self.edit(CONTENT_TYPES, rf'<Override\b[^>]*PartName="/{re.escape(part)}"[^>]*>', "", needed=False)

    def recalculate_on_opening(self) -> None:
        tag = re.search(r"<calcPr\b[^>]*?(?=/?>)", self.text(self.file.part))
        if tag:
            self.edit(self.file.part, re.escape(tag[0]), _without(tag[0], "fullCalcOnLoad") + ' fullCalcOnLoad="1"')
        else:
            self.edit(self.file.part, "</definedNames>", '{found}<calcPr fullCalcOnLoad="1"/>')

    def to_bytes(self) -> bytes:
        for sheet, rows in self._rows.items():
            part = self.file.sheets[sheet]
            text = re.sub(r"<dimension\b[^>]*/>", "", self.text(part), count=1)
            data = _SHEET_DATA.search(text)
            assert data is not None
            self.parts[part] = f"{text[: data.start()]}<sheetData>{rows.xml()}</sheetData>{text[data.end() :]}".encode()
        # Excel's order of calculation names cells that may have moved. It makes a new one.
        if chain := self.file.part_of("calcChain"):
            self.remove(chain)
            self.edit(rels_of(self.file.part), r'<Relationship\b[^>]*/calcChain"[^>]*>', "")
        return pack(self.parts)
