"""A workbook as the zip of parts that it is."""

from __future__ import annotations

import io
import posixpath
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from cfp_xl import files
from cfp_xl.errors import UnusableError
from cfp_xl.limits import LARGEST_UNPACKED

_OLE_SIGNATURE = bytes.fromhex("D0CF11E0")
_FIXED_DATE = (1980, 1, 1, 0, 0, 0)
# What a zip or an XML parser raises on a file that is cut or corrupt.
BROKEN = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    KeyError,
    IndexError,
    ValueError,
    LookupError,
    NotImplementedError,
    RuntimeError,
    OSError,
    OverflowError,
    ElementTree.ParseError,
)


def pack(parts: Mapping[str, bytes], *, compress: bool = True) -> bytes:
    """The same parts give the same bytes on any system."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in parts.items():
            entry = zipfile.ZipInfo(name, _FIXED_DATE)
            entry.create_system = 0
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED if compress else zipfile.ZIP_STORED)
    return buffer.getvalue()


def unpack(content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repack(content: bytes) -> bytes:
    return pack(unpack(content))


def damaged(path: Path) -> UnusableError:
    message = "{path} 已损坏、不完整，或不是 Excel 工作簿。请重新获取，或在 Excel 中另存。 | {path} is damaged, cut short or no Excel workbook. Get it again, or save it anew from Excel."
    return UnusableError("damaged_file", message, path=path)


def local(tag: str) -> str:
    """A tag without its namespace, which differs between Excel's two dialects."""
    return tag.rpartition("}")[2]


class Package:
    def __init__(self, path: Path) -> None:
        self.path, self.content = path, files.read_bytes(path)
        if self.content.startswith(_OLE_SIGNATURE):
            message = "{path} 已加密，或是旧的 .xls 格式。请去掉密码，另存为 .xlsx 或 .xlsm。 | {path} is encrypted, or in the old .xls format. Remove its password, and save it as .xlsx or .xlsm."
            raise UnusableError("encrypted_file", message, path=path)
        try:
            self.archive = zipfile.ZipFile(io.BytesIO(self.content))
        except BROKEN:
            raise damaged(path) from None
        if sum(entry.file_size for entry in self.archive.infolist()) > LARGEST_UNPACKED:
            message = (
                "{path} 解压后超过 {gb} GB 的上限。请拆分。 | {path} unpacks to over the limit of {gb} GB. Split it."
            )
            raise UnusableError("too_large", message, path=path, gb=LARGEST_UNPACKED // 2**30)

    def xml(self, part: str) -> Element:
        return ElementTree.fromstring(self.archive.read(part))

    def related(self, part: str) -> dict[str, tuple[str, str]]:
        """A part's relationships by id: the last word of each one's type, and the part that it points to."""
        folder, name = posixpath.split(part)
        if (rels := posixpath.join(folder, "_rels", f"{name}.rels")) not in self.archive.NameToInfo:
            return {}
        return {
            one.attrib["Id"]: (
                one.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, unquote(one.attrib["Target"]))).lstrip("/"),
            )
            for one in self.xml(rels)
        }
