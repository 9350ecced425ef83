"""What a ledger says beside its figures. Words never change a number, but they can put it in doubt."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from cfp_xl.ledger import items, units
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.entries import Entry
from cfp_xl.ledger.headings import hinted_item
from cfp_xl.ledger.job import Job, Measured, Record
from cfp_xl.ledger.mapping import MONTHS
from cfp_xl.ledger.roles import IGNORE
from cfp_xl.ledger.sheet import CACHED, Doubt, pattern
from cfp_xl.ledger.unread import has_figures
from cfp_xl.locale.text import _
from cfp_xl.model.cells import as_text

_CANCELLED = r"作废|红冲|冲销|取消|重复[登记录]|\b(?:void|cancell?ed|duplicate|credit note)\b"
_RETURNED = r"退[货回库还料]|已退|\breturn(?:s|ed)?\b"
_UNUSED = (
    r"未使用|未施|[未没]用|剩[余下]|计划用?量|未到货|^[待备]用$|留[待作到]|[明来下次]年(?:再|春|使)?[用施]|用了(?:一半|一?部分)"
    r"|\b(?:unused|left over|next (?:year|season)|not (?:yet )?(?:used|applied|delivered|received)|(?:only|half) used|used half)\b"
)
_STOCK = r"^(?:[上去本]?[年期][初末底]?)?(?:结[转存余]|库存|盘[点存])$|^(?:in |for |to |opening |closing )?(?:stock|balance)$"
_ANOTHER_AMOUNT = r"(?:实际?[用施]|[退剩]|(?<![\d其])余|每次|各)了? ?[\d一二两三四五六七八九十半]"
# What went back may be only the empty bags, or nothing.
_VOID = rf"^(?!.*(?:包装|空[瓶袋桶]|[无未没]有?[退剩]|empty|\bno return)).*(?:{_RETURNED}|{_UNUSED}|{_ANOTHER_AMOUNT})|{_CANCELLED}|{_STOCK}"
_VOIDED = Doubt.of(
    "void",
    _("This says that the row is cancelled, stock, returned or used in another amount. How much was used?"),
)
_SEVERAL = Doubt.of(
    "several",
    _("This row has several items. Give each its own row and amount."),
)
_JOINED = pattern(r"[+、和加及]| and ")
_OTHER_UNIT = Doubt.of("unit", _("The unit in this note is not the row's. Which is right?"))
_AS_A_RATE = pattern(r"(?:按|为|系)?(?:每亩|每公顷|亩用量|/亩|per (?:mu|ha|hectare))\D*")
_AS_A_UNIT = pattern(r"(?:单位[:为是]? ?|按|unit:? |in )?(.{1,8}?)计?")
_ALL_RATES = pattern(
    r"每(?:亩|公顷)的?(?:[用施投计填量肥]|[;。]|$)|亩均?(?:施?用|施肥)量|\bper (?:mu|ha|hectare|acre)\b"
)
_A_TOTAL = pattern(r"总|合计|total")


@lru_cache(CACHED)
def _is_several(name: str) -> bool:
    return not items.listed(name) and sum(bool(items.kind_by_name(part.strip())) for part in _JOINED.split(name)) > 1


def heed(entry: Entry) -> None:
    """A note or a status may say that a row's amount is not what its heading makes it."""
    if entry.is_none:
        return
    line, amount = entry.line, entry.amount
    if column := line.saying(_VOID):
        line.ask(column, _VOIDED)
        entry.hold()
    elif _is_several(entry.name) and not entry.mapped.kind:
        line.ask(entry.places.get("name"), _SEVERAL)
        entry.hold()
    elif (note := line.text("note")) and isinstance(amount, Measured) and amount.unit:
        noted = units.unit(found[1]) if (found := _AS_A_UNIT.fullmatch(note)) else None
        is_other = noted and noted.measure == amount.unit.measure and noted != amount.unit
        if is_other or (_AS_A_RATE.fullmatch(note) and not amount.unit.per):
            line.ask(entry.places.get("note"), _OTHER_UNIT)
            entry.hold()


def heed_titles(job: Job, block: Block, records: Sequence[Record]) -> None:
    """A title or a footnote that speaks of rates, over a table that has none."""
    if not (job.land and _ALL_RATES.search(block.notes)) or any(column.per for column in block.columns):
        return
    used = [one for one in records if one.cells.get("amount")]
    if any("/" in as_text(one.cells.get("unit")) for one in used):
        return
    for column in (block.columns[at] for at in sorted({one.at for one in used})):
        if not (_A_TOTAL.search(column.heading) or (column.mapped and column.unit) or "rate" in block.roles):
            message = _(
                "The title or a footnote speaks of rates, and this column is read as totals. "
                "Say which in its heading, as in “kg/ha” or “Total”."
            )
            job.ask_loosely(block, block.heading_cell(column.at), column.at, Doubt.of("unit", message))


def heed_costs(job: Job, blocks: Sequence[Block]) -> None:
    """The cost or the monthly mean of a fuel, of power or of fertiliser shows a use, whose amount may be nowhere."""
    costs = [
        (block, column, item, kind)
        for block in blocks
        if block.shape != MONTHS and "item" not in block.roles
        for column in block.roles.get(IGNORE, ())
        if not column.mapped
        and (item := hinted_item(column.heading))
        and (kind := items.kind_by_name(item)) in (*items.ENERGIES, *items.FERTILISERS)
        and has_figures(block, column)
    ]
    if not costs:
        return
    rows = [*(one.cells for one in job.records), *(row for table in job.tables for row in job.rows(table))]
    names = {as_text(row.get("energy") or row.get("name")) for row in rows if "amount" in row}
    kinds = set(map(items.kind_by_name, names))
    for block, column, item, kind in costs:
        listed = items.listed(item) if kind == "fuel" else None
        if not (
            listed[0] in names if listed else kinds & set(items.FERTILISERS if kind in items.FERTILISERS else (kind,))
        ):
            message = _(
                "“{item}” has a cost or a monthly mean, and no amount for the year, so it is not counted. "
                "How much was used? Set a column that is not wanted to ignore in the mapping file."
            )
            job.skip_column(block, column, Doubt.of("unknown_column", message, item=item))
