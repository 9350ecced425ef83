"""A calculated study: its status, results, rows and findings."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from cfp_xl.io.errors import UnusableError
from cfp_xl.io.version import METHOD, VERSION
from cfp_xl.library.folder import Factors
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.model import keys
from cfp_xl.model.arrays import Numbers
from cfp_xl.model.columns import Column, Computed
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import DASH, If
from cfp_xl.model.rows import Rows
from cfp_xl.model.standard import RowResults, Standard
from cfp_xl.model.varied import SomeRows
from cfp_xl.study.checking import Checker, status_of
from cfp_xl.study.findings import Finding
from cfp_xl.study.skus import Sku, skus_of

if TYPE_CHECKING:
    from cfp_xl.study.study import Addresses


@dataclass(frozen=True, repr=False)
class Result:
    standard: Standard
    evaluation: Evaluation
    factors: Factors
    _remarks: Sequence[Finding]
    _addresses: Addresses | None

    def __repr__(self) -> str:
        return f"<Result {self.standard.id}: {self.status}, {self.standard.outline.headline.id}={self.headline}>"

    @property
    def factors_version(self) -> str:
        return self.factors.version

    @cached_property
    def status(self) -> str:
        """`incomplete`, `draft` or `ready`."""
        return status_of(self.standard, self.evaluation)

    @cached_property
    def _is_incomplete(self) -> bool:
        """The status's first test, which spares working out every warning."""
        status = self.standard.outline.status.expr
        assert isinstance(status, If)
        return bool(self.evaluation.numbers(status.condition)[0] != 0)

    def figure(self, column: Computed) -> float | None:
        """One of the study's totals. An incomplete study has none."""
        value = math.nan if self._is_incomplete else float(self.evaluation.numbers(column)[0])
        return None if math.isnan(value) else value

    @property
    def headline(self) -> float | None:
        return self.figure(self.standard.outline.headline)

    @cached_property
    def location_based(self) -> float | None:
        """The headline with all electricity at the grid's factor, unless it is made on site or has a direct line."""
        outline, evaluation = self.standard.outline, self.evaluation
        if self.headline is None:
            return None
        factors: dict[Column, Numbers | SomeRows] = {
            factor: evaluation.numbers(located)[None]
            for factor, located in outline.location_factors.items()
            if evaluation.size(factor.table)
        }
        value = float(evaluation.varied(factors).numbers(outline.headline)[0, 0])
        return None if math.isnan(value) else value

    @cached_property
    def skus(self) -> list[Sku]:
        """The SKUs or grades. An incomplete study has none."""
        return [] if self.headline is None else skus_of(self.standard, self.evaluation)

    def sku(self, id: str) -> Sku:
        for sku in self.skus:
            if keys.ID(sku.id) == keys.ID(id):
                return sku
        message = _("There is no SKU or grade “{id}”. The study has: {ids}.")
        raise UnusableError("bad_call", message, id=id, ids=", ".join(sku.id for sku in self.skus) or DASH)

    @cached_property
    def results(self) -> pd.Series[float]:
        return pd.Series({column.id: self.figure(column) for column in self.standard.outline.results}, dtype=np.float64)

    @cached_property
    def rows(self) -> dict[str, pd.DataFrame]:
        """Each plot's, orchard's or SKU's results, by its id. One with an error has none."""
        return {published.id: self._rows(published) for published in self.standard.outline.rows}

    def _rows(self, published: RowResults) -> pd.DataFrame:
        table, evaluation = published.key.table, self.evaluation
        assert isinstance(table, Rows)
        failed = evaluation.numbers(table.failed) != 0
        ids = [
            (id or "").strip() or f"#{number}" for number, id in enumerate(evaluation.texts(published.key).tolist(), 1)
        ]
        figures = {column.id: np.where(failed, np.nan, evaluation.numbers(column)) for column in published.columns}
        frame = pd.DataFrame(figures, index=pd.Index(ids, name=published.key.id, dtype=object))
        return frame if published.only is None else frame[evaluation.numbers(published.only) == 1]

    @cached_property
    def problems(self) -> list[Finding]:
        """The findings, errors first."""
        return Checker(self.standard, self.evaluation, self._addresses).findings(self._remarks, self.factors)

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.problems if finding.severity == "error"]

    @property
    def doubts(self) -> list[Finding]:
        """The implausible figures and open balances, answered or not."""
        return [finding for finding in self.problems if finding.is_doubt]

    @cached_property
    def findings(self) -> pd.DataFrame:
        columns = [
            "severity",
            "code",
            "table",
            "row",
            "column",
            "cell",
            "message",
            "makes_draft",
            "doubt",
            "justification",
        ]
        return pd.DataFrame([finding.as_json() for finding in self.problems], columns=columns).astype({"row": "Int64"})

    @property
    def provisional(self) -> Text:
        """What stands behind the headline while an import has left questions open."""
        is_open = any(finding.code == "open_question" for finding in self.problems)
        return Text("（暂定）", " (provisional)") if is_open else Text("", "")

    def as_json(self, lang: Lang | None = None) -> dict[str, Any]:
        whole = {column.id for column in self.standard.outline.results if column.digits == 0}

        def plain(figures: dict[Any, float]) -> dict[str, float | None]:
            return {
                id: None if math.isnan(value) else int(value) if id in whole else value + 0.0
                for id, value in figures.items()
            }

        return {
            "standard": self.standard.id,
            "edition": self.standard.edition.say(lang),
            "status": self.status,
            "headline": self.standard.outline.headline.id,
            "results": plain(self.results.to_dict()),
            "location_based": self.location_based,
            "units": {column.id: column.unit for column in self.standard.outline.results},
            "rows": {
                id: dict(zip(frame.index, map(plain, frame.to_dict("records")), strict=True))
                for id, frame in self.rows.items()
            },
            "findings": [finding.as_json(lang) for finding in self.problems],
            "versions": {"cfp_xl": VERSION, "method": METHOD, "factors": self.factors_version},
        }
