"""The product grades, which are the product rows of Materials, and the rows that name one."""

from cfp_xl.locale.text import _
from cfp_xl.model.columns import Computed, Input, Row
from cfp_xl.model.expr import NOT_FOUND, Expr, Match, when
from cfp_xl.model.rows import Rows
from cfp_xl.model.tables import Table


class GradeNames:
    """`key` is that of a row's name, and `is_product` holds where the row is some amount of product."""

    def __init__(self, materials: Rows, key: Computed, is_product: Expr) -> None:
        # No key is a lone dash, since keys stand between bars.
        self._keys = materials.working("grade_key", "牌号键 | Grade key", when(is_product, key, "-"))
        first = when(is_product, Match(key, self._keys, spellings=False), NOT_FOUND)
        self.first_row = materials.working("grade_row", "所属牌号行 | Its grade's row", first, role="index")
        self.links: dict[Table, Row] = {}

    def link(self, table: Rows) -> Input:
        """Declare the input by which a table's row names a grade."""
        hint = _("The name of a product on Materials, if the row is for that grade alone. A blank is shared by all.")
        column = table.input("sku", "专用于牌号 | For grade", hint=hint)
        found = when(column.blank, NOT_FOUND, Match(table.key(column, cell="inline"), self._keys, spellings=False))
        row = self.links[table] = table.row("sku_row", "牌号 | Grade", found, "own")
        message = _(
            "Materials has no product of this name with an amount. Correct it, or empty the cell to share the row."
        )
        table.error_if(column.given & row.missing, "unknown_reference", message, column)
        return column
