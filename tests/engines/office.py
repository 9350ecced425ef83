"""LibreOffice, which edits a workbook as a user would, recalculates all of it, and saves it."""

import json
import re
import shutil
import subprocess
import tempfile
import zipfile
from functools import partial
from pathlib import Path

from cfp_xl.model.cells import CellError

_LOOKS = re.compile(
    rb'<definedName name="_xlnm.Print_.*?</definedName>|<dataValidations.*</dataValidations>|<drawing [^>]*>', re.DOTALL
)
# Debian builds `uno` for its own Python only.
SYSTEM_PYTHON = "/usr/bin/python3"


def available():
    if not (shutil.which("soffice") and Path(SYSTEM_PYTHON).exists()):
        return False
    return subprocess.run([SYSTEM_PYTHON, "-c", "import uno"], capture_output=True, check=False).returncode == 0


def bare(source, target):
    """A copy without print settings, pictures and drop-downs, which take half of LibreOffice's time."""
    with zipfile.ZipFile(source) as full, zipfile.ZipFile(target, "w") as copy:
        for name in full.namelist():
            copy.writestr(name, _LOOKS.sub(b"", full.read(name)) if name.startswith("xl/work") else full.read(name))
    return target


def _value(sheets, sheet, row, column):
    rows = sheets[sheet]
    value = rows[row][column] if row < len(rows) and column < len(rows[row]) else ""
    return CellError("#N/A") if value is None else value


class Office:
    def __enter__(self):
        script = Path(__file__).with_name("office_server.py")
        self._server = subprocess.Popen(
            [SYSTEM_PYTHON, "-I", str(script)], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
        )
        return self

    def __exit__(self, *_):
        self._server.communicate(timeout=90)

    def save(self, source, target, edits=(), recalculate=True):
        """`--convert-to` would keep the stored values, and so prove nothing."""
        job = {
            "source": str(Path(source).resolve()),
            "target": str(Path(target).resolve()),
            "edits": list(edits),
            "recalculate": recalculate,
        }
        self.seconds = self._ask(job)
        return Path(target)

    def try_out(self, source, *rounds, target=None):
        """The cells after each round of edits, by sheet, row and column. The edit "undo" takes back all before it.

        It saves only to a `target`, since saving takes as long as ten rounds.
        """
        with tempfile.TemporaryDirectory() as folder:
            source = bare(source, Path(folder, Path(source).name))
            found = self._ask({"source": str(source), "rounds": rounds, "target": target and str(target)})
        return [partial(_value, sheets) for sheets in found]

    def _ask(self, job):
        self._server.stdin.write(json.dumps(job) + "\n")
        self._server.stdin.flush()
        answer = json.loads(self._server.stdout.readline())
        assert "error" not in answer, answer
        return answer["done"]
