"""A sheet's rows while it is patched. They stay text until they are asked for, since a tree of a large sheet would
take gigabytes."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import TypeAlias

from cfp_xl.workbook import cell_xml
from cfp_xl.workbook.cell_xml import Shown, Value
from cfp_xl.workbook.spans import cell_name, row_and_column

Content: TypeAlias = Shown | float | str | None

_ROW = re.compile(r"<row\b([^>]*?)(?:/>|>(.*?)</row>)", re.DOTALL)
_CELL = re.compile(r"<c\b([^>]*?)(?:/>|>(.*?)</c>)", re.DOTALL)
_FORMULA = re.compile(r"<f\b([^>]*?)(?:/>|>.*?</f>)", re.DOTALL)


def _attribute(tag: str, name: str) -> str:
    return found[1] if (found := re.search(rf'(?<![\w:]){name}="([^"]*)"', tag)) else ""


def _without(tag: str, *names: str) -> str:
    return re.sub(rf'\s(?:{"|".join(names)})="[^"]*"', "", tag)


class Row:
    """A row's attributes but its number, and each cell's attributes but its address, with its content."""

    def __init__(self, attributes: str = "", cells: Mapping[int, tuple[str, str]] | None = None) -> None:
        self.attributes, self.cells = attributes, dict(cells or {})

    @staticmethod
    def parse(attributes: str, body: str) -> Row:
        cells = {
            row_and_column(_attribute(tag, "r"))[1]: (_without(tag, "r"), content)
            for tag, content in _CELL.findall(body)
        }
        return Row(_without(attributes, "r", "spans"), cells)

    def emptied(self) -> Row:
        """A visible row of the same look."""
        row = Row(_without(self.attributes, "hidden"), self.cells)
        for column in self.cells:
            row.put(column, None)
        return row

    def put(self, column: int, content: Content) -> None:
        """The cell keeps its style."""
        style = _attribute(self.cells.get(column, ("", ""))[0], "s")
        kind, value = ("", "") if content is None else cell_xml.of(content)
        self.cells[column] = (f' s="{style}"' if style else "") + kind, value

    def store(self, column: int, value: Value) -> None:
        """A formula's stored value. The formula stays as it is."""
        tag, content = self.cells[column]
        kind, stored = cell_xml.stored(value)
        formula = _FORMULA.search(content)
        self.cells[column] = _without(tag, "t", "vm") + kind, (formula[0] if formula else "") + stored

    def reword(self, column: int, formula: str, array: Mapping[str, str]) -> None:
        """Give a formula another text, of its own. `array` maps an array formula's range to where it is now."""
        tag, content = self.cells[column]

        def reworded(found: re.Match[str]) -> str:
            area = _attribute(found[1], "ref")
            kept = f' t="array" ref="{array[area]}"' if _attribute(found[1], "t") == "array" else ""
            return f"<f{kept}>{cell_xml.escaped(formula)}</f>"

        self.cells[column] = tag, _FORMULA.sub(reworded, content)

    def xml(self, row: int) -> str:
        cells = (
            f'<c r="{cell_name(row, column)}"{tag}' + (f">{content}</c>" if content else "/>")
            for column, (tag, content) in sorted(self.cells.items())
        )
        return f'<row r="{row + 1}"{self.attributes}>{"".join(cells)}</row>'


class SheetRows:
    """Counted from 0."""

    def __init__(self, data: str) -> None:
        self._rows: dict[int, Row | re.Match[str]] = {
            int(_attribute(found[1], "r")) - 1: found for found in _ROW.finditer(data)
        }

    def __getitem__(self, row: int) -> Row:
        found = self._rows.get(row)
        if not isinstance(found, Row):
            found = self._rows[row] = Row() if found is None else Row.parse(found[1], found[2] or "")
        return found

    def __setitem__(self, row: int, content: Row) -> None:
        self._rows[row] = content

    def shift(self, first: int, by: int) -> None:
        """Move the rows from `first` on. Moving up drops those that they cover."""
        moved = {row + by: self[row] for row in list(self._rows) if row >= first}
        self._rows = {row: content for row, content in self._rows.items() if row < min(first, first + by)} | moved

    def xml(self) -> str:
        ordered = sorted(self._rows.items(), key=lambda item: item[0])
        return "".join(row.xml(number) if isinstance(row, Row) else row[0] for number, row in ordered)
