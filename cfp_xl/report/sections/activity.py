"""Tables of activity data: the rows as they were recorded, with what the model made of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile

from cfp_xl.blocks.nitrogen import Fertiliser
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Column, Computed, Input, Need
from cfp_xl.model.expr import DASH, Expr
from cfp_xl.model.roles import AppliedFactor
from cfp_xl.model.rows import Rows
from cfp_xl.report.blocks import Gap, Words
from cfp_xl.report.figures import measured, plain
from cfp_xl.report.report import Report, in_unit
from cfp_xl.report.subject import Subject, as_typed, column_of

TOTAL = Text.of("合计 | Total")
NONE = Text.of("无（已声明） | none, as stated")
DATA_SOURCE = Text.of("数据来源 | Source of data")
_FEW_TONNES = 0.05


@dataclass(frozen=True)
class ReportColumn:
    """A column of a report's table, with a cell for every row of the study's."""

    heading: Text
    cells: Sequence[str]
    align: str = "<"
    unit: str = ""


def shown(subject: Subject, column: Column, heading: str | Text | None = None) -> ReportColumn:
    cells = subject.cells(column)
    if isinstance(column, Input) and column.need is Need.UNLESS_NONE and column.kind == "text":
        cells = [cell or subject.say(NONE) for cell in cells]
    if isinstance(column, Input) and column.default is not None and any(cells):
        # Beside cells that are filled in, a dash would hide what a blank counts as.
        option = column.option(str(column.default))
        default = subject.say(option.label) if option else as_typed(column, float(column.default))
        cells = [cell or default for cell in cells]
    is_number = column.kind == "number" and not (isinstance(column, Input) and column.holds == "date")
    is_share = isinstance(column, Input | Computed) and column.percent
    unit = "" if is_share else subject.glossary.unit(column.unit)
    return ReportColumn(Text.of(heading or column.label), cells, ">" if is_number else "<", unit)


def converted(subject: Subject, column: Computed) -> ReportColumn:
    """An area or a harvest with enough digits: two decimals would show half a mu as 0.03 hm², 10% too little."""
    return ReportColumn(column.label, [measured(number) for number in subject.numbers(column)], ">", column.unit)


def _with_units(numbers: Sequence[str], units: Sequence[str]) -> list[str]:
    return [f"{number} {unit}".strip() if number else "" for number, unit in zip(numbers, units, strict=True)]


def with_unit(subject: Subject, number: Input, heading: str | Text | None = None) -> ReportColumn:
    """A number with its unit, as typed."""
    assert number.unit_input is not None
    cells = _with_units(subject.cells(number), subject.cells(number.unit_input))
    return ReportColumn(Text.of(heading or number.label), cells, ">")


def recorded(subject: Subject, table: Rows) -> ReportColumn:
    """Each row's amount with its unit, as typed."""
    assert table.roles.amount is not None
    return with_unit(subject, table.roles.amount, "记录值 | As recorded")


def applied_factor(of: Rows | AppliedFactor) -> AppliedFactor:
    """A table stands for its main factor."""
    return of.roles.factors[0] if isinstance(of, Rows) else of


def amount_used(subject: Subject, of: Rows | AppliedFactor) -> ReportColumn:
    """The amount that the factor multiplies."""
    applied = applied_factor(of)
    amounts, units = subject.numbers(applied.amount), subject.cells(applied.unit)
    cells = [measured(amount) if unit else DASH for amount, unit in zip(amounts, units, strict=True)]
    return ReportColumn(Text.of("计算用量 | As used"), _with_units(cells, units), ">")


def factor_values(subject: Subject, applied: AppliedFactor, column: Column) -> list[tuple[str, str]]:
    """Each row's factor in `column`, with its unit. One that is a small fraction of a tonne is given in kg."""
    found, rows = [], zip(subject.numbers(column), subject.cells(column), subject.cells(applied.unit), strict=True)
    for number, value, unit in rows:
        emitted, per = applied.value.unit, unit.removesuffix("/hm²").removeprefix("× ")
        if emitted.startswith("t CO2") and 0 < number < _FEW_TONNES:
            value, emitted = plain(1000 * number, 7), emitted.replace("t CO2", "kg CO2")
        found.append((value, per and f"{emitted}/{f'({per})' if '·' in per or ' ' in per else per}"))
    return found


def factor(subject: Subject, of: Rows | AppliedFactor) -> ReportColumn:
    applied = applied_factor(of)
    pairs = factor_values(subject, applied, applied.value)
    cells = [f"{value} {unit}" if unit and value != DASH else DASH for value, unit in pairs]
    return ReportColumn(Text.of("排放因子 | Factor"), cells, ">")


def n_content(subject: Subject, product: Fertiliser) -> ReportColumn:
    """The N content as used, which for urea may be the default."""
    contents = subject.numbers(product.n_content, product.table)
    return ReportColumn(product.n.label, [f"{plain(100 * content)}%" if content else "" for content in contents], ">")


def data_sources(subject: Subject, table: Rows) -> list[str]:
    """Each row's evidence and type of data. A row that states "none" needs neither."""
    roles = table.roles
    assert roles.evidence is not None and roles.data_type is not None
    evidence, kinds = subject.cells(roles.evidence), subject.cells(roles.data_type.input)
    exempt = set() if table.none is None else set(subject.where(table, table.none))
    missing = Gap(subject.say("未注明 | not given"))
    return [
        (subject.say("{id}（{kind}） | {id} ({kind})", id=id, kind=kind) if id and kind else id or kind)
        or (DASH if row in exempt else missing)
        for row, (id, kind) in enumerate(zip(evidence, kinds, strict=True))
    ]


def activity_table(
    report: Report,
    table: Rows,
    caption: str | Text,
    *columns: str | Column | ReportColumn,
    where: Expr | list[int] | None = None,
    total: Computed | None = None,
    sourced: bool = True,
    whole: bool = False,
) -> None:
    """A column may be named by its id, and is left out where it is empty throughout. `total` ends the columns."""
    subject = report.subject
    rows = where if isinstance(where, list) else subject.where(table, where)
    if not rows:
        return
    given = (
        column_of(table, column) if isinstance(column, str) else column
        for column in (*columns, *([] if total is None else [total]))
    )
    listed = [column if isinstance(column, ReportColumn) else shown(subject, column) for column in given]
    listed = [column for column in listed if any(column.cells[row] not in ("", DASH) for row in rows)]
    last = [subject.say(TOTAL), *[""] * (len(listed) - 1)]
    if total is not None:
        numbers = subject.numbers(total)
        last[-1] = subject.written(total, sum(numbers[row] for row in rows))
    note: list[str] = []
    if sourced:
        sources = data_sources(subject, table)
        if any(not isinstance(sources[row], Gap) and sources[row] != DASH for row in rows):
            listed.append(ReportColumn(DATA_SOURCE, sources))
            last.append("")
        elif any(isinstance(sources[row], Gap) for row in rows):
            note += subject.sentence("数据来源：{gap} | Source of data: {gap}", gap=subject.gap("证据 | Evidence"))
    kept = rows if whole else rows[: report.most_rows]
    if len(kept) < len(rows):
        message = _(" Only the first {kept} rows are shown. The record of activity data has all {rows}.")
        note.append(subject.say(message, kept=len(kept), rows=f"{len(rows):,}"))
    lines: list[Sequence[Words]] = [[column.cells[row] or DASH for column in listed] for row in kept]
    summed = total is not None and len(rows) > 1
    # One unit throughout is said once.
    units = [column.unit for column in listed if column.align == ">"]
    shared = units[0] if len(units) > 2 and len(set(units)) == 1 else ""
    report.table(
        Text.of("{it}（{unit}） | {it} ({unit})", it=Text.of(caption), unit=shared) if shared else caption,
        [in_unit(column.heading, "" if shared else column.unit) for column in listed],
        [*lines, *[last] * summed],
        "".join(column.align for column in listed),
        totals=[-1] * summed,
        note=note,
    )


def own_inputs(subject: Subject, table: Rows) -> list[ReportColumn]:
    """Every input of a table up to the columns that all rows share, each amount beside its unit."""
    columns = takewhile(lambda column: column is not table.roles.evidence, table.inputs)
    return [
        shown(subject, column) if column.unit_input is None else with_unit(subject, column)
        for column in columns
        if not column.is_unit
    ]
