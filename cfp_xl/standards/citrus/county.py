"""All the orchards together, by grade and by town. Every total is a sum over a sum, never a mean of ratios."""

from cfp_xl.blocks.closing import wait_for_inputs
from cfp_xl.blocks.groups import Groups
from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import DASH, choose, count, total, when
from cfp_xl.model.formula import literal
from cfp_xl.standards.citrus import equations as eq
from cfp_xl.standards.citrus.account import Account
from cfp_xl.standards.citrus.activities import Activities
from cfp_xl.standards.citrus.orchards import Orchards
from cfp_xl.standards.citrus.study import Settings

GRADES = {number: Text(f"{zh}级", f"grade {number}") for number, zh in enumerate("一二三四", 1)}
NOT_RATED = Text("未评级", "not rated")


class County:
    def __init__(self, settings: Settings, orchards: Orchards, activities: Activities, account: Account) -> None:
        land, table, town = orchards.land, orchards.table, orchards.town
        self.tables = (
            table,
            activities.fertiliser,
            activities.energy,
            activities.cover,
            settings.exclusions.table,
            settings.own.table,
            settings.basics.evidence,
            settings.basics.scenarios.table,
        )

        totals = settings.basics.totals
        land.require_rows()
        wait_for_inputs(settings.basics, settings.own, self.tables)

        def _sum(column: Computed) -> Computed:
            return totals.value(column.id, column.label, total(column), column.unit, "result", symbol=column.symbol)

        (
            self.area,
            self.harvest,
            self.n2o,
            self.burning,
            self.fuel,
            self.electricity,
            self.emissions,
            self.biomass_change,
            self.soil_change,
            self.sink,
        ) = map(
            _sum,
            (
                orchards.hectares,
                orchards.harvest_t,
                account.n2o,
                account.burning,
                account.fuel,
                account.electricity,
                account.emissions,
                account.biomass_change,
                account.soil_change,
                account.sink,
            ),
        )
        self.sources = (self.n2o, self.burning, self.fuel, self.electricity)
        self.net = net = totals.result("net", eq.citrus_net(self.emissions, self.sink))
        self.removals = totals.value("removals", "碳汇（清除量） | Removals", self.emissions - net, eq.T, "result")
        self.per_ha = totals.result("per_ha", eq.citrus_per_ha(net, self.area))
        self.per_tonne = totals.result(
            "per_tonne", eq.citrus_per_tonne(net, self.harvest), absent=self.harvest.eq(0), digits=3
        )
        self.rating = totals.result("rating", eq.citrus_rating(self.per_ha, *settings.edges), digits=0)
        settings.exclusions.cut_off(self.emissions)

        # From here on nothing waits for the totals: the sound orchards keep their grades whatever fails beside them.
        rated = table.working("rated", "已评级 | Is rated", ~table.failed, cell="inline")
        grade_number = table.working("grade_number", "等级号 | Rank", when(rated, account.rating, 0), role="index")
        self.grade = table.working(
            "grade", "评级 | Rating", choose(grade_number + 1, NOT_RATED, *GRADES.values()), cell="inline"
        )
        # An orchard that is not rated still has its area, unless that is what is wrong.
        has_area = table.working(
            "has_area",
            "面积已知 | Has area",
            land.area.number.is_number & (land.area.number > 0) & land.area.unit.measures("area"),
            cell="inline",
        )
        self.known_area = known_area = table.working(
            "known_area", "面积 | Area", land.area.base, "hm²", "index", absent=~has_area, short="已知面积 | Ha"
        )
        has_area.criterion = lambda formulas, _zero: f"{formulas.references.whole(known_area)},{literal(DASH)}"
        self.listed = table.position
        self.by_grade = [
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

        towns = Groups(table, town)
        self.opens_town, self.town_number, self.town_name = towns.is_first, towns.first_row, towns.name
        in_town = towns.same

        def _town_area(id: str, label: str | Text, *criteria: tuple[Computed, int]) -> Computed:
            unknown = count(in_town, (has_area, 0), *criteria) > 0
            return table.working(id, label, total(known_area, in_town, *criteria), "hm²", absent=unknown, cell="inline")

        self.town_counts = [
            table.working(
                f"town_count_{number}", words, count(in_town, (grade_number, number)), digits=0, cell="inline"
            )
            for number, words in {**GRADES, 0: NOT_RATED}.items()
        ]
        self.town_areas = [
            _town_area(f"town_area_{number}", words, (grade_number, number))
            for number, words in {**GRADES, 0: NOT_RATED}.items()
        ]
        self.town_area = _town_area("town_area", "面积 | Area")
        self.town_per_ha = table.working(
            "town_per_ha",
            account.per_ha.label,
            eq.citrus_per_ha(total(account.net, in_town), total(known_area, in_town)),
            eq.PER_HA,
            absent=self.town_counts[-1] > 0,
            cell="inline",
        )
