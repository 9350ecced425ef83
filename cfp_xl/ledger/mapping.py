"""The mapping file: what each heading and item means, where that is not recognised or is recognised wrongly."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from cfp_xl.io import yaml_text
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.yaml_text import Node
from cfp_xl.ledger import dates, items, units
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.roles import ROLES, UNKNOWN
from cfp_xl.ledger.sheet import tidy
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell
from cfp_xl.model.standard import Standard
from cfp_xl.study import typed
from cfp_xl.study.nearest import nearest

PURCHASES, FARMS, MONTHS, METER, SKIP = SHAPES = ("purchases", "farms", "months", "meter", "skip")
_FIXED = ("owner", "item", "category", "unit", "content", "use", "note", "crop", "system", "stage", "propagation")


def key(text: str) -> str:
    """A heading or a sheet's name, as it will also be next year."""
    return dates.YEAR.sub("#", tidy(text)).replace(" ", "").lower()


@dataclass(frozen=True)
class Item:
    name: str | None = None
    kind: str | None = None
    content: str | None = None
    # For the columns of its row in the study that the ledger does not fill.
    cells: Mapping[str, Cell] = field(default_factory=dict)


@dataclass(frozen=True)
class SheetMap:
    """`columns` are by their headings' keys. `fixed` stands in for columns that the sheet lacks."""

    name: str = ""
    shape: str | None = None
    decimal: str | None = None
    columns: Mapping[str, Column] = field(default_factory=dict)
    fixed: Mapping[str, str] = field(default_factory=dict)
    # The study's plots, by which their column is known under any heading.
    owners: Collection[str] = ()

    def column(self, found: Column) -> Column:
        """The heading's own unit holds unless another is given."""
        given = self.columns.get(tidy(found.heading)) or self.columns.get(key(found.heading))
        if given is None:
            return found
        return replace(
            found,
            role=given.role,
            item=given.item or found.item,
            unit=given.unit or found.unit,
            odd_unit="" if given.unit else found.odd_unit,
            when=given.when or found.when,
            months=given.months or found.months,
            mapped=True,
        )


@dataclass(frozen=True)
class Map:
    """`defaults` fill the blank cells of imported rows, by table and column."""

    sheets: tuple[SheetMap, ...] = ()
    items: Mapping[str, Item] = field(default_factory=dict)
    defaults: Mapping[str, Mapping[str, Cell]] = field(default_factory=dict)

    def of_sheet(self, name: str, words: Collection[str]) -> SheetMap:
        """By its name, or else by the headings that it shares."""
        for same in (tidy, key):
            if found := next((one for one in self.sheets if same(one.name) == same(name)), None):
                return found

        def shared(one: SheetMap) -> float:
            known = [any(word in heading for word in words) for heading in one.columns]
            return sum(known) / len(known) if known else 0

        best = max(self.sheets, key=shared, default=SheetMap())
        return best if shared(best) > 0.75 else SheetMap()


class _Reader:
    def __init__(self, path: Path, standard: Standard) -> None:
        self._path, self._standard = path, standard

    def _mistake(self, where: str, cause: str | Text, **values: object) -> UnusableError:
        message = _("In the mapping file {path}, at {where}: {cause}.")
        return UnusableError("bad_map", message, path=self._path, where=where, cause=Text.of(cause, **values))

    def _among(self, word: str, known: Collection[str], where: str) -> str:
        if (found := word if word in known else tidy(word).lower()) not in known:
            cause = _("“{word}” is not known. Change it to: {known}")
            raise self._mistake(where, cause, word=word, known=", ".join(nearest(word, known) or known))
        return found

    def _mapping(self, node: Node, where: str, known: Collection[str] | None = None) -> dict[str, Node]:
        if not isinstance(node, dict | None):
            raise self._mistake(where, "应写成“键: 值” | write it as “key: value”")
        return {id if known is None else self._among(id, known, where): value for id, value in (node or {}).items()}

    def _texts(self, node: Node, where: str, known: Collection[str]) -> dict[str, str]:
        found = self._mapping(node, where, known)
        if odd := [id for id, value in found.items() if not isinstance(value, str | None)]:
            raise self._mistake(f"{where}.{odd[0]}", "只能有一个值 | this takes one value")
        return {id: value for id, value in found.items() if isinstance(value, str)}

    def _column(self, heading: str, node: Node) -> Column:
        fields = self._texts({"is": node} if isinstance(node, str) else node, heading, ("is", "unit", "item", "when"))
        role = self._among(fields.get("is", UNKNOWN), (*ROLES, UNKNOWN), heading)
        if "unit" in fields and units.unit(fields["unit"]) is None:
            raise self._mistake(heading, "不认识单位“{unit}” | the unit “{unit}” is not known", unit=fields["unit"])
        when = self._among(fields["when"], ("start", "end"), heading) if "when" in fields else None
        item = tidy(fields.get("item", heading if role == "use_of" else ""))
        return Column(0, heading, role, units.unit(fields.get("unit", "")), item, when)

    def _sheet(self, node: Node) -> SheetMap:
        fields = self._mapping(node, "sheets", ("name", "shape", "decimal", "columns", "fixed"))
        listed, fixed = self._mapping(fields.pop("columns", None), "columns"), fields.pop("fixed", None)
        texts = self._texts(fields, "sheets", fields)
        columns = [self._column(heading, value) for heading, value in listed.items()]
        # Two headings that differ only in their year are told apart as typed, or else by their years.
        keys = [key(column.heading) for column in columns]
        yearless = {
            id: replace(one, when=None) if keys.count(id) > 1 else one for id, one in zip(keys, columns, strict=True)
        }
        return SheetMap(
            texts.get("name", ""),
            self._among(texts["shape"], SHAPES, "shape") if "shape" in texts else None,
            self._among(texts["decimal"], (".", ","), "decimal") if "decimal" in texts else None,
            yearless | {tidy(column.heading): column for column in columns},
            self._texts(fixed, "fixed", _FIXED),
        )

    def _item(self, name: str, node: Node) -> Item:
        given = self._mapping(
            {"kind": node} if isinstance(node, str) else node, name, ("name", "kind", "content", "cells")
        )
        inputs = {column.id: column for table in self._standard.tables for column in table.inputs}
        cells = {
            id: typed.cell(inputs[id], text) for id, text in self._texts(given.pop("cells", None), name, inputs).items()
        }
        fields = self._texts(given, name, given)
        kind = self._among(fields["kind"], items.KINDS, name) if "kind" in fields else None
        return Item(fields.get("name"), kind, fields.get("content"), cells)

    def _defaults(self, node: Node) -> dict[str, dict[str, Cell]]:
        tables = {table.id: {column.id: column for column in table.inputs} for table in self._standard.tables}
        return {
            id: {
                column: typed.cell(tables[id][column], text)
                for column, text in self._texts(cells, f"defaults.{id}", tables[id]).items()
            }
            for id, cells in self._mapping(node, "defaults", tables).items()
        }

    def read(self) -> Map:
        document = self._mapping(yaml_text.load(self._path), "/", ("sheets", "items", "defaults"))
        if not isinstance(sheets := document.get("sheets") or [], list):
            raise self._mistake("sheets", _("this is a list, with each entry starting “- name:”"))
        named = self._mapping(document.get("items"), "items")
        return Map(
            tuple(map(self._sheet, sheets)),
            {tidy(name).lower(): self._item(name, node) for name, node in named.items()},
            self._defaults(document.get("defaults")),
        )


def read(path: Path, standard: Standard) -> Map:
    return _Reader(path, standard).read()
