from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from cfp_xl.commands import doctor
from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.standards import REGISTRY

NAME = "install"
HELP = _("set the window and Excel's add-in up for the current Windows user")

_WINDOW = _("To open the window, choose cfp-xl on the Start menu, or right-click a study and choose Send to.")
_INSTALLED = _("Installed.")
_NEXT_IN_EXCEL = (
    _("Installed. Restart Excel, and its ribbon will have a CFP tab."),
    _(
        "No macro security setting was changed. Click Enable Content when you open a .xlsm: there is no need to "
        "enable all macros."
    ),
    _("For a .xlsm that was mailed or downloaded, first right-click it, choose Properties and tick Unblock."),
)


def declare(parser: Parser) -> None:
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--uninstall", action="store_true", help="撤销安装 | undo what install did")
    which.add_argument(
        "--folder",
        type=Path,
        metavar="DIR",
        help=str(_("where the offline bundle's program is to go")),
    )
    parser.takes_force()


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.desktop import file_checks, office, python_checks, setup
    from cfp_xl.desktop.machine import Machine

    machine = Machine()
    if not machine.is_windows:
        raise UnusableError("not_windows", doctor.ELSEWHERE)
    if not options.uninstall:
        console.say(_("Installing, which can take a few minutes..."))
    steps = (
        setup.uninstall(machine)
        if options.uninstall
        else setup.install(machine, REGISTRY, options.folder, force=options.force)
    )
    try:
        for step in steps:
            console.say(step)
    except OSError as error:
        message = _("Cannot change {path} ({cause}). Close Excel and the cfp-xl window, and try again.")
        raise UnusableError("unwritable", message, path=error.filename or "PATH", cause=error.strerror) from None
    if options.uninstall:
        console.say(_("cfp-xl is uninstalled. Your workbooks are untouched."))
        return 0
    console.line()
    ours = doctor.show(python_checks.checks(machine, REGISTRY), console)
    others = (*office.checks(machine), *file_checks.checks(machine, ()))
    doctor.show((verdict for verdict in others if verdict.state in ("warning", "failed")), console)
    if any(verdict.state == "failed" for verdict in ours):
        return 1
    console.line()
    for words in (*((_INSTALLED, office.ONLY_WPS) if office.has_only_wps(machine) else _NEXT_IN_EXCEL), _WINDOW):
        console.say(words)
    return 0
