"""The buttons that are in Excel only, those on Start, and what their macros say."""

from __future__ import annotations

from cfp_xl.locale.text import Text, _
from cfp_xl.workbook.jobs import JOBS, Job

# These have no command: the VBA does them itself.
CONTROLS = (
    Job(
        "stop",
        Text.of("停止任务 | Stop job"),
        _("Cancel the job that is running."),
        "CancelRequest",
        "",
        main=True,
    ),
    Job(
        "reconnect",
        Text.of("重新连接 | Reconnect"),
        _("Try to start Python again, and recalculate everything."),
        "Refresh",
        "",
        main=True,
    ),
)
# The buttons on Start.
BUTTONS = tuple(job for job in (*JOBS.values(), *CONTROLS) if job.main)

# What the VBA must be able to say without Python, by the name of the function that gives it.
WORDS = {
    "CfpFailed": _(
        "That did not work, and the workbook is unchanged. Open cfp-xl from the Start menu, and press Check "
        "installation (cfp-xl doctor). If cfp-xl is not installed, double-click Install.cmd in its bundle."
    ),
    "CfpNoWorkbook": _("Open a cfp-xl workbook first, and enable editing."),
    "CfpBusy": _("A job is running. Wait for it, or press Stop job."),
}
