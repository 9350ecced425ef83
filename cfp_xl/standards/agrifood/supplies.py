"""Pesticides, other field materials and packaging: an amount times the factor of making it (eq 10 and 23)."""

from cfp_xl.blocks.checks import require, unlikely
from cfp_xl.blocks.factors import UNITS
from cfp_xl.blocks.land import Land
from cfp_xl.blocks.row_factor import Candidate, RowFactor, warn_of_doubt
from cfp_xl.blocks.units import MASSES, PIECES, Amount, Density, with_rates
from cfp_xl.locale.text import _
from cfp_xl.model.columns import Computed, Input, Need
from cfp_xl.model.factor_table import Values
from cfp_xl.model.quantity import POSITIVE, RATIO
from cfp_xl.model.rows import Rows
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood import factors as f
from cfp_xl.standards.agrifood.plots import Plots
from cfp_xl.standards.agrifood.skus import Skus
from cfp_xl.standards.agrifood.study import Settings


def _row_factor(
    settings: Settings,
    table: Rows,
    name: Input,
    key: Computed,
    library: Values,
    role: str,
    water: Computed | None = None,
) -> tuple[RowFactor, Computed]:
    """Gives a row's factor, and the flag of the rows where it is doubtful."""
    own = settings.own
    settings.basics.end_activity_row(table, repeats_at=name)
    row, own_row = library.find(table, "listed_row", key), own.find(table, key, role)
    row_factor = RowFactor(
        table, own, own_row, [Candidate(row.found, row[library.values], UNITS.named("kg"), library.title)], water=water
    )
    row_factor.require(name)
    return row_factor, warn_of_doubt(table, library, row, own_row, name)


def _pesticides(settings: Settings, land: Land) -> tuple[Rows, Computed]:
    about = _("A row for each active ingredient of each treatment (Appendix A: pest control).")
    table = Rows(settings.basics.scope, "pesticides", "农药 | Pesticides", about)
    owner = land.owner(table)
    settings.basics.date(table, "防治时间 | Date")
    name = table.input(
        "name", "农药类型（有效成分） | Active ingredient", need=Need.UNLESS_NONE, offers=f.PESTICIDES.name
    )
    table.input("method", "防治方法 | Method")
    amount = Amount.of_row(table, "农药用量 | Amount of product", with_rates("mL", "L", "g", "kg"))
    active = table.roles.content = table.number(
        "active",
        "有效成分含量 | Active content",
        "kg/kg, kg/L",
        RATIO,
        need=Need.UNLESS_NONE,
        hint=_("The kg in a kg or L of product: 100 g/L is 10%."),
    )
    amount.must_measure("mass", "volume")
    row_factor, _doubtful = _row_factor(settings, table, name, table.key(name), f.PESTICIDES, "pesticide")
    message = _("A pesticide's own factor is per mass of active ingredient. Change its unit to kgCO2e/kg.")
    table.error_if(
        row_factor.per.row.found & ~row_factor.per.measures("mass"), "unit_mismatch", message, amount.unit_name
    )
    charged = row_factor.amount(
        amount.per_hectare(owner.hectares) * active / row_factor.per.scale,
        "有效成分用量 | Active ingredient",
        per_hectare=True,
    )
    factor = row_factor.factor()
    row_factor.source()
    unlikely(table, charged * row_factor.per.scale > f.LIMITS["active_rate"], amount.number)
    unlikely(table, amount.some & active.eq(0), active)
    return table, table.result("emissions", eq.input_co2(charged, factor))


def _materials(settings: Settings, land: Land) -> tuple[Rows, Computed, Computed]:
    about = _("Film, seed and the like. The library has no factors for them, so give own factors.")
    table = Rows(settings.basics.scope, "materials", "其他投入品 | Materials", about, optional=True)
    owner = land.owner(table)
    name = table.input("name", "名称 | Name", need=Need.UNLESS_NONE, offers=settings.own.name)
    key = table.key(name)
    water = settings.own.water(table, key)
    amount = Amount.of_row(table, "用量 | Amount", with_rates("kg", "t", "斤", "g", "L"), water=water)
    row_factor, doubtful = _row_factor(settings, table, name, key, f.PACKAGING, "material", water)
    bridge = amount.bridge("bridge", row_factor.per, Density(table, key))
    charged, factor = (
        row_factor.amount(amount.per_hectare(owner.hectares) * bridge, per_hectare=True),
        row_factor.factor(),
    )
    row_factor.source()
    return table, table.result("emissions", eq.input_co2(charged, factor)), doubtful


def _packaging(settings: Settings, skus: Skus) -> tuple[Rows, Computed, Computed]:
    about = _("All the packaging that the product took (Appendix A: packaging).")
    table = Rows(settings.basics.scope, "packaging", "包装材料 | Packaging", about)
    name = table.input("name", "包装材料类型 | Material", need=Need.UNLESS_NONE, offers=f.PACKAGING.name)
    amount = Amount.of_row(table, "包装材料用量 | Amount", (*MASSES, *PIECES, "m²"))
    piece = table.number(
        "piece_g",
        "单件质量 | Mass of a piece",
        "g",
        POSITIVE,
        hint=_("Required for pieces, unless their own factor is per piece."),
        short="单重 | Piece g",
    )
    skus.link(
        table,
        warn_if_unused=_(
            "All the SKUs share all the packaging, by mass. If each has its own, name the SKU in each row."
        ),
    )
    row_factor, doubtful = _row_factor(settings, table, name, table.key(name), f.PACKAGING, "material")
    weighed = table.working(
        "weighed", "按件称重 | Weighed", amount.unit.measures("pieces") & row_factor.per.measures("mass")
    )
    require(
        table,
        weighed,
        piece,
        _("The factor is per mass, so pieces need the grams in one. Fill it in, or give an own factor per piece."),
    )
    to_mass = (weighed & piece.is_number, piece * UNITS["g"])
    bridge = amount.bridge("bridge", row_factor.per, where=~weighed, also=[to_mass])
    message = _("This goes unused, since it only turns pieces into a mass for a factor per mass. Check the unit.")
    table.warn_if(piece.given & amount.some & ~weighed, "unused_value", message, piece, live=False)
    charged, factor = row_factor.amount(amount.base * bridge), row_factor.factor()
    row_factor.source()
    return table, table.result("emissions", eq.material_co2(charged, factor)), doubtful


class Supplies:
    def __init__(self, settings: Settings, plots: Plots, skus: Skus) -> None:
        self.pesticides, self.pesticide_emissions = _pesticides(settings, plots.land)
        self.materials, self.material_emissions, doubtful_material = _materials(settings, plots.land)
        self.packaging, self.packaging_emissions, doubtful_pack = _packaging(settings, skus)
        # The flags of the rows that use one of table B8's doubtful factors.
        self.doubtful_packaging = (doubtful_material, doubtful_pack)
