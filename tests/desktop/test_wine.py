"""The built bundle on a Chinese Windows, as far as Wine is one. One test, since each step stands on the last."""

import json
import shutil
import threading
import zipfile
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath

import pytest

import cfp_xl
from cfp_xl import udf
from cfp_xl.desktop import server
from cfp_xl.workbook.jobs import JOBS
from cfp_xl.workbook.package import unpack
from tests import studies
from tests.catalogue import EQUATIONS, FUNCTIONS
from tests.conftest import need
from tests.desktop.machines import LEDGER
from tests.engines.formualizer_engine import Formualizer
from tests.workbooks import located
from tools.bundle import wine as wines

NA, VALUE = {"error": 2042}, {"error": 2015}
TEA = studies.expected("tea")["results"]


@contextmanager
def excel(wine, python, workbook):
    # formualizer calls from several threads, which would take each other's answers.
    one_at_a_time = threading.Lock()
    with wine.start(python, Path(__file__).with_name("windows.py"), workbook) as process:

        def ask(*request):
            with one_at_a_time:
                process.stdin.write(json.dumps(request).encode("ascii") + b"\n")
                process.stdin.flush()
                answer = process.stdout.readline()
            assert answer, process.stderr.read().decode("gbk", "replace")
            return json.loads(answer)

        try:
            yield ask
        finally:
            process.stdin.close()


def succeeds(ran):
    assert ran.returncode == 0, ran.stdout + ran.stderr
    return ran.stdout


class Desktop:
    def __init__(self, wine):
        self.wine, self.stick = wine, wine.bundle
        [self.home] = [path for path in (wine.drive / "users").iterdir() if path.name != "Public"]
        self.installed = self.home / "AppData/Local/Programs/cfp-xl"
        self.python = self.installed / "python/python.exe"
        self.addin = self.home / "AppData/Roaming/Microsoft/Excel/XLSTART/CFP.xlam"
        self.work = wine.drive / "茶园 资料"
        self.work.mkdir()
        self.tea = self.work / "绿茶 2025.xlsm"
        self.template = shutil.copyfile(self.stick / "templates/CFP_Template.xlsm", self.work / "模板.xlsm")

    def script(self, path, *arguments):
        return self.wine.run("cmd", "/c", "call", path, *arguments)

    def command(self, *arguments):
        return self.script(self.installed / "cfp-xl.cmd", *arguments)

    def doctor(self, *arguments):
        return {
            found["check"]: found for found in json.loads(self.command("doctor", "--json", *arguments).stdout)["checks"]
        }

    def user_path(self):
        return self.wine.run("reg", "query", r"HKCU\Environment", "/v", "Path").stdout


@pytest.mark.skipif(not wines.HAS_PROCESSOR, reason="Wine runs the bundle on x86-64 Linux only")
def test_from_the_stick_to_a_live_cell(tmp_path, monkeypatch, display):
    need(wines.available(), "Wine, micromamba and Debian's locales")
    with wines.Wine(tmp_path, display) as wine:
        desktop = Desktop(wine)
        the_zip_is_small_and_whole(wine.zip)
        before_installing_a_cell_shows_an_error(desktop)
        it_installs_and_the_stick_can_go(desktop)
        the_commands_run(desktop)
        with excel(wine, desktop.python, desktop.tea) as ask:
            every_function_answers_through_the_dll(desktop, ask)
            the_tea_example_recalculates_and_its_buttons_work(desktop, ask, monkeypatch)
        the_window_opens_from_send_to_and_does_a_job(desktop)
        the_doctor_reads_windows(desktop)
        it_uninstalls(desktop)
    shutil.rmtree(tmp_path / "prefix", ignore_errors=True)


def the_zip_is_small_and_whole(path):
    assert path.stat().st_size < 100e6
    with zipfile.ZipFile(path) as archive:
        names = [name.partition("/")[2] for name in archive.namelist()]
    packages = {name.split("/")[3].removesuffix(".dist-info") for name in names if ".dist-info/" in name}
    assert packages <= {name.split("/")[1] for name in names if name.startswith("licences/")}
    assert not [name for name in names if "xlwings/pro/" in name]
    assert max(map(len, names)) < 150, "Windows' paths end at 260 characters"


def before_installing_a_cell_shows_an_error(desktop):
    with excel(desktop.wine, desktop.stick / "python/python.exe", desktop.template) as ask:
        assert [ask("call", "CH4_RICE", 2.0) for _ in range(3)] == [NA] * 3
        assert ask("record")["commands"] == []


def it_installs_and_the_stick_can_go(desktop):
    (others := desktop.home / ".xlwings").mkdir()
    (others / "xlwings.conf").write_bytes(b'"INTERPRETER_WIN","C:\\other\\python.exe"\r\n')
    succeeds(desktop.wine.run("reg", "add", r"HKCU\Environment", "/v", "Path", "/d", r"C:\tools", "/f"))
    said = succeeds(desktop.script(desktop.stick / "Install.cmd"))
    assert "安装完成" in said and "Through the DLL and the COM server" in said
    assert not desktop.home.name.isascii() and " " in desktop.home.name
    # Written on Windows by another Python, and the same as here.
    assert unpack(desktop.addin.read_bytes()) == unpack((desktop.stick / "templates/CFP.xlam").read_bytes())
    assert rf"C:\tools;{desktop.wine.path(desktop.installed)}" in desktop.user_path()
    assert [path.name for path in others.iterdir()] == ["xlwings.conf"] and b"other" in (
        others / "xlwings.conf"
    ).read_bytes()
    desktop.stick = desktop.stick.rename(desktop.stick.with_name("已拔出"))


def the_commands_run(desktop):
    succeeds(desktop.command("new", desktop.tea, "--example", "tea", "--rows", 14))
    results = json.loads(succeeds(desktop.command("calc", desktop.tea, "--json")))["results"]
    assert {id: results[id] for id in TEA} == pytest.approx(TEA)
    assert "碳足迹" in succeeds(desktop.command("calc", desktop.tea))


def every_function_answers_through_the_dll(desktop, ask):
    calls = {name: [float(argument.example) for argument in equation.arguments] for name, equation in EQUATIONS.items()}
    calls |= {
        "STEAM_ENTHALPY": [1.0],
        "CFP_FACTOR": ["agrifood_b9", "尿素"],
        "CFP_EXPLAIN": ["CH4_RICE", 2.0],
        "CFP_VERSION": [],
    }
    assert set(calls) == set(FUNCTIONS)
    for name, arguments in calls.items():
        here = getattr(udf, name)(*arguments)
        assert ask("call", name, *arguments) == (here if type(here) is str else pytest.approx(here, rel=1e-12))
    assert ask("call", "N2O_DIRECT", 100.0, 20.0, 5.0, 0.01) == pytest.approx(536.25)
    assert ask("call", "INPUT_CO2", [[2.0], [None], [3.0]], [[10.0], [None], [100.0]]) == 320
    assert ask("call", "CH4_RICE", [[2.0], [None]]) == [[54], [""]]
    assert ask("call", "CH4_RICE", [[2.0, 3.0]], 10.0) == [20, 30]
    assert [ask("call", "CH4_RICE", bad) for bad in (None, "2", True, -1.0, NA)] == [VALUE] * 4 + [NA]
    assert "是错误值" in ask("call", "CFP_EXPLAIN", "CH4_RICE", NA)
    assert ask("record")["commands"] == [server.command(PureWindowsPath(desktop.wine.path(desktop.python)))]
    first, second = ask("open", desktop.wine.path(desktop.addin))
    assert first == second and first.isdecimal(), "every file shares one Python"

    assert ask("crash")
    assert ask("call", "CH4_RICE", 2.0) == 54
    assert len(ask("record")["commands"]) == 2


def the_tea_example_recalculates_and_its_buttons_work(desktop, ask, monkeypatch):
    file, calls_before = located(desktop.tea), ask("record")["calls"]
    with monkeypatch.context() as patch:
        for name in udf.__all__:
            patch.setattr(udf, name, lambda *arguments, name=name: ask("call", name, *arguments))
        engine = Formualizer(desktop.tea)
    places = {id: file.place(f"af.totals.{id}") for id in TEA}
    assert {id: engine.value(at.sheet, at.first, at.column) for id, at in places.items()} == pytest.approx(TEA)
    assert ask("record")["calls"] - calls_before == engine.calls.total() > 0

    (ledger := desktop.work / "台账.csv").write_text(LEDGER, encoding="gbk")
    assert ask("press", "CfpButton_reconnect")[0].startswith("Python 有应答")
    assert "3.01" in ask("press", "CfpButton_check")[0]
    # Between them these load every library in the bundle.
    for id, replies in {"import": [desktop.wine.path(ledger)], "uncertainty": [], "plain": []}.items():
        shown, opened = ask("press", JOBS[id].macro, *replies)
        written = desktop.work / f"绿茶 2025 {JOBS[id].writes.zh}{'.xlsx' if id == 'plain' else '.xlsm'}"
        assert written.exists() and opened[0] == desktop.wine.path(written), shown
    assert cfp_xl.load(desktop.work / "绿茶 2025 无宏.xlsx").calculate().headline == pytest.approx(TEA["footprint"])


def the_window_opens_from_send_to_and_does_a_job(desktop):
    [shortcut] = desktop.home.rglob("SendTo/cfp-xl*.lnk")
    assert list(desktop.home.rglob("Programs/cfp-xl*.lnk"))
    study = desktop.work / "绿茶 2025 无宏.xlsx"
    ran = desktop.wine.run(desktop.python, Path(__file__).with_name("explorer.py"), shortcut, study)
    seen = json.loads(succeeds(ran))
    assert seen["program"] == desktop.wine.path(desktop.python.with_name("pythonw.exe"))
    assert (
        desktop.wine.local(seen["icon"]).is_relative_to(desktop.installed) and desktop.wine.local(seen["icon"]).exists()
    )
    assert seen["title"] == f"{study.name} - cfp-xl" and seen["status"] == 0
    assert seen["uses"] == ["CLOSED", "UNSAVED", "SAVED"] and seen["selected"] == ["施肥", "F6"]
    assert seen["written"] and "3.01" in seen["checked"]


def the_doctor_reads_windows(desktop):
    for key, name, kind, value in (
        (
            r"HKLM\SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe",
            None,
            "REG_SZ",
            r"C:\windows\notepad.exe",
        ),
        (r"HKCU\Software\Policies\Microsoft\Office\16.0\Excel\Security", "VBAWarnings", "REG_DWORD", 4),
    ):
        succeeds(
            desktop.wine.run("reg", "add", key, *(("/v", name) if name else ("/ve",)), "/t", kind, "/d", value, "/f")
        )
    # Installing has shown the DLL and the server sound.
    (desktop.python.parent / server.dll_name("32")).unlink()
    found = desktop.doctor(desktop.tea, "--excel", "-o", desktop.work / "结果.txt")
    troubles = {check: verdict["state"] for check, verdict in found.items() if verdict["state"] != "ok"}
    assert troubles == {"macros": "failed", "dll": "failed", "server": "skipped", "trial": "failed"}
    assert "64-bit" in found["excel"]["message"] and "administrator" in found["macros"]["cure"]
    result = (desktop.work / "结果.txt").read_text("utf-8-sig")
    assert "Excel could not be started" in result and desktop.home.name not in result


def it_uninstalls(desktop):
    succeeds(desktop.script(desktop.stick / "Uninstall.cmd"))
    assert not desktop.installed.exists() and not (desktop.home / ".cfp-xl").exists()
    assert not desktop.addin.exists() and not list(desktop.home.rglob("cfp-xl*.lnk"))
    assert desktop.user_path().split()[-1] == r"C:\tools"
    assert (desktop.home / ".xlwings/xlwings.conf").exists() and desktop.tea.exists()
