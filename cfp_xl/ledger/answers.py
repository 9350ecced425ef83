"""A query list that has come back answered. Each answer is read as if the keeper had typed it into its cell."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from cfp_xl.io.errors import UnusableError
from cfp_xl.ledger import query_list, sources
from cfp_xl.ledger.job import Job
from cfp_xl.ledger.sheet import Raw, Sheet, shown, tidy
from cfp_xl.locale.text import LANGS, _

_HEADING_ROWS = 20
_STALE = _(
    "{path} answers {cell}, which in {ledger} is not as the list has it, or is not queried. "
    "Use the ledger and the mapping file that the list was made from, or delete this answer."
)
_NO_VALUE_SETTLES = _(
    "The answer for {cell} in {path} is not one that can be put into a cell. "
    "Correct the ledger or the study by it, and delete it from the list."
)
_TWO_ANSWERS = _("{path} has two different answers for {cell}. Keep one.")


class Answer(NamedTuple):
    value: Raw
    file: str


# By the sheet's name, the row and the column.
Answers = Mapping[tuple[str, int, int], Answer]


def _columns(sheet: Sheet) -> tuple[int, list[int]] | None:
    """A query list's row of headings, and the columns that an answer is read from."""
    for row in sorted(sheet.rows)[:_HEADING_ROWS]:
        headings = [tidy(cell) for cell in sheet.rows[row]]
        for lang in LANGS:
            wanted = [tidy(label.both(lang)) for label in query_list.READ_BACK]
            if set(wanted) <= set(headings):
                return row, [headings.index(one) for one in wanted]
    return None


def refuse_as_ledger(sheets: Sequence[Sheet], path: Path) -> None:
    if any(map(_columns, sheets)):
        message = _("{path} is a query list, not a ledger. Import the ledger again, with the list after --answers.")
        raise UnusableError("foreign_file", message, path=path)


def _lines(path: Path) -> Iterator[list[Raw]]:
    lists = [(sheet, found) for sheet in sources.read(path) if (found := _columns(sheet))]
    if not lists:
        message = _("{path} is not a query list that cfp-xl import wrote, or its headings have been changed.")
        raise UnusableError("foreign_file", message, path=path)
    for sheet, (top, columns) in lists:
        yield from ([sheet.at(row, at) for at in columns] for row in sorted(sheet.rows) if row > top)


def read(path: Path, job: Job) -> Answers:
    """`job` has the queries as they stand, so that no answer lands on another row of a ledger that has changed."""
    asked = {tuple(map(tidy, query_list.identity(one))): one for one in job.queries}
    unsettled, found = query_list.unanswerable(job.queries), dict[tuple[str, int, int], Answer]()
    for *identity, answer in _lines(path):
        if answer is None or tidy(answer) in [tidy(query_list.NO_ANSWER.both(lang)) for lang in LANGS]:
            continue
        query, words = asked.get(tuple(map(tidy, identity))), {"path": path, "cell": shown(identity[0])}
        if query is None or query.finding.cell in unsettled:
            raise UnusableError("bad_answer", _NO_VALUE_SETTLES if query else _STALE, ledger=job.file, **words)
        block, row, at = query.order
        first = found.setdefault((job.blocks[block].sheet.name, row, at), Answer(answer, path.name))
        if tidy(first.value) != tidy(answer):
            raise UnusableError("bad_answer", _TWO_ANSWERS, **words)
    return found


def put(answers: Answers, sheets: Sequence[Sheet], job: Job) -> None:
    named = {sheet.name: sheet for sheet in sheets}
    for (name, row, at), answer in answers.items():
        sheet = named[name]
        line = sheet.rows[row]
        line += [None] * (at + 1 - len(line))
        sheet.answered.setdefault(row, {})[at], line[at] = line[at], answer.value
        sheet.formulas.discard((row, at))
        sheet.struck.discard((row, at))
        message = _("This is read as “{value}”, by the answer in {file}.")
        job.remark("answered", message, sheet.address(row, at), file=answer.file, value=shown(answer.value))
