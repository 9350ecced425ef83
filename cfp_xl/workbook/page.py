"""What a layout draws over its cells: conditional formats and charts, in terms that outlast a save or an edit."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

_REFERENCE = re.compile(r'("[^"]*")|(?<![\w.])(?:\$?[A-Z]{1,3}\$?[0-9]+|#REF!)(?![\w.(])')
_CONSTANT = re.compile(r"\b(TRUE|FALSE)\b(?:\(\))?")


def rule(formula: str, font: str | None, fill: str | None) -> str:
    """A conditional format, without the cells that it names, since those move with the rows."""
    text = _REFERENCE.sub(lambda found: found[1] or "#", formula.lstrip("=").upper())
    text = _CONSTANT.sub(lambda found: str(int(found[1] == "TRUE")), text).replace(" ", "")
    return "|".join((text, *((colour or "")[-6:].upper() for colour in (font, fill))))


def _colour(colour: Any) -> str | None:
    return colour._rgb_hex_value() if colour else None


def rules(workbook: Any) -> list[str]:
    """Of an XlsxWriter workbook that has been drawn."""
    looks = {look.dxf_index: look for look in workbook.formats}
    return sorted(
        {
            rule(drawn["criteria"], _colour((look := looks[drawn["format"]]).font_color), _colour(look.bg_color))
            for sheet in workbook.worksheets()
            for formats in sheet.cond_formats.values()
            for drawn in formats
        }
    )


def charts(workbook: Any) -> Iterator[tuple[str, str, str, str, int, int]]:
    """Each one's direction, title, categories and values, and the row and column of its corner."""
    for sheet in workbook.worksheets():
        for row, column, chart, *_options in sheet.charts:
            (series,) = chart.series
            cells = [series[part].rpartition("!")[2] for part in ("categories", "values")]
            direction = "bar" if type(chart).__name__ == "ChartBar" else "col"
            yield direction, series["name"], cells[0], cells[1], row, column
