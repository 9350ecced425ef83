"""Expressions as cell formulas, which either call Python or spell each equation out."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Protocol

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Column, Computed, Input
from cfp_xl.model.expr import (
    ABSENT,
    DASH,
    FALSE,
    NOT_FOUND,
    TRUE,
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
    Symbol,
)
from cfp_xl.model.operations import ATOM, COMPARISON, JOINING, SUM
from cfp_xl.model.rows import Rows

# Excel refuses a longer string inside a formula.
_LONGEST_LITERAL = 250
_OPPOSITES = {ops.EQUAL: ops.UNEQUAL, ops.UNEQUAL: ops.EQUAL, ops.ABOVE: ops.AT_MOST}


class References(Protocol):
    """How a workbook's formulas refer to things."""

    def cell(self, column: Column) -> str | None:
        """In the formula's own row, or a form's one cell. None where the column is spelled out instead."""

    def whole(self, column: Column) -> str:
        """A table's column, from its first row of data to its last."""

    def constant(self, figure: At) -> str:
        """The name of a figure in a factor table, whose row the model itself names."""

    def fact(self, fact: Fact) -> str: ...


def name_of(column: Column) -> str:
    """The column's permanent defined name."""
    return ".".join(filter(None, (column.table.scope.prefix, column.table.id, column.id)))


def literal(text: str) -> str:
    pieces = [text[start : start + _LONGEST_LITERAL] for start in range(0, len(text), _LONGEST_LITERAL)] or [""]
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)


def listed(texts: Iterable[str]) -> str:
    return "{" + ",".join(map(literal, texts)) + "}"


def spell(node: Op, template: str, part: Callable[[Expr], tuple[str, int]]) -> tuple[str, int]:
    """Fill an operation's template, with the brackets that keep its order of evaluation."""
    operation = node.operation
    texts = []
    for side, operand in enumerate(node.arguments):
        text, binding = part(operand)
        texts.append(f"({text})" if operation.infix and binding < operation.binding + side else text)
    return template.format(*texts, all=",".join(texts), count=len(texts)), operation.binding


def is_constant(expr: Expr) -> bool:
    return isinstance(expr, At) and isinstance(expr.row, Match) and isinstance(expr.row.key, Const)


@dataclass(frozen=True)
class Formulas:
    python: bool
    lang: Lang
    references: References

    def of_column(self, column: Computed) -> str:
        """With its one guard. A row that fails it shows nothing, and a total shows #N/A, which no sum takes for 0."""
        text, table = self(column.shown), column.table
        if _is_absent_where_it_fails(column):
            text = f"IFERROR({self(column.expr)},{literal(DASH)})"
        # A flag is stored as 1 or 0: engines disagree on whether COUNTIF takes TRUE for 1.
        text = f"IF({text},1,0)" if column.kind == "flag" else text
        if not isinstance(table, Rows):
            return text if column.gate is None else f"IF({self(column.gate)},{text},NA())"
        if column.unguarded:
            return text
        return f'IF({self(table.used if column.gate is None else column.gate)},{text},"")'

    def __call__(self, expr: Expr) -> str:
        return self._part(expr)[0]

    def _part(self, expr: Expr) -> tuple[str, int]:
        """The formula, and how tightly its outermost operator binds."""
        match expr:
            case Column():
                return self._column(expr)
            case Symbol(reference):
                return reference, ATOM
            case Const():
                return self._constant(expr)
            case Op(operation, (operand,)) if operation is ops.NOT:
                return self._not(operand)
            case Op(operation, (Const(0), operand)) if operation is ops.SUBTRACT and self._part(operand)[1] == ATOM:
                return f"-{self(operand)}", SUM
            case Op(operation, (operand, Fact("refused"))):
                # Only the reader refuses.
                return self._part(operand)
            case Op(operation, (operand,)) if operation is ops.GREATEST:
                return self._part(operand)
            case Op(operation):
                return spell(expr, operation.formula, self._part)
            case Choose(index=index, options=options):
                return f"CHOOSE({self(index)},{','.join(map(self, options))})", ATOM
            case If(_, Call() as yes, no) if (alike := self._part(yes)) == self._part(no):
                # Two equations that are spelled out alike.
                return alike
            case If():
                return self._if(expr), ATOM
            case Call(equation, arguments) if self.python:
                return f"{equation.name}({','.join(map(self, arguments))})", ATOM
            case Call(equation, arguments):
                return self._part(equation.body(*arguments))
            case Shorthand(_, write):
                return (text := write(self)), ATOM if text.endswith(")") else COMPARISON
            case FirstFailure(checks, after, tolerant):
                text = "0"
                for check in reversed([check for check in checks if check.where != "python"]):
                    text = f"IF({self(check.condition)},{check.number},{text})"
                text = f"IFERROR({text},0)" if tolerant and text != "0" else text
                return text if after is None else f"IF({self(after)}=0,{text},{self(after)})", ATOM
            case Probe("blank", column):
                typed = column.kind == "number" or column.options
                return f'{self(column)}=""' if typed else f'TRIM({self(column)})=""', COMPARISON
            case Probe(test, column):
                return f"IS{test.upper()}({self(column)})", ATOM
            case Match():
                return self._match(expr), ATOM
            case At() if is_constant(expr):
                return self.references.constant(expr), ATOM
            case At():
                return self.look_up(expr)
            case Sum():
                return self._sum(expr), ATOM
            case Signature(columns):
                joined = f'&"{keys.BAR}"&'.join(map(self, columns))
                return f"LEFT({keys.ROW.formula.format(joined)},{keys.LONGEST_KEY})", ATOM
            case Repeats(Computed(table=Rows(position=position)) as signature):
                return f"MATCH({self(signature)},{self.references.whole(signature)},0)<{self(position)}", COMPARISON
            case Fact():
                return self.references.fact(expr), SUM
        raise TypeError(f"cannot write {expr}")

    def _column(self, column: Column) -> tuple[str, int]:
        if (cell := self.references.cell(column)) is None:
            assert isinstance(column, Computed)
            return self._part(column.shown)
        # A flag's cell holds 1 or 0, which one engine will not take by name for a truth.
        return (f"{cell}=1", COMPARISON) if column.table.single and column.kind == "flag" else (cell, ATOM)

    def _constant(self, constant: Const) -> tuple[str, int]:
        value = constant.value
        if constant is ABSENT or isinstance(value, str | Text):
            text = DASH if constant is ABSENT else value[self.lang] if isinstance(value, Text) else str(value)
            return literal(text), ATOM if len(text) <= _LONGEST_LITERAL else JOINING
        if isinstance(value, bool):
            return str(value).upper(), ATOM
        return "NA()" if math.isnan(value) else repr(value).upper(), SUM if value < 0 else ATOM

    def _not(self, operand: Expr) -> tuple[str, int]:
        match operand:
            case Computed():
                cell = self.references.cell(operand)
                return self._not(operand.shown) if cell is None else (f"{cell}=0", COMPARISON)
            case Op(operation, (inner,)) if operation is ops.NOT:
                return self._part(inner)
            case Op(operation, arguments) if operation in _OPPOSITES:
                return self._part(Op(_OPPOSITES[operation], arguments))
            case Shorthand() if (text := self(operand)).endswith("]=0"):
                return text.removesuffix("=0") + "<>0", COMPARISON
            case Probe("blank"):
                return self(operand).removesuffix('=""') + '<>""', COMPARISON
        return f"NOT({self(operand)})", ATOM

    def _if(self, node: If) -> str:
        """AND and OR work every operand out, so they serve only where none but the first can fail."""
        for function, joins in (("AND", _both), ("OR", _either)):
            if joins(node):
                operands = list(_flattened(node, joins))
                safe = next((n for n in range(1, len(operands)) if _may_fail(operands[n])), len(operands))
                head = ",".join(map(self, operands[:safe]))
                head = f"{function}({head})" if safe > 1 else head
                if safe == len(operands):
                    return head
                rest = operands[safe]
                for operand in operands[safe + 1 :]:
                    rest = rest & operand if function == "AND" else rest | operand
                return f"IF({head},{self(rest)},FALSE)" if function == "AND" else f"IF({head},TRUE,{self(rest)})"
        return f"IF({self(node.condition)},{self(node.yes)},{self(node.no)})"

    def look_up(self, node: At) -> tuple[str, int]:
        row = self.row_of(node.row) if is_constant(node) and isinstance(node.row, Match) else self(node.row)
        index = f"INDEX({self.references.whole(node.column)},{row})"
        # An empty cell would read as 0.
        may_be_blank = isinstance(node.column, Input) and node.column.kind == "text" and not node.column.is_required
        return (f'{index}&""', JOINING) if may_be_blank else (index, ATOM)

    def row_of(self, match: Match) -> str:
        """An error where there is none."""
        key = f'"*"&{self(match.key)}&"*"' if match.spellings else self(match.key)
        key = key.replace('"*"&"', '"*', 1) if key.startswith('"*"&"') else key
        key = key.removesuffix('"&"*"') + '*"' if key.endswith('"&"*"') else key
        return f"MATCH({key},{self.references.whole(match.keys)},0)"

    def _match(self, match: Match) -> str:
        return f"IFERROR({self.row_of(match)},{NOT_FOUND})"

    def _sum(self, node: Sum) -> str:
        whole, column = self.references.whole, node.column
        if isinstance(column, Computed) and column.cell == "inline":
            assert isinstance(column.expr, Op) and column.expr.operation is ops.MULTIPLY, column
            factors = (factor for factor in column.expr.arguments if isinstance(factor, Column))
            tests = (f"--({whole(by)}={self(value)})" for by, value in node.criteria)
            return f"SUMPRODUCT({','.join((*tests, *map(whole, factors)))})"
        criteria = node.criteria
        if column is not None and not criteria:
            assert isinstance(column.table, Rows)
            if column is column.table.used:
                return f"SUM({whole(column)})"
            # Only the rows in use, since users put their own subtotals in a column.
            criteria = ((column.table.used, Const(1)),)
        pairs = ",".join(self._criterion(*criterion) for criterion in criteria)
        return f"COUNTIFS({pairs})" if column is None else f"SUMIFS({whole(column)},{pairs})"

    def _criterion(self, column: Column, value: Expr) -> str:
        if isinstance(column, Computed) and column.criterion is not None:
            assert isinstance(value, Const)
            return column.criterion(self, value.value)
        return f"{self.references.whole(column)},{self(value)}"


def _is_absent_where_it_fails(column: Computed) -> bool:
    match column.absent:
        case Op(outer, (Op(inner, (value,)),)):
            return outer is ops.NOT and inner is ops.IS_NUMBER and value is column.expr
    return False


def _both(node: Expr) -> bool:
    return isinstance(node, If) and node.no is FALSE and not isinstance(node, Choose)


def _either(node: Expr) -> bool:
    return isinstance(node, If) and node.yes is TRUE and node.no.kind == "flag" and not isinstance(node, Choose)


def _flattened(node: Expr, joins: Callable[[Expr], bool]) -> Iterator[Expr]:
    if isinstance(node, If) and joins(node):
        yield from _flattened(node.condition, joins)
        yield from _flattened(node.yes if joins is _both else node.no, joins)
    elif not (isinstance(node, Op) and isinstance(fact := node.arguments[0], Fact) and fact.fact == "refused"):
        yield node


def _may_fail(expr: Expr, found: tuple[Expr, ...] = ()) -> bool:
    """Whether it can be an error in a sound row. `found` are the look-ups that are known to have found their rows."""
    match expr:
        case Computed(cell="inline"):
            return _may_fail(expr.shown)
        case Computed():
            return expr.table.single and expr.gate is not None
        case At(_, row):
            return not is_constant(expr) and not any(row is known for known in found)
        case If(Op(operation, (row, Const(0))), yes, no) if operation is ops.ABOVE:
            return _may_fail(row) or _may_fail(yes, (*found, row)) or _may_fail(no, found)
        case Op(operation) if operation in (ops.IS_NUMBER, ops.IS_ERROR, ops.WITHIN):
            return False
        case Call() | Op(ops.Operation(kind="number")):
            return True
        case Shorthand() | Match():
            return False
    return any(_may_fail(operand, found) for operand in expr.operands)
