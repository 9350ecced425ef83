"""Names for the files that are written, which any file system takes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import count

from cfp_xl.report.subject import Subject

_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x00-\x1f\x7f\ud800-\udfff]+')
# In bytes, so that three of them and the rest fit any file system.
_LONGEST_PIECE = 72


def _safe(piece: str) -> str:
    return _FORBIDDEN.sub("-", piece).encode()[:_LONGEST_PIECE].decode(errors="ignore").strip(" .-")


def file_names(subject: Subject, parts: Sequence[str], ending: str = "") -> list[str]:
    """Number, producer and year, as clause 8.4.3 of the agri-food standard names a record. No two are the same."""
    basics = subject.basics
    named = [_safe(subject.given(field)) for field in (basics.texts.number, basics.producer, basics.year)]
    if not any(named[:2]):
        named[0] = _safe(subject.source.name.rpartition(".")[0])
    return _distinct("_".join(filter(None, (*named, _safe(part), ending))) for part in parts)


def safe_names(ids: Sequence[str]) -> list[str]:
    """Ids as parts of file names. No two are the same."""
    return _distinct(map(_safe, ids))


def _distinct(stems: Iterable[str]) -> list[str]:
    names, taken = [], set[str]()
    for stem in stems:
        name = stem
        repeats = count(2)
        while name.casefold() in taken:
            name = f"{stem} ({next(repeats)})"
        taken.add(name.casefold())
        names.append(name)
    return names
