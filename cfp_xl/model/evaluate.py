"""Expressions as numpy values, a whole column at a time, and only when asked for."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from functools import cached_property, lru_cache, reduce
from typing import Any

import numpy as np
import pandas as pd

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model import arrays, keys
from cfp_xl.model.arrays import Array, Indices, Numbers, Texts
from cfp_xl.model.cells import Cells, as_text
from cfp_xl.model.columns import Column, Computed, Input
from cfp_xl.model.expr import (
    FIRST_ROW,
    NOT_FOUND,
    At,
    Call,
    Choose,
    Const,
    Expr,
    Fact,
    FirstFailure,
    If,
    Match,
    Op,
    Probe,
    Repeats,
    Shorthand,
    Signature,
    Sum,
)
from cfp_xl.model.reliance import fields_read
from cfp_xl.model.tables import Table
from cfp_xl.model.varied import Fixed, Plan, SomeRows, Varied

_NO_ROWS = pd.DataFrame()


def _caseless(texts: Texts) -> Indices:
    """Codes that are the same for texts that MATCH takes for the same."""
    codes, _distinct = arrays.factorize(np.array([(text or "").lower() for text in texts.values], object))
    return codes[texts.codes]


@lru_cache(4096, typed=True)
def _repeated(value: float | str) -> Array:
    if isinstance(value, str):
        return Texts.one(value)
    # Every study shares it.
    (shared := np.full(1, value, np.float64)).setflags(write=False)
    return shared


class Evaluation:
    """`data` holds each table's filled rows. `refused` rows, counted from 0, fail whatever their checks say.

    `libraries` are the factor tables, each worked out once for all the studies that use it. With `strict`, names are
    read as a workbook's formulas read them.
    """

    def __init__(
        self,
        data: Mapping[Table, pd.DataFrame],
        lang: Lang = "zh",
        refused: Mapping[Table, Collection[int]] | None = None,
        libraries: Mapping[Table, Evaluation] | None = None,
        strict: bool = False,
    ) -> None:
        self.data, self.lang, self._refused, self._strict = data, lang, refused or {}, strict
        self._libraries = libraries or {}
        self._sizes: dict[Table, int] = {}
        self._indexes: dict[tuple[Column, bool], dict[str, float]] = {}
        self._cells: dict[Input, Cells] = {}
        self._values: dict[Expr, Array] = {}
        self._groups: dict[tuple[Column, Expr], tuple[Indices, Indices, int]] = {}
        self._plans: dict[frozenset[Column], Plan] = {}

    def varied(self, draws: Mapping[Column, Numbers | SomeRows]) -> Varied:
        """The same study with some columns, a factor table's too, replaced by arrays of shape (draws, rows).

        Checks, flags and look-ups keep their nominal values.
        """
        replaced = frozenset(draws)
        if replaced not in self._plans:
            self._plans[replaced] = Plan(self._fixed, replaced)
        return Varied(self._plans[replaced], draws)

    def reuse(self, other: Evaluation, changed: Collection[Input]) -> None:
        """Take over what `other` has worked out, for the same study but for these of its own fields."""
        self._cells |= {column: cells for column, cells in other._cells.items() if column not in changed}
        known = ((expr, value) for expr, value in other._values.items() if isinstance(expr, Column))
        self._values |= {column: value for column, value in known if fields_read(column).isdisjoint(changed)}

    @cached_property
    def _fixed(self) -> Fixed:
        return Fixed(self)

    def size(self, table: Table) -> int:
        if table not in self._sizes:
            frame = self._libraries.get(table, self).data.get(table, _NO_ROWS)
            self._sizes[table] = 1 if table.single else len(frame)
        return self._sizes[table]

    def positions(self, table: Table) -> Numbers:
        return np.arange(self.size(table), dtype=np.float64) + FIRST_ROW

    def column(self, column: Column) -> Array:
        """A value for each row."""
        return arrays.spread(self(column), self.size(column.table))

    def numbers(self, expr: Expr) -> Numbers:
        value = self.column(expr) if isinstance(expr, Column) else self(expr)
        assert not isinstance(value, Texts), expr
        return value

    def texts(self, expr: Expr) -> Texts:
        value = self.column(expr) if isinstance(expr, Column) else self(expr)
        assert isinstance(value, Texts), expr
        return value

    def __call__(self, expr: Expr) -> Array:
        if (value := self._values.get(expr)) is not None:
            return value
        with np.errstate(all="ignore"):
            return self._value(expr)

    def _value(self, expr: Expr) -> Array:
        value = self._values.get(expr)
        if value is None:
            value = _METHODS[type(expr)](self, expr)
            # What is the same in every row takes no room, and is asked for again and again.
            if isinstance(expr, Column) or (isinstance(value, np.ndarray) and len(value) == 1):
                self._values[expr] = value
        return value

    def _constant(self, node: Const) -> Array:
        return _repeated(node.value[self.lang] if isinstance(node.value, Text) else node.value)

    def _operation(self, node: Op) -> Array:
        operation = node.operation
        compute = operation.strict if self._strict and operation.strict else operation.compute
        return compute(*map(self._value, node.arguments))

    def _shorthand(self, node: Shorthand) -> Array:
        return self._value(node.meaning)

    def _if(self, node: If) -> Array:
        flags = self._number(node.condition)
        if not np.count_nonzero(flags) and node.no.kind == node.kind:
            return self._value(node.no)
        if not np.count_nonzero(flags - 1) and node.yes.kind == node.kind:
            return self._value(node.yes)
        return arrays.choose(flags, self._value(node.yes), self._value(node.no))

    def _call(self, node: Call) -> Numbers:
        values = [self._number(argument) for argument in node.arguments]
        return np.where(np.isnan(reduce(np.add, values)), np.nan, node.equation.body(*values))

    def _probe(self, node: Probe) -> Numbers:
        cells = self._read(node.column)
        if node.test == "blank":
            return cells.blank
        return (np.isnan(cells.blank) if node.test == "error" else arrays.known(cells.values)).astype(np.float64)

    def _at(self, node: At) -> Array:
        return arrays.take(self.column(node.column), self.looked_up(node))

    def _repeats(self, node: Repeats) -> Numbers:
        match node:
            case Repeats(Computed(expr=Signature(columns))):
                if (size := self.size(columns[0].table)) < 2:
                    return np.zeros(size)
                parts = [self._read(column).values for column in columns]
                varying = [part for part in parts if len(part.codes if isinstance(part, Texts) else part) > 1]
                return arrays.repeats([_caseless(part) if isinstance(part, Texts) else part for part in varying], size)
        raise TypeError(f"cannot evaluate {node}")

    def _fact(self, node: Fact) -> Numbers:
        match node:
            case Fact("refused", table):
                flags = np.zeros(self.size(table))
                flags[[row for row in self._refused.get(table, ()) if row < len(flags)]] = 1
                return flags
            case Fact("position", table):
                return self.positions(table)
            case Fact(fact):
                # A study has no empty rows, and its reader has dealt with whatever else a sheet can have wrong.
                return np.full(1, fact == "used", np.float64)

    def _number(self, expr: Expr) -> Numbers:
        value = self._value(expr)
        assert not isinstance(value, Texts), expr
        return value

    def _read(self, column: Input) -> Cells:
        owner = self._libraries.get(column.table, self)
        if column not in owner._cells:
            owner._cells[column] = Cells.read(column, owner.data.get(column.table, _NO_ROWS))
        return owner._cells[column]

    def _compute(self, column: Column) -> Array:
        if isinstance(column, Input):
            return self._read(column).values
        assert isinstance(column, Computed)
        if column.table in self._libraries:
            return self._libraries[column.table](column)
        if self.size(column.table) == 0:
            return Texts.of(()) if column.kind == "text" else np.zeros(0)
        value = self._value(column.guarded)
        if isinstance(value, Texts):
            return value
        overflowed = np.isinf(value)
        return np.where(overflowed, np.nan, value) if np.count_nonzero(overflowed) else value

    def _first_failure(self, node: FirstFailure) -> Numbers:
        numbers = np.zeros(1) if node.after is None else self._number(node.after)
        for check in (check for check in node.checks if check.where != "sheet"):
            fails = self._number(check.condition)
            if np.count_nonzero(fails):
                fails = np.nan_to_num(fails) if node.tolerant else fails
                numbers = np.where(numbers == 0, fails * check.number, numbers)
        return numbers

    def _index(self, among: Column, spellings: bool) -> dict[str, float]:
        """The first row of each key, in lower case."""
        if (among, spellings) not in self._indexes:
            rows = self._indexes[among, spellings] = {}
            for number, entry in zip(self.positions(among.table).tolist(), self.texts(among).tolist(), strict=True):
                listed = [f"|{spelling}|" for spelling in entry[1:-1].split(keys.BAR)] if entry and spellings else []
                for key in filter(None, (entry, *listed)):
                    rows.setdefault(key.lower(), number)
        return self._indexes[among, spellings]

    def _match(self, match: Match) -> Numbers:
        rows = self._libraries.get(match.keys.table, self)._index(match.keys, match.spellings)
        wanted = self._value(match.key)
        assert isinstance(wanted, Texts)

        def row_of(key: str) -> float:
            if match.spellings and key.count(keys.BAR) > 2:
                # Only a sheet leaves a bar in a name, and then finds it anywhere in a list of spellings.
                return min((row for entry, row in rows.items() if key in entry), default=NOT_FOUND)
            return rows.get(key, NOT_FOUND)

        return np.array([row_of((key or "").lower()) for key in wanted.values], np.float64)[wanted.codes]

    def looked_up(self, node: At) -> Indices:
        """The row that a look-up reads for each asking row, counted from 0, or -1."""
        rows = self.numbers(node.row)
        return np.where(rows > 0, rows - FIRST_ROW, -1).astype(np.intp)

    def grouped(self, node: Sum) -> tuple[Indices, Indices, int]:
        """The group of each summed row and of each asking row, or -1 for none, and the number of groups."""
        table = (node.criteria[0][0] if node.column is None else node.column).table
        if len(node.criteria) == 1:
            return self._group(node.criteria[0])
        groups, asked, count = np.zeros(self.size(table), np.intp), np.zeros(1, np.intp), 1
        for criterion in node.criteria:
            theirs, ours, distinct = self._group(criterion)
            groups = np.where((groups < 0) | (theirs < 0), -1, groups * distinct + theirs)
            asked = np.where((asked < 0) | (ours < 0), -1, asked * distinct + ours)
            count *= distinct
        return groups, asked, count

    def _sum(self, node: Sum) -> Numbers:
        groups, asked, count = self.grouped(node)
        values = None if node.column is None else self.numbers(node.column)
        # A criterion that is an error matches nothing.
        sums = arrays.add_up(values, groups, count + 1)
        return sums[np.where(asked < 0, count, asked)]

    def _group(self, criterion: tuple[Column, Expr]) -> tuple[Indices, Indices, int]:
        """Number the values asked for; give that number for each summed row and each asking row, and the count."""
        if criterion not in self._groups:
            have, want = self.column(criterion[0]), self._value(criterion[1])
            if isinstance(have, Texts) and isinstance(want, Texts):
                numbers: dict[str, int] = {}
                ours = [-1 if key is None else numbers.setdefault(key.lower(), len(numbers)) for key in want.values]
                theirs = (
                    ours
                    if have.values is want.values
                    else [-1 if key is None else numbers.get(key.lower(), -1) for key in have.values]
                )
                grouped = np.array(theirs, np.intp)[have.codes], np.array(ours, np.intp)[want.codes], len(numbers)
            else:
                assert not isinstance(have, Texts) and not isinstance(want, Texts), criterion
                grouped = arrays.group(have, want)
            self._groups[criterion] = grouped
        return self._groups[criterion]

    def _signature(self, node: Signature) -> Texts:
        frame = self.data.get(node.columns[0].table, _NO_ROWS).reindex(columns=[column.id for column in node.columns])
        broken = np.isnan(sum(self._read(column).blank for column in node.columns) + np.zeros(len(frame)))
        joined = (
            keys.ROW(keys.BAR.join("" if pd.isna(cell) else as_text(cell) for cell in row))[: keys.LONGEST_KEY]
            for row in frame.itertuples(index=False)
        )
        return Texts.of(None if error else text for error, text in zip(broken, joined, strict=True))


# By the node's own type, which is far quicker than a `match`.
_METHODS: dict[type[Expr], Callable[[Evaluation, Any], Array]] = {
    Input: Evaluation._compute,
    Computed: Evaluation._compute,
    Const: Evaluation._constant,
    Op: Evaluation._operation,
    Shorthand: Evaluation._shorthand,
    FirstFailure: Evaluation._first_failure,
    If: Evaluation._if,
    Choose: Evaluation._if,
    Call: Evaluation._call,
    Probe: Evaluation._probe,
    Match: Evaluation._match,
    At: Evaluation._at,
    Sum: Evaluation._sum,
    Signature: Evaluation._signature,
    Repeats: Evaluation._repeats,
    Fact: Evaluation._fact,
}
