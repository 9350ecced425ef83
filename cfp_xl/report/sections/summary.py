"""The summary that opens a report."""

from __future__ import annotations

from cfp_xl.locale.text import _
from cfp_xl.report.report import Report
from cfp_xl.report.sections import results, uncertainty


def write(report: Report) -> None:
    subject, largest = report.subject, results.largest_sources(report.subject)
    report.heading("摘要 | Summary", 1)
    results.state(report)
    if largest:
        named = [
            subject.say("{name} {share} | {name} ({share})", name=column.label, share=share)
            for column, share in largest
        ]
        report.bullet(
            _("The largest sources, with their shares of gross emissions: {sources}."),
            sources=subject.say("、 | ; ").join(named),
        )
    if loss := results.carbon_lost(subject):
        report.bullet(
            _(
                "The carbon pools shrank, and released a further {loss}. "
                "That is in the result, and not in gross emissions."
            ),
            loss=loss,
        )
    if between := uncertainty.interval(report):
        report.bullet(
            _("Given the uncertainty of data and factors, the 95% interval is {between}."),
            between=between,
        )
    subject.deliverables.qualify(report)
    if subject.whole.result.provisional.en:
        report.bullet(
            _(
                "The result is provisional: an import has left questions open, whose answers may change it. "
                "Annex 2 lists them."
            )
        )
    if subject.is_draft:
        report.bullet(_("This is a draft. Annex 2 lists the requirements that are unmet."))
    report.bullet(_("The result has not been verified by a third party."))
