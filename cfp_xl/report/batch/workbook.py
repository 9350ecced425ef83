"""The workbook that `batch` writes: every study on one sheet, and for each standard a ranking with its chart."""

from __future__ import annotations

import datetime as dt
import io
import os
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from cfp_xl.analysis.charts import shortened
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Lang, Text, _, width
from cfp_xl.model.columns import Level
from cfp_xl.model.registry import Registry
from cfp_xl.model.standard import INCOMPLETE, Standard
from cfp_xl.report.batch.lines import UNUSABLE, Line
from cfp_xl.report.batch.paths import NOT_A_STUDY
from cfp_xl.report.deliverables import Deliverables
from cfp_xl.report.word.runs import writable
from cfp_xl.workbook import styles
from cfp_xl.workbook.book import WellFormedWorkbook
from cfp_xl.workbook.canvas import Shared
from cfp_xl.workbook.styles import Style

STATES = {
    "ready": Text.of("可提交核查 | ready"),
    "draft": Text.of("草稿 | draft"),
    INCOMPLETE: Text.of("不完整 | incomplete"),
    UNUSABLE: Text.of("无法读取 | unusable"),
}
_LEVELS = {"ready": Level.OK, "draft": Level.DRAFT, INCOMPLETE: Level.ERROR, UNUSABLE: Level.ERROR}
_COLOURS = ("#2F5597", "#ED7D31", "#FFC000", "#7F7F7F", "#5B9BD5", "#7030A0")
# An object of its own, by which the status column is known.
_STATE: Style = styles.WORDS | {"align": "center"}
_REMOVAL = "#70AD47"
_HEADINGS, _MOST_BARS, _WIDEST = 3, 40, 50


@dataclass(frozen=True)
class _Column:
    heading: str
    value: Callable[[Line], str | float | None]
    style: Style
    band: str = ""


class _Summary:
    def __init__(self, book: Any, lines: Sequence[Line], registry: Registry, lang: Lang) -> None:
        self._book, self._lines, self._lang = book, lines, lang
        self._shared = Shared(book)
        self.standards = [registry.find(id) for id in registry.ids if any(line.standard == id for line in lines)]
        self._units = {standard.id: standard.outline.headline.unit for standard in self.standards}

    def _say(self, text: str | Text, /, **values: object) -> str:
        return Text.of(text, **values)[self._lang]

    def _format(self, style: Style) -> Any:
        return self._shared.format(styles.FONT | style)

    @cached_property
    def _folder(self) -> Path | None:
        try:
            return Path(os.path.commonpath([line.path.absolute().parent for line in self._lines]))
        except ValueError:
            # The files are on different drives.
            return None

    def _name(self, line: Line) -> str:
        return str(line.path if self._folder is None else line.path.absolute().relative_to(self._folder))

    def _state(self, line: Line) -> str:
        comparing = self._say("（按原文，仅供对照） |  (as printed, for comparison only)")
        provisional = "" if line.provisional is None else self._say(line.provisional)
        return self._say(STATES[line.status]) + provisional + comparing * line.as_printed

    def _text(self, heading: str, value: Callable[[Line], str]) -> _Column:
        return _Column(self._say(heading), value, styles.WORDS | {"align": "left", "indent": 1})

    def _about(self) -> list[_Column]:
        return [
            self._text("文件 | File", self._name),
            self._text("生产单位 | Producer", lambda line: line.producer),
            self._text("产品 | Product", lambda line: line.product),
            _Column(
                self._say("年份 | Year"),
                lambda line: int(line.year) if line.year.isdecimal() else line.year,
                styles.CELL,
            ),
            _Column(self._say("状态 | Status"), self._state, _STATE),
        ]

    def _figures(self, standard: Standard) -> list[_Column]:
        """The headline, then its stages, then any grade. They are blank on another standard's rows."""
        outline = standard.outline
        style = styles.CELL | styles.figures(outline.headline)
        band = f"{outline.headline.unit} · {self._say(standard.title)}"

        def of(value: Callable[[Line], float | None], line: Line) -> float | None:
            return value(line) if line.standard == standard.id and line.headline is not None else None

        def stage(index: int, line: Line) -> float:
            return line.stages[index]

        headline = partial(of, lambda line: line.headline)
        found = [_Column(self._say(outline.headline.label), headline, style | {"bold": True}, band)]
        found += [
            _Column(self._say(part.column.label), partial(of, partial(stage, index)), style, band)
            for index, part in enumerate(standard.extension(Deliverables).stages)
        ]
        if outline.grade is not None:
            found.append(
                _Column(self._say(outline.grade.label), partial(of, lambda line: line.grade), styles.CELL, band)
            )
        return found

    def _sheet(
        self, name: str, title: str, note: str, columns: Sequence[_Column], lines: Sequence[Line], top: int = _HEADINGS
    ) -> Any:
        sheet = self._book.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_row(0, 26)
        sheet.write_string(0, 0, title, self._format(styles.TITLE))
        sheet.write_string(1, 0, note, self._format(styles.NOTE))
        sheet.set_row(top, 42)
        heights = [1] * len(lines)
        for index, column in enumerate(columns):
            if column.band:
                starts = index == 0 or columns[index - 1].band != column.band
                edge = {"left": 2, "left_color": "#FFFFFF"} if starts else {}
                sheet.write(top - 1, index, column.band * starts, self._format(styles.BAND | edge))
            sheet.write_string(top, index, column.heading, self._format(styles.HEADING))
            values = [column.value(line) for line in lines]
            widths = [width(value) if isinstance(value, str) else 0 for value in values]
            room = min(max(*widths, 10) + 3, _WIDEST)
            sheet.set_column(index, index, room)
            for row, (line, value) in enumerate(zip(lines, values, strict=True)):
                look = self._format(
                    column.style | (styles.LEVELS[_LEVELS[line.status]] if column.style is _STATE else {})
                )
                if isinstance(value, str) and value:
                    sheet.write_string(top + 1 + row, index, writable(value), look)
                else:
                    sheet.write(top + 1 + row, index, None if value == "" else value, look)
                heights[row] = max(heights[row], -(-widths[row] // (room - 3)))
        for row, height in enumerate(heights, top + 1):
            sheet.set_row(row, min(3 + 15 * height, 200))
        sheet.repeat_rows(top)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&C&P / &N")
        return sheet

    def everything(self) -> None:
        counts = Counter(line.status for line in self._lines)
        tally = self._say("， | , ").join(
            f"{self._say(word)} {counts[state]}" for state, word in STATES.items() if counts[state]
        )
        note = self._say(
            _("{tally}. Values that cfp-xl {version} wrote on {date}. They are not live, and none is verified."),
            tally=tally,
            version=VERSION,
            date=dt.date.today().isoformat(),
        )
        titles = {standard.id: self._say(standard.title) for standard in self.standards}
        printed = [
            *self._about(),
            self._text("标准 | Standard", lambda line: titles.get(line.standard or "", "")),
            _Column(
                self._say("结果 | Result"),
                lambda line: line.headline,
                styles.CELL | styles.decimals(4) | {"bold": True},
            ),
            self._text("单位 | Unit", lambda line: self._units.get(line.standard or "", "")),
            self._text("首个问题 | First problem", lambda line: self._say(line.problem) if line.problem else ""),
        ]
        columns = [
            *printed,
            *(column for standard in self.standards for column in self._figures(standard)[1:]),
            _Column(self._say("错误 | Errors"), lambda line: line.errors, styles.CELL),
            _Column(self._say("未达要求 | Unmet"), lambda line: line.unmet, styles.CELL),
            _Column(self._say("提醒 | Warnings"), lambda line: line.warnings, styles.CELL),
            self._text("因子库 | Factor library", lambda line: line.factors),
            self._text("SHA-256 | SHA-256", lambda line: line.sha256),
        ]
        title = self._say("研究汇总 | Summary of studies")
        sheet = self._sheet(self._say("汇总 | Summary"), title, note, columns, self._lines)
        sheet.autofilter(_HEADINGS, 0, _HEADINGS + len(self._lines), len(columns) - 1)
        sheet.print_area(0, 0, _HEADINGS + len(self._lines), len(printed) - 1)
        sheet.freeze_panes(_HEADINGS + 1, 1)

    def skus(self) -> None:
        """A line for each SKU or grade, and for each product that is followed to the gate."""
        lines = [replace(line, skus=[sku]) for line in self._lines for sku in line.skus]
        if not lines:
            return
        whole, style = self._say("全部 | All together"), styles.CELL | styles.decimals(4)

        def beyond(index: int, line: Line) -> float | None:
            return line.skus[0].beyond[index] if line.skus[0].beyond else None

        columns = [
            *self._about(),
            self._text("规格或牌号 | SKU or grade", lambda line: line.skus[0].id or whole),
            self._text("名称 | Name", lambda line: line.skus[0].name),
            _Column(self._say("碳足迹 | Footprint"), lambda line: line.skus[0].footprint, style | {"bold": True}),
            _Column(self._say("到厂门（超出标准） | To the gate (beyond the standard)"), partial(beyond, 0), style),
            _Column(self._say("到废弃（超出标准） | To the grave (beyond the standard)"), partial(beyond, 1), style),
            self._text("单位 | Unit", lambda line: self._units[line.standard or ""]),
            _Column(
                self._say("每声明单位 (kg CO2e) | Per declared unit (kg CO2e)"),
                lambda line: line.skus[0].per_unit,
                style,
            ),
            self._text("声明单位 | Declared unit", lambda line: line.skus[0].unit_name),
        ]
        sheet = self._sheet(self._say("规格 | SKUs"), self._say("各规格和牌号 | SKUs and grades"), "", columns, lines)
        sheet.freeze_panes(_HEADINGS + 1, 1)

    def ranking(self, standard: Standard) -> None:
        """Standards differ in unit and scope, so each has its own."""
        lines = [
            line
            for line in self._lines
            if line.standard == standard.id and line.headline is not None and not line.as_printed
        ]
        lines.sort(key=lambda line: -(line.headline or 0))
        if not lines:
            return
        bars, about, figures = min(len(lines), _MOST_BARS), self._about(), self._figures(standard)
        captions = Counter(map(_caption, lines))

        def label(line: Line) -> str:
            caption = _caption(line)
            return shortened(caption if caption and captions[caption] == 1 else self._name(line))

        height = 170 + 24 * bars
        top = _HEADINGS + height // 20 + 1
        note = _(
            "Highest first, without the studies that have no result or follow the printed errors. "
            "Only like products, boundaries and methods compare."
        )
        columns = [self._text("研究 | Study", label), *figures, about[-1], about[0]]
        name = self._say("对比 {tag} | Compare {tag}", tag=standard.tag)
        sheet = self._sheet(name, self._say(standard.title), self._say(note), columns, lines, top)
        chart = self._book.add_chart({"type": "bar", "subtype": "stacked"})
        for index, stage in enumerate(standard.extension(Deliverables).stages):
            chart.add_series(
                {
                    "name": [name, top, index + 2],
                    "categories": [name, top + 1, 0, top + bars, 0],
                    "values": [name, top + 1, index + 2, top + bars, index + 2],
                    "fill": {"color": _REMOVAL if stage.subtracted else _COLOURS[index % len(_COLOURS)]},
                    "gap": 50,
                }
            )
        some = _("By stage: the highest {bars} of {n} studies")
        font = {"name": styles.FONT["font_name"], "size": 9, "bold": False}
        title = self._say(some if bars < len(lines) else "各阶段 | By stage", bars=bars, n=len(lines))
        chart.set_title({"name": title, "name_font": font | {"size": 11, "bold": True}})
        chart.set_y_axis(
            {"reverse": True, "label_position": "low", "num_font": font, "interval_unit": 1, "crossing": "max"}
        )
        grid = {"visible": True, "line": {"color": styles.LINE}}
        axis = {"name": standard.outline.headline.unit, "name_font": font, "num_font": font, "num_format": "General"}
        chart.set_x_axis(axis | {"major_gridlines": grid})
        chart.set_legend({"position": "bottom", "font": font})
        chart.set_chartarea({"border": {"color": styles.LINE}})
        chart.set_size({"width": 900, "height": height})
        sheet.insert_chart(2, 0, chart, {"object_position": 3, "description": title})


def _caption(line: Line) -> str:
    return " · ".join(filter(None, (line.producer, line.product, line.year)))


def to_bytes(lines: Sequence[Line], registry: Registry, lang: Lang) -> bytes:
    content = io.BytesIO()
    options: dict[str, object] = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with WellFormedWorkbook(content, options) as book:
        book.set_properties({"category": NOT_A_STUDY})
        summary = _Summary(book, lines, registry, lang)
        summary.everything()
        for standard in summary.standards:
            summary.ranking(standard)
        summary.skus()
    return content.getvalue()
