"""How a ledger's plots and entries become rows of an agri-food study."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache, partial

from cfp_xl.ledger import questions, vocabulary
from cfp_xl.ledger.cells import Quantity, contents, folded, items, numbers, pattern, tidy, units
from cfp_xl.ledger.checks.item_names import proposals
from cfp_xl.ledger.common import Context, Farm, Table, amounts, unknown
from cfp_xl.ledger.common.context import LedgerScheme
from cfp_xl.ledger.questions import OPEN, WARNING
from cfp_xl.ledger.rows.draft import Draft, Record
from cfp_xl.model.cells import Cell
from cfp_xl.standards.agrifood.factors import CROPS, USUAL
from cfp_xl.standards.ledger_parts import field, labels
from cfp_xl.standards.ledger_parts.fertiliser import ask_content, stated_content
from cfp_xl.standards.ledger_parts.land import LandReader
from cfp_xl.standards.ledger_parts.packaging import add_packaging
from cfp_xl.study.study import Study

_ASKED = questions.beside(__file__)
_USES = vocabulary.texts("uses")
_KINDS = ("synthetic", "organic", "pesticide", "material", "packaging", *items.ENERGIES, "raw", "ingredient", "product")
_STAGES, _OF_ENGINES = ("processing", "packaging"), ("柴油", "汽油")
_NAMING_A_SKU = ("content", "pack", "variety", "category", "use", "note", "unknown")
_TIME_OF_DAY = pattern("[尖峰平谷]段?|(?:off-?)?peak|valley|shoulder")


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
            self.log.say(_ASKED["crop_from_headings"], self.table, self.first.get("harvest"), crop=crop)
        cells |= {id: self.share(line, self.first[id]) for id in self.ROLES if id in self.first}
        return iter(())


def _active(draft: Draft) -> Cell:
    item, column, raw = draft.item, draft.places.get("content"), stated_content(draft)
    if contents.PURE.search(f"{item.name} {draft.entry.column.heading}"):
        draft.must_measure("mass")
        return 1.0
    number = numbers.bare(raw, draft.line.table.mark)
    raw = f"{number}%" if number is not None and column and column.unit and column.unit.measure == units.SHARE else raw
    found = labels.strength(raw) or (None if "%" in tidy(raw) else labels.strength(item.mapped.name or item.name))
    if found is None and "active" in draft.preset("pesticides"):
        return None
    if found and draft.measure in (None, found[1]):
        return found[0]
    return ask_content(draft, _ASKED["no_density" if found else "no_strength"])


def _is_trade_name(draft: Draft) -> bool:
    """A pesticide's name that has no factor, and none of the words that ingredients' names are made of."""
    item = draft.item
    is_told = item.mapped.name or item.mapped.action or draft.entry.is_none or draft.context.own_factor(draft.name)
    return not (is_told or items.listed(draft.name) or items.WORDS["of_ingredients"].search(items.stem(draft.name)))


@lru_cache(1)
def _uses_of_table(table: Table) -> tuple[list[str], list[str]]:
    """The stages that its title names, and irrigation where its title and a heading like 浇水日期 name only that."""
    titled = vocabulary.found_in("uses", " ".join(table.titles[:1]))
    headed = vocabulary.found_in("uses", " ".join(column.heading for column in table.of_role("date", "use")))
    return [use for use in titled if use in _STAGES], ["irrigation"] if {*titled, *headed} == {"irrigation"} else []


def _uses(draft: Draft) -> list[str]:
    """By the mapping, or else the row's words, or else its table's."""
    item, (stages, irrigation) = draft.item, _uses_of_table(draft.line.table)
    mapped = [str(use) for use in (item.mapped.cells.get("use"), item.mapped.cells.get("stage")) if use in _USES]
    words = f"{item.name} {item.category} {draft.line.text('category')} {draft.words}"
    return mapped[:1] or vocabulary.found_in("uses", words) or (stages if draft.owner is None else []) or irrigation


@lru_cache(1)
def _stage_matters(context: Context) -> bool:
    """Field energy is shared over the whole harvest, so it differs from processing unless all of that went in."""
    kg, study = 0.0, context.study
    for row in context.rows("plots"):
        harvest, share, unit = row.get("harvest"), row.get("delivered", 1.0), units.unit(tidy(row.get("harvest_unit")))
        if unit and isinstance(harvest, float) and isinstance(share, float):
            kg += harvest * unit.base * share * (context.hectares(row.get("id")) if unit.per else 1)
    raw_kg = study.value(study.standard.study.input_of("raw_kg"))
    return not (isinstance(raw_kg, float) and math.isclose(raw_kg, kg, rel_tol=0.001))


@lru_cache(1)
def _buys_harvest(context: Context) -> bool:
    return any(row.get("role") == "raw" for row in context.rows("purchases"))


def _settled_use(draft: Draft, uses: Sequence[str]) -> str:
    """Where the ledger names none, or several. A works that buys all its harvest has no field, and a plot no works."""
    context, line, column = draft.context, draft.line, draft.places.get("use") or draft.places["name"]
    # An answer holds only for the rows that say the same.
    heading = _TIME_OF_DAY.sub("", draft.entry.column.heading)
    said = (draft.item.name, heading, *map(line.text, ("use", "department", "machine")), *uses)
    ask = partial(draft.log.answer, words=" ".join(filter(None, said)))
    if not uses and (draft.owner is not None or len(context.plots) == 1):
        if draft.name in _OF_ENGINES:
            return "machinery"
        level = OPEN if draft.owner is None and _stage_matters(context) else WARNING
        return ask(_ASKED["assumed_use"], line, column, level=level) or "machinery"
    if not uses and not context.plots and _buys_harvest(context):
        return ask(_ASKED["assumed_processing"], line, column) or "processing"
    answer = ask(_ASKED["which_use"], line, column)
    # An answer of irrigation or machinery will need the plot.
    if not answer and len(context.plots) > 1:
        field.own(draft)
    return answer or unknown(line.text("use"))


def _add_energy(draft: Draft) -> None:
    field.check_energy(draft)
    line, uses = draft.line, _uses(draft)
    if not uses or (len(uses) > 1 and set(uses) & set(_STAGES)):
        uses = [_settled_use(draft, uses)]
    if all(use in _USES and use not in _STAGES for use in uses):
        field.own(draft)
        draft.add("field_energy", energy=draft.name, use=uses[0])
        return
    if draft.entry.unit and draft.entry.unit.per:
        draft.log.say(_ASKED["rate_of_a_stage"], line, draft.entry.column)
        draft.hold()
    draft.add("machines", energy=draft.name, stage=uses[0], machine=line.text("machine"))


def _kind_of(name: str, category: str) -> str | None:
    """To a mill, raw material is bought harvest, and an auxiliary is an ingredient."""
    kind = items.kind_of(name, category)
    if kind in (None, "feedstock") and items.WORDS["harvest"].fullmatch(items.stem(name)):
        return "raw"
    if kind in ("feedstock", "auxiliary"):
        named = items.kind_by_name(name)
        return named if named in _KINDS else "ingredient" if kind == "auxiliary" else None
    return kind


@lru_cache(1)
def _sku_ids(context: Context) -> dict[str, Cell]:
    """Without those that are only a number, which any cell may equal."""
    ids = (row.get("id") for row in context.rows("skus"))
    return {folded(id): id for id in ids if id and numbers.bare(id) is None}


def _sku(draft: Draft) -> Cell:
    """By the row's own column, or else by the one SKU of the study that a column of sizes or kinds names."""
    line, ids = draft.line, _sku_ids(draft.context)
    texts = (folded(line.label(column)) for column in line.table.of_role(*_NAMING_A_SKU)) if ids else ()
    named = {ids[text] for text in texts if text in ids}
    return line.text("sku") or (named.pop() if len(named) == 1 else None)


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
    each = amounts.unpacked(line, Quantity(1.0, units.named(pack[0] if pack else "袋")), item)
    is_sized = isinstance(each, Quantity) and each.unit and each.unit.measure == "mass"
    unit_kg = units.rounded(each.base) if is_sized and isinstance(each, Quantity) else None
    draft.add("skus", id=id, name=item.name, kg=kg, unit_kg=unit_kg, unit_name=pack[0] if pack and is_sized else None)
    draft.remembered["sku", id] = draft.records[-1].cells


def _add(draft: Draft) -> None:
    kind = draft.item.kind
    if kind in (*items.ENERGIES, "steam"):
        _add_energy(draft)
    elif kind == "pesticide":
        field.own(draft)
        draft.must_measure("mass", "volume")
        if _is_trade_name(draft):
            draft.say(_ASKED["trade_name"], **proposals(draft.context, draft.item.name))
        draft.add("pesticides", name=draft.name, active=None if draft.entry.is_none else _active(draft))
    elif kind == "packaging":
        add_packaging(draft, "packaging", sku=_sku(draft))
    elif kind in ("raw", "ingredient"):
        draft.must_measure(*(("mass",) if kind == "raw" else ("mass", "volume")))
        supplier = draft.line.text("supplier") or draft.line.text("owner")
        draft.add(
            "purchases", name=draft.name, role=kind, supplier=supplier, sku=None if kind == "raw" else _sku(draft)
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


SCHEME = LedgerScheme(_add, _KINDS, Plots.land("plots", "plot", _highest_yield), _kind_of)
