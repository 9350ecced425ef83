"""The README's main job, from a wheel and from a git URL, outside the checkout."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.conftest import need

ROOT = Path(__file__).parent.parent


def sh(*command, **options):
    done = subprocess.run(
        list(map(str, command)), capture_output=True, encoding="utf-8", errors="replace", check=False, **options
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_main_job_runs_once_installed(source, tmp_path):
    need(shutil.which("git"), "git")
    copy, site, pip = tmp_path / "copy", tmp_path / "site", (sys.executable, "-m", "pip")
    shutil.copytree(
        ROOT, copy, ignore=shutil.ignore_patterns(".git", ".venv*", ".*_cache", "__pycache__", "build", "dist")
    )
    if source == "wheel":
        sh(*pip, "wheel", "--no-deps", "-w", tmp_path, copy)
        (target,) = tmp_path.glob("*.whl")
    else:
        for command in (
            ("init",),
            ("add", "-A"),
            ("-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "test"),
        ):
            sh("git", *command, cwd=copy)
        target = f"git+{copy.as_uri()}"
    sh(*pip, "install", "--no-deps", "--target", site, target)
    shutil.rmtree(copy, ignore_errors=True)

    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    assert str(site) in sh(
        sys.executable, "-c", "from cfp_xl.library.folder import INSTALLED; print(INSTALLED)", **elsewhere
    )
    sh(sys.executable, "-m", "cfp_xl", "new", "annex-c.xlsm", "--example", "pp-annex-c", **elsewhere)
    printed = sh(sys.executable, "-m", "cfp_xl", "calc", "annex-c.xlsm", "--json", **elsewhere)
    assert round(json.loads(printed)["results"]["footprint"], 3) == 0.623
