"""The columns of a factor table. Its rows are bound when a study is evaluated, since a workbook has its own copy."""

from __future__ import annotations

import re

from cfp_xl.locale.text import Text
from cfp_xl.model import keys
from cfp_xl.model.columns import CellRule, Choice, Column, Input, Need, Row
from cfp_xl.model.expr import At, Const, Expr, Match, join, key_of, when
from cfp_xl.model.quantity import AMOUNT, Domain
from cfp_xl.model.tables import Scope, Table

# Optional columns that mean the same in every factor table that has them.
VALUE, PER, UNIT, LOW, HIGH = "value", "per", "unit", "low", "high"


class FactorTable(Table):
    """`title` is the short name that a row's source shows. The YAML file has the printed one."""

    def __init__(self, id: str, title: str, style: keys.KeyStyle = keys.NAME) -> None:
        super().__init__(Scope(""), id, title)
        # The names that a workbook gives to figures that the model asks for, by row and column.
        self.symbols: dict[tuple[str, str], str] = {}
        self.style = style
        # The rows, and the figures in them, that a model asks for by name and a library must therefore have.
        self.needed: set[tuple[str, str | None]] = set()
        # A figure that only rows with a given word may lack.
        self.needed_unless: list[tuple[Input, tuple[Input, str]]] = []
        self.name = self.input("name", "名称 | Name", need=Need.REQUIRED)
        self.en = self.input("en", "英文名称 | English name", need=Need.REQUIRED)
        self.aliases = self.input("aliases", "别名 | Aliases")
        self.doubt = self.input("doubt", "疑点 | Doubt")
        self.note = self.input("note", "说明 | Note")
        names = join(self.name, keys.BAR, self.en, when(self.aliases.blank, "", join(keys.BAR, self.aliases)))
        self.keys = self.working("keys", "写法 | Spellings", key_of(names, style.listing))

    def figure(self, id: str, label: str, unit: str = "", domain: Domain = AMOUNT, need: Need = Need.REQUIRED) -> Input:
        column = self.number(id, label, unit, domain, need=need)
        self._before_remarks()
        return column

    def word(self, id: str, label: str, *allowed: str, need: Need = Need.REQUIRED) -> Input:
        column = self.input(id, label, need=need, offers=allowed)
        self._before_remarks()
        return column

    def _before_remarks(self) -> None:
        self.inputs.insert(self.inputs.index(self.aliases), self.inputs.pop())

    @property
    def figures(self) -> list[Input]:
        return [column for column in self.inputs if column.holds == "number"]

    def position(self, key: Expr) -> Expr:
        return Match(key, self.keys, spellings=True)

    @property
    def code(self) -> Text:
        """Its number in its standard, such as B9, or else its title."""
        number = re.search(r"_([a-e][0-9]+)_", self.id)
        return Text(number[1].upper(), number[1].upper()) if number else self.title

    @property
    def short_id(self) -> str:
        """What the names of its constants start with."""
        return re.sub(r"^(?:[a-z]+_(?:[a-e][0-9]+_)?)?(.*?)s?$", r"\1", self.id)

    def find(self, table: Table, id: str, key: Expr, cell: CellRule = "auto") -> Row:
        """Declare, in `table`, the look-up of a key here."""
        return table.row(id, self.code, self.position(key), cell)

    def named(self, name: str) -> Expr:
        self.needed.add((name, None))
        return self.position(Const(self.style(name)))

    def fixed(self, column: Column, name: str, symbol: str | None = None) -> Expr:
        """`symbol` is the name that formulas know it by. Without one it is made from the row's."""
        self.needed.add((name, column.id))
        if symbol is not None:
            self.symbols[self.style(name), column.id] = symbol
        return At(column, self.named(name))

    def chosen(self, column: Column, choice: Choice, prefix: str = "") -> Expr:
        """The figure in the row whose name is `prefix` and then the chosen option's id."""
        return choice.pick({option.id: self.fixed(column, prefix + option.id) for option in choice.input.options})


class Values(FactorTable):
    """A table with one figure in a row."""

    def __init__(
        self, id: str, title: str, unit: str = "", domain: Domain = AMOUNT, style: keys.KeyStyle = keys.NAME
    ) -> None:
        super().__init__(id, title, style)
        self.values = self.figure("value", "数值 | Value", unit, domain)

    def __getitem__(self, name: str) -> Expr:
        return self.fixed(self.values, name)


class Constants(Values):
    """Figures of different kinds, each with its unit."""

    def __init__(self, id: str, title: str, domain: Domain = AMOUNT) -> None:
        super().__init__(id, title, domain=domain)
        self.word("unit", "单位 | Unit", need=Need.OPTIONAL)
