import gc
import json
import os
from dataclasses import dataclass

import pytest

import cfp_xl
from cfp_xl import cli, standards
from tests.engines import office as libreoffice
from tests.engines import screen


def pytest_collection_finish():
    """Searching the standards and the libraries for garbage, again and again, would take a tenth of the time."""
    gc.freeze()
    gc.set_threshold(100_000)


def need(present, what):
    """A missing program skips a test, but never in CI."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")


@pytest.fixture(scope="session")
def office():
    need(libreoffice.available(), "LibreOffice Calc and Writer, with python3-uno")
    with libreoffice.Office() as running:
        yield running


@pytest.fixture(scope="session")
def display():
    need(screen.available(), "Xvfb")
    return screen.start()


@pytest.fixture(scope="session")
def workbook(tmp_path_factory):
    """An example as a new workbook, written once for all the workers. Do not change the file."""
    own = tmp_path_factory.getbasetemp()
    folder = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "examples"
    folder.mkdir(exist_ok=True)

    def written(example, suffix=".xlsx", lang="zh"):
        path = folder / f"{example}-{lang}{suffix}"
        if not path.exists():
            cfp_xl.save(cfp_xl.load(standards.examples()[example]), path, lang=lang, force=True)
        return path

    return written


@dataclass
class Ran:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def run(capsys):
    """The command line, in this process."""

    def ran(*arguments):
        capsys.readouterr()
        status = cli.main([str(argument) for argument in arguments])
        return Ran(status, *capsys.readouterr())

    return ran
