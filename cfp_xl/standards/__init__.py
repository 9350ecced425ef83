"""The standards. Each is a package here that declares a `STANDARD`, with its studies in `examples/`."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path

from cfp_xl.io.errors import UnusableError
from cfp_xl.model.standard import Standard

_FOLDER = Path(__file__).parent
IDS = sorted(path.parent.name for path in _FOLDER.glob("*/equations.py"))


def find(id: object) -> Standard:
    """Builds only that standard's model."""
    if not isinstance(id, str) or id.strip().lower() not in IDS:
        message = "不认识标准“{id}”。请选择：{known}。 | The standard “{id}” is not known. Choose from: {known}."
        raise UnusableError("unknown_standard", message, id="" if id is None else id, known=", ".join(IDS))
    standard: Standard = import_module(f"{__name__}.{id.strip().lower()}").STANDARD
    return standard


def all_standards() -> dict[str, Standard]:
    return {id: find(id) for id in IDS}


def examples() -> dict[str, Path]:
    return {path.stem: path for path in sorted(_FOLDER.glob("*/examples/*.yaml"))}
