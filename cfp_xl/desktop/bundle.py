"""The offline bundle's folder: its list of contents, and copying it off the USB stick."""

from __future__ import annotations

import hashlib
import secrets
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _

# Only these are installed. With the templates, a user's work could end up in a folder that an upgrade replaces.
PYTHON, LAUNCHER = "python", "cfp-xl.cmd"
# In PYTHON: the SHA-256 of each of its files, as `sha256sum` writes them.
CONTENTS = "cfp-xl.sha256"
_DIGEST_LENGTH = 64


def contents(files: Mapping[str, bytes]) -> bytes:
    return "".join(f"{hashlib.sha256(content).hexdigest()}  {name}\n" for name, content in files.items()).encode(
        "utf-8"
    )


def folder_of(python: Path) -> Path | None:
    """None for a Python that is no bundle's."""
    return python.parent.parent if python.parent.name == PYTHON and (python.parent / CONTENTS).is_file() else None


def copy(source: Path, target: Path) -> None:
    """Checks each file on the way. What was installed stays until the new copy is whole."""
    old = target / PYTHON
    if old.exists() and not (old / CONTENTS).is_file():
        message = _("{path} exists, and is not cfp-xl's. Choose another folder with --folder.")
        raise UnusableError("exists", message, path=old)
    draft = target / f".new-{secrets.token_hex(2)}"
    try:
        lines = (source / PYTHON / CONTENTS).read_text("utf-8", "replace").splitlines()
        digests = {line[_DIGEST_LENGTH:].lstrip(): line[:_DIGEST_LENGTH] for line in lines}
        for folder in sorted({(draft / name).parent for name in digests}):
            folder.mkdir(parents=True, exist_ok=True)
        for name, digest in digests.items():
            # Only the bytes, so that no Mark of the Web comes along.
            (draft / name).write_bytes(_checked(source / PYTHON / name, digest))
        shutil.copyfile(source / PYTHON / CONTENTS, draft / CONTENTS)
        shutil.copyfile(source / LAUNCHER, target / LAUNCHER)
        _discard(old)
        draft.rename(old)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def remove(folder: Path) -> None:
    """Anything else in the folder stays."""
    _discard(folder / PYTHON)
    (folder / LAUNCHER).unlink(missing_ok=True)
    with suppress(OSError):
        folder.rmdir()


def _checked(path: Path, digest: str) -> bytes:
    with suppress(OSError):
        if hashlib.sha256(content := path.read_bytes()).hexdigest() == digest:
            return content
    message = _(
        "The bundle is not whole: {path} is missing or damaged. Copy and unzip it again. "
        "If that recurs, look in the antivirus's quarantine."
    )
    raise UnusableError("damaged_bundle", message, path=path)


def _discard(folder: Path) -> None:
    """Renamed first, which Windows refuses while Excel is using it: half a Python is worse than an old one."""
    if folder.exists():
        shutil.rmtree(folder.rename(folder.with_name(f".old-{secrets.token_hex(2)}")), ignore_errors=True)
