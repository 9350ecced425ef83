"""The study's balances, and its intensities against what is usual for its crop."""

from cfp_xl.blocks.checks import unlikely
from cfp_xl.blocks.ranges import FACTOR_RANGES, StudyDoubts, is_outside
from cfp_xl.locale.text import _
from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Row
from cfp_xl.model.expr import FIRST_ROW, At, Shorthand, apply, key_of, lift, on_edge, plus, total, when
from cfp_xl.standards.agrifood import factors as f
from cfp_xl.standards.agrifood.cultivation import Cultivation
from cfp_xl.standards.agrifood.energy import Energy
from cfp_xl.standards.agrifood.equations import PER_HA, PER_KG
from cfp_xl.standards.agrifood.factors import RANGES
from cfp_xl.standards.agrifood.fertiliser import FertiliserRows
from cfp_xl.standards.agrifood.footprint import Totals
from cfp_xl.standards.agrifood.inputs import Inputs
from cfp_xl.standards.agrifood.plots import Plots
from cfp_xl.standards.agrifood.purchases import Purchases
from cfp_xl.standards.agrifood.sinks import Sinks
from cfp_xl.standards.agrifood.supplies import Supplies

# With less harvest than this in a kg of product, the crop may be sold as it was picked.
_AS_PICKED = 1.2
# A product that loses this many kg for each that is left has been dried or boiled down.
_DRIED = 3


class Plausibility:
    def __init__(self, inputs: Inputs, cultivation: Cultivation, totals: Totals) -> None:
        settings, plots, energy, sinks = inputs.settings, inputs.plots, inputs.energy, inputs.sinks
        supplies, purchases = inputs.supplies, inputs.purchases
        self._settings, self._totals, self._form = settings, totals, settings.basics.totals
        self._doubts = StudyDoubts(settings.basics, totals.footprint)
        usual = self._usual_row(plots)
        self._balances(purchases)
        self._purchases(purchases)
        self._allocation()
        self._in_the_field(usual, energy, sinks, cultivation)
        self._in_the_plant(usual, energy, supplies)
        _field_rows(inputs.fertiliser, energy, supplies)
        _sinks(plots, sinks)

    def _usual_row(self, plots: Plots) -> Row:
        """By the first plot's crop, since a study is of one crop."""
        first_plot = Shorthand(
            lift(FIRST_ROW), lambda formulas: f"MATCH(1,{formulas.references.whole(plots.table.used)},0)"
        )
        crop = key_of(At(f.USUAL.name, At(plots.usual.number, first_plot)), keys.NAME)
        found = self._form.row(
            "crop_intensities", "作物的常见强度 | The crop's intensities", f.INTENSITIES.position(crop)
        )
        number = when(apply(ops.IF_ERROR, found.number, 0) > 0, found.number, f.INTENSITIES.named("other"))
        return self._form.row("usual_intensities", f.INTENSITIES.title, number)

    def _balances(self, purchases: Purchases) -> None:
        settings, totals, doubts = self._settings, self._totals, self._doubts
        amount = purchases.amount
        is_added = ~purchases.table.failed & purchases.role.is_("ingredient") & amount.unit.measures("mass", "volume")
        # A litre counts as a kilogram, which is near enough for a balance.
        added = purchases.table.working(
            "added_kg", "配料质量 | Added mass", when(is_added, amount.base, 0), "kg", "index"
        )
        mass_out = doubts.intensity(
            "mass_out",
            "产出与投入的质量之比 | Mass out over mass in",
            (settings.product_kg + total(settings.coproduct_kg)) / (settings.raw_kg + total(added)),
            "kg/kg",
        )
        doubts.doubt_if(
            on_edge(mass_out) > RANGES.most("mass_out"),
            "mass_balance",
            _("The product and its co-products weigh more than what went in. Check these masses, and their units."),
            settings.product_kg,
            "产出不多于投入 | No more comes out than went in",
        )
        doubts.doubt_if(
            total(added) > settings.product_kg * RANGES.most("mass_out"),
            "mass_balance",
            _("The ingredients weigh more than the product. Check their amounts and units."),
            amount.number,
            _("The ingredients weigh no more than the product"),
        )
        supplied = doubts.intensity(
            "supplied_ratio",
            _("Harvest used over harvest delivered"),
            totals.grown_kg / totals.harvest,
            "kg/kg",
            ~totals.grown,
        )
        # The share of the plots' harvest that went in for which there are data.
        self.covered = when(totals.grown & (supplied > 1), 1 / supplied, 1)
        far_above = on_edge(supplied) > RANGES.most("supplied")
        self._form.warn_if(
            totals.grown & (on_edge(supplied) > 1) & ~far_above,
            "raw_above_harvest",
            _("This is a little more than the plots deliver, and the rest is counted at their mean."),
            settings.raw_kg,
            _("The harvest that went in matches what was delivered"),
        )
        doubts.doubt_if(
            totals.grown & far_above,
            "raw_above_harvest",
            _(
                "This is far more than the plots deliver, and there are no data for the rest. "
                "Check the harvests, add the other plots, or enter what was bought on Purchases."
            ),
            settings.raw_kg,
            _("The harvest that went in was delivered"),
        )
        doubts.doubt_if(
            totals.harvest * RANGES.least("supplied") > totals.grown_kg,
            "harvest_above_raw",
            _(
                "The plots deliver far more than this. Check the harvests, their units (jin or kg), and the shares "
                "delivered."
            ),
            settings.raw_kg,
            "交售的收获都已投入 | The harvest that was delivered went in",
        )

    def _purchases(self, purchases: Purchases) -> None:
        per_kg = purchases.emissions / purchases.raw_kg
        is_unusual = (purchases.raw_kg > 0) & RANGES.excludes("bought", per_kg)
        message = _(
            "The emissions of a kg of this harvest are unusual for a crop. Check its own factor's value and unit."
        )
        purchases.table.doubt_if(is_unusual, "unlikely", message, purchases.name)
        totals = self._totals
        grown = (totals.cultivation + totals.removals) / totals.raw_per_product / totals.share
        mass = total(purchases.raw_kg)
        emitted = total(purchases.emissions, (purchases.role.id, "raw"))
        bought = self._doubts.intensity(
            "bought_per_kg", "每千克外购原料的排放 | A kg of bought harvest", when(mass > 0, emitted / mass, 0), PER_KG
        )
        ratio = self._doubts.intensity(
            "bought_ratio",
            _("Bought harvest's footprint over the plots'"),
            bought / grown,
            "",
            ~totals.grown | bought.eq(0) | (totals.cultivation + totals.removals).eq(0),
        )
        self._doubts.unusual(ratio, FACTOR_RANGES.excludes("own_ratio", ratio), purchases.name, FACTOR_RANGES)

    def _allocation(self) -> None:
        settings, doubts, share = self._settings, self._doubts, self._totals.share
        ratio = doubts.intensity(
            "price_ratio",
            _("Co-products' price over the product's"),
            total(settings.coproduct_weight) / total(settings.coproduct_kg) / settings.price,
            "",
            ~settings.allocation.by_value,
        )
        doubts.unusual(ratio, RANGES.excludes("price_ratio", ratio), settings.price, RANGES)
        doubts.unusual(share, share < RANGES.least("main_share"), settings.allocation.choice.input, RANGES)

    def _in_the_field(self, usual: Row, energy: Energy, sinks: Sinks, cultivation: Cultivation) -> None:
        doubts, area = self._doubts, self._totals.area

        nitrogen, plots = cultivation.f_sn + cultivation.f_on, cultivation.f_sn.table
        message = _(
            "This plot's N is unusual for the crop. Check its area and its rows on Fertiliser, and whether one is "
            "missing."
        )
        least, most = (
            self._form.working(limit.id, limit.label, usual[limit], limit.unit, "index")
            for limit in (f.LEAST_N, f.MOST_N)
        )
        is_unusual = is_outside(nitrogen, least, most)
        plots.doubt_if(is_unusual, "unlikely", message, plots.input_of("area"))
        emitted = (total(cultivation.delivered[use]) for use in (cultivation.irrigation, cultivation.machinery))
        used = doubts.intensity(
            "mean_energy", "平均田间耗能排放 | Mean field energy", plus(*emitted) / area, PER_HA, area.eq(0)
        )
        doubts.unusual(used, used > usual[f.MOST_ENERGY], energy.field.input_of("amount"), f.INTENSITIES)
        totals = self._totals
        doubts.doubt_if(
            totals.removals > (totals.cultivation + totals.removals) * RANGES.most("sink_ratio"),
            "unlikely",
            _("The sinks outweigh all the emissions of cultivation. Check the soil, the trees and the litter."),
            sinks.soc_end,
            "碳汇不超过种植排放 | The sinks do not outweigh cultivation",
        )

    def _in_the_plant(self, usual: Row, energy: Energy, supplies: Supplies) -> None:
        settings, totals, doubts = self._settings, self._totals, self._doubts
        raw = doubts.intensity(
            "all_raw_per_product",
            "每千克产品的全部原料 | All the harvest in a kg",
            settings.raw_kg / settings.product_kg,
            "kg/kg",
        )
        doubts.unusual(raw, raw > usual[f.MOST_RAW], settings.product_kg, f.INTENSITIES)
        processing = doubts.intensity(
            "processing_per_kg", _("Processing of a kg, before allocation"), totals.processing / totals.share, PER_KG
        )
        too_little = (processing > 0) & (processing < usual[f.LEAST_PROCESSING]) & (raw > _AS_PICKED)
        doubts.unusual(processing, too_little | (processing > usual[f.MOST_PROCESSING]), energy.metered, f.INTENSITIES)
        unlikely(
            energy.machines, energy.mass.given & (energy.mass > settings.raw_kg * RANGES.most("passes")), energy.mass
        )
        lost = doubts.intensity(
            "lost_per_kg",
            "每千克产品的失重 | Mass lost for a kg",
            raw - 1 - total(settings.coproduct_kg) / settings.product_kg,
            "kg/kg",
        )
        drying = doubts.intensity(
            "drying",
            "每失重一千克的加工排放 | Processing for a kg of mass lost",
            processing / lost,
            PER_KG,
            lost < _DRIED,
        )
        doubts.unusual(drying, (drying > 0) & RANGES.excludes("drying", drying), energy.metered, RANGES)
        amount = supplies.packaging.input_of("amount")
        for name, emissions, column, counts in (
            ("machine", energy.machine_emissions, energy.metered, energy.stage.is_("processing")),
            ("pack", supplies.packaging_emissions, amount, amount > 0),
        ):
            is_tiny = (emissions > 0) & (emissions < settings.product_kg * RANGES.least(name))
            unlikely(emissions.table, counts & is_tiny, column)
        doubts.unusual(totals.packaging, totals.packaging > usual[f.MOST_PACKAGING], amount, f.INTENSITIES)


def _field_rows(fertiliser: FertiliserRows, energy: Energy, supplies: Supplies) -> None:
    table, product, pure = fertiliser.table, fertiliser.product, fertiliser.pure
    rate = fertiliser.rate
    least = when(product.organic, RANGES.least("organic_rate"), RANGES.least("product_rate"))
    too_much = (apply(ops.MAXIMUM, pure["P2O5"], pure["K2O"]) > RANGES.most("pk_rate")) | (
        pure["N"] > f.LIMITS["n_rate"]
    )
    is_unusual = is_outside(rate, least, RANGES.most("product_rate")) | too_much
    unlikely(table, product.amount.some & is_unusual, product.amount.number)
    is_odd = (fertiliser.emissions > rate * RANGES.most("organic_factor")) | (product.n < RANGES.least("organic_n"))
    unlikely(table, product.organic & (rate > 0) & is_odd, product.n)
    used = energy.field_emissions
    unlikely(energy.field, (used > 0) & (used < RANGES.least("field_energy")), energy.field.input_of("amount"))
    materials = supplies.materials
    unlikely(materials, supplies.material_emissions > RANGES.most("material"), materials.input_of("amount"))


def _sinks(plots: Plots, sinks: Sinks) -> None:
    trees, litter, soil = sinks.trees, sinks.litter, sinks.soil
    unlikely(trees, RANGES.excludes("plant_carbon", sinks.tree_carbon), sinks.tree_carbon)
    unlikely(trees, RANGES.excludes("harvest_years", sinks.harvest_years), sinks.harvest_years)
    unlikely(trees, RANGES.excludes("organ_sink", sinks.plant_sink), sinks.per_plant)
    densest = At(f.MOST_PLANTS, sinks.trees_owner.row[plots.usual.number])
    unlikely(trees, sinks.plants < densest * RANGES.least("plants"), sinks.plants)
    unlikely(litter, RANGES.excludes("plant_carbon", sinks.litter_carbon), sinks.litter_carbon)
    unlikely(litter, RANGES.excludes("decay", sinks.decay), sinks.decay)
    least, most = (sinks.before * limit("litter_ratio") for limit in (RANGES.least, RANGES.most))
    unlikely(litter, (sinks.now < least) | (sinks.now > most), sinks.now)
    _start, end, density, stones, _depth, years = sinks.samples
    for name, column in (("bulk_density", density), ("stones", stones), ("soil_years", years)):
        unlikely(soil, sinks.measured & RANGES.excludes(name, column), column)
    too_large = abs(sinks.soil_sink) > RANGES.most("soil_sink")
    unlikely(soil, sinks.measured & ((end > f.LIMITS["soc"]) | too_large), end)
    unlikely(soil, ~sinks.measured & too_large, sinks.stated)
