"""One module for each command: its `NAME` and `HELP`, `declare` for its arguments, and `run`.

A module imports what only its `run` needs inside that function, so that no command loads another's libraries.
"""

from __future__ import annotations

from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType

# The order of a job, which is the order of the help.
_ORDER = (
    "new",
    "import",
    "factors",
    "calc",
    "convert",
    "uncertainty",
    "report",
    "export",
    "batch",
    "trace",
    "verify",
    "diff",
    "sync",
)


def modules() -> list[ModuleType]:
    found = (import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__))
    commands = [module for module in found if hasattr(module, "NAME")]
    return sorted(commands, key=lambda module: _ORDER.index(module.NAME) if module.NAME in _ORDER else len(_ORDER))
