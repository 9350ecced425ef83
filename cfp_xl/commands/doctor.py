from __future__ import annotations

import platform
import re
from argparse import Namespace
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.desktop.new_names import free_name
from cfp_xl.desktop.verdict import STATES, Verdict, ok, skipped
from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import LANGS, _
from cfp_xl.standards import REGISTRY

if TYPE_CHECKING:
    from cfp_xl.desktop.machine import Machine

NAME = "doctor"
HELP = _("find what stops Excel from reaching Python")
ELSEWHERE = _(
    "The add-in and a .xlsm's functions need desktop Excel on Windows. On this system use the macro-free .xlsx. "
    "Everything else works, on a .xlsm too."
)


def declare(parser: Parser) -> None:
    parser.add_argument(
        "files",
        type=Path,
        nargs="*",
        metavar="FILE",
        help=_("also check where these workbooks are, and came from"),
    )
    parser.add_argument(
        "--excel",
        action="store_true",
        help=_("try each example in a real Excel and in WPS, and write the result"),
    )
    parser.takes_output("把结果写入这个文本文件 | write the result to this text file", required=False)
    parser.takes_json()


def run(options: Namespace, console: Console) -> int:
    from cfp_xl.desktop.machine import Machine

    machine = Machine()
    if options.excel and not machine.is_windows:
        raise UnusableError("not_windows", ELSEWHERE)
    for path in options.files:
        files.read_bytes(path)
    target = options.output or (free_name(Path("cfp-xl-doctor").resolve(), ".txt") if options.excel else None)
    if target is not None:
        files.check_target(target, force=options.force, sources=tuple(options.files))
    checks = _checks(machine, [path.resolve() for path in options.files], options.excel)
    verdicts = list(checks) if options.json else show(checks, console)
    if target is not None:
        files.write_bytes(target, _result(verdicts, machine).encode("utf-8-sig"), force=options.force)
        console.say(
            _("Wrote {path}. It holds no study's data, and can be sent to us."),
            path=target,
        )
    has_failed = any(verdict.state == "failed" for verdict in verdicts)
    if options.json:
        console.json({"ok": not has_failed, "checks": [verdict.as_json(options.lang) for verdict in verdicts]})
    return int(has_failed)


def _checks(machine: Machine, workbooks: Sequence[Path], with_excel: bool) -> Iterator[Verdict]:
    from cfp_xl.desktop import file_checks, office, python_checks, trial

    words = "cfp-xl {ours}，Python {python}，{system}。 | cfp-xl {ours}, Python {python}, {system}."
    yield ok("system", words, ours=VERSION, python=platform.python_version(), system=platform.platform())
    if not machine.is_windows:
        yield skipped("excel", ELSEWHERE)
        return
    yield from python_checks.checks(machine, REGISTRY)
    yield from office.checks(machine)
    yield from file_checks.checks(machine, workbooks)
    if with_excel and not office.has_only_wps(machine):
        yield from trial.checks(trial.EXCEL, REGISTRY, _write_copies)
    if with_excel and office.has_wps(machine):
        yield from trial.checks(trial.WPS, REGISTRY, _write_copies)


def _write_copies(workbook: Path) -> list[Path]:
    """The workbooks that jobs patch or write by other code than a study's."""
    from cfp_xl.commands.jobs.execute import execute
    from cfp_xl.commands.jobs.request import Request
    from cfp_xl.workbook.jobs import JOBS

    folder = workbook.parent
    requests = [Request(JOBS[id], "zh", workbook, folder) for id in ("uncertainty", "sync")]
    if workbook.suffix == ".xlsx":
        requests.append(Request(JOBS["batch"], "zh", replies={"FOLDER": [str(folder)]}))
    return [path for request in requests for path in execute(request).written]


def show(verdicts: Iterable[Verdict], console: Console) -> list[Verdict]:
    """Each as it comes, since some take a while."""
    shown = []
    for verdict in verdicts:
        shown.append(verdict)
        console.line(f"[{console.words(STATES[verdict.state])}] {verdict.check}")
        console.say(verdict.found, indent="    ")
        if verdict.cure is not None:
            console.say(verdict.cure, indent="    → ")
    return shown


def _result(verdicts: Sequence[Verdict], machine: Machine) -> str:
    """In both languages, and without the user's name."""
    lines = []
    for verdict in verdicts:
        lines.append(f"[{verdict.state}] {verdict.check}")
        lines += [f"    {words[lang]}" for words in (verdict.found, verdict.cure) if words for lang in LANGS]
    home = machine.folder("USERPROFILE")
    homes = "|".join(re.escape(str(form)) for form in (home, machine.short_path(home)))
    return re.sub(homes, "%USERPROFILE%", "\r\n".join((*lines, "")), flags=re.I)
