"""Every factor that the result uses, once, with its source."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from cfp_xl.library.tables import words
from cfp_xl.model.columns import Column, Computed
from cfp_xl.model.expr import DASH, Expr
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.rows import Rows
from cfp_xl.report.parts.ledgers import factor_units
from cfp_xl.report.report import Report
from cfp_xl.report.subject import Subject, column_of
from cfp_xl.text import Text

MEASURED = Text.of("本研究填写 | Entered in the study")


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
    id: str = "factor",
    value: str | None = None,
    what: str | None = None,
    where: Expr | None = None,
    sources: Sequence[str] | None = None,
) -> Iterator[Factor]:
    """The factors that a table's rows are charged at. `value` is another factor per the same unit."""
    if not subject.size(table):
        return
    names, values = (subject.cells(column_of(table, one)) for one in (item, value or id))
    units = factor_units(subject, table, id)
    if sources is None:
        sources = subject.cells(column_of(table, f"{id}_source"))
    for row in subject.where(table, where):
        if units[row] and values[row] != DASH and names[row]:
            yield Factor(_named(subject, names[row], what), values[row], units[row], sources[row])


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


def entered(subject: Subject, item: Column, column: Column) -> Iterator[Factor]:
    """A figure that has no table to fall back on."""
    for name, value in zip(subject.cells(item), subject.cells(column), strict=True):
        if value:
            yield Factor(_named(subject, name, column.label), value, "", subject.say(MEASURED))


def _unit(subject: Subject, column: Computed, row: int) -> str:
    """A calorific value is per whatever the fuel is measured in."""
    if not column.unit.startswith("GJ"):
        return column.unit
    per = subject.cells(column_of(column.table, "factor_unit"))[row]
    return f"GJ/({per.removeprefix('× ')})" if " " in per else f"GJ/{per}"


def fixed(subject: Subject, source: FactorTable, *columns: Computed) -> Iterator[Factor]:
    """Figures that hold for the whole study."""
    for column in columns:
        yield Factor(subject.say(column.label), subject.cells(column)[0], column.unit, subject.say(source.title))


def write(report: Report, *groups: Iterable[Factor]) -> None:
    subject = report.subject
    used = list(dict.fromkeys(one for group in groups for one in group))
    report.table(
        "排放因子、参数及其来源 | Factors and parameters, with their sources",
        ("项目 | Item", "数值 | Value", "单位 | Unit", "来源 | Source"),
        ([one.name, one.value, subject.unit(one.unit) or DASH, one.source] for one in used),
        "<><<",
    )
    sources = {one.source for one in used}
    cited = []
    for table, data in subject.study.factors.tables.items():
        title = subject.say(table.title)
        if any(source.startswith(title) for source in sources):
            year = data.about["year"]
            cited.append([title, words(data.about["source"])[subject.lang], year if year.isdecimal() else DASH])
    report.table(
        "所引因子表的出处 | Where the factor tables come from",
        ("因子表 | Factor table", "出处 | Origin", "年份 | Year"),
        cited,
        "<<<",
        note=subject.say("因子库版本 {version}。 | Factor library {version}.", version=subject.study.factors.version),
    )
