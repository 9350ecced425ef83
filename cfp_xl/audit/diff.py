"""What each change between two versions of a study did to the headline.

The changes are made one after another, data first, then factors, then method. So their effects sum to the whole.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from cfp_xl.audit.naming import Row
from cfp_xl.audit.study_changes import Change, Comparison
from cfp_xl.io.errors import UnusableError
from cfp_xl.library.folder import Factors
from cfp_xl.locale.text import _
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.tables import Table
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study, frame_of

# Each change costs a calculation. Past this many, neighbours in a table share one.
_MOST_STEPS = 400

Grades = dict[str | None, tuple[int | None, int | None]]


@dataclass(frozen=True)
class Difference:
    """`grades` has each id whose grade changed, with the old and the new one. The study as a whole has the id None."""

    old: Result
    new: Result
    changes: Sequence[Change]
    grades: Grades


class _Steps:
    def __init__(self, old: Study, start: Mapping[Table, Sequence[Row]], headline: float) -> None:
        self._state: dict[Table, dict[object, Row]] = {table: dict(enumerate(rows)) for table, rows in start.items()}
        self._state |= {
            table: {row[table.name.id]: row for row in data.rows} for table, data in old.factors.tables.items()
        }
        self._study = replace(old, data={table: frame_of(rows) for table, rows in start.items()})
        self._headline = headline

    def make(self, changes: Sequence[Change]) -> bool:
        """Make the changes, unless they leave the study without a result."""
        changed = {change.table: dict(self._state[change.table]) for change in changes}
        for change in changes:
            rows = changed[change.table]
            if change.to is None:
                rows.pop(change.key, None)
            else:
                rows[change.key] = {**rows[change.key], **change.to} if change.table.single else change.to
        data, tables = dict(self._study.data), dict(self._study.factors.tables)
        for table, rows in changed.items():
            if isinstance(table, FactorTable):
                tables[table] = replace(tables[table], rows=[dict(row) for row in rows.values()])  # type: ignore[arg-type]
            else:
                data[table] = frame_of(list(rows.values()))
        study = replace(self._study, data=data, factors=Factors("", tables))
        if (headline := study.calculate().headline) is None:
            return False
        for change in changes:
            change.effect, change.joint = 0.0, len(changes) > 1
        changes[0].effect = headline - self._headline
        self._state, self._study, self._headline = self._state | changed, study, headline
        return True


def _attribute_effects(steps: _Steps, changes: Sequence[Change]) -> None:
    """Give each change its effect.

    A change that leaves no result is tried again after the others. Any that still fail are made in the smallest group.
    """
    size = -(-len(changes) // _MOST_STEPS)
    by_table = [list(group) for _key, group in groupby(changes, lambda change: (change.kind, change.table))]
    waiting = [group[start : start + size] for group in by_table for start in range(0, len(group), size)]
    while waiting:
        before, waiting = len(waiting), [step for step in waiting if not steps.make(step)]
        if len(waiting) == before:
            pairs = (
                (a, b) for index, a in enumerate(waiting) for b in waiting[index + 1 :] if before**2 <= _MOST_STEPS
            )
            made = next((pair for pair in pairs if steps.make([*pair[0], *pair[1]])), None)
            if made is None:
                steps.make([change for step in waiting for change in step])
                return
            waiting = [step for step in waiting if step not in made]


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


def diff(old: Study, new: Study) -> Difference:
    """Where either has errors, the changes have no effects."""
    if old.standard is not new.standard:
        message = _("The two studies follow different standards, {old} and {new}, and cannot be compared.")
        raise UnusableError("other_standard", message, old=old.standard.id, new=new.standard.id)
    found, before, after = Comparison(old, new), old.calculate(), new.calculate()
    if found.changes and before.headline is not None and after.headline is not None:
        _attribute_effects(_Steps(old, found.start, before.headline), found.changes)
    return Difference(before, after, found.changes, grades(before, after, found.renamed))
