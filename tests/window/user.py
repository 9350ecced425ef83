"""Works the window as a user does: by what is written on it, with the mouse's own events. Runs under Wine too."""

import time
import tkinter as tk
from tkinter import ttk

from cfp_xl.window.pages import OutcomePage

_TIMEOUT = 300


def descendants(widget):
    for child in widget.winfo_children():
        yield child
        yield from descendants(child)


class User:
    """`launched` are the files that were opened, and `picks` what the file dialogs will give."""

    def __init__(self, app, launched=(), picks=()):
        self.app, self.root, self.launched, self.picks = app, app.root, launched, picks
        self.root.update()

    @property
    def page(self):
        return self.app.frame.page

    @property
    def dialog(self):
        return self.root.children.get("dialog")

    def visible(self, kinds):
        self.root.update()
        widgets = descendants(self.dialog or self.root)
        return [widget for widget in widgets if isinstance(widget, kinds) and widget.winfo_viewable()]

    def button(self, words):
        buttons = self.visible(ttk.Button | ttk.Radiobutton)
        [button] = [button for button in buttons if button["text"].rstrip(".…") == words]
        return button

    def click(self, words):
        button = self.button(words)
        middle = {"x": button.winfo_width() // 2, "y": button.winfo_height() // 2}
        for event in ("<Enter>", "<ButtonPress-1>", "<ButtonRelease-1>"):
            button.event_generate(event, **middle)

    def type(self, text, box=0):
        entry = self.visible(ttk.Entry)[box]
        entry.delete(0, "end")
        entry.insert(0, str(text))

    def sees(self):
        labels = [str(label["text"]) for label in self.visible(ttk.Label | ttk.Button)]
        return "\n".join((*labels, *(text.get("1.0", "end") for text in self.visible(tk.Text))))

    def wait(self, condition):
        deadline = time.monotonic() + _TIMEOUT
        while not condition():
            assert time.monotonic() < deadline, self.sees()
            if self.app._worker.request is not None:
                # Sleep until the job has news, rather than draw a progress bar that nobody sees.
                self.app._worker._pipe.poll(1)
            self.root.after(10, self.root.quit)
            self.root.mainloop()

    def outcome(self):
        self.wait(lambda: isinstance(self.page, OutcomePage))
        refusal = self.page.outcome.refusal
        assert refusal is None or refusal.code != "internal_error", "\n".join(self.page.outcome.printed)
        return self.sees()

    def do(self, button, *picks):
        """Press a button, pick these in the file dialogs that open, and read the outcome."""
        self.picks += (list(map(str, pick)) if isinstance(pick, list) else str(pick) for pick in picks)
        self.click(button)
        return self.outcome()

    def choose(self, path):
        return self.do("Choose study" if self.app.lang == "en" else "选择研究", path)

    def findings(self):
        [tree] = self.visible(ttk.Treeview)
        return [[str(tree.set(row, column)) for column in tree["columns"]] for row in tree.get_children()]
