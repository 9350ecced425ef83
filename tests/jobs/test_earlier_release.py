"""A user of 0.1.0 verifies an old file, upgrades it and carries on."""

import shutil
from pathlib import Path

from cfp_xl.io.version import LAYOUT
from tests import studies
from tests.workbooks import located

OLD = Path(__file__).parents[1] / "released" / "0.1.0" / "pp-plant.xlsm"
FOOTPRINT = f"{studies.expected('pp-plant')['results']['footprint']:.4f}"


def test_an_old_file_is_verified_upgraded_and_rolled_on(user, tmp_path):
    old = shutil.copyfile(OLD, tmp_path / "plant 2025.xlsm")
    shown = user.choose(old)
    assert FOOTPRINT in shown and "earlier release, and works as it is. “Convert or upgrade” writes" in shown
    assert "are what they should be" in user.do("Verify") and user.page.outcome.status == 0

    user.click("Convert or upgrade")
    assert "It is upgraded" in user.do("OK") and located(user.app.study).layout_number == LAYOUT
    shown = user.do("Compare versions", old)
    assert f"{FOOTPRINT} → {FOOTPRINT}" in shown and "No input, factor or choice of method has changed" in shown
    assert "“Update factors”" in user.do("Next year") and user.app.study.name == "plant 2026.xlsm"
    assert old.read_bytes() == OLD.read_bytes()
