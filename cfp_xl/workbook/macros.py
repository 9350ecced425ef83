"""The VBA in a workbook or the add-in: the modules in `vba/`, and what the declarations generate."""

from __future__ import annotations

import io
import tempfile
from decimal import Decimal
from functools import cache
from itertools import starmap
from pathlib import Path

from pyopenvba import ExcelFile
from xlsxwriter import Workbook

from cfp_xl.functions.arguments import OMITTED
from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.functions.function import Function, Parameter
from cfp_xl.locale.text import Text
from cfp_xl.model.formula import literal
from cfp_xl.workbook.buttons import BUTTONS, WORDS
from cfp_xl.workbook.package import unpack

# The VBA reads its settings from a file of this name, so ours never touch a user's other xlwings settings.
PROJECT = "cfp-xl"

_FOLDER = Path(__file__).parent / "vba"
# A parameter may not take a name that VBA keeps for itself.
_RESERVED = {"name", "scale", "use", "function"}


def modules(catalogue: Catalogue, *, addin: bool = False) -> dict[str, str]:
    """By name. All are ASCII, since VBA is stored in the code page of whoever saves it."""
    written = ("xlwings", "CfpBridge", "CfpActions", "CfpAddin" if addin else "CfpWorkbook")
    wrappers = (_wrapper(catalogue, function) for function in catalogue.functions.values())
    sources = {
        **{name: (_FOLDER / f"{name}.bas").read_text("ascii") for name in written},
        "CfpFunctions": _generated("CfpFunctions", *wrappers),
        "CfpWords": _generated("CfpWords", "Option Private Module\n", *starmap(_words, WORDS.items())),
    }
    if not addin:
        presses = (f'Public Sub {job.macro}()\n    CfpPress "{job.id}", True\nEnd Sub\n' for job in BUTTONS)
        sources["CfpButtons"] = _generated("CfpButtons", *presses)
    return {name: "\r\n".join(source.splitlines()) + "\r\n" for name, source in sources.items()}


def add(workbook: Workbook, catalogue: Catalogue, *, addin: bool = False) -> None:
    """Once it has all its sheets."""
    sources = tuple(modules(catalogue, addin=addin).items())
    workbook.add_vba_project(io.BytesIO(_project(sources, len(workbook.worksheets()))), is_stream=True)


@cache
def _project(sources: tuple[tuple[str, str], ...], sheets: int) -> bytes:
    """A project has a module for each sheet, so it is made in an empty workbook with as many."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "book.xlsm"
        with Workbook(path, {"in_memory": True}) as empty:
            for _sheet in range(sheets):
                empty.add_worksheet()
        with ExcelFile(path) as file:
            project = file.add_vba_project()
            for name, source in sources:
                project.add_module(name, source)
            file.save()
        return unpack(path.read_bytes())["xl/vbaProject.bin"]


def _generated(name: str, *blocks: str) -> str:
    header = f'Attribute VB_Name = "{name}"\n\' Generated from the declarations in cfp_xl.\nOption Explicit\n'
    return "\n".join((header, *blocks))


def _words(name: str, text: Text) -> str:
    """A function that gives both languages, the Chinese as character codes."""
    codes = [f"ChrW({ord(character)})" for character in text.zh]
    pieces = [" & ".join(codes[at : at + 8]) for at in range(0, len(codes), 8)]
    lines = (f"    {name} = {name} & {piece}\n" for piece in (*pieces, f"vbLf & {literal(text.en)}"))
    return f"Public Function {name}() As String\n{''.join(lines)}End Function\n"


def _name(catalogue: Catalogue, parameter: Parameter) -> str:
    """A parameter that shares a name with a function or a keyword would not compile."""
    return (
        f"{parameter.name}_value"
        if parameter.name in _RESERVED or parameter.name.upper() in catalogue.functions
        else parameter.name
    )


def _default(parameter: Parameter) -> str:
    """As VBA's editor spells it, so that saving the workbook in Excel leaves the macros as they are.

    The editor keeps 15 digits. A default that needs more, such as 44/12, is left to Python.
    """
    value = parameter.default
    digits = "" if value is None else format(Decimal(f"{value:.15g}"), "f")
    if not digits or float(digits) != value or len(digits.lstrip("-").removeprefix("0").replace(".", "")) > 15:
        digits = str(OMITTED)
    return digits if "." in digits else f"{digits}#"


def _wrapper(catalogue: Catalogue, function: Function) -> str:
    names = [_name(catalogue, parameter) for parameter in function.parameters]
    if function.variadic:
        declared, passed = "ParamArray arguments() As Variant", "arguments, True"
    else:
        declared = ", ".join(
            f"Optional ByVal {name} As Variant = {_default(parameter)}"
            if parameter.optional
            else f"ByVal {name} As Variant"
            for name, parameter in zip(names, function.parameters, strict=True)
        )
        passed = f"Array({', '.join(names)})"
    return (
        f'Public Function {function.name}({declared}) As Variant\n    {function.name} = CfpCall("{function.name}", '
        f"{passed})\nEnd Function\n"
    )
