"""What `verify` says of a file, as findings."""

from __future__ import annotations

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Level
from cfp_xl.model.tables import Table
from cfp_xl.study.findings import Finding

_REBUILD = _("cfp-xl convert rebuilds it from the inputs.")


def finding(
    code: str,
    cell: str | None,
    message: str | Text,
    /,
    table: Table | None = None,
    column: str | None = None,
    row: int | None = None,
    level: Level = Level.ERROR,
    **values: object,
) -> Finding:
    """A message may end in `{cure}`."""
    text = Text.of(message, cure=_REBUILD, **values)
    return Finding(level, code, None if table is None else table.id, row, column, cell, text)
