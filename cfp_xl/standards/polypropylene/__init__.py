"""Polypropylene, from cradle to gate, per tonne."""

from cfp_xl.locale.text import Text, _
from cfp_xl.model.equation import declared_in
from cfp_xl.model.standard import Outline, Section, Standard
from cfp_xl.standards.extensions import extensions_of
from cfp_xl.standards.polypropylene import equations, factors, form
from cfp_xl.standards.polypropylene.departures import departures
from cfp_xl.standards.polypropylene.model import Model


def build() -> Standard:
    model = Model()
    settings, totals, conformance = model.settings, model.totals, model.conformance
    return Standard(
        id="polypropylene",
        title=Text.of("聚丙烯产品碳足迹 | Carbon footprint of polypropylene"),
        tag=Text.of("聚 | PP"),
        colour="#2F5597",
        edition=_("To T/CSPCI 70014—2024, from cradle to gate"),
        equations=declared_in(equations),
        common=settings.basics,
        tables=totals.tables,
        form_title=Text.of(form.TITLE),
        form=form.lines(model),
        outline=Outline(
            conformance.status,
            totals.footprint,
            results=(
                totals.materials,
                totals.process,
                *totals.energies,
                totals.energy,
                totals.transport,
                totals.recovered,
                totals.emissions,
                totals.product_t,
                totals.share,
                totals.footprint,
            ),
            contributions=conformance.contributions,
            quality=conformance.quality,
            rows=(model.grades.rows,),
            listings=(model.grades.listing,),
            products=model.grades.products,
            location_factors=settings.grid.location_factors,
            sections=(
                Section(
                    Text.of("排放与回收 | Emissions and recovery"),
                    (totals.gross, totals.recovered, totals.emissions, totals.product_t, totals.share),
                    digits=1,
                ),
                Section(
                    Text.of("各阶段（分配前） | Stages, before allocation"),
                    totals.stages,
                    totals.gross,
                    "column",
                    digits=0,
                ),
                Section(Text.of("能源消耗 | Energy"), totals.energies, totals.energy, "bar", digits=0),
            ),
        ),
        departures=departures(model),
        requirements=conformance.requirements,
        references=(factors.EXAMPLE_FEEDSTOCK, factors.EXAMPLE_UTILITIES),
        alternatives=(model.materials.allocation.choice, settings.grid.choice),
        extensions=extensions_of(__name__, model),
    )
