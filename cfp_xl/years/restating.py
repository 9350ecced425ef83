"""An earlier year's data on a later year's factors and method, so that like is compared with like."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from cfp_xl.audit.study_changes import is_method
from cfp_xl.blocks.basics import Basics
from cfp_xl.model import keys
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.study.study import Study


def _item(study: Study, name: Cell) -> str:
    """One key for all of an item's spellings."""
    rows = ((data.table, data.find(as_text(name))) for data in study.factors.tables.values())
    return keys.NAME(next((str(row[table.name.id]) for table, row in rows if row is not None), as_text(name)))


def _items_used(study: Study) -> set[str]:
    tables = (table for table in study.standard.tables if table.roles.factors)
    names = {cell for table in tables for row in study.rows(table) for cell in row.values() if isinstance(cell, str)}
    return {_item(study, name) for name in names}


def _first_sound(studies: Iterable[Study]) -> Study | None:
    return next((study for study in studies if study.calculate().headline is not None), None)


def _with_factors(old: Study, later: Study) -> Iterator[Study]:
    """The later library and own factors. An item that the later year no longer has keeps its old own factor."""
    own = Basics.of(old.standard).own
    evidence = own.table.roles.evidence
    # Its evidence is registered in the later study.
    newer = [
        {id: cell for id, cell in row.items() if evidence is None or id != evidence.id} for row in later.rows(own.table)
    ]
    named = {_item(later, row.get(own.name.id)) for row in newer}
    for replaced in (named | _items_used(later), named):
        kept = [row for row in old.rows(own.table) if _item(later, row.get(own.name.id)) not in replaced]
        yield replace(old, factors=later.factors).with_rows(own.table, [*newer, *kept])


def _with_method(old: Study, later: Study) -> Iterator[Study]:
    """A choice that the later year did not need to make, such as allocation without co-products, stays as it was."""
    choices = {column: later.value(column) for column in old.standard.study.inputs if is_method(column)}
    yield old.with_values({column.id: cell for column, cell in choices.items()})
    yield old.with_values({column.id: cell for column, cell in choices.items() if cell or column.default})


def on_factors(old: Study, later: Study) -> Study | None:
    """None if the old data have no result on them."""
    return _first_sound(_with_factors(old, later))


def restated(old: Study, later: Study) -> Study | None:
    """On the later factors and method. None if the old data lack something that those need, such as a price."""
    return _first_sound(study for factored in _with_factors(old, later) for study in _with_method(factored, later))


def attempt(old: Study, later: Study) -> Study:
    """The nearest that `restated` came, whose errors say what the old data lack."""
    return [*_with_method([*_with_factors(old, later)][-1], later)][-1]
