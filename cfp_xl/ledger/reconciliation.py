"""What a ledger holds of each item and what became of it, and what each question would change."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice

from cfp_xl.ledger.cells import Quantity, units
from cfp_xl.ledger.common import Context, Entry, Notice
from cfp_xl.ledger.questions import OPEN, QUERY, REASONS
from cfp_xl.locale.text import Lang, Text, _

_FIRST_UNITS = {"mass": "kg", "volume": "L", "electricity": "kWh", "heat": "MJ"}
_MOST_NAMED = 2
_MEANWHILE = {QUERY: _("Until it is answered, the study has no result.")}
_MEANWHILE[OPEN] = _("Until it is answered, the result is provisional.")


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

    @property
    def figures(self) -> tuple[float, ...]:
        return self.in_ledger, self.imported, self.queried, sum(self.left_out.values())

    def as_json(self, lang: Lang | None) -> dict[str, object]:
        figures = {id: units.rounded(float(getattr(self, id))) for id in ("in_ledger", "imported", "queried")}
        reasons = [{"amount": units.rounded(size), "reason": why.say(lang)} for why, size in self.left_out.items()]
        return {"item": self.item, "unit": self.unit, **figures, "left_out": reasons, "unread": self.unread}


def _sized(context: Context, entry: Entry, amount: object) -> tuple[float, str]:
    """In the first unit of its measure. A rate is on its plots' area, where that is known."""
    if not isinstance(amount, Quantity) or (unit := amount.unit) is None:
        return 0.0, ""
    own = f"kg {unit.measure.upper()}" if unit.name[-1] in "N5O" else unit.name.lstrip("万")
    name = _FIRST_UNITS.get(unit.measure, own)
    if unit.per is None:
        return amount.base, name
    hectares = context.hectares(*entry.owners) if entry.owners else context.all_hectares
    return (amount.base * hectares, name) if hectares else (amount.base, f"{name}/hm²")


def accounts(context: Context, entries: Iterable[Entry]) -> list[Account]:
    found, unread = dict[tuple[str, str], Account](), defaultdict[str, int](int)
    for entry in entries:
        written, unit = sized = _sized(context, entry, entry.written)
        counted, counted_unit = sized if entry.amount is entry.written else _sized(context, entry, entry.amount)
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
    for name in filter(unread.get, unread):
        own = next((account for account in found.values() if account.item == name), None)
        (own or found.setdefault((name, ""), Account(name, ""))).unread = unread[name]
    return list(found.values())


def _listed(context: Context, totals: Sequence[Account], changes: Iterable[tuple[Entry, object, float]]) -> Text | None:
    """The first few items' totals, once so many times each of these amounts is added."""
    sums, texts = defaultdict[tuple[str, str], float](float), list[Text]()
    for entry, amount, factor in changes:
        size, unit = _sized(context, entry, amount)
        sums[entry.item.study_name, unit] += size * factor
    for item, unit in islice(filter(sums.get, sums), _MOST_NAMED + 1):
        old = sum(account.imported for account in totals if (account.item, account.unit) == (item, unit))
        figures = {id: f"{round(size, 6):,.10g}" for id, size in (("old", old), ("new", old + sums[item, unit]))}
        texts.append(_("{new} {unit} of {item}, not {old}", item=item, unit=unit, **figures))
    named, more = texts[:_MOST_NAMED], "…" * (len(texts) > _MOST_NAMED)
    return Text("；".join(own.zh for own in named) + more, "; ".join(own.en for own in named) + more) if texts else None


def consequence(context: Context, totals: Sequence[Account], notice: Notice, entries: Sequence[Entry]) -> Text | None:
    """What an answer would change. `entries` are those of the notice's rows."""
    own = [entry for entry in entries if notice.column in (entry.column, entry.places["name"])]
    entries, factors = own if own and (notice.rows or notice.at) else entries, notice.factors or {}
    counted = [entry for entry in entries if entry.number]
    if listed := _listed(context, totals, ((own, own.amount, factors.get(own.line.row, 1) - 1) for own in counted)):
        return _("Multiplying by it gives {listed}.", listed=listed)
    sizes = [(entry, entry.written) for entry in entries if entry.written and not entry.number]
    returns = [(entry, size, -1) for entry, size in sizes if size.number < 0 and entry.reason == REASONS["return"]]
    sizes = [(entry, size) for entry, size in sizes if not entry.is_left_out] or sizes
    waiting = [(entry, size, 1) for entry, size in sizes if size.measure != units.PACK and not returns]
    # Where or when an amount was used does not change it.
    waiting = [] if notice.code in ("owner", "use", "date") else waiting
    if (notice.level is QUERY or not counted) and (listed := _listed(context, totals, waiting)):
        return _("Counting this as it stands gives {listed}.", listed=listed)
    if (notice.level is QUERY and notice.rows) or notice.code == "use":
        return _MEANWHILE.get(notice.level)
    if listed := _listed(context, totals, [*returns, *((entry, entry.amount, -1) for entry in counted)]):
        return _("Leaving these rows out gives {listed}.", listed=listed)
    return _MEANWHILE.get(notice.level)
