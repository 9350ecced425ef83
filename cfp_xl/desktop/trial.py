"""`doctor --excel`: try our files in a real Excel, and the macro-free ones in WPS, over COM."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

from cfp_xl.desktop import probes
from cfp_xl.desktop.office import is_wps
from cfp_xl.desktop.verdict import Verdict, failed, ok, skipped
from cfp_xl.locale.text import Text, _
from cfp_xl.model.registry import Registry
from cfp_xl.workbook import addin, forms

_SEND = _(
    "First cure anything listed above. If there is nothing, send us the result file, and meanwhile rely on cfp-xl calc."
)
_TRUSTED_MACROS = 1


@dataclass(frozen=True)
class Program:
    """`ids` are the names under which it answers over COM, and `suffixes` the forms that it should work with."""

    name: str
    check: str
    ids: tuple[str, ...]
    suffixes: tuple[str, ...]


EXCEL = Program("Excel", "trial", ("Excel.Application",), forms.WORKBOOKS)
WPS = Program("WPS", "wps_trial", ("KET.Application", "ET.Application"), (".xlsx",))
# Writes what the other jobs make of a workbook, and returns their paths.
WriteCopies = Callable[[Path], Sequence[Path]]


def start(id: str) -> Any:
    """A hidden one of its own, so that the user's open workbooks are left alone."""
    return import_module("win32com.client").DispatchEx(id)


def checks(program: Program, registry: Registry, write_copies: WriteCopies) -> Iterator[Verdict]:
    try:
        application = _start(program)
        name, version, path = application.Name, application.Version, application.Path
        is_in_use = application.Workbooks.Count > 0 and application.Visible
    # COM's errors share no narrower class.
    except Exception as error:
        yield _not_started(program, error)
        return
    # WPS may answer with the window that the user is working in, which must not be closed.
    if is_in_use:
        yield skipped(program.check, _("{name} is in use. Close it, and try again."), name=program.name)
        return
    with tempfile.TemporaryDirectory(prefix="cfp-xl-", ignore_cleanup_errors=True) as folder:
        try:
            if program is EXCEL and is_wps(path):
                found = _("WPS answers in Excel's place: {path}")
                cure = _(
                    "In WPS's configuration tool, turn off compatibility with third-party software, or use the "
                    "macro-free .xlsx."
                )
                yield failed(program.check, found, cure, path=path)
                return
            application.DisplayAlerts = False
            if program is EXCEL:
                # For this hidden Excel alone, which opens only the files that are written here.
                application.AutomationSecurity = _TRUSTED_MACROS
            yield ok(program.check, _("Started {name} {version}: {path}"), name=name, version=version, path=path)
            for file, probe in _probes(program, application, registry, Path(folder), write_copies):
                yield _verdict(program, file, probe)
        finally:
            with suppress(Exception):
                application.Quit()


def _start(program: Program) -> Any:
    for id in program.ids[:-1]:
        with suppress(Exception):
            return start(id)
    return start(program.ids[-1])


def _not_started(program: Program, error: Exception) -> Verdict:
    if program is WPS:
        found = _("WPS does not answer over COM, so it was not tried: {cause}")
        return skipped(program.check, found, cause=error)
    cure = _("Open Excel once by hand, close any activation dialog, and try again.")
    return failed(program.check, "无法启动 Excel：{cause} | Excel could not be started: {cause}", cure, cause=error)


def _probes(
    program: Program, application: Any, registry: Registry, folder: Path, write_copies: WriteCopies
) -> Iterator[tuple[str, Callable[[], Text]]]:
    for number, (example, source) in enumerate(registry.examples().items()):
        study = forms.load(source, registry)
        for suffix in program.suffixes:
            path = folder / f"{example}{suffix}"
            forms.save(study, path, lang="zh")
            for probe in probes.OF_A_STUDY:
                yield path.name, partial(probe, application, path, registry)
            for copy in write_copies(path) if number == 0 else ():
                yield copy.name, partial(probes.opens_without_repair, application, copy, registry)
    if program is EXCEL:
        yield addin.NAME, partial(probes.addin_calculates, application, folder / f"trial-{addin.NAME}", registry)


def _verdict(program: Program, file: str, probe: Callable[[], Text]) -> Verdict:
    started, about = time.perf_counter(), Text.of("{file}：{found} | {file}: {found}")
    try:
        found = probe()
    except probes.ProbeError as error:
        return failed(program.check, about, _SEND, file=file, found=error.found)
    except Exception as error:
        found = Text.of("{name} 出错：{cause} | {name} failed: {cause}", name=program.name, cause=error)
        return failed(program.check, about, _SEND, file=file, found=found)
    seconds = f"{time.perf_counter() - started:.0f}"
    return ok(program.check, "{file}：{found}（{n} 秒） | {file}: {found} ({n} s)", file=file, found=found, n=seconds)
