"""A workbook as the zip of parts that it is."""

from __future__ import annotations

import io
import posixpath
import re
import struct
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import IO
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from cfp_xl.io import files
from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import LARGEST_PART, LARGEST_UNPACKED, MOST_ELEMENTS, MOST_PACKING, MOST_PARTS
from cfp_xl.locale.text import _

OLE_SIGNATURE = bytes.fromhex("D0CF11E0")
_PROLOGUE = 2**14
_COMMENT = re.compile(rb"<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)", re.DOTALL)
_ROOT = re.compile(rb"<[A-Za-z]")
_UNWRITABLE = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]|\xef\xbf[\xbe\xbf]")
_CONTROLS = bytes(byte for byte in range(32) if byte not in b"\t\n\r")
_FIXED_DATE = (1980, 1, 1, 0, 0, 0)
# What a zip or an XML parser raises on a file that is cut or corrupt.
BROKEN = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    TypeError,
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


def _archive(content: bytes) -> zipfile.ZipFile:
    """Some exporters start a part's name with a slash, or write its folders with backslashes. Excel reads both."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    for entry in archive.infolist():
        entry.filename = entry.filename.replace("\\", "/").lstrip("/")
    archive.NameToInfo = {entry.filename: entry for entry in archive.infolist()}
    return archive


def unpack(content: bytes) -> dict[str, bytes]:
    with _archive(content) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _is_unwritable(part: bytes) -> bool:
    """Many times quicker than a search with the pattern."""
    return len(part.translate(None, _CONTROLS)) < len(part) or b"\xef\xbf\xbe" in part or b"\xef\xbf\xbf" in part


def without_unwritable(name: str, part: bytes) -> bytes:
    """With a space for each character that XML cannot hold. Cells escape their own."""
    return _UNWRITABLE.sub(b" ", part) if name.endswith((".xml", ".rels", ".vml")) and _is_unwritable(part) else part


def damaged(path: Path) -> UnusableError:
    message = _("{path} is damaged, cut short or no Excel workbook. Get it again, or save it anew from Excel.")
    return UnusableError("damaged_file", message, path=path)


def local(tag: str) -> str:
    """A tag without its namespace, which differs between Excel's two dialects."""
    return tag.rpartition("}")[2]


def rels_of(part: str) -> str:
    """The part that lists a part's relationships."""
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _target(folder: str, reference: str) -> str:
    return posixpath.normpath(posixpath.join("/", folder, unquote(reference).replace("\\", "/"))).lstrip("/")


class Package:
    def __init__(self, path: Path, content: bytes | None = None) -> None:
        self.path, self.content = path, files.read_bytes(path) if content is None else content
        if self.content.startswith(OLE_SIGNATURE):
            message = _(
                "{path} is encrypted, or in the old .xls format. Remove its password, and save it as .xlsx or .xlsm."
            )
            raise UnusableError("encrypted_file", message, path=path)
        # Counted before the zip is opened, which makes an object of each.
        if self.content.count(b"PK\x01\x02") > MOST_PARTS:
            message = _("{path} is over the limit of {n} parts. Split it.")
            raise UnusableError("too_large", message, path=path, n=MOST_PARTS)
        try:
            self.archive = _archive(self.content)
        except BROKEN:
            raise damaged(path) from None
        self._by_lower_case = {name.lower(): name for name in self.archive.NameToInfo}
        if sum(entry.file_size for entry in self.archive.infolist()) > LARGEST_UNPACKED:
            message = _("{path} unpacks to over the limit of {gb} GB. Split it.")
            raise UnusableError("too_large", message, path=path, gb=LARGEST_UNPACKED // 2**30)
        for entry in self.archive.infolist():
            if entry.flag_bits & 1:
                message = _("{path} is encrypted. Save it without its password.")
                raise UnusableError("encrypted_file", message, path=path)
            # Excel writes no other method, and the others unpack without bound.
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise damaged(path)
            if entry.file_size > max(LARGEST_PART, MOST_PACKING * entry.compress_size):
                raise self.swollen(entry.filename)

    def spelled(self, part: str) -> str:
        """A part's name as the zip has it. Its case does not count."""
        return part if part in self.archive.NameToInfo else self._by_lower_case.get(part.lower(), part)

    def swollen(self, part: str) -> UnusableError:
        message = _("The part {part} of {path} unpacks to an unnatural size. Copy the data into a new workbook.")
        return UnusableError("too_large", message, path=self.path, part=part)

    def open(self, part: str) -> IO[bytes]:
        """No workbook declares entities, by which a small part could fill the memory."""
        with self.archive.open(part) as file:
            start = file.read(_PROLOGUE).replace(b"\0", b"")
        if b"<!DOCTYPE" in start or not _ROOT.search(_COMMENT.sub(b"", start)):
            raise damaged(self.path)
        return self.archive.open(part)

    def xml(self, part: str) -> Element:
        if self.archive.getinfo(part).file_size > LARGEST_PART:
            raise self.swollen(part)
        with self.open(part) as file:
            content = file.read()
        if content.count(b"<") > MOST_ELEMENTS:
            raise self.swollen(part)
        return ElementTree.fromstring(content)

    def related(self, part: str) -> dict[str, tuple[str, str]]:
        """A part's relationships by id: the last word of each one's type, and the part that it points to."""
        if (rels := self.spelled(rels_of(part))) not in self.archive.NameToInfo:
            return {}
        return {
            link.attrib["Id"]: (
                link.attrib["Type"].rpartition("/")[2],
                self.spelled(_target(posixpath.dirname(part), link.attrib["Target"])),
            )
            for link in self.xml(rels)
        }
