"""A Windows desktop in a folder, for `install` and `doctor` on any system."""

import struct

from cfp_xl.desktop import bundle, server
from cfp_xl.desktop.machine import USER_VARIABLES, Machine
from tests.studies import document

LEDGER = f"地块,肥料名称,用量,单位\n{document('tea')['plots'][0]['id']},尿素,100,kg\n"
EXCEL = r"HKLM\SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
WPS = r"HKCU\Software\Kingsoft\Office\6.0\Common"


def program(bits):
    """As much of a Windows program as says which processor it is for."""
    return b"MZ".ljust(60, b"\0") + struct.pack("<I4sH", 64, b"PE", {"32": 0x14C, "64": 0x8664, "ARM64": 0xAA64}[bits])


def put(path, content=b"x"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
    return path


def stick(folder, version=b"1"):
    files = {"python.exe": version, f"Lib/only_in_{version.decode()}.py": b""}
    files |= {server.dll_name(bits): program(bits) for bits in ("32", "64")}
    for name, content in (files | {bundle.CONTENTS: bundle.contents(files)}).items():
        put(folder / bundle.PYTHON / name, content)
    put(folder / bundle.LAUNCHER)
    return folder / bundle.PYTHON / "python.exe"


class Pretended(Machine):
    is_windows, encoding = True, "gbk"

    def __init__(self, root):
        self.root, self.home = root, root / "用户 甲"
        self.home.mkdir()
        self.variables = {
            "USERPROFILE": str(self.home),
            "APPDATA": str(self.home / "Roaming"),
            "LOCALAPPDATA": str(self.home / "Local"),
        }
        self.python, self.keys, self.marks = stick(root / "优盘"), {}, {}
        self.set(EXCEL, "", str(put(root / "Office16" / "EXCEL.EXE", program("32"))))

    def set(self, key, name, value):
        self.keys[key.lower(), name.lower()] = value

    def registry(self, key, name=""):
        return self.keys.get((key.lower(), name.lower()))

    def set_user_path(self, value):
        self.set(USER_VARIABLES, "Path", value)

    def write_shortcut(self, path, program, arguments, icon, description):
        path.write_text(f"{program} {arguments}", "utf-8")

    def have_only_wps(self):
        self.keys.pop((EXCEL.lower(), ""))
        self.set(WPS, "InstallRoot", r"C:\Kingsoft\WPS Office")

    def short_path(self, path):
        return path

    def mark_of_the_web(self, path):
        return self.marks.get(path, "")

    def state(self):
        return {path: path.read_bytes() for path in self.root.rglob("*") if path.is_file()}, dict(self.keys)
