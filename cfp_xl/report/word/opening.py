"""Open a user's Word file, or say why it cannot be."""

from __future__ import annotations

import io
import zipfile
import zlib
from pathlib import Path
from typing import Any

import docx
from docx.opc.exceptions import OpcError
from lxml import etree

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.workbook import package

_TYPES = "[Content_Types].xml"
# Unpacked. A county's record of activity data stays well below it.
_LARGEST = 2**30


def open_document(content: bytes, path: Path) -> Any:
    """A .dotx opens as the document that Word would make from it."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(part.file_size for part in archive.infolist()) > _LARGEST:
                raise ValueError(path)
            parts = {name: archive.read(name) for name in archive.namelist()}
        parts[_TYPES] = parts[_TYPES].replace(b"ml.template.main", b"ml.document.main")
        file: Any = docx.Document(io.BytesIO(package.pack(parts, compress=False)))
        if file.element.body is None:
            raise ValueError(path)
    except (
        zipfile.BadZipFile,
        zlib.error,
        etree.XMLSyntaxError,
        OpcError,
        KeyError,
        ValueError,
        AttributeError,
        EOFError,
        RuntimeError,
        OSError,
    ):
        message = _("{path} is not a readable Word file. Save it from Word as a .docx, without macros or a password.")
        raise UnusableError("unreadable", message, path=path) from None
    return file
