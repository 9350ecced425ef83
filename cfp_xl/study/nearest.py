"""Suggest known names for a misspelt one."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from difflib import SequenceMatcher

_MOST, _LONGEST = 3, 60
# One wrong character in two is a typo in Chinese, where an alphabet needs more in common.
_SIMILAR, _SIMILAR_IN_LETTERS = 0.5, 0.7


def fold(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).casefold().split())


def nearest(typed: str, known: Iterable[str]) -> list[str]:
    """The likeliest first. One that differs only in case, width or spaces is the only suggestion."""
    word = fold(typed[:_LONGEST])
    matcher, least = SequenceMatcher(b=word, autojunk=False), _SIMILAR_IN_LETTERS if word.isascii() else _SIMILAR
    scores: dict[str, float] = {}
    for name in known if word else ():
        matcher.set_seq1(other := fold(name[:_LONGEST]))
        if other == word or (word.isdecimal() and other.lstrip("0") == word.lstrip("0")):
            return [name]
        if min(len(word), len(other)) > 1 + word.isascii() and (word in other or other in word):
            scores[name] = max(matcher.ratio(), least)
        elif len(word) == len(other) == 2 and not any(map(str.__eq__, word, other)) and word != other[::-1]:
            # 蒸汽 is no slip for 汽油.
            continue
        elif matcher.real_quick_ratio() >= least and matcher.quick_ratio() >= least:
            scores[name] = matcher.ratio()
    return sorted((name for name in scores if scores[name] >= least), key=lambda name: -scores[name])[:_MOST]
