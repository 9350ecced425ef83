"""Names for new files, and the files that a command wrote under such a name."""

from __future__ import annotations

import glob
from itertools import count
from pathlib import Path


def free_name(stem: Path, suffix: str, first: int = 1) -> Path:
    """The first name that is not taken, numbered as Windows would number it."""
    stems = (stem if number == 1 else stem.with_name(f"{stem.name} ({number})") for number in count(first))
    paths = ((candidate, candidate.with_name(candidate.name + suffix)) for candidate in stems)
    return next(path for candidate, path in paths if not (path.exists() or companions(candidate)))


def companions(stem: Path) -> list[Path]:
    """The files named `STEM-…`, which `import` writes beside its output."""
    return sorted(stem.parent.glob(f"{glob.escape(stem.name)}-*"))
