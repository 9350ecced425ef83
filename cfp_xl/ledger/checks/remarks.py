"""What a ledger says beside its figures: remarks, and the values of columns that sort rows into kinds.

Each distinct text is answered by the mapping, is a known movement of stock, is known to be harmless, or is asked about.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import Column, Raw, contents, folded, items, pattern, shown, tidy, units
from cfp_xl.ledger.cells.headings import IGNORE, UNKNOWN
from cfp_xl.ledger.common import Context, Entry, Line, Log, Reading, grouped
from cfp_xl.ledger.entries import labels
from cfp_xl.ledger.mapping import FARMS, METER, OTHERS, READ_AS
from cfp_xl.ledger.questions import REASONS

_WORDS, _SEARCHED = vocabulary.patterns("remark"), vocabulary.GROUPS["searched"]
NOT_USE = ("void", "transfer", "sale", "loss", "stock", "plan", "reactive", "cost")
IN_OR_OUT, RETURNS = ("receipt", "issue", "made"), ("return", "sent_back", "refund", "reversal")
_IN, _OUT, _NOT_STORED = ("in", "入", "进"), ("out", "出"), ("steam", "electricity")
# A column with more values than these is asked about as a whole.
_MOST_KINDS, _MOST_REMARKS = 8, 30
_OUT_OF_PLACE = vocabulary.SECTIONS["out_of_place"]


@dataclass
class Verdict:
    """What the texts of one row say of it."""

    actions: list[str] = field(default_factory=list)
    movements: dict[str, Remark] = field(default_factory=dict)
    is_held: bool = False


class Remark(NamedTuple):
    """One text of a column, or else of the sections' titles or the cells' comments, with all the rows that have it."""

    role: str
    column: Column | None
    text: str
    lines: Sequence[Line]

    @property
    def source(self) -> str:
        """What the mapping file calls its column."""
        return self.column.name if self.column else f"({self.role})"

    @property
    def is_own_name(self) -> bool:
        """An item's own name is checked with the item."""
        return self.role == "item" and self.column is self.lines[0].first["item"]

    def ask(self, log: Log, question: str, **values: object) -> None:
        line, table = self.lines[0], self.lines[0].table
        if self.role == "section":
            line = table.line(max(row for row in table.sections if row < line.row))
        column = self.column or line.first.get({"series": "voucher", "colour": "amount"}.get(self.role, ""))
        column = column or Column(min(table.sheet.filled(line.row)) if self.role == "section" else 0, "")
        values |= {"column": self.source, "text": self.text, "rows": [line.row for line in self.lines]}
        log.say(question, line, column, **values, **{self.role: True})


class _Judge:
    def __init__(self, context: Context, reading: Reading, log: Log) -> None:
        self.context, self.table, self.log = context, reading.table, log
        self.verdicts = defaultdict[int, Verdict](Verdict)
        counted = (entry for entry in reading.entries if not (entry.is_none or entry.is_left_out))
        self.entries = grouped(counted, lambda entry: entry.line.row)
        rows = {*self.entries, *(farm.line.row for farm in reading.farms)} - set(self.table.sheet.actions)
        self.lines = [line for line in self.table.lines if line.row in rows]
        self.known_roles = {*context.scheme.roles, *(["season"] if context.land else ())}
        self.crops = {folded(plot.crop) for plot in context.plots.values()} - {""}
        grown = vocabulary.found_in("crops", " ".join(self.crops))
        self.facts = {*self.table.roles, *grown, *["known_crop"] * bool(grown)}
        self.names = {*context.plots, *self.crops}
        self.names |= {folded(entry.item.name) for entry in reading.entries if not entry.item.is_guessed}

    def _entries(self, lines: Sequence[Line]) -> Iterator[Entry]:
        return (entry for line in lines for entry in self.entries.get(line.row, ()))

    def _role(self, column: Column) -> str | None:
        """The role in which a column's texts are judged, if they are."""
        # A plant has no plots, so a column of places sorts its rows as one of departments does.
        role = "department" if column.role == "owner" and self.context.land is None else column.role
        role = "department" if (role, self.table.shape) == ("machine", METER) else role
        role = "summary" if (column.leaf, role) == ("摘要", "note") else role
        if role in _SEARCHED and not column.mapped:
            texts = "\n".join(raw for raw in self.table.texts(column) if isinstance(raw, str))
            if _WORDS["alarm" if role == "machine" else "cancelled"].search(texts):
                return role
        if role in vocabulary.GROUPS["sorting"] and not (role == UNKNOWN and self.table.has_figures(column)):
            return role
        # The mapping may act on the values of any other column too.
        return IGNORE if self.table.actions(column.name) else None

    def _marked(self) -> dict[int, str]:
        """The rows whose amount is positive, and yet is red, or is paid for with a minus sign as others are not."""
        paid = [column for column in self.table.of_role(IGNORE) if column.says("money_paid") and not column.mapped]
        credits = {line.row for column in paid for line in self.lines if (line.number(column) or 0) < 0}
        marks = {(row, None): "金额为负 negative money" for row in credits if len(credits) < len(self.lines)}
        marked = (*marks.items(), *((cell, "红字 red figures") for cell in self.table.sheet.red))
        entries = ((own, at, text) for (row, at), text in marked for own in self.entries.get(row, ()))
        return {own.line.row: text for own, at, text in entries if own.number > 0 and at in (None, own.column.at)}

    def _sources(self) -> Iterator[tuple[str, Column | None, Iterable[Raw]]]:
        """Each with its text for each line."""
        sheet, lines = self.table.sheet, self.lines
        for column in self.table.columns:
            if role := self._role(column):
                yield role, column, (line.labels[column.at] for line in lines)
        others = {"section": {line.row: line.section for line in lines if line.section}, "colour": self._marked()}
        others["comment"] = {row: text for (row, _at), text in sheet.comments.items()}
        others["visibility"] = dict.fromkeys(sheet.hidden_rows, "隐藏 hidden")
        # All that tells a receipt from an issue may be a voucher's letters, or which of the other cells are filled.
        if self.table.has("amount -movement -received"):
            found = ((own.row, _WORDS["series"].search(shown(own.label(own.first.get("voucher"))))) for own in lines)
            series = {row: letters[0] for row, letters in found if letters}
            others["series"] = series if len({*series.values()}) <= _MOST_KINDS else {}
            sides = self.table.of_role(IGNORE, "voucher", "date", "supplier")
            sides = [column for column in sides if column.says("of_a_movement") and not column.mapped]
            for line in lines if sides else ():
                filled = (column.heading for column in sides if line.raw(column) and line.number(column) != 0)
                others.setdefault("filled", {})[line.row] = " ".join(filled)
        yield from ((role, None, [texts.get(line.row) for line in lines]) for role, texts in others.items() if texts)

    def _movement(self, remark: Remark) -> str | None:
        text, line = remark.text, remark.lines[0]
        if remark.role in (*_SEARCHED, "colour", "content", "series", "filled"):
            return None
        if remark.column and remark.column.says("movement_code") and (code := re.match(r"\d{3}\b", text)):
            return vocabulary.classify("movement_codes", code[0])
        if remark.role == "item" and not remark.is_own_name and items.kind_by_name(text) == "ignore":
            return "stock" if "存" in text else "cost"
        named = (*(items.stem(entry.item.name) for entry in self.entries.get(line.row, ())[:1]), line.text("owner"))
        for name in (*filter(None, named), *(self.context.plots if len(self.context.plots) < 50 else ())):
            text = text if name.isdigit() else text.replace(name.lower(), "")
        text = re.sub(r"^本[月期年]|量$|^\W+|\W+$", "", _WORDS["reference"].sub("", text))
        return vocabulary.classify("movements", text)

    def _is_sign(self, remark: Remark) -> bool:
        if remark.role in (*_SEARCHED, "content"):
            return bool(_WORDS["alarm" if remark.role == "machine" else "cancelled"].search(remark.text))
        text, entries = _WORDS["waived"].sub("", remark.text), self._entries(remark.lines)
        if remark.role in ("series", "filled") or _WORDS["alarm"].search(text):
            return remark.role not in ("series", "filled")
        # A category is checked with its item. What is made is meant to leave.
        if (outgoing := _WORDS["outgoing"]).search(text) and remark.role not in ("section", "category"):
            return any(not own.item.is_output and not outgoing.search(own.item.name) for own in entries)
        # A note may give another unit than the row's.
        used = (entry.written.unit for entry in entries if entry.written and entry.written.unit)
        if (found := _WORDS["unit"].fullmatch(text)) and (noted := units.unit(found[1])):
            return any(unit.measure == noted.measure and unit != noted for unit in used)
        return bool(_WORDS["rate"].fullmatch(text)) and any(unit.per is None for unit in used)

    def _doubted(self, remarks: Sequence[Remark]) -> set[str]:
        """The values of one column whose words are known, and that still may count what another of them counts."""
        role, column = remarks[0][:2]
        ways = {remark.text: vocabulary.found_in("ways", remark.text) for remark in remarks}
        # An item in several stores or series may only have moved between them.
        are_places = role == "series" or (column and column.says("store") and self.table.has("received -movement"))
        telling = remarks if are_places or ["coming"] in ways.values() else ()
        names = {own.text: {of.item.study_name for of in self._entries(own.lines) if of.number > 0} for own in telling}
        if are_places:
            return {*names} if sum(map(len, names.values())) > len(set().union(*names.values())) else set()
        used = set().union(*(names[text] for text in names if ways[text] == ["using"]))
        return {text for text in names if ways[text] == ["coming"] and names[text] & used}

    def _is_out_of_place(self, remark: Remark) -> bool:
        """Whether a text names another plot than its rows', or has words that are harmless only on other rows."""
        plot = labels.named_in(self.context, remark.text)
        if plot and any(own.owners and plot not in own.owners for own in self._entries(remark.lines)):
            return True
        conditions = [when for words, when in _OUT_OF_PLACE if pattern(words).search(remark.text)]
        entries = self._entries(remark.lines if conditions else ())
        kinds = {fact for of in entries for fact in (of.item.kind or "", "per_area" * bool(of.unit and of.unit.per))}
        return any(vocabulary.holds(when, {*self.facts, *kinds}) for when in conditions)

    def _is_harmless(self, remark: Remark, count: int) -> bool:
        """`count` is the number of its column's values."""
        role, column, text, lines = remark
        kinds, is_of_farms = {entry.item.kind for entry in self._entries(lines[:1])}, self.table.shape == FARMS
        if role in (*_SEARCHED, "series", *self.known_roles) or remark.is_own_name:
            return True
        if role == "filled":
            return not _WORDS["undoing"].search(text) or all(own.item.is_output for own in self._entries(lines))
        if role in ("department", "variety") and (count == 1 or is_of_farms):
            return True
        if column and column.says("store") and _WORDS["code"].fullmatch(text):
            return self.table.has("movement")
        if role not in ("item", "content", "category", "section", "crop") and self._is_out_of_place(remark):
            return False
        if role == "crop":
            crops = (crop if crop.isascii() else crop[-1] for crop in self.crops)
            return is_of_farms or not self.crops or any(crop in text for crop in crops)
        # A content's figures are read where they matter. Of anything else, a percentage may be a solution's strength.
        if role == "content" and kinds & {*items.FERTILISERS, "pesticide"}:
            words = contents.without_contents(items.WORDS["forms"].sub("", text))
            return items.is_known(re.sub(rf"[\x00-\x7f×]|[千公毫]?[克斤升吨]|{units.PACKS}", " ", words), self.names)
        if role == "content":
            return not re.search(r"(?<![\d.])[1-8]?\d(?:\.\d+)? ?%", text) or kinds <= {None, "ignore", *items.OUTPUTS}
        if role == "item" and (kinds == {"pesticide"} or items.kind_by_name(text)):
            return True
        if role == "section" and (is_of_farms or (":" in text[:8] and not items.is_known(text) and lines[0].given)):
            return not is_of_farms or bool(vocabulary.patterns("row")["a_place"].fullmatch(text))
        is_content = role == "note" and contents.has_nutrients(text)
        text = contents.without_contents(text) if is_content else items.unnumbered(text) if role == "section" else text
        of_items = is_content or role not in ("note", "summary", "comment", "status")
        text = _WORDS["outgoing"].sub("", text)
        is_known = items.kind_by_category(text) or items.is_known(text, self.names, of_items=of_items)
        return bool(is_known) and role not in (UNKNOWN, "colour", "visibility")

    def _follow(self, remark: Remark, movement: str | None) -> bool:
        """Take a known movement, or query a sign. Free text only puts a row in doubt, unless its minus bears it out."""
        is_free, is_returned = remark.role in ("note", "comment", UNKNOWN), _WORDS["returned"].search(remark.text)
        if remark.is_own_name:
            movement = movement if movement in IN_OR_OUT else None
        elif (movement in RETURNS or is_returned) and not any(own.number > 0 for own in self._entries(remark.lines)):
            movement, is_free = movement or "reversal", False
        elif is_free and movement in IN_OR_OUT:
            movement, is_free = None if remark.role == UNKNOWN else movement, False
        elif is_free and movement == "sale" and not self._is_sign(remark):
            movement = None
        if not (movement or (not remark.is_own_name and self._is_sign(remark))):
            return False
        for verdict in (self.verdicts[line.row] for line in remark.lines):
            verdict.movements |= {movement: remark} if movement and not is_free else {}
            verdict.is_held |= is_free or not movement
        if is_free or not movement:
            remark.ask(self.log, "sign_in_value")
        elif movement in NOT_USE:
            word = tidy(remark.lines[0].label(remark.column)) or remark.text
            remark.ask(self.log, "no_use", word=word, kind=REASONS[movement])
        return True

    def _unknown(self, remarks: Sequence[Remark]) -> Iterator[Remark]:
        """Settle what can be settled of one column's values, and give the rest."""
        moves = {remark.text: self._movement(remark) for remark in remarks}
        # Under any heading, a column that has only movements of stock says what it is.
        if remarks[0].role == UNKNOWN and len(moves) > 1 and all(moves.values()) and "issue" in moves.values():
            remarks = [remark._replace(role="movement") for remark in remarks]
        # In a plant, in and out are a store's only where an item that can be stored goes both ways.
        ways = ([line for remark in remarks if remark.text in way for line in remark.lines] for way in (_IN, _OUT))
        stored = [{own.item.name for own in self._entries(way) if own.item.kind not in _NOT_STORED} for way in ways]
        moves |= {} if stored[0] & stored[1] or self.context.land else dict.fromkeys((*_IN, *_OUT))
        actions, doubted = self.table.actions(remarks[0].source), self._doubted(remarks)
        for remark in remarks:
            if (action := actions.get(remark.text, READ_AS)).startswith(READ_AS):
                is_followed = self._follow(remark, moves[remark.text])
                if is_followed or (remark.text not in doubted and self._is_harmless(remark, len(remarks))):
                    continue
                action = actions.get(_without_figures(remark.text)) or actions.get(OTHERS, "")
            for line in remark.lines if action else ():
                self.verdicts[line.row].actions.append(action)
            yield from () if action else [remark]

    def judge(self) -> dict[int, Verdict]:
        for role, column, texts in self._sources():
            remarks = _grouped(role, column, zip(map(folded, texts), self.lines, strict=True))
            if len(unknown := list(self._unknown(remarks)) if remarks else []) > _MOST_REMARKS:
                pairs = ((_without_figures(remark.text), line) for remark in unknown for line in remark.lines)
                unknown = _grouped(role, column, pairs)
            is_sorting = role != UNKNOWN or (1 < len(unknown) <= _MOST_KINDS and self.table.shape != FARMS)
            if column is None or (is_sorting and len(unknown) <= _MOST_REMARKS):
                for remark in unknown:
                    remark.ask(self.log, "unknown_value")
            elif unknown:
                question, rows = "unknown_words" if role == UNKNOWN else "many_remarks", (own.lines for own in unknown)
                self.log.say(question, self.table, column, text=unknown[0].text, rows=[own.row for own in chain(*rows)])
        return self.verdicts


def _without_figures(text: str) -> str:
    return re.sub(r"\d+", "#", text)


def _grouped(role: str, column: Column | None, texts: Iterable[tuple[str, Line]]) -> list[Remark]:
    values = defaultdict[str, list[Line]](list)
    for text, line in texts:
        values[text].append(line)
    return [Remark(role, column, text, lines) for text, lines in values.items() if text.strip("-/")]


def judge(context: Context, reading: Reading, log: Log) -> dict[int, Verdict]:
    """By row. A row that has been answered as a whole has only that answer."""
    answered = {row: Verdict([action]) for row, action in reading.table.sheet.actions.items()}
    return {**_Judge(context, reading, log).judge(), **answered}
