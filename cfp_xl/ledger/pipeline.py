"""A whole import: file → sheets → tables → entries → checked entries → a study's rows.

Each stage takes what the one before it gave, changes none of it, and gives its own result with its notices.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from cfp_xl.ledger import files, reconciliation
from cfp_xl.ledger.cells import units
from cfp_xl.ledger.cells.text import folded, tidy
from cfp_xl.ledger.checks import stage as checks
from cfp_xl.ledger.checks.movements import ANSWERED
from cfp_xl.ledger.context import Context, LedgerScheme, Plot
from cfp_xl.ledger.entries import stage as entries_stage
from cfp_xl.ledger.entries.entry import Entry
from cfp_xl.ledger.mapping import Map
from cfp_xl.ledger.notices import MARK, OPEN, QUERY, WARNING, Log, Notice, is_unknown
from cfp_xl.ledger.queries import answers, saved_mapping, workbook
from cfp_xl.ledger.rows import stage as rows
from cfp_xl.ledger.rows.draft import Record
from cfp_xl.ledger.rows.merge import Merged, merge
from cfp_xl.ledger.tables import stage as tables_stage
from cfp_xl.ledger.tables.table import Table
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model import keys
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Input, Level
from cfp_xl.study.findings import Finding
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study

# A study's cell has room for those of several ledgers.
_MOST_STORED, _LONGEST_STORED = 30, 300


@dataclass(frozen=True)
class Imported:
    """`recognised` is false where no sheet could be read. Each notice comes with its consequence."""

    context: Context
    tables: Sequence[Table]
    recognised: bool
    merged: Merged
    result: Result
    notices: Sequence[tuple[Notice, Text | None]]
    accounts: Sequence[reconciliation.Account]

    def at_level(self, level: Level) -> list[Notice]:
        return [notice for notice, _effect in self.notices if notice.level is level]

    @property
    def needs_map(self) -> bool:
        """Whether a heading or an item is not recognised."""
        return any(
            notice.code in ("unknown_sheet", "unknown_item") or not notice.is_below_headings
            for notice in self.at_level(QUERY)
        )

    def mapping(self) -> bytes:
        owners = {plot.id for plot in self.context.plots.values()}
        return saved_mapping.to_bytes(
            self.tables, self.context.map, [notice for notice, _effect in self.notices], owners
        )

    def query_workbook(self, lang: Lang) -> bytes:
        return workbook.to_bytes(self.notices, self.accounts, self.context.file, lang)

    @cached_property
    def findings(self) -> list[tuple[Finding, Notice, Text | None]]:
        """The gravest first, with the study's table, row and column that each one's cell went to."""
        wanted = {(notice.table.sheet, notice.row) for notice, _effect in self.notices if notice.table}
        targets: dict[object, tuple[str | None, int | None, str | None]] = {}
        for table, records in sorted(self.merged.placed.items(), key=lambda pair: pair[0] != self.context.land):
            for at, record in records.items():
                if (where := (record.line.table.sheet, record.line.row)) in wanted:
                    places = [(id.partition(" ")[0], column) for id, column in record.places.items() if column]
                    # The cell that is unknown comes first, where several are from one column.
                    for id, column in sorted(places, key=lambda pair: not is_unknown(record.cells.get(pair[0]))):
                        if id in self.context.tables[table]:
                            targets.setdefault((*where, column.at), (table, at + 1, id))
        found = []
        for notice, effect in sorted(self.notices, key=lambda pair: -pair[0].level):
            target = targets.get((notice.table and notice.table.sheet, notice.row, notice.at), (None, None, None))
            heading = notice.column.heading if notice.column and notice.is_below_headings else ""
            text = notice.text if notice.level is WARNING else _with_effect(notice.text, effect)
            code, label = (
                "open_question" if notice.level is OPEN else notice.code,
                Text(heading, heading) if heading else None,
            )
            found.append(
                (Finding(notice.level, code, *target, notice.cell, text, notice.raw or None, label), notice, effect)
            )
        return found


def _with_effect(text: Text, effect: Text | None) -> Text:
    return Text(text.zh + effect.zh, f"{text.en} {effect.en}") if effect else text


def _context(study: Study, file: str, given: Map) -> Context:
    context = Context(study, file, given, study.standard.extension(LedgerScheme), {})
    plots: dict[str, Plot] = {}
    for row in context.rows(context.land) if context.land else ():
        id, area, unit = as_text(row.get("id")).strip(), row.get("area"), units.unit(as_text(row.get("area_unit")))
        system = next(
            (
                table.input_of("system").option(as_text(row["system"]))
                for table in study.standard.tables
                if table.id == context.land and "system" in row
            ),
            None,
        )
        hectares = area * unit.base if isinstance(area, float) and unit else None
        plots.setdefault(folded(id), Plot(id, hectares, tidy(row.get("crop")), system.id if system else ""))
    return replace(context, plots=plots)


def _settled(
    notices: Sequence[Notice], entries: Sequence[Entry], records: Sequence[Record]
) -> tuple[list[Notice], list[Notice]]:
    """The notices that stand, and the queries for which no unknown value stands in the study.

    A query about rows that are left out is dropped, as is any question about those that an answer leaves out.
    Anything asked about rows that state none only warns.
    """
    asked = [notice for notice in notices if notice.level is not WARNING]
    rows: dict[object, tuple[list[Entry], list[Record]]]
    rows = {(notice.table.sheet, row): ([], []) for notice in asked if notice.table for row in notice.rows}
    for entry in entries if rows else ():
        rows.get((entry.line.table.sheet, entry.line.row), ([], []))[0].append(entry)
    for record in records if rows else ():
        rows.get((record.line.table.sheet, record.line.row), ([], []))[1].append(record)
    standing, loose = [notice for notice in notices if notice.level is WARNING], []
    for notice in asked:
        found = [rows[notice.table.sheet, row] for row in notice.rows] if notice.table else []
        own, made = [entry for pair in found for entry in pair[0]], [record for pair in found for record in pair[1]]
        is_land = any("id" in record.cells for record in made)
        own = [entry for entry in own if entry.column.at == notice.at] or ([] if is_land else own)
        if own and all(entry.is_left_out and (notice.level is QUERY or entry.reason is ANSWERED) for entry in own):
            continue
        is_held = any(is_unknown(cell) for record in made for cell in record.cells.values())
        if own and not is_held and not is_land and all(entry.is_none and not entry.reason for entry in own):
            notice = replace(notice, level=WARNING)
        elif notice.level is QUERY and not is_held and not (notice.code == "duplicate" and is_land):
            loose.append(notice)
        standing.append(notice)
    return standing, loose


def _with_lines(study: Study, field: Input, separator: str, ours: tuple[str, ...], lines: Sequence[str]) -> Study:
    """Replace the lines that this ledger put into one of the study's fields, and leave the others."""
    before = as_text(study.value(field))
    text = separator.join([*(line for line in before.split(separator) if line and not line.startswith(ours)), *lines])
    return study if text == before else study.with_values({field.id: text or None})


def _with_questions(
    context: Context, merged: Merged, loose: Sequence[Notice], notices: Sequence[tuple[Notice, Text | None]]
) -> Study:
    study, file = merged.study, context.file
    marks = [f"{MARK} {file}: {notice.cell}" for notice in loose[:_MOST_STORED]]
    study = _with_lines(
        study, study.standard.common.unrecognised, "; ", tuple(f"{MARK} {name}: " for name in merged.files), marks
    )
    texts = [(notice, _with_effect(notice.text, effect)) for notice, effect in notices if notice.level is OPEN]
    lines = [
        " ".join(f"{file}: {notice.cell}: {text.say(study.lang, ' ')}".split())[:_LONGEST_STORED]
        for notice, text in texts
    ]
    if len(lines) > _MOST_STORED:
        more = _("There are {n} more questions: see the query workbook.", n=len(lines) - _MOST_STORED)
        lines[_MOST_STORED:] = [" ".join(f"{file}: {more.say(study.lang, ' ')}".split())]
    ours = tuple(" ".join(name.split()) + ": " for name in merged.files)
    return _with_lines(study, study.standard.common.open_questions, "\n", ours, lines)


def _with_evidence(context: Context, records: Sequence[Record], id: str) -> tuple[Context, list[Record]]:
    """An id that the register lacks is entered there. Its date and its custodian are left for a person to give."""
    study, register = context.study, context.study.standard.common.evidence
    if keys.ID(id) not in {keys.ID(as_text(row.get("id"))) for row in study.rows(register)}:
        study = study.with_rows(register, [*study.rows(register), {"id": id, "document": context.file}])
    return replace(context, study=study), [replace(record, cells={"evidence": id} | record.cells) for record in records]


def _relayed(merged: Merged, result: Result, queried: set[str | None]) -> list[Notice]:
    """What the study finds wrong with an imported cell, said at the ledger's cell. That is the analyst's to mend."""
    log = Log()
    for problem in result.problems:
        record = merged.placed.get(problem.table or "", {}).get((problem.row or 0) - 1)
        column = record.places.get(problem.column or "") if record else None
        if record and column and problem.level is not Level.DRAFT:
            ids = (problem.column or "", "amount" if problem.column == "unit" else "")
            is_asked = record.line.table.sheet.address(record.line.row, column.at) in queried
            if not (
                is_asked
                or any(is_unknown(record.cells.get(id)) for id in ids)
                or (problem.code, problem.column) == ("duplicate", "id")
            ):
                log.warn(record.line, column, problem.code, problem.text)
    return log.notices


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
    sheets, given, answered = files.read(path), given or Map(), list[Notice]()
    answers.refuse_as_ledger(sheets, path)
    for query_list in query_lists:
        sheets, given, more = answers.apply(query_list, sheets, given, study.standard)
        answered += more
    context = _context(study, path.name, given)
    tables = tables_stage.find(context, sheets)
    context, readings, of_entries = entries_stage.read(context, tables.chosen)
    readings, of_checks = checks.check(context, readings, of_entries)
    records, entries, of_rows = rows.make(context, readings)
    notices, loose = _settled([*tables.notices, *of_entries, *of_checks, *of_rows], entries, records)

    accounts = reconciliation.accounts(context, entries)
    consequences = reconciliation.Consequences(
        context, entries if any(notice.options for notice in notices) else (), accounts
    )
    told = [
        (notice, consequences.of(notice) if notice.options or notice.level is not WARNING else None)
        for notice in notices
    ]
    context, records = _with_evidence(context, records, document) if document else (context, records)
    merged = merge(context, sheets, records, as_new=as_new)
    # The rows have moved, so the old file's addresses no longer hold.
    merged.study = replace(_with_questions(context, merged, loose, told), addresses=None)
    result = merged.study.calculate()
    relayed = _relayed(merged, result, {notice.cell for notice in notices if notice.level is QUERY})
    told += [(notice, None) for notice in (*answered, *merged.notices, *relayed)]
    order = {sheet: at for at, sheet in enumerate(sheets)}
    told.sort(key=lambda pair: (order[pair[0].table.sheet] if pair[0].table else len(order), pair[0].row, pair[0].at))
    return Imported(context, tables.found, any(table.rows for table in tables.chosen), merged, result, told, accounts)
