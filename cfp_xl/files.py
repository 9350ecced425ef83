"""Reading and writing a user's files without losing one."""

from __future__ import annotations

import os
import secrets
from pathlib import Path

from cfp_xl.errors import UnusableError
from cfp_xl.limits import LARGEST_FILE


def read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise UnusableError(
                "not_a_file", "{path} 是文件夹。请指定一个文件。 | {path} is a folder. Name a file.", path=path
            )
        if path.stat().st_size > LARGEST_FILE:
            message = "{path} 超过 {mb} MB 的上限。请拆分。 | {path} is over the limit of {mb} MB. Split it."
            raise UnusableError("too_large", message, path=path, mb=LARGEST_FILE // 2**20)
        content = path.read_bytes()
    except FileNotFoundError:
        raise UnusableError(
            "no_file", "找不到 {path}。请核对路径。 | There is no {path}. Check the path.", path=path
        ) from None
    except OSError as error:
        message = "无法读取 {path}（{cause}）。若它正被其他程序占用，请先关闭。 | Cannot read {path} ({cause}). If another program has it open, close that."
        raise UnusableError("unreadable", message, path=path, cause=error.strerror) from None
    if not content.strip():
        raise UnusableError("empty_file", "{path} 是空文件。 | {path} is empty.", path=path)
    return content


def decode(content: bytes, path: Path) -> str:
    """Text as Windows programs save it: UTF-8 or UTF-16 with or without a mark, or the Chinese code page."""
    marked = content[:2] in (b"\xff\xfe", b"\xfe\xff")
    for encoding in ("utf-16",) if marked else ("utf-8-sig", "gb18030"):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    raise UnusableError(
        "not_text", "{path} 不是文本。请另存为 UTF-8。 | {path} is not text. Save it as UTF-8.", path=path
    )


def check_target(path: Path, *, force: bool, sources: tuple[Path, ...] = ()) -> None:
    """Refuse a file that may not be written, before any work is spent on it."""
    try:
        exists, has_folder = path.exists(), path.parent.is_dir()
    except OSError as error:
        raise _unwritable(path, error) from None
    if exists and any(source.exists() and path.samefile(source) for source in sources):
        raise UnusableError(
            "same_file",
            "{path} 是输入文件，不能改写。请换一个名称。 | {path} is the input, which is never changed. Choose another name.",
            path=path,
        )
    if exists and path.is_dir():
        raise UnusableError(
            "not_a_file", "{path} 是文件夹。请指定一个文件。 | {path} is a folder. Name a file.", path=path
        )
    if exists and not force:
        raise UnusableError(
            "exists",
            "{path} 已存在。请换一个名称，或加 --force 覆盖。 | {path} exists. Choose another name, or replace it with --force.",
            path=path,
        )
    if not has_folder:
        raise UnusableError(
            "no_folder",
            "找不到文件夹 {path}。请先创建。 | There is no folder {path}. Create it first.",
            path=path.parent,
        )


def write_bytes(path: Path, content: bytes, *, force: bool = False) -> None:
    """The file appears whole or not at all."""
    check_target(path, force=force)
    draft = path.with_name(f".cfp-xl-{secrets.token_hex(4)}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        raise _unwritable(path, error) from None
    finally:
        draft.unlink(missing_ok=True)


def _unwritable(path: Path, error: OSError) -> UnusableError:
    message = "无法写入 {path}（{cause}）。若它正在 Excel 中打开，请先关闭。 | Cannot write {path} ({cause}). If it is open in Excel, close it."
    return UnusableError("unwritable", message, path=path, cause=error.strerror)
