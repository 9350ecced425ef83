"""What enters and leaves the plant: its upstream emissions (eq 3) and its carbon (eq 4)."""

from cfp_xl.blocks import hints
from cfp_xl.blocks.allocation import Allocation
from cfp_xl.blocks.background_factors import BACKGROUND
from cfp_xl.blocks.checks import require
from cfp_xl.blocks.factors import UNITS
from cfp_xl.blocks.row_factor import NEEDS_OWN, RowFactor
from cfp_xl.blocks.units import Amount, Density
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Need
from cfp_xl.model.expr import count, when
from cfp_xl.model.rows import Rows
from cfp_xl.standards.polypropylene import equations as eq
from cfp_xl.standards.polypropylene import factors as f
from cfp_xl.standards.polypropylene.grade_names import GradeNames
from cfp_xl.standards.polypropylene.study import Settings

_ROLES = {
    "feedstock": "原料 | feedstock",
    "auxiliary": ["辅料 | auxiliary", "助剂"],
    "packaging": ["包装 | packaging", "包装材料"],
    "product": ["产品 | product", "主产品"],
    "coproduct": "副产品 | co-product",
    "waste": ["废弃物 | waste", "废物", "三废"],
}


class Materials:
    def __init__(self, settings: Settings) -> None:
        basics = settings.basics
        self.table = table = Rows(
            basics.scope,
            "materials",
            "物料 | Materials",
            _(
                "A row for each material that enters or leaves (forms A.1, A.3, A.4). "
                "What is burnt or flared on site is no output."
            ),
        )
        self.name = name = table.input("name", "名称 | Name", need=Need.UNLESS_NONE, offers=f.CARBON.name)
        self.role = role = table.choice("role", "类别 | Role", _ROLES, need=Need.REQUIRED)
        key = table.key(name)
        water = settings.own.water(table, key)
        self.amount = amount = Amount.of_row(
            table, "数量 | Amount", ("t", "kg", "万t", "Nm³", "万Nm³", "L", "个"), water=water
        )
        self.carbon = carbon = table.argument(
            "carbon",
            eq.Carbon,
            hint=_(
                "May be blank for a material in the table of carbon contents, on Other factors. "
                "An auxiliary without it stays out of the balance."
            ),
        )
        self.price = price = table.number(
            "price", "每吨单价 | Price of a tonne", hint=_("Economic allocation needs it for products and co-products.")
        )
        self.grades = GradeNames(table, key, amount.some & role.is_("product"))
        grade = self.grades.link(table)
        basics.end_activity_row(table, repeats_at=name)

        some = amount.some
        self.enters = enters = table.working("enters", "是投入 | Enters", role.is_("feedstock", "auxiliary"))
        self.packs = packs = table.working("packs", "是包装 | Packs", role.is_("packaging"))
        bought = table.working("bought", "是外购 | Bought", enters | packs)
        message = _("Only feedstock, auxiliaries and packaging may name a grade. Empty this cell.")
        table.error_if(grade.given & role.is_("product", "coproduct", "waste"), "conflict", message, grade)
        self.waste = waste = table.working("waste", "废弃物 | Waste", role.is_("waste"))
        self.sold = sold = table.working("sold", "出售 | Sold", some & role.is_("product", "coproduct"))
        coproduct = table.working("coproduct", "副产品 | Coproduct", some & role.is_("coproduct"))
        self.allocation = allocation = Allocation(basics, count((coproduct, 1)))
        allocation.require_price(price, sold)

        self.own_row = own_row = settings.own.find(
            table, key, {"upstream": bought, "waste": waste}, where=bought | waste
        )
        row_factor = RowFactor(table, settings.own, own_row, water=water)
        row_factor.require(name, NEEDS_OWN, bought)
        bridge = amount.bridge("bridge", row_factor.per, Density(table, key))

        listed = f.CARBON.find(table, "carbon_row", key)
        self.balanced = balanced = table.working(
            "balanced",
            "计入碳平衡 | Balanced",
            some & ~packs & settings.stated_process.blank & (carbon.given | listed.found),
        )
        require(
            table,
            some
            & settings.stated_process.blank
            & name.given
            & listed.missing
            & role.is_("feedstock", "product", "coproduct", "waste"),
            carbon,
            _(
                "The carbon balance (eq 4) needs its carbon content. Fill it in, with 0 if it has none. "
                "Any grade of polypropylene has 85.63%."
            ),
        )
        self.content = content = carbon.otherwise(listed[f.CARBON.values])
        amount.must_measure(
            "mass",
            message=_("A product, a co-product or anything in the carbon balance needs a mass. Use t, kg or 万t."),
            where=sold | (balanced & (content > 0)),
        )

        charged, factor = (
            row_factor.amount(when(own_row.found, amount.base * bridge, 0), "计排放的数量 | Amount charged"),
            row_factor.factor("上游或处理因子 | Factor: upstream or treatment"),
        )
        row_factor.source()
        self.emissions = table.result("emissions", when(own_row.found, eq.pp_materials(charged, factor), 0))
        self.tonnes = tonnes = table.value(
            "tonnes", "质量 | Mass", when(some & amount.unit.measures("mass"), amount.in_unit("t"), 0), "t"
        )
        self.flow = table.value(
            "flow",
            "碳平衡中的流量 | Flow in the balance",
            when(enters, tonnes, 0 - tonnes),
            "t",
            absent=~balanced,
            short="碳平衡流量 | Flow",
        )
        self.carbon_used = table.value(
            "carbon_used",
            "所用含碳量 | Carbon content, as used",
            content,
            "t C/t",
            "factor",
            own=carbon.given,
            absent=~balanced,
            digits=4,
        )
        self.process = table.result("process", when(balanced, eq.pp_process(self.flow, self.carbon_used), 0))
        self.weight = table.value(
            "weight",
            "分配权重 | Weight in the allocation",
            when(sold, allocation.weight(tonnes, price), 0),
            role="working",
            short="分配权重 | Weight",
        )

        table.warn_if(
            some & waste & own_row.missing,
            "no_upstream",
            _("Its treatment is not counted. Add a row of the same name to Own factors. Its value may be 0."),
            name,
        )
        table.scope.hints[name, "no_upstream"] = hints.fitting_rows
        per_tonne = factor / row_factor.per.scale * UNITS["t"]
        message = _(
            "This feedstock's factor is far from the background library's for propylene. "
            "Check its own factor's value and unit (kgCO2e or tCO2e)."
        )
        is_unusual = f.RANGES.excludes(
            "feedstock", per_tonne / BACKGROUND.fixed(BACKGROUND.values, "moenv_propylene", "EF_propylene")
        )
        table.doubt_if(
            role.is_("feedstock") & row_factor.per.measures("mass") & ~water & is_unusual, "unlikely", message, name
        )
