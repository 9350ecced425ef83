"""What a label says is in a fertiliser or a pesticide."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from cfp_xl.ledger.cells.contents import DRY, ELEMENTAL, FORMS, GRADE, LABELLED, LABELS, NUTRIENTS
from cfp_xl.ledger.cells.text import Raw, tidy
from cfp_xl.ledger.cells.units import rounded
from cfp_xl.ledger.questions import QUESTIONS, Question
from cfp_xl.ledger.vocabulary import CACHED
from cfp_xl.model.cells import CellError

# Figures between colons that add up to less, such as 2:1:1, are the nutrients' ratio and not their shares.
_LEAST_GRADE = 0.2
# The mass of P2O5 for each of P, and of K2O for each of K.
_OXIDES = {"p2o5": 141.945 / 61.948, "k2o": 94.196 / 78.197}
_WHICH_BASIS, _UNCLEAR = QUESTIONS["element_or_oxide"], QUESTIONS["unclear_content"]


class Label(NamedTuple):
    """Fractions of the product as applied. `unnamed` is a percentage that does not say of what."""

    nutrients: dict[str, float]
    unnamed: float | None = None


def _fraction(number: str, whole: float = 100) -> float:
    return rounded(float(number.replace(",", ".")) / whole)


def as_oxide(nutrient: str, share: float) -> float:
    return rounded(share * _OXIDES.get(nutrient, 1))


@lru_cache(CACHED)
def label(raw: Raw) -> Label | Question:
    if isinstance(raw, CellError):
        return QUESTIONS["error_value"]
    text = FORMS["lettered"].sub(r"\1-\2-\3", FORMS["carbon_ratio"].sub(" ", tidy(raw)[:200]))
    read = _label(FORMS["element"].sub(lambda found: "p2o5 " if found[1] or found[2] else "k2o ", text))
    if isinstance(read, Question) or not ELEMENTAL.search(text):
        return _WHICH_BASIS if FORMS["element"].search(text) and isinstance(read, Label) else read
    oxides = {id: as_oxide(id, share) for id, share in read.nutrients.items()}
    is_sure = oxides and sum(oxides.values()) <= 1 and not FORMS["oxide"].search(text)
    return Label(oxides) if is_sure else _WHICH_BASIS


def _label(text: str) -> Label | Question:
    text = re.sub("[、 *]", "-", text) if FORMS["listed"].fullmatch(text) else text
    if found := FORMS["as_date"].fullmatch(text):
        return QUESTIONS["grade_as_date"].about(was=f" ({'-'.join(found.groups())})" if found[1] else "")
    if grades := set(GRADE.findall(text)):
        shares = dict(zip(NUTRIENTS, map(_fraction, grades.pop()), strict=True))
        rest, whole = _named(GRADE.sub(" ", text)), rounded(sum(shares.values()))
        is_ratio = whole < _LEAST_GRADE and FORMS["ratio"].search(text) and "%" not in text
        if grades or is_ratio or not rest.get("total", 0) <= whole <= 1:
            return _UNCLEAR
        return as_applied(shares, rest.get("moisture")) if DRY.search(text) else Label(shares)
    named = _named(text)
    shares = {id: named[id] for id in NUTRIENTS if id in named}
    if FORMS["range"].search(text) or sum(shares.values()) > 1 or any(share < 0 for share in named.values()):
        return _UNCLEAR
    if shares:
        return as_applied(shares, named.get("moisture")) if DRY.search(text) else Label(shares)
    bare = FORMS["percent"].findall(LABELLED.sub(" ", text))
    return Label({}, _fraction(bare[0]) if len(bare) == 1 and not DRY.search(text) else named.get("total"))


def _named(text: str) -> dict[str, float]:
    """A share that is given twice, and differently, is negative."""
    found = [(name.lower(), _fraction(number)) for number, name in FORMS["label_last"].findall(text)]
    for labelled in LABELLED.finditer(FORMS["label_last"].sub(" ", text)):
        id = next(id for id in LABELS if labelled[id])
        share = _fraction(labelled["number"], 100 if labelled["sign"] in ("%", "") else 1000)
        # N 0.46 is a fraction to some and a percentage to others.
        found.append((id, share if labelled["sign"] or share == 0 or share > 0.01 else -1))
    named: dict[str, float] = {}
    for id, share in found:
        named[id] = share if id == "other" or named.get(id, share) == share else -1
    return named


def as_applied(shares: dict[str, float], moisture: float | None) -> Label | Question:
    """From shares of the dry matter."""
    if moisture is None or not 0 <= moisture < 1:
        return QUESTIONS["no_moisture"]
    return Label({id: rounded(share * (1 - moisture)) for id, share in shares.items()})


@lru_cache(CACHED)
def strength(raw: Raw) -> tuple[float, str] | None:
    """A pesticide's kg of active ingredient in a kg or a litre, and whether that is `mass` or `volume`."""
    text = tidy(raw)[:200]
    grams, percentages = FORMS["per_litre"].findall(text), FORMS["percent"].findall(text)
    found = [(_fraction(number, 1000), "volume" if per.lower() in ("升", "l") else "mass") for number, per in grams]
    found = found or [(_fraction(number), "volume" if "w/v" in text.lower() else "mass") for number in percentages]
    return found[0] if len(found) == 1 and 0 < found[0][0] <= 1 and not FORMS["range"].search(text) else None
