"""An amount of an item, which is what every shape of ledger comes down to."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import CACHED, Column, Quantity, Unit, items
from cfp_xl.ledger.common.context import Context
from cfp_xl.ledger.common.notices import unknown
from cfp_xl.ledger.common.table import Line, Table
from cfp_xl.ledger.mapping import WITH, ItemMap
from cfp_xl.locale.text import Text
from cfp_xl.model.cells import Cell, as_text

Places = Mapping[str, Column | None]
# Text stands for one that has been queried.
Amount = Quantity | str


class Item(NamedTuple):
    """`name`, `specification` and `category` are the ledger's words."""

    name: str
    specification: str
    category: str
    kind: str | None
    study_name: str
    mapped: ItemMap
    is_guessed: bool

    @property
    def exact(self) -> str:
        """What the mapping file calls it with this specification alone."""
        return self.name + (WITH + self.specification) * bool(self.specification)

    @property
    def is_output(self) -> bool:
        return self.kind in items.OUTPUTS

    @property
    def fields(self) -> dict[str, str]:
        """What a question about it needs."""
        return {"name": self.name, "exact": self.exact}


class Entry(NamedTuple):
    """`written` is the amount before any check.

    `places` has every column that went into it, by the id of the study's column where there is one.
    """

    line: Line
    column: Column
    places: Places
    item: Item
    amount: Amount
    written: Quantity | None
    owners: tuple[Cell, ...] = ()
    # The hectares that its row says were treated.
    treated: float | None = None
    movement: str = ""
    # Why some or all of what was written is not counted.
    reason: Text | None = None
    is_left_out: bool = False
    remark: str = ""
    date: Cell = None

    @property
    def number(self) -> float:
        """What is counted, in the first unit of its measure."""
        return 0 if self.is_left_out or isinstance(self.amount, str) else self.amount.base

    @property
    def unit(self) -> Unit | None:
        return None if isinstance(self.amount, str) else self.amount.unit

    @property
    def is_none(self) -> bool:
        return isinstance(self.amount, Quantity) and self.amount.number == 0

    def held(self) -> Entry:
        """Kept out of the result until a query is answered."""
        return self if isinstance(self.amount, str) else self._replace(amount=unknown(str(self.amount)))

    def left_out(self, reason: Text) -> Entry:
        return self._replace(reason=reason, is_left_out=True)

    def with_other_sign(self) -> Entry:
        """Where the ledger's minus only says that it went out."""
        amount = self.amount if isinstance(self.amount, str) else self.amount.times(-1)
        return self._replace(amount=amount, written=self.written and self.written.times(-1))


class Farm(NamedTuple):
    """What every standard takes of a plot or an orchard."""

    line: Line
    places: Places
    id: Cell
    area: Amount | None
    hectares: float | None
    harvest: Amount | None


class Reading(NamedTuple):
    """What one table gives."""

    table: Table
    entries: list[Entry]
    farms: list[Farm]


def entry_of(line: Line, column: Column, places: Places, item: Item, amount: Amount, *more: Any) -> Entry:
    """`more` are its owners, and any of the fields after them."""
    return Entry(line, column, places, item, amount, None if isinstance(amount, str) else amount, *more)


def _study_name(context: Context, name: str, kind: str | None) -> str:
    """An own factor's name, the library's, or else the ledger's."""
    stem = items.stem(name)
    # 黑地膜 takes an own factor for 地膜, and Nitrogen one for 氮气.
    others = [stem[at:] for at in range(1, min(len(stem) - 1, 20)) if kind == "material"]
    names = (name, stem, *others, *vocabulary.found_in("utilities", stem))
    if own := next(filter(None, map(context.own_factor, names)), None):
        return as_text(own["name"])
    if listed := items.listed(name):
        return listed[0]
    if kind in items.FERTILISERS:
        within = items.fertiliser_within(name) if kind == "synthetic" else None
        return vocabulary.classify("general", stem) or within or items.unbooked(name)
    if kind == "electricity":
        return vocabulary.classify("general", stem) or items.MAINS
    return items.fuel_within(items.unbooked(name)) if kind == "fuel" else items.unbooked(name)


@lru_cache(CACHED)
def identify(context: Context, name: str, specification: str = "", category: str = "") -> Item:
    """An item is a guess if its name has a word that is not known, unless it keeps that name and has a category."""
    mapped = context.map.item(name, specification)
    meant = mapped.name or name
    kind = mapped.kind or context.scheme.kind_of(meant, category)
    study_name = _study_name(context, meant, kind)
    is_kept = study_name == meant and kind != "flared" and items.kind_by_category(category)
    is_told = mapped.name or mapped.kind or mapped.action or context.own_factor(name) or kind in (None, "ignore")
    # A pesticide's trade name says nothing beside its ingredient.
    is_sure = is_told or is_kept or (kind == "pesticide" and items.listed(name)) or items.is_plain(name)
    return Item(name, specification, category, kind, study_name, mapped, not is_sure)
