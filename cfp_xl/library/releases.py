"""The library of each release, kept in the package so that an older study can be checked against its own factors."""

from __future__ import annotations

import gzip
import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import cache
from pathlib import Path
from typing import Any

from cfp_xl.io import yaml_text

FOLDER = Path(__file__).resolve().with_name("released")
_SUFFIX = ".json.gz"


@dataclass(frozen=True)
class Release:
    """`files` has each YAML file's content by its name. `frozen` has the ids of each standard's tables."""

    files: Mapping[str, Any]
    frozen: Mapping[str, Sequence[str]]

    def document(self, table_id: str) -> Any:
        return self.files.get(f"{table_id}.yaml")

    def had(self, table_id: str, standard_id: str | None) -> bool:
        """Whether its studies of that standard had the table, or without a standard, whether its folder had."""
        if standard_id is not None and standard_id in self.frozen:
            return table_id in self.frozen[standard_id]
        return self.document(table_id) is not None


@cache
def versions() -> list[str]:
    """Oldest first."""
    found = (path.name.removesuffix(_SUFFIX) for path in FOLDER.glob(f"*{_SUFFIX}"))
    return sorted(found, key=lambda version: [int(part) for part in version.split(".")])


@cache
def read(version: str) -> Release:
    return Release(**json.loads(gzip.decompress((FOLDER / f"{version}{_SUFFIX}").read_bytes())))


def write(library: Path, frozen: Mapping[str, Sequence[str]]) -> None:
    """Keep a folder of factors as a release. A version that is already kept is never replaced."""
    files = {path.name: yaml_text.load(path) for path in library.glob("*.yaml")}
    content = json.dumps(asdict(Release(files, frozen)), ensure_ascii=False, sort_keys=True).encode("utf-8")
    path = FOLDER / f"{files['library.yaml']['version']}{_SUFFIX}"
    if not path.exists():
        path.write_bytes(gzip.compress(content, mtime=0))
    elif gzip.decompress(path.read_bytes()) != content:
        raise ValueError(f"{path.name} is released with other content: raise the version in library.yaml")
