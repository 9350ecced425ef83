"""The citrus report's activity data (clause 8.3) and factors (clause 8.4)."""

from __future__ import annotations

from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Column, Computed
from cfp_xl.model.expr import DASH
from cfp_xl.report.parts import factors, scope
from cfp_xl.report.parts.ledgers import Shown, charged, converted, ledger, n_content, recorded, shown
from cfp_xl.report.report import Report
from cfp_xl.report.subject import column_of
from cfp_xl.standards.citrus import account as a
from cfp_xl.standards.citrus import factors as f
from cfp_xl.standards.citrus import ledgers
from cfp_xl.standards.citrus import orchards as o
from cfp_xl.standards.citrus import study as s

ORCHARD = "果园 | Orchard"


def orchards(
    report: Report, caption: str | Text, *columns: str | Column | Shown, sourced: bool = False, whole: bool = False
) -> None:
    ledger(
        report, o.orchards, caption, shown(report.subject, o.land.id, ORCHARD), *columns, sourced=sourced, whole=whole
    )


def activity(report: Report) -> None:
    """In the order of table 6."""
    subject = report.subject
    orchards(
        report,
        "果园基本情况和产量 | The orchards and their harvests",
        o.town,
        "variety",
        o.planted,
        o.stage.input,
        converted(subject, o.hectares),
        converted(subject, o.harvest_t),
        o.burnt,
        sourced=True,
    )
    orchards(report, "果树 | The trees", o.years, *o.trees.values(), *o.diameters.values(), *o.masses.values())
    table = ledgers.energy
    ledger(
        report,
        table,
        "能源消耗 | Energy",
        "orchard",
        "operation",
        "energy",
        recorded(subject, table),
        charged(subject, table),
    )
    table = ledgers.fertiliser
    for caption, where in (
        ("化肥 | Synthetic fertiliser", ~ledgers.product.organic),
        ("有机肥 | Organic fertiliser", ledgers.product.organic),
    ):
        ledger(
            report,
            table,
            caption,
            "orchard",
            "date",
            "name",
            recorded(subject, table),
            ledgers.rate,
            n_content(subject, ledgers.product),
            ledgers.n_rate,
            where=where,
        )
    cover = (*ledgers.shares.values(), *ledgers.biomass.values(), ledgers.moisture, ledgers.cover_carbon)
    ledger(report, ledgers.cover, ledgers.cover.title, "orchard", "kind", "name", "perennial", *cover)
    orchards(
        report,
        "土壤管理 | Management of the soil",
        *(choice.input for choice in o.practices.values()),
        o.changed,
        *o.soc.values(),
    )


def parameters(report: Report) -> None:
    subject, product = report.subject, ledgers.product
    fuel: list[tuple[Computed, Text]] = [
        (column, column.label) for column in (ledgers.ncv, ledgers.carbon_per_gj, ledgers.oxidation)
    ]
    by_table = subject.where(o.orchards, ~o.sampled)
    practices = [
        factors.Factor(
            subject.say("{what}：{option} | {what}: {option}", what=Text.of(label), option=option),
            value,
            "",
            subject.say(f.SOIL.title),
        )
        for what, short, label in (
            ("tillage", "mg", "耕作因子 | Tillage factor"),
            ("input", "i", "投入因子 | Input factor"),
        )
        for when in ("before", "now")
        for option, value in zip(
            subject.cells(o.practices[f"{what}_{when}"].input),
            subject.cells(column_of(o.orchards, f"f_{short}_{when}")),
            strict=True,
        )
        if value != DASH
    ]
    factors.write(
        report,
        factors.parameters(subject, ledgers.kind, fuel, column_of(ledgers.energy, "factor_source")),
        factors.of_rows(subject, ledgers.energy, "energy"),
        factors.densities(subject, ledgers.energy, "energy"),
        factors.nitrogen(subject, product),
        factors.fixed(subject, f.GWP, s.gwp_n2o, s.gwp_ch4),
        factors.fixed(subject, f.CONSTANTS, s.n2o_factor, s.background, *s.curve),
        factors.fixed(subject, f.BURNING, *s.burning),
        factors.fixed(subject, f.ORGAN_CARBON, s.tree_carbon),
        factors.of_land(subject, o.land.id, a.fruit_share, a.fruit_share.label, f.ORGANS),
        factors.fixed(subject, f.SOIL, *[s.soil_reference, s.land_use] * bool(by_table)),
        practices,
    )
    scope.electricity(report, s.grid, [ledgers.energy])
