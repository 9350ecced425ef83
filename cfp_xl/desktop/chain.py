"""The doctor's checks on our side of Excel: the settings, the interpreter, the DLL, a real call, and the add-in."""

from __future__ import annotations

import json
import struct
import subprocess
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from cfp_xl.desktop import server, settings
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
# Excel runs Python with -B. This run leaves the compiled files that make each later start quick.
_IMPORTS = (
    "import cfp_xl.udf, cfp_xl.presses, cfp_xl.workbook.read, cfp_xl.workbook.write, json, platform, xlwings;"
    "print(json.dumps([platform.python_version(), cfp_xl.__version__, xlwings.__version__]))"
)
_PATIENCE = 300


def checks(machine: Machine, registry: Registry) -> Iterator[Verdict]:
    python = settings.interpreter(machine)
    if python is None:
        found = _("Not installed: {path} names no Python.")
        yield failed("settings", found, _INSTALL, path=settings.path(machine))
    else:
        yield _settings(machine)
        links = [_interpreter(python), _dlls(python)]
        yield from links
        if any(link.state == "failed" for link in links):
            yield skipped("server", _("The COM server waits for the cures above."))
        else:
            yield _call(python, Catalogue.of(registry))
    yield _addin(machine, registry)


def _settings(machine: Machine) -> Verdict:
    values, path = settings.read(machine), settings.path(machine)
    if odd := [key for key, value in settings.FIXED.items() if values.get(key, "").lower() != value]:
        return warning(
            "settings",
            _("{key} has been changed in {path}."),
            _INSTALL,
            path=path,
            key=odd[0],
        )
    return ok("settings", _("The settings are in {path}."), path=path)


def _interpreter(python: Path) -> Verdict:
    if not python.is_file():
        found = _("There is no {path}: its folder has been moved or deleted, or its stick unplugged.")
        return failed("interpreter", found, _INSTALL, path=python)
    broken = _("{path} cannot load cfp-xl: {cause}")
    try:
        ran = subprocess.run(
            [python, "-P", "-c", _IMPORTS], input=b"", capture_output=True, timeout=_PATIENCE, check=False
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        cure = _("Ask your administrator, or the antivirus, to let this program run.")
        return failed("interpreter", broken, cure, path=python, cause=error)
    try:
        version, ours, xlwings = json.loads(ran.stdout.splitlines()[-1])
    except (IndexError, TypeError, ValueError):
        cause = (ran.stderr.strip().splitlines() or [b"%d" % ran.returncode])[-1].decode("ascii", "replace")
        return failed("interpreter", broken, _INSTALL, path=python, cause=cause)
    found = Text.of(
        "{path}：Python {python}，cfp-xl {ours}，xlwings {xlwings}。 | {path}: Python {python}, cfp-xl {ours}, "
        "xlwings {xlwings}."
    )
    values = {"path": python, "python": version, "ours": ours, "xlwings": xlwings}
    if (ours, xlwings) != (VERSION, metadata.version("xlwings")):
        cure = _("Excel uses other versions than this command (cfp-xl {this}). Install again.")
        return failed("interpreter", found, cure, this=VERSION, **values)
    return ok("interpreter", found, **values)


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
        running = server.Server(dll, server.command(python, "doctor.xlsm"))
        try:
            answer = running.call("cfp_xl.udf", equation.name, arguments)
        finally:
            running.stop()
    except (OSError, ImportError) as error:
        cure = _(
            "Ask your administrator, or the antivirus, to let cmd.exe and {path} run, and do not run as "
            "administrator. Meanwhile use the macro-free .xlsx."
        )
        cause = (str(error).splitlines() or [""])[0]
        return failed(
            "server",
            _("The COM server does not answer: {cause}"),
            cure,
            cause=cause,
            path=python,
        )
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
