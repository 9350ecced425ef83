"""The bridge chart: totals that stand on the axis, with the steps between them floating."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model.words import rounded
from cfp_xl.report.blocks import BLUE, FALL, RISE, Chart, Series
from cfp_xl.report.figures import in_prose, signed

_SERIES = (
    (Text("起点", "Base"), None),
    (Text("结果", "Result"), BLUE),
    (Text("上升", "Rise"), RISE),
    (Text("下降", "Fall"), FALL),
    (Text("上升（零以下）", "Rise, below zero"), RISE),
    (Text("下降（零以下）", "Fall, below zero"), FALL),
)


class Bar(NamedTuple):
    label: str
    value: float
    is_total: bool = False


def _limits(levels: Sequence[float]) -> tuple[float | None, float | None]:
    """The axis reaches zero, unless the steps would then be too small to see beside the totals."""
    low, high = min(levels), max(levels)
    if high < 0:
        floor, _ceiling = _limits([-level for level in levels])
        return None, -(floor or 0)
    if not 0 < (span := high - low) * 3 < low:
        return 0 if low >= 0 else None, None
    unit: float = 10 ** math.floor(math.log10(span))
    return float(f"{math.floor((low - span) / unit) * unit:.12g}"), None


def bridge(caption: str, unit: str, bars: Sequence[Bar], digits: int, lang: Lang, *, upright: bool) -> Chart:
    """Stacked bars add up on each side of zero, so a step that crosses it is drawn in two parts."""
    points: list[list[float]] = []
    levels: list[float] = []
    for _label, value, is_total in bars:
        if is_total:
            points.append([0, value, 0, 0, 0, 0])
            levels.append(value)
            continue
        low, high = sorted((levels[-1], levels[-1] + value))
        above, below, rises = max(high, 0) - max(low, 0), min(low, 0) - min(high, 0), value > 0
        base = max(low, 0) + min(high, 0)
        points.append([base, 0, above * rises, above * (not rises), below * rises, below * (not rises)])
        levels.append(levels[-1] + value)
    series = [
        Series(name[lang], [value or None for value in values], colour)
        for (name, colour), values in zip(_SERIES, zip(*points, strict=True), strict=True)
        if any(values) or colour == BLUE
    ]
    figures = (rounded(bar.value, digits) if bar.is_total else signed(bar.value, digits) for bar in bars)
    between = "\n" if upright else "  "
    labels = [f"{bar.label}{between}{in_prose(figure)}" for bar, figure in zip(bars, figures, strict=True)]
    limits = _limits(levels)
    cut = Text("（数轴不从零开始）", " (the axis does not start at zero)")[lang] * any(limits)
    return Chart(caption + cut, unit, labels, series, digits, upright, stacked=True, limits=limits)
