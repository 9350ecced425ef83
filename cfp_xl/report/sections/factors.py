"""Every factor that the result uses, once, with its source."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cfp_xl.analysis.dependencies import inputs_read
from cfp_xl.blocks.nitrogen import Fertiliser
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Column, Computed, Input
from cfp_xl.model.expr import DASH, Expr
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.roles import AppliedFactor
from cfp_xl.model.rows import Rows
from cfp_xl.report import origins
from cfp_xl.report.figures import plain
from cfp_xl.report.report import Report
from cfp_xl.report.sections import own_factors
from cfp_xl.report.sections.activity import applied_factor, factor_values
from cfp_xl.report.subject import Subject, column_of

MEASURED = Text.of("本单位的数据 | The organisation's own figure")
_DENSITY = _("Derived from table B6 of the agri-food standard (draft)")
_FOR_SOME = "{what}（{whose}） | {what} ({whose})"
_MOST_IDS, _LIBRARY_FIGURES = 12, 5


class Factor(NamedTuple):
    name: str
    value: str
    unit: str
    source: str


def _named(subject: Subject, item: str, what: str | Text | None) -> str:
    return item if what is None else subject.say("{item}：{what} | {item}: {what}", item=item, what=Text.of(what))


def of_rows(
    subject: Subject,
    table: Rows,
    item: str,
    *,
    applied: AppliedFactor | None = None,
    value: str | None = None,
    what: str | None = None,
    where: Expr | None = None,
    sources: Sequence[str] | None = None,
) -> Iterator[Factor]:
    """The emission factors of a table's rows. `value` is another factor per the same unit."""
    if not subject.size(table):
        return
    applied = applied or applied_factor(table)
    names = subject.cells(column_of(table, item))
    values = factor_values(subject, applied, applied.value if value is None else column_of(table, value))
    if sources is None:
        assert applied.source is not None
        sources = subject.cells(applied.source)
    # A row that states none takes no factor, and shows 0 in its place.
    states_none = set(() if table.none is None else subject.where(table, table.none))
    for row in subject.where(table, where):
        figure, unit = values[row]
        if row not in states_none and unit and figure != DASH and names[row]:
            yield Factor(_named(subject, names[row], what), figure, unit, sources[row])


def parameters(
    subject: Subject, item: Column, columns: Sequence[tuple[Computed, Text]], source: FactorTable | Column
) -> Iterator[Factor]:
    """Figures that a row takes from a table unless it has its own. Each column comes with its name."""
    size = subject.size(item.table)
    names = subject.cells(item)
    sources = [subject.say(source.title)] * size if isinstance(source, FactorTable) else subject.cells(source)
    assert isinstance(item.table, Rows)
    cells = [
        (column, what, subject.cells(column), set(() if column.own is None else subject.where(item.table, column.own)))
        for column, what in columns
    ]
    for row in range(size):
        for column, what, values, own in cells:
            if values[row] != DASH:
                origin = subject.say(MEASURED) if row in own else sources[row]
                yield Factor(_named(subject, names[row], what), values[row], _unit(subject, column, row), origin)


def of_land(
    subject: Subject, id: Column, column: Computed, what: Text, source: FactorTable, without: Expr | None = None
) -> Iterator[Factor]:
    """As `parameters`, with the plots that share a figure on one line."""
    assert isinstance(id.table, Rows)
    ids, own = subject.cells(id), set(() if column.own is None else subject.where(id.table, column.own))
    # A figure that is blended from the library's has no more digits than those.
    values = [
        value if row in own or column.percent else plain(number, _LIBRARY_FIGURES)
        for row, (value, number) in enumerate(zip(subject.cells(column), subject.numbers(column), strict=True))
    ]
    left_out = set(() if without is None else subject.where(id.table, without))
    values = [DASH if row in left_out else value for row, value in enumerate(values)]
    sharing: dict[tuple[str, Text], list[str]] = {}
    for row, value in enumerate(values):
        if value != DASH:
            sharing.setdefault((value, MEASURED if row in own else source.title), []).append(ids[row])
    most = max(sharing.values(), key=len, default=[])
    # "all others" is true only if every row has a figure.
    rest = most if len(most) > _MOST_IDS and DASH not in values else None
    for (value, origin), some in sorted(sharing.items(), key=lambda pair: pair[1] is rest):
        whose = subject.say("其余 | all others") if some is rest else subject.some_of(some, _MOST_IDS)
        name = subject.say(what if len(some) == len(ids) else Text.of(_FOR_SOME, what=what, whose=whose))
        yield Factor(name, value, column.unit, subject.say(origin))


def blended_from(
    subject: Subject, column: Computed, rows: Sequence[int], source: Input, unit: str = ""
) -> Iterator[Factor]:
    """The library's figures from which some rows' own factor is blended. `unit` may name a column of theirs."""
    evaluation, table = subject.evaluation, source.table
    assert isinstance(table, FactorTable)
    read, library = inputs_read(evaluation, [column], rows).get(source, ()), subject.study.factors.tables[table]
    for row in np.flatnonzero(read).tolist():
        name, value = subject.say(subject.analysis.labels.name(table, row)), plain(subject.numbers(source)[row])
        yield Factor(name, value, unit.format_map(library.rows[row]), subject.say(table.title))


def entered(subject: Subject, item: Column, column: Column) -> Iterator[Factor]:
    """Figures that only the user can give, since no factor table has them."""
    for name, value in zip(subject.cells(item), subject.cells(column), strict=True):
        if value:
            yield Factor(_named(subject, name, column.label), value, "", subject.say(MEASURED))


def _unit(subject: Subject, column: Computed, row: int) -> str:
    """A calorific value is per whatever the fuel is measured in."""
    if not column.unit.startswith("GJ"):
        return column.unit
    per = subject.cells(column.table.roles.factors[0].unit)[row]
    return f"GJ/({per.removeprefix('× ')})" if " " in per else f"GJ/{per}"


def nitrogen(subject: Subject, product: Fertiliser, *, defaults_only: bool = False) -> Iterator[Factor]:
    names, typed = subject.cells(product.name), subject.cells(product.n)
    contents = subject.numbers(product.n_content, product.table)
    for row in subject.where(product.table, product.amount.some):
        if contents[row] and not (defaults_only and typed[row]):
            source = subject.say(MEASURED if typed[row] else "通常的含量 | The usual content")
            yield Factor(_named(subject, names[row], product.n.label), plain(contents[row]), "kg N/kg", source)


def densities(subject: Subject, table: Rows, item: str) -> Iterator[Factor]:
    """The densities of the fuels that were recorded by mass and have a factor per volume, or the other way round."""
    density = table.roles.density
    assert density is not None
    names = subject.cells(column_of(table, item))
    values, measures = subject.numbers(density.kg), subject.texts(density.measure)
    for row in subject.where(table, density.applies):
        unit = "kg/L" if measures[row] == "volume" else "kg/Nm³"
        yield Factor(_named(subject, names[row], "密度 | density"), plain(values[row]), unit, subject.say(_DENSITY))


def fixed(subject: Subject, source: FactorTable, *columns: Computed) -> Iterator[Factor]:
    """Figures that hold for the whole study."""
    for column in columns:
        yield Factor(subject.say(column.label), subject.cells(column)[0], column.unit, subject.say(source.title))


def _cited(subject: Subject, source: str) -> str:
    own = subject.basics.own
    for row in subject.where(own.table, own.background.row.found):
        # The workbook calls it an own factor, since that is where it is chosen.
        if source.endswith(cited := subject.cells(own.cited)[row]):
            return subject.say("背景数据：{source} | Background data: {source}", source=cited)
    named = origins.table_named(subject.study, source)
    return source if named is None else subject.say(origins.citation(subject.study, named[0])) + named[1]


def write(report: Report, *groups: Iterable[Factor]) -> None:
    subject = report.subject
    used = list(dict.fromkeys(factor for group in groups for factor in group))
    cited = {source: _cited(subject, source) for source in {factor.source for factor in used}}
    library = _("Factor library {version}.", version=subject.study.factors.version)
    corrected = _("A factor that annex 1 corrects is shown as corrected.")
    is_corrected = any(
        departure.switch and subject.holds(departure.touches) and not subject.is_off(departure)
        for departure in subject.standard.departures
    )
    report.table(
        _("Factors and parameters, with their sources"),
        ("项目 | Item", "数值 | Value", "单位 | Unit", "来源 | Source"),
        (
            [factor.name, factor.value, subject.glossary.unit(factor.unit) or DASH, cited[factor.source]]
            for factor in used
        ),
        "<><<",
        note=" ".join(map(subject.say, (library, *[corrected] * is_corrected, *subject.edited_factors))),
    )
    own_factors.write(report)
