"""Hints for a finding about a cell that is nearly right: the nearest names, or its invisible characters."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, cached_property

from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model.columns import Check, Computed, Input
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import Expr, Match
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.study import typed
from cfp_xl.study.nearest import fold, nearest

_UNKNOWN_NAME = ("unknown_item", "unknown_reference", "unknown_unit", "unknown_choice", "unknown_province", "no_factor")
# Searching a table's names is slow, and a study with more typos than this has a different problem.
_MOST_COMPARISONS = 300_000
_INVISIBLE = re.compile(r"[\x00-\x1f\x7f\u00ad\u2000-\u200f\u2028-\u202f\u2060\ufeff]")
_FULL_WIDTH = re.compile(r"[０-９Ａ-Ｚａ-ｚ．－＿％]")


@cache
def _searched(expr: Expr, column: Input) -> frozenset[Table]:
    """The tables in which an expression looks the cell up."""
    found: set[Table] = set()
    for node in expr.walk():
        if isinstance(node, Match) and _reads(node.key, column):
            found.add(node.keys.table)
        elif isinstance(node, Computed) and node.table is column.table:
            found |= _searched(node.expr, column)
    return frozenset(found)


@cache
def _reads(expr: Expr, column: Input) -> bool:
    return any(
        node is column or (isinstance(node, Computed) and node.table is column.table and _reads(node.expr, column))
        for node in expr.walk()
    )


class Suggestions:
    def __init__(self, standard: Standard, evaluation: Evaluation) -> None:
        self._standard = standard
        self._evaluation, self._budget = evaluation, _MOST_COMPARISONS
        self._names: dict[Check, dict[str, str]] = {}
        self._texts: dict[tuple[Check, str], Text] = {}

    def message(self, check: Check, held: str | None) -> Text:
        if held is None or check.at is None:
            return check.message
        if (check, held) not in self._texts:
            hint = check.at.table.scope.hints.get((check.at, check.code))
            hints = [check.message, *(hint(self._evaluation, held) if hint else ())]
            # An item that the library knows is no typo.
            if len(hints) == 1 and check.code in (*_UNKNOWN_NAME, "not_a_number", "required"):
                hints += self._hints(check, check.at, held)
            self._texts[check, held] = Text("".join(text.zh for text in hints), " ".join(text.en for text in hints))
        return self._texts[check, held]

    def _hints(self, check: Check, column: Input, held: str) -> Iterator[Text]:
        if held == "?" or held.startswith("? "):
            yield _("This was queried on import: see the query list.")
            return
        if not held.strip():
            yield _("The cell contains only invisible spaces.")
        elif _INVISIBLE.search(held):
            yield _("It contains a line break, a tab or an invisible character.")
        elif _FULL_WIDTH.search(held):
            yield _("It contains full-width characters.")
        if check.code == "not_a_number":
            share = typed.number(fold(held).removesuffix("%")) if fold(held).endswith("%") and column.percent else None
            if share is not None:
                yield _("Write {held} as {share}.", held=held.strip(), share=f"{share / 100:.12g}")
        elif self._budget > 0 and (names := self._known(check, column)):
            self._budget -= len(names)
            head, slash, tail = held.partition("/") if check.code == "unknown_unit" else (held, "", "")
            if check.code == "unknown_item" and fold(held) not in map(fold, names) and fold(held) in self._other_kinds:
                return
            near = dict.fromkeys(names[name] + slash + tail for name in nearest(_INVISIBLE.sub("", head), names))
            if listed := [name for name in near if name != held]:
                quoted = Text("、".join(f"“{name}”" for name in listed), " or ".join(f"“{name}”" for name in listed))
                yield _("Did you mean {names}?", names=quoted)

    @cached_property
    def _other_kinds(self) -> set[str]:
        """Every name that the study's tables know. One in the wrong table is another kind of thing, and no typo."""
        offers = (column.offers for table in self._standard.tables for column in table.inputs)
        offered = (offer.zh for some in offers if isinstance(some, tuple) for offer in some if isinstance(offer, Text))
        return {fold(name) for table in self._standard.factor_tables for name in self._of(table)} | set(offered)

    def _known(self, check: Check, column: Input) -> dict[str, str]:
        """Each spelling that the cell may have, with the name to offer for it."""
        if check not in self._names:
            names = {word: word for option in column.options for word in (option.id, option.label.zh, *option.aliases)}
            for table in sorted(_searched(check.condition, column), key=lambda table: table.id):
                names = self._of(table) | names
            offered = (
                (
                    word
                    for offer in column.offers
                    for word in ((offer.zh, offer.en) if isinstance(offer, Text) else (offer,))
                )
                if isinstance(column.offers, tuple)
                else ()
            )
            self._names[check] = {word: word for word in offered} | names
        return self._names[check]

    def _of(self, table: Table) -> dict[str, str]:
        own = self._evaluation.texts(table.inputs[0]).tolist()
        names = {name: name for name in own if name}
        if isinstance(table, FactorTable):
            names |= {name: name for name in self._evaluation.texts(table.en).tolist() if name}
            for name, aliases in zip(own, self._evaluation.texts(table.aliases).tolist(), strict=False):
                names |= {alias: name for alias in (aliases or "").split(keys.BAR) if alias and name}
        return names
