"""What the import may ask or warn of, and the answers in each drop-down, as questions.yaml declares them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from cfp_xl.io.errors import UnusableError
from cfp_xl.ledger import vocabulary
from cfp_xl.locale import catalogue
from cfp_xl.locale.text import SEPARATOR, Text
from cfp_xl.model.columns import Level

WARNING, OPEN, QUERY = Level.WARNING, Level.DRAFT, Level.ERROR
# Stands in a change for what the user types.
DETAIL = "\0"
# A value, and its path in the mapping file.
Change = tuple[tuple[str, ...], str]
_LEVELS = {"warning": WARNING, "open": OPEN, "query": QUERY}
_DECLARED = vocabulary.load(Path(__file__).with_suffix(".yaml"))


class Option(NamedTuple):
    """One line of a drop-down. A `typed` one also takes what is typed in place of a choice."""

    label: Text
    changes: tuple[Change, ...]
    typed: bool


@dataclass(frozen=True, eq=False)
class Question:
    """questions.yaml explains the fields. `values` fill the templates."""

    code: str
    wording: Text
    level: Level = WARNING
    answers: Sequence[Mapping[str, str]] = ()
    once: str | None = None
    topic: str = ""
    saved_role: str | None = None
    values: Mapping[str, Any] = field(default_factory=dict)

    def about(self, **values: object) -> Question:
        return replace(self, values={**self.values, **values})

    def because(self, cause: Question) -> Question:
        """With these answers, in the other's words."""
        return replace(self, code=cause.code, wording=cause.wording, values=cause.values)

    def options(self, fields: Mapping[str, Any]) -> Iterator[Option]:
        for answer in self.answers:
            choices = fields[answer["each"]] if "each" in answer else [""]
            for choice in choices if vocabulary.holds(answer.get("if", ""), [*filter(fields.get, fields)]) else ():
                own = {**fields, "choice": choice, "label": choices[choice] if isinstance(choices, dict) else choice}
                label = Text.of(_text(answer["label"]), **own)
                yield Option(label, tuple(_changes(answer, own)), label.en.endswith("…") and "typed" not in answer)


def _changes(answer: Mapping[str, str], fields: Mapping[str, Any]) -> Iterator[Change]:
    for path, value in answer.items():
        if place := _DECLARED["places"].get(path.partition("/")[0]):
            steps = re.sub("^[^/]+", place, path).replace("…", DETAIL).split("/")
            for other in fields["others"] if "{other}" in steps else [""]:
                where = tuple(step.format(**fields, other=other) for step in steps)
                yield where, value.replace("…", DETAIL).format(**fields)


def _text(text: str) -> Text:
    return Text.of(text) if SEPARATOR in text else Text(catalogue.chinese().get(text, text), text)


def _answers(listed: Any) -> list[Mapping[str, str]]:
    if isinstance(listed, list):
        return [answer for part in listed for answer in _answers(part)]
    return _answers(_DECLARED["answers"][listed]) if isinstance(listed, str) else [listed]


def _question(code: str = "", text: str = "", level: str = "query", answers: Any = None, **more: Any) -> Question:
    listed = answers or ("of_a_cell" if level == "query" else [])
    return Question(code, _text(text), _LEVELS[level], _answers(listed), **more)


def refusal(id: str, path: Path, **values: object) -> UnusableError:
    return UnusableError((declared := _DECLARED["refusals"][id])["code"], _text(declared["text"]), path=path, **values)


def beside(module: str) -> dict[str, Question]:
    """A standard's own questions, which may use the shared answers too."""
    return {id: _question(**fields) for id, fields in vocabulary.load(Path(module).with_name("questions.yaml")).items()}


QUESTIONS = {id: _question(**fields) for id, fields in _DECLARED["questions"].items()}
KINDS, REASONS = ({id: _text(text) for id, text in _DECLARED[name].items()} for name in ("kinds", "reasons"))
