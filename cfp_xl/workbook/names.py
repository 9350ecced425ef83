"""The permanent defined names, beside those of the columns. Formulas and readers find everything through them."""

from __future__ import annotations

from cfp_xl.model.standard import Standard
from cfp_xl.model.tables import Table

LAYOUT, METHOD, VERSION = "cfp.layout", "cfp.method", "cfp.version"
FACTORS, LANGUAGE, STANDARDS, FORMULAS = "cfp.factors", "cfp.language", "cfp.standards", "cfp.formulas"
PYTHON_PROBE, FACTOR_GAPS = "cfp.python", "cfp.factor_gaps"
# What `FORMULAS` holds.
PYTHON, NATIVE = "python", "native"

# The parts of a table that only a sheet has.
TITLE, BANNER, STATUS, ECHO, CHOICES = "_title", "_banner", "_status", "_echo", "_choices"
GRAVEST, GRAVEST_TEXT, SUM, GAPS, SILENT = "_gravest", "_gravest_text", "_sum", "_gaps", "_silent"
# Data outside the table, a row without formulas, and a deleted column.
DAMAGES = ("_outside", "_dead", "_missing")
# The columns of a form, and each field's flag that it has been dragged away.
ENTRIES, STATUSES, PROBLEMS, MOVED = "_entries", "_statuses", "_problems", "_moved"
# A standard's stamp of its inputs, and that stamp as it was when Python last wrote figures.
STAMP, WRITTEN_STAMP = "stamp", "departures.stamp"


def part(table: Table, what: str) -> str:
    return ".".join(filter(None, (table.scope.prefix, table.id, what)))


def stem(table: Table) -> str:
    """What the names of a table's columns start with."""
    return part(table, "")


def of_standard(standard: Standard, what: str) -> str:
    return f"{standard.common.scope.prefix}.{what}"


def anchor(role: str, standard: Standard | None = None) -> str:
    """The first cell of a sheet that holds no table."""
    return f"cfp.sheet.{role}" if standard is None else of_standard(standard, f"sheet.{role}")
