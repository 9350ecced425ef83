"""One thing that is wrong or doubtful in a study or its file, with its place."""

from __future__ import annotations

from dataclasses import dataclass

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model.columns import Level

_LONGEST_QUOTE = 40


@dataclass(frozen=True)
class Finding:
    """`row` counts a table's filled rows from 1. `typed` is what the cell holds."""

    level: Level
    code: str
    table: str | None
    row: int | None
    column: str | None
    cell: str | None
    text: Text
    typed: str | None = None
    label: Text | None = None
    # The stable id of the check that found it.
    check: str | None = None
    # Whether it doubts a figure or a balance, and the user's answer if there is one.
    is_doubt: bool = False
    justification: str | None = None

    @staticmethod
    def unplaced(level: Level, code: str, text: Text) -> Finding:
        """One that concerns no table or cell."""
        return Finding(level, code, None, None, None, None, text)

    @property
    def severity(self) -> str:
        return "error" if self.level >= Level.ERROR else "warning"

    @property
    def place(self) -> Text:
        path = (
            f"{self.table or ''}{'' if self.row is None else f'[{self.row}]'}{f'.{self.column}' if self.column else ''}"
        )
        where = self.cell or path
        typed = (
            "" if self.typed is None else f" “{self.typed[:_LONGEST_QUOTE]}{'…' * (len(self.typed) > _LONGEST_QUOTE)}”"
        )
        if self.label is None or self.cell is None:
            return Text(where + typed, where + typed)
        return Text.of("{where} {label}{typed} | {where} {label}{typed}", where=where, label=self.label, typed=typed)

    @property
    def message(self) -> Text:
        return (
            Text.of("{place}：{text} | {place}: {text}", place=self.place, text=self.text)
            if self.place.zh
            else self.text
        )

    def as_json(self, lang: Lang | None = None) -> dict[str, object]:
        return {
            "severity": self.severity,
            "code": self.code,
            "table": self.table,
            "row": self.row,
            "column": self.column,
            "cell": self.cell,
            "message": self.message.say(lang),
            "check": self.check,
            "makes_draft": self.level is Level.DRAFT,
            "doubt": self.is_doubt,
            "justification": self.justification,
        }
