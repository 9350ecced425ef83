"""What each row adds to the headline, and from that how much of it rests on good data."""

from __future__ import annotations

from collections.abc import Iterable

from cfp_xl.blocks.basics import Basics
from cfp_xl.blocks.electricity import Grid
from cfp_xl.blocks.own_factors import OwnFactors
from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.expr import Expr, is_number, plus, total, when
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import ContributionColumn
from cfp_xl.model.tables import Table


class Contributions:
    def __init__(self, basics: Basics, headline: Computed) -> None:
        self._basics, self._headline = basics, headline
        self.declared: list[ContributionColumn] = []
        self._direct: dict[Table, Expr] = {}
        self._covered: dict[Table, Expr] = {}
        self._emitting: list[tuple[Computed, Computed]] = []

    def of(self, value: Expr, name: Input, *, removal: bool = False, on: Table | None = None) -> None:
        """`value` is in the headline's unit, and `name` says what the row is. A Study field goes `on` the totals."""
        table, sound = on or name.table, is_number(self._headline)
        id, label = (
            ("removal_stake", "碳汇对结果的贡献 | What its sink adds to the result")
            if removal
            else ("stake", "对结果的贡献 | What it adds to the result")
        )
        contribution = table.working(id, label, when(sound, value, 0), self._headline.unit, digits=4, cell="none")
        self.declared.append(ContributionColumn(contribution, name, removal))
        if not removal:
            self._emitting.append((contribution, table.working("emits", "是排放 | Is an emission", contribution > 0)))

    def released(self, table: Table, part: Expr) -> None:
        """The part of each row's contribution that is let out on site, and that the standard's own method works out."""
        self._direct[table] = part

    def cover(self, share: Expr, *tables: Table) -> None:
        """The tables' rows are data for only this share of what they contribute. The rest is extrapolated."""
        self._covered |= dict.fromkeys(tables, share)

    def _on_primary_data(self, own: OwnFactors) -> Expr:
        """The amount must be primary, and so must any factor for what is emitted elsewhere. A library's is not."""
        sums = []
        for contribution, emits in self._emitting:
            if isinstance(table := contribution.table, Rows) and table in self._basics.activity_tables:
                direct = self._direct.get(table, 0)
                part = (direct + (contribution - direct) * own.primary_share(table)) * self._covered.get(table, 1)
                column = table.working(
                    "primary_stake", "其中初级数据 | On primary data", when(emits, part, 0), cell="none"
                )
                sums.append(total(column, (emits, 1), (self._basics.activity_tables[table].primary, 1)))
        return plus(*sums)

    def quality(self, own: OwnFactors, grid: Grid) -> list[Computed]:
        """Shares of gross emissions, and the grid factor's age. A workbook shows them as written, with no formulas."""
        basics, totals = self._basics, self._basics.totals
        gross = totals.working(
            "staked",
            "各行排放之和 | The rows' emissions together",
            self._sum((contribution, emits, None) for contribution, emits in self._emitting),
            self._headline.unit,
        )
        flags: dict[str, tuple[str | Text, dict[Rows, Computed]]] = {
            "evidenced_share": (
                "注明证据的排放 | Emissions with evidence",
                {table: quality.proven for table, quality in basics.activity_tables.items()},
            ),
            "own_factor_share": ("技术：用自有因子的排放 | Technology: emissions on own factors", own.users),
            "background_share": (
                _("Technology: emissions on background factors, which are secondary data"),
                own.background_users,
            ),
        }
        label: str | Text = _("Emissions whose amount and factor are both primary data")
        primary = self._on_primary_data(own) / gross
        shares = [
            totals.working("primary_share", label, primary, role="figure", percent=True, absent=gross <= 0, cell="none")
        ]
        for id, (label, by_table) in flags.items():
            parts = [
                (contribution, emits, by_table[contribution.table])
                for contribution, emits in self._emitting
                if isinstance(contribution.table, Rows) and contribution.table in by_table
            ]
            shares.append(
                totals.working(
                    id, label, self._sum(parts) / gross, role="figure", percent=True, absent=gross <= 0, cell="none"
                )
            )
        untimely = plus(*basics.untimely)
        return [
            *shares,
            totals.working(
                "untimely_dates",
                "时间：核算期以外的日期 | Time: dates outside the period",
                untimely,
                role="figure",
                digits=0,
                cell="none",
            ),
            totals.working(
                "grid_age",
                _("Time: years by which the grid factor is older"),
                basics.year - grid.year,
                "a",
                "figure",
                digits=0,
                cell="none",
                absent=~grid.in_use | ~basics.year.is_number,
            ),
            totals.working(
                "grid_elsewhere",
                _("Place: rows on another region's grid factor"),
                when(grid.elsewhere, grid.rows, 0),
                role="figure",
                digits=0,
                cell="none",
            ),
        ]

    @staticmethod
    def _sum(parts: Iterable[tuple[Computed, Computed, Computed | None]]) -> Expr:
        sums = (
            total(contribution, (emits, 1), *([] if flag is None else [(flag, 1)]))
            if not contribution.table.single
            else when(emits, contribution, 0)
            for contribution, emits, flag in parts
        )
        return plus(*sums)
