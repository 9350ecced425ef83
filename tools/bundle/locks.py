"""Exactly which Python and which wheels go into the bundle, each with its SHA-256, and fetching them."""

from __future__ import annotations

import hashlib
import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from email import message_from_bytes
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name, parse_wheel_filename

ROOT = Path(__file__).parents[2]
CONDA, WHEELS = Path(__file__).with_name("python.lock"), Path(__file__).with_name("wheels.lock")
PYTHON = "3.12"

_HEADER = "# Written by `python -m tools.bundle --lock`.\n"
_LEFT_OUT = {"pip", "setuptools", "wheel", "packaging", "tzdata", "ca-certificates", "vcomp14", "vc"}
_WINDOWS = {
    "os_name": "nt",
    "sys_platform": "win32",
    "platform_system": "Windows",
    "platform_machine": "AMD64",
    "python_version": PYTHON,
    "python_full_version": f"{PYTHON}.0",
    "extra": "",
}


class LockError(Exception):
    pass


def run(*command: object) -> str:
    return subprocess.run(
        list(map(str, command)), check=True, capture_output=True, encoding="utf-8", errors="replace"
    ).stdout


def pip(*arguments: object) -> None:
    run(sys.executable, "-m", "pip", *arguments, "--quiet", "--no-deps")


def _micromamba(prefix: Path, *arguments: str) -> str:
    if shutil.which("micromamba") is None:
        raise LockError("The bundle's Python comes from conda-forge. Install micromamba, and put it on the PATH.")
    channel = ("--platform", "win-64", "--override-channels", "--channel", "conda-forge")
    return run("micromamba", "create", "--yes", "--prefix", prefix, *channel, *arguments)


def _download(requirements: Path, folder: Path, *arguments: str) -> list[Path]:
    target = ("--platform", "win_amd64", "--python-version", PYTHON, "--only-binary", ":all:")
    pip("download", *target, "--requirement", requirements, "--dest", folder, *arguments)
    return sorted(folder.glob("*.whl"))


def fetch_python(prefix: Path) -> list[dict[str, Any]]:
    """Installs it in `prefix`, and gives conda's record of each package."""
    locked = dict(line.split() for line in CONDA.read_text("ascii").splitlines() if not line.startswith("#"))
    _micromamba(prefix, "--no-deps", *locked)
    records = [json.loads(path.read_text("utf-8")) for path in sorted((prefix / "conda-meta").glob("*.json"))]
    # micromamba adds pip to any Python.
    records = [record for record in records if record["name"] not in _LEFT_OUT]
    if (found := dict(map(_pinned, records))) != locked:
        raise LockError(f"conda-forge's packages are not those of {CONDA}: {sorted(found.items() ^ locked.items())}")
    return records


def fetch_wheels(folder: Path) -> list[Path]:
    return _download(WHEELS, folder, "--require-hashes")


def check_whole(wheels: Iterable[Path]) -> None:
    """The lock must still meet what every wheel, ours included, asks for on Windows."""
    versions = {path: parse_wheel_filename(path.name)[:2] for path in wheels}
    held = dict(versions.values())
    for path in versions:
        with ZipFile(path) as wheel:
            about = next(name for name in wheel.namelist() if name.endswith(".dist-info/METADATA"))
            needs = map(Requirement, message_from_bytes(wheel.read(about)).get_all("Requires-Dist", []))
        for need in needs:
            version = held.get(canonicalize_name(need.name))
            if (need.marker is None or need.marker.evaluate(_WINDOWS)) and (
                version is None or version not in need.specifier
            ):
                raise LockError(
                    f"{path.name} needs {need}, which {WHEELS.name} lacks. Run python -m tools.bundle --lock."
                )


def renew() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        solved = json.loads(_micromamba(folder / "python", f"python={PYTHON}", "--dry-run", "--json"))["actions"][
            "LINK"
        ]
        # pip reads markers as on the system that it runs on, and would leave pywin32 out.
        target = ("--python-platform", "windows", "--python-version", PYTHON, "--only-binary", ":all:")
        options = ("--no-python-downloads", "--system-certs", "--output-file", folder / "wanted.txt")
        run(sys.executable, "-m", "uv", "pip", "compile", ROOT / "pyproject.toml", *target, *options)
        wheels = [
            "{}=={} --hash=sha256:{}\n".format(
                *parse_wheel_filename(path.name)[:2], hashlib.sha256(path.read_bytes()).hexdigest()
            )
            for path in _download(folder / "wanted.txt", folder)
        ]
    packages = sorted(" ".join(_pinned(record)) + "\n" for record in solved if record["name"] not in _LEFT_OUT)
    CONDA.write_text(_HEADER + "".join(packages), "ascii", newline="\n")
    WHEELS.write_text(_HEADER + "".join(wheels), "ascii", newline="\n")


def _pinned(record: dict[str, Any]) -> tuple[str, str]:
    return f"{record['name']}={record['version']}={record['build']}", record["sha256"]
