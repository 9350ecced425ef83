"""The list of findings, with their cells."""

from __future__ import annotations

import tkinter as tk
from collections import Counter
from collections.abc import Callable, Sequence
from tkinter import ttk

from cfp_xl.locale.text import Lang, Text
from cfp_xl.model.columns import LEVELS, Level
from cfp_xl.study.findings import Finding
from cfp_xl.window import theme as colours
from cfp_xl.window.theme import Theme
from cfp_xl.window.widgets import scrolled, wrapping_label

# More rows would hold the window up.
MOST_ROWS = 2000
_ORDER = (Level.ERROR, Level.WAITING, Level.DRAFT, Level.WARNING, Level.OK)
_COLOURS = {Level.ERROR: colours.RED, Level.WAITING: colours.RED, Level.DRAFT: colours.AMBER}
# By column: its heading and its greatest width.
_COLUMNS = {
    "level": (Text.of("级别 | Level"), 110),
    "place": (Text.of("位置 | Where"), 280),
    "message": (Text.of("说明 | What to do"), 100),
}


class FindingsList(ttk.Frame):
    """The gravest come first. `go_to` is called with a finding that is double-clicked."""

    def __init__(
        self, parent: tk.Misc, theme: Theme, lang: Lang, findings: Sequence[Finding], go_to: Callable[[Finding], None]
    ) -> None:
        super().__init__(parent)
        self._lang: Lang = lang
        self._shown = sorted(findings, key=lambda finding: _ORDER.index(finding.level))[:MOST_ROWS]
        ttk.Label(self, text=self._heading(findings), style="Bold.TLabel").pack(fill="x", pady=theme.pad(0, 4))
        self.message = wrapping_label(self, theme.px(24), padding=theme.pad(8, 6), background=colours.PALE)
        self.message.pack(side="bottom", fill="x")
        frame = ttk.Frame(self)
        frame.pack(fill="both", expand=True)
        self.tree = ttk.Treeview(frame, columns=list(_COLUMNS), show="headings", selectmode="browse", height=2)
        scrolled(frame, self.tree)
        rows = [(LEVELS[found.level][lang], found.place[lang], found.text[lang]) for found in self._shown]
        for index, (id, (heading, widest)) in enumerate(_COLUMNS.items()):
            longest = sorted({heading[lang], *(row[index] for row in rows)}, key=len)[-20:]
            width = min(max(map(theme.bold.measure, longest)) + theme.px(18), theme.px(widest))
            self.tree.heading(id, text=heading[lang], anchor="w")
            self.tree.column(id, width=width, stretch=id == "message")
        for index, (finding, row) in enumerate(zip(self._shown, rows, strict=True)):
            self.tree.insert("", "end", str(index), tags=finding.level.name)
            # One by one, since Tk would read a list's backslashes as escapes.
            for id, text in zip(_COLUMNS, row, strict=True):
                self.tree.set(str(index), id, " ".join(text.split()))
        for level, colour in _COLOURS.items():
            self.tree.tag_configure(level.name, foreground=colour)
        self.tree.bind("<<TreeviewSelect>>", lambda event: self.message.configure(text=self.selected.message[lang]))
        for sequence in ("<Double-Button-1>", "<Return>"):
            self.tree.bind(sequence, lambda event: go_to(self.selected))
        self.tree.selection_set("0")
        self.tree.focus("0")

    @property
    def selected(self) -> Finding:
        return self._shown[int(next(iter(self.tree.selection()), "0"))]

    def _heading(self, findings: Sequence[Finding]) -> str:
        counts = Counter(finding.level for finding in findings)
        parts = [f"{LEVELS[level][self._lang]} ({counts[level]:,})" for level in _ORDER if counts[level]]
        if len(findings) > MOST_ROWS:
            parts.append(Text.of("只列出前 {n} 条 | the first {n} are listed", n=f"{MOST_ROWS:,}")[self._lang])
        return Text.of("发现：{counts} | Findings: {counts}", counts="   ".join(parts))[self._lang]
