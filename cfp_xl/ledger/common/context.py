"""What every stage is told: the study, the mapping, and how the study's standard takes a ledger's entries."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from cfp_xl.ledger.cells import folded, items, tidy
from cfp_xl.ledger.mapping import Map
from cfp_xl.model import keys
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.groups import grouped
from cfp_xl.study.study import Study

if TYPE_CHECKING:
    from cfp_xl.ledger.common import Entry, Farm, Log, Table
    from cfp_xl.ledger.rows.draft import Draft, Record


@dataclass(frozen=True)
class Land:
    """A standard's table of plots or orchards, and the column by which its other tables name one."""

    table: str
    link: str
    # The roles of the columns that it reads.
    roles: Collection[str]
    # The study's own plots, and then the steps from a ledger's table of them to their rows, and to each one's share.
    plots: Callable[[Study], Iterable[Plot]]
    tables: Callable[[Table], Iterable[Table]]
    farms: Callable[[Context, Table, Collection[int], Log], Iterable[Farm]]
    records: Callable[[Context, Table, Sequence[Farm], Log], Iterable[Record]]
    shares: Callable[[Context, Table, Log], Callable[[Entry], list[tuple[Entry, Cell]]]]


@dataclass(frozen=True)
class LedgerScheme:
    """A standard's part of the import. `add` turns an entry into rows, and `kinds` are the items that it takes."""

    add: Callable[[Draft], None]
    kinds: Sequence[str]
    land: Land | None = None
    # An item's kind, by its name and its category.
    kind_of: Callable[[str, str], str | None] = items.kind_of
    # The kinds whose rows may themselves be of something that leaves, so that they are not taken off other rows.
    exportable: Collection[str] = ()
    # The roles of further columns that it reads.
    roles: Collection[str] = ()


@dataclass(frozen=True)
class Plot:
    id: str
    hectares: float | None
    crop: str = ""
    system: str = ""


@dataclass(frozen=True, eq=False)
class Context:
    """`plots` has the plots or orchards by their folded ids."""

    study: Study
    file: str
    map: Map
    scheme: LedgerScheme
    plots: Mapping[str, Plot]

    @staticmethod
    def of(study: Study, file: str, given: Map) -> Context:
        scheme = study.standard.extension(LedgerScheme)
        plots = grouped(scheme.land.plots(study) if scheme.land else (), lambda plot: folded(plot.id))
        return Context(study, file, given, scheme, {id: alike[0] for id, alike in plots.items()})

    @cached_property
    def tables(self) -> dict[str, frozenset[str]]:
        return {table.id: frozenset(column.id for column in table.inputs) for table in self.study.standard.tables}

    @cached_property
    def year(self) -> int | None:
        return int(year) if isinstance(year := self.study.value(self.study.standard.common.year), float) else None

    @property
    def land(self) -> str | None:
        return self.scheme.land.table if self.scheme.land else None

    @cached_property
    def link(self) -> str:
        return self.scheme.land.link if self.scheme.land else ""

    @cached_property
    def _own_factors(self) -> dict[str, dict[str, Cell]]:
        rows = self.study.rows(self.study.standard.common.own_factors)
        return {keys.NAME(tidy(as_text(row.get("name")))): row for row in rows}

    def own_factor(self, name: str) -> Mapping[str, Cell]:
        return self._own_factors.get(keys.NAME(tidy(name)), {}) if self._own_factors else {}

    def rows(self, id: str) -> list[dict[str, Cell]]:
        return self.study.rows(next(table for table in self.study.standard.tables if table.id == id))

    def hectares(self, *ids: Cell) -> float:
        """A plot that is not known, or that has no area, adds none."""
        return sum(plot.hectares or 0 for id in ids if (plot := self.plots.get(folded(id))))

    @cached_property
    def all_hectares(self) -> float:
        return self.hectares(*self.plots)
