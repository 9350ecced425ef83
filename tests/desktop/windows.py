"""Runs under Wine, in Excel's place: the stored VBA, xlwings' module included, then its real DLL and COM server.

Each line of standard input is a JSON request. Only what the interpreter cannot do is stood in for: `Declare`s, files
and the environment.
"""

import csv
import ctypes
import json
import os
import re
import sys
from pathlib import Path

# Last, so that the bundle's cfp_xl is the one in use.
sys.path.append(str(Path(__file__).parents[2]))

from pyopenvba.interpreter import VBAErrorValue, VBAObject

from cfp_xl.desktop.server import Server
from tests.desktop.vba import Excel, give

_STAND_INS = """
Function LoadLibrary(ByVal path As String) As Long
    LoadLibrary = Application.LoadDll(path)
End Function
Function XLPyDLLActivateAuto(ByRef Result As Variant, ByVal Config As String, ByVal mode As Long) As Long
    Set Result = Application.ActivateAuto(Config)
End Function
Function Environ(ByVal key As String) As String
    Environ = Application.Variable(key)
End Function
Function FileExistsOnWindows(ByVal FileSpec As String) As Boolean
    FileExistsOnWindows = Application.IsFile(FileSpec)
End Function
Function GetConfigFromFile(sFile As String, sName As String, Optional sValue As String) As Boolean
    sValue = Application.Setting(sFile, sName)
    GetConfigFromFile = sValue <> ""
End Function
Function WScript() As Object
    Set WScript = Application
End Function
"""


class RealPython:
    def __init__(self):
        self.dll, self.server, self.commands, self.calls = None, None, [], 0

    def attach(self, excel, source):
        # The interpreter cannot read a comment after a directive.
        module = excel.add_module(re.sub(r"(?m)^( *#.*?)'.*", r"\1", source), name="xlwings")
        module.procedures |= excel.add_module(_STAND_INS, name="StandIns").procedures
        give(
            excel.application,
            LoadDll=self._load,
            ActivateAuto=self._activate,
            Variable=lambda key: os.environ.get(key, ""),
            IsFile=lambda path: Path(path).is_file(),
            Setting=self._setting,
            # Unlike VBA, the interpreter cannot compare the text "False" with True.
            ExpandEnvironmentStrings=lambda text: False if text == "False" else os.path.expandvars(text),
        )

    def _load(self, path):
        loaded = bool(ctypes.windll.kernel32.LoadLibraryA(path.encode("mbcs", "replace")))
        self.dll = Path(path) if loaded else self.dll
        return int(loaded)

    def _setting(self, path, key):
        rows = csv.reader(Path(path).read_text("mbcs").splitlines())
        return next((value for name, value in rows if name.lower() == key.lower()), "")

    def _activate(self, command):
        self.commands.append(command)
        if self.dll is None:
            raise OSError(53, "File not found")
        self.server = Server(self.dll, command)
        return give(VBAObject(), CallUDF=self._call)

    def _call(self, module, name, arguments):
        self.calls += 1
        return self.server.call(module, name, arguments)


def decoded(found):
    return VBAErrorValue(found["error"]) if set(found) == {"error"} else found


def main():
    path, python = Path(sys.argv[1]), RealPython()
    excel = Excel(path, python)
    give(excel.book, FullName=lambda: str(path))
    verbs = {
        "call": excel.call,
        "press": lambda macro, reply: [excel.press(macro, path, reply=reply), [str(one) for one, _ in excel.opened]],
        "record": lambda: {"commands": python.commands, "calls": python.calls},
        "crash": lambda: crash(python.server),
    }
    for line in sys.stdin:
        verb, *arguments = json.loads(line, object_hook=decoded)
        print(json.dumps(verbs[verb](*arguments), default=lambda error: {"error": error.number}), flush=True)


def crash(server):
    """The server ends itself, as if it had crashed."""
    com = server._python
    try:
        com.Invoke(com.GetIDsOfNames("Exec"), 0, 1, True, "import os; os._exit(1)")
    except server._com.com_error:
        return True
    return False


if __name__ == "__main__":
    main()
