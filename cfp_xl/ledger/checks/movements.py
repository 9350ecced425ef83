"""Use is what was issued, less what came back. Receipts stand for it only where a ledger has nothing else."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from cfp_xl.ledger import mapping
from cfp_xl.ledger.cells import items, numbers
from cfp_xl.ledger.cells.numbers import Measured, Quantity
from cfp_xl.ledger.cells.text import Doubt, folded, pattern, tidy
from cfp_xl.ledger.checks.remarks import NOT_USE, Verdict, ask_value
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries.amounts import NEGATIVE
from cfp_xl.ledger.entries.entry import Entry, identify
from cfp_xl.ledger.entries.stage import Reading
from cfp_xl.ledger.mapping import LEAVE_OUT, SUBTRACT, USE
from cfp_xl.ledger.notices import ACTIONS, OPEN, QUERY, WARNING, Log, of_sheet, option
from cfp_xl.ledger.tables.headings import IGNORE
from cfp_xl.locale.text import Text, _

ANSWERED = Text.of("按答复或映射文件 | By an answer or the mapping")
_RECEIVED = Text.of("入库，不是用量 | Received, not used")
_DISPATCHED = Text.of("发出，不是产量 | Dispatched, not made")
_RETURN, _TAKEN_OFF = (
    Text.of("退回或冲销的行 | Rows of returns or reversals"),
    Text.of("已退回或冲销 | Returned or reversed"),
)
# How far above and below a return its rows are looked for.
_NEAREST = 500
_PART = pattern(r"(.*?)[ :]*(\d[\d.,]* ?[^\d\s]+)")
_WHICH_RETURN = _("Are the rows that say “{text}” to be subtracted from others, left out themselves, or used?")
_NEVER_ISSUED = _("“{item}” was received and never issued, so it is not counted. Is what was received its use?")
_BESIDE_OTHERS = _(
    "Both the receipts of “{item}” and its other rows are counted, which may be twice. Do the receipts count?"
)


def _subtracted(entry: Entry) -> Entry:
    amount = entry.amount
    return entry._replace(
        amount=amount if isinstance(amount, str) else amount._replace(number=-abs(amount.number)), movement="return"
    )


def acted_on(context: Context, entry: Entry, action: str) -> list[Entry]:
    """As an answer or the mapping says."""
    amount, detail = entry.amount, action.partition(" ")[2]
    if action in (USE, SUBTRACT, LEAVE_OUT):
        return [
            entry.left_out(ANSWERED) if action == LEAVE_OUT else _subtracted(entry) if action == SUBTRACT else entry
        ]
    if action.startswith(mapping.SPLIT):
        parts, written = [], entry.written
        for name, size in split_parts(detail):
            plot, changed = context.plots.get(folded(name)), acted_on(context, entry, mapping.AMOUNT + size)[0]
            item = entry.item if plot else identify(context, name)
            parts.append(changed._replace(item=item, owners=(plot.id,) if plot else entry.owners, written=None))
        return [entry._replace(written=written).left_out(ANSWERED), *parts]
    given = numbers.quantity(detail)
    assert isinstance(given, Quantity)
    unit = amount.unit if isinstance(amount, Measured) else entry.written and entry.written.unit
    stated = Measured(given.number, given.unit or unit)
    if action.startswith(mapping.AMOUNT) and (stated.unit or not stated.number):
        amount = stated
    elif isinstance(amount, Measured) and action.startswith(mapping.TIMES):
        amount = amount.times(given.number)
    elif isinstance(amount, Measured) and unit and stated.unit and unit.measure == stated.unit.measure:
        amount = amount.times(1 - stated.base / amount.base) if amount.number else amount
    else:
        return [entry.held()]
    return [entry._replace(amount=amount, reason=ANSWERED)]


def split_parts(text: str) -> list[tuple[str, str]]:
    """东坡 60kg; 后山 40kg, as names and amounts. It is empty if any part cannot be read."""
    parts = [_PART.fullmatch(part.strip()) for part in tidy(text).split(";") if part.strip()]
    found = [(part[1], part[2]) for part in parts if part and part[1] and mapping.size_of(part[2])]
    return found if len(found) == len(parts) else []


def _moves(entry: Entry, verdict: Verdict | None) -> set[str]:
    """For a plant's product, what is received is what was made."""
    moves = {entry.movement, *(verdict.movements if verdict else ())} - {""}
    if entry.item.kind in items.OUTPUTS:
        return {{"issue": "receipt", "receipt": "issue", "made": "issue"}.get(move, move) for move in moves}
    return {"receipt" if move == "made" else move for move in moves}


def follow(context: Context, reading: Reading, verdicts: Mapping[int, Verdict], log: Log) -> Iterator[Entry]:
    """Each entry as its row's texts leave it. What is to be subtracted is negative, with the movement `return`."""
    table, entries = reading.table, reading.entries
    moves = [
        _moves(entry, verdicts.get(entry.line.row)) if entry.movement or entry.line.row in verdicts else set()
        for entry in entries
    ]
    issues = [entry for entry, own in zip(entries, moves, strict=True) if own == {"issue"}]
    issued, has_receipts = {entry.item.study_name for entry in issues}, any("receipt" in own for own in moves)
    unsorted = {entry.item.study_name for entry, own in zip(entries, moves, strict=True) if not own}
    negatives = {(entry.item.study_name, entry.number) for entry in entries if entry.number < 0}
    # Some systems give every issue a minus sign.
    signs = {entry.number > 0 for entry in issues if entry.number and entry.item.kind not in items.OUTPUTS}

    def unclear(entry: Entry) -> list[str]:
        """The movements that may mean two things on a positive row. Beside its own reversal, such a row is plain."""
        is_alone = (entry.item.study_name, -entry.number) not in negatives
        doubts = {"refund": has_receipts and issued, "reversed": is_alone, "reversal": is_alone and negatives}
        return [move for move, holds in doubts.items() if holds]

    for entry, own in zip(entries, moves, strict=True):
        verdict = verdicts.get(entry.line.row)
        if entry.is_left_out or not (own or verdict or entry.item.mapped.action):
            yield entry
            continue
        verdict, entry = verdict or Verdict(), entry._replace(movement="")
        if signs == {False} and own == {"issue"} and entry.number < 0 and isinstance(entry.amount, Measured):
            entry = entry._replace(amount=entry.amount.times(-1), written=entry.amount.times(-1))
        if reason := next((NOT_USE[move] for move in NOT_USE if move in own), None):
            entry = entry.left_out(reason)
        elif entry.number > 0 and (move := next((move for move in unclear(entry) if move in own), None)):
            source = verdict.movements[move]
            text = folded(entry.line.label(source.column) if source.column else entry.line.section)
            lines = [
                line
                for line in table.lines
                if folded(line.label(source.column) if source.column else line.section) == text
            ]
            ask_value(log, QUERY, source, text, lines, Doubt.of("void", _WHICH_RETURN, text=text))
            entry = entry.held()
        elif (
            "return" not in own
            and own & {"receipt", "sent_back"}
            and (why := _receipt(entry, verdict, issued, unsorted, log))
        ):
            entry = entry.left_out(why)
        elif own & {"return", "sent_back", "refund"} or ("reversal" in own and (entry.number < 0 or not negatives)):
            entry = _subtracted(entry)
        changed = [entry.held() if verdict.is_held else entry]
        for action in filter(None, (*verdict.actions, entry.item.mapped.action) if not entry.is_left_out else ()):
            changed = [
                part for old in changed for part in ([old] if old.is_left_out else acted_on(context, old, action))
            ]
        yield from changed


def _receipt(entry: Entry, verdict: Verdict, issued: set[str], unsorted: set[str], log: Log) -> Text | None:
    """Why a receipt is left out, if it is."""
    line, name, source = entry.line, entry.item.study_name, verdict.movements.get("receipt")
    role, topic = source.role if source else "received", f"receipts of {name}"
    reason = _DISPATCHED if entry.item.kind in items.OUTPUTS else _RECEIVED
    if answer := line.table.answer(topic):
        return None if answer == USE else reason
    options = [option(ACTIONS[action], of_sheet(line.table, "answers", topic), action) for action in (USE, LEAVE_OUT)]
    column = source.column if source else entry.column
    if name in issued:
        message = _("“{item}” is counted as it was issued, so its receipts are not counted again.")
        doubt = Doubt.of("left_out", message, item=name) if reason is _RECEIVED else Doubt("left_out", reason)
        log.ask_once(line, column, doubt, topic, *options, level=OPEN if role == "note" else WARNING)
        return reason
    if role == "received" or (issued and role not in ("item", "note")):
        log.ask_once(line, column, Doubt.of("receipts", _NEVER_ISSUED, item=name), topic, *options, level=OPEN)
        return reason
    if name in unsorted and role not in ("item", "note"):
        log.ask_once(line, column, Doubt.of("twice", _BESIDE_OTHERS, item=name), topic, *options, level=OPEN)
    return None


def _explained(context: Context, entry: Entry, has_twin: bool, log: Log) -> Entry:
    """A minus sign with no word to explain it. An equal row above, or a negative sum of money, makes it likely."""
    line, table = entry.line, entry.line.table
    if entry.item.kind in context.scheme.exportable and items.WORDS["exported"].search(
        f"{entry.item.name} {entry.item.category}"
    ):
        log.warn(
            line,
            entry.places["name"],
            "direction",
            _("This is both negative and named an export. It is subtracted once."),
        )
        return _subtracted(entry)
    answer = table.answer("negative amounts")
    if answer == "only" and isinstance(entry.amount, Measured):
        return entry._replace(amount=entry.amount.times(-1), written=entry.amount.times(-1))
    if answer in (SUBTRACT, LEAVE_OUT):
        return acted_on(context, entry, answer)[0]
    money = (numbers.plain(line.raw(column), table.mark) or 0 for column in table.roles.get(IGNORE, ()))
    is_likely = has_twin or any(number < 0 for number in money)
    answers = {
        SUBTRACT: ACTIONS[SUBTRACT],
        LEAVE_OUT: ACTIONS[LEAVE_OUT],
        "only": _("The negative rows are the use: count only them"),
    }
    options = [option(label, of_sheet(table, "answers", "negative amounts"), value) for value, label in answers.items()]
    doubt = (
        Doubt.of("negative", _("Negative rows are subtracted, as returns or corrections. Is that right?"))
        if is_likely
        else NEGATIVE
    )
    log.ask_once(line, entry.column, doubt, "negative", *options, level=OPEN if is_likely else QUERY).of_cell = True
    return _subtracted(entry) if is_likely else entry.held()


def net(context: Context, found: Sequence[Entry], log: Log) -> list[Entry]:
    """Take each negative amount off its equal above it, or else off the item's nearest rows."""
    entries = list(found)
    negatives = [at for at, entry in enumerate(entries) if entry.number < 0]
    alike = defaultdict[object, list[int]](list)

    def key(entry: Entry) -> object:
        unit = entry.written and entry.written.unit
        return entry.item.study_name, entry.owners, unit and unit.measure, unit and unit.per is None

    for at, entry in enumerate(entries if negatives else ()):
        if entry.number > 0 and entry.line.table.answer("negative amounts") == "only":
            entries[at] = entry.left_out(_RECEIVED)
        elif entry.written and entry.written.number > 0 and entry.number >= 0:
            alike[key(entry)].append(at)
    for at in negatives:
        entry, rows = entries[at], alike[key(entries[at])]
        place = bisect_left(rows, at)
        rows = [*rows[max(place - _NEAREST, 0) : place][::-1], *rows[place : place + _NEAREST]]
        rows = [row for row in rows if entries[row].item.specification == entry.item.specification] or rows
        twin = next((row for row in rows if row < at and entries[row].number == -entry.number), None)
        entries[at] = entry = entry if entry.movement else _explained(context, entry, twin is not None, log)
        if entry.number >= 0 or (twin is None and entry.item.kind in context.scheme.exportable):
            continue
        if (
            twin is None
            and any(
                entries[row].is_left_out and (entries[row].written or entry.amount) == entry.amount.times(-1)
                for row in rows
                if isinstance(entry.amount, Measured)
            )
            and entry.written == entry.amount
        ):
            entries[at] = entry.left_out(_RETURN)
            continue
        left, rows = (
            -entry.number,
            [row for row in ([] if twin is None else [twin]) or rows if not entries[row].is_left_out],
        )
        if sum(entries[row].number for row in rows) < left * (1 - 1e-12):
            if not any(isinstance(entries[row].amount, str) for row in rows):
                message = _("This takes off more than the item's rows on that plot hold. What should it be?")
                log.ask(entry.line, entry.column, Doubt.of("negative", message))
            entries[at] = entry.held()
            continue
        for row in rows:
            if left > 0 and isinstance(amount := entries[row].amount, Measured) and amount.number:
                taken, left = min(left, amount.base), round(left - amount.base, 9)
                cell = entry.line.table.sheet.address(entry.line.row, entry.column.at)
                remark = f"{entries[row].remark} −{amount.times(taken / amount.base)} ({cell})".strip()
                rest = amount.times(round(1 - taken / amount.base, 15))
                entries[row] = entries[row]._replace(
                    amount=rest, reason=_TAKEN_OFF, is_left_out=not rest.number, remark=remark
                )
        entries[at] = entry.left_out(_RETURN)
    return entries
