"""LibreOffice, which edits a workbook as a user would, recalculates all of it, and saves it."""

import json
import shutil
import subprocess
from pathlib import Path

# Debian builds `uno` for its own Python only.
SYSTEM_PYTHON = "/usr/bin/python3"


def available():
    if not (shutil.which("soffice") and Path(SYSTEM_PYTHON).exists()):
        return False
    return subprocess.run([SYSTEM_PYTHON, "-c", "import uno"], capture_output=True, check=False).returncode == 0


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

    def try_out(self, source, rounds, names):
        """After each round of edits, the numbers that the names hold. Nothing is saved."""
        return self._ask({"source": str(Path(source).resolve()), "rounds": rounds, "names": names})

    def _ask(self, job):
        self._server.stdin.write(json.dumps(job) + "\n")
        self._server.stdin.flush()
        answer = json.loads(self._server.stdout.readline())
        assert "error" not in answer, answer
        return answer["done"]
