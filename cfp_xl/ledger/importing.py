"""A whole import: every sheet of a ledger into a study."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from cfp_xl.ledger import (
    answers,
    asides,
    evidence,
    farms,
    guess,
    layout,
    meter,
    months,
    purchases,
    row_dates,
    sources,
    summaries,
    totals,
    unread,
)
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.job import Job, Query, Record, is_unknown
from cfp_xl.ledger.mapping import FARMS, METER, MONTHS, PURCHASES, SKIP, Map
from cfp_xl.ledger.merge import Merged, merge
from cfp_xl.ledger.sheet import Doubt, Sheet
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level
from cfp_xl.study.findings import Finding
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study

# Plots come first, since other rows need their areas, and a meter last, since it is compared with the rest.
_READERS = {FARMS: farms.read, PURCHASES: purchases.read, MONTHS: months.read, METER: meter.check}
_NEEDS = {
    FARMS: ({"owner", "serial"},),
    PURCHASES: ({"item", "category", "use_of"}, {"amount", "rate", "use_of"}),
    MONTHS: ({"item", "category"}, {"month", "year", "subtotal"}),
    METER: ({"opening"}, {"closing"}),
}


@dataclass(frozen=True)
class Imported:
    """`recognised` is false where no sheet could be read. `found` is in the ledger's order."""

    merged: Merged
    result: Result
    found: list[Query]
    recognised: bool
    needs_map: bool
    _job: Job

    @property
    def queries(self) -> list[Query]:
        return [one for one in self.found if one.finding.level >= Level.ERROR]

    @property
    def findings(self) -> list[Finding]:
        return sorted((one.finding for one in self.found), key=lambda one: -one.level)

    def mapping(self) -> bytes:
        job = self._job
        return guess.to_bytes(job.blocks, job.map, job.unknown_items, set(job.ids.values()))


def _is_readable(job: Job, block: Block) -> bool:
    has = {*block.roles, *block.fixed}
    return (
        block.shape in _NEEDS
        and all(has & roles for roles in _NEEDS[block.shape])
        and bool(block.shape != FARMS or job.land)
    )


def _chosen(job: Job, sheets: list[Sheet]) -> list[Block]:
    """The tables to read. Each that is passed over is named."""
    chosen = []
    for sheet in sheets:
        mapped = job.map.of_sheet(sheet.name, ())
        if mapped.shape == SKIP or not sheet.rows:
            continue
        if sheet.hidden and not mapped.columns and not all(one.hidden for one in sheets):
            message = _("The sheet “{name}” is hidden, and is not read. Unhide it to import it.")
            job.remark("hidden", message, sheet.address(0, 0), name=sheet.name)
            continue
        found = list(layout.find(sheet, job.map, set(job.ids.values())))
        job.blocks += found
        chosen += [block for block in found if _is_readable(job, block)]
        for block in found:
            if (
                block.shape != SKIP
                and not _is_readable(job, block)
                and any(unread.has_figures(block, one) for one in block.columns)
            ):
                message = _(
                    "These headings are not recognised, so the table is not imported. "
                    "Correct the mapping file, with shape: skip for a sheet that is not wanted."
                )
                job.needs_map = True
                job.ask_loosely(block, block.top, 0, Doubt.of("unknown_sheet", message))
            block.shape = block.shape if _is_readable(job, block) or block.shape == SKIP else None
        if not any(block.shape for block in found) and not any(
            cell == sheet.address(block.top, 0) for block in found for cell, _unused in job.found
        ):
            job.remark(
                "left_out",
                _("The sheet “{name}” has no table to import."),
                sheet.address(0, 0),
                name=sheet.name,
            )
    this_year = {block.shape for block in chosen if block.year == job.year}
    for block in [
        block for block in chosen if job.year and block.year not in (None, job.year) and "year" not in block.roles
    ]:
        if block.shape in this_year:
            chosen.remove(block)
            message = _("This table is of {year} and the study of {own}, so it is not imported.")
        else:
            message = row_dates.OTHER_YEAR
        job.warn_once(block, None, "year", Text.of(message, year=block.year, own=job.year))
    return chosen


def _settle_queries(job: Job) -> None:
    """Every query holds the study back, unless its row is left out or states none, when it only warns."""
    rows: dict[tuple[Block, int], list[Record]] = {}
    asked = {key: one for key, one in job.found.items() if one.finding.level >= Level.ERROR}
    for one in asked.values():
        rows[job.blocks[one.order[0]], one.order[1]] = []
    for record in job.records if asked else ():
        rows.get((record.block, record.row), []).append(record)
    loose = set(job.loose)
    for (cell, code), one in asked.items():
        block, row = job.blocks[one.order[0]], one.order[1]
        records, entry = rows[block, row], job.loose_entry(cell)
        is_held = any(is_unknown(value) for record in records for value in record.cells.values())
        if is_held or entry in loose or code == "duplicate" or row < block.top + block.depth:
            continue
        if any(record.cells.get("amount") != 0 for record in records):
            job.loose.append(entry)
        else:
            job.found[cell, code] = replace(one, finding=replace(one.finding, level=Level.WARNING))


def _relay(job: Job, merged: Merged, result: Result) -> None:
    """What the study finds wrong with an imported cell, said at the ledger's cell. It is for the analyst, so it is no query."""
    asked = {one.finding.cell for one in job.queries}
    for one in result.problems:
        record = merged.placed.get(one.table or "", {}).get((one.row or 0) - 1)
        place = record.places.get(one.column or "") if record else None
        if record and place and one.level is not Level.DRAFT:
            queried = is_unknown(record.cells.get(one.column or "")) or (one.code == "duplicate" and one.column == "id")
            queried |= one.column == "unit" and is_unknown(record.cells.get("amount"))
            if not queried and record.block.sheet.address(record.row, place.at) not in asked:
                job.say(Level.WARNING, record.block, record.row, place.at, one.code, one.text)


def _located(job: Job, merged: Merged) -> list[Query]:
    """With the study's table, row and column that each finding's cell went to."""
    wanted = {one.order[:2] for one in job.found.values()}
    order = {block: at for at, block in enumerate(job.blocks)}
    targets: dict[tuple[int, int, int], tuple[str | None, int | None, str | None]] = {}
    for table, records in sorted(merged.placed.items(), key=lambda one: one[0] != job.land):
        for at, record in records.items():
            if (order[record.block], record.row) in wanted:
                places = [(id, place) for id, place in record.places.items() if place and id in job.tables[table]]
                summed = {"month": "amount", "total": "amount", "subtotal": "amount", "harvest": "harvest"}
                places += [
                    (summed[one.role], one) for one in record.block.columns if summed.get(one.role) in record.cells
                ]
                # The cell that is unknown comes first, where several are from one column.
                for id, place in sorted(places, key=lambda one: not is_unknown(record.cells.get(one[0]))):
                    targets.setdefault((order[record.block], record.row, place.at), (table, at + 1, id))
    found = []
    for one in sorted(job.found.values(), key=lambda one: one.order):
        id_of_table, row, column = targets.get(one.order, (None, None, None))
        found.append(replace(one, finding=replace(one.finding, table=id_of_table, row=row, column=column)))
    return found


def _read(study: Study, path: Path, given: Map, answered: answers.Answers) -> tuple[Job, list[Block]]:
    job, sheets = Job(study, path.name, given), sources.read(path)
    answers.refuse_as_ledger(sheets, path)
    answers.put(answered, sheets, job)
    chosen = _chosen(job, sheets)
    for shape, reader in _READERS.items():
        for block in (block for block in chosen if block.shape == shape):
            row_dates.keep_own_year(job, block)
            start = len(job.records)
            reader(job, block)
            asides.heed_titles(job, block, job.records[start:])
            unread.name(job, block)
            totals.down(job, block)
            totals.parts(job, block)
    summaries.set_aside(job)
    asides.heed_costs(job, chosen)
    _settle_queries(job)
    return job, chosen


def add_ledger(
    study: Study,
    path: Path,
    given: Map | None = None,
    *,
    as_new: bool = False,
    query_lists: Sequence[Path] = (),
    document: str | None = None,
) -> Imported:
    """`query_lists` are answered ones, oldest first. `document` is the id of the rows' evidence."""
    given, answered = given or Map(), dict[tuple[str, int, int], answers.Answer]()
    job, chosen = _read(study, path, given, answered)
    for query_list in query_lists:
        answered |= answers.read(query_list, job)
        job, chosen = _read(study, path, given, answered)
    if document:
        evidence.cite(job, document)
    merged = merge(job, as_new=as_new)
    # The rows have moved, so the old file's addresses no longer hold.
    merged.study = replace(merged.study, addresses=None)
    result = merged.study.calculate()
    _relay(job, merged, result)
    recognised = any(block.rows and block.shape != METER for block in chosen)
    return Imported(merged, result, _located(job, merged), recognised, job.needs_map, job)
