"""Reading and writing a user's files without losing one."""

from __future__ import annotations

import codecs
import os
import re
import secrets
from pathlib import Path

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import LARGEST_FILE

_SAMPLE = 4096


def read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise UnusableError(
                "not_a_file", "{path} 是文件夹。请指定一个文件。 | {path} is a folder. Name a file.", path=path
            )
        if path.name.startswith("~$"):
            message = "{path} 是 Excel 的锁定文件。请改用名称中没有 ~$ 的那个文件。 | {path} is Excel's lock file. Use the one without ~$ in its name."
            raise UnusableError("foreign_file", message, path=path)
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
    if not content[:_SAMPLE].strip(b" \t\r\n\0\xef\xbb\xbf\xff\xfe") and len(content) <= _SAMPLE:
        raise UnusableError("empty_file", "{path} 是空文件。 | {path} is empty.", path=path)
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
                message = "{path} 第 {line} 行的编码已损坏：文件不完整，或混用了两种编码。请重新获取或另存。 | {path} is garbled at line {line}: it is cut short, or mixes two encodings. Get it again, or save it anew."
                line = content.count(b"\n", 0, error.start) + 1
                raise UnusableError("damaged_file", message, path=path, line=line) from None
            continue
        # Fixed-width exports pad a text with zeros.
        text = re.sub(r"(?<=[^\0])\0{1,64}(?=[,;\t|\"\r\n])", "", text) if "\0" in text else text
        if "\0" not in text:
            return text.lstrip("\ufeff")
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
