"""What a ledger says beside its figures: remarks, and the values of columns that sort rows into kinds.

Each distinct text is answered by the mapping, is a known movement of stock, is known to be harmless, or is asked about.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cfp_xl.ledger import mapping, vocabulary
from cfp_xl.ledger.cells import contents, items, units
from cfp_xl.ledger.cells.text import Doubt, folded, tidy
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries.entry import Entry
from cfp_xl.ledger.entries.stage import Reading
from cfp_xl.ledger.mapping import FARMS, LEAVE_OUT, OTHERS, USE
from cfp_xl.ledger.notices import (
    DETAIL,
    OPEN,
    QUERY,
    WARNING,
    Log,
    Notice,
    Option,
    action_options,
    ignore_option,
    of_row,
    of_sheet,
    option,
)
from cfp_xl.ledger.tables.headings import IGNORE, UNKNOWN, Column
from cfp_xl.ledger.tables.stage import role_options
from cfp_xl.ledger.tables.table import NOTE, PART, TOTAL, Line
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level

_WORDS = vocabulary.patterns("remark")
NOT_USE = {
    "void": Text.of("已作废 | Cancelled"),
    "transfer": Text.of("调拨 | Transferred"),
    "sale": Text.of("销售 | Sold"),
    "loss": Text.of("盘点或报废 | Stocktaking or scrap"),
    "stock": Text.of("库存 | Stock"),
    "plan": Text.of("计划或对比数 | A plan or a comparison"),
    "reactive": Text.of("无功电量或需量 | Reactive energy or demand"),
    "cost": Text.of("金额或指标 | Money or an indicator"),
}
_IN_AND_OUT = (("in", "入", "进"), ("out", "出"))
_RETURNS = ("return", "sent_back", "refund", "reversal")
# Every value of the first must be known. The others are only searched for signs that a row does not count.
_SORTING: tuple[str, ...] = (
    "movement",
    "status",
    "category",
    "department",
    "use",
    "note",
    "method",
    "crop",
    "season",
    "item",
)
_SORTING += ("content", "variety", UNKNOWN)
_SEARCHED = ("voucher", "pack", "machine", "sku", "supplier", IGNORE)
# A column with more values than these is asked about as a whole.
_MOST_KINDS, _MOST_REMARKS = 8, 30
_SIGN = _("“{text}” suggests that these rows do not count as they stand. What is to be done with them?")
_NOT_KNOWN = _("It is not known whether “{text}” changes an amount, and its rows are counted. Do they count?")
_NOT_COUNTED = _("“{text}” is no use ({kind}), so its rows are not counted.")
_UNREAD = _("It is not known whether this column's words, such as “{text}”, change an amount. Every row is counted.")


@dataclass
class Verdict:
    """What the texts of one row say of it."""

    actions: list[str] = field(default_factory=list)
    movements: dict[str, Source] = field(default_factory=dict)
    is_held: bool = False


class Source(NamedTuple):
    """A column of texts, or the titles of sections, or the cells' comments. `name` is the mapping file's."""

    name: str
    role: str
    column: Column | None


def ask_value(
    log: Log, level: Level, source: Source, text: str, lines: Sequence[Line], doubt: Doubt, *more: Option
) -> Notice:
    """Once for all the rows that have a text."""
    table, first = lines[0].table, lines[0]
    row, at = first.row, source.column.at if source.column else 0
    if source.role == "section":
        row = max(row for row, kind in table.breaks.items() if row < first.row and kind not in (NOTE, PART, TOTAL))
        at = next(at for at, cell in enumerate(table.sheet.rows[row]) if cell is not None)
    notice = log.say(level, table, row, at, doubt, (table.top, source.name, text))
    notice.rows = [line.row for line in lines]
    notice.options = [*action_options(of_sheet(table, "values", source.name, text), 5), *more]
    if len(lines) == 1 and table.shape != FARMS:
        notice.typed = option("实际用量是… | The amount used is…", of_row(first), mapping.AMOUNT + DETAIL)
        notice.options.append(notice.typed)
    return notice


class _Judge:
    def __init__(self, context: Context, reading: Reading, log: Log) -> None:
        self.context, self.table, self.log = context, reading.table, log
        self.verdicts = defaultdict[int, Verdict](Verdict)
        self.entries = defaultdict[int, list[Entry]](list)
        for entry in (entry for entry in reading.entries if not (entry.is_none or entry.is_left_out)):
            self.entries[entry.line.row].append(entry)
        rows = {*self.entries, *(farm.line.row for farm in reading.farms)} - set(self.table.sheet.actions)
        self.lines = [line for line in self.table.lines if line.row in rows]
        self.names = {*context.plots, *(folded(plot.crop) for plot in context.plots.values())}
        self.names |= {folded(entry.item.name) for entry in reading.entries if not entry.item.is_guessed}

    def _sources(self) -> Iterator[tuple[Source, dict[str, list[Line]]]]:
        table, sheet = self.table, self.table.sheet
        # A plant has no plots, so a column of places sorts its rows as one of departments does.
        roles = {"owner": "department"} if self.context.land is None else {}
        every = (
            Source(
                column.name,
                "summary" if (column.leaf, column.role) == ("摘要", "note") else roles.get(column.role, column.role),
                column,
            )
            for column in table.columns
        )
        # The mapping may act on the values of any other column too.
        sources = [
            source if is_judged else source._replace(role=IGNORE)
            for source in every
            if (is_judged := self._is_judged(source.role, source.column)) or table.actions(source.name)
        ]
        comments = {row: text for (row, _at), text in sheet.comments.items()}
        figures = {entry.column.at for entries in self.entries.values() for entry in entries} if sheet.red else set()
        red = {row: "红字 red figures" for row, at in sheet.red if at in figures and self._is_positive(row)}
        others = {"section": {line.row: line.section for line in self.lines}, "comment": comments, "colour": red}
        others["visibility"] = dict.fromkeys(sheet.hidden_rows, "隐藏 hidden")
        for source in (*sources, *(Source(f"({role})", role, None) for role, texts in others.items() if texts)):
            values, at = defaultdict[str, list[Line]](list), source.column.at if source.column else None
            for line in self.lines:
                if raw := others[source.role].get(line.row) if at is None else line.labels[at]:
                    values[folded(raw)].append(line)
            yield source, {text: lines for text, lines in values.items() if text.strip("-/")}

    def _is_positive(self, row: int) -> bool:
        return any(entry.number > 0 for entry in self.entries.get(row, ()))

    def _is_judged(self, role: str, column: Column | None) -> bool:
        if column and role in _SEARCHED:
            texts = "\n".join(raw for raw in self.table.texts(column) if isinstance(raw, str))
            return not column.mapped and bool(_WORDS["alarm" if role == "machine" else "cancelled"].search(texts))
        return role in (*_SORTING, "summary") and not (column and role == UNKNOWN and self.table.has_figures(column))

    def _movement(self, source: Source, text: str, line: Line) -> str | None:
        if re.search("移动|movement|mvt", source.name, re.IGNORECASE) and (code := re.match(r"\d{3}\b", text)):
            return vocabulary.classify("movement_codes", code[0])
        if source.role == "item" and source.column is not line.first["item"] and items.kind_by_name(text) == "ignore":
            return "stock" if "存" in text else "cost"
        named = (*(items.stem(entry.item.name) for entry in self.entries.get(line.row, ())[:1]), line.text("owner"))
        for name in (*filter(None, named), *(self.context.plots if len(self.context.plots) < 50 else ())):
            text = text if name.isdigit() else text.replace(name.lower(), "")
        return vocabulary.classify(
            "movements", re.sub(r"^本[月期年]|量$|^\W+|\W+$", "", _WORDS["reference"].sub("", text))
        )

    def _is_sign(self, source: Source, text: str, lines: Sequence[Line]) -> bool:
        if source.role in (*_SEARCHED, "content"):
            return bool(_WORDS["alarm" if source.role == "machine" else "cancelled"].search(text))
        text, entries = (
            _WORDS["waived"].sub("", text),
            (entry for line in lines for entry in self.entries.get(line.row, ())),
        )
        if _WORDS["alarm"].search(text):
            return True
        # A category is checked with its item. What is made is meant to leave.
        if _WORDS["outgoing"].search(text) and source.role not in ("section", "category"):
            return any(
                entry.item.kind not in items.OUTPUTS and not _WORDS["outgoing"].search(entry.item.name)
                for entry in entries
            )
        # A note may give another unit than the row's.
        noted = units.unit(found[1]) if (found := _WORDS["unit"].fullmatch(text)) else None
        used = (entry.written.unit for entry in entries if entry.written and entry.written.unit)
        if noted:
            return any(unit.measure == noted.measure and unit != noted for unit in used)
        return bool(_WORDS["rate"].fullmatch(text)) and any(unit.per is None for unit in used)

    def _is_harmless(self, source: Source, text: str, lines: Sequence[Line], count: int) -> bool:
        role, kinds = source.role, {entry.item.kind for entry in self.entries.get(lines[0].row, ())}
        if role in _SEARCHED or (role == "item" and source.column is lines[0].first["item"]):
            return True
        if role in ("crop", "season", "department", "variety") and self.table.shape == FARMS:
            return True
        if role == "crop":
            crops = {folded(plot.crop) for plot in self.context.plots.values()} - {""}
            return not crops or any(crop[-1] in text if not crop.isascii() else crop in text for crop in crops)
        if (role in ("department", "variety") and count == 1) or (role == "season" and self.context.land):
            return True
        if role == "content":
            # Its figures are read where they matter. Of anything else, a percentage may be a solution's strength.
            words = contents.without_contents(items.WORDS["forms"].sub("", text))
            if kinds & {*items.FERTILISERS, "pesticide"}:
                return items.is_known(
                    re.sub(rf"[\x00-\x7f×]|[千公毫]?[克斤升吨]|{units.PACKS}", " ", words), self.names
                )
            return not re.search(r"(?<![\d.])[1-8]?\d(?:\.\d+)? ?%", text) or kinds <= {None, "ignore", *items.OUTPUTS}
        if role == "item" and (kinds == {"pesticide"} or items.kind_by_name(text)):
            return True
        if role == "section" and (
            self.table.shape == FARMS or (":" in text[:8] and not items.is_known(text) and lines[0].given)
        ):
            return self.table.shape != FARMS or bool(vocabulary.patterns("row")["a_place"].fullmatch(text))
        is_content = role == "note" and isinstance(label := contents.label(text), contents.Label) and label.nutrients
        text = contents.without_contents(text) if is_content else items.unnumbered(text) if role == "section" else text
        text = _WORDS["outgoing"].sub("", text)
        is_known = items.kind_by_category(text) or items.is_known(
            text, self.names, of_items=role not in ("note", "summary", "comment", "status") or bool(is_content)
        )
        return bool(is_known) and role not in (UNKNOWN, "colour", "visibility")

    def judge(self) -> dict[int, Verdict]:
        for source, values in self._sources():
            actions = self.table.actions(source.name)
            moves = {
                text: self._movement(source, text, lines[0])
                for text, lines in values.items()
                if source.role not in (*_SEARCHED, "colour", "content")
            }
            # Under any heading, a column that has only movements of stock says what it is.
            if source.role == UNKNOWN and len(moves) > 1 and all(moves.values()) and "issue" in moves.values():
                source = source._replace(role="movement")
            # In and out are a store's only where an item that can be stored goes both ways.
            ways = [
                {
                    entry.item.name
                    for way in spellings
                    for line in values.get(way, ())
                    for entry in self.entries.get(line.row, ())
                    if entry.item.kind not in ("steam", "electricity")
                }
                for spellings in _IN_AND_OUT
            ]
            moves |= (
                {}
                if ways[0] & ways[1] or self.context.land
                else dict.fromkeys(way for spellings in _IN_AND_OUT for way in spellings)
            )
            unknown = {}
            for text, lines in values.items():
                if (action := actions.get(text)) and not action.startswith(mapping.READ_AS):
                    for line in lines:
                        self.verdicts[line.row].actions.append(action)
                elif self._follow(source, text, lines, moves.get(text)) or self._is_harmless(
                    source, text, lines, len(values)
                ):
                    continue
                elif action := actions.get(re.sub(r"\d+", "#", text)) or actions.get(OTHERS):
                    for line in lines:
                        self.verdicts[line.row].actions.append(action)
                else:
                    unknown[text] = lines
            self._ask_unknown(source, unknown)
        return self.verdicts

    def _follow(self, source: Source, text: str, lines: list[Line], movement: str | None) -> bool:
        """Take a known movement, or query a sign. Free text only puts a row in doubt, unless its minus bears it out."""
        is_free = source.role in ("note", "comment", UNKNOWN)
        if source.role == "item" and source.column is lines[0].first["item"]:
            # An item's own name is checked with the item.
            movement, text = movement if movement in ("receipt", "issue", "made") else None, ""
        elif not any(self._is_positive(line.row) for line in lines) and (
            movement in _RETURNS or _WORDS["returned"].search(text)
        ):
            movement, is_free = movement or "reversal", False
        elif is_free and movement in ("receipt", "issue", "made"):
            movement, is_free = None if source.role == UNKNOWN else movement, False
        elif is_free and movement == "sale" and not self._is_sign(source, text, lines):
            movement = None
        if movement and not is_free:
            for line in lines:
                self.verdicts[line.row].movements[movement] = source
            if movement in NOT_USE:
                ask_value(
                    self.log,
                    WARNING,
                    source,
                    text,
                    lines,
                    Doubt.of(
                        "left_out",
                        _NOT_COUNTED,
                        text=tidy(lines[0].label(source.column)) or text,
                        kind=NOT_USE[movement],
                    ),
                )
        elif movement or self._is_sign(source, text, lines):
            for line in lines:
                self.verdicts[line.row].is_held = True
            ask_value(self.log, QUERY, source, text, lines, Doubt.of("void", _SIGN, text=text))
        else:
            return False
        return True

    def _ask_unknown(self, source: Source, values: dict[str, list[Line]]) -> None:
        table, column = self.table, source.column
        if len(values) > _MOST_REMARKS:
            alike = defaultdict[str, list[Line]](list)
            for text, lines in values.items():
                alike[re.sub(r"\d+", "#", text)] += lines
            values = alike
        is_sorting = source.role != UNKNOWN or (1 < len(values) <= _MOST_KINDS and table.shape != FARMS)
        if column is None or (is_sorting and len(values) <= _MOST_REMARKS):
            for text, lines in values.items():
                whole = [ignore_option(table, column)] if column and source.role in (UNKNOWN, "department") else []
                roles = role_options(table, column.at, ("owner", "item")) if column and source.role == UNKNOWN else []
                doubt = Doubt.of("unknown_value", _NOT_KNOWN, text=text)
                ask_value(self.log, OPEN, source, text, lines, doubt, *whole, *roles)
        elif values:
            path = of_sheet(table, "values", source.name)
            notice = self.log.say(
                OPEN,
                table,
                table.heading_cell(column.at),
                column.at,
                Doubt.of("unknown_column", _UNREAD, text=next(iter(values))),
            )
            notice.rows = [line.row for lines in values.values() for line in lines]
            rest = option("都不影响数量 | None of them changes an amount", (*path, OTHERS), USE)
            notice.options = [
                ignore_option(table, column) if source.role == UNKNOWN else rest,
                option(action_options(path)[-1].label, (*path, OTHERS), LEAVE_OUT),
                Option(
                    Text.of("不计这些值所在的行… | Leave out the rows that say…"),
                    (((*path, DETAIL), LEAVE_OUT), *rest.changes),
                ),
                Option(
                    Text.of("只计这些值所在的行… | Count only the rows that say…"),
                    (((*path, DETAIL), USE), ((*path, OTHERS), LEAVE_OUT)),
                ),
                *role_options(
                    table, column.at, ("content", "pack", "item", "owner", "unit", "date") * (source.role == UNKNOWN)
                ),
            ]


def judge(context: Context, reading: Reading, log: Log) -> dict[int, Verdict]:
    """By row. A row that has been answered as a whole has only that answer."""
    answered = {row: Verdict([action]) for row, action in reading.table.sheet.actions.items()}
    return {**_Judge(context, reading, log).judge(), **answered}
