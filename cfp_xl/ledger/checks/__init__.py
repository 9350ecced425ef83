"""Every check, in the order in which each can rely on those before it."""

from collections.abc import Sequence

from cfp_xl.ledger.checks import columns, double_counting, item_names, movements, outliers, totals
from cfp_xl.ledger.checks.verdicts import NOT_USE, judge
from cfp_xl.ledger.common import Context, Log, Notice, Reading
from cfp_xl.ledger.mapping import LEAVE_OUT, MONTHS

_OF_A_COLUMN = ("left_out", "unknown_column", "twice", "duplicate", "unit")


def _checked(context: Context, reading: Reading, earlier: Sequence[Notice], log: Log) -> Reading:
    table, verdicts = reading.table, judge(context, reading, log)
    entries = [totals.across(entry, log) for entry in reading.entries] if table.shape == MONTHS else reading.entries
    entries = list(movements.follow(context, entries, verdicts, log))
    for column, action in columns.said_of_all(context, reading, log):
        actions = (action if column in (None, entry.column) else None for entry in entries)
        entries = [movements.acted_on(context, *pair)[0] for pair in zip(entries, actions, strict=True)]
    entries, kinds = double_counting.within(table, entries, log), {entry.item.kind for entry in entries}
    entries = outliers.check(context, table, [item_names.check(context, entry, kinds, log) for entry in entries], log)
    outliers.missing_months(table, () if context.land else entries, log)
    said = (notice for notice in earlier if notice.table is table and not notice.is_below_headings)
    columns.unread(context, reading, {notice.at for notice in said if notice.code in _OF_A_COLUMN}, log)
    for step in (columns.unread_rows, totals.down, totals.parts):
        step(table, log)
    for against in (totals.stocks, totals.money, totals.unmarked):
        against(table, entries, log)
    dropped = {row for row, own in verdicts.items() if LEAVE_OUT in own.actions or own.movements.keys() & {*NOT_USE}}
    return Reading(table, entries, [farm for farm in reading.farms if farm.line.row not in dropped])


def check(context: Context, readings: list[Reading], earlier: list[Notice]) -> tuple[list[Reading], list[Notice]]:
    """`earlier` are the notices of the stages before."""
    log = Log()
    checked = double_counting.between(context, [_checked(context, reading, earlier, log) for reading in readings], log)
    columns.costs_without_amounts(context, checked, log)
    # A return may stand on another sheet than its issue.
    netted = iter(movements.net(context, [entry for reading in checked for entry in reading.entries], log))
    return [reading._replace(entries=[next(netted) for _entry in reading.entries]) for reading in checked], log.notices
