"""Drawing the figures that Python works out. Each gives way to a word once the inputs have changed."""

from __future__ import annotations

from cfp_xl.locale.text import _
from cfp_xl.model.expr import DASH
from cfp_xl.workbook import names, stamp, styles
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.cell_xml import Shown
from cfp_xl.workbook.layout import slot

_OUT_OF_DATE = _(
    "These figures were written for earlier inputs, and the result does not use them. Update factors writes them again."
)
# Where Departures keeps the stamp as it was.
STAMP_AT = (2, 9)


class WrittenCells:
    def __init__(self, part: Part) -> None:
        self._part = part
        self._current = part.plan.references.short_name("up_to_date")

    def put(self, canvas: Canvas, row: int, column: int, key: str, style: styles.Style) -> None:
        figure, kind = self._part.written.get(key), f"written {key}"
        if isinstance(figure, str):
            canvas.put(row, column, figure, style, kind=kind, template="")
            return
        template = f"IF({self._current}=1,{slot('figure')},{self._part.book.quote(stamp.STALE_WORD)})"
        content = DASH if figure is None else Shown(template.replace(slot("figure"), repr(figure).upper()))
        canvas.put(row, column, content, style, kind=kind, template=template)

    def banner(self) -> Shown:
        quote = self._part.book.quote
        return Shown(f"IF({self._current}=1,{quote(stamp.CURRENT)},{quote(_OUT_OF_DATE)})")

    def draw_guard(self, canvas: Canvas) -> None:
        standard, (row, column) = self._part.standard, STAMP_AT
        then = names.of_standard(standard, names.WRITTEN_STAMP)
        canvas.define(then, row, column)
        canvas.put(row + 1, column, Shown(f"IF({stamp.is_current(standard, then)},1,0)"), styles.WORKING, kind="folded")
        canvas.define(self._current, row + 1, column)
        canvas.fold(column, column)


def record_stamp(part: Part) -> None:
    """Once every sheet is drawn, since the stamp reads them."""
    now = part.book.shared.calculator.named(names.of_standard(part.standard, names.STAMP))
    then = round(now, 10) if isinstance(now, float) else 0.0
    part.sheets["departures"].put(*STAMP_AT, then, styles.WORKING, kind="written stamp", template="")
