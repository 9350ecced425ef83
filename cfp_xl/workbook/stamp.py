"""A number that changes with the inputs. It shows when a figure that is not a live formula has gone out of date."""

from __future__ import annotations

from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.formula import literal
from cfp_xl.model.standard import Standard
from cfp_xl.workbook import names
from cfp_xl.workbook.cell_xml import Shown

_TOLERANCE = "1E-8"
CURRENT = _("Written by cfp-xl, and not live. The inputs have not changed since.")
STALE_WORD = Text("已过期", "out of date")
STALE = _("Out of date: the inputs have changed since these values were written. Make this sheet again.")


def is_current(standard: Standard, then: str) -> str:
    """`then` is the stamp as it was, or refers to the cell that holds it."""
    now = names.of_standard(standard, names.STAMP)
    return f"IF(ISNUMBER({now}),ABS({now}-{then})<{_TOLERANCE},FALSE)"


def still_holds(then: object, now: object) -> bool:
    return isinstance(then, float) and isinstance(now, float) and abs(now - then) < float(_TOLERANCE)


def freshness(standard: Standard, then: str, lang: Lang) -> Shown:
    return Shown(f"IF({is_current(standard, then)},{literal(CURRENT[lang])},{literal(STALE[lang])})", CURRENT[lang])
