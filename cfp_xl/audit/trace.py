"""From a figure down to its input cells and factors: only along the branches that this study takes."""

from __future__ import annotations

import datetime as dt
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from cfp_xl.library.tables import words as factor_words
from cfp_xl.model.arrays import Array, Texts
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Column, Computed, Input
from cfp_xl.model.expr import DASH, FIRST_ROW, At, Call, Const, Expr, If, Match, Op, Sum
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.formula import name_of, spell
from cfp_xl.model.operations import ATOM
from cfp_xl.model.tables import Table
from cfp_xl.model.words import figure, with_symbols
from cfp_xl.study.study import Study
from cfp_xl.text import Text
from cfp_xl.workbook import read
from cfp_xl.workbook.opened import Span

Place = tuple[Column, int]
_MOST_TERMS = 8


@dataclass(eq=False)
class Step:
    """`kind` is figure, input or factor. A step that was shown before has `again`, and no children."""

    kind: str
    name: str
    label: Text
    value: float | str | None
    unit: str
    where: Span | None
    working: str = ""
    remarks: list[Text] = field(default_factory=list)
    children: list[Step] = field(default_factory=list)
    again: Step | None = None

    @property
    def shown(self) -> str:
        return f"{DASH if self.value is None else figure(self.value) if isinstance(self.value, float) else self.value} {self.unit}".strip()

    def walk(self, depth: int = 0) -> Iterator[tuple[int, Step]]:
        yield depth, self
        for child in self.children:
            yield from child.walk(depth + 1)


@cache
def _deciding(expr: Expr, choices_only: bool) -> tuple[Input, ...]:
    """The inputs, of its own row or of the study, that a look-up's key or a condition rests on."""
    found: list[Input] = []
    for node in (expr.key if isinstance(expr, Match) else expr).walk():
        if isinstance(node, Input) and (node.options or (not choices_only and node.kind == "text")):
            found.append(node)
        elif isinstance(node, Computed) and node.gate is None:
            found += _deciding(node.expr, choices_only)
    return tuple(dict.fromkeys(found))


class Tracer:
    def __init__(self, study: Study) -> None:
        self._study, self._evaluation = study, study.evaluate()
        self._arrays: dict[Expr, Array] = {}
        self._cells: dict[Table, list[dict[str, Cell]]] = {}
        self._steps: dict[Place, Step] = {}
        self._groups: dict[Sum, dict[tuple[object, ...], list[int]]] = {}

    def step(self, column: Column, row: int, depth: float = math.inf) -> Step:
        if (first := self._steps.get((column, row))) is not None:
            return Step(
                first.kind,
                first.name,
                first.label,
                first.value,
                first.unit,
                first.where,
                again=first if first.children else None,
            )
        step = self._steps[column, row] = self._describe(column, row)
        if isinstance(column, Computed) and step.value is not None:
            reads: list[Place] = []
            working = self._work(column.expr, row, reads, step.remarks)[0]
            if isinstance(step.value, float) and working.strip("()") != figure(step.value):
                step.working = working
            step.children = [self.step(*place, depth - 1) for place in dict.fromkeys(reads) if depth > 0]
        return step

    def _value(self, expr: Expr, row: int) -> float | str | None:
        if expr not in self._arrays:
            self._arrays[expr] = self._evaluation(expr)
        array = self._arrays[expr]
        if isinstance(array, Texts):
            return array.values[int(array.codes[row if len(array.codes) > 1 else 0])]
        value = float(array[row if len(array) > 1 else 0])
        return None if math.isnan(value) else value

    def _row(self, table: Table, row: int) -> dict[str, Cell]:
        if table not in self._cells:
            rows = self._study.factors.tables[table].rows if isinstance(table, FactorTable) else self._study.rows(table)
            self._cells[table] = [dict(one) for one in rows] or [{}]
        return self._cells[table][row]

    def _work(self, expr: Expr, row: int, reads: list[Place], remarks: list[Text]) -> tuple[str, int]:
        """The expression with its numbers put in. What it reads is added to `reads`."""
        match expr:
            case If(condition, yes, no):
                reads += self._given(_deciding(condition, True), row)
                return self._work(yes if self._value(condition, row) else no, row, reads, remarks)
            case Call(equation, arguments):
                remarks.append(
                    Text.of(
                        "式 {n}（{clause}）{name}：{form} | eq {n}, clause {clause}, {name}: {form}",
                        n=equation.number,
                        clause=equation.clause,
                        name=equation.name,
                        form=with_symbols(equation),
                    )
                )
                for argument in arguments:
                    self._work(argument, row, reads, remarks)
                numbers = (
                    Const(math.nan if isinstance(value := self._value(one, row), str | None) else value)
                    for one in arguments
                )
                return self._work(equation.body(*numbers), 0, [], [])
            case Op(operation) if operation.words:
                return spell(expr, operation.words, lambda part: self._work(part, row, reads, remarks))
            case Sum(column) if column is not None:
                rows = self._summed(expr, row)
                reads += [(column, at) for at in rows]
                terms = [
                    figure(value) for at in rows[:_MOST_TERMS] if isinstance(value := self._value(column, at), float)
                ]
                return f"Σ({', '.join([*terms, *['…'] * (len(rows) > _MOST_TERMS)])})", ATOM
            case At(column, number) if isinstance(found := self._value(number, row), float) and found > 0:
                reads += [*self._given(_deciding(number, False), row), (column, int(found) - FIRST_ROW)]
            case Column():
                reads.append((expr, 0 if expr.table.single else row))
            case Op():
                reads += self._given(_deciding(expr, False), row)
        value = self._value(expr, row)
        return (f"({figure(value)})" if value < 0 else figure(value)) if isinstance(
            value, float
        ) else value or DASH, ATOM

    def _given(self, columns: tuple[Input, ...], row: int) -> list[Place]:
        places = ((column, 0 if column.table.single else row) for column in columns)
        return [(column, at) for column, at in places if column.id in self._row(column.table, at)]

    def _summed(self, node: Sum, row: int) -> list[int]:
        assert node.column is not None
        if node not in self._groups:
            groups = self._groups[node] = {}
            for at in range(self._evaluation.size(node.column.table)):
                groups.setdefault(tuple(self._value(column, at) for column, _ in node.criteria), []).append(at)
        return self._groups[node].get(tuple(self._value(wanted, row) for _, wanted in node.criteria), [])

    def _describe(self, column: Column, row: int) -> Step:
        table, cells = column.table, {} if column.table is self._study.standard.totals else self._row(column.table, row)
        naming = (
            ""
            if table.single
            else " ".join(
                [cell for cell in cells.values() if isinstance(cell, str)][: 1 if isinstance(table, FactorTable) else 2]
            )
        )
        label = (
            column.label
            if table.single
            else Text.of("{table} {name}：{of} | {table} {name}: {of}", table=table.title, name=naming, of=column.label)
        )
        name = name_of(column) + ("" if table.single else f"[{row + 1}]")
        if not isinstance(column, Input):
            per = self._value(column.per, row) if isinstance(column, Computed) and column.per is not None else None
            unit = f"{column.unit}/{per}" if per else column.unit
            return Step("figure", name, label, self._value(column, row), unit, self._where(column, row))
        cell = cells.get(column.id)
        value = (
            cell.isoformat() if isinstance(cell, dt.date) else cell if isinstance(cell, float | None) else as_text(cell)
        )
        step = Step(
            "factor" if isinstance(table, FactorTable) else "input",
            name,
            label,
            value,
            column.unit,
            self._where(column, row),
        )
        if isinstance(table, FactorTable):
            about = self._study.factors.tables[table].about
            source = Text.of(
                "来源：{source}；表号 {table}；年份 {year} | source: {source}; table {table}; year {year}",
                source=factor_words(about["source"]),
                table=about["table"].replace("none", DASH),
                year=about["year"].replace("undated", DASH),
            )
            step.remarks = [source, *(factor_words(str(cells[key])) for key in ("doubt", "note") if cells[key])]
        elif isinstance(value, float):
            step.remarks = list(self._provenance(table, cells))
        return step

    def _provenance(self, table: Table, cells: dict[str, Cell]) -> Iterator[Text]:
        evidence = self._study.standard.common.evidence
        for id in ("source", "evidence", "data_type", "origin"):
            if id in cells:
                words = as_text(cells[id])
                entry = next(
                    (
                        one
                        for one in self._study.rows(evidence)
                        if id == "evidence" and as_text(one.get("id")).strip() == words.strip()
                    ),
                    {},
                )
                details = ", ".join(str(cell) for key, cell in entry.items() if key != "id")
                yield Text.of(
                    "{label}：{words} | {label}: {words}",
                    label=table.input_of(id).label,
                    words=f"{words} ({details})" if details else words,
                )
        if not table.single and "evidence" not in cells and "source" not in cells:
            yield Text.of("没有证据 | no evidence")

    def _where(self, column: Column, row: int) -> Span | None:
        addresses = self._study.addresses
        if not isinstance(addresses, read.SheetAddresses) or (span := addresses.file.span(name_of(column))) is None:
            return None
        at = (
            span.first
            if column.table.single
            else addresses.rows[column.table][row]
            if column.table in addresses.rows
            else span.first + 1 + row
        )
        return Span(span.sheet, span.column, at, at)
