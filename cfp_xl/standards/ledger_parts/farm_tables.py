"""A table of farms, without its towns' totals and cut into a table for each season."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import numbers, tidy
from cfp_xl.ledger.cells.headings import IGNORE, UNKNOWN, WORDS
from cfp_xl.ledger.common import Table
from cfp_xl.ledger.common.table import TOTAL

_A_PLACE = vocabulary.patterns("row")["a_place"]


def _without_towns(table: Table) -> Table:
    """A town's row among its farms' is their total, where its area is that of the farms below it or above it."""
    owner, area, sheet, rows = table.first.get("owner"), table.first.get("area"), table.sheet, table.rows
    if not (owner and area):
        return table
    towns = [at for at, row in enumerate(rows) if _A_PLACE.fullmatch(tidy(sheet.at(row, owner.at)))]
    sizes, edges = [numbers.plain(sheet.at(row, area.at), table.mark) or 0 for row in rows], [-1, *towns, len(rows)]
    totals = {
        rows[at]: TOTAL
        for before, at, after in zip(edges, edges[1:], edges[2:], strict=False)
        for farms in (sizes[before + 1 : at], sizes[at + 1 : after])
        if len(farms) > 1 and sizes[at] and numbers.agree(sizes[at], math.fsum(farms), len(farms))
    }
    breaks = dict(sorted((table.breaks | totals).items()))
    return replace(table, rows=[row for row in rows if row not in totals], breaks=breaks)


def _by_season(table: Table) -> Iterator[Table]:
    """Crops that stand side by side are a table each. What they share, but for the area, goes with the first."""
    seasons = {column: found[0] for column in table.columns if (found := WORDS["season"].search(column.heading))}
    harvested = list(dict.fromkeys(seasons[column] for column in table.roles.get("harvest", ()) if column in seasons))
    if len(harvested) < 2:
        yield table
        return
    for season in harvested:
        shared = {"harvest": ""} | ({} if season == harvested[0] else {"use_of": "", UNKNOWN: ""})
        others = [column for column in table.columns if seasons.get(column, shared.get(column.role, season)) != season]
        columns = [replace(own, role=IGNORE, mapped=True) if own in others else own for own in table.columns]
        yield replace(table, columns=columns, season=season)


def of(table: Table) -> Iterator[Table]:
    return _by_season(_without_towns(table))
