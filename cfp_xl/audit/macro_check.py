"""Whether a workbook's macros are cfp-xl's."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

from cfp_xl.audit.faults import finding
from cfp_xl.locale.text import _
from cfp_xl.study.findings import Finding
from cfp_xl.workbook.located import Located
from cfp_xl.workbook.macro_digest import digest, statements


def changed_macros(file: Located) -> Iterator[Finding]:
    part = file.part_of("vbaProject")
    if any("macrosheet" in kind.lower() for kind, _part in file.related.values()):
        yield finding("macro_changed", None, _("It holds an Excel 4.0 macro sheet. Do not enable macros."))
    if part is None and not file.python:
        return
    from pyopenvba import ExcelFile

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
    ours = file.layout.macros
    for name in dict.fromkeys((*ours, *found)):
        source = found.get(name, "")
        # Excel gives each sheet a module of its own, which is empty.
        if digest(source) != ours[name] if name in ours else set(statements(source)) - {"optionexplicit"}:
            message = _(
                "The macro module {name} is not cfp-xl's: it was changed, added or removed. "
                "Do not enable macros, and rebuild with cfp-xl convert."
            )
            yield finding("macro_changed", None, message, name=name)
