"""The stages beyond the standard's boundary, for the study and for each SKU."""

from collections.abc import Callable
from functools import reduce

from cfp_xl.locale.text import Text, _
from cfp_xl.model.columns import Computed
from cfp_xl.model.expr import Expr, count, is_number, plus, total
from cfp_xl.model.standard import Listing, Products, RowResults, Section
from cfp_xl.standards.agrifood import equations as eq
from cfp_xl.standards.agrifood.footprint import Totals
from cfp_xl.standards.agrifood.inputs import Inputs
from cfp_xl.standards.agrifood.sku_footprints import SkuFootprints
from cfp_xl.standards.agrifood.supplement import STAGES, TO_GATE

_STAGE_LABELS = {
    "inbound": "原料运输 | Inbound transport",
    "site": "厂区其他排放 | Other site emissions",
    "distribution": "分销 | Distribution",
    "use": "使用 | Use",
    "end_of_life": "废弃处置 | End of life",
}
_TO_GATE = "到厂门（超出标准） | To the gate (beyond the standard)"
_TO_GRAVE = "到废弃（超出标准） | To the grave (beyond the standard)"


def _lacks_any(*figures: Expr) -> Expr:
    return reduce(Expr.__or__, (~is_number(figure) for figure in figures))


class Beyond:
    """A stage is unknown, and not 0, until a row covers every SKU."""

    def __init__(self, inputs: Inputs, footprints: SkuFootprints, totals: Totals) -> None:
        settings, skus, supplement = inputs.settings, inputs.skus, inputs.supplement
        table, form, emissions = skus.table, settings.basics.totals, supplement.emissions
        self.stages: dict[str, Computed] = {}
        of_sku: dict[str, Computed] = {}
        for id in STAGES:
            stage, label = (supplement.stage.id, id), Text.of(_STAGE_LABELS[id])

            def _allocated(value: Expr, id: str = id) -> Expr:
                return value * totals.share if id in TO_GATE else value

            for_all = form.working(
                f"{id}_rows",
                Text.of("{of}：不指定规格的行数 | {of}: rows that name no SKU", of=label),
                count(stage, skus.unnamed(emissions)),
                role="index",
            )
            shared = form.value(
                f"{id}_shared",
                _("{of}: shared by all SKUs, before allocation", of=label),
                total(emissions, stage, skus.unnamed(emissions)) / settings.product_kg,
                eq.PER_KG,
                digits=4,
            )
            covered = table.working(
                f"{id}_covered",
                Text.of("有{of} | Has {id}", of=label, id=id),
                ~footprints.unsound & (for_all + count(stage, skus.named(emissions)) > 0),
            )
            of_sku[id] = table.working(
                id,
                Text.of("{of}（超出标准） | {of} (beyond the standard)", of=label),
                _allocated(shared + total(emissions, stage, skus.named(emissions)) / skus.kg),
                eq.PER_KG,
                "figure",
                absent=~covered,
                digits=4,
                short=label,
            )
            unknown = form.working(
                f"{id}_unknown",
                Text.of("{of}：缺少数据 | {of}: not known", of=label),
                for_all.eq(0) & (table.filled.eq(0) | (count((covered, 1)) < table.filled)),
            )
            self.stages[id] = form.value(
                id,
                of_sku[id].label,
                _allocated(total(emissions, stage) / settings.product_kg),
                eq.PER_KG,
                "result",
                absent=unknown,
                digits=4,
                short=label,
            )

        def _sums(
            declare: Callable[..., Computed], footprint: Computed, stages: dict[str, Computed]
        ) -> tuple[Computed, Computed]:
            before = (footprint, *(stages[id] for id in TO_GATE))
            gate = declare("to_gate", _TO_GATE, plus(*before), eq.PER_KG, "result", absent=_lacks_any(*before))
            after = (gate, *(stages[id] for id in STAGES if id not in TO_GATE))
            grave = declare("to_grave", _TO_GRAVE, plus(*after), eq.PER_KG, "result", absent=_lacks_any(*after))
            gate.short, grave.short = Text("到厂门", "To gate"), Text("到废弃", "To grave")
            gate.digits = grave.digits = 4
            return gate, grave

        self.to_gate, self.to_grave = _sums(form.value, totals.footprint, self.stages)
        sku_gate, sku_grave = _sums(table.working, footprints.footprint, of_sku)
        self.results = (*self.stages.values(), self.to_gate, self.to_grave)
        figures = footprints.figures | dict(zip(self.results, (*of_sku.values(), sku_gate, sku_grave), strict=True))

        published = (footprints.footprint, sku_gate, sku_grave, footprints.per_unit)
        self.section = Section(_("Beyond the standard"), self.results)
        self.rows = RowResults(skus.id, published)
        self.products = Products(
            self.rows, skus.kg, figures, skus.name, skus.unit_kg, skus.unit_name, skus.product_id, self.results
        )
        content = table.working("content", skus.unit_kg.label, skus.unit_kg.or_default, "kg", digits=3, cell="inline")
        made = table.working("made", skus.kg.label, skus.kg, "kg", digits=0, cell="inline")
        self.listing = Listing(
            Text.of("按规格 | By SKU"),
            table.working("listed", "列出序号 | Line", table.position, role="index"),
            (skus.id, made, footprints.footprint, content, skus.unit_name, footprints.per_unit, sku_gate, sku_grave),
        )
