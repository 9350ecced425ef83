"""A study as YAML, and back."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

import pandas as pd

from cfp_xl.io import yaml_text
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import LARGEST_FILE
from cfp_xl.io.yaml_text import FULL_WIDTH_SIGNS, Inline, Node, plain_key
from cfp_xl.library import folder
from cfp_xl.library.folder import Factors
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell, CellError, as_text
from cfp_xl.model.columns import Input, Level
from cfp_xl.model.registry import Registry
from cfp_xl.model.standard import CORRECTED, PRINTED, SWITCHES, Standard
from cfp_xl.model.tables import Table
from cfp_xl.study import typed
from cfp_xl.study.findings import Finding
from cfp_xl.study.nearest import nearest
from cfp_xl.study.study import Study, Unplaced, frame_of

# How a cell's error value is written, so that the text "#N/A" stays text.
_ERROR = "error"


def read(path: Path, registry: Registry) -> Study:
    return from_document(yaml_text.load(path), path, registry)


def from_document(document: Mapping[str, Node], place: object, registry: Registry) -> Study:
    named = _with_known_keys(document, ("standard",)).get("standard")
    standard = registry.find(plain_key(named) if isinstance(named, str) else named)
    reader = _Reader(standard, place)
    tables = {table.id: table for table in standard.tables}
    known = ("standard", "study", "factors", *tables)
    document = _with_known_keys(document, known)
    data: dict[Table, pd.DataFrame] = {standard.study: frame_of([reader.settings(document.get("study"))])}
    data |= {table: frame_of(reader.rows(table, document.get(id))) for id, table in tables.items()}
    for key in document:
        if key not in known and document[key] not in (None, []):
            reader.refuse(key, document[key], known)
    frozen = document.get("factors") is not None
    factors = _frozen_factors(standard, document["factors"], place) if frozen else folder.load(standard.factor_tables)
    return Study(standard, data, factors, frozen, remarks=reader.remarks, unplaced=reader.unplaced)


def _with_known_keys(mapping: Mapping[str, Node], known: Collection[str]) -> dict[str, Node]:
    """With each key as it is known, whatever its case and width. A second spelling of one stays as it is, unknown."""
    found = dict(mapping)
    for key in [key for key in mapping if key not in known]:
        if (plain := plain_key(key)) in known and plain not in found:
            found[plain] = found.pop(key)
    return found


class _Reader:
    def __init__(self, standard: Standard, place: object) -> None:
        self._standard, self._place = standard, place
        self._columns = {table: {column.id: column for column in table.inputs} for table in standard.input_tables}
        self.remarks: list[Finding] = []
        self.unplaced: list[Unplaced] = []

    def settings(self, node: Node) -> dict[str, Cell]:
        form, switches = self._standard.study, self._standard.common.switches
        if not isinstance(node, dict | None):
            raise self._wrong_shape(form, _("must be a mapping, as in {year: 2025, …}"))
        fields = _with_known_keys(node or {}, (SWITCHES,))
        listed = fields.pop(SWITCHES, None)
        cells = self._cells(form, fields, None)
        by_key = {plain_key(switch): choice for switch, choice in switches.items()}
        for id in listed if isinstance(listed, list) else [] if listed is None else [listed]:
            if isinstance(id, str) and plain_key(id) in by_key:
                cells[by_key[plain_key(id)].input.id] = PRINTED
                continue
            message = _("“{id}” is not a correction of this standard. Choose from: {known}.")
            text = Text.of(message, id=id, known=", ".join(switches) or "—")
            self.remarks.append(Finding(Level.ERROR, "unknown_choice", form.id, None, SWITCHES, None, text))
            self.unplaced.append(Unplaced(f"{form.id}.{SWITCHES}: {_inline(id)}"))
        return cells

    def rows(self, table: Table, node: Node) -> list[dict[str, Cell]]:
        if node in (None, {}):
            return []
        if not isinstance(node, list) or not all(isinstance(row, dict | None) for row in node):
            raise self._wrong_shape(table, _("must be a list, with each row as “- {column: value, …}”"))
        rows: list[dict[str, Cell]] = []
        for row in node:
            before = len(self.unplaced)
            cells = self._cells(table, row, len(rows)) if isinstance(row, dict) else {}
            if cells or len(self.unplaced) > before:
                rows.append(cells)
        return rows

    def _cells(self, table: Table, row: dict[str, Node], number: int | None) -> dict[str, Cell]:
        columns = self._columns[table]
        cells: dict[str, Cell] = {}
        for key, value in (row if row.keys() <= columns.keys() else _with_known_keys(row, columns)).items():
            if key not in columns:
                # A blank one too: in {amount: 1,500} the 500 is a key without a value.
                self.refuse(key, value, columns, table, number)
            elif isinstance(value, str | None):
                cells[key] = typed.cell(columns[key], value)
                if value and "，" in value:
                    self._check_full_width_comma(table, row, key, number)
            elif isinstance(value, dict) and set(value) == {_ERROR}:
                cells[key] = CellError(str(value[_ERROR]))
            else:
                message = _("This takes one value, not a list or a mapping. If it is text, put it in quotation marks.")
                self._keep(key, value, table, number, "not_a_value", Text.of(message))
        return {key: cell for key, cell in cells.items() if cell is not None}

    def _check_full_width_comma(self, table: Table, row: dict[str, Node], key: str, number: int | None) -> None:
        """YAML reads on past a full-width comma, so the next column becomes part of this one's text."""
        following = re.findall(r"，\s*([a-z_0-9]+)\s*[:：]", str(row[key]))
        if lost := next((id for id in following if id in self._columns[table] and id not in row), None):
            message = _(
                "“{lost}” follows a full-width comma, so it is read as part of this text, and not counted. "
                "Use a plain comma and colon."
            )
            self._keep(lost, row[key], table, number, "unknown_key", Text.of(message, lost=lost))

    def refuse(
        self, key: str, value: Node, known: Iterable[str], table: Table | None = None, row: int | None = None
    ) -> None:
        known = list(known)
        columns = () if table is None else table.inputs
        labels = {label: column.id for column in columns for label in (column.label.zh, column.label.en)}
        near = nearest(key, known) or [labels[label] for label in nearest(key, labels)] or known
        if plain_key(key) in known:
            message = _("“{key}” is “{known}” written a second time. Remove one.")
        elif any(sign in key for sign in FULL_WIDTH_SIGNS) or ":" in key:
            message = _(
                "“{key}” is not counted. Colons and commas must not be full-width, and a colon needs a space after it."
            )
        elif value is None:
            message = _(
                "“{key}” is not a known name, and has no value. "
                "A number may hold no comma, and text with one needs quotation marks."
            )
        else:
            message = _("“{key}” is not known, and so not counted. Change it to: {known}.")
        self._keep(key, value, table, row, "unknown_key", Text.of(message, key=key, known=", ".join(near)))

    def _keep(self, key: str, value: Node, table: Table | None, row: int | None, code: str, text: Text) -> None:
        number = None if row is None else row + 1
        self.remarks.append(
            Finding(
                Level.ERROR,
                code,
                key if table is None else table.id,
                number,
                None if table is None else key,
                None,
                text,
            )
        )
        where = "" if table is None else f"{table.id}." if number is None else f"{table.id}[{number}]."
        self.unplaced.append(Unplaced(f"{where}{key}: {_inline(value)}", table, row))

    def _wrong_shape(self, table: Table, cure: Text) -> UnusableError:
        return UnusableError("bad_study", _("In {path}, {table} {cure}."), path=self._place, table=table.id, cure=cure)


def _inline(node: Node) -> str:
    return node if isinstance(node, str) else json.dumps(node, ensure_ascii=False)


def _frozen_factors(standard: Standard, block: Node, place: object) -> Factors:
    if not isinstance(block, dict) or not isinstance(version := block.get("version"), str):
        raise UnusableError(
            "bad_factors",
            _("The factors of {path} have no version. Remove the whole block to use the installed library."),
            path=place,
        )

    def wrong_table(id: str) -> UnusableError:
        message = _(
            "The factors of {path} lack {table}, or have it though the standard does not. "
            "Remove the whole block to use the installed library."
        )
        return UnusableError("bad_factors", message, path=place, table=id)

    def read_table(table: Table) -> tuple[Node, str]:
        if table.id not in block:
            raise wrong_table(table.id)
        return block[table.id], f"{place}: factors.{table.id}"

    for id in sorted(set(block) - {"version", *(table.id for table in standard.factor_tables)}):
        if not folder.was_frozen(version, id, standard.id):
            raise wrong_table(id)
    return folder.complete(version, standard.factor_tables, block, read_table, standard.id)


def to_bytes(study: Study) -> bytes:
    study = study.for_writing()
    standard = study.standard
    settings = dict(_plain(standard.study, study.rows(standard.study) or [{}])[0])
    switches = {id: choice.input.id for id, choice in standard.common.switches.items()}
    chosen = {
        id: settings.pop(column) for id, column in switches.items() if settings.get(column) in (CORRECTED, PRINTED)
    }
    if printed := [id for id, side in chosen.items() if side == PRINTED]:
        settings[SWITCHES] = printed
    document: dict[str, Any] = {"standard": standard.id, "study": settings}
    for table in standard.tables:
        if rows := study.rows(table):
            document[table.id] = _plain(table, rows)
    if study.frozen:
        tables = {table.id: content.document() for table, content in study.factors.tables.items()}
        document["factors"] = {"version": study.factors.version, **tables}
    if len(content := yaml_text.dump(document)) > LARGEST_FILE:
        message = _("The study would be over the limit of {mb} MB, and could not be read again. Split it.")
        raise UnusableError("too_large", message, mb=LARGEST_FILE // 2**20)
    return content


def _plain(table: Table, rows: Iterable[Mapping[str, Cell]]) -> list[Inline]:
    """Rows as YAML values. Each column caches its values, since a long table repeats them."""
    writers = {column.id: lru_cache(1024, typed=True)(partial(_value, column)) for column in table.inputs}
    return [Inline({id: writers[id](cell) for id, cell in row.items()}) for row in rows]


def _value(column: Input, cell: Cell) -> object:
    if isinstance(cell, CellError):
        return Inline({_ERROR: cell.code})
    if column.kind == "text":
        text = as_text(cell)
        option = column.option(text) if column.options else None
        return {"true": True, "false": False}.get(option.id, option.id) if option else text
    return int(cell) if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15 else cell
