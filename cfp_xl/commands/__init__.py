"""One module for each command: its `NAME` and `HELP`, `declare` for its arguments, and `run`.

A module imports what only its `run` needs inside that function, so that no command loads another's libraries.
"""

from __future__ import annotations

from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType

from cfp_xl.commands.parser import Parser
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import _

UNUSABLE, INTERRUPTED = 2, 130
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
    "next",
    "compare",
    "trace",
    "verify",
    "diff",
    "sync",
)


def modules() -> list[ModuleType]:
    found = (import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__) if module.name[0] != "_")
    commands = [module for module in found if hasattr(module, "NAME")]
    return sorted(commands, key=lambda module: _ORDER.index(module.NAME) if module.NAME in _ORDER else len(_ORDER))


def top_parser() -> Parser:
    top = Parser(
        prog="cfp-xl",
        description=str(_("Product carbon footprints in Excel, cell by cell.")),
    )
    top.add_argument("--version", action="version", version=f"cfp-xl {VERSION}", help="显示版本 | show the version")
    named = top.add_subparsers(required=True, metavar="COMMAND")
    for module in modules():
        command = named.add_parser(module.NAME, help=str(module.HELP), description=str(module.HELP))
        module.declare(command)
        command.add_argument(
            "--lang",
            choices=("zh", "en"),
            help=_("the language of messages and of what is written"),
        )
        command.set_defaults(run=module.run)
    return top
