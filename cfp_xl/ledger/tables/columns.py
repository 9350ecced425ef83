"""What a heading means beside the others, and above its cells."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from cfp_xl.ledger.cells import contents, dates, items, numbers, units
from cfp_xl.ledger.cells.text import Doubt, Raw, tidy
from cfp_xl.ledger.tables.headings import IGNORE, PURE_NUTRIENTS, UNKNOWN, WORDS, Column, role_of

TEXT = "text"


def looks_like(raw: Raw, owners: Collection[str] = ()) -> str:
    text = tidy(raw)
    if text in owners:
        return "owner"
    if items.kind_by_name(text) and not units.unit(text):
        return "item"
    if "%" in text or (contents.GRADE.fullmatch(text) and not dates.YEAR.match(text)):
        return "content"
    if not isinstance(days := dates.readings(raw), Doubt) and (days[0].year or "月" in text) and len(text) > 5:
        return "date"
    if not isinstance(numbers.quantity(raw), Doubt):
        return "amount"
    return "unit" if units.unit(text) else TEXT


def _by_cells(columns: list[Column], sample: Sequence[Sequence[Raw]], owners: Collection[str]) -> list[Column]:
    """Items, units, dates and the study's plots say what they are under any heading. Figures never do."""
    roles = {column.role for column in columns}
    unknown = {
        column.at: [row[column.at] for row in sample if column.at < len(row) and row[column.at] is not None]
        for column in columns
        if (column.role == UNKNOWN or column.leaf == "摘要") and not column.mapped
    }
    # Beside one item's own column, a column of words such as 峰 and 谷 only sorts its rows.
    for column in columns if "use_of" in roles and not roles & {"amount", "rate"} else ():
        texts = [tidy(row[column.at]) for row in sample if column.at < len(row)] if column.role == "item" else []
        if texts and not column.mapped and all(items.is_known(text) and not items.kind_by_name(text) for text in texts):
            columns[column.at] = replace(column, role="category")
    if {"area", "harvest"} <= roles:
        # Before a plot's area, a column of words that never repeat is its name.
        first = min(column.at for column in columns if column.role == "area")
        names = (at for at, cells in unknown.items() if at < first and _are_names(cells))
        if not roles & {"owner", "serial"} and (name := next(names, None)) is not None:
            columns[name] = replace(columns[name], role="owner")
    elif roles & {"amount", "rate", "month", "total", "subtotal", "received", "gross"}:
        looks = {at: [looks_like(raw, owners) for raw in cells] for at, cells in unknown.items() if cells}
        for role in [role for role in ("owner", "unit", "item", "date") if role not in roles]:
            shares = {
                at: found.count(role) / len(found)
                for at, found in looks.items()
                if columns[at].role == UNKNOWN or (role, columns[at].role) == ("item", "note")
            }
            if shares and shares[at := max(shares, key=shares.__getitem__)] >= 0.5:
                columns[at] = replace(columns[at], role=role)
    return columns


def _with_area(columns: list[Column]) -> list[Column]:
    """规模（亩） is the area where no other column is. 生草面积 never is."""
    for column in () if any(other.role == "area" for other in columns) else columns:
        is_sized = column.role == UNKNOWN and not column.mapped and column.unit and column.unit.measure == "area"
        if is_sized and not WORDS["of_something"].search(column.heading):
            return [replace(other, role="area") if other is column else other for other in columns]
    return columns


def _are_names(cells: Sequence[Raw]) -> bool:
    return bool(cells) and all(isinstance(raw, str) for raw in cells) and len({*cells}) > 0.9 * len(cells)


def _changes(columns: Sequence[Column]) -> dict[str, str]:
    """The roles that are another in this table."""
    roles, changes = {column.role for column in columns}, {}
    if "item" not in roles and roles & {"amount", "rate", "month"} and "harvest" not in roles:
        changes["variety"] = "item"
    if roles & {"item", "category"} and not roles & {"amount", "rate", "month", "area", "subtotal", "also"}:
        changes["total"] = "amount"
    if (
        "item" in roles
        and not roles & {"amount", "month", "also"}
        and any(other.role == "total" and other.unit for other in columns)
    ):
        changes["total"] = "amount"
    if "item" in roles and not roles & {"amount", "month", "total"} and any(other.role == "rate" for other in columns):
        changes["subtotal"] = "amount"
    if "owner" not in roles and not roles & {"item", "amount"}:
        changes["serial"] = "owner"
    if "date" not in roles:
        changes["day"] = "date"
    # A table of what was made, or of what was bought, has no other amount.
    if "item" in roles and not roles & {"amount", "rate", "month", "use_of", "area", "owner"}:
        changes["harvest"] = "amount"
    return changes


def _role(column: Column, columns: Sequence[Column], role: str) -> str:
    roles = {other.role for other in columns}
    twins = [other for other in columns if other.role == role and other is not column]
    if role == "use_of":
        return _role_of_item_column(column, columns, roles)
    if role == "date" and "harvest" in roles and "item" not in roles and WORDS["planted"].search(column.heading):
        return "planted"
    if role == "row_year" and any(other.role == "month" and other.at < column.at for other in columns):
        return "total"
    if role == "amount" and twins and not column.unit and WORDS["may_be_money"].fullmatch(column.heading):
        return (
            IGNORE if "unit" in roles or any(WORDS["unit_price"].search(other.heading) for other in columns) else role
        )
    is_one_item = sum(other.role in ("amount", "rate") for other in columns) < 3 and "use_of" not in roles
    if role == "content" and is_one_item and "pack" not in roles and WORDS["of_the_pack"].search(column.heading):
        return "pack" if any(not WORDS["of_the_pack"].search(other.heading) for other in twins) else role
    # A rate is on the area that was treated, which may be less than the plot's.
    if role == "area" and "item" in roles and not WORDS["worked"].search(column.heading):
        return IGNORE if any(WORDS["worked"].search(other.heading) for other in twins) else role
    return role


def _role_of_item_column(column: Column, columns: Sequence[Column], roles: Collection[str]) -> str:
    if column.item in PURE_NUTRIENTS.values():
        # Beside the products, a nutrient's mass may be theirs over again.
        products = (
            other.item for other in columns if other.role == "use_of" and other.item not in PURE_NUTRIENTS.values()
        )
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


def _with_amount(columns: list[Column], owners: Collection[str]) -> list[Column]:
    """The mapping's choice of the amount stands. Without a column of use or both stocks, receipts are the amount."""
    roles = [column.role for column in columns]
    changes = {"used": "amount", "amount": IGNORE, "received": IGNORE} if "used" in roles else {}
    if not changes and not {"amount", "rate", "use_of", "harvest", "month"} & set(roles) and roles.count("stock") < 2:
        changes = {"received": "amount"}
    # Plots may stand side by side, each over its own amounts.
    plots = [column for column in columns if column.role == UNKNOWN and "item" in roles and column.leaf in owners]
    return [
        replace(column, role="also" if column in plots else changes.get(column.role, column.role)) for column in columns
    ]


def settled(columns: list[Column], sample: Sequence[Sequence[Raw]], owners: Collection[str]) -> list[Column]:
    """`sample` has the first rows below the headings, and `owners` the study's plots."""
    columns = _by_cells(_with_area(_with_amount(columns, owners)), sample, owners)
    changes = _changes(columns)
    return [
        column if column.mapped else replace(column, role=_role(column, columns, changes.get(column.role, column.role)))
        for column in columns
    ]
