"""The Departures sheet: where the standard is not followed as printed, and what that does to this study."""

from __future__ import annotations

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level
from cfp_xl.model.expr import DASH, when
from cfp_xl.model.formula import literal
from cfp_xl.model.standard import DEPARTURE_KINDS
from cfp_xl.study.alternatives import Alternatives
from cfp_xl.study.result import Result
from cfp_xl.workbook import names, stamp, styles
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.canvas import Shown

_HEADING = 4
_YES, _NO = Text("是", "yes"), Text("否", "no")


def draw(part: Part) -> None:
    book, canvas, standard = part.book, part.sheets["departures"], part.standard
    others = Alternatives(part.study, Result(standard, part.evaluation, part.study.factors, (), None))
    headline = standard.outline.headline
    canvas.widths(13, 18, 28, 28, 50, 11, 14, 14, 3, 16)
    canvas.title(
        book.both("偏离 | Departures", "  "),
        book.say(
            _(
                "What is impossible is corrected, and what is only doubtful is kept with a warning. "
                "A correction with an id can be turned off on Study."
            )
        ),
    )
    then = stamp.of_study(standard, part.evaluation).value
    canvas.put(1, 9, book.say("写入时的指纹 | Stamp when written"), styles.WORKING_HEADING)
    canvas.put(2, 9, then if isinstance(then, float) else 0.0, styles.WORKING)
    canvas.define(names.of_standard(standard, "departures.stamp"), 2, 9)
    current = stamp.is_current(standard, "$J$3")
    canvas.put(2, 0, book.say("各结果 | The figures"), styles.NOTE)
    canvas.across(2, 1, 7, stamp.freshness(standard, "$J$3", book.lang, isinstance(then, float)), styles.NOTE)
    canvas.written |= {(2, 1), (2, 9)}
    canvas.where(2, 1, 2, 7, f"$B$3={book.quote(stamp.STALE)}", styles.LEVELS[Level.ERROR])
    figures = styles.CELL | styles.figures(headline)

    def written(row: int, column: int, value: float | None, style: styles.Style = figures) -> None:
        """A stale figure gives way to a word."""
        canvas.written.add((row, column))
        if value is None:
            canvas.put(row, column, DASH, style)
        else:
            figure = float(f"{value:.12g}")
            canvas.put(
                row,
                column,
                Shown(f"IF({current},{repr(figure).upper()},{book.quote(stamp.STALE_WORD)})", figure),
                style,
            )

    unit = {"unit": headline.unit}
    heads = (
        "类别 | Kind",
        "位置 | Where",
        "原文 | As printed",
        "所用 | As used",
        "理由 | Why",
        "涉及本研究 | Touches this study",
    )
    book.headings(
        canvas,
        _HEADING,
        (
            *heads,
            Text.of("按原文的结果 | Result as printed\n{unit}", **unit),
            Text.of("更正的影响 | Effect of correcting\n{unit}", **unit),
        ),
    )
    for row, departure in enumerate(standard.departures, _HEADING + 1):
        kind = DEPARTURE_KINDS[departure.kind][book.lang] + (f"\n{departure.switch}" if departure.switch else "")
        texts = (
            kind,
            *(words[book.lang] for words in (departure.where, departure.printed, departure.used, departure.why)),
        )
        for column, words in enumerate(texts):
            canvas.put(row, column, words, styles.SMALL)
        canvas.put(row, 5, part.show(when(departure.touches, _YES, _NO)), styles.CELL | {"align": "center"})
        printed, corrected = others.corrections.get(departure.switch or "", (None, None))
        written(row, 6, printed)
        written(row, 7, None if printed is None or corrected is None else corrected - printed)
        canvas.fit(row, *((words, column, column) for column, words in enumerate(texts)), size=9)
    last = _HEADING + len(standard.departures)
    canvas.where(_HEADING + 1, 0, last, 7, f"$F{_HEADING + 2}={literal(_NO[book.lang])}", {"font_color": "#A6A6A6"})

    row = last + 1
    if standard.common.switches:
        canvas.across(row, 0, 5, book.say("全部按原文 | Wholly as printed"), styles.CELL | {"bold": True})
        written(row, 6, others.as_printed, figures | {"bold": True})
        base = others.base.headline
        written(
            row,
            7,
            None if base is None or others.as_printed is None else base - others.as_printed,
            figures | {"bold": True},
        )
    row += 2
    canvas.put(row, 0, book.both(_("The result under other choices of method"), "  "), styles.SECTION)
    row += 1
    canvas.across(row, 0, 1, book.both("方法 | Method"), styles.HEADING)
    book.headings(canvas, row, ("选项 | Option", Text.of("结果 | Result\n{unit}", **unit), "说明 | Remark"), 2)
    for row, other in enumerate(others.methods, row + 1):  # noqa: B020
        result, grade = other.result, standard.outline.grade
        rating = None if grade is None else result.figure(grade)
        remarks = [book.say("写入时所选 | chosen when written")] * other.chosen + (
            [] if rating is None else [book.say("{n} 级 | grade {n}", n=int(rating))]
        )
        if result.headline is None and others.base.headline is not None:
            remarks.append(
                book.say(
                    "缺少输入：{field} | lacks an input: {field}",
                    field=result.problems[0].label or result.problems[0].code,
                )
            )
        style = styles.CELL | {"font_size": 9, "bold": other.chosen}
        canvas.across(row, 0, 1, other.choice.input.label[book.lang], style)
        canvas.put(row, 2, other.option.label[book.lang], style)
        written(row, 3, result.headline, figures | {"bold": other.chosen})
        canvas.written.add((row, 4))
        canvas.put(row, 4, "; ".join(remarks), style | {"indent": 1})
    canvas.sheet.print_area(0, 0, row, 7)
    canvas.one_page_wide(landscape=True, pages_tall=1)
    canvas.lock()
