"""An organisation's own Word file, which gives a report its cover, page, headers, footers and styles."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path
from typing import Any
from xml.sax.saxutils import quoteattr

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml.ns import nsdecls, nsmap, qn
from docx.oxml.parser import parse_xml
from docx.parts.numbering import NumberingPart

from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.report.blocks import Document
from cfp_xl.report.word import styles
from cfp_xl.report.word.opening import open_document
from cfp_xl.report.word.runs import writable

_PLACEHOLDER = re.compile(r"\{\{\s*(.*?)\s*\}\}")
_STYLE_ID = re.compile(r'(<w:(?:pStyle|rStyle|tblStyle|basedOn|next) w:val=|w:styleId=)"(\w+)"')
# In twips, for a file that does not give its page: A4 less our margins.
_ROOM = 9412
_VALUE = qn("w:val")
_MARGINS = (CONTENT_TYPE.WML_HEADER, CONTENT_TYPE.WML_FOOTER)


@dataclass(frozen=True)
class Stationery:
    """The file to write into. `room` is the width of its text, and `style_ids` has its own id for each of ours."""

    file: Any
    room: int
    cover: Sequence[Any]
    page: Any
    style_ids: Mapping[str, str]

    def restyled(self, xml: str) -> str:
        """Chinese Word gives its styles ids such as `1` and `a3`, so ours cannot be assumed."""
        if not self.style_ids:
            return xml
        return _STYLE_ID.sub(lambda found: found[1] + quoteattr(self.style_ids.get(found[2], found[2])), xml)

    def namespaces(self) -> str:
        """A cover's shapes name their namespaces by prefix."""
        declared = {**self.file.element.nsmap, **{prefix: nsmap[prefix] for prefix in ("w", "wp", "a", "c", "r")}}
        return " ".join(f"xmlns:{prefix}={quoteattr(name)}" for prefix, name in declared.items() if prefix)


def has_content(element: Any) -> bool:
    drawn = element.iter(*map(qn, ("w:drawing", "w:pict", "w:tbl", "w:sectPr", "w:instrText", "w:fldSimple")))
    return next(drawn, None) is not None or any((text.text or "").strip() for text in element.iter(qn("w:t")))


def _add_bullets(file: Any) -> int:
    """Gives the id of our list among the file's own."""
    if not any(related.reltype == RELATIONSHIP_TYPE.NUMBERING for related in file.part.rels.values()):
        empty = parse_xml(f"<w:numbering {nsdecls('w')}/>")
        part = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, empty, file.part.package)
        file.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
    lists = file.part.numbering_part.element
    taken = (element.get(qn(name), "") for element in lists for name in ("w:numId", "w:abstractNumId"))
    id = 1 + max((int(number) for number in taken if number.isdecimal()), default=0)
    definition, instance = parse_xml(styles.numbering(id))
    # Every definition comes before the first instance.
    place = sum(element.tag in (qn("w:numPicBullet"), qn("w:abstractNum")) for element in lists)
    lists[place:place] = [definition, instance]
    return id


def _name(style: Any) -> str:
    name = style.find(qn("w:name"))
    return "" if name is None else str(name.get(_VALUE, "")).lower()


def _style_ids(theirs: Any, ours: Any) -> dict[str, str]:
    """A style that they have is theirs, by its name. Any other keeps our id, unless that is taken."""
    by_name = {_name(style): style.get(qn("w:styleId")) for style in theirs.iter(qn("w:style"))}
    ids = {style.get(qn("w:styleId")): _name(style) for style in ours.iter(qn("w:style"))}
    return {id: by_name.get(name) or (f"Cfp{id}" if id in by_name.values() else id) for id, name in ids.items()}


class Template:
    def __init__(self, path: Path) -> None:
        self._path, self._content = path, files.read_bytes(path)
        open_document(self._content, path)

    def _fill(self, root: Any, values: Mapping[str, str]) -> None:
        """Word splits a typed `{{producer}}` among runs as it likes. The value takes the look of the first."""
        for paragraph in root.iter(qn("w:p")):
            texts = [text for text in paragraph.iter(qn("w:t")) if next(text.iterancestors(qn("w:p"))) is paragraph]
            starts = [0, *accumulate(len(text.text or "") for text in texts)]
            for found in reversed(list(_PLACEHOLDER.finditer("".join(text.text or "" for text in texts)))):
                if found[1] not in values:
                    message = _("{name} in {path} is no known field. These are: {known}.")
                    raise UnusableError(
                        "bad_template", message, path=self._path, name=found[0], known=", ".join(values)
                    )
                value = " ".join(writable(values[found[1]]).split())
                for text, start, end in zip(texts, starts, starts[1:], strict=False):
                    if start < found.end() and found.start() < end:
                        held = text.text or ""
                        text.text = held[: max(0, found.start() - start)] + value + held[found.end() - start :]
                        text.set(qn("xml:space"), "preserve")
                        value = ""

    def open(self, document: Document) -> Stationery:
        file = open_document(self._content, self._path)
        body, section = file.element.body, file.element.body.get_or_add_sectPr()
        cover = [element for element in body if element is not section] if document.cover else []
        # What ends their last page would leave a blank one before ours.
        while cover and not has_content(cover[-1]):
            cover.pop()
        if cover:
            last = [part for part in cover[-1].iter(qn("w:br"), qn("w:t")) if part.text or part.get(qn("w:type"))][-1:]
            for ending in (part for part in last if part.get(qn("w:type")) == "page"):
                ending.getparent().remove(ending)
        margins = (part.element for part in file.part.related_parts.values() if part.content_type in _MARGINS)
        for root in (*cover, *margins):
            self._fill(root, document.placeholders)
        if not document.cover:
            # The first page must show the status too.
            section.titlePg_val = False
        for prompt in file.settings.element.findall(qn("w:updateFields")):
            file.settings.element.remove(prompt)
        sizes = (section.page_width, section.left_margin, section.right_margin)
        room = _ROOM if None in sizes else sizes[0].twips - sizes[1].twips - sizes[2].twips
        ours, theirs = styles.styles(document.lang, room, _add_bullets(file)), file.styles.element
        stationery = Stationery(file, room, cover, section, _style_ids(theirs, parse_xml(ours)))
        known = set(map(_name, theirs.iter(qn("w:style"))))
        theirs.extend(
            [
                element
                for element in parse_xml(stationery.restyled(ours)).iter(qn("w:style"))
                if _name(element) not in known
            ]
        )
        return stationery
