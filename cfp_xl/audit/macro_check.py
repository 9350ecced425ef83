"""Whether a workbook's macros are cfp-xl's."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterator
from pathlib import Path

from cfp_xl.audit.faults import finding
from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.locale.text import _
from cfp_xl.study.findings import Finding
from cfp_xl.workbook.located import Located

_ATTRIBUTE = re.compile(r"(?i)(rem )?attribute (\w+\.)?vba?_|option vbasupport [01]\s*$")


def _code(source: str) -> list[str]:
    """VBA's editor changes case, spacing and attributes as it likes."""
    lines = ("".join(line.lower().split()) for line in source.splitlines() if not _ATTRIBUTE.match(line))
    return [line for line in lines if line]


def changed_macros(file: Located) -> Iterator[Finding]:
    part = file.part_of("vbaProject")
    if any("macrosheet" in kind.lower() for kind, _unused in file.related.values()):
        yield finding(
            "macro_changed",
            None,
            _("It holds an Excel 4.0 macro sheet. Do not enable macros."),
        )
    if part is None and not file.python:
        return
    from pyopenvba import ExcelFile

    from cfp_xl.workbook import macros

    found: dict[str, str] = {}
    try:
        with tempfile.TemporaryDirectory() as folder:
            (copy := Path(folder) / "copy.xlsm").write_bytes(file.package.content)
            with ExcelFile(copy) as opened:
                found = opened.vba_modules() if part else {}
    # The parser's failures on a forged project are of no one type.
    except Exception:
        yield finding("macro_changed", None, _("Its macros cannot be read. Do not enable them."))
        return
    ours = macros.modules(Catalogue.for_workbook(list(file.standards))) if file.python else {}
    for name in dict.fromkeys((*ours, *found)):
        theirs = [line for line in _code(found.get(name, "")) if name in ours or line != "optionexplicit"]
        if theirs != _code(ours.get(name, "")):
            message = _(
                "The macro module {name} is not cfp-xl's: it was changed, added or removed. "
                "Do not enable macros, and rebuild with cfp-xl convert."
            )
            yield finding("macro_changed", None, message, name=name)
