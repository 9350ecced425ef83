"""One table of a ledger: its columns, its rows, and what stands above and below it."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from cfp_xl.io.limits import MOST_LEDGER_CELLS
from cfp_xl.ledger import dates, numbers, units
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.mapping import FARMS, SheetMap
from cfp_xl.ledger.roles import IGNORE, NUMBERS, UNKNOWN
from cfp_xl.ledger.sheet import Merge, Sheet, pattern, tidy

TOTAL, PART, NOTE = "total", "part", "note"
RECEIPT = pattern(r"(?:采购)?入库|购[入进买]|采购|进货|入|purchased?|bought|receipt|received|delivery|in")
_ISSUE = pattern(r"(?:领用|生产)?出库|领[用料]|[使施耗]用|消耗|出|applied|application|used?|issued?|consumed|out")
_WHEN_MADE = pattern(r"(?:填|制表|打印|导出|报送|编号|单号|print|export|generated|created|©|copyright).*")
_WHOLE_DATE = pattern(r"\d{4} ?[-/.年] ?\d\d? ?[-/.月] ?\d\d?|\d\d?[-/. ]\w{1,9}[-/. ]\d{4}|[a-z]{3,9} \d\d?, \d{4}")
_WORSE_OWNERS = tuple(
    map(
        pattern,
        (
            r"^(?!.*(?:号|[代编]码|\b(?:id|no|code)\b|_id))",
            "[户主]|姓名|grower|farmer|owner|地区|location",
            "基地|农场|farm",
        ),
    )
)
_SHEET_UNIT = pattern(r"(?:单位|units?) ?: ?([^ ,;、)]+(?: ?[,;、] ?[^ ,;、)]+)*)")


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
    # Data rows that only lend their labels to those below.
    other_years: set[int] = field(default_factory=set)
    # The role that a written mapping gives each column that was not counted, so that it reads the same.
    uncounted: dict[int, str] = field(default_factory=dict)
    # Whether a table of purchases has been read for its plots too.
    described: bool = False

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
        """Each role's first column. For the owner, a code beats a name, and a plot beats its farm or its farmer."""
        found = {role: columns[0] for role, columns in self.roles.items()}
        owners = [*self.roles.get("owner", ()), *(self.roles.get("serial", ()) if self.shape == FARMS else ())]
        if owners:
            found["owner"] = min(owners, key=lambda one: [bool(words.search(one.heading)) for words in _WORSE_OWNERS])
        return found

    @cached_property
    def used(self) -> list[int]:
        return [column.at for column in self.columns if column.role not in (IGNORE, UNKNOWN)]

    @cached_property
    def labels(self) -> list[Column]:
        """The columns that may say what sort of row it is."""
        return [column for column in self.columns if column.role in (UNKNOWN, "item", "category", "status")]

    @cached_property
    def remarks(self) -> list[Column]:
        """The columns in which a keeper may qualify a row."""
        return [column for column in self.columns if column.role in (UNKNOWN, "category", "status", "use", "note")]

    @cached_property
    def movements(self) -> Column | None:
        """The column that tells a store's receipts from its issues, where it has both."""
        for column in self.remarks:
            words = [tidy(raw) for raw in {self.sheet.at(row, column.at) for row in self.rows} if isinstance(raw, str)]
            if any(map(RECEIPT.fullmatch, words)) and any(map(_ISSUE.fullmatch, words)):
                return column
        return None

    @cached_property
    def notes(self) -> str:
        return "; ".join((*self.titles, *self.footers))

    @cached_property
    def year(self) -> int | None:
        """That of the months, the title or the sheet's name. A date of filling in is not the ledger's."""
        stated = [day.year for column in self.columns for day in column.months if day.year]
        titles = (
            _WHEN_MADE.sub("", title if len(_WHOLE_DATE.findall(title)) > 1 else _WHOLE_DATE.sub("", title))
            for title in self.titles
        )
        named = filter(None, map(dates.year_in, (*titles, self.sheet.name)))
        return max(set(stated), key=stated.count) if stated else next(named, None)

    @cached_property
    def _units(self) -> set[units.Unit]:
        """As in 单位：亩、吨 above the headings."""
        texts = (part for text in _SHEET_UNIT.findall(self.notes) for part in re.split("[,;、]", text))
        return set(filter(None, map(units.unit, texts)))

    def unit(self, *measures: str) -> units.Unit | None:
        """The sheet's one unit of the first of these measures that it names, or without any, its one unit of amounts."""
        named = [[one for one in self._units if one.measure == measure] for measure in measures]
        found = next(filter(None, named), []) if measures else [one for one in self._units if one.measure != "area"]
        return found[0] if len(found) == 1 else None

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

    def pass_over(self, rows: Collection[int], kind: str = NOTE) -> None:
        self.rows = [row for row in self.rows if row not in rows]
        self.breaks = dict(sorted((self.breaks | dict.fromkeys(rows, kind)).items()))

    def heading_cell(self, at: int) -> int:
        """The row of a column's lowest heading."""
        rows = range(self.top, self.top + self.depth)
        return max((row for row in rows if self.sheet.at(row, at) is not None), default=self.top)
