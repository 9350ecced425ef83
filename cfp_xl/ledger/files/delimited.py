"""CSV, and its kin with other separators."""

import csv
import io
import re
from collections import Counter, deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from cfp_xl.io import files
from cfp_xl.io.limits import LONGEST_CELL
from cfp_xl.ledger.cells import Raw
from cfp_xl.ledger.common import Sheet
from cfp_xl.ledger.common.sheet import check_size
from cfp_xl.ledger.questions import refusal

_SEPARATORS = ",\t;|，；"
_SAMPLE_ROWS, _LONGEST_LINE = 200, 2**22
# Excel's own way of keeping 001 as text in a CSV.
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')


def _strict_rows(text: str, separator: str) -> Iterator[list[str]]:
    """A quotation mark that is never closed would swallow the rows below it. A space after a closed one is fine."""
    bare = re.sub(r'"[ \u3000\u00a0]+' if separator == "\t" else r'"[ \t\u3000\u00a0]+', '"', text)
    reader, line = csv.reader(io.StringIO(bare, newline=""), delimiter=separator, strict=True), 0
    try:
        for cells in reader:
            line = reader.line_num
            yield cells
    except csv.Error:
        raise csv.Error(f"line {line + 1}") from None


def _evenness(sample: str, separator: str) -> tuple[int, int]:
    """A true separator cuts the most rows into the same number of cells. A decimal comma cuts them unevenly."""
    widths = Counter[int]()
    with suppress(csv.Error):
        widths.update(len(row) for row in islice(_strict_rows(sample, separator), _SAMPLE_ROWS) if len(row) > 1)
    # Headings are cut too, so a true separator reaches more rows.
    return max(((widths.total() + count, width) for width, count in widths.items()), default=(0, 0))


def read(content: bytes, path: Path) -> Sheet:
    check_size(path, max(content.count(b"\n"), content.count(b"\r")), 0)
    spans = ((end - _LONGEST_LINE, end) for end in range(_LONGEST_LINE, len(content), _LONGEST_LINE))
    if any(content.find(b"\n", *span) < 0 and content.find(b"\r", *span) < 0 for span in spans):
        raise refusal("too_long", path, n=LONGEST_CELL)
    text = files.decode(content, path).rstrip("\x1a")
    declared = re.match(r'"?sep=(.)"?(?:\r\n|\r|\n)', text)
    separator = declared[1] if declared else max(_SEPARATORS, key=lambda sign: _evenness(text[: 2**17], sign))
    text = text[declared.end() :] if declared else text
    check_size(path, 0, text.count(separator))
    rows: dict[int, list[Raw]] = {}
    known: dict[str, Raw] = {}
    try:
        deque(_strict_rows(text, separator) if '"' in text else (), 0)
        for row, cells in enumerate(csv.reader(io.StringIO(text, newline=""), delimiter=separator)):
            line = [known[cell] if cell in known else known.setdefault(cell, _field(cell)) for cell in cells]
            if line.count(None) < len(line):
                rows[row] = line
    except (csv.Error, ValueError) as error:
        raise refusal("broken_csv", path, cause=error) from None
    return Sheet(path, "", rows, separator=separator)


def _field(text: str) -> Raw:
    if len(text) > LONGEST_CELL:
        raise csv.Error(f"> {LONGEST_CELL}")
    if kept := text.startswith("=") and _KEPT_AS_TEXT.fullmatch(text):
        text = kept[1]
    elif len(bare := text.strip()) > 1 and bare[0] == bare[-1] == '"':
        text = bare[1:-1]
    return text if text.strip() else None
