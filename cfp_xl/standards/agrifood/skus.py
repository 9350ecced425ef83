"""The product's pack sizes and grades, which rows of other tables may name."""

from cfp_xl.blocks.basics import DUPLICATE_ID
from cfp_xl.locale.text import Text, _
from cfp_xl.model import keys
from cfp_xl.model.columns import Column, Computed, Input, Need, Row
from cfp_xl.model.expr import NOT_FOUND, Expr, Operand, count
from cfp_xl.model.quantity import POSITIVE
from cfp_xl.model.rows import Rows
from cfp_xl.model.tables import Table
from cfp_xl.standards.agrifood.study import Settings


class Skus:
    def __init__(self, settings: Settings) -> None:
        about = _(
            "A row for each pack size or grade. A row elsewhere that names its id falls on it alone, and the other "
            "rows on all by mass."
        )
        self.table = table = Rows(settings.basics.scope, "skus", "规格 | SKUs", about, optional=True)
        self.id = table.roles.id = table.input("id", "规格编号 | Id", "id", need=Need.REQUIRED)
        self.name = table.input("name", "名称 | Name")
        self.kg = table.roles.quantity = table.number(
            "kg",
            "产量 | Made",
            "kg",
            POSITIVE,
            need=Need.REQUIRED,
            hint=_("Made in the period. The rows add up to the product on Study."),
        )
        self.unit_kg = table.number(
            "unit_kg",
            "净含量 | Net content",
            "kg",
            POSITIVE,
            default=1,
            hint=_("The kg of product in one declared unit: a 400 g can is 0.4."),
        )
        self.unit_name = table.input("unit_name", "声明单位 | Declared unit", hint=_("Such as bag or can."))
        self.product_id = table.input("product_id", "产品标识（PACT） | Product id (PACT)", "id")
        self._key = table.key(self.id, keys.ID)
        table.unique(self.id, self._key, DUPLICATE_ID)
        settings.basics.end_row(table)
        self._totals = settings.basics.totals
        self.links: dict[Table, Row] = {}

    def link(self, table: Rows, warn_if_unused: Text | None = None) -> Input:
        """Declare the input by which a table's row names a SKU. The warning is for several SKUs that no row names."""
        hint = _("An id from SKUs, if the row is for that one alone. A blank is shared by all.")
        column = table.input("sku", "规格 | SKU", "id", offers=self.id, hint=hint)
        self.links[table], unknown = table.reference("sku_row", column, self._key)
        message = _("SKUs has no such id: case matters. Correct it, add it there, or empty the cell to share the row.")
        table.error_if(unknown, "unknown_reference", message, column)
        if warn_if_unused is not None:
            unused = (self.table.filled > 1) & count((self.links[table].number, NOT_FOUND)).eq(table.filled)
            subject = Text.of("包装已按规格分开 | Packaging is assigned to SKUs")
            self._totals.warn_if(unused & (table.filled > 0), "shared_by_skus", warn_if_unused, column, subject)
        return column

    def named(self, column: Computed) -> tuple[Column, Expr]:
        """In a SKU's row, the criterion of the rows of `column`'s table that name it."""
        return self.links[column.table].number, self.table.position

    def unnamed(self, column: Computed) -> tuple[Column, Operand]:
        return self.links[column.table].number, NOT_FOUND
