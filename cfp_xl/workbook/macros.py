"""The VBA in a workbook or the add-in: xlwings' own module, ours from `vba/`, and what the declarations generate."""

from __future__ import annotations

import re
import tempfile
from functools import partial
from importlib.util import find_spec
from pathlib import Path

from pyopenvba import ExcelFile

from cfp_xl.functions.arguments import OMITTED
from cfp_xl.functions.catalogue import Catalogue
from cfp_xl.functions.function import Function, Parameter
from cfp_xl.locale.text import Text
from cfp_xl.model.formula import literal
from cfp_xl.workbook.buttons import BUTTONS, WORDS
from cfp_xl.workbook.package import pack, repack, unpack

# xlwings reads its settings from a file of this name, so ours never touch a user's other xlwings settings.
PROJECT = "cfp-xl"

_FOLDER = Path(__file__).parent / "vba"
_PLAIN_TYPE = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
MACRO_TYPE = b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"
# A parameter may not take a name that VBA keeps for itself.
_RESERVED = {"name", "scale", "use", "function"}


def modules(catalogue: Catalogue, *, addin: bool = False) -> dict[str, str]:
    """By name. All are ASCII, since VBA is stored in the code page of whoever saves it."""
    written = ("CfpBridge", "CfpActions", "CfpAddin" if addin else "CfpWorkbook")
    sources = {
        "xlwings": _closed(_xlwings()) if addin else _xlwings(),
        **{name: (_FOLDER / f"{name}.bas").read_text("ascii") for name in written},
        "CfpFunctions": _generated(
            "CfpFunctions", *(_wrapper(catalogue, function) for function in catalogue.functions.values())
        ),
        "CfpWords": _generated("CfpWords", "Option Private Module\n", *(_words(*one) for one in WORDS.items())),
    }
    if not addin:
        sources["CfpButtons"] = _generated(
            "CfpButtons", *(f'Public Sub {one.macro}()\n    CfpPress "{one.id}", True\nEnd Sub\n' for one in BUTTONS)
        )
    return {name: "\r\n".join(source.splitlines()) + "\r\n" for name, source in sources.items()}


def add(workbook: bytes, catalogue: Catalogue, *, addin: bool = False) -> bytes:
    parts = unpack(workbook)
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(_PLAIN_TYPE, MACRO_TYPE)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "book.xlsm"
        path.write_bytes(pack(parts, compress=False))
        with ExcelFile(path) as file:
            project = file.add_vba_project()
            for name, source in modules(catalogue, addin=addin).items():
                project.add_module(name, source)
            file.save()
        return repack(path.read_bytes())


def _xlwings() -> str:
    """Taken from the installed package, with its licence: it names the version of its DLL."""
    spec = find_spec("xlwings")
    assert spec is not None and spec.origin is not None
    source = (Path(spec.origin).parent / "xlwings.bas").read_text("ascii")
    stock = 'PROJECT_NAME As String = "xlwings"'
    assert stock in source
    return source.replace(stock, f'PROJECT_NAME As String = "{PROJECT}"')


def _closed(xlwings: str) -> str:
    """Any workbook's cells can call an add-in's public functions, and `RunPython` runs whatever it is given."""
    return re.sub(r"^( *)(?:Public )?((?:Sub|Function|Declare) (?!XLPy\())", r"\1Private \2", xlwings, flags=re.M)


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


def _wrapper(catalogue: Catalogue, function: Function) -> str:
    name = partial(_name, catalogue)
    if function.variadic:
        declared, passed = "ParamArray arguments() As Variant", "arguments, True"
    else:
        declared = ", ".join(
            f"Optional ByVal {name(one)} As Variant = {OMITTED if one.default is None else repr(one.default).upper()}"
            if one.optional
            else f"ByVal {name(one)} As Variant"
            for one in function.parameters
        )
        passed = f"Array({', '.join(map(name, function.parameters))})"
    return (
        f'Public Function {function.name}({declared}) As Variant\n    {function.name} = CfpCall("{function.name}", '
        f"{passed})\nEnd Function\n"
    )
