"""Adding imported rows to a study, so that the same ledger is never counted twice."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from cfp_xl.blocks.basics import ORIGIN
from cfp_xl.ledger.cells import units
from cfp_xl.ledger.cells.text import shown, tidy
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.files.sheet import Sheet
from cfp_xl.ledger.notices import Notice, is_unknown
from cfp_xl.ledger.rows.draft import Record
from cfp_xl.ledger.rows.earlier import Earlier, EarlierImports, Row
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input
from cfp_xl.study.origin import Origin, code, plain
from cfp_xl.study.study import Study

_UNITS = {"amount": "unit", "area": "area_unit", "harvest": "harvest_unit"}
# A number and its unit are kept or replaced together.
_PARTNERS = _UNITS | {unit: number for number, unit in _UNITS.items()}
_REPLACED = _(
    "This row is unchanged, but a heading or the mapping is not, so the {value} of the earlier import is replaced."
)


@dataclass
class Merged:
    """`placed` has, for each table, the record behind each of its rows that this ledger gave."""

    study: Study
    added: Counter[str] = field(default_factory=Counter)
    updated: int = 0
    kept: int = 0
    removed: int = 0
    placed: dict[str, dict[int, Record]] = field(default_factory=dict)
    # For each table, which of the study's earlier rows each row is, or None for a new one.
    sources: dict[str, list[int | None]] = field(default_factory=dict)
    # The names that the ledger has had.
    files: set[str] = field(default_factory=set)
    notices: list[Notice] = field(default_factory=list)


def _quantity(row: Row, id: str) -> str:
    return f"{shown(row[id])} {as_text(row.get(_UNITS.get(id, '')))}".strip()


class _Merger:
    def __init__(self, earlier: EarlierImports) -> None:
        self.earlier, self.context, self.records, self.log = earlier, earlier.context, earlier.records, earlier.log
        self.rows, self.inputs, self.result = earlier.rows, earlier.inputs, Merged(earlier.context.study)
        self.tables = {table.id: table for table in self.context.study.standard.tables}

    def _warn(self, record: Record, id: str, message: str | Text, **values: object) -> None:
        column = record.places.get(id) or record.line.table.columns[record.at]
        self.log.warn(record.line, column, "differs", message, **values)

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
            if not self._agree(inputs[id], unit, row, record.cells):
                if isinstance(cell, float):
                    self._warn(record, id, _REPLACED, value=_quantity(row, id))
                del row[id]

    def _stamp(self, record: Record, row: Row, origin: Origin, before: Origin | None = None) -> None:
        """Record where the row is from, and which of its values are a ledger's."""
        inputs = self.inputs[record.table]
        given = (
            row
            if row is record.cells
            else {
                id: cell
                for id, cell in row.items()
                if plain(inputs[id], cell) == record.cells.get(id) or (before and before.gave(inputs[id], cell))
            }
        )
        codes = [code(inputs[id], cell) for id, cell in given.items() if id != ORIGIN]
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
            elif (
                id not in ("note", "data_type", "evidence")
                and not is_unknown(cell)
                and not self._agree(inputs[id], unit, before, record.cells)
            ):
                message = _("The study already has another value ({value}), which is kept.")
                self._warn(record, id, message, value=_quantity(before, id))

    def _agree(self, column: Input, unit: str | None, *rows: Mapping[str, Cell]) -> bool:
        cells = [plain(column, row[column.id]) for row in rows]
        found = [units.unit(as_text(row.get(unit))) if unit else None for row in rows]
        sizes = [
            cell * (size.base if size else 1)
            for cell, size in zip(cells, found, strict=True)
            if isinstance(cell, float)
        ]
        return abs(sizes[0] - sizes[1]) <= 1e-9 * abs(sizes[0]) if len(sizes) == 2 else tidy(cells[0]) == tidy(cells[1])

    def merge(self) -> Merged:
        result, rows = self.result, self.rows
        earlier = {id_of(row): at for found in rows.values() for at, row in enumerate(found)}
        pairs, same, gone = self.earlier.recognise()
        replaced = {(old.table, old.at) for old in (*pairs.values(), *gone)}
        others = [
            (table, row) for table, found in rows.items() for at, row in enumerate(found) if (table, at) not in replaced
        ]
        named = {(table, tidy(row["id"]).lower()): row for table, row in others if "id" in row}
        # The next year's study keeps its items, with their amounts blank.
        blanks: dict[Hashable, list[Row]] = {}
        for table, cells in others:
            if "amount" in self.inputs[table] and "amount" not in cells and ORIGIN not in cells:
                blanks.setdefault(self.earlier.names(table, cells), []).append(cells)
        behind: dict[int, Record] = {}
        for at, (record, origin) in enumerate(zip(self.records, self.earlier.origins, strict=True)):
            row = pairs[at].cells if at in pairs else None
            if row is None and "id" in record.cells and not is_unknown(record.cells["id"]):
                row = self._same_id(record, named, behind)
            elif row is None and blanks:
                row = self._blank_row(record, blanks.get(self.earlier.names(record.table, record.cells), []))
            if row is None:
                rows[record.table].append(row := record.cells)
                self._stamp(record, row, origin)
                result.added[record.table] += 1
            else:
                before, had = dict(row), Origin.read(row.get(ORIGIN))
                is_changed = at in pairs and at not in same
                if at in pairs:
                    self._withdraw(record, pairs[at], is_changed=is_changed)
                self._fill(record, row)
                if is_changed or ORIGIN not in row or (had and row != before):
                    self._stamp(record, row, had if had and not is_changed else origin, had)
                result.updated += row != before
                result.kept += row == before
            behind[id_of(row)] = record
        for old in gone:
            message = _(
                "The ledger's new version no longer gives this row of {table}, so it is taken out of the study: "
                "{origin}"
            )
            self.log.remark("removed", message, origin=old.origin.words, table=self.tables[old.table].title)
        result.removed, dropped = len(gone), {id_of(old.cells) for old in gone}
        for table in {*(record.table for record in self.records), *(old.table for old in gone)}:
            kept = [row for row in rows[table] if id_of(row) not in dropped]
            result.placed[table] = {at: behind[id_of(row)] for at, row in enumerate(kept) if id_of(row) in behind}
            result.sources[table] = [earlier.get(id_of(row)) for row in kept]
            result.study = result.study.with_rows(self.tables[table], kept)
        result.files, result.notices = self.earlier.files, self.log.notices
        return result

    def _blank_row(self, record: Record, rows: list[Row]) -> Row | None:
        """Takes one that says nothing against the record, as another content would."""
        inputs = self.inputs[record.table]
        for at, row in enumerate(rows):
            shared = (row.keys() & record.cells.keys()) - {"unit", "note", "data_type"}
            if all(self._agree(inputs[id], None, row, record.cells) for id in shared):
                return rows.pop(at)
        return None

    def _same_id(self, record: Record, named: dict[tuple[str, str], Row], behind: Mapping[int, Record]) -> Row | None:
        """A plot or SKU that the study or another sheet has. An id that one sheet repeats stays a duplicate."""
        row = named.setdefault((record.table, tidy(record.cells["id"]).lower()), record.cells)
        other = behind.get(id_of(row))
        return (
            None
            if row is record.cells
            or (
                other
                and other.line.table.sheet is record.line.table.sheet
                and other.line.table.used == record.line.table.used
            )
            else row
        )


# Rows are told apart by identity, since two may well be equal.
id_of = id


def merge(context: Context, sheets: Sequence[Sheet], records: Sequence[Record], *, as_new: bool) -> Merged:
    """Each record's cells become the study's row."""
    return _Merger(EarlierImports(context, sheets, records, as_new)).merge()
