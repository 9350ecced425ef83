"""The offline bundle for Windows: `python -m tools.bundle` builds it. See docs/install.md."""
