"""Reading and writing a user's files without losing one."""

from __future__ import annotations

import codecs
import os
import re
import secrets
import shutil
from collections.abc import Mapping
from pathlib import Path

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import LARGEST_FILE
from cfp_xl.locale.text import _

_SAMPLE = 4096


def read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise UnusableError("not_a_file", _("{path} is a folder. Name a file."), path=path)
        if path.name.startswith("~$"):
            message = _("{path} is Excel's lock file. Use the one without ~$ in its name.")
            raise UnusableError("foreign_file", message, path=path)
        if path.stat().st_size > LARGEST_FILE:
            message = _("{path} is over the limit of {mb} MB. Split it.")
            raise UnusableError("too_large", message, path=path, mb=LARGEST_FILE // 2**20)
        content = path.read_bytes()
    except FileNotFoundError:
        raise UnusableError("no_file", _("There is no {path}. Check the path."), path=path) from None
    except OSError as error:
        message = _("Cannot read {path} ({cause}). If another program has it open, close that.")
        raise UnusableError("unreadable", message, path=path, cause=error.strerror) from None
    if not content[:_SAMPLE].strip(b" \t\r\n\0\xef\xbb\xbf\xff\xfe") and len(content) <= _SAMPLE:
        raise UnusableError("empty_file", _("{path} is empty."), path=path)
    return content


def _encodings(content: bytes) -> tuple[str, ...]:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return ("utf-32",)
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    start = content[:_SAMPLE]
    if start.count(0) < max(len(start) // 50, 3):
        return "utf-8", "gb18030"
    # Digits, separators and line ends leave a zero in every other byte.
    even, odd = start[::2].count(0), start[1::2].count(0)
    return ("utf-16-le",) if odd > 4 * even else ("utf-16-be",) if even > 4 * odd else ()


def _is_utf8(content: bytes, error: UnicodeDecodeError) -> bool:
    """A few characters of the Chinese code page pass for UTF-8 by chance, but never a dozen bytes of them."""
    return content.startswith(codecs.BOM_UTF8) or sum(byte > 127 for byte in content[: error.start][-_SAMPLE:]) >= 12


def decode(content: bytes, path: Path) -> str:
    """Text as Windows programs save it: UTF-8 or UTF-16 with or without a mark, or the Chinese code page."""
    for encoding in _encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and not content[: error.start].isascii() and _is_utf8(content, error):
                # The Chinese code page would take it all for other characters.
                message = _(
                    "{path} is garbled at line {line}: it is cut short, or mixes two encodings. "
                    "Get it again, or save it again."
                )
                line = content.count(b"\n", 0, error.start) + 1
                raise UnusableError("damaged_file", message, path=path, line=line) from None
            continue
        # Fixed-width exports pad a text with zeros.
        text = re.sub(r"(?<=[^\0])\0{1,64}(?=[,;\t|\"\r\n])", "", text) if "\0" in text else text
        if "\0" not in text:
            return text.lstrip("\ufeff")
    raise UnusableError("not_text", _("{path} is not text. Save it as UTF-8."), path=path)


def check_target(path: Path, *, force: bool, sources: tuple[Path, ...] = ()) -> None:
    """Refuse a file that may not be written, before any work is spent on it."""
    try:
        exists, has_folder = path.exists(), path.parent.is_dir()
    except OSError as error:
        raise _unwritable(path, error) from None
    if exists and any(source.exists() and path.samefile(source) for source in sources):
        raise UnusableError(
            "same_file", _("{path} is the input, which is never changed. Choose another name."), path=path
        )
    if exists and path.is_dir():
        raise UnusableError("not_a_file", _("{path} is a folder. Name a file."), path=path)
    if exists and not force:
        raise UnusableError(
            "exists",
            _("{path} exists. Choose another name (or replace it with --force)."),
            path=path,
        )
    if not has_folder:
        raise UnusableError("no_folder", _("There is no folder {path}. Create it first."), path=path.parent)


def write_bytes(path: Path, content: bytes, *, force: bool = False) -> None:
    """The file appears whole or not at all."""
    write_all({path: content}, force=force)


def write_all(contents: Mapping[Path, bytes], *, force: bool, sources: tuple[Path, ...] = ()) -> None:
    """All the files appear, or none does, and any that they were to replace are put back."""
    for path in contents:
        check_target(path, force=force, sources=sources)
    drafts, olds = (
        {path: path.with_name(f".cfp-xl-{secrets.token_hex(4)}.tmp") for path in contents} for _kind in range(2)
    )
    done: list[Path] = []
    try:
        for path, content in contents.items():
            with drafts[path].open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
        for path in contents:
            if path.exists() and len(done) + 1 < len(contents):
                shutil.copy2(path, olds[path])
            drafts[path].replace(path)
            done.append(path)
    except OSError as error:
        for written in done:
            olds[written].replace(written) if olds[written].exists() else written.unlink()
        raise _unwritable(path, error) from None
    finally:
        for draft in (*drafts.values(), *olds.values()):
            draft.unlink(missing_ok=True)


def _unwritable(path: Path, error: OSError) -> UnusableError:
    message = _("Cannot write {path} ({cause}). If it is open in Excel, close it.")
    return UnusableError("unwritable", message, path=path, cause=error.strerror)
