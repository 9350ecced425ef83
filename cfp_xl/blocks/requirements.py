"""A standard's `requirements.yaml`: what it asks a person to state, and what it has the workbook check."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from cfp_xl.io import yaml_text
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Culprits, Input
from cfp_xl.model.expr import Expr, is_number
from cfp_xl.model.form import Form
from cfp_xl.model.standard import Requirement

# The statements that only some standards ask for.
_STATEMENTS = {
    "review": "内部审核与培训说明 | Statement on review and training",
    "cut_off_note": "取舍准则说明 | Statement on what is left out",
    "allocation_note": "分配说明 | Statement on allocation",
    "conclusions": "结论与局限性 | Conclusions and limitations",
    "product_rules": "所用的产品种类规则 | Product rules used",
    "declaration": "声明与比较的依据 | Basis of any declaration or comparison",
}
_UNSTATED = _("The standard wants this reported. Fill it in.")


@dataclass(frozen=True)
class Test:
    """`cure` is said at `at` where a "shall" is unmet. Without one, another finding says it already."""

    met: Expr
    cure: str | Text | None = None
    at: Input | None = None
    among: Culprits = ()


class Requirements:
    def __init__(self, path: Path) -> None:
        self._lines = cast(list[dict[str, str]], yaml_text.load(path)["requirements"])
        self._fields: dict[str, Input] = {}

    @staticmethod
    def _binds(line: Mapping[str, str]) -> bool:
        """A "shall", unless its content is guessed from a damaged copy."""
        return line["force"].startswith("S") and "weak" not in line

    def ask(self, study: Form, group: Text, reported: list[Input]) -> None:
        """Add the statements that the study's form lacks. A blank one that binds, or is `reported`, makes a draft."""
        self._fields = {column.id: column for column in study.inputs}
        for id in dict.fromkeys(line["ask"] for line in self._lines if "ask" in line):
            if id not in self._fields:
                self._fields[id] = study.input(id, _STATEMENTS[id], "id", group=group)
        binding = (self._fields[line["ask"]] for line in self._lines if "ask" in line and self._binds(line))
        for column in dict.fromkeys((*reported, *binding)):
            study.draft_if(column.blank, "unstated", _UNSTATED, column)

    @property
    def review(self) -> Input | None:
        return self._fields.get("review")

    @property
    def cut_off_note(self) -> Input | None:
        return self._fields.get("cut_off_note")

    def check(self, totals: Form, headline: Computed, tests: Mapping[str, Test]) -> list[Requirement]:
        flags: dict[str, Computed] = {}
        for id in dict.fromkeys(line["check"] for line in self._lines if "check" in line):
            lines, test = [line for line in self._lines if line.get("check") == id], tests[id]
            flags[id] = totals.working(f"meets_{id}", lines[0]["text"], is_number(headline) & test.met)
            if test.cure is not None and (binding := [line for line in lines if self._binds(line)]):
                cure = Text.of(
                    "{cure}（{clause}） | {cure} (Clause {clause}.)",
                    cure=Text.of(test.cure),
                    clause=binding[0]["clause"],
                )
                totals.draft_if(is_number(headline) & ~flags[id], id, cure, test.at, binding[0]["text"], test.among)
        return [
            Requirement(
                line["id"],
                line["clause"],
                line["force"],
                "weak" in line,
                Text.of(line["text"]),
                flags[line["check"]] if "check" in line else None,
                self._fields[line["ask"]] if "ask" in line else None,
            )
            for line in self._lines
        ]
