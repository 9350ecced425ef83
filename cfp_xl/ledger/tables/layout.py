"""Finding the tables on a sheet: their headings and their shapes."""

from bisect import bisect_left
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from cfp_xl.ledger.cells import Column, Raw, dates, headings, numbers, spaced, tidy, units
from cfp_xl.ledger.common import Sheet, Table
from cfp_xl.ledger.common.table import stated_in
from cfp_xl.ledger.mapping import FARMS, MONTHS, Map, SheetMap, key
from cfp_xl.ledger.questions import Question
from cfp_xl.ledger.tables.columns import looks_like, settled, shape_of
from cfp_xl.ledger.tables.row_kinds import Sorter

_TOP_ROWS, _TITLE_ROWS, _DEEPEST_HEADING, _WIDEST, _SAMPLE = 40, 8, 3, 500, 50
_LIKE_A_UNIT = headings.WORDS["like_a_unit"].fullmatch


def _is_words(raw: Raw) -> bool:
    """What may stand in a heading: no quantity but a year or a month."""
    if dates.months(raw) or dates.YEAR.fullmatch(tidy(raw)):
        return True
    return isinstance(raw, str) and (not tidy(raw)[:1].isdigit() or isinstance(numbers.quantity(raw), Question))


def _continues(sheet: Sheet, top: int, row: int) -> bool:
    """Whether a row is the lower part of the headings that start at `top`."""
    above, cells = sheet.rows[top], {at: cell for at, cell in sheet.filled(row).items() if at < _WIDEST}
    if cells and all(units.unit(text) or _LIKE_A_UNIT(text) for text in map(tidy, cells.values())):
        return True
    if not cells or any(merge.top == row < merge.bottom and merge.left == 0 for merge in sheet.merges[:1000]):
        return False
    under_group = any(at and sheet.at(top, at) in (None, sheet.at(top, at - 1)) for at in cells)
    beside_single = any(cell is not None and sheet.at(row, at) in (None, cell) for at, cell in enumerate(above))
    if len(cells) > 2 and all(raw == month for month, raw in enumerate([*cells.values()][:12], 1)):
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
    # A row of units may say so in its first cell.
    if depth > 1 and tidy(lowest[0]).lower() in ("单位", "unit", "units") and grid[-2][0] is not None:
        lowest[0] = None
    start = next((at for at, raw in enumerate(lowest) if tidy(raw) == "1"), width)
    if [tidy(raw) for raw in lowest[start : start + 12]] == [str(month) for month in range(1, 13)]:
        lowest[start : start + 12] = [f"{month}月" for month in range(1, 13)]
    columns = [mapped.column(headings.read(at, cells)) for at, cells in enumerate(zip(*grid, strict=True))]
    sample = [sheet.rows[row] for row in range(top + depth, top + _SAMPLE) if row in sheet.rows]
    return settled(columns, sample, mapped.owners)


def _headings_at(sheet: Sheet, top: int, mapped: SheetMap) -> Table | None:
    filled = sheet.values(top)
    if len({*filled}) < 2 or sum(isinstance(cell, str) and _is_words(cell) for cell in filled) < 1:
        return None
    # A row of data may have a date for a month and 肥料 for a heading, but headings have no amounts.
    figures = [tidy(cell) for cell in filled[:_WIDEST] if not _is_words(cell)]
    months = sum(bool(dates.months(cell)) for cell in filled[:_WIDEST])
    is_data = len(figures) + months > 1 or not any(map(headings.is_heading, filled[:_WIDEST]))
    is_dated = any(looks_like(cell) == "date" for cell in filled[:_WIDEST])
    if (figures or is_dated) and months <= max(len(figures), 1) and is_data and figures[:3] != ["1", "2", "3"]:
        return None
    depth = 1
    while depth < _DEEPEST_HEADING and _continues(sheet, top, top + depth):
        depth += 1
    columns = _columns(sheet, top, depth, mapped)
    above = (spaced(sheet.rows.get(row, ())) for row in range(max(top - _TITLE_ROWS, 0), top))
    shape = shape_of(columns, {**stated_in([sheet.name, *above]), **mapped.fixed})
    is_mapped = sum(column.mapped for column in columns) > 1
    return Table(sheet, mapped, top, depth, columns, mapped.shape if mapped.shape and is_mapped else shape)


def _first_headings(sheet: Sheet, mapped: SheetMap) -> Table | None:
    best: Table | None = None

    def merit(table: Table) -> tuple[bool, int, int]:
        words = sum(map(_is_words, sheet.values(table.top)))
        return table.shape is not None, len(table.used) if table.shape else words, -table.top

    for table in filter(None, (_headings_at(sheet, top, mapped) for top in islice(sheet.rows, _TOP_ROWS))):
        # What follows a whole table's headings and some data is another table.
        if best is not None and best.shape and table.top >= best.top + best.depth + 1:
            break
        is_lower_part = best and (best.shape == MONTHS or not table.shape) and table.top < best.top + best.depth
        best = table if best is None or (merit(table) > merit(best) and not is_lower_part) else best
    return best


def _other_headings(table: Table, row: int, filled: Sequence[Raw]) -> Table | None:
    known = sum(map(headings.is_heading, filled[:3]))
    if not known or not (known > 1 or any(map(dates.months, filled[1:4]))) or not all(map(_is_words, filled)):
        return None
    # A row with its date in the column of dates is data, even if its amount looks like a year.
    if "date" in table.first and not isinstance(dates.readings(table.sheet.at(row, table.first["date"].at)), Question):
        return None
    other = _headings_at(table.sheet, row, table.map)
    # A row of data may hold words such as 果园 and 肥料 too, but it has no units, and a month only as its date.
    if other is None or other.shape is None or (other.shape != MONTHS and "month" in other.roles):
        return None
    return other if other.shape != FARMS or any(column.unit for column in other.columns) else None


def _sort_rows(table: Table, rows: Sequence[int], start: int) -> tuple[int, Table | None]:
    """Down to the next headings that differ, which it gives with the position of the row below them."""
    sheet, sorter = table.sheet, Sorter(table)
    heads = {tuple(map(tidy, sheet.values(row))) for row in range(table.top, table.top + table.depth)}
    starts = {head[0] for head in heads if head}
    for at in range(start, len(rows)):
        filled = sheet.values(row := rows[at])
        is_repeat = isinstance(filled[0], str) and tidy(filled[0]) in starts and tuple(map(tidy, filled)) in heads
        other = _headings_at(sheet, row, table.map) if is_repeat else _other_headings(table, row, filled)
        if other and other.shape and other.columns != table.columns and (not is_repeat or other.depth == table.depth):
            return bisect_left(rows, row + other.depth), other
        if not is_repeat and other is None:
            sorter.take(row, filled)
    return len(rows), None


def find(sheet: Sheet, given: Map, owners: Collection[str]) -> Iterator[Table]:
    rows = list(sheet.rows)
    words = {key(tidy(cell)) for row in rows[:_TOP_ROWS] for cell in sheet.rows[row][:_WIDEST]} - {""}
    table = _first_headings(sheet, replace(given.of_sheet(sheet.name, words), owners=owners))
    titles = [spaced(sheet.rows[row]) for row in rows[: rows.index(table.top)]] if table else []
    at = bisect_left(rows, table.top + table.depth) if table else 0
    while table is not None:
        at, following = _sort_rows(table, rows, at)
        table.titles = titles
        # The lines between a table's last row and the next headings are the next table's title.
        titles = [*table.closing_lines, *titles[:9]]
        yield table
        table = following
