"""Polypropylene, from cradle to gate, per tonne."""

from cfp_xl.locale.text import Text, _
from cfp_xl.model.equation import declared_in
from cfp_xl.model.standard import Outline, Section, Standard
from cfp_xl.standards.polypropylene import conformance, equations, factors
from cfp_xl.standards.polypropylene import footprint as t
from cfp_xl.standards.polypropylene.departures import DEPARTURES
from cfp_xl.standards.polypropylene.materials import allocation
from cfp_xl.standards.polypropylene.study import basics, grid

_ENERGIES = (t.combustion, t.electricity, t.steam, t.water, t.gas)

STANDARD = Standard(
    id="polypropylene",
    title=Text.of("聚丙烯产品碳足迹 | Carbon footprint of polypropylene"),
    tag=Text.of("聚 | PP"),
    colour="#2F5597",
    edition=_("To T/CSPCI 70014—2024, from cradle to gate"),
    equations=declared_in(equations),
    common=basics,
    sheets=t.SHEETS,
    outline=Outline(
        conformance.status,
        t.footprint,
        results=(
            t.materials,
            t.process,
            *_ENERGIES,
            t.energy,
            t.transport,
            t.recovered,
            t.emissions,
            t.product_t,
            t.share,
            t.footprint,
        ),
        stakes=conformance.stakes.declared,
        quality=conformance.quality,
        sections=(
            Section(
                Text.of("排放与回收 | Emissions and recovery"),
                (t.gross, t.recovered, t.emissions, t.product_t, t.share),
            ),
            Section(
                Text.of("各阶段（分配前） | Stages, before allocation"),
                (t.materials, t.process, t.energy, t.transport),
                t.gross,
                "column",
            ),
            Section(Text.of("能源消耗 | Energy"), _ENERGIES, t.energy, "bar"),
        ),
    ),
    departures=DEPARTURES,
    requirements=conformance.requirements,
    references=(factors.EXAMPLE_FEEDSTOCK, factors.EXAMPLE_UTILITIES),
    alternatives=(allocation.choice, grid.choice),
)
