"""A check's number as a status in words: the formulas that look it up on the Messages sheet, and their values."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model.columns import LEVELS, UNEXPLAINED, Check, Input, Level
from cfp_xl.model.formula import literal
from cfp_xl.model.rows import UNEXPLAINED_MESSAGE
from cfp_xl.model.standard import Standard
from cfp_xl.workbook import names
from cfp_xl.workbook.cell_xml import Value


@dataclass(frozen=True)
class Rule:
    number: int
    level: Level
    code: str
    at: Input | None
    text: Text

    @staticmethod
    def of(check: Check) -> Rule:
        at, text = check.at, check.message
        if at is not None:
            label = (
                at.label
                if check.subject is None
                else Text.of("{table}·{of} | {table}, {of}", table=at.table.title, of=at.label)
            )
            text = Text.of("{label}：{text} | {label}: {text}", label=label, text=text)
        return Rule(check.number, check.level, check.code, at, text)


@cache
def rules_of(standard: Standard) -> dict[float, Rule]:
    unexplained = Rule(UNEXPLAINED, Level.WAITING, "no_result", None, UNEXPLAINED_MESSAGE)
    return {
        rule.number: rule
        for rule in sorted((unexplained, *map(Rule.of, standard.common.scope.checks)), key=lambda rule: rule.number)
    }


@dataclass(frozen=True)
class Statuses:
    """`problem` is a reference to a check's number, and `number` its value."""

    standard: Standard
    lang: Lang

    def name(self, column: str) -> str:
        return names.of_standard(self.standard, f"messages.{column}")

    def look_up(self, column: str, problem: str) -> str:
        return f"INDEX({self.name(column)},MATCH({problem},{self.name('number')},0))"

    def formula(self, problem: str, place: str = '" · "') -> str:
        """`place` stands between the level's word and the message."""
        ok = literal(LEVELS[Level.OK][self.lang])
        return f"IF({problem}=0,{ok},{self.look_up('level', problem)}&{place}&{self.look_up('text', problem)})"

    def value(self, number: Value, place: str = " · ") -> str:
        if number == 0:
            return LEVELS[Level.OK][self.lang]
        rule = self.rule(number)
        return LEVELS[rule.level][self.lang] + place + rule.text[self.lang]

    def rule(self, number: Value) -> Rule:
        return rules_of(self.standard)[number if isinstance(number, float) else UNEXPLAINED]

    @staticmethod
    def known(problem: str) -> str:
        """A verdict's number, which is an error value while the figures that it tests are withheld."""
        return f"IF(ISNUMBER({problem}),{problem},{UNEXPLAINED})"
