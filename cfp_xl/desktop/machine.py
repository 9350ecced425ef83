"""All that `install` and `doctor` know of Windows. Tests put another machine in its place."""

from __future__ import annotations

import ctypes
import os
import sys
from collections.abc import Mapping
from contextlib import suppress
from importlib import import_module
from pathlib import Path

if sys.platform == "win32":
    import winreg

_HIVES = {"HKCU": "HKEY_CURRENT_USER", "HKLM": "HKEY_LOCAL_MACHINE", "HKCR": "HKEY_CLASSES_ROOT"}
USER_VARIABLES = r"HKCU\Environment"
_SHELL_FOLDERS = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Explorer\User Shell Folders"
_USUAL_FOLDERS = {
    "Personal": ("USERPROFILE", "Documents"),
    "Programs": ("APPDATA", "Microsoft/Windows/Start Menu/Programs"),
    "SendTo": ("APPDATA", "Microsoft/Windows/SendTo"),
}
_EVERY_WINDOW, _SETTING_CHANGED, _UNLESS_HUNG = 0xFFFF, 0x1A, 2


class Machine:
    is_windows = sys.platform == "win32"
    # VBA and xlwings' DLL read paths in Windows' ANSI code page, which is 936 on Chinese desktops.
    encoding = "mbcs"
    python = Path(sys.executable)
    variables: Mapping[str, str] = os.environ

    def folder(self, variable: str) -> Path:
        """As VBA finds it. The fall-backs are where Windows keeps these folders unless told otherwise."""
        usual = {"APPDATA": "AppData/Roaming", "LOCALAPPDATA": "AppData/Local"}.get(variable, "")
        return Path(self.variables.get(variable) or Path.home() / usual)

    def shell_folder(self, name: str) -> Path:
        """A folder that the user or their administrator may have moved: Personal (Documents), Programs or SendTo."""
        if moved := self.registry(_SHELL_FOLDERS, name):
            return Path(os.path.expandvars(str(moved)))
        variable, usual = _USUAL_FOLDERS[name]
        return self.folder(variable) / usual

    def documents(self) -> Path:
        folder = self.shell_folder("Personal")
        return folder if folder.is_dir() else self.folder("USERPROFILE")

    def write_shortcut(self, path: Path, program: Path, arguments: str, icon: Path, description: str) -> None:
        """May raise `OSError`."""
        com, shell = import_module("pythoncom"), import_module("win32com.shell.shell")
        try:
            link = com.CoCreateInstance(shell.CLSID_ShellLink, None, com.CLSCTX_INPROC_SERVER, shell.IID_IShellLink)
            link.SetPath(str(program))
            link.SetArguments(arguments)
            # Not the program's folder: a document opened from the window would then block an upgrade.
            link.SetWorkingDirectory(str(self.folder("USERPROFILE")))
            link.SetIconLocation(str(icon), 0)
            link.SetDescription(description)
            link.QueryInterface(com.IID_IPersistFile).Save(str(path), True)
        except com.com_error as error:
            raise OSError(error.hresult, error.strerror, str(path)) from None

    def can_spell(self, path: Path) -> bool:
        try:
            return str(path).encode(self.encoding).decode(self.encoding) == str(path)
        except UnicodeError:
            return False

    def registry(self, key: str, name: str = "") -> str | int | None:
        """In the 64-bit view or else the 32-bit one, since Excel may be either."""
        if sys.platform == "win32":
            hive, path = key.split("\\", 1)
            for view in (winreg.KEY_WOW64_64KEY, winreg.KEY_WOW64_32KEY):
                with (
                    suppress(OSError),
                    winreg.OpenKey(getattr(winreg, _HIVES[hive]), path, 0, winreg.KEY_READ | view) as opened,
                ):
                    value = winreg.QueryValueEx(opened, name)[0]
                    return value if isinstance(value, str | int) else None
        return None

    def set_user_path(self, value: str) -> None:
        """The one thing that is ever written to the registry."""
        if sys.platform == "win32":
            with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as opened:
                winreg.SetValueEx(opened, "Path", 0, winreg.REG_EXPAND_SZ, value)
            ctypes.windll.user32.SendMessageTimeoutW(
                _EVERY_WINDOW, _SETTING_CHANGED, 0, "Environment", _UNLESS_HUNG, 2000, None
            )

    def short_path(self, path: Path) -> Path:
        """The 8.3 form, which is ASCII where the disk keeps one."""
        if sys.platform == "win32":
            buffer = ctypes.create_unicode_buffer(2**15)
            if ctypes.windll.kernel32.GetShortPathNameW(str(path), buffer, len(buffer)):
                return Path(buffer.value)
        return path

    def mark_of_the_web(self, path: Path) -> str:
        try:
            return Path(f"{path}:Zone.Identifier").read_bytes().replace(b"\0", b"").decode("latin-1")
        except OSError:
            return ""
