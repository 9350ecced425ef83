"""Ask a job's questions, in one form or with the system's own file dialog."""

from __future__ import annotations

import os
import re
import tkinter as tk
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from tkinter import filedialog, ttk

from cfp_xl.locale.text import Lang, Text, _
from cfp_xl.window.theme import Theme
from cfp_xl.workbook.jobs import Question

Replies = dict[str, list[str]]

CANCEL = Text.of("取消 | Cancel")
PICKED = ("file", "files", "folder")
_CELL_PROMPT = _("The cell to explain, such as Fertiliser!F6. Leave it blank for the headline.")
_FORMS = {
    "*.xlsx": _("Macro-free workbook, for Excel or WPS"),
    "*.xlsm": _("Workbook with buttons, for Excel only"),
    "*.yaml": Text.of("YAML 文本 | YAML text"),
}
_WIDTH, _MOST_CHOICES_DOWN = 560, 9


def pick(parent: tk.Misc, question: Question, lang: Lang, start: Path) -> list[str]:
    """The paths chosen in the system's dialog, which opens at `start`. None are if the user cancels."""
    title, patterns = question.prompt[lang], question.patterns.split(";")
    folder = start if start.is_dir() else start.parent
    # Where case matters, a ledger may be named in capitals.
    kinds = [(", ".join(patterns).replace("*", ""), " ".join((*patterns, *map(str.upper, patterns))))]
    kinds.append((Text.of("所有文件 | All files")[lang], "*"))
    chosen: str | Sequence[str]
    if question.kind == "folder":
        chosen = filedialog.askdirectory(parent=parent, title=title, initialdir=folder, mustexist=True)
    elif question.kind == "save":
        chosen = filedialog.asksaveasfilename(
            parent=parent,
            title=title,
            initialdir=folder,
            initialfile=start.stem,
            defaultextension=patterns[0][1:],
            filetypes=[(_FORMS[pattern][lang], pattern) for pattern in patterns],
            confirmoverwrite=False,
        )
    elif question.kind == "files":
        chosen = filedialog.askopenfilenames(parent=parent, title=title, initialdir=folder, filetypes=kinds)
    else:
        chosen = filedialog.askopenfilename(parent=parent, title=title, initialdir=folder, filetypes=kinds)
    return [str(Path(name)) for name in ([chosen] if isinstance(chosen, str) else chosen) if name]


@dataclass(frozen=True)
class Form:
    """`offers` are the replies to start with, and `choices` those of a question of that kind, with their labels."""

    title: Text
    explanation: Text
    questions: Sequence[Question] = ()
    offers: Mapping[str, Sequence[str]] = field(default_factory=dict)
    choices: Mapping[str, Text] = field(default_factory=dict)
    action: Text = field(default=Text.of("确定 | OK"))


class Dialog(tk.Toplevel):
    """Calls `then` with the replies, unless the user cancels. A typed path is relative to `folder`."""

    def __init__(
        self, parent: tk.Tk, theme: Theme, lang: Lang, form: Form, folder: Path, then: Callable[[Replies], None]
    ) -> None:
        super().__init__(parent, name="dialog")
        self._theme, self._lang, self._form, self._folder, self._then = theme, lang, form, folder, then
        self.withdraw()
        self.title(form.title[lang])
        self.resizable(False, False)
        self.transient(parent)
        self._body = ttk.Frame(self, padding=theme.pad(20, 16, 20, 16))
        self._body.pack()
        ttk.Frame(self._body, width=theme.px(_WIDTH)).pack()
        self._label(form.title, "Title.TLabel", 0)
        self._label(form.explanation, "TLabel", 4)
        # A reply of several files has one on each line.
        self.values = {
            question.word: tk.StringVar(self, "\n".join(form.offers.get(question.word, ())))
            for question in form.questions
        }
        inputs = [self._ask(question) for question in form.questions]
        self.fault = self._label(Text("", ""), "Fault.TLabel", 8)
        buttons = ttk.Frame(self._body)
        buttons.pack(fill="x", pady=theme.pad(8, 0))
        self.cancel = ttk.Button(buttons, text=CANCEL[lang], width=-8, command=self.destroy)
        self.ok = ttk.Button(buttons, text=form.action[lang], width=-8, style="Main.TButton", command=self._accept)
        self.cancel.pack(side="right")
        self.ok.pack(side="right", padx=theme.px(8))
        self.bind(
            "<Return>", lambda event: (event.widget if isinstance(event.widget, ttk.Button) else self.ok).invoke()
        )
        self.bind("<Escape>", lambda event: self.destroy())
        self._show(parent, inputs[0] if inputs else self.cancel)

    def destroy(self) -> None:
        # Or the garbage collector may free them in another thread, from which Tk cannot be called.
        self.values.clear()
        super().destroy()

    def _show(self, parent: tk.Tk, focus: tk.Misc) -> None:
        self.update_idletasks()
        left = parent.winfo_rootx() + (parent.winfo_width() - self.winfo_reqwidth()) // 2
        top = parent.winfo_rooty() + max((parent.winfo_height() - self.winfo_reqheight()) // 3, 0)
        self.geometry(f"+{left}+{top}")
        self.deiconify()
        self.wait_visibility()
        self.grab_set()
        focus.focus_set()

    def _label(self, text: Text, style: str, gap: int) -> ttk.Label:
        label = ttk.Label(self._body, text=text[self._lang], style=style, wraplength=self._theme.px(_WIDTH))
        label.pack(fill="x", pady=self._theme.pad(gap, 0))
        return label

    def _ask(self, question: Question) -> tk.Misc:
        """Draw a question, and return the widget that takes its reply."""
        theme, value = self._theme, self.values[question.word]
        self._label(_CELL_PROMPT if question.kind == "cell" else question.prompt, "Bold.TLabel", 14)
        row = ttk.Frame(self._body)
        row.pack(fill="x", pady=theme.pad(4, 0))
        row.columnconfigure(0, weight=1)
        if question.kind == "choice":
            row.configure(relief="solid", borderwidth=2)
            for index, (choice, label) in enumerate(self._form.choices.items()):
                column, line = divmod(index, _MOST_CHOICES_DOWN)
                option = ttk.Radiobutton(row, text=label[self._lang], value=choice, variable=value)
                option.grid(row=line, column=column, sticky="ew")
                row.columnconfigure(column, weight=1)
            return row.winfo_children()[0]
        widget: ttk.Entry | ttk.Label
        if question.kind == "files":
            widget = ttk.Label(row, relief="solid", padding=theme.px(5), wraplength=theme.px(_WIDTH - 120))
            value.trace_add("write", lambda *ignored: widget.configure({"text": _names(value)}))
            widget.configure(text=_names(value))
        else:
            widget = ttk.Entry(row, textvariable=value)
            widget.icursor("end")
            widget.bind("<Configure>", lambda event: event.widget.xview_moveto(1))
        widget.grid(row=0, column=0, sticky="ew")
        if question.kind in (*PICKED, "save"):
            browse = Text.of("浏览… | Browse...")[self._lang]
            button = ttk.Button(row, text=browse, command=partial(self._browse, question))
            button.grid(row=0, column=1, sticky="n", padx=theme.pad(8, 0))
        for pattern in question.patterns.split(";") if question.kind == "save" else ():
            self._label(
                Text.of("{suffix}：{use} | {suffix}: {use}", suffix=pattern[1:], use=_FORMS[pattern]), "Note.TLabel", 2
            )
        return widget

    def _browse(self, question: Question) -> None:
        start = next(iter(self._replies(question)), self._folder)
        if chosen := pick(self, question, self._lang, Path(start)):
            self.values[question.word].set("\n".join(chosen))

    def _replies(self, question: Question) -> list[str]:
        if question.kind == "choice":
            return list(filter(None, [self.values[question.word].get()]))
        lines = [line.strip() for line in self.values[question.word].get().splitlines() if line.strip()]
        if question.kind in (*PICKED, "save"):
            # Explorer's "Copy as path" adds quotation marks.
            return [str(self._folder / line.strip('"')) for line in lines]
        return lines

    def _accept(self) -> None:
        replies = {question.word: self._replies(question) for question in self._form.questions}
        for question in self._form.questions:
            if fault := _fault(question, replies[question.word]):
                self.fault.configure(text=fault[self._lang])
                return
        self.destroy()
        self._then(replies)


def _names(value: tk.StringVar) -> str:
    return "\n".join(Path(line).name for line in value.get().splitlines())


def _fault(question: Question, replies: Sequence[str]) -> Text | None:
    if not replies and question.kind == "choice":
        return _("Click one of the choices first.")
    if not replies:
        return None if question.kind == "cell" else _("Fill in every box.")
    if question.kind == "number" and not re.fullmatch("[0-9]+", replies[0]):
        return _("Enter a whole number.")
    if question.kind == "save":
        path, suffixes = Path(replies[0]), question.patterns.replace("*", "").split(";")
        if path.suffix.lower() not in suffixes:
            return _("The name must end in {suffixes}.", suffixes=" / ".join(suffixes))
        if os.path.lexists(path):
            return _("{name} exists. Choose another name.", name=path.name)
    return None
