"""Part 5 of the polypropylene report: the gases, their warming potentials and the footprint."""

from __future__ import annotations

import unicodedata

from cfp_xl.blocks.factors import UNITS
from cfp_xl.locale.text import Text, _
from cfp_xl.report import warming
from cfp_xl.report.figures import plain
from cfp_xl.report.report import Report
from cfp_xl.report.sections import (
    results,
)
from cfp_xl.report.subject import Subject
from cfp_xl.standards.polypropylene.model import Model


def _gases(model: Model, report: Report) -> None:
    gases, totals = model.gases, model.totals
    subject = report.subject
    released = sum(subject.numbers(gases.release_emissions))
    on_site = subject.figure(totals.process) - released + subject.figure(totals.combustion)
    names, amounts = subject.cells(gases.gas), subject.numbers(gases.release_emissions)
    lines = [
        (Text.of("CO2：过程和燃料燃烧 | CO2: the process, and burning fuel"), on_site),
        *(
            (Text.of("{gas}：直接排放 | {gas}: released", gas=name), amount)
            for name, amount in zip(names, amounts, strict=True)
            if amount
        ),
        (
            _("Upstream and bought in (factors not split by gas)"),
            subject.figure(totals.gross) - on_site - released,
        ),
    ]
    results.shares(
        report,
        _("Emissions by gas, before allocation"),
        "气体 | Gas",
        lines,
        totals.gross,
        totals.gross.label,
    )


def potentials(model: Model, subject: Subject) -> list[warming.Potential]:
    """Of the methane and nitrous oxide that are let out, whether the factor is the library's or an own one."""
    gases = model.gases
    spellings = {"CH4": ("ch4", "甲烷", "methane"), "N2O": ("n2o", "氧化亚氮", "一氧化二氮", "nitrous")}
    applied = gases.releases.roles.factors[0]
    rows = zip(subject.texts(gases.gas), subject.numbers(applied.value), subject.texts(applied.unit), strict=True)
    units = subject.study.factors.tables[UNITS]
    found = []
    for name, value, unit in rows:
        typed = unicodedata.normalize("NFKC", name).lower()
        gas = next((gas for gas, words in spellings.items() if any(word in typed for word in words)), None)
        size = (units.find(unit) or {}).get("value")
        if gas and value > 0 and isinstance(size, float):
            # The factor is in t CO2e for a unit of so many kg.
            found.append((gas, 1000 * value / size))
    return list(dict.fromkeys(found))


def write(model: Model, report: Report) -> None:
    totals = model.totals
    report.chapter("影响评价 | Impact assessment")
    report.section("影响类型和特征化因子 | Impact category and characterisation")
    report.say(
        _(
            "Only climate change is assessed. Gases are converted to CO2e with the 100-year warming potentials of the "
            "IPCC's sixth assessment report (table E.1)."
        )
    )
    if others := [potential for potential in potentials(model, report.subject) if warming.edition(potential) != "AR6"]:
        named = [f"{gas} {plain(value)} {warming.edition((gas, value)) or ''}".strip() for gas, value in others]
        report.say(_("These gases take other potentials: {gases}."), gases=report.subject.listed(named))
    report.section("产品碳足迹结果计算 | The footprint")
    results.figures(
        report,
        "碳足迹的计算 | From emissions to the footprint",
        (totals.gross, totals.recovered, totals.emissions, totals.share, totals.product_t, totals.footprint),
        [-1],
    )
    _gases(model, report)
