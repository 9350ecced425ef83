"""The own factor that keeps a supplier's footprint."""

from __future__ import annotations

from dataclasses import dataclass, replace

from cfp_xl.blocks.basics import Basics
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Lang, _
from cfp_xl.model import keys
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input
from cfp_xl.model.expr import FIRST_ROW, Const, Match
from cfp_xl.study.study import Study
from cfp_xl.suppliers.footprint import UNIT, SupplierFootprint

# What a cell of text has room for.
_LONGEST = 1000


@dataclass(frozen=True)
class Added:
    """`replaced` is the row that the item had before, and `row` counts from 0."""

    study: Study
    name: str
    row: int
    replaced: dict[str, Cell] | None

    @property
    def is_used(self) -> bool:
        return bool(self.study.evaluate().numbers(Basics.of(self.study.standard).own.uses)[self.row] > 0)


def items(study: Study) -> list[str]:
    """The names that could take a supplier's footprint. Those with an error, as for want of a factor, come first."""
    own = Basics.of(study.standard).own
    if own.supplier is None:
        return []
    wanting = {error.typed for error in study.calculate().errors}
    names = (as_text(row.get(own.name.id)).strip() for table in (own.table, *own.users) for row in study.rows(table))
    unfit = _charged_by_content(study)
    fitting = (name for name in dict.fromkeys(names) if name and keys.NAME(name) not in unfit)
    return sorted(fitting, key=lambda name: name not in wanting)


def _charged_by_content(study: Study) -> set[str]:
    """The keys of the items whose factor is for their active share alone."""
    own = Basics.of(study.standard).own
    rows = (row for table in own.users if table.roles.content is not None for row in study.rows(table))
    return {keys.NAME(as_text(row.get(own.name.id))) for row in rows}


def add(study: Study, footprint: SupplierFootprint, name: str, lang: Lang, evidence: str | None = None) -> Added:
    """An own factor that the item already has gives way, and keeps only its name and the user's remarks."""
    basics = Basics.of(study.standard)
    own, roles, facts = basics.own, basics.own.table.roles, basics.own.supplier
    if facts is None:
        message = _("This standard counts no bought materials, so it has no use for a supplier's footprint.")
        raise UnusableError("no_purchases", message)
    if keys.NAME(name) in _charged_by_content(study):
        message = _(
            "The factor of “{name}” is per kg of active ingredient, and a supplier's footprint is per kg of product. "
            "Divide it by the active content, and type that on Own factors."
        )
        raise UnusableError("unit_mismatch", message, name=name)
    assert roles.quantity is not None
    cells: dict[Input | None, Cell] = {
        own.name: name,
        roles.quantity: footprint.value,
        roles.quantity.unit_input: UNIT,
        own.source: footprint.source[lang][:_LONGEST],
        facts.name: footprint.supplier[:_LONGEST],
        facts.period: footprint.period,
        facts.boundary: footprint.boundary[lang][:_LONGEST],
        facts.primary_share: footprint.primary_share,
        facts.removals: footprint.removals,
        facts.digest: footprint.sha256,
        roles.evidence: evidence,
    }
    row: dict[str, Cell] = {
        column.id: cell for column, cell in cells.items() if column is not None and cell not in (None, "")
    }
    rows = study.rows(own.table)
    found = study.evaluate().numbers(Match(Const(keys.NAME(name)), own.keys, spellings=True))[0]
    index = int(found) - FIRST_ROW if found > 0 else len(rows)
    replaced = rows[index] if index < len(rows) else None
    kept = (column.id for column in (own.name, own.reason, roles.note) if column is not None)
    row |= {id: replaced[id] for id in kept if replaced and id in replaced}
    study = replace(study, addresses=None).with_rows(own.table, [*rows[:index], row, *rows[index + 1 :]])
    study = study.with_evidence(evidence, footprint.source[lang]) if evidence else study
    return Added(study, as_text(row[own.name.id]), index, replaced)
