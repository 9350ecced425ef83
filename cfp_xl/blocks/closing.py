"""The steps that end a standard's model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from cfp_xl.blocks.basics import GROUPS, Basics
from cfp_xl.blocks.own_factors import OwnFactors
from cfp_xl.blocks.requirements import Test
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Level
from cfp_xl.model.expr import Expr, first, is_number, plus
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import Requirement


def wait_for_inputs(basics: Basics, own: OwnFactors, tables: Sequence[Rows]) -> None:
    """No total is given while any row fails."""
    failures = plus(basics.study.failures, own.in_doubt, *(table.failures for table in tables))
    basics.totals.wait_for(
        basics.totals.working("input_failures", "输入中未通过的项数 | Inputs that fail", failures, role="index"),
        *tables,
    )


def draft_without_rows(basics: Basics, rows: Expr, table: Rows, stage: str) -> None:
    words = {"stage": Text.of(stage), "table": table.title}
    message = _("There are no rows for {stage}. Add them on {table}, or state none with an amount of 0.")
    basics.totals.draft_if(
        rows.eq(0),
        "no_rows",
        Text.of(message, **words),
        table.inputs[0],
        str(Text.of("{stage}有数据 | There are rows for {stage}", **words)),
    )


def close(
    basics: Basics, tables: Sequence[Rows], headline: Computed, tests: Mapping[str, Test]
) -> tuple[Computed, list[Requirement]]:
    """Judge every table. Gives the study's status, and the standard's requirements."""
    study, totals = basics.study, basics.totals
    totals.draft_if(
        ~tests["evidenced"].met,
        "no_evidence",
        _(
            "Some activity data name no evidence. Register it on Evidence, and put its id in each row's Evidence "
            "column."
        ),
        basics.evidence_id,
        _("Every row of activity data has evidence"),
        tests["evidenced"].among,
    )
    requirements = basics.requirements.check(totals, headline, tests)
    for table in tables:
        table.close()
    totals.close()
    study.inputs.sort(key=lambda column: GROUPS.index(column.group))
    unmet = plus(study.tally(Level.DRAFT), totals.tally(Level.DRAFT), *(table.levels[Level.DRAFT] for table in tables))
    unmet = totals.working("unmet_entries", "未达要求的项数 | Entries unmet", unmet, role="index")
    status = first(
        (~is_number(headline) | (totals.failures > 0), "incomplete"),
        (unmet > 0, "draft"),
        (basics.open_doubts > 0, "draft"),
        otherwise="ready",
    )
    return totals.working("status", "状态 | Status", status), requirements
