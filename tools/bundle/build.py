"""The bundle's zip: Windows Python, the product and its wheels, the templates, the manual and the licences."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path, PurePosixPath
from typing import Any
from zipfile import ZipFile

from cfp_xl import standards
from cfp_xl.desktop import bundle
from cfp_xl.io import files
from cfp_xl.io.version import VERSION
from cfp_xl.workbook import addin, forms
from cfp_xl.workbook import write as workbooks
from cfp_xl.workbook.package import pack, unpack
from tools.bundle import locks

ROOT = locks.ROOT
NAME = f"cfp-xl-{VERSION}-win64"

Files = Iterator[tuple[str, bytes]]

# The Chinese ones are committed, and a test fails while one is stale.
_BLANKS = ROOT / "workbook"
_PACKAGES = "Lib/site-packages"
_OF_PYTHON = re.compile(
    r"[^/]+\.(exe|dll)|DLLs/.*\.pyd|Lib/.*|Library/bin/[^/]+\.dll|Library/lib/(tcl8|tcl8\.6|tk8\.6)/.*"
)
_LEFT_OUT = re.compile(
    r"Lib/(test|idlelib|turtledemo|ensurepip|lib2to3|pydoc_data|venv)/|DLLs/(_test|_ctypes_test|xx)"
    r"|tcl/(tcl8\.6/(tzdata|msgs|http1\.0)|tk8\.6/(demos|images)|tcl8/8\.[46])/|.*/tcltest-"
    r"|.*/__pycache__/|.*\.(pdb|lib|pyi|chm|h|pxd|pxi|pyx)$"
    rf"|{_PACKAGES}/((numpy|pandas)/(.*/)?tests|pythonwin|adodbapi|isapi|win32comext/ax\w+|win32(com)?/(Demos|demos|test))/"
    # xlwings' PRO parts are not open source, and we use none of them.
    rf"|{_PACKAGES}/xlwings/(pro/|xlwingslib)"
)
# With this file Python ignores PYTHONPATH, other installations and Excel's current folder.
_SEARCH_PATH = (".", "DLLs", "Lib", _PACKAGES, f"{_PACKAGES}/win32", f"{_PACKAGES}/win32/lib")
_LICENCE = re.compile(r"(?i)(.*/)?[^/]*\.dist-info/(licenses/.*|(licen[cs]e|copying|notice)[^/]*)")


def write(target: Path) -> None:
    with tempfile.TemporaryDirectory() as name, ThreadPoolExecutor() as pool:
        folder = Path(name)
        # Each of these is another program, and mostly waits for the network.
        python = pool.submit(locks.fetch_python, folder / "python")
        theirs = pool.submit(locks.fetch_wheels, folder / "wheels")
        ours = pool.submit(_our_wheel, folder / "ours")
        templates = dict(_templates())
        records, wheels = python.result(), [*theirs.result(), ours.result()]
        locks.check_whole(wheels)
        program = dict(
            sorted((*_python(folder / "python", records), *(file for path in wheels for file in _wheel(path))))
        )
        licences = dict(_licences(records, wheels))
    program = {name: content for name, content in program.items() if not _LEFT_OUT.match(name)}
    program[f"python{locks.PYTHON.replace('.', '')}._pth"] = (
        "".join(f"{line}\r\n" for line in _SEARCH_PATH).replace("/", "\\").encode("ascii")
    )
    program[bundle.CONTENTS] = bundle.contents(program)
    parts = {
        **dict(_own_files()),
        **{f"templates/{name}": content for name, content in templates.items()},
        **{f"licences/{name}": content for name, content in licences.items()},
        **{f"{bundle.PYTHON}/{name}": content for name, content in program.items()},
    }
    target.parent.mkdir(parents=True, exist_ok=True)
    files.write_bytes(target, pack({f"{NAME}/{name}": content for name, content in parts.items()}), force=True)


def _our_wheel(folder: Path) -> Path:
    locks.pip("wheel", ROOT, "--wheel-dir", folder)
    return next(folder.glob("*.whl"))


def _python(prefix: Path, records: Sequence[dict[str, Any]]) -> Files:
    """Its libraries go beside python.exe, and Tk's scripts into tcl/: there they are found with no environment."""
    names = {name for record in records for name in record["files"] if _OF_PYTHON.fullmatch(name)}
    moved = {name.removeprefix("Library/bin/").replace("Library/lib/", "tcl/"): name for name in sorted(names)}
    return ((name, (prefix / source).read_bytes()) for name, source in moved.items() if (prefix / source).is_file())


def _wheel(path: Path) -> Files:
    for name, content in unpack(path.read_bytes()).items():
        first, rest = name.partition("/")[::2]
        if name.endswith("/"):
            continue
        if first == "pywin32_system32":
            yield rest, content
        elif not first.endswith(".data"):
            yield f"{_PACKAGES}/{name}", content
        elif rest.startswith("data/"):
            # xlwings' DLLs, which its VBA looks for beside python.exe.
            yield rest.removeprefix("data/"), content


def _licences(records: Sequence[dict[str, Any]], wheels: Sequence[Path]) -> Files:
    """Each package's own texts. One that ships none has its metadata, which names its licence."""
    for record in records:
        info = Path(record["extracted_package_dir"]) / "info"
        texts = [path for path in sorted((info / "licenses").rglob("*")) if path.is_file()]
        for path in texts or [info / "index.json"]:
            yield f"{record['name']}-{record['version']}/{path.name}", path.read_bytes()
    for wheel in wheels:
        with ZipFile(wheel) as archive:
            parts = archive.namelist()
            names = [name for name in parts if _LICENCE.fullmatch(name) and not name.endswith("/")]
            for name in names or [name for name in parts if name.endswith(".dist-info/METADATA")]:
                package, *rest = PurePosixPath(name).parts
                file = "-".join(part for part in rest if part != "licenses")
                yield f"{package.removesuffix('.dist-info')}/{file}", archive.read(name)


def _own_files() -> Files:
    for path in sorted(Path(__file__).with_name("files").iterdir()):
        # cmd.exe reads a script in the console's code page, and Notepad needs the mark.
        yield (
            path.name,
            path.read_text("utf-8").replace("\n", "\r\n").encode("gb2312" if path.suffix == ".cmd" else "utf-8-sig"),
        )
    for path in sorted((ROOT / "docs").rglob("*")):
        if path.is_file():
            yield path.relative_to(ROOT).as_posix(), path.read_bytes()


def _templates() -> Files:
    """One standard to a workbook, in both forms and languages, beside the template that holds them all."""
    yield "CFP_Template.xlsm", (_BLANKS / "CFP_Template.xlsm").read_bytes()
    yield addin.NAME, addin.to_bytes(standards.REGISTRY)
    for id, standard in standards.all_standards().items():
        for suffix in forms.WORKBOOKS:
            yield f"zh/{id}{suffix}", (_BLANKS / f"CFP_{id}{suffix}").read_bytes()
            yield f"en/{id}{suffix}", workbooks.to_bytes([forms.empty(standard)], python=suffix == ".xlsm", lang="en")
