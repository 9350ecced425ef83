"""What each remark means for its rows.

Each distinct text is answered by the mapping, is a known movement of stock, is known to be harmless, or is asked about.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import contents, folded, items, pattern, tidy, units
from cfp_xl.ledger.cells.headings import UNKNOWN
from cfp_xl.ledger.checks.remarks import MOST_KINDS, SEARCHED, WORDS, Remark, find
from cfp_xl.ledger.common import Context, Log, Reading, grouped
from cfp_xl.ledger.entries import labels
from cfp_xl.ledger.mapping import FARMS, OTHERS, READ_AS
from cfp_xl.ledger.questions import REASONS

NOT_USE = ("void", "transfer", "sale", "loss", "stock", "plan", "reactive", "cost")
IN_OR_OUT, RETURNS = ("receipt", "issue", "made"), ("return", "sent_back", "refund", "reversal")
_IN, _OUT, _NOT_STORED = ("in", "入", "进"), ("out", "出"), ("steam", "electricity")
# A column with more values than these is asked about as a whole.
_MOST_REMARKS = 30


@dataclass
class Verdict:
    """What the texts of one row say of it."""

    actions: list[str] = field(default_factory=list)
    movements: dict[str, Remark] = field(default_factory=dict)
    is_held: bool = False


class _Judge:
    def __init__(self, context: Context, reading: Reading, log: Log) -> None:
        self.context, self.table, self.log = context, reading.table, log
        self.verdicts = defaultdict[int, Verdict](Verdict)
        self.crops = {folded(plot.crop) for plot in context.plots.values()} - {""}
        grown = vocabulary.found_in("crops", " ".join(self.crops))
        self.facts = {*self.table.roles, *grown, *["known_crop"] * bool(grown)}
        self.names = {*context.plots, *self.crops}
        self.names |= {folded(entry.item.name) for entry in reading.entries if not entry.item.is_guessed}

    def _movement(self, remark: Remark) -> str | None:
        text, line = remark.text, remark.lines[0]
        if remark.role in (*SEARCHED, "colour", "content", "series", "filled"):
            return None
        if remark.column and remark.column.says("movement_code") and (code := re.match(r"\d{3}\b", text)):
            return vocabulary.classify("movement_codes", code[0])
        if remark.role == "item" and not remark.is_own_name and items.kind_by_name(text) == "ignore":
            return "stock" if "存" in text else "cost"
        named = (*(items.stem(entry.item.name) for entry in remark.entries[:1]), line.text("owner"))
        for name in (*filter(None, named), *(self.context.plots if len(self.context.plots) < 50 else ())):
            text = text if name.isdigit() else text.replace(name.lower(), "")
        text = re.sub(r"^本[月期年]|量$|^\W+|\W+$", "", WORDS["reference"].sub("", text))
        return vocabulary.classify("movements", text)

    def _is_sign(self, remark: Remark) -> bool:
        if remark.role in (*SEARCHED, "content", "series", "filled"):
            words = WORDS["alarm" if remark.role == "machine" else "cancelled"]
            return remark.role != "filled" and bool(words.search(remark.text))
        text, entries = WORDS["waived"].sub("", remark.text), remark.entries
        if WORDS["alarm"].search(text):
            return True
        # A category is checked with its item. What is made is meant to leave.
        if (outgoing := WORDS["outgoing"]).search(text) and remark.role not in ("section", "category"):
            return any(not own.item.is_output and not outgoing.search(own.item.name) for own in entries)
        # A note may give another unit than the row's.
        used = (entry.written.unit for entry in entries if entry.written and entry.written.unit)
        if (found := WORDS["unit"].fullmatch(text)) and (noted := units.unit(found[1])):
            return any(unit.measure == noted.measure and unit != noted for unit in used)
        return bool(WORDS["rate"].fullmatch(text)) and any(unit.per is None for unit in used)

    def _doubted(self, remarks: Sequence[Remark]) -> set[str]:
        """The values of one column whose words are known, and that still may count what another of them counts."""
        role, column = remarks[0][:2]
        ways = {remark.text: vocabulary.found_in("ways", remark.text) for remark in remarks}
        # An item in several stores or series may only have moved between them.
        are_places = role == "series" or (column and column.says("store") and self.table.has("received -movement"))
        telling = remarks if are_places or ["coming"] in ways.values() else ()
        names = {own.text: {of.item.study_name for of in own.entries if of.number > 0} for own in telling}
        if are_places:
            return {*names} if sum(map(len, names.values())) > len(set().union(*names.values())) else set()
        used = set().union(*(names[text] for text in names if ways[text] == ["using"]))
        return {text for text in names if ways[text] == ["coming"] and names[text] & used}

    def _is_out_of_place(self, remark: Remark) -> bool:
        """Whether a text names another plot than its rows', or has words that are harmless only on other rows."""
        plot = labels.named_in(self.context, remark.text)
        if plot and any(own.owners and plot not in own.owners for own in remark.entries):
            return True
        rules = vocabulary.SECTIONS["out_of_place"]
        facts = self.facts | {entry.item.kind or "" for entry in remark.entries}
        facts |= {"per_area" for entry in remark.entries if entry.unit and entry.unit.per}
        return any(pattern(words).search(remark.text) and vocabulary.holds(when, facts) for words, when in rules)

    def _is_harmless(self, remark: Remark, count: int) -> bool:
        """`count` is the number of its column's values."""
        role, column, text, lines, entries = remark
        kinds = {entry.item.kind for entry in entries if entry.line.row == lines[0].row}
        is_of_farms = self.table.shape == FARMS
        if role in (*SEARCHED, "series") or remark.is_own_name or (role == "season" and self.context.land):
            return True
        is_grade = role == "variety" and kinds == {"product"} and WORDS["grade"].fullmatch(text)
        if is_grade or (role == "method" and column and column.says("carriage")):
            return True
        if role == "filled":
            return not WORDS["undoing"].search(text) or all(own.item.is_output for own in entries)
        if role in ("department", "variety") and (count == 1 or is_of_farms):
            return True
        if column and column.says("store") and WORDS["code"].fullmatch(text):
            return self.table.has("movement")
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
        text = WORDS["outgoing"].sub("", text)
        is_known = items.kind_by_category(text) or items.is_known(text, self.names, of_items=of_items)
        if not is_known or role in (UNKNOWN, "colour", "visibility"):
            return False
        return role in ("item", "category", "section") or not self._is_out_of_place(remark)

    def _follow(self, remark: Remark, movement: str | None) -> bool:
        """Take a known movement, or query a sign. Free text only puts a row in doubt, unless its minus bears it out."""
        is_free, is_returned = remark.role in ("note", "comment", UNKNOWN), WORDS["returned"].search(remark.text)
        if remark.is_own_name:
            movement = movement if movement in IN_OR_OUT else None
        elif (movement in RETURNS or is_returned) and not any(own.number > 0 for own in remark.entries):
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
        ways = ([entry for remark in remarks if remark.text in way for entry in remark.entries] for way in (_IN, _OUT))
        stored = [{entry.item.name for entry in way if entry.item.kind not in _NOT_STORED} for way in ways]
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

    def judge(self, remarks: Sequence[Remark]) -> None:
        """One column's."""
        (role, column, *_rest), unknown = remarks[0], list(self._unknown(remarks))
        if len(unknown) > _MOST_REMARKS:
            alike = grouped(unknown, lambda remark: _without_figures(remark.text)).items()
            unknown = [Remark(role, column, text, [at for of in own for at in of.lines], ()) for text, own in alike]
        is_sorting = role != UNKNOWN or (1 < len(unknown) <= MOST_KINDS and self.table.shape != FARMS)
        if column is None or (is_sorting and len(unknown) <= _MOST_REMARKS):
            for remark in unknown:
                remark.ask(self.log, "unknown_value")
        elif unknown:
            question = "unknown_words" if role == UNKNOWN else "many_remarks"
            rows = [line.row for remark in unknown for line in remark.lines]
            self.log.say(question, self.table, column, text=unknown[0].text, rows=rows)


def _without_figures(text: str) -> str:
    return re.sub(r"\d+", "#", text)


def judge(context: Context, reading: Reading, log: Log) -> dict[int, Verdict]:
    """By row. A row that has been answered as a whole has only that answer."""
    judge = _Judge(context, reading, log)
    for remarks in filter(None, find(context, reading)):
        judge.judge(remarks)
    return {**judge.verdicts, **{row: Verdict([action]) for row, action in reading.table.sheet.actions.items()}}
