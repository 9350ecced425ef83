import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from cfp_xl.desktop import server, settings, setup
from cfp_xl.desktop.machine import USER_VARIABLES
from tests.desktop.machines import program, put, stick


@pytest.fixture
def folder(windows):
    return windows.home / "Local" / "Programs" / "cfp-xl"


def test_uninstalling_undoes_all_that_installing_did(windows, run, folder, addin):
    put(windows.home / ".xlwings" / "xlwings.conf", b'"INTERPRETER_WIN","other"')
    put(settings.addin_path(windows).with_name("xlwings.xlam"))
    windows.set_user_path(r"%USERPROFILE%\bin;;C:\tools;")
    before = windows.state()

    ran = run("install")
    assert ran.status == 0 and "No macro security setting was changed" in ran.out
    assert settings.path(windows).read_bytes().decode("gbk").split("\r\n") == [
        '"ADD_WORKBOOK_TO_PYTHONPATH","false"',
        f'"INTERPRETER_WIN","{folder}/python/python.exe"',
        f'"CFP_XL_FOLDER","{folder}"',
        '"CFP_XL_COPIED","true"',
        "",
    ]
    for place in ("Start Menu/Programs", "SendTo"):
        [shortcut] = (windows.home / "Roaming/Microsoft/Windows" / place).glob("cfp-xl*.lnk")
        assert shortcut.read_text("utf-8") == f"{folder}/python/pythonw.exe -P -m cfp_xl window"
    assert settings.addin_path(windows).read_bytes() == addin.read_bytes()
    files, keys = installed = windows.state()
    assert before[0].items() < files.items()
    assert dict(keys.items() - before[1].items()) == {
        (USER_VARIABLES.lower(), "path"): rf"%USERPROFILE%\bin;;C:\tools;;{folder}"
    }

    assert run("install").status == 0 and windows.state() == installed
    put(settings.preferences_path(windows))
    assert run("install", "--uninstall").status == 0 and windows.state() == before
    assert run("install", "--uninstall").status == 0


def test_a_desktop_with_only_wps_gets_the_window_and_no_complaint(windows, run):
    windows.have_only_wps()
    windows.server.call = lambda *arguments: 0.0
    ran = run("install")
    assert ran.status == 0 and "Start menu" in ran.out and "Restart Excel" not in ran.out and "failed" not in ran.out
    assert all(path.exists() for path in settings.shortcuts(windows)) and not settings.addin_path(windows).exists()
    assert {check["state"] for check in run("doctor", "--json").json["checks"]} == {"ok", "skipped"}


def test_shortcuts_follow_a_moved_start_menu(windows, run):
    key = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders"
    windows.set(key, "Programs", str(windows.root / "漫游"))
    run("install")
    assert len(list((windows.root / "漫游").glob("*.lnk"))) == 1


def test_an_upgrade_replaces_the_program_and_keeps_the_users_files_and_settings(windows, run, folder):
    run("install")
    work = put(folder / "my study.xlsm")
    settings.write(windows, settings.read(windows) | {"SHOW CONSOLE": "True"})
    windows.python = stick(windows.root / "newer", b"2")
    assert run("install").status == 0
    assert [path.name for path in (folder / "python" / "Lib").iterdir()] == ["only_in_2.py"]
    assert settings.read(windows)["SHOW CONSOLE"] == "True"
    run("install", "--uninstall")
    assert list(folder.iterdir()) == [work]


@pytest.mark.parametrize("damage", [Path.unlink, lambda path: path.write_bytes(b"cut")])
def test_a_damaged_bundle_is_named_and_leaves_the_old_installation(windows, run, damage):
    run("install")
    windows.python = stick(windows.root / "newer", b"2")
    damage(dll := windows.python.with_name(server.dll_name("64")))
    before, ran = windows.state(), run("install")
    assert ran.status == 2 and str(dll) in ran.err and windows.state() == before


def test_a_program_that_excel_is_using_stays_whole(windows, run, monkeypatch):
    def refuse(path, _):
        raise PermissionError(13, "Access is denied", str(path))

    run("install")
    before = windows.state()
    monkeypatch.setattr(Path, "rename", refuse)
    ran = run("install")
    assert ran.status == 2 and "Close Excel" in ran.err and windows.state() == before


def test_a_bundle_used_in_place_is_never_deleted(windows, run):
    before = windows.state()[0]
    assert run("install", "--folder", windows.root / "优盘").status == 0
    assert settings.interpreter(windows) == windows.python
    windows.python = stick(windows.root / "other")
    run("install", "--uninstall")
    assert before.items() <= windows.state()[0].items()


def test_the_installed_copy_repairs_its_settings_and_does_not_remove_itself(windows, run):
    chosen = windows.root / "chosen"
    run("install", "--folder", chosen)
    windows.python, before = chosen / "python" / "python.exe", windows.state()
    settings.addin_path(windows).unlink()
    assert run("install").status == 0 and windows.state() == before
    assert "by hand" in run("install", "--uninstall").out and windows.python.exists()


def test_moving_takes_the_old_folder_off_the_path(windows, run, folder):
    run("install")
    assert f"{folder} is out of use" in run("install", "--folder", windows.root / "chosen").out
    assert windows.registry(USER_VARIABLES, "Path") == str(windows.root / "chosen")


def test_somebody_elses_python_folder_or_addin_is_not_replaced(windows, run):
    put(windows.root / "tools" / "python" / "python.exe")
    before = windows.state()
    assert run("install", "--folder", windows.root / "tools", "--force").status == 2 and windows.state() == before

    put(settings.addin_path(windows), b"theirs")
    before = windows.state()
    assert "--force" in run("install").err
    assert run("install", "--uninstall").status == 0 and windows.state() == before
    assert run("install", "--force").status == 0


def test_a_path_outside_the_code_page_takes_its_short_form_or_is_refused(windows, run, folder):
    windows.encoding = "cp1252"
    ran = run("install")
    assert ran.status == 2 and "--folder" in ran.err and not settings.path(windows).exists()

    (short := windows.root / "SHORT~1").symlink_to(folder)
    windows.short_path = lambda _: short
    run("install")
    assert settings.interpreter(windows) == short / "python" / "python.exe"


def test_after_pip_install_excel_uses_that_python(windows, run):
    windows.python = put(windows.root / "venv" / "Scripts" / "python.exe")
    for bits in ("32", "64"):
        put(windows.root / "venv" / server.dll_name(bits), program(bits))
    assert run("install").status == 0
    assert settings.interpreter(windows) == windows.python and windows.registry(USER_VARIABLES, "Path") is None
    assert run("install", "--folder", windows.root).status == 2
    assert run("install", "--uninstall").status == 0 and windows.python.exists()


def test_after_pip_install_for_the_user_the_dlls_are_put_beside_python(windows, run, monkeypatch):
    windows.python = put(windows.root / "Python312" / "bin" / "python.exe")
    monkeypatch.setattr(setup.metadata, "files", lambda _: [])
    assert "virtual environment" in run("install").err

    dlls = [put(windows.home / "Python" / server.dll_name(bits), program(bits)) for bits in ("32", "64")]
    monkeypatch.setattr(
        setup.metadata, "files", lambda _: [SimpleNamespace(name=dll.name, locate=dll.resolve) for dll in dlls]
    )
    assert run("install").status == 0 and server.find_dll(windows.python, "32")


def test_an_installation_that_does_not_answer_is_no_success(windows, run):
    windows.server.call = lambda *_: 0.0
    ran = run("install")
    assert ran.status == 1 and "Installed. Restart" not in ran.out


@pytest.mark.skipif(sys.platform == "win32", reason="it would install")
def test_elsewhere_it_says_what_applies(run):
    ran = run("install")
    assert ran.status == 2 and "macro-free .xlsx" in ran.err
