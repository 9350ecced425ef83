"""The footprint of each product grade. Product rows of one name are one grade, whose figures stand on its first row."""

from cfp_xl.locale.text import Text
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import NOT_FOUND, Expr, apply, is_number, plus, total, when
from cfp_xl.model.standard import Listing, Products, RowResults
from cfp_xl.standards.polypropylene import equations as eq
from cfp_xl.standards.polypropylene.footprint import Totals
from cfp_xl.standards.polypropylene.inputs import Inputs


class Grades:
    def __init__(self, inputs: Inputs, totals: Totals) -> None:
        materials, utilities, fuels = inputs.materials, inputs.utilities, inputs.fuels
        table, form, names = materials.table, totals.table, materials.grades
        feedstock = (materials.role.id, "feedstock")
        opens = table.working("opens_grade", "牌号首行 | First of its grade", names.first_row.eq(table.position))
        shown = table.working("has_grade", "有牌号结果 | Has a grade's figures", opens & is_number(totals.footprint))

        def _figure(id: str, label: str, value: Expr, unit: str, digits: int = 1) -> Computed:
            return table.working(id, label, value, unit, "figure", absent=~shown, digits=digits)

        def _of_grades(id: str, label: str, column: Computed) -> Computed:
            return form.value(id, label, total(column, (shown, 1)), column.unit)

        def _named(column: Computed, *criteria: tuple[Computed, str]) -> Expr:
            return total(column, (names.links[column.table].number, table.position), *criteria)

        made = total(materials.tonnes, (names.first_row, table.position))
        self.tonnes = tonnes = _figure("product_t", "牌号产量 | Grade made", made, "t")
        parts = {
            "materials": ("专用物料 | Own materials", (materials.emissions,)),
            "utilities": ("专用电水汽 | Own utilities", (utilities.emissions, utilities.steam_emissions)),
            "fuels": ("专用燃料 | Own fuels", (fuels.combustion, fuels.upstream_emissions)),
        }
        named = [
            _figure(f"own_{id}", label, plus(*map(_named, columns)), eq.T) for id, (label, columns) in parts.items()
        ]
        own = _figure("own_emissions", "专用合计 | Own in all", plus(*named), eq.T)
        # A copolymer's own ethylene displaces propylene.
        unfed = apply(ops.MAXIMUM, tonnes - _named(materials.tonnes, feedstock), 0)
        weight = _figure("feed_weight", "原料分摊权重 | Feed weight", unfed, "t")

        weights = _of_grades("feed_weights", "原料分摊权重之和 | The grades' weights for feedstock", weight)
        shared_feed = form.value(
            "shared_feed",
            "不指定牌号的原料 | Feedstock that names no grade",
            total(materials.emissions, feedstock, (names.links[table].number, NOT_FOUND)),
            eq.T,
        )
        rest = form.value(
            "shared_rest",
            "按产量分摊的其余排放 | The rest, shared by tonnes",
            totals.emissions - shared_feed - _of_grades("named_to_grades", "指定牌号的排放 | Named to a grade", own),
            eq.T,
        )
        by_tonnes = tonnes / totals.product_t
        feed = shared_feed * when(weights > 0, weight / weights, by_tonnes)
        emissions = _figure(
            "grade_emissions",
            "牌号排放 | Grade's emissions",
            own + _figure("feed", "分摊的原料 | Shared feed", feed, eq.T) + rest * by_tonnes,
            eq.T,
        )
        self.footprint = _figure(
            "footprint", "牌号碳足迹 | Grade's footprint", emissions / tonnes * totals.share, totals.footprint.unit, 4
        )
        self.footprint.role = "result"

        self.rows = RowResults(materials.name, (tonnes, self.footprint), "skus", opens)
        self.products = Products(self.rows, tonnes, {totals.footprint: self.footprint})
        self.listing = Listing(
            Text.of("按牌号 | By grade"),
            table.working("grade_line", "列出序号 | Line", when(opens, table.position, 0), role="index"),
            (materials.name, tonnes, emissions, self.footprint),
        )
