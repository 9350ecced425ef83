"""The permanent defined names, beside those of the columns. Formulas and readers find everything through them."""

from __future__ import annotations

from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table

LAYOUT, METHOD, VERSION = "cfp.layout", "cfp.method", "cfp.version"
FACTORS, LANGUAGE, STANDARDS, FORMULAS = "cfp.factors", "cfp.language", "cfp.standards", "cfp.formulas"
PYTHON_PROBE = "cfp.python"
# What `FORMULAS` holds.
PYTHON, NATIVE = "python", "native"

# The parts of a table that only a sheet has.
TITLE, BANNER, STATUS, AT, CHOICES = "_title", "_banner", "_status", "_at", "_choices"


def part(table: Table, what: str) -> str:
    return ".".join(filter(None, (table.scope.prefix, table.id, what)))


def of_standard(standard: Standard, what: str) -> str:
    return f"{standard.common.scope.prefix}.{what}"


def anchor(role: str, standard: Standard | None = None) -> str:
    """The first cell of a sheet that holds no table."""
    return f"cfp.sheet.{role}" if standard is None else of_standard(standard, f"sheet.{role}")
