import json
import subprocess
from importlib import metadata
from types import SimpleNamespace

import pytest

from cfp_xl.desktop import machine, server
from cfp_xl.io.version import VERSION
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import addin as addin_writer
from tests.catalogue import FUNCTIONS
from tests.desktop.machines import Pretended
from tests.desktop.vba import Excel, Python


@pytest.fixture(scope="session")
def addin(tmp_path_factory):
    path = tmp_path_factory.mktemp("addin") / addin_writer.NAME
    path.write_bytes(addin_writer.to_bytes(REGISTRY))
    return path


@pytest.fixture
def excel(workbook):
    return Excel(workbook("tea", ".xlsm"), Python())


@pytest.fixture
def ribbon(addin):
    return Excel(addin, Python())


@pytest.fixture
def windows(tmp_path, monkeypatch, addin):
    """Its python.exe and its COM server are stand-ins. Wine has the real ones."""
    pretended, run = Pretended(tmp_path), subprocess.run
    answer = json.dumps(["3.12.0", VERSION, metadata.version("xlwings")]).encode()
    pretended.interpreter = lambda *_: subprocess.CompletedProcess([], 0, answer, b"")
    pretended.server = SimpleNamespace(call=lambda _, name, given: FUNCTIONS[name](*given), stop=lambda: None)

    def interpreted(command, **options):
        return (
            pretended.interpreter(command, options)
            if str(command[0]).endswith("python.exe")
            else run(command, **options)
        )

    monkeypatch.setattr(machine, "Machine", lambda: pretended)
    monkeypatch.setattr(subprocess, "run", interpreted)
    monkeypatch.setattr(server, "Server", lambda *_: pretended.server)
    monkeypatch.setattr(addin_writer, "to_bytes", lambda registry: addin.read_bytes())
    return pretended


@pytest.fixture
def installed(windows, run):
    run("install", "--folder", windows.root / "优盘")
    return windows
