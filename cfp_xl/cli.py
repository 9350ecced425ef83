"""The `cfp-xl` command. Exit status: 0 done; 1 the study has errors, or a difference was found; 2 unusable."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence

from cfp_xl.commands import INTERRUPTED, UNUSABLE, top_parser
from cfp_xl.commands.console import Console
from cfp_xl.io.errors import UnusableError


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    console = Console(None, "--json" in arguments)
    try:
        options = top_parser().parse_args(arguments)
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
