"""What a command prints: in the language asked for or in both, and in whatever code page the console has."""

from __future__ import annotations

import codecs
import io
import json
import sys
import unicodedata
from collections import defaultdict
from collections.abc import Mapping, Sequence

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import LANGS, Lang, Text, width
from cfp_xl.model.columns import LEVELS, Level
from cfp_xl.study.findings import Finding

_MOST_PLACES = 8
_PLAIN = {
    "−": "-",
    "–": "-",
    "—": "-",
    "′": "'",
    "·": ".",
    "×": "x",
    "“": '"',
    "”": '"',
    "…": "...",
    "≤": "<=",
    "→": "->",
    "│": "|",
    "├": "+",
    "└": "`",
    "─": "-",
}


def _ascii_substitute(error: UnicodeError) -> tuple[str, int]:
    """Code page 936 has no ² or ³."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    plain = _PLAIN.get(character) or unicodedata.normalize("NFKC", character)
    return plain if plain.isascii() else character.encode("ascii", "backslashreplace").decode("ascii"), error.start + 1


codecs.register_error("cfp_xl_plainly", _ascii_substitute)


def _printable(line: str) -> str:
    """A user's text may not move the cursor or recolour the terminal."""
    return (
        line
        if line.isprintable()
        else "".join(" " if unicodedata.category(character) == "Cc" else character for character in line)
    )


class Console:
    def __init__(self, lang: Lang | None, as_json: bool) -> None:
        self.lang, self.as_json = lang, as_json
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="cfp_xl_plainly")

    def words(self, text: str | Text, /, **values: object) -> str:
        """For a table's cell."""
        return Text.of(text, **values).say(self.lang, " ")

    def line(self, text: str = "", *, aside: bool = False) -> None:
        print(_printable(text), file=sys.stderr if aside or self.as_json else sys.stdout)

    def say(self, text: str | Text, /, *, indent: str = "", aside: bool = False, **values: object) -> None:
        whole = Text.of(text, **values)
        for sentence in dict.fromkeys(whole[lang] for lang in ([self.lang] if self.lang else LANGS)):
            self.line(indent + sentence, aside=aside)

    def table(self, rows: Sequence[Sequence[str]], align: str, indent: str = "  ") -> None:
        """`align` has a < or a > for each column."""
        widths = [max(width(row[index]) for row in rows) for index in range(len(align))]
        for row in rows:
            pads = (" " * (room - width(cell)) for cell, room in zip(row, widths, strict=True))
            self.line(
                (
                    indent
                    + "  ".join(
                        cell + pad if side == "<" else pad + cell
                        for cell, pad, side in zip(row, pads, align, strict=True)
                    )
                ).rstrip()
            )

    def json(self, document: object) -> None:
        # Escaped, so that it reads the same in any code page.
        is_unicode = (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
        print(json.dumps(document, ensure_ascii=not is_unicode, indent=1, allow_nan=False))

    def findings(self, findings: Sequence[Finding]) -> None:
        """Findings with the same message stand together. Every error's cell is named."""
        groups: dict[tuple[Level, Text], list[str]] = defaultdict(list)
        for finding in findings:
            groups[finding.level, finding.text].append(finding.place[self.lang or "zh"])
        for (level, text), places in groups.items():
            shown = places if level >= Level.ERROR else places[:_MOST_PLACES]
            more = f" … (+{len(places) - len(shown)})" if len(places) > len(shown) else ""
            self.line(f"[{self.words(LEVELS[level])}] {', '.join(shown)}{more}".rstrip())
            self.say(text, indent="    ")

    def most(self, at_a_prompt: int) -> int:
        """How many lines of a long list to give."""
        return at_a_prompt

    def ask(self, option: str, question: Text, choices: Mapping[str, Text]) -> str | None:
        """The user's choice for an option that was left out. A prompt never asks, so that a script never waits."""
        return None

    def refuse(self, error: UnusableError) -> None:
        self.say(error.text, aside=True)
        if self.as_json:
            self.json({"error": {"code": error.code, "message": error.text.say(self.lang)}})
