"""The main product's share of what it has in common with its co-products."""

from __future__ import annotations

from cfp_xl.blocks.basics import METHOD, Basics
from cfp_xl.blocks.checks import require
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.expr import Expr, when


class Allocation:
    """`coproducts` counts the co-products that have a mass."""

    def __init__(self, basics: Basics, coproducts: Expr) -> None:
        study, self._totals = basics.study, basics.totals
        rules = {"none": "不分配 | none", "mass": "按质量 | mass", "economic": "按经济价值 | economic"}
        self.choice = study.choice(
            "allocation", "分配方法 | Allocation", rules, hint=_("Required where there are co-products."), group=METHOD
        )
        shared = self.has_coproducts = study.working("has_coproducts", "有副产品 | Has co-products", coproducts > 0)
        require(study, shared, self.choice.input, _("With co-products, choose an allocation: none, mass or economic."))
        self.applies = study.working("allocates", "需要分配 | Allocates", shared & self.choice.is_("mass", "economic"))
        self.by_value = study.working(
            "by_value", "按经济价值分配 | Allocates by value", shared & self.choice.is_("economic")
        )

    def require_price(self, price: Input, where: Expr | None = None) -> None:
        price.table.roles.price = price
        message = _("Economic allocation needs the price. Fill it in.")
        require(price.table, self.by_value if where is None else self.by_value & where, price, message)

    def weight(self, mass: Expr, price: Input) -> Expr:
        return when(self.by_value & (mass > 0), mass * price, mass)

    def share(self, main: Expr, others: Expr, price: Input) -> Computed:
        totals = self._totals
        main = totals.value("main_weight", "主产品的分配权重 | Weight of the main product", main)
        others = totals.value("other_weight", "副产品的分配权重 | Weight of the co-products", others)
        message = _("The main product is worth 0, so nothing can be allocated by value. Correct its price.")
        totals.error_if(
            self.by_value & main.eq(0), "zero_divisor", message, price, "主产品有价值 | The main product has a value"
        )
        self.main_share = totals.value(
            "allocation_share",
            "分配比例 | Allocation share",
            when(self.applies, main / (main + others), 1),
            percent=True,
        )
        return self.main_share
