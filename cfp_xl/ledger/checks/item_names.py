"""Items whose names say that they are no use, hold several items, or were only guessed at."""

from __future__ import annotations

from collections.abc import Collection
from functools import lru_cache

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import items
from cfp_xl.ledger.cells.text import CACHED, Doubt
from cfp_xl.ledger.context import Context
from cfp_xl.ledger.entries.entry import Entry, Item
from cfp_xl.ledger.mapping import SPLIT, USE
from cfp_xl.ledger.notices import DETAIL, OPEN, WARNING, Log, Option, action_options, of_row, option
from cfp_xl.locale.text import Text, _
from cfp_xl.study.nearest import nearest

KINDS = {
    "synthetic": "化肥 | synthetic fertiliser",
    "organic": "有机肥 | organic fertiliser",
    "fertiliser": "肥料 | a fertiliser",
    "pesticide": "农药 | a pesticide",
    "material": "农膜、种子等 | film, seed or the like",
    "packaging": "包装材料 | packaging",
    "raw": "外购原料 | bought harvest",
    "ingredient": "配料 | an ingredient",
    "electricity": "电 | electricity",
    "fuel": "燃料 | a fuel",
    "steam": "蒸汽 | steam",
    "water": "水 | water",
    "gas": "工业气体 | an industrial gas",
    "feedstock": "原料 | feedstock",
    "auxiliary": "辅料 | an auxiliary",
    "product": "产品 | the product",
    "coproduct": "副产品 | a co-product",
    "waste": "废弃物 | waste",
    "flared": "排火炬的气体 | gas that is flared",
}
OUTSIDE = Text.of("在标准的边界之外 | Outside the standard's boundary")
_SIGN = _(
    "“{name}” may not count as it stands: it may have left the site, or not be for production. "
    "What is to be done with it?"
)
_GUESS = _("“{name}” is only partly recognised, and is counted as “{meant}” ({kind}). Is that right?")
_SEVERAL = Doubt.of(
    "several", _("This row has several items. How much of each? Write it like “urea 60kg; NPK 15-15-15 40kg”.")
)


def item_options(context: Context, item: Item) -> list[Option]:
    """The likeliest names, any name, each kind, and leaving it out. A content may go with each."""
    library, content = items.library(), (item.path("content"), DETAIL)
    names = dict.fromkeys(library[name][0] for name in nearest(items.stem(item.name), library))
    choices = [(Text(name, name), "name", name) for name in names]
    choices += [(Text.of(KINDS[kind]), "kind", kind) for kind in context.scheme.kinds]
    label = "是{what} | It is {what}"
    options = [
        Option(Text.of(label, what=what), ((item.path(field), value), content), optional=True)
        for what, field, value in choices
    ]
    named = option("是此物品… | This is the item…", item.path("name"))
    return [*options[: len(names)], named, *options[len(names) :], action_options(item.path("action"))[-1]]


@lru_cache(CACHED)
def _is_several(name: str) -> bool:
    return (
        not items.listed(name)
        and sum(bool(items.kind_by_name(part.strip())) for part in items.WORDS["joined"].split(name)) > 1
    )


@lru_cache(CACHED)
def _is_sign(name: str, category: str, may_leave: bool) -> bool:
    words = vocabulary.patterns("remark")
    text = words["waived"].sub("", name)
    is_output = (
        items.kind_by_category(category) in ("product", "coproduct") and items.is_utility(name) and not may_leave
    )
    return bool(
        words["alarm"].search(text)
        or (not may_leave and (any(map(words["outgoing"].search, (text, category))) or is_output))
    )


def check(context: Context, entry: Entry, kinds: Collection[str | None], log: Log) -> Entry:
    """`kinds` are those of the table's items."""
    item, line, column = entry.item, entry.line, entry.places["name"]
    if entry.is_left_out:
        return entry
    if item.kind == "ignore":
        message = _("“{name}” is outside this standard's boundary, and is not imported.", name=item.name)
        # A cost of energy shows a use, whose amount may be nowhere.
        bare = items.stem(item.name).removesuffix("费")
        is_missing = not item.mapped.kind and items.is_utility(bare) and items.kind_by_name(bare) not in kinds
        is_open = is_missing and not item.mapped.action and not entry.is_none
        message = (
            _(
                "“{name}” is a cost with no amount, so it is not counted. Is the amount imported elsewhere?",
                name=item.name,
            )
            if is_open
            else message
        )
        options = action_options(item.path("action"))[-1:] if is_open else ()
        log.ask_once(line, column, Doubt("left_out", message), item.name, *options, level=OPEN if is_open else WARNING)
        return entry.left_out(OUTSIDE)
    if entry.is_none or item.mapped.action or line.row in line.table.sheet.actions:
        return entry
    if _is_several(item.name) and not (item.mapped.kind or item.mapped.name):
        log.ask_once(line, column, _SEVERAL, line.row, split_option(entry), *item_options(context, item))
        return entry.held()._replace(item=item._replace(kind=None, name=""))
    if _is_sign(item.name, item.category, item.kind in (*items.OUTPUTS, *context.scheme.exportable)):
        log.ask_once(
            line, column, Doubt.of("direction", _SIGN, name=item.name), item.name, *action_options(item.path("action"))
        )
        return entry.held()
    if item.is_guessed and item.kind in KINDS:
        doubt = Doubt.of("guessed_item", _GUESS, name=item.name, meant=item.study_name, kind=Text.of(KINDS[item.kind]))
        notice = log.ask_once(line, column, doubt, item.name, level=OPEN)
        if not notice.options:
            notice.options = [option("对 | That is right", item.path("action"), USE), *item_options(context, item)]
            notice.typed = option("是此物品… | This is the item…", item.path("name"))
    return entry


def split_option(entry: Entry) -> Option:
    return option(_("Split it: name amount; name amount…"), of_row(entry.line), SPLIT + DETAIL)
