"""One orchard's result on one page, for its grower."""

from __future__ import annotations

from functools import partial

from cfp_xl.locale.text import _
from cfp_xl.report.blocks import Strong
from cfp_xl.report.figures import measured
from cfp_xl.report.pages import Page
from cfp_xl.report.report import Report
from cfp_xl.report.sections import results, scope, uncertainty
from cfp_xl.report.subject import Subject
from cfp_xl.standards.citrus.county import GRADES
from cfp_xl.standards.citrus.model import Model
from cfp_xl.standards.citrus.report import rating
from cfp_xl.standards.citrus.report.data import ORCHARD

_MU_IN_A_HECTARE = 15


def _about(model: Model, report: Report) -> None:
    orchards, subject = model.orchards, report.subject
    named = (orchards.land.id, orchards.town, orchards.table.input_of("variety"), orchards.stage.input)
    hectares, tonnes = (subject.numbers(column)[0] for column in (orchards.hectares, orchards.harvest_t))
    area = subject.say(
        "{ha} hm²（{mu} 亩） | {ha} hm² ({mu} mu)", ha=measured(hectares), mu=measured(hectares * _MU_IN_A_HECTARE)
    )
    report.fields(
        (orchards.grower.label, subject.cells(orchards.grower)[0].strip() or subject.gap(orchards.grower.label)),
        (ORCHARD, " · ".join(filter(None, (subject.cells(column)[0] for column in named)))),
        ("面积、产量 | Area and harvest", subject.say("， | , ").join([area, f"{measured(tonnes)} t"])),
        scope.dates(subject),
    )


def _write(model: Model, report: Report) -> None:
    county, subject = model.county, report.subject
    _about(model, report)
    results.state(report)
    uncertainty.state_interval(report)
    subject.deliverables.qualify(report)
    if (distance := subject.numbers(model.account.distance)[0]) > 0:
        message = _("To reach the next grade, net emissions must fall by {cut} {unit}.")
        report.bullet(message, cut=subject.written(county.per_ha, distance), unit=county.per_ha.unit)
    bands = rating.bands(model, subject)
    report.table(
        _("Net emissions in each grade ({unit})", unit=county.per_ha.unit),
        [GRADES[grade] for grade in range(1, len(bands) + 1)],
        [[Strong(band) if grade == subject.figure(county.rating) else band for grade, band in enumerate(bands, 1)]],
        "^" * len(bands),
    )
    results.balance(report, results.labelled(subject, county.sources))
    # The page has room for two.
    results.measures(report, 1 if results.carbon_lost(subject) else 2)


def of(model: Model, subject: Subject) -> list[Page]:
    return [Page(part.id, partial(subject.of_part, part), partial(_write, model)) for part in subject.sound_parts()]
