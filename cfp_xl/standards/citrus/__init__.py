"""Citrus orchards: a year's emissions less the carbon taken up, and a grade, for one orchard or a county."""

from cfp_xl.locale.text import Text, _
from cfp_xl.model.equation import declared_in
from cfp_xl.model.standard import Crosstab, Listing, Outline, RowResults, Section, Standard
from cfp_xl.standards.citrus import account as a
from cfp_xl.standards.citrus import conformance, equations, factors, orchards
from cfp_xl.standards.citrus import county as t
from cfp_xl.standards.citrus.departures import DEPARTURES
from cfp_xl.standards.citrus.study import basics, grid, gwp, mature_trees

_SOURCES = (t.n2o, t.burning, t.fuel, t.electricity)
_RESULTS = (
    t.area,
    t.harvest,
    *_SOURCES,
    t.emissions,
    t.biomass_change,
    t.soil_change,
    t.net,
    t.per_ha,
    t.per_tonne,
    t.rating,
)
_OF_ORCHARD = {column.id: column for column in orchards.orchards.computed}

STANDARD = Standard(
    id="citrus",
    title=Text.of("柑橘果园碳排放核算 | Carbon account of citrus orchards"),
    tag=Text.of("柑 | CI"),
    colour="#C55A11",
    edition=_(
        "To the citrus orchard standard (DB3308/T, a draft). This is an orchard account, not a product footprint"
    ),
    equations=declared_in(equations),
    common=basics,
    sheets=t.SHEETS,
    outline=Outline(
        conformance.status,
        t.per_ha,
        results=_RESULTS,
        grade=t.rating,
        stakes=conformance.stakes.declared,
        quality=conformance.quality,
        sections=(
            Section(
                Text.of("全部果园 | All orchards"),
                (
                    t.emissions,
                    t.removals,
                    t.net,
                    t.biomass_change,
                    t.soil_change,
                    t.area,
                    t.harvest,
                    t.per_tonne,
                    t.rating,
                ),
            ),
            Section(Text.of("排放源 | Sources"), _SOURCES, t.emissions, "bar"),
        ),
        rows=(RowResults(orchards.land.id, (*(_OF_ORCHARD[column.id] for column in _RESULTS), a.distance)),),
        crosstabs=(
            Crosstab(
                Text.of("各等级 | By grade"),
                (Text.of("果园数 | Orchards"), Text.of("面积（hm²） | Area (hm²)")),
                t.by_grade,
                charted=1,
            ),
        ),
        listings=(
            Listing(
                Text.of("各乡镇的果园数 | Orchards by town"),
                t.town_number,
                (t.town_name, *t.town_counts, t.town_per_ha),
            ),
            Listing(Text.of("各乡镇的面积 | Area by town"), t.town_number, (t.town_name, *t.town_areas, t.town_area)),
            Listing(
                Text.of("各果园 | Orchards"),
                t.listed,
                (orchards.land.id, orchards.town, t.known_area, a.net, a.per_ha, t.grade, a.distance),
                status=True,
            ),
        ),
    ),
    departures=DEPARTURES,
    requirements=conformance.requirements,
    references=(factors.INTERCROPS, factors.COVER_CROPS, factors.OPERATIONS),
    alternatives=(mature_trees, gwp, grid.choice),
)
