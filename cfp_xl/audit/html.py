"""Render the HTML pages in `templates/`. A page needs no other file, no script and no network."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from cfp_xl.locale.text import Lang, Text


def _in_languages(lang: Lang | None, words: object) -> list[str]:
    """A `Text` in the reader's language, or in both where that is not known. Anything else as it prints."""
    if not isinstance(words, Text):
        return [str(words)]
    return [words[lang]] if lang else list(dict.fromkeys((words.zh, words.en)))


def render(template: str, lang: Lang | None, **values: object) -> bytes:
    """Every value is escaped. A template shows a `Text` through the macros of `macros.html`."""
    # Imported here, so that a command that writes no page does not wait for it.
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates"), encoding="utf-8"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["in_languages"] = partial(_in_languages, lang)
    environment.globals["label"] = Text.of
    return environment.get_template(template).render(lang=lang or "zh", **values).encode("utf-8", "replace")
