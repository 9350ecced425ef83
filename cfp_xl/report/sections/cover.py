"""A document's cover, and the status that it and every page show."""

from __future__ import annotations

import datetime as dt

from cfp_xl.locale.text import Text
from cfp_xl.report.blocks import Block, Paragraph, Words
from cfp_xl.report.report import fields
from cfp_xl.report.sections import scope
from cfp_xl.report.subject import Field, Subject

_DRAFT = Text.of("草稿 DRAFT · 未经核查 | DRAFT · not verified")
_READY = Text.of("未经核查 | Not verified")
WRITTEN_ON = Text.of("生成日期 | Written on")


def status(*, is_draft: bool) -> Text:
    return _DRAFT if is_draft else _READY


def mark(subject: Subject) -> str:
    comparing = subject.say(" · 仅供对照 |  · for comparison only") * bool(subject.as_printed)
    return subject.say(status(is_draft=subject.is_draft)) + comparing


def placeholders(subject: Subject, title: str, mark: str) -> dict[str, str]:
    """What an organisation's own cover and headers may ask for."""
    named = {"title": title, "status": mark, "date": dt.date.today().isoformat()}
    return named | {column.id: subject.given(column) for column in subject.standard.study.inputs}


def blocks(subject: Subject) -> list[Block]:
    lines: list[Field | tuple[str | Text, Words]] = [*subject.deliverables.cover]
    lines += [scope.dates(subject), (WRITTEN_ON, dt.date.today().isoformat())]
    return [fields(subject, lines), Paragraph(scope.basis(subject), "Note")]
