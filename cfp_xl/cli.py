"""The `cfp-xl` command. Exit status: 0 done; 1 the study has errors, or a difference was found; 2 unusable."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence

from cfp_xl import commands
from cfp_xl.commands.console import Console
from cfp_xl.commands.parser import Parser
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import _

UNUSABLE, INTERRUPTED = 2, 130


def parser() -> Parser:
    top = Parser(
        prog="cfp-xl",
        description=str(_("Product carbon footprints in Excel, cell by cell.")),
    )
    top.add_argument("--version", action="version", version=f"cfp-xl {VERSION}", help="显示版本 | show the version")
    named = top.add_subparsers(required=True, metavar="COMMAND")
    for module in commands.modules():
        command = named.add_parser(module.NAME, help=str(module.HELP), description=str(module.HELP))
        module.declare(command)
        command.add_argument(
            "--lang",
            choices=("zh", "en"),
            help=_("the language of messages and of what is written"),
        )
        command.set_defaults(run=module.run)
    return top


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    console = Console(None, "--json" in arguments)
    try:
        options = parser().parse_args(arguments)
        console = Console(options.lang, getattr(options, "json", False))
        status: int = options.run(options, console)
        sys.stdout.flush()
    except UnusableError as error:
        console.refuse(error)
        return UNUSABLE
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # Whoever was reading has stopped, and Python would complain again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return UNUSABLE
    return status
