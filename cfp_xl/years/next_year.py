"""Start the next year's study: what lasts is kept, and what belongs to one year is left blank."""

from __future__ import annotations

import calendar
import datetime as dt

from cfp_xl.blocks.basics import Basics
from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.model import keys
from cfp_xl.model.cells import Cell, as_text, date_of
from cfp_xl.model.columns import Input
from cfp_xl.model.tables import Table
from cfp_xl.study.study import Study, frame_of
from cfp_xl.years.plan import YearPlan


def year_of(study: Study) -> int | None:
    year = study.value(study.standard.common.year)
    return int(year) if isinstance(year, float) and year in study.standard.common.year.domain else None


def _same_day_next_year(cell: Cell) -> dt.date | None:
    """The last day of February stays the last."""
    day = date_of(cell) if isinstance(cell, float) and 0 < cell < 2e6 else cell
    if not isinstance(day, dt.date) or day.year == dt.MAXYEAR:
        return None
    is_last = day.day == calendar.monthrange(day.year, day.month)[1]
    return dt.date(day.year + 1, day.month, calendar.monthrange(day.year + 1, day.month)[1] if is_last else day.day)


def _lasts(column: Input, plan: YearPlan) -> bool:
    """A number that the plan does not know is left blank, so that no old figure passes for a new one."""
    roles = column.table.roles
    if column in {roles.evidence, roles.origin, roles.justification}:
        return False
    return column.kind == "text" or column in {*plan.kept, *plan.reviewed, roles.uncertainty}


def _rows(study: Study, table: Table, plan: YearPlan) -> list[dict[str, Cell]]:
    lasting = {column.id for column in table.inputs if _lasts(column, plan)}
    stocks = [stock for stock in plan.stocks if stock.opening.table is table]
    advanced = {column.id: advance for column, advance in plan.advanced.items() if column.table is table}
    rows = (
        {id: cell for id, cell in row.items() if id in lasting}
        | {stock.opening.id: row.get(stock.closing.id) for stock in stocks}
        | {id: advance(row.get(id)) for id, advance in advanced.items()}
        for row in study.rows(table)
    )
    return [{id: cell for id, cell in row.items() if cell is not None} for row in rows]


def _evidence(study: Study, basics: Basics) -> list[dict[str, Cell]]:
    """Only what the own factors rest on. Last year's ledgers and invoices prove nothing about this year."""
    column = basics.own_factors.roles.evidence
    assert column is not None
    cited = {keys.ID(as_text(row[column.id])).lower() for row in study.rows(basics.own_factors) if column.id in row}
    rows = study.rows(basics.evidence)
    return [row for row in rows if keys.ID(as_text(row.get(basics.evidence_id.id))).lower() in cited]


def next_year(study: Study) -> Study:
    standard, basics, plan = study.standard, Basics.of(study.standard), YearPlan.of(study.standard)
    if (year := year_of(study)) is None:
        message = _("The study has no year, so it has no next one. Fill in {cell}.")
        raise UnusableError("no_year", message, cell=study.address(basics.year) or basics.year.label)
    study = study.for_writing()
    rows = {table: _rows(study, table, plan) for table in standard.input_tables}
    rows |= {table: study.rows(table) for table in (basics.own_factors, basics.scenarios.table)}
    # Last year's ledgers raised these questions.
    for row in rows[standard.study]:
        row.pop(basics.open_questions.id, None)
    rows[basics.evidence] = _evidence(study, basics)
    started = Study(
        standard, {table: frame_of(some) for table, some in rows.items()}, study.factors, study.frozen, study.lang
    )
    period = {
        column.id: _same_day_next_year(study.value(column)) for column in (basics.period_start, basics.period_end)
    }
    return started.with_values({basics.year.id: float(year + 1), **period})


def to_review(study: Study) -> list[Input]:
    """The columns that hold last year's figures, and are likely to have changed."""
    reviewed = YearPlan.of(study.standard).reviewed
    return [column for column in reviewed if any(column.id in row for row in study.rows(column.table))]
