"""Appendix A as printed, each item with the input that takes it."""

from cfp_xl.locale.text import _
from cfp_xl.model.standard import FormLine
from cfp_xl.standards.agrifood.model import Model

TITLE = _("Appendix A: activity data to collect")
_DATE, _PER_HA = "年/月/日 | date", "kg/hm², m³/hm², L/hm², kW·h/hm²"


def lines(model: Model) -> list[FormLine]:
    plots, fertiliser, field = model.plots.table.input_of, model.fertiliser.table.input_of, model.energy.field.input_of
    pesticides, soil = model.supplies.pesticides.input_of, model.sinks.soil.input_of
    machines, packaging = model.energy.machines.input_of, model.supplies.packaging.input_of
    return [
        *FormLine.of_stage(
            "种植阶段 | Cultivation",
            ("种植面积 | Area planted", "hm²", plots("area")),
            ("收获时间 | Date of harvest", _DATE, plots("harvest_date")),
            ("产量 | Yield", "kg/hm²", plots("harvest")),
            ("施肥时间 | Date of fertilising", _DATE, fertiliser("date")),
            ("肥料类型 | Fertiliser", "", fertiliser("name")),
            ("施肥方式 | Method of fertilising", "", fertiliser("method")),
            ("单位面积肥料施用量 | Fertiliser applied", "kg/hm²", fertiliser("amount")),
            ("折纯量 | Pure nutrient", "kg N, P2O5, K2O/hm²", fertiliser("n")),
            ("灌溉时间 | Date of irrigation", _DATE, field("date")),
            ("灌溉量 | Water applied", "m³/hm²", field("water_m3_per_ha")),
            ("灌溉耗能类型 | Energy for irrigation", "", field("energy")),
            ("灌溉耗能 | Energy used in irrigation", _PER_HA, field("amount")),
            ("病虫草害防治时间 | Date of pest control", _DATE, pesticides("date")),
            ("防治方法 | Method of pest control", "", pesticides("method")),
            ("农药类型 | Pesticide", "", pesticides("name")),
            ("农药用量 | Pesticide applied", "L/hm²", pesticides("amount")),
            ("农机使用时间 | Date of machine work", _DATE, field("date")),
            ("机具类型 | Machine", "", field("machine")),
            ("能源类型 | Energy for machines", "", field("energy")),
            ("能源消耗量 | Energy used by machines", _PER_HA, field("amount")),
            ("土壤容重 | Bulk density of the soil", "g/cm³", soil("bulk_density")),
            ("土壤有机碳含量 | Soil organic carbon", "g/kg", soil("soc_end")),
        ),
        *FormLine.of_stage(
            "加工阶段 | Processing",
            ("机器类型 | Machine", "", machines("machine")),
            ("功率 | Power", "kW", machines("power_kw")),
            ("能源类型 | Energy", "", machines("energy")),
            ("能源消耗量 | Energy used", "kg, m³, kW·h", machines("amount")),
            ("单位时间加工量 | Throughput", "kg/h", machines("throughput_kg_per_h")),
        ),
        *FormLine.of_stage(
            "包装阶段 | Packaging",
            ("包装材料类型 | Packaging material", "", packaging("name")),
            ("包装材料用量 | Material used", "kg", packaging("amount")),
            ("包装机器能源类型 | Energy for packing", "", machines("energy")),
            # Printed per hm², but eq 22 takes the total: see Departures.
            ("包装机器能源消耗量 | Energy used in packing", "kg, m³, L, kW·h", machines("amount")),
            ("包装机单位时间包装量 | Packing throughput", "kg/h", machines("throughput_kg_per_h")),
        ),
        *FormLine.of_stage(
            "计算还需要 | Also needed",
            ("核算年份 | Year", "", model.settings.basics.year),
            ("省份 | Province", "", model.settings.grid.province),
            ("作物 | Crop", "", plots("crop")),
            ("种植类型 | System", "", plots("system")),
            ("秸秆还田比例 | Straw returned", "%", plots("straw_returned")),
            ("投入加工的原料 | Harvest that went in", "kg", model.settings.raw_kg),
            ("产品产量 | Product that came out", "kg", model.settings.product_kg),
        ),
        *FormLine.of_stage(
            "如适用 | Where it applies",
            ("稻田水分管理 | Water in the paddies", "", model.paddies.water.input),
            ("外购的原料和配料 | Harvest and ingredients bought", "kg", model.purchases.table.input_of("amount")),
            ("各包装规格的产量 | Product made in each pack size", "kg", model.skus.kg),
            ("标准以外的阶段 | Stages beyond the standard", "", model.supplement.table.input_of("amount")),
        ),
    ]
