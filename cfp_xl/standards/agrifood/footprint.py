"""The footprint of a kilogram of product (eq 1 and 22)."""

from cfp_xl.blocks.closing import draft_without_rows, wait_for_inputs
from cfp_xl.locale.text import Text, _
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import FALSE, Expr, apply, count, on_edge, plus, total, when
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood.cultivation import Cultivation
from cfp_xl.standards.agrifood.inputs import Inputs

_SKU_TOLERANCE = 0.000001


class Totals:
    def __init__(self, inputs: Inputs, cultivation: Cultivation) -> None:
        settings, plots, energy, sinks = inputs.settings, inputs.plots, inputs.energy, inputs.sinks
        supplies, purchases, skus = inputs.supplies, inputs.purchases, inputs.skus
        self.tables = (
            plots.table,
            inputs.fertiliser.table,
            energy.field,
            supplies.pesticides,
            supplies.materials,
            inputs.paddies.table,
            sinks.soil,
            sinks.trees,
            sinks.litter,
            purchases.table,
            energy.machines,
            supplies.packaging,
            skus.table,
            settings.coproducts,
            inputs.supplement.table,
            settings.exclusions.table,
            settings.own.table,
            settings.basics.evidence,
            settings.basics.scenarios.table,
        )
        totals = settings.basics.totals
        plots.land.require_rows(count((purchases.role.id, "raw")).eq(0))
        wait_for_inputs(settings.basics, settings.own, self.tables)

        self.area = area = totals.value(
            "delivered_ha", "交售部分的面积 | Area delivered from", total(cultivation.delivered_ha), "hm²"
        )
        self.harvest = harvest = totals.value(
            "delivered_kg", "交售的收获量 | Harvest delivered", total(cultivation.delivered[plots.harvest_per_ha]), "kg"
        )
        bought = totals.value("bought_kg", "外购的主原料 | Harvest bought in", total(purchases.raw_kg), "kg")
        self.grown_kg = grown_kg = totals.value(
            "grown_kg", "来自自有地块的原料 | Harvest from the plots", settings.raw_kg - bought, "kg"
        )
        self.grown = grown = totals.working(
            "grows",
            "有来自地块的原料 | The plots supply some",
            apply(ops.IF_ERROR, on_edge(grown_kg / settings.raw_kg) > 0, FALSE),
        )
        sku_kg = totals.value("sku_kg", "各规格产量之和 | The SKUs together", total(skus.kg), "kg")
        totals.error_if(
            on_edge(grown_kg / settings.raw_kg) < 0,
            "purchases_above_raw",
            _(
                "More raw harvest is bought than went in. "
                "Check this and the amounts on Purchases, and count only what went into this product."
            ),
            settings.raw_kg,
            "外购不多于投入的原料 | No more is bought than went in",
        )
        totals.error_if(
            (skus.table.filled > 0) & (on_edge(abs(sku_kg / settings.product_kg - 1)) > _SKU_TOLERANCE),
            "sku_sum",
            _("The SKUs do not add up to the product on Study. Correct one or the other, or add the missing SKU."),
            skus.kg,
            "各规格之和等于产品产量 | The SKUs add up to the product",
        )
        totals.error_if(
            grown & plots.table.filled.eq(0),
            "required",
            _(
                "Less raw harvest is bought than went in, and no plot supplies the rest. "
                "Fill in Plots, complete Purchases, or check this."
            ),
            settings.raw_kg,
            "原料都有来源 | All the harvest has a source",
        )
        totals.error_if(
            grown & (plots.table.filled > 0) & harvest.eq(0),
            "zero_divisor",
            _(
                "The delivered harvest comes to 0, so nothing can be put per kg. "
                "Check the harvests and the shares delivered."
            ),
            plots.land.harvest.number,
            "有交售的收获 | Some harvest is delivered",
        )
        mean_yield = totals.value(
            "harvest_per_ha", "平均产量 | Mean yield", harvest / area, "kg/hm²", symbol="Y", absent=~grown
        )
        mean_net = totals.value(
            "net_per_ha",
            "平均净排放 | Mean net emissions",
            total(cultivation.delivered[cultivation.net]) / area,
            eq.PER_HA,
            symbol="CE_net",
            absent=~grown,
        )
        self.raw_per_product = raw_per_product = totals.value(
            "raw_per_product",
            "每千克产品的原料 | Harvest in a kg of product",
            when(grown, grown_kg / settings.product_kg, 0),
            "kg/kg",
            symbol="r",
            digits=4,
        )
        processing_kg = totals.value(
            "processing_kg",
            "加工排放 | Processing",
            total(energy.machine_emissions, (energy.stage.id, "processing")),
            eq.KG,
            symbol="CE_process",
        )
        material_kg = totals.value(
            "material_kg",
            "包装材料排放 | Packaging materials",
            total(supplies.packaging_emissions),
            eq.KG,
            symbol="CE_material",
        )
        packing_kg = totals.value(
            "packing_kg",
            "包装耗能排放 | Packing energy",
            total(energy.machine_emissions, (energy.stage.id, "packaging")),
            eq.KG,
            symbol="CE_fuel",
        )
        packaging_kg = totals.result("packaging_kg", eq.package_co2(material_kg, packing_kg), role="figure")
        self.share = share = settings.allocation.share(
            settings.allocation.weight(settings.product_kg, settings.price),
            total(settings.coproduct_weight),
            settings.price,
        )

        def _per_kg(id: str, label: str | Text, value: Expr) -> Computed:
            return totals.value(id, label, value, eq.PER_KG, "result", digits=4)

        def _grown(column: Computed, id: str | None = None, label: str | None = None) -> Computed:
            return _per_kg(
                id or column.id,
                label or column.label,
                when(grown, total(cultivation.delivered[column]) / harvest * raw_per_product * share, 0),
            )

        self.sources = [_grown(column) for column in cultivation.sources]
        self.n2o_direct, self.n2o_indirect, self.ch4, self.inputs, self.irrigation, self.machinery = self.sources
        self.removals = _grown(cultivation.removals, label="农田碳汇（清除量） | Removals")
        self.cultivation = _grown(cultivation.net, "cultivation", "种植阶段（净） | Cultivation, net")
        raw_co2e, ingredient_co2e = (
            totals.value(f"{role}_co2e", label, total(purchases.emissions, (purchases.role.id, role)), eq.KG)
            for role, label in (
                ("raw", "外购主原料的排放 | Bought harvest"),
                ("ingredient", "配料的排放 | Ingredients"),
            )
        )
        self.purchased = purchased = _per_kg(
            "purchased", "外购原料 | Purchases", (raw_co2e * share + ingredient_co2e) / settings.product_kg
        )
        raw_removals, other_removals = (
            total(purchases.removals, (purchases.role.id, role)) for role in ("raw", "ingredient")
        )
        self.supplier_removals = _per_kg(
            "supplier_removals",
            "供应商的清除量（未扣除） | Suppliers' removals, not netted",
            (raw_removals * share + other_removals) / settings.product_kg,
        )
        self.processing = processing = _per_kg(
            "processing", "加工阶段 | Processing", processing_kg / settings.product_kg * share
        )
        self.packaging = _per_kg("packaging", "包装阶段 | Packaging", packaging_kg / settings.product_kg)
        self.stages = (self.cultivation, purchased, processing, self.packaging)
        without_plots = totals.value(
            "from_plant", "种植以外的部分 | All but cultivation", plus(*self.stages[1:]), eq.PER_KG, digits=4
        )
        self.footprint = footprint = totals.result(
            "footprint",
            when(
                grown,
                eq.agri_cfp(
                    mean_net,
                    mean_yield,
                    processing_kg,
                    packaging_kg,
                    settings.product_kg,
                    raw_per_product,
                    share,
                    purchased,
                ),
                without_plots,
            ),
            digits=4,
        )
        self.gross = _per_kg("gross", "排放总量（未扣碳汇） | Gross emissions", footprint + self.removals)

        emitted = total(cultivation.delivered[cultivation.net]) + total(cultivation.delivered[cultivation.removals])
        grown_co2e = totals.value(
            "grown_co2e",
            "种植排放（未扣碳汇） | Cultivation, gross",
            when(grown, emitted / harvest * grown_kg, 0),
            eq.KG,
        )
        settings.exclusions.cut_off(
            totals.value(
                "gross_kg",
                "分配前的排放总量 | Gross emissions before allocation",
                grown_co2e + raw_co2e + ingredient_co2e + processing_kg + packaging_kg,
                eq.KG,
            )
        )
        draft_without_rows(
            settings.basics, count((energy.stage.id, "processing")), energy.machines, "加工阶段 | processing"
        )
        draft_without_rows(
            settings.basics,
            supplies.packaging.filled + count((energy.stage.id, "packaging")),
            supplies.packaging,
            "包装阶段 | packaging",
        )

        totals.warn_if(
            count((cultivation.on_eq8, 1)) > 0,
            "doubtful_factor",
            _(
                "Eq 8 has no dry-matter term and takes roots as a share of straw, which can skew residue N. "
                "Fill in the dry matter to use eq 8′."
            ),
            plots.dry_matter,
            _("The method for residue N is not in doubt"),
        )
        totals.warn_if(
            sinks.trees.filled + sinks.litter.filled > 0,
            "doubtful_factor",
            _(
                "Eq 17 never debits grubbing, and eq 19 makes unchanged litter a sink every year. "
                "Report gross emissions beside the net."
            ),
            sinks.trees_owner.input,
            _("No doubtful tree or litter sink is claimed"),
        )
