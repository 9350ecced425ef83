"""Runs under Wine, in Excel's place: the stored VBA, then xlwings' real DLL and COM server.

Each line of standard input is a JSON request. Only what the interpreter cannot do is stood in for: `Declare`s, files
and the environment.
"""

import csv
import ctypes
import json
import os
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
Function InterpreterIn(ByVal folder As String) As String
    InterpreterIn = Application.Interpreter(folder)
End Function
"""


class RealPython:
    def __init__(self):
        self.dll, self.server, self.commands, self.calls = None, None, [], 0

    def attach(self, excel, source):
        module = excel.add_module(source, name="xlwings")
        module.procedures |= excel.add_module(_STAND_INS, name="StandIns").procedures
        give(
            excel.application,
            LoadDll=self._load,
            ActivateAuto=self._activate,
            Variable=lambda key: os.environ.get(key, ""),
            Interpreter=self._interpreter,
        )

    def _load(self, path):
        loaded = bool(ctypes.windll.kernel32.LoadLibraryA(path.encode("mbcs", "replace")))
        self.dll = Path(path) if loaded else self.dll
        return int(loaded)

    def _interpreter(self, folder):
        path = Path(folder) / "cfp-xl.conf"
        return dict(csv.reader(path.read_text("mbcs").splitlines()))["INTERPRETER_WIN"] if path.exists() else ""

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
    give(excel.book, Path=lambda: str(path.parent))

    def press(macro, *replies):
        return [excel.press(macro, path, *replies), [str(opened) for opened, security in excel.opened]]

    def open_another(other):
        """A second file in the same Excel. Gives the process that answers each."""
        second = Excel(Path(other), second_python := RealPython())
        assert second.call("CH4_RICE", 2.0) == 54
        return [process_of(python.server), process_of(second_python.server)]

    verbs = {
        "call": excel.call,
        "press": press,
        "open": open_another,
        "record": lambda: {"commands": python.commands, "calls": python.calls},
        "crash": lambda: crash(python.server),
    }
    for line in sys.stdin:
        verb, *arguments = json.loads(line, object_hook=decoded)
        print(json.dumps(verbs[verb](*arguments), default=lambda error: {"error": error.number}), flush=True)


def process_of(server):
    com = server._python
    number = com.Invoke(com.GetIDsOfNames("Eval"), 0, 1, True, "__import__('os').getpid()")
    return com.Invoke(com.GetIDsOfNames("Str"), 0, 1, True, number)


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
