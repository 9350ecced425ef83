"""What a ledger holds of each item and what became of it, and what each question would change."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from cfp_xl.ledger.cells import units
from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries.entry import Entry
from cfp_xl.ledger.notices import QUERY, Notice
from cfp_xl.locale.text import Lang, Text, _

_FIRST_UNITS = {"mass": "kg", "volume": "L", "electricity": "kWh", "heat": "MJ"}
_MOST_NAMED = 2
_CHANGE = _("{new} {unit} of {item}, not {old}")
_WAITS = _("Until it is answered, the study has no result.")


@dataclass
class Account:
    """`in_ledger` is `imported` + `queried` + all that is `left_out`. `unread` counts the unreadable amounts."""

    item: str
    unit: str
    in_ledger: float = 0
    imported: float = 0
    queried: float = 0
    unread: int = 0
    left_out: dict[Text, float] = field(default_factory=dict)

    def as_json(self, lang: Lang | None) -> dict[str, object]:
        figures = {id: units.rounded(float(getattr(self, id))) for id in ("in_ledger", "imported", "queried")}
        reasons = [{"amount": units.rounded(size), "reason": why.say(lang)} for why, size in self.left_out.items()]
        return {"item": self.item, "unit": self.unit, **figures, "left_out": reasons, "unread": self.unread}


def _sized(context: Context, entry: Entry, amount: Measured | str | None) -> tuple[float, str]:
    """In the first unit of its measure. A rate is on its plots' area, where that is known."""
    if not isinstance(amount, Measured) or (unit := amount.unit) is None:
        return 0.0, ""
    name = _FIRST_UNITS.get(unit.measure) or (
        f"kg {unit.measure.upper()}" if unit.name[-1] in "N5O" else unit.name.lstrip("万")
    )
    if unit.per is None:
        return amount.base, name
    hectares = sum(context.hectares(id) or 0 for id in entry.owners or [plot.id for plot in context.plots.values()])
    return (amount.base * hectares, name) if hectares else (amount.base, f"{name}/hm²")


def accounts(context: Context, entries: Iterable[Entry]) -> list[Account]:
    found, unread = dict[tuple[str, str], Account](), defaultdict[str, int](int)
    for entry in entries:
        written, unit = _sized(context, entry, entry.written)
        counted, counted_unit = (
            (written, unit) if entry.amount is entry.written else _sized(context, entry, entry.amount)
        )
        name, is_held = entry.item.study_name, isinstance(entry.amount, str) and not entry.is_left_out
        unread[name] += is_held and entry.written is None
        # An answer may give an amount in another measure than the one written.
        written, unit = (written, unit) if counted_unit in ("", unit) else (0, counted_unit)
        if not (written or counted):
            continue
        account = found.get((name, unit)) or found.setdefault((name, unit), Account(name, unit))
        counted = 0 if entry.is_left_out else abs(counted)
        written = abs(written) if entry.number < 0 else written
        account.in_ledger, account.imported = account.in_ledger + written, account.imported + counted
        if is_held:
            account.queried += written
        elif entry.reason and written != counted:
            account.left_out[entry.reason] = account.left_out.get(entry.reason, 0) + written - counted
    for name, count in unread.items():
        if count:
            own = next((account for account in found.values() if account.item == name), None)
            (own or found.setdefault((name, ""), Account(name, ""))).unread = count
    return list(found.values())


class Consequences:
    def __init__(self, context: Context, entries: Sequence[Entry], totals: Sequence[Account]) -> None:
        self._context, self._totals = context, {(account.item, account.unit): account.imported for account in totals}
        self._by_row = defaultdict[tuple[object, int], list[Entry]](list)
        for entry in entries:
            self._by_row[entry.line.table.sheet, entry.line.row].append(entry)

    def _concerned(self, notice: Notice) -> list[Entry]:
        assert notice.table is not None
        entries = [
            entry
            for row in notice.rows or notice.table.rows
            for entry in self._by_row.get((notice.table.sheet, row), ())
        ]
        own = [entry for entry in entries if notice.column in (entry.column, entry.places["name"])]
        return own if own and (notice.rows or notice.at) else entries

    def _listed(self, changes: Iterable[tuple[Entry, Measured | str | None, float]]) -> Text | None:
        sums = defaultdict[tuple[str, str], float](float)
        for entry, amount, factor in changes:
            size, unit = _sized(self._context, entry, amount)
            sums[entry.item.study_name, unit] += size * factor
        texts = [
            Text.of(
                _CHANGE,
                item=key[0],
                unit=key[1],
                old=_figure(old := self._totals.get(key, 0)),
                new=_figure(old + change),
            )
            for key, change in sums.items()
            if change
        ]
        more = "…" * (len(texts) > _MOST_NAMED)
        joined = (
            "；".join(text.zh for text in texts[:_MOST_NAMED]),
            "; ".join(text.en for text in texts[:_MOST_NAMED]),
        )
        return Text(*(text + more for text in joined)) if texts else None

    def of(self, notice: Notice) -> Text | None:
        if isinstance(effect := notice.effect, Text):
            return effect
        entries = self._concerned(notice) if notice.table else []
        counted = [entry for entry in entries if entry.number]
        if effect and (
            listed := self._listed((entry, entry.amount, effect.get(entry.line.row, 1) - 1) for entry in counted)
        ):
            return _("Multiplying by it gives {listed}.", listed=listed)
        sizes = [(entry, entry.written) for entry in entries if entry.written and not entry.number]
        returns = [(entry, size, -1) for entry, size in sizes if size.number < 0 and entry.is_left_out]
        waiting = [
            (entry, size, 1) for entry, size in sizes if size.unit and size.unit.measure != units.PACK and not returns
        ]
        if (notice.level is QUERY or not counted) and (listed := self._listed(waiting)):
            return _("Counting this as it stands gives {listed}.", listed=listed)
        is_of_rows = notice.level is not QUERY or not (notice.rows or notice.of_cell)
        if is_of_rows and (listed := self._listed([*returns, *((entry, entry.amount, -1) for entry in counted)])):
            return _("Leaving these rows out gives {listed}.", listed=listed)
        return _WAITS if notice.level is QUERY else _("Until it is answered, the result is provisional.")


def _figure(number: float) -> str:
    return f"{round(number, 6):,.10g}"
