"""Adding imported rows to a study, so that the same ledger is never counted twice."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from cfp_xl.ledger import units
from cfp_xl.ledger.job import MARK, Job, Record, is_unknown
from cfp_xl.ledger.mapping import PURCHASES
from cfp_xl.ledger.sheet import shown, tidy
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input, Level
from cfp_xl.standards.shared.basics import ORIGIN
from cfp_xl.study.origin import Origin, code, plain
from cfp_xl.study.study import Study
from cfp_xl.text import Text

Row = dict[str, Cell]
_BETWEEN = " ¦ "
_LONGEST_RAW, _FEWEST_ALIKE = 2000, 3
_UNITS = {"amount": "unit", "area": "area_unit", "harvest": "harvest_unit"}
# A number and its unit are kept or replaced together.
_PARTNERS = _UNITS | {unit: number for number, unit in _UNITS.items()}


@dataclass
class Merged:
    """`placed` has, for each table, the record behind each of its rows that this ledger gave."""

    study: Study
    added: Counter[str] = field(default_factory=Counter)
    updated: int = 0
    kept: int = 0
    removed: int = 0
    placed: dict[str, dict[int, Record]] = field(default_factory=dict)


@dataclass(eq=False)
class _Earlier:
    """A row that an earlier import made."""

    table: str
    at: int
    cells: Row
    origin: Origin


def _raw(record: Record) -> str:
    sheet = record.block.sheet
    cells, answered = sheet.rows[record.row], sheet.answered.get(record.row, {})
    said = [
        f"{shown(answered[at])} → {shown(cells[at])}".strip() if at in answered else shown(cells[at])
        for at in record.block.used
        if at < len(cells) and cells[at] is not None
    ]
    return _BETWEEN.join(said)[:_LONGEST_RAW].strip()


def _differ_once(raw: str, other: str) -> bool:
    ours, theirs = raw.split(_BETWEEN), other.split(_BETWEEN)
    return len(ours) == len(theirs) > _FEWEST_ALIKE and sum(a != b for a, b in zip(ours, theirs, strict=True)) == 1


class _Merger:
    def __init__(self, job: Job, as_new: bool) -> None:
        self.job, self.as_new, self.result = job, as_new, Merged(job.study)
        self.tables = {table.id: table for table in job.study.standard.tables}
        self.rows: dict[str, list[Row]] = {id: job.study.rows(table) for id, table in self.tables.items()}
        self.inputs = {id: {column.id: column for column in table.inputs} for id, table in self.tables.items()}
        self.origins = [
            Origin(job.file, record.block.sheet.address(record.row, record.at), _raw(record)) for record in job.records
        ]
        self.files = {job.file}

    def _values(self, table: str, cells: Row) -> Hashable:
        inputs = self.inputs[table]
        return table, frozenset((id, plain(inputs[id], cell)) for id, cell in cells.items() if id != ORIGIN)

    def _names(self, table: str, cells: Row) -> Hashable:
        return table, *(cells.get(id) for id in ("id", self.job.link, "name", "energy"))

    def _pair(self, earlier: Sequence[_Earlier], free: Sequence[int]) -> tuple[dict[int, _Earlier], set[int]]:
        """Each record's earlier row, and the records whose ledger row is unchanged."""
        records, pairs, same = self.job.records, dict[int, _Earlier](), set[int]()
        raws = [origin.raw for origin in self.origins]
        ways: tuple[Callable[[str, Row, str], Hashable], ...] = (
            lambda table, cells, raw: (raw, self._names(table, cells)),
            lambda table, cells, raw: (table, raw),
            lambda table, cells, raw: self._values(table, cells),
            lambda table, cells, raw: self._names(table, cells),
        )
        for way in ways:
            taken, waiting = set(pairs.values()), dict[Hashable, deque[_Earlier]]()
            for old in earlier:
                if old not in taken:
                    waiting.setdefault(way(old.table, old.cells, old.origin.raw), deque()).append(old)
            for at in free if waiting else ():
                if at not in pairs and (found := waiting.get(way(records[at].table, records[at].cells, raws[at]))):
                    pairs[at] = found.popleft()
            same = set(pairs) if way is not ways[-1] else same
        # A row whose id or name was corrected stands where it stood, and is otherwise the same.
        taken = set(pairs.values())
        left = {(old.table, old.origin.cell): old for old in earlier if old not in taken}
        for at in (at for at in free if left and at not in pairs):
            stood = left.get(place := (records[at].table, self.origins[at].cell))
            if stood and _differ_once(stood.origin.raw, raws[at]):
                pairs[at] = left.pop(place)
        return pairs, same

    def _earlier(self) -> dict[str, list[_Earlier]]:
        found: dict[str, list[_Earlier]] = {}
        for table, rows in self.rows.items():
            for at, cells in enumerate(rows):
                if origin := Origin.read(cells.get(ORIGIN)):
                    found.setdefault(origin.file, []).append(_Earlier(table, at, cells, origin))
        return found

    def _recognise(self) -> tuple[dict[int, _Earlier], set[int], list[_Earlier]]:
        """The rows of this ledger that the study has, from this file or from another version of it."""
        job, pairs, same, gone = self.job, dict[int, _Earlier](), set[int](), list[_Earlier]()
        # Without a date or a voucher, two months' ledgers may well have the same rows.
        is_distinct = all(one.shape != PURCHASES or {"date", "voucher"} & set(one.first) for one in job.blocks)
        for file, earlier in () if self.as_new else sorted(self._earlier().items(), key=lambda one: one[0] != job.file):
            free = [at for at in range(len(job.records)) if at not in pairs]
            found, equal = self._pair(earlier, free)
            answers = {at for at, old in found.items() if any(map(is_unknown, old.cells.values()))}
            evidence = (
                len(equal | answers) if equal or file == job.file or len(answers) == len(earlier) == len(free) else 0
            )
            is_version = (
                evidence
                and 2 * evidence >= len(earlier)
                and (file == job.file or is_distinct or answers or len(equal) == len(earlier))
            )
            if not is_version:
                found = {
                    at: found[at] for at in (equal | answers if file == job.file else equal if is_distinct else ())
                }
            if found:
                self.files.add(file)
            if file != job.file and found:
                message = "这份台账与先前导入的 {file} 有 {n} 行相同，不再重复计入。若确是另一份台账，请加 --as-new。 | This ledger shares {n} rows with {file}, which was imported before, and they are not counted twice. If it is a different ledger, add --as-new."
                job.remark("imported_before", message, file=file, n=len(found))
            elif equal and not found:
                message = "有 {n} 行与先前导入的 {file} 相同，仍已计入。请核对是否重复。 | {n} rows are the same as in {file}, which was imported before. They are counted: check that they are no repeats."
                job.remark("imported_before", message, file=file, n=len(equal))
            taken = set(found.values())
            gone += [old for old in earlier if old not in taken] if is_version else []
            pairs, same = pairs | found, same | (equal & set(found))
        return pairs, same, gone

    def _warn(self, record: Record, id: str, message: str, **values: object) -> None:
        place = record.places.get(id)
        at = place.at if place else record.at
        self.job.say(Level.WARNING, record.block, record.row, at, "differs", Text.of(message, **values))

    def _withdraw(self, record: Record, old: _Earlier, *, is_changed: bool) -> None:
        """Take out what was queried and, if the ledger's row has changed, what it gave. What was typed in stays."""
        row, inputs = old.cells, self.inputs[old.table]
        typed = {id for id, cell in row.items() if not is_unknown(cell) and not old.origin.gave(inputs[id], cell)}
        for id, cell in list(row.items()):
            is_theirs = (id in record.cells or record.places.get(id)) and not typed & {id, _PARTNERS.get(id)}
            if is_unknown(cell) or (is_changed and is_theirs):
                del row[id]

    def _stamp(self, record: Record, row: Row, origin: Origin, before: Origin | None = None) -> None:
        """Record where the row is from, and which of its values are a ledger's."""
        inputs = self.inputs[record.table]
        codes = [
            code(inputs[id], cell)
            for id, cell in row.items()
            if id != ORIGIN
            and (
                row is record.cells
                or plain(inputs[id], cell) == record.cells.get(id)
                or (before and before.gave(inputs[id], cell))
            )
        ]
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
                message = "研究中已有不同的值（{value}），保持不变。 | The study already has another value ({value}), which is kept."
                self._warn(record, id, message, value=f"{shown(before[id])} {as_text(before.get(unit or ''))}".strip())

    def _agree(self, column: Input, unit: str | None, *rows: Mapping[str, Cell]) -> bool:
        cells = [plain(column, row[column.id]) for row in rows]
        found = [units.unit(as_text(row.get(unit))) if unit else None for row in rows]
        sizes = [
            cell * (one.base if one else 1) for cell, one in zip(cells, found, strict=True) if isinstance(cell, float)
        ]
        return abs(sizes[0] - sizes[1]) <= 1e-9 * abs(sizes[0]) if len(sizes) == 2 else tidy(cells[0]) == tidy(cells[1])

    def merge(self) -> Merged:
        job, result, rows = self.job, self.result, self.rows
        for record in job.records:
            if defaults := job.map.defaults.get(record.table):
                record.cells = {**defaults, **record.cells}
        pairs, same, gone = self._recognise()
        replaced = {(old.table, old.at) for old in (*pairs.values(), *gone)}
        land = {
            tidy(row.get("id")).lower(): row
            for at, row in enumerate(rows.get(job.land or "", ()))
            if (job.land, at) not in replaced
        }
        behind: dict[int, Record] = {}
        for at, (record, origin) in enumerate(zip(job.records, self.origins, strict=True)):
            row = pairs[at].cells if at in pairs else None
            if record.table == job.land and row is None and not is_unknown(record.cells["id"]):
                row = self._same_land(record, land, behind)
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
            message = "台账的新版本不再给出“{table}”的这一行，已从研究中删去：{origin} | The ledger's new version no longer gives this row of {table}, so it is taken out of the study: {origin}"
            job.remark("removed", message, origin=old.origin.words, table=self.tables[old.table].title)
        result.removed, dropped = len(gone), {id_of(old.cells) for old in gone}
        for table in {*(record.table for record in job.records), *(old.table for old in gone)}:
            kept = [row for row in rows[table] if id_of(row) not in dropped]
            result.placed[table] = {at: behind[id_of(row)] for at, row in enumerate(kept) if id_of(row) in behind}
            result.study = result.study.with_rows(self.tables[table], kept)
        result.study = self._with_loose(result.study)
        return result

    def _same_land(self, record: Record, land: dict[str, Row], behind: Mapping[int, Record]) -> Row | None:
        """A plot that the study or another sheet has already. An id that one sheet repeats stays a duplicate."""
        row = land.setdefault(tidy(record.cells["id"]).lower(), record.cells)
        other = behind.get(id_of(row))
        return (
            None
            if row is record.cells
            or (other and other.block.sheet is record.block.sheet and other.block.used == record.block.used)
            else row
        )

    def _with_loose(self, study: Study) -> Study:
        keeper = study.standard.common.unrecognised
        before = as_text(study.value(keeper))
        ours = tuple(f"{MARK} {file}: " for file in self.files)
        entries = "; ".join(
            [*(one for one in before.split("; ") if one and not one.startswith(ours)), *self.job.loose[:100]]
        )
        return study if entries == before else study.with_values({keeper.id: entries or None})


# Rows are told apart by identity, since two may well be equal.
id_of = id


def merge(job: Job, *, as_new: bool) -> Merged:
    return _Merger(job, as_new).merge()
