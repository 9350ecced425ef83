"""Adding a sheet of ours, with its charts, to a copy of a user's workbook.

The sheet is drawn in a workbook of its own, and its parts, styles and names are then moved across.
"""

from __future__ import annotations

import io
import re
from collections.abc import Callable
from itertools import count
from xml.sax.saxutils import quoteattr, unescape

from cfp_xl.locale.text import Text
from cfp_xl.workbook import names, styles, write
from cfp_xl.workbook.book import Book
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.package import unpack
from cfp_xl.workbook.patch import CONTENT_TYPES, Patch, attribute, rels_of

_SHEET = "xl/worksheets/sheet1.xml"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
# Below this, number formats are Excel's own.
_FIRST_CUSTOM_FORMAT = 164
# The lists of a style sheet, and their items.
_GROUPS = {"numFmts": "numFmt", "fonts": "font", "fills": "fill", "borders": "border", "cellXfs": "xf", "dxfs": "dxf"}


def add_sheet(file: Located, title: Text, role: str, draw: Callable[[Book, Canvas], None]) -> bytes:
    """A sheet of the same `role` from an earlier run is replaced."""
    patch = Patch(file)
    graft(patch, file, title, role, draw)
    return patch.to_bytes()


def graft(patch: Patch, file: Located, title: Text, role: str, draw: Callable[[Book, Canvas], None]) -> None:
    old = file.span(names.anchor(role))
    taken = {sheet.lower() for sheet in file.sheets}
    candidates = (title[file.lang] + (f" ({n})" if n > 1 else "") for n in count(1))
    name = old.sheet if old else next(one for one in candidates if one.lower() not in taken)
    buffer = io.BytesIO()
    book = Book(write.new_workbook(buffer), file.lang, file.python)
    canvas = book.add(Text(name, name), styles.INK)
    draw(book, canvas)
    canvas.define(names.anchor(role), 0, 0)
    book.workbook.close()
    drawn = {part: content.decode("utf-8") for part, content in unpack(buffer.getvalue()).items()}

    drawn[_SHEET] = _restyled(patch, drawn["xl/styles.xml"], _with_own_strings(drawn)).replace(' tabSelected="1"', "")
    if old:
        _remove(patch, file.sheets[name])
    sheet_part = _move_parts(patch, drawn, file.sheets[name] if old else None)
    index = list(file.sheets).index(name) if old else _register(patch, name, sheet_part)
    for tag, reference in re.findall(r"<definedName\b([^>]*)>([^<]*)<", drawn["xl/workbook.xml"]):
        patch.define(
            attribute(tag, "name") or "", unescape(reference), index if attribute(tag, "localSheetId") else None
        )


def _with_own_strings(drawn: dict[str, str]) -> str:
    strings = re.findall(r"<si>(.*?)</si>", drawn.get("xl/sharedStrings.xml", ""), re.DOTALL)
    return re.sub(
        r' t="s"><v>([0-9]+)</v>', lambda found: f' t="inlineStr"><is>{strings[int(found[1])]}</is>', drawn[_SHEET]
    )


def _items(text: str, group: str, item: str) -> list[str]:
    found = re.search(rf"<{group}\b[^>]*(?<!/)>(.*?)</{group}>", text, re.DOTALL)
    return re.findall(rf"<{item}\b[^>]*/>|<{item}\b.*?</{item}>", found[1], re.DOTALL) if found else []


def _restyled(patch: Patch, ours: str, sheet: str) -> str:
    """Append our styles to the user's, and renumber the sheet's."""
    part = patch.file.part_of("styles") or ""
    theirs = patch.text(part)
    last_format = max([_FIRST_CUSTOM_FORMAT, *map(int, re.findall(r'numFmtId="([0-9]+)"', theirs))])
    ours = re.sub(
        r'numFmtId="([0-9]+)"',
        lambda n: n[0] if int(n[1]) < _FIRST_CUSTOM_FORMAT else f'numFmtId="{int(n[1]) + last_format}"',
        ours,
    )
    offsets = {group: len(_items(theirs, group, item)) for group, item in _GROUPS.items()}
    for key, group in (("fontId", "fonts"), ("fillId", "fills"), ("borderId", "borders")):
        ours = _shifted(ours, rf'\b{key}="', offsets[group])
    ours = re.sub(r'xfId="[0-9]+"', 'xfId="0"', ours)
    for group, item in _GROUPS.items():
        if added := _items(ours, group, item):
            items = [*_items(theirs, group, item), *added]
            block = f'<{group} count="{len(items)}">{"".join(items)}</{group}>'
            if re.search(rf"<{group}\b", theirs):
                patch.edit(part, rf"<{group}\b[^>]*/>|<{group}\b.*?</{group}>", block)
            else:
                patch.edit(
                    part,
                    *(("<fonts\\b", block + "{found}") if group == "numFmts" else ("</cellStyles>", "{found}" + block)),
                )
    sheet = _shifted(sheet, r'<(?:c|row|col) [^>]*?\b(?:s|style)="', offsets["cellXfs"])
    return _shifted(sheet, r'<cfRule [^>]*?\bdxfId="', offsets["dxfs"])


def _shifted(text: str, before: str, by: int) -> str:
    return re.sub(rf"({before})([0-9]+)", lambda found: f"{found[1]}{int(found[2]) + by}", text)


def _remove(patch: Patch, part: str) -> None:
    """A part, with the drawings and charts that only it can own."""
    for kind, target in patch.file.package.related(part).values():
        if kind in ("drawing", "chart"):
            _remove(patch, target)
    patch.remove(part)


def _move_parts(patch: Patch, drawn: dict[str, str], sheet_part: str | None) -> str:
    moved: dict[str, str] = {}
    for part in drawn:
        if found := re.fullmatch(r"(xl/(?:worksheets|drawings|charts)/[a-z]+)[0-9]+\.xml", part):
            free = (f"{found[1]}{n}.xml" for n in count(1))
            moved[part] = (
                sheet_part
                if part == _SHEET and sheet_part
                else next(one for one in free if one not in (*patch.parts, *moved.values()))
            )
    for part, new in moved.items():
        patch.parts[new] = drawn[part].encode("utf-8")
        if rels_of(part) in drawn:
            rels = re.sub(
                r'Target="\.\./([^"]+)"',
                lambda found: f'Target="../{moved["xl/" + found[1]].removeprefix("xl/")}"',
                drawn[rels_of(part)],
            )
            patch.parts[rels_of(new)] = rels.encode("utf-8")
        kind = attribute(
            re.findall(rf'<Override PartName="/{re.escape(part)}"[^>]*>', drawn[CONTENT_TYPES])[0], "ContentType"
        )
        patch.edit(CONTENT_TYPES, "</Types>", f'<Override PartName="/{new}" ContentType="{kind}"/>{{found}}')
    return moved[_SHEET]


def _register(patch: Patch, name: str, part: str) -> int:
    """As the last tab, since the names that belong to one sheet know it by its place."""
    main = patch.file.part
    ids = [int(number) for number in re.findall(r'<sheet\b[^>]*\bsheetId="([0-9]+)"', patch.text(main))]
    link = next(one for one in (f"rId{n}" for n in count(1)) if f'"{one}"' not in patch.text(rels_of(main)))
    target = part.removeprefix("xl/")
    patch.edit(
        rels_of(main),
        "</Relationships>",
        f'<Relationship Id="{link}" Type="{_RELATIONSHIPS}/worksheet" Target="{target}"/>{{found}}',
    )
    patch.edit(
        main,
        "</sheets>",
        f'<sheet xmlns:r="{_RELATIONSHIPS}" name={quoteattr(name)} sheetId="{max(ids) + 1}" r:id="{link}"/>{{found}}',
    )
    return len(ids)
