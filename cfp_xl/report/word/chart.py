"""A native bar chart, with the workbook that Word opens to edit its data.

Every flag is spelled out, since Word and Excel take different defaults for one that is missing.
"""

from __future__ import annotations

import io
import re
from collections.abc import Sequence
from string import ascii_uppercase

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.ns import nsdecls

from cfp_xl.report.blocks import FALL, Chart
from cfp_xl.report.word.runs import escaped, writable
from cfp_xl.report.word.styles import GREY, LINE, PALE
from cfp_xl.workbook.book import WellFormedWorkbook

_EMU_IN_A_TWIP, _FIRST_DRAWING = 635, 10_000
_FONT = (
    f'<a:pPr><a:defRPr sz="900" b="0"><a:solidFill><a:srgbClr val="{GREY}"/></a:solidFill>'
    '<a:latin typeface="Arial"/><a:ea typeface="宋体"/></a:defRPr></a:pPr>'
)
_TEXT = f'<c:txPr><a:bodyPr rot="0" vert="horz"/><a:lstStyle/><a:p>{_FONT}<a:endParaRPr lang="en-GB"/></a:p></c:txPr>'
_FIGURES = _TEXT.replace('vert="horz"', 'vert="horz" wrap="none"')


def _flags(**values: object) -> str:
    return "".join(f'<c:{name} val="{value}"/>' for name, value in values.items())


def _fill(colour: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>'


def _line(colour: str) -> str:
    return f'<c:spPr><a:ln w="6350">{_fill(colour)}</a:ln></c:spPr>'


def _cached(kind: str, cells: str, values: Sequence[object]) -> str:
    points = "".join(
        f'<c:pt idx="{index}"><c:v>{escaped(str(value))}</c:v></c:pt>'
        for index, value in enumerate(values)
        if value is not None
    )
    cache = f"<c:{kind}Cache>{_flags(ptCount=len(values))}{points}</c:{kind}Cache>"
    return f"<c:{kind}Ref><c:f>Data!{cells}</c:f>{cache}</c:{kind}Ref>"


def _series(chart: Chart, number: int) -> str:
    series, column, last = chart.series[number], ascii_uppercase[number + 1], len(chart.categories) + 1
    removals = "".join(
        f"<c:dPt>{_flags(idx=index, invertIfNegative=0, bubble3D=0)}<c:spPr>{_fill(FALL)}</c:spPr></c:dPt>"
        for index, value in enumerate(series.values)
        if len(chart.series) == 1 and (value or 0) < 0
    )
    shown = _flags(
        dLblPos="outEnd", showLegendKey=0, showVal=1, showCatName=0, showSerName=0, showPercent=0, showBubbleSize=0
    )
    labels = (
        f'<c:dLbls><c:numFmt formatCode="{chart.number_format}" sourceLinked="0"/>'
        f"<c:spPr><a:noFill/></c:spPr>{_FIGURES}{shown}</c:dLbls>"
    )
    fill = "<a:noFill/>" if series.colour is None else _fill(series.colour)
    return (
        f"<c:ser>{_flags(idx=number, order=number)}<c:tx>{_cached('str', f'${column}$1', [series.name])}</c:tx>"
        f"<c:spPr>{fill}</c:spPr>{_flags(invertIfNegative=0)}{removals}{labels * (not chart.stacked)}"
        f"<c:cat>{_cached('str', f'$A$2:$A${last}', chart.categories)}</c:cat>"
        f"<c:val>{_cached('num', f'${column}$2:${column}${last}', series.values)}</c:val></c:ser>"
    )


def _axes(chart: Chart) -> str:
    turned = '<a:bodyPr rot="-5400000" vert="horz"/>' if chart.upright else "<a:bodyPr/>"
    title = f"<a:p>{_FONT}<a:r><a:t>{escaped(chart.unit.replace('CO2', 'CO₂'))}</a:t></a:r></a:p>"
    ticks = _flags(majorTickMark="none", minorTickMark="none")
    # Bars start at zero, and leave room for their figures, which stand in for the axis's own.
    values = [0, *(value or 0 for series in chart.series for value in series.values)]
    room = (max(values) - min(values) or 1) * 0.18
    limits = _flags(max=max(values) + room, min=min(values) - room * (min(values) < 0))
    if chart.stacked:
        ends = {"max": chart.limits[1], "min": chart.limits[0]}
        limits = _flags(**{name: end for name, end in ends.items() if end is not None})
    grid = f"<c:majorGridlines>{_line(PALE)}</c:majorGridlines>" * chart.stacked
    return (
        f"<c:catAx>{_flags(axId=1)}<c:scaling>{_flags(orientation='minMax' if chart.upright else 'maxMin')}</c:scaling>"
        f"{_flags(delete=0, axPos='b' if chart.upright else 'l')}{ticks}{_flags(tickLblPos='low')}{_line(LINE)}{_TEXT}"
        f"{_flags(crossAx=2, crosses='autoZero', auto=0, lblAlgn='ctr', lblOffset=100, noMultiLvlLbl=1)}</c:catAx>"
        f"<c:valAx>{_flags(axId=2)}<c:scaling>{_flags(orientation='minMax')}{limits}</c:scaling>"
        f"{_flags(delete=0, axPos='l' if chart.upright else 'b')}{grid}"
        f"<c:title><c:tx><c:rich>{turned}<a:lstStyle/>{title}</c:rich></c:tx>{_flags(overlay=0)}</c:title>"
        f'<c:numFmt formatCode="General" sourceLinked="0"/>{ticks}'
        f"{_flags(tickLblPos='nextTo' if chart.stacked else 'none')}"
        f"<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>{_TEXT}"
        f"{_flags(crossAx=1, crosses='autoZero' if chart.upright else 'max', crossBetween='between')}</c:valAx>"
    )


def _space(chart: Chart, data: str) -> bytes:
    grouping = "stacked" if chart.stacked else "clustered"
    kind = _flags(barDir="col" if chart.upright else "bar", grouping=grouping, varyColors=0)
    series = "".join(_series(chart, number) for number in range(len(chart.series)))
    spacing = _flags(gapWidth=50 if chart.stacked else 70, overlap=100 * chart.stacked)
    bars = f"<c:barChart>{kind}{series}{spacing}{_flags(axId=1)}{_flags(axId=2)}</c:barChart>"
    legend = f"<c:legend>{_flags(legendPos='b', overlay=0)}{_TEXT}</c:legend>" * chart.has_legend
    bare = "<c:spPr><a:noFill/><a:ln><a:noFill/></a:ln></c:spPr>"
    return (
        f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<c:chartSpace {nsdecls("c", "a", "r")}>'
        f"{_flags(roundedCorners=0)}<c:chart>{_flags(autoTitleDeleted=1)}"
        f"<c:plotArea><c:layout/>{bars}{_axes(chart)}{bare}</c:plotArea>{legend}"
        f"{_flags(plotVisOnly=1, dispBlanksAs='gap')}</c:chart>"
        f'{bare}<c:externalData r:id="{data}">{_flags(autoUpdate=0)}</c:externalData></c:chartSpace>'
    ).encode()


def _workbook(chart: Chart) -> bytes:
    content = io.BytesIO()
    with WellFormedWorkbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Data")
        for row, label in enumerate(chart.categories, 1):
            sheet.write_string(row, 0, writable(label))
        for column, series in enumerate(chart.series, 1):
            sheet.write_string(0, column, writable(series.name))
            sheet.write_column(1, column, series.values)
    return content.getvalue()


class _ChartPart(Part):
    content = b""

    @property
    def blob(self) -> bytes:
        return self.content


def numbers_taken(document: Part) -> int:
    """The highest number among the charts that an organisation's own file has already."""
    assert document.package is not None
    found = (re.search(r"/chart([0-9]+)\.", part.partname) for part in document.package.iter_parts())
    return max((int(match[1]) for match in found if match), default=0)


def attach(document: Part, chart: Chart, number: int, room: int) -> str:
    """Add the chart's parts to the document. Gives the run that shows it."""
    package = document.package
    assert package is not None
    data = Part(PackURI(f"/word/embeddings/chart{number}.xlsx"), CONTENT_TYPE.SML_SHEET, _workbook(chart), package)
    part = _ChartPart(PackURI(f"/word/charts/chart{number}.xml"), CONTENT_TYPE.DML_CHART, package=package)
    part.content = _space(chart, part.relate_to(data, RELATIONSHIP_TYPE.PACKAGE))
    bar = 620 if chart.has_legend else 340
    height = (2900 if chart.upright else 800 + bar * len(chart.categories)) + 400 * (len(chart.series) > 1)
    return (
        '<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
        f'<wp:extent cx="{room * 9 // 10 * _EMU_IN_A_TWIP}" cy="{height * _EMU_IN_A_TWIP}"/>'
        f'<wp:docPr id="{_FIRST_DRAWING + number}" name="Chart {number}" '
        f'descr="{escaped(chart.caption)}"/><wp:cNvGraphicFramePr/>'
        '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/chart">'
        f'<c:chart r:id="{document.relate_to(part, RELATIONSHIP_TYPE.CHART)}"/>'
        "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
