"""What the standards of farms and of orchards share: a row's plot, and its energy."""

from __future__ import annotations

from cfp_xl.ledger.cells import items
from cfp_xl.ledger.cells.text import Doubt
from cfp_xl.ledger.entries.labels import plot_proposals
from cfp_xl.ledger.notices import NO_VALUE, of_sheet, option
from cfp_xl.ledger.rows import fertiliser
from cfp_xl.ledger.rows.draft import Draft
from cfp_xl.locale.text import Text, _

_WHICH_PLOT = Doubt.of("owner", _("Which plot or orchard was this used on?"))


def own(draft: Draft) -> None:
    """Give a row that names no plot the study's only one, or else query it."""
    context, line, log = draft.context, draft.line, draft.log
    if draft.owner is not None:
        return
    column, draft.owner = line.first.get("owner"), NO_VALUE
    if column is None and len(context.plots) == 1:
        (draft.owner,) = (plot.id for plot in context.plots.values())
        log.warn_once(
            line.table,
            None,
            "one_owner",
            _("The ledger names no plot or orchard, so it all goes to “{id}”."),
            id=draft.owner,
        )
        return
    labels = {
        **{id: Text(id, id) for id in plot_proposals(context)},
        "全部": Text.of("全部，按面积分摊 | All of them, by area"),
    }
    path = of_sheet(line.table, "fixed", "owner")
    options = (*(option(label, path, id) for id, label in labels.items()), option("是… | It is…", path))
    log.ask_once(line, column, _WHICH_PLOT, "owner", *options).of_cell = column is not None


def add_fertiliser(draft: Draft) -> None:
    """An item that is not known waits for its answer among the fertilisers."""
    if draft.item.kind in items.FERTILISERS:
        own(draft)
        fertiliser.add(draft)
    elif not draft.entry.is_none:
        own(draft)
        draft.add("fertiliser", name=draft.item.name or NO_VALUE, kind=draft.ask_kind())


def check_energy(draft: Draft) -> None:
    draft.must_measure(*(("electricity",) if draft.item.kind == "electricity" else ("mass", "volume", "gas", "heat")))
