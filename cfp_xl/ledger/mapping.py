"""The mapping: what each heading, value and item means. A file gives it, and the answers to questions add to it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from copy import deepcopy
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from cfp_xl.io import yaml_text
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.yaml_text import Node
from cfp_xl.ledger.cells import dates, items, numbers, units
from cfp_xl.ledger.cells.text import folded, pattern, tidy
from cfp_xl.ledger.tables.headings import ROLES, UNKNOWN, Column
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell
from cfp_xl.model.standard import Standard
from cfp_xl.study import typed
from cfp_xl.study.nearest import nearest

PURCHASES, FARMS, MONTHS, METER, SKIP = SHAPES = ("purchases", "farms", "months", "meter", "skip")
_FIXED: tuple[str, ...] = (
    "owner",
    "item",
    "category",
    "unit",
    "content",
    "use",
    "note",
    "crop",
    "system",
    "stage",
    "propagation",
)
_FIXED += ("season", "sku")
# What may be done with a row. The last five go before a text, a number or a quantity.
USE, SUBTRACT, LEAVE_OUT = "use", "subtract", "leave out"
READ_AS, TIMES, LESS, AMOUNT, SPLIT = "= ", "× ", "- ", "amount ", "split "
# Stands for every value of a column that has no action of its own, and between an item's name and its specification.
OTHERS, WITH = "*", " @ "
_AS_FOUND = ""
Change = tuple[tuple[str, ...], str]


def key(text: str) -> str:
    """A heading or a sheet's name, as it will also be next year."""
    return dates.YEAR.sub("#", tidy(text)).replace(" ", "").lower()


def size_of(text: str) -> units.Unit | None:
    """50kg, 50kg/袋 or kg, as a unit."""
    text = pattern(rf" ?(?:/|每|per ) ?(?:{units.PACKS})$").sub("", tidy(text))
    if isinstance(read := numbers.quantity(text), numbers.Quantity) and read.unit and read.number > 0:
        return replace(read.unit, times=read.unit.times * read.number)
    return units.unit(text)


def _unit_name(text: str) -> str:
    return found.name if (found := units.unit(text)) else folded(text)


def is_action(text: str) -> bool:
    if text.startswith((TIMES, LESS, AMOUNT)):
        read = numbers.quantity(text.partition(" ")[2])
        return isinstance(read, numbers.Quantity) and read.number >= 0 and not (read.unit and text.startswith(TIMES))
    return text in (USE, SUBTRACT, LEAVE_OUT) or text.startswith((READ_AS, SPLIT))


@dataclass(frozen=True)
class ItemMap:
    name: str | None = None
    kind: str | None = None
    content: str | None = None
    action: str | None = None
    # For the columns of its row in the study that the ledger does not fill.
    cells: Mapping[str, Cell] = field(default_factory=dict)
    # What one bag, piece or other unit of it comes to, by that unit's name.
    units: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class SheetMap:
    """`columns` are by their headings' keys. `fixed` stands in for columns that the sheet lacks."""

    name: str = ""
    shape: str | None = None
    decimal: str | None = None
    columns: Mapping[str, Column] = field(default_factory=dict)
    fixed: Mapping[str, str] = field(default_factory=dict)
    # The action for each value of a column, and the answers to questions about a whole table.
    values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    answers: Mapping[str, str] = field(default_factory=dict)
    # The study's plots, by which their column is known under any heading.
    owners: Collection[str] = ()

    def column(self, found: Column) -> Column:
        """The heading's own unit holds unless another is given."""
        given = self.columns.get(tidy(found.name)) or self.columns.get(key(found.name))
        if given is None:
            return found
        return replace(
            found,
            role=found.role if given.role == _AS_FOUND else given.role,
            item=given.item or found.item,
            unit=given.unit or found.unit,
            odd_unit="" if given.unit else found.odd_unit,
            aside=() if given.unit else found.aside,
            when=given.when or found.when,
            months=given.months or found.months,
            mapped=given.role != _AS_FOUND,
        )


@dataclass(frozen=True)
class Map:
    """`defaults` fill the blank cells of imported rows, by table and column."""

    sheets: tuple[SheetMap, ...] = ()
    items: Mapping[str, ItemMap] = field(default_factory=dict)
    defaults: Mapping[str, Mapping[str, Cell]] = field(default_factory=dict)
    # What was read, in the form of a mapping file.
    document: Mapping[str, Any] = field(default_factory=dict)

    def item(self, name: str, specification: str) -> ItemMap:
        """What is said of the item with this specification beats what is said of its name."""
        general, own = (self.items.get(folded(text), ItemMap()) for text in (name, name + WITH + specification))
        fields = (own.name or general.name, own.kind or general.kind, own.content or general.content)
        return ItemMap(
            *fields, own.action or general.action, {**general.cells, **own.cells}, {**general.units, **own.units}
        )

    def of_sheet(self, name: str, words: Collection[str]) -> SheetMap:
        """By its name, or else by the headings that it shares."""
        for same in (tidy, key):
            if found := next((sheet for sheet in self.sheets if same(sheet.name) == same(name)), None):
                return found

        def shared(sheet: SheetMap) -> float:
            known = [any(word in heading for word in words) for heading in sheet.columns]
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

    def _texts(self, node: Node, where: str, known: Collection[str] | None = None) -> dict[str, str]:
        found = self._mapping(node, where, known)
        if odd := [id for id, value in found.items() if not isinstance(value, str | None)]:
            raise self._mistake(f"{where}.{odd[0]}", "只能有一个值 | this takes one value")
        return {id: value for id, value in found.items() if isinstance(value, str)}

    def _column(self, heading: str, node: Node) -> Column:
        fields = self._texts({"is": node} if isinstance(node, str) else node, heading, ("is", "unit", "item", "when"))
        role = self._among(fields["is"], (*ROLES, UNKNOWN), heading) if "is" in fields else _AS_FOUND
        if "unit" in fields and size_of(fields["unit"]) is None:
            raise self._mistake(heading, "不认识单位“{unit}” | the unit “{unit}” is not known", unit=fields["unit"])
        when = self._among(fields["when"], ("start", "end"), heading) if "when" in fields else None
        item = tidy(fields.get("item", heading if role == "use_of" else ""))
        return Column(0, heading, role, size_of(fields.get("unit", "")), item, when)

    def _actions(self, heading: str, node: Node) -> dict[str, str]:
        actions = {folded(value): action for value, action in self._texts(node, heading).items()}
        for action in actions.values():
            if not is_action(action):
                raise self._mistake(
                    heading,
                    _("“{action}” cannot be read. Write use, subtract, leave out, “× 2”, “- 50kg” or “= text”"),
                    action=action,
                )
        return actions

    def _sheet(self, node: Node) -> SheetMap:
        fields = self._mapping(node, "sheets", ("name", "shape", "decimal", "columns", "fixed", "values", "answers"))
        values = self._mapping(fields.pop("values", None), "values")
        answers = self._texts(fields.pop("answers", None), "answers")
        listed, fixed = self._mapping(fields.pop("columns", None), "columns"), fields.pop("fixed", None)
        texts = self._texts(fields, "sheets", fields)
        columns = [self._column(heading, value) for heading, value in listed.items()]
        # Two headings that differ only in their year are told apart as typed, or else by their years.
        keys = [key(column.heading) for column in columns]
        yearless = {
            id: replace(column, when=None) if keys.count(id) > 1 else column
            for id, column in zip(keys, columns, strict=True)
        }
        return SheetMap(
            texts.get("name", ""),
            self._among(texts["shape"], SHAPES, "shape") if "shape" in texts else None,
            self._among(texts["decimal"], (".", ","), "decimal") if "decimal" in texts else None,
            yearless | {tidy(column.heading): column for column in columns},
            self._texts(fixed, "fixed", _FIXED),
            {key(heading): self._actions(heading, actions) for heading, actions in values.items()},
            {folded(question): answer for question, answer in answers.items()},
        )

    def _item(self, name: str, node: Node) -> ItemMap:
        given = self._mapping(
            {"kind": node} if isinstance(node, str) else node,
            name,
            ("name", "kind", "content", "action", "cells", "units"),
        )
        sizes = {_unit_name(unit): size for unit, size in self._texts(given.pop("units", None), name).items()}
        if unread := [size for size in sizes.values() if size_of(size) is None]:
            raise self._mistake(name, _("“{size}” should be a quantity with its unit, such as 50kg"), size=unread[0])
        inputs = {column.id: column for table in self._standard.tables for column in table.inputs}
        cells = {
            id: typed.cell(inputs[id], text) for id, text in self._texts(given.pop("cells", None), name, inputs).items()
        }
        fields = self._texts(given, name, given)
        kind = self._among(fields["kind"], items.KINDS, name) if "kind" in fields else None
        action = self._among(fields["action"], (USE, SUBTRACT, LEAVE_OUT), name) if "action" in fields else None
        return ItemMap(fields.get("name"), kind, fields.get("content"), action, cells, sizes)

    def _defaults(self, node: Node) -> dict[str, dict[str, Cell]]:
        tables = {table.id: {column.id: column for column in table.inputs} for table in self._standard.tables}
        return {
            id: {
                column: typed.cell(tables[id][column], text)
                for column, text in self._texts(cells, f"defaults.{id}", tables[id]).items()
            }
            for id, cells in self._mapping(node, "defaults", tables).items()
        }

    def read(self, node: Node) -> Map:
        document = self._mapping(node, "/", ("sheets", "items", "defaults"))
        if not isinstance(sheets := document.get("sheets") or [], list):
            raise self._mistake("sheets", _("this is a list, with each entry starting “- name:”"))
        named = self._mapping(document.get("items"), "items")
        return Map(
            tuple(map(self._sheet, sheets)),
            {folded(name): self._item(name, node) for name, node in named.items()},
            self._defaults(document.get("defaults")),
            document,
        )


def read(path: Path, standard: Standard) -> Map:
    return _Reader(path, standard).read(yaml_text.load(path))


def changed(given: Map, changes: Iterable[Change], source: Path, standard: Standard) -> Map:
    """Each change is a value, and its path in the mapping file. `source` is blamed for a mistake."""
    document: Any = deepcopy(dict(given.document))
    sheets = {sheet.get("name") or "": sheet for sheet in document.get("sheets") or () if sheet}
    document["sheets"] = sheets
    for path, value in changes:
        node = document
        for step in path[:-1]:
            # A column and an item may be written as one word.
            short = {"is" if path[0] == "sheets" else "kind": node[step]} if isinstance(node.get(step), str) else None
            node[step] = short or node.get(step) or {}
            node = node[step]
        node[path[-1]] = value
    document["sheets"] = [sheet | {"name": name} for name, sheet in document["sheets"].items()]
    return _Reader(source, standard).read(document)
