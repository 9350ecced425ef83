"""The tables on a sheet: their headings, their shape, and which rows are data."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import islice

from cfp_xl.ledger import dates, headings, items, numbers, units
from cfp_xl.ledger.headings import IGNORE, NUMBERS, UNKNOWN, Column
from cfp_xl.ledger.mapping import FARMS, METER, MONTHS, PURCHASES, Map, SheetMap, key
from cfp_xl.ledger.sheet import CACHED, Doubt, Merge, Raw, Sheet, pattern, tidy
from cfp_xl.limits import MOST_LEDGER_CELLS

TOTAL, PART, NOTE = "total", "part", "note"
_TOP_ROWS, _DEEPEST_HEADING, _WIDEST = 40, 3, 500
_ROW_KINDS = {
    TOTAL: pattern(
        r".{0,20}(?:小计|合计|总计|累计|共计)[ :]*(?:\(.*\))?|(?:小计|合计|总计)\W.*|汇总|总和|平均值?|(?:.{0,30} )?(?:sub-? ?)?totals?[ :]*(?:\(.*\))?|(?:sub-? ?)?total(?: for |: ?| - ).*|sum|average"
    ),
    PART: pattern(r"[-( ]*(?:其中|内含|of which|incl\.|including|thereof).*"),
    NOTE: pattern(
        r"(?:备?注\d*|附注|说明|数据来源|来源|制表人?|填表人?|填报人?|审核人?|负责人|单位|notes?|sources?|prepared by|checked by) ?[:(].*|\*.*|第.{1,4}页.*|page \d.*|续表.*"
    ),
}
_SHEET_UNIT = pattern(r"(?<![\u4e00-\u9fff])(?:计量)?(?:单位|units?) ?: ?([^ ,;)]+)")


@dataclass(eq=False)
class Block:
    """`rows` are data. `breaks` has each other row, with its kind or else the words of a section's title."""

    sheet: Sheet
    map: SheetMap
    top: int
    depth: int
    columns: list[Column]
    shape: str | None
    rows: list[int] = field(default_factory=list)
    breaks: dict[int, str] = field(default_factory=dict)
    titles: list[str] = field(default_factory=list)
    footers: list[str] = field(default_factory=list)

    @property
    def fixed(self) -> Mapping[str, str]:
        return self.map.fixed

    @cached_property
    def roles(self) -> dict[str, list[Column]]:
        found: dict[str, list[Column]] = {}
        for column in self.columns:
            found.setdefault(column.role, []).append(column)
        return found

    @cached_property
    def first(self) -> dict[str, Column]:
        return {role: columns[0] for role, columns in self.roles.items()}

    @cached_property
    def used(self) -> list[int]:
        return [column.at for column in self.columns if column.role not in (IGNORE, UNKNOWN)]

    @cached_property
    def notes(self) -> str:
        return "; ".join((*self.titles, *self.footers))

    @cached_property
    def year(self) -> int | None:
        """That of the months, the title or the sheet's name. A date of filling in is not the ledger's."""
        stated = [day.year for column in self.columns for day in column.months if day.year]
        titles = (pattern(r"(?:填|制表|打印|导出|报送|printed|date).*").sub("", title) for title in self.titles)
        named = filter(None, map(dates.year_in, (*titles, self.sheet.name)))
        return max(set(stated), key=stated.count) if stated else next(named, None)

    @cached_property
    def unit(self) -> units.Unit | None:
        """As in 单位：吨 above the headings."""
        found = {units.unit(text) for text in _SHEET_UNIT.findall(self.notes)} - {None}
        return found.pop() if len(found) == 1 else None

    @cached_property
    def mark(self) -> str:
        if self.map.decimal:
            return self.map.decimal
        ats = [column.at for column in self.columns if column.role in NUMBERS]
        cells = {self.sheet.at(row, at) for at in ats for row in self.rows}
        # Chinese has no decimal comma, whatever separates the cells.
        is_chinese = not all(column.heading.isascii() for column in self.columns)
        return numbers.decimal_mark(cells, None if is_chinese and self.sheet.separator != ";" else self.sheet.separator)

    @cached_property
    def merged(self) -> dict[tuple[int, int], Merge]:
        """The data cells that lie under another."""
        found, budget = dict[tuple[int, int], Merge](), MOST_LEDGER_CELLS
        for merge in self.sheet.merges:
            rows = self.rows[bisect_left(self.rows, merge.top) : bisect_right(self.rows, merge.bottom)]
            ats = range(merge.left, min(merge.right + 1, len(self.columns)))
            if (budget := budget - len(rows) * (len(ats) + 1)) < 0:
                break
            found |= {(row, at): merge for row in rows for at in ats if (row, at) != merge[:2]}
        return found

    def heading_cell(self, at: int) -> int:
        """The row of a column's lowest heading."""
        rows = range(self.top, self.top + self.depth)
        return max((row for row in rows if self.sheet.at(row, at) is not None), default=self.top)


def shape_of(columns: Sequence[Column], fixed: Mapping[str, str]) -> str | None:
    roles = [column.role for column in columns]
    has = {*roles, *fixed}
    if {"opening", "closing"} <= has:
        return METER
    if has & {"item", "category"} and ("month" in has or ("year" in has and "amount" not in has)):
        return MONTHS
    if has & {"item", "category"} and has & {"amount", "rate"}:
        return PURCHASES
    if "use_of" in has and ("date" in has or not has & {"owner", "serial"}) and not has & {"harvest", "item"}:
        return PURCHASES if has & {"date", "owner"} else None
    if has & {"owner", "serial"} and has & {"area", "harvest", "use_of"} and "item" not in roles:
        return FARMS
    return None


def _filled(cells: Sequence[Raw]) -> list[Raw]:
    return [cell for cell in cells if cell is not None]


def _is_words(raw: Raw) -> bool:
    """What may stand in a heading: no quantity but a year or a month."""
    if dates.months(raw) or dates.YEAR.fullmatch(tidy(raw)):
        return True
    return isinstance(raw, str) and (not tidy(raw)[:1].isdigit() or isinstance(numbers.quantity(raw), Doubt))


def _continues(sheet: Sheet, top: int, row: int) -> bool:
    """Whether a row is the lower part of the headings that start at `top`."""
    above, below = sheet.rows[top], sheet.rows.get(row, [])
    cells = {at: cell for at, cell in enumerate(below[:_WIDEST]) if cell is not None}
    if cells and all(
        units.unit(tidy(cell)) or tidy(cell).strip("()") in ("元", "单位", "-") for cell in cells.values()
    ):
        return True
    if not cells or any(merge.top == row < merge.bottom and merge.left == 0 for merge in sheet.merges[:1000]):
        return False
    under_group = any(at and sheet.at(top, at) in (None, sheet.at(top, at - 1)) for at in cells)
    beside_single = any(cell is not None and sheet.at(row, at) in (None, cell) for at, cell in enumerate(above))
    if len(cells) > 2 and all(raw == month for month, raw in enumerate(_filled(below)[:12], 1)):
        return under_group
    spans = any(merge.top == top and merge.bottom >= row for merge in sheet.merges[:1000])
    return (spans or (under_group and beside_single)) and all(map(_is_words, cells.values()))


def _columns(sheet: Sheet, top: int, depth: int, mapped: SheetMap) -> list[Column]:
    rows = range(top, top + depth)
    width = min(max(len(sheet.rows[row]) for row in rows), _WIDEST)
    grid = [[sheet.at(row, at) for at in range(width)] for row in rows]
    merges = [merge for merge in sheet.merges if top <= merge.top < top + depth]
    for merge in merges:
        for at in range(merge.left + 1, min(merge.right + 1, width)):
            grid[merge.top - top][at] = sheet.at(merge.top, merge.left)
    # A text file has lost its merges, so a group's heading runs on over the columns that have a lower one.
    for level in range(0 if merges else depth - 1):
        upper, lower = grid[level], grid[level + 1]
        for at in range(1, width):
            is_unit = units.unit(tidy(lower[at])) is not None
            if upper[at] is None and lower[at] is not None and lower[at - 1] is not None and not is_unit:
                upper[at] = upper[at - 1]
    lowest = grid[-1]
    start = next((at for at, raw in enumerate(lowest) if tidy(raw) == "1"), width)
    if [tidy(raw) for raw in lowest[start : start + 12]] == [str(month) for month in range(1, 13)]:
        lowest[start : start + 12] = [f"{month}月" for month in range(1, 13)]
    return _settled([mapped.column(headings.read(at, cells)) for at, cells in enumerate(zip(*grid, strict=True))])


def _settled(columns: list[Column]) -> list[Column]:
    """What a heading means beside the others."""
    roles = {column.role for column in columns}
    changes: dict[str, str] = {}
    if "item" not in roles and roles & {"amount", "rate", "month"} and "harvest" not in roles:
        changes["variety"] = "item"
    if roles & {"item", "category"} and not roles & {"amount", "rate", "month", "area"} and "total" in roles:
        changes["total"] = "amount"
    if "owner" not in roles and not roles & {"item", "amount"}:
        changes["serial"] = "owner"
    for at, column in enumerate(columns):
        role = changes.get(column.role, column.role)
        general = items.kind_by_category(column.item) is not None
        if role == "use_of" and "item" in roles and general:
            role = "rate" if column.unit and column.unit.per else "amount"
        elif role == "use_of" and general and column.unit is None and roles & {"amount", "rate"}:
            role = "item"
        columns[at] = column if column.mapped else replace(column, role=role)
    return columns


def _headings_at(sheet: Sheet, top: int, mapped: SheetMap) -> Block | None:
    filled = _filled(sheet.rows[top])
    if len({*filled}) < 2 or sum(isinstance(cell, str) and _is_words(cell) for cell in filled) < 1:
        return None
    depth = 1
    while depth < _DEEPEST_HEADING and _continues(sheet, top, top + depth):
        depth += 1
    columns = _columns(sheet, top, depth, mapped)
    shape = shape_of(columns, mapped.fixed)
    is_mapped = sum(column.mapped for column in columns) > 1
    return Block(sheet, mapped, top, depth, columns, mapped.shape if mapped.shape and is_mapped else shape)


def _first_headings(sheet: Sheet, mapped: SheetMap) -> Block | None:
    found = filter(None, (_headings_at(sheet, top, mapped) for top in islice(sheet.rows, _TOP_ROWS)))
    best: Block | None = None

    def merit(block: Block) -> tuple[bool, int, int]:
        words = sum(map(_is_words, _filled(sheet.rows[block.top])))
        return block.shape is not None, len(block.used) if block.shape else words, -block.top

    for block in found:
        # What follows a whole table's headings and some data is another table.
        if best is not None and best.shape and block.top >= best.top + best.depth + 1:
            break
        best = block if best is None or merit(block) > merit(best) else best
    return best


@lru_cache(CACHED)
def _kind_of_label(raw: Raw) -> str | None:
    text = tidy(raw)[:200] if isinstance(raw, str) else ""
    return next((kind for kind, words in _ROW_KINDS.items() if words.fullmatch(text)), None)


def _indent(cells: Sequence[Raw], at: int) -> int:
    text = cells[at] if at < len(cells) else None
    return len(text) - len(text.lstrip()) if isinstance(text, str) else 0


def _may_be_headings(filled: Sequence[Raw]) -> bool:
    known = sum(map(headings.is_heading, filled[:3]))
    return bool(known) and (known > 1 or any(map(dates.months, filled[1:4]))) and all(map(_is_words, filled))


def _sort_rows(block: Block, rows: Sequence[int], start: int) -> tuple[int, Block | None]:
    """Down to the next headings that differ, which it gives with the position of the row below them."""
    sheet, at = block.sheet, start
    labels = [column.at for column in block.columns if column.role not in (*NUMBERS, "note", "content", "voucher")][:6]
    figures = [column.at for column in block.columns if column.role in NUMBERS]
    named = block.first.get("item") or block.first.get("owner")
    heads = {tuple(map(tidy, _filled(sheet.rows[row]))) for row in range(block.top, block.top + block.depth)}
    starts = {head[0] for head in heads if head}
    part_indent: int | None = None
    while at < len(rows):
        row, at = rows[at], at + 1
        cells = sheet.rows[row]
        filled = [cell for cell in cells if cell is not None]
        if isinstance(filled[0], str) and tidy(filled[0]) in starts and tuple(map(tidy, filled)) in heads:
            if (
                (other := _headings_at(sheet, row, block.map))
                and other.shape
                and other.depth == block.depth
                and other.columns != block.columns
            ):
                return bisect_left(rows, row + other.depth), other
            continue
        if _may_be_headings(filled) and (other := _headings_at(sheet, row, block.map)) and other.shape:
            return bisect_left(rows, row + other.depth), other
        kind = next(filter(None, [_kind_of_label(cells[one]) for one in labels if one < len(cells)]), None)
        has_figures = any(one < len(cells) and cells[one] is not None for one in figures)
        if named and kind == PART:
            part_indent = _indent(cells, named.at)
        elif named and kind is None and part_indent is not None and _indent(cells, named.at) > part_indent:
            kind = PART
        else:
            part_indent = None
        if kind is None and not has_figures and _kind_of_label(filled[0]) == NOTE:
            kind = NOTE
        if kind == NOTE or (kind is None and len(filled) == 1 and _is_title(block, row, filled[0])):
            text = " ".join(map(tidy, filled))
            block.breaks[row] = kind or text
            block.footers.append(text)
        elif kind:
            block.breaks[row] = kind
        else:
            block.rows.append(row)
    return at, None


def _is_title(block: Block, row: int, cell: Raw) -> bool:
    """A row's only cell is a section's title or a remark, unless it names an item or a plot whose figures are missing."""
    text, role = (
        tidy(cell),
        next((one.role for one in block.columns if block.sheet.at(row, one.at) is not None), UNKNOWN),
    )
    if role in NUMBERS and not isinstance(numbers.quantity(cell), Doubt):
        return False
    if len(text) > 20 or pattern("[:,;。]").search(text):
        return True
    if role == "item":
        return not items.listed(text) and (items.kind_by_category(text) is not None or not items.kind_by_name(text))
    return not (role == "owner" and block.shape == FARMS and not text.endswith(("镇", "乡", "村", "县")))


def find(sheet: Sheet, given: Map) -> Iterator[Block]:
    rows = list(sheet.rows)
    words = {key(tidy(cell)) for row in rows[:_TOP_ROWS] for cell in _filled(sheet.rows[row][:_WIDEST])} - {""}
    block = _first_headings(sheet, given.of_sheet(sheet.name, words))
    if block is None:
        return
    titles = [" ".join(map(tidy, _filled(sheet.rows[row]))) for row in rows[: rows.index(block.top)]]
    at = bisect_left(rows, block.top + block.depth)
    while block is not None:
        at, following = _sort_rows(block, rows, at)
        block.titles = titles
        # The lines between a table's last row and the next headings are the next table's title.
        last = block.rows[-1] if block.rows else block.top
        titles = [*(text for row, text in block.breaks.items() if row > last and text not in _ROW_KINDS), *titles[:9]]
        yield block
        block = following
