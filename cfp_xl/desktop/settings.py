"""The file from which xlwings' VBA learns where Python is. It is ours alone, and no workbook holds a path."""

from __future__ import annotations

import csv
import re
from collections.abc import Mapping
from pathlib import Path

from cfp_xl.desktop.machine import Machine
from cfp_xl.io import files
from cfp_xl.workbook import addin, macros

INTERPRETER = "INTERPRETER_WIN"
# xlwings would otherwise import from the workbook's folder, and fails to find that folder on OneDrive.
FIXED = {"ADD_WORKBOOK_TO_PYTHONPATH": "false"}
NAME = f"{macros.PROJECT}.conf"


def path(machine: Machine) -> Path:
    return machine.folder("USERPROFILE") / f".{macros.PROJECT}" / NAME


def addin_path(machine: Machine) -> Path:
    """Excel opens what is in this folder as it starts, and trusts it by default."""
    return machine.folder("APPDATA") / "Microsoft" / "Excel" / "XLSTART" / addin.NAME


def read(machine: Machine) -> dict[str, str]:
    """As VBA reads it: in the ANSI code page, and the first of two like keys wins."""
    try:
        rows = list(csv.reader(path(machine).read_bytes().decode(machine.encoding, "replace").splitlines()))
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
