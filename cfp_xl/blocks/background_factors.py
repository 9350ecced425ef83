"""The columns of the background library: factors from public databases, which a study chooses row by row."""

from __future__ import annotations

from cfp_xl.locale.text import Text
from cfp_xl.model.columns import Need
from cfp_xl.model.evaluate import Evaluation
from cfp_xl.model.expr import Expr, Match
from cfp_xl.model.factor_table import Values

KINDS = {
    "biomass fuel": Text.of("生物质燃料 | biomass fuel"),
    "chemical": Text.of("化学品 | chemical"),
    "cold chain": Text.of("冷链 | cold chain"),
    "farm input": Text.of("农业投入品 | farm input"),
    "freight": Text.of("货运 | freight"),
    "industrial gas": Text.of("工业气体 | industrial gas"),
    "ingredient": Text.of("配料 | ingredient"),
    "metal": Text.of("金属 | metal"),
    "mineral": Text.of("矿物 | mineral"),
    "packaging": Text.of("包装 | packaging"),
    "petrochemical": Text.of("石化原料 | petrochemical"),
    "plastic": Text.of("塑料 | plastic"),
    "polymer additive": Text.of("塑料助剂 | polymer additive"),
    "waste": Text.of("废弃物 | waste"),
    "wastewater": Text.of("污水 | wastewater"),
    "water": Text.of("水 | water"),
}
_UNITS = ("kgCO2e/kg", "kgCO2e/t", "kgCO2e/Nm³", "kgCO2e/m²", "kgCO2e/t·km")


class Background(Values):
    """A row is found by its id, or by a name that ends in its region. An item's bare name never finds one."""

    def __init__(self) -> None:
        super().__init__("background", "背景因子 | Background factors")
        # A row's id is its only alias, so that one look-up takes an id or a name.
        self.row_id = self.aliases
        self.row_id.label = Text.of("编号 | Id")
        self.unit = self.word("unit", "单位 | Unit", *_UNITS)
        self.low = self.figure("low", "下限 | Low", need=Need.OPTIONAL)
        self.high = self.figure("high", "上限 | High", need=Need.OPTIONAL)
        self.region = self.word("region", "地区 | Region")
        self.year = self.word("year", "年份 | Year")
        self.boundary = self.word("boundary", "边界 | Boundary")
        self.caution = self.word("caution", "注意 | Caution", need=Need.OPTIONAL)
        self.source = self.word("source", "来源 | Source")
        self.licence = self.word("licence", "许可 | Licence")
        self.kind = self.word("kind", "类别 | Kind", *KINDS)
        # Written as look-up keys, such as |自来水|tapwater|, so that a sheet needs no formula for them.
        self.fits = self.word("fits", "适用的物料名称 | Item names that it fits", need=Need.OPTIONAL)

    def first_fit(self, key: Expr) -> Expr:
        """The first row that fits an item. Rows are in order of preference, so it is the one to compare with."""
        return Match(key, self.fits, spellings=True)

    def fitting(self, evaluation: Evaluation, item: str) -> list[int]:
        """Every row that fits an item's name, counted from 0."""
        fits = evaluation.texts(self.fits).tolist()
        return [row for row, names in enumerate(fits) if self.style(item) in (names or "")]


BACKGROUND = Background()
