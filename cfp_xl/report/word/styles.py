"""The document's styles, so that one change in Word restyles the whole report."""

from __future__ import annotations

from docx.oxml.ns import nsdecls

from cfp_xl.locale.text import Lang

INK, GREY, LINE, PALE, BAND, RED = "1F3864", "595959", "BFBFBF", "F2F2F2", "DDE3F0", "C00000"
BULLETS = 1
_SONG = '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="宋体" w:cs="Times New Roman"/>'
_HEI = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="黑体" w:cs="Arial"/>'
_CENTRE, _KEEP = '<w:jc w:val="center"/>', "<w:keepNext/><w:keepLines/>"


def _font(points: float, colour: str = "", *, display: bool = False, bold: bool = False) -> str:
    size = round(points * 2)
    tint = colour and f'<w:color w:val="{colour}"/>'
    return f'{_HEI * display}{"<w:b/>" * bold}{tint}<w:sz w:val="{size}"/><w:szCs w:val="{size}"/>'


def _space(before: int, after: int, line: int = 240) -> str:
    return f'<w:spacing w:before="{before}" w:after="{after}" w:line="{line}" w:lineRule="auto"/>'


def _exactly(before: int, after: int, points: int) -> str:
    """Chinese fonts differ much in their own line height."""
    return f'<w:spacing w:before="{before}" w:after="{after}" w:line="{points * 20}" w:lineRule="exact"/>'


def borders(sides: str, colour: str, eighths: int = 4, kind: str = "single", space: int = 0) -> str:
    return "".join(
        f'<w:{side} w:val="{kind}" w:sz="{eighths}" w:space="{space}" w:color="{colour}"/>' for side in sides.split()
    )


def shade(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def _box(colour: str, fill: str) -> str:
    edge = borders("top", fill, space=4) + borders("left", colour, 24, space=6) + borders("bottom", fill, space=4)
    return f'<w:keepLines/><w:pBdr>{edge}</w:pBdr>{shade(fill)}{_exactly(160, 200, 18)}<w:ind w:left="170"/>'


def styles(lang: Lang, width: int, list_id: int = BULLETS) -> str:
    chinese = lang == "zh"
    line = 19 if chinese else 15
    right_tab = '<w:tabs><w:tab w:val="right" w:leader="{leader}" w:pos="' + str(width) + '"/></w:tabs>'
    dots, blank = right_tab.format(leader="dot"), right_tab.format(leader="none")
    body = '<w:ind w:firstLineChars="200" w:firstLine="420"/><w:jc w:val="both"/>' if chinese else ""
    bullets = f'<w:numPr><w:numId w:val="{list_id}"/></w:numPr>'
    paragraphs = {
        "Body Text": (_exactly(60, 100, line) + body, ""),
        "Title": (_space(2800, 240) + _CENTRE, _font(26, INK, display=True, bold=True)),
        "Form Title": (_space(0, 80) + _CENTRE, _font(16, INK, display=True, bold=True)),
        "Subtitle": (_space(0, 200) + _CENTRE, _font(14, GREY, display=True)),
        "Status": (_space(300, 2000) + _CENTRE, _font(14, RED, display=True, bold=True)),
        "Page Status": (_space(0, 120) + _CENTRE, _font(10.5, RED, display=True)),
        "Contents Title": (
            f"<w:pageBreakBefore/>{_space(0, 200)}{_CENTRE}",
            _font(15, INK, display=True, bold=True),
        ),
        "heading 1": (
            f'{_KEEP}{_space(360, 120)}<w:outlineLvl w:val="0"/>',
            _font(15, INK, display=True, bold=True),
        ),
        "heading 2": (f'{_KEEP}{_space(240, 80)}<w:outlineLvl w:val="1"/>', _font(12, INK, display=True, bold=True)),
        "heading 3": (f'{_KEEP}{_space(180, 60)}<w:outlineLvl w:val="2"/>', _font(10.5, display=True, bold=True)),
        "toc 1": (dots + _exactly(70, 0, 16), "<w:b/>"),
        "toc 2": (f'{dots}{_exactly(0, 0, 16)}<w:ind w:left="420"/>', ""),
        "caption": (f"<w:keepLines/>{_exactly(160, 80, 14)}{_CENTRE}", _font(9, INK, display=True, bold=True)),
        "List Bullet": (bullets + _exactly(0, 60, line), ""),
        "Key Result": (_box(INK, PALE), ""),
        "Notice": (_box(RED, "FDECEA"), ""),
        "Note": (_exactly(60, 140, 13), _font(9, GREY)),
        "Figure": (f"<w:keepNext/>{_space(120, 0)}{_CENTRE}", ""),
        "Spacer": (_exactly(0, 0, 6), _font(4)),
        "Table Text": (_exactly(20, 20, 13), _font(9)),
        "Table Number": (_exactly(20, 20, 13) + '<w:jc w:val="right"/>', _font(9)),
        "Table Heading": (f"<w:keepNext/>{_exactly(30, 30, 12)}{_CENTRE}", _font(9, "FFFFFF", bold=True)),
        "Field Text": (_exactly(50, 50, 15), _font(10)),
        "Report Header": (f"<w:pBdr>{borders('bottom', LINE, space=4)}</w:pBdr>{blank}", _font(9, GREY)),
        "Report Footer": (blank, _font(9, GREY)),
    }
    for name in ("Table Text", "Table Number", "Table Heading"):
        layout, font = paragraphs[name]
        paragraphs[f"{name} Small"] = (layout, font.replace(_font(9), _font(7.5)))
    xml = "".join(
        f'<w:style w:type="paragraph" w:styleId="{style_id(name)}"><w:name w:val="{name}"/><w:basedOn w:val="Normal"/>'
        + '<w:next w:val="BodyText"/>' * name.startswith("heading")
        + f"<w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{font}</w:rPr></w:style>"
        for name, (layout, font) in paragraphs.items()
    )
    margins = '<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>'
    rules = borders("top left bottom right insideH insideV", LINE)
    return (
        f"<w:styles {nsdecls('w')}><w:docDefaults><w:rPrDefault><w:rPr>{_SONG}{_font(10.5)}"
        '<w:lang w:val="en-GB" w:eastAsia="zh-CN"/></w:rPr></w:rPrDefault>'
        "<w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault></w:docDefaults>"
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>'
        f"{xml}"
        '<w:style w:type="character" w:default="1" w:styleId="DefaultParagraphFont">'
        '<w:name w:val="Default Paragraph Font"/></w:style>'
        '<w:style w:type="character" w:customStyle="1" w:styleId="Gap"><w:name w:val="Gap"/>'
        f'<w:rPr><w:color w:val="7F6000"/>{shade("FFF2A8")}</w:rPr></w:style>'
        '<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/>'
        f"<w:tblPr>{margins}</w:tblPr></w:style>"
        '<w:style w:type="table" w:customStyle="1" w:styleId="ReportTable"><w:name w:val="Report Table"/>'
        f'<w:basedOn w:val="TableNormal"/><w:tblPr><w:tblBorders>{rules}</w:tblBorders>{margins}</w:tblPr></w:style>'
        "</w:styles>"
    )


def style_id(name: str) -> str:
    return name.title().replace(" ", "").replace("Toc", "TOC")


def numbering(list_id: int = BULLETS) -> str:
    return (
        f'<w:numbering {nsdecls("w")}><w:abstractNum w:abstractNumId="{list_id}"><w:multiLevelType '
        'w:val="singleLevel"/>'
        '<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/>'
        '<w:lvlText w:val="•"/><w:lvlJc w:val="left"/><w:pPr><w:ind w:left="420" w:hanging="260"/></w:pPr></w:lvl>'
        f'</w:abstractNum><w:num w:numId="{list_id}"><w:abstractNumId w:val="{list_id}"/></w:num></w:numbering>'
    )
