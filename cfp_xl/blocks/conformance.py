"""The tests of requirements that several standards have in common."""

from __future__ import annotations

from collections.abc import Iterable

from cfp_xl.blocks.basics import Basics
from cfp_xl.blocks.electricity import Grid
from cfp_xl.blocks.exclusions import Exclusions
from cfp_xl.blocks.factors import QUALITY
from cfp_xl.blocks.requirements import Test
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Culprits
from cfp_xl.model.expr import TRUE, Expr, any_of, count, plus
from cfp_xl.model.rows import Rows


def no_row_has(*flags: Computed) -> Expr:
    return plus(*(count((flag, 1)) for flag in flags)).eq(0)


def without(code: str, *tables: Rows) -> Expr:
    """No row of the tables has a warning of this code."""
    return no_row_has(*(flag for table in tables if (flag := table.flag_of(code)) is not None))


def _no_culprit(among: Culprits, cure: str | Text | None = None) -> Test:
    return Test(no_row_has(*(flag for _column, flag in among)), cure, among[0][0], among)


def primary(basics: Basics, tables: Iterable[Rows]) -> Test:
    ledgers = [basics.ledgers[table] for table in tables]
    cure = _(
        "Some rows are not marked as measured, ledger or invoice. "
        "Choose each row's type of data, and replace estimates with site data."
    )
    return _no_culprit(tuple((ledger.data_type, ledger.secondary) for ledger in ledgers), cure)


def typed(basics: Basics, tables: Iterable[Rows]) -> Test:
    ledgers = [basics.ledgers[table] for table in tables]
    cure = _("Some rows have no type of data. Choose it on each row.")
    return _no_culprit(tuple((ledger.data_type, ledger.untyped) for ledger in ledgers), cure)


def common_tests(basics: Basics, grid: Grid, exclusions: Exclusions, tables: list[Rows]) -> dict[str, Test]:
    """A test counts only for a study without errors."""
    ledgers = [table for table in tables if table in basics.ledgers]
    reported = (basics.producer, basics.product, basics.texts.purpose, basics.texts.boundary)
    unlikely = basics.totals.conditions("unlikely")
    return {
        "primary": primary(basics, ledgers),
        "typed": typed(basics, ledgers),
        "evidenced": _no_culprit(tuple((ledger.evidence, ledger.unproven) for ledger in basics.ledgers.values())),
        "register": Test((basics.evidence.filled > 0) & without("incomplete_evidence", basics.evidence)),
        "reportable": Test(~any_of(*(column.blank for column in reported))),
        "plausible": Test(without("unlikely", *tables) & (~any_of(*unlikely) if unlikely else TRUE)),
        "each_cut_off": Test(without("cut_off", exclusions.table)),
        "all_cut_off": Test(~exclusions.too_many),
        "in_period": Test(
            no_row_has(*basics.untimely),
            _("Some dates are outside the period. Follow the warnings on their rows."),
            basics.period_start,
        ),
        "region": Test(
            ~(grid.in_use & grid.elsewhere),
            _("The East China grid does not serve this province. Choose another grid."),
            grid.choice.input,
        ),
        "recent_grid": Test(~grid.in_use | (basics.year - grid.year <= QUALITY["oldest_factor"])),
    }
