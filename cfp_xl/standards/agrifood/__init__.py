"""Agri-food products: cultivation, processing and packaging, per kilogram of product."""

from cfp_xl.locale.text import Text, _
from cfp_xl.model.equation import declared_in
from cfp_xl.model.standard import Outline, RowResults, Section, Standard
from cfp_xl.standards.agrifood import equations, factors, form
from cfp_xl.standards.agrifood.departures import departures
from cfp_xl.standards.agrifood.model import Model
from cfp_xl.standards.extensions import extensions_of


def build() -> Standard:
    model = Model()
    settings, cultivation, totals, conformance = model.settings, model.cultivation, model.totals, model.conformance
    return Standard(
        id="agrifood",
        title=Text.of("农食产品碳足迹 | Carbon footprint of an agri-food product"),
        tag=Text.of("农 | AF"),
        colour="#548235",
        edition=_("To the group standard on carbon footprints of agri-food products (a draft)"),
        equations=declared_in(equations),
        common=settings.basics,
        tables=totals.tables,
        form_title=Text.of(form.TITLE),
        form=form.lines(model),
        outline=Outline(
            conformance.status,
            totals.footprint,
            results=(
                *totals.sources,
                totals.removals,
                totals.cultivation,
                totals.purchased,
                totals.processing,
                totals.packaging,
                totals.footprint,
                totals.gross,
                totals.share,
                *model.beyond.results,
            ),
            contributions=conformance.contributions,
            quality=conformance.quality,
            sections=(
                Section(
                    Text.of("排放与清除 | Emissions and removals"),
                    (totals.gross, totals.removals, totals.footprint, totals.share, totals.supplier_removals),
                ),
                Section(
                    Text.of("各阶段（附录 C 表 1） | Stages (Appendix C, table 1)"),
                    totals.stages,
                    totals.footprint,
                    "column",
                ),
                Section(Text.of("排放源 | Sources"), (*totals.sources, *totals.stages[1:]), totals.gross, "bar"),
                model.beyond.section,
            ),
            products=model.beyond.products,
            location_factors=settings.grid.location_factors,
            listings=(model.beyond.listing, model.breakdowns.by_group, model.breakdowns.by_machine),
            rows=(
                RowResults(
                    model.plots.land.id,
                    (
                        cultivation.f_sn,
                        cultivation.f_on,
                        cultivation.f_st,
                        *cultivation.sources,
                        cultivation.removals,
                        cultivation.net,
                    ),
                ),
                model.beyond.rows,
            ),
        ),
        departures=departures(model),
        requirements=conformance.requirements,
        references=(factors.DRY_MATTER,),
        alternatives=(settings.allocation.choice, settings.grid.choice),
        extensions=extensions_of(__name__, model),
    )
