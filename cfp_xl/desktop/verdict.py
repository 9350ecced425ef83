"""What one of the doctor's checks found."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from cfp_xl.locale.text import Lang, Text

State = Literal["ok", "warning", "failed", "skipped"]
STATES: dict[State, Text] = {
    "ok": Text("正常", "ok"),
    "warning": Text("注意", "warning"),
    "failed": Text("失败", "failed"),
    "skipped": Text("未查", "skipped"),
}


@dataclass(frozen=True)
class Verdict:
    check: str
    state: State
    found: Text
    cure: Text | None = None

    def as_json(self, lang: Lang | None) -> dict[str, str | None]:
        cure = None if self.cure is None else self.cure.say(lang)
        return {"check": self.check, "state": self.state, "message": self.found.say(lang), "cure": cure}


def ok(check: str, found: str | Text, /, **values: object) -> Verdict:
    return Verdict(check, "ok", Text.of(found, **values))


def skipped(check: str, found: str | Text, /, **values: object) -> Verdict:
    return Verdict(check, "skipped", Text.of(found, **values))


def warning(check: str, found: str | Text, cure: str | Text, /, **values: object) -> Verdict:
    return Verdict(check, "warning", Text.of(found, **values), Text.of(cure, **values))


def failed(check: str, found: str | Text, cure: str | Text, /, **values: object) -> Verdict:
    return Verdict(check, "failed", Text.of(found, **values), Text.of(cure, **values))
