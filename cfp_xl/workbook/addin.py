"""CFP.xlam: the worksheet functions for any workbook, their help, and a ribbon tab."""

from __future__ import annotations

import io
from xml.etree.ElementTree import Element, SubElement, tostring

from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.functions.function import Parameter
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import LANGS, Text, _
from cfp_xl.model.registry import Registry
from cfp_xl.workbook import macros
from cfp_xl.workbook.book import new_workbook
from cfp_xl.workbook.buttons import CONTROLS
from cfp_xl.workbook.jobs import GROUPS, Job
from cfp_xl.workbook.package import BROKEN, pack, unpack

NAME = "CFP.xlam"
RIBBON = "customUI/customUI14.xml"

_MACRO_TYPE = b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_ADDIN_TYPE = b"application/vnd.ms-excel.addin.macroEnabled.main+xml"
_RIBBON_NAMESPACE = "http://schemas.microsoft.com/office/2009/07/customui"
_RIBBON_RELATION = "http://schemas.microsoft.com/office/2007/relationships/ui/extensibility"
_TAB = "cfpXlTab"
_MORE = Text.of("更多 | More")


def to_bytes(registry: Registry) -> bytes:
    catalogue = Catalogue.of(registry)
    parts = unpack(_help_and_macros(catalogue))
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(_MACRO_TYPE, _ADDIN_TYPE)
    relation = f'<Relationship Id="ribbon" Type="{_RIBBON_RELATION}" Target="{RIBBON}"/></Relationships>'
    parts["_rels/.rels"] = parts["_rels/.rels"].replace(b"</Relationships>", relation.encode("ascii"))
    return pack(parts | {RIBBON: _ribbon()})


def is_ours(content: bytes) -> bool:
    """Of any version."""
    try:
        return _TAB.encode("ascii") in unpack(content)[RIBBON]
    except BROKEN:
        return False


def _help_and_macros(catalogue: Catalogue) -> bytes:
    """The help is in cells, which hold Chinese where VBA cannot. `CfpAddin.bas` reads them as Excel starts."""
    buffer = io.BytesIO()
    workbook = new_workbook(buffer)
    for lang in LANGS:
        sheet = workbook.add_worksheet(lang)
        for row, function in enumerate(catalogue.functions.values()):
            helps = (function.help, *map(_help, function.parameters))
            for column, words in enumerate((function.name, *(help[lang] for help in helps))):
                sheet.write_string(row, column, words)
    macros.add(workbook, catalogue, addin=True)
    workbook.close()
    return buffer.getvalue()


def _help(parameter: Parameter) -> Text:
    if parameter.default is None:
        return parameter.help
    words = _("{help}. Leave it out for {default}")
    return Text.of(words, help=parameter.help, default=f"{parameter.default:.6g}")


def _ribbon() -> bytes:
    root = Element("customUI", xmlns=_RIBBON_NAMESPACE)
    tab = SubElement(SubElement(SubElement(root, "ribbon"), "tabs"), "tab", id=_TAB, label="碳足迹 CFP")
    for number, (title, jobs) in enumerate(
        (*GROUPS.items(), (Text.of("cfp-xl {version} | cfp-xl {version}", version=VERSION), CONTROLS))
    ):
        group = SubElement(tab, "group", id=f"cfpXlGroup{number}", label=title.both("zh", " "))
        # Every job with a large button would make the tab wider than the screen.
        for job in (job for job in jobs if job.main):
            SubElement(group, "button", _button(job), size="large")
        if others := [job for job in jobs if not job.main]:
            looks = {"label": _MORE.both("zh", " "), "imageMso": others[0].icon, "size": "large"}
            menu = SubElement(group, "menu", looks, id=f"cfpXlMenu{number}")
            for job in others:
                SubElement(menu, "button", _button(job))
    content: bytes = tostring(root, encoding="utf-8", xml_declaration=True)
    return content


def _button(job: Job) -> dict[str, str]:
    looks = {"label": job.label.both("zh", " "), "supertip": job.tip.both("zh"), "imageMso": job.icon}
    return {"id": job.macro, "tag": job.id, "onAction": "CfpRibbon"} | looks
