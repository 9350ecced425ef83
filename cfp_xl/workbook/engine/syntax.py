"""A formula's text as a tree."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

# Stands for the number of the formula's own row, so that a column's cells share one tree.
OWN_ROW = "\0"

_CELL = rf"\$?[A-Z]{{1,3}}\$?(?:[0-9]+|{OWN_ROW})"
_TOKEN = re.compile(
    rf"""\s*(?:(?P<text>"(?:[^"]|"")*")
    |(?P<table>[\w.]+\[(?:[^\[\]]|\[[^\[\]]*\])*\])
    |(?P<function>[A-Z][A-Z0-9_]*)\(
    |(?P<cells>{_CELL}(?::{_CELL})?)(?![\w.])
    |(?P<number>[0-9.]+(?:E[+-]?[0-9]+)?)
    |(?P<name>[\w.]+)
    |(?P<sign><>|<=|>=|[-+*/&=<>(),{{}}]))""",
    re.VERBOSE,
)
_BINDING = {"=": 1, "<>": 1, "<": 1, ">": 1, "<=": 1, ">=": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4}


class Node(NamedTuple):
    """`kind` is text, number, name, cells, table, list, function or operator."""

    kind: str
    text: str
    children: tuple[Node, ...] = ()


class _Parser:
    def __init__(self, formula: str) -> None:
        self._tokens = [("sign", "")]
        tokens, position = [], 0
        while position < len(formula):
            if (token := _TOKEN.match(formula, position)) is None or token.lastgroup is None:
                raise ValueError(f"cannot read {formula!r} at {position}")
            tokens.append((token.lastgroup, token[token.lastgroup]))
            position = token.end()
        self._tokens += reversed(tokens)

    def whole(self) -> Node:
        node = self._expression()
        self._expect("")
        return node

    def _expect(self, sign: str) -> None:
        if not self._takes(sign):
            raise ValueError(f"expected {sign!r}, and found {self._tokens[-1]}")

    def _takes(self, sign: str) -> bool:
        return self._tokens[-1] == ("sign", sign) and bool(self._tokens.pop())

    def _expression(self, above: int = 0) -> Node:
        node = self._operand()
        while self._tokens[-1][0] == "sign" and _BINDING.get(sign := self._tokens[-1][1], 0) > above:
            self._tokens.pop()
            node = Node("operator", sign, (node, self._expression(_BINDING[sign])))
        return node

    def _operand(self) -> Node:
        if self._takes("-"):
            return Node("operator", "-", (Node("number", "0"), self._operand()))
        if self._takes("("):
            return self._until(")")[0]
        if self._takes("{"):
            return Node("list", "", self._until("}"))
        kind, text = self._tokens.pop()
        if kind == "function":
            return Node(kind, text, self._until(")"))
        return Node(kind, text[1:-1].replace('""', '"') if kind == "text" else text)

    def _until(self, closing: str) -> tuple[Node, ...]:
        nodes: list[Node] = []
        while not self._takes(closing):
            if nodes:
                self._expect(",")
            nodes.append(self._expression())
        return tuple(nodes)


@lru_cache(8192)
def parse(formula: str) -> Node:
    return _Parser(formula).whole()
