"""What a report's signatories declare, and where they sign."""

from __future__ import annotations

from cfp_xl.locale.text import _
from cfp_xl.report.report import Report


def write(report: Report) -> None:
    """Say that the result is not verified, and whether it is a draft. The signatures follow."""
    if report.subject.is_draft:
        report.say(
            _(
                "This report is a draft. The requirements listed in annex 2 are unmet, and the result should not yet "
                "be declared to others."
            ),
            "Notice",
        )
    report.say(
        _(
            "This report rests on the reporting organisation's own records. "
            "It has not been verified by a third party, and is neither a verification statement nor a certificate."
        )
    )
    signatures(report)


def signatures(report: Report) -> None:
    """Write the signature block, on the same page as the text before it."""
    report.keep_together()
    report.fields(
        ("编制人（签字）、日期 | Prepared by (signature, date)", ""),
        ("负责人（签字）、日期 | Person responsible (signature, date)", ""),
        ("单位（盖章） | Organisation (seal)", "\n"),
    )
