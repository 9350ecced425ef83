"""Build a report block by block. Its methods take `"中文 | English"`, and a user's text only ever as a value."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed
from cfp_xl.report.blocks import BLUE, Block, Boundary, Chart, Fields, Grid, Heading, Paragraph, Series, Strong, Words
from cfp_xl.report.subject import Field, Subject

_UNRECORDED, _MOST_ITEMS = "未计入任何排放 | Nothing is counted", 16
_NUMERALS = "一二三四五六七八九十"


class Report:
    """`most_rows` shortens long tables of activity data, since the record of activity data has them all."""

    def __init__(self, subject: Subject, most_rows: int | None = None) -> None:
        self.subject, self.analysis, self.most_rows = subject, subject.analysis, most_rows
        self.blocks: list[Block] = []
        self._chapters = self._sections = self._annexes = 0

    def chapter(self, title: str | Text) -> None:
        self._chapters, self._sections = self._chapters + 1, 0
        number = Text(f"{_NUMERALS[self._chapters - 1]}、", f"{self._chapters}  ")
        self.blocks.append(Heading(1, self.subject.say(number) + self.subject.say(title)))

    def section(self, title: str | Text) -> None:
        self._sections += 1
        self.blocks.append(Heading(2, f"{self._chapters}.{self._sections}  {self.subject.say(title)}"))

    def annex(self, title: str | Text) -> None:
        self._annexes += 1
        text = self.subject.say("附件 {n}  {title} | Annex {n}  {title}", n=self._annexes, title=Text.of(title))
        self.blocks.append(Heading(1, text, new_page=self._annexes == 1))

    def heading(self, title: str | Text, level: int = 3, /, **values: object) -> None:
        self.blocks.append(Heading(level, self.subject.say(title, **values)))

    def say(self, text: str | Text, style: str = "BodyText", /, **values: object) -> None:
        self.paragraph(self.subject.sentence(text, **values), style)

    def paragraph(self, words: Words, style: str = "BodyText") -> None:
        """Words that are in the report's language already."""
        self.blocks.append(Paragraph(words, style))

    def bullet(self, text: str | Text, /, **values: object) -> None:
        self.say(text, "ListBullet", **values)

    def stated(self, field: Field) -> None:
        """A text of the Study sheet, a paragraph to a line."""
        text = self.subject.given(field)
        lines = [line for line in text.splitlines() if line.strip()] or [self.subject.stated(field)]
        self.blocks += map(Paragraph, lines)

    def statement(self, field: Field | None, *, needed: bool = True) -> None:
        """As `stated`, under its label. `field` is None where this standard does not ask for the text."""
        subject = self.subject
        if field is not None and (needed or subject.given(field)):
            label = subject.say("{label}： | {label}: ", label=subject.field(field).label)
            self.paragraph([Strong(label), subject.stated(field)])

    def fields(self, *lines: Field | tuple[str | Text, Words]) -> None:
        """Each line is one of the study's own fields, or a label with its value."""
        self.blocks.append(fields(self.subject, lines))

    def keep_together(self) -> None:
        """Puts the next block on one page with the paragraphs and fields before it."""
        for index in reversed(range(len(self.blocks))):
            block = self.blocks[index]
            if not isinstance(block, Paragraph | Fields):
                return
            self.blocks[index] = replace(block, stays=True)

    def table(
        self,
        caption: str | Text,
        headings: Sequence[str | Text],
        rows: Iterable[Sequence[Words]],
        align: str,
        *,
        totals: Sequence[int] = (),
        groups: Sequence[int] = (),
        note: Words = "",
    ) -> None:
        """A table without rows is left out. `totals` may count from the end."""
        say, listed = self.subject.say, list(rows)
        if listed:
            bold = [row % len(listed) for row in totals]
            self.blocks.append(
                Grid(say(caption), [say(heading) for heading in headings], listed, align, bold, groups, note)
            )

    def chart(
        self, caption: str | Text, like: Computed, bars: Iterable[tuple[Text, float]], *, upright: bool = False
    ) -> None:
        """The bars have the unit and the digits of `like`."""
        say = self.subject.say
        digits = self.subject.digits(like)
        if named := [(say(label), value) for label, value in bars]:
            labels, values = zip(*named, strict=True)
            self.blocks.append(
                Chart(say(caption), like.unit, labels, [Series(like.unit, values, BLUE)], digits, upright)
            )

    def boundary(
        self,
        stages: Sequence[tuple[str | Text, Sequence[str]]],
        outside: str | Text,
        notes: Sequence[tuple[Text, str]] = (),
        joints: str = "",
    ) -> None:
        """Each stage has the study's own items, in the report's language. `notes` are labels with their texts.

        Arrows join the stages, after any other `joints`.
        """
        subject, say = self.subject, self.subject.say

        def listed(items: Sequence[str]) -> Sequence[str]:
            more = say("……共 {n} 项 | … {n} in all", n=len(items))
            return [*items[: _MOST_ITEMS - 1], more] if len(items) > _MOST_ITEMS else items or [say(_UNRECORDED)]

        cut_off = subject.some_of(subject.whole.cells(subject.basics.exclusions.item), _MOST_ITEMS)
        lines = [
            *notes,
            (Text.of("舍去 | Cut off"), cut_off),
            (Text.of("边界以外 | Outside the boundary"), say(outside)),
        ]
        self.blocks.append(
            Boundary(
                say("系统边界 | The system boundary"),
                say(_("System boundary (inside the dashed line)")),
                [(say(name), listed(items)) for name, items in stages],
                [[Strong(say("{label}： | {label}: ", label=label)), text] for label, text in lines if text],
                joints.ljust(len(stages) - 1, "→"),
            )
        )


def fields(subject: Subject, lines: Iterable[Field | tuple[str | Text, Words]]) -> Fields:
    pairs = (line if isinstance(line, tuple) else (subject.field(line).label, subject.stated(line)) for line in lines)
    return Fields([(subject.say(label), value) for label, value in pairs])


def in_unit(label: str | Text, unit: str) -> Text:
    """A column's heading."""
    label = Text.of(label)
    return Text(f"{label.zh}\n({unit})", f"{label.en}\n({unit})") if unit else label
