"""The mapping: what each heading, value and item means. A file gives it, and the answers to questions add to it."""

from collections.abc import Collection, Iterable, Mapping
from copy import deepcopy
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from cfp_xl.io import yaml_text
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.yaml_text import Node
from cfp_xl.ledger.cells import Column, dates, folded, items, numbers, pattern, tidy, units
from cfp_xl.ledger.cells.headings import ROLES, UNKNOWN
from cfp_xl.ledger.questions import Change, refusal
from cfp_xl.ledger.vocabulary import GROUPS
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell
from cfp_xl.model.standard import Standard
from cfp_xl.study import typed
from cfp_xl.study.nearest import nearest

PURCHASES, FARMS, MONTHS, METER, SKIP = SHAPES = ("purchases", "farms", "months", "meter", "skip")
# What may be done with a row. The last five go before a text, a number or a quantity.
USE, SUBTRACT, LEAVE_OUT = "use", "subtract", "leave out"
READ_AS, TIMES, LESS, AMOUNT, SPLIT = "= ", "× ", "- ", "amount ", "split "
# Stands for every value of a column that has no action of its own, and between an item's name and its specification.
OTHERS, WITH = "*", " @ "
_AS_FOUND = ""
# The places of the answers that hold for one ledger only.
CELLS, CONFIRMED, ROWS = OF_ONE_LEDGER = ("cells", "confirmed", "rows")
_PART = pattern(r"(.*?)[ :]*(\d[\d.,]* ?[^\d\s]+)")


def key(text: str) -> str:
    """A heading or a sheet's name, as it will also be next year."""
    return dates.YEAR.sub("#", tidy(text)).replace(" ", "").lower()


def size_of(text: str) -> units.Unit | None:
    """50kg, 50kg/袋 or kg, as a unit."""
    text = pattern(rf" ?(?:/|每|per ) ?(?:{units.PACKS})$").sub("", tidy(text))
    if isinstance(read := numbers.quantity(text), numbers.Quantity) and read.unit and read.number > 0:
        return replace(read.unit, times=read.unit.times * read.number)
    return units.unit(text)


def split_parts(text: str) -> list[tuple[str, str]]:
    """东坡 60kg; 后山 40kg, as names and amounts. It is empty if any part cannot be read."""
    parts = [_PART.fullmatch(part.strip()) for part in tidy(text).split(";") if part.strip()]
    found = [(part[1], part[2]) for part in parts if part and part[1] and size_of(part[2])]
    return found if len(found) == len(parts) else []


def is_action(text: str) -> bool:
    if text.startswith((TIMES, LESS, AMOUNT)):
        read = numbers.quantity(text.partition(" ")[2])
        return isinstance(read, numbers.Quantity) and read.number >= 0 and not (read.unit and text.startswith(TIMES))
    is_split = text.startswith(SPLIT) and split_parts(text.removeprefix(SPLIT))
    return text in (USE, SUBTRACT, LEAVE_OUT) or text.startswith(READ_AS) or bool(is_split)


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
        found = replace(found, unit=given.unit, odd_unit="", aside=()) if given.unit else found
        found = replace(found, role=given.role, mapped=True) if given.role != _AS_FOUND else found
        return replace(found, item=given.item or found.item, when=given.when or found.when)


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
        texts = (own.name or general.name, own.kind or general.kind, own.content or general.content)
        cells, sizes = {**general.cells, **own.cells}, {**general.units, **own.units}
        return ItemMap(*texts, own.action or general.action, cells, sizes)

    def editable(self) -> Any:
        """A copy of the document, with its sheets by their names."""
        document = deepcopy(dict(self.document))
        sheets = filter(None, document.get("sheets") or ())
        return document | {"sheets": {sheet.get("name") or "": sheet for sheet in sheets}}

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
    """Holds a mapping file to its form, which says what each key takes.

    That is any text, one of some words, a text that passes a test, or a form in turn. `str` as a key stands for any.
    """

    def __init__(self, path: Path, standard: Standard) -> None:
        self._path = path
        self._tables = {table.id: {column.id: column for column in table.inputs} for table in standard.tables}
        self._inputs = {id: column for columns in self._tables.values() for id, column in columns.items()}
        unit = size_of, Text.of("不认识单位“{text}” | the unit “{text}” is not known")
        size = size_of, _("“{text}” should be a quantity with its unit, such as 50kg")
        action = is_action, _("“{text}” cannot be read. Write use, subtract, leave out, “× 2”, “- 50kg” or “= text”")
        answer = lambda text: not text.startswith(TIMES) or is_action(text), action[1]
        column = {"is": [*ROLES, UNKNOWN], "unit": unit, "item": str, "when": ["start", "end"]}
        self._sheet_form = {"name": str, "shape": [*SHAPES], "decimal": [".", ","], "columns": {str: column}}
        self._sheet_form |= {"fixed": dict.fromkeys(GROUPS["fixed"], str), "values": {str: {str: action}}}
        self._sheet_form |= {"answers": {str: answer}}
        self._item_form = {"kind": [*items.KINDS], "name": str, "content": str, "action": [USE, SUBTRACT, LEAVE_OUT]}
        self._item_form |= {"cells": dict.fromkeys(self._inputs, str), "units": {str: size}}

    def _mistake(self, where: str, cause: str | Text, **values: object) -> UnusableError:
        return refusal("bad_map", self._path, where=where, cause=Text.of(cause, **values))

    def _checked(self, node: Node, form: Any, where: str) -> Any:
        if isinstance(form, dict):
            # A column and an item may be written as one word.
            first = next(iter(form))
            node = {first: node} if isinstance(node, str) and first in ("is", "kind") else node or {}
            if not isinstance(node, dict):
                raise self._mistake(where, "应写成“键: 值” | write it as “key: value”")
            given = {id if str in form else self._checked(id, [*form], where): value for id, value in node.items()}
            given = {id: value for id, value in given.items() if value is not None}
            return {id: self._checked(value, form.get(id) or form[str], f"{where}.{id}") for id, value in given.items()}
        if not isinstance(node, str):
            raise self._mistake(where, "只能有一个值 | this takes one value")
        if isinstance(form, tuple) and not form[0](node):
            raise self._mistake(where, form[1], text=node)
        if isinstance(form, list) and node not in form and (node := folded(word := node)) not in form:
            cause = _("“{word}” is not known. Change it to: {known}")
            raise self._mistake(where, cause, word=word, known=", ".join(nearest(word, form) or form))
        return node

    def _item(self, given: Any) -> ItemMap:
        cells = {id: typed.cell(self._inputs[id], text) for id, text in given.pop("cells", {}).items()}
        sizes = given.pop("units", {})
        names = (found.name if (found := units.unit(text)) else folded(text) for text in sizes)
        return ItemMap(**given, cells=cells, units=dict(zip(names, sizes.values(), strict=True)))

    def read(self, node: dict[str, Node]) -> Map:
        document = {self._checked(id, ["sheets", "items", "defaults"], "/"): value for id, value in node.items()}
        if not isinstance(listed := document.get("sheets") or [], list):
            raise self._mistake("sheets", _("this is a list, with each entry starting “- name:”"))
        sheets = tuple(_sheet(**self._checked(sheet, self._sheet_form, "sheets")) for sheet in listed)
        named = self._checked(document.get("items"), {str: self._item_form}, "items")
        form = {id: dict.fromkeys(columns, str) for id, columns in self._tables.items()}
        defaults = {
            table: {id: typed.cell(self._tables[table][id], text) for id, text in cells.items()}
            for table, cells in self._checked(document.get("defaults"), form, "defaults").items()
        }
        return Map(sheets, {folded(name): self._item(given) for name, given in named.items()}, defaults, document)


def _sheet(**given: Any) -> SheetMap:
    columns, yearless = {}, dict[str, Column]()
    for heading, fields in given.get("columns", {}).items():
        role = fields.get("is", _AS_FOUND)
        item = tidy(fields.get("item", heading if role == "use_of" else ""))
        unit = size_of(fields.get("unit", ""))
        column = columns[tidy(heading)] = Column(0, heading, role, unit, item, fields.get("when"))
        # Two headings that differ only in their year are told apart as typed, or else by their years.
        yearless[key(heading)] = replace(column, when=None) if key(heading) in yearless else column
    given["values"] = {key(heading): _by_folded(actions) for heading, actions in given.get("values", {}).items()}
    given["columns"], given["answers"] = yearless | columns, _by_folded(given.get("answers", {}))
    return SheetMap(**given)


def _by_folded(texts: Mapping[str, str]) -> dict[str, str]:
    return {folded(text): value for text, value in texts.items()}


def read(path: Path, standard: Standard) -> Map:
    return _Reader(path, standard).read(yaml_text.load(path))


def changed(given: Map, changes: Iterable[Change], source: Path, standard: Standard) -> Map:
    """`source` is blamed for a mistake."""
    document = given.editable()
    for path, value in changes:
        node = document
        for step in path[:-1]:
            short = {"is" if path[0] == "sheets" else "kind": node[step]} if isinstance(node.get(step), str) else None
            node[step] = short or node.get(step) or {}
            node = node[step]
        node[path[-1]] = value
    document["sheets"] = [sheet | {"name": name} for name, sheet in document["sheets"].items()]
    return _Reader(source, standard).read(document)
