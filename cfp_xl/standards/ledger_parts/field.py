"""What the standards of farms and of orchards share: a row's plot, and its energy."""

from __future__ import annotations

from cfp_xl.ledger.cells import items
from cfp_xl.ledger.cells.headings import UNKNOWN
from cfp_xl.ledger.common import NO_VALUE
from cfp_xl.ledger.entries.labels import plot_proposals
from cfp_xl.ledger.rows.draft import Draft
from cfp_xl.standards.ledger_parts import fertiliser


def own(draft: Draft) -> None:
    """Give a row that names no plot the study's only one, or else query it."""
    line, plots = draft.line, draft.context.plots
    if draft.owner is None and "owner" not in line.first and len(plots) == 1:
        (draft.owner,) = (plot.id for plot in plots.values())
        draft.log.say("only_plot", line.table, id=draft.owner)
    elif draft.owner is None:
        draft.owner = NO_VALUE
        others = () if "owner" in line.first else line.table.of_role("department", "town", UNKNOWN)
        columns = [column.name for column in others if isinstance(line.label(column), str)]
        choices = plot_proposals(draft.context)
        draft.log.say("which_plot", line, line.first.get("owner"), choices=choices, columns=columns)


def add_fertiliser(draft: Draft) -> None:
    """An item that is not known waits for its answer among the fertilisers."""
    if draft.item.kind in items.FERTILISERS:
        own(draft)
        fertiliser.add(draft)
    elif not draft.entry.is_none:
        if draft.context.plots:
            own(draft)
        draft.add("fertiliser", name=draft.item.name or NO_VALUE, kind=draft.ask_kind())


def check_energy(draft: Draft) -> None:
    draft.must_measure(*(("electricity",) if draft.item.kind == "electricity" else ("mass", "volume", "gas", "heat")))
