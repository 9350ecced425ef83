"""Whose a row is, and of what."""

import re
from functools import lru_cache

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import CACHED, Column, Raw, folded, items, shown, tidy, units
from cfp_xl.ledger.cells.contents import GRADE
from cfp_xl.ledger.common import NO_VALUE, Context, Item, Line, Log, Places, identify
from cfp_xl.model.cells import Cell, CellError
from cfp_xl.study.nearest import nearest

_SEVERAL = re.compile(r" ?(?:[、,;/+&和及与]| and ) ?")
_MOST_PROPOSALS = 30


def places_of(context: Context, first: Places, amount: Column, **more: Column | None) -> Places:
    named = first.get("item") or first.get("category") or amount
    places = {role: first.get(role) for role in vocabulary.GROUPS["details"]}
    places |= {context.link: first.get("owner"), "amount": amount, "name": named, "energy": named} | more
    return places | {id: places.get(id) or places["content"] for id in ("n", "p2o5", "k2o", "active")}


def item_of(context: Context, line: Line, log: Log, category: str = "") -> Item:
    """The row's item, or else its category. It is queried where there is neither."""
    column, others = line.first.get("item"), line.table.roles.get("item", [])
    if len(others) > 1 and line.first is line.table.first:
        # An active ingredient beside a trade name, or a fertiliser's column beside a pesticide's.
        filled = [other for other in others if line.raw(other) is not None]
        known = [other for other in filled if items.kind_by_name(tidy(line.raw(other))) not in (None, "ignore")]
        is_first = line.label(others[0]) and not tidy(line.raw(others[-1])).endswith("剂")
        known = known or (others[:1] if is_first else filled)
        column = max(known, key=lambda other: items.listed(tidy(line.label(other))) is not None, default=column)
    raw = line.label(column)
    if line.is_filled_down(column):
        log.say("filled_down", line, column)
    name = "" if isinstance(raw, CellError) else items.without_unit(tidy(raw))[0] or line.given.get("item", "")
    if not name and not (column is None and (name := line.text("category"))):
        log.say("no_item", line, column)
    # An invoice for 电费 gives its kWh.
    if name.endswith("费") and (unit := units.unit(line.text("unit"))) and items.is_utility(name[:-1]):
        name = name[:-1] if unit.measure != units.PACK else name
    # A column of sizes may hold the grade too.
    pack = line.text("pack")
    specification = line.text("content") or (pack if "%" in pack or GRADE.search(pack) else "")
    return identify(context, name, specification, line.text("category") or line.section or category)


@lru_cache(CACHED)
def _plots(context: Context, raw: Raw, season: str, crop: str) -> tuple[str, ...]:
    """The plots that a cell names. Tidying would close the space between two Chinese names."""
    plots, text = context.plots, tidy(raw)
    # A plot that bears several crops has a row for each, with the season behind its name.
    system = vocabulary.classify("choices", season or crop)
    longer = (key for key in plots if (season or crop) and key.startswith(text.lower()))
    crops = [plots[key] for key in longer if re.match(r"$|\W|[一-龥]", key[len(text) :])]
    for words in filter(None, (season, crop)):
        meant = [plot for plot in crops if words in plot.id[len(text) :] or words == plot.crop or system == plot.system]
        if len(meant) == 1:
            return (meant[0].id,)
    if text.lower() in plots:
        return (plots[text.lower()].id,)
    parts = _SEVERAL.split(text)
    parts = [part for part in (parts if len(parts) > 1 else map(tidy, shown(raw).split())) if part]
    if len(parts) > 1 and ("、" in text or not plots or all(part.lower() in plots for part in parts)):
        return tuple(dict.fromkeys(plots[part.lower()].id if part.lower() in plots else part for part in parts))
    is_all = plots and vocabulary.patterns("row")["every_plot"].fullmatch(text)
    return tuple(plot.id for plot in plots.values()) if is_all else (text,)


@lru_cache(CACHED)
def named_in(context: Context, *texts: str) -> str:
    """The plot that a remark, a section's title, the table's title or the sheet's name gives."""
    for text in filter(None, texts):
        bare = re.sub(r" ?\(.*\)$", "", items.unnumbered(tidy(text))).lower()
        keys = (key for key in context.plots if key in bare and not key.isdigit())
        named = [key for key in keys if re.search(rf"(?<![a-z\d]){re.escape(key)}(?![a-z\d])", bare)]
        if bare in context.plots or len(named) == 1:
            return context.plots[bare if bare in context.plots else named[0]].id
    return ""


@lru_cache(CACHED)
def plot_proposals(context: Context, text: str = "") -> list[str]:
    ids = [plot.id for plot in context.plots.values()]
    return list(dict.fromkeys((*nearest(text, ids[:1000]), *ids)))[:_MOST_PROPOSALS]


def owners_of(context: Context, line: Line, log: Log, kind: str | None = None) -> tuple[Cell, ...]:
    if context.land is None or kind in ("raw", "ingredient", "packaging", "product"):
        return ()
    column, table = line.first.get("owner"), line.table
    raw = line.label(column) or line.given.get("owner")
    if raw is None and column is None:
        # Under a section that is no known plot, the table's own title may not hold.
        is_own_section = line.section and not items.kind_by_category(line.section)
        above = () if is_own_section else table.names
        raw = named_in(context, line.text("note"), line.text("department"), line.section, *above) or None
    if isinstance(raw, CellError):
        log.say("error_value", line, column)
        return (NO_VALUE,)
    if line.is_filled_down(column):
        log.say("filled_down", line, column)
    season = line.text("season")
    ids = _plots(context, raw or "", season, line.text("crop")) if raw is not None or season else ()
    if context.plots and len(ids) == 1 and ids[0] and folded(ids[0]) not in context.plots:
        # Where the plot has a row for each season, it is the season that is not known.
        plots = context.plots.values() if line.label(line.first.get("season")) else ()
        seasons = [plot.id[len(ids[0]) :].strip("- ") for plot in plots if plot.id.startswith(ids[0])]
        column, choices = (line.first["season"], seasons) if seasons else (column, plot_proposals(context, ids[0]))
        values = {"text": (text := folded(line.label(column))), "titled": not text, "choices": choices}
        log.say("no_such_plot", line, column if text else None, plot=text or ids[0], **values)
    return ids if any(ids) else ()
