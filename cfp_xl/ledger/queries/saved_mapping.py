"""The mapping file: what was given and answered, and the best guess at the rest, for a person to correct."""

import textwrap
from collections.abc import Sequence

from cfp_xl.io import yaml_text
from cfp_xl.io.yaml_text import Inline
from cfp_xl.ledger.cells import items
from cfp_xl.ledger.cells.headings import ROLES
from cfp_xl.ledger.common import Notice, Table
from cfp_xl.ledger.mapping import PURCHASES, SHAPES, SKIP, Map, key
from cfp_xl.ledger.tables import guessed
from cfp_xl.ledger.tables.columns import shape_of
from cfp_xl.ledger.vocabulary import SECTIONS

_PREFACE: str = SECTIONS["mapping_file"] + "".join(
    textwrap.fill(f"{title}: {', '.join(words)}", 110, initial_indent="# ", subsequent_indent="#     ") + "\n"
    for title, words in (("shape", SHAPES), ("columns", ROLES), ("items", items.KINDS))
)


def to_bytes(found: Sequence[Table], given: Map, notices: Sequence[Notice]) -> bytes:
    """A unit that a heading states is left to it, so that a changed heading is read anew."""
    document, shapes = given.editable(), dict[str, set[str]]()
    uncounted = [(notice.table, notice) for notice in notices if notice.table and notice.question.saved_role]
    saved = {(table.sheet, table.top, notice.at): notice.question.saved_role for table, notice in uncounted}
    for table in found:
        columns, sheet = (table if table.shape else guessed(table)).columns, document["sheets"].get(table.name, {})
        fixed, own = sheet.pop("fixed", None) or {}, sheet.pop("columns", None) or {}
        # Periods across and no item, as a statistics office exports one indicator.
        if table.shape is None and table.has("month|year"):
            fixed = dict.fromkeys(role for role in ("item", "unit") if not table.has(role)) | fixed
        shape = table.shape or shape_of(columns, fixed) or (PURCHASES if table.rows else SKIP)
        shapes.setdefault(table.name, set()).add(shape)
        headings = {key(heading): heading for heading in own}
        for column in (column for column in columns if column.heading and not column.months):
            role = saved.get((table.sheet, table.top, column.at), column.role)
            said = own.get(heading := headings.get(key(column.heading), column.heading))
            entry = {"is": role} | ({"item": column.item} if role == "use_of" else {})
            entry |= said if isinstance(said, dict) else {}
            own[heading] = said if isinstance(said, str) else Inline(entry) if len(entry) > 1 else entry["is"]
        sheet = (
            {"name": table.name, "shape": None} | sheet | {"columns": own} | ({"fixed": Inline(fixed)} if fixed else {})
        )
        document["sheets"][table.name] = sheet | {"shape": shape if len(shapes[table.name]) == 1 else None}
    names = (notice.question.values["name"] for notice in notices if notice.code == "unknown_item" and notice.options)
    unknown = {name: Inline(kind=None) for name in names}
    document |= {"sheets": list(document["sheets"].values()), "items": unknown | (document.get("items") or {})}
    parts = {id: document[id] for id in ("sheets", "items", "defaults") if document.get(id)}
    return _PREFACE.encode("utf-8") + yaml_text.dump(parts)
