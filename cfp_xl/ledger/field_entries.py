"""An entry as a row of a farm's or an orchard's study."""

from __future__ import annotations

from cfp_xl.ledger import contents, fertiliser, items, numbers, units
from cfp_xl.ledger.entries import Entry
from cfp_xl.ledger.job import MARK, NO_VALUE, unknown
from cfp_xl.ledger.sheet import Doubt, pattern
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell

_USES = {
    "irrigation": pattern(r"灌|抽水|水泵|浇|排水|irrigat|pump"),
    "packaging": pattern(r"包装|packag|packing"),
    "processing": pattern(r"加工|[制炒]茶|[初精]制|烘干|杀青|碾米|车间|茶厂|process|drying|milling"),
    "machinery": pattern(
        r"农机|机械|耕|修剪|[采收]割|采摘|除草|喷|打药|播种|拖拉机|田间|machine|tractor|till|prun|harvest|spray|mow"
    ),
}
_DOMESTIC = r"(?<!不含)(?<!扣除)(?:生活|家用|民用|住宅|宿舍|办公)|(?<!excluding )\b(?:household|domestic|office)\b"
_ASSUMED_USE = _(
    "No use is given, so this counts under machinery. Irrigation gives the same total. "
    "Say so if it is processing or packaging."
)


def add(entry: Entry) -> None:
    kind, tables = entry.kind, entry.job.tables
    if kind in items.FERTILISERS:
        _owned(entry)
        fertiliser.add(entry, kind)
    elif kind in items.ENERGIES:
        _energy(entry, kind)
    elif kind == "ignore" or (kind in ("pesticide", "material", "packaging") and "materials" not in tables):
        entry.leave_out()
    elif kind == "pesticide":
        _owned(entry)
        entry.must_measure("mass", "volume")
        name = entry.study_name()
        entry.add("pesticides", name=name, active=None if entry.is_none else _active(entry))
    elif kind == "packaging":
        entry.add("packaging", name=entry.study_name())
    elif kind == "material":
        _owned(entry)
        entry.add("materials", name=_material(entry))
    elif not entry.is_none:
        _owned(entry)
        stands = entry.ask_kind() if entry.name else MARK
        entry.add("fertiliser", name=entry.name or NO_VALUE, kind=stands)


def _owned(entry: Entry) -> None:
    job, line = entry.job, entry.line
    if entry.owner is not None:
        return
    if len(job.ids) == 1 and "owner" not in line.first:
        (entry.owner,) = job.ids.values()
        message = _("The ledger names no plot or orchard, so it all goes to “{id}”.")
        job.warn_once(line.block, None, "one_owner", Text.of(message, id=entry.owner))
        return
    job.needs_map |= "owner" not in line.first
    entry.ask(job.link, "owner", _("Which plot or orchard was this used on?"))
    entry.owner = NO_VALUE


def _material(entry: Entry) -> str:
    """黑地膜 takes an own factor for 地膜."""
    name = entry.study_name()
    within = next(filter(None, (entry.own_factor(name[at:]) for at in range(min(len(name) - 1, 20)))), name)
    if within != name:
        entry.line.warn(entry.places.get("name"), "renamed", _("This is counted as “{name}”."), name=within)
    return within


def _active(entry: Entry) -> Cell:
    if contents.PURE.search(f"{entry.name} {entry.heading}"):
        entry.must_measure("mass")
        return 1.0
    column, raw = entry.places.get("content"), entry.content or entry.mapped.content
    plain = numbers.quantity(raw, entry.line.block.mark)
    if (
        column
        and column.unit
        and column.unit.measure == units.SHARE
        and not isinstance(plain, Doubt)
        and not plain.unit
    ):
        raw = f"{plain.number}%"
    found = contents.strength(raw) or (None if "%" in str(raw) else contents.strength(entry.name))
    if found is None and "active" in entry.preset("pesticides"):
        return None
    if found is None:
        message = _(
            "What is the active content? Write it like 10% or 100 g/L, with a row for each ingredient of a mixture."
        )
    elif entry.measure not in (None, found[1]):
        message = _(
            "One of the content and the amount is by mass and the other by volume, and there is no density. "
            "Give both by mass, or both by volume (g/L)."
        )
    else:
        return found[0]
    entry.ask("content" if column else "name", "content", message)
    return unknown(entry.content)


def _energy(entry: Entry, kind: str) -> None:
    name = entry.study_name()
    if kind == "electricity" and not (entry.own_factor(name) or items.listed(name)):
        name = items.MAINS
    name = name if kind == "electricity" or entry.own_factor(name) else items.fuel_within(name)
    entry.must_measure(*(("electricity",) if kind == "electricity" else ("mass", "volume", "gas", "heat")))
    if not entry.is_none and (column := entry.line.saying(_DOMESTIC)):
        message = _("Household and office use is outside the boundary. How much was for production?")
        entry.line.ask(column, Doubt.of("use", message))
        entry.hold()
    words = f"{entry.name} {entry.category} {entry.words}"
    if "energy" in entry.job.tables:
        _owned(entry)
        entry.add("energy", energy=name, operation=entry.line.text("use"))
        return
    uses = [use for use, pattern in _USES.items() if pattern.search(words)]
    stages = [use for use in uses if use in ("processing", "packaging")]
    if stages or (not uses and entry.owner is None and len(entry.job.ids) != 1):
        message = _("Was this for irrigation, machinery, processing or packaging?")
        place = "use" if entry.places.get("use") else "name"
        stage = stages[0] if len(uses) == 1 else entry.ask(place, "use", message)
        if not isinstance(entry.amount, str) and entry.amount.unit and entry.amount.unit.per:
            entry.ask(
                "amount",
                "unit",
                _("Give the total for processing and packaging, not a rate."),
            )
            entry.hold()
        entry.add("machines", energy=name, stage=stage)
        return
    _owned(entry)
    if not uses and kind == "electricity":
        entry.job.warn_once(entry.line.block, entry.places.get("amount"), "use", _ASSUMED_USE)
    entry.add("field_energy", energy=name, use=uses[0] if uses else "machinery")
