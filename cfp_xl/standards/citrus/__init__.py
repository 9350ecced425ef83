"""Citrus orchards: a year's emissions less the carbon taken up, and a grade, for one orchard or a county."""

from cfp_xl.locale.text import Text, _
from cfp_xl.model.equation import declared_in
from cfp_xl.model.standard import Crosstab, Listing, Outline, RowResults, Section, Standard
from cfp_xl.standards.citrus import equations, factors, form
from cfp_xl.standards.citrus.departures import departures
from cfp_xl.standards.citrus.model import Model
from cfp_xl.standards.extensions import extensions_of


def build() -> Standard:
    model = Model()
    settings, orchards, account, county = model.settings, model.orchards, model.account, model.county
    conformance = model.conformance
    results = (
        county.area,
        county.harvest,
        *county.sources,
        county.emissions,
        county.biomass_change,
        county.soil_change,
        county.net,
        county.per_ha,
        county.per_tonne,
        county.rating,
    )
    of_orchard = {column.id: column for column in orchards.table.computed}
    return Standard(
        id="citrus",
        title=Text.of("柑橘果园碳排放核算 | Carbon account of citrus orchards"),
        tag=Text.of("柑 | CI"),
        colour="#C55A11",
        edition=_(
            "To the citrus orchard standard (DB3308/T, a draft). This is an orchard account, not a product footprint"
        ),
        equations=declared_in(equations),
        common=settings.basics,
        tables=county.tables,
        form_title=Text.of(form.TITLE),
        form=form.lines(model),
        outline=Outline(
            conformance.status,
            county.per_ha,
            results=results,
            grade=county.rating,
            location_factors=model.settings.grid.location_factors,
            contributions=conformance.contributions,
            quality=conformance.quality,
            sections=(
                Section(
                    Text.of("全部果园 | All orchards"),
                    (
                        county.emissions,
                        county.removals,
                        county.net,
                        county.biomass_change,
                        county.soil_change,
                        county.area,
                        county.harvest,
                        county.per_tonne,
                        county.rating,
                    ),
                ),
                Section(Text.of("排放源 | Sources"), county.sources, county.emissions, "bar"),
            ),
            rows=(RowResults(orchards.land.id, (*(of_orchard[column.id] for column in results), account.distance)),),
            crosstabs=(
                Crosstab(
                    Text.of("各等级 | By grade"),
                    (Text.of("果园数 | Orchards"), Text.of("面积（hm²） | Area (hm²)")),
                    county.by_grade,
                    charted=1,
                ),
            ),
            listings=(
                Listing(
                    Text.of("各乡镇的果园数 | Orchards by town"),
                    county.town_number,
                    (county.town_name, *county.town_counts, county.town_per_ha),
                ),
                Listing(
                    Text.of("各乡镇的面积 | Area by town"),
                    county.town_number,
                    (county.town_name, *county.town_areas, county.town_area),
                ),
                Listing(
                    Text.of("各果园 | Orchards"),
                    county.listed,
                    (
                        orchards.land.id,
                        orchards.town,
                        county.known_area,
                        account.net,
                        account.per_ha,
                        county.grade,
                        account.distance,
                    ),
                    status=True,
                ),
            ),
        ),
        departures=departures(model),
        requirements=conformance.requirements,
        references=(factors.INTERCROPS, factors.COVER_CROPS, factors.OPERATIONS),
        alternatives=(settings.mature_trees, settings.gwp, settings.grid.choice),
        extensions=extensions_of(__name__, model),
    )
