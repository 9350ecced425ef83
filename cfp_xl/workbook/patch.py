"""Changing a copy of a user's workbook. Every part that is not asked for stays byte for byte."""

from __future__ import annotations

import re
from typing import Any, TypeAlias

from lxml import etree
from xlsxwriter.utility import quote_sheetname

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.workbook.opened import Opened
from cfp_xl.workbook.package import BROKEN, damaged, pack, rels_of, unpack
from cfp_xl.workbook.sheet_rows import Content, SheetRows
from cfp_xl.workbook.spans import Span, column_letters

# lxml's. Unlike the standard library's, it keeps the namespaces that Excel's extensions rely on.
Element: TypeAlias = Any

CONTENT_TYPES = "[Content_Types].xml"
_SHEET_DATA = re.compile(r"<sheetData\s*/>|<sheetData>(.*)</sheetData>", re.DOTALL)
_NO_ROWS = "<sheetData/>"


def parsed(content: bytes) -> Element:
    return etree.fromstring(content, etree.XMLParser(resolve_entities=False))


def serialised(root: Element) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)


def add_child(parent: Element, tag: str, attributes: dict[str, str]) -> Element:
    """In its parent's namespace."""
    return etree.SubElement(parent, parent.tag.rpartition("}")[0] + "}" + tag, attributes)


def drop(elements: list[Element]) -> None:
    for element in elements:
        element.getparent().remove(element)


def reference(span: Span) -> str:
    letter = column_letters(span.column)
    end = f":${letter}${span.last + 1}" if span.last > span.first else ""
    return f"{quote_sheetname(span.sheet)}!${letter}${span.first + 1}{end}"


class Patch:
    def __init__(self, file: Opened) -> None:
        self.file = file
        try:
            self.parts = unpack(file.package.content)
        except BROKEN:
            raise damaged(file.path) from None
        self._trees: dict[str, Element] = {}
        self._rows: dict[str, SheetRows] = {}

    def tree(self, part: str) -> Element:
        """A part to change. A sheet's is without its rows, which `rows` gives."""
        if part not in self._trees:
            try:
                text = self.parts[part].decode("utf-8")
                if data := _SHEET_DATA.search(text):
                    self._rows[part] = SheetRows(data[1] or "")
                    text = text[: data.start()] + _NO_ROWS + text[data.end() :]
                self._trees[part] = parsed(text.encode("utf-8"))
            except (*BROKEN, etree.XMLSyntaxError):
                raise self.unfamiliar() from None
        return self._trees[part]

    def unfamiliar(self) -> UnusableError:
        message = _(
            "{path} was saved by an unfamiliar program, and cannot be changed safely. "
            "Open and save it in Excel, then try again."
        )
        return UnusableError("unfamiliar_file", message, path=self.file.path)

    def rows(self, sheet: str) -> SheetRows:
        self.tree(part := self.file.sheets[sheet])
        if part not in self._rows:
            raise self.unfamiliar()
        return self._rows[part]

    def put(self, sheet: str, row: int, column: int, content: Content) -> None:
        self.rows(sheet)[row].put(column, content)

    @property
    def defined_names(self) -> Element:
        if (defined := self.tree(self.file.part).find("{*}definedNames")) is None:
            raise self.unfamiliar()
        return defined

    def define(self, name: str, target: Span | str | None, sheet_index: int | None = None) -> None:
        """Give a name another reference, add it, or with None remove it."""
        scope = {} if sheet_index is None else {"localSheetId": str(sheet_index)}
        key = (name.lower(), scope.get("localSheetId"))
        drop([old for old in self.defined_names if (old.get("name", "").lower(), old.get("localSheetId")) == key])
        if target is not None:
            defined = add_child(self.defined_names, "definedName", {"name": name, **scope})
            defined.text = reference(target) if isinstance(target, Span) else target

    def add(self, part: str, content: bytes, content_type: str) -> None:
        self.parts[part] = content
        add_child(self.tree(CONTENT_TYPES), "Override", {"PartName": f"/{part}", "ContentType": content_type})

    def remove(self, part: str) -> None:
        for name in (part, rels_of(part)):
            for held in (self.parts, self._trees, self._rows):
                held.pop(name, None)
        drop([entry for entry in self.tree(CONTENT_TYPES) if entry.get("PartName") == f"/{part}"])

    def unlink(self, owner: str, kind: str) -> None:
        """Remove the parts of a kind that a part owns, with its links to them."""
        for id, (related, part) in self.file.package.related(owner).items():
            if related == kind:
                self.remove(part)
                drop([link for link in self.tree(rels_of(owner)) if link.get("Id") == id])

    def recalculate_on_opening(self) -> None:
        root = self.tree(self.file.part)
        if (settings := root.find("{*}calcPr")) is None:
            self.defined_names.addnext(settings := add_child(root, "calcPr", {}))
        settings.set("fullCalcOnLoad", "1")

    def to_bytes(self) -> bytes:
        # Excel's order of calculation names cells that may have moved. It makes a new one.
        self.unlink(self.file.part, "calcChain")
        parts = dict(self.parts)
        for part, root in self._trees.items():
            drop(root.findall("{*}dimension"))
            parts[part] = serialised(root)
            if part in self._rows:
                rows = f"<sheetData>{self._rows[part].xml()}</sheetData>"
                parts[part] = parts[part].replace(_NO_ROWS.encode(), rows.encode("utf-8"), 1)
        return pack(parts)
