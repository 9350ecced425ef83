"""The `cfp-xl` command. Exit status: 0 done; 1 the study has errors, or a difference was found; 2 unusable."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from contextlib import suppress

from cfp_xl.commands import INTERRUPTED, UNUSABLE, top_parser
from cfp_xl.commands.console import Console
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    console = Console(None, "--json" in arguments)
    try:
        try:
            options = top_parser().parse_args(arguments)
            console = Console(options.lang, getattr(options, "json", False))
            status: int = options.run(options, console)
        except UnusableError as error:
            console.refuse(error)
            status = UNUSABLE
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except OSError as error:
        _abandon_output(console, error)
        return UNUSABLE
    return status


def _abandon_output(console: Console, error: OSError) -> None:
    """The output is full, or whoever was reading has stopped. Python would complain again as it exits."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    if not isinstance(error, BrokenPipeError):
        with suppress(OSError):
            console.say(
                _("The output could not be finished ({cause}). Check that the disk has room."), aside=True, cause=error
            )
