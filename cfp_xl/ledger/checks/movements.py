"""Use is what was issued, less what came back. Receipts stand for it only where a ledger has nothing else."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from cfp_xl.ledger import mapping
from cfp_xl.ledger.cells import Quantity, folded, items, numbers
from cfp_xl.ledger.cells.headings import IGNORE
from cfp_xl.ledger.checks.verdicts import IN_OR_OUT, NOT_USE, Verdict
from cfp_xl.ledger.common import Context, Entry, Log, identify
from cfp_xl.ledger.mapping import LEAVE_OUT, SUBTRACT, USE
from cfp_xl.ledger.questions import OPEN, REASONS, WARNING

# How far above and below a return its rows are looked for.
_NEAREST = 500
_TAKEN_OFF = REASONS["taken_off"]
# For a plant's product, what is received is what was made.
_OF_INPUTS = {"made": "receipt"}
_OF_OUTPUTS = {"issue": "receipt", "receipt": "issue", "made": "issue", "sent_back": "return"}


def acted_on(context: Context, entry: Entry, action: str | None) -> list[Entry]:
    """As an answer or the mapping says. What is to be subtracted is negative, with the movement `return`."""
    amount, answered = entry.amount, REASONS["answered"]
    if action is None or action in (USE, LEAVE_OUT) or entry.is_left_out:
        return [entry.left_out(answered) if action == LEAVE_OUT and not entry.is_left_out else entry]
    if action == SUBTRACT:
        amount = amount if isinstance(amount, str) else amount._replace(number=-abs(amount.number))
        return [entry._replace(amount=amount, movement="return")]
    if action.startswith(mapping.SPLIT):
        parts = [entry.left_out(answered)]
        for name, size in mapping.split_parts(action.partition(" ")[2]):
            plot, part = context.plots.get(folded(name)), acted_on(context, entry, mapping.AMOUNT + size)[0]
            item, owners = (entry.item, (plot.id,)) if plot else (identify(context, name), entry.owners)
            parts.append(part._replace(item=item, owners=owners, written=None))
        return parts
    given = numbers.quantity(action.partition(" ")[2])
    assert isinstance(given, Quantity)
    stated = Quantity(given.number, given.unit or entry.unit or (entry.written and entry.written.unit))
    if action.startswith(mapping.AMOUNT) and (stated.unit or not stated.number):
        amount = stated
    elif isinstance(amount, Quantity) and action.startswith(mapping.TIMES):
        amount = amount.times(given.number)
    elif isinstance(amount, Quantity) and amount.unit and amount.measure == stated.measure:
        amount = amount.times(1 - stated.base / amount.base) if amount.number else amount
    else:
        return [entry.held()]
    return [entry._replace(amount=amount, reason=answered)]


def _moves(entry: Entry, verdict: Verdict | None) -> set[str]:
    """A column of receipts or of issues beats a row's word for either, such as the 借 of its balance."""
    said = {*verdict.movements} - {*IN_OR_OUT * (entry.movement in IN_OR_OUT)} if verdict else ()
    meanings = _OF_OUTPUTS if entry.item.is_output else _OF_INPUTS
    is_sent = entry.item.kind == "product" and not said and entry.column.says("dispatched")
    return {meanings.get(move, move) for move in (entry.movement or "issue" * is_sent, *said) if move}


def follow(context: Context, entries: Sequence[Entry], verdicts: Mapping[int, Verdict], log: Log) -> Iterator[Entry]:
    """Each of a table's entries as its row's texts leave it."""
    moved = [(entry, _moves(entry, verdicts.get(entry.line.row))) for entry in entries]
    issues = [entry for entry, own in moved if own == {"issue"}]
    issued, has_receipts = {entry.item.study_name for entry in issues}, any("receipt" in own for _entry, own in moved)
    unsorted = {entry.item.study_name for entry, own in moved if not own}
    negatives = {(entry.item.study_name, entry.number) for entry in entries if entry.number < 0}
    # Some systems give every issue a minus sign.
    signs = {entry.number > 0 for entry in issues if entry.number and not entry.item.is_output}
    for entry, own in moved:
        if entry.is_left_out or not (own or entry.line.row in verdicts or entry.item.mapped.action):
            yield entry
            continue
        verdict, entry = verdicts.get(entry.line.row) or Verdict(), entry._replace(movement="")
        entry = entry.with_other_sign() if signs == {False} and own == {"issue"} and entry.number < 0 else entry
        # On a positive row these may mean two things. Beside its own reversal, such a row is plain.
        is_alone = (entry.item.study_name, -entry.number) not in negatives
        unclear = {"refund": has_receipts and issued, "reversed": is_alone, "reversal": is_alone and negatives}
        is_receipt = "return" not in own and own & {"receipt", "sent_back"}
        if move := next((move for move in NOT_USE if move in own), None):
            entry = entry.left_out(REASONS[move])
        elif entry.number > 0 and (move := next((move for move in unclear if move in own and unclear[move]), None)):
            verdict.movements[move].ask(log, "which_return")
            entry = entry.held()
        elif is_receipt and not _receipt_counts(entry, verdict, issued, unsorted, log):
            entry = entry.left_out(REASONS["dispatched" if entry.item.is_output else "received"])
        elif own & {"return", "sent_back", "refund"} or ("reversal" in own and (entry.number < 0 or not negatives)):
            (entry,) = acted_on(context, entry, SUBTRACT)
        changed = [entry.held() if verdict.is_held else entry]
        for action in (*verdict.actions, entry.item.mapped.action):
            changed = [part for old in changed for part in acted_on(context, old, action)]
        yield from changed


def _receipt_counts(entry: Entry, verdict: Verdict, issued: set[str], unsorted: set[str], log: Log) -> bool:
    name, said = entry.item.study_name, verdict.movements if entry.column.role != "received" else {}
    remark = said.get("receipt") or said.get("sent_back")
    role, column = (remark.role, remark.column) if remark else ("received", entry.column)
    is_sorted = role not in ("item", "note")
    if name in issued:
        question = "dispatches" if entry.item.is_output else "receipts_beside_issues"
        return log.answer(question, entry.line, column, item=name, level=OPEN if role == "note" else WARNING) == USE
    if entry.item.is_output:
        return log.answer("only_dispatched", entry.line, entry.column, item=name) != LEAVE_OUT
    if role == "received" or (issued and is_sorted):
        # An item that is not known may be a product, so it is kept, and asked about in the same round.
        return (log.answer("never_issued", entry.line, column, item=name) or (entry.item.kind or USE)) == USE
    if name in unsorted and is_sorted:
        return log.answer("receipts_beside_others", entry.line, column, item=name) != LEAVE_OUT
    return True


def _explained(context: Context, entry: Entry, has_twin: bool, log: Log) -> Entry:
    """A minus sign with no word to explain it. An equal row above, or a negative sum of money, makes it likely."""
    item, line = entry.item, entry.line
    if item.kind in context.scheme.exportable and items.WORDS["exported"].search(f"{item.name} {item.category}"):
        log.say("negative_export", line, entry.places["name"])
        return acted_on(context, entry, SUBTRACT)[0]
    is_likely = has_twin or any((line.number(column) or 0) < 0 for column in line.table.of_role(IGNORE))
    answer = log.answer("likely_returns" if is_likely else "negative", line, entry.column)
    if answer == "only":
        return entry.with_other_sign()
    return acted_on(context, entry, answer or SUBTRACT)[0] if answer or is_likely else entry.held()


def _take_off(entries: list[Entry], rows: Sequence[int], entry: Entry, log: Log) -> Entry:
    """Lessen these rows by a negative entry, and give what becomes of it."""
    left, cell = -entry.number, entry.line.table.sheet.address(entry.line.row, entry.column.at)
    if sum(entries[row].number for row in rows) < left * (1 - 1e-12):
        if not any(isinstance(entries[row].amount, str) for row in rows):
            log.say("return_too_large", entry.line, entry.column)
        return entry.held()
    for row in rows:
        if left > 0 and isinstance(amount := (old := entries[row]).amount, Quantity) and amount.number:
            share, left = min(left / amount.base, 1), round(left - amount.base, 9)
            rest, remark = amount.times(round(1 - share, 15)), f"{old.remark} −{amount.times(share)} ({cell})".strip()
            entries[row] = old._replace(amount=rest, reason=_TAKEN_OFF, is_left_out=not rest.number, remark=remark)
    return entry.left_out(REASONS["return"])


def _kind(entry: Entry) -> object:
    written = entry.written
    return entry.item.study_name, entry.owners, written and written.measure, written and written.per is None


def net(context: Context, found: Sequence[Entry], log: Log) -> list[Entry]:
    """Take each negative amount off its equal above it, or else off the item's nearest rows."""
    entries, alike = list(found), defaultdict[object, list[int]](list)
    negatives = [at for at, entry in enumerate(entries) if entry.number < 0]
    for at, entry in enumerate(entries if negatives else ()):
        if entry.number > 0 and entry.line.table.answer("negative amounts") == "only" and not entry.item.is_output:
            entries[at] = entry.left_out(REASONS["received"])
        elif entry.written and entry.written.number > 0 and entry.number >= 0:
            alike[_kind(entry)].append(at)
    for at in negatives:
        place = bisect_left(rows := alike[_kind(entry := entries[at])], at)
        rows = [*rows[max(place - _NEAREST, 0) : place][::-1], *rows[place : place + _NEAREST]]
        rows = [row for row in rows if entries[row].item.specification == entry.item.specification] or rows
        rows.sort(key=lambda row: entries[row].line.place != entry.line.place)
        twins = [row for row in rows if row < at and entries[row].number == -entry.number][:1]
        entries[at] = entry = entry if entry.movement else _explained(context, entry, bool(twins), log)
        if entry.number >= 0 or (not twins and entry.item.kind in context.scheme.exportable):
            continue
        # The reversal of a row that is not counted is not counted either.
        uncounted = (entries[row].with_other_sign().written for row in rows if entries[row].is_left_out)
        if not twins and entry.written == entry.amount and entry.amount in uncounted:
            entries[at] = entry.left_out(REASONS["return"])
        else:
            entries[at] = _take_off(entries, twins or [row for row in rows if not entries[row].is_left_out], entry, log)
    return entries
