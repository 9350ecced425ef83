"""Agri-food products: cultivation, processing and packaging, per kilogram of product."""

from cfp_xl.locale.text import Text, _
from cfp_xl.model.equation import declared_in
from cfp_xl.model.standard import Outline, RowResults, Section, Standard
from cfp_xl.standards.agrifood import conformance, equations, factors
from cfp_xl.standards.agrifood import cultivation as c
from cfp_xl.standards.agrifood import footprint as t
from cfp_xl.standards.agrifood.departures import DEPARTURES
from cfp_xl.standards.agrifood.plots import land
from cfp_xl.standards.agrifood.study import allocation, basics, grid

STANDARD = Standard(
    id="agrifood",
    title=Text.of("农食产品碳足迹 | Carbon footprint of an agri-food product"),
    tag=Text.of("农 | AF"),
    colour="#548235",
    edition=_("To the group standard on carbon footprints of agri-food products (a draft)"),
    equations=declared_in(equations),
    common=basics,
    sheets=t.SHEETS,
    outline=Outline(
        conformance.status,
        t.footprint,
        results=(*t.sources, t.removals, t.cultivation, t.processing, t.packaging, t.footprint, t.gross, t.share),
        stakes=conformance.stakes.declared,
        quality=conformance.quality,
        sections=(
            Section(Text.of("排放与清除 | Emissions and removals"), (t.gross, t.removals, t.footprint, t.share)),
            Section(
                Text.of("各阶段（附录 C 表 1） | Stages (Appendix C, table 1)"),
                (t.cultivation, t.processing, t.packaging),
                t.footprint,
                "column",
            ),
            Section(Text.of("排放源 | Sources"), (*t.sources, t.processing, t.packaging), t.gross, "bar"),
        ),
        rows=(RowResults(land.id, (c.f_sn, c.f_on, c.f_st, *c.SOURCES, c.removals, c.net)),),
    ),
    departures=DEPARTURES,
    requirements=conformance.requirements,
    references=(factors.DRY_MATTER,),
    alternatives=(allocation.choice, grid.choice),
)
