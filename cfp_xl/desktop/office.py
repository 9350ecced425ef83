"""The doctor's checks on Excel's side: its edition, WPS and the policies. All of them only read the registry."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path

from cfp_xl.desktop import server
from cfp_xl.desktop.machine import Machine
from cfp_xl.desktop.verdict import Verdict, failed, ok, skipped, warning
from cfp_xl.locale.text import Text, _

_PROGRAM = r"SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
_CLICK_TO_RUN = r"HKLM\SOFTWARE\Microsoft\Office\ClickToRun\Configuration"
_DEFENDER = r"HKLM\SOFTWARE\{policies}Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
# Defender's rules that stop xlwings, by their ids.
_RULES = {
    "d4f940ab-401b-4efc-aadc-ad5f3c50688a": "Block all Office applications from creating child processes",
    "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b": "Block Win32 API calls from Office macros",
}
ONLY_WPS = _(
    "This desktop has WPS and no Excel, so it needs no add-in. Use the cfp-xl window and the macro-free .xlsx."
)
_EXCEL_2010, _LATEST = 14, 16
_ALL_MACROS, _SIGNED_MACROS, _NO_MACROS = 1, 3, 4


def checks(machine: Machine) -> Iterator[Verdict]:
    if has_only_wps(machine):
        yield skipped("excel", ONLY_WPS)
        yield ok("wps", _("WPS is installed."))
        return
    program = _excel_program(machine)
    numbered = re.search(r"office([0-9]{2})[\\/]", str(program), re.I)
    version = int(numbered[1]) if numbered else _LATEST
    yield _excel(machine, program, version)
    yield _wps(machine)
    yield from _macros(machine, version)
    yield from _child_processes(machine)


def has_wps(machine: Machine) -> bool:
    keys = (rf"{hive}\Software\Kingsoft\Office\6.0\Common" for hive in ("HKCU", "HKLM"))
    return any(machine.registry(key, "InstallRoot") for key in keys) or bool(
        machine.registry(r"HKCR\KET.Application\CLSID")
    )


def has_only_wps(machine: Machine) -> bool:
    program = _excel_program(machine)
    return has_wps(machine) and (program is None or server.bits_of(program) is None)


def is_wps(path: object) -> bool:
    """WPS can register itself under Excel's names."""
    return re.search(r"kingsoft|wps office|[\\/]office6\b", str(path), re.I) is not None


def _excel_program(machine: Machine) -> Path | None:
    values = (machine.registry(rf"{hive}\{_PROGRAM}") for hive in ("HKLM", "HKCU"))
    return next(
        (Path(os.path.expandvars(str(value).strip('"'))) for value in values if value and not is_wps(value)), None
    )


def _excel(machine: Machine, program: Path | None, version: int) -> Verdict:
    cure = _("Install desktop Excel 2010 or later, or use the macro-free .xlsx.")
    from_store = (machine.folder("LOCALAPPDATA") / "Packages" / "Microsoft.Office.Desktop_8wekyb3d8bbwe").exists()
    bits = None if program is None else server.bits_of(program)
    if "windowsapps" in str(program).lower() or (from_store and bits is None):
        found = _("Excel is the Microsoft Store edition, which cannot be relied on to start Python.")
        return failed("excel", found, cure)
    if bits is None:
        return failed("excel", _("Excel was not found."), cure)
    edition = [machine.registry(_CLICK_TO_RUN, name) for name in ("VersionToReport", "ProductReleaseIds")]
    found = _("Excel {edition}, {bits}-bit: {path}")
    named = " ".join(map(str, edition)) if all(edition) and version >= 15 else f"{version}.0"
    if version < _EXCEL_2010 or bits == "ARM64":
        return failed("excel", found, cure, edition=named, bits=bits, path=program)
    return ok("excel", found, edition=named, bits=bits, path=program)


def _wps(machine: Machine) -> Verdict:
    chosen = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Explorer\FileExts\.xlsm\UserChoice"
    opener = str(machine.registry(chosen, "ProgId") or machine.registry(r"HKCR\.xlsm") or "")
    if re.match(r"(ET|KET|WPS)\.", opener, re.I):
        found = _("A double-click opens a .xlsm in WPS, which xlwings does not support.")
        cure = _("Right-click the file and choose Open with > Excel. In WPS, use the macro-free .xlsx.")
        return warning("wps", found, cure)
    if has_wps(machine):
        return ok("wps", _("WPS is installed, but does not open .xlsm files."))
    return ok("wps", _("WPS was not found."))


def _macros(machine: Machine, version: int) -> Iterator[Verdict]:
    def setting(key: str, name: str) -> tuple[str | int | None, Text]:
        """Its value and its cure. A policy overrides what the user has chosen."""
        for root in (r"HKLM\Software\Policies", r"HKCU\Software\Policies"):
            if (value := machine.registry(rf"{root}\Microsoft\Office\{version}.0\{key}", name)) is not None:
                return value, _(
                    "This is your administrator's policy ({name}). Ask them, or use the macro-free .xlsx.", name=name
                )
        return machine.registry(rf"HKCU\Software\Microsoft\Office\{version}.0\{key}", name), (
            _("Change it under File > Options > Trust Center > Trust Center Settings, or use the macro-free .xlsx.")
        )

    security = r"Excel\Security"
    (off, off_cure), (level, cure) = setting("Common", "VBAOff"), setting(security, "VBAWarnings")
    if off == 1:
        yield failed("macros", _("VBA is turned off in Office."), off_cure)
    elif level in (_SIGNED_MACROS, _NO_MACROS):
        found = _("Outside trusted locations, Excel blocks unsigned macros without asking. Ours are unsigned.")
        yield failed("macros", found, cure)
    elif level == _ALL_MACROS:
        yield ok("macros", _("Excel runs every macro, which is more than cfp-xl needs."))
    else:
        yield ok("macros", _("Excel asks before it runs macros: click Enable Content."))
    for key, name in (
        (security, "DisableAllAddins"),
        (security, "RequireAddinSig"),
        (rf"{security}\Trusted Locations", "AllLocationsDisabled"),
    ):
        value, cure = setting(key, name)
        if value == 1:
            found = _("{name} is on, so Excel may not load CFP.xlam.")
            yield warning("macros", found, cure, name=name)


def _child_processes(machine: Machine) -> Iterator[Verdict]:
    cure = _("Ask your administrator for an exception, or use the macro-free .xlsx.")
    blocks = [
        name
        for id, name in _RULES.items()
        if any(str(machine.registry(_DEFENDER.format(policies=part), id)) == "1" for part in ("Policies\\", ""))
    ]
    for name in blocks:
        yield failed("policy", _("The policy “{name}” stops Excel from starting Python."), cure, name=name)
    if machine.registry(r"HKCU\Software\Policies\Microsoft\Windows\System", "DisableCMD") in (1, 2):
        found = _("A policy bans the command prompt, so a .xlsm made by cfp-xl 0.1.0 cannot start Python.")
        yield warning("policy", found, _("In the cfp-xl window, use Convert or upgrade."))
    elif not blocks:
        yield ok("policy", _("No policy was found that stops Excel from starting Python."))
