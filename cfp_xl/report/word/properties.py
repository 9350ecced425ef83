"""A document's custom properties, which say how it was asked for. Word, WPS and LibreOffice all keep them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.parser import parse_xml
from lxml import etree

from cfp_xl.report.word.runs import writable

_PREFIX, _NAME = "cfp-xl.", "name"
_SCHEMAS = "http://schemas.openxmlformats.org/officeDocument/2006"
_PROPERTIES, _TYPES = f"{_SCHEMAS}/custom-properties", f"{_SCHEMAS}/docPropsVTypes"
_USER_DEFINED = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}"


def _existing(package: Any) -> tuple[str, Any] | None:
    related = package.rels.items()
    found = ((id, link) for id, link in related if link.reltype == RELATIONSHIP_TYPE.CUSTOM_PROPERTIES)
    return next(((id, parse_xml(link.target_part.blob)) for id, link in found), None)


def read(package: Any) -> dict[str, str]:
    _id, root = _existing(package) or ("", ())
    named = {element.get(_NAME, ""): "".join(element.itertext()) for element in root}
    return {name.removeprefix(_PREFIX): value for name, value in named.items() if name.startswith(_PREFIX)}


def attach(package: Any, record: Mapping[str, str]) -> None:
    """An organisation's own properties stay."""
    id, root = _existing(package) or ("", etree.fromstring(f'<Properties xmlns="{_PROPERTIES}" xmlns:vt="{_TYPES}"/>'))
    package.rels.pop(id, None)
    root[:] = [element for element in root if not element.get(_NAME, "").startswith(_PREFIX)]
    for name, value in record.items():
        element = etree.SubElement(root, f"{{{_PROPERTIES}}}property", fmtid=_USER_DEFINED, name=_PREFIX + name)
        etree.SubElement(element, f"{{{_TYPES}}}lpwstr").text = writable(value)
    for number, element in enumerate(root, 2):
        element.set("pid", str(number))
    content = etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)
    part = Part(PackURI("/docProps/custom.xml"), CONTENT_TYPE.OFC_CUSTOM_PROPERTIES, content, package)
    package.relate_to(part, RELATIONSHIP_TYPE.CUSTOM_PROPERTIES)
