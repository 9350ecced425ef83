"""A layout as data: every cell and name that cfp-xl puts in a workbook, each placed by a defined name.

A released layout is frozen in a file that ships for ever. A workbook is held to its own layout, so the writer is free
to change.
"""

from __future__ import annotations

import gzip
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Literal, NamedTuple

from cfp_xl.locale.text import Lang
from cfp_xl.workbook import names


def slot(what: str) -> str:
    """A gap in a formula that is filled for each file.

    `line` is a line's number in a listing and `above` the row above it, `figure` is a written figure,
    `column NAME` and `row NAME` say where a name points, and `end TABLE` is the last row that belongs to a table.
    """
    return f"⟦{what}⟧"


class LayoutCell(NamedTuple):
    """It stands `down` and `right` of the `first`, the `last` or `each` row of the name `anchor`.

    A `kind` says how it is checked:
      free: it may hold anything          example: a number that the user may change
      label: it stands beside a field     result: it is withheld while there are errors
      folded: its column is collapsed     stamped: its text starts with a sum, which may be off by a little
      written KEY: Python worked it out (see `written.py`)
    """

    anchor: str
    at: Literal["first", "each", "last"]
    down: int
    right: int
    formula: str | None
    value: float | str | None
    kind: str = ""


class LayoutName(NamedTuple):
    """Where a name stands in a blank workbook. With an `anchor` it must keep its distance from that name."""

    sheet: str
    column: int
    first: int
    last: int
    anchor: str | None = None


class LayoutTable(NamedTuple):
    """Its columns' ids. In an Excel Table, `excel` is its name. Without one, an empty closing row ends it."""

    inputs: Sequence[str]
    computed: Sequence[str]
    excel: str | None = None


@dataclass(frozen=True, eq=False)
class Layout:
    """Tables and forms go by the stem of their columns' names, such as `af.fertiliser`."""

    number: int
    tables: Mapping[str, LayoutTable]
    # The ids of each form's fields.
    forms: Mapping[str, Sequence[str]]
    cells: Sequence[LayoutCell]
    names: Mapping[str, LayoutName]
    # The role of each sheet that holds no table, by the name of its first cell.
    roles: Mapping[str, str]
    # Each check's number in this layout, by its stable id.
    checks: Mapping[str, int]
    # A digest of each VBA module.
    macros: Mapping[str, str]
    # The wording and the formulas of the written cells.
    words: Mapping[str, str]
    # The first of the rows of Start that hold the buttons, and their number.
    button_rows: Sequence[int]
    # The listings on Results that have a line for each row of a table, with that table's stem.
    row_listings: Mapping[str, str]
    # The only spellings that the formulas know of each column of choices, by its name.
    choices: Mapping[str, Sequence[str]]
    # The conditional formats and the charts, as `page.py` gives them.
    rules: Sequence[str] = ()
    charts: Sequence[Sequence[Any]] = ()

    @cached_property
    def has_excel_tables(self) -> bool:
        return any(table.excel for table in self.tables.values())

    def inputs(self, stem: str) -> Sequence[str]:
        """Of a table or a form. There are none for one that is newer than the layout."""
        return self.tables[stem].inputs if stem in self.tables else self.forms.get(stem, ())

    def listings(self, stem: str) -> list[str]:
        return [name for name, listed in self.row_listings.items() if listed == stem]

    def to_bytes(self) -> bytes:
        data = {field.name: getattr(self, field.name) for field in fields(self)}
        text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
        return gzip.compress(text.encode("utf-8"), mtime=0)


def path_of(folder: Path, ids: Sequence[str], number: int, python: bool, lang: Lang) -> Path:
    """In its standard's package, or for a workbook of several standards beside their packages."""
    name = f"{names.PYTHON if python else names.NATIVE}.{lang}.json.gz"
    if len(ids) == 1:
        return folder / ids[0] / "layouts" / str(number) / name
    return folder / "layouts" / str(number) / f"{'+'.join(ids)}.{name}"


@cache
def read(path: Path) -> Layout:
    data: dict[str, Any] = json.loads(gzip.decompress(path.read_bytes()))
    data["tables"] = {stem: LayoutTable(*table) for stem, table in data["tables"].items()}
    data["cells"] = [LayoutCell(*cell) for cell in data["cells"]]
    data["names"] = {name: LayoutName(*place) for name, place in data["names"].items()}
    return Layout(**data)
