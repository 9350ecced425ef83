"""The rating of clause 9: the grade, and how far it rests on the reading of table 5."""

from __future__ import annotations

import math
from itertools import pairwise

from cfp_xl.analysis.analysis import GRADE
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import DASH
from cfp_xl.report.figures import chance, in_prose, plain
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.sections import declaration, results, uncertainty
from cfp_xl.report.sections.activity import ReportColumn, activity_table
from cfp_xl.report.subject import Subject
from cfp_xl.standards.citrus.county import GRADES, NOT_RATED
from cfp_xl.standards.citrus.model import Model
from cfp_xl.standards.citrus.report import data
from cfp_xl.study.alternatives import Alternative


def _pools(model: Model) -> dict[Computed, tuple[str | Text, Text]]:
    county = model.county
    return {
        county.biomass_change: (
            "生物量 | biomass",
            _(
                "Filling gaps in the rows and keeping a perennial cover help to sustain it. "
                "Grubbing the trees lets that carbon out again."
            ),
        ),
        county.soil_change: (
            "土壤 | the soil",
            _(
                "Tilling little and returning organic matter help to sustain it, until the soil reaches its new "
                "equilibrium."
            ),
        ),
    }


def grade_words(subject: Subject, rating: float | None) -> str:
    return subject.say(NOT_RATED if rating is None or math.isnan(rating) else GRADES[int(rating)])


def bands(model: Model, subject: Subject) -> list[str]:
    """The net emissions per hectare of each grade."""
    edges = [in_prose(plain(subject.numbers(edge)[0])) for edge in model.settings.edges]
    return [f"≤ {edges[0]}", *(f"> {low}, ≤ {high}" for low, high in pairwise(edges)), f"> {edges[-1]}"]


def _by_grade(model: Model, report: Report) -> None:
    county, subject = model.county, report.subject
    limits = bands(model, subject)
    lines = county.by_grade[: len(limits)]
    report.table(
        "评级的界限和结果 | The grades, and the orchards in each",
        (
            "等级 | Grade",
            in_unit("每公顷净排放 | Net emissions per hectare", county.per_ha.unit),
            "果园数 | Orchards",
            in_unit("面积 | Area", county.area.unit),
        ),
        (
            [subject.say(name), band, *map(subject.written, cells)]
            for (name, cells), band in zip(lines, limits, strict=True)
        ),
        "<<>>",
    )
    if subject.size(model.orchards.table) > 1:
        report.chart(
            "各等级的面积 | Area in each grade",
            county.area,
            [(name, subject.figure(cells[1])) for name, cells in lines],
            upright=True,
        )


def each_reading(model: Model, subject: Subject) -> list[Alternative]:
    """They are all the same without a mature orchard."""
    orchards = model.orchards
    methods = subject.alternatives.methods if subject.where(orchards.table, orchards.mature) else ()
    return [alternative for alternative in methods if alternative.choice is model.settings.mature_trees]


def _readings(model: Model, report: Report) -> None:
    """Table 5 is unreadable for mature orchards, and the reading moves grades."""
    orchards, account, county = model.orchards, model.account, model.county
    subject = report.subject
    mature = subject.where(orchards.table, orchards.mature)
    if not mature:
        return
    report.section("成年果园的三种读法 | The three readings for mature orchards")
    report.say(
        _(
            "The rule for the trees of mature orchards, in the standard's table 5, is unreadable in the text that "
            "this account follows. The study counts “{chosen}”, and the results under all three readings are these."
        ),
        chosen=subject.chosen(model.settings.mature_trees),
    )
    readings = each_reading(model, subject)

    def graded(per_ha: float | None, rating: float | None) -> str:
        if per_ha is None or math.isnan(per_ha):
            return DASH
        return subject.say(
            "{value}（{grade}） | {value} ({grade})",
            value=subject.written(county.per_ha, per_ha),
            grade=grade_words(subject, rating),
        )

    frames = [alternative.result.rows[orchards.table.id] for alternative in readings]
    columns = [
        list(map(graded, frame[account.per_ha.id].tolist(), frame[account.rating.id].tolist())) for frame in frames
    ]
    ids, several = subject.cells(orchards.land.id), subject.size(orchards.table) > 1
    together = [
        subject.say("全部果园 | All orchards"),
        *(graded(alternative.result.headline, alternative.result.figure(county.rating)) for alternative in readings),
    ]
    lacking = _("A dash means that the study lacks an input for that reading.")
    report.table(
        _("Net emissions per hectare, and the grade, under each reading"),
        (data.ORCHARD, *(in_unit(alternative.option.label, county.per_ha.unit) for alternative in readings)),
        [*([ids[row], *(cells[row] for cells in columns)] for row in mature), *[together] * several],
        "<" + ">" * len(readings),
        totals=[-1] * several,
        note=subject.say(lacking) * (DASH in together),
    )


def _main_sink(model: Model, report: Report) -> None:
    """Clause 9.1 asks for the main sinks, as well as the main sources."""
    subject = report.subject
    pools = _pools(model)
    pool = max(pools, key=subject.figure)
    if subject.figure(model.county.removals) > 0:
        name, measure = map(Text.of, pools[pool])
        report.say(
            _("The main sink is {name}, which gains {gain} a year. {measure}"),
            name=name,
            gain=f"{subject.written(pool)} t C",
            measure=measure,
        )


def write(model: Model, report: Report) -> None:
    orchards, account, county = model.orchards, model.account, model.county
    subject = report.subject
    report.chapter("核算结果评价 | Evaluation of the result")
    report.section("评级 | Rating")
    results.state(report)
    _by_grade(model, report)
    sure, grades = [], report.analysis.grades
    if grades is not None:
        rows = zip(grades[GRADE].tolist(), grades.drop(columns=GRADE).to_numpy().tolist(), strict=True)
        sure = [
            ReportColumn(
                Text.of("评为此等级的概率 | Chance of this grade"),
                [chance(chances[int(grade) - 1]) for grade, chances in rows],
                ">",
            )
        ]
    data.by_orchard(
        model,
        report,
        "各果园的评级 | The rating of each orchard",
        orchards.grower,
        orchards.town,
        orchards.hectares,
        account.net,
        account.per_tonne,
        account.per_ha,
        county.grade,
        account.distance,
        *sure,
        whole=True,
    )
    if len(subject.where(orchards.table, county.opens_town)) > 1:
        towns = (county.town_name, *county.town_counts[:-1], county.town_area, county.town_per_ha)
        activity_table(
            report,
            orchards.table,
            _("Orchards, area and intensity by town"),
            *towns,
            where=county.opens_town,
            sourced=False,
            whole=True,
        )
    _readings(model, report)
    report.section("不确定性 | Uncertainty")
    uncertainty.write(report)
    report.section("敏感性 | Sensitivity")
    uncertainty.sensitivity(report)
    report.statement("limitations", needed=False)
    report.section("减排增汇措施 | Measures to cut emissions and add carbon")
    _main_sink(model, report)
    results.advice(report)
    report.section("声明与签章 | Declaration and signatures")
    declaration.write(report)
