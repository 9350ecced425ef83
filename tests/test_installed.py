"""The README's main job, from a wheel and from a git URL, outside the checkout."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from tests.conftest import need

ROOT = Path(__file__).parent.parent


def sh(*command, **options):
    done = subprocess.run(
        list(map(str, command)), capture_output=True, encoding="utf-8", errors="replace", check=False, **options
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in (folder / "cfp_xl").rglob("*") if path.is_file()}


def test_a_wheel_and_a_git_url_install_the_same_files_and_the_main_job_runs_on_them(tmp_path):
    need(shutil.which("git"), "git")
    copy, site, from_git = tmp_path / "copy", tmp_path / "site", tmp_path / "from_git"
    left_out = shutil.ignore_patterns(".git", ".venv*", ".*_cache", "__pycache__", "build", "dist", "tests")
    shutil.copytree(ROOT, copy, ignore=left_out)
    pip, options = (sys.executable, "-m", "pip"), ("--no-deps", "--no-build-isolation")
    sh(*pip, "wheel", *options, "-w", tmp_path, copy)
    (wheel,) = tmp_path.glob("*.whl")
    author = ("-c", "user.name=test", "-c", "user.email=test@example.org")
    for command in (("init",), ("add", "-A"), (*author, "commit", "-m", "test")):
        sh("git", *command, cwd=copy)
    for source, target in ((wheel, site), (f"git+{copy.as_uri()}", from_git)):
        sh(*pip, "install", *options, "--no-compile", "--target", target, source)
    shutil.rmtree(copy, ignore_errors=True)
    assert files_in(site) == files_in(from_git)

    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    sh(sys.executable, "-m", "cfp_xl", "new", "annex-c.xlsm", "--example", "pp-annex-c", **elsewhere)
    where = "from cfp_xl.library.folder import INSTALLED; print(INSTALLED)"
    assert str(site) in sh(sys.executable, "-c", where, **elsewhere)
    printed = sh(sys.executable, "-m", "cfp_xl", "calc", "annex-c.xlsm", "--json", **elsewhere)
    assert round(json.loads(printed)["results"]["footprint"], 3) == 0.623
