"""How electricity is counted, and the location-based result."""

from __future__ import annotations

from cfp_xl.locale.text import Text, _
from cfp_xl.report.report import Report
from cfp_xl.report.sections.activity import activity_table


def _location_based(report: Report) -> None:
    subject, headline, figure = report.subject, report.subject.headline, report.subject.result.location_based
    supplies = subject.basics.grid.supplies
    for table, (item, supply) in supplies.items():
        caption = Text.of("供电方式：{of} | Supply of electricity: {of}", of=table.title)
        activity_table(report, table, caption, item, supply, where=supply.given)
    if figure is None:
        report.say(_("No grid factor applies, so there is no location-based result."))
        return
    message = _(
        "The location-based result, with all electricity at the grid's factor unless it is made on site or comes by a "
        "direct line, is {figure} {unit}."
    )
    report.say(message, figure=subject.quoted(headline, figure), unit=subject.glossary.unit(headline.unit))


def write(report: Report) -> None:
    subject, grid = report.subject, report.subject.basics.grid
    if subject.holds(grid.rows > 0):
        report.say(
            _(
                "Electricity from the grid takes the factor “{grid}”, {factor} {unit}. Electricity with a named "
                "source or an own factor takes that one instead. "
                "Nothing further is deducted for certificates or offsets."
            ),
            grid=subject.chosen(grid.choice),
            factor=subject.cells(grid.factor)[0],
            unit=grid.factor.unit,
        )
    else:
        report.say(
            _(
                "The study uses none of the library's grid factors. Any electricity takes its named source's factor "
                "or an own one. Nothing further is deducted for certificates or offsets."
            )
        )
    _location_based(report)
