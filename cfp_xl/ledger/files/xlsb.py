"""Excel's binary workbook, record by record ([MS-XLSB]). Libraries for it drop the formats, which may scale numbers."""

import struct
from collections.abc import Iterator

from openpyxl.styles.numbers import BUILTIN_FORMATS

from cfp_xl.ledger.cells import Raw
from cfp_xl.ledger.common import Merge, Sheet
from cfp_xl.ledger.files import formats
from cfp_xl.model.cells import CellError
from cfp_xl.workbook.opened import EAST_ASIAN_DATES
from cfp_xl.workbook.package import Package

_ROW, _PACKED, _SHARED, _STRING_ITEM, _FORMAT, _STYLE = 0, 2, 7, 19, 44, 47
_PROPERTIES, _SHEET, _MERGE, _CELL_STYLES = 153, 156, 176, 617
# Each as a constant and as a formula's result.
_ERRORS, _BOOLEANS, _NUMBERS, _TEXTS = (3, 11), (4, 10), (5, 9), (6, 8)


def _records(package: Package, part: str | None) -> Iterator[tuple[int, bytes]]:
    content, at = package.archive.read(part) if part else b"", 0
    while at < len(content):
        header = [0, 0]
        # A record's type and its size each take seven bits of a byte, and go on while the eighth is set.
        for field in range(2):
            for shift in range(0, 28, 7):
                header[field] |= (content[at] & 127) << shift
                if content[(at := at + 1) - 1] < 128:
                    break
        yield header[0], content[at : (at := at + header[1])]


def _string(record: bytes, at: int) -> str:
    return record[at + 4 : at + 4 + 2 * struct.unpack_from("<I", record, at)[0]].decode("utf-16-le")


def _number(kind: int, record: bytes) -> float:
    if kind != _PACKED:
        return float(struct.unpack_from("<d", record, 8)[0])
    (packed,) = struct.unpack_from("<i", record, 8)
    number = packed >> 2 if packed & 2 else struct.unpack("<d", struct.pack("<ii", 0, packed & ~3))[0]
    return float(number / (100 if packed & 1 else 1))


def read(package: Package) -> Iterator[Sheet]:
    related = package.related(book := package.spelled("xl/workbook.bin"))
    parts, records = dict(related.values()), list(_records(package, book))
    texts = [_string(data, 1) for kind, data in _records(package, parts.get("sharedStrings")) if kind == _STRING_ITEM]
    codes, styles = BUILTIN_FORMATS | dict.fromkeys(EAST_ASIAN_DATES, "yyyy"), list[str]()
    for kind, data in _records(package, parts.get("styles")):
        if kind == _FORMAT:
            codes[struct.unpack_from("<H", data)[0]] = _string(data, 2)
        elif kind in (_STYLE, _CELL_STYLES):
            styles[:] = [*styles, codes.get(struct.unpack_from("<H", data, 2)[0], "")] if kind == _STYLE else []
    from_1904 = any(data[0] & 1 for kind, data in records if kind == _PROPERTIES)
    for entry in (data for kind, data in records if kind == _SHEET):
        id, row = _string(entry, 8), 0
        sheet = Sheet(package.path, _string(entry, 12 + 2 * len(id)), hidden=bool(entry[0]))
        for kind, data in _records(package, related[id][1]):
            if kind == _ROW:
                (row,) = struct.unpack_from("<I", data)
                sheet.hidden_rows.update([row] if data[11] & 16 else ())
            elif kind == _MERGE:
                top, bottom, left, right = struct.unpack_from("<4I", data)
                sheet.merges.append(Merge(top, left, bottom, right))
            elif _PACKED <= kind <= _ERRORS[1]:
                column, style = struct.unpack_from("<IH", data)
                raw: Raw = CellError("#N/A") if kind in _ERRORS else str(bool(data[8])).upper()
                if kind in (_PACKED, *_NUMBERS):
                    raw = formats.formatted(_number(kind, data), styles[style] if styles else "", from_1904)
                elif kind in (_SHARED, *_TEXTS):
                    raw = texts[struct.unpack_from("<I", data, 8)[0]] if kind == _SHARED else _string(data, 8)
                sheet.put(row, column, raw)
        yield sheet
