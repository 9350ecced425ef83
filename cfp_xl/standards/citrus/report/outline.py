"""The citrus report of clause 8, with the rating of clause 9, for a county or for one orchard."""

from __future__ import annotations

import math
from functools import partial
from itertools import pairwise

import numpy as np

from cfp_xl.analysis.analysis import GRADE
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import DASH
from cfp_xl.report.blocks import Strong, Words
from cfp_xl.report.deliverables import Deliverables, Pages, Pools, Stage
from cfp_xl.report.figures import chance, plain
from cfp_xl.report.parts import cover_and_annexes, quality, results, scope, uncertainty
from cfp_xl.report.parts.activity import ReportColumn, activity_table
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.subject import Subject
from cfp_xl.standards.citrus.county import GRADES, NOT_RATED
from cfp_xl.standards.citrus.model import Model
from cfp_xl.standards.citrus.orchards import DATES
from cfp_xl.standards.citrus.report import data, pages
from cfp_xl.study.alternatives import Alternative


def _advice(model: Model) -> dict[Computed, Text]:
    county = model.county
    return {
        county.n2o: _(
            "Set the N rate by leaf and soil tests, and split it into trenches or fertigation. "
            "The background emission does not change with the rate."
        ),
        county.burning: _(
            "Chip or compost the prunings instead of burning them, and treat diseased wood as plant health rules "
            "require."
        ),
        county.fuel: _("Combine passes, mow a cover instead of tilling, and use electric machines where suitable."),
        county.electricity: _("Irrigate by soil moisture, service the pumps, and consider solar power."),
    }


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


def _grade(subject: Subject, rating: float | None) -> str:
    return subject.say(NOT_RATED if rating is None or math.isnan(rating) else GRADES[int(rating)])


def _entity(model: Model, report: Report) -> None:
    county = model.county
    subject = report.subject
    report.chapter("报告主体基本信息 | The reporting entity")
    grower = model.orchards.grower
    covered = subject.part.id if subject.part else f"{subject.size(model.orchards.table):,}"
    report.fields(
        *("producer", "entity_type", "credit_code", "year", "address", "representative", "contact", "phone"),
        (data.ORCHARD if subject.part else "果园数 | Orchards", covered),
        *[(grower.label, subject.cells(grower)[0])] * bool(subject.part and subject.cells(grower)[0]),
        (county.area.label, subject.quantity(county.area)),
    )
    for id in ("profile", "description", "site"):
        report.statement(id, needed=False)
    report.chapter("核算目的、边界和方法 | Purpose, boundary and method")
    report.section("核算目的 | Purpose")
    report.stated("purpose")
    report.section("核算边界 | Boundary")
    report.stated("boundary")
    account, orchards = model.account, model.orchards
    pools = {
        "果树 | Trees": subject.where(orchards.table, orchards.by_stock | orchards.by_fruit),
        "多年生间作 | Perennial intercrops": any(sum(subject.numbers(account.standing[date][1])) for date in DATES),
        "多年生生草 | Perennial cover": any(sum(subject.numbers(account.standing[date][2])) for date in DATES),
        "土壤有机碳 | Soil organic carbon": True,
    }
    report.boundary(
        [
            ("排放源 | Sources", [subject.say(column.label) for column in county.sources if subject.figure(column)]),
            (
                "碳库的增加 | Gain in the carbon pools",
                [subject.say(pool) for pool, counted in pools.items() if counted],
            ),
        ],
        _("making fertiliser and pesticide, indirect N2O, and all that follows the harvest."),
        joint="−",
    )
    scope.period(report)
    report.section("核算方法 | Method")
    scope.method(
        report,
        _(
            "Net emissions are a year's emissions less a year's gain in biomass and soil carbon (eq 19), and over the "
            "area or the harvest they give the intensities. Several orchards together take the ratio of their sums, "
            "never a mean of ratios. Nothing is allocated between products."
        ),
    )
    report.say(_("The warming potentials are those of “{gwp}”."), gwp=subject.chosen(model.settings.gwp))
    report.section("取舍准则 | Cut-off criteria")
    report.say(
        _(
            "The standard's legible text sets no cut-off, so this report adopts the criteria that are usual for "
            "product carbon footprints."
        )
    )
    scope.cut_off(report)


def _gases(model: Model, report: Report) -> None:
    county = model.county
    subject = report.subject
    # Burning gives both gases, and is N2O alone where methane counts for nothing.
    burnt_n2o = float(
        np.ravel(subject.evaluation.varied({model.settings.gwp_ch4: np.zeros((1, 1))}).numbers(county.burning))[0]
    )
    lines = [
        (
            Text.of("CO2：燃料和用电 | CO2: fuel and electricity"),
            subject.figure(county.fuel) + subject.figure(county.electricity),
        ),
        (Text.of("CH4：焚烧 | CH4: burning"), subject.figure(county.burning) - burnt_n2o),
        (Text.of("N2O：施肥和焚烧 | N2O: fertiliser and burning"), subject.figure(county.n2o) + burnt_n2o),
    ]
    results.shares(report, "各温室气体的排放 | Emissions by gas", "气体 | Gas", lines, county.emissions)


def _account(model: Model, report: Report) -> None:
    account, county = model.account, model.county
    subject, several = report.subject, report.subject.size(model.orchards.table) > 1
    report.chapter(_("Emissions, carbon stocks and intensities"))
    report.section("温室气体排放量 | Emissions")
    sources = results.labelled(subject, county.sources)
    results.shares(report, "各排放源 | Emissions by source", "排放源 | Source", sources, county.emissions)
    _gases(model, report)
    if several:
        data.by_orchard(
            model,
            report,
            "各果园的排放 | Emissions of each orchard",
            account.n2o,
            account.burning,
            account.fuel,
            account.electricity,
            account.emissions,
        )
    report.section("碳储量及其变化 | Carbon stocks and their change")
    pools = [
        *(
            (label, [account.standing[date][index] for date in DATES])
            for index, label in enumerate(
                ("果树 | Trees", "多年生间作 | Perennial intercrops", "多年生生草 | Perennial cover")
            )
        ),
        ("土壤有机碳 | Soil organic carbon", [account.soil[date] for date in DATES]),
    ]
    stocks = [(label, [sum(subject.numbers(column)) for column in columns]) for label, columns in pools]
    stocks.append(("合计 | Total", [sum(values[index] for _label, values in stocks) for index in range(len(DATES))]))
    report.table(
        "各碳库的碳储量 | Carbon in each pool",
        (
            "碳库 | Pool",
            in_unit("期初 | Opening", account.biomass_stock.unit),
            in_unit("期末 | Closing", account.biomass_stock.unit),
        ),
        (
            [subject.say(label), *(subject.written(account.biomass_stock, value) for value in values)]
            for label, values in stocks
        ),
        "<>>",
        totals=[-1],
        note=subject.say(
            _(
                "The yearly gain is not the difference of these columns: it follows each orchard's interval and "
                "stage. Soil carbon from the standard's table B9 is an equilibrium, whose change is spread as annex 1 "
                "says."
            )
        ),
    )
    results.figures(
        report, "年固碳量 | The yearly gain in carbon", (county.biomass_change, county.soil_change, county.sink), [-1]
    )
    if several:
        data.by_orchard(
            model,
            report,
            _("Carbon in each orchard, and its yearly gain"),
            account.biomass_stock,
            account.soil["end"],
            account.biomass_change,
            account.soil_change,
            account.sink,
        )
    report.section("净排放与排放强度 | Net emissions and intensities")
    results.figures(
        report,
        "净排放与排放强度 | Net emissions and intensities",
        (county.emissions, county.removals, county.net, county.area, county.harvest, county.per_tonne, county.per_ha),
        [2, -1],
    )
    results.balance(report, sources)


def _bands(model: Model, report: Report) -> None:
    county = model.county
    subject = report.subject
    edges = [plain(subject.numbers(edge)[0]) for edge in model.settings.edges]
    bands = [
        f"≤ {edges[0]}",
        *(f"> {low}, ≤ {high}" for low, high in pairwise(edges)),
        f"> {edges[-1]}",
    ]
    lines = county.by_grade[: len(bands)]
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
            for (name, cells), band in zip(lines, bands, strict=True)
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


def _each_reading(model: Model, subject: Subject) -> list[Alternative]:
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
    readings = _each_reading(model, subject)

    def graded(per_ha: float | None, rating: float | None) -> str:
        if per_ha is None or math.isnan(per_ha):
            return DASH
        return subject.say(
            "{value}（{grade}） | {value} ({grade})",
            value=subject.written(county.per_ha, per_ha),
            grade=_grade(subject, rating),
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


def _rating(model: Model, report: Report) -> None:
    orchards, account, county = model.orchards, model.account, model.county
    subject = report.subject
    report.chapter("核算结果评价 | Evaluation of the result")
    report.section("评级 | Rating")
    results.state(report)
    _bands(model, report)
    sure, grades = [], report.analysis.grades
    if grades is not None:
        rows = zip(grades[GRADE].tolist(), grades.drop(columns=GRADE).to_numpy().tolist(), strict=True)
        sure = [
            ReportColumn(
                Text.of("抽样中得此等级的概率 | Chance of this grade"),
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
    report.section("声明与签章 | Standing and signatures")
    cover_and_annexes.disclaimer(report)


def _statement(model: Model, subject: Subject) -> Words:
    orchards, county = model.orchards, model.county
    several = subject.size(orchards.table) > 1
    loss = results.carbon_lost(subject)
    return subject.sentence(
        _(
            "In {year}, {orchards} of {producer} had net emissions of {per_ha}, which is {grade}. "
            "Emissions were {gross}, and {pools} {removals}."
        ),
        producer=subject.stated("producer"),
        orchards=subject.say(" {n} 个果园合计 | the {n} orchards", n=f"{subject.size(orchards.table):,}")
        if several
        else subject.say("果园 {id} | orchard {id}", id=subject.cells(orchards.land.id)[0])
        + subject.say(Text(" ", "")),
        year=subject.stated("year"),
        per_ha=results.headline(subject),
        grade=Strong(_grade(subject, subject.figure(county.rating))),
        gross=subject.quantity(county.emissions),
        pools=Text.of("碳库的损失 | the carbon lost from the land" if loss else "碳汇 | removals"),
        removals=loss or subject.quantity(county.removals),
    )


def _qualify(model: Model, report: Report) -> None:
    """A grade is what gets quoted, and may be less sure than it looks."""
    county = model.county
    subject, rating = report.subject, report.subject.figure(county.rating)
    if chances := report.analysis.grade:
        report.bullet(
            _("The chance of {grade} in the draws is {chance}."),
            grade=_grade(subject, rating),
            chance=chance(chances[int(rating)]),
        )
    ratings = (alternative.result.figure(county.rating) for alternative in _each_reading(model, subject))
    if others := sorted({other for other in ratings if other is not None and other != rating}):
        report.bullet(
            _("The grade depends on how the trees of mature orchards are counted. Another reading gives {grades}."),
            grades=subject.say("或 |  or ").join(_grade(subject, other) for other in others),
        )


def _write(model: Model, report: Report) -> None:
    _entity(model, report)
    _account(model, report)
    report.chapter("活动水平数据及来源 | Activity data and their sources")
    report.section("活动水平数据 | Activity data")
    scope.units(report)
    data.activity(model, report)
    report.section("数据质量 | Data quality")
    quality.write(report)
    report.section("记录与证据 | Records and evidence")
    scope.records(report)
    report.chapter("排放因子数据及来源 | Emission factors and their sources")
    data.parameters(model, report)
    _rating(model, report)


def deliverables(model: Model) -> Deliverables:
    county = model.county
    return Deliverables(
        title=Text.of("柑橘果园碳排放核算报告 | Carbon Account of Citrus Orchards"),
        write=partial(_write, model),
        statement=partial(_statement, model),
        archive_title=Text.of("活动水平数据记录（表 6） | Record of Activity Data (Table 6)"),
        write_archive=partial(data.activity, model),
        stages=[*map(Stage, county.sources), Stage(county.removals, subtracted=True)],
        scale=lambda figure: 1 / figure(county.area),
        pact=_(
            "The citrus standard gives an orchard account, not a product footprint: it leaves out making fertiliser "
            "and "
            "pesticide, indirect N2O and all that follows the harvest. So it has no PACT form. "
            "For the fruit's footprint, make a study to the agri-food standard (agrifood)."
        ),
        cover=("number", "producer", "author"),
        separable=model.orchards.land.id,
        qualify=partial(_qualify, model),
        pages=Pages(Text.of("果园碳排放核算结果 | Orchard Carbon Account: Result"), partial(pages.of, model)),
        advice=_advice(model),
        gross=county.emissions,
        pools=Pools(
            county.removals,
            _(
                "Check first that the two dates' trees, diameters and soil data are comparable. "
                "Then fill gaps in the rows, keep a cover and till less."
            ),
        ),
    )
