"""A Word document as lines of text: its paragraphs, its tables' rows, its charts' bars and its page headers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn
from docx.oxml.parser import parse_xml

_PARAGRAPH, _TABLE, _TEXT = qn("w:p"), qn("w:tbl"), qn("w:t")
_BREAKS = (qn("w:br"), qn("w:tab"), qn("w:cr"))


@dataclass(frozen=True)
class Line:
    """A paragraph has one cell. `style` is its style's name in lower case, and `place` the caption or heading above."""

    kind: Literal["paragraph", "row", "bar", "header"]
    cells: tuple[str, ...]
    style: str = ""
    place: str = ""

    @property
    def text(self) -> str:
        return " | ".join(self.cells)


def _is_hidden(text: Any) -> bool:
    flag = text.getparent().find(f"{qn('w:rPr')}/{qn('w:vanish')}")
    return flag is not None and flag.get(qn("w:val")) not in ("0", "false", "off")


def _text(element: Any) -> str:
    """What a reader sees, once any tracked changes are accepted."""
    parts = (part for part in element.iter(_TEXT, _PARAGRAPH, *_BREAKS) if not _is_hidden(part))
    return " ".join("".join(part.text or "" if part.tag == _TEXT else " " for part in parts).split())


def _children(element: Any, *tags: str) -> Iterator[Any]:
    """Also those inside content controls and tracked insertions."""
    for child in element:
        yield from [child] if child.tag in tags else _children(child, *tags)


def _bars(chart: Any, place: str) -> Iterator[Line]:
    def points(series: Any, axis: str) -> dict[str, str]:
        found = (point for holder in series.iter(qn(axis)) for point in holder.iter(qn("c:pt")))
        return {point.get("idx"): " ".join("".join(point.itertext()).split()) for point in found}

    series = list(chart.iter(qn("c:ser")))
    values = [points(plotted, "c:val") for plotted in series]
    for index, label in points(series[0], "c:cat").items() if series else ():
        yield Line("bar", (label, *(_bar_value(some.get(index, "")) for some in values)), place=place)


def _bar_value(text: str) -> str:
    """Programs save a chart's numbers to different digits."""
    try:
        return f"{float(text):.8f}".rstrip("0").rstrip(".") if float(text) == float(text) else ""
    except ValueError:
        return text


def lines(file: Any) -> list[Line]:
    names = {style.get(qn("w:styleId")): (style.name_val or "").lower() for style in file.styles.element.style_lst}
    found: list[Line] = []
    heading = caption = ""
    for element in _children(file.element.body, _PARAGRAPH, _TABLE):
        if element.tag == _TABLE:
            rows = (tuple(map(_text, _children(row, qn("w:tc")))) for row in _children(element, qn("w:tr")))
            found += [Line("row", cells, place=caption or heading) for cells in rows if any(cells)]
            caption = ""
            continue
        for chart in element.iter(qn("c:chart")):
            if (part := file.part.related_parts.get(chart.get(qn("r:id")))) is not None:
                found += _bars(parse_xml(part.blob), heading)
        if text := _text(element):
            style = names.get(element.style, "")
            heading, caption = text if style.startswith("heading") else heading, text * (style == "caption")
            found.append(Line("paragraph", (text,), style, heading))
    related = (link.target_part for link in file.part.rels.values() if link.reltype == RELATIONSHIP_TYPE.HEADER)
    return [*found, *(Line("header", (text,)) for part in related if (text := _text(part.element)))]
