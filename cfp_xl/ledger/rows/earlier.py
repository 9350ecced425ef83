"""Which of a ledger's rows a study has already, from this file or from another version of it."""

import string
from collections import deque
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

from cfp_xl.blocks.basics import ORIGIN
from cfp_xl.ledger.cells import shown, tidy
from cfp_xl.ledger.common import Context, Log, Sheet, grouped, is_unknown
from cfp_xl.ledger.mapping import PURCHASES
from cfp_xl.ledger.rows.draft import Record, Row
from cfp_xl.study.origin import Origin, plain

_BETWEEN, _ANSWERED = " ¦ ", "→"
_LONGEST_RAW, _FEWEST_ALIKE = 2000, 3


@dataclass(eq=False)
class Earlier:
    """A row that an earlier import made."""

    table: str
    cells: Row
    origin: Origin


def _raw(record: Record) -> str:
    sheet = record.line.table.sheet
    cells, answered = sheet.rows[record.line.row], sheet.answered.get(record.line.row, {})
    said = {at: shown(cells[at]) for at in record.line.table.used if at < len(cells) and cells[at] is not None}
    said |= {at: f"{shown(answered[at])} {_ANSWERED} {said[at]}".strip() for at in answered if at in said}
    return _BETWEEN.join(said.values())[:_LONGEST_RAW].strip()


def _as_received(raw: str) -> str:
    pieces = (piece.partition(_ANSWERED)[0].removesuffix(" ") for piece in raw.split(_BETWEEN))
    return _BETWEEN.join(filter(None, pieces)) if _ANSWERED in raw else raw


def _differ_once(raw: str, other: str) -> bool:
    ours, theirs = raw.split(_BETWEEN), other.split(_BETWEEN)
    return len(ours) == len(theirs) > _FEWEST_ALIKE and sum(a != b for a, b in zip(ours, theirs, strict=True)) == 1


class EarlierImports:
    """`origins` are those of the records. `files` gathers the names that the ledger has had."""

    def __init__(self, context: Context, sheets: Sequence[Sheet], records: Sequence[Record]) -> None:
        self.context, self.records, self.log, tables = context, records, Log(), context.study.standard.tables
        self.sheets, self.files = {sheet.name: sheet for sheet in sheets}, {context.file}
        self.rows = {table.id: context.study.rows(table) for table in tables}
        self.inputs = {table.id: {column.id: column for column in table.inputs} for table in tables}
        cells = (record.line.table.sheet.address(record.line.row, record.at) for record in records)
        self.origins = [Origin(context.file, cell, _raw(record)) for cell, record in zip(cells, records, strict=True)]

    def _values(self, table: str, cells: Row) -> Hashable:
        return table, frozenset((id, plain(self.inputs[table][id], cell)) for id, cell in cells.items() if id != ORIGIN)

    def names(self, table: str, cells: Row) -> Hashable:
        return table, *(cells.get(id) for id in ("id", self.context.link, "name", "energy"))

    def _pair(self, earlier: Sequence[Earlier], free: Sequence[int]) -> tuple[dict[int, Earlier], set[int]]:
        """Each record's earlier row, and the records whose ledger row is unchanged."""
        records, pairs, same = self.records, dict[int, Earlier](), set[int]()
        raws = [origin.raw for origin in self.origins]
        ways: tuple[Callable[[str, Row, str], Hashable], ...] = (
            lambda table, cells, raw: (raw, self.names(table, cells)),
            lambda table, cells, raw: (table, raw),
            lambda table, cells, raw: self._values(table, cells),
            lambda table, cells, raw: (cells.get("date"), self.names(table, cells)),
            lambda table, cells, raw: self.names(table, cells),
        )
        # Without its list of answers, the ledger is still the one that was imported with it.
        answered = any(_ANSWERED in raw for raw in raws)
        for way in ways:
            taken, waiting = set(pairs.values()), dict[Hashable, deque[Earlier]]()
            for old in earlier:
                if old not in taken:
                    raw = old.origin.raw if answered else _as_received(old.origin.raw)
                    waiting.setdefault(way(old.table, old.cells, raw), deque()).append(old)
            for at in free if waiting else ():
                if at not in pairs and (found := waiting.get(way(records[at].table, records[at].cells, raws[at]))):
                    pairs[at] = found.popleft()
            same = set(pairs) if way not in ways[-2:] else same
        # A row whose id or name was corrected stands where it stood, and is otherwise the same.
        taken = set(pairs.values())
        left = {(old.table, old.origin.cell): old for old in earlier if old not in taken}
        for at in (at for at in free if left and at not in pairs):
            stood = left.get(place := (records[at].table, self.origins[at].cell))
            if stood and _differ_once(stood.origin.raw, raws[at]):
                pairs[at] = left.pop(place)
        return pairs, same

    def _is_in_ledger(self, old: Earlier) -> bool:
        """Whether the row that it came from stands where it stood, though an answer may now leave it out."""
        name, _mark, cell = old.origin.cell.rpartition("!")
        row, sheet = int(cell.lstrip(string.ascii_uppercase)) - 1, self.sheets.get(name)
        cells = (*sheet.rows.get(row, ()), *sheet.answered.get(row, {}).values()) if sheet else ()
        return {*map(tidy, _as_received(old.origin.raw).split(_BETWEEN))} <= {*map(tidy, cells)}

    def recognise(self, *, as_new: bool) -> tuple[dict[int, Earlier], set[int], list[Earlier]]:
        """As `_pair`, over all files, and then the rows that the ledger no longer gives."""
        ours, pairs, same, gone = self.context.file, dict[int, Earlier](), set[int](), list[Earlier]()
        # Without a date or a voucher, two months' ledgers may well have the same rows.
        tables = {record.line.table for record in self.records}
        is_distinct = all(table.shape != PURCHASES or table.has("date|voucher") for table in tables)
        found_rows = ((table, cells) for table, own in self.rows.items() for cells in own if not as_new)
        imported = (Earlier(table, row, read) for table, row in found_rows if (read := Origin.read(row.get(ORIGIN))))
        files = grouped(imported, lambda old: old.origin.file)
        for file, earlier in sorted(files.items(), key=lambda pair: pair[0] != ours):
            free = [at for at in range(len(self.records)) if at not in pairs]
            found, equal = self._pair(earlier, free)
            answers = {at for at, old in found.items() if any(map(is_unknown, old.cells.values()))}
            is_answered = equal or file == ours or len(answers) == len(earlier) == len(free)
            shared = {found[at] for at in (equal | answers if is_answered else ())}
            others = set(earlier) - (shared if file == ours else set(found.values()))
            shared |= set(filter(self._is_in_ledger, others))
            is_version = 2 * len(shared) >= len(earlier)
            is_version &= bool(file == ours or is_distinct or answers or len(shared) == len(earlier))
            # Those of the same date too, whatever their figures. A plot is never counted twice anyway.
            dated = (at for at, old in found.items() if old.cells.get("date") == self.records[at].cells.get("date"))
            alike = {at for at in dated if found[at].table != self.context.land}
            corrected, rows = alike - equal - answers, sum(old.table != self.context.land for old in earlier)
            if corrected and not (is_version and (equal or answers)) and 2 * len(alike | answers) >= rows:
                is_version = file == ours
                self.log.remark("new_version" if is_version else "may_be_new_version", file=file, n=len(corrected))
            if not is_version:
                found = {at: found[at] for at in (equal | answers if file == ours else equal if is_distinct else ())}
            self.files.update([file] if found or is_version else ())
            if (file != ours and found) or (equal and not found):
                self.log.remark("shared_rows" if found else "same_rows", file=file, n=len(found or equal))
            taken = set(found.values())
            gone += [old for old in earlier if old not in taken] if is_version else []
            pairs, same = pairs | found, same | (equal & set(found))
        return pairs, same, gone
