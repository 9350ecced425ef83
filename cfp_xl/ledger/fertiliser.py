"""A fertiliser's row: its name, its kind, and each nutrient that the standard needs."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache

from cfp_xl.blocks.factors import FERTILISERS
from cfp_xl.ledger import contents, items, numbers, units
from cfp_xl.ledger.contents import NUTRIENTS, Label
from cfp_xl.ledger.entries import Entry
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import unknown
from cfp_xl.ledger.sheet import CACHED, Doubt, Raw, pattern, tidy
from cfp_xl.locale.text import _
from cfp_xl.model.cells import Cell

_GENERAL = {"氮肥": "其他氮肥", "纯氮": "其他氮肥", "磷肥": "其他磷肥", "钾肥": "其他钾肥", "compound": "复合肥"}
_NITROGEN = pattern(r"n(?:itrogen)? fertili[sz]ers?")
# No synthetic fertiliser holds 1% or less of a nutrient, and no organic one holds over a fifth.
_LEAST_SYNTHETIC, _MOST_ORGANIC = 0.01, 0.2
_MISSING = _("The {nutrients} content is missing, and cannot be taken as 0. Give it from the bag or a test report.")
_TOTAL = Doubt.of(
    "content",
    _(
        "This percentage may be all nutrients or organic matter, not N. "
        "Give the N-P2O5-K2O grade, or write it like N 4.6%."
    ),
)
_WHICH = Doubt.of("percent", _("Is this a percentage or a fraction? Write it with a % sign."))
_CONFLICT = Doubt.of("content", _("This row gives two different contents. Which is right?"))


def _name(entry: Entry, kind: str) -> str:
    name = entry.study_name()
    if entry.own_factor(name) or items.listed(name):
        return name
    if general := _GENERAL.get(_NITROGEN.sub("氮肥", items.stem(name).lower())):
        return general
    if kind == "synthetic" and (within := items.fertiliser_within(name)):
        message = _("This is counted as “{name}”.")
        entry.line.warn(entry.places.get("name"), "renamed", message, name=within)
        return within
    return name


def _share(raw: Raw, column: Column | None, kind: str, mark: str) -> float | Doubt:
    """A content that is only a number."""
    read = numbers.quantity(raw, mark)
    if isinstance(read, Doubt):
        return read
    if not 0 <= read.number <= 100 or (read.unit and read.unit.measure != units.SHARE):
        return numbers.NOT_A_QUANTITY
    share = units.rounded(read.number / 100)
    if (
        read.unit
        or read.number > 1
        or read.number == 0
        or (column and column.unit and column.unit.measure == units.SHARE)
    ):
        return _WHICH if kind == "synthetic" and 0 < share <= _LEAST_SYNTHETIC and not read.unit else share
    return read.number if kind == "synthetic" and read.number < 1 else _WHICH


@lru_cache(CACHED)
def _from_notes(notes: str, name: str) -> Label | Doubt:
    """As in 尿素含氮46%；有机肥含氮1.5% under a title."""
    about = re.compile(
        rf"(?:(?<![\u4e00-\u9fff])|其中|表中|所[用施]|[本全][县镇乡园]){re.escape(name)}(?:的|按|为|均)?[ :(]*((?:[总含全氮]|配比|[a-z\d]).*)",
        re.IGNORECASE,
    )
    clauses = (found[1] for clause in re.split("[;。]", notes) if (found := about.search(clause)))
    text = re.split(r"[,、] ?(?!水分|含[水磷钾]|[pk]2o|moisture)", next(clauses, ""), flags=re.IGNORECASE)[0]
    return contents.label(text)


def _noted(entry: Entry, holds: list[str]) -> list[Label]:
    """From the row's note or else the sheet's. There a bare percentage could be of anything, and 25-3-5 a date."""
    note = entry.line.text("note")
    own = contents.label(note)
    if isinstance(own, Label) and own.nutrients and (len(holds) > 1 or not contents.GRADE.search(note)):
        entry.line.warn(entry.places.get("note"), "derived", _("The content is taken from this note."))
        return [Label(own.nutrients)]
    common = _from_notes(entry.line.block.notes, items.stem(entry.name))
    return [Label(common.nutrients)] if isinstance(common, Label) else []


def _is_pure(entry: Entry) -> bool:
    """Whether the amount is of nutrient. Where only a note or the title hints at it, that is queried."""
    content = tidy(entry.content)
    if contents.PURE.search(f"{entry.name} {entry.heading} {'' if re.search('[0-9]', content) else content}"):
        return True
    if "实物" not in entry.heading and "折纯" in f"{entry.line.text('note')} {entry.line.block.notes}":
        message = _(
            "The title or a note speaks of pure nutrient. "
            "Is this the product's mass (实物量) or pure nutrient (折纯量)? Say so in the heading."
        )
        entry.ask("amount", "content", message)
        entry.hold()
    return False


def _stated(entry: Entry, kind: str, holds: list[str]) -> dict[str, float | str]:
    """Each nutrient that the row gives, or what stands for it where it is queried."""
    line, column = entry.line, entry.places.get("content")
    shares: dict[str, float | str] = {}
    for id, own in entry.nutrients.items():
        # A dash under a nutrient that the fertiliser does not hold asks nothing.
        if (raw := line.label(own)) is not None and (id in holds or tidy(raw).strip("-/\\")):
            label = contents.label(raw)
            read = (
                label.nutrients[id]
                if isinstance(label, Label) and id in label.nutrients
                else _share(raw, own, kind, line.block.mark)
            )
            shares[id] = line.ask(own, read) if isinstance(read, Doubt) else read
    raw = entry.content if entry.content is not None else entry.mapped.content
    read_label = contents.label(raw)
    if (
        isinstance(read_label, Label)
        and raw is not None
        and not isinstance(plain := numbers.quantity(raw, line.block.mark), Doubt)
        and plain.unit is None
        and plain.number
    ):
        share = _share(raw, column, kind, line.block.mark)
        read_label = share if isinstance(share, Doubt) else Label({}, share)
    if isinstance(read_label, Doubt):
        return dict.fromkeys(holds, line.ask(column, read_label)) | shares
    others = (entry.name, entry.heading if raw is None else "")
    labels = [read_label, *(one for one in map(contents.label, others) if isinstance(one, Label))]
    if not shares and not any(one.nutrients or one.unnamed for one in labels):
        labels += _noted(entry, holds)
    is_straight = kind == "synthetic" and len(holds) == 1
    for one in labels:
        bare = {holds[0]: one.unnamed} if is_straight and one.unnamed is not None else {}
        for id, share in (one.nutrients or bare).items():
            if shares.setdefault(id, share) != share and isinstance(shares[id], float):
                shares[id] = line.ask(column, _CONFLICT)
    if not shares and read_label.unnamed is not None:
        return dict.fromkeys(holds, line.ask(column, _TOTAL))
    return shares


def _as_applied(entry: Entry, shares: dict[str, float | str]) -> dict[str, float | str]:
    """Where a heading says that the contents are of dry matter, and the amount is not."""
    line, content = entry.line, entry.places.get("content")
    for id, share in shares.items():
        column = entry.nutrients.get(id, content)
        if not (isinstance(share, float) and share and column and contents.is_dry(column.heading)):
            continue
        if contents.is_dry(entry.heading) or contents.is_dry(tidy(line.raw(column))):
            continue
        place = entry.places.get("moisture")
        moisture = _share(line.label(place), place, "organic", line.block.mark)
        read = contents.as_applied({id: share}, None if isinstance(moisture, Doubt) else moisture)
        shares[id] = line.ask(place or column, read) if isinstance(read, Doubt) else read.nutrients[id]
    return shares


def _as_mass(entry: Entry) -> str | None:
    """Make kg N a mass, and give the nutrient."""
    amount = entry.amount
    if isinstance(amount, str) or amount.unit is None or amount.unit.measure not in NUTRIENTS:
        return None
    entry.amount = amount._replace(unit=replace(units.named("kg"), times=amount.unit.whole.base, per=amount.unit.per))
    return amount.unit.measure


def add(entry: Entry, kind: str) -> None:
    job, line = entry.job, entry.line
    label = contents.label(entry.content)
    if (
        kind == "fertiliser"
        and isinstance(label, Label)
        and sum(label.nutrients.values()) > _MOST_ORGANIC
        and "有机" not in entry.name
    ):
        kind = "synthetic"
    name = _name(entry, kind)
    nutrient = _as_mass(entry)
    entry.must_measure("mass")
    cells: dict[str, Cell] = {"name": name, "kind": None if kind == "fertiliser" else kind}
    if entry.is_none:
        entry.add("fertiliser", **cells)
        return
    if kind == "fertiliser":
        job.unknown_items[entry.name] = None
        entry.ask("name", "unknown_item", _("Is this fertiliser synthetic or organic?"))
        cells["kind"] = unknown(entry.category)
    listed = job.factors(FERTILISERS).find(name) or {}
    straight = kind == "organic" or items.STRAIGHT_N.search(items.stem(name))
    held = str(listed.get("holds") or ("N" if straight else "N+P2O5+K2O")).split("+")
    holds = [id for id, nutrient in NUTRIENTS.items() if nutrient in held]
    is_pure = bool(nutrient) or _is_pure(entry)
    shares = _as_applied(entry, _stated(entry, kind, holds))
    column = entry.places.get("content") or next(iter(entry.nutrients.values()), None)
    if is_pure and len(holds) == 1 and nutrient in (None, *holds):
        shares = {holds[0]: 1.0}
    elif is_pure:
        message = _("This is pure nutrient, of a fertiliser that holds several. Give the product's mass and its grade.")
        entry.ask("amount", "content", message)
        entry.hold()
    if kind == "organic" and isinstance(n := shares.get("n"), float) and n > _MOST_ORGANIC and not is_pure:
        shares["n"] = line.ask(entry.nutrients.get("n", column), _TOTAL)
    if kind == "synthetic" and not listed and straight:
        shares = {"p2o5": 0.0, "k2o": 0.0} | shares
    # A trade name such as 缓释尿素 does not have the plain product's content.
    has_default = listed.get("default_n") and items.listed(entry.mapped.name or entry.name)
    given = {*shares, *entry.preset("fertiliser"), *(["n"] if has_default else [])}
    if missing := [id for id in holds if id not in given and id in job.tables["fertiliser"]]:
        nutrients = ", ".join(map(NUTRIENTS.__getitem__, missing))
        place = entry.nutrients.get(missing[0]) or column or entry.places.get("name") or entry.places.get("amount")
        line.ask(place, Doubt.of("content", _MISSING, nutrients=nutrients))
        shares |= dict.fromkeys(missing, unknown(entry.content))
    entry.add("fertiliser", **cells, **shares)
