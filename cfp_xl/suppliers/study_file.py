"""A supplier's own study, calculated afresh from its inputs."""

from __future__ import annotations

import math
from pathlib import Path

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import Text, _
from cfp_xl.model.registry import Registry
from cfp_xl.model.standard import STATUSES
from cfp_xl.report.deliverables import Deliverables
from cfp_xl.report.source import Source
from cfp_xl.report.subject import Subject
from cfp_xl.suppliers.footprint import SupplierFootprint
from cfp_xl.workbook import forms, names
from cfp_xl.workbook.opened import Opened


def is_study(path: Path) -> bool:
    """Any other workbook is a ledger, whose own reader says what is wrong with it."""
    if path.suffix.lower() not in forms.WORKBOOKS:
        return path.suffix.lower() in forms.YAML
    try:
        return names.LAYOUT in Opened(path).names
    except UnusableError:
        return False


def checked(path: Path, registry: Registry) -> Subject:
    """The study, if a buyer may rely on its result."""
    study = forms.load(path, registry)
    if isinstance(refusal := study.standard.extension(Deliverables).pact, Text):
        raise UnusableError("no_product_footprint", refusal)
    subject = Subject(study, Source.of(path))
    if subject.result.headline is None:
        message = _("{path} has errors, and no result. Ask the supplier to correct them.")
        raise UnusableError("no_result", message, path=path)
    if subject.as_printed:
        message = _(
            "{path} follows a printed error, so its result is for comparison only. "
            "Ask the supplier to set that back to “corrected”."
        )
        raise UnusableError("as_printed", message, path=path)
    return subject


def footprint(subject: Subject, sku: str | None) -> SupplierFootprint:
    """That of one SKU, or else the mean."""
    cautions = list(subject.edited_factors)
    if subject.is_draft:
        cautions.append(Text.of("供应商的研究：{status} | The supplier's study: {status}", status=STATUSES["draft"]))
    if sku is not None:
        subject = subject.of_sku(subject.result.sku(sku))
    elif len(ids := [known.id for known in subject.result.skus]) > 1:
        cautions.append(
            _(
                "This is the mean of its SKUs ({ids}). If you buy only one, import it in the window and choose that "
                "one (--sku).",
                ids=", ".join(ids),
            )
        )

    basics, deliverables, source = subject.basics, subject.deliverables, subject.source
    # A land's carbon that is lost is an emission, and stays in.
    removals = None if deliverables.pools is None else max(subject.figure(deliverables.pools.removals), 0)
    value = subject.figure(subject.headline) + (removals or 0)
    if value < 0:
        message = _("The footprint of {path} is below 0, and cannot serve as a factor. Ask the supplier to check it.")
        raise UnusableError("no_result", message, path=source.name)
    start, end, boundary = (
        subject.given(field) for field in (basics.period_start, basics.period_end, basics.texts.boundary)
    )
    share, producer = subject.figure(subject.standard.outline.quality[0]), subject.given(basics.producer)
    who, is_draft = (
        producer or Text("供应商", "the supplier"),
        Text("（草稿）", " (a draft)") if subject.is_draft else "",
    )
    return SupplierFootprint(
        product=subject.given(basics.product) if subject.sku is None else subject.sku.title,
        supplier=producer,
        value=value,
        removals=removals,
        period=f"{start} – {end}" if start and end else subject.given(basics.year),
        boundary=Text(boundary, boundary) if boundary else subject.standard.edition,
        primary_share=None if math.isnan(share) else min(share, 1.0),
        source=Text.of(
            "{who}的研究 {file}{draft} | Study {file} of {who}{draft}", who=who, file=source.name, draft=is_draft
        ),
        sha256=source.sha256,
        cautions=cautions,
    )
