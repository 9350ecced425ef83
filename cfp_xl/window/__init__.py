"""The desktop window: a thin Tk front on the commands. See docs/window.md."""
