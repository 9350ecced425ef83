"""Rows that share a name, such as the orchards of a town, for a line each on Results."""

from __future__ import annotations

from cfp_xl.locale.text import Text
from cfp_xl.model import keys
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Input
from cfp_xl.model.expr import Match, Probe, apply, key_of, when
from cfp_xl.model.rows import Rows

NOT_GIVEN = Text("（未填）", "(not given)")


class Groups:
    """`same` is the criterion that finds the rows of a row's own group."""

    def __init__(self, table: Rows, name: Input) -> None:
        def label(words: str) -> Text:
            return Text.of(words, of=name.short or name.label)

        # Cut short, since a look-up fails on a longer key.
        text = when(Probe("error", name), "", apply(ops.START, name))
        key = table.working(f"{name.id}_key", label("{of}键 | {of}_key"), key_of(text, keys.NAME))
        self.first_row = table.working(
            f"{name.id}_number", label("{of}首行 | {of} row"), Match(key, key, spellings=False), role="index"
        )
        self.same = (self.first_row, self.first_row)
        self.is_first = table.working(
            f"opens_{name.id}", label("{of}的首行 | First of its {of}"), self.first_row.eq(table.position), cell="none"
        )
        self.name = table.working(
            f"{name.id}_name", name.label, when(key.eq(keys.NAME("")), NOT_GIVEN, name), cell="inline"
        )
