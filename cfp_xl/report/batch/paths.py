"""Find the studies among files, folders and wildcards."""

from __future__ import annotations

import glob
import os
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from lxml import etree

from cfp_xl.workbook import forms

# Among the file's properties, so that a later run over the same folder does not take it for a study.
NOT_A_STUDY = "cfp-xl batch summary"


def _walked(folder: Path) -> Iterator[Path]:
    """A folder that cannot be listed stands for itself, and so is reported."""
    unlisted: list[OSError] = []
    for root, folders, names in os.walk(folder, onerror=unlisted.append):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        # Excel keeps a ~$ file beside each workbook that is open.
        wanted = (name for name in sorted(names) if not name.startswith(("~$", ".")))
        yield from (Path(root, name) for name in wanted if Path(name).suffix.lower() in (*forms.WORKBOOKS, *forms.YAML))
    yield from (Path(error.filename) for error in unlisted)


def exists(path: Path) -> bool:
    """False, too, for a name that the system refuses, as Windows does one with a wildcard."""
    try:
        return path.exists()
    except (OSError, ValueError):
        return False


def _named(path: Path) -> Iterator[Path]:
    # The Windows shell leaves wildcards to the program.
    if not exists(path) and any(wild in str(path) for wild in "*?"):
        matches = sorted(map(Path, glob.glob(str(path).replace("[", "[[]"))))  # noqa: PTH207
        yield from (file for match in matches if not match.name.startswith("~$") for file in _named(match))
        yield from [path] * (not matches)
    else:
        yield from _walked(path) if exists(path) and path.is_dir() else [path]


def files_in(paths: Iterable[Path]) -> list[Path]:
    """Each file once, with those in folders and their subfolders. An earlier summary is none of them."""
    found: dict[str, Path] = {}
    for path in (file for given in paths for file in _named(given)):
        found.setdefault(os.path.normcase(os.path.realpath(path)), path)
    return [path for path in found.values() if not _is_summary(path)]


def _is_summary(path: Path) -> bool:
    if path.suffix.lower() != ".xlsx":
        return False
    try:
        with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as about:
            properties = etree.fromstring(about.read(2**16), etree.XMLParser(resolve_entities=False))
    except (
        OSError,
        KeyError,
        ValueError,
        EOFError,
        RuntimeError,
        zipfile.BadZipFile,
        zlib.error,
        etree.XMLSyntaxError,
    ):
        return False
    return properties.findtext("{*}category") == NOT_A_STUDY
