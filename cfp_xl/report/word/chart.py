"""A native bar chart, with the workbook that Word opens to edit its data.

Every flag is spelled out, since Word and Excel take different defaults for one that is missing.
"""

from __future__ import annotations

import io

import xlsxwriter
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.ns import nsdecls

from cfp_xl.report.blocks import Chart
from cfp_xl.report.word.runs import escaped, writable
from cfp_xl.report.word.styles import GREEN, GREY, LINE

_EMU_IN_A_TWIP, _BAR = 635, "2F5597"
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


def _cached(kind: str, cells: str, values: list[str]) -> str:
    points = "".join(f'<c:pt idx="{index}"><c:v>{escaped(value)}</c:v></c:pt>' for index, value in enumerate(values))
    cache = f"<c:{kind}Cache>{_flags(ptCount=len(values))}{points}</c:{kind}Cache>"
    return f"<c:{kind}Ref><c:f>Data!{cells}</c:f>{cache}</c:{kind}Ref>"


def _series(chart: Chart) -> str:
    last, code = len(chart.bars) + 1, "#,##0" + f".{'0' * chart.digits}" * (chart.digits > 0)
    removals = "".join(
        f"<c:dPt>{_flags(idx=index, invertIfNegative=0, bubble3D=0)}<c:spPr>{_fill(GREEN)}</c:spPr></c:dPt>"
        for index, (_, value) in enumerate(chart.bars)
        if value < 0
    )
    shown = _flags(
        dLblPos="outEnd", showLegendKey=0, showVal=1, showCatName=0, showSerName=0, showPercent=0, showBubbleSize=0
    )
    return (
        f"<c:ser>{_flags(idx=0, order=0)}<c:tx>{_cached('str', '$B$1', [chart.unit])}</c:tx>"
        f"<c:spPr>{_fill(_BAR)}</c:spPr>{_flags(invertIfNegative=0)}{removals}"
        f'<c:dLbls><c:numFmt formatCode="{code}" '
        f'sourceLinked="0"/><c:spPr><a:noFill/></c:spPr>{_FIGURES}{shown}</c:dLbls>'
        f"<c:cat>{_cached('str', f'$A$2:$A${last}', [label for label, _ in chart.bars])}</c:cat>"
        f"<c:val>{_cached('num', f'$B$2:$B${last}', [repr(value) for _, value in chart.bars])}</c:val></c:ser>"
    )


def _axes(chart: Chart) -> str:
    turned = '<a:bodyPr rot="-5400000" vert="horz"/>' if chart.upright else "<a:bodyPr/>"
    title = f"<a:p>{_FONT}<a:r><a:t>{escaped(chart.unit)}</a:t></a:r></a:p>"
    ticks = _flags(majorTickMark="none", minorTickMark="none")
    # Bars start at zero, and leave room for their figures, which stand in for the axis's own.
    values = [0, *(value for _, value in chart.bars)]
    room = (max(values) - min(values) or 1) * 0.18
    limits = _flags(max=max(values) + room, min=min(values) - room * (min(values) < 0))
    return (
        f"<c:catAx>{_flags(axId=1)}<c:scaling>{_flags(orientation='minMax' if chart.upright else 'maxMin')}</c:scaling>"
        f"{_flags(delete=0, axPos='b' if chart.upright else 'l')}{ticks}{_flags(tickLblPos='low')}{_line(LINE)}{_TEXT}"
        f"{_flags(crossAx=2, crosses='autoZero', auto=0, lblAlgn='ctr', lblOffset=100, noMultiLvlLbl=1)}</c:catAx>"
        f"<c:valAx>{_flags(axId=2)}<c:scaling>{_flags(orientation='minMax')}{limits}</c:scaling>"
        f"{_flags(delete=0, axPos='l' if chart.upright else 'b')}"
        f"<c:title><c:tx><c:rich>{turned}<a:lstStyle/>{title}</c:rich></c:tx>{_flags(overlay=0)}</c:title>"
        f'<c:numFmt formatCode="General" sourceLinked="0"/>{ticks}{_flags(tickLblPos="none")}'
        f"<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>{_TEXT}"
        f"{_flags(crossAx=1, crosses='autoZero' if chart.upright else 'max', crossBetween='between')}</c:valAx>"
    )


def _space(chart: Chart, data: str) -> bytes:
    kind = _flags(barDir="col" if chart.upright else "bar", grouping="clustered", varyColors=0)
    bars = f"<c:barChart>{kind}{_series(chart)}{_flags(gapWidth=70)}{_flags(axId=1)}{_flags(axId=2)}</c:barChart>"
    bare = "<c:spPr><a:noFill/><a:ln><a:noFill/></a:ln></c:spPr>"
    return (
        f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<c:chartSpace {nsdecls("c", "a", "r")}>'
        f"{_flags(roundedCorners=0)}<c:chart>{_flags(autoTitleDeleted=1)}"
        f"<c:plotArea><c:layout/>{bars}{_axes(chart)}{bare}</c:plotArea>"
        f"{_flags(plotVisOnly=1, dispBlanksAs='gap')}</c:chart>"
        f'{bare}<c:externalData r:id="{data}">{_flags(autoUpdate=0)}</c:externalData></c:chartSpace>'
    ).encode()


def _workbook(chart: Chart) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Data")
        sheet.write_string(0, 1, chart.unit)
        for row, (label, value) in enumerate(chart.bars, 1):
            sheet.write_string(row, 0, writable(label))
            sheet.write_number(row, 1, value)
    return content.getvalue()


class _ChartPart(Part):
    content = b""

    @property
    def blob(self) -> bytes:
        return self.content


def attach(document: Part, chart: Chart, number: int, room: int) -> str:
    """Add the chart's parts to the document. Gives the run that shows it."""
    package = document.package
    data = Part(PackURI(f"/word/embeddings/chart{number}.xlsx"), CONTENT_TYPE.SML_SHEET, _workbook(chart), package)
    part = _ChartPart(PackURI(f"/word/charts/chart{number}.xml"), CONTENT_TYPE.DML_CHART, package=package)
    part.content = _space(chart, part.relate_to(data, RELATIONSHIP_TYPE.PACKAGE))
    height = 2900 if chart.upright else 650 + 340 * len(chart.bars)
    return (
        '<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
        f'<wp:extent cx="{room * 9 // 10 * _EMU_IN_A_TWIP}" cy="{height * _EMU_IN_A_TWIP}"/>'
        f'<wp:docPr id="{number}" name="Chart {number}" descr="{escaped(chart.caption)}"/><wp:cNvGraphicFramePr/>'
        '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/chart">'
        f'<c:chart r:id="{document.relate_to(part, RELATIONSHIP_TYPE.CHART)}"/>'
        "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
