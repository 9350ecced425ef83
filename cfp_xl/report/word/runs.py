"""Text as WordprocessingML. Whatever it holds, it stays text."""

from __future__ import annotations

import re
from xml.sax.saxutils import escape

from cfp_xl.report.blocks import Gap, Strong, Words, pieces

_UNWRITABLE = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LINE_END = re.compile("\r\n|[\r\n\x0b\x0c\x85\u2028\u2029]")
# The digits of the gases and nutrients that a report names.
_SUBSCRIPT = re.compile(r"((?<=CO)2(?![0-9])|(?<=CH)4(?![0-9])|(?<=[NKP])2(?=O)|(?<=P2O)5)")


def writable(text: str) -> str:
    """XML has no way to hold most control characters."""
    return _LINE_END.sub("\n", _UNWRITABLE.sub("\ufffd", text))


def escaped(text: str) -> str:
    return escape(writable(text), {'"': "&quot;"})


def _run(text: str, properties: str) -> str:
    content = escaped(text)
    for character, element in (("\n", "<w:br/>"), ("\t", "<w:tab/>")):
        content = content.replace(character, f'</w:t>{element}<w:t xml:space="preserve">')
    return f'<w:r>{properties and f"<w:rPr>{properties}</w:rPr>"}<w:t xml:space="preserve">{content}</w:t></w:r>'


def runs(words: Words) -> str:
    xml = []
    for piece in pieces(words):
        look = '<w:rStyle w:val="Gap"/>' if isinstance(piece, Gap) else "<w:b/>" if isinstance(piece, Strong) else ""
        for index, part in enumerate(_SUBSCRIPT.split(piece)):
            if part:
                xml.append(_run(part, look + '<w:vertAlign w:val="subscript"/>' * (index % 2)))
    return "".join(xml)


def paragraph(content: str, style: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def field_start(code: str) -> str:
    begin, separate = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate"))
    return f'{begin}<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>{separate}'


def field(code: str, shown: str) -> str:
    return field_start(code) + runs(shown) + FIELD_END
