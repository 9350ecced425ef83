"""What a standard declares for its reports, as one of its extensions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.factor_table import FactorTable
from cfp_xl.model.rows import Rows
from cfp_xl.report.blocks import Words
from cfp_xl.report.warming import Potential

if TYPE_CHECKING:
    from cfp_xl.report.pages import Page
    from cfp_xl.report.report import Report
    from cfp_xl.report.subject import Subject


@dataclass(frozen=True)
class Stage:
    """A part of the headline. One that is `subtracted` is a removal."""

    column: Computed
    subtracted: bool = False


@dataclass(frozen=True)
class Pools:
    """The land's carbon: `removals` are below 0 where it is lost, and `advice` says what to do then."""

    removals: Computed
    advice: str | Text


@dataclass(frozen=True)
class PactFigures:
    """In kg CO2e, or kg C, for a kg of product. `land_co2` is below 0 where the land takes carbon up."""

    fossil: float
    # The carbon of the product that is fossil unless the study says otherwise, or the cell that lacks it.
    carbon: float | tuple[Input, int]
    allocation: Text
    # A fraction of the emissions.
    primary_share: float
    potentials: Sequence[Potential]
    # The factor tables that the study reads, though no row names them.
    tables: Sequence[FactorTable] = ()
    # Each of these is 0 where it does not apply, and None where it is not known.
    biogenic_methane: float | None = None
    land_fossil: float | None = None
    land_co2: float | None = None
    land_use_change: float | None = None
    packaging: float | None = None
    remarks: Sequence[Text] = ()


@dataclass(frozen=True)
class Pact:
    cross_sectoral: Sequence[str]
    operator: Text
    rule: Text
    # The edition that the standard prescribes, for a study that lets out no gas but CO2.
    ipcc: str
    figures: Callable[[Subject], PactFigures]
    # The tables whose rows lie outside the footprint.
    beyond: Sequence[Rows] = ()


@dataclass(frozen=True)
class Pages:
    """The one-page results. `of` gives a page for each orchard or SKU that has a result, or else for the product."""

    title: Text
    of: Callable[[Subject], Iterable[Page]]


@dataclass(frozen=True)
class Deliverables:
    title: Text
    write: Callable[[Report], None]
    # The result in one sentence.
    statement: Callable[[Subject], Words]
    archive_title: Text
    write_archive: Callable[[Report], None]
    stages: Sequence[Stage]
    # What turns a stage's figure into the headline's unit, given the study's totals.
    scale: Callable[[Callable[[Computed], float]], float]
    # Or why the standard gives no product footprint.
    pact: Pact | Text
    # The texts of the Study sheet that stand on the cover.
    cover: Sequence[str]
    # What to do about each source, which is a part of `gross`.
    advice: Mapping[Computed, Text]
    gross: Computed
    pages: Pages
    # The id of the rows that may each have a report of their own.
    separable: Input | None = None
    pools: Pools | None = None
    # Adds to the summary what else a reader must know before relying on the result.
    qualify: Callable[[Report], None] = lambda report: None

    def by_stage(self, figure: Callable[[Computed], float]) -> list[float]:
        """They add up to the headline."""
        scale = self.scale(figure)
        return [figure(stage.column) * (-scale if stage.subtracted else scale) + 0.0 for stage in self.stages]
