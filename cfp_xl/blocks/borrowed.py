"""An own factor that the user did not work out: a row of the background library, or a supplier's footprint."""

from __future__ import annotations

from cfp_xl.blocks import hints
from cfp_xl.blocks.background_factors import BACKGROUND
from cfp_xl.blocks.checks import require
from cfp_xl.blocks.units import listed_unit
from cfp_xl.locale.text import _
from cfp_xl.model import operations as ops
from cfp_xl.model.columns import Computed, Input
from cfp_xl.model.expr import NOT_FOUND, apply, join, when
from cfp_xl.model.quantity import RATIO
from cfp_xl.model.rows import Rows

CAUTION = "background_caution"


class BackgroundChoice:
    """The `library` column, which stands in place of a row's value, unit and source."""

    def __init__(self, table: Rows, value: Input, unit: Input, source: Input) -> None:
        self._table, self._source = table, source
        hint = _("In place of the value, unit and source. Most are foreign: check the region and the boundary.")
        self.input = library = table.input("library", "背景因子 | Library", offers=BACKGROUND.name, hint=hint)
        found = when(library.blank, NOT_FOUND, BACKGROUND.position(table.key(library, cell="inline")))
        self.row = row = table.row("library_row", "背景 | Library", found, "own")
        self.per = listed_unit(apply(ops.AFTER_SLASH, row[BACKGROUND.unit]))
        self.is_water = table.working(
            "library_water", "背景因子是水 | For water", apply(ops.WITHIN, "water", row.get(BACKGROUND.kind, ""))
        )
        message = _(
            "The background library has no such id or full name. Choose from the drop-down, or press Find a factor."
        )
        table.error_if(library.given & row.missing, "unknown_item", message, library)
        table.scope.hints[library, "unknown_item"] = hints.fitting_rows
        message = _(
            "A background factor stands in place of the value, unit and source. Empty this cell, or those three."
        )
        table.error_if(library.given & (value.given | unit.given | source.given), "conflict", message, library)
        message = _("This is required. Fill in the value, unit and source, or choose a background factor instead.")
        for column in (value, unit, source):
            require(table, library.blank, column, message)

    def cite(self) -> Computed:
        """Show where the factor comes from, and what a background factor covers. Gives the first."""
        table, row = self._table, self.row
        citation = join(row[BACKGROUND.source], ", ", row[BACKGROUND.region], ", ", row[BACKGROUND.year])
        cited = table.value("cited", "所用来源 | Cited", when(row.found, citation, self._source))
        self.boundary = table.value("library_boundary", "背景因子的边界 | Covers", row.get(BACKGROUND.boundary, ""))
        self.caution = table.value("library_caution", "注意 | Caution", row.get(BACKGROUND.caution, ""))
        message = _("This background factor comes with a caution, in the row's Caution column. Check that it fits.")
        table.warn_if(self.caution.ne(""), CAUTION, message, self.input)
        table.scope.hints[self.input, CAUTION] = hints.caution_of
        return cited


class SupplierFacts:
    """What a supplier states beside its footprint. An import fills these in."""

    def __init__(self, table: Rows) -> None:
        self.name = table.input("supplier", "供应商 | Supplier")
        self.period = table.input("period", "供应商的核算期 | Period", "id")
        self.boundary = table.input("boundary", "供应商的边界 | Boundary")
        self.primary_share = table.number("primary_share", "初级数据占比 | Primary share", domain=RATIO)
        self.primary_share.may_be_tiny = True
        hint = _("In the value's unit. It is reported apart, and never taken off the footprint.")
        self.removals = table.number("removals", "供应商的清除量 | Removals", hint=hint)
        self.digest = table.input("sha256", "文件的 SHA-256 | SHA-256", "id")
