"""The workbook's looks. A colour always has a word beside it."""

from __future__ import annotations

from typing import Any, TypeAlias

from cfp_xl.model.columns import Column, Computed, Input, Level

Style: TypeAlias = dict[str, Any]

FONT: Style = {"font_name": "Microsoft YaHei", "font_size": 10, "font_family": 2, "font_charset": 134}
INK, GREY, LINE, PALE = "#1F3864", "#595959", "#D0D0D0", "#F2F2F2"
YELLOW, ORANGE = "#FFF9DB", "#FCD9B6"

TITLE: Style = {"bold": True, "font_size": 15, "font_color": INK, "valign": "vcenter"}
SECTION: Style = {"bold": True, "font_size": 11, "font_color": INK, "valign": "bottom"}
NOTE: Style = {"font_color": GREY, "font_size": 9, "valign": "vcenter"}
PROSE: Style = {"text_wrap": True, "valign": "vcenter"}
CELL: Style = {"border": 1, "border_color": LINE, "valign": "vcenter"}
WORDS: Style = CELL | {"text_wrap": True}
SMALL: Style = WORDS | {"font_size": 9}
HEADING: Style = WORDS | {"bold": True, "font_size": 9, "align": "center", "bg_color": INK, "font_color": "#FFFFFF"}
INPUT_HEADING: Style = HEADING | {"bg_color": "#FFE699", "font_color": "#000000"}
WORKING_HEADING: Style = HEADING | {"bg_color": "#D9D9D9", "font_color": GREY, "bold": False, "font_size": 8}
ABOVE_HEADING: Style = {"font_color": GREY, "font_size": 8, "text_wrap": True, "align": "center", "valign": "bottom"}
# Clear of the filter's button, which covers a heading's lower right corner.
BESIDE_FILTER: Style = {"valign": "top"}
BAND: Style = {"bold": True, "font_size": 9, "font_color": INK, "bg_color": "#DDE3F0", "valign": "vcenter"}
INPUT: Style = CELL | {"bg_color": YELLOW}
FACTOR: Style = CELL | {"bg_color": PALE}
OWN: Style = {"bg_color": ORANGE}
WORKING: Style = CELL | {"font_color": "#7F7F7F", "font_size": 8}
LINK: Style = {"font_color": "#0563C1", "underline": 1, "valign": "vcenter"}
LEVELS: dict[Level, Style] = {
    Level.OK: {"font_color": "#2E6B1F"},
    Level.WARNING: {"bg_color": "#FFF2CC", "font_color": "#7F6000"},
    Level.DRAFT: {"bg_color": "#DDEBF7", "font_color": "#1F4E79"},
    Level.ERROR: {"bg_color": "#FFC7CE", "font_color": "#9C0006"},
    Level.WAITING: {"bg_color": "#E7E6E6", "font_color": "#3A3A3A"},
}


def decimals(digits: int) -> Style:
    return {"num_format": "#,##0" + ("." + "0" * digits if digits else ""), "align": "right"}


def figures(column: Column) -> Style:
    """How a column's values are written."""
    if column.kind == "text":
        # As text, or Excel would make 1 of the id 001 and a date of 1-2.
        return {"align": "left", "indent": 1} | (
            {"num_format": "@"} if isinstance(column, Input) and column.holds == "id" else {}
        )
    if isinstance(column, Input):
        return {"num_format": "yyyy-mm-dd" if column.holds == "date" else "0.0##%" if column.percent else "General"}
    assert isinstance(column, Computed)
    if column.kind != "number":
        return {}
    if column.percent:
        return {"num_format": "0.00%", "align": "right"}
    return (
        {"align": "right"}
        if column.role in ("factor", "index") or (column.role == "working" and not column.unit)
        else decimals(2 if column.digits is None else column.digits)
    )


def for_reading(column: Column, most: int = 3) -> Style:
    """On Results, with no more digits than a footprint's uncertainty bears. The cell keeps them all."""
    if not isinstance(column, Computed):
        return {"align": "right"}
    if column.percent:
        return {"num_format": "0.0%", "align": "right"}
    return decimals(min(2 if column.digits is None else column.digits, most))


def of_computed(column: Computed, folded: bool = False) -> Style:
    by_role = {"factor": FACTOR, "result": CELL | {"bold": True}}
    return (WORKING if folded else by_role.get(column.role, CELL)) | figures(column) | {"shrink": not folded}
