"""Which rows under a table's headings are data, and which are totals, parts of another row, notes or titles."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import CACHED, Raw, items, numbers, pattern, shown, spaced, tidy
from cfp_xl.ledger.cells.headings import IGNORE, NUMBERS, UNKNOWN
from cfp_xl.ledger.common import Table
from cfp_xl.ledger.common.table import NOTE, PART, TOTAL, stated_in
from cfp_xl.ledger.mapping import FARMS
from cfp_xl.ledger.questions import Question

_COLUMN_NUMBER = pattern(r"\(?(\d+)\)?|[甲乙丙丁]|栏次")
_WORDS = vocabulary.patterns("row")
_SUM_DOWN = re.compile(r"(?:SUM\(|SUBTOTAL\((?:10)?9,)\$?([A-Z]+)\$?[0-9]+:\$?\1\$?[0-9]+\)")
_SENTENCE = pattern("[:,;。]")
_ASIDE_ROW = "aside"
_MOST_LABELS, _LONGEST_TITLE, _MOST_PARTS = 6, 20, 50


@lru_cache(CACHED)
def _kind_of(raw: Raw) -> str | None:
    return vocabulary.classify("row_kinds", tidy(raw)[:200]) if isinstance(raw, str) else None


def _numbers_the_columns(filled: Sequence[Raw]) -> bool:
    """甲, 1, 2, 3 under the headings of a statistical form."""
    found = [_COLUMN_NUMBER.fullmatch(tidy(cell)) for cell in filled]
    counted = [int(match[1]) for match in found if match and match[1]]
    return all(found) and len(counted) > 2 and counted == list(range(1, len(counted) + 1))


class Sorter:
    """Takes a table's rows from the top down."""

    def __init__(self, table: Table) -> None:
        self._table, self._sheet = table, table.sheet
        wordy = (*NUMBERS, "note", "content", "voucher", "movement")
        self._labels = [column.at for column in table.columns if column.role not in wordy][:_MOST_LABELS]
        # An account book says 本月合计 and 过次页 where it describes each entry.
        self._labels += [column.at for column in table.columns if column.leaf == "摘要"]
        self._figures = [column.at for column in table.columns if column.role in NUMBERS]
        self._ignored = {column.at for column in table.columns if column.role == IGNORE}
        self._named = table.first.get("item") or table.first.get("owner")
        # The row and the column of the 其中 whose parts may go on below it.
        self._part: tuple[int, int] | None = None
        self._since_total, self._last_part = 0, -1
        self._wordy = [column.at for column in table.columns if column.role in ("note", "content", "pack")]

    def take(self, row: int, filled: Sequence[Raw]) -> None:
        table, kind = self._table, self._kind(row, filled)
        if kind in (None, NOTE) and isinstance(filled[0], str) and self._starts_a_card(filled):
            kind = spaced(filled)
        if kind is None and len(filled) <= 2:
            # A section's title may have a number in the column of serial numbers.
            ats = [*(self._sheet.filled(row).keys() - self._ignored or self._sheet.filled(row))]
            if len(ats) == 1 and self._is_title(row, ats[0]):
                kind = tidy(self._sheet.at(row, ats[0]))
        if kind is None or row in self._sheet.actions:
            table.rows.append(row)
            return
        table.breaks[row] = kind
        if kind == TOTAL:
            self._since_total = len(table.rows)
        elif kind != PART:
            table.footers.append(spaced(filled))

    def _starts_a_card(self, filled: Sequence[Raw]) -> bool:
        """品名：复合肥, above that item's rows."""
        return "item" not in self._table.first and ":" in tidy(filled[0]) and "item" in stated_in([spaced(filled)])

    def _kind(self, row: int, filled: Sequence[Raw]) -> str | None:
        cells = self._sheet.rows[row]
        labels = [at for at in self._labels if at < len(cells) and cells[at] is not None]
        # Further along a row, a column that is ignored may hold any word, such as a person's name.
        telling = (at for at in labels if at not in self._ignored or at == labels[0] or _kind_of(cells[at]) == TOTAL)
        at = next((at for at in telling if _kind_of(cells[at]) in (TOTAL, PART, _ASIDE_ROW)), None)
        if row <= self._last_part or (at is None and self._part and self._is_another_part(row, *self._part)):
            return PART
        kind = None if at is None else _kind_of(cells[at])
        self._part = (row, at) if at is not None and kind == PART else None
        if kind == PART and self._table.breaks.get(row - 1) == TOTAL:
            self._last_part = self._end_of_parts(row - 1)
        if kind == _ASIDE_ROW or (not self._table.rows and _numbers_the_columns(filled)):
            return NOTE
        if kind:
            return kind
        worded = (cells[at] for at in self._wordy if at < len(cells) and _kind_of(cells[at]) == TOTAL)
        if any(_WORDS["bare_total"].fullmatch(tidy(word)) for word in worded) and (not labels or self._sums_up(row)):
            return TOTAL
        if _kind_of(filled[0]) == NOTE and not any(self._number(row, at) is not None for at in self._figures):
            return NOTE
        return TOTAL if not labels and self._is_bare_total(row) else None

    def _end_of_parts(self, total: int) -> int:
        """The last of the rows below a total that make it up, where only the first says 其中."""
        stated = {at: figure for at in self._figures if (figure := self._number(total, at))}
        worked = dict.fromkeys(stated, 0.0)
        for row in range(total + 1, total + _MOST_PARTS) if stated else ():
            worked = {at: figure + (self._number(row, at) or 0) for at, figure in worked.items()}
            if all(numbers.agree(stated[at], worked[at], row - total) for at in stated):
                return row
        return total

    def _is_another_part(self, row: int, first: int, at: int) -> bool:
        """It is indented further, or stands beside a 其中 that has a cell to itself."""
        sheet, named = self._sheet, self._named
        if _WORDS["bare_part"].fullmatch(tidy(sheet.at(first, at))):
            return all(sheet.at(row, left) is None for left in range(at + 1))
        own, above = (shown(sheet.at(line, named.at if named else None)) for line in (row, first))
        return len(own) - len(own.lstrip()) > len(above) - len(above.lstrip())

    def _number(self, row: int, at: int) -> float | None:
        return numbers.plain(self._sheet.at(row, at))

    def _is_bare_total(self, row: int) -> bool:
        """A sum with no word beside it, which would otherwise take the labels of the row above."""
        is_formula = any(_SUM_DOWN.fullmatch(self._sheet.formulas.get((row, at), "")) for at in self._figures)
        return is_formula or (row + 1 not in self._sheet.rows and self._sums_up(row))

    def _sums_up(self, row: int) -> bool:
        rows, sheet = self._table.rows, self._sheet
        spans = [rows[self._since_total :], rows if row == next(reversed(sheet.rows)) else []]
        return any(
            numbers.agree(stated, math.fsum(self._number(other, at) or 0 for other in above))
            for at in self._figures
            for above in spans
            if len(above) > 1 and (stated := self._number(row, at))
        )

    def _is_title(self, row: int, at: int) -> bool:
        """A row's only cell is a title or a remark, unless it names an item or a plot whose figures are missing."""
        table, text = self._table, tidy(cell := self._sheet.at(row, at))
        role = table.columns[at].role if at < len(table.columns) else UNKNOWN
        if role in NUMBERS and not isinstance(numbers.quantity(cell), Question):
            return False
        if len(text) > _LONGEST_TITLE or _SENTENCE.search(text):
            return True
        if role == "item":
            return not items.listed(text) and (items.kind_by_category(text) is not None or not items.kind_by_name(text))
        return not (role == "owner" and table.shape == FARMS and not text.endswith(("镇", "乡", "村", "县")))
