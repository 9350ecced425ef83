"""Which of a standard's computed columns get a cell, where, and under what heading.

A column gets one if it is a figure, or if a sheet's formula reads it. A flag or a key that only one check reads is
spelled out there. What only Python reads, such as a row's contribution, stays off the sheets.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model.columns import Check, Column, Computed
from cfp_xl.model.expr import At, Expr, Fact, FirstFailure, If, when
from cfp_xl.model.formula import Formulas
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.workbook import formula_text, names
from cfp_xl.workbook.references import WorkbookReferences, headings, table_names

# As Excel shows it.
LONGEST_FORMULA = 600
# Of a flag that is spelled out, in a dry run's short references.
_LONGEST_SPELLED = 130
_READ = re.compile(r"⟨([=:])([0-9]+)⟩")


def is_folded(column: Computed) -> bool:
    """Row numbers, flags, keys and message numbers are. Every figure on the way to a result is in view."""
    return column.role == "index" or (column.role == "working" and column.kind != "number")


class _DryRun:
    """References that only note what is read: `=` a cell of the formula's own row, `:` a whole column."""

    def __init__(self) -> None:
        self.columns: list[Column] = []

    def _note(self, sign: str, column: Column) -> str:
        self.columns.append(column)
        return f"⟨{sign}{len(self.columns) - 1}⟩"

    def cell(self, column: Column) -> str | None:
        rule = column.cell if isinstance(column, Computed) else "own"
        assert rule != "none", f"a formula reads {column}, which is to have no cell"
        return None if rule == "inline" else self._note("=", column)

    def whole(self, column: Column) -> str:
        assert not isinstance(column, Computed) or column.cell in ("auto", "own"), f"{column} needs a cell"
        return self._note(":", column)

    def constant(self, figure: At) -> str:
        return "constant"

    def fact(self, fact: Fact) -> str:
        return "fact"

    def reads(self, formula: str) -> Iterator[tuple[bool, Computed]]:
        for sign, number in _READ.findall(formula):
            if isinstance(column := self.columns[int(number)], Computed):
                yield sign == ":", column


def _shown_elsewhere(standard: Standard) -> Iterator[Expr]:
    outline = standard.outline
    yield from (outline.status, *outline.results, *standard.common.printed)
    for section in outline.sections:
        yield from (*section.lines, *([] if section.total is None else [section.total]))
    yield from (cell for crosstab in outline.crosstabs for _label, cells in crosstab.lines for cell in cells)
    yield from (column for listing in outline.listings for column in (listing.order, *listing.columns))
    yield from (departure.touches for departure in standard.departures)
    yield from (line.flag for line in standard.requirements if line.flag is not None)
    for table in standard.tables:
        yield from (table.used, table.filled, table.stray, *table.levels.values())


@cache
def _with_cells(standard: Standard) -> set[Computed]:
    dry = _DryRun()
    formulas = Formulas(False, "en", dry)
    tables = (standard.study, standard.totals, *standard.tables)
    declared = [column for table in tables for column in table.computed if column.cell in ("auto", "own")]
    kept = {column for column in declared if column.cell == "own" or column.role not in ("index", "working")}
    kept |= {column for expr in _shown_elsewhere(standard) for _whole, column in dry.reads(formulas(expr))}
    waiting, readers, lengths = list(kept), Counter[Computed](), dict[Computed, int]()
    while waiting:
        if (reader := waiting.pop()) in lengths:
            continue
        lengths[reader] = len(formula := formulas.of_column(reader))
        for whole, column in dry.reads(formula):
            readers[column] += 1
            waiting.append(column)
            if whole or column.table.single or not (is_folded(column) and is_folded(reader)):
                kept.add(column)
    return kept | {column for column in lengths if readers[column] > 1 or lengths[column] > _LONGEST_SPELLED}


@dataclass(frozen=True)
class Plan:
    """`columns` has each table's computed columns that have cells, those in view first."""

    references: WorkbookReferences
    formulas: Formulas
    columns: Mapping[Table, Sequence[Computed]]

    @staticmethod
    @cache
    def of(standard: Standard, standards: tuple[Standard, ...], python: bool, lang: Lang) -> Plan:
        """`standards` are all those of the workbook."""
        tables, several = table_names(standards), len(standards) > 1
        with_cells = _with_cells(standard)
        forms = (standard.study, standard.totals, *(table.tally for table in standard.tables))
        columns: dict[Table, list[Computed]] = {
            table: sorted((column for column in table.computed if column in with_cells), key=is_folded)
            for table in (*forms, *standard.tables)
        }
        columns |= {table: table.computed for table in standard.factor_tables}
        references = WorkbookReferences(standard, several, tables)
        references.cells.update(column for form in forms for column in columns[form])
        formulas = Formulas(python, lang, references)

        def name_columns(table: Table) -> None:
            own = [Column(table, id, Text.of(label)) for id, label in _SHEET_ONLY.items()] * isinstance(table, Rows)
            references.headings[table] = headings((*own, *table.inputs, *columns[table]), lang)

        for table in (*standard.tables, *standard.factor_tables):
            name_columns(table)
        for rows in standard.tables:
            columns[rows] = [part for column in columns[rows] for part in _split(column, formulas)]
            name_columns(rows)
        return Plan(references, formulas, columns)


_SHEET_ONLY = {names.STATUS: "状态 | Status", names.ECHO: "输入回显 | Echo"}


def _split(column: Computed, formulas: Formulas) -> Iterator[Computed]:
    """A chain of checks in as many columns as it needs. Each passes on the failure that the one before it found."""
    outer = column.expr
    chain = outer.no if isinstance(outer, If) else outer
    if not isinstance(chain, FirstFailure):
        yield column
        return

    def part(checks: Sequence[Check], after: Computed | None) -> Computed:
        shorter: Expr = replace(chain, checks=tuple(checks), after=after)
        return replace(column, expr=when(outer.condition, outer.yes, shorter) if isinstance(outer, If) else shorter)

    groups: list[list[Check]] = [[]]
    for check in (check for check in chain.checks if check.where != "python"):
        # The part before it will have a heading of about this column's length.
        length = len(formula_text.as_shown(formulas.of_column(part([*groups[-1], check], column))))
        if groups[-1] and length > LONGEST_FORMULA - 8:
            groups.append([])
        groups[-1].append(check)
    after = chain.after
    for number, checks in enumerate(groups[:-1], 1):
        label = Text.of("{of}{n} | {of} {n}", of=column.label, n=number)
        after = replace(part(checks, after), id=f"{column.id}_part{number}", label=label)
        yield after
    yield part(groups[-1], after)
