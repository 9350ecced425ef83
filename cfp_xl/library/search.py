"""Find the rows of factor tables that a word names, in either language."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum

from cfp_xl.library.tables import FactorData, FactorRow, words
from cfp_xl.model import keys

# Columns that say what a row is for. The background library has both.
_FITS, _KIND = "fits", "kind"
# A name may end in the code of its region, as in "丙烯 · TW".
_REGION = re.compile(r" · [A-Z]{2}$")
_LETTERS_OR_HANZI = re.compile(r"[a-z0-9]+(?:\.[0-9]+)?|[^\W\x00-\x7f]+")
_SPELLINGS = {"sulf": "sulph", "aluminum": "aluminium", "fertiliz": "fertilis", "stabiliz": "stabilis"}

# What people search for, and the word under which the library has it.
_SEE_ALSO = {"蒸汽": "热力", "steam": "热力", "电力": "电网", "用电": "电网", "electricity": "grid"}


class Closeness(IntEnum):
    SAME_NAME = 0
    PART_OF_NAME = 1
    SAME_GROUP = 2


@dataclass(frozen=True)
class Hit:
    data: FactorData
    row: FactorRow
    closeness: Closeness


def search(query: str, tables: Iterable[FactorData], translations: Iterable[tuple[str, str]] = ()) -> list[Hit]:
    """The closest rows first. `translations` pairs each kind of row, as its table has it, with its Chinese."""
    if not (terms := _terms(query)):
        return []
    chinese = dict(translations)
    queries = [terms, *([_terms(other)] if (other := _SEE_ALSO.get("".join(terms))) else [])]
    hits = [hit for data in tables for hit in _hits(queries, data, chinese)]
    return sorted(hits, key=lambda hit: hit.closeness)


def _hits(queries: list[list[str]], data: FactorData, chinese: dict[str, str]) -> Iterator[Hit]:
    def matches(test: Callable[[list[str], str], bool], *texts: str) -> bool:
        return any(test(terms, text) for terms in queries for text in texts)

    # "B8", "extra_freight" or a word of the title lists a whole table.
    title, number = words(data.about["title"]), data.about["table"].removeprefix("none")
    is_table = matches(_same, data.table.id, number, f"表{number}") or matches(_holds, title.zh, title.en)
    for row in data.rows:
        names = [*data.spellings(row), *str(row.get(_FITS) or "").split(keys.BAR)]
        kind = str(row.get(_KIND) or "")
        if matches(_same, *names, *(_REGION.sub("", name) for name in names[:2])):
            yield Hit(data, row, Closeness.SAME_NAME)
        elif matches(_holds, *names):
            yield Hit(data, row, Closeness.PART_OF_NAME)
        elif is_table or matches(_holds, kind, chinese.get(kind, "")):
            yield Hit(data, row, Closeness.SAME_GROUP)


def _terms(text: str) -> list[str]:
    """Its words, without case, width or punctuation."""
    plain = unicodedata.normalize("NFKC", text).casefold()
    for american, british in _SPELLINGS.items():
        plain = plain.replace(american, british)
    return _LETTERS_OR_HANZI.findall(plain)


def _same(terms: list[str], name: str) -> bool:
    return "".join(terms) == "".join(_terms(name))


def _holds(terms: list[str], name: str) -> bool:
    """Chinese may be anywhere in a name. English must start a word, or "rice" would find "price"."""
    parts = _terms(name)
    return all(any(_starts(part, term) if term.isascii() else term in part for part in parts) for term in terms)


def _starts(word: str, term: str) -> bool:
    """A short term such as PE is an abbreviation, and must be the whole word."""
    return word.startswith(term.removesuffix("s")) if len(term) > 3 else word in (term, f"{term}s")
