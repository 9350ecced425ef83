"""A fertiliser's row: its name, its kind, and each nutrient that the standard needs."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache

from cfp_xl.blocks.factors import FERTILISERS
from cfp_xl.ledger.cells import contents, items, numbers, units
from cfp_xl.ledger.cells.contents import NUTRIENTS, Label
from cfp_xl.ledger.cells.text import CACHED, Doubt, Raw, folded, tidy
from cfp_xl.ledger.mapping import AMOUNT, FARMS
from cfp_xl.ledger.notices import DETAIL, action_options, of_row, of_sheet, option, unknown
from cfp_xl.ledger.rows.draft import Draft
from cfp_xl.ledger.tables.headings import Column
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import Cell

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
        rf"(?:(?<![\u4e00-\u9fff])|其中|表中|所[用施]|[本全][县镇乡园])"
        rf"{re.escape(name)}(?:的|按|为|均)?[ :(]*((?:[总含全氮]|配比|[a-z\d]).*)",
        re.IGNORECASE,
    )
    clauses = (found[1] for clause in re.split("[;。]", notes) if (found := about.search(clause)))
    text = re.split(r"[,、] ?(?!水分|含[水磷钾]|[pk]2o|moisture)", next(clauses, ""), flags=re.IGNORECASE)[0]
    return contents.label(text)


def _noted(draft: Draft, holds: list[str]) -> list[Label]:
    """From the row's note or else the sheet's. There a bare percentage could be of anything, and 25-3-5 a date."""
    note = draft.line.text("note")
    own = contents.label(note)
    if isinstance(own, Label) and own.nutrients and (len(holds) > 1 or not contents.GRADE.search(note)):
        draft.warn("note", "derived", _("The content is taken from this note."))
        return [Label(own.nutrients)]
    common = _from_notes(draft.line.table.notes, items.stem(draft.item.name))
    return [Label(common.nutrients)] if isinstance(common, Label) else []


def ask_content(draft: Draft, doubt: Doubt) -> str:
    """A blank in a column of contents is its own row's. Anything else is asked once for the item."""
    column, item = draft.places.get("content"), draft.item
    typed = option("含量是… | The content is…", item.path("content", exact=True))
    if column and (not item.specification or draft.line.table.shape == FARMS):
        every = typed._replace(label=Text.of("此物品各行的含量都是… | On every such row the content is…"))
        return draft.log.ask(draft.line, column, doubt, every)
    draft.ask("content", doubt, typed)
    return unknown(item.specification)


def stated_content(draft: Draft) -> Raw:
    """The mapping's content stands in for a missing one, and replaces one that it names."""
    item, own = draft.item, draft.line.label(draft.places.get("content"))
    is_named = item.mapped.content and folded(item.path(exact=True)[1]) in draft.context.map.items
    return item.mapped.content if is_named else own or item.specification or item.mapped.content


def _is_pure(draft: Draft) -> bool:
    """Whether the amount is of nutrient. Where only a note or the title hints at it, that is queried."""
    item, line, heading = draft.item, draft.line, draft.entry.column.heading
    if contents.PURE.search(
        f"{item.name} {heading} {'' if re.search('[0-9]', item.specification) else item.specification}"
    ):
        return True
    if "折纯" not in f"{line.text('note')} {line.table.notes}" or "实物" in heading:
        return False
    if not (answer := line.table.answer("pure nutrient")):
        message = _("The title or a note speaks of pure nutrient. Is this the product's mass, or the nutrient's?")
        answers = {"no": "实物量 | The product's mass", "yes": "折纯量 | Pure nutrient"}
        options = [
            option(label, of_sheet(line.table, "answers", "pure nutrient"), value) for value, label in answers.items()
        ]
        draft.log.ask_once(line, draft.entry.column, Doubt.of("content", message), "pure", *options)
        draft.hold()
    return answer == "yes"


def _in_columns(draft: Draft, kind: str, holds: list[str]) -> dict[str, float | str]:
    line, shares = draft.line, dict[str, float | str]()
    for id in NUTRIENTS:
        column = draft.places.get(id)
        # A dash under a nutrient that the fertiliser does not hold asks nothing.
        if (
            column
            and column.role == id
            and (raw := line.label(column)) is not None
            and (id in holds or tidy(raw).strip("-/\\"))
        ):
            label = contents.label(raw)
            read = (
                label.nutrients[id]
                if isinstance(label, Label) and id in label.nutrients
                else _share(raw, column, kind, line.table.mark)
            )
            read = (
                contents.as_oxide(id, read)
                if isinstance(read, float) and contents.is_elemental(column.heading)
                else read
            )
            shares[id] = draft.log.ask(line, column, read) if isinstance(read, Doubt) else read
    return shares


def _stated(draft: Draft, kind: str, holds: list[str]) -> dict[str, float | str]:
    """Each nutrient that the row gives, or what stands for it where it is queried."""
    line, column, item = draft.line, draft.places.get("content"), draft.item
    shares, raw = _in_columns(draft, kind, holds), stated_content(draft)
    is_answered = raw is not None and raw == item.mapped.content and bool(item.specification)
    read = contents.label(
        f"{tidy(raw)} 单质" if raw and column and contents.is_elemental(column.heading) and not is_answered else raw
    )
    if (
        isinstance(read, Label)
        and not isinstance(plain := numbers.quantity(raw, line.table.mark), Doubt)
        and plain.number
        and not plain.unit
    ):
        share = _share(raw, column, kind, line.table.mark)
        read = share if isinstance(share, Doubt) else Label({}, share)
    if isinstance(read, Doubt):
        return dict.fromkeys(holds, ask_content(draft, read)) | shares
    others = () if is_answered else (item.mapped.name or item.name, draft.entry.column.heading if raw is None else "")
    labels = [read, *(label for label in map(contents.label, others) if isinstance(label, Label))]
    if not shares and not any(label.nutrients or label.unnamed for label in labels):
        labels += _noted(draft, holds)
    for label in labels:
        bare = (
            {holds[0]: label.unnamed} if kind == "synthetic" and len(holds) == 1 and label.unnamed is not None else {}
        )
        for id, share in (label.nutrients or bare).items():
            if shares.setdefault(id, share) != share and isinstance(shares[id], float):
                shares[id] = share if is_answered else ask_content(draft, _CONFLICT)
    if not shares and read.unnamed is not None:
        return dict.fromkeys(holds, ask_content(draft, _TOTAL))
    return shares


def _as_applied(draft: Draft, shares: dict[str, float | str]) -> dict[str, float | str]:
    """Where a heading says that the contents are of dry matter, and the amount is not."""
    line, place = draft.line, draft.places.get("moisture")
    for id, share in shares.items():
        column = draft.places.get(id)
        if not (column and contents.is_dry(column.heading) and isinstance(share, float) and share):
            continue
        if contents.is_dry(draft.entry.column.heading) or contents.is_dry(tidy(line.raw(column))):
            continue
        moisture = _share(line.label(place), place, "organic", line.table.mark)
        read = contents.as_applied({id: share}, None if isinstance(moisture, Doubt) else moisture)
        shares[id] = draft.log.ask(line, place or column, read) if isinstance(read, Doubt) else read.nutrients[id]
    return shares


def _as_mass(draft: Draft) -> str | None:
    """Make kg N a mass, and give the nutrient."""
    amount = draft.entry.amount
    if isinstance(amount, str) or amount.unit is None or amount.unit.measure not in NUTRIENTS:
        return None
    unit = replace(units.named("kg"), times=amount.unit.whole.base, per=amount.unit.per)
    draft.entry = draft.entry._replace(amount=amount._replace(unit=unit))
    return amount.unit.measure


def add(draft: Draft) -> None:
    """A long ledger names few fertilisers, so the cells of one that raised nothing serve its other rows."""
    line, said = draft.line, draft.log.count
    labels = (line.label(draft.places[id]) for id in ("content", "moisture", "note", *NUTRIENTS))
    key = (line.table, draft.entry.column.at, *draft.item[:3], draft.measure, draft.entry.is_none, *labels)
    if (cells := draft.remembered.get(key)) is None:
        cells = _cells(draft)
        if draft.log.count == said and draft.entry.number and draft.measure == key[5] and not line.table.sheet.actions:
            draft.remembered[key] = cells
    draft.add("fertiliser", **cells)


def _cells(draft: Draft) -> dict[str, Cell]:
    item, name, kind, label = draft.item, draft.name, draft.item.kind or "", contents.label(stated_content(draft))
    labels = (
        [found for found in (label, contents.label(item.name)) if isinstance(found, Label)]
        if kind == "fertiliser"
        else []
    )
    if any(sum(found.nutrients.values()) > _MOST_ORGANIC for found in labels) and "有机" not in item.name:
        kind = "synthetic"
    nutrient = _as_mass(draft)
    draft.must_measure("mass")
    if draft.entry.is_none or kind == "fertiliser":
        return {
            "name": name,
            "kind": kind if kind != "fertiliser" else None if draft.entry.is_none else draft.ask_kind(),
        }
    listed = draft.context.study.factors.tables[FERTILISERS].find(name) or {}
    is_straight = kind == "organic" or items.WORDS["straight_n"].search(items.stem(name))
    held = str(listed.get("holds") or ("N" if is_straight else "N+P2O5+K2O")).split("+")
    holds = [id for id, nutrient in NUTRIENTS.items() if nutrient in held]
    is_pure = bool(nutrient) or _is_pure(draft)
    shares = _as_applied(draft, _stated(draft, kind, holds))
    if is_pure and len(holds) == 1 and nutrient in (None, *holds):
        shares = {holds[0]: 1.0}
    elif is_pure:
        _ask_product_mass(draft)
    if kind == "organic" and isinstance(n := shares.get("n"), float) and n > _MOST_ORGANIC and not is_pure:
        column = draft.places.get("n")
        shares["n"] = (
            draft.log.ask(draft.line, column, _TOTAL) if column and column.role == "n" else ask_content(draft, _TOTAL)
        )
    if kind == "synthetic" and not listed and is_straight:
        shares = {"p2o5": 0.0, "k2o": 0.0} | shares
    # A trade name such as 缓释尿素 does not have the plain product's content.
    has_default = listed.get("default_n") and items.listed(item.mapped.name or item.name)
    missing = [
        id
        for id in holds
        if id not in shares and not (id == "n" and has_default) and id in draft.context.tables["fertiliser"]
    ]
    if missing := [id for id in missing if id not in draft.preset("fertiliser")]:
        doubt = Doubt.of("content", _MISSING, nutrients=", ".join(map(NUTRIENTS.__getitem__, missing)))
        for id in missing:
            column = draft.places.get(id)
            shares[id] = (
                draft.log.ask(draft.line, column, doubt) if column and column.role == id else ask_content(draft, doubt)
            )
    return {"name": name, "kind": kind, **shares}


def _ask_product_mass(draft: Draft) -> None:
    """Pure nutrient, of a fertiliser that holds several."""
    line = draft.line
    if line.row not in line.table.sheet.actions:
        message = _("This is pure nutrient, of a fertiliser that holds several. Give the product's mass and its grade.")
        typed = option("实物量是… | The product's mass is…", of_row(line), AMOUNT + DETAIL)
        draft.log.ask_once(
            line, draft.entry.column, Doubt.of("content", message), line.row, typed, action_options(of_row(line))[-1]
        )
        draft.hold()
