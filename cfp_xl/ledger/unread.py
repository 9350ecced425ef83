"""Columns and rows that are passed over, or that their keeper may not see."""

from __future__ import annotations

from cfp_xl.ledger import numbers, units
from cfp_xl.ledger.block import NOTE, PART, TOTAL, Block
from cfp_xl.ledger.headings import Column
from cfp_xl.ledger.job import Job
from cfp_xl.ledger.mapping import FARMS, METER, MONTHS, PURCHASES
from cfp_xl.ledger.roles import UNKNOWN
from cfp_xl.ledger.sheet import Doubt, pattern
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level

_IDLE = {
    FARMS: ("amount", "rate", "month", "year"),
    PURCHASES: ("total", "harvest", "burnt", "month", "year", "trees", "diameter"),
    MONTHS: ("use_of", "harvest"),
}
_MAY_BE_USED = (UNKNOWN, "amount", "rate", "month", "year", "use_of", "total", "subtotal", "burnt")
_NO_AMOUNTS = ("area", units.SHARE, units.LENGTH)
_OF_FACTS = pattern(r"m|米|°c?|[个人户天年岁]|工日|小时|h|hours|days|years")
_PASSES = pattern(r"[次遍]数|passes|times|applications")
_SAMPLE = 200


def has_figures(block: Block, column: Column) -> bool:
    cells = [raw for row in block.rows[:_SAMPLE] if (raw := block.sheet.at(row, column.at)) is not None]
    return 2 * sum(not isinstance(numbers.quantity(raw, block.mark), Doubt) for raw in cells) > len(cells)


def _unread(block: Block) -> list[Column]:
    """The columns that are not recognised, or mean nothing in this shape of table."""
    if block.described:
        return list(block.roles.get(UNKNOWN, ()))
    counted = [column for role in ("use_of", "harvest", "month") for column in block.roles.get(role, ())]
    idle = {UNKNOWN, *_IDLE.get(block.shape or "", ())}
    idle |= {"total", "subtotal"} if not counted and block.shape == FARMS else set()
    return [column for column in block.columns if column.role in idle]


def _may_count(block: Block, column: Column) -> bool:
    """Whether a column of figures that is not read could change the result."""
    if block.shape == METER or column.role not in _MAY_BE_USED:
        return False
    if block.shape == PURCHASES and "item" in block.roles:
        # A rate may be waiting for its area, its total or its number of passes.
        return "amount" not in block.roles and ("area" not in block.roles or bool(_PASSES.search(column.heading)))
    if len(block.roles.get("month", ())) >= 12 and column.role == UNKNOWN:
        return False
    # Among items or months, it may be one more of them.
    is_fact = column.unit.measure in _NO_AMOUNTS if column.unit else _OF_FACTS.fullmatch(column.odd_unit)
    return not is_fact


def name(job: Job, block: Block) -> None:
    sheet = block.sheet
    for column in _unread(block):
        if not any(sheet.at(row, column.at) is not None for row in block.rows):
            continue
        if _may_count(block, column) and has_figures(block, column):
            message = _(
                "This column is not recognised, and its figures are not counted. "
                "Say in the mapping file what it is, or set it to ignore."
            )
            job.skip_column(block, column, Doubt.of("unknown_column", message))
        else:
            job.warn_once(
                block,
                column,
                "unknown_column",
                _("This column is not read."),
            )
    for row in block.rows:
        if row in sheet.hidden_rows:
            job.say(
                Level.WARNING,
                block,
                row,
                0,
                "hidden",
                _("This row is hidden, and is counted."),
            )
        if any(cell is not None for cell in sheet.rows[row][len(block.columns) :]):
            message = _(
                "This row has more cells than there are headings, and may have shifted, as by a comma in a number. "
                "Check its columns."
            )
            if sheet.separator:
                job.ask_loosely(block, row, len(block.columns), Doubt.of("ragged", message))
            else:
                job.say(Level.WARNING, block, row, len(block.columns), "ragged", Text.of(message))
    for at in sheet.hidden_columns.intersection(block.used):
        job.warn_once(
            block,
            block.columns[at],
            "hidden",
            _(
                "The column “{heading}” is hidden, and is counted.",
                heading=block.columns[at].heading,
            ),
        )
    for row, kind in block.breaks.items():
        if kind not in (TOTAL, PART, NOTE):
            at = next(at for at, cell in enumerate(sheet.rows[row]) if cell is not None)
            job.say(
                Level.WARNING,
                block,
                row,
                at,
                "left_out",
                _("This row has no amount, and is taken as a title or a remark."),
            )
