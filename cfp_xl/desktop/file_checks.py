"""The doctor's checks on where files are and where they came from."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from cfp_xl.desktop import office, settings
from cfp_xl.desktop.machine import Machine
from cfp_xl.desktop.verdict import Verdict, failed, ok, warning
from cfp_xl.locale.text import _


def checks(machine: Machine, workbooks: Sequence[Path]) -> Iterator[Verdict]:
    python = settings.interpreter(machine) or machine.python
    if office.has_only_wps(machine):
        return
    yield from _marks(machine, [settings.addin_path(machine), *workbooks])
    yield from _onedrive(machine, python, workbooks)
    yield from _spelling(machine, python, workbooks)


def _marks(machine: Machine, paths: Sequence[Path]) -> Iterator[Verdict]:
    # Zone 3 is the internet, and 4 the restricted sites.
    marked = [path for path in paths if re.search(r"ZoneId\s*=\s*[34]", machine.mark_of_the_web(path), re.I)]
    for path in marked:
        found = _("{path} is marked as coming from the internet, so Excel blocks its macros.")
        cure = _("If you trust its sender, right-click the file, choose Properties and tick Unblock.")
        yield (warning if path.suffix.lower() == ".xlsx" else failed)("mark_of_the_web", found, cure, path=path)
    if not marked:
        found = _("No Mark of the Web. To check a workbook, run cfp-xl doctor FILE.")
        yield ok("mark_of_the_web", found if len(paths) == 1 else _("No Mark of the Web."))


def _onedrive(machine: Machine, python: Path, workbooks: Sequence[Path]) -> Iterator[Verdict]:
    roots = [
        Path(root)
        for name in ("ONEDRIVE", "ONEDRIVECONSUMER", "ONEDRIVECOMMERCIAL")
        if (root := machine.variables.get(name))
    ]
    synced = [path for path in (python, *workbooks) if any(map(path.is_relative_to, roots))]
    for path in synced:
        cure = (
            _("OneDrive locks files and moves them off the disk. Install to a local folder.")
            if path == python
            else _(
                "The buttons will write to Excel's default folder. "
                "If Python does not answer, move it to a local folder."
            )
        )
        yield warning("onedrive", _("{path} is in OneDrive."), cure, path=path)
    if not synced:
        yield ok("onedrive", _("None of these files is in OneDrive."))


def _spelling(machine: Machine, python: Path, workbooks: Sequence[Path]) -> Iterator[Verdict]:
    """Chinese is fine on Chinese Windows. What matters is whether the code page has each character."""
    found = _("{path} has characters outside Windows' code page, which VBA cannot read.")
    cures = {
        python: _("Install to a plain path, as in Install.cmd --folder C:\\cfp-xl."),
        settings.path(machine): (
            _(
                "Copy it into a plainly named folder beside each .xlsm, or set Windows' system locale to the language "
                "of the user name."
            )
        ),
    }
    verdicts = [failed("paths", found, cure, path=path) for path, cure in cures.items() if not machine.can_spell(path)]
    cure = _("If Python does not answer, rename it and its folders.")
    verdicts += [warning("paths", found, cure, path=path) for path in workbooks if not machine.can_spell(path)]
    yield from verdicts or [ok("paths", _("Every character of the paths is in Windows' code page."))]
