"""The doctor's checks on our side of Excel: settings, interpreter, window, DLL, a real call, and the add-in."""

from __future__ import annotations

import json
import struct
import subprocess
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from cfp_xl.desktop import office, server, settings
from cfp_xl.desktop.machine import Machine
from cfp_xl.desktop.verdict import Verdict, failed, ok, skipped, warning
from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Text, _
from cfp_xl.model.registry import Registry
from cfp_xl.workbook import addin
from cfp_xl.workbook.package import unpack

_INSTALL = _("Double-click Install.cmd in the bundle, or run cfp-xl install.")
_ANTIVIRUS = _("An antivirus may have removed it. Restore it from quarantine and allow it, then install again.")
# The versions come first, so that a Python without Tk still gives them. This run also leaves the compiled files that
# make each later start quick.
_IMPORTS = (
    "import cfp_xl.udf, cfp_xl.presses, cfp_xl.workbook.read, cfp_xl.workbook.write, json, platform, xlwings;"
    "print(json.dumps([platform.python_version(), cfp_xl.__version__, xlwings.__version__]), flush=True);"
    "import tkinter, cfp_xl.window.app; tkinter.Tcl()"
)
_TIMEOUT = 300


def checks(machine: Machine, registry: Registry) -> Iterator[Verdict]:
    python, for_excel = settings.interpreter(machine), not office.has_only_wps(machine)
    if python is None:
        found = _("Not installed: {path} names no Python.")
        yield failed("settings", found, _INSTALL, path=settings.path(machine))
    else:
        yield _settings(machine)
        interpreter, window_failure = _interpreter(python)
        yield interpreter
        if interpreter.state != "failed":
            yield _window(machine, window_failure)
        if for_excel:
            yield (dlls := _dlls(python))
            if "failed" in (interpreter.state, dlls.state):
                yield skipped("server", _("The COM server waits for the cures above."))
            else:
                yield _call(python, Catalogue.of(registry))
    if for_excel:
        yield _addin(machine, registry)


def _cause(ran: subprocess.CompletedProcess[bytes]) -> str:
    return (ran.stderr.strip().splitlines() or [b"%d" % ran.returncode])[-1].decode("ascii", "replace")


def _window(machine: Machine, cause: str | None) -> Verdict:
    if cause is not None:
        cure = _("Use the offline bundle, or tick tcl/tk in Python's installer.")
        found = Text.of("窗口无法启动：{cause} | The window cannot start: {cause}")
        # Excel's buttons do the same jobs.
        return (failed if office.has_only_wps(machine) else warning)("window", found, cure, cause=cause)
    if missing := [path for path in settings.shortcuts(machine) if not path.exists()]:
        return warning("window", _("The shortcut {path} is missing."), _INSTALL, path=missing[0])
    return ok("window", _("The window is on the Start menu and under Send to."))


def _settings(machine: Machine) -> Verdict:
    values, path = settings.read(machine), settings.path(machine)
    if odd := [key for key, value in settings.FIXED.items() if values.get(key, "").lower() != value]:
        return warning("settings", _("{key} has been changed in {path}."), _INSTALL, path=path, key=odd[0])
    return ok("settings", _("The settings are in {path}."), path=path)


def _interpreter(python: Path) -> tuple[Verdict, str | None]:
    """Also gives the reason why the window cannot start, if there is one."""
    if not python.is_file():
        found = _("There is no {path}: its folder has been moved or deleted, or its stick unplugged.")
        return failed("interpreter", found, _INSTALL, path=python), None
    broken = _("{path} cannot load cfp-xl: {cause}")
    try:
        command = [str(python), "-P", "-c", _IMPORTS]
        ran = subprocess.run(command, input=b"", capture_output=True, timeout=_TIMEOUT, check=False)
    except (OSError, subprocess.TimeoutExpired) as error:
        cure = _("Ask your administrator, or the antivirus, to let this program run.")
        return failed("interpreter", broken, cure, path=python, cause=error), None
    try:
        version, ours, xlwings = json.loads(ran.stdout.splitlines()[-1])
    except (IndexError, TypeError, ValueError):
        return failed("interpreter", broken, _INSTALL, path=python, cause=_cause(ran)), None
    found = Text.of(
        "{path}：Python {python}，cfp-xl {ours}，xlwings {xlwings}。 | {path}: Python {python}, cfp-xl {ours}, "
        "xlwings {xlwings}."
    )
    values = {"path": python, "python": version, "ours": ours, "xlwings": xlwings}
    if (ours, xlwings) != (VERSION, metadata.version("xlwings")):
        cure = _("Excel uses other versions than this command (cfp-xl {this}). Install again.")
        return failed("interpreter", found, cure, this=VERSION, **values), None
    return ok("interpreter", found, **values), _cause(ran) if ran.returncode else None


def _dlls(python: Path) -> Verdict:
    """Excel loads the one of its own bitness, whatever Python's is."""
    for bits in ("32", "64"):
        dll, name = server.find_dll(python, bits), server.dll_name(bits)
        others = [path.name for folder in python.parents[:2] for path in folder.glob(f"xlwings{bits}*.dll")]
        if dll is None and others:
            found = _("Workbooks need {name}, but beside Python is {other}.")
            cure = _("Install cfp-xl again, and do not upgrade xlwings by itself.")
            return failed("dll", found, cure, name=name, other=others[0])
        if dll is None or server.bits_of(dll) != bits:
            found = _("{name} is missing or damaged in {folder}.")
            return failed("dll", found, _ANTIVIRUS, name=name, folder=python.parent)
    return ok("dll", _("{a} and {b} are in place."), a=server.dll_name("32"), b=server.dll_name("64"))


def _call(python: Path, catalogue: Catalogue) -> Verdict:
    equation = next(iter(catalogue.equations.values()))
    arguments = tuple(float(argument.example) for argument in equation.arguments)
    dll = server.find_dll(python, str(8 * struct.calcsize("P")))
    assert dll is not None
    try:
        running = server.Server(dll, server.command(python))
        try:
            answer = running.call("cfp_xl.udf", equation.name, arguments)
        finally:
            running.stop()
    except (OSError, ImportError) as error:
        cure = _(
            "Ask your administrator, or the antivirus, to let {path} run, and do not run as administrator. "
            "Meanwhile use the macro-free .xlsx."
        )
        cause = (str(error).splitlines() or [""])[0]
        return failed("server", _("The COM server does not answer: {cause}"), cure, cause=cause, path=python)
    found = _("Through the DLL and the COM server, {name} gives {answer}.")
    if answer != catalogue.functions[equation.name](*arguments):
        return failed("server", found, _INSTALL, name=equation.name, answer=answer)
    return ok("server", found, name=equation.name, answer=f"{answer:.6g}")


def _addin(machine: Machine, registry: Registry) -> Verdict:
    path = settings.addin_path(machine)
    try:
        content = path.read_bytes()
    except OSError:
        found = _("There is no {path}, so there is no ribbon, and the functions work in a .xlsm only.")
        return warning("addin", found, _INSTALL, path=path)
    if not addin.is_ours(content) or unpack(content) != unpack(addin.to_bytes(registry)):
        return warning("addin", _("{path} is not this version's add-in."), _INSTALL, path=path)
    return ok("addin", _("The add-in is {path}."), path=path)
