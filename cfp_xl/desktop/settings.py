"""Where our files are on a desktop, and the one from which the VBA learns where Python is."""

from __future__ import annotations

import csv
import re
from collections.abc import Mapping
from pathlib import Path

from cfp_xl.desktop.machine import Machine
from cfp_xl.io import files
from cfp_xl.workbook import addin, macros

INTERPRETER = "INTERPRETER_WIN"
# 0.1.0's workbooks would otherwise import from the workbook's folder, and fail to find that folder on OneDrive.
FIXED = {"ADD_WORKBOOK_TO_PYTHONPATH": "false"}
NAME = f"{macros.PROJECT}.conf"
ICON = Path(__file__).with_name("cfp-xl.ico")


def preferences_path(machine: Machine) -> Path:
    """The window's language and recent files."""
    return path(machine).with_name("window.json")


def path(machine: Machine) -> Path:
    return machine.folder("USERPROFILE") / f".{macros.PROJECT}" / NAME


def addin_path(machine: Machine) -> Path:
    """Excel opens what is in this folder as it starts, and trusts it by default."""
    return machine.folder("APPDATA") / "Microsoft" / "Excel" / "XLSTART" / addin.NAME


def shortcuts(machine: Machine) -> list[Path]:
    """The window's, on the Start menu and under Explorer's "Send to"."""
    return [machine.shell_folder(name) / "cfp-xl 碳足迹.lnk" for name in ("Programs", "SendTo")]


def read(machine: Machine) -> dict[str, str]:
    """As VBA reads it: in the ANSI code page, without spaces around a value, and the first of two like keys wins."""
    try:
        lines = path(machine).read_bytes().decode(machine.encoding, "replace").splitlines()
        rows = list(csv.reader(map(str.strip, lines), skipinitialspace=True))
    except (OSError, csv.Error):
        return {}
    found: dict[str, str] = {}
    for key, value in (row for row in rows if len(row) == 2):
        found.setdefault(key.upper(), value)
    return found


def write(machine: Machine, values: Mapping[str, str]) -> None:
    path(machine).parent.mkdir(parents=True, exist_ok=True)
    lines = "".join(f'"{key}","{value}"\r\n' for key, value in values.items())
    files.write_bytes(path(machine), lines.encode(machine.encoding, "replace"), force=True)


def interpreter(machine: Machine) -> Path | None:
    value = read(machine).get(INTERPRETER)
    if not value:
        return None
    return Path(re.sub(r"%(\w+)%", lambda found: machine.variables.get(found[1].upper(), found[0]), value))
