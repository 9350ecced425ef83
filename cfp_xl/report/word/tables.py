"""Tables, and the boundary figure, which is drawn with cells so that its text can grow. Widths are in twips."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from string import ascii_uppercase

from cfp_xl.locale.text import width
from cfp_xl.report.blocks import Boundary, Fields, Grid, Strong, Words, pieces
from cfp_xl.report.word.runs import paragraph, runs
from cfp_xl.report.word.styles import BAND, INK, PALE, borders, shade

# At 9 points.
_HANZI, _LETTER, _MARGINS = 182, 114, 160
_LETTERS = dict.fromkeys(" iljtfr.,;:()/", 72) | dict.fromkeys(ascii_uppercase, 138) | dict.fromkeys("mwMW%", 182)
_LONGEST_WORD, _LONGEST_LINE, _SHORT = 1900, 12000, 1000
# A Chinese name in brackets, after the English one.
_BRACKETED = re.compile(r"\([\u4e00-\u9fff]{2,8}\)")
_WORD = re.compile(_BRACKETED.pattern + r"|[^\s\u2e80-\u9fff\uff00-\uffef]+|\S{1,2}")
# A table this short stays on one page, and a row this long may break across two.
_FEW_ROWS, _LONG_ROW = 12, 600
KEEP, _CENTRED = "<w:keepNext/>", '<w:jc w:val="center"/>'


@lru_cache(maxsize=4096)
def _twips(text: str) -> int:
    """Latin letters get the room of the widest font that may stand in for ours."""
    return sum(_HANZI if width(character) == 2 else _LETTERS.get(character, _LETTER) for character in text)


def _width_range(heading: str, cells: Iterable[Words]) -> tuple[int, int]:
    """The width below which a word would break, and the one at which no cell wraps."""
    lines = {line for cell in cells for line in "".join(pieces(cell)).split("\n")}
    longest = max(map(_twips, lines), default=0)
    words = [_twips(word) for line in lines for word in _WORD.findall(line)]
    words += [_twips(word) * 9 // 8 for word in _WORD.findall(heading)]
    least = max(min(max(words, default=0), _LONGEST_WORD), min(longest, _SHORT))
    return least, max(
        least, min(longest, _LONGEST_LINE), *(min(_twips(line), 3 * _SHORT // 2) for line in heading.split("\n"))
    )


def _widths(grid: Grid, room: int) -> tuple[list[int], bool]:
    """Each column's width, and whether the table needs the smaller font."""
    needs = [_width_range(heading, (row[index] for row in grid.rows)) for index, heading in enumerate(grid.headings)]
    room -= _MARGINS * len(needs)
    dense = sum(fewest for fewest, _ in needs) > room * 0.92
    needs = [(fewest * 5 // 6, most * 5 // 6) if dense else (fewest, most) for fewest, most in needs]
    # Short cells are kept on one line before long ones get their share.
    roomier = [(max(fewest, min(most, _LONGEST_WORD * 3 // 4)), most) for fewest, most in needs]
    needs = roomier if sum(fewest for fewest, _ in roomier) < room * 0.8 else needs
    least, wanted = (sum(column) for column in zip(*needs, strict=True))
    if wanted <= room:
        widths = [most + (room - wanted) // len(needs) for _, most in needs]
    elif least >= room:
        widths = [fewest * room // least for fewest, _ in needs]
    else:
        widths = [fewest + (most - fewest) * (room - least) // (wanted - least) for fewest, most in needs]
    return [twips + _MARGINS for twips in widths], dense


def _cell(content: str, twips: int, look: str = "", *, span: int = 1, top: bool = False) -> str:
    spanned = f'<w:gridSpan w:val="{span}"/>' * (span > 1)
    align = f'<w:vAlign w:val="{"top" if top else "center"}"/>'
    return f'<w:tc><w:tcPr><w:tcW w:w="{twips}" w:type="dxa"/>{spanned}{look}{align}</w:tcPr>{content}</w:tc>'


def _row(cells: Iterable[str], properties: str = "<w:cantSplit/>") -> str:
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def _table(rows: Iterable[str], widths: Sequence[int], style: str = "ReportTable") -> str:
    columns = "".join(f'<w:gridCol w:w="{twips}"/>' for twips in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:jc w:val="center"/>'
        f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{"".join(rows)}</w:tbl>'
    )


def _splitting(cells: Iterable[Words]) -> str:
    return "<w:cantSplit/>" * (sum(len(piece) for cell in cells for piece in pieces(cell)) < _LONG_ROW)


def _bold(words: Words) -> list[str]:
    return [Strong(piece) if type(piece) is str else piece for piece in pieces(words)]


def _unbroken(words: Words, room: int) -> Words:
    """A line may break between any two Chinese characters, so a name that would straddle two starts the second."""
    found = _BRACKETED.search(words) if type(words) is str else None
    if (
        found is None
        or not 0 < _twips(found.string[: found.start()]) * 0.8 < room < _twips(found.string[: found.end()]) * 0.9
    ):
        return words
    return f"{found.string[: found.start()].rstrip()}\n{found.string[found.start() :]}"


def grid_xml(grid: Grid, room: int) -> str:
    (widths, dense), last = _widths(grid, room), len(grid.rows) - 1
    small = "Small" * dense
    headings = (
        _cell(paragraph(runs(heading), f"TableHeading{small}"), twips, shade(INK))
        for heading, twips in zip(grid.headings, widths, strict=True)
    )
    rows = [_row(headings, "<w:cantSplit/><w:tblHeader/>")]
    is_short = last < _FEW_ROWS and sum(len(piece) for row in grid.rows for cell in row for piece in pieces(cell)) < 900
    totals, groups = set(grid.totals), set(grid.groups)
    for index, row in enumerate(grid.rows):
        stays = (
            bool(grid.note)
            if index == last
            else is_short or index in (0, last - 1) or (bool(groups) and index + 1 not in groups)
        )
        look = f"<w:tcBorders>{borders('top', INK, 8)}</w:tcBorders>" * (index in groups) + shade(PALE) * (
            index in totals
        )
        cells = (
            _cell(
                paragraph(
                    runs(_bold(words) if index in totals else _unbroken(words, (twips - _MARGINS) * (5 + dense) // 5)),
                    ("TableNumber" if side == ">" else "TableText") + small,
                    KEEP * stays + _CENTRED * (side == "^"),
                ),
                twips,
                look,
            )
            for words, twips, side in zip(row, widths, grid.align, strict=True)
        )
        rows.append(_row(cells, _splitting(row)))
    return _table(rows, widths)


def fields_xml(fields: Fields, room: int) -> str:
    widths = [2700, room - 2700]
    rows = (
        _row(
            (
                _cell(
                    paragraph(runs(label), "FieldText", KEEP * (fields.stays or index < len(fields.lines) - 1)),
                    widths[0],
                    shade(PALE),
                ),
                _cell(paragraph(runs(value), "FieldText"), widths[1]),
            ),
            _splitting([value]),
        )
        for index, (label, value) in enumerate(fields.lines)
    )
    return _table(rows, widths)


def boundary_xml(figure: Boundary, room: int) -> str:
    edge, joint, count = 160, 440, len(figure.stages)
    box = (room - 2 * edge - (count - 1) * joint) // count
    widths = [edge, *([box, joint] * count)[:-1], edge]

    def lines(texts: Sequence[Words], style: str = "TableText") -> str:
        return "".join(paragraph(runs(text), style, KEEP + _CENTRED) for text in texts)

    def dashed(sides: str) -> str:
        return f"<w:tcBorders>{borders(sides, INK, 8, 'dashed')}</w:tcBorders>"

    def across(content: str, look: str = "") -> str:
        return _row([_cell(content, sum(widths), look, span=len(widths))])

    def band(boxes: Iterable[str], signs: str) -> str:
        gaps = [_cell(lines([Strong(sign.strip())], "FieldText"), joint) for sign in signs]
        inner = (cell + gap for cell, gap in zip(boxes, [*gaps, ""], strict=True))
        return _row([_cell(lines([""]), edge, dashed("left")), *inner, _cell(lines([""]), edge, dashed("right"))])

    rows = [
        across(lines([Strong(figure.label)], "FieldText"), dashed("top left right")),
        band((_cell(lines([name], "TableHeading"), box, shade(INK)) for name, _ in figure.stages), figure.joints),
        band((_cell(lines(items), box, shade(BAND), top=True) for _, items in figure.stages), " " * (count - 1)),
        across(lines([""], "Spacer"), dashed("left bottom right")),
        across(lines(figure.notes)),
    ]
    return _table(rows, widths, "TableNormal")
