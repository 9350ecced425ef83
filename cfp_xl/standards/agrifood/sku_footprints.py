"""Each SKU's footprint: the rows that name it, and its share by mass of the rest."""

from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import Expr, is_number, plus, total
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood.footprint import Totals
from cfp_xl.standards.agrifood.inputs import Inputs


class SkuFootprints:
    def __init__(self, inputs: Inputs, totals: Totals) -> None:
        settings, skus, energy = inputs.settings, inputs.skus, inputs.energy
        table, form = skus.table, settings.basics.totals
        self.unsound = unsound = ~is_number(totals.footprint)

        def _named(column: Computed, *criteria: tuple[Computed, str]) -> Expr:
            return total(column, skus.named(column), *criteria)

        def _own(id: str, label: str, value: Expr) -> Computed:
            return table.working(f"own_{id}", label, value, eq.KG, "figure", absent=unsound)

        machines = energy.machine_emissions
        ingredients = _own("ingredients", "专用配料 | Own ingredients", _named(inputs.purchases.emissions))
        processing = _own("processing", "专用加工 | Own processing", _named(machines, (energy.stage.id, "processing")))
        packing = _own("packing", "专用包装耗能 | Own packing", _named(machines, (energy.stage.id, "packaging")))
        materials = _own("materials", "专用包装材料 | Own packs", _named(inputs.supplies.packaging_emissions))
        own = _own("kg", "专用合计 | Own in all", ingredients + processing * totals.share + packing + materials)
        shared = form.value(
            "shared_by_skus",
            "各规格共担的部分 | What all SKUs share",
            totals.footprint - total(own) / settings.product_kg,
            eq.PER_KG,
            digits=4,
        )
        self.footprint = table.working(
            "footprint", "碳足迹 | Footprint", shared + own / skus.kg, eq.PER_KG, "result", absent=unsound, digits=4
        )
        self.per_unit = table.working(
            "per_unit",
            "每声明单位 | Per declared unit",
            self.footprint * skus.unit_kg.or_default,
            eq.KG,
            "result",
            absent=unsound,
            digits=4,
        )

        def _for_reports(whole: Computed, value: Expr) -> Computed:
            return table.working(whole.id, whole.label, value, whole.unit, absent=unsound, digits=4, cell="none")

        def _stage(whole: Computed, weight: Expr | float, *parts: Computed) -> Computed:
            everyones = plus(*map(total, parts)) / settings.product_kg
            return _for_reports(whole, whole + (plus(*parts) / skus.kg - everyones) * weight)

        # A SKU's own figure for each of the study's totals that differs between SKUs.
        self.figures = {
            totals.footprint: self.footprint,
            totals.gross: _for_reports(totals.gross, self.footprint + totals.removals),
            totals.purchased: _stage(totals.purchased, 1, ingredients),
            totals.processing: _stage(totals.processing, totals.share, processing),
            totals.packaging: _stage(totals.packaging, 1, packing, materials),
        }
