"""What each change between two versions of a study did to the headline.

Data are changed first, then factors, then method. Within each kind no change comes before another: see `attribution`.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from cfp_xl.audit import attribution
from cfp_xl.audit.pairing import Pair, Pairing
from cfp_xl.audit.study_changes import Change, Comparison, factor_pairs, is_method
from cfp_xl.blocks.uncertainty import UncertaintyPlan
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Computed
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study

Grades = dict[str | None, tuple[int | None, int | None]]


@dataclass(frozen=True)
class OtherFigure:
    """A figure besides the headline. `sku` is None for the study as a whole."""

    sku: str | None
    column: Computed
    old: float | None
    new: float | None


@dataclass(frozen=True)
class Difference:
    """`grades` has each id whose grade changed, with the old and the new one. The study as a whole has the id None."""

    old: Result
    new: Result
    changes: Sequence[Change]
    grades: Grades

    @property
    def others(self) -> list[OtherFigure]:
        """Each SKU's figures, and those beyond the standard, where they differ."""
        old, new = _other_figures(self.old), _other_figures(self.new)
        found = []
        for key, column in (old | new).items():
            was, now = (
                result.figure(side[key]) if key in side else None for result, side in ((self.old, old), (self.new, new))
            )
            if was != now and (was is None or now is None or not math.isclose(was, now, rel_tol=1e-12)):
                found.append(OtherFigure(key[0], column, was, now))
        return found


def _other_figures(result: Result) -> dict[tuple[str | None, str], Computed]:
    products = result.standard.outline.products
    if products is None:
        return {}
    ids = {column.id for column in products.rows.columns}
    found: dict[tuple[str | None, str], Computed] = {(None, column.id): column for column in products.beyond}
    return found | {
        (sku.id, total.id): total for sku in result.skus for total in sku.totals.values() if total.id in ids
    }


@dataclass(frozen=True)
class _Version:
    """A study on the way from the old to the new. `rows` has each table's rows as pairs of an old and a new index."""

    result: Result
    rows: Mapping[Table, Sequence[Pair]]


def balances(standard: Standard) -> Sequence[Computed]:
    return standard.extension(UncertaintyPlan).balances if standard.has_extension(UncertaintyPlan) else ()


def _on_side(pairs: Mapping[Table, Sequence[Pair]], side: int) -> dict[Table, list[Pair]]:
    return {
        table: sorted((pair for pair in rows if pair[side] is not None), key=lambda pair: pair[side] or 0)
        for table, rows in pairs.items()
    }


def _versions(old: Study, new: Study, found: Comparison, ends: tuple[Result, Result]) -> Iterator[_Version]:
    """The old study, the new data, the new data and factors, and the new study. One without a result is passed over."""
    pairs = {**found.pairs, **factor_pairs(old.factors, new.factors)}
    first, last = _on_side(pairs, 0), _on_side(pairs, 1)
    kinds, standard = {change.kind for change in found.changes}, new.standard
    yield _Version(ends[0], first)
    if len(kinds) > 1:
        unchanged = new.with_values(
            {column.id: old.value(column) for column in standard.study.inputs if is_method(column)}
        )
        if {"data", "factor"} <= kinds:
            own = standard.common.own_factors
            libraries: dict[Table, list[Pair]] = {
                table: rows for table, rows in first.items() if isinstance(table, FactorTable)
            }
            # A new item needs its new factor.
            added = [pair for pair in last[own] if pair[0] is None]
            for extra in ([], added)[: 1 + bool(added)]:
                rows = [*found.start[own], *(new.rows(own)[pair[1] or 0] for pair in extra)]
                result = replace(unchanged, factors=old.factors).with_rows(own, rows).calculate()
                if result.headline is not None:
                    yield _Version(result, {**last, **libraries, own: [*first[own], *extra]})
                    break
        if kinds > {"method"} and (result := unchanged.calculate()).headline is not None:
            yield _Version(result, last)
    yield _Version(ends[1], last)


def _step(before: _Version, after: _Version) -> Iterator[tuple[Table, Pair | str, float]]:
    """The effect of each row, or of each of the study's own fields by its id."""
    standard, pairs = after.result.standard, dict[Table, list[Pair]]()
    for table, rows in before.rows.items():
        places = {pair: index for index, pair in enumerate(after.rows[table])}
        pairs[table] = [(index, places.get(pair)) for index, pair in enumerate(rows)]
    pairing = Pairing(before.result.evaluation, after.result.evaluation, pairs)
    effects = attribution.effects(pairing, [standard.outline.headline], standard.totals, balances(standard))
    for (table, (was, now), column), effect in effects.items():
        if table.single and column is not None:
            yield table, column.id, float(effect[0])
        else:
            yield table, after.rows[table][now or 0] if was is None else before.rows[table][was], float(effect[0])


def _attribute(old: Study, new: Study, found: Comparison, ends: tuple[Result, Result]) -> None:
    effects: dict[tuple[Table, object], float] = defaultdict(float)
    for before, after in pairwise(_versions(old, new, found, ends)):
        for table, key, effect in _step(before, after):
            effects[table, key] += effect
    for change in found.changes:
        change.effect = effects.get((change.table, change.key), 0.0)
    # What is left is rounding, or comes from cells that differ only in their last digits.
    largest = max(found.changes, key=lambda change: (abs(change.effect or 0), change.words.en))
    left = (ends[1].headline or 0) - (ends[0].headline or 0) - sum(change.effect or 0 for change in found.changes)
    largest.effect = (largest.effect or 0) + left


def grades(old: Result, new: Result, renamed: Mapping[Table, Mapping[Cell, Cell]]) -> Grades:
    outline = new.standard.outline
    if outline.grade is None:
        return {}
    figures: dict[str | None, tuple[float, float]] = {
        None: (old.results[outline.grade.id], new.results[outline.grade.id])
    }
    for table in (published.key.table for published in outline.rows):
        before, after = (result.rows[table.id][outline.grade.id].to_dict() for result in (old, new))
        for id, was in before.items():
            if (now := as_text(renamed.get(table, {}).get(str(id), str(id)))) in after:
                figures[now] = was, after[now]
    whole = {id: [int(grade) if grade == grade else None for grade in sides] for id, sides in figures.items()}
    return {id: (was, now) for id, (was, now) in whole.items() if was != now}


def check_comparable(old: Study, new: Study) -> None:
    if old.standard is not new.standard:
        message = _("The two studies follow different standards, {old} and {new}, and cannot be compared.")
        raise UnusableError("other_standard", message, old=old.standard.id, new=new.standard.id)


def diff(old: Study, new: Study) -> Difference:
    """Where either has errors, the changes have no effects."""
    check_comparable(old, new)
    found, before, after = Comparison(old, new), old.calculate(), new.calculate()
    if found.changes and before.headline is not None and after.headline is not None:
        _attribute(old, new, found, (before, after))
    return Difference(before, after, found.changes, grades(before, after, found.renamed))
