"""Which rows under a table's headings are data, and which are totals, parts of another row, notes or titles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache

from cfp_xl.ledger import items, numbers
from cfp_xl.ledger.block import NOTE, PART, TOTAL, Block
from cfp_xl.ledger.headings import IGNORE, NUMBERS, UNKNOWN
from cfp_xl.ledger.mapping import FARMS
from cfp_xl.ledger.sheet import CACHED, Doubt, Raw, pattern, tidy

_KINDS = {
    TOTAL: pattern(
        r".{0,20}(?:小计|合计|总计|累计|共计)[ :]*(?:\(.*\))?|(?:小计|合计|总计)[ :(-].*|汇总|总和|平均值?"
        r"|(?:.{0,30} )?(?:sub-? ?)?totals?[ :]*(?:\(.*\))?|(?:sub-? ?)?total(?: for |: ?| - ).*|sum|average"
    ),
    PART: pattern(r"[-( ]*(?:其中|内含|of which|incl\.|including|thereof).*"),
    NOTE: pattern(
        r"(?:备?注\d*|附注|说明|数据来源|来源|制表人?|填表人?|填报人?|审核人?|负责人|单位|notes?|sources?|prepared by|checked by) ?[:(].*"
        r"|\*.*|第.{1,4}页.*|page \d.*|续表.*|以下空白"
    ),
}
_BARE_PART = pattern(r"(?:其中|of which)[ :]*")
_SENTENCE = pattern("[:,;。]")
_MOST_LABELS, _LONGEST_TITLE = 6, 20


@lru_cache(CACHED)
def _kind_of(raw: Raw) -> str | None:
    text = tidy(raw)[:200] if isinstance(raw, str) else ""
    return next((kind for kind, words in _KINDS.items() if words.fullmatch(text)), None)


def _indent(raw: Raw) -> int:
    return len(raw) - len(raw.lstrip()) if isinstance(raw, str) else 0


class Sorter:
    """Takes a block's rows from the top down."""

    def __init__(self, block: Block) -> None:
        self._block, self._sheet = block, block.sheet
        wordy = (*NUMBERS, "note", "content", "voucher")
        self._labels = [column.at for column in block.columns if column.role not in wordy][:_MOST_LABELS]
        self._figures = [column.at for column in block.columns if column.role in NUMBERS]
        self._ignored = {column.at for column in block.columns if column.role == IGNORE}
        self._named = block.first.get("item") or block.first.get("owner")
        # The row and the column of the 其中 whose parts may go on below it.
        self._part: tuple[int, int] | None = None
        self._since_total = 0

    def take(self, row: int, filled: Sequence[Raw]) -> None:
        block, kind = self._block, self._kind(row, filled)
        if kind is None and len(filled) <= 2:
            # A section's title may have a number in the column of serial numbers.
            ats = [at for at, cell in enumerate(self._sheet.rows[row]) if cell is not None]
            ats = [at for at in ats if at not in self._ignored] or ats
            if len(ats) == 1 and self._is_title(row, ats[0]):
                kind = tidy(self._sheet.at(row, ats[0]))
        if kind is None:
            block.rows.append(row)
            return
        block.breaks[row] = kind
        if kind == TOTAL:
            self._since_total = len(block.rows)
        elif kind != PART:
            block.footers.append(" ".join(map(tidy, filled)))

    def _kind(self, row: int, filled: Sequence[Raw]) -> str | None:
        cells = self._sheet.rows[row]
        labels = [at for at in self._labels if at < len(cells) and cells[at] is not None]
        at = next((at for at in labels if _kind_of(cells[at]) in (TOTAL, PART)), None)
        if at is None and self._part and self._is_another_part(row, *self._part):
            return PART
        self._part = (row, at) if at is not None and _kind_of(cells[at]) == PART else None
        if at is not None:
            return _kind_of(cells[at])
        if _kind_of(filled[0]) == NOTE and not any(self._number(row, one) is not None for one in self._figures):
            return NOTE
        return TOTAL if not labels and self._is_bare_total(row) else None

    def _is_another_part(self, row: int, first: int, at: int) -> bool:
        """It is indented further, or stands beside a 其中 that has a cell to itself."""
        sheet, named = self._sheet, self._named
        if _BARE_PART.fullmatch(tidy(sheet.at(first, at))):
            return all(sheet.at(row, one) is None for one in range(at + 1))
        return named is not None and _indent(sheet.at(row, named.at)) > _indent(sheet.at(first, named.at))

    def _number(self, row: int, at: int) -> float | None:
        read = numbers.quantity(self._sheet.at(row, at))
        return None if isinstance(read, Doubt) else read.number

    def _is_bare_total(self, row: int) -> bool:
        """A sum with no word beside it, which would otherwise take the labels of the row above."""
        rows, sheet = self._block.rows, self._sheet
        summed = [at for at in self._figures if (row, at) in sheet.sums]
        if summed or row + 1 in sheet.rows or len(rows) < 2:
            return bool(summed)
        return any(
            stated and numbers.agree(stated, math.fsum(self._number(one, at) or 0 for one in above))
            for at in self._figures
            if (stated := self._number(row, at))
            for above in (rows[self._since_total :], *([rows] if row == next(reversed(sheet.rows)) else []))
            if len(above) > 1
        )

    def _is_title(self, row: int, at: int) -> bool:
        """A row's only cell is a title or a remark, unless it names an item or a plot whose figures are missing."""
        block, text = self._block, tidy(cell := self._sheet.at(row, at))
        role = block.columns[at].role if at < len(block.columns) else UNKNOWN
        if role in NUMBERS and not isinstance(numbers.quantity(cell), Doubt):
            return False
        if len(text) > _LONGEST_TITLE or _SENTENCE.search(text):
            return True
        if role == "item":
            return not items.listed(text) and (items.kind_by_category(text) is not None or not items.kind_by_name(text))
        return not (role == "owner" and block.shape == FARMS and not text.endswith(("镇", "乡", "村", "县")))
