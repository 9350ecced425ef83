"""What fills the window's right side: a welcome, a job that is running, or its outcome."""

from __future__ import annotations

import tkinter as tk
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from tkinter import ttk

from cfp_xl.commands import INTERRUPTED, UNUSABLE
from cfp_xl.commands.jobs.outcome import Outcome, Progress
from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.study.findings import Finding
from cfp_xl.window import theme as colours
from cfp_xl.window.dialogs import CANCEL
from cfp_xl.window.findings import FindingsList
from cfp_xl.window.theme import Theme
from cfp_xl.window.transcript import Transcript, with_short_paths
from cfp_xl.window.widgets import wrapping_label

_MOST_FILES = 4
_STEPS = (
    _("Start a new study, or choose one that you have."),
    _("Fill it in and save it in Excel or WPS, or import a ledger."),
    _("Check it, put right what is listed, and write the report."),
)
# By a command's exit status.
_STATES = {
    0: (Text.of("已完成 | Done"), colours.GREEN),
    1: (Text.of("有问题需要处理 | Needs your attention"), colours.RED),
    UNUSABLE: (Text.of("未能完成 | Not done"), colours.RED),
    INTERRUPTED: (Text.of("已取消 | Cancelled"), colours.GREY),
}


class Page(ttk.Frame):
    def __init__(self, parent: tk.Misc, theme: Theme, lang: Lang, title: Text) -> None:
        super().__init__(parent, padding=theme.pad(20, 12, 16, 12))
        self.theme = theme
        self.lang: Lang = lang
        self.top = ttk.Frame(self)
        self.top.pack(fill="x")
        ttk.Label(self.top, text=title[lang], style="Title.TLabel").pack(side="left")

    def paragraph(self, words: str, style: str = "TLabel", gap: int = 6) -> ttk.Label:
        label = wrapping_label(self, text=words, style=style)
        label.pack(fill="x", pady=self.theme.pad(gap, 0))
        return label


class WelcomePage(Page):
    def __init__(
        self, parent: tk.Misc, theme: Theme, lang: Lang, recent: Sequence[Path], choose: Callable[[Path], None]
    ) -> None:
        super().__init__(parent, theme, lang, Text.of("产品碳足迹 | Product carbon footprints"))
        for number, step in enumerate(_STEPS, 1):
            self.paragraph(f"{number}.  {step[lang]}", gap=8)
        self.paragraph(_("No job changes your file: results go into new files beside it.")[lang], "Note.TLabel", 12)
        if recent:
            self.paragraph(Text.of("最近的文件 | Recent files")[lang], "Bold.TLabel", 28)
        for path in recent:
            row = ttk.Frame(self)
            row.pack(fill="x", pady=theme.pad(2, 0))
            ttk.Button(row, text=path.name, style="Link.TButton", command=partial(choose, path)).pack(side="left")
            ttk.Label(row, text=str(path.parent), style="Note.TLabel").pack(side="left", padx=theme.px(8))


class RunningPage(Page):
    def __init__(self, parent: tk.Misc, theme: Theme, lang: Lang, title: Text, cancel: Callable[[], None]) -> None:
        super().__init__(parent, theme, lang, title)
        self.words = self.paragraph(Text.of("正在处理… | Working...")[lang], "Note.TLabel", 12)
        self.bar = ttk.Progressbar(self, mode="indeterminate", maximum=100, length=theme.px(420))
        self.bar.pack(anchor="w", pady=theme.pad(8, 14))
        self.cancel = ttk.Button(self, text=CANCEL[lang], width=-8, command=cancel)
        self.cancel.pack(anchor="w")

    def advance(self, progress: Progress | None) -> None:
        if progress is None:
            self.bar.step(3)
        else:
            self.bar.configure(mode="determinate", value=100 * progress.share)
            self.words.configure(text=progress.words)


class OutcomePage(Page):
    """`source` says which file the job read."""

    def __init__(
        self,
        parent: tk.Misc,
        theme: Theme,
        lang: Lang,
        title: Text,
        source: str,
        outcome: Outcome,
        launch: Callable[[Path], None],
        go_to: Callable[[Finding], None],
    ) -> None:
        super().__init__(parent, theme, lang, title)
        self.outcome = outcome
        state, colour = _STATES[outcome.status]
        if outcome.decision is not None:
            state = Text.of("需要您选择 | Needs your choice")
        elif outcome.status == 0 and outcome.findings:
            state, colour = Text.of("已完成，请查看发现 | Done, with findings"), colours.AMBER
        ttk.Label(self.top, text=state[lang], style="Bold.TLabel", foreground=colour).pack(
            side="left", padx=theme.px(14), pady=theme.pad(3, 0)
        )
        if outcome.printed:
            copy = Text.of("复制文字 | Copy text")[lang]
            ttk.Button(self.top, text=copy, style="Link.TButton", command=self._copy).pack(side="right")
        if source:
            self.paragraph(source, "Note.TLabel", 0)
        if outcome.refusal is not None:
            self.paragraph(with_short_paths(outcome.refusal.text[lang], outcome.written), gap=12)
        if outcome.written:
            self._list_files(outcome.written, launch)
        self._panes = ttk.Panedwindow(self, orient="vertical")
        self._panes.pack(fill="both", expand=True, pady=theme.pad(10, 0))
        self.transcript = Transcript(self._panes, theme, lang, outcome)
        self.findings = FindingsList(self._panes, theme, lang, outcome.findings, go_to) if outcome.findings else None
        self._panes.add(self.transcript, weight=1)
        if self.findings is not None:
            self._panes.add(self.findings, weight=1)
            self._panes.bind("<Map>", lambda event: self.after_idle(self._share_height))

    def _list_files(self, paths: Sequence[Path], launch: Callable[[Path], None]) -> None:
        box = ttk.Frame(self)
        box.pack(fill="x", pady=self.theme.pad(8, 0))
        label = Text.of("新文件 | New files" if len(paths) > 1 else "新文件 | New file")[self.lang]
        ttk.Label(box, text=label, style="Bold.TLabel").grid(row=0, column=0, padx=self.theme.pad(0, 10))
        links = [(path.name, path) for path in paths[:_MOST_FILES]]
        if len(paths) > _MOST_FILES:
            links[-1] = Text.of("共 {n} 个 | {n} in all", n=len(paths))[self.lang], paths[0].parent
        for row, (words, path) in enumerate(links):
            link = ttk.Button(box, text=words, style="Link.TButton", command=partial(launch, path))
            link.grid(row=row, column=1, sticky="w")
        folder = Text.of("打开文件夹 | Open folder")[self.lang]
        box.columnconfigure(2, weight=1)
        link = ttk.Button(box, text=folder, style="Link.TButton", command=partial(launch, paths[0].parent))
        link.grid(row=0, column=2, sticky="e")

    def _share_height(self) -> None:
        """Each pane gets what it needs, and where both need more they share."""
        height, row = self._panes.winfo_height(), self.theme.px(26)
        text = (self.transcript.text.count("1.0", "end", "update", "ypixels") or 0) + row // 2
        findings = row * (len(self.outcome.findings) + 5)
        self._panes.sashpos(0, min(text, max(height - findings, height * 2 // 5)))  # type: ignore[no-untyped-call]

    def _copy(self) -> None:
        self.clipboard_clear()
        self.clipboard_append("\n".join(self.outcome.printed))
