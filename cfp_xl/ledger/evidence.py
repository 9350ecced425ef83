"""Naming the document that an import's rows rest on."""

from __future__ import annotations

from cfp_xl.ledger.job import Job
from cfp_xl.model import keys
from cfp_xl.model.cells import as_text


def cite(job: Job, id: str) -> None:
    """An id that the register lacks is entered there. Its date and its custodian are left for a person to give."""
    register = job.study.standard.common.evidence
    rows = job.study.rows(register)
    if keys.ID(id) not in {keys.ID(as_text(row.get("id"))) for row in rows}:
        job.study = job.study.with_rows(register, [*rows, {"id": id, "document": job.file}])
    for record in job.records:
        record.cells.setdefault("evidence", id)
