"""`python -m tools.build` makes every generated file that is committed. A test fails while one is stale."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from cfp_xl import standards
from cfp_xl.io import files
from cfp_xl.workbook import addin, forms, write
from tools import reference

ROOT = Path(__file__).resolve().parent.parent


def template() -> bytes:
    return write.to_bytes(
        [forms.empty(standard) for standard in standards.all_standards().values()], python=True, lang="zh"
    )


GENERATED: dict[str, Callable[[], bytes]] = {
    "workbook/CFP_Template.xlsm": template,
    "workbook/CFP.xlam": lambda: addin.to_bytes(standards.REGISTRY),
    "docs/functions.md": lambda: reference.functions().encode("utf-8"),
    "docs/columns.md": lambda: reference.columns().encode("utf-8"),
    "docs/departures.md": lambda: reference.departures().encode("utf-8"),
}

if __name__ == "__main__":
    for path, make in GENERATED.items():
        files.write_bytes(ROOT / path, make(), force=True)
        print(path)
