"""The tests of requirements that several standards have in common."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from cfp_xl.blocks.basics import Basics, Shortfall
from cfp_xl.blocks.electricity import Grid
from cfp_xl.blocks.exclusions import Exclusions
from cfp_xl.blocks.factors import QUALITY
from cfp_xl.blocks.requirements import Test
from cfp_xl.locale.text import Text, _
from cfp_xl.model.expr import Expr, any_of, plus
from cfp_xl.model.rows import Rows

# The headings of the columns that keep one kind of warning apart, so that a requirement can count it.
_KINDS = {
    "identical_rows": "重复行 | Repeated",
    "no_rows": "缺明细 | Lacks rows",
    "no_upstream": "缺上游 | No upstream",
    "out_of_scope": "超出范围 | Out of scope",
    "cut_off": "超出取舍 | Too large",
    "incomplete_evidence": "证据不全 | Incomplete",
    "doubtful_factor": "因子存疑 | Doubtful",
    "soil_in_two_seasons": "两季重复 | Two seasons",
}


def without(code: str, *tables: Rows) -> Expr:
    """No row of the tables has a warning of this code."""
    return plus(*(rows for table in tables if (rows := table.warned(code, _KINDS[code])) is not None)).eq(0)


def _no_shortfall(shortfalls: Sequence[Shortfall], cure: str | Text | None = None) -> Test:
    among = tuple((shortfall.column, shortfall.flag) for shortfall in shortfalls)
    return Test(plus(*(shortfall.rows for shortfall in shortfalls)).eq(0), cure, among[0][0], among)


def primary(basics: Basics, tables: Iterable[Rows]) -> Test:
    cure = _(
        "Some rows are not marked as measured, ledger or invoice. "
        "Choose each row's type of data, and replace estimates with site data."
    )
    return _no_shortfall([basics.activity_tables[table].secondary for table in tables], cure)


def typed(basics: Basics, tables: Iterable[Rows]) -> Test:
    cure = _("Some rows have no type of data. Choose it on each row.")
    return _no_shortfall([basics.activity_tables[table].untyped for table in tables], cure)


def common_tests(basics: Basics, grid: Grid, exclusions: Exclusions, tables: Sequence[Rows]) -> dict[str, Test]:
    """A test counts only for a study without errors."""
    activities = [table for table in tables if table in basics.activity_tables]
    reported = (basics.producer, basics.product, basics.texts.purpose, basics.texts.boundary)
    in_rows = (table.open_doubts for table in tables)
    doubts = plus(basics.totals.open_doubts, *(rows for rows in in_rows if rows is not None))
    basics.open_doubts = open_doubts = basics.totals.working(
        "open_doubts", "未答复的疑点 | Open doubts", doubts, role="index", cell="own"
    )
    return {
        "primary": primary(basics, activities),
        "typed": typed(basics, activities),
        "evidenced": _no_shortfall([quality.unproven for quality in basics.activity_tables.values()]),
        "register": Test((basics.evidence.filled > 0) & without("incomplete_evidence", basics.evidence)),
        "reportable": Test(~any_of(*(column.blank for column in reported))),
        "plausible": Test(open_doubts.eq(0)),
        "each_cut_off": Test(without("cut_off", exclusions.table)),
        "all_cut_off": Test(~exclusions.too_many),
        "in_period": Test(
            plus(*basics.untimely).eq(0),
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
