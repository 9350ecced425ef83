"""Text in both languages.

A sentence is written `_("In English.")`, with its Chinese in the catalogue. A short label may be `"中文 | English"`.
"""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from cfp_xl.locale import catalogue

Lang = Literal["zh", "en"]
LANGS: tuple[Lang, Lang] = ("zh", "en")
SEPARATOR = " | "


@dataclass(frozen=True)
class Text:
    zh: str
    en: str

    @staticmethod
    def of(pair: str | Text, /, **values: object) -> Text:
        """Split a pair, then fill its `{fields}`, so that a user's text is never split or read as a field."""
        if isinstance(pair, str):
            zh, separator, en = pair.partition(SEPARATOR)
            if not separator:
                raise ValueError(f"no English beside {pair!r}")
            pair = Text(zh, en)
        if not values:
            return pair
        zh, en = (
            pair[lang].format(**{key: v[lang] if isinstance(v, Text) else v for key, v in values.items()})
            for lang in LANGS
        )
        return Text(zh, en)

    def __getitem__(self, lang: Lang) -> str:
        return self.zh if lang == "zh" else self.en

    def __str__(self) -> str:
        return self.both("zh", SEPARATOR)

    def both(self, first: Lang, separator: str = "\n") -> str:
        if self.zh == self.en:
            return self.zh
        return self[first] + separator + self[other(first)]

    def say(self, lang: Lang | None, separator: str = SEPARATOR) -> str:
        """In one language, or in both where the reader's is not known."""
        return self[lang] if lang else self.both("zh", separator)


def _(english: str, /, **values: object) -> Text:
    """A message from the catalogue, with any `{fields}` filled in."""
    return Text.of(Text(catalogue.chinese().get(english) or english, english), **values)


def other(lang: Lang) -> Lang:
    return "en" if lang == "zh" else "zh"


@lru_cache(8192)
def width(text: str) -> int:
    """The columns that a line takes, where a Chinese character takes two."""
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)
