"""The error for a call or a file that cannot be used. What is wrong *in* a study is a finding instead."""

from __future__ import annotations

from cfp_xl.locale.text import Text


class UnusableError(ValueError):
    def __init__(self, code: str, message: str | Text, /, **values: object) -> None:
        self.code = code
        self.text = Text.of(message, **values)
        super().__init__(str(self.text))

    def __reduce__(self) -> tuple[type[UnusableError], tuple[str, Text]]:
        return UnusableError, (self.code, self.text)
