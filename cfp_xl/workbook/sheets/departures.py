"""The Departures sheet: where the standard is not followed as printed, and what that does to this study."""

from __future__ import annotations

from cfp_xl.locale.text import Text, _
from cfp_xl.model.expr import DASH, when
from cfp_xl.model.formula import literal
from cfp_xl.model.standard import DEPARTURE_KINDS
from cfp_xl.workbook import stamp, styles
from cfp_xl.workbook.book import Part
from cfp_xl.workbook.sheets.written_cells import WrittenCells

_HEADING = 4
_YES, _NO = Text("是", "yes"), Text("否", "no")


def draw(part: Part) -> None:
    book, canvas, standard = part.book, part.sheets["departures"], part.standard
    written, headline = WrittenCells(part), standard.outline.headline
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
    written.draw_guard(canvas)
    canvas.put(2, 0, book.say("各结果 | The figures"), styles.NOTE)
    canvas.across(2, 1, 7, written.banner(), styles.NOTE)
    figures = styles.CELL | styles.for_reading(headline)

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
        for column, key in ((6, "printed"), (7, "effect")):
            if departure.switch:
                written.put(canvas, row, column, f"{key} {departure.switch}", figures)
            else:
                canvas.put(row, column, DASH, figures)
        canvas.fit(row, *((words, column, column) for column, words in enumerate(texts)), size=9)
    last = _HEADING + len(standard.departures)
    canvas.where(_HEADING + 1, 0, last, 7, f"$F{_HEADING + 2}={literal(_NO[book.lang])}", {"font_color": "#A6A6A6"})

    row = last + 1
    if standard.common.switches:
        canvas.across(row, 0, 5, book.say("全部按原文 | Wholly as printed"), styles.CELL | {"bold": True})
        written.put(canvas, row, 6, "printed", figures | {"bold": True})
        written.put(canvas, row, 7, "effect", figures | {"bold": True})
    row += 2
    canvas.put(row, 0, book.both(_("The result under other choices of method"), "  "), styles.SECTION)
    row += 1
    canvas.across(row, 0, 1, book.both("方法 | Method"), styles.HEADING)
    book.headings(canvas, row, ("选项 | Option", Text.of("结果 | Result\n{unit}", **unit), "说明 | Remark"), 2)
    style = styles.CELL | {"font_size": 9}
    for choice in standard.alternatives:
        for option in choice.input.options:
            row += 1
            canvas.across(row, 0, 1, choice.input.label[book.lang], style)
            canvas.put(row, 2, option.label[book.lang], style)
            written.put(canvas, row, 3, f"result {choice.input.id} {option.id}", figures)
            written.put(canvas, row, 4, f"remark {choice.input.id} {option.id}", style | {"indent": 1})
    canvas.where(_HEADING + 1, 3, row, 7, f"D{_HEADING + 2}={book.quote(stamp.STALE_WORD)}", {"font_color": "#A6A6A6"})
    canvas.sheet.print_area(0, 0, row, 7)
    canvas.one_page_wide(landscape=True, pages_tall=1)
