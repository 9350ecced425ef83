"""A page that needs no other file, no script and no network."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

from cfp_xl.text import Lang, Text

_STYLE = """
body { font: 14px/1.5 "Microsoft YaHei", "Segoe UI", sans-serif; color: #1a1a1a; max-width: 70em; margin: 2em auto; padding: 0 1em }
h1, h2 { color: #1F3864 } h1 { font-size: 1.5em } h2 { font-size: 1.15em; margin-top: 1.6em }
table { border-collapse: collapse; width: 100% } th { background: #1F3864; color: #fff; text-align: left }
td, th { border: 1px solid #d0d0d0; padding: .25em .6em; vertical-align: top; overflow-wrap: anywhere }
details, .leaf { margin: .15em 0 .15em 1.2em } details { border-left: 1px solid #d0d0d0; padding-left: .4em } summary { cursor: pointer }
.cell { font-family: Consolas, monospace; color: #0563C1 } .aside { color: #595959; font-size: .9em; display: block; margin-left: 1.2em }
.input { background: #FFF9DB } .factor { background: #F2F2F2 } .bad { background: #FFC7CE; padding: .6em } .good { background: #E2EFDA; padding: .6em }
:target { outline: 2px solid #C55A11 }
"""


class Page:
    """Everything passed in is escaped, but for what `raw` takes."""

    def __init__(self, title: Text, lang: Lang | None) -> None:
        self.lang, self._title, self._body = lang, title, list[str]()
        self.add("h1", title)

    def words(self, words: object) -> str:
        return escape(words.say(self.lang, " / ") if isinstance(words, Text) else str(words))

    def raw(self, markup: str) -> None:
        self._body.append(markup)

    def add(self, tag: str, words: object, look: str = "") -> None:
        self.raw(f'<{tag} class="{look}">{self.words(words)}</{tag}>')

    def table(self, headings: Iterable[str], rows: Iterable[Iterable[object]]) -> None:
        head = "".join(f"<th>{self.words(Text.of(heading))}</th>" for heading in headings)
        body = ("".join(f"<td>{self.words(cell)}</td>" for cell in row) for row in rows)
        self.raw("<table>" + "\n".join(f"<tr>{cells}</tr>" for cells in (head, *body) if cells) + "</table>")

    def to_bytes(self) -> bytes:
        head = f'<!DOCTYPE html>\n<html lang="{self.lang or "zh"}"><head><meta charset="utf-8"><title>{self.words(self._title)}</title><style>{_STYLE}</style></head><body>'
        return "\n".join((head, *self._body, "</body></html>\n")).encode("utf-8", "replace")
