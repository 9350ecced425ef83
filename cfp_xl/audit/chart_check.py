"""A chart on one of our sheets, held against its layout's and against the cells that it shows."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from openpyxl.utils import range_boundaries

from cfp_xl.audit.faults import finding
from cfp_xl.locale.text import _
from cfp_xl.study.findings import Finding
from cfp_xl.workbook.expected import Expectation
from cfp_xl.workbook.package import local
from cfp_xl.workbook.spans import address

# Each of these makes a chart say other than its cells do. Ours have none.
_FORBIDDEN = (
    "numLit",
    "strLit",
    "dispUnits",
    "logBase",
    "min",
    "max",
    "userShapes",
    "trendline",
    "blipFill",
    "dLbl/{*}tx",
)
# What is left of our labels' number format without its escapes.
_PLAIN_FORMAT = re.compile(r"(?:\[[<>=0-9]+\]|#,##0|[-0.;%]|general)*", re.IGNORECASE)
# A label has four digits or so, and programs store more or fewer of the rest.
_CLOSE = 1e-6


def changes(expectation: Expectation, sheet: str, anchor: Element, chart: Element) -> Iterator[Finding]:
    row, column = (int(anchor.findtext(f"{{*}}from/{{*}}{side}") or 0) for side in ("row", "col"))
    if not _is_ours(expectation, sheet, chart) or _covers_cells(expectation, sheet, anchor):
        message = _(
            "This chart has been changed or moved over cells, or is not cfp-xl's, and may not show what the cells "
            "hold. {cure}"
        )
        yield finding("chart_changed", address(sheet, row, column), message)


def _covers_cells(expectation: Expectation, sheet: str, anchor: Element) -> bool:
    """Its first and last rows and its last column do not count, since programs round a chart's edges differently."""
    edges = [anchor.findtext(f"{{*}}{corner}/{{*}}{side}") for corner in ("from", "to") for side in ("row", "col")]
    top, left = (int(edge or 0) for edge in edges[:2])
    bottom, right = int(edges[2] or top + 2), int(edges[3] or left + 1)
    rows = expectation.file.cells(sheet).rows
    return any(left <= column < right for row in rows if top < row < bottom for column in rows[row])


def _is_ours(expectation: Expectation, sheet: str, chart: Element) -> bool:
    file = expectation.file
    origins = (file.span(name) for name, role in file.layout.roles.items() if role == "results")
    origin = next((span for span in origins if span and span.sheet == sheet), None)
    plots = [plot for plot in chart.iterfind(".//{*}plotArea/*") if local(plot.tag).endswith("Chart")]
    series = chart.findall(".//{*}ser")
    if origin is None or len(plots) != 1 or len(series) != 1 or local(plots[0].tag) != "barChart":
        return False
    if any(chart.find(f".//{{*}}{path}") is not None for path in _FORBIDDEN):
        return False
    formats = (found.get("formatCode", "") for found in series[0].iterfind(".//{*}numFmt"))
    if not all(_PLAIN_FORMAT.fullmatch(code.replace("\\", "").replace('"-"', "-")) for code in formats):
        return False
    places = []
    for part in ("cat", "val"):
        named, _bang, cells = (series[0].findtext(f"{{*}}{part}//{{*}}f") or "").rpartition("!")
        if named.strip("'").replace("''", "'") != sheet:
            return False
        left, top, right, bottom = (edge or 1 for edge in range_boundaries(cells))
        places.append((left - origin.column, top - origin.first, right - origin.column, bottom - origin.first))
        for point in series[0].iterfind(f"{{*}}{part}//{{*}}pt"):
            found = file.cells(sheet).at(top - 1 + int(point.attrib["idx"]), left - 1)
            if not _agrees(point.findtext("{*}v") or "", found.value if found else None):
                return False
    direction = next((found.get("val") for found in plots[0].iterfind("{*}barDir")), None)
    title = "".join(text.text or "" for text in chart.iterfind(".//{*}title//{*}t"))
    return any(
        (direction, title, places) == (drawn[0], drawn[1], [range_boundaries(cells) for cells in drawn[2:4]])
        for drawn in file.layout.charts
    )


def _agrees(cached: str, stored: object) -> bool:
    """A cell without a value has nothing to disagree with, and is reported as a cell."""
    if isinstance(stored, float):
        is_number = re.fullmatch(r"-?[0-9.]+(?:[eE][-+]?[0-9]+)?", cached)
        return bool(is_number) and math.isclose(float(cached), stored, rel_tol=_CLOSE, abs_tol=_CLOSE)
    return not isinstance(stored, str) or stored in ("", "—") or cached.split() == stored.split()
