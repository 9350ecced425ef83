"""From a figure down to its input cells and factors: only along the branches that this study takes."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache

from cfp_xl.audit import naming
from cfp_xl.library.tables import words as factor_words
from cfp_xl.locale.text import Text, _
from cfp_xl.model.arrays import Array, Texts
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Column, Computed, Input
from cfp_xl.model.expr import DASH, FIRST_ROW, At, Call, Const, Expr, If, Match, Op, Shorthand, Sum
from cfp_xl.model.factor_table import PER, FactorTable
from cfp_xl.model.formula import name_of, spell
from cfp_xl.model.groups import grouped
from cfp_xl.model.operations import ATOM, COMPARISON
from cfp_xl.model.tables import Table
from cfp_xl.model.words import figure, with_numbers, with_symbols
from cfp_xl.study.origin import Origin
from cfp_xl.study.study import Study
from cfp_xl.workbook import read
from cfp_xl.workbook.spans import Span

Place = tuple[Column, int]
_MOST_TERMS = 8
TYPED = _("not the ledger's value: typed or changed in the study")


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
    per: str = ""
    # Whether it is the amount that a factor multiplies.
    is_amount: bool = False

    @property
    def shown(self) -> str:
        value = DASH if self.value is None else figure(self.value) if isinstance(self.value, float) else self.value
        return f"{value} {self.unit}".strip()

    def walk(self, depth: int = 0) -> Iterator[tuple[int, Step]]:
        yield depth, self
        for child in self.children:
            yield from child.walk(depth + 1)


@cache
def _deciding(expr: Expr) -> tuple[Input, ...]:
    """The inputs, of its own row or of the study, that a look-up's key or a condition rests on."""
    found: list[Input] = []
    for node in (expr.key if isinstance(expr, Match) else expr).walk():
        if isinstance(node, Input) and not isinstance(node.table, FactorTable):
            found.append(node)
        elif isinstance(node, Computed) and node.gate is None and node is not node.table.none:
            found += _deciding(node.expr)
    return tuple(dict.fromkeys(found))


def _with_cells(column: Column) -> list[Column]:
    """The column or, where a sheet sums a product at once, its factors."""
    if isinstance(column, Computed) and column.cell == "inline":
        return [node for node in column.expr.walk() if isinstance(node, Column)]
    return [column]


def _complete_units(step: Step) -> None:
    """A factor's unit differs from row to row, so no column can give it, nor the unit of its amount."""
    for child in step.children:
        if child.per and child.value == step.value and child.unit == f"{step.unit}/{child.per}":
            step.unit, step.per = child.unit, child.per
    pers = {child.per for child in step.children if child.per}
    for child in step.children if len(pers) == 1 else ():
        if child.kind == "figure" and not child.unit and child.is_amount:
            child.unit = min(pers) + "/hm²" * step.unit.endswith("/hm²")


class Tracer:
    def __init__(self, study: Study) -> None:
        self._study, self._evaluation = study, study.evaluate()
        self._arrays: dict[Expr, Array] = {}
        self._cells: dict[Table, list[dict[str, Cell]]] = {}
        self._steps: dict[Place, Step] = {}
        self._groups: dict[Sum, dict[tuple[object, ...], list[int]]] = {}
        # The rows whose evidence, or lack of it, has been told.
        self._told: set[tuple[Table, int]] = set()

    def step(self, column: Column, row: int, depth: float = math.inf) -> Step:
        if (first := self._steps.get((column, row))) is not None:
            return replace(first, working="", remarks=[], children=[], again=first if first.children else None)
        step = self._steps[column, row] = self._describe(column, row)
        if isinstance(column, Computed) and step.value is not None:
            reads: list[Place] = []
            working = self._work(column.expr, row, reads, step.remarks)[0]
            if isinstance(step.value, float) and working.strip("()") != figure(step.value):
                step.working = working
            for place in dict.fromkeys(reads) if depth > 0 else ():
                # A name or a choice decides at many steps. It is shown at the first, and where it is the only reason.
                if place[0].kind == "number" or place not in self._steps or len(set(reads)) == 1:
                    step.children.append(self.step(*place, depth - 1))
            _complete_units(step)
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
            self._cells[table] = [dict(cells) for cells in rows] or [{}]
        return self._cells[table][row]

    def _work(self, expr: Expr, row: int, reads: list[Place], remarks: list[Text]) -> tuple[str, int]:
        """The expression with its numbers put in. What it reads is added to `reads`."""
        match expr:
            case Shorthand(meaning) | Computed(cell="inline", expr=meaning):
                return self._work(meaning, row, reads, remarks)
            case If(condition, yes, no):
                taken, deciding = yes if self._value(condition, row) else no, _deciding(condition)
                # Where nothing is worked out, only the condition can explain the figure.
                reads += self._given((column for column in deciding if column.options or isinstance(taken, Const)), row)
                return self._work(taken, row, reads, remarks)
            case Call(equation, arguments):
                remarks.append(
                    _(
                        "eq {n}, clause {clause}, {name}: {form}",
                        n=equation.number,
                        clause=equation.clause,
                        name=equation.name,
                        form=with_symbols(equation),
                    )
                )
                for argument in arguments:
                    self._work(argument, row, reads, remarks)
                values = (self._value(argument, row) for argument in arguments)
                numbers = [value if isinstance(value, float) else math.nan for value in values]
                return with_numbers(equation, numbers), COMPARISON
            case Op(operation) if operation.words:
                return spell(expr, operation.words, lambda part: self._work(part, row, reads, remarks))
            case Sum(column) if column is not None:
                rows = self._summed(expr, row)
                reads += [(part, at) for at in rows for part in _with_cells(column)]
                terms = [
                    figure(value) for at in rows[:_MOST_TERMS] if isinstance(value := self._value(column, at), float)
                ]
                return f"Σ({', '.join([*terms, *['…'] * (len(rows) > _MOST_TERMS)])})" if rows else "0", ATOM
            case At(column, number) if isinstance(found := self._value(number, row), float) and found > 0:
                reads += [*self._given(_deciding(number), row), (column, int(found) - FIRST_ROW)]
            case Column():
                reads.append((expr, 0 if expr.table.single else row))
            case Op():
                reads += self._given(_deciding(expr), row)
        value = self._value(expr, row)
        if isinstance(value, float):
            return f"({figure(value)})" if value < 0 else figure(value), ATOM
        return value or DASH, ATOM

    def _given(self, columns: Iterable[Input], row: int) -> list[Place]:
        places = ((column, 0 if column.table.single else row) for column in columns)
        return [(column, at) for column, at in places if column.id in self._row(column.table, at)]

    def _summed(self, node: Sum, row: int) -> list[int]:
        assert node.column is not None
        if node not in self._groups:
            rows = range(self._evaluation.size(node.column.table))
            self._groups[node] = grouped(rows, lambda at: tuple(self._value(own, at) for own, _wanted in node.criteria))
        return self._groups[node].get(tuple(self._value(wanted, row) for _column, wanted in node.criteria), [])

    def _describe(self, column: Column, row: int) -> Step:
        table, where = column.table, self._where(column, row)
        name, label = name_of(column), column.label
        if not table.single:
            name += f"[{row + 1}]"
            label = Text.of("{row}：{of} | {row}: {of}", row=naming.row_name(table, self._row(table, row)), of=label)
        if not isinstance(column, Input):
            per = self._value(column.per, row) if isinstance(column, Computed) and column.per is not None else None
            unit = f"{column.unit}/{per}" if per else column.unit
            is_amount = any(column is factor.amount for factor in table.roles.factors)
            return Step(
                "figure", name, label, self._value(column, row), unit, where, per=str(per or ""), is_amount=is_amount
            )
        cells = self._row(table, row)
        cell = cells.get(column.id)
        value = naming.as_value(cell)
        step = Step("input", name, label, value, naming.unit_of(column, cells), where)
        if isinstance(table, FactorTable):
            step.kind, step.per = "factor", as_text(cells.get(PER)) if step.unit != column.unit else ""
            step.remarks = [
                self._source(table),
                *(factor_words(str(cells[remark.id])) for remark in (table.doubt, table.note) if cells[remark.id]),
            ]
        elif not table.single:
            origin = Origin.read(naming.cell_of(cells, table.roles.origin))
            step.remarks = [TYPED] if origin and cell is not None and not origin.gave(column, cell) else []
            if isinstance(value, float) and (table, row) not in self._told:
                self._told.add((table, row))
                step.remarks += self._provenance(table, cells, origin)
        return step

    def _source(self, table: FactorTable) -> Text:
        about = self._study.factors.tables[table].about
        words = Text.of("来源：{source} | source: {source}", source=factor_words(about["source"]))
        if about["table"] != "none":
            words = _("{words}; table {table}", words=words, table=about["table"])
        if about["year"] != "undated":
            words = _("{words}; {year}", words=words, year=about["year"])
        return words

    def _provenance(self, table: Table, cells: dict[str, Cell], origin: Origin | None) -> Iterator[Text]:
        roles = table.roles
        data_type = None if roles.data_type is None else roles.data_type.input
        for column in (roles.source, roles.evidence, data_type, roles.origin):
            if column is not None and column.id in cells:
                cell = origin.words if origin and column is roles.origin else cells[column.id]
                words = Text.of(
                    "{label}：{words} | {label}: {words}", label=column.label, words=naming.in_words(column, cell)
                )
                if column is roles.evidence and (details := self._registered(as_text(cell).strip())):
                    words = Text.of("{words}（{details}） | {words} ({details})", words=words, details=details)
                yield words
        if all(naming.cell_of(cells, column) is None for column in (roles.evidence, roles.source)):
            yield Text.of("没有证据 | no evidence")

    def _registered(self, id: str) -> str:
        """What the register says of a piece of evidence."""
        register = self._study.standard.common.evidence
        key = register.roles.id
        assert key is not None
        entries = (entry for entry in self._study.rows(register) if as_text(entry.get(key.id)).strip() == id)
        return ", ".join(naming.shown(cell) for name, cell in next(entries, {}).items() if name != key.id)

    def _where(self, column: Column, row: int) -> Span | None:
        addresses = self._study.addresses
        if not isinstance(addresses, read.SheetAddresses) or (span := addresses.file.span(name_of(column))) is None:
            return None
        if column.table.single:
            at = span.first
        else:
            at = addresses.rows[column.table][row] if column.table in addresses.rows else span.first + 1 + row
        return Span(span.sheet, span.column, at, at)
