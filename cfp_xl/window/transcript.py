"""What a command said, set as text and tables."""

from __future__ import annotations

import tkinter as tk
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from tkinter import ttk

from cfp_xl.commands.jobs.outcome import Line, Outcome, Table
from cfp_xl.locale.text import Lang, _
from cfp_xl.window import theme as colours
from cfp_xl.window.theme import Theme
from cfp_xl.window.widgets import scrolled

MOST_BLOCKS = 3000
_BLANK = Line("")
# In pixels at 100%.
_INDENT, _ROOM_TO_WRAP = 7, 260


def with_short_paths(sentence: str, written: Sequence[Path]) -> str:
    """The new files need no folder, since the page links to them."""
    for path in written:
        sentence = sentence.replace(str(path), path.name)
    return sentence


class Transcript(ttk.Frame):
    def __init__(self, parent: tk.Misc, theme: Theme, lang: Lang, outcome: Outcome) -> None:
        super().__init__(parent)
        self._theme = theme
        self.text = tk.Text(self, font=theme.body, wrap="word", height=2, width=10, relief="flat", padx=0, pady=0)
        self.text.configure(highlightthickness=0, foreground=colours.TEXT, background=colours.WHITE)
        self.text.configure(selectforeground=colours.TEXT, selectbackground=colours.HOVER)
        self.text.configure(spacing1=theme.px(1), spacing3=theme.px(1))
        self.text.tag_configure("heading", font=theme.bold, foreground=colours.INK)
        self.text.tag_configure("gap", font=(theme.body.cget("family"), -theme.px(5)))
        scrolled(self, self.text)
        for index, (before, block) in enumerate(pairwise([_BLANK, *outcome.blocks[:MOST_BLOCKS]])):
            if isinstance(block, Table):
                self._add_table(block, f"table{index}")
            elif block.is_sentence:
                self._add_line(with_short_paths(block.text, outcome.written), "sentence")
            else:
                self._add_line(block.text, "gap" if block == _BLANK else "heading" if before == _BLANK else "line")
        if len(outcome.blocks) > MOST_BLOCKS:
            self._add_line(_("The rest is left out. Copy text copies it all.")[lang], "heading")
        self.text.configure(state="disabled")

    def _add_line(self, words: str, tag: str) -> None:
        """Leading spaces become a margin, which a wrapped line keeps."""
        margin = self._theme.px(_INDENT) * (len(words) - len(words.lstrip(" ")))
        self.text.tag_configure(f"margin{margin}", lmargin1=margin, lmargin2=margin)
        self.text.insert("end", f"{words.lstrip(' ')}\n", (tag, f"margin{margin}"))

    def _add_table(self, table: Table, tag: str) -> None:
        """Tab stops line the columns up in a proportional font."""
        theme, stops, left = self._theme, [], self._theme.px(2 * _INDENT)
        for column, side in zip(zip(*table.rows, strict=True), table.align, strict=False):
            width = max(map(theme.body.measure, sorted(set(column), key=len)[-30:]))
            stops.append((left, "left") if side == "<" else (left + width, "right"))
            left += width + theme.px(18)
        self.text.tag_configure(tag, tabs=tuple(str(part) for stop in stops for part in stop), wrap="none")
        # A last column of sentences wraps, where there is room for it.
        if stops and stops[-1][1] == "left" and stops[-1][0] < theme.px(_ROOM_TO_WRAP):
            self.text.tag_configure(tag, wrap="word", lmargin2=stops[-1][0])
        lines = ("".join(f"\t{' '.join(cell.split())}" for cell in row) for row in table.rows)
        self.text.insert("end", "".join(f"{line}\n" for line in lines), tag)
