"""Names for new files."""

from __future__ import annotations

import glob
from itertools import count
from pathlib import Path


def free_name(path: Path) -> Path:
    """`path`, or as Windows would number it where that is taken. `import` also writes `STEM-…` beside its output."""
    names = (path if number == 1 else path.with_stem(f"{path.stem} ({number})") for number in count(1))
    return next(name for name in names if not (name.exists() or any(name.parent.glob(f"{glob.escape(name.stem)}-*"))))
