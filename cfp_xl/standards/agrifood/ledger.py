"""How a ledger's plots and entries become rows of an agri-food study."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import contents, items, numbers, units
from cfp_xl.ledger.cells.numbers import Measured
from cfp_xl.ledger.cells.text import Doubt, pattern, tidy
from cfp_xl.ledger.context import Land, LedgerScheme
from cfp_xl.ledger.entries import amounts
from cfp_xl.ledger.entries.farms import Farm
from cfp_xl.ledger.notices import of_sheet, option, unknown
from cfp_xl.ledger.rows import field
from cfp_xl.ledger.rows.draft import Draft, Record
from cfp_xl.ledger.rows.fertiliser import ask_content, stated_content
from cfp_xl.ledger.rows.land import LandReader
from cfp_xl.ledger.rows.packaging import add_packaging
from cfp_xl.locale.text import _
from cfp_xl.model.cells import Cell
from cfp_xl.standards.agrifood.factors import CROPS, USUAL
from cfp_xl.study.study import Study

_USES = {
    "irrigation": "灌溉 | Irrigation",
    "machinery": "农机 | Machinery",
    "processing": "加工 | Processing",
    "packaging": "包装 | Packaging",
}
_KINDS = ("synthetic", "organic", "pesticide", "material", "packaging", *items.ENERGIES, "raw", "ingredient", "product")
_STAGES = ("processing", "packaging")
_ASSUMED_USE = _(
    "No use is given, so this counts under machinery. Irrigation gives the same total. "
    "Say so if it is processing or packaging."
)


class Plots(LandReader):
    ROLES = ("straw_returned", "delivered")

    @cached_property
    def _crop(self) -> str | None:
        """The one crop that the harvest's headings name."""
        words = " ".join(column.heading for column in self.table.roles.get("harvest", ()))
        words, usual = pattern(r"稻谷|[早中晚]稻|paddy").sub("水稻", words), self.context.study.factors.tables[USUAL]
        named = {
            str(row["name"])
            for row in usual.rows
            if any(pattern(rf"\b{name}\b" if name.isascii() else name).search(words) for name in usual.spellings(row))
        }
        return named.pop() if len(named) == 1 and "crop" not in self.defaults else None

    def details(self, farm: Farm, cells: dict[str, Cell]) -> Iterator[Record]:
        line, tables = farm.line, self.context.study.factors.tables
        crop, season = line.text("crop") or self._crop or "", line.text("season")
        # Rice has several systems, which differ in their methane, and the season may say which.
        rice = next(
            (id for text in (crop, season) if (id := vocabulary.classify("choices", text)) and id.endswith("_rice")),
            None,
        )
        is_rice = "稻" in crop + season or "rice" in f"{crop} {season}".lower()
        cells["crop"] = crop = "水稻" if rice and is_rice and not tables[USUAL].find(crop) else crop
        cells["system"] = self.choice(line, "system", self.first.get("system")) or (rice if is_rice else None)
        usual = tables[USUAL].find(crop) or {}
        if cells["system"] is None and "system" not in self.defaults and usual.get("en") not in (None, "rice"):
            cells["system"] = (
                "upland" if tables[CROPS].find(str(usual["name"])) else "perennial" if usual["en"] == "tea" else None
            )
        if crop and "crop" not in self.first and crop == self._crop:
            message = _("The crop is taken from the headings as “{crop}”.")
            self.log.warn_once(self.table, self.first.get("harvest"), "derived", message, crop=crop)
        cells |= {id: self.share(line, self.first[id]) for id in self.ROLES if id in self.first}
        return iter(())


def _active(draft: Draft) -> Cell:
    item, column, raw = draft.item, draft.places.get("content"), stated_content(draft)
    if contents.PURE.search(f"{item.name} {draft.entry.column.heading}"):
        draft.must_measure("mass")
        return 1.0
    plain = numbers.quantity(raw, draft.line.table.mark)
    if (
        column
        and column.unit
        and column.unit.measure == units.SHARE
        and not isinstance(plain, Doubt)
        and not plain.unit
    ):
        raw = f"{plain.number}%"
    found = contents.strength(raw) or (None if "%" in tidy(raw) else contents.strength(item.mapped.name or item.name))
    if found is None and "active" in draft.preset("pesticides"):
        return None
    if found is None:
        message = _(
            "What is the active content? Write it like 10% or 100 g/L, with a row for each ingredient of a mixture."
        )
    elif draft.measure not in (None, found[1]):
        message = _(
            "One of the content and the amount is by mass and the other by volume, and there is no density. "
            "Give both by mass, or both by volume (g/L)."
        )
    else:
        return found[0]
    return ask_content(draft, Doubt.of("content", message))


def _add_energy(draft: Draft) -> None:
    field.check_energy(draft)
    item, line, table = draft.item, draft.line, draft.line.table
    topic = f"use of {item.name} {line.text('use')}"
    uses = [
        str(use)
        for use in (table.answer(topic), item.mapped.cells.get("use"), item.mapped.cells.get("stage"))
        if use in _USES
    ][:1]
    uses = uses or [*vocabulary.found_in("uses", f"{item.name} {item.category} {draft.words}")]
    uses = uses or [
        use for use in vocabulary.found_in("uses", " ".join(table.titles[:1])) if use in _STAGES and draft.owner is None
    ]
    is_of_a_stage = bool(set(uses) & set(_STAGES))
    if not is_of_a_stage and (uses or draft.owner is not None or len(draft.context.plots) == 1):
        field.own(draft)
        if not uses and item.kind == "electricity":
            draft.log.warn_once(table, draft.entry.column, "use", _ASSUMED_USE)
        draft.add("field_energy", energy=draft.name, use=uses[0] if uses else "machinery")
        return
    if len(uses) != 1:
        options = [option(label, of_sheet(table, "answers", topic), use) for use, label in _USES.items()]
        doubt = Doubt.of("use", _("Was this for irrigation, machinery, processing or packaging?"))
        draft.log.ask_once(line, draft.places.get("use") or draft.places["name"], doubt, topic, *options)
        # An answer of irrigation or machinery will need the plot.
        if draft.owner is None and len(draft.context.plots) > 1:
            field.own(draft)
    if isinstance(draft.entry.amount, Measured) and draft.entry.amount.per:
        draft.log.ask(
            line, draft.entry.column, Doubt.of("unit", _("Give the total for processing and packaging, not a rate."))
        )
        draft.hold()
    draft.add(
        "machines",
        energy=draft.name,
        stage=uses[0] if len(uses) == 1 else unknown(line.text("use")),
        machine=line.text("machine"),
    )


def _kind_of(name: str, category: str) -> str | None:
    """To a mill, raw material is bought harvest, and an auxiliary is an ingredient."""
    kind = items.kind_of(name, category)
    if kind in (None, "feedstock") and items.WORDS["harvest"].fullmatch(items.stem(name)):
        return "raw"
    if kind in ("feedstock", "auxiliary"):
        named = items.kind_by_name(name)
        return named if named in _KINDS else "ingredient" if kind == "auxiliary" else None
    return kind


def _add_sku(draft: Draft) -> None:
    """One row for each SKU, with all that was made of it."""
    draft.must_measure("mass")
    line, item, amount = draft.line, draft.item, draft.entry.amount
    size = line.text("pack") or item.specification
    id, kg = line.text("sku") or f"{item.name} {size}".strip(), amount if isinstance(amount, str) else amount.base
    if (cells := draft.remembered.get(("sku", id))) is not None:
        known = cells["kg"]
        cells["kg"] = units.rounded(known + kg) if isinstance(known, float) and isinstance(kg, float) else unknown(id)
        return
    pack = next(
        filter(None, (re.search(units.PACKS, text) for text in (size, line.text("unit"), draft.entry.column.heading))),
        None,
    )
    each = amounts.unpacked(line, Measured(1.0, units.named(pack[0] if pack else "袋")), item)
    is_sized = isinstance(each, Measured) and each.unit and each.unit.measure == "mass"
    unit_kg = units.rounded(each.base) if is_sized and isinstance(each, Measured) else None
    draft.add("skus", id=id, name=item.name, kg=kg, unit_kg=unit_kg, unit_name=pack[0] if pack and is_sized else None)
    draft.remembered["sku", id] = draft.records[-1].cells


def _add(draft: Draft) -> None:
    kind = draft.item.kind
    if kind in items.ENERGIES:
        _add_energy(draft)
    elif kind == "pesticide":
        field.own(draft)
        draft.must_measure("mass", "volume")
        draft.add("pesticides", name=draft.name, active=None if draft.entry.is_none else _active(draft))
    elif kind == "packaging":
        add_packaging(draft, "packaging")
    elif kind in ("raw", "ingredient"):
        draft.must_measure(*(("mass",) if kind == "raw" else ("mass", "volume")))
        supplier = draft.line.text("supplier") or draft.line.text("owner")
        draft.add(
            "purchases", name=draft.name, role=kind, supplier=supplier, **({"sku": None} if kind == "raw" else {})
        )
    elif kind == "product":
        _add_sku(draft)
    elif kind == "material":
        field.own(draft)
        draft.add("materials", name=draft.name)
    else:
        field.add_fertiliser(draft)


def _highest_yield(study: Study) -> float:
    return max(float(row["most_yield"] or 0) for row in study.factors.tables[USUAL].rows)


SCHEME = LedgerScheme(_add, _KINDS, Land("plots", "plot", Plots, _highest_yield), _kind_of)
