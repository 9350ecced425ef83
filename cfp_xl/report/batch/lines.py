"""A study as one line of the summary."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Text, _
from cfp_xl.model.cells import as_text
from cfp_xl.model.columns import Level
from cfp_xl.model.registry import Registry
from cfp_xl.model.standard import INCOMPLETE
from cfp_xl.report.deliverables import Deliverables
from cfp_xl.report.source import Source
from cfp_xl.study.result import Result
from cfp_xl.study.study import Study
from cfp_xl.workbook import forms

UNUSABLE = "unusable"
FAILED = _("{path} failed unexpectedly ({cause}). Run cfp-xl calc on it alone.")


@dataclass(frozen=True)
class SkuLine:
    """`id` is empty for the product as a whole. `beyond` has the figures to the gate and to the grave."""

    id: str
    name: str
    footprint: float | None
    per_unit: float | None
    unit_name: str
    beyond: Sequence[float | None]


@dataclass(frozen=True)
class Line:
    """One study, in plain values, since it passes between processes. `stages` add up to `headline`."""

    path: Path
    status: str
    problem: Text | None
    standard: str | None = None
    producer: str = ""
    product: str = ""
    year: str = ""
    headline: float | None = None
    grade: float | None = None
    stages: Sequence[float] = ()
    errors: int | None = None
    unmet: int | None = None
    warnings: int | None = None
    as_printed: bool = False
    factors: str = ""
    sha256: str = ""
    skus: Sequence[SkuLine] = ()
    # What follows the status while an import has left questions open.
    provisional: Text | None = None

    @property
    def failed(self) -> bool:
        return self.status in (UNUSABLE, INCOMPLETE)


def _studies(path: Path, registry: Registry, standard: str | None) -> list[Study]:
    """A workbook gives a study for each standard that is filled in."""
    if standard is not None or forms.suffix(path) in forms.YAML:
        return [forms.load(path, registry, standard)]
    from cfp_xl.workbook import read
    from cfp_xl.workbook.located import Located

    file = Located(path, registry)
    filled = read.filled_standards(file) if len(file.standards) > 1 else []
    return [read.study_of(file, standard) for standard in filled] or [read.study_of(file)]


def _skus(result: Result) -> list[SkuLine]:
    outline = result.standard.outline
    sums = () if outline.products is None else outline.products.beyond[-2:]
    whole = SkuLine("", "", result.headline, None, "", [result.figure(column) for column in sums])
    lines = [whole] * any(figure is not None for figure in whole.beyond)
    for sku in result.skus:
        footprint, *beyond = (result.figure(sku.totals[column]) for column in (outline.headline, *sums))
        is_packed = outline.products is not None and outline.products.content is not None
        per_unit = footprint * sku.content if footprint is not None and is_packed else None
        lines.append(SkuLine(sku.id, sku.name, footprint, per_unit, sku.unit_name, beyond))
    return lines


def _line(path: Path, study: Study, sha256: str) -> Line:
    result, standard = study.calculate(), study.standard
    common, grade, problems = standard.common, standard.outline.grade, result.problems
    printed = [finding for finding in problems if finding.code == "as_printed"]
    serious = result.errors or printed or [finding for finding in problems if finding.level is Level.DRAFT]
    producer, product, year = (
        as_text(study.value(column)) for column in (common.producer, common.product, common.year)
    )
    numbers = result.evaluation.numbers
    return Line(
        path,
        result.status,
        serious[0].message if serious else None,
        standard.id,
        producer,
        product,
        year,
        result.headline,
        None if grade is None else result.figure(grade),
        ()
        if result.headline is None
        else standard.extension(Deliverables).by_stage(lambda column: float(numbers(column)[0])),
        errors=len(result.errors),
        unmet=sum(finding.level is Level.DRAFT for finding in problems),
        warnings=sum(finding.level is Level.WARNING for finding in problems),
        as_printed=bool(printed),
        factors=study.factors.version,
        sha256=sha256,
        skus=_skus(result),
        provisional=result.provisional,
    )


def summarise(path: Path, registry: Registry, standard: str | None = None) -> list[Line]:
    try:
        sha256 = Source.of(path).sha256
        return [_line(path, study, sha256) for study in _studies(path, registry, standard)]
    except UnusableError as error:
        return [Line(path, UNUSABLE, error.text)]
    except Exception as error:
        return [Line(path, UNUSABLE, Text.of(FAILED, path=path, cause=repr(error)))]
