"""A page that needs no other file, no script and no network."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from html import escape

from cfp_xl.locale.text import Lang, Text

_STYLE = """
body { font: 14px/1.5 "Microsoft YaHei", "Segoe UI", sans-serif; color: #1a1a1a; max-width: 70em; margin: 2em auto; padding: 0 1em }
h1, h2, h3 { color: #1F3864; break-after: avoid } h1 { font-size: 1.5em } h2 { font-size: 1.2em; margin-top: 1.8em } h3 { font-size: 1em; margin-top: 1.4em }
table { border-collapse: collapse; width: 100% } thead th { background: #1F3864; color: #fff } tbody th { background: #DDE3F0; width: 16em }
td, th { border: 1px solid #d0d0d0; padding: .25em .6em; vertical-align: top; text-align: left; overflow-wrap: break-word } tr { break-inside: avoid }
.short { white-space: nowrap } .number { text-align: right; white-space: nowrap } .long { overflow-wrap: anywhere }
details, .leaf { margin: .2em 0 .2em .5em; padding-left: .7em } details { border-left: 1px solid #d0d0d0 } summary { cursor: pointer } .leaf { padding-left: 1.8em }
.cell { font-family: Consolas, monospace; color: #0563C1; white-space: nowrap } .aside { color: #595959; font-size: .9em; display: block; margin-left: 1.2em }
.input { background: #FFF9DB } .factor { background: #E7E6E6 } .bad { background: #FFC7CE; padding: .6em } .good { background: #E2EFDA; padding: .6em }
.doubt { background: #FFEB9C; padding: .6em } :target { outline: 2px solid #C55A11 }
@page { margin: 12mm } @media print { body { font-size: 9pt; margin: 0; padding: 0 } * { print-color-adjust: exact } }
"""


class Page:
    """Everything passed in is escaped, but for what `raw` takes."""

    def __init__(self, title: Text, lang: Lang | None) -> None:
        self.lang, self._title, self._body = lang, title, list[str]()
        self.add("h1", title)

    def words(self, words: object, separator: str = " / ") -> str:
        """`separator` is the markup between the two languages."""
        if not isinstance(words, Text):
            return escape(str(words))
        return Text(escape(words.zh), escape(words.en)).say(self.lang, separator)

    def raw(self, markup: str) -> None:
        self._body.append(markup)

    def add(self, tag: str, words: object, look: str = "") -> None:
        self.raw(f'<{tag} class="{look}">{self.words(words, "<br>" if tag == "p" else " / ")}</{tag}>')

    def facts(self, facts: Mapping[str, object]) -> None:
        rows = (
            f'<tr><th>{self.words(Text.of(label))}</th><td class="long">{self.words(fact, "<br>")}</td></tr>'
            for label, fact in facts.items()
            if fact != ""
        )
        self.raw("<table>" + "\n".join(rows) + "</table>")

    def table(self, title: Text, columns: Mapping[str, str], rows: Iterable[Iterable[object]]) -> None:
        """`columns` gives each heading its cells' look. A table without rows is left out, with its title."""
        head = "".join(f"<th>{self.words(Text.of(heading), '<br>')}</th>" for heading in columns)
        body = [
            "".join(
                f'<td class="{look}">{self.words(cell, "<br>")}</td>'
                for look, cell in zip(columns.values(), row, strict=True)
            )
            for row in rows
        ]
        if body:
            self.add("h3", title)
            self.raw(
                f"<table><thead><tr>{head}</tr></thead>" + "\n".join(f"<tr>{one}</tr>" for one in body) + "</table>"
            )

    def to_bytes(self) -> bytes:
        head = (
            f'<!DOCTYPE html>\n<html lang="{self.lang or "zh"}"><head><meta '
            f'charset="utf-8"><title>{self.words(self._title)}</title><style>{_STYLE}</style></head><body>'
        )
        return "\n".join((head, *self._body, "</body></html>\n")).encode("utf-8", "replace")
