"""A set of factor tables with its version: installed, released earlier, in a user's folder or frozen in a study."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from cfp_xl.io import files, yaml_text
from cfp_xl.io.errors import UnusableError
from cfp_xl.library import releases
from cfp_xl.library.tables import FactorData, check_needed, parse, parse_partial
from cfp_xl.locale.text import _
from cfp_xl.model import keys
from cfp_xl.model.factor_table import FactorTable

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the folder inside the package, and a checkout beside it.
INSTALLED = _PACKAGE / "factors" if (_PACKAGE / "factors").is_dir() else _PACKAGE.parent / "factors"

# Gives a table's content as a factor file holds it, and the file or sheet to name in an error.
TableReader = Callable[[FactorTable], tuple[object, object]]


@dataclass(frozen=True)
class Factors:
    """`originals` are the tables as their source had them, before `complete` added to them."""

    version: str
    tables: Mapping[FactorTable, FactorData]
    originals: Mapping[FactorTable, FactorData] = field(default_factory=dict, compare=False)

    def edited(self) -> Iterator[tuple[FactorTable, list[str]]]:
        """The names of the rows that do not match the library whose version these factors carry."""
        if (library := released(self.version, self.tables)) is None:
            return
        for table, data in self.tables.items():
            expected = library.expected(table, data.rows)
            if names := [str(row["name"]) for row in data.rows if row != expected.find(str(row["name"]))]:
                yield table, names

    def expected(self, table: FactorTable, rows: Iterable[Mapping[str, object]]) -> FactorData:
        """What a copy of one of these tables should hold, given the `rows` that it does hold.

        An older copy is right both with and without the rows that `complete` takes from the installed library.
        """
        filled = ((str(row.get("name")), id) for row in rows for id, cell in row.items() if cell is not None)
        return _with_newer_cells(self.originals.get(table, self.tables[table]), self.version, filled)


def load(tables: Iterable[FactorTable], folder: Path | None = None) -> Factors:
    """The tables as a folder has them, or as the installed library does."""
    if folder is None:
        return Factors(installed_version(), {table: installed(table) for table in tables})
    present = {path.stem for path in folder.glob("*.yaml")}
    factors = complete(_version_with_digest(folder), tables, present, lambda table: _read_file(table, folder))
    for data in factors.tables.values():
        _check_units(data, factors.version, folder)
    return factors


def released(version: str, tables: Iterable[FactorTable]) -> Factors | None:
    """The tables as our library of that version has them, completed. None if the version is not one of ours."""
    if version == installed_version():
        return load(tables)
    if version not in releases.versions():
        return None
    originals = {table: _released_table(table, version) or installed(table) for table in tables}
    return _with_needed_rows(version, originals)


def complete(
    version: str,
    tables: Iterable[FactorTable],
    present: Collection[str],
    read: TableReader,
    standard_id: str | None = None,
) -> Factors:
    """Read `tables` from a study or folder that may be older than they are, and add what it could not have had.

    `present` has the ids of the tables that it holds, and `standard_id` is a study's standard. A table that its
    release had is read even if it is not present, so that `read` reports it. A missing row that its release had is an
    error too: our figure must never stand in for one that a user deleted.
    """
    base, originals = _base_version(version), {}
    for table in tables:
        if table.id in present or base is None or releases.read(base).had(table.id, standard_id):
            originals[table] = parse_partial(table, *read(table))
        else:
            originals[table] = (_released_table(table, base) if version == base else None) or installed(table)
    return _with_needed_rows(version, originals)


def was_frozen(version: str, table_id: str, standard_id: str) -> bool:
    """Whether an older study of this version rightly holds a table, which its standard may no longer read."""
    return (base := _base_version(version)) is not None and releases.read(base).had(table_id, standard_id)


@cache
def installed(table: FactorTable) -> FactorData:
    return parse(table, *_read_file(table, INSTALLED))


@cache
def installed_version() -> str:
    return _version(INSTALLED)


def _base_version(version: str) -> str | None:
    """The earlier release that a library was copied from, or None if it was copied from the installed one.

    An organisation's own version does not say, so it must have only what the first release had.
    """
    named = version.partition("+")[0]
    if named == installed_version():
        return None
    return named if named in releases.versions() else releases.versions()[0]


@cache
def _released_table(table: FactorTable, version: str) -> FactorData | None:
    document = releases.read(version).document(table.id)
    return None if document is None else parse_partial(table, document, f"{table.id} ({version})")


def _with_needed_rows(version: str, originals: Mapping[FactorTable, FactorData]) -> Factors:
    tables = {table: _with_newer_cells(data, version, table.needed) for table, data in originals.items()}
    for data in tables.values():
        check_needed(data)
    return Factors(version, tables, originals)


def _with_newer_cells(data: FactorData, version: str, wanted: Iterable[tuple[str, str | None]]) -> FactorData:
    """Add each wanted row, or figure in a row, that the installed library has gained since the table's release."""
    if (base := _base_version(version)) is None:
        return data
    lacking = [
        (name, column)
        for name, column in wanted
        if (row := data.find(name)) is None or (column and row[column] is None)
    ]
    if not lacking:
        return data
    then, now = _released_table(data.table, base), installed(data.table)
    rows = {row["name"]: dict(row) for row in data.rows}
    for newest in now.rows:
        for name, column in (cell for cell in lacking if now.find(cell[0]) is newest):
            held, old = data.find(name), then.find(name) if then else None
            if held is None and old is None:
                # A spelling that the user gave to a row of their own stays with that row.
                main, english, *aliases = ("" if data.find(text) else text for text in now.spellings(newest))
                names = {"name": main or name, "en": english or name, "aliases": keys.BAR.join(filter(None, aliases))}
                rows.setdefault(names["name"], newest | {id: text or None for id, text in names.items()})
            elif held is not None and column and (old is None or old[column] is None):
                rows[held["name"]][column] = newest[column]
    return replace(data, rows=list(rows.values()))


def _version_with_digest(folder: Path) -> str:
    """An edited copy that still carries one of our versions is told apart by a digest of its content."""
    version = _version(folder)
    if version == installed_version():
        ours = _documents(INSTALLED, ())
    elif version in releases.versions():
        ours = releases.read(version).files
    else:
        return version
    if (theirs := _documents(folder, ours)) == ours:
        return version
    return f"{version}+{hashlib.sha256(json.dumps(theirs, sort_keys=True).encode()).hexdigest()[:8]}"


def _documents(folder: Path, more_names: Iterable[str]) -> Mapping[str, object]:
    """The content of a folder's factor files, without any other YAML that is kept there."""
    names = {*more_names, *(path.name for path in INSTALLED.glob("*.yaml"))}
    return {name: _document(folder / name) for name in sorted(names) if (folder / name).exists()}


def _document(path: Path) -> object:
    """Most files of a user's folder are ours untouched, and those are parsed once."""
    ours = INSTALLED / path.name
    is_ours = path == ours or (ours.exists() and files.read_bytes(path) == ours.read_bytes())
    return _installed_document(ours) if is_ours else yaml_text.load(path)


@cache
def _installed_document(path: Path) -> object:
    return yaml_text.load(path)


def _read_file(table: FactorTable, folder: Path) -> tuple[object, Path]:
    path = folder / f"{table.id}.yaml"
    return _document(path), path


def _check_units(data: FactorData, version: str, folder: Path) -> None:
    """The formulas take each figure in the library's unit, so a copy may not restate it in another."""
    ours, base = installed(data.table), _base_version(version)
    # A table's heading lists more units as it gains rows.
    then = (_released_table(data.table, base) if base else None) or ours
    stated = [] if data.about["unit"] == then.about["unit"] else [("unit", data.about["unit"], ours.about["unit"])]
    stated += [
        (f"{row['name']}: unit", str(row["unit"]), str(our_row["unit"]))
        for row in data.rows
        if row.get("unit") and (our_row := ours.find(str(row["name"]))) and our_row["unit"]
    ]
    for key, unit, wanted in stated:
        if unit.split() != wanted.split():
            message = _(
                "Factor table {path}: {key} is “{unit}”, and the formulas take “{wanted}”. "
                "Convert the figures, and put the unit back."
            )
            path = folder / f"{data.table.id}.yaml"
            raise UnusableError("bad_factors", message, path=path, key=key, unit=unit, wanted=wanted)


def _version(folder: Path) -> str:
    path = folder / "library.yaml"
    if not isinstance(version := yaml_text.load(path).get("version"), str):
        raise UnusableError("bad_factors", _("{path} has no version."), path=path)
    return version
