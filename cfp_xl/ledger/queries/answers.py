"""A query workbook that has come back answered: changes to the mapping, and corrections to the ledger's cells."""

import json
import re
from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from openpyxl.utils.cell import coordinate_to_tuple

from cfp_xl.ledger import files, mapping
from cfp_xl.ledger.cells import Raw, folded, shown, tidy
from cfp_xl.ledger.common import Log, Notice, Sheet
from cfp_xl.ledger.mapping import CELLS, CONFIRMED, OF_ONE_LEDGER, ROWS, Map
from cfp_xl.ledger.queries.workbook import HEADINGS, LONGEST
from cfp_xl.ledger.questions import DETAIL, Change, refusal
from cfp_xl.locale.text import LANGS, Text
from cfp_xl.model.standard import Standard

# The first lists had no drop-downs, and this heading over the cells' new values.
_FIRST_ANSWER = Text.of("应填的内容 | What it should hold")
_NO_ANSWER = Text.of("请在台账中改正 | Correct this in the ledger")
_HEADING_ROWS = 20
_CHANGED_BY_ANSWERS = ("formulas", "struck", "answered", "confirmed", "actions")


class _Line(NamedTuple):
    cell: Raw
    about: Raw
    held: Raw
    answer: Raw
    detail: Raw
    key: Raw


def _columns(sheet: Sheet) -> tuple[int, list[int | None]] | None:
    """A list's row of headings, and the columns that an answer is read from."""
    for row in sorted(sheet.rows)[:_HEADING_ROWS]:
        headings = {folded(cell): at for at, cell in enumerate(sheet.rows[row])}
        for lang, labels in product(LANGS, (HEADINGS, HEADINGS | {"answer": _FIRST_ANSWER})):
            found = [headings.get(folded(labels[id].both(lang))) for id in _Line._fields]
            # Without its hidden column, a choice would be taken for its cell's new value.
            if None not in (found if labels is HEADINGS else found[:4]):
                return row, found
    return None


def refuse_as_ledger(sheets: Sequence[Sheet], path: Path) -> None:
    if any(map(_columns, sheets)):
        raise refusal("a_query_list", path)


def _lines(path: Path) -> Iterator[_Line]:
    if not (lists := [(sheet, found) for sheet in files.read(path) if (found := _columns(sheet))]):
        raise refusal("no_query_list", path)
    unanswered = ("", *(tidy(_NO_ANSWER.both(lang)) for lang in LANGS))
    for sheet, (top, columns) in lists:
        lines = (_Line(*(sheet.at(row, at) for at in columns)) for row in sorted(sheet.rows) if row > top)
        yield from (line for line in lines if tidy(line.answer or line.detail) not in unanswered or line.answer == 0)


def _changes(line: _Line) -> Iterator[Change]:
    """An answer is a line of its drop-down, in either language and with any detail, or else what was typed."""
    options: Any = json.loads(shown(line.key)) if line.key else {"": [[[(CELLS, tidy(line.cell)), DETAIL]], False]}
    answer, detail = tidy(line.answer), shown(line.detail).strip()
    labels = {folded(text): label for label in options for text in (label, *label.split(" | ")) if label}
    chosen = labels.get(answer.lower()) or labels.get(f"{answer.lower()}...")
    for start, label in labels.items() if chosen is None else ():
        if answer.lower().startswith(start.removesuffix("...")) and start.endswith("...") and not detail:
            chosen, detail = label, answer[len(start) - 3 :].strip(" .:")
    detail = detail if chosen else f"{shown(line.answer)} {detail}".strip()
    changes, is_optional = options[chosen or ""]
    for path, value in changes:
        is_whole = DETAIL not in (*path, value[-1:])
        if not (is_whole or detail or is_optional):
            raise ValueError(answer)
        details = re.split(r" ?[;,、] ?", tidy(detail)) if DETAIL in path else [detail]
        for text in details if detail or is_whole else ():
            if path[0] == ROWS and not mapping.is_action(value.replace(DETAIL, text)):
                raise ValueError(answer)
            yield tuple(text if step == DETAIL else step for step in path), value.replace(DETAIL, text)


def _place(sheets: Sequence[Sheet], address: str) -> tuple[Sheet, int, int]:
    name, _mark, cell = address.rpartition("!")
    row, column = coordinate_to_tuple(cell) if re.fullmatch("[A-Z]{1,3}[0-9]+", cell) else (0, 0)
    return {tidy(sheet.name): sheet for sheet in sheets if row - 1 in sheet.rows}[tidy(name)], row - 1, column - 1


def _is_current(sheets: Sequence[Sheet], line: _Line) -> bool:
    """So that no answer lands on another row of a ledger that has changed."""
    try:
        sheet, row, at = _place(sheets, tidy(line.cell))
    except (KeyError, ValueError):
        return False
    cells, words = [tidy(cell) for cell in sheet.rows[row]], tidy(line.about).replace(" ", "")
    for cell in sorted(filter(None, cells), key=len, reverse=True):
        words = words.replace(cell.replace(" ", ""), "")
    is_held = tidy(shown(sheet.at(row, at))[:LONGEST]) == tidy(line.held) or tidy(line.held).startswith("=")
    return is_held and (not words or len(shown(line.about)) >= LONGEST)


def apply(path: Path, sheets: Sequence[Sheet], given: Map, standard: Standard) -> tuple[list[Sheet], Map, list[Notice]]:
    """The ledger and the mapping as the answers leave them."""
    changes, log = dict[tuple[str, ...], str](), Log()
    for line in _lines(path):
        words = {"cell": tidy(line.cell), "answer": f"{shown(line.answer)} {shown(line.detail)}".strip()}
        try:
            own = list(_changes(line))
            # A detail that no mapping could take is named by its cell.
            mapping.changed(Map(), (change for change in own if change[0][0] not in OF_ONE_LEDGER), path, standard)
        except (KeyError, ValueError, TypeError):
            raise refusal("unclear_answer", path, **words) from None
        if any(where[0] in OF_ONE_LEDGER for where, _value in own) and not _is_current(sheets, line):
            raise refusal("stale_answer", path, **words)
        if any(tidy(changes.setdefault(where, value)) != tidy(value) for where, value in own):
            raise refusal("two_answers", path, **words)
        log.remark("answered", tidy(line.cell), file=path.name, value=words["answer"])
    marks = [{id: deepcopy(getattr(sheet, id)) for id in _CHANGED_BY_ANSWERS} for sheet in sheets]
    copies = [replace(sheet, rows=dict(sheet.rows), **own) for sheet, own in zip(sheets, marks, strict=True)]
    for (kind, address), value in (change for change in changes.items() if change[0][0] in OF_ONE_LEDGER):
        sheet, row, at = _place(copies, address)
        if kind == CONFIRMED:
            sheet.confirmed.add((row, at))
        elif kind == ROWS:
            sheet.actions[row] = value
        else:
            sheet.answered.setdefault(row, {}).setdefault(at, sheet.at(row, at))
            sheet.rows[row] = list(sheet.rows[row])
            sheet.put(row, at, value)
            sheet.formulas.pop((row, at), None)
            sheet.struck.discard((row, at))
    lasting = [(where, value) for where, value in changes.items() if where[0] not in OF_ONE_LEDGER]
    return copies, mapping.changed(given, lasting, path, standard) if lasting else given, log.notices
