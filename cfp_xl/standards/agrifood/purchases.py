"""Bought harvest and ingredients, each at its supplier's footprint."""

from cfp_xl.blocks.row_factor import NEEDS_OWN, RowFactor
from cfp_xl.blocks.units import MASSES, Amount
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Need
from cfp_xl.model.expr import when
from cfp_xl.model.rows import Rows
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood.skus import Skus
from cfp_xl.standards.agrifood.study import Settings


class Purchases:
    def __init__(self, settings: Settings, skus: Skus) -> None:
        own = settings.own
        about = _("Harvest and ingredients that are bought in. Each needs a row of the same name on Own factors.")
        self.table = table = Rows(settings.basics.scope, "purchases", "外购原料 | Purchases", about, optional=True)
        self.name = name = table.input("name", "名称 | Name", need=Need.UNLESS_NONE, offers=own.name)
        self.supplier = table.input("supplier", "供应商 | Supplier")
        self.role = role = table.choice(
            "role",
            "类别 | Role",
            {"raw": ["主原料 | raw", "原料"], "ingredient": ["配料 | ingredient", "辅料"]},
            need=Need.UNLESS_NONE,
            hint=_("Raw is bought harvest, and part of the harvest that went in on Study."),
        )
        key = table.key(name)
        water = own.water(table, key)
        self.amount = amount = Amount.of_row(table, "采购量 | Amount", (*MASSES, "L", "m³", "个"), water=water)
        sku = skus.link(table)
        settings.basics.end_activity_row(table, repeats_at=name)

        raw = role.is_("raw")
        own_row = own.find(table, key, "material")
        row_factor = RowFactor(table, own, own_row, water=water)
        row_factor.require(name, NEEDS_OWN)
        amount.must_measure("mass", message=_("Bought harvest is a mass. Use kg, t, 斤 or the like."), where=raw)
        message = _("Bought harvest is shared by all SKUs. Empty this cell, or make the row an ingredient.")
        table.error_if(raw & sku.given, "conflict", message, sku)
        bridge = amount.bridge("bridge", row_factor.per)

        charged, factor = row_factor.amount(amount.base * bridge), row_factor.factor()
        row_factor.source()
        self.emissions = table.value("emissions", "排放量 | Emissions", charged * factor, eq.KG, "result")
        self.raw_kg = table.value("raw_kg", "主原料质量 | Raw mass", when(raw & amount.some, amount.base, 0), "kg")
        self.removals = table.value(
            "removals",
            "供应商的清除量（不抵扣） | Supplier's removals, not netted",
            when(amount.some, charged * own_row[own.removals], 0),
            eq.KG,
            short="供应商清除 | Removals",
        )
