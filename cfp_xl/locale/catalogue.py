"""The Chinese of each English sentence, from the gettext catalogue that `python -m tools.messages` keeps."""

from __future__ import annotations

import json
import re
from functools import cache
from pathlib import Path

PATH = Path(__file__).parent / "zh" / "LC_MESSAGES" / "messages.po"
_STRING = r'((?:"[^\n]*"\n)+)'
_ENTRY = re.compile(rf"^msgid {_STRING}msgstr {_STRING}", re.MULTILINE)


def _unquoted(lines: str) -> str:
    text = lines[1:-2].replace('"\n"', "")
    return json.loads(f'"{text}"') if "\\" in text else text


@cache
def chinese() -> dict[str, str]:
    """Read without Babel, whose import alone would slow every command."""
    entries = _ENTRY.findall(PATH.read_text(encoding="utf-8") + "\n")
    return {_unquoted(english): _unquoted(translation) for english, translation in entries}
