"""Which rows under a table's headings are data, and which are totals, parts of another row, notes or titles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache

from cfp_xl.ledger import items, numbers
from cfp_xl.ledger.block import NOTE, PART, TOTAL, Block
from cfp_xl.ledger.mapping import FARMS
from cfp_xl.ledger.roles import IGNORE, NUMBERS, UNKNOWN
from cfp_xl.ledger.sheet import CACHED, Doubt, Raw, pattern, spaced, tidy

_KINDS = {
    TOTAL: pattern(
        r".{0,20}(?:小计|合计|总计|累计|共计)[ :]*(?:\(.*\))?|(?:小计|合计|总计)[ :(-].*|.{0,20}(?:汇总|[小合总]计[用数]?量)|总和"
        r"|.{0,20}[县镇乡村组月季年页]计|全[县市区镇乡村社年]|[过转][次下]页|[承接][前上]页|(?:carried|brought) forward"
        r"|(?:.{0,30} )?(?:sub-? ?)?totals?[ :]*(?:\(.*\))?|(?:sub-? ?)?total[ :].*|sum"
    ),
    PART: pattern(r"[-( ]*(?:其中|内含|含:|of which|o/w |incl\.|including|thereof).*|.*\(其中\)"),
    NOTE: pattern(
        r"(?:备?注\d*|附注|说明|数据来源|来源|制表人?|填表人?|填报人?|审核人?|负责人|单位|notes?|sources?|prepared by|checked by) ?[:(].*"
        r"|\*.*|第.{1,4}页.*|page \d.*|续表.*|以下空白"
    ),
}
# Rows of figures that are no plot's and no purchase's.
_ASIDE = pattern(
    r"(?:加权|.{0,3}[县镇乡村亩户])?平?均值?|最[大小高低]值?|(?:填写)?[示样范举]?例(?:[ :].*|如.*|\d*)|average|mean|median|m(?:ax|in)(?:imum)?|example.*|e\.g\..*"
)
_BARE_TOTAL = pattern(r"[小合总]计|(?:sub-? ?)?total")
_COLUMN_NUMBER = pattern(r"\(?(\d+)\)?|[甲乙丙丁]|栏次")
_BARE_PART = pattern(r"(?:其中|of which)[ :]*")
_SENTENCE = pattern("[:,;。]")
_ASIDE_ROW = "aside"
_MOST_LABELS, _LONGEST_TITLE, _MOST_PARTS = 6, 20, 50


@lru_cache(CACHED)
def _kind_of(raw: Raw) -> str | None:
    text = tidy(raw)[:200] if isinstance(raw, str) else ""
    return (
        _ASIDE_ROW
        if _ASIDE.fullmatch(text)
        else next((kind for kind, words in _KINDS.items() if words.fullmatch(text)), None)
    )


def _indent(raw: Raw) -> int:
    return len(raw) - len(raw.lstrip()) if isinstance(raw, str) else 0


def _numbers_the_columns(filled: Sequence[Raw]) -> bool:
    """甲, 1, 2, 3 under the headings of a statistical form."""
    found = [_COLUMN_NUMBER.fullmatch(tidy(cell)) for cell in filled]
    counted = [int(one[1]) for one in found if one and one[1]]
    return all(found) and len(counted) > 2 and counted == list(range(1, len(counted) + 1))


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
        self._since_total, self._last_part = 0, -1
        self._wordy = [column.at for column in block.columns if column.role in ("note", "content", "pack")]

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
            block.footers.append(spaced(filled))

    def _kind(self, row: int, filled: Sequence[Raw]) -> str | None:
        cells = self._sheet.rows[row]
        labels = [at for at in self._labels if at < len(cells) and cells[at] is not None]
        at = next((at for at in labels if _kind_of(cells[at]) in (TOTAL, PART, _ASIDE_ROW)), None)
        if row <= self._last_part or (at is None and self._part and self._is_another_part(row, *self._part)):
            return PART
        kind = None if at is None else _kind_of(cells[at])
        self._part = (row, at) if at is not None and kind == PART else None
        if kind == PART and self._block.breaks.get(row - 1) == TOTAL:
            self._last_part = self._end_of_parts(row - 1)
        if kind == _ASIDE_ROW or (not self._block.rows and _numbers_the_columns(filled)):
            return NOTE
        if kind:
            return kind
        worded = (cells[at] for at in self._wordy if at < len(cells) and _kind_of(cells[at]) == TOTAL)
        if any(_BARE_TOTAL.fullmatch(tidy(word)) for word in worded) and (not labels or self._sums_up(row)):
            return TOTAL
        if _kind_of(filled[0]) == NOTE and not any(self._number(row, one) is not None for one in self._figures):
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
        if _BARE_PART.fullmatch(tidy(sheet.at(first, at))):
            return all(sheet.at(row, one) is None for one in range(at + 1))
        return named is not None and _indent(sheet.at(row, named.at)) > _indent(sheet.at(first, named.at))

    def _number(self, row: int, at: int) -> float | None:
        read = numbers.quantity(self._sheet.at(row, at))
        return None if isinstance(read, Doubt) else read.number

    def _is_bare_total(self, row: int) -> bool:
        """A sum with no word beside it, which would otherwise take the labels of the row above."""
        is_formula = any((row, at) in self._sheet.sums for at in self._figures)
        return is_formula or (row + 1 not in self._sheet.rows and self._sums_up(row))

    def _sums_up(self, row: int) -> bool:
        rows, sheet = self._block.rows, self._sheet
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
