"""Whether the chosen file on disk is still what the user sees in their spreadsheet, and what the last job read."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from cfp_xl.desktop import documents
from cfp_xl.desktop.documents import Use
from cfp_xl.locale.text import Text, _

_USES = {
    Use.UNSAVED: _("This file is open elsewhere with unsaved changes. Save it first: a job reads the saved file."),
    Use.OPEN: _("This file is open elsewhere. Save any changes first: a job reads the saved file."),
}
_CHANGED = _("The file has been saved since, so what is below is out of date. Check it again.")
_GONE = _("The file has been moved or deleted. Choose it again.")


@dataclass(frozen=True)
class FileState:
    """`saved` is the time of the last change, or None if there is no such file."""

    path: Path
    saved: float | None
    use: Use

    @staticmethod
    def of(path: Path) -> FileState:
        """This may wait for Excel or for a network drive, so call it in a thread."""
        saved = None
        with suppress(OSError):
            saved = path.stat().st_mtime
        return FileState(path, saved, documents.use_of(path))

    def notices(self, as_read: FileState | None) -> list[Text]:
        if self.saved is None:
            return [_GONE]
        is_stale = as_read is not None and as_read.path == self.path and as_read.saved not in (None, self.saved)
        return [_CHANGED] * is_stale + ([_USES[self.use]] if self.use in _USES else [])
