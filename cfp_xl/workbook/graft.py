"""Adding a sheet of ours, with its charts and tables, to a copy of a user's workbook.

The sheet is drawn in a workbook of its own, and its parts, styles and names are then moved across.
"""

from __future__ import annotations

import io
import re
from collections.abc import Callable
from itertools import count

from cfp_xl.locale.text import Text
from cfp_xl.workbook import names, styles
from cfp_xl.workbook.book import Book, new_workbook
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.package import rels_of, unpack
from cfp_xl.workbook.patch import CONTENT_TYPES, Element, Patch, add_child, parsed, serialised

_SHEET = "xl/worksheets/sheet1.xml"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
# Below this, number formats are Excel's own.
_FIRST_CUSTOM_FORMAT = 164
# The lists of a style sheet, in the order that the schema wants.
_STYLE_LISTS = ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs")
# The attributes that point into each list.
_POINTERS = {"fonts": ("fontId",), "fills": ("fillId",), "borders": ("borderId",), "cellXfs": ("s", "style")}
_POINTERS["dxfs"] = ("dxfId", "dataDxfId")


def add_sheet(file: Located, title: Text, role: str, draw: Callable[[Book, Canvas], None]) -> bytes:
    """A sheet of the same `role` from an earlier run is replaced."""
    patch = Patch(file)
    graft(patch, file, title, role, draw)
    return patch.to_bytes()


def graft(patch: Patch, file: Located, title: Text, role: str, draw: Callable[[Book, Canvas], None]) -> None:
    old = file.span(names.anchor(role))
    taken = {sheet.lower() for sheet in file.sheets}
    candidates = (title[file.lang] + (f" ({n})" if n > 1 else "") for n in count(1))
    name = old.sheet if old else next(candidate for candidate in candidates if candidate.lower() not in taken)
    buffer = io.BytesIO()
    book = Book(new_workbook(buffer), file.lang, file.python)
    canvas = book.add(Text(name, name), styles.INK)
    draw(book, canvas)
    canvas.define(names.anchor(role), 0, 0)
    book.workbook.close()
    drawn = {part: parsed(content) for part, content in unpack(buffer.getvalue()).items()}

    drawn[_SHEET].find("{*}sheetViews/{*}sheetView").attrib.pop("tabSelected", None)
    _inline_strings(drawn)
    _merge_styles(patch, drawn)
    if old:
        _remove(patch, file.sheets[name])
    sheet_part = _move_parts(patch, drawn, file.sheets[name] if old else None)
    index = list(file.sheets).index(name) if old else _register(patch, name, sheet_part)
    for defined in drawn["xl/workbook.xml"].iter("{*}definedName"):
        patch.define(defined.get("name"), defined.text, index if defined.get("localSheetId") else None)


def _inline_strings(drawn: dict[str, Element]) -> None:
    strings = [item.findtext("{*}t") for item in drawn.get("xl/sharedStrings.xml", ())]
    for cell in drawn[_SHEET].iterfind(".//{*}c[@t='s']"):
        words = strings[int(cell[0].text)]
        cell.remove(cell[0])
        cell.set("t", "inlineStr")
        add_child(
            add_child(cell, "is", {}), "t", {"{http://www.w3.org/XML/1998/namespace}space": "preserve"}
        ).text = words


def _merge_styles(patch: Patch, drawn: dict[str, Element]) -> None:
    """Append our styles to the user's, and renumber what points to them."""
    theirs, ours = patch.tree(patch.file.part_of("styles") or ""), drawn["xl/styles.xml"]
    offsets = {key: len(theirs.findall(f"{{*}}{group}/*")) for group, keys in _POINTERS.items() for key in keys}
    formats = (int(format.get("numFmtId")) for format in theirs.iter("{*}numFmt"))
    last_format = max((_FIRST_CUSTOM_FORMAT, *formats))
    tables = (root for part, root in drawn.items() if part.startswith("xl/tables/"))
    for element in (element for root in (ours, drawn[_SHEET], *tables) for element in root.iter()):
        for key, value in element.items():
            if key in offsets and value.isdecimal():
                element.set(key, str(int(value) + offsets[key]))
            elif key == "numFmtId" and int(value) >= _FIRST_CUSTOM_FORMAT:
                element.set(key, str(int(value) + last_format))
            elif key == "xfId":
                element.set(key, "0")
    for group in ("numFmts", *_POINTERS):
        if added := ours.findall(f"{{*}}{group}/*"):
            if (listed := theirs.find(f"{{*}}{group}")) is None:
                earlier = sum(len(theirs.findall(f"{{*}}{tag}")) for tag in _STYLE_LISTS[: _STYLE_LISTS.index(group)])
                theirs.insert(earlier, listed := add_child(theirs, group, {}))
            listed.extend(added)
            listed.set("count", str(len(listed)))


def _remove(patch: Patch, part: str) -> None:
    """A part, with the drawings and charts that only it can own."""
    for kind, target in patch.file.package.related(part).values():
        if kind in ("drawing", "chart"):
            _remove(patch, target)
    patch.remove(part)


def _move_parts(patch: Patch, drawn: dict[str, Element], sheet_part: str | None) -> str:
    moved: dict[str, str] = {}
    for part in drawn:
        if found := re.fullmatch(r"(xl/(?:worksheets|drawings|charts|tables)/[a-z]+)[0-9]+\.xml", part):
            free = (name for n in count(1) if (name := f"{found[1]}{n}.xml") not in (*patch.parts, *moved.values()))
            moved[part] = sheet_part if part == _SHEET and sheet_part else next(free)
    types = {entry.get("PartName"): entry.get("ContentType") for entry in drawn[CONTENT_TYPES]}
    ids = [int(parsed(patch.parts[table.part]).get("id", 0)) for table in patch.file.excel_tables.values()]
    for part, new in moved.items():
        if part.startswith("xl/tables/"):
            drawn[part].set("id", str(int(drawn[part].get("id")) + max(ids, default=0)))
        patch.add(new, serialised(drawn[part]), types[f"/{part}"])
        if (links := drawn.get(rels_of(part))) is not None:
            for link in links:
                link.set("Target", ".." + moved["xl" + link.get("Target").removeprefix("..")].removeprefix("xl"))
            patch.parts[rels_of(new)] = serialised(links)
    return moved[_SHEET]


def _register(patch: Patch, name: str, part: str) -> int:
    """As the last tab, since the names that belong to one sheet know it by its place."""
    sheets, links = patch.tree(patch.file.part).find("{*}sheets"), patch.tree(rels_of(patch.file.part))
    taken = {link.get("Id") for link in links}
    id = next(id for n in count(1) if (id := f"rId{n}") not in taken)
    target = part.removeprefix("xl/")
    add_child(links, "Relationship", {"Id": id, "Type": f"{_RELATIONSHIPS}/worksheet", "Target": target})
    number = max(int(sheet.get("sheetId")) for sheet in sheets) + 1
    add_child(sheets, "sheet", {"name": name, "sheetId": str(number), f"{{{_RELATIONSHIPS}}}id": id})
    return len(sheets) - 1
