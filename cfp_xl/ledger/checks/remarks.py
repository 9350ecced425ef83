"""Find what a ledger says beside its figures: remarks, and the values of columns that sort rows into kinds."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import Column, folded, shown
from cfp_xl.ledger.cells.headings import IGNORE, UNKNOWN
from cfp_xl.ledger.common import Context, Entry, Line, Log, Reading, Table, grouped
from cfp_xl.ledger.mapping import METER

WORDS, SEARCHED = vocabulary.patterns("remark"), vocabulary.GROUPS["searched"]
# A column with more values than these does not sort its rows into kinds.
MOST_KINDS = 8


class Remark(NamedTuple):
    """One text of a column, or what else marks some rows, such as a comment, with all the rows that have it."""

    role: str
    column: Column | None
    text: str
    lines: Sequence[Line]
    # Those of its rows that count for anything.
    entries: Sequence[Entry]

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


def _role(context: Context, table: Table, column: Column) -> str | None:
    """The role in which a column's texts are judged, if they are."""
    # A plant has no plots, so a column of places sorts its rows as one of departments does. So do a meter's machines.
    is_place = (column.role == "owner" and not context.land) or (column.role, table.shape) == ("machine", METER)
    role = "department" if is_place else "summary" if (column.leaf, column.role) == ("摘要", "note") else column.role
    if role in SEARCHED and not column.mapped:
        texts = "\n".join(raw for raw in table.texts(column) if isinstance(raw, str))
        if WORDS["alarm" if role == "machine" else "cancelled"].search(texts):
            return role
    if role in vocabulary.GROUPS["sorting"] and not (role == UNKNOWN and table.has_figures(column)):
        return role
    # The mapping may act on the values of any other column too.
    return IGNORE if table.actions(column.name) else None


def _signs_of_a_minus(table: Table, lines: Sequence[Line], entries: Mapping[int, list[Entry]]) -> dict[int, str]:
    """The rows whose amount is positive, and yet is red, or is paid for with a minus sign as others are not."""
    paid = [column for column in table.of_role(IGNORE) if column.says("money_paid") and not column.mapped]
    credits = {line.row for column in paid for line in lines if (line.number(column) or 0) < 0}
    marks = {(row, -1): "金额为负 negative money" for row in credits if len(credits) < len(lines)}
    marks |= dict.fromkeys(table.sheet.red, "红字 red figures")
    marked = ((entry, at, text) for (row, at), text in marks.items() for entry in entries.get(row, ()))
    return {entry.line.row: text for entry, at, text in marked if entry.number > 0 and at in (-1, entry.column.at)}


def _signs_of_movement(table: Table, lines: Sequence[Line]) -> Iterator[tuple[str, dict[int, str]]]:
    """All that tells a receipt from an issue may be a voucher's letters, or which of the other cells are filled."""
    found = ((line.row, WORDS["series"].search(shown(line.label(line.first.get("voucher"))))) for line in lines)
    series = {row: letters[0] for row, letters in found if letters}
    yield "series", series if len({*series.values()}) <= MOST_KINDS else {}
    sides = table.of_role(IGNORE, "voucher", "date", "supplier")
    sides = [column for column in sides if column.says("of_a_movement") and not column.mapped]
    filled = ((line, [own for own in sides if line.raw(own) and line.number(own) != 0]) for line in lines if sides)
    yield "filled", {line.row: " ".join(column.heading for column in columns) for line, columns in filled}


def find(context: Context, reading: Reading) -> Iterator[list[Remark]]:
    """Each column's distinct texts, and then each other source's. A row that has been answered as a whole has none."""
    table, sheet = reading.table, reading.table.sheet
    entries = grouped((own for own in reading.entries if not (own.is_none or own.is_left_out)), lambda of: of.line.row)
    rows = {*entries, *(farm.line.row for farm in reading.farms)} - set(sheet.actions)
    lines = [line for line in table.lines if line.row in rows]
    others = {"section": {line.row: line.section for line in lines if line.section}}
    others["comment"] = {row: text for (row, _at), text in sheet.comments.items()}
    others["colour"] = _signs_of_a_minus(table, lines, entries)
    others["visibility"] = dict.fromkeys(sheet.hidden_rows, "隐藏 hidden")
    others.update(_signs_of_movement(table, lines) if table.has("amount -movement -received") else ())

    def remarks(role: str, column: Column | None) -> list[Remark]:
        texts = grouped(lines, lambda line: folded(line.labels[column.at] if column else others[role].get(line.row)))
        counted = {text: [entry for line in texts[text] for entry in entries.get(line.row, ())] for text in texts}
        return [Remark(role, column, text, texts[text], counted[text]) for text in texts if text.strip("-/")]

    yield from (remarks(role, column) for column in table.columns if (role := _role(context, table, column)))
    yield from (remarks(role, None) for role in others if others[role])
