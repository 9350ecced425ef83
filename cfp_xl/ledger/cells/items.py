"""What kind of thing an item is, and its name in the factor library."""

import re
from collections.abc import Collection
from functools import cache, lru_cache
from typing import Any

from cfp_xl.io import yaml_text
from cfp_xl.ledger import questions, vocabulary
from cfp_xl.ledger.cells.contents import GRADE, PURE
from cfp_xl.ledger.cells.numbers import FORMS
from cfp_xl.ledger.cells.text import halves
from cfp_xl.ledger.cells.units import SHARE, Unit, unit
from cfp_xl.ledger.vocabulary import CACHED, pattern
from cfp_xl.library import folder
from cfp_xl.model import keys

FERTILISERS = ("synthetic", "organic", "fertiliser")
ENERGIES = ("electricity", "fuel")
ROLES = ("feedstock", "auxiliary", "product", "coproduct", "waste")
OUTPUTS = ("product", "coproduct", "waste")
KINDS = (*questions.KINDS, "ignore")
_GIVEN_BY_CATEGORY = (*ROLES, "packaging", "pesticide", "raw", "ingredient")
MAINS = "电力"
WORDS = vocabulary.patterns("item")

_TOKEN, _LONGEST_KNOWN = re.compile(r"[a-z\d]+|[^\W\x00-\x7f]+|[?×]"), 120
_FIGURES, _SIZE = WORDS["strength"], WORDS["size"]


@cache
def library() -> dict[str, tuple[str, str]]:
    """The library's name and the kind of every item that it lists, by each of its spellings."""
    found: dict[str, tuple[str, str]] = {}
    for file, kind in vocabulary.texts("library").items():
        rows: Any = yaml_text.load(folder.INSTALLED / f"{file}.yaml")["rows"]
        spelled = ((text, row) for row in rows for text in (row["name"], row["en"], *(row.get("aliases") or ())))
        found = {text: (row["name"], kind) for text, row in spelled} | found
    return found


@cache
def _by_key() -> dict[str, tuple[str, str]]:
    return {keys.NAME(text): item for text, item in library().items()}


def _find(name: str, kind: str | None = None) -> tuple[str, str] | None:
    found = _by_key().get(keys.NAME(name))
    return found if found and kind in (None, found[1]) else None


@lru_cache(CACHED)
def unbooked(name: str) -> str:
    """The item in 丙烯消耗量 or 购尿素."""
    return WORDS["booked"].sub("", name).strip() or name


@lru_cache(CACHED)
def stem(name: str) -> str:
    """A name without its brackets, its grade or strength, and its form."""
    bare = " ".join(_FIGURES.sub(" ", GRADE.sub(" ", WORDS["asides"].sub(" ", name[:200]))).split())
    bare = WORDS["brand"].sub("", WORDS["as_nutrient"].sub("", unbooked(bare)))
    return WORDS["forms"].sub("", unbooked(_SIZE.sub("", bare).strip())).strip() or name


@lru_cache(CACHED)
def listed(name: str) -> tuple[str, str] | None:
    """Its name in the library, and its kind."""
    if found := _find(name) or _find(stem(name)):
        return found
    if (both := [listed(half) for half in halves(name)]) and both[0] == both[1]:
        return both[0]
    # A trade name, with its active ingredient in brackets.
    ingredients = [_find(stem(inside), "pesticide") for inside in re.findall(r"\(([^()]*)\)", name)]
    return next(filter(None, ingredients), None) or _find(WORDS["of_a_chemical"].sub("", stem(name)), "chemical")


@lru_cache(CACHED)
def fertiliser_within(name: str) -> str | None:
    """The library's fertiliser that a trade name such as 缓释尿素 ends in."""
    bare = stem(name)
    starts = (at for at in range(1, len(bare) - 1) if not bare[at - 1].isascii() or bare[at - 1] == " ")
    return next((found[0] for at in starts if (found := _find(bare[at:], "synthetic"))), None)


@lru_cache(CACHED)
def kind_by_name(name: str) -> str | None:
    if found := listed(name):
        return found[1]
    bare = stem(name)
    if WORDS["organic"].search(bare) and not bare.endswith(("剂", "硅")):
        return "fertiliser" if WORDS["mixed"].search(bare) else "organic"
    if WORDS["compound"].search(bare) or WORDS["straight_n"].search(bare) or fertiliser_within(name):
        return "synthetic"
    return vocabulary.classify("names", bare)


@lru_cache(CACHED)
def kind_by_category(category: str) -> str | None:
    spellings = [re.sub("类$", "", unnumbered(text)) for text in (category, stem(category))]
    return next(filter(None, (vocabulary.classify("categories", text) for text in spellings)), None)


def unnumbered(title: str) -> str:
    return re.sub(r"^\(?[一二三四五六七八九十\d]+[、.) ]+", "", title)


@lru_cache(CACHED)
def kind_of(name: str, category: str) -> str | None:
    """The name is the more exact, unless the category gives a plant's material its role."""
    named, grouped = kind_by_name(name), kind_by_category(category)
    # A category may have been filled down from another kind of item.
    is_plain = listed(name) or stem(name).endswith(("肥", "膜"))
    if named in ("flared", "steam", "electricity") or (is_plain and named and grouped in ("packaging", "pesticide")):
        return named
    if grouped in _GIVEN_BY_CATEGORY or (named == "fertiliser" and grouped in FERTILISERS):
        return grouped
    if {named, grouped} == {"organic", "synthetic"} and not listed(name):
        return "fertiliser"
    return named or grouped


@lru_cache(CACHED)
def without_unit(name: str) -> tuple[str, Unit | None]:
    """The name and the unit in 尿素(kg) or Diesel, L."""
    asides = ((text, unit(text.lstrip("/,"))) for text in WORDS["may_be_a_unit"].findall(name))
    text, found = next(((text, own) for text, own in asides if own and own.measure != SHARE), ("", None))
    return name.replace(text, "").strip(), found


def is_utility(name: str) -> bool:
    return kind_by_name(name) in (*ENERGIES, "steam", "water", "gas")


def is_aside(text: str) -> bool:
    """Whether what stands in a heading's brackets describes the item, and is no unit."""
    return bool(GRADE.search(text) or _FIGURES.search(text) or PURE.search(text) or text in ("实物", "实物量"))


@lru_cache(CACHED)
def fuel_within(name: str) -> str:
    """The fuel in 92号汽油 or 农机用柴油, but not in 生物柴油."""
    named = {found.lower() for found in WORDS["common_fuel"].findall(name[:200])}
    is_plain = len(named) == 1 and not WORDS["other_fuel"].search(name) and not listed(name)
    bare = named.pop() if is_plain else pattern(r"^.{0,4}[用炉]").sub("", stem(name)).strip()
    return found[0] if (found := listed(bare)) else name


@cache
def _harmless_words(of_items: bool) -> frozenset[str]:
    lists = (text for id, text in vocabulary.texts("harmless").items() if of_items or id != "items")
    return frozenset(word for text in (*lists, *library()) for word in _TOKEN.findall(text.lower()))


def is_known(text: str, names: Collection[str] = (), *, of_items: bool = True) -> bool:
    """Whether a text is made only of harmless words, listed items, contents, sizes, dates and `names`.

    Some words, such as 废 or a bare percentage, are harmless only in the description of an item.
    """
    text, remarks = text.lower(), vocabulary.patterns("remark")
    if len(text) > _LONGEST_KNOWN:
        return False
    figures = (GRADE, _FIGURES, FORMS["pack_size"]) if of_items else (GRADE, FORMS["pack_size"])
    for words in (remarks["waived"], *figures, remarks["measure"], remarks["reference"]):
        text = words.sub(" ", text)
    text = " ".join(word for word in re.split(r"[ ,;:、()]", text) if word not in names)
    known = _harmless_words(of_items)
    for token in _TOKEN.findall(text):
        # Chinese has no spaces, so every way of cutting it into words is tried.
        ends = [0]
        for end in (len(token),) if token.isascii() else range(1, len(token) + 1):
            if any(token[start:end] in known or token[start:end] in names for start in ends):
                ends.append(end)
        if ends[-1] < len(token):
            return False
    return True


def is_plain(name: str) -> bool:
    """Whether a name has only known words, in its brackets too."""
    texts = (stem(name), *re.findall(r"\(([^()]*)\)", name))
    return _find(name) is not None or all(is_known(text) or unit(text) or _SIZE.fullmatch(text) for text in texts)


@lru_cache(CACHED)
def family(name: str) -> str | None:
    """What an item shares with its parts, or None for a name that is not known."""
    words = vocabulary.patterns("row")
    if WORDS["resin"].search(name := words["for_each_tonne"].sub("", words["of_which"].sub("", name))):
        return "product"
    kind = kind_by_name(name) if name else None
    return found[0] if kind in ("chemical", "fuel", "synthetic", "pesticide") and (found := listed(name)) else kind
