"""The VBA in a macro-enabled workbook: xlwings' own module, our bridge, and a generated wrapper for each function."""

from __future__ import annotations

import tempfile
from importlib.util import find_spec
from pathlib import Path

from pyopenvba import ExcelFile

from cfp_xl.functions.arguments import OMITTED
from cfp_xl.functions.catalogue import FUNCTIONS
from cfp_xl.functions.function import Function, Parameter
from cfp_xl.workbook.package import pack, repack, unpack

# xlwings reads its settings from a file of this name, so ours never touch a user's other xlwings settings.
PROJECT = "cfp-xl"

_FOLDER = Path(__file__).parent / "vba"
_PLAIN_TYPE = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_MACRO_TYPE = b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"
# A parameter may not take a name that VBA keeps for itself.
_RESERVED = {"name", "scale", "use", "function"}


def modules() -> dict[str, str]:
    """By name. All are ASCII, since VBA is stored in the code page of whoever saves it."""
    sources = {
        "xlwings": _xlwings(),
        **{path.stem: path.read_text("ascii") for path in sorted(_FOLDER.glob("*.bas"))},
        "CfpFunctions": _wrappers(),
    }
    return {name: "\r\n".join(source.splitlines()) + "\r\n" for name, source in sources.items()}


def add(workbook: bytes) -> bytes:
    parts = unpack(workbook)
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(_PLAIN_TYPE, _MACRO_TYPE)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "book.xlsm"
        path.write_bytes(pack(parts, compress=False))
        with ExcelFile(path) as file:
            project = file.add_vba_project()
            for name, source in modules().items():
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


def _wrappers() -> str:
    header = 'Attribute VB_Name = "CfpFunctions"\n\' Generated from the declarations in cfp_xl. Each function only passes its arguments on.\nOption Explicit\n'
    return "\n".join((header, *map(_wrapper, FUNCTIONS.values())))


def _name(parameter: Parameter) -> str:
    """A parameter that shares a name with a function or a keyword would not compile."""
    return (
        f"{parameter.name}_value"
        if parameter.name in _RESERVED or parameter.name.upper() in FUNCTIONS
        else parameter.name
    )


def _wrapper(function: Function) -> str:
    if function.variadic:
        declared, passed = "ParamArray arguments() As Variant", "arguments, True"
    else:
        declared = ", ".join(
            f"Optional ByVal {_name(one)} As Variant = {OMITTED if one.default is None else repr(one.default).upper()}"
            if one.optional
            else f"ByVal {_name(one)} As Variant"
            for one in function.parameters
        )
        passed = f"Array({', '.join(map(_name, function.parameters))})"
    return f'Public Function {function.name}({declared}) As Variant\n    {function.name} = CfpCall("{function.name}", {passed})\nEnd Function\n'
