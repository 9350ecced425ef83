import subprocess
import sys

import pytest

from cfp_xl.desktop import server, settings
from tests.desktop.machines import EXCEL, program, put

SECURITY = r"Microsoft\Office\16.0\Excel\Security"
RULES = r"HKLM\SOFTWARE\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"


def troubles(ran):
    found = [check for check in ran.json["checks"] if check["state"] in ("failed", "warning")]
    assert all(check["cure"] and " | " in check["cure"] and " | " in check["message"] for check in found)
    assert ran.status == int(any(check["state"] == "failed" for check in found)) == int(not ran.json["ok"])
    return [(check["check"], check["state"], f"{check['message']} {check['cure']}") for check in found]


def test_a_sound_desktop(installed, run):
    before, ran = installed.state(), run("doctor", "--json")
    assert troubles(ran) == [] and installed.state() == before
    assert [check["check"] for check in ran.json["checks"]] == [
        "system",
        "settings",
        "interpreter",
        "window",
        "dll",
        "server",
        "addin",
        "excel",
        "wps",
        "macros",
        "policy",
        "mark_of_the_web",
        "onedrive",
        "paths",
    ]
    assert "32-bit" in run("doctor").out


def test_before_installing(windows, run):
    assert [check[:2] for check in troubles(run("doctor", "--json"))] == [("settings", "failed"), ("addin", "warning")]


def dll(windows):
    return windows.python.with_name(server.dll_name("32"))


def answers(status, out=b"", err=b""):
    return lambda windows: setattr(windows, "interpreter", lambda *_: subprocess.CompletedProcess([], status, out, err))


def refuse(*_):
    raise OSError(5, "Access is denied")


def without_tk(usual):
    return lambda *call: subprocess.CompletedProcess([], 1, usual(*call).stdout, b"No module named 'tkinter'")


def excel_at(path, bits="64"):
    return lambda windows: windows.set(EXCEL, "", str(put(windows.root / path, program(bits))))


def key(*entry):
    return lambda windows: windows.set(*entry)


FAULTS = {
    "stick unplugged": (lambda windows: windows.python.unlink(), "interpreter", "failed", "unplugged"),
    "package missing": (answers(1, err=b"Traceback\nNo module named 'numpy'"), "interpreter", "failed", "numpy"),
    "other version": (answers(0, b'["3.12.0", "0.0.1", "0.30.0"]'), "interpreter", "failed", "0.30.0"),
    "python blocked": (lambda windows: setattr(windows, "interpreter", refuse), "interpreter", "failed", "denied"),
    "shortcut removed": (lambda windows: settings.shortcuts(windows)[1].unlink(), "window", "warning", "SendTo"),
    "no tk": (
        lambda windows: setattr(windows, "interpreter", without_tk(windows.interpreter)),
        "window",
        "warning",
        "tcl/tk",
    ),
    "dll removed": (lambda windows: dll(windows).unlink(), "dll", "failed", "antivirus"),
    "dll emptied": (lambda windows: dll(windows).write_bytes(b""), "dll", "failed", "damaged"),
    "dll of another version": (
        lambda windows: dll(windows).rename(dll(windows).with_name("xlwings32-0.1.dll")),
        "dll",
        "failed",
        "xlwings32-0.1.dll",
    ),
    "server silent": (lambda windows: setattr(windows.server, "call", refuse), "server", "failed", "denied"),
    "server wrong": (lambda windows: setattr(windows.server, "call", lambda *_: 0.0), "server", "failed", "0.0"),
    "settings changed": (
        lambda windows: settings.write(windows, {settings.INTERPRETER: str(windows.python)}),
        "settings",
        "warning",
        "ADD_WORKBOOK",
    ),
    "settings garbled": (
        lambda windows: put(settings.path(windows), b'\xff\0"\n'),
        "settings",
        "failed",
        "Install.cmd",
    ),
    "add-in replaced": (lambda windows: put(settings.addin_path(windows)), "addin", "warning", "not this version"),
    "no excel": (lambda windows: windows.keys.pop((EXCEL.lower(), "")), "excel", "failed", "not found"),
    "excel 2007": (excel_at("Office12/EXCEL.EXE"), "excel", "failed", "12.0"),
    "excel from the store": (excel_at("WindowsApps/Office16/EXCEL.EXE"), "excel", "failed", "Store"),
    "wps opens macros": (key(r"HKCR\.xlsm", "", "ET.Xlsm.6"), "wps", "warning", "Open with"),
    "macros off": (key(rf"HKCU\Software\{SECURITY}", "VBAWarnings", 4), "macros", "failed", "Trust Center"),
    "signed macros only": (
        key(rf"HKCU\Software\Policies\{SECURITY}", "VBAWarnings", 3),
        "macros",
        "failed",
        "administrator",
    ),
    "vba off": (key(r"HKLM\Software\Policies\Microsoft\Office\16.0\Common", "VBAOff", 1), "macros", "failed", "VBA"),
    "signed add-ins only": (key(rf"HKCU\Software\{SECURITY}", "RequireAddinSig", 1), "macros", "warning", "CFP.xlam"),
    "defender": (key(RULES, "D4F940AB-401B-4EFC-AADC-AD5F3C50688A", "1"), "policy", "failed", "child processes"),
    "no command prompt": (
        key(r"HKCU\Software\Policies\Microsoft\Windows\System", "DisableCMD", 2),
        "policy",
        "warning",
        "prompt",
    ),
    "onedrive": (
        lambda windows: windows.variables.update(ONEDRIVE=str(windows.root)),
        "onedrive",
        "warning",
        "local folder",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_each_fault_is_found_alone_and_with_its_cure(installed, run, fault):
    cause, check, state, words = FAULTS[fault]
    cause(installed)
    [found] = troubles(run("doctor", "--json"))
    assert found[:2] == (check, state) and words in found[2]


def test_spaces_around_a_setting_are_read_as_vba_reads_them(installed):
    before, path = settings.read(installed), settings.path(installed)
    path.write_bytes(path.read_bytes().replace(b'","', b'", "').replace(b"\r\n", b" \r\n"))
    assert settings.read(installed) == before != {}


def test_a_policy_overrides_the_user_and_an_audited_rule_blocks_nothing(installed, run):
    installed.set(rf"HKCU\Software\{SECURITY}", "VBAWarnings", 4)
    installed.set(rf"HKCU\Software\Policies\{SECURITY}", "VBAWarnings", 2)
    installed.set(RULES, "d4f940ab-401b-4efc-aadc-ad5f3c50688a", "2")
    assert troubles(run("doctor", "--json")) == []


def test_wps_under_excels_name_is_not_taken_for_excel(installed, run):
    installed.have_only_wps()
    excel_at("Kingsoft/WPS Office/office6/et.exe")(installed)
    assert "has WPS and no Excel" in run("doctor").out


def test_a_workbooks_mark_and_place(installed, run):
    mailed, local = put(installed.root / "云" / "🍵.xlsm"), put(installed.root / "tea.xlsm")
    installed.marks = {mailed: "[ZoneTransfer]\r\nZoneId=3", local: "[ZoneTransfer]\r\nZoneId=1"}
    installed.variables["ONEDRIVECOMMERCIAL"] = str(mailed.parent)
    assert troubles(run("doctor", local, "--json")) == []
    found = troubles(run("doctor", mailed, "--json"))
    assert [check[:2] for check in found] == [
        ("mark_of_the_web", "failed"),
        ("onedrive", "warning"),
        ("paths", "warning"),
    ]
    assert run("doctor", installed.root / "none.xlsm").status == 2


def test_a_chinese_user_name_on_english_windows(installed, run):
    installed.encoding = "cp1252"
    assert [
        words for check, _, words in troubles(run("doctor", "--json")) if check == "paths" and "system locale" in words
    ]


@pytest.mark.skipif(sys.platform == "win32", reason="this is for other systems")
def test_elsewhere_it_says_what_applies(run):
    assert run("doctor").status == 0 and "macro-free .xlsx" in run("doctor").out
    assert run("doctor", "--json").json["ok"]
    assert run("doctor", "--excel").status == 2
