"""What an imported row records of its ledger: the file, the cell, the raw text, and a code for each value that it gave.

The codes tell a value that came from the ledger from one that was typed afterwards. They do not prevent forgery.
"""

from __future__ import annotations

import re
import string
import zlib
from functools import lru_cache
from typing import NamedTuple

from cfp_xl.model.cells import Cell, as_text
from cfp_xl.model.columns import Input

_FORM = re.compile(r"(.*?): ((?:.*?!)?[A-Z]{1,3}[0-9]+): (.*?)(?: #=((?:[0-9A-Za-z]{3})*))?", re.DOTALL)
_DIGITS, _LENGTH = string.digits + string.ascii_letters, 3


def plain(column: Input, cell: Cell) -> Cell:
    """A workbook gives a choice back as its label."""
    return option.id if column.options and (option := column.option(as_text(cell))) else cell


@lru_cache(2**16)
def code(column: Input, cell: Cell) -> str:
    # Twelve digits survive any spreadsheet's saving.
    text = f"{cell:.12g}" if isinstance(cell, float) else as_text(plain(column, cell)).strip()
    number = zlib.crc32(f"{column.id}={text}".encode("utf-8", "replace"))
    return "".join([_DIGITS[number // len(_DIGITS) ** place % len(_DIGITS)] for place in range(_LENGTH)])


class Origin(NamedTuple):
    """`codes` is None where the text has none."""

    file: str
    cell: str
    raw: str
    codes: str | None = None

    @staticmethod
    def read(cell: Cell) -> Origin | None:
        return Origin(*found.groups()) if (found := _FORM.fullmatch(as_text(cell))) else None

    @property
    def words(self) -> str:
        return f"{self.file}: {self.cell}: {self.raw}"

    def __str__(self) -> str:
        return self.words if self.codes is None else f"{self.words} #={self.codes}"

    def gave(self, column: Input, cell: Cell) -> bool:
        """Without codes, no value can be credited to the ledger."""
        codes, wanted = self.codes or "", code(column, cell)
        return any(codes.startswith(wanted, index) for index in range(0, len(codes), _LENGTH))
