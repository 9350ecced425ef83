"""The words that ledgers use, from the YAML files of this folder."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from pathlib import Path

import yaml

from cfp_xl.ledger.cells.text import CACHED, pattern


@cache
def _sections() -> dict[str, dict[str, str]]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    files = (yaml.load(path.read_text(encoding="utf-8"), loader) for path in Path(__file__).parent.glob("*.yaml"))
    return {name: section for file in files for name, section in file.items()}


@cache
def texts(section: str) -> dict[str, str]:
    """A section's values, each on one line and with its parts put in."""
    parts = {name: text.replace("\n", "") for name, text in _sections()["parts"].items()}
    return {
        key: re.sub(r"\$\{(\w+)}", lambda found: parts[found[1]], text.replace("\n", ""))
        for key, text in _sections()[section].items()
    }


@cache
def patterns(section: str) -> dict[str, re.Pattern[str]]:
    return {key: pattern(text) for key, text in texts(section).items()}


@lru_cache(CACHED)
def classify(section: str, text: str) -> str | None:
    """The first key of a section whose words fit the whole text."""
    return next((key for key, words in patterns(section).items() if words.fullmatch(text)), None)


def found_in(section: str, text: str) -> list[str]:
    """Each key of a section whose words are anywhere in the text."""
    return [key for key, words in patterns(section).items() if words.search(text)]
