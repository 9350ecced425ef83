"""What the window remembers between sessions: its language and the recent files."""

from __future__ import annotations

import json
from contextlib import suppress
from pathlib import Path

from cfp_xl.desktop.language import system_language
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import LANGS, Lang

_MOST_RECENT = 10


class Preferences:
    """A file that is missing, damaged or read-only never stops the window."""

    def __init__(self, path: Path) -> None:
        self._path = path
        stored = self._read()
        self.lang: Lang = next((lang for lang in LANGS if lang == stored.get("lang")), system_language())

    @property
    def recent(self) -> list[Path]:
        """Read afresh, since another window may have added to them."""
        names = self._read().get("recent")
        return [Path(name) for name in names if isinstance(name, str)] if isinstance(names, list) else []

    def set_language(self, lang: Lang) -> None:
        self.lang = lang
        self._write(self._read() | {"lang": lang})

    def remember(self, path: Path) -> None:
        self._set_recent([path, *(other for other in self.recent if other != path)])

    def forget(self, path: Path) -> None:
        self._set_recent([other for other in self.recent if other != path])

    def _set_recent(self, paths: list[Path]) -> None:
        self._write(self._read() | {"recent": [str(path) for path in paths[:_MOST_RECENT]]})

    def _read(self) -> dict[str, object]:
        with suppress(OSError, ValueError):
            if isinstance(stored := json.loads(self._path.read_bytes()), dict):
                return stored
        return {}

    def _write(self, stored: dict[str, object]) -> None:
        with suppress(OSError, UnusableError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
            files.write_bytes(self._path, json.dumps(stored, indent=1).encode("ascii"), force=True)
