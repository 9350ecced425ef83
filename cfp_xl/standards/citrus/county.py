"""All the orchards together, by grade and by town. Every total is a sum over a sum, never a mean of ratios."""

from cfp_xl.blocks.closing import sheet, wait_for_inputs
from cfp_xl.locale.text import Text
from cfp_xl.model import keys
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import Match, Probe, count, first, key_of, total, when
from cfp_xl.standards.citrus import account as a
from cfp_xl.standards.citrus import equations as eq
from cfp_xl.standards.citrus import ledgers
from cfp_xl.standards.citrus import study as s
from cfp_xl.standards.citrus.orchards import harvest_t as orchard_harvest
from cfp_xl.standards.citrus.orchards import hectares, land, orchards, town

GRADES = {number: Text(f"{zh}级", f"grade {number}") for number, zh in enumerate("一二三四", 1)}
NOT_RATED = Text("未评级", "not rated")
SHEETS = tuple(
    map(
        sheet,
        (
            orchards,
            ledgers.fertiliser,
            ledgers.energy,
            ledgers.cover,
            s.exclusions.table,
            s.own.table,
            s.basics.evidence,
            s.basics.scenarios.table,
        ),
    )
)

totals = s.basics.totals
land.require_rows()
wait_for_inputs(s.basics, s.own, SHEETS)


def _sum(column: Computed) -> Computed:
    return totals.value(column.id, column.label, total(column), column.unit, "result", symbol=column.symbol)


area, harvest, n2o, burning, fuel, electricity, emissions, biomass_change, soil_change, sink = map(
    _sum,
    (
        hectares,
        orchard_harvest,
        a.n2o,
        a.burning,
        a.fuel,
        a.electricity,
        a.emissions,
        a.biomass_change,
        a.soil_change,
        a.sink,
    ),
)
net = totals.result("net", eq.citrus_net(emissions, sink))
removals = totals.value("removals", "碳汇（清除量） | Removals", emissions - net, eq.T, "result")
per_ha = totals.result("per_ha", eq.citrus_per_ha(net, area))
per_tonne = totals.result("per_tonne", eq.citrus_per_tonne(net, harvest), absent=harvest.eq(0), digits=3)
rating = totals.result("rating", eq.citrus_rating(per_ha, *s.edges), digits=0)
s.exclusions.cut_off(emissions)

# From here on nothing waits for the totals: the sound orchards keep their grades whatever fails beside them.
rated = orchards.working("rated", "已评级 | Is rated", ~orchards.failed)
grade_number = orchards.working("grade_number", "等级，未评级为 0 | Grade, or 0", when(rated, a.rating, 0))
grade = orchards.working(
    "grade",
    "评级 | Rating",
    first(*((grade_number.eq(number), words) for number, words in GRADES.items()), otherwise=NOT_RATED),
    role="result",
)
# An orchard that is not rated still has its area, unless that is what is wrong.
has_area = orchards.working(
    "has_area",
    "面积已知 | Its area is known",
    land.area.number.is_number & (land.area.number > 0) & land.area.unit.measures("area"),
)
known_area = orchards.working("known_area", "面积 | Area", land.area.base, "hm²", absent=~has_area)
listed = orchards.numbering("line", orchards.used)
by_grade = [
    (
        words,
        (
            totals.working(
                f"count_{number}",
                Text.of("{grade}：果园数 | Orchards, {grade}", grade=words),
                count((grade_number, number)),
                digits=0,
            ),
            totals.working(
                f"area_{number}",
                Text.of("{grade}：面积 | Area, {grade}", grade=words),
                total(known_area, (grade_number, number)),
                "hm²",
                absent=count((has_area, 0), (grade_number, number)) > 0,
            ),
        ),
    )
    for number, words in {**GRADES, 0: NOT_RATED}.items()
]

town_key = orchards.working(
    "town_key", "乡镇：检索键 | Town: key", key_of(when(Probe("error", town), "", town), keys.NAME)
)
opens_town = orchards.working(
    "opens_town", "本乡镇的首行 | First of its town", Match(town_key, town_key, spellings=False).eq(orchards.position)
)
town_number = orchards.numbering("town_number", opens_town)


in_town = (town_key, town_key)


def _town_area(id: str, label: str | Text, *criteria: tuple[Computed, int]) -> Computed:
    unknown = ~opens_town | (count(in_town, (has_area, 0), *criteria) > 0)
    return orchards.working(id, label, total(known_area, in_town, *criteria), "hm²", absent=unknown)


town_name = orchards.working(
    "town_name", "乡镇 | Town", when(town_key.eq(keys.NAME("")), Text("（未填）", "(not given)"), town)
)
town_counts = [
    orchards.working(
        f"town_count_{number}", words, count(in_town, (grade_number, number)), absent=~opens_town, digits=0
    )
    for number, words in {**GRADES, 0: NOT_RATED}.items()
]
town_areas = [
    _town_area(f"town_area_{number}", words, (grade_number, number))
    for number, words in {**GRADES, 0: NOT_RATED}.items()
]
town_area = _town_area("town_area", "面积 | Area")
rated_net = orchards.working("rated_net", "已评级的净排放 | Net emissions, where rated", when(rated, a.net, 0), eq.T)
town_per_ha = orchards.working(
    "town_per_ha",
    a.per_ha.label,
    eq.citrus_per_ha(total(rated_net, in_town), town_area),
    eq.PER_HA,
    absent=~opens_town | (town_counts[-1] > 0),
)
