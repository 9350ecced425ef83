"""The citrus report of clause 8, for a county or for one orchard."""

from __future__ import annotations

from functools import partial

import numpy as np

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed
from cfp_xl.report.blocks import Strong, Words
from cfp_xl.report.deliverables import Deliverables, Pages, Pools, Stage
from cfp_xl.report.figures import chance
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.sections import quality, results, scope
from cfp_xl.report.subject import Subject
from cfp_xl.standards.citrus.model import Model
from cfp_xl.standards.citrus.orchards import DATES
from cfp_xl.standards.citrus.report import data, pages, rating
from cfp_xl.standards.citrus.report.rating import each_reading, grade_words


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
        joints="−",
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
    results.shares(report, results.BY_SOURCE, "排放源 | Source", sources, county.emissions)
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
        grade=Strong(grade_words(subject, subject.figure(county.rating))),
        gross=subject.quantity(county.emissions),
        pools=Text.of("碳库的损失 | the carbon lost from the land" if loss else "碳汇 | removals"),
        removals=loss or subject.quantity(county.removals),
    )


def _qualify(model: Model, report: Report) -> None:
    """A grade is what gets quoted, and may be less sure than it looks."""
    county = model.county
    subject, grade = report.subject, report.subject.figure(county.rating)
    if chances := report.analysis.grade:
        report.bullet(
            _("Given that uncertainty, the chance of {grade} is {chance}."),
            grade=grade_words(subject, grade),
            chance=chance(chances[int(grade)]),
        )
    ratings = (alternative.result.figure(county.rating) for alternative in each_reading(model, subject))
    if others := sorted({other for other in ratings if other is not None and other != grade}):
        report.bullet(
            _("The grade depends on how the trees of mature orchards are counted. Another reading gives {grades}."),
            grades=subject.say("或 |  or ").join(grade_words(subject, other) for other in others),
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
    rating.write(model, report)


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
            "and pesticide, indirect N2O and all that follows the harvest. So it has no PACT form. "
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
