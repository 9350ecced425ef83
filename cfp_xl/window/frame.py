"""The parts of the window that stay: the chosen file, a notice about it, the jobs' buttons and the status line."""

from __future__ import annotations

import tkinter as tk
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tkinter import ttk

from cfp_xl.io.version import VERSION
from cfp_xl.locale.text import Lang, Text, _, other
from cfp_xl.window import theme as colours
from cfp_xl.window.pages import Page
from cfp_xl.window.theme import Theme
from cfp_xl.window.widgets import wrapping_label
from cfp_xl.workbook.jobs import GROUPS, Job

_LANGUAGES, _ASKS = Text("中文", "English"), Text("…", "...")


@dataclass(frozen=True)
class Actions:
    press: Callable[[Job], None]
    browse: Callable[[], None]
    choose: Callable[[Path], None]
    edit: Callable[[], None]
    switch_language: Callable[[], None]
    recent: Callable[[], Sequence[Path]]


class MainFrame(ttk.Frame):
    def __init__(self, parent: tk.Misc, theme: Theme, lang: Lang, actions: Actions) -> None:
        super().__init__(parent)
        self._theme, self._actions = theme, actions
        self._lang: Lang = lang
        self._jobs: dict[Job, ttk.Button] = {}
        self.page: Page | None = None
        self.columnconfigure(2, weight=1)
        self.rowconfigure(3, weight=1)
        self._header().grid(row=0, columnspan=3, sticky="ew")
        ttk.Frame(self, style="Rule.TFrame").grid(row=1, columnspan=3, sticky="ew")
        self._sidebar().grid(row=2, rowspan=2, column=0, sticky="ns")
        ttk.Frame(self, style="Rule.TFrame").grid(row=2, rowspan=2, column=1, sticky="ns")
        self.notice = wrapping_label(self, theme.px(32), style="Notice.TLabel")
        ttk.Frame(self, style="Rule.TFrame").grid(row=4, columnspan=3, sticky="ew")
        footer = ttk.Frame(self, style="Pale.TFrame", padding=theme.pad(14, 3))
        footer.grid(row=5, columnspan=3, sticky="ew")
        ttk.Label(footer, text=f"cfp-xl {VERSION}", style="Status.TLabel").pack(side="right")
        self.status = ttk.Label(footer, style="Status.TLabel", width=1)
        self.status.pack(fill="x")

    def show_page(self, page: Page) -> None:
        if self.page is not None:
            self.page.destroy()
        self.page = page
        page.grid(row=3, column=2, sticky="nsew")
        page.pack_propagate(False)

    def show_study(self, study: Path | None, *, is_busy: bool) -> None:
        none = Text.of("尚未选择研究 | No study is chosen")[self._lang]
        forms = _("A study is a .xlsx, .xlsm or .yaml file.")[self._lang]
        self._name.configure(text=study.name if study else none)
        self._folder.configure(text=str(study.parent) if study else forms)
        usable: dict[ttk.Widget, bool] = {
            button: bool(study) or not job.needs_study for job, button in self._jobs.items()
        }
        usable |= dict.fromkeys(self._choosers, True) | {self._edit: bool(study)}
        for button, is_usable in usable.items():
            button.state(["!disabled" if is_usable and not is_busy else "disabled"])

    def show_notice(self, notices: Sequence[Text]) -> None:
        self.notice.configure(text="\n".join(notice[self._lang] for notice in notices))
        if notices:
            self.notice.grid(row=2, column=2, sticky="ew")
        else:
            self.notice.grid_remove()

    def _header(self) -> ttk.Frame:
        theme, lang, actions = self._theme, self._lang, self._actions
        header = ttk.Frame(self, padding=theme.pad(14, 6, 16, 6))
        header.columnconfigure(0, weight=1)
        self._name = ttk.Label(header, style="Title.TLabel", width=1)
        self._folder = ttk.Label(header, style="Note.TLabel", width=1)
        self._name.grid(row=0, column=0, sticky="ew")
        self._folder.grid(row=1, column=0, sticky="ew")
        choose = Text.of("选择研究… | Choose study...")[lang]
        browse = ttk.Button(header, text=choose, style="Main.TButton", command=actions.browse)
        recent = ttk.Menubutton(header, text=Text.of("最近 | Recent")[lang], takefocus=True)
        self.recent = tk.Menu(recent, tearoff=False, postcommand=self._list_recent, relief="solid", borderwidth=1)
        self.recent.configure(background=colours.WHITE, activebackground=colours.HOVER, activeborderwidth=0)
        self.recent.configure(foreground=colours.TEXT, activeforeground=colours.TEXT)
        recent.configure(menu=self.recent)
        edit = Text.of("打开编辑 | Open to edit")[lang]
        self._edit = ttk.Button(header, text=edit, command=actions.edit)
        language = ttk.Button(header, text=_LANGUAGES[other(lang)], command=actions.switch_language)
        self._choosers = (browse, recent, language)
        for column, button in enumerate((browse, recent, self._edit, language), 1):
            button.grid(row=0, rowspan=2, column=column, padx=theme.pad(8, 0))
        return header

    def _list_recent(self) -> None:
        self.recent.delete(0, "end")
        for path in (paths := self._actions.recent()):
            self.recent.add_command(label=f"{path.name}    {path.parent}", command=partial(self._actions.choose, path))
        if not paths:
            self.recent.add_command(label=Text.of("还没有 | None yet")[self._lang], state="disabled")

    def _sidebar(self) -> ttk.Frame:
        theme, row = self._theme, 0
        sidebar = ttk.Frame(self, style="Pale.TFrame", padding=theme.pad(12, 0, 12, 8))
        sidebar.columnconfigure((0, 1), uniform="jobs", minsize=theme.px(130))
        for title, jobs in GROUPS.items():
            heading = ttk.Label(sidebar, text=title[self._lang], style="Group.TLabel")
            heading.grid(row=row, columnspan=2, sticky="w", padx=theme.px(2), pady=theme.pad(7, 1))
            for index, job in enumerate(jobs):
                words = job.label[self._lang] + _ASKS[self._lang] * bool(job.questions)
                button = ttk.Button(sidebar, text=words, style="Job.TButton", command=partial(self._actions.press, job))
                button.grid(row=row + 1 + index // 2, column=index % 2, sticky="ew", padx=theme.px(2), pady=theme.px(1))
                for sequence, tip in (("<Enter>", job.tip), ("<FocusIn>", job.tip), ("<Leave>", None)):
                    button.bind(sequence, partial(self._show_tip, tip))
                self._jobs[job] = button
            row += 1 + (len(jobs) + 1) // 2
        return sidebar

    def _show_tip(self, tip: Text | None, event: object) -> None:
        self.status.configure(text=tip[self._lang] if tip else "")
