"""The worksheet functions: every equation, and the helpers for analysts' own sheets."""
