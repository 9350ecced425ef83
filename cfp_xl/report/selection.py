"""Which documents an order comes to: one for the whole study, or one for each orchard or SKU that has a result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from cfp_xl.io.errors import UnusableError
from cfp_xl.locale.text import _
from cfp_xl.report.blocks import Document
from cfp_xl.report.documents import Order, document_of
from cfp_xl.report.pages import Page
from cfp_xl.report.source import Source
from cfp_xl.report.subject import Part, Subject, same_id
from cfp_xl.study.study import Study


@dataclass(frozen=True)
class Selected:
    """One document to write. Its orchard is calculated only then, so that a county's are not all held at once."""

    whole: Subject
    order: Order
    part: Part | None = None
    pages: Sequence[Page] = ()

    def document(self, previous: Sequence[tuple[Study, Source]] = ()) -> Document:
        subject = self.whole if self.part is None else self.whole.of_part(self.part)
        return document_of(subject, replace(self.order, previous=previous), self.pages)


def _check_id(subject: Subject, wanted: str | None, ids: Sequence[str]) -> None:
    if wanted is None or any(same_id(id, wanted) for id in ids):
        return
    if subject.deliverables.separable is not None:
        raise UnusableError("bad_call", _("No orchard has the id “{id}”, and case matters. Check it."), id=wanted)
    if subject.result.headline is not None:
        message = _("No SKU has the id “{id}”. Check it.")
        raise UnusableError("bad_call", message, id=wanted)


def select(subject: Subject, order: Order, *, each: bool = False) -> list[Selected]:
    """Empty if errors leave nothing to write."""
    wanted, is_separable = order.part, subject.deliverables.separable is not None
    if is_separable:
        _check_id(subject, wanted, [part.id for part in subject.parts()])
    elif each and order.kind == "report" and subject.result.skus:
        # A SKU has a page, and no report of its own.
        order = replace(order, kind="page")
    if order.kind == "page":
        pages = list(subject.deliverables.pages.of(subject))
        if not is_separable:
            _check_id(subject, wanted, [page.id for page in pages if page.id])
        pages = [page for page in pages if wanted is None or same_id(page.id, wanted)]
        if each:
            return [Selected(subject, replace(order, part=page.id or None), pages=[page]) for page in pages]
        return [Selected(subject, order, pages=pages)] * bool(pages)
    if wanted is None and not each:
        return [Selected(subject, order)] * (subject.result.headline is not None)
    if not is_separable:
        message = _(
            "This study has no orchards, and so one report. "
            "Use “Report” or “One-page result” (leave out --orchard or --each, or add --one-page)."
        )
        raise UnusableError("bad_call", message)
    parts = (part for part in subject.sound_parts() if wanted is None or same_id(part.id, wanted))
    return [Selected(subject, replace(order, part=part.id), part) for part in parts]
