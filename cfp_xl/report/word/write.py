"""The document's pages: its cover, contents, body, header and footer."""

from __future__ import annotations

import datetime as dt
import io
from collections import Counter
from typing import Any

import docx
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.part import Part
from docx.oxml.ns import nsdecls
from docx.oxml.parser import parse_xml

from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Text
from cfp_xl.report.blocks import Block, Boundary, Chart, Document, Fields, Grid, Heading, Paragraph, Strong
from cfp_xl.report.word import chart, styles, tables
from cfp_xl.report.word.runs import field, paragraph, runs, writable

# A4, in twips.
_SHORT_SIDE, _LONG_SIDE, _MARGIN = 11906, 16838, 1247
_ROOM = _SHORT_SIDE - 2 * _MARGIN
_TABLE, _FIGURE, _CONTENTS = Text("表", "Table"), Text("图", "Figure"), Text("目  录", "Contents")
_TAB, _SPACER = "<w:r><w:tab/></w:r>", paragraph("", "Spacer")
_LONGEST_PROPERTY = 255
_NAMESPACES = nsdecls("w", "wp", "a", "c", "r")


class _Body:
    def __init__(self, document: Document, part: Part) -> None:
        self._document, self._part = document, part
        self._numbers: Counter[Text] = Counter()
        self._headings: list[Heading] = []

    def _caption(self, kind: Text, text: str, properties: str = "") -> str:
        self._numbers[kind] += 1
        label = kind[self._document.lang]
        number = field(f"SEQ {label} \\* ARABIC", str(self._numbers[kind]))
        return paragraph(runs(f"{label} ") + number + runs(f"  {text}"), "Caption", properties)

    def _block(self, block: Block) -> str:
        match block:
            case Heading(level, text, new_page):
                self._headings.append(block)
                index = len(self._headings)
                marked = (
                    f'<w:bookmarkStart w:id="{index}" w:name="_Ref{index:09}"/>{runs(text)}<w:bookmarkEnd '
                    f'w:id="{index}"/>'
                )
                return paragraph(marked, f"Heading{level}", "<w:pageBreakBefore/>" * new_page)
            case Paragraph(words, style, stays):
                return paragraph(runs(words), style, tables.KEEP * stays)
            case Fields(_, stays):
                return tables.fields_xml(block, _ROOM) + paragraph("", "Spacer", tables.KEEP * stays)
            case Grid():
                caption = self._caption(_TABLE, block.caption, tables.KEEP)
                below = paragraph(runs(block.note), "Note") if block.note else _SPACER
                return caption + tables.grid_xml(block, _ROOM) + below
            case Chart():
                drawing = chart.attach(self._part, block, self._numbers[_FIGURE] + 1, _ROOM)
                return paragraph(drawing, "Figure") + self._caption(_FIGURE, block.caption) + _SPACER
            case Boundary():
                return _SPACER + tables.boundary_xml(block, _ROOM) + self._caption(_FIGURE, block.caption)

    def _contents(self) -> str:
        """Only a word processor knows the page numbers, and fills them in as it opens the file.

        Each is a reference of its own, since LibreOffice leaves those inside a TOC field blank.
        """
        lines = (
            paragraph(
                f'<w:hyperlink w:anchor="_Ref{index:09}">{runs(heading.text)}</w:hyperlink>{_TAB}'
                + field(f"PAGEREF _Ref{index:09} \\h", ""),
                f"TOC{heading.level}",
            )
            for index, heading in enumerate(self._headings, 1)
            if heading.level <= 2
        )
        return paragraph(runs(_CONTENTS[self._document.lang]), "ContentsTitle") + "".join(lines)

    def xml(self) -> str:
        document = self._document
        cover, blocks = ("".join(map(self._block, some)) for some in (document.cover, document.body))
        front = paragraph(runs(document.title), "Title" if cover else "FormTitle")
        front += paragraph(runs(document.subtitle), "Subtitle")
        if cover:
            front += paragraph(runs(document.mark), "Status") + cover + self._contents()
            front += paragraph("", "Spacer", "<w:pageBreakBefore/>")
        section = (
            f'<w:sectPr><w:pgSz w:w="{_SHORT_SIDE}" w:h="{_LONG_SIDE}"/>'
            + f'<w:pgMar w:top="1418" w:right="{_MARGIN}" w:bottom="{_MARGIN}" w:left="{_MARGIN}"'
            + ' w:header="737" w:footer="624" w:gutter="0"/>'
            + "<w:titlePg/>" * bool(cover)
            + "</w:sectPr>"
        )
        return front + blocks + section


def _fill(element: Any, xml: str) -> None:
    element[:] = list(parse_xml(xml))


def _wrapped(xml: str) -> str:
    return f"<w:body {_NAMESPACES}>{xml}</w:body>"


def _settings(document: Document) -> str:
    mode = '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
    return _wrapped(
        '<w:zoom w:percent="100"/><w:defaultTabStop w:val="420"/><w:characterSpacingControl '
        'w:val="compressPunctuation"/>'
        + '<w:updateFields w:val="true"/>' * bool(document.cover)
        + f'<w:compat>{mode}</w:compat><w:themeFontLang w:val="en-GB" w:eastAsia="zh-CN"/>'
    )


def to_bytes(document: Document) -> bytes:
    file: Any = docx.Document()
    # The library's template brings a picture of its own first page, and styles for Word 2010.
    for owner, ending in ((file.part.package, RELATIONSHIP_TYPE.THUMBNAIL), (file.part, "stylesWithEffects")):
        for id in [id for id, related in owner.rels.items() if related.reltype.endswith(ending)]:
            del owner.rels[id]
    body = _Body(document, file.part)
    _fill(file.styles.element, styles.styles(document.lang, _ROOM))
    _fill(file.part.numbering_part.element, styles.NUMBERING)
    _fill(file.settings.element, _settings(document))
    # Parsed in place, since moving a county's tables from one tree to another takes minutes.
    file.part._element = parse_xml(f"<w:document {_NAMESPACES}><w:body>{body.xml()}</w:body></w:document>")
    file = file.part.document

    section, lang = file.sections[0], document.lang
    header = runs(document.title) + _TAB + runs(Strong(document.mark))
    page = runs(Text("第 ", "Page ")[lang]) + field("PAGE", "1") + runs(Text(" 页，共 ", " of ")[lang])
    page += field("NUMPAGES", "1") + runs(Text(" 页", "")[lang])
    footer = runs(f"SHA-256 {document.fingerprint[:16]}…") + _TAB + page
    _fill(section.header._element, _wrapped(paragraph(header, "Header")))
    _fill(section.footer._element, _wrapped(paragraph(footer, "Footer")))

    about = file.core_properties
    about.title, about.author = (writable(text)[:_LONGEST_PROPERTY] for text in (document.title, document.author))
    about.comments, about.identifier = f"cfp-xl {VERSION}", f"sha256:{document.fingerprint}"
    about.language, about.content_status = Text("zh-CN", "en-GB")[lang], document.mark
    about.created = about.modified = dt.datetime.now(dt.UTC)
    content = io.BytesIO()
    file.save(content)
    return content.getvalue()
