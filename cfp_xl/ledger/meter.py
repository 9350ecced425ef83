"""Meter readings say again what a ledger says, so they are compared with it and never added."""

from __future__ import annotations

import math

from cfp_xl.ledger import items, numbers, units
from cfp_xl.ledger.block import Block
from cfp_xl.ledger.job import Job, Line, Measured
from cfp_xl.locale.text import Text, _


def check(job: Job, block: Block) -> None:
    first, used = block.first, []
    for line in Line(job, block):
        reads = [line.read(first[role]) for role in ("opening", "closing", "multiplier") if role in first]
        figures = [read.number for read in reads if isinstance(read, Measured)]
        if len(figures) < len(reads) or figures[1] < figures[0]:
            line.warn(
                first["closing"],
                "meter",
                _("These readings cannot be read or run backwards, so nothing is compared."),
            )
            return
        used.append((figures[1] - figures[0]) * math.prod(figures[2:]))
    metered, booked = math.fsum(used), []
    for record in job.records:
        if record.cells.get("name", record.cells.get("energy")) == items.MAINS:
            amount, unit = record.cells["amount"], units.unit(str(record.cells.get("unit", "kWh")))
            booked.append(amount * unit.base if isinstance(amount, float) and unit and not unit.per else math.nan)
    whole = math.fsum(booked) if booked else math.nan
    if math.isnan(whole):
        message = _(
            "Meter readings are only compared, and never imported. They come to {metered} kWh, and the ledger's "
            "electricity is missing or queried, so nothing is compared yet."
        )
    elif not numbers.agree(whole, metered) and abs(whole - metered) > 0.001 * metered:
        message = _(
            "The meter gives {metered} kWh, and the ledger {booked} kWh of electricity. "
            "Check them if they are the same supply."
        )
    else:
        return
    job.warn_once(block, first["closing"], "meter", Text.of(message, metered=f"{metered:.10g}", booked=f"{whole:.10g}"))
