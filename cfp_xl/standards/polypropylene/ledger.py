"""How a ledger's entries become rows of a polypropylene study."""

from __future__ import annotations

from cfp_xl.blocks.factors import FREIGHT
from cfp_xl.functions.steam import STEAM_ENTHALPY
from cfp_xl.ledger import questions, vocabulary
from cfp_xl.ledger.cells import Column, folded, items, numbers, pattern, tidy, units
from cfp_xl.ledger.common import NO_VALUE, unknown
from cfp_xl.ledger.common.context import LedgerScheme
from cfp_xl.ledger.questions import OPEN, QUERY
from cfp_xl.ledger.rows.draft import Draft
from cfp_xl.locale.text import Text
from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Level
from cfp_xl.standards.ledger_parts.packaging import add_packaging
from cfp_xl.standards.polypropylene.factors import CARBON

_ATMOSPHERE_MPA = 0.101325
_PRESSURE = pattern(r"(?<![\d.~-])(\d+(?:\.\d+)?) ?(mpa|kpa|bar)[ (]?([ga](?![a-z]))?")
_IN_MPA = {"mpa": 1.0, "kpa": 0.001, "bar": 0.1}
_TEMPERATURE = pattern(r"(?<![\d.~-])(\d+(?:\.\d+)?) ?(?:°c?|摄氏度|度|deg ?c|c\b)")
_ENTHALPY = pattern(r"(?<![\d.,])(\d+(?:\.\d+)?) ?kj/kg")
_DISTANCE = pattern(r"\d ?(?:km|公里|千米)")
_KILOMETRES = pattern(r" ?(?:km|公里|千米)")
_ACTUAL_CUBES = pattern(r"万?(?:方|立方)")
_ASKED = questions.beside(__file__)


def _add(draft: Draft) -> None:
    kind = draft.item.kind
    if _DISTANCE.search(draft.line.text("note")):
        draft.say(_ASKED["distance"], "note")
    if (column := draft.line.first.get("distance")) and draft.line.label(column) is not None:
        if (answer := draft.log.answer(_ASKED["freight"], draft.line.table, column)) is None:
            # It will be needed if they are freight, and one round of answers should do.
            _carrier(draft, column, OPEN)
        else:
            _add_freight(draft, column)
        if answer == "transport":
            return
    if kind == "flared" and isinstance(draft.entry.amount, str):
        # It holds the query's place, and cannot be completed into an output by filling in the amount.
        draft.add("materials", name=draft.item.name, role=unknown(draft.item.name), note=str(_ASKED["flared"].wording))
    elif kind == "flared":
        draft.leave_out(_ASKED["flared"], Text.of("排火炬，已含在式 4 中 | Flared, and so in eq 4"))
    elif kind == "steam":
        _steam(draft)
    elif kind in ("electricity", "water", "gas", "fuel"):
        _utility(draft, kind)
    elif kind == "packaging":
        add_packaging(draft, "materials", role=kind)
    elif kind in items.ROLES or not draft.entry.is_none:
        _material(draft, kind if kind in items.ROLES else draft.ask_kind())


def _carrier(draft: Draft, distance: Column, level: Level) -> Cell:
    """A ledger's 公路 is not enough, since each size of truck has its own factor."""
    line, mode, modes = draft.line, draft.line.first.get("method"), draft.context.study.factors.tables[FREIGHT]
    carrier = as_text(draft.item.mapped.cells.get("carrier")) or line.text("method")
    if known := modes.find(carrier) or draft.context.own_factor(carrier):
        return known["name"]
    words, choices = folded(line.label(mode)), [row["name"] for row in modes.rows]
    values = {"text": words, "choices": choices, "level": level, **draft.item.fields}
    draft.log.say(_ASKED["which_mode"], line, mode or distance, **values)
    return unknown(words)


def _add_freight(draft: Draft, column: Column) -> None:
    draft.must_measure("mass")
    line, text = draft.line, _KILOMETRES.sub("", tidy(draft.line.label(column)))
    is_in_km = text != tidy(line.label(column)) or _KILOMETRES.search(column.heading)
    km = numbers.bare(text, line.table.mark) if is_in_km else None
    distance = draft.log.ask(_ASKED["kilometres"], line, column) if km is None else km
    draft.add("transport", cargo=draft.name, carrier=_carrier(draft, column, QUERY), km=distance)


def _kind_of(name: str, category: str) -> str | None:
    kind = items.kind_of(name, category)
    if kind not in (None, "chemical", "product"):
        return kind
    if side := next(iter(vocabulary.found_in("side_streams", name)), None):
        # What comes back into the plant may be its own, and is no output.
        return None if items.WORDS["inputs"].search(category) else side
    if items.WORDS["resin"].search(name):
        return "product"
    listed = items.listed(name)
    if kind == "product":
        # Under 产出, another hydrocarbon is a co-product. A grade's name could be anything.
        return "coproduct" if listed else kind if category != "产出" else None
    return (
        "feedstock"
        if listed and listed[0] != "丙烷" and not items.WORDS["exported"].search(f"{name} {category}")
        else None
    )


def _note(draft: Draft) -> str:
    """With the ledger's own name, where the study's has lost some of it."""
    is_cut = "(" in draft.item.name and "(" not in tidy(draft.name)
    return "; ".join(filter(None, (draft.item.name * is_cut, draft.line.note)))


def _material(draft: Draft, role: str) -> None:
    carbon, stem = draft.context.study.factors.tables[CARBON], items.stem(tidy(draft.name))
    draft.must_measure("mass")
    # 丙烯（外购） still has its stem's carbon, and so has a plain copolymer or a grade.
    is_grade = draft.places["name"] and draft.places["name"].leaf.endswith("牌号")
    is_resin = role == "product" and (is_grade or items.WORDS["plain_resin"].fullmatch(stem))
    known = None if carbon.find(draft.name) else carbon.find("聚丙烯" if is_resin else stem)
    # Product rows of one name are one grade.
    name = " ".join(filter(None, (draft.name, draft.line.text("variety") if role == "product" else "")))
    known = known or (carbon.find(draft.name) if name != draft.name else None)
    draft.add(
        "materials", name=name or NO_VALUE, role=role, carbon=known["value"] if known else None, note=_note(draft)
    )


def _utility(draft: Draft, kind: str) -> None:
    line, id, cells = draft.line, "unit" if draft.places.get("unit") else "amount", dict[str, Cell]()
    measures = {"electricity": ("electricity",), "water": ("mass", "gas", "volume")}
    draft.must_measure(*measures.get(kind, ("mass", "gas", "volume", "heat")))
    unit = draft.entry.unit
    unit = unit if unit and unit.name in ("m³", "万m³") and unit.name not in draft.item.mapped.units else None
    spelled = (line.text("unit"), tidy(line.raw(draft.entry.column)).lstrip("0123456789., "))
    is_normal = draft.entry.is_none or pattern("标[况准]|normal|standard").search(draft.words)
    if unit and kind == "water":
        draft.say(_ASKED["water_by_volume"], id)
    elif unit and not is_normal and any(map(_ACTUAL_CUBES.fullmatch, spelled)):
        draft.say(_ASKED["normal_or_actual"], id, unit=unit.name, normal=unit.name.replace("m", "Nm"))
        cells["unit"] = unknown(line.raw(draft.places[id]))
    elif unit and not is_normal:
        draft.say(_ASKED["taken_as_normal"], id)
    draft.add("fuels" if kind == "fuel" else "utilities", name=draft.name, kind=kind, note=_note(draft), **cells)


def _state(draft: Draft) -> str:
    """All that the row says of the steam's pressure and temperature. An answer stands alone."""
    item, line = draft.item, draft.line
    words = [item.name, item.category, item.specification, draft.words]
    for role, unit in (("pressure", "MPa"), ("temperature", "°C"), ("enthalpy", "kJ/kg")):
        if (column := line.first.get(role)) and (raw := line.label(column)) is not None:
            stated = pattern(r"[mk]pa(?: ?\(?[ga]\b)?|bar[ga]?").search(column.heading)
            number = numbers.bare(raw, line.table.mark)
            words.append(tidy(raw) if number is None else f"{number:g} {stated[0] if stated else unit}")
            words += pattern("表压|绝压|gauge|abs|饱和").findall(column.heading)
    answer = tidy(item.mapped.content)
    return answer if _PRESSURE.search(answer) else "; ".join((*words, answer))


def _steam(draft: Draft) -> None:
    item = draft.item
    draft.must_measure("mass", "heat")
    is_named_out = items.WORDS["exported"].search(f"{item.name} {item.category}")
    is_out = draft.entry.number < 0 or is_named_out or items.kind_by_category(item.category) in ("product", "coproduct")
    if items.WORDS["own_steam"].search(item.name) and not (is_out or draft.entry.is_none or item.mapped.action):
        draft.say(_ASKED["own_steam"])
        draft.hold()
    per_mass = pattern(r"/ ?(?:t|kg|吨|千克)$").search(tidy(draft.context.own_factor(draft.name).get("unit")))
    written = (draft.entry.written and draft.entry.written.unit) or units.unit(draft.line.text("unit"))
    is_needed = not (written and written.measure == "heat") and not (
        per_mass or draft.entry.is_none or "enthalpy" in draft.preset("steam")
    )
    pressure = _PRESSURE.search(words := _state(draft))
    grade = f"{pressure[1]} {pressure[2]}" if pressure else None
    enthalpy = _enthalpy(draft, words) if is_needed else None
    draft.add("steam", name=draft.name, grade=grade, direction="out" if is_out else "in", enthalpy=enthalpy)


def _enthalpy(draft: Draft, words: str) -> Cell:
    if stated := _ENTHALPY.search(words):
        return float(stated[1])
    pressures, temperatures = _PRESSURE.findall(words), {*map(float, _TEMPERATURE.findall(words))}
    sizes = {float(number) * _IN_MPA[unit.lower()] for number, unit, _base in pressures}
    bases = {base.lower() for _number, _unit, base in pressures if base}
    bases |= {base for base, sign in (("g", "表压|gauge"), ("a", "绝压|绝对|\\babs")) if pattern(sign).search(words)}
    saturated = pattern(r"饱和|\bsat").search(words)
    if len(sizes) != 1:
        question = "no_pressure"
    elif len(temperatures) != 1 and not saturated:
        question = "no_temperature"
    elif len(bases) != 1:
        question = "gauge_or_absolute"
    else:
        try:
            absolute = sizes.pop() + _ATMOSPHERE_MPA * (bases == {"g"})
            return round(float(STEAM_ENTHALPY(absolute, *(() if saturated else temperatures))), 2)
        except ValueError:
            question = "not_steam"
    draft.say(_ASKED[question], "temperature" if draft.places.get("temperature") else "note")
    return unknown(draft.line.note)


SCHEME = LedgerScheme(
    _add,
    (*items.ROLES, *items.ENERGIES, "steam", "water", "gas", "flared", "packaging"),
    kind_of=_kind_of,
    exportable=("steam",),
    roles=("distance",),
)
