"""Fertiliser: its nitrogen, and the emissions of making it (eq 10)."""

from cfp_xl.blocks.checks import is_exactly, require
from cfp_xl.blocks.factors import FERTILISERS as B9
from cfp_xl.blocks.factors import UNITS
from cfp_xl.blocks.nitrogen import CONTENT_HINT, NEEDS_CONTENT, Fertiliser
from cfp_xl.blocks.row_factor import Candidate, RowFactor
from cfp_xl.blocks.units import listed_unit
from cfp_xl.locale.text import Text, _
from cfp_xl.model.expr import any_of, choose, first, is_number, join, on_edge, plus, when
from cfp_xl.model.quantity import RATIO
from cfp_xl.model.rows import Rows
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood import factors as f
from cfp_xl.standards.agrifood.plots import Plots
from cfp_xl.standards.agrifood.study import Settings

_FORMS = {
    "urea": "尿素 | urea",
    "ammonium": "铵盐 | ammonium",
    "ammonium_nitrate": "硝酸铵 | ammonium nitrate",
    "nitrate": "硝酸盐 | nitrate",
}
_OTHER = {"N": "其他氮肥", "P2O5": "其他磷肥", "K2O": "其他钾肥"}


class FertiliserRows:
    def __init__(self, settings: Settings, plots: Plots) -> None:
        basics = settings.basics
        self.table = table = Rows(
            basics.scope,
            "fertiliser",
            "施肥 | Fertiliser",
            _("A row for each application. The amount is the product's mass, and its contents give the nutrients."),
        )
        self.owner = plots.land.owner(table)
        basics.date(table, "施肥时间 | Date")
        self.product = product = Fertiliser(table)
        table.input("method", "施肥方式 | Method")
        product.declare_amount()
        contents = {
            "N": product.n,
            "P2O5": table.number("p2o5", "含磷量 | P2O5 content", "P2O5", RATIO, hint=CONTENT_HINT),
            "K2O": table.number("k2o", "含钾量 | K2O content", "K2O", RATIO, hint=CONTENT_HINT),
        }
        n_form = table.choice(
            "n_form", "氮形态 | Form of N", _FORMS, hint=_("Used only where volatilisation is by fertiliser.")
        )
        basics.end_activity_row(table, repeats_at=product.name)

        some, listed = product.amount.some, product.listed
        own_row = settings.own.find(table, product.key, "fertiliser")
        shares = {"N": product.n_content, "P2O5": contents["P2O5"].otherwise(0), "K2O": contents["K2O"].otherwise(0)}
        others = (
            shares[nutrient] * B9.fixed(B9.values, other, f"EF_other_{nutrient}") for nutrient, other in _OTHER.items()
        )
        label = _("Factor with each nutrient as “other”")
        blend = table.working("blend", label, plus(*others), "kg CO2e/kg", short="复合因子 | Blend factor", digits=6)
        row_factor = RowFactor(
            table,
            settings.own,
            own_row,
            [
                Candidate(is_number(listed[B9.values]), listed[B9.values], listed_unit(listed[B9.per]), B9.title),
                by_nutrients := Candidate(
                    product.synthetic,
                    blend,
                    UNITS.named("kg"),
                    join(B9.title, Text("：三种养分按“其他”", ": each nutrient as “other”")),
                ),
            ],
            scale_cell="inline",
        )
        row_factor.require(
            product.name,
            _(
                "An organic fertiliser has no library factor. Add a row of the same name to Own factors. "
                "Its value may be 0."
            ),
            product.organic,
        )
        per = row_factor.per
        for nutrient, content in contents.items():
            charged_on_it = per.measures(nutrient.lower())
            needed = (
                charged_on_it & ~product.holds(nutrient) if nutrient == "N" else product.holds(nutrient) | charged_on_it
            )
            require(table, some & needed, content, NEEDS_CONTENT)
            product.check_content(content, nutrient, f.LIMITS)
        table.error_if(
            own_row.found & per.row.found & ~per.measures("mass", "n", "p2o5", "k2o"),
            "unit_mismatch",
            _(
                "A fertiliser's own factor is per mass of product or of one nutrient (kgCO2e/kg, /kgN, /kgP2O5, "
                "/kgK2O). Correct its unit."
            ),
            product.amount.unit_name,
        )
        table.error_if(
            own_row.found & per.measures("mass") & any_of(*(is_exactly(content, 1) for content in contents.values())),
            "unit_mismatch",
            _(
                "A content of 100% means pure nutrient, whose own factor must be per nutrient, as in kgCO2e/kgN. "
                "Change the factor, or enter the product's amount and content."
            ),
            product.amount.unit_name,
        )

        self.rate = rate = table.value(
            "rate",
            "单位面积施用量 | Rate",
            when(some, product.amount.per_hectare(self.owner.hectares), 0),
            "kg/hm²",
            short="用量 | Rate",
        )
        self.pure = pure = {
            nutrient: table.value(
                f"{nutrient.lower()}_rate",
                Text.of("折纯量 | Pure nutrient"),
                rate * share,
                f"kg {nutrient}/hm²",
                symbol=f"F_{nutrient}",
            )
            for nutrient, share in shares.items()
        }
        charged = row_factor.amount(
            first(*((per.measures(nutrient.lower()), amount) for nutrient, amount in pure.items()), otherwise=rate)
            / per.scale,
            "计排放的用量 | Amount charged",
            per_hectare=True,
        )
        self.factor = row_factor.factor()
        row_factor.source()
        self.emissions = table.result("emissions", eq.input_co2(charged, self.factor))

        self.blended = row_factor.flag_of(by_nutrients, "blended", "按三种养分计 | Blended")
        fractions = {id: f.INDIRECT_N2O[f"frac_synthetic_{id}"] for id in _FORMS}
        listed_form = listed.get(B9.n_form, "")
        form = table.working(
            "form",
            "氮形态号 | Form",
            first(
                (~settings.by_fertiliser, len(_FORMS) + 1),
                (n_form.input.given, n_form.pick({id: number for number, id in enumerate(_FORMS, 1)})),
                *((listed_form.eq(id), number) for number, id in enumerate(_FORMS, 1)),
                otherwise=len(_FORMS) + 1,
            ),
            role="index",
        )
        self.fraction = table.value(
            "frac_sn",
            "化肥氮挥发比例 | Share of its N volatilised",
            choose(form, *fractions.values(), settings.frac_synthetic),
            role="working",
            symbol="Frac_SN",
        )
        self.volatilised = table.value(
            "volatilised", "挥发的氮 | N volatilised", pure["N"] * self.fraction, "kg N/hm²", "working", cell="inline"
        )

        table.doubt_if(
            on_edge(plus(*shares.values())) > 1,
            "unlikely",
            _("The three contents come to over 100%. Check them. For pure nutrients, use a row for each."),
            product.n,
        )
