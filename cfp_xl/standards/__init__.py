"""The standards. Each is a package here whose `build()` gives a `Standard`, with its studies in `examples/`."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from importlib import import_module
from pathlib import Path

from cfp_xl.model.registry import Registry
from cfp_xl.model.standard import Standard

_FOLDER = Path(__file__).parent
IDS = sorted(path.parent.name for path in _FOLDER.glob("*/equations.py"))


@cache
def _build(id: str) -> Standard:
    standard: Standard = import_module(f"{__name__}.{id}").build()
    return replace(standard, registry=REGISTRY)


REGISTRY = Registry(_FOLDER, IDS, _build)
find, all_standards, examples = REGISTRY.find, REGISTRY.all, REGISTRY.examples
