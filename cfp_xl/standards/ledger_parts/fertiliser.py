"""A fertiliser's row: its name, its kind, and each nutrient that the standard needs."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache

from cfp_xl.blocks.factors import FERTILISERS
from cfp_xl.ledger.cells import CACHED, Column, Raw, contents, folded, items, numbers, pattern, tidy, units
from cfp_xl.ledger.cells.contents import NUTRIENTS
from cfp_xl.ledger.common import unknown
from cfp_xl.ledger.mapping import FARMS
from cfp_xl.ledger.questions import QUESTIONS, Question
from cfp_xl.ledger.rows.draft import Draft, Row
from cfp_xl.standards.ledger_parts import labels
from cfp_xl.standards.ledger_parts.labels import Label

# No synthetic fertiliser holds 1% or less of a nutrient, and no organic one holds over a fifth.
_LEAST_SYNTHETIC, _MOST_ORGANIC = 0.01, 0.2
# A nutrient's share, or what stands for it where it is queried.
Shares = dict[str, float | str]


def _share(raw: Raw, column: Column | None, kind: str, mark: str) -> float | Question:
    """A content that is only a number."""
    if isinstance(read := numbers.quantity(raw, mark), Question):
        return read
    if not 0 <= read.number <= 100 or read.measure not in (None, units.SHARE):
        return numbers.NOT_A_QUANTITY
    share, is_headed = units.rounded(read.number / 100), column and column.unit and column.unit.measure == units.SHARE
    if read.unit or is_headed or not 0 < read.number <= 1:
        is_odd = kind == "synthetic" and 0 < share <= _LEAST_SYNTHETIC and not read.unit
        return QUESTIONS["bare_share"] if is_odd else share
    return read.number if kind == "synthetic" and read.number < 1 else QUESTIONS["bare_share"]


@lru_cache(CACHED)
def _from_notes(notes: str, name: str) -> Label | Question:
    """As in 尿素含氮46%；有机肥含氮1.5% under a title."""
    before = r"(?:(?<![\u4e00-\u9fff])|其中|表中|所[用施]|[本全][县镇乡园])"
    about = pattern(rf"{before}{re.escape(name)}(?:的|按|为|均)?[ :(]*((?:[总含全氮]|配比|[a-z\d]).*)")
    clauses = (found[1] for clause in re.split("[;。]", notes) if (found := about.search(clause)))
    text = re.split(r"[,、] ?(?!水分|含[水磷钾]|[pk]2o|moisture)", next(clauses, ""), flags=re.IGNORECASE)[0]
    return labels.label(text)


def _noted(draft: Draft, holds: list[str]) -> list[Label]:
    """From the row's note or else the sheet's. There a bare percentage could be of anything, and 25-3-5 a date."""
    note = draft.line.text("note")
    own = labels.label(note)
    if isinstance(own, Label) and own.nutrients and (len(holds) > 1 or not contents.GRADE.search(note)):
        draft.say("noted_content", "note")
        return [Label(own.nutrients)]
    common = _from_notes(draft.line.table.notes, items.stem(draft.item.name))
    return [Label(common.nutrients)] if isinstance(common, Label) else []


def ask_content(draft: Draft, cause: Question, id: str = "content") -> str:
    """A nutrient's own cell, or a blank in a column of contents, is its row's. Anything else is asked for the item."""
    column, item = draft.places.get(id), draft.item
    if column and column.role == id != "content":
        return draft.log.ask(cause, draft.line, column)
    if (column := draft.places.get("content")) and (not item.specification or draft.line.table.shape == FARMS):
        return draft.log.ask(QUESTIONS["content_of_row"].because(cause), draft.line, column, **item.fields)
    draft.say(QUESTIONS["content_of_item"].because(cause), "content")
    return unknown(item.specification)


def stated_content(draft: Draft) -> Raw:
    """The mapping's content stands in for a missing one, and replaces one that it names."""
    item, own = draft.item, draft.line.label(draft.places.get("content"))
    is_named = item.mapped.content and folded(item.exact) in draft.context.map.items
    return item.mapped.content if is_named else own or item.specification or item.mapped.content


def _is_pure(draft: Draft) -> bool:
    """Whether the amount is of nutrient. Where only a note or the title hints at it, that is queried."""
    item, line, heading = draft.item, draft.line, draft.entry.column.heading
    words = "" if re.search("[0-9]", item.specification) else item.specification
    if contents.PURE.search(f"{item.name} {heading} {words}"):
        return True
    if "折纯" not in f"{line.text('note')} {line.table.notes}" or "实物" in heading:
        return False
    if not (answer := draft.log.answer("pure_or_product", line, draft.entry.column)):
        draft.hold()
    return answer == "yes"


def _is_elemental(draft: Draft, column: Column) -> bool:
    """In a Chinese ledger a bare P or K is the oxide, as on the bag. In another it may well be the element."""
    is_chinese = not all(other.heading.isascii() for other in draft.line.table.columns)
    if column.leaf.lower() not in ("p", "k") or contents.ELEMENTAL.search(column.heading):
        return bool(contents.ELEMENTAL.search(column.heading))
    return not is_chinese and draft.log.answer("bare_element", draft.line.table, column) == "element"


def _in_columns(draft: Draft, kind: str, holds: list[str]) -> Shares:
    line, shares = draft.line, Shares()
    for id in NUTRIENTS:
        column = draft.places.get(id)
        raw = line.label(column) if column and column.role == id else None
        # A dash under a nutrient that the fertiliser does not hold asks nothing.
        if column and raw is not None and (id in holds or tidy(raw).strip("-/\\")):
            named = label.nutrients if isinstance(label := labels.label(raw), Label) else {}
            read = named[id] if id in named else _share(raw, column, kind, line.table.mark)
            if isinstance(read, Question):
                shares[id] = draft.log.ask(read, line, column)
            else:
                shares[id] = labels.as_oxide(id, read) if read and _is_elemental(draft, column) else read
    return shares


def _stated(draft: Draft, kind: str, holds: list[str]) -> Shares:
    """Each nutrient that the row gives."""
    mark, column, item = draft.line.table.mark, draft.places.get("content"), draft.item
    shares, raw = _in_columns(draft, kind, holds), stated_content(draft)
    is_answered = raw is not None and raw == item.mapped.content and bool(item.specification)
    is_elemental = raw and column and contents.ELEMENTAL.search(column.heading) and not is_answered
    read = labels.label(f"{tidy(raw)} 单质" if is_elemental else raw)
    if isinstance(read, Label) and numbers.bare(raw, mark):
        read = share if isinstance(share := _share(raw, column, kind, mark), Question) else Label({}, share)
    if isinstance(read, Question):
        return dict.fromkeys(holds, ask_content(draft, read)) | shares
    others = () if is_answered else (item.mapped.name or item.name, draft.entry.column.heading if raw is None else "")
    stated = [read, *(label for label in map(labels.label, others) if isinstance(label, Label))]
    if not shares and not any(label.nutrients or label.unnamed for label in stated):
        stated += _noted(draft, holds)
    is_straight = kind == "synthetic" and len(holds) == 1
    for label in stated:
        bare = {holds[0]: label.unnamed} if is_straight and label.unnamed is not None else {}
        for id, share in (label.nutrients or bare).items():
            if shares.setdefault(id, share) != share and isinstance(shares[id], float):
                shares[id] = share if is_answered else ask_content(draft, QUESTIONS["two_contents"])
    if not shares and read.unnamed is not None:
        return dict.fromkeys(holds, ask_content(draft, QUESTIONS["content_of_what"]))
    return shares


def _as_applied(draft: Draft, id: str, share: float | str) -> float | str:
    """Where a heading says that the contents are of dry matter, and the amount is not."""
    line, column, place = draft.line, draft.places.get(id), draft.places.get("moisture")
    if not (column and contents.DRY.search(column.heading) and isinstance(share, float) and share):
        return share
    if contents.DRY.search(f"{draft.entry.column.heading} {tidy(line.raw(column))}"):
        return share
    moisture = _share(line.label(place), place, "organic", line.table.mark)
    read = labels.as_applied({id: share}, None if isinstance(moisture, Question) else moisture)
    return draft.log.ask(read, line, place or column) if isinstance(read, Question) else read.nutrients[id]


def _as_mass(draft: Draft) -> str | None:
    """Make kg N a mass, and give the nutrient."""
    if isinstance(amount := draft.entry.amount, str) or amount.unit is None or amount.measure not in NUTRIENTS:
        return None
    unit = replace(units.named("kg"), times=amount.unit.whole.base, per=amount.per)
    draft.entry = draft.entry._replace(amount=amount._replace(unit=unit))
    return amount.measure


def _kind(draft: Draft) -> str:
    """One that is only known to be a fertiliser is synthetic if it is richer than any organic one."""
    item = draft.item
    stated = map(labels.label, (stated_content(draft), item.name) if item.kind == "fertiliser" else ())
    is_rich = any(isinstance(label, Label) and sum(label.nutrients.values()) > _MOST_ORGANIC for label in stated)
    return "synthetic" if is_rich and "有机" not in item.name else item.kind or ""


def _cells(draft: Draft) -> Row:
    item, name, kind, nutrient = draft.item, draft.name, _kind(draft), _as_mass(draft)
    draft.must_measure("mass")
    if kind == "fertiliser":
        return {"name": name, "kind": None if draft.entry.is_none else draft.ask_kind()}
    if draft.entry.is_none:
        return {"name": name, "kind": kind}
    listed = draft.context.study.factors.tables[FERTILISERS].find(name) or {}
    is_straight = kind == "organic" or items.WORDS["straight_n"].search(items.stem(name))
    held = str(listed.get("holds") or ("N" if is_straight else "N+P2O5+K2O")).split("+")
    holds = [id for id, symbol in NUTRIENTS.items() if symbol in held]
    is_pure = bool(nutrient) or _is_pure(draft)
    shares = {id: _as_applied(draft, id, share) for id, share in _stated(draft, kind, holds).items()}
    if is_pure and len(holds) == 1 and nutrient in (None, *holds):
        shares = {holds[0]: 1.0}
    elif is_pure and draft.line.row not in draft.line.table.sheet.actions:
        draft.log.say("pure_of_several", draft.line, draft.entry.column)
        draft.hold()
    if kind == "organic" and isinstance(n := shares.get("n"), float) and n > _MOST_ORGANIC and not is_pure:
        shares["n"] = ask_content(draft, QUESTIONS["content_of_what"], "n")
    if kind == "synthetic" and not listed and is_straight:
        shares = {"p2o5": 0.0, "k2o": 0.0} | shares
    # A trade name such as 缓释尿素 does not have the plain product's content.
    has_default = listed.get("default_n") and items.listed(item.mapped.name or item.name)
    given = {*shares, *draft.preset("fertiliser"), *(["n"] if has_default else ())}
    missing = [id for id in holds if id in draft.context.tables["fertiliser"] and id not in given]
    cause = QUESTIONS["no_content"].about(nutrients=", ".join(NUTRIENTS[id] for id in missing))
    return {"name": name, "kind": kind, **shares, **{id: ask_content(draft, cause, id) for id in missing}}


def add(draft: Draft) -> None:
    """A long ledger names few fertilisers, so the cells of one that raised nothing serve its other rows."""
    line, said = draft.line, draft.log.count
    texts = (line.label(draft.places[id]) for id in ("content", "moisture", "note", *NUTRIENTS))
    key = (line.table, draft.entry.column.at, *draft.item[:3], measure := draft.measure, draft.entry.is_none, *texts)
    if (cells := draft.remembered.get(key)) is None:
        cells = _cells(draft)
        if draft.log.count == said and draft.entry.number and draft.measure == measure and not line.table.sheet.actions:
            draft.remembered[key] = cells
    draft.add("fertiliser", **cells)
