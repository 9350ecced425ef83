"""The file behind a document."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from pathlib import Path

from cfp_xl.io import files


@dataclass(frozen=True)
class Source:
    """The file that a study was read from."""

    name: str
    sha256: str

    @staticmethod
    def of(path: Path) -> Source:
        return Source(path.name, hashlib.sha256(files.read_bytes(path)).hexdigest())
