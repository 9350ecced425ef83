"""The summary that opens a report."""

from __future__ import annotations

from collections.abc import Sequence

from cfp_xl.locale.text import _
from cfp_xl.report.report import Report
from cfp_xl.report.sections import products, results, uncertainty


def write(report: Report, on_last_year: Sequence[str] = ()) -> None:
    """`on_last_year` are the sentences of a comparison of years."""
    subject = report.subject
    report.heading("摘要 | Summary", 1)
    results.state(report)
    products.state_each(report)
    results.name_largest_sources(report)
    if loss := results.carbon_lost(subject):
        report.bullet(
            _(
                "The carbon pools shrank, and released a further {loss}. "
                "That is in the result, and not in gross emissions."
            ),
            loss=loss,
        )
    uncertainty.state_interval(report)
    subject.deliverables.qualify(report)
    for sentence in on_last_year:
        report.paragraph(sentence, "ListBullet")
    if subject.whole.result.provisional.en:
        report.bullet(
            _(
                "The result is provisional: some questions about the ledgers are still open, and their answers may "
                "change it. Annex 2 lists them."
            )
        )
    if subject.is_draft:
        report.bullet(_("This is a draft. Annex 2 lists the requirements that are unmet."))
    report.bullet(_("The result has not been verified by a third party."))
