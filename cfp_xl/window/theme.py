"""The window's colours, fonts and sizes, which follow the screen's resolution."""

from __future__ import annotations

import ctypes
import sys
import tkinter as tk
from contextlib import suppress
from tkinter import font, ttk
from typing import Any

INK, TEXT, GREY, LINE, PALE, WHITE = "#1F3864", "#1F1F1F", "#5F6368", "#D5D9E0", "#F3F5F8", "#FFFFFF"
HOVER, PRESSED, DISABLED, LINK = "#DDE3F0", "#C5D0E6", "#A6ABB3", "#0563C1"
RED, AMBER, GREEN, NOTICE = "#B3261E", "#8A5300", "#1E6B34", "#FFF4CE"

_FAMILIES = ("Microsoft YaHei UI", "Microsoft YaHei", "PingFang SC", "Noto Sans CJK SC", "Segoe UI")
_USUAL_DPI, _SYSTEM_DPI_AWARE = 96, 1
_HEIGHT_NEEDED = 720


def use_real_pixels() -> None:
    """Call this before Tk starts, or Windows stretches a blurred window over a high-DPI screen."""
    if sys.platform == "win32":
        with suppress(AttributeError, OSError):
            ctypes.windll.shcore.SetProcessDpiAwareness(_SYSTEM_DPI_AWARE)


class Theme:
    def __init__(self, root: tk.Misc) -> None:
        # On a low screen the window is drawn smaller than the user's setting, so that no button is cut off.
        asked = round(4 * root.winfo_fpixels("1i") / _USUAL_DPI) / 4
        self.scale = max(1.0, min(asked, root.winfo_screenheight() / _HEIGHT_NEEDED))
        installed, usual = set(font.families(root)), font.nametofont("TkDefaultFont", root).actual("family")
        family = next((family for family in _FAMILIES if family in installed), usual)
        # A negative size is in pixels.
        self.body = font.Font(root, family=family, size=-self.px(13))
        self.bold = font.Font(root, family=family, size=-self.px(13), weight="bold")
        self.small = font.Font(root, family=family, size=-self.px(12))
        self.title = font.Font(root, family=family, size=-self.px(17), weight="bold")
        for name in ("TkDefaultFont", "TkTextFont", "TkMenuFont", "TkCaptionFont", "TkIconFont"):
            font.nametofont(name, root).configure(family=family, size=-self.px(13), weight="normal")
        self._configure(ttk.Style(root))

    def px(self, size: int) -> int:
        """The pixels on this screen for `size` pixels at 100%."""
        return round(size * self.scale)

    def pad(self, *sizes: int) -> Any:
        """Tk's paddings are tuples of several lengths."""
        return tuple(map(self.px, sizes))

    def _configure(self, style: ttk.Style) -> None:
        # The one theme whose colours can be set on every system.
        style.theme_use("clam")
        style.configure(".", background=WHITE, foreground=TEXT, font=self.body, bordercolor=LINE, focuscolor=GREY)
        style.configure(".", lightcolor=WHITE, darkcolor=WHITE, troughcolor=PALE)
        style.map(".", background=[])
        labels: dict[str, dict[str, Any]] = {
            "Title": {"font": self.title, "foreground": INK},
            "Bold": {"font": self.bold},
            "Note": {"font": self.small, "foreground": GREY},
            "Fault": {"foreground": RED},
            "Group": {"font": self.bold, "foreground": INK, "background": PALE},
            "Status": {"font": self.small, "foreground": GREY, "background": PALE},
            "Notice": {"background": NOTICE, "padding": self.pad(16, 6)},
        }
        for name, options in labels.items():
            style.configure(f"{name}.TLabel", **options)
        style.configure("Pale.TFrame", background=PALE)
        style.configure("Rule.TFrame", background=LINE)
        self._configure_buttons(style)
        style.configure("TEntry", padding=self.px(4))
        style.map("TEntry", bordercolor=[("focus", INK)], lightcolor=[("focus", WHITE)])
        # A choice is drawn as a line of a list, since Tk's round mark is jagged.
        style.layout("TRadiobutton", [("Radiobutton.padding", {"children": [("Radiobutton.label", {"side": "left"})]})])
        style.configure("TRadiobutton", padding=self.pad(8, 3))
        style.map("TRadiobutton", background=[("selected", INK), ("focus", HOVER), ("active", HOVER)])
        style.map("TRadiobutton", foreground=[("selected", WHITE)])
        style.configure("Treeview", rowheight=self.px(26), fieldbackground=WHITE)
        style.map("Treeview", background=[("selected", HOVER)], foreground=[])
        style.configure("Treeview.Heading", font=self.bold, background=PALE, relief="flat", padding=self.pad(4, 3))
        style.configure("TProgressbar", background=INK, lightcolor=INK, darkcolor=INK, troughcolor=WHITE)
        style.configure("TProgressbar", arrowsize=self.px(10))
        style.configure("Sash", sashthickness=self.px(8), gripcount=0)
        for direction, sticky in (("Vertical", "ns"), ("Horizontal", "we")):
            thumb = (f"{direction}.Scrollbar.thumb", {"expand": "1", "sticky": "nswe"})
            trough = (f"{direction}.Scrollbar.trough", {"sticky": sticky, "children": [thumb]})
            style.layout(f"{direction}.TScrollbar", [trough])  # type: ignore[list-item]
        style.configure("TScrollbar", arrowsize=self.px(12), gripcount=0, bordercolor=PALE, background=PRESSED)
        style.configure("TScrollbar", lightcolor=PRESSED, darkcolor=PRESSED)

    def _configure_buttons(self, style: ttk.Style) -> None:
        # By style: its colour at rest, under the pointer and pressed, its border's and its text's.
        looks = {
            "TButton": (WHITE, HOVER, PRESSED, LINE, TEXT),
            "TMenubutton": (WHITE, HOVER, PRESSED, LINE, TEXT),
            "Main.TButton": (INK, "#2F4D85", "#16294A", INK, WHITE),
            "Job.TButton": (WHITE, HOVER, PRESSED, LINE, TEXT),
            "Link.TButton": (WHITE, PALE, HOVER, WHITE, LINK),
        }
        for name, (rest, hover, pressed, border, text) in looks.items():
            states = [("disabled", PALE), ("pressed", pressed), ("active", hover)]
            style.configure(name, background=rest, lightcolor=rest, darkcolor=rest, bordercolor=border, foreground=text)
            style.configure(name, padding=self.pad(10, 3), width=0, relief="raised", shiftrelief=0)
            style.map(name, background=states, lightcolor=states, darkcolor=states)
            style.map(name, foreground=[("disabled", DISABLED)], bordercolor=[("disabled", LINE)])
        style.configure("TMenubutton", arrowsize=self.px(3), arrowpadding=self.px(3), arrowcolor=GREY)
        style.configure("Main.TButton", focuscolor=WHITE)
        style.configure("Job.TButton", anchor="w", padding=self.pad(7, 1))
        style.configure("Link.TButton", anchor="w", padding=self.pad(2, 0))
