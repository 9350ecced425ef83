"""What xlwings serves to the buttons: each runs a command on a saved copy of the workbook. See `CfpActions.bas`.

xlwings hands an empty text over as None.
"""

from __future__ import annotations

import io
import shutil
import tempfile
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path, PureWindowsPath
from typing import TypeVar

import xlwings

from cfp_xl.commands import top_parser
from cfp_xl.commands.console import Console
from cfp_xl.desktop.folders import free_name
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import MOST_ROWS
from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.standards import REGISTRY
from cfp_xl.workbook import forms, names
from cfp_xl.workbook.buttons import BUTTONS, Button
from cfp_xl.workbook.located import Located

_BY_ID = {button.id: button for button in BUTTONS}
_MORE_ROWS = 100
_copies: list[Path] = []
_Function = TypeVar("_Function", bound=Callable[..., object])


def _served(function: _Function) -> _Function:
    """xlwings would take each annotation for a converter."""
    function.__annotations__ = {}
    return xlwings.func(function)


@_served
def greet() -> str:
    words = _("Python is answering: cfp-xl {version}. Everything has been recalculated.")
    return Text.of(words, version=VERSION).both("zh")


@_served
def place_copy(name: str) -> str:
    """Where Excel is to save the copy. It keeps the workbook's name, which a report may quote."""
    discard_copy()
    _copies.append(Path(tempfile.mkdtemp(prefix="cfp-xl-")))
    own = PureWindowsPath(name)
    return str(_copies[0] / (own.name if own.suffix else f"{own.name}.xlsx"))


@_served
def discard_copy() -> bool:
    while _copies:
        shutil.rmtree(_copies.pop(), ignore_errors=True)
    return True


@_served
def question(id: str, copy: str) -> list[str | float]:
    """Its kind, its prompt and what to offer. Nothing is asked about a file that `press` will refuse."""
    asks = _BY_ID[id].asks
    try:
        if asks is not None:
            file = _ours(Path(copy))
            if asks.kind != "number":
                return [asks.kind, asks.prompt[file.lang], asks.offer]
            largest = max(len(file.grid(table).rows) for standard in file.standards for table in standard.tables)
            return [asks.kind, asks.prompt[file.lang], float(min(largest + _MORE_ROWS, MOST_ROWS))]
    except UnusableError:
        pass
    return ["none", "", ""]


@_served
def press(id: str, copy: str, original: str, documents: str, sheet: str, reply: object = None) -> list[str]:
    """The workbook that Excel should open, if any, and what the command said."""
    button, source, said = _BY_ID[id], Path(copy), io.StringIO()
    lang: Lang | None = None
    target = None
    try:
        with redirect_stdout(said), redirect_stderr(said):
            try:
                file = _ours(source)
                lang = file.lang
                target = _target(button, source, original, documents, lang)
                typed = str(int(reply)) if isinstance(reply, float) and reply.is_integer() else str(reply)
                values = {"FILE": copy, "OUT": str(target), "REPLY": typed}
                _run([*(values.get(word, word) for word in button.command.split()), "--lang", lang], file, sheet)
            except UnusableError as error:
                Console(lang, False).refuse(error)
    finally:
        discard_copy()
    opens = target is not None and target.suffix.lower() in forms.WORKBOOKS and target.exists()
    title = f"{button.label.say(lang)}: {source.name}"
    return [str(target) if opens else "", f"{title}\n\n{said.getvalue().replace(copy, original).rstrip()}"]


def _ours(copy: Path) -> Located:
    forms.suffix(copy, forms.WORKBOOKS)
    return Located(copy, REGISTRY)


def _target(button: Button, copy: Path, original: str, documents: str, lang: Lang) -> Path | None:
    """Beside the workbook, or in Excel's own folder for one that is unsaved or that OneDrive gives by its address."""
    if button.writes is None:
        return None
    folder = Path(original).parent if Path(original).is_absolute() else Path(documents or Path.home())
    return free_name(folder / f"{copy.stem} {button.writes[lang]}", button.suffix or copy.suffix)


def _run(arguments: list[str], file: Located, sheet: str) -> None:
    """Where it is unclear which standard is meant, it is the one whose sheet the user is looking at."""
    try:
        options = top_parser().parse_args(arguments)
        options.run(options, Console(options.lang, False))
    except UnusableError as error:
        if error.code != "which_standard" or "--standard" in arguments:
            raise
        for standard in file.standards:
            prefix = names.of_standard(standard, "")
            if any(
                name.startswith(prefix) and (span := file.span(name)) and span.sheet == sheet for name in file.names
            ):
                return _run([*arguments, "--standard", standard.id], file, sheet)
        message = _(
            "This workbook does not have exactly one standard filled in. "
            "Go to any sheet of the one that you mean, and press the button on the ribbon's CFP tab."
        )
        raise UnusableError(error.code, message) from None
