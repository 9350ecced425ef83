"""Any workbook, opened for reading: its sheets, its defined names, and each cell's formula and stored value at once."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property, lru_cache
from pathlib import Path
from xml.etree.ElementTree import Element

from cfp_xl.io.errors import UnusableError
from cfp_xl.workbook.cell_xml import decoded
from cfp_xl.workbook.package import BROKEN, Package, damaged, local
from cfp_xl.workbook.sheet_xml import Cells, SheetParser, WithoutRowEnds, shared_strings
from cfp_xl.workbook.spans import ExcelTable, Span, column_number, row_and_column

_REFERENCE = re.compile(r"(?:'((?:[^']|'')+)'|([^'!]+))!\$?([A-Z]{1,3})\$?([0-9]+)(?::\$?([A-Z]{1,3})\$?([0-9]+))?")
# The built-in date formats of Chinese Excel, which openpyxl does not list.
EAST_ASIAN_DATES = {*range(27, 37), *range(50, 59)}
_BUILT_IN_DATES = {*range(14, 23), *range(45, 48), *EAST_ASIAN_DATES}
# Brackets around elapsed time, as in [h]:mm, are no literal.
_LITERALS = re.compile(r'"[^"]*"|[_\\].|\[(?![hms]{1,2}\])[^\]]*\]')


@lru_cache(1024)
def is_date_code(code: str) -> bool:
    """Whether its first section shows a part of a date or a time, outside quotes, escapes and brackets."""
    return bool(re.search("[dmhys]", _LITERALS.sub("", code.partition(";")[0]), re.IGNORECASE))


class Opened:
    def __init__(self, path: Path, content: bytes | None = None) -> None:
        self.package, self.path = Package(path, content), path
        self._spans: dict[str, Span | None] = {}
        self._cells: dict[str, Cells] = {}
        try:
            self.part = next(part for kind, part in self.package.related("").values() if kind == "officeDocument")
            root, self.related = self.package.xml(self.part), self.package.related(self.part)
            sheets = root.findall("{*}sheets/{*}sheet")
            ids = [next(value for key, value in sheet.attrib.items() if local(key) == "id") for sheet in sheets]
            self.sheets = {
                decoded(sheet.attrib["name"]): self.related[id][1] for sheet, id in zip(sheets, ids, strict=True)
            }
        except UnusableError:
            raise
        except (*BROKEN, StopIteration):
            raise damaged(path) from None
        if not self.sheets:
            raise damaged(path)
        self.hidden_sheets = {
            decoded(sheet.attrib["name"]) for sheet in sheets if sheet.get("state", "visible") != "visible"
        }
        defined = root.findall("{*}definedNames/{*}definedName")
        self.names = {
            name.get("name", "").lower(): name.text or "" for name in defined if "localSheetId" not in name.attrib
        }
        # A sheet's own name wins over the workbook's in that sheet's formulas.
        self.local_names = [
            (name.get("name", "").lower(), name.attrib["localSheetId"])
            for name in defined
            if "localSheetId" in name.attrib
        ]
        self.from_1904 = any(element.get("date1904") in ("1", "true") for element in root.findall("{*}workbookPr"))
        self.calculation = next((dict(element.attrib) for element in root.findall("{*}calcPr")), {})

    def part_of(self, kind: str) -> str | None:
        return next((part for related, part in self.related.values() if related == kind), None)

    def span(self, name: str) -> Span | None:
        """None for a name that is missing or broken."""
        if name not in self._spans:
            self._spans[name] = self._span(name)
        return self._spans[name]

    def _span(self, name: str) -> Span | None:
        found = _REFERENCE.fullmatch(self.names.get(name.lower(), "").strip())
        if not found or found[5] not in (None, found[3]):
            return None
        sheet = found[2] or found[1].replace("''", "'")
        return (
            Span(sheet, column_number(found[3]), int(found[4]) - 1, int(found[6] or found[4]) - 1)
            if sheet in self.sheets
            else None
        )

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except UnusableError:
            raise
        except BROKEN:
            raise damaged(self.path) from None

    @cached_property
    def excel_tables(self) -> dict[str, ExcelTable]:
        """By their names in lower case."""
        with self._reading():
            tables = [
                self._excel_table(sheet, part)
                for sheet, owner in self.sheets.items()
                for kind, part in self.package.related(owner).values()
                if kind == "table"
            ]
        return {table.name.lower(): table for table in tables}

    def _excel_table(self, sheet: str, part: str) -> ExcelTable:
        root = self.package.xml(part)
        (top, left), (bottom, _right) = map(row_and_column, root.attrib["ref"].split(":"))
        columns = {decoded(column.attrib["name"]): column for column in root.findall("{*}tableColumns/{*}tableColumn")}
        formulas = {heading: column.findtext("{*}calculatedColumnFormula") for heading, column in columns.items()}
        return ExcelTable(
            root.attrib["displayName"],
            sheet,
            top,
            bottom,
            left,
            tuple(columns),
            root.get("totalsRowCount", "0") != "0",
            part,
            {heading: formula for heading, formula in formulas.items() if formula},
        )

    def cells(self, sheet: str) -> Cells:
        if sheet not in self._cells:
            with self._reading(), self.package.open(self.sheets[sheet]) as file:
                self._cells[sheet] = self._parser(sheet).cells(file)
        return self._cells[sheet]

    def cells_before(self, sheet: str, column: int) -> tuple[Cells, Counter[int]]:
        """At least the cells left of a column, and how many formulas each row has from that column on.

        Formulas are nine tenths of an input sheet, and cutting them out is far quicker than parsing them.
        """
        formulas = Counter[int]()
        if (cells := self._cells.get(sheet)) is None:
            with self._reading(), self.package.open(self.sheets[sheet]) as file:
                cells = self._parser(sheet).cells(WithoutRowEnds(file, column, formulas))
        for row, found in cells.rows.items():
            formulas[row] += sum(at >= column and cell.formula is not None for at, cell in found.items())
        return cells, formulas

    def extent(self, most_rows: int, most_cells: int) -> tuple[int, int]:
        """The rows and the filled cells of all sheets, counted far faster than they could be read, up to a limit."""
        rows = cells = 0
        try:
            for part in self.sheets.values():
                with self.package.open(part) as file:
                    while rows <= most_rows and cells <= most_cells and (block := file.read(2**22)):
                        rows += block.count(b"row>")
                        cells += block.count(b"</c>") + block.count(b":c>")
        except BROKEN:
            raise damaged(self.path) from None
        return rows, cells

    def is_date(self, style: int) -> bool:
        return style in self._date_styles

    @cached_property
    def _date_styles(self) -> set[int]:
        ids, codes = self._format_ids
        return {
            style for style, id in enumerate(ids) if (is_date_code(codes[id]) if id in codes else id in _BUILT_IN_DATES)
        }

    @contextmanager
    def _styles(self) -> Iterator[Element]:
        with self._reading():
            yield self.package.xml(part) if (part := self.part_of("styles")) else Element("none")

    @cached_property
    def _format_ids(self) -> tuple[list[int], dict[int, str]]:
        """The id of each style's number format, and the codes of those that are not built in."""
        with self._styles() as root:
            own = root.findall("{*}numFmts/{*}numFmt")
            ids = [int(style.get("numFmtId", 0)) for style in root.findall("{*}cellXfs/{*}xf")]
            return ids, {int(format.attrib["numFmtId"]): format.attrib["formatCode"] for format in own}

    @cached_property
    def number_formats(self) -> list[str]:
        """Each style's number format."""
        from openpyxl.styles.numbers import BUILTIN_FORMATS

        ids, own = self._format_ids
        codes = BUILTIN_FORMATS | dict.fromkeys(EAST_ASIAN_DATES, "yyyy-mm-dd") | own
        return [codes.get(id, "General") for id in ids]

    @cached_property
    def conditional_looks(self) -> dict[str, Element]:
        """By the number that a conditional format gives."""
        with self._styles() as root:
            return {str(number): look for number, look in enumerate(root.findall("{*}dxfs/{*}dxf"))}

    @cached_property
    def struck_styles(self) -> set[int]:
        return self.styles_with("strike", lambda strike: strike.get("val") not in ("0", "false"))

    def styles_with(self, tag: str, fits: Callable[[Element], object]) -> set[int]:
        """The styles whose font has such an element."""
        with self._styles() as root:
            fonts = enumerate(root.findall("{*}fonts/{*}font"))
            ids = {str(at) for at, font in fonts if any(map(fits, font.findall(f"{{*}}{tag}")))}
            return {at for at, style in enumerate(root.findall("{*}cellXfs/{*}xf")) if style.get("fontId") in ids}

    @cached_property
    def _strings(self) -> list[str]:
        if (part := self.part_of("sharedStrings")) is None:
            return []
        with self.package.open(part) as file:
            return shared_strings(file, self.package.swollen(part))

    def _parser(self, sheet: str) -> SheetParser:
        return SheetParser(self._strings, self.from_1904, self.package.swollen(self.sheets[sheet]))
