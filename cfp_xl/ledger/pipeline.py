"""A whole import: file → sheets → tables → entries → checked entries → a study's rows.

Each stage takes what the one before it gave, changes none of it, and gives its own result with its notices.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from cfp_xl.ledger import checks, files, reconciliation, rows
from cfp_xl.ledger import entries as entries_stage
from cfp_xl.ledger import tables as tables_stage
from cfp_xl.ledger.checks.verdicts import NOT_USE
from cfp_xl.ledger.common import Context, Entry, Log, Notice, Table, grouped, is_unknown
from cfp_xl.ledger.common.notices import MARK
from cfp_xl.ledger.mapping import AMOUNT, LEAVE_OUT, Map
from cfp_xl.ledger.queries import answers, saved_mapping, workbook
from cfp_xl.ledger.questions import OPEN, QUERY, REASONS, WARNING, Question
from cfp_xl.ledger.reconciliation import Account
from cfp_xl.ledger.rows.draft import Record
from cfp_xl.ledger.rows.merge import Merged, merge
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Input, Level
from cfp_xl.study.findings import Finding
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study

# A study's cell has room for those of several ledgers.
_MOST_STORED, _LONGEST_STORED = 30, 300
_Read = tuple[Context, list[Record], list[Notice], list[Account]]


@dataclass(frozen=True)
class Imported:
    context: Context
    tables: tables_stage.Tables
    merged: Merged
    notices: Sequence[Notice]
    accounts: Sequence[Account]

    @cached_property
    def result(self) -> Result:
        return self.merged.study.calculate()

    def at_level(self, level: Level) -> list[Notice]:
        return [notice for notice in self.notices if notice.level is level]

    @property
    def recognised(self) -> bool:
        return any(table.rows for table in self.tables.chosen)

    @property
    def needs_map(self) -> bool:
        """Whether a heading or an item is not recognised."""
        return any(notice.code == "unknown_item" or not notice.is_below_headings for notice in self.at_level(QUERY))

    def mapping(self) -> bytes:
        return saved_mapping.to_bytes(self.tables.found, self.context.map, self.notices)

    def query_workbook(self, lang: Lang) -> bytes:
        """It also asks what would come up once unknown headings were answered, so that one round is enough."""
        foreseen = _read(self.context, self.tables.guessed, [])[2] if self.tables.guessed else []
        ahead = [notice for notice in foreseen if notice.level is not WARNING and notice.code != "unknown_column"]
        return workbook.to_bytes([*self.notices, *ahead], self.accounts, self.context.file, lang)

    @cached_property
    def findings(self) -> list[tuple[Finding, Notice]]:
        """The gravest first, with the study's table, row and column that each one's cell went to."""
        notices = [*self.notices, *_relayed(self.merged, self.result, {own.cell for own in self.at_level(QUERY)})]
        wanted = {(notice.table.sheet, notice.row) for notice in notices if notice.table}
        targets: dict[object, tuple[str | None, int | None, str | None]] = {}
        for table, records in sorted(self.merged.placed.items(), key=lambda pair: pair[0] != self.context.land):
            for at, record in records.items():
                if (where := record.line.place) in wanted:
                    places = [(id.partition(" ")[0], column) for id, column in record.places.items() if column]
                    # The cell that is unknown comes first, where several are from one column.
                    for id, column in sorted(places, key=lambda pair: not is_unknown(record.cells.get(pair[0]))):
                        if id in self.context.tables[table]:
                            targets.setdefault((*where, column.at), (table, at + 1, id))
        found = []
        for notice in sorted(notices, key=lambda notice: -notice.level):
            target = targets.get((notice.table and notice.table.sheet, notice.row, notice.at), (None, None, None))
            code, heading = "open_question" if notice.level is OPEN else notice.code, notice.heading
            words = notice.full_text, notice.raw or None, Text(heading, heading) if heading else None
            found.append((Finding(notice.level, code, *target, notice.cell, *words), notice))
        return found


def _standing(notice: Notice, entries: Sequence[Entry], records: Sequence[Record]) -> Notice | None:
    """A question in the light of what became of its rows.

    A query about rows that are left out is dropped, as is any about those that an answer leaves out or replaces.
    Anything asked about rows that state none only warns.
    """
    is_land = any("id" in record.cells for record in records)
    own = [entry for entry in entries if entry.column.at == notice.at] or ([] if is_land else entries)
    # Nor does an unknown remark matter on a row that was sold or transferred.
    reasons = [REASONS[id] for id in ("answered", *(NOT_USE if notice.code == "unknown_value" else ()))]
    used = [entry for entry in own if entry.is_left_out or not entry.is_none]
    if used and all(entry.is_left_out and (notice.level is QUERY or entry.reason in reasons) for entry in used):
        return None
    is_held = any(is_unknown(cell) for record in records for cell in record.cells.values())
    settling = (LEAVE_OUT, AMOUNT) if notice.level is QUERY else LEAVE_OUT
    if not is_held and {sheet.actions.get(row, "").startswith(settling) for sheet, row in notice.places} == {True}:
        return None
    # A zero may be the very figure that a total or a stock contradicts.
    may_matter = is_held or is_land or notice.code == "total"
    if own and not may_matter and all(entry.is_none and not entry.reason for entry in own):
        return replace(notice, level=WARNING)
    return replace(notice, is_loose=notice.level is QUERY and not (is_held or (notice.code == "duplicate" and is_land)))


def _read(context: Context, tables: Sequence[Table], earlier: list[Notice]) -> _Read:
    """The stages from tables to rows. Each notice that stands is given its consequence."""
    context, readings, of_entries = entries_stage.read(context, tables)
    readings, of_checks = checks.check(context, readings, of_entries)
    records, entries, of_rows = rows.make(context, readings)
    said, accounts = [*earlier, *of_entries, *of_checks, *of_rows], reconciliation.accounts(context, entries)
    notices, asked = [own for own in said if not own.question.answers], [own for own in said if own.question.answers]
    entries_at = grouped(entries if asked else (), lambda entry: entry.line.place)
    records_at = grouped(records if asked else (), lambda record: record.line.place)
    for notice in asked:
        own = [record for place in notice.places for record in records_at.get(place, ())]
        concerned = [entry for place in notice.places for entry in entries_at.get(place, ())]
        if kept := notice if notice.level is WARNING else _standing(notice, concerned, own):
            concerned = concerned if notice.rows else [entry for entry in entries if entry.line.table is notice.table]
            effect = kept.effect or reconciliation.consequence(context, accounts, kept, concerned)
            notices.append(replace(kept, effect=effect))
    return context, records, notices, accounts


def _with_lines(study: Study, field: Input, separator: str, ours: tuple[str, ...], lines: Sequence[str]) -> Study:
    """Replace the lines that this ledger put into one of the study's fields, and leave the others."""
    before = as_text(study.value(field))
    text = separator.join([*(line for line in before.split(separator) if line and not line.startswith(ours)), *lines])
    return study if text == before else study.with_values({field.id: text or None})


def _with_questions(file: str, merged: Merged, notices: Sequence[Notice]) -> Study:
    study, common, asked = merged.study, merged.study.standard.common, [own for own in notices if own.level is OPEN]
    marks = [f"{MARK} {file}: {notice.cell}" for notice in notices if notice.is_loose][:_MOST_STORED]
    study = _with_lines(study, common.unrecognised, "; ", tuple(f"{MARK} {name}: " for name in merged.files), marks)
    texts = [f"{notice.cell}: {notice.full_text.say(study.lang, ' ')}" for notice in asked[:_MOST_STORED]]
    if (more := len(asked) - _MOST_STORED) > 0:
        texts.append(_("There are {n} more questions: see the query workbook.", n=more).say(study.lang, " "))
    lines = [" ".join(f"{file}: {text}".split())[:_LONGEST_STORED] for text in texts]
    ours = tuple(" ".join(name.split()) + ": " for name in merged.files)
    return _with_lines(study, common.open_questions, "\n", ours, lines)


def _relayed(merged: Merged, result: Result, queried: set[str | None]) -> list[Notice]:
    """What the study finds wrong with an imported cell, said at the ledger's cell. That is the analyst's to mend."""
    log = Log()
    for problem in (problem for problem in result.problems if problem.level is not Level.DRAFT):
        record, id = merged.placed.get(problem.table or "", {}).get((problem.row or 0) - 1), problem.column or ""
        if record and (column := record.places.get(id)) and (problem.code, id) != ("duplicate", "id"):
            is_held = any(is_unknown(record.cells.get(own)) for own in (id, "amount" * (id == "unit")))
            if not is_held and record.line.table.sheet.address(record.line.row, column.at) not in queried:
                log.say(Question(problem.code, problem.text), record.line, column)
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
    context = Context.of(study, path.name, given)
    tables = tables_stage.find(context, sheets)
    context, records, notices, accounts = _read(context, tables.chosen, tables.notices)
    if document:
        context = replace(context, study=study.with_evidence(document, path.name))
        records = [replace(record, cells={"evidence": document} | record.cells) for record in records]
    merged = merge(context, sheets, records, as_new=as_new)
    # The rows have moved, so the old file's addresses no longer hold.
    merged.study = replace(_with_questions(path.name, merged, notices), addresses=None)
    notices += (*answered, *merged.notices)
    notices.sort(key=lambda own: (sheets.index(own.table.sheet) if own.table else len(sheets), own.row, own.at))
    return Imported(context, tables, merged, notices, accounts)
