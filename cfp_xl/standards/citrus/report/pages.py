"""One orchard's result on one page, for its grower."""

from __future__ import annotations

from functools import partial

from cfp_xl.locale.text import _
from cfp_xl.report.blocks import Strong
from cfp_xl.report.figures import in_prose
from cfp_xl.report.pages import Page
from cfp_xl.report.report import Report
from cfp_xl.report.sections import results, scope, uncertainty
from cfp_xl.report.sections.activity import converted
from cfp_xl.report.subject import Subject
from cfp_xl.standards.citrus.model import Model
from cfp_xl.standards.citrus.report.data import ORCHARD


def _write(model: Model, report: Report) -> None:
    orchards, county, subject = model.orchards, model.county, report.subject
    about = (
        subject.cells(column)[0]
        for column in (orchards.land.id, orchards.town, orchards.table.input_of("variety"), orchards.stage.input)
    )
    area, harvest = (
        f"{converted(subject, column).cells[0]} {column.unit}" for column in (orchards.hectares, orchards.harvest_t)
    )
    report.fields(
        (orchards.grower.label, subject.cells(orchards.grower)[0].strip() or subject.gap(orchards.grower.label)),
        (ORCHARD, " · ".join(filter(None, about))),
        ("面积、产量 | Area and harvest", subject.listed([area, harvest])),
        ("核算期 | Period", scope.dates(subject)),
    )
    results.state(report)
    if between := uncertainty.interval(report):
        report.bullet(_("The 95% interval is {between}."), between=between)
    subject.deliverables.qualify(report)
    distance = subject.numbers(model.account.distance)[0]
    if distance > 0:
        message = _("Net emissions of {cut} {unit} less would raise it by a grade.")
        report.bullet(message, cut=in_prose(subject.written(county.per_ha, distance)), unit=county.per_ha.unit)
    results.balance(report, results.labelled(subject, county.sources))
    for column, share in results.largest_sources(subject)[:2]:
        name = Strong(subject.say("{name}（{share}）。 | {name} ({share}). ", name=column.label, share=share))
        report.bullet("{name}{measure} | {name}{measure}", name=name, measure=subject.deliverables.advice[column])


def of(model: Model, subject: Subject) -> list[Page]:
    return [Page(part.id, partial(subject.of_part, part), partial(_write, model)) for part in subject.sound_parts()]
