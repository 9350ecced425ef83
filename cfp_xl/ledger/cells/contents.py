"""The words by which a cell states a content."""

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.vocabulary import pattern

NUTRIENTS = {"n": "N", "p2o5": "P2O5", "k2o": "K2O"}
FORMS, LABELS, _WORDS = vocabulary.patterns("content"), vocabulary.texts("nutrients"), vocabulary.patterns("item")
GRADE, PURE, DRY, ELEMENTAL = FORMS["grade"], _WORDS["pure"], _WORDS["dry"], _WORDS["elemental"]
_ANY_LABEL = "|".join(f"(?P<{id}>{words})" for id, words in LABELS.items())
LABELLED = pattern(f"(?:{_ANY_LABEL}){FORMS['after_a_label'].pattern}")


def has_nutrients(text: str) -> bool:
    return bool(GRADE.search(text)) or any(found[id] for found in LABELLED.finditer(text) for id in NUTRIENTS)


def without_contents(text: str) -> str:
    return DRY.sub(" ", LABELLED.sub(" ", FORMS["label_last"].sub(" ", text)))
