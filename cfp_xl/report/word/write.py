"""The document's pages: its cover, contents, body, header and footer."""

from __future__ import annotations

import datetime as dt
import io
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import Any

import docx
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.part import Part
from docx.oxml.ns import nsdecls
from docx.oxml.parser import parse_xml

from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Text
from cfp_xl.report.blocks import Block, Boundary, Chart, Document, Fields, Grid, Heading, Paragraph, Strong
from cfp_xl.report.word import chart, properties, styles, tables
from cfp_xl.report.word.runs import FIELD_END, field, field_start, paragraph, runs, writable
from cfp_xl.report.word.template import Stationery, Template, has_content

# A4, in twips.
_SHORT_SIDE, _LONG_SIDE, _MARGIN = 11906, 16838, 1247
_TABLE, _FIGURE, _CONTENTS = Text("表", "Table"), Text("图", "Figure"), Text("目  录", "Contents")
_TAB, _SPACER, _NEW_PAGE = "<w:r><w:tab/></w:r>", paragraph("", "Spacer"), "<w:pageBreakBefore/>"
_LONGEST_PROPERTY = 255
# Clear of the ids that an organisation's own cover may use.
_FIRST_BOOKMARK = 10_000
_NAMESPACES = nsdecls("w", "wp", "a", "c", "r")


def _leading(block: Block, after: Block | None) -> Block:
    """A paragraph that leads to a table, or has a note, stays on one page with it."""
    is_note = isinstance(after, Paragraph) and after.style == "Note"
    if isinstance(block, Paragraph) and block.style == "BodyText" and (isinstance(after, Grid | Fields) or is_note):
        return replace(block, stays=True)
    # Its note, or the spacer that ends the document, would otherwise have a page to itself.
    if isinstance(block, Fields) and (is_note or after is None):
        return replace(block, stays=True)
    return block


class _Body:
    def __init__(self, document: Document, part: Part, room: int) -> None:
        self._document, self._part, self._room = document, part, room
        self._numbers: Counter[Text] = Counter()
        self._headings: list[Heading] = []
        self._charts_before = chart.numbers_taken(part)

    def _caption(self, kind: Text, text: str, properties: str = "") -> str:
        self._numbers[kind] += 1
        if not self._document.numbered:
            return paragraph(runs(text), "Caption", properties)
        label = kind[self._document.lang]
        number = field(f"SEQ {label} \\* ARABIC", str(self._numbers[kind]))
        return paragraph(runs(f"{label} ") + number + runs(f"  {text}"), "Caption", properties)

    def _block(self, block: Block) -> str:
        match block:
            case Heading(level, text, new_page):
                self._headings.append(block)
                index = _FIRST_BOOKMARK + len(self._headings)
                marked = (
                    f'<w:bookmarkStart w:id="{index}" w:name="_Toc{index:09}"/>{runs(text)}<w:bookmarkEnd '
                    f'w:id="{index}"/>'
                )
                # The text has its number already, whatever an organisation's own style would add.
                unnumbered = '<w:numPr><w:numId w:val="0"/></w:numPr>'
                return paragraph(marked, f"Heading{level}", _NEW_PAGE * new_page + unnumbered)
            case Paragraph(words, style, stays, new_page):
                return paragraph(runs(words), style, tables.KEEP * stays + _NEW_PAGE * new_page)
            case Fields(_, stays):
                return tables.fields_xml(block, self._room) + paragraph("", "Spacer", tables.KEEP * stays)
            case Grid():
                caption = self._caption(_TABLE, block.caption, tables.KEEP)
                below = paragraph(runs(block.note), "Note") if block.note else _SPACER
                return caption + tables.grid_xml(block, self._room) + below
            case Chart():
                drawing = chart.attach(self._part, block, self._charts_before + self._numbers[_FIGURE] + 1, self._room)
                return paragraph(drawing, "Figure") + self._caption(_FIGURE, block.caption) + _SPACER
            case Boundary():
                return _SPACER + tables.boundary_xml(block, self._room) + self._caption(_FIGURE, block.caption)

    def _blocks(self, blocks: Sequence[Block]) -> list[str]:
        """A spacer before a new page could fall on a page of its own, and leave that blank."""
        xml = [self._block(_leading(block, after)) for block, after in zip_longest(blocks, blocks[1:])]
        for index, block in enumerate(blocks[1:]):
            if isinstance(block, Heading | Paragraph) and block.new_page:
                xml[index] = xml[index].removesuffix(_SPACER)
        return xml

    def _contents(self) -> str:
        """Links without page numbers, which only a word processor knows. Updating the field there adds them."""
        listed = [
            (index, heading) for index, heading in enumerate(self._headings, _FIRST_BOOKMARK + 1) if heading.level <= 2
        ]
        lines = [
            f'<w:hyperlink w:anchor="_Toc{index:09}">{runs(heading.text)}</w:hyperlink>' for index, heading in listed
        ]
        lines[0], lines[-1] = field_start('TOC \\o "1-2" \\h \\z') + lines[0], lines[-1] + FIELD_END
        entries = (paragraph(line, f"TOC{heading.level}") for line, (_, heading) in zip(lines, listed, strict=True))
        return paragraph(runs(_CONTENTS[self._document.lang]), "ContentsTitle") + "".join(entries)

    def xml(self, *, after_own_cover: bool) -> str:
        document, body = self._document, list(self._document.body)
        if document.cover and isinstance(body[0], Heading):
            body[0] = replace(body[0], new_page=True)
        cover, blocks = ("".join(self._blocks(some)) for some in (document.cover, body))
        front = paragraph(runs(document.title), "Title" if cover else "FormTitle", _NEW_PAGE * after_own_cover)
        front += paragraph(runs(document.subtitle), "Subtitle")
        if cover:
            front += paragraph(runs(document.mark), "Status") + cover + self._contents()
        return front * bool(document.subtitle or cover) + blocks


def _page(document: Document) -> str:
    return (
        f'<w:sectPr {_NAMESPACES}><w:pgSz w:w="{_SHORT_SIDE}" w:h="{_LONG_SIDE}"/>'
        f'<w:pgMar w:top="1418" w:right="{_MARGIN}" w:bottom="{_MARGIN}" w:left="{_MARGIN}"'
        f' w:header="737" w:footer="624" w:gutter="0"/>{"<w:titlePg/>" * bool(document.cover)}</w:sectPr>'
    )


def _fill(element: Any, xml: str) -> None:
    element[:] = list(parse_xml(xml))


def _wrapped(xml: str) -> str:
    return f"<w:body {_NAMESPACES}>{xml}</w:body>"


def _settings() -> str:
    mode = '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
    return _wrapped(
        '<w:zoom w:percent="100"/><w:defaultTabStop w:val="420"/><w:characterSpacingControl '
        'w:val="compressPunctuation"/>'
        f'<w:compat>{mode}</w:compat><w:themeFontLang w:val="en-GB" w:eastAsia="zh-CN"/>'
    )


def _own_stationery(document: Document) -> Stationery:
    file: Any = docx.Document()
    # The library's template brings styles for Word 2010.
    for id in [id for id, related in file.part.rels.items() if related.reltype.endswith("stylesWithEffects")]:
        del file.part.rels[id]
    room = _SHORT_SIDE - 2 * _MARGIN
    _fill(file.styles.element, styles.styles(document.lang, room))
    _fill(file.part.numbering_part.element, styles.numbering())
    _fill(file.settings.element, _settings())
    return Stationery(file, room, [], parse_xml(_page(document)), {})


def _add_line(margin: Any, xml: str) -> None:
    """Below whatever an organisation's own header or footer holds."""
    element = margin._element
    kept = list(element) if has_content(element) else []
    element[:] = [*kept, *parse_xml(_wrapped(xml))]


def to_bytes(document: Document, template: Template | None = None) -> bytes:
    stationery = _own_stationery(document) if template is None else template.open(document)
    file = stationery.file
    # A picture of the template's first page.
    related = file.part.package.rels
    for id in [id for id, part in related.items() if part.reltype == RELATIONSHIP_TYPE.THUMBNAIL]:
        del related[id]
    body = _Body(document, file.part, stationery.room).xml(after_own_cover=bool(stationery.cover))
    # Parsed in place, since moving a county's tables from one tree to another takes minutes.
    root = parse_xml(f"<w:document {stationery.namespaces()}><w:body>{stationery.restyled(body)}</w:body></w:document>")
    root.attrib.update(file.element.attrib)
    root[0][:0] = stationery.cover
    root[0].append(stationery.page)
    file.part._element = root
    file = file.part.document

    section, lang = file.sections[-1], document.lang
    header = runs(document.title) + _TAB + runs(Strong(document.mark))
    page = runs(Text("第 ", "Page ")[lang]) + field("PAGE", "1") + runs(Text(" 页，共 ", " of ")[lang])
    page += field("NUMPAGES", "1") + runs(Text(" 页", "")[lang])
    footer = runs(f"SHA-256 {document.fingerprint[:16]}…") + _TAB + page
    margins = [(section.header, section.footer)]
    margins += [(section.even_page_header, section.even_page_footer)] * file.settings.odd_and_even_pages_header_footer
    for top, bottom in margins:
        _add_line(top, stationery.restyled(paragraph(header, "ReportHeader")))
        _add_line(bottom, stationery.restyled(paragraph(footer, "ReportFooter")))

    properties.attach(file.part.package, document.record)
    about = file.core_properties
    about.title, about.author = (writable(text)[:_LONGEST_PROPERTY] for text in (document.title, document.author))
    about.comments, about.identifier = f"cfp-xl {VERSION}", f"sha256:{document.fingerprint}"
    about.language, about.content_status = Text("zh-CN", "en-GB")[lang], document.mark
    about.created = about.modified = dt.datetime.now(dt.UTC)
    content = io.BytesIO()
    file.save(content)
    return content.getvalue()
