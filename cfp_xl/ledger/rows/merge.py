"""Adding imported rows to a study, so that the same ledger is never counted twice."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from cfp_xl.blocks.basics import ORIGIN
from cfp_xl.ledger.cells import Quantity, folded, shown, tidy, units
from cfp_xl.ledger.common import Context, Notice, Sheet, grouped, is_unknown
from cfp_xl.ledger.rows.draft import Record, Row
from cfp_xl.ledger.rows.earlier import Earlier, EarlierImports
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input
from cfp_xl.study.origin import Origin, code, plain
from cfp_xl.study.study import Study

_UNITS = {"amount": "unit", "area": "area_unit", "harvest": "harvest_unit"}
# A number and its unit are kept or replaced together.
_PARTNERS = _UNITS | {unit: number for number, unit in _UNITS.items()}
_NOT_COMPARED = ("note", "data_type", "evidence")


@dataclass
class Merged:
    """`placed` has, for each table, the record behind each of its rows that this ledger gave."""

    study: Study
    # The names that the ledger has had.
    files: set[str]
    added: Counter[str] = field(default_factory=Counter)
    updated: int = 0
    kept: int = 0
    removed: int = 0
    placed: dict[str, dict[int, Record]] = field(default_factory=dict)
    # For each table, which of the study's earlier rows each row is, or None for a new one.
    sources: dict[str, list[int | None]] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)


def _agree(column: Input, unit: str | None, *rows: Mapping[str, Cell]) -> bool:
    first, second = (plain(column, row[column.id]) for row in rows)
    if not (isinstance(first, float) and isinstance(second, float)):
        return tidy(first) == tidy(second)
    ours, theirs = (units.unit(as_text(row.get(unit))) if unit else None for row in rows)
    return math.isclose(Quantity(first, ours).base, Quantity(second, theirs).base)


class _Merger(EarlierImports):
    """Rows are told apart by their identity, since two may well be equal."""

    def _warn(self, question: str, record: Record, row: Row, id: str) -> None:
        value = f"{shown(row[id])} {as_text(row.get(_UNITS.get(id, '')))}".strip()
        self.log.say(question, record.line, record.places.get(id) or record.line.table.columns[record.at], value=value)

    def _withdraw(self, record: Record, old: Earlier, *, is_changed: bool) -> None:
        """Take out what was queried and, if the ledger's row has changed, what it gave. What was typed in stays."""
        row, inputs = old.cells, self.inputs[old.table]
        typed = {id for id, cell in row.items() if not is_unknown(cell) and not old.origin.gave(inputs[id], cell)}
        for id, cell in list(row.items()):
            is_theirs = (id in record.cells or record.places.get(id)) and not typed & {id, _PARTNERS.get(id)}
            if is_unknown(cell) or (is_changed and is_theirs):
                del row[id]
        for id, cell in list(row.items()):
            # The row's text is the same, and a heading, the mapping or an answer now gives it another value.
            unit, new = _UNITS.get(id), record.cells.get(id)
            if id in typed or _PARTNERS.get(id) in typed or id in _UNITS.values() or new is None or is_unknown(new):
                continue
            if not _agree(inputs[id], unit, row, record.cells):
                if isinstance(cell, float):
                    self._warn("value_replaced", record, row, id)
                del row[id]

    def _stamp(self, record: Record, row: Row, origin: Origin, before: Origin | None = None) -> None:
        """Record where the row is from, and which of its values are a ledger's."""
        inputs, cells = self.inputs[record.table], record.cells
        given = row if row is cells else [id for id, cell in row.items() if plain(inputs[id], cell) == cells.get(id)]
        kept = [id for id, cell in row.items() if before.gave(inputs[id], cell)] if before else ()
        codes = [code(inputs[id], cell) for id, cell in row.items() if id != ORIGIN and (id in given or id in kept)]
        row[ORIGIN] = str(Origin(origin.file, origin.cell, origin.raw, "".join(codes)))

    def _fill(self, record: Record, row: Row) -> None:
        """What the study has stays. Its blank and queried cells are filled."""
        before, inputs = dict(row), self.inputs[record.table]
        for id, cell in record.cells.items():
            unit = _UNITS.get(id)
            if id in _UNITS.values() and id in before and not is_unknown(before[id]):
                continue
            if id not in before or is_unknown(before[id]):
                row |= {id: cell} | ({unit: record.cells[unit]} if unit in record.cells and unit else {})
            elif not (id in _NOT_COMPARED or is_unknown(cell) or _agree(inputs[id], unit, before, record.cells)):
                self._warn("value_kept", record, before, id)

    def _update(self, record: Record, row: Row, origin: Origin, old: Earlier | None, *, is_changed: bool) -> bool:
        """It gives whether the row is now another."""
        before, had = dict(row), Origin.read(row.get(ORIGIN))
        if old:
            self._withdraw(record, old, is_changed=is_changed)
        self._fill(record, row)
        if is_changed or ORIGIN not in row or (had and row != before):
            self._stamp(record, row, had if had and not is_changed else origin, had)
        return row != before

    def _blank_row(self, record: Record, rows: list[tuple[str, Row]]) -> Row | None:
        """Takes one that says nothing against the record, as another content would."""
        for at, (table, row) in enumerate(rows):
            shared = (row.keys() & record.cells.keys()) - {"unit", "note", "data_type"}
            if all(_agree(self.inputs[table][id], None, row, record.cells) for id in shared):
                return rows.pop(at)[1]
        return None

    def _same_id(self, record: Record, named: dict[tuple[str, str], Row], behind: Mapping[int, Record]) -> Row | None:
        """A plot or SKU that the study or another sheet has. An id that one sheet repeats stays a duplicate."""
        row = named.setdefault((record.table, folded(record.cells["id"])), record.cells)
        ours, theirs = record.line.table, behind[id(row)].line.table if id(row) in behind else None
        is_repeated = theirs and (theirs.sheet, theirs.used) == (ours.sheet, ours.used)
        return None if row is record.cells or is_repeated else row

    def merge(self, *, as_new: bool) -> Merged:
        result, rows, behind = Merged(self.context.study, self.files), self.rows, dict[int, Record]()
        earlier = {id(row): at for found in rows.values() for at, row in enumerate(found)}
        pairs, same, gone = self.recognise(as_new=as_new)
        replaced = {id(old.cells) for old in (*pairs.values(), *gone)}
        others = [(table, row) for table, found in rows.items() for row in found if id(row) not in replaced]
        named = {(table, folded(row["id"])): row for table, row in others if "id" in row}
        # The next year's study keeps its items, with their amounts blank.
        unfilled = (own for own in others if "amount" in self.inputs[own[0]] and not own[1].keys() & {"amount", ORIGIN})
        blanks = grouped(unfilled, lambda own: self.names(*own))
        for at, (record, origin) in enumerate(zip(self.records, self.origins, strict=True)):
            row = pairs[at].cells if at in pairs else None
            if row is None and "id" in record.cells and not is_unknown(record.cells["id"]):
                row = self._same_id(record, named, behind)
            elif row is None and blanks:
                row = self._blank_row(record, blanks.get(self.names(record.table, record.cells), []))
            if row is None:
                rows[record.table].append(row := record.cells)
                self._stamp(record, row, origin)
                result.added[record.table] += 1
            else:
                differs = self._update(record, row, origin, pairs.get(at), is_changed=at in pairs and at not in same)
                result.updated, result.kept = result.updated + differs, result.kept + (not differs)
            behind[id(row)] = record
        tables, dropped = {own.id: own for own in result.study.standard.tables}, {id(old.cells) for old in gone}
        for old in gone:
            self.log.remark("row_removed", origin=old.origin.words, table=tables[old.table].title)
        for table in dict.fromkeys([*(record.table for record in self.records), *(old.table for old in gone)]):
            kept = [row for row in rows[table] if id(row) not in dropped]
            result.placed[table] = {at: behind[id(row)] for at, row in enumerate(kept) if id(row) in behind}
            result.sources[table] = [earlier.get(id(row)) for row in kept]
            result.study = result.study.with_rows(tables[table], kept)
        result.removed, result.notices = len(gone), self.log.notices
        return result


def merge(context: Context, sheets: Sequence[Sheet], records: Sequence[Record], *, as_new: bool) -> Merged:
    """Each record's cells become the study's row."""
    return _Merger(context, sheets, records).merge(as_new=as_new)
