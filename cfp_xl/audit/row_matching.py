"""Pairing the rows of two versions of a table by their ids and content, never by their position."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence

from cfp_xl.audit.naming import Row, cell_of, naming_columns
from cfp_xl.model.tables import Table

# Among more rows than this that look alike, only near neighbours are compared.
_MOST_COMPARED = 200


def _similarity(old: Row, new: Row) -> float:
    return len(old.items() & new.items()) / max(1, len(old.keys() | new.keys()))


def pairs(table: Table, old: Sequence[Row], new: Sequence[Row]) -> Iterator[tuple[int | None, int | None]]:
    """Each old row's index with its new one. None stands for a row that was added or removed."""
    name_ids = [column.id for column in naming_columns(table)]
    passes: list[tuple[Callable[[Row], Hashable], float]] = [
        (lambda row: frozenset(row.items()), 0),
        (lambda row: tuple(row.get(id) for id in name_ids), 0),
        # Renamed, or moved to another plot: the figures are the same.
        (lambda row: frozenset(item for item in row.items() if isinstance(item[1], float)), 0.6),
    ]
    ids = [{cell_of(row, table.roles.id) for row in rows} for rows in (old, new)]
    if table.roles.id is not None and len(ids[0] ^ ids[1]) <= _MOST_COMPARED:
        # Renamed and corrected at once.
        passes.append((lambda row: None, 0.8))
    # In the order of their content, so that the order on the sheet decides nothing.
    left, right = (dict(sorted(enumerate(rows), key=lambda item: str(sorted(item[1].items())))) for rows in (old, new))
    for key, least in passes:
        groups: dict[Hashable, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for side, rows in enumerate((left, right)):
            for index, row in rows.items():
                groups[key(row)][side].append(index)
        for olds, news in groups.values():
            scored = (
                (_similarity(old[a], new[b]), a, b)
                for index, a in enumerate(olds)
                for b in news[max(0, index - _MOST_COMPARED) : index + _MOST_COMPARED]
            )
            for score, a, b in sorted(scored, key=lambda match: -match[0]):
                if score >= least and a in left and b in right:
                    del left[a], right[b]
                    yield a, b
    yield from ((None, b) for b in right)
    yield from ((a, None) for a in left)
