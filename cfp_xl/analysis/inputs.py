"""The cells that are drawn. A factor is drawn in its own table, so every row that reads it gets the same draw."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from cfp_xl.analysis import defaults, plan
from cfp_xl.analysis.balance import Balance
from cfp_xl.analysis.dependencies import Mask, inputs_read
from cfp_xl.analysis.distributions import Multipliers, Stream, range_quantiles
from cfp_xl.analysis.labels import Labels
from cfp_xl.blocks.background_factors import BACKGROUND
from cfp_xl.blocks.basics import VERY_UNCERTAIN, Basics
from cfp_xl.library.tables import FactorData
from cfp_xl.locale.text import Text, _
from cfp_xl.model.arrays import Indices, Numbers
from cfp_xl.model.columns import UNKNOWN_OPTION, Column, Input, Level
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import FIRST_ROW
from cfp_xl.model.tables import Table
from cfp_xl.model.varied import SomeRows
from cfp_xl.study.findings import Finding
from cfp_xl.study.study import Study

# Gives the next so many draws, of shape (rows, draws).
Sampler = Callable[[int], Numbers]


@dataclass(frozen=True)
class Group:
    """Rows of one table, each with a draw of its own. A column's figure is that draw, times any `scales`.

    Each of the other fields has an entry for each row: the column that stands for it, whether another moves with
    that one, and the draw's mean, 95% interval, variance, shape and basis.
    Where other rows share those draws, `sharing` has every row that moves, and which of the draws each takes.
    """

    rows: Indices
    scales: Mapping[Input, Numbers | None]
    sampler: Callable[[int], Sampler]
    columns: list[Input]
    paired: list[bool]
    mean: Numbers
    low: Numbers
    high: Numbers
    variance: Numbers
    shapes: list[str]
    bases: list[str]
    sharing: tuple[Indices, Indices] | None = None
    balance: Balance | None = None

    @property
    def counts(self) -> list[int]:
        """How many rows take each draw."""
        return [1] * len(self.rows) if self.sharing is None else np.bincount(self.sharing[1]).tolist()

    def figures(self, draws: Numbers) -> dict[Column, SomeRows]:
        found: dict[Column, SomeRows] = {}
        draws = draws if self.balance is None else self.balance.reconciled(draws)
        for column, scale in self.scales.items():
            values = draws
            if scale is not None:
                values = draws * scale[:, None]
                if column.domain.high < np.inf:
                    np.minimum(values, column.domain.high, out=values)
            rows, values = (self.rows, values) if self.sharing is None else (self.sharing[0], values[self.sharing[1]])
            found[column] = SomeRows(rows, values.T)
        return found


def _first_equal_row(evaluation: Evaluation, column: Input) -> Indices:
    """For each row, the first that has the same figure. A blank equals no other row."""
    _values, firsts, kinds = np.unique(
        evaluation.numbers(column), return_index=True, return_inverse=True, equal_nan=False
    )
    return firsts[kinds]


class Inputs:
    """`held` are the inputs that have no range, and so are treated as exact. A scenario has a `base`."""

    def __init__(self, study: Study, evaluation: Evaluation, labels: Labels, base: Evaluation | None = None) -> None:
        standard = self._standard = study.standard
        self._evaluation, self._labels, self._base = evaluation, labels, base or evaluation
        grades, products = plan.row_grades(standard), standard.outline.products
        of_skus = () if products is None else products.figures.values()
        self._read = inputs_read(evaluation, [*plan.results(standard), *([grades[1]] if grades else []), *of_skus])
        self.findings: list[Finding] = []
        self.held = [(column, 0) for column in standard.study.inputs if self._used(column).any()]
        amounts = (self._amounts(columns) for table in standard.tables for columns in plan.amounts(standard, table))
        factors = (
            self._factors(study.factors.tables[table], column)
            for table in standard.factor_tables
            for column in table.figures
            if column in self._read
        )
        self.groups = [group for group in (*amounts, *factors) if group is not None]
        self.findings = list(dict.fromkeys(self.findings))

    def _used(self, column: Input) -> Mask:
        if column not in self._read:
            return np.zeros(self._evaluation.size(column.table), np.bool_)
        return np.where(np.nan_to_num(self._evaluation.numbers(column)) != 0, self._read[column], False)

    def _leaders(self, factor: Input) -> Indices:
        """The row whose codes each row takes. A scenario that changes a factor keeps the base's draw of it."""
        had = ~np.isnan(self._base.numbers(factor))
        return np.where(had, _first_equal_row(self._base, factor), _first_equal_row(self._evaluation, factor))

    def _defaults(self, data_type: Column, together: tuple[Input, ...], factors: Mask) -> list[tuple[float, str]]:
        """The default uncertainty of each row, and its basis."""
        types = self._evaluation.texts(data_type)
        # A row's type of data is that of its table's first figure, and says nothing of a factor beside that.
        is_first = together == plan.amounts(self._standard, data_type.table)[0]
        ids = ["" if id == UNKNOWN_OPTION else id for id in types.values]
        of_amount, of_factor = (
            [defaults.of_data(id or defaults.AMOUNT) for id in ids],
            [defaults.of_data(id if id and is_first else defaults.OWN_FACTOR) for id in ids],
        )
        pairs = zip(types.codes.tolist(), factors.tolist(), strict=True)
        return [(of_factor if is_factor else of_amount)[code] for code, is_factor in pairs]

    def _amounts(self, together: tuple[Input, ...]) -> Group | None:
        evaluation, table = self._evaluation, together[0].table
        used = {column: mask for column in together if (mask := self._used(column)).any()}
        uncertainty_input, data_type = table.roles.uncertainty, table.roles.data_type
        if not used or uncertainty_input is None or data_type is None:
            return None
        stated, size = evaluation.numbers(uncertainty_input), evaluation.size(table)
        factor = next((column for column in used if column in plan.of(self._standard).factors), None)
        factors = np.full(size, table is self._standard.common.own_factors) if factor is None else used[factor]
        usual = self._defaults(data_type.id, together, factors)
        uncertainty = np.where(np.isnan(stated), np.array([default for default, _basis in usual]), stated)
        masks = np.array(list(used.values()))
        self.findings += self._too_wide(uncertainty_input, np.where(masks.any(axis=0), stated, 0))
        rows = np.flatnonzero(masks.any(axis=0) & (uncertainty > 0) & (uncertainty <= defaults.WIDEST))
        if not len(rows):
            return None
        leaders, sharing = np.arange(size), None
        if factor is not None:
            leaders = self._leaders(factor)
            figures = np.nan_to_num(evaluation.numbers(factor))
            alike = np.column_stack([leaders, figures, uncertainty, np.isnan(stated)])[rows]
            _values, firsts, draws = np.unique(alike, axis=0, return_index=True, return_inverse=True)
            rows, sharing = rows[firsts], (rows, draws.ravel())
        columns = [[*used][index] for index in masks[:, rows].argmax(axis=0).tolist()]
        multipliers = Multipliers(uncertainty[rows], np.array([column.domain.low < 0 for column in columns]))
        taken = leaders[rows]

        def sampler(seed: int) -> Sampler:
            # Every row takes its codes, drawn or not, so that a scenario's rows get the base's.
            stream = Stream(seed, repr(together[0]))
            return lambda count: multipliers(stream.take(count * size).reshape(count, size).T[taken])

        return Group(
            rows,
            {column: evaluation.numbers(column)[rows] for column in used},
            sampler,
            columns,
            (masks[:, rows].sum(axis=0) > 1).tolist(),
            np.ones(len(rows)),
            multipliers.low,
            multipliers.high,
            multipliers.variance,
            ["lognormal" if skewed else "normal" for skewed in multipliers.lognormal.tolist()],
            [usual[row][1] if np.isnan(stated[row]) else defaults.STATED for row in rows.tolist()],
            sharing,
            self._balance(table, rows, multipliers.variance),
        )

    def _balance(self, table: Table, rows: Indices, variance: Numbers) -> Balance | None:
        flows = next((column for column in plan.of(self._standard).flows if column.table is table), None)
        return None if flows is None else Balance.of(self._evaluation.numbers(flows), rows, variance)

    def _too_wide(self, column: Input, stated: Numbers) -> Iterator[Finding]:
        for row in np.flatnonzero(stated > 1).tolist():
            if stated[row] > defaults.WIDEST:
                message = _("An uncertainty of over ±{most} cannot be drawn. Enter a fraction: ±10% is 0.1.")
                text = Text.of(message, most=f"{defaults.WIDEST:.0%}")
                yield self._labels.finding(Level.ERROR, "out_of_range", column, row, text)
            else:
                yield self._labels.finding(Level.WARNING, "unlikely", column, row, VERY_UNCERTAIN)

    def _stated_ranges(self, column: Input) -> dict[int, defaults.Range]:
        """An own factor's uncertainty is that of the background factor that it names. Of several, the widest holds."""
        own, numbers = Basics.of(self._standard).own, self._evaluation.numbers
        if column is not BACKGROUND.values or (uncertainty := own.table.roles.uncertainty) is None:
            return {}
        chosen = numbers(own.background.row.number)
        stated, found = np.where(chosen > 0, numbers(uncertainty), np.nan), {}
        self.findings += self._too_wide(uncertainty, np.nan_to_num(stated))
        for own_row in sorted(np.flatnonzero(stated <= defaults.WIDEST).tolist(), key=lambda row: stated[row]):
            row = int(chosen[own_row]) - FIRST_ROW
            value, spread = float(numbers(column)[row]), Multipliers(stated[[own_row]], np.array([False]))
            found[row] = defaults.Range(
                low=value * spread.low[0], value=value, high=value * spread.high[0], basis=defaults.STATED
            )
        return found

    def _factors(self, library: FactorData, column: Input) -> Group | None:
        known = ~np.isnan(self._evaluation.numbers(column))
        found = {
            row: defaults.of_factor(library, column, row) for row in np.flatnonzero(self._read[column] & known).tolist()
        }
        found |= {row: stated for row, stated in self._stated_ranges(column).items() if row in found}
        self.held += [(column, row) for row, interval in found.items() if interval is None]
        ranges = {
            row: interval for row, interval in found.items() if interval is not None and interval.low < interval.high
        }
        if not ranges:
            return None
        domain = column.domain
        quantiles = [
            # A figure that is positive stays so, even in a table of constants of either sign.
            range_quantiles(
                interval.low,
                interval.value,
                interval.high,
                max(domain.low, 0 if interval.low >= 0 else -np.inf),
                domain.high,
            )
            for interval in ranges.values()
        ]

        def sampler(seed: int) -> Sampler:
            streams = [Stream(seed, f"{column!r}:{library.rows[row][library.table.name.id]}") for row in ranges]

            def draw(count: int) -> Numbers:
                draws = np.empty((len(streams), count))
                for stream, table, row in zip(streams, quantiles, draws, strict=True):
                    table.take(stream.take(count), out=row, mode="wrap")
                return draws

            return draw

        low, mean, high = np.array([(interval.low, interval.value, interval.high) for interval in ranges.values()]).T
        return Group(
            np.array(list(ranges)),
            {column: None},
            sampler,
            [column] * len(ranges),
            [False] * len(ranges),
            mean,
            low,
            high,
            np.array([table.var() for table in quantiles]),
            ["range"] * len(ranges),
            [interval.basis for interval in ranges.values()],
        )
