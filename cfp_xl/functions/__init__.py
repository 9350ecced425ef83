"""The worksheet functions: every equation, and the aids for analysts' own sheets."""
