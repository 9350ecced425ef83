"""The standards. Each is a package here that declares a `STANDARD`, with its studies in `examples/`."""

from __future__ import annotations

from functools import cache
from importlib import import_module
from pathlib import Path

from cfp_xl.errors import UnusableError
from cfp_xl.model.standard import Standard

_FOLDER = Path(__file__).parent


@cache
def all_standards() -> dict[str, Standard]:
    names = sorted(path.parent.name for path in _FOLDER.glob("*/equations.py"))
    return {name: import_module(f"{__name__}.{name}").STANDARD for name in names}


def find(id: object) -> Standard:
    standards = all_standards()
    if not isinstance(id, str) or id.strip().lower() not in standards:
        message = "不认识标准“{id}”。请选择：{known}。 | The standard “{id}” is not known. Choose from: {known}."
        raise UnusableError("unknown_standard", message, id="" if id is None else id, known=", ".join(standards))
    return standards[id.strip().lower()]


def examples() -> dict[str, Path]:
    return {path.stem: path for path in sorted(_FOLDER.glob("*/examples/*.yaml"))}
