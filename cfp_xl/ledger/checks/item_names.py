"""Items whose names say that they are no use, hold several items, or were only guessed at."""

from collections.abc import Collection, Mapping
from functools import lru_cache

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import CACHED, items
from cfp_xl.ledger.common import Context, Entry, Log
from cfp_xl.ledger.questions import KINDS, REASONS
from cfp_xl.study.nearest import nearest


@lru_cache(CACHED)
def proposals(context: Context, name: str) -> Mapping[str, object]:
    """What an item may be: the library's likeliest names, and each kind that the standard takes."""
    names = dict.fromkeys(items.library()[text][0] for text in nearest(items.stem(name), items.library()))
    return {"names": [*names], "kinds": {kind: KINDS[kind] for kind in context.scheme.kinds}}


@lru_cache(CACHED)
def _is_several(name: str) -> bool:
    parts = () if items.listed(name) else items.WORDS["joined"].split(name)
    return sum(bool(items.kind_by_name(part.strip())) for part in parts) > 1


@lru_cache(CACHED)
def _is_sign(name: str, category: str, may_leave: bool) -> bool:
    words = vocabulary.patterns("remark")
    text, is_made = words["waived"].sub("", name), items.kind_by_category(category) in ("product", "coproduct")
    leaves = any(map(words["outgoing"].search, (text, category))) or (is_made and items.is_utility(name))
    return bool(words["alarm"].search(text) or (leaves and not may_leave))


def check(context: Context, entry: Entry, kinds: Collection[str | None], log: Log) -> Entry:
    """`kinds` are those of the table's items."""
    item, line, column = entry.item, entry.line, entry.places["name"]
    if item.kind == "ignore" and not entry.is_left_out:
        # A cost of energy shows a use, whose amount may be nowhere.
        bare = items.stem(item.name).removesuffix("费")
        is_settled = item.mapped.kind or item.mapped.action or entry.is_none
        is_missing = not is_settled and items.is_utility(bare) and items.kind_by_name(bare) not in kinds
        log.say("only_a_cost" if is_missing else "outside_boundary", line, column, **item.fields)
        return entry.left_out(REASONS["outside"])
    if entry.is_left_out or entry.is_none or item.mapped.action or line.row in line.table.sheet.actions:
        return entry
    if _is_several(item.name) and not (item.mapped.kind or item.mapped.name):
        log.say("several_items", line, column, **item.fields, **proposals(context, item.name))
        return entry.held()._replace(item=item._replace(kind=None, name=""))
    if _is_sign(item.name, item.category, item.kind in (*items.OUTPUTS, *context.scheme.exportable)):
        log.say("sign_in_name", line, column, **item.fields)
        return entry.held()
    if item.is_guessed and item.kind in KINDS:
        guess = {"meant": item.study_name, "kind": KINDS[item.kind]}
        log.say("guessed_item", line, column, **item.fields, **guess, **proposals(context, item.name))
    return entry
