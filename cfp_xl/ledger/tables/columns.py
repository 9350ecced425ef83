"""What a heading means beside the others, and above its cells."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from cfp_xl.ledger import vocabulary
from cfp_xl.ledger.cells import Column, Raw, contents, dates, items, numbers, tidy, units
from cfp_xl.ledger.cells.headings import IGNORE, PURE_NUTRIENTS, UNKNOWN, WORDS, role_of
from cfp_xl.ledger.common import grouped
from cfp_xl.ledger.questions import Question

_MOST_TWINS = 20


def _facts(columns: Sequence[Column]) -> set[str]:
    """What the conditions of the vocabulary's rules speak of."""
    roles = [column.role for column in columns]
    more = {"stocks": roles.count("stock") > 1, "periods": sum(bool(column.span) for column in columns) > 1}
    more["many_amounts"] = roles.count("amount") + roles.count("rate") > 2
    more |= {words: any(column.says(words) for column in columns) for words in ("unit_price", "issued", "bought")}
    more["total_with_unit"] = any(column.role == "total" and column.unit for column in columns)
    return {*roles, *(fact for fact in more if more[fact]), *["item_column"] * ("item" in roles)}


def shape_of(columns: Sequence[Column], fixed: Collection[str]) -> str | None:
    facts = _facts(columns) | {*fixed}
    return next((shape for shape, when in vocabulary.SECTIONS["shapes"] if vocabulary.holds(when, facts)), None)


def _own_facts(column: Column, roles: Mapping[str, list[Column]]) -> set[str]:
    """What the rules may ask of one column, and of the others in its role."""
    twins = [other for other in roles[column.role][:_MOST_TWINS] if other is not column]
    said = [{*vocabulary.found_in("telling", other.heading)} for other in (column, *twins)]
    facts = {f"says_{words}" for words in said[0]} | {f"twin_says_{words}" for own in said[1:] for words in own}
    more = {"twin": twins, "has_unit": column.unit, "twin_not_of_the_pack": any("pack" not in own for own in said[1:])}
    more |= {"mapped": column.mapped, "after_a_month": "month" in roles and roles["month"][0].at < column.at}
    return facts | {fact for fact in more if more[fact]}


def _by_rules(rules: str, columns: Sequence[Column], own: Iterable[Column]) -> dict[int, str]:
    """The roles of those columns whose role is another in this table."""
    facts, listed, roles = _facts(columns), vocabulary.SECTIONS[rules], grouped(columns, lambda column: column.role)
    fitting = ((column, rule) for column in own for rule in listed if rule[0] == column.role)
    return {own.at: to for own, (_, to, when) in fitting if vocabulary.holds(when, facts | _own_facts(own, roles))}


def looks_like(raw: Raw, owners: Collection[str] = ()) -> str:
    text = tidy(raw)
    if text in owners:
        return "owner"
    if items.kind_by_name(text) and not units.unit(text):
        return "item"
    if "%" in text or (contents.GRADE.fullmatch(text) and not dates.YEAR.match(text)):
        return "content"
    if not isinstance(days := dates.readings(raw), Question) and (days[0].year or "月" in text) and len(text) > 5:
        return "date"
    if not isinstance(numbers.quantity(raw), Question):
        return "amount"
    return "unit" if units.unit(text) else "text"


def _by_cells(columns: list[Column], sample: Sequence[Sequence[Raw]], owners: Collection[str]) -> dict[int, str]:
    """Items, units, dates and the study's plots say what they are under any heading. Figures never do."""
    roles, found = {column.role for column in columns}, dict[int, str]()
    free = [column for column in columns if not column.mapped]
    cells = {at: [row[at] for row in sample if at < len(row) and row[at] is not None] for at in range(len(columns))}
    unknown = [column for column in free if (column.role == UNKNOWN or column.leaf == "摘要") and cells[column.at]]
    for column in free:
        texts = {tidy(raw) for raw in cells[column.at]} - {"-", "/"}
        if texts and column.role in ("item", "department") and "owner" not in roles and texts <= {*owners}:
            found[column.at] = "owner"
        elif column.role == IGNORE and column.says("of_a_figure") and not any(map(str.isdigit, "".join(texts) or "0")):
            found[column.at] = UNKNOWN
        # Beside one item's own column, a column of words such as 峰 and 谷 only sorts its rows.
        elif texts and column.role == "item" and vocabulary.holds("use_of -amount -rate", roles):
            is_plain = all(items.is_known(text) and not items.kind_by_name(text) for text in texts)
            found |= {column.at: "category"} if is_plain else {}
    if {"area", "harvest"} <= roles:
        # Before a plot's area, a column of words that never repeat is its name.
        area = min(column.at for column in columns if column.role == "area")
        words = (own.at for own in unknown if own.at < area and all(isinstance(raw, str) for raw in cells[own.at]))
        names = [at for at in words if len({*cells[at]}) > 0.9 * len(cells[at])]
        return found | dict.fromkeys(() if roles & {"owner", "serial"} else names[:1], "owner")
    is_list = roles & {"amount", "rate", "month", "total", "subtotal", "received", "gross"}
    looks = {column: [looks_like(raw, owners) for raw in cells[column.at]] for column in unknown if is_list}
    for role in (role for role in ("owner", "unit", "item", "date") if role not in roles):
        fitting = (column for column in looks if column.role == UNKNOWN or (role, column.role) == ("item", "note"))
        shares = {other.at: looks[other].count(role) / len(looks[other]) for other in fitting if other.at not in found}
        if shares and shares[at := max(shares, key=shares.__getitem__)] >= 0.5:
            found[at] = role
    return found


def _role_of_item_column(column: Column, columns: Sequence[Column], roles: Collection[str]) -> str:
    if column.item in PURE_NUTRIENTS.values():
        # Beside the products, a nutrient's mass may be theirs over again.
        products = {other.item for other in columns if other.role == "use_of"} - {*PURE_NUTRIENTS.values()}
        is_beside = "item" in roles or any(items.kind_by_name(name) in ("synthetic", "fertiliser") for name in products)
        return UNKNOWN if is_beside else "use_of"
    # A spray record gives the water that its product was mixed with.
    if "item" in roles and items.kind_by_name(column.item) == "water" and {"amount", "rate"} & set(roles):
        return IGNORE
    # Beside the names of some fertilisers, 复合肥（kg） is still a column for one.
    is_named = items.listed(column.item) and "harvest" in roles
    is_general = items.kind_by_category(column.item) is not None and not is_named
    if "month" in roles and (leaf := role_of(column.leaf)):
        return leaf
    if "item" in roles and is_general and not (column.unit and items.kind_by_name(column.item) in items.ENERGIES):
        return "rate" if column.per else "amount"
    return "item" if is_general and column.unit is None and {"amount", "rate"} & set(roles) else "use_of"


def _with_roles(columns: Sequence[Column], roles: Mapping[int, str]) -> list[Column]:
    return [replace(column, role=roles[column.at]) if column.at in roles else column for column in columns]


def settled(columns: list[Column], sample: Sequence[Sequence[Raw]], owners: Collection[str]) -> list[Column]:
    """`sample` has the first rows below the headings, and `owners` the study's plots."""
    unknown = (column for column in columns if column.role == UNKNOWN)
    bare = _with_roles(columns, {own.at: vocabulary.classify("stock_summary", own.leaf) or UNKNOWN for own in unknown})
    columns = bare if vocabulary.holds("stocks received", _facts(bare)) else columns
    facts, roles = _facts(columns), _by_rules("amount_roles", columns, columns)
    for column in (column for column in columns if column.role == UNKNOWN):
        is_area = column.unit and column.unit.measure == "area" and not column.says("of_something")
        # Plots or seasons may stand side by side, each over its own amounts.
        if "item" in facts and (column.leaf in owners or WORDS["season"].fullmatch(column.leaf)):
            roles[column.at] = "also"
        # 规模（亩） is the area where no other column is. 生草面积 never is.
        elif is_area and not column.mapped and "area" not in {*facts, *roles.values()}:
            roles[column.at] = "area"
    columns = _with_roles(columns, roles)
    columns = _with_roles(columns, _by_cells(columns, sample, owners))
    free, facts = [column for column in columns if not column.mapped], _facts(columns)
    of_items = {own.at: _role_of_item_column(own, columns, facts) for own in free if own.role == "use_of"}
    return _with_roles(columns, _by_rules("other_roles", columns, free) | of_items)
