"""Parsing a sheet's cells and the shared strings, a block at a time, so that neither is ever in memory as a tree."""

from __future__ import annotations

import datetime as dt
import math
import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import IO, TYPE_CHECKING, NamedTuple, TypeAlias
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.limits import MOST_ELEMENTS
from cfp_xl.model.cells import CellError, serial
from cfp_xl.workbook.cell_xml import decoded
from cfp_xl.workbook.package import local
from cfp_xl.workbook.spans import cell_name, column_letters, column_number

if TYPE_CHECKING:
    from openpyxl.formula.translate import Translator

Stored: TypeAlias = float | bool | str | CellError | None

DAYS_FROM_1904 = 1462
_SHEET_ROWS = 2**20
_BLOCK, _ROW_END = 2**18, b"</row>"
# Only before a cell that gives its own place.
_EMPTY_CELL = re.compile(rb'<c r="[A-Z0-9]+" s="[0-9]+"/>(?=<c r=|</row>)')
# A lower row, in points, or a narrower column, in characters, is as good as hidden.
_LEGIBLE = {"row": ("ht", 3), "col": ("width", 0.75)}


class Found(NamedTuple):
    value: Stored
    formula: str | None
    style: int


@dataclass
class Cells:
    """A sheet's cells that hold anything, by row and column."""

    rows: dict[int, dict[int, Found]] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[str] = field(default_factory=list)

    def at(self, row: int, column: int) -> Found | None:
        return self.rows.get(row, {}).get(column)


class WithoutRowEnds:
    """A sheet's XML, less empty cells and each row's cells from `column` on, whose `formulas` it counts."""

    def __init__(self, file: IO[bytes], column: int, formulas: Counter[int]) -> None:
        self._file, self._formulas, self._rest = file, formulas, b""
        self._start = re.compile(b'<c r="%b([0-9]+)"' % column_letters(column).encode("ascii"))

    def read(self, size: int = -1, /) -> bytes:
        block = self._rest + self._file.read(_BLOCK)
        whole = block.rfind(_ROW_END) + len(_ROW_END) if _ROW_END in block else len(block)
        kept, position, self._rest = [], 0, block[whole:]
        while (found := self._start.search(block, position, whole)) and (
            end := block.find(_ROW_END, found.end(), whole)
        ) > 0:
            kept.append(block[position : found.start()])
            self._formulas[int(found[1]) - 1] += block.count(b"<f", found.end(), end)
            position = end
        return _EMPTY_CELL.sub(b"", b"".join((*kept, block[position:whole])))


@dataclass(frozen=True)
class SheetParser:
    """`swollen` is raised for an element that would fill the memory."""

    strings: Sequence[str]
    from_1904: bool
    swollen: UnusableError
    # The first cell of each shared formula.
    _masters: dict[str, Translator] = field(default_factory=dict)

    def cells(self, file: IO[bytes] | WithoutRowEnds) -> Cells:
        cells, row = Cells(), -1
        for element in _elements(file, 2, self.swollen):
            tag = local(element.tag)
            if tag == "row" and not (element.text or "").strip():
                row = int(element.get("r", row + 2)) - 1
                if not 0 <= row < _SHEET_ROWS:
                    raise ValueError(f"no sheet has a row {row}")
                if _is_hidden(element, tag):
                    cells.hidden_rows.add(row)
                if found := self._row(element, row):
                    cells.rows[row] = found
            elif tag == "mergeCell":
                cells.merged.append(element.attrib["ref"])
            elif tag == "col" and "min" in element.attrib and _is_hidden(element, tag):
                cells.hidden_columns.update(
                    range(int(element.attrib["min"]) - 1, min(int(element.attrib["max"]), 2**14))
                )
        return cells

    def _row(self, element: Element, row: int) -> dict[int, Found]:
        found, column, namespace = {}, -1, element.tag.removesuffix("row")
        value_tag, formula_tag, text_tag = f"{namespace}v", f"{namespace}f", f"{namespace}is"
        for cell in element:
            column = column_number(where.rstrip("0123456789")) if (where := cell.get("r")) else column + 1
            value: Stored = None
            formula = None
            for child in cell:
                if child.tag == value_tag:
                    kind, text = cell.get("t", "n"), child.text
                    value = self.strings[int(text)] if kind == "s" and text else self._value(kind, text)
                elif child.tag == formula_tag:
                    formula = sys.intern(child.text or "")
                    if child.get("t") == "shared":
                        formula = _shared(formula, child.attrib["si"], cell_name(row, column), self._masters)
                elif child.tag == text_tag:
                    value = _text(child)
            if value is not None or formula is not None:
                # A named tuple's own constructor takes three times as long.
                found[column] = tuple.__new__(Found, (value, formula, int(cell.get("s", 0))))
        return found

    def _value(self, kind: str, text: str | None) -> Stored:
        if kind == "str":
            return decoded(text or "")
        if not text:
            return None
        if kind == "n":
            return number if math.isfinite(number := float(text)) else CellError("#NUM!")
        if kind == "d":
            return serial(dt.date.fromisoformat(text[:10])) - DAYS_FROM_1904 * self.from_1904
        return text in ("1", "true") if kind == "b" else CellError(text)


def shared_strings(file: IO[bytes], swollen: UnusableError) -> list[str]:
    return [_text(item) for item in _elements(file, 1, swollen) if item.tag.endswith("}si")]


def _elements(file: IO[bytes] | WithoutRowEnds, depth: int, swollen: UnusableError) -> Iterator[Element]:
    """Those that stand so deep under the root. `iterparse` would stop in Python at every other element too."""
    builder = TreeBuilder()
    document, parser, unfinished = builder.start("document", {}), XMLParser(target=builder), 0
    while block := file.read(_BLOCK):
        parser.feed(block)
        if (unfinished := unfinished + block.count(b"<")) > MOST_ELEMENTS:
            raise swollen
        if finished := _take(document, depth + 1, is_open=True):
            unfinished = block.count(b"<")
            yield from finished
    parser.close()
    yield from _take(document, depth + 1, is_open=False)


def _take(parent: Element, depth: int, *, is_open: bool) -> list[Element]:
    """Remove what is finished from the tree. The last child of an open element may be open too."""
    children = parent[:-1] if is_open else parent[:]
    del parent[: len(children)]
    if depth == 1:
        return children
    taken = [element for child in children for element in _take(child, depth - 1, is_open=False)]
    return taken + _take(parent[0], depth - 1, is_open=True) if len(parent) else taken


def _is_hidden(element: Element, tag: str) -> bool:
    size, least = _LEGIBLE[tag]
    return element.get("hidden") in ("1", "true") or float(element.get(size) or least) < least


def _shared(formula: str, group: str, cell: str, masters: dict[str, Translator]) -> str:
    """Excel stores a column of like formulas once, in its first cell."""
    from openpyxl.formula.tokenizer import TokenizerError
    from openpyxl.formula.translate import Translator, TranslatorError

    if formula:
        try:
            masters[group] = Translator(f"={formula}", cell)
        except TokenizerError as error:
            raise ValueError(formula) from error
        return formula
    try:
        return str(masters[group].translate_formula(cell))[1:]
    except TranslatorError:
        return "#REF!"


def _text(item: Element) -> str:
    """Plain or rich text, without its phonetic guide."""
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return decoded(item[0].text or "")
    pieces = (piece for child in item for piece in (child if child.tag.endswith("}r") else (child,)))
    return decoded("".join([piece.text or "" for piece in pieces if piece.tag.endswith("}t")]))
