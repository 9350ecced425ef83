from functools import cache

import pytest

import cfp_xl
from cfp_xl.audit import sync, verify
from tests import studies
from tests.audit.documented import SUFFIXES, documented
from tests.engines.office import bare
from tests.workbooks import located


@pytest.fixture(scope="session")
def tight(tmp_path_factory):
    """A documented example, opened. It has no spare rows, so that most cells hold a figure. Do not change the file."""
    folder = tmp_path_factory.mktemp("tight")

    @cache
    def opened(example):
        cfp_xl.save(studies.study_of(documented(example)), path := folder / f"{example}{SUFFIXES[example]}", rows=1)
        return located(path)

    return opened


@pytest.fixture(scope="session")
def resaved_citrus(workbook, office, tmp_path_factory):
    """Sorted in LibreOffice, with the number 12 typed as a town and the 0.3 t of fuel typed as a formula."""
    edits = [
        ("sort", "ci.fertiliser.amount", True),
        ("set", "ci.orchards.town", 2, 12.0),
        ("formula", "ci.energy.amount", 1, "=0.1+0.2"),
    ]
    folder = tmp_path_factory.mktemp("resaved")
    return office.save(bare(workbook("citrus"), folder / "bare.xlsx"), folder / "citrus.xlsx", edits)


@pytest.fixture
def once(monkeypatch):
    """For a test that runs a command several times on one file: its slow part is done once."""
    monkeypatch.setattr(verify, "verify", cache(verify.verify))
    monkeypatch.setattr(sync, "sync", cache(sync.sync))
