"""What a workbook's formulas call things: Tables, their headings, totals and constants."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from cfp_xl.locale.text import Lang
from cfp_xl.model import keys
from cfp_xl.model.columns import Column, Computed, Input
from cfp_xl.model.expr import At, Const, Fact, Match
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.formula import name_of
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.workbook import names

# Excel takes these for cells.
_LIKE_A_CELL = re.compile(r"[A-Z]{1,3}[0-9]+|R[0-9]*C?[0-9]*|C[0-9]*", re.IGNORECASE)
_PRINTED = re.compile(r"([a-z]+)_([a-e][0-9]+)_(.*)")
_LONGEST_SYMBOL = 14
# Table names that would otherwise fill half of a formula.
_SHORTER = {"polypropylene_b1_electricity_2023": "Power_2023", "extra_electricity_footprint_2024": "Power_2024"}


def owner_of(table: FactorTable, standards: Sequence[Standard]) -> Standard | None:
    """The one of them whose appendix prints the table."""
    printed = _PRINTED.fullmatch(table.id)
    return next((standard for standard in standards if printed and printed[1] == standard.id), None)


def table_names(standards: Sequence[Standard]) -> dict[Table, str]:
    """ASCII, since not every engine reads others. Where standards share a workbook, each one's tag comes first."""
    several, found = len(standards) > 1, dict[Table, str]()
    for standard in standards:
        tag = f"{standard.tag.en}_" * several
        found |= {table: tag + table.id.capitalize() for table in standard.tables}
        for table in standard.factor_tables:
            source, _bar, rest = table.id.partition("_")
            if (printed := _PRINTED.fullmatch(table.id)) and (owner := owner_of(table, standards)):
                found[table] = f"{owner.tag.en if several else 'Table'}_{printed[2].upper()}"
            elif printed:
                found[table] = _SHORTER.get(table.id) or f"{printed[3].capitalize()}_{printed[2].upper()}"
            elif table.id in _SHORTER:
                found[table] = _SHORTER[table.id]
            elif source == standard.id:
                found[table] = tag + rest.capitalize()
            else:
                found[table] = (
                    f"More_{rest}" if rest == "fuels" else rest if source == "extra" else table.id
                ).capitalize()
    assert len({name.lower() for name in found.values()}) == len(found), found
    return found


def headings(columns: Iterable[Column], lang: Lang) -> dict[str, str]:
    """Short words, or the standard's symbols. A structured reference would have to escape any other character."""
    found: dict[str, str] = {}
    for column in columns:
        symbol = column.symbol if isinstance(column, Computed) and len(column.symbol) <= _LONGEST_SYMBOL else ""
        label = column.label[lang]
        offers = (
            column.short and column.short[lang],
            symbol if len(symbol) > 1 else "",
            label,
            f"{label} {column.unit}",
        )
        # A heading with a space would need a second pair of brackets in every formula that reads it.
        gap = "_" if isinstance(column, Computed) else " "
        plain = (gap.join(re.sub(r"'s\b|[\W²³]", " ", offer).split()) for offer in offers if offer)
        taken = {heading.lower() for heading in found.values()}
        heading = next((heading for heading in plain if heading.lower() not in taken), None)
        assert heading, f"{column} needs a short label of its own"
        found[column.id] = heading
    return found


@dataclass
class WorkbookReferences:
    """For one standard. `headings` has the columns that have cells, and `cells` the forms' computed ones."""

    standard: Standard
    several: bool
    tables: Mapping[Table, str]
    headings: dict[Table, dict[str, str]] = field(default_factory=dict)
    cells: set[Column] = field(default_factory=set)
    # The constants that formulas have asked for, by name.
    constants: dict[str, At] = field(default_factory=dict)

    def short_name(self, name: str) -> str:
        """A second name for a total or a constant, which reads better than its permanent one."""
        is_free = not (self.several or name.lower() in self._taken or _LIKE_A_CELL.fullmatch(name))
        return name if is_free else names.of_standard(self.standard, name)

    @cached_property
    def _taken(self) -> set[str]:
        """By Tables and functions."""
        return {name.lower() for name in (*self.tables.values(), *(call.name for call in self.standard.equations))}

    def name(self, column: Column) -> str:
        """Of a form's cell."""
        if isinstance(column, Input) or column.table not in (self.standard.study, self.standard.totals):
            return name_of(column)
        assert isinstance(column, Computed)
        if (column.role == "index" and column.id.startswith("_")) or column.id == "failures":
            return name_of(column)
        return self.short_name(column.symbol if column.role == "factor" and column.symbol else column.id)

    def cell(self, column: Column) -> str | None:
        if column.table.single:
            return self.name(column) if isinstance(column, Input) or column in self.cells else None
        heading = self.headings[column.table].get(column.id)
        return None if heading is None else self.this_row(column.table, column.id)

    def this_row(self, table: Table, *ids: str) -> str:
        """One column's cell, or the cells from one column to another."""
        return f"{self.tables[table]}[[#This Row],{self._columns(table, ids)}]"

    def whole(self, column: Column) -> str:
        return self.body(column.table, column.id)

    def body(self, table: Table, *ids: str) -> str:
        columns = self._columns(table, ids)
        return self.tables[table] + (columns if len(set(ids)) == 1 else f"[{columns}]")

    def part(self, table: Table, specifier: str, *ids: str) -> str:
        return f"{self.tables[table]}[[{specifier}],{self._columns(table, ids)}]"

    def _columns(self, table: Table, ids: Sequence[str]) -> str:
        return ":".join(f"[{self.headings[table][id]}]" for id in dict.fromkeys(ids))

    def constant(self, figure: At) -> str:
        table = figure.column.table
        assert isinstance(table, FactorTable) and isinstance(figure.row, Match) and isinstance(figure.row.key, Const)
        key = str(figure.row.key.value)
        made = (
            table.short_id,
            key.strip(keys.BAR),
            "" if len(table.figures) == 1 or figure.column.id == "value" else figure.column.id,
        )
        name = table.symbols.get((key, figure.column.id)) or re.sub(r"[\W²³]", "", "_".join(filter(None, made)))
        known = self.constants.setdefault(name := self.short_name(name), figure)
        assert known.column is figure.column, f"{name} is two constants"
        return name

    def fact(self, fact: Fact) -> str:
        table = fact.table
        if fact.fact == "gaps":
            return names.FACTOR_GAPS
        if fact.fact == "verdicts":
            return names.part(table, names.PROBLEMS)
        if fact.field is not None:
            return names.part(table, f"{fact.field.id}.{names.MOVED}")
        assert isinstance(table, Rows)
        inputs = self.this_row(table, table.inputs[0].id, table.inputs[-1].id)
        # The counts serve an engine that applies TRIM to the first cell alone.
        texts = f'COUNTIFS({inputs},"?*")-COUNTIFS({inputs}," *")'
        typed = f"IFERROR(SIGN(SUMPRODUCT(LEN(TRIM({inputs})))+{texts}),1)"
        return {
            # Spaces alone do not fill a row.
            "used": f"IF(COUNT({inputs})>0,1,IF(COUNTA({inputs})=0,0,{typed}))",
            "position": f"ROW()-ROW({self.part(table, '#Headers', table.inputs[0].id)})",
            "error_values": f"ISERROR(SUM({inputs}))",
            "damage": f"SIGN({'+'.join(names.part(table, kind) for kind in names.DAMAGES)})",
        }[fact.fact]


@dataclass(frozen=True)
class ListingReferences:
    """For a line on Results, which stands for the row whose number is in the cell `row`."""

    inner: WorkbookReferences
    order: Computed
    row: str
    # The line's own cells, to the left of the one that is being written.
    beside: Mapping[Column, str]

    def whole(self, column: Column) -> str:
        return self.inner.whole(column)

    def cell(self, column: Column) -> str | None:
        if column is self.order:
            return self.row
        if column in self.beside:
            return self.beside[column]
        if column.table.single or self.inner.cell(column) is None:
            return self.inner.cell(column)
        return f"INDEX({self.whole(column)},{self.row})"

    def constant(self, figure: At) -> str:
        return self.inner.constant(figure)

    def fact(self, fact: Fact) -> str:
        return self.inner.fact(fact)
