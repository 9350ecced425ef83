"""Expressions as cell formulas, which either call Python or spell each equation out."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model import keys
from cfp_xl.model.columns import Column, Computed
from cfp_xl.model.expr import (
    ABSENT,
    DASH,
    NOT_FOUND,
    At,
    Call,
    Const,
    Expr,
    Fact,
    If,
    Match,
    Op,
    Probe,
    Repeats,
    Running,
    Signature,
    Sum,
    Symbol,
)
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.operations import ATOM, COMPARISON, JOINING, NOT, SUM
from cfp_xl.model.rows import Rows

# Excel refuses a longer string inside a formula.
_LONGEST_LITERAL = 250
# The name of the workbook's cell that counts the figures missing from its factor sheets.
FACTOR_GAPS = "cfp.factor_gaps"


class Places(Protocol):
    """Where the columns of the table being written stand."""

    def cell(self, column: Column) -> str:
        """The column's cell in the formula's own row."""

    def heading(self, column: Column) -> str: ...

    def downwards(self, column: Column) -> str:
        """From the heading to the end of the room that the table has on its sheet."""


def name_of(column: Column) -> str:
    """The column's permanent defined name."""
    return ".".join(filter(None, (column.table.scope.prefix, column.table.id, column.id)))


def literal(text: str) -> str:
    pieces = [text[start : start + _LONGEST_LITERAL] for start in range(0, len(text), _LONGEST_LITERAL)] or [""]
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)


def spell(node: Op, template: str, part: Callable[[Expr], tuple[str, int]]) -> tuple[str, int]:
    """Fill an operation's template, with the brackets that keep its order of evaluation."""
    operation = node.operation
    texts = []
    for side, operand in enumerate(node.arguments):
        text, binding = part(operand)
        texts.append(f"({text})" if operation.infix and binding < operation.binding + side else text)
    return template.format(*texts, all=",".join(texts), count=len(texts)), operation.binding


@dataclass(frozen=True)
class Formulas:
    python: bool
    lang: Lang
    places: Places | None = None

    def of_column(self, column: Computed) -> str:
        text = self(column.guarded)
        # A flag is stored as 1 or 0: engines disagree on whether COUNTIF takes TRUE for 1.
        text = f"IF({text},1,0)" if column.kind == "flag" else text
        table = column.table
        if isinstance(table, Rows) and column not in (table.cells, table.used):
            return f'IF({self(table.used)}=0,"",{text})'
        return text

    def __call__(self, expr: Expr) -> str:
        return self._part(expr)[0]

    @property
    def _places(self) -> Places:
        assert self.places is not None, "only a table's own sheet can refer to its cells"
        return self.places

    def _part(self, expr: Expr) -> tuple[str, int]:
        """The formula, and how tightly its outermost operator binds."""
        match expr:
            case Column() if expr.table.single and expr.kind == "flag":
                # A flag's cell holds 1 or 0, which one engine will not take by name for a truth.
                return f"{name_of(expr)}=1", COMPARISON
            case Column():
                return name_of(expr) if expr.table.single else self._places.cell(expr), ATOM
            case Symbol(reference):
                return reference, ATOM
            case Const() if expr is ABSENT:
                return literal(DASH), ATOM
            case Const(str() | Text() as words):
                text = words if isinstance(words, str) else words[self.lang]
                return literal(text), ATOM if len(text) <= _LONGEST_LITERAL else JOINING
            case Const(bool() as truth):
                return str(truth).upper(), ATOM
            case Const(float() | int() as number):
                return "NA()" if math.isnan(number) else repr(number).upper(), SUM if number < 0 else ATOM
            case Op(operation, (Column() as flag,)) if operation is NOT:
                return f"{name_of(flag) if flag.table.single else self(flag)}=0", COMPARISON
            case Op(operation):
                return spell(expr, operation.formula, self._part)
            case If(condition, yes, no):
                return f"IF({self(condition)},{self(yes)},{self(no)})", ATOM
            case Call(equation, arguments) if self.python:
                return f"{equation.name}({','.join(map(self, arguments))})", ATOM
            case Call(equation, arguments):
                return self._part(equation.body(*arguments))
            case Probe("blank", column):
                return f'TRIM({self(column)})=""', COMPARISON
            case Probe("error", column):
                return f"ISERROR({self(column)})", ATOM
            case Probe("number", column):
                # LibreOffice takes TRUE for a number.
                return f"AND(ISNUMBER({self(column)}),NOT(ISLOGICAL({self(column)})))", ATOM
            case Match():
                return self._match(expr), ATOM
            case At(column, row):
                index = f"INDEX({name_of(column)},{self(row)})"
                # An empty cell would read as 0.
                return (f'{index}&""', JOINING) if column.kind == "text" else (index, ATOM)
            case Sum(Column(table=Rows(used=used)) as column, ()) if column is not used:
                # Only the rows in use, since users put their own totals under a column.
                return f"SUMIFS({name_of(column)},{name_of(used)},1)", ATOM
            case Sum(column, criteria):
                pairs = ",".join(f"{name_of(by)},{self(value)}" for by, value in criteria)
                if column is None:
                    return f"COUNTIFS({pairs})", ATOM
                return f"SUMIFS({name_of(column)},{pairs})" if criteria else f"SUM({name_of(column)})", ATOM
            case Signature(columns):
                joined = f'&"{keys.BAR}"&'.join(map(self, columns))
                return f"LEFT({keys.ROW.formula.format(joined)},{keys.LONGEST_KEY})", ATOM
            case Repeats(signature):
                assert isinstance(signature.table, Rows)
                earliest = f"MATCH({self(signature)},{name_of(signature)},0)"
                same = f"EXACT({self(signature)},INDEX({name_of(signature)},{earliest}))"
                return f"IF({earliest}<{self(signature.table.position)},{same},FALSE)", ATOM
            case Running(flag):
                assert isinstance(flag.table, Rows)
                position = flag.table.position
                return f'COUNTIFS({name_of(flag)},1,{name_of(position)},"<="&{self(position)})', ATOM
            case Fact("gaps"):
                return FACTOR_GAPS, ATOM
            case Fact():
                return self._fact(expr), SUM
        raise TypeError(f"cannot write {expr}")

    def _match(self, match: Match) -> str:
        key, among = self(match.key), name_of(match.keys)
        if isinstance(match.key, Const) and isinstance(match.keys.table, FactorTable):
            # A row that the model itself names: a library is refused without it.
            return f"MATCH({literal(f'*{match.key.value}*')},{among},0)"
        row = f'MATCH("*"&{key}&"*",{among},0)' if match.spellings else f"MATCH({key},{among},0)"
        # MATCH ignores case, so the row that it finds is confirmed.
        entry = f"INDEX({among},{row})"
        confirmed = f"ISNUMBER(FIND({key},{entry}))" if match.spellings else f"EXACT({key},{entry})"
        return f"IF(ISNUMBER({row}),IF({confirmed},{row},{NOT_FOUND}),{NOT_FOUND})"

    def _fact(self, node: Fact) -> str:
        table, places = node.table, self._places
        assert isinstance(table, Rows)
        cells = [places.cell(column) for column in table.inputs]
        match node.fact:
            case "cells":
                return f"COUNTA({','.join(cells)})"
            case "used":
                joined = "&".join(cells)
                return f'IF({self(table.cells)}=0,0,IF(ISERROR({joined}),1,IF(TRIM({joined})="",0,1)))'
            case "position":
                return f"ROW()-ROW({places.heading(table.position)})+1"
            case _:
                everything = ",".join(map(places.downwards, table.inputs))
                headings = ",".join(map(places.heading, table.inputs))
                return f"COUNTA({everything})-COUNTA({headings})-SUM({name_of(table.cells)})"
