"""`python -m tools.messages` brings the gettext catalogue in line with the `_("…")` calls in the source.

It takes the sentences of the import's `questions.yaml` files too.
"""

from __future__ import annotations

import datetime as dt
import io
from collections.abc import Iterator, Mapping
from pathlib import Path

import yaml
from babel.messages import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

from cfp_xl.locale.catalogue import PATH
from cfp_xl.locale.text import SEPARATOR

PACKAGE = Path(__file__).resolve().parent.parent / "cfp_xl"
# Fixed, so that the same messages give the same file.
_DATE = dt.datetime(2026, 1, 1, tzinfo=dt.UTC)


def _sentences(node: object, key: str = "") -> Iterator[str]:
    if isinstance(node, dict | list):
        for own, value in node.items() if isinstance(node, dict) else ((key, value) for value in node):
            yield from _sentences(value, own)
    elif key in ("text", "label") and SEPARATOR not in str(node):
        yield str(node)


def in_source() -> set[str]:
    declared = [yaml.load(path.read_text("utf-8"), yaml.BaseLoader) for path in PACKAGE.rglob("questions.yaml")]
    return {*_sentences(declared), *(str(message[2]) for message in extract_from_dir(PACKAGE, keywords={"_": None}))}


def translations(path: Path = PATH) -> dict[str, str]:
    with path.open("rb") as file:
        return {str(message.id): str(message.string) for message in read_po(file) if message.id}


def to_bytes(chinese: Mapping[str, str]) -> bytes:
    """Sorted, and without line numbers, so that it changes only when a message does."""
    catalogue = Catalog(
        "zh",
        project="cfp-xl",
        header_comment="# The Chinese of every sentence in cfp-xl.",
        creation_date=_DATE,
        revision_date=_DATE,
        last_translator="cfp-xl",
        language_team="zh",
        msgid_bugs_address="cfp-xl",
        fuzzy=False,
    )
    for english in sorted(chinese):
        catalogue.add(english, chinese[english]).flags.clear()
    buffer = io.BytesIO()
    write_po(buffer, catalogue, width=0)
    return buffer.getvalue()


def main() -> None:
    known = translations()
    chinese = {english: known.get(english, "") for english in in_source()}
    PATH.write_bytes(to_bytes(chinese))
    for english in sorted(english for english in chinese if not chinese[english]):
        print(f"Needs its Chinese: {english}")


if __name__ == "__main__":
    main()
