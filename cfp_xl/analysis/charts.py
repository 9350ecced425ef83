"""The analysis sheet's native charts. Each reads a block of cells of its own, beside the printed page."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from cfp_xl.analysis.analysis import GRADE, Analysis
from cfp_xl.analysis.simulation import Interval
from cfp_xl.locale.text import Text, _, width
from cfp_xl.model.formula import literal
from cfp_xl.workbook import styles
from cfp_xl.workbook.book import Book
from cfp_xl.workbook.canvas import Canvas
from cfp_xl.workbook.cell_xml import Shown

MOST_BARS = 10
_BINS = 30
_LONGEST_LABEL = 44
_FONT = {"name": styles.FONT["font_name"], "size": 8, "color": styles.GREY}
_PALE, _LOWER, _HIGHER = "#BFBFBF", "#2E75B6", "#ED7D31"
_GRADES = ("#548235", "#A9D18E", "#FFD966", "#C55A11")


def shortened(label: str) -> str:
    """Shorten a label by cutting its middle: its end is what tells rows apart."""
    if width(label) <= _LONGEST_LABEL:
        return label
    kept = (_LONGEST_LABEL * len(label) // width(label)) // 2
    return f"{label[:kept]}…{label[-kept:]}"


class Charts:
    """`current` is the cell that says whether the sheet is still current. The blocks start at `row` and `column`."""

    def __init__(self, book: Book, canvas: Canvas, analysis: Analysis, current: str, row: int, column: int) -> None:
        self._book, self._canvas, self._analysis = book, canvas, analysis
        self._current, self._row, self._column = current, row, column
        self._headline, self._colour = analysis.standard.outline.headline, analysis.standard.colour
        self._digits: str = styles.figures(self._headline)["num_format"]

    def _block(self, title: str, headings: Sequence[str], lines: Sequence[Sequence[float | str | None]]) -> list[Any]:
        """Gives the title's cell, and then each column's cells."""
        canvas, top, left = self._canvas, self._row, self._column
        stale = self._book.say("已过期： | OUT OF DATE: ")
        words = f'IF({self._current},"",{literal(stale)})&{literal(title)}'
        canvas.put(top, left, Shown(words, title), styles.WORKING_HEADING | {"text_wrap": False, "shrink": True})
        for index, heading in enumerate(headings, left + 1):
            canvas.put(top, index, heading, styles.WORKING_HEADING | {"text_wrap": False, "shrink": True})
        for row, line in enumerate(lines, top + 1):
            for index, value in enumerate(line, left):
                canvas.put(row, index, shortened(value) if isinstance(value, str) else value, styles.WORKING)
        self._row += len(lines) + 2
        columns = range(left, left + len(lines[0]))
        return [
            f"={canvas.reference(top, left)}",
            *(f"={canvas.reference(top + 1, column, top + len(lines))}" for column in columns),
        ]

    def _chart(
        self,
        kind: str,
        title: str,
        digits: str,
        *,
        legend: bool = False,
        subtype: str | None = None,
        span: Sequence[float] = (),
    ) -> Any:
        chart = self._canvas.workbook.add_chart({"type": kind} | ({"subtype": subtype} if subtype else {}))
        line = {"color": styles.LINE}
        names = {"num_font": _FONT, "label_position": "low", "line": {"color": styles.GREY}, "major_tick_mark": "none"}
        values: dict[str, object] = {"num_font": _FONT, "num_format": digits, "line": {"none": True}}
        values |= {"major_gridlines": {"visible": True, "line": line}}
        if span and max(span) > min(span):
            # LibreOffice fits an axis to the bars alone, and cuts their error bars off.
            rough = (max(span) - min(span)) / 5
            step = next(n for n in (k * 10.0 ** math.floor(math.log10(rough)) for k in (1, 2, 5, 10)) if n >= rough)
            ends = math.floor(min(span) / step) * step, math.ceil(max(span) / step) * step
            values |= {"min": ends[0], "max": ends[1], "major_unit": step}
        if kind == "bar":
            chart.set_y_axis(names | {"reverse": True, "interval_unit": 1})
            chart.set_x_axis(values | {"label_position": "high"})
        else:
            chart.set_x_axis(names | {"num_font": _FONT | {"rotation": -90}})
            chart.set_y_axis(values)
        chart.set_title({"name": title, "name_font": _FONT | {"bold": False, "size": 9}})
        chart.set_legend({"position": "bottom", "font": _FONT} if legend else {"none": True})
        chart.set_chartarea({"border": line})
        return chart

    def _titled(self, words: str | Text, unit: str | None = None) -> str:
        return f"{self._book.say(words)} ({self._headline.unit if unit is None else unit})"

    def histogram(self) -> Any:
        interval, draws = self._analysis.headline, self._analysis.outcomes[self._headline]
        if interval is None or not interval.sd:
            return None
        least, most = np.quantile(draws, [0.001, 0.999]).tolist()
        edges = np.linspace(least, most, _BINS + 1)
        shares = np.histogram(draws, edges)[0] / len(draws)
        middles = ((edges[:-1] + edges[1:]) / 2).tolist()
        digits = max(0, 1 - int(np.floor(np.log10((edges[-1] - edges[0]) / 4 or 1))))
        # A narrow label would break after a hyphen, and a net removal be read as an emission.
        labels = [f"{round(middle, digits) + 0.0:,.{digits}f}".replace("-", "−") for middle in middles]
        lines = [
            [label, *((share, None) if interval.low <= middle <= interval.high else (None, share))]
            for label, middle, share in zip(labels, middles, shares.tolist(), strict=True)
        ]
        names = [self._book.say(words) for words in ("95% 区间之内 | within the 95% interval", "之外 | outside it")]
        title, bins, *series = self._block(self._titled("抽样结果的分布 | The draws"), names, lines)
        chart = self._chart("column", title, "0%", legend=True)
        for name, values, colour in zip(names, series, (self._colour, _PALE), strict=True):
            look = {"fill": {"color": colour}, "gap": 8, "overlap": 100}
            chart.add_series({"name": name, "categories": bins, "values": values} | look)
        return chart

    def _with_intervals(self, title: str, intervals: Sequence[tuple[str, Interval]]) -> Any:
        if not intervals:
            return None
        lines: list[list[float | str]] = [
            [name, interval.mean, interval.mean - interval.low, interval.high - interval.mean]
            for name, interval in intervals
        ]
        cell, names, means, minus, plus = self._block(title, [self._book.say("平均值 | Mean"), "−", "+"], lines)
        span = [0, *(end for _name, interval in intervals for end in (interval.low, interval.mean, interval.high))]
        chart = self._chart("bar", cell, "General", span=span)
        bars = {"type": "custom", "minus_values": minus, "plus_values": plus, "line": {"color": "#000000"}}
        bars_data = {"minus_data": [line[2] for line in lines], "plus_data": [line[3] for line in lines]}
        look = {"fill": {"color": self._colour, "transparency": 35}, "gap": 70, "x_error_bars": bars | bars_data}
        chart.add_series({"name": title, "categories": names, "values": means} | look)
        return chart

    def stages(self) -> Any:
        stages = self._analysis.stages
        unit = next((column.unit for column in stages), "")
        title = self._titled("各阶段：平均值和 95% 区间 | Stages: mean and 95% interval", unit)
        return self._with_intervals(title, [(self._book.say(stage.label), spread) for stage, spread in stages.items()])

    def scenarios(self) -> Any:
        title = self._titled(_("Change from the base: mean and 95% interval"))
        found = [(scenario.name, scenario.difference) for scenario in self._analysis.scenarios if scenario.difference]
        return self._with_intervals(title, found)

    def _bars(self, title: str, figures: Sequence[tuple[Text, float]], digits: str) -> Any:
        if not figures:
            return None
        cell, names, values = self._block(
            title, [""], [[self._book.say(label), value] for label, value in figures[:MOST_BARS]]
        )
        chart = self._chart("bar", cell, "0%" if digits.endswith("%") else "General")
        labels = {"value": True, "num_format": digits, "font": _FONT}
        look = {"fill": {"color": self._colour}, "gap": 50, "data_labels": labels}
        chart.add_series({"name": title, "categories": names, "values": values} | look)
        return chart

    def shares(self) -> Any:
        shares = [(driver.label, driver.share) for driver in self._analysis.sensitivity]
        return self._bars(self._book.say("方差占比 | Share of the variance"), shares, "0.0%")

    def methods(self) -> Any:
        # An error in the printed text can be a thousand times any real choice, and would flatten them all.
        effects = [
            (method.label, method.effect)
            for method in self._analysis.methods
            if method.effect and method.kind != "erratum"
        ]
        return self._bars(self._titled(_("Effect of each choice, without the corrections")), effects, self._digits)

    def tornado(self) -> Any:
        drivers, interval = self._analysis.tornado[:MOST_BARS], self._analysis.headline
        if not drivers or interval is None:
            return None
        names = [self._book.say(words) for words in ("输入取下限 | input at its low", "输入取上限 | input at its high")]
        lines: list[list[float | str]] = [
            [self._book.say(driver.label), driver.at_low - interval.nominal, driver.at_high - interval.nominal]
            for driver in drivers
        ]
        title, labels, *series = self._block(
            self._titled("龙卷风图：结果的变化 | Tornado: change in the result"), names, lines
        )
        chart = self._chart("bar", title, "General", legend=True)
        for name, values, colour in zip(names, series, (_LOWER, _HIGHER), strict=True):
            look = {"fill": {"color": colour}, "gap": 50, "overlap": 100}
            chart.add_series({"name": name, "categories": labels, "values": values} | look)
        return chart

    def grades(self) -> Any:
        """The orchards whose grades are least certain."""
        frame = self._analysis.grades
        if frame is None or (chances := frame.dropna().drop(columns=GRADE)).empty:
            return None
        least_certain = chances.iloc[np.argsort(chances.max(axis=1).to_numpy(), kind="stable")[:MOST_BARS]]
        names = [self._book.say("{n} 级 | grade {n}", n=number) for number in chances.columns]
        words = self._book.say(_("The chance of each grade, least certain first"))
        title, ids, *series = self._block(words, names, [[str(id), *rest] for id, *rest in least_certain.itertuples()])
        chart = self._chart("bar", title, "0%", legend=True, subtype="percent_stacked")
        for index, (name, values) in enumerate(zip(names, series, strict=True)):
            look = {"fill": {"color": _GRADES[index % len(_GRADES)]}, "gap": 50}
            chart.add_series({"name": name, "categories": ids, "values": values} | look)
        return chart
