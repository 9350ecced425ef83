"""The citrus report's activity data (clause 8.3) and factors (clause 8.4)."""

from __future__ import annotations

from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Column, Computed
from cfp_xl.model.expr import DASH
from cfp_xl.report.report import Report
from cfp_xl.report.sections import electricity, factors
from cfp_xl.report.sections.activity import (
    ReportColumn,
    activity_table,
    amount_used,
    converted,
    n_content,
    recorded,
    shown,
)
from cfp_xl.report.subject import column_of
from cfp_xl.standards.citrus import factors as f
from cfp_xl.standards.citrus.model import Model

ORCHARD = "果园 | Orchard"


def by_orchard(
    model: Model,
    report: Report,
    caption: str | Text,
    *columns: str | Column | ReportColumn,
    sourced: bool = False,
    whole: bool = False,
) -> None:
    orchards = model.orchards
    activity_table(
        report,
        orchards.table,
        caption,
        shown(report.subject, orchards.land.id, ORCHARD),
        *columns,
        sourced=sourced,
        whole=whole,
    )


def activity(model: Model, report: Report) -> None:
    """In the order of table 6."""
    orchards, activities = model.orchards, model.activities
    subject = report.subject
    by_orchard(
        model,
        report,
        "果园基本情况和产量 | The orchards and their harvests",
        orchards.town,
        "variety",
        orchards.planted,
        orchards.stage.input,
        converted(subject, orchards.hectares),
        converted(subject, orchards.harvest_t),
        orchards.burnt,
        sourced=True,
    )
    by_orchard(
        model,
        report,
        "果树 | The trees",
        orchards.years,
        *orchards.trees.values(),
        *orchards.diameters.values(),
        *orchards.masses.values(),
    )
    table = activities.energy
    activity_table(
        report,
        table,
        "能源消耗 | Energy",
        "orchard",
        "operation",
        "energy",
        recorded(subject, table),
        amount_used(subject, table),
    )
    table = activities.fertiliser
    for caption, where in (
        ("化肥 | Synthetic fertiliser", ~activities.product.organic),
        ("有机肥 | Organic fertiliser", activities.product.organic),
    ):
        activity_table(
            report,
            table,
            caption,
            "orchard",
            "date",
            "name",
            recorded(subject, table),
            activities.rate,
            n_content(subject, activities.product),
            activities.n_rate,
            where=where,
        )
    cover = (*activities.shares.values(), *activities.biomass.values(), activities.moisture, activities.cover_carbon)
    activity_table(report, activities.cover, activities.cover.title, "orchard", "kind", "name", "perennial", *cover)
    by_orchard(
        model,
        report,
        "土壤管理 | Management of the soil",
        *(choice.input for choice in orchards.practices.values()),
        orchards.changed,
        *orchards.soc.values(),
    )


def parameters(model: Model, report: Report) -> None:
    settings, orchards, activities, account = model.settings, model.orchards, model.activities, model.account
    subject, product = report.subject, activities.product
    fuel: list[tuple[Computed, Text]] = [
        (column, column.label) for column in (activities.ncv, activities.carbon_per_gj, activities.oxidation)
    ]
    by_table = subject.where(orchards.table, ~orchards.sampled)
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
            subject.cells(orchards.practices[f"{what}_{when}"].input),
            subject.cells(column_of(orchards.table, f"f_{short}_{when}")),
            strict=True,
        )
        if value != DASH
    ]
    factors.write(
        report,
        factors.parameters(subject, activities.kind, fuel, column_of(activities.energy, "factor_source")),
        factors.of_rows(subject, activities.energy, "energy"),
        factors.densities(subject, activities.energy, "energy"),
        factors.nitrogen(subject, product),
        factors.fixed(subject, f.GWP, settings.gwp_n2o, settings.gwp_ch4),
        factors.fixed(subject, f.CONSTANTS, settings.n2o_factor, settings.background, *settings.curve),
        factors.fixed(subject, f.BURNING, *settings.burning),
        factors.fixed(subject, f.ORGAN_CARBON, settings.tree_carbon),
        factors.of_land(subject, orchards.land.id, account.fruit_share, account.fruit_share.label, f.ORGANS),
        factors.fixed(subject, f.SOIL, *[settings.soil_reference, settings.land_use] * bool(by_table)),
        practices,
    )
    electricity.write(report)
