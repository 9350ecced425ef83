"""The words that ledgers use, and the rules for their columns, from the YAML files of this folder."""

import re
from collections.abc import Collection
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml

# How many distinct cells each reader remembers.
CACHED = 2**16


def load(path: Path) -> Any:
    """A file of the package's own, with every value as text."""
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


SECTIONS = {name: section for path in Path(__file__).parent.glob("*.yaml") for name, section in load(path).items()}
# The roles of columns that are treated alike.
GROUPS = {name: tuple(roles.split()) for name, roles in SECTIONS["groups"].items()}


@lru_cache(1024)
def pattern(source: str) -> re.Pattern[str]:
    return re.compile(source, re.IGNORECASE | re.ASCII)


def _expanded(text: str) -> str:
    return re.sub(r"\$\{(\w+)}", lambda name: _expanded(SECTIONS["parts"][name[1]]), text.replace("\n", ""))


@cache
def texts(section: str) -> dict[str, str]:
    """A section's values, each on one line and with its parts put in."""
    return {id: _expanded(text) for id, text in SECTIONS[section].items()}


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


def holds(condition: str, facts: Collection[str]) -> bool:
    """`a|b c -d` holds where there is a or b, and c, and no d."""
    terms = ((term.lstrip("-").split("|"), term.startswith("-")) for term in condition.split())
    return all(any(fact in facts for fact in named) != is_denied for named, is_denied in terms)
