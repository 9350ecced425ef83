"""`python -m tools.build` makes every generated file that is committed. A test fails while one is stale."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from cfp_xl import standards
from cfp_xl.io import files
from cfp_xl.io.version import LAYOUT
from cfp_xl.locale.text import LANGS, Lang
from cfp_xl.workbook import addin, describe, forms, layout, write
from tools import reference

ROOT = Path(__file__).resolve().parent.parent


def blank(ids: Sequence[str], python: bool) -> bytes:
    return write.to_bytes([forms.empty(standards.find(id)) for id in ids], python=python, lang="zh")


def frozen(ids: Sequence[str], python: bool, lang: Lang) -> bytes:
    return describe.current(tuple(map(standards.find, ids)), python, lang).to_bytes()


ALL = tuple(standards.all_standards())
_SUFFIXES = {True: "xlsm", False: "xlsx"}
_LAYOUTS = Path("cfp_xl", "standards")
GENERATED: dict[str, Callable[[], bytes]] = {
    # First, since today's layout is read from these. Once it is released they must not change: raise `LAYOUT` instead.
    **{
        layout.path_of(_LAYOUTS, ids, LAYOUT, python, lang).as_posix(): partial(frozen, ids, python, lang)
        for ids in (*((id,) for id in ALL), ALL)
        for python in _SUFFIXES
        for lang in LANGS
    },
    "workbook/CFP_Template.xlsm": partial(blank, ALL, True),
    **{
        f"workbook/CFP_{id}.{suffix}": partial(blank, (id,), python)
        for id in ALL
        for python, suffix in _SUFFIXES.items()
    },
    "workbook/CFP.xlam": lambda: addin.to_bytes(standards.REGISTRY),
    **{
        f"docs/{reference.file_name(page, lang)}": partial(reference.Reference(lang).page, page)
        for page in reference.PAGES
        for lang in LANGS
    },
}

if __name__ == "__main__":
    for path, make in GENERATED.items():
        (ROOT / path).parent.mkdir(parents=True, exist_ok=True)
        files.write_bytes(ROOT / path, make(), force=True)
        print(path)
