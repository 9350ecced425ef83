"""The bundle under Wine, set up as a Chinese Windows 10. The tests and the benchmark use it."""

from __future__ import annotations

import os
import platform
import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Self

from tools.bundle import build

# A bundle that is built already, which saves building one.
READY_MADE = "CFP_XL_BUNDLE"
HAS_PROCESSOR = platform.machine() == "x86_64"
_LOCALE = "zh_CN.UTF-8"
# Wine 8 lacks functions that numpy calls in ucrtbase, so the bundle's own is used, and crashes in WMI, which Python
# can do without. It would ask its drivers about the disk for each file that Python looks at, which takes a third of
# the time. The rest would open dialogs or write to the home folder.
_LIBRARIES = "ucrtbase=n,b;wbemprox,winedevice.exe,winedbg.exe,winemenubuilder.exe,mscoree,mshtml=d"
_TIMEOUT = 900


def available() -> bool:
    programs = all(map(shutil.which, ("wine", "wineserver", "localedef")))
    has_bundle = READY_MADE in os.environ or shutil.which("micromamba") is not None
    return HAS_PROCESSOR and programs and has_bundle and Path("/usr/share/i18n/locales/zh_CN").exists()


class Wine:
    """`bundle` is the unzipped folder, on a path with Chinese characters and a space."""

    def __init__(self, folder: Path, display: str | None = None) -> None:
        self.folder, self.drive = folder, folder / "prefix" / "drive_c"
        self.bundle = self.drive / "优盘 副本" / build.NAME
        self.zip = Path(os.environ.get(READY_MADE, folder / "bundle.zip"))
        self.environment = {
            "PATH": os.environ["PATH"],
            "HOME": str(folder),
            "USER": "分析 员",
            "WINEPREFIX": str(self.drive.parent),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": _LIBRARIES,
            # Wine takes its code page, 936, from the locale.
            "LOCPATH": str(folder),
            "LC_ALL": _LOCALE,
        }
        if display is not None:
            self.environment["DISPLAY"] = display

    def __enter__(self) -> Self:
        if READY_MADE not in os.environ:
            build.write(self.zip)
        subprocess.run(["localedef", "-i", "zh_CN", "-f", "UTF-8", self.folder / _LOCALE], check=True)
        self.drive.mkdir(parents=True)
        # Wine's services would hold the pipes of the first program open, and are slow to start for each.
        for command in (["wineserver", "--persistent=120"], ["wine", "wineboot"], ["wine", "winecfg", "-v", "win10"]):
            silent = subprocess.DEVNULL
            subprocess.run(
                command, env=self.environment, stdin=silent, stdout=silent, stderr=silent, check=True, timeout=_TIMEOUT
            )
        with zipfile.ZipFile(self.zip) as archive:
            archive.extractall(self.bundle.parent)
        return self

    def __exit__(self, *exception: object) -> None:
        """Ends the programs of this prefix, and of no other."""
        subprocess.run(["wineserver", "--kill"], env=self.environment, check=False)

    def path(self, path: Path) -> str:
        """As Windows programs see it."""
        inside = path.is_relative_to(self.drive)
        return (f"C:/{path.relative_to(self.drive)}" if inside else f"Z:{path}").replace("/", "\\")

    def local(self, path: str) -> Path:
        return (self.drive if path.upper().startswith("C:") else Path("/")) / path[3:].replace("\\", "/")

    def start(self, *command: object) -> subprocess.Popen[bytes]:
        """Python fails under Wine unless its standard streams are pipes."""
        words = [self.path(word) if isinstance(word, Path) else str(word) for word in command]
        pipe = subprocess.PIPE
        return subprocess.Popen(
            ["wine", *words], env=self.environment, cwd=self.drive, stdin=pipe, stdout=pipe, stderr=pipe
        )

    def run(self, *command: object) -> subprocess.CompletedProcess[str]:
        """A key is ready for any `pause`."""
        with self.start(*command) as process:
            try:
                streams = process.communicate(b"\n", timeout=_TIMEOUT)
            finally:
                process.kill()
        out, err = (stream.decode("gbk", "replace") for stream in streams)
        return subprocess.CompletedProcess(process.args, process.returncode, out, err)
