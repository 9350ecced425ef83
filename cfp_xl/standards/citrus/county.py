"""All the orchards together, by grade and by town. Every total is a sum over a sum, never a mean of ratios."""

from cfp_xl.blocks.closing import sheet, wait_for_inputs
from cfp_xl.locale.text import Text
from cfp_xl.model import keys
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import Match, Probe, count, first, key_of, total, when
from cfp_xl.standards.citrus import equations as eq
from cfp_xl.standards.citrus.account import Account
from cfp_xl.standards.citrus.ledgers import Ledgers
from cfp_xl.standards.citrus.orchards import Orchards
from cfp_xl.standards.citrus.study import Settings

GRADES = {number: Text(f"{zh}级", f"grade {number}") for number, zh in enumerate("一二三四", 1)}
NOT_RATED = Text("未评级", "not rated")


class County:
    def __init__(self, settings: Settings, orchards: Orchards, ledgers: Ledgers, account: Account) -> None:
        land, table, town = orchards.land, orchards.table, orchards.town
        self.sheets = tuple(
            map(
                sheet,
                (
                    table,
                    ledgers.fertiliser,
                    ledgers.energy,
                    ledgers.cover,
                    settings.exclusions.table,
                    settings.own.table,
                    settings.basics.evidence,
                    settings.basics.scenarios.table,
                ),
            )
        )

        totals = settings.basics.totals
        land.require_rows()
        wait_for_inputs(settings.basics, settings.own, self.sheets)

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
        rated = table.working("rated", "已评级 | Is rated", ~table.failed)
        grade_number = table.working("grade_number", "等级，未评级为 0 | Grade, or 0", when(rated, account.rating, 0))
        self.grade = table.working(
            "grade",
            "评级 | Rating",
            first(*((grade_number.eq(number), words) for number, words in GRADES.items()), otherwise=NOT_RATED),
            role="result",
        )
        # An orchard that is not rated still has its area, unless that is what is wrong.
        has_area = table.working(
            "has_area",
            "面积已知 | Its area is known",
            land.area.number.is_number & (land.area.number > 0) & land.area.unit.measures("area"),
        )
        self.known_area = known_area = table.working(
            "known_area", "面积 | Area", land.area.base, "hm²", absent=~has_area
        )
        self.listed = table.numbering("line", table.used)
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

        town_key = table.working(
            "town_key", "乡镇：检索键 | Town: key", key_of(when(Probe("error", town), "", town), keys.NAME)
        )
        self.opens_town = opens_town = table.working(
            "opens_town",
            "本乡镇的首行 | First of its town",
            Match(town_key, town_key, spellings=False).eq(table.position),
        )
        self.town_number = table.numbering("town_number", opens_town)

        in_town = (town_key, town_key)

        def _town_area(id: str, label: str | Text, *criteria: tuple[Computed, int]) -> Computed:
            unknown = ~opens_town | (count(in_town, (has_area, 0), *criteria) > 0)
            return table.working(id, label, total(known_area, in_town, *criteria), "hm²", absent=unknown)

        self.town_name = table.working(
            "town_name", "乡镇 | Town", when(town_key.eq(keys.NAME("")), Text("（未填）", "(not given)"), town)
        )
        self.town_counts = [
            table.working(
                f"town_count_{number}", words, count(in_town, (grade_number, number)), absent=~opens_town, digits=0
            )
            for number, words in {**GRADES, 0: NOT_RATED}.items()
        ]
        self.town_areas = [
            _town_area(f"town_area_{number}", words, (grade_number, number))
            for number, words in {**GRADES, 0: NOT_RATED}.items()
        ]
        self.town_area = _town_area("town_area", "面积 | Area")
        rated_net = table.working(
            "rated_net", "已评级的净排放 | Net emissions, where rated", when(rated, account.net, 0), eq.T
        )
        self.town_per_ha = table.working(
            "town_per_ha",
            account.per_ha.label,
            eq.citrus_per_ha(total(rated_net, in_town), self.town_area),
            eq.PER_HA,
            absent=~opens_town | (self.town_counts[-1] > 0),
        )
