"""A set of factor tables with its version, and the folder of YAML files that holds one."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from cfp_xl.io import yaml_text
from cfp_xl.io.errors import UnusableError
from cfp_xl.library.tables import FactorData, parse
from cfp_xl.locale.text import _
from cfp_xl.model.factor_table import FactorTable

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the folder inside the package, and a checkout beside it.
INSTALLED = _PACKAGE / "factors" if (_PACKAGE / "factors").is_dir() else _PACKAGE.parent / "factors"


@dataclass(frozen=True)
class Factors:
    version: str
    tables: Mapping[FactorTable, FactorData]

    def edited(self) -> Iterator[tuple[FactorTable, list[str]]]:
        """The names of the rows that are not the library's, where this copy claims to be the installed version."""
        for table, data in self.tables.items() if self.version == installed_version() else ():
            if names := [str(row["name"]) for row in data.rows if row != installed(table).find(str(row["name"]))]:
                yield table, names


def load(tables: Iterable[FactorTable], folder: Path | None = None) -> Factors:
    """The tables as a folder has them, or as the installed library does."""
    if folder is None:
        return Factors(installed_version(), {table: installed(table) for table in tables})
    return Factors(_edition(folder), {table: _edited_table(table, folder) for table in tables})


@cache
def installed(table: FactorTable) -> FactorData:
    return _table(table, INSTALLED)


@cache
def installed_version() -> str:
    return _version(INSTALLED)


def _edition(folder: Path) -> str:
    """An edited copy that still bears the installed version is told apart by a digest of its content."""
    version = _version(folder)
    if version != installed_version() or (digest := _digest(folder)) == _digest(INSTALLED):
        return version
    return f"{version}+{digest}"


def _digest(folder: Path) -> str:
    documents = {
        path.name: yaml_text.load(folder / path.name)
        for path in INSTALLED.glob("*.yaml")
        if (folder / path.name).exists()
    }
    return hashlib.sha256(json.dumps(documents, sort_keys=True).encode()).hexdigest()[:8]


def _table(table: FactorTable, folder: Path) -> FactorData:
    path = folder / f"{table.id}.yaml"
    return parse(table, yaml_text.load(path), path)


def _edited_table(table: FactorTable, folder: Path) -> FactorData:
    """The formulas take each figure in the library's unit, so a copy may not restate it in another."""
    data, ours = _table(table, folder), installed(table)
    stated = [("unit", data.about["unit"], ours.about["unit"])]
    stated += [
        (f"{row['name']}: unit", str(row["unit"]), str(own["unit"]))
        for row in data.rows
        if row.get("unit") and (own := ours.find(str(row["name"]))) and own["unit"]
    ]
    for key, unit, wanted in stated:
        if unit.split() != wanted.split():
            message = _(
                "Factor table {path}: {key} is “{unit}”, and the formulas take “{wanted}”. "
                "Convert the figures, and put the unit back."
            )
            raise UnusableError(
                "bad_factors", message, path=folder / f"{table.id}.yaml", key=key, unit=unit, wanted=wanted
            )
    return data


def _version(folder: Path) -> str:
    path = folder / "library.yaml"
    if not isinstance(version := yaml_text.load(path).get("version"), str):
        raise UnusableError("bad_factors", _("{path} has no version."), path=path)
    return version
