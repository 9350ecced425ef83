"""An entry as a row of a plant's study."""

from __future__ import annotations

from cfp_xl.functions.steam import STEAM_ENTHALPY
from cfp_xl.ledger import items, numbers
from cfp_xl.ledger.entries import Entry
from cfp_xl.ledger.job import MARK, NO_VALUE, Measured, unknown
from cfp_xl.ledger.sheet import Doubt, pattern, tidy
from cfp_xl.locale.text import _
from cfp_xl.model import keys
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.standards.polypropylene.factors import CARBON

EXPORTED = pattern(r"外[送供售输]|输出|送出|转供|上网|\bexport|\bsold\b|\bout\b")
# In free text, where 外供 may be said to be left out already.
_SENT_OUT = r"(?<!不含)(?<!扣除)(?<!已扣)(?:外[送供售输]|送出|转供|^输出$)|(?<!excluding )(?<!net of )\b(?:export(?:s|ed)?|sold)\b|^out$"
GRADES = ("合格品", "正品", "优等品", "优级品", "一等品")
_ATMOSPHERE_MPA = 0.101325
_PRESSURE = pattern(r"(?<![\d.~-])(\d+(?:\.\d+)?) ?(mpa|kpa|bar)[ (]?([ga](?![a-z]))?")
_IN_MPA = {"mpa": 1.0, "kpa": 0.001, "bar": 0.1}
_TEMPERATURE = pattern(r"(?<![\d.~-])(\d+(?:\.\d+)?) ?(?:°c?|摄氏度|度|deg ?c|c\b)")
_ENTHALPY = pattern(r"(?<![\d.,])(\d+(?:\.\d+)?) ?kj/kg")
_PRODUCT = pattern(
    r"^(?!.*(?:废|副|等外|次品|落地|过渡|袋|膜|剂|包装|off|waste|scrap|bag|film)).*(?:聚丙烯|polypropylene|\bpp\b)"
)
# A copolymer with ethylene has the same carbon. A filled compound does not.
_PLAIN_RESIN = pattern(
    r"(?:(?:抗冲|无规)?[均共]聚|prime |homo-? ?(?:polymer )?)?(?:聚丙烯|polypropylene|pp) ?(?:产品|product)?"
)
_SIDE = {
    "waste": pattern(r"废|waste|scrap"),
    "coproduct": pattern(
        r"副[牌产]|等外|次品|不合格|协议品|落地料|过渡料|wide-?spec|尾气|不凝气|[返回]收?[气丙]|off-?(?:spec|grade|gas)|tail gas|by-?product"
    ),
}
_INPUTS = pattern(r"投入|进料|入方|消耗|input")
_OWN_STEAM = pattern(r"[副自]产|[产发]汽|并网|\(产出?\)|generat|produc")
_DISTANCE = pattern(r"\d ?(?:km|公里|千米)")
_ACTUAL_CUBES = pattern(r"万?(?:方|立方)")
_FLARED = _(
    "What is burnt on site is no output, so it is not imported: eq 4 counts as emitted all carbon that comes in and "
    "leaves in no output."
)


def add(entry: Entry) -> None:
    kind = _kind(entry)
    if _DISTANCE.search(tidy(entry.note)):
        message = _("The note gives a distance, which is not imported. Add a row on Transport.")
        entry.line.warn(entry.places.get("note"), "transport", message)
    is_used = kind in ("steam", "electricity", "water", "gas", "fuel", "feedstock") and not entry.is_none
    if is_used and not is_export(entry.name, entry.category) and (column := entry.line.saying(_SENT_OUT)):
        message = _(
            "This speaks of an export. Is the row a use or an export? "
            "Say so in an export's name, and give each its own row."
        )
        entry.line.ask(column, Doubt.of("direction", message))
        entry.hold()
    if kind == "ignore":
        entry.leave_out()
    elif kind == "flared":
        entry.line.warn(entry.places.get("name"), "left_out", _FLARED)
        if isinstance(entry.amount, str):
            # It holds the query's place, and cannot be completed into an output by filling in the amount.
            entry.add("materials", name=entry.name, role=unknown(entry.name), note=str(_FLARED))
    elif kind == "steam":
        _steam(entry)
    elif kind in ("electricity", "water", "gas", "fuel"):
        _utility(entry, kind)
    elif kind in items.ROLES or not entry.is_none:
        _material(entry, kind if kind in items.ROLES else entry.ask_kind() if entry.name else MARK)


def is_product(name: str) -> bool:
    return bool(_PRODUCT.search(name)) and "合成" not in name


def _kind(entry: Entry) -> str | None:
    kind, name = entry.kind, entry.mapped.name or entry.name
    if entry.mapped.kind or kind not in (None, "chemical", "product"):
        return kind
    if side := next((role for role, words in _SIDE.items() if words.search(name)), None):
        # What comes back into the plant may be its own, and is no output.
        return None if _INPUTS.search(entry.category) else side
    if is_product(name) or (kind and name in GRADES):
        return "product"
    if kind == "product":
        # Under 产出, another hydrocarbon is a co-product. A grade's name could be anything.
        return "coproduct" if items.listed(name) else kind if entry.category != "产出" else None
    listed = items.listed(name)
    return "feedstock" if listed and listed[0] != "丙烷" and not EXPORTED.search(f"{name} {entry.category}") else None


def _qualified(entry: Entry, name: str) -> str:
    """The note, with the ledger's own name where the study's has lost some of it."""
    return "; ".join(filter(None, (entry.name if "(" in entry.name and "(" not in tidy(name) else "", entry.note)))


def _material(entry: Entry, role: str) -> None:
    name, carbon = entry.study_name(), entry.job.factors(CARBON)
    entry.must_measure("mass")
    # A name that an own factor keeps whole, such as 丙烯（外购）, still has its stem's carbon.
    known = None if carbon.find(name) else carbon.find(items.stem(tidy(name)))
    if role == "product" and not carbon.find(name) and _PLAIN_RESIN.fullmatch(items.stem(tidy(name))):
        known = carbon.find("聚丙烯")
    entry.add(
        "materials",
        name=name or NO_VALUE,
        role=role,
        carbon=known["value"] if known else None,
        note=_qualified(entry, name),
    )


def _utility(entry: Entry, kind: str) -> None:
    name, line, place = entry.study_name(), entry.line, entry.places.get("unit") or entry.places.get("amount")
    if kind == "electricity" and not (entry.own_factor(name) or items.listed(name)):
        name = items.MAINS
    if is_export(entry.name, entry.category) and not entry.is_none:
        message = _(
            "This leaves the plant, and is no use. Take it off the use that it belongs to, and delete this row."
        )
        entry.ask("name", "direction", message)
        entry.hold()
    measures = {"electricity": ("electricity",), "water": ("mass", "gas", "volume")}
    entry.must_measure(*measures.get(kind, ("mass", "gas", "volume", "heat")))
    cells: dict[str, Cell] = {
        "name": items.fuel_within(name) if kind == "fuel" and not entry.own_factor(name) else name
    }
    cubic = isinstance(entry.amount, Measured) and entry.amount.unit and entry.amount.unit.name in ("m³", "万m³")
    if cubic and kind == "water":
        line.warn(place, "density", _("Water is taken at 1 t in a m³."))
    elif cubic and not entry.is_none and not pattern("标[况准]|normal|standard").search(entry.words):
        spelled = (tidy(line.label(entry.places.get("unit"))), tidy(line.raw(place)).lstrip("0123456789., "))
        if any(map(_ACTUAL_CUBES.fullmatch, spelled)):
            message = _("Are these normal cubic metres (Nm³), or actual ones?")
            cells["unit"] = line.ask(place, Doubt.of("unit", message))
        else:
            line.warn(place, "density", _("A gas's m³ is taken as Nm³."))
    entry.add(
        "fuels" if kind == "fuel" else "utilities", kind=kind, note=_qualified(entry, str(cells["name"])), **cells
    )


def _steam(entry: Entry) -> None:
    entry.must_measure("mass", "heat")
    if _OWN_STEAM.search(entry.name) and not is_export(entry.name, entry.category) and not entry.is_none:
        message = _(
            "Is this steam of the plant's own sent out, or used in it? Name it an export, or else delete the row."
        )
        entry.ask("name", "direction", message)
        entry.hold()
    name, words = entry.study_name(), f"{entry.name} {entry.category} {tidy(entry.content)} {entry.words}"
    for role, unit in (("pressure", "MPa"), ("temperature", "°C"), ("enthalpy", "kJ/kg")):
        if (column := entry.line.first.get(role)) and (raw := entry.line.label(column)) is not None:
            stated = pattern(r"[mk]pa(?: ?\(?[ga]\b)?|bar[ga]?").search(column.heading)
            bare = (
                isinstance(read := numbers.quantity(raw, entry.line.block.mark), numbers.Quantity) and read.unit is None
            )
            words += (
                f"; {read.number:g} {stated[0] if stated else unit}"
                if bare and not isinstance(read, Doubt)
                else f"; {tidy(raw)}"
            )
            words += (
                " "
                + pattern(r"\(.*").sub("", column.heading)
                + " "
                + " ".join(pattern("表压|绝压|gauge|abs").findall(column.heading))
            )
    own = entry.job.own_factors.get(keys.NAME(tidy(name)), {})
    per_mass = pattern(r"/ ?(?:t|kg|吨|千克)$").search(tidy(as_text(own.get("unit"))))
    needed = entry.measure != "heat" and not per_mass and not entry.is_none
    pressure = _PRESSURE.search(words)
    entry.add(
        "steam",
        name=name,
        grade=f"{pressure[1]} {pressure[2]}" if pressure else None,
        direction="out" if is_export(entry.name, entry.category) else "in",
        enthalpy=_enthalpy(entry, words) if needed and "enthalpy" not in entry.preset("steam") else None,
    )


def is_export(name: str, category: str) -> bool:
    return bool(EXPORTED.search(f"{name} {category}")) or items.kind_by_category(category) in ("product", "coproduct")


def signed(entry: Entry) -> None:
    """A ledger often books exported steam as a negative use. The study subtracts it once, by its direction."""
    if not (isinstance(entry.amount, Measured) and entry.amount.number < 0):
        return
    if entry.kind == "steam" and is_export(entry.name, entry.category):
        message = _("This is both negative and named an export. It is subtracted once.")
        entry.line.warn(entry.places.get("name"), "direction", message)
        entry.amount = entry.amount._replace(number=-entry.amount.number)


def _enthalpy(entry: Entry, words: str) -> Cell:
    if stated := _ENTHALPY.search(words):
        return float(stated[1])
    pressures, temperatures = _PRESSURE.findall(words), {*map(float, _TEMPERATURE.findall(words))}
    sizes = {float(number) * _IN_MPA[unit.lower()] for number, unit, _unused in pressures}
    bases = {base.lower() for _unused, _unused, base in pressures if base}
    bases |= {base for base, sign in (("g", "表压|gauge"), ("a", "绝压|绝对|\\babs")) if pattern(sign).search(words)}
    saturated = pattern(r"饱和|\bsat").search(words)
    if len(sizes) != 1:
        message = _("What is the steam's pressure? Without it there is no enthalpy.")
    elif len(temperatures) != 1 and not saturated:
        message = _("What is the steam's temperature, or is it saturated? Without that there is no enthalpy.")
    elif len(bases) != 1:
        message = _("Is the pressure gauge or absolute?")
    else:
        try:
            absolute = sizes.pop() + _ATMOSPHERE_MPA * (bases == {"g"})
            return round(float(STEAM_ENTHALPY(absolute, *(() if saturated else temperatures))), 2)
        except ValueError:
            message = _("This is not steam at that pressure and temperature. Check both.")
    first = entry.line.first
    entry.line.ask(
        first.get("temperature") or first.get("note") or entry.places.get("name"), Doubt.of("steam", message)
    )
    return unknown(entry.note)
