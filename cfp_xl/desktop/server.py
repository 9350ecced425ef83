"""xlwings' DLL and COM server, reached as Excel reaches them but without Excel."""

from __future__ import annotations

import ctypes
import struct
from importlib import import_module, metadata
from pathlib import Path
from typing import Any

_START, _STOP = 1, -1
_OBJECT = 9
_PROCESSORS = {0x14C: "32", 0x8664: "64", 0xAA64: "ARM64"}


def dll_name(bits: str) -> str:
    """The VBA asks for its own version by name."""
    return f"xlwings{bits}-{metadata.version('xlwings')}.dll"


def find_dll(python: Path, bits: str) -> Path | None:
    """In the two places where the VBA looks."""
    return next((path for folder in python.parents[:2] if (path := folder / dll_name(bits)).is_file()), None)


def bits_of(program: Path) -> str | None:
    """Of a Windows program or DLL. None for anything else."""
    try:
        with program.open("rb") as file:
            start, at = struct.unpack("<2s58xI", file.read(64))
            file.seek(at)
            signature, processor = struct.unpack("<4sH", file.read(6))
    except (OSError, struct.error):
        return None
    return _PROCESSORS.get(processor) if (start, signature) == (b"MZ", b"PE\0\0") else None


def command(python: Path) -> str:
    """The command line that the VBA's `XLPy` gives the DLL. A test holds the two together."""
    return f'"{python}" -P -c "import xlwings; xlwings.serve(\'$(CLSID)\')"'


class _Variant(ctypes.Structure):
    _fields_ = (
        ("kind", ctypes.c_ushort),
        ("reserved", ctypes.c_ushort * 3),
        ("value", ctypes.c_void_p),
        ("record", ctypes.c_void_p),
    )


class Server:
    """The DLL starts Python unless this command is running already. An `OSError` says why it could not."""

    def __init__(self, dll: Path, command: str) -> None:
        self._activate = vars(ctypes)["WinDLL"](str(dll)).XLPyDLLActivateAuto
        self._com: Any = import_module("pythoncom")
        self._command: bytes = command.encode("mbcs", "replace")
        result = self._ask(_START)
        if result.kind != _OBJECT:
            raise OSError(ctypes.wstring_at(result.value) if result.value else dll.name)
        self._python: Any = self._com.ObjectFromAddress(result.value, self._com.IID_IDispatch)

    def _ask(self, mode: int) -> _Variant:
        result = _Variant()
        self._activate(ctypes.byref(result), self._command, mode)
        return result

    def call(self, module: str, function: str, arguments: tuple[object, ...]) -> Any:
        """Late-bound, like VBA's call. An `OSError`'s number is the one that VBA would see."""
        try:
            member = self._python.GetIDsOfNames("CallUDF")
            return self._python.Invoke(member, 0, self._com.DISPATCH_METHOD, True, module, function, arguments)
        except self._com.com_error as error:
            number, words, details = error.args[:3]
            raise OSError(details[5] if details else number, details[2] if details else words) from None

    def stop(self) -> None:
        self._python = None
        self._ask(_STOP)
